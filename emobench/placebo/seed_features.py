"""Features with the names, shapes and order of SEED's `ExtractedFeatures`."""

import numpy as np
from scipy import fft

from emobench.datasets.seed_files import CHANNELS, SFREQ
from emobench.features.smoothing import Kalman, MovingAverage

BANDS_HZ = ((1, 4), (4, 8), (8, 14), (14, 31), (31, 51))

_LEFT = [name for name in CHANNELS if name[-1] in "1357"]
_RIGHT = [f"{name[:-1]}{int(name[-1]) + 1}" for name in _LEFT]
_FRONT = [*CHANNELS[:23]]
_BACK = ["O1", "Oz", "O2", "CB1", "CB2", *CHANNELS[41:50], *CHANNELS[32:41]]
_SMOOTHERS: dict[str, MovingAverage | Kalman] = {"movingAve": MovingAverage(21), "LDS": Kalman()}

_ROWS = 2 * len(CHANNELS) + 4 * len(_LEFT) + len(_FRONT)
VALUES_PER_SECOND = _ROWS * len(BANDS_HZ) * len(_SMOOTHERS)


def features_of(eeg: np.ndarray) -> dict[str, np.ndarray]:
    """Return `de_LDS` and its siblings of one trial, each (channels or pairs, seconds, bands)."""
    rate = int(SFREQ)
    density = np.abs(fft.rfft(eeg.reshape(len(eeg), -1, rate))) ** 2 * (2 / rate**2)
    power = np.stack([density[..., low:high].sum(axis=2) for low, high in BANDS_HZ], axis=2)
    power = power.astype(float).swapaxes(0, 1)  # smoothers take time first
    entropy = np.log(2 * np.pi * np.e * power) / 2
    smoothed = {
        name: _kinds(*(smoother.smooth(own).swapaxes(0, 1) for own in (entropy, power)))
        for name, smoother in _SMOOTHERS.items()
    }
    return {f"{kind}_{name}": smoothed[name][kind] for kind in smoothed["LDS"] for name in smoothed}


def _kinds(entropy: np.ndarray, power: np.ndarray) -> dict[str, np.ndarray]:
    left, right, front, back = (
        entropy[[CHANNELS.index(name) for name in side]] for side in (_LEFT, _RIGHT, _FRONT, _BACK)
    )
    return {
        "de": entropy,
        "psd": power,
        "dasm": left - right,
        "rasm": left / right,
        "asm": np.concatenate([left - right, left / right]),
        "dcau": front - back,
    }
