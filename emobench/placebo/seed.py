"""A placebo in SEED's layout.

SEED's label follows from the clip, and so does a trial's length. Every trial is therefore drawn,
described and smoothed at one length, and only then cut to that of its clip.
"""

from dataclasses import dataclass
from typing import ClassVar

import numpy as np
import pandas as pd

from emobench.datasets.placebo_mark import MARK_FILE
from emobench.datasets.seed import CLIP_CODES, CLIP_SECONDS, N_SESSIONS
from emobench.datasets.seed_files import CHANNELS, SFREQ
from emobench.errors import counted
from emobench.parallel import Progress
from emobench.placebo.base import Placebo
from emobench.placebo.chance import ChanceRow, Trials, chance_of
from emobench.placebo.files import write_matlab
from emobench.placebo.folder import Folder
from emobench.placebo.people import Person
from emobench.placebo.seed_features import VALUES_PER_SECOND, features_of

# Each subject's prefix of variables and dates of sessions, which many scripts spell out.
_SUBJECTS = (
    ("djc", 20131027, 20131030, 20131107),
    ("jl", 20140404, 20140413, 20140419),
    ("jj", 20140603, 20140611, 20140629),
    ("lqj", 20140621, 20140702, 20140705),
    ("ly", 20140411, 20140418, 20140506),
    ("mhw", 20130712, 20131016, 20131113),
    ("phl", 20131027, 20131030, 20131106),
    ("sxy", 20140511, 20140514, 20140521),
    ("wk", 20140620, 20140627, 20140704),
    ("ww", 20131130, 20131204, 20131211),
    ("wsf", 20140618, 20140625, 20140630),
    ("wyw", 20131127, 20131201, 20131207),
    ("xyl", 20140527, 20140603, 20140610),
    ("ys", 20140601, 20140615, 20140627),
    ("zjy", 20130709, 20131016, 20131105),
)
_FOLDERS = {"recordings": "Preprocessed_EEG", "features": "ExtractedFeatures"}
_RATE = int(SFREQ)
_DRAWN_SECONDS = 270
_PASSBAND = (0.3, 75.0)
_SUBJECT_SECONDS = N_SESSIONS * sum(CLIP_SECONDS)


@dataclass(kw_only=True)
class SeedPlacebo(Placebo):
    """Generated recordings, and features that are computed from them."""

    most_subjects = len(_SUBJECTS)
    parts: ClassVar[dict[str, int]] = {
        "recordings": _SUBJECT_SECONDS * _RATE * len(CHANNELS) * 8,
        "features": _SUBJECT_SECONDS * VALUES_PER_SECOND * 8,
    }

    @property
    def title(self) -> str:
        return f"a generated placebo of SEED with {counted(len(self.numbers), 'subject')}"

    def write(self, folder: Folder, progress: Progress) -> list[ChanceRow]:
        for number in progress(self.numbers, "Subjects", len(self.numbers)):
            person = Person(
                self.generator(number), CHANNELS, SFREQ, _DRAWN_SECONDS * _RATE, _PASSBAND
            )
            prefix, *dates = _SUBJECTS[number - 1]
            for date in dates:
                self._write_session(folder, f"{number}_{date}.mat", prefix, person)
        for part in filter(self.writes, _FOLDERS):
            with folder.open(f"{_FOLDERS[part]}/label.mat") as file:
                write_matlab(file, {"label": np.array([CLIP_CODES], np.int16)})
            folder.write_text(f"{_FOLDERS[part]}/readme.txt", f"Not SEED: see ../{MARK_FILE}.\n")
        with folder.open("channel-order.xlsx") as file:
            names = pd.Series(CHANNELS).str.upper()
            names.to_excel(file, header=False, index=False, engine="openpyxl")
        return self._chance_rows()

    def cautions(self) -> list[str]:
        return [
            "As in SEED, the clips have the same order and lengths for everyone. A script that "
            "gives its model a trial's position or length, also by padding, can score above "
            "chance by that alone, which it could do on SEED too.",
            "In SEED itself a model can recognise the clip and not the emotion. A placebo has no "
            "clips to recognise, so it cannot show that.",
        ]

    def _write_session(self, folder: Folder, name: str, prefix: str, person: Person) -> None:
        variables: dict[str, dict[str, np.ndarray]] = {part: {} for part in _FOLDERS}
        trials = zip(person.session(len(CLIP_SECONDS)), CLIP_SECONDS, strict=True)
        for clip, (eeg, seconds) in enumerate(trials, start=1):
            if self.writes("recordings"):
                shown = eeg[:, : seconds * _RATE + 1]
                variables["recordings"][f"{prefix}_eeg{clip}"] = shown.astype(float, order="F")
            if self.writes("features"):
                for kind, values in features_of(eeg).items():
                    variables["features"][f"{kind}{clip}"] = values[:, :seconds]
        for part in filter(self.writes, _FOLDERS):
            with folder.open(f"{_FOLDERS[part]}/{name}") as file:
                write_matlab(file, variables[part])

    def _chance_rows(self) -> list[ChanceRow]:
        session = Trials(np.array(CLIP_CODES) + 1, np.array(CLIP_SECONDS, float))
        sessions = {"one session": 1, "one subject": N_SESSIONS}
        if (count := len(self.numbers)) > 1:
            sessions[f"one session of all {count} subjects"] = count
            sessions[f"all {count} subjects"] = count * N_SESSIONS
        return [ChanceRow("label", who, chance_of([session] * n)) for who, n in sessions.items()]
