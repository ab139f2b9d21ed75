"""The signal-blind baselines for ratings: the mean of the training rows that a clue points to."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from emobench.checks.blind import NEARLY_PERFECT, VARIANCE_FACTOR, Blind, Line, places_of
from emobench.protocols.folds import Fold
from emobench.protocols.sides import Tally
from emobench.protocols.units import unit_numbers
from emobench.tasks.rating_predictions import RatingPredictions

# Everyone uses a scale in their own way, which chance allows for. It gives the rating away only
# once knowing the subject explains this share of the variance.
_GIVEN_AWAY = 0.5
_ROUNDING = 1e-9  # of the largest value


def blind_to_ratings(
    index: pd.DataFrame, y: np.ndarray, folds: Sequence[Fold], run: RatingPredictions
) -> Blind:
    """Score every baseline on the run's folds. With nothing to go by, it is the training mean."""
    places, mean = places_of(index), run.rows[run.task.baseline_name].to_numpy()
    blind = Blind.without_scores()
    for name, (groups, along) in places.items():
        line = Line(groups, along)
        tallies = Tally(line.spot_of_row), Tally(line.spot_of_row, weights=y)
        counts, sums = np.concatenate([_nearest(line, fold, *tallies) for fold in folds]).T
        if not counts.any():
            continue
        guesses = np.where(counts > 0, sums / counts.clip(min=1), mean)
        error = run.error_of(guesses)
        blind.scores[name], blind.guesses[name] = {"mae": error}, guesses
        if name != "subject":
            is_plain = error < (1 - NEARLY_PERFECT) * run.chance
            blind.judge(name, lead_of(run, guesses), is_plain)
        elif np.sum(run.misses_of(guesses) ** 2) < _GIVEN_AWAY * np.sum(run.misses_of(mean) ** 2):
            blind.judge(name, lead_of(run, guesses, within_subjects=False), is_plain=True)
    return blind.knowing(index, places)


def lead_of(run: RatingPredictions, guesses: np.ndarray, within_subjects: bool = True) -> float:
    """Return by how many standard deviations of luck guesses rise and fall with the ratings.

    An error would not do: the nearest rating in time can tell much, and yet miss by more than a
    constant does. The variance is the exact one over all orders of each subject's trials.
    """
    rows = pd.DataFrame({"rated": run.rows["label"], "guessed": guesses, "group": run.subjects})
    trials = rows.groupby(unit_numbers(run.rows, "trial")).mean()
    groups = trials.pop("group")
    if not within_subjects or trials["rated"].groupby(groups).nunique().max() == 1:
        groups[:] = 0
    centred = trials - trials.groupby(groups).transform("mean")
    centred = centred.where(centred.abs() > _ROUNDING * trials.abs().max(), 0)
    squares = (centred**2).groupby(groups)
    variance = (squares.sum().prod(axis=1) / (squares.size() - 1).clip(lower=1)).sum()
    products = centred.prod(axis=1).sum()
    return float(products / np.sqrt(VARIANCE_FACTOR * variance)) if variance else 0.0


def _nearest(line: Line, fold: Fold, counts: Tally, sums: Tally) -> np.ndarray:
    """Return, for each test row, the count and the sum of the ratings that it is compared with."""

    def held(start: int, stop: int) -> np.ndarray:
        table = np.column_stack([own.trained(fold, start, stop) for own in (counts, sums)])
        return table * (table[:, :1] > 0)  # a sum of no rows may be left with rounding

    return line.nearest(fold, held, width=2)
