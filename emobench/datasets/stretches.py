"""Stretches of a long, unprocessed recording, filtered as if the whole of it had been."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import TypeAlias

import mne
import numpy as np

from emobench.errors import EmobenchError, require_number
from emobench.formats.signals import Recording
from emobench.formats.units import band_amplitude

Band: TypeAlias = tuple[float | None, float | None]

_UPPER_TRANSITION = 2.0  # Hz. MNE's default would let most of the mains through a band up to 47 Hz
_LOWEST_EDGE = 0.05  # Hz; its filter is a minute long
_UNALIASED = 0.8  # of the new Nyquist frequency is kept whole, and nothing from above that one


@dataclass(frozen=True)
class Stretches:
    """Filters and decimates what is asked for, and reads no more than that needs."""

    recording: Recording
    step: int  # samples of the file for each one of the result
    sfreq: float  # of the result

    def between(self, start: float, seconds: float, band: Band | None) -> Recording:
        """Return a stretch. The filters start and end in the recording around it."""
        from scipy.signal import oaconvolve, resample_poly

        taps = _band_pass(self.sfreq, band) if band else np.ones(1)
        margin = len(taps) // 2 + math.ceil(self.sfreq)  # a second more covers the resampling
        first, length = round(start * self.sfreq * self.step), round(seconds * self.sfreq)
        before = min(margin, first // self.step)
        rate, stop = self.recording.sfreq, first + (length + margin) * self.step
        recording = self.recording.between((first - before * self.step) / rate, stop / rate)

        signal = np.array(recording.signal, np.float64)
        # A filter's stop band alone would pass too much of an amplifier's offset.
        offsets = signal.mean(axis=1, keepdims=True)
        signal -= offsets
        if self.step > 1:
            low_pass = _against_aliasing(self.sfreq, self.step)
            signal = resample_poly(signal, 1, self.step, axis=1, window=low_pass, padtype="reflect")
        if band:
            ends = (0, 0), (len(taps) // 2,) * 2
            signal = oaconvolve(np.pad(signal, ends, "reflect"), taps[None], mode="valid", axes=1)
        if not band or band[0] is None:
            signal += offsets
        filtered = replace(recording, signal=signal.astype(np.float32), sfreq=self.sfreq)
        return filtered.between(before / self.sfreq, (before + length) / self.sfreq)

    def amplitude(self, starts: Iterable[float], seconds: float) -> float | None:
        """Return the typical amplitude within the EEG's band, free of offsets, drift and mains."""
        parts = [self.between(start, seconds, None).signal for start in starts]
        return band_amplitude(np.hstack(parts), self.sfreq)


def checked_band(key: str, band: object, sfreq: float) -> Band | None:
    """Refuse what `between` cannot filter by."""
    if band is None:
        return None
    if isinstance(band, str) or not isinstance(band, Sequence) or len(band) != 2:
        raise EmobenchError(f"{key}={band} must be a pair, auto or null. Write '{key}=[1,45]'.")
    low, high = band
    if low is not None:
        require_number(key, low, least=_LOWEST_EDGE, below=sfreq / 2)
    if high is not None:
        require_number(key, high, above=low or 0, most=sfreq / 2 - _UPPER_TRANSITION)
    return None if low is None and high is None else (low, high)


@cache
def _band_pass(sfreq: float, band: Band) -> np.ndarray:
    return mne.filter.create_filter(
        None, sfreq, *band, h_trans_bandwidth=_UPPER_TRANSITION, verbose="error"
    )


@cache
def _against_aliasing(sfreq: float, step: int) -> np.ndarray:
    kept, nyquist = _UNALIASED * sfreq / 2, sfreq / 2
    return mne.filter.create_filter(
        None, sfreq * step, None, kept, h_trans_bandwidth=nyquist - kept, verbose="error"
    )
