"""The rows of a BIDS `events.tsv`: those that may be trials, and those that mark bad spans."""

import re
from collections.abc import Collection
from pathlib import Path

import pandas as pd

from emobench.errors import EmobenchError
from emobench.formats.signals import Event
from emobench.formats.tables import read_table

TIME_UNITS = ("s", "ms", "samples")

_BAD = re.compile(r"bad([^a-z].*)?", re.IGNORECASE)
_BREAK = re.compile(r"(edge )?boundary", re.IGNORECASE)  # where recordings were joined


def read_events(file: Path) -> pd.DataFrame:
    """Read the table as text, with empty cells for `n/a` and its path in `attrs["file"]`."""
    table = read_table(file, required=("onset", "duration")).replace("n/a", "")
    table.attrs = {"file": file}
    return table


def without_marks(
    table: pd.DataFrame, label_column: str | None, classes: Collection[str]
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Split a table into its events, and its rows that mark bad spans."""
    columns = [c for c in dict.fromkeys(("trial_type", "value", label_column)) if c in table]
    is_bad = is_break = pd.Series(False, table.index)
    for column in columns:
        cells = table[column]
        # Beside good, a bare bad is a class.
        is_class = cells.isin(classes) | (
            (cells.str.lower() == "bad") & (cells.str.lower() == "good").any()
        )
        is_bad = is_bad | (cells.str.fullmatch(_BAD) & ~is_class)
        is_break = is_break | (cells.str.fullmatch(_BREAK) & ~is_class)
    return table[~is_bad & ~is_break], table[is_bad]


def as_events(spans: Collection[Collection[float]]) -> tuple[Event, ...]:
    """Turn pairs of onset and duration into bad events."""
    return tuple(Event(onset, duration, "BAD", bad=True) for onset, duration in spans)


def refuse_other_units(file: Path, last_onset: float, seconds: float, sfreq: float) -> None:
    """Refuse onsets that lie far past the end of their recording, naming the unit that fits."""
    if not last_onset > 2 * seconds:
        return
    as_samples, as_ms = (last_onset / per_second / seconds for per_second in (sfreq, 1e3))
    if as_samples <= 1.01:
        guess = "They are probably counted in samples: set dataset.time_unit=samples."
        if as_samples < as_ms <= 1.01:
            guess += " If they are milliseconds, set it to ms."
    elif as_ms <= 1.01:
        guess = "They are too large for samples, and may be milliseconds: set dataset.time_unit=ms."
    else:
        guess = "They are too large even for samples. Check that the two files belong together."
    raise EmobenchError(
        f"{file} has onsets up to {last_onset:g}, but its recording lasts {seconds:g} s. {guess}"
    )
