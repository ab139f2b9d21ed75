"""The folds' answers as one table, and its scores."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd
from sklearn.metrics import roc_curve

from emobench.protocols.folds import Fold
from emobench.protocols.units import unit_numbers
from emobench.scoring.metrics import Scores, average, score

_ROC_POINTS = 61


@dataclass(frozen=True)
class Predictions:
    """A row per tested window: its place in the index, and classes as numbers."""

    rows: pd.DataFrame  # fold, subject, session, trial, window, label, predicted, majority
    scores: np.ndarray
    classes: tuple[str, ...]
    tested_per_trained: float = 0.0  # rows tested in all folds, per row that a fold trains on
    models_span_subjects: bool = False

    @classmethod
    def of(
        cls,
        index: pd.DataFrame,
        y: np.ndarray,
        classes: tuple[str, ...],
        folds: Sequence[Fold],
        records: Sequence[Mapping[str, Any]],
    ) -> "Predictions":
        """Join the folds' answers."""
        tested = np.concatenate([fold.test for fold in folds])
        sizes = [len(fold.test) for fold in folds]
        rows = index[["subject", "session", "trial", "window"]].iloc[tested].reset_index(drop=True)
        rows.insert(0, "fold", np.repeat([fold.name for fold in folds], sizes))
        rows["label"] = y[tested]
        rows["predicted"] = np.concatenate([record["predicted"] for record in records])
        rows["majority"] = np.repeat([record["majority"] for record in records], sizes)
        subjects = unit_numbers(index, "subject")
        return cls(
            rows,
            np.concatenate([record["scores"] for record in records]),
            classes,
            len(np.unique(tested)) / float(np.mean([len(fold.train) for fold in folds])),
            any(np.ptp(subjects[np.r_[fold.train, fold.test]]) for fold in folds),
        )

    def table(self) -> pd.DataFrame:
        """Return the rows as `predictions.csv` holds them."""
        names = np.array(self.classes, object)
        columns = ("label", "predicted", "majority")
        table = self.rows.assign(**{column: names[self.rows[column]] for column in columns})
        table[[f"score_{name}" for name in self.classes]] = self.scores
        return table

    def scored(self, positions: np.ndarray | slice = slice(None)) -> Scores:
        """Score some rows, with the training majority's score beside the model's."""
        y, predicted, majority = (
            self.rows[column].to_numpy()[positions] for column in ("label", "predicted", "majority")
        )
        baseline = score(y, majority, np.eye(len(self.classes))[majority])
        return score(y, predicted, self.scores[positions]) | {
            f"majority_{name}": baseline[name]
            for name in ("accuracy", "balanced_accuracy", "f1_macro")
        }

    def scored_by(self, column: str) -> dict[str, Scores]:
        """Score each subject or each fold."""
        groups = self.rows.groupby(column, sort=False).indices
        return {name: self.scored(groups[name]) for name in self.rows[column].unique()}

    def headline(self) -> tuple[Scores, dict[str, Scores], bool]:
        """Return the run's scores, each subject's, and whether the former had to be pooled."""
        subjects = self.scored_by("subject")
        pooled = lacking_a_class(subjects) > len(subjects) / 2
        return self.scored() if pooled else average(subjects.values()), subjects, pooled

    def by_trial(self) -> "Predictions":
        """Let each trial's windows vote. Mean scores settle a draw."""
        trials = unit_numbers(self.rows, "trial")
        scores = pd.DataFrame(self.scores).groupby(trials).mean().to_numpy()
        rows = self.rows.groupby(trials).first()
        for column in ("predicted", "majority"):
            votes = np.zeros(scores.shape, int)
            np.add.at(votes, (trials, self.rows[column]), 1)
            leading = votes == votes.max(axis=1, keepdims=True)
            rows[column] = np.where(
                leading, scores if column == "predicted" else 0, -np.inf
            ).argmax(1)
        return replace(self, rows=rows, scores=scores)

    def roc(self) -> dict[str, list[list[float]]]:
        """Return each class's pooled ROC curve against the rest, thinned to a few points."""
        curves = {}
        for label in range(len(self.classes) == 2, len(self.classes)):
            positive = self.rows["label"].to_numpy() == label
            if positive.any() and not positive.all():
                points = np.array(roc_curve(positive, self.scores[:, label])[:2])
                kept = np.searchsorted(points.sum(axis=0), np.linspace(0, 2, _ROC_POINTS))
                curves[self.classes[label]] = points[:, np.unique(kept)].round(4).tolist()
        return curves


def lacking_a_class(subjects: Mapping[str, Scores]) -> int:
    return sum(scores["balanced_accuracy"] is None for scores in subjects.values())
