"""The EEG of one file, and the parts of it that become trials."""

from dataclasses import dataclass, replace

import numpy as np

_SHORTEST_PADDING = 0.1  # seconds; live EEG never stands still on every channel for this long


@dataclass(frozen=True)
class Recording:
    """The EEG of one file."""

    signal: np.ndarray  # (channels, samples), float32 microvolts
    channels: tuple[str, ...]
    sfreq: float
    left_out: tuple[str, ...] = ()  # the file's other signals and columns
    notes: tuple[str, ...] = ()

    @property
    def seconds(self) -> float:
        return self.signal.shape[1] / self.sfreq

    def between(self, start: float, end: float) -> "Recording":
        """Return the samples from `start` up to `end` seconds."""
        samples = slice(round(start * self.sfreq), round(end * self.sfreq))
        return replace(self, signal=self.signal[:, samples])

    def without_padding(self) -> "Recording":
        """Cut the flat stretches with which a recorder fills its last block."""
        changes = (self.signal[:, 1:] != self.signal[:, :-1]).any(axis=0)
        starts = np.flatnonzero(np.r_[True, changes])
        lengths = np.diff(starts, append=self.signal.shape[1])
        live = np.flatnonzero(lengths < _SHORTEST_PADDING * self.sfreq)
        if len(live) == 0 or live[-1] == len(starts) - 1:
            return self
        note = "Flat padding at the end of the recordings was cut."
        end = starts[live[-1] + 1]
        return replace(self, signal=self.signal[:, :end], notes=(*self.notes, note))
