"""A table's folds: as it lists them, as a splitter makes them, or as they must be assumed."""

import warnings
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from numbers import Integral
from typing import Any

import numpy as np
import pandas as pd

from emobench.errors import EmobenchError, library_says, suggestion
from emobench.outside.table import Table
from emobench.outside.windows import Windows
from emobench.protocols.folds import Fold
from emobench.protocols.sides import RestFold
from emobench.protocols.units import unit_numbers
from emobench.records.outside import Split

MOST_FOLDS = 20_000

_LIST_THEM = "List each fold's rows with a column part."


@dataclass(frozen=True, kw_only=True)
class Folds:
    """Folds of the index table. If the split is unknown, each trains on all of its scope."""

    split: Split
    folds: list[Fold]
    tested_rows: list[np.ndarray]  # the table's row for each fold's test windows
    validation: list[np.ndarray] = field(default_factory=list)  # windows, if the table lists any


def folds_in(table: Table, windows: Windows, scope: str) -> Folds:
    """Return the folds of the columns `fold` and `part`."""
    scopes = _scopes(windows, scope)
    groups = _rows_by(scopes[windows.of_row] * len(table) + windows.fold.codes)
    _require_few(len(groups), table.source)
    names = _names([windows.fold[rows[0]] for rows in groups], groups, windows, scope)
    if "train" in windows.part.categories:
        return _listed(table, windows, names, groups)
    if "validation" in windows.part.categories:
        raise EmobenchError(
            f"{table.source} lists validation rows, but no training rows. Add those, or keep the "
            "test rows alone."
        )
    pools, tests = _rows_by(scopes), [windows.of_row[rows] for rows in groups]
    pool_of = [pools[scopes[test[0]]] for test in tests]
    if why := _why_unknown(table, windows, len(groups), len(pools), scope):
        table.note("split_unknown", f"{why} The intervals assume cross-validation.")
        folds = [Fold(*own) for own in zip(names, pool_of, tests, strict=True)]
        return Folds(split="unknown", folds=folds, tested_rows=groups)
    folds = [RestFold(*own) for own in zip(names, pool_of, tests, strict=True)]
    for name, pool, test in zip(names, pool_of, tests, strict=True):
        if len(pool) == len(test):
            raise EmobenchError(
                f"scope={scope}: in {table.source}, {name} has no other fold to train on. "
                f"Remove scope if the models spanned subjects. Otherwise: {_LIST_THEM}"
            )
    return Folds(split="assumed", folds=folds, tested_rows=groups)


def folds_by(
    cv: Any, groups: Any, table: Table, windows: Windows, scope: str, are_classes: bool
) -> Folds:
    """Return the folds that a scikit-learn splitter makes of the table's rows.

    As in scikit-learn, a number of folds is stratified only if the labels `are_classes`.
    """
    if given := [table.roles[role] for role in ("fold", "part") if role in table.roles]:
        raise EmobenchError(f"cv and the column {given[0]} both give folds. Remove one of them.")
    if not (isinstance(cv, Integral) or hasattr(cv, "split")) and scope != "pooled":
        raise EmobenchError(f"scope={scope} needs a splitter, and cv lists its folds. Remove it.")
    grouping, labels = _grouping(groups, table), table.cells[table.roles["label"]].to_numpy()
    splits, numbers = [], []
    for rows in _rows_by(_scopes(windows, scope)[windows.of_row]):
        own = None if grouping is None else grouping[rows]
        made = _split(cv, table, rows, labels[rows], own, are_classes)
        for number, (train, test) in enumerate(made, 1):
            splits.append((rows[train], rows[test]))
            numbers.append(str(number))
            _require_few(len(splits), "cv")
    if not splits:
        raise EmobenchError("cv gave no fold. A generator can be used only once; pass a list.")
    tests = [test for _, test in splits]
    if "predicted" in table.roles and np.bincount(np.concatenate(tests)).max() > 1:
        raise EmobenchError(
            f"cv tests some rows more than once, and {table.roles['predicted']} has one prediction "
            f"for each. Remove that column to check the split alone. Otherwise: {_LIST_THEM}"
        )
    folds = [
        Fold(name, np.sort(windows.of_row[train]), windows.of_row[test])
        for name, (train, test) in zip(_names(numbers, tests, windows, scope), splits, strict=True)
    ]
    return Folds(split="splitter", folds=folds, tested_rows=tests)


def _listed(table: Table, windows: Windows, names: list[str], groups: list[np.ndarray]) -> Folds:
    is_part = {part: windows.part == part for part in ("train", "validation", "test")}
    trials = unit_numbers(windows.index, "trial")
    folds, tested_rows, validations = [], [], []
    for name, rows in zip(names, groups, strict=True):
        train, validation, test = (windows.of_row[rows[own[rows]]] for own in is_part.values())
        if not (len(train) and len(test)):
            raise EmobenchError(
                f"{table.source}: {name} has no {'test' if len(train) else 'training'} rows. With "
                f"a column {table.roles['part']}, each fold must list both."
            )
        # Validation rows count as trained on, unless they may be the test rows themselves.
        if windows.are_named:
            others = validation[~np.isin(validation, test)]
        else:
            others = validation[~np.isin(trials[validation], trials[test])]
        folds.append(Fold(name, np.union1d(train, others), test))
        tested_rows.append(rows[is_part["test"][rows]])
        validations.append(validation)
    return Folds(split="listed", folds=folds, tested_rows=tested_rows, validation=validations)


def _why_unknown(table: Table, windows: Windows, n_folds: int, n_scopes: int, scope: str) -> str:
    if "fold" not in table.roles:
        return "The table has no column fold, so the split was not checked."
    if n_folds == n_scopes:
        each = "" if scope == "pooled" else f" for each {scope.removeprefix('per_')}"
        return f"There is one fold{each}, so what it trained on is not known. {_LIST_THEM}"
    if len(windows.index) < len(table):
        return f"Some windows are tested in several folds, which thus overlap. {_LIST_THEM}"
    return ""


def _scopes(windows: Windows, scope: str) -> np.ndarray:
    if scope == "pooled":
        return np.zeros(len(windows.index), int)
    return unit_numbers(windows.index, scope.removeprefix("per_"))


def _rows_by(keys: np.ndarray) -> list[np.ndarray]:
    """Return the positions of each key, in the order in which the keys appear."""
    numbers = pd.factorize(keys)[0]
    return np.split(np.argsort(numbers, kind="stable"), np.bincount(numbers).cumsum()[:-1])


def _names(given: list[str], groups: list[np.ndarray], windows: Windows, scope: str) -> list[str]:
    """Name the folds as the table does, and by their subject too where that name comes twice."""
    counts, names = Counter(given), []
    for name, rows in zip(given, groups, strict=True):
        own = f"fold {name}" if name.lstrip("-").isdecimal() else name
        if counts[name] > 1:
            first = windows.index.iloc[windows.of_row[rows[0]]]
            session = f" session {first['session']}" if scope == "per_session" else ""
            own = f"subject {first['subject']}{session} {own}".strip()
        names.append(own or "the table")
    if len(set(names)) < len(names):
        return [f"{name} ({number})" for number, name in enumerate(names, 1)]
    return names


def _require_few(n_folds: int, source: str) -> None:
    if n_folds > MOST_FOLDS:
        raise EmobenchError(
            f"{source} has more than the limit of {MOST_FOLDS:,} folds. Check fewer subjects at a "
            "time."
        )


def _grouping(groups: Any, table: Table) -> np.ndarray | None:
    """Return the values that the user's own code would hand to the splitter."""
    if groups is None:
        return None
    if isinstance(groups, str):
        if (column := groups if groups in table.cells else table.roles.get(groups)) is None:
            raise EmobenchError(
                f"groups={groups} is no column of the table. {suggestion(groups, table.cells)}"
            )
        table.used.add(column)
        return table.cells[column].to_numpy()
    if np.shape(groups) != (len(table),):
        raise EmobenchError(f"groups must name a column, or have {len(table)} values, one a row.")
    return np.asarray(groups)


def _split(
    cv: Any,
    table: Table,
    rows: np.ndarray,
    y: np.ndarray,
    groups: np.ndarray | None,
    are_classes: bool,
) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    from sklearn.model_selection import check_cv

    try:
        with warnings.catch_warnings(record=True, action="always") as caught:
            splitter = check_cv(cv, y, classifier=are_classes)
            for sides in splitter.split(table.cells.iloc[rows], y, groups):
                train, test = (np.arange(len(rows))[np.asarray(own)] for own in sides)
                if not (train.size and test.size):
                    raise ValueError("a fold has an empty part")
                yield np.unique(train), np.unique(test)
    except (ValueError, TypeError, IndexError, KeyError) as error:
        raise EmobenchError(
            f"cv cannot split the table: {library_says(error)}. It must be a scikit-learn splitter "
            "or a list of (train, test) row numbers, and groups may name a column."
        ) from None
    for text in dict.fromkeys(library_says(own.message) for own in caught):  # type: ignore[arg-type]
        table.note("splitter_warned", f"The splitter warns: {text}.")
