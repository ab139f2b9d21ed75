"""Short shapes around a signal's peaks, by which a stretch can be recognised wherever it recurs.

Peaks move with the signal, so two cuts of one recording have the same landmarks wherever they
overlap. The shapes are laid out in seconds and scaled to their own size, so they survive another
unit, offset, polarity, file format or sampling rate.
"""

from collections.abc import Iterable, Sequence

import numpy as np
import xxhash
from scipy.ndimage import correlate1d

N_POINTS = 32
LANDMARK = np.dtype(
    [("piece", "i4"), ("channel", "i1"), ("fine", "?"), ("time", "f8"), ("shape", "f2", N_POINTS)]
)

_N_CHANNELS = 2
_SPAN, _FINE_SPAN = 0.5, 0.2  # seconds that a shape covers
_SHORT, _LONG = 8, 20  # seconds; short pieces overlap briefly, and long ones need fewer landmarks
_MOST_MEDIANS = 5  # a spike or a step looks the same everywhere, and must not outweigh the EEG


def landmarks_of(pieces: np.ndarray, channels: Sequence[str], sfreq: float) -> np.ndarray:
    """Return the landmarks of (pieces, channels, samples), such as one trial or many windows."""
    seconds = pieces.shape[2] / sfreq
    if not (rows := _live_channels(pieces, channels)):
        return np.empty(0, LANDMARK)
    traces = pieces[:, rows].reshape(-1, pieces.shape[2])
    found = _around_peaks(traces, sfreq, _SPAN, _SPAN if seconds >= _LONG else _SPAN / 2)
    if seconds <= _SHORT:
        fine = _around_peaks(traces, sfreq, _FINE_SPAN, _FINE_SPAN / 2)
        fine["fine"] = True
        found = np.concatenate([found, fine])
    found["piece"], found["channel"] = np.divmod(found["piece"], len(rows))
    return found


def are_comparable(caps: Iterable[Sequence[str]]) -> bool:
    """Tell whether these caps get their landmarks from the same channels."""
    return len({tuple(_by_preference(cap)[:_N_CHANNELS]) for cap in caps}) == 1


def _by_preference(channels: Sequence[str]) -> list[str]:
    return sorted(channels, key=lambda name: xxhash.xxh32_intdigest(name.encode()))


def _live_channels(pieces: np.ndarray, channels: Sequence[str]) -> list[int]:
    """Choose by name, so that a copy with its channels in another order gets the same ones."""
    chosen: list[int] = []
    for name in _by_preference(channels):
        samples = pieces[:, channels.index(name)]
        moving = np.count_nonzero(samples[:, 1:] != samples[:, :-1]) > 0.2 * samples.size
        if moving and np.isfinite(samples).all():
            chosen.append(channels.index(name))
        if len(chosen) == _N_CHANNELS:
            break
    return chosen


def _around_peaks(traces: np.ndarray, sfreq: float, span: float, radius: float) -> np.ndarray:
    # The slope of a Gaussian passes about 5 to 30 Hz: no drift, and little mains hum.
    sigma = max(sfreq * span / 50, 0.6)
    taps = np.arange(-int(4 * sigma), int(4 * sigma) + 1)
    offsets = (np.arange(N_POINTS, dtype=np.float32) - N_POINTS // 2) * (sfreq * span / N_POINTS)
    margin = int(taps[-1] - offsets[0]) + 2
    if sfreq * span < N_POINTS / 2 or traces.shape[1] <= 2 * margin:
        return np.empty(0, LANDMARK)
    slope = correlate1d(traces, taps * np.exp(-0.5 * (taps / sigma) ** 2) / sigma**2, output="f4")
    size = np.abs(slope)
    inner = size[:, margin:-margin]
    highest = _running_maximum(inner, int(radius * sfreq))
    piece, at = np.divmod(np.flatnonzero(inner == highest), inner.shape[1])
    at += margin
    before, peak, after = (size[piece, at + step] for step in (-1, 0, 1))
    real = (peak > before) & (peak >= after)
    piece, at, before, peak, after = (own[real] for own in (piece, at, before, peak, after))
    shift = 0.5 * (after - before) / ((peak - before) + (peak - after))  # to the parabola's top

    places = shift[:, None] + offsets
    whole = np.floor(places)
    left = whole.astype(np.intp) + (piece * slope.shape[1] + at)[:, None]
    shapes = slope.take(left)
    shapes += (slope.take(left + 1) - shapes) * (places - whole)
    typical = np.sort(np.abs(shapes))[:, N_POINTS // 2]
    live = typical > 1e-4 * peak
    scale = (typical * np.sign(slope[piece, at]))[live, None]
    found = np.zeros(live.sum(), LANDMARK)
    found["piece"], found["time"] = piece[live], ((at + shift) / sfreq)[live]
    found["shape"] = (shapes[live] / scale).clip(-_MOST_MEDIANS, _MOST_MEDIANS)
    return found


def _running_maximum(values: np.ndarray, radius: int) -> np.ndarray:
    """Double the reach in each pass, which is several times as fast as SciPy's filter."""
    highest = np.zeros((len(values), values.shape[1] + 2 * radius), values.dtype)
    highest[:, radius : radius + values.shape[1]] = values
    width = 1
    while step := min(width, 2 * radius + 1 - width):
        highest = np.maximum(highest[:, step:], highest[:, :-step])
        width += step
    return highest
