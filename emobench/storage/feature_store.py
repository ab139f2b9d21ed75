"""Features in the cache: an array per subject, or for images per subject and channel."""

from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from emobench._utils.files import digest, lock_for
from emobench.errors import EmobenchError
from emobench.features.base import SHAPES, Feature
from emobench.models.image_stack import GREYS, ImageReader, ImageStack
from emobench.parallel import Workers
from emobench.records.notes import Note
from emobench.signal.subject_windows import SubjectWindows
from emobench.storage.arrays import array_writer, is_sound, open_array

_BATCH_SAMPLES = 2**22


def describe(feature: Feature, windows: np.ndarray, sfreq: float) -> np.ndarray:
    """Apply a feature, and hold it to its contract."""
    values = np.asarray(feature.transform(windows, sfreq))
    axes = SHAPES[feature.layout]
    name = type(feature).__name__
    if values.ndim != len(axes) or values.shape[:2] != windows.shape[:2]:
        raise EmobenchError(
            f"feature: {name} turned windows of shape {windows.shape} into {values.shape}. "
            f"The layout {feature.layout} is ({', '.join(axes)})."
        )
    if feature.layout == "image":
        if values.dtype != np.uint8:
            raise EmobenchError(f"feature: {name} gave {values.dtype} images. They must be uint8.")
        return values
    if not np.isfinite(values := values.astype(np.float32, copy=False)).all():
        raise EmobenchError(
            f"feature: {name} gave NaN or infinite values. Look for flat or huge signals with "
            "emobench inspect, and leave those channels out with preprocess.channels."
        )
    return values


def in_batches(windows: np.ndarray) -> list[np.ndarray]:
    """Divide a trial's windows, so that a long one needs little memory."""
    step = max(_BATCH_SAMPLES // windows[0].size, 1)
    return np.split(windows, range(step, len(windows), step))


def probe(feature: Feature, n_channels: int, n_samples: int, sfreq: float) -> tuple[int, ...]:
    """Try a feature on one window of noise, and return the shape of a window's values."""
    shape = (1, 1 if feature.layout == "image" else n_channels, n_samples)
    noise = np.random.default_rng(0).normal(0, 10, shape).astype(np.float32)
    return (n_channels, *describe(feature, noise, sfreq).shape[2:])


@dataclass(frozen=True)
class Entry:
    """One subject's values."""

    windows: SubjectWindows
    feature: Feature
    stem: Path

    @classmethod
    def of(cls, windows: SubjectWindows, feature: Feature, key: str, cache: Path) -> "Entry":
        name = digest(key, windows.segmenter.channels, windows.content)
        return cls(windows, feature, cache / "features" / name)

    def path(self, channel: int | None) -> Path:
        return self.stem.with_suffix(".npy" if channel is None else f".{channel}.npy")

    def ensure(self, channels: Sequence[int | None] = (None,)) -> bool:
        """Compute what is missing or damaged, and tell whether anything was damaged."""
        with lock_for(self.stem), ExitStack() as open_files:
            missing = [channel for channel in channels if not is_sound(self.path(channel))]
            damaged = any(self.path(channel).exists() for channel in missing)
            for leftover in self.stem.parent.glob(f"{self.stem.name}.*.partial") if missing else ():
                leftover.unlink()  # of a killed process, as a living one would hold the lock
            writers = {
                channel: open_files.enter_context(
                    array_writer(self.path(channel), self.windows.n_windows)
                )
                for channel in missing
            }
            for windows in self.windows if missing else ():
                for batch in in_batches(windows):
                    for channel, append in writers.items():
                        own = batch if channel is None else batch[:, [channel]]
                        append(describe(self.feature, own, self.windows.segmenter.sfreq))
        return damaged


class StoredFeatures:
    """A feature's values for the rows of an index table. It holds paths, so it pickles small.

    `key` is the fingerprint of the settings, and `positions` says where each row lies among all
    windows of `subjects`.
    """

    def __init__(
        self,
        feature: Feature,
        subjects: Sequence[SubjectWindows],
        positions: np.ndarray,
        shape: tuple[int, ...],
        key: str,
        cache: Path,
    ) -> None:
        segmenter = subjects[0].segmenter
        self.feature, self.layout, self.shape = feature, feature.layout, shape
        self.channels, self.sfreq = segmenter.channels, segmenter.sfreq
        self.names = names_of(feature, self.sfreq, shape)
        self.entries = [Entry.of(windows, feature, key, cache) for windows in subjects]
        self._paths = tuple(entry.path(None) for entry in self.entries)
        firsts = np.cumsum([0, *(windows.n_windows for windows in subjects)])
        self.entry_of_row = np.searchsorted(firsts, positions, side="right") - 1
        self.row_in_entry = positions - firsts[self.entry_of_row]
        self.positions = positions
        self._checked_channels: set[int] = set()

    def compute(self, workers: Workers) -> list[Note]:
        """Fill the cache, and return notes. Images wait until a fold has chosen its channels."""
        if self.layout == "image":
            return []
        damaged = sum(workers.map(Entry.ensure, self.entries, "Features"))
        return (
            [Note("cache_rebuilt", "data", f"Rebuilt {damaged} damaged cache entries.")]
            if damaged
            else []
        )

    def take(self, rows: np.ndarray) -> np.ndarray | ImageStack:
        """Return a fresh copy of these rows."""
        if self.layout == "image":
            palette = self.feature.palette() if hasattr(self.feature, "palette") else GREYS
            channels = np.arange(len(self.channels))
            return ImageStack(self._open_channels, rows, channels, self.shape[1:], palette)
        if self.layout == "table":
            return _joined(self._paths).take(self.positions[rows], axis=0)
        values = np.empty((len(rows), *self.shape), np.float32)
        entries = self.entry_of_row[rows]
        for entry in np.unique(entries):
            own = np.flatnonzero(entries == entry)
            stored = open_array(self._paths[entry])
            values[own] = stored[self.row_in_entry[rows[own]]]
        return values

    def _open_channels(self, channels: np.ndarray) -> ImageReader:
        if unchecked := [c for c in channels.tolist() if c not in self._checked_channels]:
            for entry in self.entries:
                entry.ensure(unchecked)
            self._checked_channels.update(unchecked)

        @lru_cache(maxsize=64)  # each mapping holds a file descriptor
        def stored(entry: int, channel: int) -> np.ndarray:
            return open_array(self.entries[entry].path(channel))

        def read(rows: np.ndarray, channels: np.ndarray) -> np.ndarray:
            places = zip(self.entry_of_row[rows], channels, self.row_in_entry[rows], strict=True)
            return np.stack([stored(entry, channel)[row, 0] for entry, channel, row in places])

        return read


@lru_cache(maxsize=2)  # the model's and the selector's
def _joined(paths: tuple[Path, ...]) -> np.ndarray:
    """Tables are small, and every fold takes rows from them several times."""
    return np.concatenate([np.load(path) for path in paths])


def names_of(feature: Any, sfreq: float, shape: tuple[int, ...]) -> tuple[str, ...]:
    """Name the last axis of a table or sequence."""
    if feature.layout not in ("table", "sequence"):
        return ()
    names = feature.names(sfreq) if hasattr(feature, "names") else range(shape[-1])
    if len(names) != shape[-1]:
        raise EmobenchError(f"feature: names() gives {len(names)} names for {shape[-1]} values.")
    return tuple(map(str, names))
