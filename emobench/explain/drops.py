"""From the folds' permuted answers to drops, with the intervals that a run's own score has."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from emobench.evaluation.samples import Samples
from emobench.explain.folds import Permutations
from emobench.explain.records import Drop
from emobench.protocols.folds import Fold
from emobench.records.folds import FoldAnswers
from emobench.scoring.statistics import ALPHA, FEWEST_UNITS, Estimate, holm
from emobench.scoring.uncertainty import Spread, spread_of
from emobench.tasks.predictions import Predictions


def drops_of(
    samples: Samples, folds: Sequence[Fold], answers: Sequence[np.ndarray], plan: Permutations
) -> list[Drop]:
    """Return the channels' drops and then the bands', each largest first.

    `answers` has what each fold stored. All repeats of a part are scored together.
    """
    # Repeated as often as the others, so that a part which changes no answer drops exactly 0.
    unpermuted = _predictions(samples, folds, [own[[0] * plan.repeats] for own in answers])
    metric, before = samples.task.primary, spread_of(unpermuted)
    score, sign = unpermuted.headline.scores[metric.name], 1 if metric.higher_is_better else -1
    assert score is not None
    drops = []
    for number, part in enumerate(plan.parts):
        rows = slice(1 + number * plan.repeats, 1 + (number + 1) * plan.repeats)
        permuted = _predictions(samples, folds, [own[rows] for own in answers])
        left, after = permuted.headline.scores[metric.name], spread_of(permuted)
        assert left is not None
        loss = sign * (score - left) + 0.0  # never -0.0
        drop = Drop(
            kind=part.kind, name=part.name, drop=loss, low=None, high=None, p=None, stands_out=False
        )
        units = sign * (before.values[metric.name] - after.values[metric.name]).dropna().to_numpy()
        if len(units) > 1:
            crossed = _by_stimulus(before, after)
            lead = Estimate(
                loss, units, before.variance_factor, bounds=metric.bounds, crossed=crossed
            )
            drop = _tested(drop, lead)
        drops.append(drop)
    by_kind = ([own for own in drops if own.kind == kind] for kind in ("channel", "band"))
    return [own for alike in by_kind for own in sorted(_corrected(alike), key=lambda d: -d.drop)]


def _by_stimulus(before: Spread, after: Spread) -> np.ndarray | None:
    """Return what each held-out stimulus adds to a drop."""
    if not (before.stimulus_effects and after.stimulus_effects):
        return None
    return (pd.Series(before.stimulus_effects) - pd.Series(after.stimulus_effects)).to_numpy()


def _tested(drop: Drop, lead: Estimate) -> Drop:
    test = lead.against_zero()
    p = test.p / 2 if drop.drop > 0 else 1 - test.p / 2
    low, high = test.interval
    return replace(drop, low=low, high=high, p=p if len(lead.units) >= FEWEST_UNITS else None)


def _corrected(drops: list[Drop]) -> list[Drop]:
    adjusted = holm([1.0 if own.p is None else own.p for own in drops]) if drops else []
    return [
        own if own.p is None else replace(own, p=p, stands_out=p < ALPHA)
        for own, p in zip(drops, adjusted, strict=True)
    ]


def _predictions(
    samples: Samples, folds: Sequence[Fold], answers: Sequence[np.ndarray]
) -> Predictions:
    """Take each repeat of a fold as a fold of its own."""
    repeated, given = [], []
    for fold, repeats in zip(folds, answers, strict=True):
        guess = samples.task.baseline(samples.y[fold.train])
        for predicted in repeats.astype(int if samples.task.classes else float):
            own: Any = samples.task.as_answers(predicted)  # as lists, they would be slow to join
            repeated.append(fold)
            given.append(FoldAnswers(majority=guess, predicted=own.predicted, scores=own.scores))
    return samples.predictions(repeated, given)
