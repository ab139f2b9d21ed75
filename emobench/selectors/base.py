"""What every selector provides, and what the fold offers to it."""

from collections.abc import Callable
from typing import ClassVar, Literal, Protocol

import numpy as np
from sklearn.base import BaseEstimator

from emobench.features.base import Layout

Folds = list[tuple[np.ndarray, np.ndarray]]
Splitter = Callable[[int], Folds]


class MethodScorer(Protocol):
    """Scores the run's own encoder and model on some channels or columns."""

    def __call__(self, support: np.ndarray, folds: Folds, metric: str = ...) -> float: ...


class Selector(BaseEstimator):
    """Chooses whole channels, or single columns, from scaled features in their own layout.

    `fit(X, y)` sets `support_`: a mask of shape (channels,) or (channels, values). Labels are
    integers, or for regression the ratings; `tasks = ("classification",)` refuses those. By naming
    them as keyword arguments, `fit` may also ask the fold for:

    - `channels`, `names`: the names along the channel axis and the last axis;
    - `index`: subject, session, trial, stimulus, window, start and tag of each row;
    - `split(n_folds)`: inner folds as positions in `X`, which keep the protocol's unit whole
      (`split(1)` is one validation split);
    - `score_method(support, folds)`: the balanced accuracy of the run's own encoder and model,
      or with `metric="accuracy"` their plain accuracy; for regression, minus their `mae` or `rmse`;
    - `task`: `classification` or `regression`.

    A `random_state` left at None is set from the run's seed. If `fit` sets `curves_`, a mapping
    from names to lists of numbers, they are stored with the fold.
    """

    accepts: ClassVar[tuple[Layout, ...]] = ("table", "sequence")
    picks: ClassVar[Literal["channels", "columns"]] = "channels"

    support_: np.ndarray

    def get_support(self) -> np.ndarray:
        """Return the mask of what was kept."""
        return self.support_

    def transform(self, X: np.ndarray) -> np.ndarray:
        """Keep the chosen channels, or the chosen columns along one last axis."""
        if self.support_.ndim == 1:
            return X[:, self.support_]
        return np.moveaxis(X, 1, -2)[..., self.support_]
