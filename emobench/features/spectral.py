"""Features that describe the power in frequency bands."""

import math
from dataclasses import dataclass, field
from typing import ClassVar

import numpy as np

from emobench.errors import EmobenchError, listing, require_choice
from emobench.features.bands import EEG_BANDS, Bands, band_pass, band_variances, checked_bands
from emobench.features.base import Layout
from emobench.features.welch import welch_power
from emobench.features.windows import in_chunks, log_power

RATIOS = ("alpha/beta", "alpha/gamma", "gamma/beta", "alpha/beta/gamma", "theta/beta/gamma")
_NATS = {"nats": 1.0, "bits": math.log(2)}  # in each unit of entropy


@dataclass
class BandPower:
    """The natural logarithm of each band's Welch power in µV²."""

    bands: Bands = field(default_factory=lambda: dict(EEG_BANDS))
    segment_seconds: float = 1.0

    layout: ClassVar[Layout] = "table"

    def names(self, sfreq: float) -> list[str]:
        return list(self.bands)

    def transform(self, windows: np.ndarray, sfreq: float) -> np.ndarray:
        return log_power(welch_power(windows, sfreq, self.bands, self.segment_seconds))


@dataclass
class PowerRatios(BandPower):
    """Each band's Welch power, followed by `RATIOS` of them (Farokhah et al. 2023)."""

    log: bool = False

    def names(self, sfreq: float) -> list[str]:
        return [*self.bands, *RATIOS]

    def transform(self, windows: np.ndarray, sfreq: float) -> np.ndarray:
        require_choice("feature.log", self.log, (True, False))
        logs = super().transform(windows, sfreq)
        if missing := [name for name in EEG_BANDS if name not in self.bands]:
            raise EmobenchError(f"feature.bands lacks {listing(missing)}, which the ratios need.")
        power = dict(zip(self.bands, np.moveaxis(logs, -1, 0), strict=True))
        ratios = [np.subtract.reduce([power[name] for name in r.split("/")]) for r in RATIOS]
        values = np.dstack([logs, *ratios])
        return values if self.log else np.exp(values)


@dataclass
class DifferentialEntropy:
    """½ ln(2πe σ²) of each band's signal: its entropy, were it Gaussian.

    `filter` says whether each `window` is filtered on its own, or the `trial` before it is cut.
    """

    bands: Bands = field(default_factory=lambda: dict(EEG_BANDS))
    order: int = 4
    filter: str = "window"
    unit: str = "nats"

    layout: ClassVar[Layout] = "table"

    @property
    def filters_trials(self) -> bool:
        return self.filter == "trial"

    def into_bands(self, signal: np.ndarray, sfreq: float) -> np.ndarray:
        bands = checked_bands(self.bands, signal.shape[-1], sfreq)
        filtered = [band_pass(signal, band, sfreq, self.order) for band in bands]
        return np.stack(filtered, axis=1, dtype=np.float32)

    def names(self, sfreq: float) -> list[str]:
        return list(self.bands)

    def transform(self, windows: np.ndarray, sfreq: float) -> np.ndarray:
        require_choice("feature.filter", self.filter, ("window", "trial"))
        require_choice("feature.unit", self.unit, _NATS)
        bands = checked_bands(self.bands, windows.shape[-1], sfreq)
        if windows.ndim == 4:  # cut from `into_bands`
            variances = windows.var(axis=-1)
        else:
            variances = in_chunks(
                lambda own: band_variances(own, bands, sfreq, self.order), windows
            )
        return log_power(2 * np.pi * np.e * variances) / (2 * _NATS[self.unit])
