"""Measure how often the search for copies accuses sound synthetic data, and finds planted copies.

python -m benchmarks.copies [seeds] [tables|signals]
"""

import sys
from collections.abc import Callable, Iterator
from functools import partial

import numpy as np
import pandas as pd
from numpy.random import Generator
from scipy.signal import butter, lfilter, sosfilt, sosfiltfilt

from emobench.checks.copies.landmarks import landmarks_of
from emobench.checks.copies.repeats import find_repeats
from emobench.montage.names import EMOTIV_14
from emobench.preparation.tracing import repeats_in_table

Table = Callable[[Generator, int, int], np.ndarray]  # of so many rows and columns
Change = Callable[[Generator, np.ndarray], np.ndarray]

ROWS = 40  # of each subject, one for each clip
SFREQ = 128


def gaussian(rng: Generator, n: int, d: int) -> np.ndarray:
    return rng.normal(size=(n, d))


def shares(values: np.ndarray) -> np.ndarray:
    return values / values.sum(axis=1, keepdims=True)


def drifting(rng: Generator, n: int, d: int, passes: int = 1) -> np.ndarray:
    table = gaussian(rng, n, d)
    for _ in range(passes):
        table = lfilter([1], [1, -0.99], table, axis=0)
    return table


def with_clips(rng: Generator, n: int, d: int, size: float, uneven: float = 0) -> np.ndarray:
    noise = gaussian(rng, n, d) * rng.lognormal(0, uneven, (n // ROWS, 1)).repeat(ROWS, axis=0)
    return noise + size * np.tile(gaussian(rng, ROWS, d), (n // ROWS, 1))


def with_fingerprints(rng: Generator, n: int, d: int, size: float) -> np.ndarray:
    return gaussian(rng, n, d) + size * gaussian(rng, n // ROWS, d).repeat(ROWS, axis=0)


SOUND_TABLES: dict[str, Table] = {
    "Gaussian": gaussian,
    "relative powers": lambda g, n, d: shares(g.lognormal(0, [1] + [0.1] * d, (n, d + 1))),
    "shares of counts": lambda g, n, d: shares(1 + g.poisson(25, (n, d + 1))),
    "counts": lambda g, n, d: g.poisson(g.lognormal(0, 2, d), (n, d)),
    "rounded": lambda g, n, d: gaussian(g, n, d).round(g.integers(4)),
    "mostly zeros": lambda g, n, d: gaussian(g, n, d) * (g.random((n, d)) < 0.1),
    "heavy tails": lambda g, n, d: g.standard_cauchy((n, d)) * g.lognormal(0, 1, (n, 1)),
    "two factors": lambda g, n, d: gaussian(g, n, 2) @ gaussian(g, 2, d),
    "autocorrelation of 0.99": drifting,
    "smoothed drift": partial(drifting, passes=2),
    "fingerprints, 30 times the noise": partial(with_fingerprints, size=30),
    "clips, 1 times the noise": partial(with_clips, size=1),
    "clips, 3 times the noise": partial(with_clips, size=3),
    "clips, 10 times the noise": partial(with_clips, size=10),
    "clips, unevenly noisy viewers": partial(with_clips, size=1.5, uneven=0.5),
}


def noisy(rng: Generator, values: np.ndarray, share: float) -> np.ndarray:
    return values + share * values.std() * rng.normal(size=values.shape)


TABLE_COPIES: dict[str, Change] = {
    "exact": lambda g, x: x,
    "rescaled": lambda g, x: 3 * x + 1,
    "each column rescaled": lambda g, x: x * g.lognormal(0, 1, x.shape[1]) + 1,
    "1% noise": partial(noisy, share=0.01),
    "5% noise": partial(noisy, share=0.05),
    "30% noise": partial(noisy, share=0.3),
}


def pairs_in(table: np.ndarray) -> set[tuple[int, int]]:
    """Search a table in which each row is a trial, and whose clips are not given."""
    rows = np.arange(len(table))
    index = pd.DataFrame({"subject": rows // ROWS, "session": 1, "label": rows % 2})
    found = repeats_in_table(table.astype(np.float32), index)
    return set(zip(found["a"], found["b"], strict=True))


def finds_rows(rng: Generator, change: Change, n_columns: int, n_copied: int) -> bool:
    table = with_fingerprints(rng, 12 * ROWS, n_columns, 1)
    table[ROWS : ROWS + n_copied] = change(rng, table[:n_copied])
    return any(b - a == ROWS for a, b in pairs_in(table))


def eeg(rng: Generator, n: int, seconds: float) -> np.ndarray:
    """Return coloured noise on 14 channels, with as much again from their common reference."""
    white = rng.normal(size=(n, 15, round(seconds * SFREQ)))
    return lfilter([5], [1, -0.9], white[:, 1:] - white[:, :1])


def sines(rng: Generator, x: np.ndarray, hertz: list[float]) -> np.ndarray:
    waves = np.sin(2 * np.pi * np.outer(hertz, np.arange(x.shape[2])) / SFREQ)
    return x + 300 * rng.normal(size=(14, len(hertz))) @ waves


def filtered(rng: Generator, x: np.ndarray, band: list[float], causal: bool = False) -> np.ndarray:
    apply = sosfilt if causal else sosfiltfilt
    return apply(butter(4, band, "bandpass", fs=SFREQ, output="sos"), x - x.mean(axis=0))


SOUND_SIGNALS: dict[str, Change] = {
    "independent": lambda g, x: x,
    "a response, 1 times the rest": lambda g, x: x + eeg(g, 1, x.shape[2] / SFREQ),
    "a response, 2 times the rest": lambda g, x: x + 2 * eeg(g, 1, x.shape[2] / SFREQ),
    "a response, 3 times the rest": lambda g, x: x + 3 * eeg(g, 1, x.shape[2] / SFREQ),
    "a response, 5 times the rest": lambda g, x: x + 5 * eeg(g, 1, x.shape[2] / SFREQ),
    "mains hum": partial(sines, hertz=[50]),
    "flicker with harmonics": partial(sines, hertz=[7.5, 15, 22.5]),
}
SIGNAL_COPIES: dict[str, Change] = {
    "average reference": lambda g, x: x - x.mean(axis=0),
    "one channel as reference": lambda g, x: x - x[g.integers(14)],
    "linked channels, rescaled, rounded": lambda g, x: (3 * (x - x[[4, 9]].mean(0)) + 99).round(),
    "average reference, 5% noise": lambda g, x: noisy(g, x - x.mean(axis=0), 0.05),
    "average reference, 1 to 45 Hz": partial(filtered, band=[1, 45]),
    "average reference, 4 to 30 Hz": partial(filtered, band=[4, 30]),
    "average reference, causal 1 to 45 Hz": partial(filtered, band=[1, 45], causal=True),
}


def pairs_among(signals: np.ndarray) -> set[tuple[int, int]]:
    found = find_repeats(landmarks_of(signals.astype(np.float32), list(EMOTIV_14), SFREQ))
    return set(zip(found["a"], found["b"], strict=True))


def finds_signal(rng: Generator, change: Change, seconds: float) -> bool:
    signals = eeg(rng, 4, seconds)
    signals[1] = change(rng, signals[0])
    return (0, 1) in pairs_among(signals)


def generators(n_seeds: int) -> Iterator[Generator]:
    return map(np.random.default_rng, range(1000, 1000 + n_seeds))


def show(name: str, outcomes: list[list[bool]]) -> None:
    print(f"| {name} | {' | '.join(f'{sum(own)}/{len(own)}' for own in outcomes)} |", flush=True)


def measure_tables(n_seeds: int) -> None:
    widths = (1, 2, 3, 4, 8, 20, 60, 200)

    def accused(rng: Generator, make: Table, sizes: list[int]) -> bool:
        return bool(pairs_in(make(rng, rng.choice(sizes), rng.choice(widths))))

    print("Tables accused, of 1 to 200 columns and 160 to 1,200 rows")
    for name, make in SOUND_TABLES.items():
        show(name, [[accused(rng, make, [160, 480, 1200]) for rng in generators(n_seeds)]])
    large = [accused(rng, gaussian, [30_000]) for rng in generators(n_seeds // 10)]
    show("Gaussian, 30,000 rows", [large])
    for n_copied in (3, ROWS):
        print(f"Found with {n_copied} of a subject's {ROWS} rows copied, in 4, 10 and 60 columns")
        for name, change in TABLE_COPIES.items():
            finds = partial(finds_rows, change=change, n_copied=n_copied)
            show(
                name,
                [[finds(g, n_columns=d) for g in generators(n_seeds // 5)] for d in (4, 10, 60)],
            )


def measure_signals(n_seeds: int) -> None:
    lengths, n_seeds = (1, 4, 30), n_seeds // 5
    print("Studies of 20 viewers accused, with trials of 1, 4 and 30 s")
    for name, add in SOUND_SIGNALS.items():
        found = [[pairs_among(add(g, eeg(g, 20, s))) for g in generators(n_seeds)] for s in lengths]
        show(name, [list(map(bool, own)) for own in found])
    print("One copied trial found, of 1, 4 and 30 s")
    for name, change in SIGNAL_COPIES.items():
        show(name, [[finds_signal(g, change, s) for g in generators(n_seeds)] for s in lengths])


if __name__ == "__main__":
    seeds = int(sys.argv[1]) if sys.argv[1:] else 50
    for part in sys.argv[2:] or ("tables", "signals"):
        {"tables": measure_tables, "signals": measure_signals}[part](seeds)
