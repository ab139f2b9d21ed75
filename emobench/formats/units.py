"""Units of voltage, and the amplitudes that show a wrong one."""

import math
import re
import warnings
from collections.abc import Iterable

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from emobench.records.notes import Note

MICROVOLTS_PER = {"uV": 1.0, "mV": 1e3, "V": 1e6, "nV": 1e-3}

# Microvolts. Amplifier noise alone is above the first; the second allows for heavy mains hum.
PLAUSIBLE = (0.3, 1500.0)
_USUAL = 20.0
_MOST_BLOCKS = 60
_SPELLINGS = {"uV": "[uµμ]|micro|\x83\xca", "mV": "m|milli", "V": "", "nV": "n|nano"}


def unit_named(text: str) -> str | None:
    """Return the key of `MICROVOLTS_PER` for a spelling such as `µV` or `microvolts`."""
    for unit, prefix in _SPELLINGS.items():
        if re.fullmatch(f"(?:{prefix}) ?v(olts?)?", text.strip(), re.IGNORECASE):
            return unit
    return None


def typical_amplitude(signal: np.ndarray, sfreq: float) -> float | None:
    """Return the median, over live channels and seconds, of the standard deviation in a second.

    Offsets, slow drift and artefacts hardly move it. None means that no channel is live.
    """
    n_samples = signal.shape[1]
    length = min(max(round(sfreq), 2), n_samples)
    if length < 2:
        return None
    starts = np.linspace(0, n_samples - length, min(n_samples // length, _MOST_BLOCKS)).astype(int)
    blocks = sliding_window_view(signal, length, axis=1)[:, starts].astype(float, order="C")
    with warnings.catch_warnings(action="ignore"):
        blocks -= blocks[..., :1].copy()  # leaves a flat block exactly zero
        blocks -= blocks.mean(axis=2, keepdims=True)
        spreads = np.sqrt(np.vecdot(blocks, blocks) / length)
    live = spreads[np.isfinite(spreads) & (spreads > 0)]
    return float(np.median(live)) if live.size else None


def likeliest_unit(amplitude: float, units: Iterable[str]) -> str:
    """Return the one of `units` in which an amplitude is most like that of EEG."""
    return min(units, key=lambda unit: abs(math.log(amplitude * MICROVOLTS_PER[unit] / _USUAL)))


def amplitude_doubt(amplitude: float | None, microvolts_per: float, name: str) -> list[Note]:
    """Return a note if `amplitude` is not that of EEG, with the unit that would make it so."""
    lowest, highest = PLAUSIBLE
    if amplitude is None or lowest <= amplitude <= highest:
        return []
    stored = amplitude / microvolts_per
    unit = likeliest_unit(stored, MICROVOLTS_PER)
    mended = stored * MICROVOLTS_PER[unit]
    size = "small" if amplitude < lowest else "large"
    if lowest <= mended <= highest:
        code = f"probably_in_{unit}"
        mend = f"If it is in {unit}, set dataset.unit={unit}, which gives {shown(mended)} µV."
    else:
        code = f"amplitude_too_{size}"
        mend = "No dataset.unit fixes that: the numbers may be raw ADC counts, or not EEG."
    return [
        Note(
            code,
            "data",
            f"The typical amplitude of {name} is {shown(amplitude)} µV, too {size} for EEG. {mend}",
        )
    ]


def shown(amplitude: float) -> str:
    """Write an amplitude to three digits, without an exponent."""
    return np.format_float_positional(amplitude, 3, fractional=False, trim="-")
