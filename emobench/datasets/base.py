"""What every dataset provides: a list of sources, and the trials in each."""

import re
from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, ClassVar, cast

import numpy as np
import pandas as pd

from emobench.errors import EmobenchError, listing, require_number
from emobench.formats.signals import Recording
from emobench.records.notes import Note

RATINGS = ("valence", "arousal", "dominance", "liking")  # of an emotion, in DEAP's order
ALL_RATINGS = (*RATINGS, "stress")


@dataclass(frozen=True)
class Trial:
    """One uninterrupted stretch of EEG with one set of ratings or labels."""

    subject: str
    trial: str  # unique within its subject and session
    signal: np.ndarray  # (channels, samples), float32 microvolts, EEG only
    channels: tuple[str, ...]  # spelled by `canonical_names`
    sfreq: float
    session: str = "1"
    stimulus: str = ""  # the same text for every subject who met it; empty when unknown
    baseline: np.ndarray | None = None  # what precedes the stimulus, laid out like `signal`
    ratings: Mapping[str, float] = field(default_factory=dict)  # keys from ALL_RATINGS
    labels: Mapping[str, str] = field(default_factory=dict)  # label, stimulus_quadrant, tag
    notes: tuple[Note, ...] = ()  # for the user; plain text counts as of unknown topic
    onset: float | None = None  # seconds into the source's main file, where it is cut from one
    bad_spans: tuple[tuple[int, int], ...] = ()  # samples of `signal` that no window may touch
    bad_channels: tuple[str, ...] = ()  # those of `channels` that are marked as bad
    left_out: tuple[str, ...] = ()  # the file's signals and columns that are not EEG

    @classmethod
    def of(cls, recording: Recording, *, load: bool = True, **identity: Any) -> "Trial":
        """Return a trial of a recording's samples; `identity` holds the other fields.

        Without `load`, a long signal stays on disk, and only `windows_of` can cut the trial.
        """
        return cls(
            signal=np.asarray(recording.signal) if load else cast(np.ndarray, recording.signal),
            channels=recording.channels,
            sfreq=recording.sfreq,
            notes=recording.notes,
            bad_spans=recording.bad_spans,
            bad_channels=recording.bad_channels,
            left_out=recording.left_out,
            **identity,
        )


@dataclass(frozen=True)
class Source:
    """The smallest part of a dataset that can be read alone, usually one file."""

    subject: str
    files: tuple[Path, ...] = ()  # every file whose change would change the trials, main one first
    details: Mapping[str, Any] = field(default_factory=dict)  # for the reader; JSON values only


@dataclass(frozen=True)
class Listing:
    """The sources found on disk, in reading order, and what the user should know of the search."""

    sources: Sequence[Source]
    notes: Sequence[Note] = ()
    n_set_aside: int = 0  # trials that are on disk, in sessions that were not asked for
    available: Sequence[str] = ()  # all subjects, where only the chosen ones were downloaded


class NoTrialsError(EmobenchError):
    """A source holds none of the trials that were asked for. Other sources may."""


@dataclass
class Dataset(ABC):
    """A reader. The constructor stores settings and touches no file.

    `subjects` is a list of subject names, or a number that means the first so many. `exclude`
    names those of them to leave out.
    """

    path: str | None = None
    subjects: Sequence[str | int] | int | None = None
    exclude: Sequence[str | int] | str | int | None = field(default=None, kw_only=True)

    name: ClassVar[str]
    usual_target: ClassVar[str | None] = None  # None: the label if there is one, else a rating
    rating_scale: ClassVar[tuple[float, float] | None] = None
    has_neutral: ClassVar[bool] = False  # whether the middle of the scale is a level of its own
    class_order: ClassVar[tuple[str, ...]] = ()  # of `label`; with two, the second is positive
    passband: ClassVar[tuple[float, float] | None] = None  # Hz that the publisher's filter kept
    complete_trials: ClassVar[int | None] = None  # in a full download
    numbered_as_recorded: ClassVar[bool] = True  # whether trial names sort in the order of time

    @abstractmethod
    def find(self) -> Listing:
        """List the sources of all subjects without reading any signal."""

    @abstractmethod
    def read(self, source: Source) -> Iterable[Trial]:
        """Read one source. Raise `DamagedFileError` if it is truncated or corrupt."""

    def merge_spellings(self, trials: pd.DataFrame) -> list[Note]:
        """Respell in `trials` the labels that different files spell differently, and say so."""
        return []

    def check(self, trials: pd.DataFrame) -> None:  # noqa: B027
        """Refuse faults that show only across sources.

        `trials` has a row per trial: subject, session, trial, stimulus, ratings and labels.
        """

    def filters(self) -> dict[str, tuple[float | None, float | None] | None]:
        """Return the band that each filter before `preprocess` kept, by who applied it."""
        return {"this dataset's publisher": self.passband}

    def known_labels(self) -> Collection[str]:
        """Return the labels of the whole dataset, also those that the chosen subjects lack."""
        return self.class_order

    def chosen(self, available: Sequence[str]) -> list[str]:
        """Return the subjects that `subjects` asks for, in the order of `available`."""
        if self.subjects is None:
            return list(available)
        if isinstance(self.subjects, int | float):
            require_number("dataset.subjects", self.subjects, least=1, whole=True)
            if self.subjects > len(available):
                raise EmobenchError(
                    f"dataset.subjects={self.subjects} asks for that many subjects, but there are "
                    f"{len(available)}. For one subject by name write "
                    f"'dataset.subjects=[{self.subjects}]'."
                )
            return list(available[: int(self.subjects)])
        return named(self.subjects, available, "dataset.subjects", "subject")

    def excluded(self, available: Sequence[str]) -> list[str]:
        """Return the subjects that `exclude` names, in the order of `available`."""
        if self.exclude in (None, [], ()):
            return []
        return named(self.exclude, available, "dataset.exclude", "subject")


def named(names: Any, available: Sequence[str], key: str, noun: str) -> list[str]:
    """Return those of `available` that a name or a list of names means, refusing unknown ones."""
    several = isinstance(names, Collection) and not isinstance(names, str)
    wanted = map(str, names if several else [names])
    matches = {name: _matching(name, available) for name in wanted}
    missing = [name for name, found in matches.items() if len(found) != 1]
    if missing or not matches:
        raise EmobenchError(
            f"{key}: found no single {noun} called {listing(missing) or '[]'}. "
            f"Choose from {listing(available, most=40)}."
        )
    return [name for name in available if [name] in matches.values()]


def natural_key(text: str) -> tuple[str | int, ...]:
    """Sort key that puts `eeg2` before `eeg10`."""
    parts = re.split(r"([0-9]+)", text)
    return tuple(int(part) if position % 2 else part for position, part in enumerate(parts))


def _matching(name: str, available: Sequence[str]) -> list[str]:
    """Match exactly if possible, else by number, so that `s01`, `01` and `1` are one subject."""
    if name in available:
        return [name]
    return [subject for subject in available if bare_number(subject) == bare_number(name)]


def bare_number(name: str) -> str:
    """Return `1` for `s01`, and any other name in lower case."""
    return re.sub(r"^(subject|sub|s|p)?[-_ ]?0*(?=[0-9]+$)", "", name.casefold())
