"""Scores from labels and predictions. What is undefined is None, never 0."""

import numpy as np

from emobench.records.base import Scores


def confusion(y: np.ndarray, predicted: np.ndarray, n_classes: int) -> np.ndarray:
    """Count rows by true class (down) and predicted class (across)."""
    return np.bincount(y * n_classes + predicted, minlength=n_classes**2).reshape(n_classes, -1)


def by_class(counts: np.ndarray) -> np.ndarray:
    """Return the precision, the recall and F1 of each class."""
    hits, actual, claimed = counts.diagonal(), counts.sum(axis=1), counts.sum(axis=0)
    with np.errstate(invalid="ignore"):
        return np.array([hits / claimed, hits / actual, 2 * hits / (actual + claimed)])


def score(y: np.ndarray, predicted: np.ndarray, class_scores: np.ndarray) -> Scores:
    """Compute every metric on one set of rows.

    Averages over classes need every class among the rows, and precision needs every class among
    the predictions too. Of two classes, the second is the positive one.
    """
    n_classes = class_scores.shape[1]
    counts = confusion(y, predicted, n_classes)
    precision, recall, f1 = by_class(counts)
    with np.errstate(invalid="ignore", divide="ignore"):
        every_class = 1.0 if counts.any(axis=1).all() else np.nan
        values = {
            "accuracy": counts.trace() / len(y),
            "balanced_accuracy": recall.mean(),
            "f1_macro": every_class * f1.mean(),
            "precision_macro": every_class * precision.mean(),
            "recall_macro": recall.mean(),
            "roc_auc": np.mean([auc(y == c, class_scores[:, c]) for c in _ranked(n_classes)]),
        }
        if n_classes == 2:
            values |= {
                "sensitivity": recall[1],
                "specificity": recall[0],
                "false_positive_rate": 1 - recall[0],
                "precision": precision[1],
                "recall": recall[1],
                "f1": f1[1],
            }
    return {name: None if np.isnan(value) else float(value) for name, value in values.items()}


def _ranked(n_classes: int) -> range:
    return range(1, 2) if n_classes == 2 else range(n_classes)


def auc(positive: np.ndarray, scores: np.ndarray) -> float:
    """The chance that a positive row outscores a negative one (Mann-Whitney)."""
    if positive.all() or not positive.any() or np.isnan(scores[0]):
        return np.nan
    own, others = np.sort(scores[positive]), np.sort(scores[~positive])
    wins = others.searchsorted(own, "left").sum() + others.searchsorted(own, "right").sum()
    return wins / (2 * len(own) * len(others))
