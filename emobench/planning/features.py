"""What features will cost, and stand-ins for those that are not computed yet."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial

import numpy as np

from emobench.models.image_stack import GREYS, ImageStack
from emobench.planning.timing import timed
from emobench.storage.feature_store import Entry, StoredFeatures, describe

_MOST_VALUES = 2**24  # kept in memory


@dataclass
class FeatureProbe:
    """The values of the first windows, by entry and row, and the time that each stage took."""

    values: dict[tuple[int, int], np.ndarray] = field(default_factory=dict)
    opening: list[float] = field(default_factory=list)  # a subject, with its first trial
    cutting: list[float] = field(default_factory=list)  # each further trial
    describing: float = 0

    @classmethod
    def of(cls, features: StoredFeatures, seconds: float) -> "FeatureProbe":
        """Compute in memory for about `seconds`. Of images, one channel's are made."""
        probe = cls()
        channels = slice(1 if features.layout == "image" else None)
        for entry, first_row, windows in probe._trials(features):
            # A slow feature describes a few windows of many trials, to meet every class.
            affordable = int(seconds / 20 / max(probe._per_window, 1e-9)) if probe.values else 1
            batch = windows[: max(affordable, 1), channels]
            step = timed(partial(describe, features.feature, batch, features.sfreq))
            probe.describing += step.seconds
            probe.values |= {(entry, first_row + at): row for at, row in enumerate(step.value)}
            spent = probe.describing + sum(probe.opening[1:]) + sum(probe.cutting)
            full = len(probe.values) * step.value[0].size > _MOST_VALUES
            if probe.cutting and (spent > seconds or full):
                break
        return probe

    def seconds_for(self, entry: Entry, n_arrays: int) -> float:
        """Estimate the time to make that many of an entry's arrays."""
        cutting = np.mean(self.cutting or 0) * (len(entry.windows.groups) - 1)
        describing = self._per_window * entry.windows.n_windows * n_arrays
        return float(np.mean(self.opening) + cutting + describing)

    @property
    def _per_window(self) -> float:
        return self.describing / len(self.values)

    def _trials(self, features: StoredFeatures) -> Iterator[tuple[int, int, np.ndarray]]:
        for number, entry in enumerate(features.entries):
            trials, row = iter(entry.windows), 0
            for _ in entry.windows.groups:
                step = timed(partial(next, trials))
                (self.cutting if row else self.opening).append(step.seconds)
                yield number, row, step.value
                row += len(step.value)


class StandIn:
    """Features for every row. A row that was not probed is a blend of two that were."""

    def __init__(self, features: StoredFeatures, probe: FeatureProbe, y: np.ndarray) -> None:
        self.layout, self.shape = features.layout, features.shape
        self.channels, self.names, self.sfreq = features.channels, features.names, features.sfreq
        self._pool = np.stack(list(probe.values.values()))
        places = {place: at for at, place in enumerate(probe.values)}
        rows = zip(features.entry_of_row.tolist(), features.row_in_entry.tolist(), strict=True)
        own = np.array([places.get(place, -1) for place in rows])
        known = own >= 0

        rng = np.random.default_rng(0)
        self._other = rng.integers(len(self._pool), size=len(y))
        self._share = np.where(known, 1, rng.uniform(0.3, 1, len(y))).astype(np.float32)
        for label in np.unique(y):
            alike, unknown = own[known & (y == label)], ~known & (y == label)
            own[unknown] = rng.choice(alike if len(alike) else len(self._pool), unknown.sum())
        self._own = own

    def take(self, rows: np.ndarray) -> np.ndarray | ImageStack:
        """Return a fresh copy of these rows."""
        if self.layout == "image":
            channels = np.arange(len(self.channels))
            return ImageStack(lambda _: self._images, rows, channels, self.shape[1:], GREYS)
        share = self._share[rows].reshape(-1, *[1] * len(self.shape))
        values = self._pool[self._own[rows]]
        if (share < 1).any():
            values = share * values + (1 - share) * self._pool[self._other[rows]]
        return values

    def _images(self, rows: np.ndarray, channels: np.ndarray) -> np.ndarray:
        return self._pool[self._own[rows], 0]


def cached_arrays(features: StoredFeatures) -> Counter[str]:
    """Count the arrays that each entry has in the cache, by its name."""
    folder = features.entries[0].stem.parent
    return Counter(path.name.partition(".")[0] for path in folder.glob("*.npy"))


def array_bytes(features: StoredFeatures, entry: Entry) -> int:
    """Return the size of an entry's array: all channels, or one channel's images."""
    if features.layout == "image":
        return entry.windows.n_windows * math.prod(features.shape[1:])
    return entry.windows.n_windows * math.prod(features.shape) * 4
