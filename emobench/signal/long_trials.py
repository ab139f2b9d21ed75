"""Cleaning and cutting a trial that stays on disk, with the result that `Segmenter.cut` gives."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import groupby

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from emobench.datasets.base import Trial
from emobench.formats.stored import Stored, chunk_length, is_long, mapped, moments
from emobench.signal import cleaning, long_resampling
from emobench.signal.preprocess import EACH_SECOND, mean_stretch
from emobench.signal.windows import Placement, Segmenter

_SETTLING = 60  # seconds around a stretch, for filters whose response never quite ends
_NOTCH_REACH = 7  # seconds; MNE's notch is 6.6 s long


def windows_of(segmenter: Segmenter, trial: Trial) -> list[Callable[[], np.ndarray]]:
    """Return a trial's windows in blocks. Those of a long trial are made when they are called."""
    signal = _on_disk(segmenter, trial)
    if signal is None:
        windows = segmenter.cut(replace(trial, signal=np.asarray(trial.signal)))
        return [lambda: windows]
    placement = segmenter.place(signal.shape[1], 0, trial.sfreq, trial.bad_spans)
    cleaned = _cleaned(segmenter, trial, signal, placement)
    cut = partial(_cut, segmenter, cleaned, placement.length)
    opening = cut([placement.opening]) if segmenter.preprocess.baseline == "subtract" else None

    def block(starts: list[int]) -> np.ndarray:
        return cut(starts) if opening is None else cut(starts) - opening

    step = chunk_length(len(signal)) * (1 - segmenter.window.overlap)
    step *= min(segmenter.sfreq / trial.sfreq, 1)  # as many samples are read as without resampling
    step /= 4 if segmenter.into_bands else 1  # each band is another copy
    groups = groupby(placement.starts, lambda start: start // step)
    return [partial(block, list(starts)) for _, starts in groups]


def is_resampled_in_pieces(segmenter: Segmenter, trial: Trial) -> bool:
    """Tell whether `windows_of` departs from resampling by one Fourier transform of the trial."""
    return (
        _on_disk(segmenter, trial) is not None
        and segmenter.preprocess.resample not in (None, trial.sfreq)
        and trial.signal.shape[1] > long_resampling.MOST_AT_ONCE
    )


def _on_disk(segmenter: Segmenter, trial: Trial) -> Stored | None:
    """Return the signal if it can stay there. An ICA is fitted on all of it at once."""
    signal: object = trial.signal
    if not isinstance(signal, Stored) or segmenter.preprocess.ica or trial.baseline is not None:
        return None
    return signal if is_long(*signal.shape) else None


def _cleaned(segmenter: Segmenter, trial: Trial, signal: Stored, placement: Placement) -> Stored:
    """Do as `Preprocess.clean`. Each stretch is filtered with all that its filters reach."""
    preprocess, sfreq, n_samples = segmenter.preprocess, trial.sfreq, signal.shape[1]
    if preprocess.baseline == EACH_SECOND:
        length = round(sfreq)
        start = placement.opening // round(segmenter.sfreq) * length
        second = mean_stretch(np.asarray(signal[:, start : start + length]), length)
        signal = mapped(
            signal, lambda part, at: part - second[:, (at + np.arange(part.shape[1])) % length]
        )
    low, high = preprocess.band or (None, None)
    offsets = None if low is None else moments(signal)[0][:, None]
    reach = cleaning.band_pass_reach(sfreq, low, high) if preprocess.band else 0
    reach += math.ceil(_NOTCH_REACH * sfreq) if preprocess.notch else 0
    rest = replace(preprocess, band=None, resample=None, baseline="none")

    def read(first: int, stop: int) -> np.ndarray:
        before = min(reach, first)
        part = signal.read(first - before, min(stop + reach, n_samples))
        if preprocess.band:
            part = cleaning.band_pass(part, sfreq, low, high, offsets=offsets)
        part = rest.clean(replace(trial, signal=part), segmenter.channels).signal
        return part[:, before : before + stop - first]

    cleaned = Stored(read, (len(segmenter.channels), n_samples))
    if not preprocess.resample or preprocess.resample == sfreq:
        return cleaned
    return long_resampling.resampled(cleaned, sfreq, preprocess.resample)


def _cut(segmenter: Segmenter, cleaned: Stored, length: int, starts: list[int]) -> np.ndarray:
    margin = round(_SETTLING * segmenter.sfreq) if segmenter.into_bands else 0
    first = max(starts[0] - margin, 0)
    signal = cleaned.read(first, min(starts[-1] + length + margin, cleaned.shape[1]))
    if segmenter.into_bands:
        signal = segmenter.into_bands(signal, segmenter.sfreq)
    every_window = np.moveaxis(sliding_window_view(signal, length, axis=-1), -2, 0)
    return every_window[np.subtract(starts, first)]
