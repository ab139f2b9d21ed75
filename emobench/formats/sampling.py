"""A recording's sampling rate, from its header, its timestamps or the user."""

import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import pandas as pd

from emobench.errors import EmobenchError
from emobench.records.notes import Note

LOWEST_RATE = 50.0  # Hz; slower exports hold summaries, not raw EEG
HIGHEST_RATE = 100_000.0

_HIGHEST_MEASURED = 20_000.0  # faster timestamps tell when samples arrived, not their rate
_LONGEST_BURST, _LONGEST_WAIT = 0.1, 2.0  # seconds within a burst, and between two

_USUAL_RATES = np.array(
    [50, 64, 100, 125, 128, 160, 200, 220, 250, 256, 300, 400, 500, 512, 600]
    + [thousands * base for thousands in (1, 2, 4, 8, 16) for base in (1000, 1024)]
    + [1200, 1600, 2400, 2500, 4800, 5000, 10000],
    dtype=float,
)
_NAMED_UNITS = {"ms|msec|millis(econds)?": 1e3, "[uµμ]s|micros(econds)?": 1e6, "s|sec(onds)?": 1.0}
_YEARS_2001_TO_2096 = (1e9, 4e9)  # in Unix time


def seconds_of(column: pd.Series, name: str) -> np.ndarray | None:
    """Return a time column in seconds, or None if it does not tell the time clearly."""
    if not pd.api.types.is_numeric_dtype(column):
        if (clock := _clock_seconds(column)) is not None:
            return clock
        column = pd.to_numeric(column.astype(str).str.replace(",", "."), errors="coerce")
    # Some headsets stamp only the first sample of each packet.
    times = column.where(np.isfinite(column)).ffill().dropna().to_numpy(float)
    if len(times) < 2 or times[-1] <= times[0]:
        return None
    earliest, latest = _YEARS_2001_TO_2096
    for per_second in (1.0, 1e3, 1e6, 1e9):
        if earliest < times[0] / per_second < latest:
            return times / per_second
    for unit, per_second in _NAMED_UNITS.items():
        if re.search(rf"[ _(\[]({unit})[)\]]?$", name, re.IGNORECASE):
            return times / per_second
    step = (times[-1] - times[0]) / (len(times) - 1)
    if step < 0.2:
        return times
    # Steps of 1 may as well count samples or seconds.
    return times / 1e3 if round(step, 1) != 1 and _usual(1e3 / step, within=0.01) else None


def settle_rate(
    path: Path,
    declared: float | None,
    seconds: np.ndarray | None,
    given: float | None,
    device_rates: Sequence[float] = (),
) -> tuple[float, list[Note]]:
    """Return the rate and notes on it. The sources that exist must agree.

    Of `device_rates`, the one that the timestamps come near is taken.
    """
    measured, notes = (None, []) if seconds is None else _measure(seconds, path)
    rate = declared or given or _near(measured, device_rates) or measured
    if rate is None:
        raise EmobenchError(
            f"{path} gives its sampling rate neither in a header nor by clear timestamps. "
            "Set dataset.sfreq to the rate in Hz."
        )
    if (slowest := declared or min(rate, measured or rate)) < LOWEST_RATE:
        raise EmobenchError(
            f"{path} has {slowest:.3g} samples a second, too few for raw EEG (at least "
            f"{LOWEST_RATE:g}). Export raw EEG at the full rate; in Mind Monitor, set the "
            "recording interval to Constant."
        )
    if not rate <= HIGHEST_RATE:
        raise EmobenchError(
            f"{path} claims {rate:,.0f} samples a second, which no EEG has. Fix its header."
        )
    known, tolerance = (declared, 0.001) if declared else (measured, 0.1)
    if given and known and abs(given / known - 1) > tolerance:
        raise EmobenchError(
            f"dataset.sfreq={given:g}, but {path} was sampled at {known:g} Hz. Remove "
            "dataset.sfreq; to change a rate, use preprocess.resample."
        )
    if measured and abs(measured / rate - 1) > 0.01:
        notes.append(
            Note(
                "rate_differs",
                "data",
                f"{path.name} is read at {rate:g} Hz, but its timestamps give {measured:g}.",
            )
        )
    elif not (declared or given or rate in _USUAL_RATES):
        notes.append(
            Note(
                "unusual_rate",
                "data",
                f"The timestamps of {path.name} give the unusual rate of {rate:g} Hz. "
                "If samples were lost, set dataset.sfreq to the device's rate.",
            )
        )
    return float(rate), notes


def measured_rate(seconds: np.ndarray | None) -> float | None:
    """Return the rate that timestamps give, if they give a credible one."""
    return None if seconds is None else _measure(seconds, Path())[0]


def _near(measured: float | None, rates: Sequence[float]) -> float | None:
    if not (measured and rates):
        return None
    nearest = min(rates, key=lambda rate: abs(rate - measured))
    return nearest if abs(measured / nearest - 1) <= 0.1 else None


def _ticks(seconds: np.ndarray) -> np.ndarray:
    """Return the samples at which the clock moves on: each burst's first, if there are bursts."""
    steps = np.diff(seconds)
    waits = np.clip(steps, 0, _LONGEST_WAIT)
    starts = np.flatnonzero(waits > 3 * waits.mean()) + 1
    if len(starts):
        bursts = seconds[np.r_[starts, len(seconds)] - 1] - seconds[np.r_[0, starts]]
        brief = np.median(bursts) < min(_LONGEST_BURST, np.median(waits[starts - 1]) / 2)
        if brief and waits[starts - 1].sum() > waits.sum() * 2 / 3:
            return starts
    return np.flatnonzero(steps) + 1


def _measure(seconds: np.ndarray, path: Path) -> tuple[float | None, list[Note]]:
    """Count samples over time. Single steps tell little: headsets stamp samples in bursts."""
    ticks = _ticks(seconds)
    if len(ticks) < 2:
        return None, []
    steps, counts = np.diff(seconds[ticks]), np.diff(ticks)
    jumps = np.abs(steps) > 5 * np.quantile(np.abs(steps), 0.99, method="lower")
    if steps[~jumps].sum() <= 0:
        return None, []
    overall = _usual(counts.sum() / steps.sum(), within=0.002) if steps.sum() > 0 else None
    between_jumps = counts[~jumps].sum() / steps[~jumps].sum()
    gaps = np.abs(steps[jumps & (np.abs(steps) > 0.1)])
    note = Note(
        "timestamps_jump",
        "data",
        f"The timestamps of {path.name} jump {len(gaps)} times, by {gaps.sum():.1f} s in all. "
        "The samples are joined across the jumps, and times count samples.",
    )
    rate = _usual(between_jumps, within=0.01) or overall or float(f"{between_jumps:.4g}")
    if rate > _HIGHEST_MEASURED:
        return None, []
    return rate, [note] if len(gaps) else []


def _usual(rate: float, within: float) -> float | None:
    nearest = float(_USUAL_RATES[np.abs(_USUAL_RATES - rate).argmin()])
    return nearest if abs(rate / nearest - 1) <= within else None


def _clock_seconds(column: pd.Series) -> np.ndarray | None:
    """Read only the time of day, so that the order of day and month does not matter."""
    parts = column.astype(str).str.extract(r"(\d+):(\d\d):(\d\d(?:[.,]\d+)?)").ffill().dropna()
    if len(parts) < 2:
        return None
    clock = parts.replace(",", ".", regex=True).to_numpy(float) @ [3600, 60, 1]
    return np.unwrap(clock, period=12 * 3600)
