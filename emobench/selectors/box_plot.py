"""Choosing by box plots, as George et al. (2019) did by eye."""

from collections.abc import Sequence
from itertools import combinations
from typing import Self

import numpy as np

from emobench.errors import require_choice
from emobench.selectors.base import Selector
from emobench.selectors.ranking import as_table, best, require_k

_MOST_BOXES = 24


class BoxPlot(Selector):
    """Keeps the `k` statistics, or columns, whose classes' interquartile boxes overlap least.

    A statistic is what follows the last dot of a name, over all bands and channels. `scores_` maps
    each candidate to its separation, best first. `boxes_` maps the best ones to
    {class: [low whisker, first quartile, median, third quartile, high whisker]}.
    """

    picks = "columns"
    tasks = ("classification",)

    def __init__(self, k: int = 3, by: str = "statistic") -> None:
        self.k = k
        self.by = by

    def fit(
        self, X: np.ndarray, y: np.ndarray, *, channels: Sequence[str], names: Sequence[str]
    ) -> Self:
        require_choice("selector.by", self.by, ("statistic", "column"))
        columns = [f"{channel}.{name}" for channel in channels for name in names]
        if self.by == "statistic":
            columns = [column.rpartition(".")[2] for column in columns]
        candidates, owner = np.unique(columns, return_inverse=True)
        require_k(self.k, len(candidates), f"{self.by}s")

        table = as_table(X).reshape(len(X), -1)
        classes = {int(label): table[y == label] for label in np.unique(y)}
        scores = np.bincount(owner, _separation(list(classes.values()))) / np.bincount(owner)
        ranked = np.argsort(-scores, kind="stable")
        self.support_ = best(scores, self.k)[owner].reshape(len(channels), len(names))
        self.scores_ = {str(candidates[place]): float(scores[place]) for place in ranked}
        self.boxes_ = {
            str(candidates[place]): {
                label: _box(rows[:, owner == place]) for label, rows in classes.items()
            }
            for place in ranked[:_MOST_BOXES]
        }
        return self


def _separation(classes: list[np.ndarray]) -> np.ndarray:
    """Return the gap between two boxes over their joint span, averaged over pairs of classes.

    It runs from -1 for equal boxes, through 0 where they touch, to 1.
    """
    shares = []
    for pair in combinations([np.percentile(rows, [25, 75], axis=0) for rows in classes], 2):
        lows, highs = np.stack(pair, axis=1)
        gap, span = lows.max(axis=0) - highs.min(axis=0), highs.max(axis=0) - lows.min(axis=0)
        shares.append(np.divide(gap, span, out=np.full_like(gap, -1), where=span > 0))
    return np.mean(shares, axis=0)


def _box(values: np.ndarray) -> list[float]:
    """Tukey's whiskers reach the furthest values within 1.5 box heights of the box."""
    low, median, high = np.percentile(values, [25, 50, 75])
    reach = 1.5 * (high - low)
    inside = values[(values >= low - reach) & (values <= high + reach)]
    ends = inside.min(initial=low), inside.max(initial=high)
    return [float(value) for value in (ends[0], low, median, high, ends[1])]
