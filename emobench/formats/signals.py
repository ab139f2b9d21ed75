"""The EEG of one file, and the parts of it that become trials."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from emobench.formats.stored import Signal, Stored, spans_of, stretch
from emobench.records.notes import Note

_SHORTEST_PADDING = 0.1  # seconds; live EEG never stands still on every channel for this long
_AMPLITUDE_BLOCKS = 60  # as many seconds as `typical_amplitude` looks at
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

    signal: Signal  # (channels, samples), float32 microvolts; of a long file, still on disk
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
        end = _end_of_live(self.signal, _SHORTEST_PADDING * self.sfreq)
        if end == self.signal.shape[1]:
            return self
        note = Note(
            "padding_cut", "exclusion", "Flat padding at the end of the recordings was cut."
        )
        return replace(self.noting(note), signal=self.signal[:, :end])


def excerpts(signal: Signal, sfreq: float) -> np.ndarray:
    """Return the signal, or of a long one only those seconds by which its amplitude is judged."""
    length, n_samples = max(round(sfreq), 2), signal.shape[1]
    if isinstance(signal, Stored) and n_samples > _AMPLITUDE_BLOCKS * length:
        starts = np.linspace(0, n_samples - length, _AMPLITUDE_BLOCKS).astype(int).tolist()
        signal = np.hstack([signal.read(start, start + length) for start in starts])
    return np.asarray(signal)


def _end_of_live(signal: Signal, padding: float) -> int:
    """Return the end of the last run of equal samples shorter than `padding`, if there is one."""
    following = signal.shape[1]  # the start of the earliest run that has been seen
    for first, stop in reversed(spans_of(*signal.shape)):
        part = stretch(signal, max(first - 1, 0), stop)
        changes = (part[:, 1:] != part[:, :-1]).any(axis=0)
        starts = first + np.flatnonzero(changes if first else np.r_[True, changes])
        edges = np.r_[starts, following]
        if len(live := np.flatnonzero(np.diff(edges) < padding)):
            return int(edges[live[-1] + 1])
        following = edges[0]
    return signal.shape[1]
