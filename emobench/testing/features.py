"""What holds for every feature."""

from typing import Any

import numpy as np

from emobench.errors import listing
from emobench.evaluation.contracts import layout_of
from emobench.features.base import Layout
from emobench.features.function import Function
from emobench.storage.feature_store import describe, names_of
from emobench.testing.candidate import Candidate

_N_WINDOWS = 5
_OTHER_DATA = "If it needs other data, give check_component sfreq=, seconds= or channels=."


def check_feature(candidate: Candidate, flat: bool) -> Layout:
    """Raise at the first contract that a feature breaks, or else return its layout."""
    with candidate.trying("is incomplete", ""):
        layout = layout_of(candidate.component)
    candidate.require_portable()
    windows = candidate.noise.windows(_N_WINDOWS, seed=0)
    values = _first_values(candidate, windows)
    _check_axes(candidate, values)
    _check_memory(candidate, windows, values)
    _check_batches(candidate, windows, values)
    if flat:
        _check_flat(candidate, windows)
    return layout


def _first_values(candidate: Candidate, windows: np.ndarray) -> np.ndarray:
    noise, given, fix = candidate.noise, windows.copy(), _OTHER_DATA
    if isinstance(candidate.component, Function):
        fix += " It also has takes= and layout=, as a function's config does."
    with candidate.trying(f"fails on {noise}", fix):
        values = np.asarray(candidate.copy().transform(given, noise.sfreq))
    if not np.array_equal(given, windows):
        raise candidate.fault(
            "changes the windows that it is given, which overlap and are shared. Work on a copy: "
            "write x = x - mean, not x -= mean."
        )
    if values.dtype.kind not in "biuf" or not values.size:
        raise candidate.fault(
            f"gives {values.dtype} values of shape {values.shape}. Return an array of real numbers."
        )
    if not np.isfinite(values).all():
        raise candidate.fault(
            f"gives NaN or infinite values for {noise}. Guard its divisions and logarithms. {fix}"
        )
    with candidate.trying("does not give its layout", "Change its output, or its layout."):
        return np.array(describe(candidate.copy(), windows.copy(), noise.sfreq))


def _check_axes(candidate: Candidate, values: np.ndarray) -> None:
    feature = candidate.copy()
    if feature.layout in ("covariance", "filter_bank") and values.shape[1] != values.shape[2]:
        raise candidate.fault(
            f"gives the shape {values.shape}, but the layout {feature.layout} needs a square "
            "matrix of the channels. Change its output, or its layout."
        )
    with candidate.trying("misnames its values", "Give one name for each."):
        names = names_of(feature, candidate.noise.sfreq, values.shape)
    if repeated := sorted({name for name in names if names.count(name) > 1}):
        raise candidate.fault(f"repeats the names {listing(repeated)}. Give each value its own.")
    if feature.layout == "image" and hasattr(feature, "palette"):
        with candidate.trying("fails in palette()", ""):
            palette = np.asarray(feature.palette())
        if palette.shape != (256, 3) or palette.dtype != np.uint8:
            raise candidate.fault(
                f"has a palette of {palette.dtype} and shape {palette.shape}. "
                "Return uint8 of shape (256, 3)."
            )


def _check_memory(candidate: Candidate, windows: np.ndarray, values: np.ndarray) -> None:
    if not candidate.same(values, _described(candidate, windows.copy(), "when it is used again")):
        raise candidate.fault(
            "gives other values for the same windows the second time, so they cannot be cached. "
            "Seed any random numbers within transform, and keep nothing between calls."
        )
    feature = candidate.copy()
    others = 3 * candidate.noise.windows(_N_WINDOWS, seed=1)
    earlier = _described(candidate, others, "on other windows", feature)
    before = earlier.copy()
    again = _described(candidate, windows.copy(), "when it is used again", feature)
    if not candidate.same(values, again) or not np.array_equal(earlier, before):
        raise candidate.fault(
            "gives values that depend on its other calls, so they cannot be cached by trial. Keep "
            "nothing between calls; what learns from data belongs in an encoder."
        )


def _check_batches(candidate: Candidate, windows: np.ndarray, values: np.ndarray) -> None:
    def is_as_alone(batch: np.ndarray, together: np.ndarray) -> bool:
        alone = [_described(candidate, own[None].copy(), "on a single window") for own in batch]
        fits = all(own.shape[1:] == together.shape[1:] for own in alone)
        return fits and candidate.same(together, np.concatenate(alone))

    view = candidate.noise.overlapping_windows()
    fix = "Begin with windows = np.array(windows, order='C')."
    with candidate.trying("fails on a read-only view of many windows, as a run gives it", fix):
        viewed = describe(candidate.copy(), view, candidate.noise.sfreq)
    if not is_as_alone(windows, values) or not is_as_alone(view, viewed):
        raise candidate.fault(
            "gives a window other values alone than in a batch, so one window can leak into "
            "another. Compute each from its own samples, and leave scaling to the scaler."
        )
    if candidate.component.layout == "image":
        single = _described(candidate, windows[:, [0]], "on a single channel")
        if not candidate.same(values[:, :1], single):
            raise candidate.fault(
                "draws a channel otherwise when it is alone, and images are made one channel at a "
                "time. Compute each image from its own channel."
            )


def _check_flat(candidate: Candidate, windows: np.ndarray) -> None:
    flat = windows.copy()
    flat[0], flat[1, 0] = 0, 31234.567  # no signal, and an amplifier at its limit
    fix = "or give check_component flat=False if your data has none."
    with candidate.trying("fails on a flat channel", f"Handle that case, {fix}"):
        values = candidate.copy().transform(flat, candidate.noise.sfreq)
    if not np.isfinite(np.asarray(values, np.float32)).all():
        raise candidate.fault(
            "gives NaN or infinite values for a flat channel, which would stop a run. Add a small "
            f"floor such as 1e-10 before a division or a logarithm, {fix}"
        )


def _described(
    candidate: Candidate, windows: np.ndarray, when: str, feature: Any = None
) -> np.ndarray:
    fix = "It must take any number of windows, any number of times."
    with candidate.trying(f"fails {when}", fix):
        feature = candidate.copy() if feature is None else feature
        return describe(feature, windows, candidate.noise.sfreq)
