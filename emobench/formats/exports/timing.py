"""What a table's other columns, and the names of its electrodes, say of its rate."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from emobench.formats.clocks import Clock, clock_of, seconds_of
from emobench.formats.exports.columns import describe
from emobench.formats.exports.layout import Layout
from emobench.formats.exports.preamble import RATE_NAME
from emobench.formats.sampling import LOWEST_RATE
from emobench.montage.names import EMOTIV_14, canonical

# Headsets that their electrodes give away, with the rates at which they record.
HEADSETS = {
    "Muse": (("TP9", "AF7", "AF8", "TP10"), (220, 256, 500)),
    "Muse of 2014": (("TP9", "Fp1", "Fp2", "TP10"), (220, 500)),
    "Emotiv EPOC": (EMOTIV_14, (128, 256)),
    "Emotiv Insight": (("AF3", "T7", "Pz", "T8", "AF4"), (128,)),
    "Neurosity Crown": (("CP3", "C3", "F5", "PO3", "PO4", "F6", "C4", "CP4"), (256,)),
    "Neurosity Notion": (("CP6", "F6", "C4", "CP4", "CP3", "F5", "C3", "CP5"), (250,)),
}

_TIME_NAME = re.compile(r"time|elapsed|^(t|sec|seconds|ms|millis|micros)\b", re.IGNORECASE)
_UNIX_TIME = 1e9
_ROWS = 20_000  # that show what a column holds


@dataclass(frozen=True)
class Timing:
    """The evidence on a table's rate."""

    seconds: np.ndarray | None  # of each sample
    clock: Clock | None  # of those `seconds`
    device_rates: Sequence[float]
    declared: float | None  # by a column that holds the rate


def timing_of(
    table: pd.DataFrame, layout: Layout, others: Sequence[int], rate_is_known: bool
) -> Timing:
    """Take the first column of times that settles the rate, or else the one that comes nearest.

    A column that is not named like a time is not held against a rate that is known.
    """
    named = [at for at in others if _TIME_NAME.search(layout.names[at])]
    unnamed = [] if rate_is_known else [at for at in others if at not in named]
    found = []
    for seconds in _times(table, layout.names, named, unnamed):
        if clock := clock_of(seconds):
            found.append((clock, seconds))
            if (clock.settled or 0) >= LOWEST_RATE:
                found = found[-1:]
                break
    best, times = min(found, key=lambda pair: pair[0].margin, default=(None, None))
    # Exact timestamps overrule the electrodes: the file may have been resampled.
    rates = layout.device_rates or (() if best and best.exact else _headset_rates(layout))
    return Timing(times, best, rates, _rate_column(table, layout.names, others))


def _times(
    table: pd.DataFrame, names: Sequence[str], named: Sequence[int], unnamed: Sequence[int]
) -> Iterator[np.ndarray | None]:
    """Yield the columns that are named like times, then those whose values can be nothing else."""
    yield from (seconds_of(table[at], names[at]) for at in named)
    for at in unnamed:
        if (column := describe(table[at].iloc[:_ROWS])).kind != "time":
            continue
        seconds = seconds_of(table[at], names[at])
        is_date = column.level > _UNIX_TIME or not column.peak  # a time of day has no size
        clock = clock_of(seconds)
        if is_date or (not column.whole and clock and clock.settled in clock.candidates):
            yield seconds


def _headset_rates(layout: Layout) -> Sequence[float]:
    own = {canonical(layout.names[at]) for at in layout.eeg}
    return next((rates for sites, rates in HEADSETS.values() if own == set(sites)), ())


def _rate_column(table: pd.DataFrame, names: Sequence[str], others: Sequence[int]) -> float | None:
    for at in others:
        if re.fullmatch(RATE_NAME, names[at], re.IGNORECASE):
            values = pd.to_numeric(table[at], errors="coerce").dropna().unique()
            if len(values) == 1 and values[0] > 0:
                return float(values[0])
    return None
