"""Choosing columns with a swarm (Byreddy and Revanna 2025)."""

from collections.abc import Callable, Sequence
from typing import Self

import numpy as np

from emobench.errors import require_number
from emobench.selectors.base import Folds, Selector, Splitter
from emobench.selectors.discriminant import DiscriminantScorer, inner_folds
from emobench.selectors.least_squares import RidgeScorer
from emobench.selectors.ranking import as_table, best, require_k
from emobench.selectors.swarm import Algorithm, Swarm


class SwarmSelector(Selector):
    """Minimises a linear discriminant's inner error plus `size_penalty` times the share kept.

    A particle has a coordinate for each column. It keeps those above `threshold`, or with `k`
    the `k` highest. For regression the error is a ridge's mean absolute one, as a share of the
    ratings' mean distance from their mean.
    """

    picks = "columns"

    def __init__(
        self,
        algorithm: Algorithm,
        inertia: float | Sequence[float] = 1.0,
        crossover: bool = False,
        n_particles: int = 30,
        n_iterations: int = 100,
        k: int | None = None,
        threshold: float = 0.5,
        size_penalty: float = 0.01,
        n_folds: int = 3,
        random_state: int | None = None,
    ) -> None:
        self.algorithm = algorithm
        self.inertia = inertia
        self.crossover = crossover
        self.n_particles = n_particles
        self.n_iterations = n_iterations
        self.k = k
        self.threshold = threshold
        self.size_penalty = size_penalty
        self.n_folds = n_folds
        self.random_state = random_state

    def fit(
        self, X: np.ndarray, y: np.ndarray, *, split: Splitter, task: str = "classification"
    ) -> Self:
        table = as_table(X).reshape(len(X), -1)
        n_columns = table.shape[1]
        if self.k is not None:
            require_k(self.k, n_columns, "columns")
        require_number("selector.threshold", self.threshold, above=0, below=1)
        require_number("selector.size_penalty", self.size_penalty, least=0)
        error = _error_of(table, y, inner_folds(split, self.n_folds), task)

        def fitness(positions: np.ndarray) -> np.ndarray:
            masks = self._masks(positions)
            return error(masks) + self.size_penalty * masks.mean(axis=1)

        box = np.zeros(n_columns), np.ones(n_columns)
        rng = np.random.default_rng(self.random_state)
        swarm = Swarm(fitness, box, self.n_particles, self.inertia, rng)
        history = swarm.minimise(self.algorithm, self.n_iterations, self.crossover)
        self.curves_ = {"best_fitness": history}
        self.n_evaluations_ = swarm.n_evaluations
        self.support_ = self._masks(swarm.best_position).reshape(X.shape[1], -1)
        return self

    def _masks(self, positions: np.ndarray) -> np.ndarray:
        if self.k is not None:
            return best(positions, self.k)
        return (positions > self.threshold) | best(positions, 1)  # never an empty set


def _error_of(
    table: np.ndarray, y: np.ndarray, folds: Folds, task: str
) -> Callable[[np.ndarray], np.ndarray]:
    if task == "classification":
        accuracy = DiscriminantScorer(table, y, folds)
        return lambda masks: 1 - accuracy(masks)
    merit, of_a_guess = RidgeScorer(table, y, folds), np.abs(y - y.mean()).mean()
    return lambda masks: -merit(masks) / of_a_guess
