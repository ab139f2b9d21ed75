"""Scoring predicted ratings."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Self

import numpy as np
import pandas as pd

from emobench.protocols.folds import Fold
from emobench.protocols.sides import Sides
from emobench.protocols.units import unit_numbers
from emobench.records.base import Scores
from emobench.records.notes import Note
from emobench.records.runs import RatedTrials
from emobench.tasks.predictions import Answers, Predictions

if TYPE_CHECKING:
    from emobench.tasks.base import Task

_MOST_POINTS = 2000  # of the plot, which a result stores


@dataclass(frozen=True)
class RatingPredictions(Predictions):
    """Predictions whose labels and answers are numbers.

    Chance is the error of the best constant: the median, which beats the mean on skewed ratings.
    Where a test subject or session is trained on, a model may know its usual rating, so the
    constant is its own. It is found in hindsight, as a held-out subject tilts the training rows'
    median against itself, and any steadier guess would then beat that.
    """

    constants: np.ndarray = field(kw_only=True, default_factory=lambda: np.empty(0))  # of each row

    @classmethod
    def of_rows(
        cls,
        task: "Task",
        index: pd.DataFrame,
        y: np.ndarray,
        folds: Sequence[Fold],
        answers: Answers,
        guesses: Sequence[float],
    ) -> Self:
        joined = super().of_rows(task, index, y, folds, answers, guesses)
        tested, sides = np.concatenate([fold.test for fold in folds]), Sides(index)
        constants = np.full(len(tested), joined.best_constant)
        for unit in ("subject", "session"):
            groups = pd.Series(y).groupby(sides.tally(unit).codes)
            # Where each has one rating, its own would be the answer, and no level of chance.
            if (groups.nunique() > 1).mean() >= 0.5:
                is_trained = np.concatenate([sides.on_both(fold, unit) for fold in folds])
                constants[is_trained] = groups.transform("median").to_numpy()[tested[is_trained]]
        return replace(joined, constants=constants)

    @cached_property
    def subjects(self) -> np.ndarray:
        """The number of each row's subject."""
        return unit_numbers(self.rows, "subject")

    @cached_property
    def best_constant(self) -> float:
        """The one number for all test rows that has the lowest error."""
        weights = 1 / np.bincount(self.subjects)[self.subjects]
        sides = 0.5 - 1e-9, 0.5 + 1e-9  # of two that are as good, rounding must not choose
        middle = np.quantile(self.rows["label"], sides, method="inverted_cdf", weights=weights)
        return float(middle.mean())

    @cached_property
    def chance(self) -> float:
        """The error of `constants`."""
        return self.error_of(self.constants)

    def misses_of(self, guesses: np.ndarray | float) -> np.ndarray:
        """Return how far each row's guess lies from its rating."""
        return np.abs(self.rows["label"].to_numpy() - guesses)

    def excess_over(self, guesses: np.ndarray) -> np.ndarray:
        """Return by how much more than its guess each row's prediction misses."""
        return self.misses_of(self.rows["predicted"].to_numpy()) - self.misses_of(guesses)

    def error_of(self, guesses: np.ndarray | float) -> float:
        """Score guesses as the headline's mean absolute error is."""
        return float(pd.Series(self.misses_of(guesses)).groupby(self.subjects).mean().mean())

    def metrics(self) -> Scores:
        per_trial = self.by_trial().headline.scores
        return super().metrics() | {f"trial_{name}": value for name, value in per_trial.items()}

    def by_trial(self) -> Predictions:
        """Give each trial the mean of its windows."""
        trials = self.rows.groupby(unit_numbers(self.rows, "trial"))
        rows, answers = trials.first(), ["predicted", self.task.baseline_name]
        rows[answers] = trials[answers].mean()
        return Predictions(rows, np.empty((len(rows), 0)), self.task)

    def rated_trials(self) -> RatedTrials:
        rows = self.by_trial().rows
        # At random, as every nth trial could be the same clip of each subject.
        shown = rows.iloc[np.sort(np.random.default_rng(0).permutation(len(rows))[:_MOST_POINTS])]
        rated, predicted = (
            [float(f"{value:.5g}") for value in shown[column]] for column in ("label", "predicted")
        )
        return RatedTrials(rated=rated, predicted=predicted, n_trials=len(rows))

    def notes(self) -> list[Note]:
        subjects, notes = self.headline.subjects.values(), []
        if n_flat := sum(own["r2"] is None for own in subjects):
            text = (
                f"The test rows of {n_flat} of {len(subjects)} subjects have one rating only, so "
                "those are left out of r2, pearson and ccc. The scores named pooled_ hold everyone."
            )
            notes.append(Note("one_rating", "score", text))
        if n_constant := sum(own["pearson"] is None for own in subjects) - n_flat:
            text = (
                f"The predictions for {n_constant} of {len(subjects)} subjects are constant, so "
                "those are left out of pearson."
            )
            notes.append(Note("constant_predictions", "score", text))
        return notes
