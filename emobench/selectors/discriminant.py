"""Scoring many subsets of columns with a linear discriminant whose moments are computed once."""

import numpy as np
from scipy.linalg.lapack import dposv, sposv

from emobench.errors import require_number
from emobench.selectors.base import Folds, Splitter

SHRINKAGE = 0.1  # also keeps the equations well conditioned in float32
_LEAST_VARIANCE = 1e-6  # for columns that do not vary within any class


def inner_folds(split: Splitter, n_folds: int) -> Folds:
    """Ask the fold for `selector.n_folds` inner folds."""
    require_number("selector.n_folds", n_folds, least=1, whole=True)
    return split(n_folds)


class DiscriminantScorer:
    """Maps masks of columns to balanced or plain accuracy, averaged over the folds.

    The classifier is scikit-learn's `StandardScaler` and then `LinearDiscriminantAnalysis` with
    `solver="lsqr"`, `SHRINKAGE` and equal priors. Ridge regression would cost the same, but it
    all but never predicts a class that lies between two others, such as a neutral one.
    """

    def __init__(
        self, table: np.ndarray, y: np.ndarray, folds: Folds, metric: str = "balanced_accuracy"
    ) -> None:
        self._folds = [_Fold(table, y, train, validation, metric) for train, validation in folds]

    def __call__(self, masks: np.ndarray) -> np.ndarray:
        """Score (subsets, columns) in one go, which reads the validation rows only once."""
        return np.mean([fold.score(masks) for fold in self._folds], axis=0)


class _Fold:
    def __init__(
        self,
        table: np.ndarray,
        y: np.ndarray,
        train: np.ndarray,
        validation: np.ndarray,
        metric: str,
    ) -> None:
        rows = table[train].astype(np.float32, copy=False)
        origin = rows[0].copy()
        rows -= origin  # leaves a constant column exactly zero
        spread = rows.std(axis=0)
        spread[spread == 0] = 1
        centre = rows.mean(axis=0)
        rows -= centre
        rows /= spread

        self.classes, members = np.unique(y[train], return_inverse=True)
        self.means = np.stack([rows[y[train] == label].mean(axis=0) for label in self.classes])
        rows -= self.means[members]
        rows *= np.sqrt(_balancing(members), dtype=np.float32)[:, None]
        self.covariance = rows.T @ rows
        self.residuals = rows.T.astype(float) if _are_few(*rows.shape) else None
        self.rows = ((table[validation] - origin - centre) / spread).astype(np.float32, copy=False)
        self.labels = y[validation]
        if metric == "accuracy":
            self.weights = np.full(len(validation), 1 / len(validation))
        else:
            self.weights = _balancing(self.labels)

    def score(self, masks: np.ndarray) -> np.ndarray:
        slopes = np.stack([self._slopes(mask) for mask in masks], axis=1)
        midpoints = (self.means[1:] + self.means[0]) / 2
        leads = slopes @ self.rows.T
        leads -= slopes @ midpoints[..., None]

        highest = np.zeros((len(masks), len(self.rows)), np.float32)
        correct = np.broadcast_to(self.labels == self.classes[0], highest.shape)
        for label, lead in zip(self.classes[1:], leads, strict=True):
            wins = lead > highest
            correct = (wins & (self.labels == label)) | (~wins & correct)
            np.maximum(highest, lead, out=highest)
        # Equal counts of right answers must tie, whatever the order in which they were summed.
        return (correct @ self.weights).round(10)

    def _slopes(self, mask: np.ndarray) -> np.ndarray:
        """Return (classes - 1, columns): how each later class's lead over the first grows."""
        kept = np.flatnonzero(mask)
        variance = max(self.covariance.diagonal()[kept].sum() / len(kept), _LEAST_VARIANCE)
        ridge = variance * SHRINKAGE / (1 - SHRINKAGE)
        slopes = self.means[1:] - self.means[0]
        if self.residuals is not None and _are_few(self.residuals.shape[1], len(kept)):
            # Woodbury's identity leaves one equation for each row, in place of each column.
            residuals, given = self.residuals[kept], slopes[:, kept].T
            products = residuals.T @ residuals
            products.flat[:: len(products) + 1] += ridge
            solved = (given - residuals @ dposv(products, residuals.T @ given)[1]) / ridge
        else:
            covariance = self.covariance.take(kept, axis=0).take(kept, axis=1)
            covariance.flat[:: len(kept) + 1] += ridge
            solved = sposv(covariance.T, slopes[:, kept].T, lower=True, overwrite_a=True)[1]
        slopes[:, kept] = solved.T
        return slopes * mask


def _are_few(n_rows: int, n_columns: int) -> bool:
    return 3 * n_rows <= n_columns


def _balancing(labels: np.ndarray) -> np.ndarray:
    """Return row weights that sum to 1, and to the same for every class."""
    _, inverse, counts = np.unique(labels, return_inverse=True, return_counts=True)
    return 1 / (len(counts) * counts[inverse])
