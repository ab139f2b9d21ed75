"""The rows of a BIDS `events.tsv`: those that may be trials, and those that mark bad spans."""

import re
from collections.abc import Collection, Mapping
from pathlib import Path

import pandas as pd

from emobench.datasets.base import ALL_RATINGS
from emobench.errors import EmobenchError, suggestion
from emobench.formats.signals import Event
from emobench.formats.tables import numbers, read_table

TIME_UNITS = ("s", "ms", "samples")

_BAD = re.compile(r"bad([^a-z].*)?", re.IGNORECASE)
_BREAK = re.compile(r"(edge )?boundary", re.IGNORECASE)  # where recordings were joined


def read_events(file: Path) -> pd.DataFrame:
    """Read the table as text, with empty cells for `n/a` and its path in `attrs["file"]`."""
    table = read_table(file, required=("onset", "duration")).replace("n/a", "")
    table.attrs = {"file": file}
    return table


def with_own_columns(
    tables: Mapping[Path, pd.DataFrame], stimulus: str | None, ratings: Mapping[str, str] | None
) -> dict[Path, pd.DataFrame]:
    """Copy the columns that the user names to `stim_file` and to the ratings' usual names."""
    named = {name: (f"dataset.rating_columns.{name}", own) for name, own in (ratings or {}).items()}
    if stimulus is not None:
        named["stim_file"] = "dataset.stimulus_column", stimulus
    known = list(dict.fromkeys(column for table in tables.values() for column in table))
    for key, column in named.values():
        if tables and str(column).lower() not in known:
            raise EmobenchError(
                f"No events.tsv has a column {column}, which {key} names. "
                + suggestion(column, known)
            )
    columns = {name: str(column).lower() for name, (_, column) in named.items()}
    return {path: _with_copies(table, columns) for path, table in tables.items()}


def _with_copies(table: pd.DataFrame, columns: Mapping[str, str]) -> pd.DataFrame:
    copies = {name: table.get(column, "") for name, column in columns.items()}
    for name, column in columns.items():
        if column in table and name == "stim_file":  # one file's 7.0 is another's 7
            copies[name] = table[column].str.replace(r"^(\d+)\.0$", r"\1", regex=True)
        elif column in table:
            numbers(table, column, table.attrs["file"])  # refuses words
    return table.assign(**copies)


def check_rating_columns(ratings: object) -> None:
    """Refuse a `dataset.rating_columns` that does not map ratings to columns."""
    if not isinstance(ratings, Mapping | None):
        raise EmobenchError(
            f"dataset.rating_columns={ratings} must give each rating its column. Write "
            "'dataset.rating_columns={valence:pleasure,arousal:energy}'."
        )
    for name in ratings or ():
        if name not in ALL_RATINGS:
            raise EmobenchError(
                f"dataset.rating_columns: {name} is no rating. {suggestion(name, ALL_RATINGS)}"
            )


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
