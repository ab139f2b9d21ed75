"""Giving each window one channel or band of another window, in every layout."""

from dataclasses import replace
from functools import partial

import numpy as np
from scipy.fft import dct, idct

from emobench.evaluation.samples import FeatureSet
from emobench.explain.parts import Part
from emobench.models.image_stack import ImageReader, ImageStack


class Swappable:
    """A feature set that is as it was, until it is told what to swap.

    It lies before every fitted step, so those that mix channels get the swapped ones too.
    """

    def __init__(self, features: FeatureSet) -> None:
        self.features = features
        self.layout, self.sfreq = features.layout, features.sfreq
        self.channels, self.names = features.channels, features.names
        self._swap: tuple[Part, np.ndarray] | None = None

    def swap(self, part: Part, donors: np.ndarray) -> None:
        """From now on, give row `i` this part of row `donors[i]`."""
        self._swap = part, donors

    def take(self, rows: np.ndarray) -> np.ndarray | ImageStack:
        """Return a fresh copy of these rows."""
        X = self.features.take(rows)
        if self._swap is None:
            return X
        part, donors = self._swap
        if isinstance(X, ImageStack):
            return replace(X, open_channels=partial(_swapped_images, X, part, donors))
        theirs, at = np.asarray(self.features.take(donors[rows])), list(part.places)
        if part.kind == "band" and self.layout == "signal":
            # Unlike Fourier's transform, this puts no step between a window's two ends.
            coefficients = dct(X)
            coefficients[..., at] = dct(theirs)[..., at]
            return idct(coefficients)
        if part.kind == "band":
            X[..., at] = theirs[..., at]
        elif self.layout in ("covariance", "filter_bank"):
            own, donated = (np.moveaxis(values, (1, 2), (-2, -1)) for values in (X, theirs))
            _swap_covariances(own, donated, at[0])
        else:
            X[:, at] = theirs[:, at]
        return X


def _swap_covariances(own: np.ndarray, theirs: np.ndarray, channel: int) -> None:
    """Give a channel the donor's regression on the others, and the donor's residual variance.

    The donor's row and column themselves would mostly leave a matrix that is no covariance.
    """
    try:
        np.linalg.cholesky(theirs.astype(float))
    except np.linalg.LinAlgError:  # a user's matrices of another kind, such as of coherence
        own[..., channel, :], own[..., channel] = theirs[..., channel, :], theirs[..., channel]
        return
    precision = np.linalg.solve(theirs.astype(float), np.eye(own.shape[-1])[channel])
    residual = 1 / precision[..., channel]
    weights = -precision * residual[..., None]
    weights[..., channel] = 0
    with_others = (own @ weights[..., None])[..., 0]
    with_others[..., channel] = residual + np.vecdot(weights, with_others)
    own[..., channel, :] = own[..., channel] = with_others


def _swapped_images(
    stack: ImageStack, part: Part, donors: np.ndarray, opened: np.ndarray
) -> ImageReader:
    read, at = stack.open_channels(opened), list(part.places)

    def read_swapped(rows: np.ndarray, channels: np.ndarray) -> np.ndarray:
        if part.kind == "channel":
            return read(np.where(channels == at[0], donors[rows], rows), channels)
        images = read(rows, channels)
        images[:, at] = read(donors[rows], channels)[:, at]
        return images

    return read_swapped
