"""Finding subjects of a table of features whose rows repeat each other's, however roughly.

No one row proves that. The evidence is that row after row has a single close partner, always in
the same other subject. A response to a clip gives a row a partner in every viewer instead.
"""

import numpy as np
import pandas as pd
from scipy.special import bdtrc, ndtri

from emobench.checks.copies import gaps
from emobench.checks.copies.repeats import REPEAT_COLUMNS

_FEWEST_ROWS, _FEWEST_COLUMNS = 8, 3
_PROBES = (12, 48)  # rows of each subject that are looked up among all the others
_MOST_DISTANCES = 20_000_000
_BY_CHANCE = 0.05  # that one row's partner stands out so far
_LEAST_CORRELATION = 0.7  # partners share half of their variance
# How much farther the next row must be, where other subjects share nothing and where they may.
_RATIO, _RATIO_IN_A_CROWD = 1.25, 4
_CROWD = 0.9  # third subjects share something if they are so much nearer to a row than by chance


def find_twins(table: np.ndarray, subjects: np.ndarray, witnessed: np.ndarray) -> pd.DataFrame:
    """Return pairs of rows as repeats. `witnessed` marks rows whose clip has a third viewer."""
    rows = np.flatnonzero(np.ptp(table, axis=1) > 0)
    rows = rows[np.bincount(subjects[rows])[subjects[rows]] >= _FEWEST_ROWS]
    rows = rows[np.argsort(subjects[rows], kind="stable")]
    pairs = [np.empty((2, 0), int)]
    if len(np.unique(subjects[rows])) > 1:
        values = gaps.some_columns(table[rows])
        values = values[:, gaps.chance_of_a_tie(values) < 0.1]
        if values.shape[1] >= _FEWEST_COLUMNS:
            search = _Search(values, pd.factorize(subjects[rows])[0], witnessed[rows])
            pairs += [rows[search.partners(*own)] for own in search.twins()]
    a, b = np.unique(np.sort(np.hstack(pairs), axis=0), axis=1)
    return pd.DataFrame({"a": a, "b": b}).reindex(columns=REPEAT_COLUMNS)


class _Search:
    """Rows in the order of their subjects, as directions from each subject's own centre."""

    def __init__(self, values: np.ndarray, subjects: np.ndarray, witnessed: np.ndarray) -> None:
        self.subjects, self.witnessed = subjects, witnessed
        sizes = np.bincount(subjects)
        self.rows = np.split(np.arange(len(subjects)), sizes.cumsum()[:-1])
        # Ranks within a subject are free of fingerprints, outliers, units and logarithms.
        ranks = pd.DataFrame(values).groupby(subjects).rank().to_numpy()
        scores = ndtri((ranks - 0.5) / sizes[subjects, None])
        # What moves many columns at once, such as a blink, would make any two rows alike.
        power, axes = np.linalg.eigh(scores.T @ scores / len(scores))
        points = scores @ (axes / np.sqrt(power + 0.1))
        lengths = np.linalg.norm(points, axis=1, keepdims=True).clip(1e-9)
        self.points = (points / lengths).astype(np.float32)
        self.floors = np.maximum(1.5 / sizes, 2e-3)  # half a rank

    def twins(self) -> list[tuple[int, int]]:
        """Return the pairs of subjects."""
        n_probes = np.clip(_MOST_DISTANCES // (len(self.points) * len(self.rows)), *_PROBES)
        rng, found = np.random.default_rng(0), set()
        for subject, own in enumerate(self.rows):
            probes = rng.permutation(own)[:n_probes]
            for other, hits in self._hits(subject, probes).items():
                if bdtrc(hits - 1, len(probes), _BY_CHANCE) < gaps.FALSE_ALARMS / len(self.rows):
                    found.add((min(subject, other), max(subject, other)))
        return sorted(found)

    def partners(self, first: int, second: int) -> np.ndarray:
        """Return the rows of two twins that are each other's nearest."""
        a, b = self.rows[first], self.rows[second]
        (forth, alike), (back, _) = self._best(a, b), self._best(b, a)
        mutual = (back[forth] == np.arange(len(a))) & (alike >= _LEAST_CORRELATION)
        return np.stack([a[mutual], b[forth[mutual]]])

    def _best(self, rows: np.ndarray, among: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        others, parts = self.points[among], np.array_split(rows, len(rows) // 500 + 1)
        best = np.concatenate([(self.points[part] @ others.T).argmax(axis=1) for part in parts])
        return best, (self.points[rows] * others[best]).sum(axis=1)

    def _hits(self, subject: int, probes: np.ndarray) -> dict[int, int]:
        """Count, for other subjects, the rows whose only close partner is theirs."""
        own = self.rows[subject]
        n_neighbours = min(gaps.N_NEIGHBOURS, len(self.points) - len(own))
        if n_neighbours < gaps.FEWEST_NEIGHBOURS:
            return {}
        alike = self.points[probes] @ self.points.T
        alike[:, own] = -1
        best = alike.argmax(axis=1)
        close = alike[np.arange(len(probes)), best] >= _LEAST_CORRELATION
        probes, alike, partners = probes[close], alike[close], self.subjects[best[close]]
        squares = 2 + 2 * gaps.smallest(-alike, n_neighbours).astype(float)
        distances = np.sqrt(squares.clip(self.floors[subject] ** 2))
        ratios = distances[:, 1] / distances[:, 0]
        surprise = gaps.surprise(distances, np.full(len(probes), self.points.shape[1] - 1))
        single = (ratios >= _RATIO) & (surprise > -np.log(_BY_CHANCE))

        hits = {}
        for other in np.flatnonzero(np.bincount(partners[single]) > 1):
            hit = single & (partners == other)
            third = alike[hit][:, (self.subjects != subject) & (self.subjects != other)]
            alone = self.witnessed[probes[hit]].all() and _shares_nothing(third)
            hits[int(other)] = int(np.sum(ratios[hit] >= (_RATIO if alone else _RATIO_IN_A_CROWD)))
        return hits


def _shares_nothing(correlations: np.ndarray) -> bool:
    """Tell whether other rows come no nearer to these than to their opposites, which is chance."""
    if not correlations.size:
        return False
    to_row, to_opposite = 1 - correlations.max(axis=1), 1 + correlations.min(axis=1)
    return bool(to_row.mean() > _CROWD**2 * to_opposite.mean())
