"""Units of voltage, and the amplitudes that show a wrong one."""

import math
import re
import warnings
from collections.abc import Iterable

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from emobench.errors import EmobenchError, require_number, suggestion
from emobench.records.notes import Note

MICROVOLTS_PER = {"uV": 1.0, "mV": 1e3, "V": 1e6, "nV": 1e-3}

# Microvolts. Amplifier noise alone is above the first; the second allows for poor contact.
PLAUSIBLE = (0.3, 1500.0)
_POSSIBLE = (0.1, 5000.0)  # a bad recording may get this far in its true unit
_BAND = (1, 45)  # Hz
_CONVERTER_BITS = (10, 12, 14, 16)
_USUAL = 20.0
_MOST_BLOCKS = 60
_SPELLINGS = {"uV": "[uµμ]|micro|\x83\xca", "mV": "m|milli", "V": "", "nV": "n|nano"}


def unit_named(text: str) -> str | None:
    """Return the key of `MICROVOLTS_PER` for a spelling such as `µV` or `microvolts`."""
    for unit, prefix in _SPELLINGS.items():
        if re.fullmatch(f"(?:{prefix}) ?v(olts?)?", text.strip(), re.IGNORECASE):
            return unit
    return None


def scale_of(unit: str | float) -> float:
    """Return the microvolts per number that `dataset.unit` means: it is a unit, or that number."""
    if not isinstance(unit, str):
        require_number("dataset.unit", unit, above=0)
        return float(unit)
    if unit not in MICROVOLTS_PER:
        raise EmobenchError(
            f"dataset.unit={unit} is not known. {suggestion(unit, MICROVOLTS_PER)} "
            "For any other scale, give the microvolts per count, as in dataset.unit=0.195."
        )
    return MICROVOLTS_PER[unit]


def typical_amplitude(signal: np.ndarray, sfreq: float) -> float | None:
    """Return the median, over live channels and seconds, of the standard deviation in a second.

    Offsets, slow drift and artefacts hardly move it. None means that no channel is live.
    """
    if (blocks := _seconds(signal, sfreq)) is None:
        return None
    with warnings.catch_warnings(action="ignore"):
        blocks -= blocks.mean(axis=2, keepdims=True)
        return _live_median(np.vecdot(blocks, blocks) / blocks.shape[2])


def band_amplitude(signal: np.ndarray, sfreq: float) -> float | None:
    """Return the typical amplitude within 1-45 Hz, which mains hum and drift do not reach.

    Each second counts alone, so `signal` may be a few excerpts, joined end to end.
    """
    blocks = _seconds(signal, sfreq)
    if blocks is None or (length := blocks.shape[2]) < sfreq / 2:
        return typical_amplitude(signal, sfreq)
    taper = np.blackman(length)
    hertz = np.fft.rfftfreq(length, 1 / sfreq).round()
    # The drift is fitted under the taper, since the hum would tilt a plain fit.
    drifts = np.linalg.qr(np.vander(np.linspace(-1, 1, length), 3) * taper[:, None])[0]
    with warnings.catch_warnings(action="ignore"):
        blocks *= taper
        blocks -= blocks @ drifts @ drifts.T
        spectra = np.fft.rfft(blocks)[..., (hertz >= _BAND[0]) & (hertz <= _BAND[1])]
        return _live_median(2 * np.sum(np.abs(spectra) ** 2, axis=2) / (length * taper @ taper))


def _seconds(signal: np.ndarray, sfreq: float) -> np.ndarray | None:
    """Return (channels, seconds, samples) from all over a signal. A flat second is all zeros."""
    n_samples = signal.shape[1]
    length = min(max(round(sfreq), 2), n_samples)
    if length < 2:
        return None
    starts = np.linspace(0, n_samples - length, min(n_samples // length, _MOST_BLOCKS)).astype(int)
    blocks = sliding_window_view(signal, length, axis=1)[:, starts].astype(float, order="C")
    with warnings.catch_warnings(action="ignore"):
        blocks -= blocks[..., :1].copy()
    return blocks


def _live_median(variances: np.ndarray) -> float | None:
    live = variances[np.isfinite(variances) & (variances > 0)]
    return float(np.median(np.sqrt(live))) if live.size else None


def likeliest_unit(amplitude: float, units: Iterable[str]) -> str:
    """Return the one of `units` in which an amplitude is most like that of EEG."""
    return min(units, key=lambda unit: abs(math.log(amplitude * MICROVOLTS_PER[unit] / _USUAL)))


def unit_notes(signal: np.ndarray, sfreq: float, microvolts_per: float, name: str) -> list[Note]:
    """Judge the unit of a recording, or of a few excerpts of it that are joined end to end."""
    in_band, in_all = band_amplitude(signal, sfreq), typical_amplitude(signal, sfreq)
    doubt = amplitude_doubt(in_band, microvolts_per, name)
    if doubt or in_band is None or in_all is None or in_all <= PLAUSIBLE[1]:
        return doubt
    text = (
        f"The EEG of {name} has a plausible {shown(in_band)} µV within 1-45 Hz, under "
        f"{shown(in_all)} µV of mains hum or drift. Keep its unit, and filter it, as with "
        "'preprocess.band=[1,40]'."
    )
    return [Note("mains_or_drift", "data", text)]


def amplitude_doubt(amplitude: float | None, microvolts_per: float, name: str) -> list[Note]:
    """Return a note if a `band_amplitude` is not that of EEG. Advise a unit only if one fits."""
    lowest, highest = PLAUSIBLE
    if amplitude is None or lowest <= amplitude <= highest:
        return []
    size = "small" if amplitude < lowest else "large"
    code = f"amplitude_too_{size}"
    in_unit = {unit: amplitude / microvolts_per * per for unit, per in MICROVOLTS_PER.items()}
    fitting = [unit for unit, mended in in_unit.items() if lowest <= mended <= highest]
    if _POSSIBLE[0] <= amplitude <= _POSSIBLE[1]:
        mend = "Check the electrodes' contact. Set dataset.unit only as the device's manual says."
    elif len(fitting) == 1:
        (unit,) = fitting
        code = f"probably_in_{unit}"
        mend = (
            f"If it is in {unit}, set dataset.unit={unit}, which gives {shown(in_unit[unit])} µV. "
            "If it is in a converter's counts, set dataset.unit to the microvolts per count."
        )
    elif fitting:
        both = " and ".join(f"{shown(in_unit[unit])} µV if it is in {unit}" for unit in fitting)
        mend = f"It would be {both}. Look up the device's unit, and set dataset.unit to that."
    else:
        mend = "If it is in a converter's counts, set dataset.unit to the microvolts per count."
    text = f"Within 1-45 Hz, the amplitude of {name} is {shown(amplitude)} µV, too {size} for EEG."
    return [Note(code, "data", f"{text} {mend}")]


def counts_note(signal: np.ndarray, name: str) -> list[Note]:
    """Return a note if numbers without a unit are whole, and rest where a converter's counts do."""
    some = signal[:, :: max(signal.shape[1] // 1000, 1)]
    some = some[np.isfinite(some)]
    if not some.size or np.any(some != some.round()):
        return []
    level = float(np.median(np.abs(some)))
    at_middle = some.min() >= 0 and any(
        abs(level / 2 ** (n - 1) - 1) < 0.1 for n in _CONVERTER_BITS
    )
    if not (at_middle or level > MICROVOLTS_PER["V"]):  # no amplifier takes in a volt
        return []
    text = (
        f"{name} is read as microvolts, but its whole numbers around {level:.0f} look like a "
        "converter's counts. If they are, set dataset.unit to the microvolts per count."
    )
    return [Note("probably_counts", "data", text)]


def shown(amplitude: float) -> str:
    """Write an amplitude to three digits, without an exponent."""
    return np.format_float_positional(amplitude, 3, fractional=False, trim="-")
