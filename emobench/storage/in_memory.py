"""Features of windows that are in memory, and so in no cache."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from emobench.features.base import Feature, Layout
from emobench.models.image_stack import GREYS, ImageReader, ImageStack
from emobench.storage.feature_store import describe, in_batches, names_of


@dataclass
class InMemory:
    """A feature set. Images are made only for the channels that are asked for."""

    feature: Feature
    values: np.ndarray  # for images, the windows themselves
    shape: tuple[int, ...]  # of one window's feature
    channels: tuple[str, ...]
    names: tuple[str, ...]
    sfreq: float
    layout: Layout

    @classmethod
    def of(
        cls, feature: Feature, trials: Iterable[np.ndarray], channels: Sequence[str], sfreq: float
    ) -> "InMemory":
        """Describe each trial's (windows, channels, samples), as the cache would."""
        if feature.layout == "image":
            values = np.concatenate(list(trials))
            shape = len(channels), *describe(feature, values[:1, :1], sfreq).shape[2:]
        else:
            batches = (batch for windows in trials for batch in in_batches(windows))
            values = np.concatenate([describe(feature, batch, sfreq) for batch in batches])
            shape = values.shape[1:]
        names = names_of(feature, sfreq, shape)
        return cls(feature, values, shape, tuple(channels), names, sfreq, feature.layout)

    def take(self, rows: np.ndarray) -> np.ndarray | ImageStack:
        """Return a fresh copy of these rows."""
        if self.layout != "image":
            return self.values[rows]
        palette = self.feature.palette() if hasattr(self.feature, "palette") else GREYS
        return ImageStack(self._open, rows, np.arange(len(self.channels)), self.shape[1:], palette)

    def _open(self, _: np.ndarray) -> ImageReader:
        @cache
        def images(channel: int) -> np.ndarray:
            batches = in_batches(self.values[:, [channel]])
            return np.concatenate([describe(self.feature, own, self.sfreq) for own in batches])

        return lambda rows, channels: np.stack(
            [images(channel)[row, 0] for row, channel in zip(rows, channels, strict=True)]
        )
