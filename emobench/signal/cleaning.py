"""Filtering, referencing, resampling and ICA, all done by MNE."""

import warnings
from collections.abc import Sequence

import mne
import numpy as np
from scipy.signal import periodogram

from emobench.datasets.base import Trial
from emobench.errors import EmobenchError, listing
from emobench.montage.names import locate

_VOLTS_PER_MICROVOLT = 1e-6
_NEAREST_THE_EYES = (("Fp1", "Fp2"), ("AF7", "AF8"), ("AF3", "AF4"))
_MOST_COMPONENTS = 20
_MUSCLE_HZ = 20  # most of a muscle component's power lies above this


def band_pass(
    signal: np.ndarray,
    sfreq: float,
    low: float | None,
    high: float | None,
    *,
    offsets: np.ndarray | None = None,
) -> np.ndarray:
    """Apply MNE's default zero-phase FIR filter. An edge of None is left open.

    For a stretch of a longer signal, `offsets` are the channels' means over all of it.
    """
    samples = signal.astype(np.float64)
    if low is not None:
        # The filter's stop band alone would pass too much of an amplifier's offset.
        samples -= samples.mean(axis=1, keepdims=True) if offsets is None else offsets
    return mne.filter.filter_data(samples, sfreq, low, high, copy=False, verbose="error")


def band_pass_reach(sfreq: float, low: float | None, high: float | None) -> int:
    """Return how many samples around a stretch let `band_pass` treat it as within the whole."""
    return len(mne.filter.create_filter(None, sfreq, low, high, verbose="error"))


def notch(signal: np.ndarray, sfreq: float, frequency: float) -> np.ndarray:
    """Apply MNE's default zero-phase FIR notch."""
    samples = signal.astype(np.float64)
    return mne.filter.notch_filter(samples, sfreq, frequency, copy=False, verbose="error")


def resample(signal: np.ndarray, sfreq: float, new_sfreq: float, length: int) -> np.ndarray:
    """Resample to exactly `length` samples."""
    samples = signal.astype(np.float64)
    resampled = mne.filter.resample(samples, new_sfreq, sfreq, npad="auto", verbose="error")
    missing = max(length - resampled.shape[1], 0)
    return np.pad(resampled, ((0, 0), (0, missing)), mode="edge")[:, :length]


def reference_channels(reference: str | Sequence[str], channels: Sequence[str]) -> list[str]:
    """Name the channels whose mean is the reference: all of them for `average`."""
    if reference == "average":
        return list(channels)
    wanted = [reference] if isinstance(reference, str) else reference
    return [channels[row] for row in locate(wanted, channels, "preprocess.reference")]


def rereference(signal: np.ndarray, trial: Trial, reference: str | Sequence[str]) -> np.ndarray:
    """Subtract the mean of the reference channels from every channel."""
    raw = _as_raw(signal, trial)
    raw.set_eeg_reference(reference_channels(reference, trial.channels), verbose="error")
    return raw.get_data(units="uV")


def remove_artefacts(parts: list[np.ndarray], trial: Trial) -> list[np.ndarray]:
    """Fit ICA on the first part, and take its eye and muscle components out of every part."""
    eyes = next((pair for pair in _NEAREST_THE_EYES if set(pair) <= set(trial.channels)), None)
    if eyes is None:
        raise EmobenchError(
            "preprocess.ica finds eye artefacts through one of the pairs "
            f"{listing('/'.join(pair) for pair in _NEAREST_THE_EYES)}, and the data has none. "
            "Set preprocess.ica=false."
        )
    with mne.use_log_level("error"), warnings.catch_warnings(action="ignore"):
        raw = _as_raw(parts[0], trial).filter(1.0, None)
        raw.set_montage("colin27_1005", on_missing="ignore")
        n_components = min(_rank(raw.get_data()), _MOST_COMPONENTS)
        ica = mne.preprocessing.ICA(n_components, random_state=0, max_iter=200).fit(raw)
        ocular, _ = ica.find_bads_eog(raw, ch_name=list(eyes))
        artefacts = sorted({*ocular, *_muscular(ica, raw)})
        cleaned = [ica.apply(_as_raw(part, trial), exclude=artefacts) for part in parts]
    return [raw.get_data(units="uV") for raw in cleaned]


def _muscular(ica: mne.preprocessing.ICA, raw: mne.io.RawArray) -> list[int]:
    """MNE's rule alone takes up to 13 of 14 components on a headset whose sites are all lateral."""
    sfreq = raw.info["sfreq"]
    suspects, _ = ica.find_bads_muscle(raw, h_freq=min(45, sfreq / 2 - 1))
    frequencies, power = periodogram(ica.get_sources(raw).get_data(), sfreq)
    fast = power[:, frequencies > _MUSCLE_HZ].sum(axis=1) > power.sum(axis=1) / 2
    return [component for component in suspects if fast[component]]


def _rank(signal: np.ndarray) -> int:
    """Count dimensions above float32 rounding: an average reference takes one away."""
    return int(np.linalg.matrix_rank(signal, rtol=1e-5))


def _as_raw(signal: np.ndarray, trial: Trial) -> mne.io.RawArray:
    info = mne.create_info(list(trial.channels), trial.sfreq, "eeg")
    return mne.io.RawArray(signal.astype(np.float64) * _VOLTS_PER_MICROVOLT, info, verbose="error")
