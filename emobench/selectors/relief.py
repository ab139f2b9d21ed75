"""ReliefF, and the channel selector of Farokhah et al. (2023) that is built on it."""

from typing import Self

import numpy as np
import pandas as pd

from emobench.errors import EmobenchError, require_choice, require_number
from emobench.features.compiled import compiled
from emobench.selectors.base import Selector
from emobench.selectors.ranking import as_table, best, require_k

_BLOCK_ROWS = 64  # rows whose distances are held at once; they stay in the processor's cache


class PRRelief(Selector):
    """Keeps the `k` channels whose values have the highest mean ReliefF weight over trials."""

    tasks = ("classification",)

    def __init__(
        self,
        k: int = 10,
        n_neighbors: int = 10,
        trials: str = "all",
        n_random: int = 18,
        random_state: int | None = None,
    ) -> None:
        self.k = k
        self.n_neighbors = n_neighbors
        self.trials = trials
        self.n_random = n_random
        self.random_state = random_state

    def fit(self, X: np.ndarray, y: np.ndarray, *, index: pd.DataFrame) -> Self:
        require_k(self.k, X.shape[1], "channels")
        require_number("selector.n_neighbors", self.n_neighbors, least=1, whole=True)
        used = self._used(index)
        if len(np.unique(y[used])) < 2:
            raise EmobenchError(
                f"selector.trials={self.trials} leaves trials of one class only, and ReliefF "
                "needs two. Use more trials."
            )
        keys = [index[key].to_numpy()[used] for key in ("subject", "session", "trial")]
        rows = pd.DataFrame(as_table(X).reshape(len(X), -1)[used])
        trials = rows.groupby([*keys, y[used]], sort=False).mean()
        labels = trials.index.get_level_values(-1).to_numpy()
        weights = relieff(trials.to_numpy(), labels, self.n_neighbors)
        self.scores_ = weights.reshape(X.shape[1], -1).mean(axis=1)
        self.support_ = best(self.scores_, self.k)
        return self

    def _used(self, index: pd.DataFrame) -> np.ndarray:
        """Mask the rows of the trials that `trials` asks for."""
        require_choice("selector.trials", self.trials, ("all", "random", "tagged"))
        if self.trials == "all":
            return np.ones(len(index), bool)
        if self.trials == "tagged":
            tagged = index["tag"].to_numpy(str, na_value="") != ""
            if not tagged.any():
                raise EmobenchError(
                    "selector.trials=tagged finds no trial with a tag. DEAP's tags come from its "
                    "video_list file; for other data use selector.trials=all or random."
                )
            return tagged
        require_number("selector.n_random", self.n_random, least=1, whole=True)
        named = index["stimulus"].to_numpy(str, na_value="")
        stimuli = np.where(named != "", named, index["trial"].to_numpy(str))
        known = np.unique(stimuli)
        if self.n_random > len(known):
            raise EmobenchError(
                f"selector.n_random={self.n_random} asks for more stimuli than the {len(known)} "
                "in the training rows. Lower it, or use selector.trials=all."
            )
        rng = np.random.default_rng(self.random_state)
        return np.isin(stimuli, rng.choice(known, self.n_random, replace=False))


def relieff(X: np.ndarray, y: np.ndarray, n_neighbors: int) -> np.ndarray:
    """Weigh each column by how much more it differs to near misses than to near hits.

    This is Kononenko's (1994) form: Manhattan distance over columns scaled to their range, and
    each other class's misses weighted by its share of rows. A small class gives all it has.
    """
    span = np.ptp(X, axis=0)
    scaled = ((X - X.min(axis=0)) / np.where(span > 0, span, 1)).astype(np.float32)
    classes = [np.ascontiguousarray(scaled[y == label]) for label in np.unique(y)]
    weights = np.zeros(X.shape[1])
    for own in classes:
        for other in classes:
            if other is not own:
                share = len(other) / (len(X) - len(own))
                weights += share * _differences(own, other, min(n_neighbors, len(other)))
            elif n_hits := min(n_neighbors, len(own) - 1):
                # A row is its own nearest hit, and adds nothing to the sum.
                weights -= _differences(own, own, n_hits + 1) * (n_hits + 1) / n_hits
    return weights / len(X)


def _differences(rows: np.ndarray, candidates: np.ndarray, n_nearest: int) -> np.ndarray:
    """Sum, over the rows, the mean absolute difference to their nearest candidates."""
    total = np.zeros(rows.shape[1])
    for start in range(0, len(rows), _BLOCK_ROWS):
        block = rows[start : start + _BLOCK_ROWS]
        nearest = _manhattan(block, candidates).argpartition(n_nearest - 1)[:, :n_nearest]
        total += np.abs(candidates[nearest] - block[:, None]).sum(axis=(0, 1))
    return total / n_nearest


@compiled
def _manhattan(rows: np.ndarray, candidates: np.ndarray) -> np.ndarray:
    distances = np.empty((len(rows), len(candidates)), np.float32)
    for j in range(len(candidates)):
        for i in range(len(rows)):
            distance = np.float32(0)
            for column in range(rows.shape[1]):
                distance += abs(rows[i, column] - candidates[j, column])
            distances[i, j] = distance
    return distances
