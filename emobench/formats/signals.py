"""The EEG of one file, and the parts of it that become trials."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from emobench.records.notes import Note

_SHORTEST_PADDING = 0.1  # seconds; live EEG never stands still on every channel for this long
_SLACK = 0.02  # of a sample; files round the times of their marks


@dataclass(frozen=True)
class Event:
    """A marker or an annotation, in seconds from the first sample."""

    onset: float
    duration: float
    name: str
    bad: bool = False  # it marks samples that should not be used


@dataclass(frozen=True)
class Epoch:
    """One of the stretches that a file of epochs holds, in samples of the joined signal."""

    start: int
    zero: int  # where its event lies
    stop: int
    name: str = ""
    onset: float | None = None  # of `zero`, in seconds into the original recording, if known


@dataclass(frozen=True)
class Recording:
    """The EEG of one file."""

    signal: np.ndarray  # (channels, samples), float32 microvolts
    channels: tuple[str, ...]
    sfreq: float
    left_out: tuple[str, ...] = ()  # the file's other signals and columns
    notes: tuple[Note, ...] = ()
    microvolts_per: float = 1.0  # what the numbers in the file were multiplied by
    bad_channels: tuple[str, ...] = ()  # those of `channels` that the file marks as bad
    events: tuple[Event, ...] = ()
    epochs: tuple[Epoch, ...] = ()
    columns: Mapping[str, np.ndarray] = field(default_factory=dict)  # text, one item a sample

    @property
    def seconds(self) -> float:
        return self.signal.shape[1] / self.sfreq

    @cached_property
    def bad_spans(self) -> tuple[tuple[int, int], ...]:
        """The first and past-the-last sample of each bad span. A break has no length."""
        spans = {
            (
                math.floor(event.onset * self.sfreq + _SLACK),
                math.ceil((event.onset + event.duration) * self.sfreq - _SLACK),
            )
            for event in self.events
            if event.bad
        }
        spans |= {(epoch.start, epoch.start) for epoch in self.epochs}
        end = self.signal.shape[1]
        inside = ((max(a, 0), min(b, end)) for a, b in spans if a < end and b > 0)
        return tuple(sorted(inside))

    def between(self, start: float, end: float) -> "Recording":
        """Return the samples from `start` up to `end` seconds, with the bad spans among them."""
        first, last = round(start * self.sfreq), round(end * self.sfreq)
        bad = tuple(
            Event((a - first) / self.sfreq, (b - a) / self.sfreq, "BAD", bad=True)
            for a, b in self.bad_spans
            if a < last and b > first
        )
        return replace(self, signal=self.signal[:, first:last], events=bad, epochs=(), columns={})

    def noting(self, *notes: Note) -> "Recording":
        """Return the recording with more notes."""
        return replace(self, notes=(*self.notes, *notes))

    def without_padding(self) -> "Recording":
        """Cut the flat stretches with which a recorder fills its last block."""
        changes = (self.signal[:, 1:] != self.signal[:, :-1]).any(axis=0)
        starts = np.flatnonzero(np.r_[True, changes])
        lengths = np.diff(starts, append=self.signal.shape[1])
        live = np.flatnonzero(lengths < _SHORTEST_PADDING * self.sfreq)
        if len(live) == 0 or live[-1] == len(starts) - 1:
            return self
        note = Note(
            "padding_cut", "exclusion", "Flat padding at the end of the recordings was cut."
        )
        return replace(self.noting(note), signal=self.signal[:, : starts[live[-1] + 1]])
