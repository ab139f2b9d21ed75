"""The folds' answers as one table, and its scores."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple, Self

import numpy as np
import pandas as pd

from emobench.protocols.blocks import design_blocks
from emobench.protocols.folds import Fold
from emobench.protocols.sides import Sides, n_trained
from emobench.protocols.units import unit_numbers
from emobench.records.base import Scores
from emobench.records.folds import FoldAnswers
from emobench.records.notes import Note
from emobench.records.runs import RatedTrials

if TYPE_CHECKING:
    from emobench.tasks.base import Task


class Answers(NamedTuple):
    """What a model says of some rows."""

    predicted: np.ndarray
    scores: np.ndarray  # (rows, classes); without classes it has no columns, and NaN is unknown


class Headline(NamedTuple):
    """A run's scores, each subject's, and whether the former had to be pooled over windows."""

    scores: Scores
    subjects: dict[str, Scores]
    pooled: bool


@dataclass(frozen=True)
class Predictions:
    """A row per tested window: its place in the index, its label, and two answers."""

    rows: pd.DataFrame  # fold, subject, session, trial, window, label, predicted, the baseline's
    scores: np.ndarray
    task: "Task"
    tested_per_trained: float = 0.0  # rows tested in all folds, per row that a fold trains on
    models_span_subjects: bool = False
    blocks: np.ndarray | None = None  # of each row, where one subject's classes come in blocks
    held_out_stimuli: np.ndarray | None = None  # of each row, if no fold trains on one it tests
    image_votes: np.ndarray | None = None  # (rows, classes), where each image was classified

    @classmethod
    def of(
        cls,
        task: "Task",
        index: pd.DataFrame,
        y: np.ndarray,
        folds: Sequence[Fold],
        answers: Sequence[FoldAnswers],
    ) -> Self:
        """Join the folds' answers."""
        given = Answers(
            np.concatenate([own.predicted for own in answers]),
            np.concatenate([own.scores for own in answers]),
        )
        joined = cls.of_rows(task, index, y, folds, given, [own.majority for own in answers])
        votes = [own.image_votes for own in answers if own.image_votes is not None]
        return replace(joined, image_votes=np.concatenate(votes)) if votes else joined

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
        """Take the answers for all test rows, fold after fold, and each fold's baseline."""
        tested = np.concatenate([fold.test for fold in folds])
        sizes = [len(fold.test) for fold in folds]
        rows = index[["subject", "session", "trial", "window"]].iloc[tested].reset_index(drop=True)
        rows.insert(0, "fold", np.array([fold.name for fold in folds], object).repeat(sizes))
        rows["label"] = y[tested]
        rows["predicted"] = answers.predicted
        rows[task.baseline_name] = np.repeat(guesses, sizes)
        sides = Sides(index)
        subjects = sides.tally("subject").codes
        return cls(
            rows,
            answers.scores,
            task,
            len(np.unique(tested)) / float(np.mean([n_trained(fold) for fold in folds])),
            any(np.ptp(subjects[np.r_[fold.train, fold.test]]) for fold in folds),
            None if np.ptp(subjects[tested]) else _blocks(index, task.strata(y), tested),
            index["stimulus"].to_numpy()[tested] if _holds_out_stimuli(sides, folds) else None,
        )

    def table(self) -> pd.DataFrame:
        """Return the rows as `predictions.csv` holds them."""
        return self.rows.copy()

    def scored(self, positions: np.ndarray | slice = slice(None)) -> Scores:
        """Score some rows, with the baseline's scores beside the model's."""
        task = self.task
        y, predicted, guessed = self._answers(positions)
        unranked = np.broadcast_to(np.nan, (len(y), self.scores.shape[1]))
        baseline = task.score(y, Answers(guessed, unranked))
        scores = task.score(y, Answers(predicted, self.scores[positions])) | {
            f"{task.baseline_name}_{name}": baseline[name] for name in self.main_metrics
        }
        return {name: _defined(value) for name, value in scores.items()}

    def scored_by(self, column: str) -> dict[str, Scores]:
        """Score each subject or each fold."""
        groups = self.rows.groupby(column, sort=False).indices
        return {name: self.scored(groups[name]) for name in self.rows[column].unique()}

    @property
    def main_metrics(self) -> tuple[str, ...]:
        """The metrics that get the baseline's score and a standard deviation beside them."""
        return tuple(metric.name for metric in self.task.record.metrics)

    @cached_property
    def headline(self) -> Headline:
        """The mean over subjects."""
        subjects = self.scored_by("subject")
        return Headline(average(list(subjects.values())), subjects, pooled=False)

    @cached_property
    def chance(self) -> float:
        """The primary score of a guess."""
        level = self.headline.scores[f"{self.task.baseline_name}_{self.task.primary.name}"]
        return level or 0.0

    def metrics(self) -> Scores:
        """Return the headline, and the other ways to sum the rows up."""
        scores, subjects, _ = self.headline
        spreads = {f"{name}_sd": sd_over_subjects(subjects, name) for name in self.main_metrics}
        return scores | spreads | {f"pooled_{name}": own for name, own in self.scored().items()}

    def confusion(self) -> list[list[int]]:
        """Count the rows by true and predicted class, if there are classes."""
        return []

    def roc(self) -> dict[str, list[list[float]]]:
        """Return each class's ROC curve."""
        return {}

    def rated_trials(self) -> RatedTrials | None:
        """Return the points of the plot of predicted against rated, if there are ratings."""
        return None

    def notes(self) -> list[Note]:
        """Say what is unusual in how the rows were scored."""
        return []

    def _answers(self, positions: np.ndarray | slice) -> list[np.ndarray]:
        columns = "label", "predicted", self.task.baseline_name
        return [self.rows[column].to_numpy()[positions] for column in columns]


def average(parts: Sequence[Scores]) -> Scores:
    """Average each metric of the first part over the parts where it is defined."""
    defined = {name: [v for own in parts if (v := own.get(name)) is not None] for name in parts[0]}
    return {name: float(np.mean(values)) if values else None for name, values in defined.items()}


def sd_over_subjects(subjects: dict[str, Scores], metric: str) -> float | None:
    """Return the sample standard deviation of the subjects' scores."""
    values = [value for own in subjects.values() if (value := own[metric]) is not None]
    return float(np.std(values, ddof=1)) if len(values) > 1 else None


def _holds_out_stimuli(sides: Sides, folds: Sequence[Fold]) -> bool:
    return all(
        sides.has_stimulus[fold.test].all() and not sides.on_both(fold, "stimulus").any()
        for fold in folds
    )


def _defined(value: float | None) -> float | None:
    return float(value) if value is not None and np.isfinite(value) else None


def _blocks(index: pd.DataFrame, y: np.ndarray, tested: np.ndarray) -> np.ndarray | None:
    trials = unit_numbers(index, "trial")
    firsts = np.unique(trials, return_index=True)[1]
    blocks = design_blocks(index.iloc[firsts], y[firsts])
    return None if blocks is None else pd.factorize(blocks[trials[tested]])[0]
