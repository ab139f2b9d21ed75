"""Generated resting EEG: a 1/f background with rhythms, whose spectrum can be made to drift."""

from collections.abc import Sequence

import numpy as np
from scipy import fft

# A gain is drawn for each channel at these frequencies, and interpolated between them.
_KNOTS_HZ = (2, 6, 10, 20, 38)
_SUBJECT_SPREAD = 0.2


def resting_spectrum(
    rng: np.random.Generator, frequencies: np.ndarray, channels: Sequence[str]
) -> np.ndarray:
    """Return the amplitude in µV/√Hz of each channel of one subject."""
    slope, alpha_peak = rng.uniform(0.9, 1.3), rng.uniform(9, 11.5)
    posterior = np.array([[2.0 if name[0] in "PO" else 1.0] for name in channels])

    def rhythm(centre: float, width: float) -> np.ndarray:
        return np.exp(-0.5 * ((frequencies - centre) / width) ** 2)

    background = 25 * np.maximum(frequencies, 1) ** -slope
    rhythms = 1.5 * rhythm(6, 1) + 4 * posterior**2 * rhythm(alpha_peak, 1) + 0.5 * rhythm(20, 3)
    return np.sqrt(background + rhythms) * gains(rng, frequencies, len(channels), _SUBJECT_SPREAD)


def mixing_matrix(rng: np.random.Generator, n_channels: int) -> np.ndarray:
    """Return how much of each channel spreads to the others."""
    return (np.eye(n_channels) + rng.normal(0, 0.06, (n_channels, n_channels))).astype(np.float32)


def gains(
    rng: np.random.Generator, frequencies: np.ndarray, n_channels: int, spread: float
) -> np.ndarray:
    """Return smooth factors for each channel's spectrum, whose logarithms have this spread."""
    weights = np.array([np.interp(frequencies, _KNOTS_HZ, knot) for knot in np.eye(len(_KNOTS_HZ))])
    return np.exp(rng.normal(0, spread, (n_channels, len(_KNOTS_HZ))) @ weights)


def noise(
    rng: np.random.Generator, spectrum: np.ndarray, n_samples: int, sfreq: float
) -> np.ndarray:
    """Return Gaussian noise whose one-sided power density is `spectrum` squared."""
    draws = rng.standard_normal((*spectrum.shape, 2), dtype=np.float32).view(np.complex64)[..., 0]
    scale = (spectrum * np.sqrt(n_samples * sfreq) / 2).astype(np.float32)
    return fft.irfft(draws * scale, n_samples)
