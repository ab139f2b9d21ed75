"""The interface of a task. Its defaults are those of predicting a number."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from typing import Any, ClassVar, Self

import numpy as np
import pandas as pd

from emobench.datasets.base import Dataset
from emobench.errors import EmobenchError, require_choice
from emobench.records.base import Scores
from emobench.records.metrics import Metric, TaskRecord
from emobench.targets import Labelling, Target
from emobench.tasks.predictions import Answers, Predictions

InnerScore = Callable[[np.ndarray, np.ndarray], float]  # of the labels and the predictions

# What a search or a wrapper may minimise.
INNER_ERRORS: dict[str, InnerScore] = {
    "mae": lambda y, predicted: float(np.abs(predicted - y).mean()),
    "rmse": lambda y, predicted: float(np.sqrt(np.mean((predicted - y) ** 2))),
}


class Task(ABC):
    """What is predicted. A subclass needs only `name`, `primary` and `score`."""

    name: str
    primary: Metric
    kind = "regression"  # or classification: what the steps must be made for
    baseline_name = "mean"
    classes: tuple[str, ...] = ()
    predictions_type = Predictions
    inner_scores: ClassVar[Mapping[str, InnerScore]] = INNER_ERRORS  # the first is the usual one
    advice = "Choose one such as model=ridge, or remove target.task."  # for another task's model

    @property
    def search_metrics(self) -> tuple[str, ...]:
        """What a search may go by."""
        return tuple(self.inner_scores)

    @property
    def record(self) -> TaskRecord:
        """What a result stores of its task."""
        return TaskRecord(name=self.name, metrics=(self.primary,), baseline=self.baseline_name)

    @abstractmethod
    def score(self, y: np.ndarray, answers: Answers) -> Scores:
        """Compute every metric on one set of rows."""

    def bounds(self, metric: str) -> tuple[float, float]:
        """Return the lowest and the highest value that a metric can have."""
        return self.primary.bounds if metric == self.primary.name else (-np.inf, np.inf)

    def labels(self, target: Target, trials: pd.DataFrame, dataset: Dataset) -> Labelling:
        """Return what is to be predicted for each trial."""
        return target.as_numbers(trials, dataset, self.strata)

    def on(self, labelling: Labelling) -> Self:
        """Return the task for these labels."""
        return self

    def strata(self, y: np.ndarray, subjects: np.ndarray | None = None) -> np.ndarray:
        """Number the groups that a split spreads evenly: the halves of each subject's ratings.

        A subject who has one value only lies in the upper or the lower half of everyone's.
        """
        strata = _upper_half(y)
        for rows in () if subjects is None else pd.Series(y).groupby(subjects).indices.values():
            if np.ptp(y[rows]):
                strata[rows] = _upper_half(y[rows])
        return strata

    def merit(self, metric: str, y: np.ndarray, predicted: np.ndarray) -> float:
        """Score a wrapper's candidate so that higher is better."""
        require_choice("selector.metric", metric, self.inner_scores)
        score = self.inner_scores[metric](y, predicted.reshape(len(y)))
        return -score if metric in INNER_ERRORS else score

    def named(self, answers: Answers) -> dict[str, np.ndarray]:
        """Return the columns in which `predict` gives a kept model's answers."""
        return {"predicted": answers.predicted}

    def answers(self, model: Any, X: Any, y_train: np.ndarray) -> Answers:
        """Ask a fitted model, and refuse what is no answer to this task."""
        predicted = np.asarray(model.predict(X), float)
        if predicted.shape == (len(X), 1):
            predicted = predicted[:, 0]
        if predicted.shape != (len(X),) or not np.isfinite(predicted).all():
            raise EmobenchError(
                f"model: predict() must give a finite number for each of its {len(X)} rows, but "
                f"gave the shape {predicted.shape} and {np.sum(~np.isfinite(predicted))} values "
                "that are not."
            )
        return self.as_answers(predicted)

    def baseline(self, y_train: np.ndarray) -> float:
        """Return the guess that needs no signal."""
        return float(np.mean(y_train))

    def as_answers(self, guesses: np.ndarray) -> Answers:
        """Return the answers of a model that gives nothing but these predictions."""
        return Answers(guesses, np.empty((len(guesses), 0)))


def _upper_half(y: np.ndarray) -> np.ndarray:
    median = np.median(y)
    return (y > median if y.max() > median else y >= median).astype(int)
