"""Cutting a trial into windows. A window never crosses a trial."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from emobench.datasets.base import Trial
from emobench.errors import EmobenchError, require_number
from emobench.signal.preprocess import EACH_SECOND, Preprocess, mean_stretch

Spans = Sequence[tuple[int, int]]


@dataclass
class Window:
    """Windows of `seconds` that share the fraction `overlap`. None is one window per trial."""

    seconds: float | None = 2.0
    overlap: float = 0.0

    def validate(self, sfreq: float) -> None:
        """Refuse settings that cannot be applied at `sfreq`."""
        require_number("window.overlap", self.overlap, least=0, below=1)
        if self.seconds is not None:
            require_number("window.seconds", self.seconds, least=2 / sfreq)
        elif self.overlap:
            raise EmobenchError(
                "window.seconds=null makes one window per trial, which cannot overlap. "
                "Set window.overlap=0."
            )


@dataclass(frozen=True)
class Placement:
    """Where a trial's windows lie, in samples."""

    starts: Sequence[int]
    length: int
    n_bad: int = 0  # windows left out because they touch a bad span
    opening: int = 0  # the start of the window or second that stands in for a missing baseline


@dataclass(frozen=True)
class Segmenter:
    """Turns trials into windows of these channels at this rate."""

    preprocess: Preprocess
    window: Window
    channels: tuple[str, ...]
    sfreq: float  # after resampling
    # A feature's filters for the whole trial. They add an axis of bands before that of time.
    into_bands: Callable[[np.ndarray, float], np.ndarray] | None = None

    def place(
        self, n_samples: int, n_baseline: int, sfreq: float, bad_spans: Spans = ()
    ) -> Placement:
        """Place the windows of a trial from its size as recorded, without its samples."""
        included = n_baseline if self.preprocess.baseline == "include" else 0
        n_cleaned = self.preprocess.resampled_length(n_samples + included, sfreq)
        start, stop = self.preprocess.span(n_cleaned, self.sfreq)
        if self.window.seconds is None:
            length = max(stop - start, 2)
        else:
            length = round(self.window.seconds * self.sfreq)
        bad = (np.reshape(bad_spans, (-1, 2)) + included) * self.sfreq / sfreq
        opening = 0
        if self.preprocess.lacks_baseline(n_baseline, sfreq):
            # The trial's first good window, or second, serves as baseline instead.
            taken = round(self.sfreq) if self.preprocess.baseline == EACH_SECOND else length
            opening = next(iter(_clear_of(bad, range(0, n_cleaned, taken), taken)), n_cleaned)
            start = max(start, opening + taken)
        step = max(round(length * (1 - self.window.overlap)), 1)
        every = range(start, stop - length + 1, step)
        starts = _clear_of(bad, every, length)
        # Those before a late opening are lost to the bad spans as well.
        n_bad = len(every) - len(starts) + min(opening, n_cleaned) // length
        return Placement(starts, length, n_bad, opening)

    def cut(self, trial: Trial) -> np.ndarray:
        """Return the (windows, channels, samples) of one trial."""
        n_baseline = 0 if trial.baseline is None else trial.baseline.shape[1]
        placement = self.place(trial.signal.shape[1], n_baseline, trial.sfreq, trial.bad_spans)
        starts, length = placement.starts, placement.length
        by_second = self.preprocess.baseline == EACH_SECOND
        if by_second and self.preprocess.lacks_baseline(n_baseline, trial.sfreq):
            second = round(trial.sfreq)
            first = placement.opening // round(self.sfreq) * second
            trial = replace(trial, baseline=trial.signal[:, first : first + second])
        cleaned = self.preprocess.clean(trial, self.channels)
        signal = self._filtered(cleaned.signal)
        every_window = np.moveaxis(sliding_window_view(signal, length, axis=-1), -2, 0)
        if isinstance(starts, range):
            windows = every_window[starts.start : starts.stop : starts.step]  # a view, not a copy
        else:
            windows = every_window[list(starts)]
        if self.preprocess.baseline != "subtract":
            return windows
        if cleaned.baseline is None:
            return windows - every_window[placement.opening]
        return windows - mean_stretch(self._filtered(cleaned.baseline), length)

    def _filtered(self, signal: np.ndarray) -> np.ndarray:
        return signal if self.into_bands is None else self.into_bands(signal, self.sfreq)


def average_windows(trials: Sequence[np.ndarray]) -> np.ndarray:
    """Average several trials' windows sample by sample, as far as the shortest goes."""
    if len(trials) == 1:
        return trials[0]
    count, *_, length = np.min([windows.shape for windows in trials], axis=0)
    return np.mean([windows[:count, ..., :length] for windows in trials], axis=0)


def _clear_of(bad: np.ndarray, starts: range, length: int) -> Sequence[int]:
    """Keep the windows that overlap no bad span and hold no break, as MNE's epochs do."""
    if not len(bad):
        return starts
    first = np.array(starts, int)
    touched = np.zeros(len(first), bool)
    for low, high in bad:
        touched |= (low < first + length) & (high > first)
    return tuple(first[~touched].tolist())
