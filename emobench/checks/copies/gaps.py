"""How unlikely it is that a row lies so much closer to one neighbour than to all the others.

Among rows drawn independently, let d(j) be the distance to the j-th neighbour. The gaps
j * log(d(j + 1) / d(j)) are then independent and exponential, at a rate that is the number of
dimensions that the rows fill there. Comparing one gap with the later ones cancels that rate, so
the test needs to know neither the distribution nor how the columns depend on each other.
"""

import numpy as np

FALSE_ALARMS = 1e-3  # that each search may be expected to raise in a whole table
N_NEIGHBOURS = 48
FEWEST_NEIGHBOURS = 9

_MOST_COLUMNS = 64
_LOOKS = 4  # what trying every number of later gaps is worth in separate tests


def surprise(distances: np.ndarray, dimensions: np.ndarray, close: int = 1) -> np.ndarray:
    """Return minus the log of the chance of the gap after the first `close` sorted distances.

    `dimensions` are the most in which each row can differ from its neighbours.
    """
    gaps = np.diff(np.log(distances), axis=1) * np.arange(1, distances.shape[1])
    counts = np.arange(1, gaps.shape[1] - close + 1)
    # Rows on a grid have equal distances, as if they filled more dimensions than there are.
    later = np.maximum(gaps[:, close:].cumsum(axis=1), counts / dimensions[:, None])
    each = counts * np.log1p(gaps[:, [close - 1]] / later)
    # A few later gaps may be small by chance. Many may reach into another subject's rows.
    return each[:, FEWEST_NEIGHBOURS - 5 :].max(axis=1) - np.log(_LOOKS)


def smallest(values: np.ndarray, count: int) -> np.ndarray:
    """Return the smallest values of each row in order."""
    return np.sort(np.partition(values, count - 1, axis=1)[:, :count], axis=1)


def some_columns(table: np.ndarray) -> np.ndarray:
    """Return as many of the columns that vary as it takes to recognise a row."""
    varying = np.flatnonzero(np.ptp(table, axis=0) > 0)
    places = np.linspace(0, len(varying) - 1, min(len(varying), _MOST_COLUMNS))
    return table[:, varying[places.round().astype(int)]].astype(float)


def chance_of_a_tie(table: np.ndarray) -> np.ndarray:
    """Return for each column the share of the pairs of rows that are equal in it."""
    counts = [np.unique(column, return_counts=True)[1] for column in table.T]
    return np.array([own @ (own - 1) for own in counts]) / (len(table) * (len(table) - 1))
