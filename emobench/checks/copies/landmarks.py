"""Short shapes around a signal's peaks, by which a stretch can be recognised wherever it recurs.

Peaks move with the signal, so two cuts of one recording have the same landmarks wherever they
overlap. The shapes are laid out in seconds and scaled to their own size, so they survive another
unit, offset, polarity, file format or sampling rate. They are taken from two channels, which may
each be rescaled, and from two differences of channels, in which any common reference cancels.
"""

import math
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import islice

import numpy as np
import xxhash

N_POINTS = 32
LANDMARK = np.dtype(
    [("piece", "i4"), ("channel", "i1"), ("fine", "?"), ("time", "f8"), ("shape", "f2", N_POINTS)]
)
# Kept models store landmarks. Format 1 has the channels 0 and 1, and format 2 adds the differences
# as 2 and 3. Any change to how a trace is chosen or a shape is taken must still match both.
LANDMARK_FORMAT = 2
N_CHANNELS = 2  # and as many differences

_SPAN, _FINE_SPAN = 0.5, 0.2  # seconds that a shape covers
_SHORT, _LONG = 8, 20  # seconds; short pieces overlap briefly, and long ones need fewer landmarks
_AROUND = np.array([[-1], [0], [1]])
_CHUNK = 2**15  # samples that stay in the processor's cache
_MOST_MEDIANS = 5  # a spike or a step looks the same everywhere, and must not outweigh the EEG


def landmarks_of(
    pieces: np.ndarray, channels: Sequence[str], sfreq: float, *, only_differences: bool = False
) -> np.ndarray:
    """Return the landmarks of (pieces, channels, samples), such as one trial or many windows."""
    seconds = pieces.shape[2] / sfreq
    chosen = _traces(pieces, channels)
    if only_differences:
        chosen = {number: trace for number, trace in chosen.items() if number >= N_CHANNELS}
    if not chosen:
        return np.empty(0, LANDMARK)
    traces = np.stack(list(chosen.values()), axis=1, dtype=np.float32)
    traces = traces.reshape(-1, pieces.shape[2])
    found = _around_peaks(traces, sfreq, _SPAN, _SPAN if seconds >= _LONG else _SPAN / 2)
    if seconds <= _SHORT:
        fine = _around_peaks(traces, sfreq, _FINE_SPAN, _FINE_SPAN / 2)
        fine["fine"] = True
        found = np.concatenate([found, fine])
    found["piece"], trace = np.divmod(found["piece"], len(chosen))
    found["channel"] = np.array(list(chosen))[trace]
    return found


def are_comparable(caps: Iterable[Sequence[str]]) -> bool:
    """Tell whether these caps get their landmarks from the same channels."""
    return len({tuple(_by_preference(tuple(cap))[: 2 * N_CHANNELS]) for cap in caps}) == 1


def in_order_of_size(windows: np.ndarray) -> tuple[np.ndarray, list[str]]:
    """Return each window's strongest channels, and names under which they keep that order.

    The rows of an array have one set of names, so only this finds a copy whose channels are mixed.
    """
    names = _by_preference(tuple(map(str, range(min(windows.shape[1], 2 * N_CHANNELS)))))
    strongest = []
    for some in np.array_split(windows, len(windows) // 256 + 1):
        steps = np.diff(some[..., ::2])
        steps -= steps.mean(axis=1, keepdims=True)
        order = np.argsort(-np.einsum("wcs,wcs->wc", steps, steps))[:, : len(names)]
        strongest.append(some[np.arange(len(some))[:, None], order])
    return np.concatenate(strongest), names


@lru_cache(maxsize=64)
def _by_preference(channels: tuple[str, ...]) -> list[str]:
    return sorted(channels, key=lambda name: xxhash.xxh32_intdigest(name.encode()))


def _traces(pieces: np.ndarray, channels: Sequence[str]) -> dict[int, np.ndarray]:
    """Choose by name, so that a copy with its channels in another order gets the same ones."""
    names = _by_preference(tuple(channels))

    def samples(name: str) -> np.ndarray:
        return pieces[:, channels.index(name)]

    # A flat channel may be the new reference, so it keeps its place in a difference.
    differences = (samples(a) - samples(b) for a, b in zip(names[::2], names[1::2], strict=False))
    traces = dict(enumerate(islice(filter(_is_live, map(samples, names)), N_CHANNELS)))
    with np.errstate(invalid="ignore"):  # infinite samples
        traces.update(enumerate(islice(filter(_is_live, differences), N_CHANNELS), N_CHANNELS))
    return traces


def _is_live(samples: np.ndarray) -> bool:
    moving = np.count_nonzero(samples[:, 1:] != samples[:, :-1]) > 0.2 * samples.size
    return bool(moving and np.isfinite(samples).all())


def _around_peaks(traces: np.ndarray, sfreq: float, span: float, radius: float) -> np.ndarray:
    sigma = max(sfreq * span / 50, 0.6)
    offsets = (np.arange(N_POINTS, dtype=np.float32) - N_POINTS // 2) * (sfreq * span / N_POINTS)
    margin, length = int(int(4 * sigma) - offsets[0]) + 2, traces.shape[1]
    if sfreq * span < N_POINTS / 2 or length <= 2 * margin:
        return np.empty(0, LANDMARK)
    slope = _slope(traces.ravel(), sigma)
    at = _highest_within(slope, int(radius * sfreq), length, margin)
    around = np.abs(slope.take(at + _AROUND))
    real = (around[1] > around[0]) & (around[1] >= around[2])
    at, (before, peak, after) = at[real], around[:, real]
    shift = 0.5 * (after - before) / ((peak - before) + (peak - after))  # to the parabola's top

    places = shift[:, None] + offsets
    whole = np.floor(places)
    left = whole.astype(np.intp) + at[:, None]
    shapes = slope.take(left)
    shapes += (slope[1:].take(left) - shapes) * (places - whole)
    typical = np.sort(np.abs(shapes))[:, N_POINTS // 2]
    if not (live := typical > 1e-4 * peak).all():
        at, shift, shapes, typical = at[live], shift[live], shapes[live], typical[live]
    shapes /= np.copysign(typical, slope[at])[:, None]
    found = np.zeros(len(at), LANDMARK)
    found["piece"], sample = np.divmod(at, length)
    found["time"] = (sample + shift) / sfreq
    found["shape"] = shapes.clip(-_MOST_MEDIANS, _MOST_MEDIANS)
    return found


def _slope(samples: np.ndarray, sigma: float) -> np.ndarray:
    """Filter with the slope of a Gaussian. That passes about 5 to 30 Hz: no drift, little hum."""
    reach, slope = int(4 * sigma), np.zeros(len(samples), np.float32)
    for start in range(reach, len(samples) - reach, _CHUNK):
        end = min(start + _CHUNK, len(samples) - reach)
        for tap in range(1, reach + 1):
            rise = samples[start + tap : end + tap] - samples[start - tap : end - tap]
            rise *= tap * math.exp(-0.5 * (tap / sigma) ** 2) / sigma**2
            slope[start:end] += rise
    return slope


def _highest_within(slope: np.ndarray, radius: int, length: int, margin: int) -> np.ndarray:
    """Return the peaks of traces that lie end to end. Their margins keep them out of reach."""
    padded = np.zeros(len(slope) + 2 * radius, np.float32)
    size = np.abs(slope, out=padded[radius : radius + len(slope)])
    traces = size.reshape(-1, length)
    traces[:, :margin] = traces[:, -margin:] = -1
    # Doubling the reach in each pass is several times as fast as SciPy's filter.
    highest, width = padded, 1
    while step := min(width, 2 * radius + 1 - width):
        highest = np.maximum(highest[step:], highest[:-step])
        width += step
    at = np.flatnonzero(size == highest)
    return at[size[at] > 0]
