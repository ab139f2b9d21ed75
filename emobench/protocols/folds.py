"""Named and checked folds from any splitter, and the inner folds that go with them."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd

from emobench.errors import EmobenchError, require_choice, require_number
from emobench.protocols.units import UNIT_COLUMNS, Split, Units, unit_numbers
from emobench.tags import tags_of


@dataclass(frozen=True)
class Fold:
    """Positions in the index table."""

    name: str
    train: np.ndarray
    test: np.ndarray
    # Rows of the test subjects that are given up for adaptation: without labels, and with them.
    unscored: np.ndarray = field(default_factory=lambda: np.empty(0, int))
    calibration: np.ndarray = field(default_factory=lambda: np.empty(0, int))  # also in `train`


@dataclass(frozen=True)
class InnerFolds:
    """Divides a fold's training rows for a search, a wrapper or early stopping."""

    unit: str
    validation_size: float = 0.2
    adapted: Callable[[Fold, pd.DataFrame, np.ndarray], Fold] | None = None  # as the outer folds
    refit: bool = True  # whether a model that takes no validation rows is fitted on them too

    def split(self, index: pd.DataFrame, y: np.ndarray, n_folds: int, seed: int) -> list[Split]:
        """Make up to `n_folds` folds that can be trained on; one fold is a validation split."""
        units = Units.of(index, y, self.unit, np.random.default_rng(seed))
        splits = []
        if len(units) > 1 and n_folds == 1:
            splits = [units.hold_out(self.validation_size)]
        elif len(units) > 1:
            splits = units.folds(min(n_folds, len(units)))
        if self.adapted is not None:
            folds = [self.adapted(Fold("an inner fold", *split), index, y) for split in splits]
            splits = [(fold.train, fold.test) for fold in folds]
        if usable := [(fit, held) for fit, held in splits if len(held) and np.ptp(y[fit])]:
            return usable
        raise EmobenchError(
            f"A training part has {len(units)} {self.unit}(s), too few to set some aside for "
            "validation and still train on two classes. Add data, or let validation divide a "
            "finer unit, as in protocol.inner_unit=trial."
        )


@dataclass(frozen=True)
class Protocol:
    """A splitter, and where a fold takes its validation rows from."""

    splitter: Any
    validate_on: str = "train"
    validation_size: float = 0.2
    inner_unit: str | None = None  # None: the unit that the outer folds keep whole

    def folds(self, index: pd.DataFrame, y: np.ndarray, classes: Sequence[str]) -> list[Fold]:
        """Split the rows, and refuse a fold that cannot be trained or tested."""
        require_choice("protocol.validate_on", self.validate_on, ("train", "test"))
        splits = [_positions(split, len(index)) for split in self.splitter.split(index, y)]
        if not splits:
            raise EmobenchError("protocol: split() gave no fold. It must yield (train, test) rows.")
        names = _names(index, splits, tags_of(self.splitter).scope == "per_session")
        folds = [Fold(name, *split) for name, split in zip(names, splits, strict=True)]
        for fold in folds:
            if not np.ptp(y[fold.train]):
                only = f"the class {classes[y[fold.train[0]]]}" if classes else "alike ratings"
                raise EmobenchError(
                    f"The training part of {fold.name} holds only {only}. Pool more subjects "
                    f"(protocol.scope=pooled), {'move target.threshold, ' if classes else ''}or "
                    "choose other dataset.subjects."
                )
        return folds

    def inner_folds(self, index: pd.DataFrame, folds: Sequence[Fold]) -> InnerFolds:
        """Return inner folds that keep whole what the outer ones do."""
        require_number("protocol.validation_size", self.validation_size, above=0, below=1)
        tags = tags_of(self.splitter)
        unit = self.inner_unit or tags.unit or _kept_whole(index, folds)
        require_choice("protocol.inner_unit", unit, (*UNIT_COLUMNS, "block", "window"))
        require_choice("protocol.refit", tags.refit, (False, True))
        return InnerFolds(unit, self.validation_size, refit=tags.refit)


def _positions(split: Split, n_rows: int) -> Split:
    train, test = (np.asarray(rows) for rows in split)
    for rows in (train, test):
        if not (rows.size and rows.dtype.kind in "iu" and 0 <= rows.min() <= rows.max() < n_rows):
            raise EmobenchError(
                "protocol: a fold has an empty part, or rows that are not positions in the index "
                "table. split() must yield two arrays of integers, each with a row or more."
            )
    return _sorted_once(train), _sorted_once(test)


def _sorted_once(rows: np.ndarray) -> np.ndarray:
    """As `np.unique`, without its hashing and sorting."""
    return np.flatnonzero(np.bincount(rows.astype(np.int64).ravel()))


def _names(index: pd.DataFrame, splits: Sequence[Split], by_session: bool) -> list[str]:
    """Name a fold after the subject it tests where each tests one, and number the rest."""
    subjects = index["subject"].to_numpy()
    tested = [set(subjects[test]) for _, test in splits]
    stems = [""] * len(splits)
    if all(len(names) == 1 for names in tested):
        stems = [f"subject {names.pop()}" for names in tested]
    if by_session and index["session"].nunique() > 1:
        sessions = [index["session"].iloc[test[0]] for _, test in splits]
        stems = [f"{stem} session {own}" for stem, own in zip(stems, sessions, strict=True)]
    totals = Counter(stems)
    seen: Counter[str] = Counter()
    names = []
    for stem in stems:
        seen[stem] += 1
        names.append(stem if stem and totals[stem] == 1 else f"{stem} fold {seen[stem]}".strip())
    return names


def _kept_whole(index: pd.DataFrame, folds: Sequence[Fold]) -> str:
    for unit in UNIT_COLUMNS:
        numbers = unit_numbers(index, unit)
        if not any(np.isin(numbers[fold.test], numbers[fold.train]).any() for fold in folds):
            return unit
    return "window"
