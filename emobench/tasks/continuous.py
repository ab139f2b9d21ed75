"""Telling measurements from the names of classes, where the user has not said which they are."""

from collections.abc import Iterable

import numpy as np
import pandas as pd

# Half points on a scale of 1 to 5 may be classes, and so may the numbers of a few dozen clips.
_MOST_FRACTIONAL_CLASSES, _MOST_WHOLE_CLASSES = 10, 20


def are_continuous(labels: Iterable[object]) -> bool:
    """Tell whether trials' labels, one for each trial, are numbers too varied to be classes."""
    numbers = numbers_in(labels)
    is_number = np.isfinite(numbers)  # a stray word among ratings does not make classes of them
    values, counts = np.unique(numbers[is_number], return_counts=True)
    if len(values) < 3 or is_number.mean() <= 0.5:
        return False
    has_lone_value = counts.min() == 1  # which no split could both train and test on
    if (values % 1).any():
        return bool(has_lone_value or len(values) > _MOST_FRACTIONAL_CLASSES)
    return bool(has_lone_value and len(values) > _MOST_WHOLE_CLASSES)


def numbers_in(labels: Iterable[object]) -> np.ndarray:
    """Read labels as numbers, with either decimal mark. Any other label is NaN."""
    written = pd.Series(list(labels), dtype=str).str.replace(",", ".")
    return pd.to_numeric(written.str.replace("\N{MINUS SIGN}", "-"), errors="coerce").to_numpy(
        float
    )
