"""Scores of predicted numbers. What is undefined is None, never 0."""

import numpy as np

from emobench.records.base import Scores

_ROUNDING = 1e-12  # of the largest value: a mean of equal numbers may differ from them by this


def score(y: np.ndarray, predicted: np.ndarray) -> Scores:
    """Compute every metric on one set of rows.

    All but the errors need ratings that vary, and `pearson` needs predictions that vary too.
    """
    y, predicted = np.asarray(y, float), np.asarray(predicted, float)
    squared_error = np.mean((predicted - y) ** 2)
    scores: Scores = {
        "mae": float(np.abs(predicted - y).mean()),
        "rmse": float(np.sqrt(squared_error)),
        **dict.fromkeys(("r2", "pearson", "ccc")),
    }
    if not varies(y):
        return scores
    covariance = np.mean((y - y.mean()) * (predicted - predicted.mean()))
    scores["r2"] = float(1 - squared_error / y.var())
    if varies(predicted):
        scores["pearson"] = float(np.clip(covariance / (y.std() * predicted.std()), -1, 1))
    else:
        covariance = 0.0
    # Lin's concordance: a correlation that also pays for a wrong offset or scale.
    apart = y.var() + predicted.var() + (y.mean() - predicted.mean()) ** 2
    return scores | {"ccc": float(2 * covariance / apart)}


def varies(values: np.ndarray) -> bool:
    """Tell whether numbers differ by more than rounding."""
    return bool(np.ptp(values) > _ROUNDING * np.abs(values).max() and values.var() > 0)
