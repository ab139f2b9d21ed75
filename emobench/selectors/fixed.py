"""Channels chosen beforehand."""

from collections.abc import Sequence
from typing import Self

import numpy as np

from emobench.features.base import SHAPES
from emobench.montage.names import locate
from emobench.selectors.base import Selector


class Fixed(Selector):
    """Keeps the named channels, in the data's order. It looks at no data, so it cannot leak."""

    accepts = tuple(SHAPES)
    learns = False

    def __init__(self, channels: Sequence[str] = ()) -> None:
        self.channels = channels

    def fit(self, X: np.ndarray, y: np.ndarray | None = None, *, channels: Sequence[str]) -> Self:
        self.support_ = np.zeros(len(channels), bool)
        self.support_[locate(self.channels, channels, "selector.channels")] = True
        return self
