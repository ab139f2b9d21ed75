"""What a column of numbers holds, as far as its values show."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from pandas.api.types import is_numeric_dtype

from emobench.formats.units import typical_amplitude

_BLOCK = 256  # samples over which an amplitude is taken while the rate is unknown
_UNIX_TIME = 1e9


@dataclass(frozen=True)
class Column:
    """`kind` is text, counter, time, still or lively."""

    kind: str
    whole: bool = False  # all values are integers
    level: float = 0.0  # the size of the median
    peak: float = 0.0
    amplitude: float = 0.0

    def resembles(self, amplitude: float, within: float = 20) -> bool:
        """Tell whether the column moves as EEG of that amplitude does."""
        return self.kind == "lively" and amplitude / within <= self.amplitude <= amplitude * within


def describe(column: pd.Series) -> Column:
    """Describe one column."""
    if not is_numeric_dtype(column):
        text = column.dropna().map(str)
        if text.str.contains(r"\d:\d\d:\d\d").mean() > 0.5:
            return Column("time")
        column = as_numbers(text)
        if not column.notna().mean() > 0.5:
            return Column("text")
    values = column.to_numpy(float)
    values = values[np.isfinite(values)]
    if len(values) < 2:
        return Column("text")
    whole = bool(np.all(values == np.round(values)))
    return Column(
        _kind(values, whole),
        whole,
        level=abs(float(np.median(values))),
        peak=float(np.abs(values).max()),
        amplitude=typical_amplitude(values[None], _BLOCK) or 0.0,
    )


def as_numbers(column: pd.Series) -> pd.Series:
    """Read a column leniently, to judge it. What is no number becomes NaN."""
    if is_numeric_dtype(column):
        return column
    plain = column.map(str).astype(str).str.replace(",", ".").str.replace("\N{MINUS SIGN}", "-")
    return pd.to_numeric(plain.str.replace(r"\s", "", regex=True), errors="coerce")


def usual_amplitude(columns: list[Column]) -> float:
    """Return the median amplitude of the lively columns, or 0."""
    amplitudes = [column.amplitude for column in columns if column.kind == "lively"]
    return float(np.quantile(amplitudes, 0.5, method="higher")) if amplitudes else 0.0


def _kind(values: np.ndarray, whole: bool) -> str:
    steps = np.diff(values)
    moves = steps[steps != 0]
    moving, rising = len(moves) / len(steps), np.mean(moves > 0) if len(moves) else 0
    is_unix = values[0] > _UNIX_TIME and np.ptp(values) < values[0] / 1e3
    if is_unix and values[-1] > values[0] and rising > 0.6:
        return "time"
    if whole and moving >= 0.02 and len(moves) > 2:
        # A counter may go up in twos, wrap around, or count packets of several samples.
        step, wraps = np.median(moves), moves.min() < 0
        if step > 0 and np.mean(moves == step) > 0.8 and (step == 1 or wraps):
            return "counter"
    if values[-1] > values[0] and rising > 0.95 and (len(moves) > 20 or moving > 0.5):
        return "time"
    return "still" if moving < 0.1 else "lively"
