"""What a selector kept, applied to features of any layout."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from emobench.errors import EmobenchError
from emobench.evaluation.samples import FeatureSet
from emobench.features.base import Layout
from emobench.tags import tags_of


@dataclass(frozen=True)
class Selection:
    """A mask over a feature set: of its channels, or of its (channels, values) columns."""

    features: FeatureSet
    support: np.ndarray

    @classmethod
    def everything(cls, features: FeatureSet) -> "Selection":
        """Keep all."""
        return cls(features, np.ones(len(features.channels), bool))

    @property
    def channels(self) -> list[str]:
        """The channels of which anything is kept."""
        return [self.features.channels[row] for row in np.unique(self.support.nonzero()[0])]

    @property
    def columns(self) -> list[str] | None:
        """The kept columns, or None if channels are kept whole."""
        if self.support.ndim == 1:
            return None
        channels, names = self.features.channels, self.features.names
        return [f"{channels[row]}.{names[column]}" for row, column in np.argwhere(self.support)]

    def apply(self, X: Any, layout: Layout) -> Any:
        """Keep what was selected, in the shape that a step which takes `layout` expects."""
        support = self.support
        if layout == "image":
            return X.keep_channels(support)
        if layout in ("covariance", "filter_bank"):
            return X[:, support][:, :, support]
        if support.ndim == 2:
            X = np.moveaxis(X, 1, -2)[..., support]
        else:
            X = X if support.all() else X[:, support]
            if layout == "sequence":
                X = np.moveaxis(X, 1, -2).reshape(len(X), X.shape[2], -1)
        return np.ascontiguousarray(X.reshape(len(X), -1) if layout == "table" else X)


class Blanked:
    """A feature set with zeros for what was not selected, which no later step can then mix in."""

    def __init__(self, features: FeatureSet, support: np.ndarray) -> None:
        self.features, self.dropped = features, ~support
        self.layout, self.sfreq = features.layout, features.sfreq
        self.channels, self.names = features.channels, features.names

    @classmethod
    def before(cls, adapt: Any, features: FeatureSet, support: np.ndarray) -> FeatureSet:
        """Blank for `adapt`, unless the mask is of the columns that a transformer makes."""
        of_these = tags_of(adapt).aligns or support.shape == (len(features.channels),)
        return cls(features, support) if of_these and not support.all() else features

    def take(self, rows: np.ndarray) -> np.ndarray:
        """Return a fresh copy of these rows."""
        X = np.asarray(self.features.take(rows))
        if self.dropped.ndim == 2:
            np.moveaxis(X, 1, -2)[..., self.dropped] = 0
            return X
        X[:, self.dropped] = 0
        if self.layout in ("covariance", "filter_bank"):
            X[:, :, self.dropped] = 0
            # A variance of their own keeps the matrices invertible.
            kept, dropped = np.flatnonzero(~self.dropped), np.flatnonzero(self.dropped)
            X[:, dropped, dropped] = X[:, kept, kept].mean(axis=1, keepdims=True)
        return X


def support_of(selector: Any, features: FeatureSet) -> np.ndarray:
    """Read a fitted selector's mask, and give it the shape of channels or of columns."""
    support = np.asarray(selector.get_support())
    channels, columns = (len(features.channels),), (len(features.channels), len(features.names))
    if tags_of(selector).takes_flat_table and support.size == np.prod(columns):
        support = support.reshape(columns)  # a scikit-learn selector saw a flat table
    if support.dtype != bool or support.shape not in (channels, columns):
        raise EmobenchError(
            f"selector: get_support() gave {support.dtype} values of shape {support.shape}. It "
            f"must give a boolean mask of the channels {channels}, or of the columns {columns}."
        )
    if not support.any():
        raise EmobenchError("selector: it kept nothing. Loosen its settings.")
    return support
