"""Signals that stay on disk, and work on them that never holds more than a chunk."""

import tempfile
import weakref
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from threading import Lock
from typing import Any, TypeAlias, overload

import numpy as np

CHUNK_VALUES = 2**21  # 17 MB as float64


@dataclass(frozen=True)
class Stored:
    """(channels, samples) on disk. Indexing gives another `Stored`, and `np.asarray` reads it."""

    read: Callable[[int, int], np.ndarray]  # from a first to a past-the-last sample
    shape: tuple[int, int]

    def __len__(self) -> int:
        return self.shape[0]

    def __getitem__(self, index: list[int] | tuple[slice, slice]) -> "Stored":
        """Take `[rows]` or `[:, first:stop]`."""
        if not isinstance(index, tuple):
            return Stored(lambda a, b: self.read(a, b)[index], (len(index), self.shape[1]))
        span = range(self.shape[1])[index[1]]
        if index[0] != slice(None) or span.step != 1:
            raise IndexError("A stored signal is indexed by [rows] or by [:, first:stop].")
        return Stored(
            lambda a, b: self.read(span.start + a, span.start + b), (len(self), len(span))
        )

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> np.ndarray:
        signal = np.empty(self.shape, dtype or np.float32)
        for first, stop in spans_of(*self.shape):
            signal[:, first:stop] = self.read(first, stop)
        return signal


Signal: TypeAlias = np.ndarray | Stored
Change: TypeAlias = Callable[[np.ndarray, int], np.ndarray]


def is_long(n_channels: int, n_samples: int) -> bool:
    """Tell whether a signal is better left on disk."""
    return n_channels * n_samples > 2 * CHUNK_VALUES


def chunk_length(n_channels: int) -> int:
    """Return how many samples of each channel a chunk has."""
    return max(CHUNK_VALUES // max(n_channels, 1), 1)


def spans_of(n_channels: int, n_samples: int) -> list[tuple[int, int]]:
    """Divide a signal's samples into chunks."""
    return list(pairwise([*range(0, n_samples, chunk_length(n_channels)), n_samples]))


def stretch(signal: Signal, first: int, stop: int) -> np.ndarray:
    """Return some samples, which lie within the signal, in the type in which they are read."""
    return signal.read(first, stop) if isinstance(signal, Stored) else signal[:, first:stop]


def chunks(signal: Signal) -> Iterator[tuple[int, np.ndarray]]:
    """Yield the signal piece by piece, each with the position of its first sample."""
    for first, stop in spans_of(*signal.shape):
        yield first, stretch(signal, first, stop)


@overload
def mapped(signal: Stored, change: Change) -> Stored: ...
@overload
def mapped(signal: np.ndarray, change: Change) -> np.ndarray: ...
def mapped(signal: Signal, change: Change) -> Signal:
    """Apply `change(samples, first)`: at once in memory, or else whenever a stretch is read."""
    if not isinstance(signal, Stored):
        return change(signal, 0)
    return Stored(lambda first, stop: change(signal.read(first, stop), first), signal.shape)


def moments(signal: Signal) -> tuple[np.ndarray, np.ndarray]:
    """Return each channel's mean and standard deviation."""
    counts, means, variances = [], [], []
    with np.errstate(invalid="ignore"):
        for _, chunk in chunks(signal):
            counts.append(chunk.shape[1])
            means.append(chunk.mean(axis=1, dtype=np.float64))
            deviations = chunk - means[-1][:, None]
            variances.append(np.einsum("ij,ij->i", deviations, deviations) / chunk.shape[1])
        mean = np.average(means, axis=0, weights=counts)
        squares = np.add(variances, (means - mean) ** 2)
        return mean, np.sqrt(np.average(squares, axis=0, weights=counts))


class Scratch:
    """A signal in a temporary file, which has no name and goes when this object does.

    A memory map would do, but the pages that it has touched count as the process's memory.
    """

    def __init__(self, n_channels: int, n_samples: int, dtype: type = np.float32) -> None:
        self._shape, self._dtype, self._lock = (n_channels, n_samples), np.dtype(dtype), Lock()
        self._file = tempfile.TemporaryFile()  # noqa: SIM115
        weakref.finalize(self, self._file.close)

    @classmethod
    def of(cls, signal: Signal) -> "Scratch":
        """Copy a signal."""
        scratch = cls(*signal.shape)
        for first, chunk in chunks(signal):
            for row, samples in enumerate(chunk):
                scratch.write(row, first, samples)
        return scratch

    @property
    def signal(self) -> Stored:
        """All that has been written."""
        rows = range(self._shape[0])
        return Stored(lambda a, b: np.array([self.read(row, a, b) for row in rows]), self._shape)

    def write(self, row: int, first: int, samples: np.ndarray) -> None:
        """Store a stretch of one channel."""
        with self._lock:
            self._seek(row, first)
            self._file.write(np.ascontiguousarray(samples, self._dtype).data)

    def read(self, row: int, first: int, stop: int) -> np.ndarray:
        """Return a stretch of one channel, read-only."""
        with self._lock:
            self._seek(row, first)
            content = self._file.read((stop - first) * self._dtype.itemsize)
        return np.frombuffer(content, self._dtype)

    def _seek(self, row: int, first: int) -> None:
        self._file.seek((row * self._shape[1] + first) * self._dtype.itemsize)
