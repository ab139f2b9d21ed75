"""The rows that an evaluation works on."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

import numpy as np
import pandas as pd

from emobench.features.base import Layout
from emobench.models.image_stack import ImageStack
from emobench.protocols.folds import Fold
from emobench.records.folds import FoldAnswers
from emobench.tasks.base import Task
from emobench.tasks.predictions import Predictions


class FeatureSet(Protocol):
    """One feature's values for every row of the index table."""

    layout: Layout
    channels: tuple[str, ...]
    names: tuple[str, ...]  # of the last axis of a table or sequence
    sfreq: float

    def take(self, rows: np.ndarray) -> np.ndarray | ImageStack:
        """Return a fresh copy of these rows."""


@dataclass(frozen=True)
class Samples:
    """Windows with their labels and features."""

    index: pd.DataFrame
    y: np.ndarray  # positions in the task's classes, or numbers
    task: Task
    features: FeatureSet
    selector_features: FeatureSet  # the same, unless the selector reads its own
    selector_y: np.ndarray  # likewise its classes, or else strata; -1 where its target is unknown
    labels_used: np.ndarray  # whether each row was built with the help of its label
    tied: bool = False  # whether each window was mixed with others of its trial

    @cached_property
    def strata(self) -> np.ndarray:
        """What a split spreads evenly: each row's class, if there are classes."""
        return self.task.strata(self.y, self.index["subject"].to_numpy())

    @property
    def selector_labels(self) -> np.ndarray:
        """What a selector is fitted to."""
        return self.selector_y if self.task.classes else self.y

    def predictions(self, folds: Sequence[Fold], answers: Sequence[FoldAnswers]) -> Predictions:
        """Join the answers of some folds of these rows."""
        return self.task.predictions_type.of(self.task, self.index, self.y, folds, answers)
