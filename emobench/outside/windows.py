"""A table's rows as the index table, which has each window once."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from emobench.datasets.base import natural_key
from emobench.errors import EmobenchError, listing, suggestion
from emobench.outside.columns import PARTS, plain
from emobench.outside.table import Table, renamed
from emobench.protocols.units import unit_numbers

# Columns by which one file holds several results.
_SEVERAL = ("model", "method", "classifier", "algorithm", "seed", "repeat", "repetition", "dataset")


@dataclass(frozen=True, kw_only=True)
class Windows:
    """The windows, and where each row of the table belongs."""

    index: pd.DataFrame
    of_row: np.ndarray  # each row's position in `index`
    fold: pd.Categorical  # of each row; empty if the table has none
    part: pd.Categorical  # train, validation or test
    are_named: bool  # whether the table tells a trial's windows apart

    @property
    def first_rows(self) -> np.ndarray:
        """The first row of each window."""
        return np.unique(self.of_row, return_index=True)[1]


def windows_of(table: Table) -> Windows:
    """Find each row's trial and window."""

    def names(role: str, otherwise: str) -> pd.Categorical:
        if role in table.roles:
            return table.names(role, needed=role != "stimulus")
        return renamed(np.zeros(len(table), np.int8), [otherwise])

    defaults = {"subject": "", "session": "1", "trial": "", "stimulus": "", "recording": ""}
    rows = pd.DataFrame({role: names(role, otherwise) for role, otherwise in defaults.items()})
    trials, fold = unit_numbers(rows, "trial"), names("fold", "")
    part = _parts(table, names("part", "test"))
    _refuse_several_results(table, trials)
    rows["time"] = _seconds(table)
    rows["order"] = table.numbers(table.roles["order"]) if "order" in table.roles else np.nan
    places = pd.DataFrame({"trial": trials, "fold": fold.codes, "part": part.codes})
    named = _named_windows(table, places, rows["time"].to_numpy())
    rows["window"] = _counted_windows(places, part) if named is None else named

    of_row = pd.factorize(trials * len(table) + pd.factorize(rows["window"])[0])[0]
    index = rows.iloc[np.unique(of_row, return_index=True)[1]].reset_index(drop=True)
    index = _placed_in_time(index, table)
    index = index.astype(dict.fromkeys(("subject", "session", "trial", "stimulus"), str))
    return Windows(index=index, of_row=of_row, fold=fold, part=part, are_named=named is not None)


def _parts(table: Table, names: pd.Categorical) -> pd.Categorical:
    for name in (own for own in names.categories if own.casefold() not in PARTS):
        raise EmobenchError(
            f"{table.where((names == name).argmax())}: {table.roles['part']} is '{name}'. "
            f"{suggestion(name, dict.fromkeys(PARTS.values()))} If the column means something "
            "else, add columns.part=null."
        )
    return renamed(names.codes, [PARTS[name.casefold()] for name in names.categories])


def _refuse_several_results(table: Table, trials: np.ndarray) -> None:
    for column in (own for own in table.cells if own not in table.used and plain(own) in _SEVERAL):
        values = table.text(column)
        if pd.Series(values.codes).groupby(trials).nunique().max() > 1:
            raise EmobenchError(
                f"{table.source} holds several results, as a trial has rows of more than one "
                f"{column} ({listing(values.categories, 4)}). Check them one at a time."
            )


def _seconds(table: Table) -> np.ndarray | float:
    if (column := table.roles.get("time")) is None:
        return np.nan
    cells = table.cells[column]
    if pd.api.types.is_timedelta64_dtype(cells):
        cells = pd.Timestamp(0) + cells
    if ":" not in str(cells.iloc[0]):
        return table.numbers(column)
    text = cells.astype(str).str.strip().str.replace(r"^(?=[0-9]+:)", "2000-01-01 ", regex=True)
    moments = pd.to_datetime(text, format="ISO8601", errors="coerce", utc=True)
    if (unread := moments.isna().to_numpy()).any():
        raise EmobenchError(
            f"{table.where(unread.argmax())}: {column} '{cells.iloc[unread.argmax()]}' is no time "
            "that can be read safely. Give seconds, or write it as 2024-01-31 14:05:00."
        )
    return (moments - moments.min()).dt.total_seconds().to_numpy()


def _named_windows(table: Table, places: pd.DataFrame, times: np.ndarray) -> np.ndarray | None:
    """Number each row's window within its trial, if the table tells them apart."""
    if (column := table.roles.get("window")) is None:
        if "time" not in table.roles or places.assign(time=times).duplicated().any():
            return None
        return _ranks(times, places["trial"])
    names = table.names("window")
    if (twice := places.assign(window=names.codes).duplicated().to_numpy()).any():
        raise EmobenchError(
            f"{table.where(twice.argmax())} repeats the {column} {names[twice.argmax()]} of its "
            "trial. Remove repeated rows, or add columns.window=null if that is no window's name."
        )
    if all(name.isdecimal() and len(name) < 18 for name in names.categories):
        return np.array(list(map(int, names.categories)))[names.codes]
    return _ranks(names.codes, places["trial"])


def _ranks(values: np.ndarray, trials: pd.Series) -> np.ndarray:
    return pd.Series(values).groupby(trials).rank(method="dense").to_numpy(int) - 1


def _counted_windows(places: pd.DataFrame, part: pd.Categorical) -> np.ndarray:
    """Count a trial's rows, so that its folds test other windows for as long as it has some."""
    if "train" not in part.categories:
        return places.groupby("trial").cumcount().to_numpy()
    rows = places.assign(tested=part == "test").sort_values(
        ["trial", "fold", "tested"], ascending=[True, True, False], kind="stable"
    )
    by_fold = rows.groupby(["trial", "fold"])
    rows["before"] = rows.groupby("trial")["tested"].cumsum() - rows["tested"]
    most = by_fold["tested"].transform("size").groupby(rows["trial"]).transform("max")
    first = rows.groupby(["trial", "fold"])["before"].transform("first")
    return ((first + by_fold.cumcount()) % most).sort_index().to_numpy()


def _placed_in_time(index: pd.DataFrame, table: Table) -> pd.DataFrame:
    """Number the recordings, and each trial's place in its subject's order; -1 is unknown."""
    trials, sessions = unit_numbers(index, "trial"), unit_numbers(index, "session")
    recordings = pd.factorize(sessions * len(index) + index["recording"].cat.codes)[0]
    by_trial = index.assign(recording=recordings).groupby(trials)
    spans = by_trial[["subject", "session", "recording", "order"]].first()
    spans = spans.assign(begins=by_trial["time"].min(), ends=by_trial["time"].max())
    in_time = spans.sort_values(["recording", "begins"])
    is_timed = "time" in table.roles
    if (in_time["begins"] <= in_time.groupby("recording")["ends"].shift()).any():
        is_timed = False
        table.note(
            "time_within_trials",
            f"Trials overlap in {table.roles['time']}, so that was taken as the time within a "
            "trial. To check time and order, count it from the start of the session, or add a "
            "column recording.",
        )
    order = np.full(len(spans), -1)
    if "order" in table.roles and (spans["order"] >= 0).all():
        order = spans["order"].to_numpy()
    elif is_timed and recordings.max() == sessions.max():
        names = sorted(index["session"].cat.categories, key=natural_key)
        spans["session"] = spans["session"].cat.reorder_categories(names)
        by_subject = spans.sort_values(["session", "begins"]).groupby("subject", observed=True)
        order = by_subject.cumcount().sort_index().to_numpy()
    return index.assign(recording=recordings if is_timed else trials, order=order[trials])
