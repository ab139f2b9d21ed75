"""Covariance between channels."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from emobench.features.bands import Bands, band_pass, checked_band, checked_bands
from emobench.features.base import Layout
from emobench.features.windows import POWER_FLOOR, centred, in_chunks, require_samples


@dataclass
class Covariance:
    """The oracle approximating shrinkage estimate (Chen et al. 2010), always positive definite."""

    band: Sequence[float] | None = (4, 45)
    order: int = 4

    layout: ClassVar[Layout] = "covariance"

    def transform(self, windows: np.ndarray, sfreq: float) -> np.ndarray:
        require_samples(windows, sfreq, 2, "feature=covariance")
        if self.band is None:
            return in_chunks(_oas, windows)
        band = checked_band("feature.band", self.band, windows.shape[-1], sfreq)
        return in_chunks(lambda chunk: _oas(band_pass(chunk, band, sfreq, self.order)), windows)


@dataclass
class FilterBank:
    """`Covariance` in each of `bands`."""

    bands: Bands
    order: int = 4

    layout: ClassVar[Layout] = "filter_bank"

    def transform(self, windows: np.ndarray, sfreq: float) -> np.ndarray:
        require_samples(windows, sfreq, 2, "feature=filter_bank")
        bands = checked_bands(self.bands, windows.shape[-1], sfreq)
        return np.stack([Covariance(b, self.order).transform(windows, sfreq) for b in bands], -1)


def _oas(windows: np.ndarray) -> np.ndarray:
    _, n_channels, n_samples = windows.shape
    signals = centred(windows)
    sample = signals @ signals.mT / n_samples
    variance = np.trace(sample, axis1=1, axis2=2)[:, None, None] / n_channels
    mean_square = np.mean(sample**2, axis=(1, 2), keepdims=True)
    spread = (n_samples + 1) * (mean_square - variance**2 / n_channels)
    shrinkage = np.divide(
        mean_square + variance**2, spread, out=np.ones_like(spread), where=spread > 0
    )
    # With less shrinkage than this, rounding to float32 could make an eigenvalue negative.
    shrinkage = shrinkage.clip(n_channels * np.finfo(np.float32).eps, 1)
    target = np.maximum(variance, POWER_FLOOR) * np.eye(n_channels)
    return (1 - shrinkage) * sample + shrinkage * target
