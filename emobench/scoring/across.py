"""Tests over several datasets, each of which counts once."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.special import chdtrc, ndtr, ndtri

FEWEST_FOR_FRIEDMAN = 3  # of methods, and of datasets


@dataclass(frozen=True)
class Friedman:
    """Whether the methods' ranks differ more than by chance."""

    statistic: float
    degrees_of_freedom: int
    p: float


def friedman(scores: pd.DataFrame) -> Friedman | None:
    """Test a table of datasets (down) and methods (across), if it is large enough."""
    n_datasets, n_methods = scores.shape
    if min(n_datasets, n_methods) < FEWEST_FOR_FRIEDMAN:
        return None
    centred = scores.rank(axis=1).to_numpy() - (n_methods + 1) / 2
    total = (centred**2).sum()  # which ties make smaller
    statistic = (n_methods - 1) * (centred.sum(axis=0) ** 2).sum() / total if total else 0.0
    return Friedman(float(statistic), n_methods - 1, float(chdtrc(n_methods - 1, statistic)))


def z_score(p: float, lead: float) -> float:
    """Turn a two-sided p-value into a normal deviate with the sign of `lead`."""
    return float(np.sign(lead) * -ndtri(max(p / 2, np.finfo(float).tiny)))


def stouffer(z_scores: Sequence[float], n_units: Sequence[float]) -> tuple[float, float]:
    """Combine independent tests, weighted by the roots of their sizes. Return Z and two-sided p."""
    z = float(np.dot(np.sqrt(n_units), z_scores) / np.sqrt(np.sum(n_units)))
    return z, float(2 * ndtr(-abs(z)))
