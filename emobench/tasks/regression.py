"""Predicting a rating as a number."""

from dataclasses import dataclass

import numpy as np

from emobench.records.base import Scores
from emobench.records.metrics import REGRESSION, TaskRecord
from emobench.tasks import rating_metrics
from emobench.tasks.base import Task
from emobench.tasks.predictions import Answers
from emobench.tasks.rating_predictions import RatingPredictions


@dataclass(frozen=True)
class Regression(Task):
    """Labels and answers are numbers on the rating's own scale."""

    name = REGRESSION.name
    primary = REGRESSION.primary
    baseline_name = REGRESSION.baseline
    predictions_type = RatingPredictions

    @property
    def record(self) -> TaskRecord:
        return REGRESSION

    def score(self, y: np.ndarray, answers: Answers) -> Scores:
        return rating_metrics.score(y, answers.predicted)

    def bounds(self, metric: str) -> tuple[float, float]:
        return next(own.bounds for own in REGRESSION.metrics if metric.endswith(own.name))
