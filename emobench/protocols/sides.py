"""What lies on each side of a fold, counted quickly even for many folds of many rows."""

from functools import cached_property

import numpy as np
import pandas as pd

from emobench.protocols.folds import Fold
from emobench.protocols.units import unit_numbers


class RestFold(Fold):
    """A fold that trains on the other rows of a pool, and lists those only when it is asked."""

    pool: np.ndarray

    def __init__(self, name: str, pool: np.ndarray, test: np.ndarray) -> None:
        vars(self).update(name=name, pool=pool, test=test, unscored=test[:0], calibration=test[:0])

    @property
    def train(self) -> np.ndarray:
        """The pool without the test rows. Both are sorted."""
        return np.delete(self.pool, np.searchsorted(self.pool, self.test))


def n_trained(fold: Fold) -> int:
    """Count a fold's training rows."""
    return len(fold.pool) - len(fold.test) if isinstance(fold, RestFold) else len(fold.train)


class Tally:
    """Counts a fold's training rows by a code that each row has, from 0 to below `n_codes`.

    With `weights`, it adds up those of the rows instead.
    """

    def __init__(
        self, codes: np.ndarray, n_codes: int | None = None, weights: np.ndarray | None = None
    ) -> None:
        self.weights = weights
        self.codes, self.n_codes = codes, n_codes or int(codes.max()) + 1

    def trained(self, fold: Fold, start: int = 0, stop: int | None = None) -> np.ndarray:
        """Return the count of each code from `start` to below `stop`."""
        stop = self.n_codes if stop is None else stop
        if isinstance(fold, RestFold) and len(fold.pool) == len(self.codes):
            return self._totals[start:stop] - self._counts(fold.test, start, stop)
        return self._counts(fold.train, start, stop)

    def is_trained(self, fold: Fold) -> np.ndarray:
        """Tell of each test row whether a training row has its code."""
        tested = self.codes[fold.test]
        first = int(tested.min(initial=self.n_codes))
        return self.trained(fold, first, int(tested.max(initial=first)) + 1)[tested - first] > 0

    def _counts(self, rows: np.ndarray, start: int, stop: int) -> np.ndarray:
        codes = self.codes[rows]
        within = (codes >= start) & (codes < stop)
        weights = None if self.weights is None else self.weights[rows[within]]
        return np.bincount(codes[within] - start, weights, minlength=stop - start)

    @cached_property
    def _totals(self) -> np.ndarray:
        return np.bincount(self.codes, self.weights, minlength=self.n_codes)


class Sides:
    """Tells which units of an index table are on both sides of a fold."""

    def __init__(self, index: pd.DataFrame) -> None:
        self.index = index
        self._tallies: dict[str, Tally] = {}

    def tally(self, unit: str) -> Tally:
        """Return the tally by the number of each row's unit."""
        if unit not in self._tallies:
            self._tallies[unit] = Tally(unit_numbers(self.index, unit))
        return self._tallies[unit]

    def on_both(self, fold: Fold, unit: str) -> np.ndarray:
        """Tell of each test row whether its unit is trained on. An unnamed stimulus never is."""
        if unit == "stimulus":
            return self.tally(unit).is_trained(fold) & self.has_stimulus[fold.test]
        # The other units lie within subjects, and are slower to number.
        subjects = self.tally("subject").is_trained(fold)
        return self.tally(unit).is_trained(fold) if subjects.any() else subjects

    def shared(self, fold: Fold) -> list[str]:
        """Return which of subject, session and stimulus are on both sides."""
        units = "subject", "session", "stimulus"
        return [unit for unit in units if self.on_both(fold, unit).any()]

    @cached_property
    def has_stimulus(self) -> np.ndarray:
        """Whether each row's stimulus is known."""
        return (self.index["stimulus"] != "").to_numpy()
