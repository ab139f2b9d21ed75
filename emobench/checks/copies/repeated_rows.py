"""Finding single rows of a table of features that are equal, or nearly so, beyond all chance."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from emobench.checks.copies import gaps
from emobench.checks.copies.points import Points, forms_of
from emobench.checks.copies.repeats import REPEAT_COLUMNS

# Viewers of one clip and neighbouring windows are alike too, but not so many times as alike.
_LEAST_RATIO = 8  # for each copy of a row, as a crowd is more likely to be viewers
_MOST_COPIES = 3  # of one row, unless they are exact; a larger crowd is a subject or a clip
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

    forms = forms_of(distinct, ties)
    needed = np.log(len(distinct) * len(forms) * _MOST_COPIES / gaps.FALSE_ALARMS)  # over all tests
    if copied.any() and not _are_measurements(distinct, ties):
        copied = _isolated(forms[0], np.flatnonzero(copied), needed)
    yield _with_first(codes, firsts, copied)
    for form in forms:
        yield from (firsts[own] for own in _near_pairs(form, groups, needed))


def _with_first(codes: np.ndarray, firsts: np.ndarray, copied: np.ndarray) -> np.ndarray:
    later = np.flatnonzero(copied[codes] & (firsts[codes] != np.arange(len(codes))))
    return np.stack([firsts[codes[later]], later])


def _are_measurements(distinct: np.ndarray, ties: np.ndarray) -> bool:
    """Tell whether four columns that do not follow each other hardly ever hold a value twice."""
    measured = distinct[:, ties * len(distinct) < 0.01]
    if min(measured.shape) < 4:
        return False
    ranks = measured[:200].argsort(axis=0).argsort(axis=0)
    return bool(np.linalg.matrix_rank(ranks - ranks.mean(axis=0)) >= min(4, len(ranks) - 1))


def _isolated(points: Points, rows: np.ndarray, needed: float) -> np.ndarray:
    """Mark those of `rows` that are so far from the others that no equal row is to be expected."""
    marked = np.zeros(len(points), bool)
    for some, squares in _against_all(points, rows):
        distances = np.column_stack([points.floors[some], points.nearest(some, squares)])
        marked[some] = gaps.surprise(distances, points.dimensions[some]) > needed
    return marked


def _near_pairs(points: Points, groups: list[np.ndarray], needed: float) -> Iterator[np.ndarray]:
    sizes = [np.bincount(group)[group] for group in groups]
    for some, squares in _against_all(points, _suspects(points, needed)):
        for close, surprise in _surprises(points, some, squares):
            sure = surprise > needed
            rows = some[sure]
            others = np.argpartition(squares[sure], close - 1, axis=1)[:, :close]
            explained = np.zeros(len(rows), bool)
            for group, size in zip(groups, sizes, strict=True):
                within = (group[others] == group[rows, None]).sum(axis=1)
                explained |= (within > 0) & (within == size[rows] - 1)
            yield np.stack([rows[~explained].repeat(close), others[~explained].ravel()])


def _surprises(
    points: Points, rows: np.ndarray, squares: np.ndarray
) -> Iterator[tuple[int, np.ndarray]]:
    """Yield numbers of copies, each with the evidence that these rows have so many."""
    distances = points.nearest(rows, squares)
    for close in range(1, _MOST_COPIES + 1):
        apart = distances[:, close] >= _LEAST_RATIO * close * distances[:, close - 1]
        if apart.any():
            yield (
                close,
                np.where(apart, gaps.surprise(distances, points.dimensions[rows], close), 0),
            )


def _suspects(points: Points, needed: float) -> np.ndarray:
    """Find rows with a close neighbour among those near them, which keeps the cost linear."""
    rng, suspect = np.random.default_rng(0), np.zeros(len(points), bool)
    for _ in range(_N_TREES if len(points) > _LEAF else 1):
        leaves = [np.arange(len(points))]
        while len(leaves[0]) > _LEAF:
            along = points.places @ rng.normal(size=points.places.shape[1])
            ordered = [leaf[along[leaf].argsort()] for leaf in leaves]
            leaves = [half for leaf in ordered for half in np.array_split(leaf, 2)]
        for leaf in leaves:
            for _, surprise in _surprises(points, leaf, points.squares(leaf, leaf)):
                suspect[leaf] |= surprise > needed / 3
    return np.flatnonzero(suspect)


def _against_all(points: Points, rows: np.ndarray) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """Yield rows with their squared distances to all. Of very many, a sample has to do."""
    rows = np.random.default_rng(0).permutation(rows)[: max(_MOST_DISTANCES // len(points), 500)]
    for start in range(0, len(rows), 100):
        some = rows[start : start + 100]
        yield some, points.squares(some, np.arange(len(points)))
