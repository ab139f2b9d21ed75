"""A table of samples, and what its columns are taken to be."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

import pandas as pd

from emobench.records.notes import Note


@dataclass(frozen=True)
class Export:
    """A table with a row for each sample, split but not yet interpreted."""

    table: pd.DataFrame  # columns by position; the rows of a text file by line number
    names: list[str] | None  # one per column; None when there is no header
    preamble: str = ""  # everything above the samples
    index_columns: int = 0  # those at the left that a data frame added on saving
    sfreq: float | None = None  # as the file declares it
    units: Mapping[int, str] = field(default_factory=dict)  # likewise, by column
    not_eeg: Collection[int] = ()  # likewise
    notes: Sequence[Note] = ()


@dataclass(frozen=True)
class Converter:
    """What the counts of one column mean."""

    microvolts_per: float
    zero: float  # the count at 0 µV


@dataclass(frozen=True)
class Layout:
    """Which columns of a table are EEG. Times and markers are then found by their names."""

    names: Sequence[str]  # one per column
    eeg: Sequence[int]
    microvolts_per: float | None = None  # None: as the file says, or else 1
    converters: Mapping[int, Converter] = field(default_factory=dict)  # of columns of counts
    sfreq: float | None = None  # as the writer declares or fixes it
    device_rates: Sequence[float] = ()
    notes: Sequence[Note] = ()  # on the choice of `eeg`
    question: str | None = None  # why `eeg` is too uncertain to go on with
