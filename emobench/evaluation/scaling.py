"""Scaling each column of a table or sequence, or each channel of a signal."""

from dataclasses import dataclass
from typing import Any, Self

import numpy as np

from emobench.errors import require_choice, require_number

SCALED_LAYOUTS = ("table", "sequence", "signal")
_BLOCK_VALUES = 2**15  # stay in the processor's cache from one operation to the next


@dataclass
class Scaler:
    """`standard` gives zero mean and unit variance; `minmax` gives the range 0 to 1."""

    kind: str = "standard"

    def fit(self, X: np.ndarray, over_time: bool = False) -> Self:
        """Learn from rows, and with `over_time` from all steps along the third axis alike."""
        require_choice("scaler.kind", self.kind, ("standard", "minmax"))
        if self.kind == "minmax":
            axes = (0, 2) if over_time else 0
            offset = X.min(axes, keepdims=True)
            spread = X.max(axes, keepdims=True) - offset
        else:
            offset, spread = _mean_and_deviation(X, over_time)
        self.offset_ = offset.astype(np.float32)
        self.spread_ = np.where(spread > 0, spread, 1).astype(np.float32)
        return self

    def transform(self, X: np.ndarray) -> np.ndarray:
        """Scale `X` in place, and return it."""
        X -= self.offset_
        X /= self.spread_
        return X


@dataclass
class FixedUnit:
    """Divides by `microvolts`, for weights that were trained on signals in such a unit."""

    microvolts: float = 100

    def fit(self, X: np.ndarray) -> Self:
        """Learn nothing."""
        require_number("scaler.microvolts", self.microvolts, above=0)
        return self

    def transform(self, X: np.ndarray) -> np.ndarray:
        """Scale `X` in place, and return it."""
        X /= self.microvolts
        return X


@dataclass
class ByColumn:
    """Lets one of scikit-learn's scalers, which take flat tables, scale what `Scaler` does."""

    scaler: Any

    def fit(self, X: np.ndarray, over_time: bool = False) -> Self:
        """Learn from rows, and with `over_time` from all steps along the third axis alike."""
        self.over_time_ = over_time
        self.scaler.fit(self._flat(X))
        return self

    def transform(self, X: np.ndarray) -> np.ndarray:
        """Return the scaled rows."""
        scaled = self.scaler.transform(self._flat(X)).astype(np.float32, copy=False)
        if not self.over_time_:
            return scaled.reshape(X.shape)
        return np.moveaxis(scaled.reshape(np.moveaxis(X, 2, 1).shape), 1, 2)

    def _flat(self, X: np.ndarray) -> np.ndarray:
        if self.over_time_:
            return np.moveaxis(X, 2, 1).reshape(len(X) * X.shape[2], -1)
        return X.reshape(len(X), -1)


def _mean_and_deviation(X: np.ndarray, over_time: bool) -> tuple[np.ndarray, np.ndarray]:
    """Read `X` once. Measuring from its first values leaves a constant exactly no deviation."""
    first = (X[:1, :, :1] if over_time else X[:1]).astype(np.float64)
    sums = np.zeros((2, X[0].size))
    step = max(1, _BLOCK_VALUES // max(1, X[0].size))
    for start in range(0, len(X), step):
        shifted = X[start : start + step].astype(np.float64, order="C")
        shifted -= first
        shifted = shifted.reshape(len(shifted), -1)
        sums[0] += np.ones(len(shifted)) @ shifted
        sums[1] += np.einsum("ij,ij->j", shifted, shifted)
    means = sums.reshape(2, 1, *X.shape[1:]) / len(X)
    mean, mean_square = means.mean(axis=3, keepdims=True) if over_time else means
    return first + mean, np.sqrt(np.maximum(mean_square - mean**2, 0))
