"""A recording's sampling rate, from its header, its timestamps, its device or the user."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from emobench.errors import EmobenchError
from emobench.formats.clocks import NEAR, ROUNDING, USUAL_RATES, Clock, clock_of
from emobench.records.notes import Note

LOWEST_RATE = 50.0  # Hz; slower exports hold summaries, not raw EEG
HIGHEST_RATE = 100_000.0

FOR_FEATURES = (
    "A table of features is scored from Python, with emobench.evaluate(model, features, labels, "
    "subjects=..., trials=...)."
)


class UnclearRateError(EmobenchError):
    """A file's timestamps fit several rates. The study's other files may tell which."""

    clock: Clock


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
    clock = clock_of(seconds)
    if declared:
        _check_range(declared, path)
    elif clock:
        _check_range(clock.settled or clock.rate * (1 + min(clock.margin, 1)), path)
    rate = declared or given or _by_timestamps(clock, device_rates, path)
    _check_range(rate, path)
    known, tolerance = declared, 0.001
    if clock and not declared:
        known, tolerance = clock.settled or float(f"{clock.rate:.4g}"), max(NEAR, clock.margin)
    if given and known and abs(given / known - 1) > tolerance:
        raise EmobenchError(
            f"dataset.sfreq={given:g}, but {path} was sampled at {known:g} Hz. Remove "
            "dataset.sfreq; to change a rate, use preprocess.resample."
        )
    return float(rate), _notes(clock, rate, bool(declared or given), path.name) if clock else []


def _by_timestamps(clock: Clock | None, device_rates: Sequence[float], path: Path) -> float:
    if clock is None:
        raise EmobenchError(
            f"{path} gives its sampling rate neither in a header nor by clear timestamps. "
            "Set dataset.sfreq to the rate in Hz."
        )
    nearest = min(device_rates, key=lambda rate: abs(rate - clock.rate), default=None)
    if nearest and abs(clock.rate / nearest - 1) <= NEAR:
        return nearest
    if clock.settled:
        return clock.settled
    low, high = (clock.rate * max(1 + sign * clock.margin, 0) for sign in (-1, 1))
    error = UnclearRateError(
        f"The timestamps of {path} are too few or too uneven to give its sampling rate: it could "
        f"be {low:.0f} to {high:.0f} Hz. Set dataset.sfreq to the device's rate in Hz."
    )
    error.clock = clock
    raise error


def _check_range(rate: float, path: Path) -> None:
    if rate < LOWEST_RATE:
        raise EmobenchError(
            f"{path} holds no raw EEG: it has {rate:.3g} samples a second, and that needs "
            f"{LOWEST_RATE:g}. Export raw EEG at the full rate; in Mind Monitor, set the "
            f"recording interval to Constant. {FOR_FEATURES}"
        )
    if not rate <= HIGHEST_RATE:
        raise EmobenchError(
            f"{path} claims {rate:,.0f} samples a second, which no EEG has. Fix its header."
        )


def _notes(clock: Clock, rate: float, is_stated: bool, name: str) -> list[Note]:
    texts = {}
    if clock.gaps:
        texts["timestamps_jump"] = (
            f"The timestamps of {name} jump {len(clock.gaps)} times, by {sum(clock.gaps):.1f} s "
            "in all. The samples are joined across the jumps, and times count samples."
        )
    if abs(clock.rate / rate - 1) > max(ROUNDING, clock.margin):
        texts["rate_differs"] = (
            f"{name} is read at {rate:g} Hz, but its timestamps give {clock.rate:.4g}."
        )
    elif not (is_stated or rate in USUAL_RATES):
        texts["unusual_rate"] = (
            f"The timestamps of {name} give the unusual rate of {rate:g} Hz. "
            "If samples were lost, set dataset.sfreq to the device's rate."
        )
    return [Note(code, "data", text) for code, text in texts.items()]
