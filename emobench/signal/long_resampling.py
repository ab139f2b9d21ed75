"""Resampling a signal on disk as MNE resamples one in memory: by one Fourier transform of it."""

import math

import numpy as np
from scipy.fft import next_fast_len, rfft
from scipy.signal import ZoomFFT
from scipy.signal.windows import tukey

from emobench.formats.stored import Scratch, Stored
from emobench.signal.cleaning import resample

MOST_AT_ONCE = 500_000  # samples of one channel, which MNE pads to 2**19
_MARGIN = 2**13  # samples to either side of a piece, at the lower of the two rates
_LEAST_PADDING = 200  # samples that MNE adds before it rounds up to a power of two


def resampled(signal: Stored, sfreq: float, new_sfreq: float) -> Stored:
    """Resample one whole channel at a time, or piece by piece if even that is too long."""
    n_channels, n_samples = signal.shape
    ratio, length = new_sfreq / sfreq, round(n_samples * new_sfreq / sfreq)
    if n_samples > MOST_AT_ONCE:
        return Stored(lambda first, stop: _piece(signal, ratio, first, stop), (n_channels, length))
    source, target = Scratch.of(signal), Scratch(n_channels, length)
    for row in range(n_channels):
        channel = source.read(row, 0, n_samples)[None]
        target.write(row, 0, resample(channel, sfreq, new_sfreq, length)[0])
    return target.signal


def _piece(signal: Stored, ratio: float, first: int, stop: int) -> np.ndarray:
    """Return some of the new samples, from the old ones around them.

    MNE rounds its padding, so its samples lie up to one sample off their nominal times. These lie
    at the same times. They lack only what distant samples add at the very edge of the new band.
    """
    n_samples = signal.shape[1]
    padded = 2 ** math.ceil(math.log2(n_samples + _LEAST_PADDING))
    lead, step = (padded - n_samples) // 2, padded / round(ratio * padded)
    start, end = ((at + round(ratio * lead)) * step - lead for at in (first, stop))
    margin = round(_MARGIN * max(step, 1))
    low, high = math.floor(start) - margin, math.ceil(end) + margin
    beyond = max(-low, 0), max(high - n_samples, 0)
    size, taper = next_fast_len(high - low, real=True), tukey(high - low, margin / (high - low))
    n_kept = math.ceil(size / max(step, 1) / 2)
    at_new_times = ZoomFFT(n_kept, [start - low, end - low], stop - first, fs=size)
    piece = np.empty((len(signal), stop - first), np.float32)
    for row, old in enumerate(np.asarray(signal[:, max(low, 0) : high])):
        offset = old.mean(dtype=np.float64)
        samples = np.pad(old - offset, beyond, "reflect", reflect_type="odd") * taper
        spectrum = rfft(samples, size)[:n_kept].conj() / size
        waves = at_new_times(spectrum)
        piece[row] = 2 * waves.real - spectrum[0].real + offset
    return piece
