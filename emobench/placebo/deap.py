"""A placebo in DEAP's layout: generated, or the real signal with shuffled ratings."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import ClassVar

import numpy as np
import pandas as pd

from emobench.datasets.base import RATINGS, Source
from emobench.datasets.deap import BASELINE_SAMPLES, DOWNLOAD, N_VIDEOS, SFREQ, Deap, rated_trials
from emobench.datasets.deap_ratings import SCALE, refuse_flipped
from emobench.datasets.gated import on_scale
from emobench.datasets.notes import once_each
from emobench.errors import EmobenchError, counted
from emobench.montage.names import GENEVA_32
from emobench.parallel import Progress
from emobench.placebo.base import Placebo
from emobench.placebo.chance import ChanceRow, Trials, chance_of, widest
from emobench.placebo.files import write_matlab, write_python2_pickle
from emobench.placebo.folder import Folder
from emobench.placebo.people import Person

N_SAMPLES = BASELINE_SAMPLES + 60 * SFREQ

# The amplitude and the main frequency in Hz of hEOG, vEOG, zEMG, tEMG, GSR, respiration,
# plethysmograph and temperature. They only look the part.
_PERIPHERAL = (
    *((60, 0.5), (80, 0.3), (20, 30), (30, 30)),
    *((2000, 0.03), (300, 0.25), (1500, 1.2), (0.02, 0.01)),
)
_FILE_BYTES = N_VIDEOS * (len(GENEVA_32) + len(_PERIPHERAL)) * N_SAMPLES * 8
# No rating lies between, so the usual cuts at 4.5 and at 5, ties or not, give the same classes.
_LOW, _HIGH = (SCALE[0], 4.45), (5.05, SCALE[1])
_SIGNAL, _SHUFFLE, _VALUES, _VIEWING = range(4)  # streams of random numbers


@dataclass(kw_only=True)
class DeapPlacebo(Placebo):
    """Generated files. Every subject gives the same 40 rows of ratings, in an order of their own.

    So neither the subject nor the video says anything about a rating, wherever it is cut.
    """

    most_subjects = 32
    parts: ClassVar[dict[str, int]] = {"python": _FILE_BYTES, "matlab": _FILE_BYTES}

    @property
    def title(self) -> str:
        return f"a generated placebo of DEAP with {counted(len(self.numbers), 'subject')}"

    def write(self, folder: Folder, progress: Progress) -> list[ChanceRow]:
        shuffled = {}
        for number in progress(self.numbers, "Subjects", len(self.numbers)):
            data, ratings = self.subject(number)
            shuffled[number] = self.generator(_SHUFFLE, number).permutation(ratings)
            if self.writes("python"):
                with folder.open(f"data_preprocessed_python/s{number:02}.dat") as file:
                    write_python2_pickle(file, {"labels": shuffled[number], "data": data})
            if self.writes("matlab"):
                with folder.open(f"data_preprocessed_matlab/s{number:02}.mat") as file:
                    write_matlab(file, {"data": data, "labels": shuffled[number]})
        sheet = pd.concat(self._sheet(number, own) for number, own in shuffled.items())
        refuse_flipped(sheet.rename(columns=str.lower))
        folder.write_text("metadata_csv/participant_ratings.csv", sheet.to_csv(index=False))
        return list(_chance_rows(shuffled))

    def subject(self, number: int) -> tuple[np.ndarray, np.ndarray]:
        """Return a subject's `data`, and the ratings that are still to be shuffled."""
        rng = self.generator(_SIGNAL, number)
        person = Person(rng, GENEVA_32, SFREQ, N_SAMPLES, Deap.passband)
        eeg = np.array(list(person.session(N_VIDEOS)), float)
        eeg -= eeg.mean(axis=1, keepdims=True)
        data = np.concatenate([eeg, _peripheral(rng)], axis=1)
        data -= data[..., :BASELINE_SAMPLES].mean(axis=2, keepdims=True)
        return data, _even_ratings(self.generator(_VALUES))

    def cautions(self) -> list[str]:
        return [
            "Half of every subject's ratings are high, whether they are cut at 4.5 or at 5. The "
            "ranges do not hold for other classes."
        ]

    def _sheet(self, number: int, ratings: np.ndarray) -> pd.DataFrame:
        """Return a subject's rows of `participant_ratings`, in a made-up order of viewing."""
        rng = self.generator(_VIEWING, number)
        videos, trials = rng.permutation(len(ratings)), np.arange(1, len(ratings) + 1)
        return pd.DataFrame(
            {
                "Participant_id": number,
                "Trial": trials,
                "Experiment_id": videos + 1,
                "Start_time": 1_000_000 * trials,
                **dict(zip(map(str.title, RATINGS), ratings[videos].T, strict=True)),
                "Familiarity": rng.integers(1, 6, len(ratings)),
            }
        )


@dataclass(kw_only=True)
class ShuffledDeap(DeapPlacebo):
    """The real signal. A trial's four ratings move together, to any trial of the same subject."""

    real: Deap
    notes: list[tuple[Path | None, str]] = field(default_factory=list, init=False)

    @cached_property
    def sources(self) -> dict[int, Source]:
        """The real files of the subjects that are written."""
        found = self.real.find().sources
        if self.subjects and self.subjects > len(found):
            raise EmobenchError(
                f"subjects={self.subjects}, but dataset.path holds {len(found)}. Ask for fewer."
            )
        return {int(source.subject): source for source in found[: self.subjects]}

    @property
    def numbers(self) -> list[int]:
        return list(self.sources)

    @property
    def title(self) -> str:
        return f"DEAP's signal of {counted(len(self.numbers), 'subject')}, with shuffled ratings"

    def refuse_folder(self, out: Path) -> None:
        if out.resolve().is_relative_to(DOWNLOAD.root(self.real.path)):
            raise EmobenchError(
                f"--out {out} lies within dataset.path, where the placebo could be taken for the "
                "real files. Name a folder outside it."
            )
        super().refuse_folder(out)

    def subject(self, number: int) -> tuple[np.ndarray, np.ndarray]:
        file = self.sources[number].files[0]
        data, ratings, notes = rated_trials(self.sources[number])
        if any(len(on_scale(dict(zip(RATINGS, r, strict=True)), SCALE, file)) < 4 for r in ratings):
            raise EmobenchError(f"{file} lacks some ratings. Use the publisher's file.")
        self.notes += [(file, note) for note in notes]
        return data.astype(float, copy=False), ratings

    def cautions(self) -> list[str]:
        return [
            *once_each(self.notes),
            "The ranges take a rating above 5 as high. They allow for each subject's own share of "
            "high ratings, which a model can learn without any leak.",
            "Only the ratings are shuffled. A label that a script takes from the video, such as "
            "its quadrant or tag, still goes with the signal.",
            "The signal is DEAP's own, so its licence covers this folder: do not pass it on.",
        ]


def _even_ratings(rng: np.random.Generator) -> np.ndarray:
    """Return (40, 4) ratings, of which any two are high and low together equally often."""
    is_high = np.arange(N_VIDEOS)[:, None] >> np.arange(3) & 1
    is_high = np.column_stack([is_high, is_high.sum(axis=1) % 2])
    low, high = (rng.uniform(*ends, is_high.shape) for ends in (_LOW, _HIGH))
    return np.where(is_high, high, low).round(2)


def _peripheral(rng: np.random.Generator) -> np.ndarray:
    """Return (trials, 8, samples): noisy waves, whose size and pace vary by subject and trial."""
    shape = N_VIDEOS, len(_PERIPHERAL), 1
    amplitude, hertz = (
        np.array(usual)[:, None] * rng.lognormal(0, 0.15, shape[1:]) * rng.lognormal(0, 0.1, shape)
        for usual in zip(*_PERIPHERAL, strict=True)
    )
    waves = np.sin(2 * np.pi * (hertz * np.arange(N_SAMPLES) / SFREQ + rng.random(shape)))
    return amplitude * (waves + 0.2 * rng.standard_normal(waves.shape))


def _chance_rows(ratings: Mapping[int, np.ndarray]) -> Iterator[ChanceRow]:
    # What each high rating adds to the number of a trial's class.
    codes = dict(zip(RATINGS, np.eye(4, dtype=int), strict=True), quadrant=np.array([1, 2, 0, 0]))
    for target, code in codes.items():
        trials = {n: Trials((own > 5) @ code, np.ones(len(own))) for n, own in ratings.items()}
        each = {number: chance_of([own]) for number, own in trials.items()}
        yield ChanceRow(target, "one subject", widest(list(each.values())))
        if len(trials) > 1:
            yield ChanceRow(target, f"all {len(trials)} subjects", chance_of(list(trials.values())))
        for number, chance in each.items():
            yield ChanceRow(target, f"subject {number}", chance, is_printed=False)
