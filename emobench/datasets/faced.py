"""FACED: 123 people watch 28 clips chosen for nine emotions (Chen et al., 2023)."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import KW_ONLY, dataclass
from pathlib import Path
from typing import Any

import numpy as np

from emobench.datasets.base import Listing, Source, Trial
from emobench.datasets.faced_bids import FacedBids
from emobench.datasets.faced_design import (
    N_CLIPS,
    NEMAR_ID,
    RECORDING,
    SCALE,
    SCALP_CHANNELS,
    SFREQ,
    TASK,
    clip_labels,
)
from emobench.datasets.finding import matching_files, one_copy_each
from emobench.datasets.gated import Download, as_signal, files_near, numeric, on_scale
from emobench.datasets.nemar.choosing import FromNemar
from emobench.datasets.nemar.fetching import Wanted
from emobench.datasets.provided import BANDS, FeatureChoice, WithFeatures
from emobench.datasets.stretches import Band, checked_band
from emobench.errors import DamagedFileError, EmobenchError, listing, require_choice
from emobench.formats.matlab import cells, load_matlab
from emobench.formats.pickles import load_arrays
from emobench.records.notes import Note

DOWNLOAD = Download(
    url="https://doi.org/10.7303/syn50614194",
    layout="Processed_data, with sub000.pkl to sub122.pkl, or NEMAR's copy, with sub-000",
    lookalikes={
        r"sub[0-9]{3}(\.pkl)+": "precomputed features (add feature=provided) or a derived file",
        r".*\.bdf": "a raw recording, which is read only as NEMAR lays it out",
    },
)
FEATURES = Download(
    url=DOWNLOAD.url,
    layout="EEG_Features, with its folders DE and PSD",
    lookalikes={
        r"sub[0-9]{3}(\.pkl)+": "outside the folder of this feature.kind, whose name alone says "
        "what the files hold"
    },
)

_USUAL_BAND = (0.5, 47.0)  # Hz; the publisher's upper edge, and a lower one that removes drift
_DERIVED_FOLDERS = {"de", "psd", "clisa_data"}  # their files bear the same names
_SCORE_COLUMNS = {"arousal": 8, "valence": 9, "liking": 11}


@dataclass
class Faced(WithFeatures, FromNemar):
    """NEMAR's open copy, or the publisher's `Processed_data` or `EEG_Features`.

    conf/dataset/faced.yaml describes the settings.
    """

    label: str = "valence"
    _: KW_ONLY
    whole_clips: bool = False
    band: Sequence[float | None] | str | None = "auto"
    unit: str | None = None
    bad_channels: str = "drop"
    bad_spans: str = "drop"
    nemar_version: str | None = "1.0.1"

    name = "faced"
    numbered_as_recorded = False  # but by video
    usual_target = "label"
    rating_scale = SCALE
    passband = (0.05, 47.0)
    complete_trials = 123 * N_CLIPS
    recorded_sfreq = SFREQ
    feature_kinds = ("de", "psd")

    @property
    def class_order(self) -> tuple[str, ...]:  # type: ignore[override]
        return tuple(dict.fromkeys(clip_labels(self.label)))

    def filters(self) -> dict[str, Band | None]:
        if self._is_open_copy():
            return {"dataset.band": self._open_copy().band}
        return super().filters()

    def wanted(self) -> Wanted | None:
        return self._open_copy().wanted() if self._is_downloaded else None

    @property
    def _is_downloaded(self) -> bool:
        return self.path is None and bool(self.download_to) and self.features is None

    def _is_open_copy(self) -> bool:
        """Where `path` holds both copies, the publisher's is read."""
        if self.path is None or self.features is not None:
            return self._is_downloaded
        root = DOWNLOAD.root(self.path)
        return not _pickles(root) and bool(matching_files(root, RECORDING))

    def _open_copy(self) -> FacedBids:
        clip_labels(self.label)
        require_choice("dataset.whole_clips", self.whole_clips, (False, True))
        band = _USUAL_BAND if self.band == "auto" else self.band
        return FacedBids(
            self.path,
            self.subjects,
            exclude=self.exclude,
            task=TASK,
            label=self.label,
            whole_clips=self.whole_clips,
            band=checked_band("dataset.band", band, SFREQ),
            unit=self.unit,
            bad_channels=self.bad_channels,
            bad_spans=self.bad_spans,
            nemar=NEMAR_ID if self._is_downloaded else None,
            nemar_version=self.nemar_version,
            url=self.url,
            download_to=self.download_to,
            max_download_gb=self.max_download_gb,
        )

    def _check_for_publishers_copy(self) -> None:
        clip_labels(self.label)
        asked = {
            "whole_clips": self.whole_clips,
            "band": self.band not in ("auto", None),
            "unit": self.unit,
        }
        if keys := [f"dataset.{key}" for key, is_set in asked.items() if is_set]:
            raise EmobenchError(
                f"Only NEMAR's copy takes {listing(keys)}. The publisher's files hold the last "
                "30 s of each clip, filtered and in microvolts; preprocess.band filters them "
                "further. Remove the setting, or leave out dataset.path."
            )

    def find_recordings(self) -> Listing:
        if self._is_open_copy():
            return self._open_copy().find()
        self._check_for_publishers_copy()
        root = DOWNLOAD.root(self.path)
        if not (found := _pickles(root)):
            raise DOWNLOAD.not_found(root)
        found.sort(key=lambda pair: pair[0].parent.name.lower() != "processed_data")
        return self._listing(root, found)

    def feature_seconds(self) -> list[float]:
        return [1]

    def find_features(self, choice: FeatureChoice) -> Listing:
        self._check_for_publishers_copy()
        root = FEATURES.root(self.path)
        found = [
            (path, match)
            for path, match in matching_files(root, r"sub([0-9]{3})(\.pkl){1,2}")
            if path.parent.name.lower() == choice.kind
        ]
        if not found:
            raise FEATURES.not_found(root)
        return self._listing(root, found)

    def _listing(self, root: Path, found: list[tuple[Path, re.Match[str]]]) -> Listing:
        files, notes = one_copy_each(found, lambda _, match: int(match[1]))
        remarks = _remark_files(root)
        if remarks and (unrated := sorted(set(files) - set(remarks))):
            notes.append(
                Note(
                    "subjects_unrated",
                    "data",
                    f"Subjects with no After_remarks.mat, so no ratings: {listing(unrated)}.",
                )
            )
        sources = [
            Source(str(number), (file, *remarks.get(number, [])[:1]), {"label": self.label})
            for number, file in sorted(files.items())
        ]
        return Listing(sources, notes)

    def read_recordings(self, source: Source) -> Iterator[Trial]:
        if "cuts" in source.details:
            yield from self._open_copy().read(source)
            return
        file = source.files[0]
        content = load_arrays(file)
        if isinstance(content, np.ndarray) and content.ndim == 4:
            raise EmobenchError(
                f"{file} holds precomputed features. Add feature=provided, "
                f"or set dataset.path to {DOWNLOAD.layout}."
            )
        data = numeric(content, (N_CLIPS, len(SCALP_CHANNELS) + 2, "samples"), "the array", file)
        for samples, identity in zip(data, self._clips(source), strict=True):
            yield Trial(signal=as_signal(samples[: len(SCALP_CHANNELS)]), sfreq=SFREQ, **identity)

    def read_features(self, source: Source, choice: FeatureChoice) -> Iterator[Trial]:
        file, shape = source.files[0], (N_CLIPS, len(SCALP_CHANNELS) + 2, "windows", len(BANDS))
        data = numeric(load_arrays(file), shape, "the array", file)
        for values, identity in zip(data, self._clips(source), strict=True):
            yield choice.trial(values[: len(SCALP_CHANNELS)], **identity)

    def _clips(self, source: Source) -> Iterator[dict[str, Any]]:
        """Yield all that a trial holds besides its numbers."""
        remarks = source.files[1:]
        ratings = _self_ratings(remarks[0]) if remarks else {}
        unrated = [clip for clip in range(1, N_CLIPS + 1) if remarks and not ratings.get(clip)]
        note = Note(
            "clips_unrated",
            "data",
            f"Subject {source.subject} gave no ratings for clips {listing(unrated)}.",
        )
        for clip, label in enumerate(clip_labels(self.label), start=1):
            yield {
                "subject": source.subject,
                "trial": str(clip),
                "channels": SCALP_CHANNELS,
                "stimulus": str(clip),
                "ratings": ratings.get(clip, {}),
                "labels": {"label": label},
                "notes": (note,) if unrated else (),
            }


def _pickles(root: Path) -> list[tuple[Path, re.Match[str]]]:
    found = matching_files(root, r"sub([0-9]{3})\.pkl")
    return [pair for pair in found if pair[0].parent.name.lower() not in _DERIVED_FOLDERS]


def _remark_files(root: Path) -> dict[int, list[Path]]:
    files: dict[int, list[Path]] = {}
    for path in files_near(root, r"After_remarks\.mat", places=["*/sub[0-9][0-9][0-9]/*"]):
        if match := re.fullmatch(r"sub([0-9]{3})", path.parent.name, re.IGNORECASE):
            files.setdefault(int(match[1]), []).append(path)
    return files


def _self_ratings(file: Path) -> dict[int, dict[str, float]]:
    """Return the ratings by clip; the file lists them in the order of viewing."""
    content = load_matlab(file).get("After_remark", {})
    try:
        records = zip(cells(content["vid"]), cells(content["score"]), strict=True)
        scored = [(int(clip), score) for clip, score in records if np.size(score)]
    except (LookupError, TypeError, ValueError) as error:
        raise DamagedFileError(
            f"{file} should hold After_remark, with a vid and a score for each clip. "
            "Use the publisher's file."
        ) from error
    if len({clip for clip, _ in scored} & set(range(1, N_CLIPS + 1))) != len(scored):
        raise DamagedFileError(
            f"{file} has a vid that repeats or lies outside 1 to 28. Use the publisher's file."
        )
    ratings = {}
    for clip, score in scored:
        values = numeric(score, (12,), f"the score of clip {clip}", file)
        named = {name: values[column] for name, column in _SCORE_COLUMNS.items()}
        ratings[clip] = on_scale(named, SCALE, file)
    return ratings
