"""Predicting a class."""

from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np
import pandas as pd

from emobench.datasets.base import Dataset
from emobench.errors import EmobenchError
from emobench.records.base import Scores
from emobench.records.metrics import CLASSIFICATION, TaskRecord
from emobench.targets import Labelling, Target
from emobench.tasks import class_metrics
from emobench.tasks.base import Task
from emobench.tasks.class_predictions import ClassPredictions
from emobench.tasks.continuous import are_continuous
from emobench.tasks.predictions import Answers


def mean_recall(y: np.ndarray, predicted: np.ndarray) -> float:
    """Balanced accuracy over the classes that occur, for comparing candidates on the same rows."""
    return float(np.mean([np.mean(predicted[y == label] == label) for label in np.unique(y)]))


def share_right(y: np.ndarray, predicted: np.ndarray) -> float:
    """Plain accuracy."""
    return float(np.mean(predicted == y))


# What a search or a wrapper may maximise.
INNER_SCORES = {"balanced_accuracy": mean_recall, "accuracy": share_right}


@dataclass(frozen=True)
class Classification(Task):
    """Labels are positions in `classes`. Of two classes, the second is the positive one."""

    classes: tuple[str, ...] = ()
    is_assumed: bool = False  # the user has not named the task

    name = kind = CLASSIFICATION.name
    primary = CLASSIFICATION.primary
    baseline_name = CLASSIFICATION.baseline
    predictions_type = ClassPredictions
    inner_scores = INNER_SCORES
    advice = "Add target.task=regression, or choose a classifier such as model=logreg."

    @property
    def search_metrics(self) -> tuple[str, ...]:
        return *self.inner_scores, "log_loss"

    @property
    def record(self) -> TaskRecord:
        return CLASSIFICATION

    def score(self, y: np.ndarray, answers: Answers) -> Scores:
        return class_metrics.score(y, *answers)

    def bounds(self, metric: str) -> tuple[float, float]:
        return 0, 1

    def labels(self, target: Target, trials: pd.DataFrame, dataset: Dataset) -> Labelling:
        labelling = target.assign(trials, dataset)
        names = np.array(labelling.classes)[labelling.codes[labelling.codes >= 0]]
        if self.is_assumed and are_continuous(names):
            raise EmobenchError(
                f"The labels are {len(labelling.classes)} different numbers, which look like "
                "ratings and not like classes. Predict them with a regressor and "
                "target.task=regression, or cut them into low and high with +target.threshold=N "
                "or +target.threshold=median. If they are classes, set target.task=classification."
            )
        return labelling

    def on(self, labelling: Labelling) -> Self:
        return replace(self, classes=labelling.classes)

    def strata(self, y: np.ndarray, subjects: np.ndarray | None = None) -> np.ndarray:
        return y

    def named(self, answers: Answers) -> dict[str, np.ndarray]:
        scores = {f"score_{name}": answers.scores[:, at] for at, name in enumerate(self.classes)}
        return {"predicted": np.array(self.classes, object)[answers.predicted], **scores}

    def answers(self, model: Any, X: Any, y_train: np.ndarray) -> Answers:
        """Return a model's classes and their scores, as probabilities if it has them."""
        # A pipeline may scale its input in place, and would then be asked for scores on that.
        own = X.copy(order="K") if isinstance(X, np.ndarray) else X
        predicted, n_classes = np.asarray(model.predict(own)), len(self.classes)
        if predicted.shape != (len(X),) or not np.isin(predicted, range(n_classes)).all():
            raise EmobenchError(
                f"model: predict() must give one of the labels 0 to {n_classes - 1} for each of "
                f"its {len(X)} rows, but gave {predicted.dtype} values of shape {predicted.shape}."
            )
        predicted = predicted.astype(int)
        known = np.asarray(getattr(model, "classes_", np.unique(y_train)))
        if hasattr(model, "predict_proba"):
            given, unseen = np.asarray(model.predict_proba(X)), 0.0
        elif hasattr(model, "decision_function"):
            given = np.asarray(model.decision_function(X))
            given = np.column_stack([-given, given]) if given.ndim == 1 else given
            unseen = given.min() - 1
        else:
            return self.as_answers(predicted)
        if given.shape != (len(X), len(known)) or not np.isfinite(given).all():
            raise EmobenchError(
                f"model: its class scores must be finite, of shape {(len(X), len(known))}, but "
                f"they have shape {given.shape} and {np.sum(~np.isfinite(given))} values that are "
                "not."
            )
        scores = np.full((len(X), n_classes), unseen, float)
        scores[:, known] = given
        return Answers(predicted, scores)

    def baseline(self, y_train: np.ndarray) -> int:
        return int(np.bincount(y_train).argmax())

    def as_answers(self, guesses: np.ndarray) -> Answers:
        return Answers(guesses, np.eye(len(self.classes))[guesses])
