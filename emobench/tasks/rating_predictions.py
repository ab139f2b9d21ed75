"""Scoring predicted ratings."""

from dataclasses import dataclass

from emobench.tasks.predictions import Predictions


@dataclass(frozen=True)
class RatingPredictions(Predictions):
    """Predictions whose labels and answers are numbers."""
