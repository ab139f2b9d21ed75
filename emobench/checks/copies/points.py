"""A table's rows as points, between which a small distance is evidence of a copy."""

from dataclasses import dataclass

import numpy as np

from emobench.checks.copies import gaps

_ROUNDING = 2 * np.finfo(np.float32).eps


@dataclass(frozen=True)
class Points:
    """Distinct rows, with what limits the evidence that each can give."""

    places: np.ndarray
    floors: np.ndarray  # distances below these are hidden by the values' resolution
    dimensions: np.ndarray

    def __len__(self) -> int:
        return len(self.places)

    def squares(self, rows: np.ndarray, among: np.ndarray) -> np.ndarray:
        """Return squared distances. No row is its own neighbour."""
        own, others = self.places[rows], self.places[among]
        squares = (-2 * own) @ others.T
        squares += np.square(others).sum(axis=1)
        squares += np.square(own).sum(axis=1, keepdims=True)
        squares[rows[:, None] == among] = np.inf
        return squares

    def nearest(self, rows: np.ndarray, squares: np.ndarray) -> np.ndarray:
        """Return the distances to the nearest neighbours, in order."""
        nearest = gaps.smallest(squares, min(gaps.N_NEIGHBOURS, squares.shape[1] - 1))
        return np.sqrt(np.maximum(nearest, np.square(self.floors[rows, None])))


def forms_of(distinct: np.ndarray, ties: np.ndarray) -> list[Points]:
    """Return the rows as they are, and without their own offset and size."""
    steps, shares = _resolution(distinct, ties)
    dimensions = (1 - shares).sum(axis=1)  # a value that most rows hold, such as 0, tells little
    forms = [_as_points(distinct, steps, dimensions)]
    if distinct.shape[1] > 3:
        # By the smaller values, or all rows with an outlier in one column would look the same.
        centred = distinct - np.median(distinct, axis=1, keepdims=True)
        ordered = np.sort(np.abs(centred), axis=1)
        size = ordered[:, : -(distinct.shape[1] // 4)].mean(axis=1, keepdims=True)
        size = np.where(size > 0, size, ordered[:, -1:]).clip(1e-30)
        steps = (steps / size).clip(_ROUNDING)
        n_values = 1 + np.count_nonzero(np.diff(np.sort(distinct, axis=1)), axis=1)
        left = (np.minimum(dimensions, n_values) - 2).clip(0.1)
        forms.append(_as_points(centred / size, steps, left))
    return forms


def _resolution(distinct: np.ndarray, ties: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return for each value the step within which it is known, and the share of rows with it."""
    steps, shares = _ROUNDING * np.abs(distinct), np.zeros(distinct.shape)
    for column, step, share, tie in zip(distinct.T, steps.T, shares.T, ties, strict=True):
        if not tie:
            step += np.diff(np.sort(column)).min()
            continue
        levels, level, counts = np.unique(column, return_inverse=True, return_counts=True)
        between = np.diff(levels)
        nearest = np.minimum(np.r_[between, np.inf], np.r_[np.inf, between])
        # Ratios of counts are coarser than their many levels suggest, which their ties give away.
        step += np.maximum(nearest[level], min(30 * tie, 0.05) * _spread(column))
        share += counts[level] / len(column)
    return steps, shares


def _spread(values: np.ndarray) -> np.ndarray:
    low, high = np.quantile(values, [0.16, 0.84], axis=0)
    return np.where(high > low, (high - low) / 2, values.std(axis=0))


def _as_points(values: np.ndarray, steps: np.ndarray, dimensions: np.ndarray) -> Points:
    sample = slice(None, None, len(values) // 2000 + 1)
    spread = _spread(values[sample])
    spread = np.where(spread > 0, spread, values.std(axis=0))
    spread = np.maximum(spread, np.median(steps[sample], axis=0))
    scaled = (values - np.median(values[sample], axis=0)) / spread
    floors = np.linalg.norm(steps / spread / np.sqrt(1 + np.square(scaled)), axis=1) / 2
    # The arcsinh keeps an outlier from outweighing the other columns.
    return Points(np.arcsinh(scaled), floors.clip(1e-6), dimensions)
