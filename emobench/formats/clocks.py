"""What timestamps say of a sampling rate, and how surely."""

import re
from dataclasses import dataclass

import numpy as np
import pandas as pd

USUAL_RATES = np.array(
    [50, 64, 100, 125, 128, 160, 200, 220, 250, 256, 300, 400, 500, 512, 600]
    + [thousands * base for thousands in (1, 2, 4, 8, 16) for base in (1000, 1024)]
    + [1200, 1600, 2400, 2500, 4800, 5000, 10000],
    dtype=float,
)

_HIGHEST_MEASURED = 20_000.0  # faster timestamps tell when samples arrived, not their rate
_LONGEST_BURST, _LONGEST_WAIT = 0.1, 2.0  # seconds within a burst, and between two
_NAMED_UNITS = {"ms|msec|millis(econds)?": 1e3, "[uµμ]s|micros(econds)?": 1e6, "s|sec(onds)?": 1.0}
_YEARS_2001_TO_2096 = (1e9, 4e9)  # in Unix time
_STRETCHES = 8  # neighbouring timestamps err together, so only stretches count as evidence
_STANDARD_ERRORS = 4.0

# Shares of a rate.
NEAR = 0.1  # timestamps within this do not contradict a rate
ROUNDING = 0.01  # within this, a rate is the usual one
_EXACT, _PRECISE, _VAGUE = 0.0005, 0.003, 0.03


@dataclass(frozen=True)
class Clock:
    """The samples a second that timestamps give."""

    rate: float
    margin: float  # the share by which `rate` may be off
    spacing: float | None = None  # the usual rate by which the writer spaced most timestamps
    gaps: tuple[float, ...] = ()  # the seconds of each jump

    @property
    def candidates(self) -> list[float]:
        """The usual rates that the timestamps allow."""
        off = np.abs(self.rate / USUAL_RATES - 1)
        return USUAL_RATES[off <= max(self.margin, ROUNDING)].tolist()

    @property
    def exact(self) -> bool:
        """Whether the timestamps are those of a usual rate, as after resampling."""
        return self.margin <= _PRECISE and usual(self.rate, _EXACT) is not None

    @property
    def settled(self) -> float | None:
        """The rate, if the timestamps alone leave no doubt of it."""
        if self.spacing:
            return self.spacing
        if len(self.candidates) == 1 and self.margin <= _VAGUE:
            return self.candidates[0]
        return float(f"{self.rate:.4g}") if self.margin <= _PRECISE else None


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
        if re.search(rf"(^|[ _(\[])({unit})[)\]]?$", name, re.IGNORECASE):
            return times / per_second
    step = (times[-1] - times[0]) / (len(times) - 1)
    if step < 0.2:
        return times
    # Steps of 1 may as well count samples or seconds.
    return times / 1e3 if round(step, 1) != 1 and usual(1e3 / step, ROUNDING) else None


def clock_of(seconds: np.ndarray | None) -> Clock | None:
    """Fit a line to timestamps. Single steps tell little: headsets stamp samples in bursts."""
    if seconds is None or len(seconds) < 2 or len(ticks := _ticks(seconds)) < 2:
        return None
    steps, counts = np.diff(seconds[ticks]), np.diff(ticks)
    jumps = np.abs(steps) > 5 * np.quantile(np.abs(steps), 0.99, method="lower")
    if steps[~jumps].sum() <= 0:
        return None
    # A jump is a pause, or a delay that the next timestamps make up for. The better fit tells.
    bridged = np.where(jumps, counts * steps[~jumps].sum() / counts[~jumps].sum(), steps)
    fits = [_fit(ticks, np.r_[0, own.cumsum()]) for own in (bridged, steps) if own.sum() > 0]
    rate, margin = min(fits, key=lambda fit: fit[1])
    if not 0 < rate <= _HIGHEST_MEASURED:
        return None
    gaps = np.abs(steps[jumps & (np.abs(steps) > 0.1)])
    spacing = _spacing(seconds)
    fits_count = spacing and abs(rate / spacing - 1) <= NEAR
    return Clock(rate, margin, spacing if fits_count else None, tuple(gaps.tolist()))


def usual(rate: float, within: float) -> float | None:
    """Return the usual rate that is within a share of `rate`, if there is one."""
    nearest = float(USUAL_RATES[np.abs(USUAL_RATES - rate).argmin()])
    return nearest if abs(rate / nearest - 1) <= within else None


def _fit(samples: np.ndarray, seconds: np.ndarray) -> tuple[float, float]:
    """Return the rate and its margin, from how late the timestamps of each stretch are."""
    step = seconds[-1] / (samples[-1] - samples[0])
    if len(samples) == 2:
        return float(1 / step), 0.0 if usual(1 / step, _EXACT) else NEAR
    parts = np.array_split(np.arange(len(samples)), min(len(samples), _STRETCHES))
    lateness = seconds - samples * step
    x = np.array([samples[part].mean() for part in parts])
    y = np.array([np.median(lateness[part]) for part in parts])
    x, y = x - x.mean(), y - y.mean()
    slope = x @ y / (x @ x)
    # The delay may creep, which no fit shows: as far as its wandering adds up to, or it jitters.
    wandering = np.diff(y - slope * x).std(ddof=1) * np.sqrt(len(y))
    jitter = np.ptp(np.quantile(lateness - slope * samples, [0.05, 0.95]))
    margin = max(_STANDARD_ERRORS * wandering, 2 * jitter) / seconds[-1]
    return float(1 / (step + slope)), float(margin)


def _spacing(seconds: np.ndarray) -> float | None:
    """Many writers stamp a chunk on arrival, and space its samples by the device's true rate."""
    steps = np.diff(seconds)
    if (middle := np.quantile(steps, 0.5, method="lower")) <= 0:
        return None
    # Rounded to milliseconds, the steps of 256 Hz are mostly those of 250 Hz, and some shorter.
    is_rounded = np.allclose(steps * 1e3, np.round(steps * 1e3), rtol=0, atol=0.01)
    regular = np.abs(steps - middle) <= max(0.0011 if is_rounded else 0.00011, 0.02 * middle)
    shorter, longer = (np.mean(sign * (steps[regular] - middle) > 0.0005) for sign in (-1, 1))
    is_jitter = is_rounded and min(shorter, longer) > 0.05  # rounding gives only two lengths
    if regular.mean() < 0.75 or is_jitter or steps[regular].mean() <= 0:
        return None
    return usual(1 / steps[regular].mean(), _PRECISE)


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


def _clock_seconds(column: pd.Series) -> np.ndarray | None:
    """Read only the time of day, so that the order of day and month does not matter."""
    parts = column.astype(str).str.extract(r"(\d+):(\d\d):(\d\d(?:[.,]\d+)?)").ffill().dropna()
    if len(parts) < 2:
        return None
    clock = parts.replace(",", ".", regex=True).to_numpy(float) @ [3600, 60, 1]
    return np.unwrap(clock, period=12 * 3600)
