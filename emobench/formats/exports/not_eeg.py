"""Refusing tables of features and of motion, some of whose columns could pass for EEG."""

import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import pandas as pd

from emobench.errors import EmobenchError, listing
from emobench.formats.exports.columns import as_numbers
from emobench.formats.sampling import FOR_FEATURES
from emobench.formats.signal_names import count_sites

_BAND = re.compile(r"delta|theta|alpha|beta|gamma", re.IGNORECASE)
_FEATURE = re.compile(
    rf"{_BAND.pattern}|entropy|hjorth|(?<![a-z])(pow(er)?|psd|fft|freq|mean|std|stddev|var|skew"
    r"|kurt(osis)?|covmat|eigen|feat(ure)?)(?![a-z])",
    re.IGNORECASE,
)
_OVERRULE = "If some columns do hold raw EEG, name them with dataset.channels or dataset.columns."
_FEWEST = 3  # columns of features
_ROWS = 2_000  # that are looked at
_GRAVITY = (1.0, 9.81)  # in g and in m/s²
_QUIETEST_EEG = 3.0  # µV; a gyroscope on a seated head reads less, in degrees a second


def refuse_named_features(names: Sequence[str], path: Path) -> None:
    """Refuse a table without electrodes whose columns are named as features are."""
    features = [name for name in names if _FEATURE.search(name)]
    if len(features) >= _FEWEST:
        raise _features(path, f"its columns are features ({listing(features, 4)})")


def refuse_other_values(
    table: pd.DataFrame, names: Sequence[str], eeg: Sequence[int], has_rate: bool, path: Path
) -> None:
    """Refuse a table whose `eeg` columns, which the user has not picked, hold something else."""
    values = _numbers(table, eeg)
    if not eeg or len(values) < 20:
        return
    has_sites = count_sites([names[at] for at in eeg]) > 0
    bands = [at for at, name in enumerate(names) if _BAND.search(name) and at not in eeg]
    # Beside raw EEG, a headset repeats its band powers over many rows.
    summaries = [at for at in bands if _is_new_in_each_row(_numbers(table, [at]))]
    if len(summaries) >= _FEWEST and not has_rate and not (has_sites and _is_smooth(values)):
        cause = f"each row has its own band powers ({listing((names[at] for at in summaries), 4)})"
        raise _features(path, cause)
    if np.mean(_are_powers(values)) > 0.5:
        raise _features(path, "its values are positive and skewed, as band powers are")
    if not has_sites and len(eeg) <= 9 and _holds_gravity(table, eeg):
        raise EmobenchError(
            f"{path} holds no raw EEG: its columns look like those of motion sensors. {_OVERRULE}"
        )


def _features(path: Path, cause: str) -> EmobenchError:
    return EmobenchError(f"{path} holds no raw EEG: {cause}. {FOR_FEATURES} {_OVERRULE}")


def _numbers(table: pd.DataFrame, columns: Sequence[int]) -> np.ndarray:
    some = table.iloc[:_ROWS][list(columns)].apply(as_numbers).to_numpy(float)
    return some[np.isfinite(some).all(axis=1)]


def _is_new_in_each_row(values: np.ndarray) -> bool:
    """A band's filtered signal changes as often, but swings around zero."""
    if len(values) < 20 or np.mean(np.diff(values, axis=0) != 0) < 0.5:
        return False
    return not 0.35 < np.mean(values > 0) < 0.65


def _is_smooth(values: np.ndarray) -> bool:
    return bool(np.median(np.diff(values, axis=0).std(axis=0) - values.std(axis=0)) < 0)


def _are_powers(values: np.ndarray) -> np.ndarray:
    """Mark the columns that are never negative, have a long upper tail, and jump in every row."""
    low, lower, middle, upper, high = np.quantile(values, [0.05, 0.25, 0.5, 0.75, 0.95], axis=0)
    skewed = (high - middle > 2 * (middle - low)) & (high > 5 * low)
    jumps = np.median(np.abs(np.diff(values, axis=0)), axis=0) > (upper - lower) / 4
    return (values.min(axis=0) >= 0) & skewed & jumps


def _holds_gravity(table: pd.DataFrame, eeg: Sequence[int]) -> bool:
    """Tell whether `eeg` is an accelerometer's axes, or a slow gyroscope's beside them."""
    if len(eeg) % 3:
        return False
    for first in range(max(min(eeg) - 3, 0), min(max(eeg) + 2, table.shape[1] - 2)):
        axes = _numbers(table, range(first, first + 3))
        if len(axes) < 20:
            continue
        low, high = np.quantile(np.linalg.norm(axes, axis=1), [0.25, 0.75])
        if any(0.9 * g < low and high < 1.1 * g for g in _GRAVITY):
            return first in eeg or _numbers(table, eeg).std(axis=0).max() < _QUIETEST_EEG
    return False
