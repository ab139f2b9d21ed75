"""From the folds' permuted answers to drops, with the intervals that a run's own score has."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from emobench.evaluation.samples import Samples
from emobench.explain.donors import draw_donors, pools
from emobench.explain.folds import Permutations
from emobench.explain.parts import Part
from emobench.explain.records import Drop
from emobench.protocols.folds import Fold
from emobench.records.folds import FoldAnswers
from emobench.scoring.statistics import ALPHA, FEWEST_UNITS, Estimate, holm
from emobench.scoring.uncertainty import spread_of


@dataclass(frozen=True)
class _Merit:
    """The primary score, turned so that higher is better, or a difference of such scores."""

    value: float
    units: pd.Series
    stimuli: pd.Series  # what each held-out stimulus adds; without any it is empty
    variance_factor: float

    def __sub__(self, other: "_Merit") -> "_Merit":
        differences = self.units - other.units, self.stimuli - other.stimuli
        return _Merit(self.value - other.value, *differences, self.variance_factor)


def drops_of(
    samples: Samples,
    folds: Sequence[Fold],
    answers: Sequence[np.ndarray],
    plan: Permutations,
    seed: int,
) -> list[Drop]:
    """Return the channels' drops and then the bands', each largest first.

    `answers` has what each fold stored. All repeats of a part are scored together.
    """
    mismatches = None if samples.task.classes else _mismatches(samples, folds, plan, seed)
    ends = np.cumsum([len(fold.test) for fold in folds[:-1]], dtype=int)

    def merit(rows: Sequence[int]) -> _Merit:
        chosen = [own[list(rows)] for own in answers]
        if mismatches is None:
            return _merit(samples, folds, chosen)
        # Permuting one of several correlated channels scatters the answers, which raises an error
        # even on noise. It raises the error against other rows' labels too, so that is taken off.
        blind = np.hsplit(np.take_along_axis(np.hstack(chosen), mismatches, axis=1), ends)
        return _merit(samples, folds, chosen) - _merit(samples, folds, blind)

    # Repeated as often as the others, so that a part which changes no answer drops exactly 0.
    unpermuted, bounds = merit([0] * plan.repeats), samples.task.primary.bounds
    firsts = range(1, len(answers[0]), plan.repeats)
    drops = [
        _drop(part, unpermuted - merit(range(first, first + plan.repeats)), bounds)
        for part, first in zip(plan.parts, firsts, strict=True)
    ]
    by_kind = ([own for own in drops if own.kind == kind] for kind in ("channel", "band"))
    return [own for alike in by_kind for own in sorted(_corrected(alike), key=lambda d: -d.drop)]


def _mismatches(
    samples: Samples, folds: Sequence[Fold], plan: Permutations, seed: int
) -> np.ndarray:
    """Return, for each repeat, another order of all the folds' answers."""
    rng, orders, first = np.random.default_rng(seed), [], 0
    for rows in pools(folds, plan.scope):
        tested, places = samples.index.iloc[rows], np.arange(len(rows))
        orders.append(first + draw_donors(tested, places, plan.scope, plan.repeats, rng))
        first += len(rows)
    return np.hstack(orders)


def _merit(samples: Samples, folds: Sequence[Fold], answers: Sequence[np.ndarray]) -> _Merit:
    """Take each repeat of a fold as a fold of its own."""
    task, repeated, given = samples.task, [], []
    for fold, repeats in zip(folds, answers, strict=True):
        guess = task.baseline(samples.y[fold.train])
        for predicted in repeats.astype(int if task.classes else float):
            own: Any = task.as_answers(predicted)  # as lists, they would be slow to join
            repeated.append(fold)
            given.append(FoldAnswers(majority=guess, predicted=own.predicted, scores=own.scores))
    predictions = samples.predictions(repeated, given)
    score, spread = predictions.headline.scores[task.primary.name], spread_of(predictions)
    assert score is not None
    sign = 1 if task.primary.higher_is_better else -1
    units, stimuli = (
        spread.values[task.primary.name],
        pd.Series(spread.stimulus_effects, dtype=float),
    )
    return _Merit(sign * score, sign * units, sign * stimuli, spread.variance_factor)


def _drop(part: Part, loss: _Merit, bounds: tuple[float, float]) -> Drop:
    drop = Drop(kind=part.kind, name=part.name, drop=loss.value)
    if len(units := loss.units.dropna().to_numpy()) < 2:
        return drop
    crossed = loss.stimuli.to_numpy() if len(loss.stimuli) else None
    estimate = Estimate(loss.value, units, loss.variance_factor, bounds=bounds, crossed=crossed)
    test = estimate.against_zero()
    p = test.p / 2 if loss.value > 0 else 1 - test.p / 2
    low, high = test.interval
    return replace(drop, low=low, high=high, p=p if len(units) >= FEWEST_UNITS else None)


def _corrected(drops: list[Drop]) -> list[Drop]:
    adjusted = holm([1.0 if own.p is None else own.p for own in drops]) if drops else []
    return [
        own if own.p is None else replace(own, p=p, stands_out=p < ALPHA)
        for own, p in zip(drops, adjusted, strict=True)
    ]
