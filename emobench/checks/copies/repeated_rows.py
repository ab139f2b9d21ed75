"""Finding single rows of a table of features that are equal, or nearly so, beyond all chance."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from emobench.checks.copies import gaps
from emobench.checks.copies.repeats import REPEAT_COLUMNS

# Viewers of one clip and neighbouring windows are alike too, but not so many times as alike.
_LEAST_RATIO = 8
_MOST_COPIES = 3  # of one row, unless they are exact; a larger crowd is a subject or a clip
_ROUNDING = 2 * np.finfo(np.float32).eps
_N_TREES, _LEAF = 3, 128
_MOST_DISTANCES = 20_000_000


def find_repeated_rows(table: np.ndarray, *groups: np.ndarray) -> pd.DataFrame:
    """Return pairs of rows as repeats.

    Each of `groups` numbers sets of rows that are alike anyway, such as a subject's class.
    """
    rows = np.arange(len(table))
    if table.shape[1] > 1:
        rows = np.flatnonzero(np.ptp(table, axis=1) > 0)  # a constant row stands for a missing one
    pairs = [np.empty((2, 0), int)]
    if len(rows) and (values := gaps.some_columns(table[rows])).size:
        pairs += [rows[own] for own in _pairs(values, [group[rows] for group in groups])]
    a, b = np.unique(np.sort(np.hstack(pairs), axis=0), axis=1)
    return pd.DataFrame({"a": a, "b": b}).reindex(columns=REPEAT_COLUMNS)


def _pairs(values: np.ndarray, groups: list[np.ndarray]) -> Iterator[np.ndarray]:
    codes = pd.factorize(pd.util.hash_pandas_object(pd.DataFrame(values), index=False))[0]
    firsts, counts = np.unique(codes, return_index=True, return_counts=True)[1:]
    distinct, groups = values[firsts], [group[firsts] for group in groups]
    ties = gaps.chance_of_a_tie(distinct)
    copied = counts > 1
    if len(distinct) <= gaps.FEWEST_NEIGHBOURS:
        yield _with_first(codes, firsts, copied & _are_measurements(distinct, ties))
        return

    needed = np.log(len(distinct) / gaps.FALSE_ALARMS)
    forms = list(_forms(distinct, _steps(distinct, ties)))
    if copied.any() and not _are_measurements(distinct, ties):
        copied = _isolated(*forms[0], np.flatnonzero(copied), needed)
    yield _with_first(codes, firsts, copied)
    for points, floors in forms:
        yield from (firsts[own] for own in _near_pairs(points, floors, groups, needed))


def _with_first(codes: np.ndarray, firsts: np.ndarray, copied: np.ndarray) -> np.ndarray:
    later = np.flatnonzero(copied[codes] & (firsts[codes] != np.arange(len(codes))))
    return np.stack([firsts[codes[later]], later])


def _are_measurements(distinct: np.ndarray, ties: np.ndarray) -> bool:
    """Tell whether four columns that do not follow each other hardly ever hold a value twice."""
    measured = distinct[:, ties * len(distinct) < 0.01]
    if measured.shape[1] < 4:
        return False
    ranks = measured[:200].argsort(axis=0).argsort(axis=0)
    return bool(np.linalg.matrix_rank(ranks - ranks.mean(axis=0)) >= 4)


def _steps(distinct: np.ndarray, ties: np.ndarray) -> np.ndarray:
    """Return the resolution of each value. Agreement within it is no evidence."""
    steps = _ROUNDING * np.abs(distinct)
    for column, step, tie in zip(distinct.T, steps.T, ties, strict=True):
        levels = np.unique(column)
        between = np.diff(levels)
        if tie:  # counts and rounded values; ratios of counts are coarser than their levels show
            nearest = np.minimum(np.r_[between, np.inf], np.r_[np.inf, between])
            coarse = min(30 * tie, 0.05) * _spread(column)
            step += np.maximum(nearest[np.searchsorted(levels, column)], coarse)
        else:
            step += between.min()
    return steps


def _spread(values: np.ndarray) -> np.ndarray:
    low, high = np.quantile(values, [0.16, 0.84], axis=0)
    return np.where(high > low, (high - low) / 2, values.std(axis=0)).clip(1e-300)


def _forms(values: np.ndarray, steps: np.ndarray) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """Yield the rows as they are, and without their own offset and size, with least distances."""
    yield _as_points(values, steps)
    if values.shape[1] > 3:
        centred = values - values.mean(axis=1, keepdims=True)
        size = np.linalg.norm(centred, axis=1, keepdims=True).clip(1e-30)
        yield _as_points(centred / size, (steps / size).clip(_ROUNDING, 1))


def _as_points(values: np.ndarray, steps: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    spread = np.maximum(_spread(values), 1e-3 * np.median(steps, axis=0))
    scaled = (values - np.median(values, axis=0)) / spread
    floors = np.linalg.norm(steps / spread / np.hypot(1, scaled), axis=1) / 2
    return np.arcsinh(scaled), floors.clip(1e-6)  # so that no outlier outweighs the other columns


def _isolated(
    points: np.ndarray, floors: np.ndarray, rows: np.ndarray, needed: float
) -> np.ndarray:
    """Mark those of `rows` that are so far from the others that no equal row is to be expected."""
    marked = np.zeros(len(points), bool)
    for some, squares in _against_all(points, rows):
        distances = _nearest(squares, floors[some])
        distances = np.column_stack([floors[some], distances])
        marked[some] = gaps.surprise(distances, points.shape[1]) > needed
    return marked


def _near_pairs(
    points: np.ndarray, floors: np.ndarray, groups: list[np.ndarray], needed: float
) -> Iterator[np.ndarray]:
    sizes = [np.bincount(group)[group] for group in groups]
    for some, squares in _against_all(points, _suspects(points, floors, needed)):
        distances = _nearest(squares, floors[some])
        for close in range(1, _MOST_COPIES + 1):
            sure = _surprise(distances, points.shape[1], close) > needed
            rows = some[sure]
            others = np.argpartition(squares[sure], close - 1, axis=1)[:, :close]
            explained = np.zeros(len(rows), bool)
            for group, size in zip(groups, sizes, strict=True):
                within = (group[others] == group[rows, None]).sum(axis=1)
                explained |= (within > 0) & (within == size[rows] - 1)
            yield np.stack([rows[~explained].repeat(close), others[~explained].ravel()])


def _surprise(distances: np.ndarray, n_columns: int, close: int) -> np.ndarray:
    found = np.zeros(len(distances))
    apart = distances[:, close] >= _LEAST_RATIO * distances[:, close - 1]
    if apart.any():
        found[apart] = gaps.surprise(distances[apart], n_columns, close)
    return found


def _suspects(points: np.ndarray, floors: np.ndarray, needed: float) -> np.ndarray:
    """Find rows with a close neighbour among those near them, which keeps the cost linear."""
    rng, suspect = np.random.default_rng(0), np.zeros(len(points), bool)
    for _ in range(_N_TREES if len(points) > _LEAF else 1):
        leaves = [np.arange(len(points))]
        while len(leaves[0]) > _LEAF:
            along = points @ rng.normal(size=points.shape[1])
            ordered = [leaf[along[leaf].argsort()] for leaf in leaves]
            leaves = [half for leaf in ordered for half in np.array_split(leaf, 2)]
        for leaf in leaves:
            own = points[leaf]
            squares = _squares(own, np.square(own).sum(axis=1), np.arange(len(leaf)))
            distances = _nearest(squares, floors[leaf])
            for close in range(1, _MOST_COPIES + 1):
                suspect[leaf] |= _surprise(distances, points.shape[1], close) > needed / 3
    return np.flatnonzero(suspect)


def _against_all(points: np.ndarray, rows: np.ndarray) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """Yield rows with their squared distances to all. Of very many, a sample has to do."""
    rows = np.random.default_rng(0).permutation(rows)[: max(_MOST_DISTANCES // len(points), 500)]
    norms = np.square(points).sum(axis=1)
    for start in range(0, len(rows), 100):
        some = rows[start : start + 100]
        yield some, _squares(points, norms, some)


def _squares(points: np.ndarray, norms: np.ndarray, rows: np.ndarray) -> np.ndarray:
    squares = (-2 * points[rows]) @ points.T
    squares += norms
    squares += norms[rows, None]
    squares[np.arange(len(rows)), rows] = np.inf
    return squares


def _nearest(squares: np.ndarray, floors: np.ndarray) -> np.ndarray:
    nearest = gaps.smallest(squares, min(gaps.N_NEIGHBOURS, squares.shape[1] - 1))
    return np.sqrt(np.maximum(nearest, np.square(floors)[:, None]))
