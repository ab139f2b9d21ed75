"""Selectors that score sets of channels on inner folds."""

from collections.abc import Callable
from typing import Self

import numpy as np

from emobench.errors import require_choice
from emobench.selectors.base import MethodScorer, Selector, Splitter
from emobench.selectors.discriminant import DiscriminantScorer, inner_folds
from emobench.selectors.least_squares import RidgeScorer
from emobench.selectors.ranking import as_table, best, require_k
from emobench.tasks.base import INNER_ERRORS
from emobench.tasks.classification import INNER_SCORES

ChannelScorer = Callable[[np.ndarray], np.ndarray]  # (sets, channels) masks to their scores


class Wrapper(Selector):
    """Goes by `metric`. An error counts negatively, so that a higher score is always better."""

    scorer: str
    n_folds: int
    metric: str

    def _channel_scorer(
        self, X: np.ndarray, y: np.ndarray, split: Splitter, score_method: MethodScorer
    ) -> ChannelScorer:
        require_choice("selector.scorer", self.scorer, ("fast", "method"))
        require_choice("selector.metric", self.metric, [*INNER_SCORES, *INNER_ERRORS])
        folds = inner_folds(split, self.n_folds)
        if self.scorer == "method":
            return lambda masks: np.array(
                [score_method(mask, folds, self.metric) for mask in masks]
            )
        scorer = RidgeScorer if self.metric in INNER_ERRORS else DiscriminantScorer
        score = scorer(as_table(X).reshape(len(X), -1), y, folds, self.metric)
        return lambda masks: score(masks.repeat(X.shape[-1], axis=1))


class BestSingle(Wrapper):
    """Keeps the `k` channels that score best alone."""

    def __init__(
        self, k: int = 10, scorer: str = "fast", n_folds: int = 3, metric: str = "balanced_accuracy"
    ) -> None:
        self.k = k
        self.scorer = scorer
        self.n_folds = n_folds
        self.metric = metric

    def fit(
        self, X: np.ndarray, y: np.ndarray, *, split: Splitter, score_method: MethodScorer
    ) -> Self:
        require_k(self.k, X.shape[1], "channels")
        score = self._channel_scorer(X, y, split, score_method)
        self.scores_ = score(np.eye(X.shape[1], dtype=bool))
        self.support_ = best(self.scores_, self.k)
        return self


class BackwardElimination(Wrapper):
    """Drops, pass by pass, all channels whose absence does not lower the score (Vafaei 2023).

    Without `k` it ends when no channel can be spared. With `k` it ends at exactly that many.
    """

    def __init__(
        self,
        k: int | None = None,
        scorer: str = "fast",
        n_folds: int = 3,
        metric: str = "balanced_accuracy",
    ) -> None:
        self.k = k
        self.scorer = scorer
        self.n_folds = n_folds
        self.metric = metric

    def fit(
        self, X: np.ndarray, y: np.ndarray, *, split: Splitter, score_method: MethodScorer
    ) -> Self:
        if self.k is not None:
            require_k(self.k, X.shape[1], "channels")
        score = self._channel_scorer(X, y, split, score_method)
        self.support_ = np.ones(X.shape[1], bool)
        self.curves_: dict[str, list[float]] = {"channels_left": [], "score": []}
        while True:
            current = float(score(self.support_[None])[0])
            self.curves_["channels_left"].append(int(self.support_.sum()))
            self.curves_["score"].append(current)
            spare = self._spare(score, current)
            if not len(spare):
                return self
            self.support_[spare] = False

    def _spare(self, score: ChannelScorer, current: float) -> np.ndarray:
        """Return the channels that this pass drops."""
        kept = np.flatnonzero(self.support_)
        room = len(kept) - (self.k or 1)
        if room == 0:
            return kept[:0]
        singles = np.eye(len(self.support_), dtype=bool)[kept]
        without = score(self.support_ & ~singles)
        unmissed = without >= current
        if unmissed.sum() > room:
            # Channels that repeat each other all look spare, so those best alone are held back.
            return kept[unmissed][best(-score(singles[unmissed]), room)]
        if self.k is not None and not unmissed.any():
            return kept[best(without, 1)]
        return kept[unmissed]
