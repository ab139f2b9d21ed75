"""Finding the stretches that two pieces of signal have in common, from their landmarks."""

from collections.abc import Iterator

import numpy as np
import pandas as pd
from numpy.lib.stride_tricks import sliding_window_view

from emobench.checks.copies.landmarks import N_CHANNELS, N_POINTS

# A row says that seconds a_from to a_to of piece a recur as b_from to b_to of piece b.
REPEAT_COLUMNS = ["a", "b", "a_from", "a_to", "b_from", "b_to"]

_NEIGHBOURS = 4  # in sorted order, with which a landmark is compared; this keeps the cost linear
_MOST_MISMATCH = 0.04  # one minus the squared correlation
_SAME_LAG = 0.01  # seconds
_CHAIN, _CHAIN_SECONDS = 4, (0.75, 5)  # so many near matches, spread over so long, are a copy


def find_repeats(landmarks: np.ndarray) -> pd.DataFrame:
    """Return the pairs of pieces that share a stretch."""
    if (matches := _matches(landmarks)).empty:
        return pd.DataFrame(np.empty((0, len(REPEAT_COLUMNS))), columns=REPEAT_COLUMNS)
    stretches = _stretches(matches)
    direct, bipolar = stretches[~stretches["bipolar"]], stretches[stretches["bipolar"]]
    # One channel alone may be a counter or a copy of the stimulus, and so may its one difference.
    pairs = [pd.MultiIndex.from_frame(own[["a", "b"]]) for own in (bipolar, direct)]
    bipolar = bipolar[(bipolar["needed"] > 1) | ~pairs[0].isin(pairs[1])]
    found = pd.concat([own[own["n_channels"] >= own["needed"]] for own in (direct, bipolar)])
    found = (
        found.groupby(["a", "b", found["lag"].round(1).to_numpy()])
        .agg(lag=("lag", "first"), a_from=("a_from", "min"), a_to=("a_to", "max"))
        .reset_index(["a", "b"])
        .reset_index(drop=True)
    )
    lag = found["lag"]
    return found.assign(b_from=found["a_from"] + lag, b_to=found["a_to"] + lag)[REPEAT_COLUMNS]


def _stretches(matches: pd.DataFrame) -> pd.DataFrame:
    """Return the runs of matches, at one lag, that chance cannot explain."""
    matches = matches.sort_values(["a", "b", "bipolar", "lag"])
    new_pair = matches[["a", "b", "bipolar"]].astype(int).diff().any(axis=1)
    new_lag = new_pair | ~(matches["lag"].diff() <= _SAME_LAG)
    matches = matches.assign(group=new_lag.cumsum()).sort_values(["group", "time"])
    spread = matches.groupby("group")["time"].diff(_CHAIN - 1)
    matches["sure"] = matches["exact"] | spread.between(*_CHAIN_SECONDS)
    groups = matches.groupby("group").agg(
        **{name: (name, "first") for name in ("a", "b", "bipolar", "lag", "needed")},
        a_from=("time", "min"),
        a_to=("time", "max"),
        sure=("sure", "any"),
        n_channels=("channel", "nunique"),
    )
    return groups[groups["sure"]]


def _neighbours(keys: np.ndarray, within: np.ndarray) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """Yield the pairs of positions that have one key and lie close in the order of `within`."""
    order = np.lexsort((within, keys))
    for step in range(1, _NEIGHBOURS + 1):
        same = np.flatnonzero(keys[order[step:]] == keys[order[:-step]])
        yield order[same], order[same + step]


def _matches(landmarks: np.ndarray) -> pd.DataFrame:
    """Return the pairs of landmarks, in different pieces, that have the same shape."""
    # A half float's sign is that of the integer with its bits, which is much faster to compare.
    signs = np.packbits(landmarks["shape"].view("i2") >= 0).view("u4")
    kind, channel = np.divmod(landmarks["channel"], N_CHANNELS)
    keys = signs.astype(np.int64) * 4 + kind * 2 + landmarks["fine"]
    shared = np.flatnonzero(pd.Series(keys).duplicated(keep=False))
    n_channels = np.ones((landmarks["piece"].max(initial=0) + 1, 2), int)
    n_channels[landmarks["piece"][channel > 0], kind[channel > 0]] = 2
    landmarks, keys, kind = landmarks.take(shared), keys[shared], kind[shared]
    shapes = landmarks["shape"].astype(np.float32)
    shapes /= np.linalg.norm(shapes, axis=1, keepdims=True)
    direction = np.random.default_rng(0).normal(size=N_POINTS).astype(np.float32)
    first, second = map(np.concatenate, zip(*_neighbours(keys, shapes @ direction), strict=True))
    mismatch = np.square(shapes[first] - shapes[second]).sum(axis=1)
    close = mismatch < _MOST_MISMATCH
    first, second, mismatch = first[close], second[close], mismatch[close]

    # Hum and steady rhythms look alike in everyone. A copy agrees in the rest as well.
    rest = _beyond_three_sines(shapes[first])
    piece, time = landmarks["piece"], landmarks["time"]
    alike = mismatch < rest / 2
    looping = alike & (piece[first] == piece[second]) & (np.abs(time[first] - time[second]) > 0.05)
    kept = alike & (piece[first] != piece[second]) & ~np.isin(keys[first], keys[first[looping]])
    a, b = np.where(piece[first] < piece[second], [first, second], [second, first])[:, kept]
    return pd.DataFrame(
        {
            "a": piece[a],
            "b": piece[b],
            "time": time[a],
            "lag": time[b] - time[a],
            "channel": landmarks["channel"][a],
            "bipolar": kind[a] > 0,
            "needed": np.minimum(n_channels[piece[a], kind[a]], n_channels[piece[b], kind[b]]),
            "exact": (mismatch < rest / 100)[kept],
        }
    )


def _beyond_three_sines(shapes: np.ndarray) -> np.ndarray:
    """Return the share of each shape's power that three sinusoids cannot explain."""
    shares = [np.empty(0)]
    for start in range(0, len(shapes), 20_000):
        lagged = sliding_window_view(shapes[start : start + 20_000].astype(float), 13, axis=1)
        power = np.linalg.eigvalsh(lagged.mT @ lagged)
        shares.append(power[:, :-6].sum(axis=1) / power.sum(axis=1))
    # Below this, what is left is the rounding of the stored shapes.
    return np.concatenate(shares) - 1e-6
