"""Finding rows of a table of features that are equal, or nearly so, beyond all chance."""

import numpy as np
import pandas as pd

from emobench.checks.copies.repeats import REPEAT_COLUMNS, neighbours

_MOST_COLUMNS = 64
_WIDEST = 0.05  # of a column's spread, by which a copy may differ
_FALSE_ALARMS = 1e-3  # that are to be expected in a whole table


def find_repeated_rows(table: np.ndarray, cells: np.ndarray) -> pd.DataFrame:
    """Return pairs of rows as repeats. A cell, such as a subject's class, has alike rows."""
    rows = np.flatnonzero(np.ptp(table, axis=1) > 0)  # a constant row stands for a missing one
    values = table[rows][:, :: -(-table.shape[1] // _MOST_COLUMNS)].astype(float)
    centred = values - values.mean(axis=1, keepdims=True)
    rescaled = centred / np.linalg.norm(centred, axis=1, keepdims=True).clip(1e-300)
    pairs = np.hstack([_near_pairs(form, cells[rows]) for form in (values, rescaled)])
    a, b = rows[np.unique(np.sort(pairs, axis=0), axis=1)]
    return pd.DataFrame({"a": a, "b": b}).reindex(columns=REPEAT_COLUMNS)


def _near_pairs(values: np.ndarray, cells: np.ndarray) -> np.ndarray:
    none = np.empty((2, 0), int)
    distinct = pd.DataFrame(values).drop_duplicates()
    if len(distinct) < 4:
        return none
    within = distinct - distinct.groupby(cells[distinct.index]).transform("mean")
    deviations = (within if within.to_numpy().any() else distinct - distinct.mean()).to_numpy()
    # Counts and codes are equal by chance, so only columns of measurements are evidence.
    measured = (distinct.nunique().to_numpy() > 0.8 * len(distinct)) & (deviations.std(axis=0) > 0)
    if not measured.any():
        return none
    spread = deviations[:, measured].std(axis=0)
    scaled = deviations[:, measured] / spread
    n_dimensions = np.sum(np.linalg.eigvalsh(scaled.T @ scaled / len(scaled)) > 0.05)
    reach = min(_WIDEST, (_FALSE_ALARMS / len(values) ** 2) ** (1 / n_dimensions))
    points = values[:, measured] / spread
    if reach < np.finfo(np.float32).eps * np.median(np.abs(points)):
        return none  # too few dimensions to tell a copy from a coincidence

    # Rows that agree in ten signs are compared with their neighbours along one more direction.
    sides = (points - points.mean(axis=0)) @ np.random.default_rng(0).normal(size=(len(spread), 11))
    keys = (sides[:, 1:] > 0) @ 2 ** np.arange(10)
    found = [
        np.stack([a, b])[:, np.abs(points[a] - points[b]).max(axis=1) <= reach]
        for a, b in neighbours(keys, sides[:, 0])
    ]
    return np.hstack(found)
