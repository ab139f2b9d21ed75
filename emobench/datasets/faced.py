"""FACED: 123 people watch 28 clips chosen for nine emotions (Chen et al., 2023)."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from emobench.datasets.base import Listing, Source, Trial
from emobench.datasets.finding import matching_files, one_copy_each
from emobench.datasets.gated import Download, as_signal, files_near, numeric, on_scale
from emobench.datasets.provided import BANDS, FeatureChoice, WithFeatures
from emobench.errors import DamagedFileError, EmobenchError, listing, require_choice
from emobench.formats.matlab import cells, load_matlab
from emobench.formats.pickles import load_arrays
from emobench.records.notes import Note

SFREQ = 250.0
SCALE = (0.0, 7.0)
N_CLIPS = 28
SCALP_CHANNELS = (  # the two rows after these are the mastoids
    *("Fp1", "Fp2", "Fz", "F3", "F4", "F7", "F8", "FC1", "FC2", "FC5", "FC6", "Cz", "C3", "C4"),
    *("T7", "T8", "CP1", "CP2", "CP5", "CP6", "Pz", "P3", "P4", "P7", "P8", "PO3", "PO4", "Oz"),
    *("O1", "O2"),
)
CLIPS_PER_CLASS = {  # in the order of the clips
    "valence": {"negative": 12, "neutral": 4, "positive": 12},
    "emotion": {
        **dict.fromkeys(("anger", "disgust", "fear", "sadness"), 3),
        "neutral": 4,
        **dict.fromkeys(("amusement", "inspiration", "joy", "tenderness"), 3),
    },
}
DOWNLOAD = Download(
    url="https://doi.org/10.7303/syn50614194",
    layout="Processed_data, with sub000.pkl to sub122.pkl",
    lookalikes={
        r"sub[0-9]{3}(\.pkl)+": "precomputed features (add feature=provided) or a derived file",
        r".*\.bdf": "a raw recording, which is not read",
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

_DERIVED_FOLDERS = {"de", "psd", "clisa_data"}  # their files bear the same names
_SCORE_COLUMNS = {"arousal": 8, "valence": 9, "liking": 11}


@dataclass
class Faced(WithFeatures):
    """`Processed_data` or `EEG_Features`. `label` is the clip's valence (3) or emotion (9)."""

    label: str = "valence"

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
        return tuple(dict.fromkeys(self._clip_labels()))

    def find_recordings(self) -> Listing:
        self._clip_labels()
        root = DOWNLOAD.root(self.path)
        found = [
            (path, match)
            for path, match in matching_files(root, r"sub([0-9]{3})\.pkl")
            if path.parent.name.lower() not in _DERIVED_FOLDERS
        ]
        if not found:
            raise DOWNLOAD.not_found(root)
        found.sort(key=lambda pair: pair[0].parent.name.lower() != "processed_data")
        return self._listing(root, found)

    def feature_seconds(self) -> list[float]:
        return [1]

    def find_features(self, choice: FeatureChoice) -> Listing:
        self._clip_labels()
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
        for clip, label in enumerate(self._clip_labels(), start=1):
            yield {
                "subject": source.subject,
                "trial": str(clip),
                "channels": SCALP_CHANNELS,
                "stimulus": str(clip),
                "ratings": ratings.get(clip, {}),
                "labels": {"label": label},
                "notes": (note,) if unrated else (),
            }

    def _clip_labels(self) -> list[str]:
        require_choice("dataset.label", self.label, CLIPS_PER_CLASS)
        return [name for name, count in CLIPS_PER_CLASS[self.label].items() for _ in range(count)]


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
