"""AMIGOS: 40 people rate 16 short videos and 4 long ones (Miranda-Correa et al., 2021)."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from emobench.datasets.base import Dataset, Listing, Source, Trial
from emobench.datasets.finding import matching_files, one_copy_each
from emobench.datasets.gated import Download, as_signal, numeric, on_scale
from emobench.errors import DamagedFileError, listing, require_choice
from emobench.formats.matlab import cells, load_matlab
from emobench.montage.names import EMOTIV_14
from emobench.records.notes import Note

SFREQ = 128.0
SCALE = (1.0, 9.0)
N_SUBJECTS = 40
VIDEOS = {"short": range(1, 17), "long": range(17, 21), "all": range(1, 21)}
DOWNLOAD = Download(
    url="https://www.eecs.qmul.ac.uk/mmv/datasets/amigos/",
    layout="Data_Preprocessed_P01.mat to Data_Preprocessed_P40.mat",
    lookalikes={r"Data_Original_P[0-9]+\.mat": "an original recording, which is not read"},
)

_VARIABLES = ("joined_data", "labels_selfassessment", "VideoIDs")
_RATING_COLUMNS = ("arousal", "valence", "dominance", "liking")  # not DEAP's order


@dataclass
class Amigos(Dataset):
    """The preprocessed files with self-ratings. `videos` is short, long or all."""

    videos: str = "short"

    name = "amigos"
    numbered_as_recorded = False  # but by video
    usual_target = "valence"
    rating_scale = SCALE
    passband = (4.0, 45.0)

    def find(self) -> Listing:
        require_choice("dataset.videos", self.videos, VIDEOS)
        root = DOWNLOAD.root(self.path)
        found = matching_files(root, r"Data_Preprocessed_P([0-9]+)\.mat")
        if not found:
            raise DOWNLOAD.not_found(root)
        files, notes = one_copy_each(found, lambda _, match: int(match[1]))
        if len(files) < N_SUBJECTS:  # trials cannot be counted: a full download lacks some too
            notes.append(
                Note(
                    "partial_download",
                    "exclusion",
                    f"Found {len(files)} of the {N_SUBJECTS} participants.",
                )
            )
        sources = [
            Source(str(number), (file,), {"videos": self.videos})
            for number, file in sorted(files.items())
        ]
        return Listing(sources, notes)

    def read(self, source: Source) -> Iterator[Trial]:
        file = source.files[0]
        variables = load_matlab(file, _VARIABLES)
        columns = [cells(variables.get(name, [])) for name in _VARIABLES]
        if not columns[0] or len(set(map(len, columns))) > 1:
            raise DamagedFileError(
                f"{file} should hold {listing(_VARIABLES)}, each with one cell per video. "
                "Use the publisher's file."
            )
        wanted = VIDEOS[source.details["videos"]]
        present = {
            number: (samples, answers, video)
            for number, (samples, answers, video) in enumerate(zip(*columns, strict=True), start=1)
            if number in wanted and np.size(samples) and np.size(answers)
        }
        if not present:
            raise DamagedFileError(
                f"{file} has no trial with both a signal and ratings for "
                f"dataset.videos={self.videos}. Choose other dataset.subjects."
            )
        missing = [number for number in wanted if number not in present]
        note = Note(
            "incomplete_trials",
            "exclusion",
            f"Left out trials of {file.name} that lack a signal or ratings: {listing(missing)}.",
        )
        for number, (samples, answers, video) in present.items():
            samples = numeric(samples, ("samples", 17), f"trial {number}", file)
            answers = numeric(answers, (12,), f"the rating of trial {number}", file)
            yield Trial(
                subject=source.subject,
                trial=str(number),
                signal=as_signal(samples[:, : len(EMOTIV_14)].T),
                channels=EMOTIV_14,
                sfreq=SFREQ,
                stimulus=video.strip() if isinstance(video, str) else "",
                ratings=on_scale(dict(zip(_RATING_COLUMNS, answers, strict=False)), SCALE, file),
                notes=(note,) if missing else (),
            )
