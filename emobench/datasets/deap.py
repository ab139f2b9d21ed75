"""DEAP: 32 people rate 40 one-minute music videos (Koelstra et al., 2012)."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from emobench.datasets.base import RATINGS, Dataset, Listing, Source, Trial
from emobench.datasets.deap_ratings import SCALE, lastfm_tags, refuse_flipped, true_ratings
from emobench.datasets.finding import matching_files, one_copy_each
from emobench.datasets.gated import Download, as_signal, files_near, numeric, on_scale
from emobench.datasets.placebo_mark import in_placebo_folder, placebo_notes
from emobench.errors import EmobenchError
from emobench.formats.matlab import load_matlab
from emobench.formats.pickles import load_arrays
from emobench.montage.names import GENEVA_32
from emobench.records.notes import Note

SFREQ = 128
BASELINE_SAMPLES = 3 * SFREQ
N_VIDEOS = 40
# By Experiment_id, as George et al. (2019) list them. They leave out videos 39 and 40.
QUADRANT_VIDEOS = {
    "HAHV": (*range(1, 8), 11),
    "LAHV": (8, 9, *range(12, 16), *range(17, 21)),
    "LALV": (16, *range(22, 31)),
    "HALV": (10, 21, *range(31, 39)),
}
DOWNLOAD = Download(
    url="https://www.eecs.qmul.ac.uk/mmv/datasets/deap/",
    layout="s01.dat to s32.dat (data_preprocessed_python) or s01.mat to s32.mat "
    "(data_preprocessed_matlab)",
    lookalikes={r"s[0-9]{2}\.bdf": "a raw DEAP recording, which is not read"},
)

_QUADRANTS = {video: name for name, videos in QUADRANT_VIDEOS.items() for video in videos}


@dataclass
class Deap(Dataset):
    """The preprocessed files. `ratings` names `participant_ratings` where it is not found alone."""

    ratings: str | None = None

    name = "deap"
    recorded_sfreq = SFREQ
    numbered_as_recorded = False  # but by video
    usual_target = "valence"
    rating_scale = SCALE
    passband = (4.0, 45.0)
    complete_trials = 32 * N_VIDEOS

    def find(self) -> Listing:
        root = DOWNLOAD.root(self.path)
        found = matching_files(root, r"s([0-9]{1,2})\.(dat|mat)")
        if not found:
            raise DOWNLOAD.not_found(root)
        found.sort(key=lambda pair: pair[1][2].lower() != "dat")  # pickles load faster
        files, notes = one_copy_each(found, lambda _, match: int(match[1]))
        placebo = placebo_notes(path for path, _ in found)
        sheets = self._sheets(root, is_placebo=bool(placebo))
        sources = [
            Source(str(number), (files[number], *sheets.values()), {"sheets": list(sheets)})
            for number in sorted(files)
        ]
        return Listing(sources, [*placebo, *notes])

    def read(self, source: Source) -> Iterator[Trial]:
        file = source.files[0]
        sheets = _sheets_of(source)
        data, ratings, notes = rated_trials(source)
        try:
            tags = lastfm_tags(sheets["videos"]) if "videos" in sheets else {}
        except EmobenchError as error:  # few runs need the tags
            tags = {}
            notes.append(
                Note("tags_unread", "data", f"The videos' Last.fm tags were not read. {error}")
            )
        if not (videos_known := len(data) == N_VIDEOS):
            notes.append(
                Note(
                    "videos_unknown",
                    "exclusion",
                    f"{file.name} has {len(data)} trials, not 40, so its videos are unknown.",
                )
            )
        if data.shape[2] == 60 * SFREQ:
            notes.append(
                Note(
                    "baseline_from_trial",
                    "exclusion",
                    "Trials last 60 s, not 63 s: this copy seems to lack the baseline. "
                    "Their first 3 s were still taken as the baseline.",
                )
            )
        eeg = data[:, : len(GENEVA_32)]
        if np.isfortran(data):  # trials are interleaved: one pass over memory instead of 40
            eeg = as_signal(eeg.T).T
        for video, (samples, row) in enumerate(zip(eeg, ratings, strict=True), start=1):
            labels = {"stimulus_quadrant": _QUADRANTS.get(video), "tag": tags.get(video)}
            yield Trial(
                subject=source.subject,
                trial=str(video),
                signal=as_signal(samples[:, BASELINE_SAMPLES:]),
                channels=GENEVA_32,
                sfreq=float(SFREQ),
                stimulus=str(video) if videos_known else "",
                baseline=as_signal(samples[:, :BASELINE_SAMPLES]),
                ratings=on_scale(dict(zip(RATINGS, row, strict=True)), SCALE, file),
                labels={name: text for name, text in labels.items() if text and videos_known},
                notes=tuple(notes),
            )

    def check(self, trials: pd.DataFrame) -> None:
        refuse_flipped(trials)

    def _sheets(self, root: Path, is_placebo: bool) -> dict[str, Path]:
        if self.ratings is None:  # the real table may lie beside a placebo
            ratings = None if is_placebo else _sheet_near(root, "participant_ratings")
        elif is_placebo:
            raise EmobenchError(
                "dataset.ratings is set, but dataset.path is a placebo, whose ratings are in its "
                "own files. Remove dataset.ratings."
            )
        elif not (ratings := Path(str(self.ratings)).expanduser().absolute()).is_file():
            raise EmobenchError(
                f"dataset.ratings={self.ratings} is not a file. "
                "Set it to participant_ratings.csv or .xls."
            )
        videos = _sheet_near(root, "video_list")
        if self.ratings and ratings and not videos:
            videos = _sheet_near(ratings, "video_list")
        return {role: path for role, path in {"ratings": ratings, "videos": videos}.items() if path}


def rated_trials(source: Source) -> tuple[np.ndarray, np.ndarray, list[Note]]:
    """Return a file's `data` as it is stored, its true ratings, and where those came from."""
    file, sheet = source.files[0], _sheets_of(source).get("ratings")
    data, stored = _load(file)
    return data, *true_ratings(stored, int(source.subject), file, sheet)


def _sheets_of(source: Source) -> dict[str, Path]:
    return dict(zip(source.details["sheets"], source.files[1:], strict=True))


def _sheet_near(root: Path, stem: str) -> Path | None:
    found = files_near(root, rf"{stem}\.(csv|xlsx?)", places=["*", "*/*"])
    found = [path for path in found if not in_placebo_folder(path)]
    return min(found, key=lambda path: path.suffix.lower() != ".csv", default=None)


def _load(file: Path) -> tuple[np.ndarray, np.ndarray]:
    content = load_matlab(file) if file.suffix.lower() == ".mat" else load_arrays(file)
    variables = content if isinstance(content, dict) else {}
    data = numeric(variables.get("data"), ("trials", "channels", "samples"), "`data`", file)
    if data.shape[1] != len(GENEVA_32):  # a copy may have dropped the peripheral channels
        numeric(data, ("trials", 40, "samples"), "`data`", file)
    labels = numeric(variables.get("labels"), (len(data), len(RATINGS)), "`labels`", file)
    return data, labels.astype(float)
