"""Balanced accuracy where subjects and stimuli are crossed, so that both are samples."""

import numpy as np
import pandas as pd

from emobench.scoring.statistics import Estimate

# Folds share their training stimuli, which about doubles the variance between the tested ones.
_SHARED_TRAINING = 2


def crossed_effects(
    hits: np.ndarray, y: np.ndarray, groups: np.ndarray, others: np.ndarray
) -> pd.Series | None:
    """Return values for each of `others`, whose mean has the variance that they add to a score.

    The score averages over `groups` the mean recall of their classes. What a single group shows
    on one of `others` is in the spread between the groups already, and is not counted again.
    """
    rows = pd.DataFrame({"hit": hits.astype(float), "y": y, "group": groups, "other": others})
    cells = rows.groupby(["group", "y"])["hit"]
    n_classes = rows.groupby("group")["y"].transform("nunique")
    weights = 1 / (cells.transform("size") * n_classes * rows["group"].nunique())
    rows["part"] = weights * (rows["hit"] - cells.transform("mean"))
    parts = rows.groupby("other")["part"].sum()
    if (n_free := len(parts) - rows["y"].nunique()) < 1:
        return None  # with one of them to a class, nothing shows how they vary
    whole = (parts**2).sum()
    unshared = (rows.groupby(["group", "other"])["part"].sum() ** 2).sum()
    added = _SHARED_TRAINING * max(whole - unshared, 0) * len(parts) / n_free
    return parts * (np.sqrt(added * len(parts) * (len(parts) - 1) / whole) if added > 1e-18 else 0)


def within(
    hits: np.ndarray, y: np.ndarray, groups: np.ndarray, subjects: np.ndarray, factor: float
) -> tuple[Estimate, float] | None:
    """Score within each group that holds several classes; also return what a guess scores there."""
    n_classes = pd.Series(y).groupby(groups).transform("nunique").to_numpy()
    hits, y, groups, subjects = (own[n_classes > 1] for own in (hits, y, groups, subjects))
    recalls = pd.Series(hits, dtype=float).groupby([groups, y]).mean().groupby(level=0)
    if len(scores := recalls.mean().to_numpy()) < 2:
        return None
    effects = crossed_effects(hits, y, groups, subjects)
    crossed = None if effects is None else effects.to_numpy()
    estimate = Estimate(float(scores.mean()), scores, factor, len(scores), crossed=crossed)
    return estimate, float((1 / recalls.size()).mean())
