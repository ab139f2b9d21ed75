"""Dividing rows so that every unit (a trial, a subject, ...) stays whole on one side."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from emobench.errors import EmobenchError

Split = tuple[np.ndarray, np.ndarray]

# From the coarsest to the finest. A window is a row.
UNIT_COLUMNS = {
    "subject": ["subject"],
    "session": ["subject", "session"],
    "stimulus": ["stimulus"],
    "trial": ["subject", "session", "trial"],
}


def unit_numbers(index: pd.DataFrame, unit: str) -> np.ndarray:
    """Number the unit of each row, in order of appearance."""
    if unit == "window":
        return np.arange(len(index))
    # Several times as fast as groupby, on the small tables of inner folds and on large ones.
    numbers = np.zeros(len(index), np.int64)
    for column in UNIT_COLUMNS.get(unit, [unit]):
        codes, names = pd.factorize(index[column].array)
        numbers = numbers * len(names) + codes
    return pd.factorize(numbers)[0]


def untrained_rows(
    index: pd.DataFrame, y: np.ndarray, train: np.ndarray, test: np.ndarray
) -> np.ndarray:
    """Tell of each test row whether its subject is trained on, but never with that row's class."""
    subjects = pd.factorize(index["subject"])[0]
    trained = np.zeros((subjects.max() + 1, y.max() + 1), bool)
    trained[subjects[train], y[train]] = True
    return trained[subjects[test]].any(axis=1) & ~trained[subjects[test], y[test]]


@dataclass(frozen=True)
class Units:
    """Some rows' units, shuffled, then grouped by their commonest class and by subject.

    Taking every nth unit of that order is stratified by both, however few there are of each.
    """

    of_row: np.ndarray
    order: np.ndarray
    classes: np.ndarray  # of each unit
    pure: bool  # whether no unit holds two classes

    @classmethod
    def of(cls, index: pd.DataFrame, y: np.ndarray, unit: str, rng: np.random.Generator) -> "Units":
        """Find and order the units of the rows in `index`."""
        if unit == "stimulus" and (index["stimulus"] == "").any():
            raise EmobenchError(
                "protocol.unit=stimulus: the data does not say which stimulus each trial had. "
                "Use protocol.unit=trial."
            )
        of_row = unit_numbers(index, unit)
        labels = np.unique(y, return_inverse=True)[1]
        counts = np.zeros((of_row.max() + 1, labels.max() + 1), int)
        np.add.at(counts, (of_row, labels), 1)
        subjects = unit_numbers(index, "subject")
        first_rows = np.unique(of_row, return_index=True)[1]
        subject_rank = rng.permutation(subjects.max() + 1)[subjects[first_rows]]
        classes = counts.argmax(axis=1)
        order = np.lexsort((rng.random(len(counts)), subject_rank, classes))
        return cls(of_row, order, classes, bool((counts > 0).sum(axis=1).max() == 1))

    def __len__(self) -> int:
        return len(self.order)

    def folds(self, n_folds: int) -> list[Split]:
        """Deal the units into folds."""
        return [self._split(self.order[fold::n_folds]) for fold in range(n_folds)]

    def hold_out(self, share: float) -> Split:
        """Set aside about `share` of the units, with every class on both sides if it can be."""
        count = int(np.clip(round(share * len(self)), 1, len(self) - 1))
        held = np.zeros(len(self), bool)
        held[self.order[((np.arange(count) + 0.5) * len(self) / count).astype(int)]] = True
        for label in np.unique(self.classes) if self.pure else ():
            own = self.order[self.classes[self.order] == label]
            if held[own].all():
                held[own[0]] = False
            elif not held[own].any() and len(own) > 1:
                held[own[0]] = True
        return self._split(np.flatnonzero(held))

    def _split(self, held_units: np.ndarray) -> Split:
        held = np.isin(self.of_row, held_units)
        return np.flatnonzero(~held), np.flatnonzero(held)
