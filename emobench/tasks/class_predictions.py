"""Scoring predicted classes, also where some subjects lack a class."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal, Self

import numpy as np
import pandas as pd

from emobench.protocols.units import unit_numbers
from emobench.records.base import Scores
from emobench.records.notes import Note, Topic
from emobench.tasks.class_metrics import auc, by_class, confusion, score
from emobench.tasks.predictions import Headline, Predictions, average

_ROC_POINTS = 61
_OF_IMAGES = ("accuracy", "precision", "recall", "f1")


@dataclass(frozen=True)
class ClassPredictions(Predictions):
    """Predictions whose labels and answers are positions in `classes`."""

    @property
    def classes(self) -> tuple[str, ...]:
        """The names of the classes."""
        return self.task.classes

    @property
    def main_metrics(self) -> tuple[str, ...]:
        return "accuracy", "balanced_accuracy", "f1_macro"

    @property
    def has_scores(self) -> bool:
        """Whether the score of each class is known. A table from outside may lack them."""
        return not np.isnan(self.scores[0]).any()

    def table(self) -> pd.DataFrame:
        names, columns = np.array(self.classes, object), ("label", "predicted", "majority")
        table = self.rows.assign(**{column: names[self.rows[column]] for column in columns})
        if self.has_scores:
            table[[f"score_{name}" for name in self.classes]] = self.scores
        return table

    def scored(self, positions: np.ndarray | slice = slice(None)) -> Scores:
        """Score some rows, and as `image_` their images one by one."""
        scores = super().scored(positions)
        if self.image_votes is None:
            return scores
        votes, y = self.image_votes[positions], self.rows["label"].to_numpy()[positions]
        rows, said = np.divmod(np.arange(votes.size).repeat(votes.ravel()), len(self.classes))
        of_images = score(y[rows], *self.task.as_answers(said))
        return scores | {f"image_{name}": of_images[name] for name in _OF_IMAGES if name in scores}

    def metrics(self) -> Scores:
        per_trial = self.by_trial().headline.scores
        return super().metrics() | {f"trial_{name}": value for name, value in per_trial.items()}

    def confusion(self) -> list[list[int]]:
        y, predicted, _ = self._answers(slice(None))
        return confusion(y, predicted, len(self.classes)).tolist()

    def notes(self) -> list[Note]:
        notes = []
        if lacking := (self._counts == 0).any(axis=1).sum():
            consequence = {
                "complete": "those subjects are left out of the scores that need every class",
                "present": "each subject with two classes or more is scored on those that they "
                f"have, which makes chance {self.chance:.3f}",
                "pooled": "scores are pooled over all windows, not averaged over subjects",
            }[self.form]
            who = f"The test rows of {lacking} of {len(self._counts)} subjects"
            topic: Topic = "exclusion" if self.form == "complete" else "score"
            notes.append(Note("class_lacking", topic, f"{who} lack a class, so {consequence}."))
        if not self._counts.any(axis=0).all():
            text = "A class is in no test part, so scores that need every class are undefined."
            notes.append(Note("class_untested", "score", text))
        return notes

    @cached_property
    def form(self) -> Literal["complete", "present", "pooled"]:
        """What the headline averages: subjects with every class, or with the classes they have.

        Pooling is the last resort, as a model then gains by knowing each subject's usual class.
        """
        n_present = (self._counts > 0).sum(axis=1)
        if np.mean(n_present == len(self.classes)) >= 0.5:
            return "complete"
        return "present" if np.mean(n_present > 1) >= 0.5 and len(n_present) > 1 else "pooled"

    @cached_property
    def scored_in(self) -> np.ndarray:
        """Number the group in which each row counts for balanced accuracy; -1 is none."""
        if self.form == "pooled":
            return np.zeros(len(self.rows), int)
        fewest = len(self.classes) if self.form == "complete" else 2
        return np.where(
            (self._counts > 0).sum(axis=1)[self._subjects] >= fewest, self._subjects, -1
        )

    @cached_property
    def chance(self) -> float:
        """The balanced accuracy of a guess."""
        if self.form != "present":
            return 1 / len(self.classes)
        n_present = (self._counts > 0).sum(axis=1)
        return float(np.mean(1 / n_present[n_present > 1]))

    @cached_property
    def _subjects(self) -> np.ndarray:
        return pd.factorize(self.rows["subject"])[0]

    @cached_property
    def _counts(self) -> np.ndarray:
        counts = np.zeros((self._subjects.max() + 1, len(self.classes)), int)
        np.add.at(counts, (self._subjects, self.rows["label"].to_numpy()), 1)
        return counts

    @cached_property
    def headline(self) -> Headline:
        """The mean over subjects, in the run's `form`."""
        subjects = self.scored_by("subject")
        if self.form == "present":
            for name, rows in self.rows.groupby("subject").indices.items():
                subjects[name] |= self._over_present_classes(rows)
        pooled = self.form == "pooled"
        scores = self.scored() if pooled else average(list(subjects.values()))
        return Headline(scores, subjects, pooled)

    def scores_of_guesses(self, shares: np.ndarray) -> Scores:
        """Score, like the headline, guesses that give each class of each row a share."""
        y, groups = self.rows["label"].to_numpy(), self.scored_in
        hits = pd.Series(shares[np.arange(len(y)), y])
        recalls = hits.groupby([groups, y]).mean().unstack().drop(index=-1, errors="ignore")
        defined = self.form == "present" or recalls.shape[1] == len(self.classes)
        accuracy = hits if self.form == "pooled" else hits.groupby(self._subjects).mean()
        return {
            "accuracy": float(accuracy.mean()),
            "balanced_accuracy": float(recalls.mean(axis=1).mean()) if defined else None,
        }

    def _over_present_classes(self, rows: np.ndarray) -> Scores:
        y, predicted, majority = self._answers(rows)
        if len(present := np.unique(y)) < 2:
            return {}
        own, baseline = (
            by_class(confusion(y, given, len(self.classes)))[:, present]
            for given in (predicted, majority)
        )
        areas = [auc(y == label, self.scores[rows, label]) for label in present]
        of_classes = {
            **dict.fromkeys(("balanced_accuracy", "recall_macro"), own[1]),
            "precision_macro": own[0],
            "f1_macro": own[2],
            "roc_auc": areas,
            "majority_balanced_accuracy": baseline[1],
            "majority_f1_macro": baseline[2],
        }
        means = {name: float(np.mean(values)) for name, values in of_classes.items()}
        return {name: None if np.isnan(mean) else mean for name, mean in means.items()}

    def by_trial(self) -> Self:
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
        return replace(self, rows=rows, scores=scores, image_votes=None)

    def roc(self) -> dict[str, list[list[float]]]:
        """Return each class's pooled ROC curve against the rest, thinned to a few points."""
        from sklearn.metrics import roc_curve  # slow to import, and a report draws stored curves

        curves = {}
        for label in range(len(self.classes) == 2, len(self.classes)):
            positive = self.rows["label"].to_numpy() == label
            if self.has_scores and positive.any() and not positive.all():
                points = np.array(roc_curve(positive, self.scores[:, label])[:2])
                kept = np.searchsorted(points.sum(axis=0), np.linspace(0, 2, _ROC_POINTS))
                curves[self.classes[label]] = points[:, np.unique(kept)].round(4).tolist()
        return curves
