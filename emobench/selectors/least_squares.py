"""Scoring many subsets of columns with a ridge regression whose moments are computed once."""

import numpy as np
from scipy.linalg import solve

from emobench.selectors.base import Folds
from emobench.selectors.discriminant import SHRINKAGE
from emobench.tasks.base import INNER_ERRORS


class RidgeScorer:
    """Maps masks of columns to minus the error, averaged over the folds, so that higher is better.

    The model is scikit-learn's `StandardScaler` and then `Ridge`, whose `alpha` is `SHRINKAGE`
    times the number of training rows.
    """

    def __init__(self, table: np.ndarray, y: np.ndarray, folds: Folds, metric: str = "mae") -> None:
        self._folds = [_Fold(table, y, train, validation) for train, validation in folds]
        self._error = INNER_ERRORS[metric]

    def __call__(self, masks: np.ndarray) -> np.ndarray:
        """Score (subsets, columns)."""
        errors = [
            [self._error(fold.ratings, fold.predict(mask)) for mask in masks]
            for fold in self._folds
        ]
        return -np.mean(errors, axis=0).round(10)


class _Fold:
    def __init__(
        self, table: np.ndarray, y: np.ndarray, train: np.ndarray, validation: np.ndarray
    ) -> None:
        rows = table[train].astype(float)
        centre, spread = rows.mean(axis=0), rows.std(axis=0)
        spread[np.ptp(rows, axis=0) == 0] = 1
        rows = (rows - centre) / spread
        self.mean = y[train].mean()
        self.covariance = rows.T @ rows / len(rows) + SHRINKAGE * np.eye(rows.shape[1])
        self.products = rows.T @ (y[train] - self.mean) / len(rows)
        self.rows, self.ratings = (table[validation] - centre) / spread, y[validation]

    def predict(self, mask: np.ndarray) -> np.ndarray:
        slopes = np.zeros(len(mask))
        slopes[mask] = solve(self.covariance[mask][:, mask], self.products[mask], assume_a="pos")
        return self.mean + self.rows @ slopes
