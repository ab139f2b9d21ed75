"""The scores that a method can reach when the signal holds nothing about the labels.

A trial's windows may all be right or all be wrong together, so trials are what is counted.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.stats import binom

TAIL = 0.025
HELD_OUT = 0.2  # the share of trials in a single test set

# Under cross-validation two trials each train the model that tests the other. Their outcomes then
# go together, which about doubles the variance of the score.
_CROSS_VALIDATION = 0.5

Range = tuple[float, float]


@dataclass(frozen=True)
class Trials:
    """One subject's trials."""

    classes: np.ndarray  # numbered from 0
    seconds: np.ndarray


@dataclass(frozen=True)
class Chance:
    """Ranges that hold at least 95% of the scores of methods which learn nothing."""

    accuracy: Range  # where every trial is tested once
    balanced_accuracy: Range
    held_out_accuracy: Range  # where a fifth of the trials are tested
    held_out_balanced_accuracy: Range


@dataclass(frozen=True)
class ChanceRow:
    """The ranges of one target, for some of the data."""

    target: str
    scored: str  # such as "one subject"
    chance: Chance
    is_printed: bool = True  # a single subject's own ranges are only stored


def chance_of(subjects: Sequence[Trials]) -> Chance:
    """Return the ranges for the mean of these subjects' scores, or for their pooled windows."""
    n_classes = 1 + max(own.classes.max() for own in subjects)
    time = np.array([np.bincount(own.classes, own.seconds, n_classes) for own in subjects])
    time = time[:, time.any(axis=0)]
    # Without the signal, the best that can be done is to answer by who the subject is.
    shares = time / time.sum(axis=1, keepdims=True)
    plain = shares.min(axis=1).mean(), shares.max(axis=1).mean()
    of_each = np.mean(1 / np.count_nonzero(time, axis=1))
    pooled = (time / time.sum(axis=0)).max(axis=1).sum() / time.shape[1]
    balanced = 1 / time.shape[1], max(of_each, pooled)

    n_plain = _worth(np.concatenate([own.seconds / own.seconds.sum() for own in subjects]))
    n_balanced = _worth(np.concatenate([_balanced_weights(own) for own in subjects]))
    return Chance(
        accuracy=_around(plain, n_plain * _CROSS_VALIDATION),
        balanced_accuracy=_around(balanced, n_balanced * _CROSS_VALIDATION),
        held_out_accuracy=_around(plain, n_plain * HELD_OUT),
        held_out_balanced_accuracy=_around(balanced, n_balanced * HELD_OUT),
    )


def widest(several: Sequence[Chance]) -> Chance:
    """Return ranges that hold for any one of several subjects."""
    ends = np.array([list(vars(own).values()) for own in several])
    lows, highs = ends[..., 0].min(axis=0).tolist(), ends[..., 1].max(axis=0).tolist()
    return Chance(*zip(lows, highs, strict=True))


def _balanced_weights(trials: Trials) -> np.ndarray:
    weights = trials.seconds / np.bincount(trials.classes, trials.seconds)[trials.classes]
    return weights / weights.sum()


def _worth(weights: np.ndarray) -> float:
    """Return how many trials of equal weight would give a mean as precise (Kish)."""
    return float(weights.sum() ** 2 / np.sum(weights**2))


def _around(expected: tuple[float, float], n_trials: float) -> Range:
    """Return binomial quantiles, half a trial further out, as scores of windows fall between."""
    count = max(1, int(round(n_trials, 6)))
    low = (binom.ppf(TAIL, count, min(expected[0], 1)) - 0.5) / count
    high = (binom.ppf(1 - TAIL, count, min(expected[1], 1)) + 0.5) / count
    return max(0.0, math.floor(100 * low) / 100), min(1.0, math.ceil(100 * high) / 100)
