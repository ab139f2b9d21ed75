"""The interface of a task. Its defaults are those of predicting a number."""

from abc import ABC, abstractmethod
from typing import Any, Self

import numpy as np
import pandas as pd

from emobench.datasets.base import Dataset
from emobench.errors import EmobenchError
from emobench.records.base import Scores
from emobench.records.metrics import Metric, TaskRecord
from emobench.targets import Labelling, Target
from emobench.tasks.predictions import Answers, Predictions


class Task(ABC):
    """What is predicted. A subclass needs only `name`, `primary` and `score`."""

    name: str
    primary: Metric
    baseline_name = "mean"
    classes: tuple[str, ...] = ()
    predictions_type = Predictions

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

    def strata(self, y: np.ndarray) -> np.ndarray:
        """Number the groups that a split spreads evenly over its folds."""
        median = np.median(y)
        return (y > median if y.max() > median else y >= median).astype(int)

    def answers(self, model: Any, X: Any, y_train: np.ndarray) -> Answers:
        """Ask a fitted model, and refuse what is no answer to this task."""
        predicted = np.asarray(model.predict(X), float)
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
