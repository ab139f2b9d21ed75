"""What every feature provides."""

from collections.abc import Callable
from typing import Any, Literal, Protocol

import numpy as np

Layout = Literal["table", "sequence", "signal", "covariance", "image", "filter_bank"]

SHAPES: dict[Layout, tuple[str, ...]] = {
    "table": ("windows", "channels", "values"),
    "sequence": ("windows", "channels", "steps", "values"),
    "signal": ("windows", "channels", "samples"),
    "covariance": ("windows", "channels", "channels"),
    "image": ("windows", "channels", "height", "width"),
    "filter_bank": ("windows", "channels", "channels", "bands"),
}


class Feature(Protocol):
    """Describes each window from that window alone, so that the result can be cached.

    Optional members:

    - `names(sfreq) -> list[str]` names the last axis of a table or sequence.
    - `bands`, a mapping from name to (low, high) in Hz, is checked against what the data holds.
    - `palette() -> (256, 3) uint8` gives the colours that an image's uint8 pixels stand for.
    - `filters_trials`, if true, has `into_bands(signal, sfreq)` turn each whole trial into
      (channels, bands, samples). `transform` then gets windows with that axis of bands.
    """

    @property
    def layout(self) -> Layout:
        """Which of `SHAPES` the output has."""

    def transform(self, windows: np.ndarray, sfreq: float) -> np.ndarray:
        """Turn (windows, channels, samples) in microvolts into float32, or uint8 for images.

        It is tried on one window before any work, so this is where to refuse a bad setting.
        """


def trial_filter(feature: Any) -> Callable[[np.ndarray, float], np.ndarray] | None:
    """Return the filters that a feature wants applied before its trials are cut, if any."""
    return feature.into_bands if getattr(feature, "filters_trials", False) else None
