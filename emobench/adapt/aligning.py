"""Bringing each subject's features to a common centre, without any label.

An aligner gives the `sums` of some rows, and aligns rows by the means of those sums. The harness
decides which rows are summed, so one aligner serves every value of `adapt.using`.
"""

from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from emobench._utils.matrices import matrix_power
from emobench.errors import require_number
from emobench.features.base import Layout

Moments = tuple[np.ndarray, ...]


@dataclass
class Standardize:
    """Gives each column, or each channel of a signal, zero mean and unit variance."""

    accepts: ClassVar[tuple[Layout, ...]] = ("table", "sequence", "signal")

    def sums(self, X: np.ndarray, layout: Layout) -> Moments:
        X = X.astype(float)
        if layout == "table":
            return X.sum(axis=0), np.square(X).sum(axis=0)
        return tuple(own.mean(axis=2, keepdims=True).sum(axis=0) for own in (X, np.square(X)))

    def align(self, X: np.ndarray, layout: Layout, means: Moments) -> np.ndarray:
        mean, square = means
        variance = square - mean**2
        return (X - mean) / np.sqrt(np.where(variance > 1e-12 * square, variance, 1))


@dataclass
class Recenter:
    """Whitens by the mean covariance (Zanini et al. 2018; for signals, He and Wu 2020)."""

    accepts: ClassVar[tuple[Layout, ...]] = ("covariance", "filter_bank", "signal")

    def sums(self, X: np.ndarray, layout: Layout) -> Moments:
        if layout != "signal":
            return (X.sum(axis=0, dtype=float),)
        centred = X - X.mean(axis=2, keepdims=True, dtype=float)
        return ((centred @ centred.mT).sum(axis=0) / X.shape[2],)

    def align(self, X: np.ndarray, layout: Layout, means: Moments) -> np.ndarray:
        if layout == "filter_bank":
            bands = self.align(np.moveaxis(X, -1, 1), "covariance", (np.moveaxis(means[0], -1, 0),))
            return np.moveaxis(bands, 1, -1)
        whitening = matrix_power(means[0], -0.5)
        if layout == "signal":
            return whitening @ (X - X.mean(axis=2, keepdims=True, dtype=float))
        whitened = whitening @ X @ whitening
        return (whitened + whitened.mT) / 2


@dataclass
class Coral:
    """Gives a new subject's columns the mean and covariance of the training rows (Sun et al. 2016).

    The paper maps the training rows onto one target. This is the inverse map, so that one model
    serves any number of test subjects. `ridge` is added to each variance, in units of the training
    rows' own.
    """

    ridge: float = 1.0

    accepts: ClassVar[tuple[Layout, ...]] = ("table",)

    def sums(self, X: np.ndarray, layout: Layout) -> Moments:
        flat = X.reshape(len(X), -1).astype(float)
        return flat.sum(axis=0), flat.T @ flat

    def aim_at(self, means: Moments) -> None:
        """Learn the training rows' moments. Those rows themselves stay as they are."""
        require_number("adapt.ridge", self.ridge, above=0)
        self.mean_ = means[0]
        variances = means[1].diagonal() - self.mean_**2
        self.spread_ = np.sqrt(np.where(variances > 0, variances, 1))
        self.colouring_ = matrix_power(self._covariance(means), 0.5)

    def align(self, X: np.ndarray, layout: Layout, means: Moments) -> np.ndarray:
        scaled = (X.reshape(len(X), -1) - means[0]) / self.spread_
        mapped = scaled @ matrix_power(self._covariance(means), -0.5) @ self.colouring_
        return (mapped * self.spread_ + self.mean_).reshape(X.shape)

    def _covariance(self, means: Moments) -> np.ndarray:
        covariance = (means[1] - np.outer(means[0], means[0])) / np.outer(*[self.spread_] * 2)
        return covariance + self.ridge * np.eye(len(covariance))
