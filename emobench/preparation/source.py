"""What the pipeline needs of a source of windows, be that files or arrays."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

import numpy as np
import pandas as pd

from emobench.checks.copies.duplicates import Duplicates
from emobench.checks.pretraining import Provenance
from emobench.config.build import Components
from emobench.datasets.base import Dataset
from emobench.evaluation.samples import FeatureSet
from emobench.features.base import Feature
from emobench.parallel.workers import Workers
from emobench.records.notes import Note
from emobench.records.runs import ProvidedFeatures
from emobench.storage.feature_store import StoredFeatures


@dataclass(frozen=True, kw_only=True)
class Rows:
    """The windows that have a label."""

    index: pd.DataFrame
    groups: pd.DataFrame  # what the windows are cut from: trials, or their averages
    owners: np.ndarray  # each row's position in `groups`
    features: Sequence[FeatureSet]  # the model's, then the selector's if it has its own
    stored: list[StoredFeatures] = field(default_factory=list)  # those that are still to compute


class Source(ABC):
    """Trials that have been read, and can be cut into rows once they are labelled."""

    parts: Components
    dataset: Dataset  # whose scale the labels are on
    trials: pd.DataFrame
    notes: Sequence[Note] = ()
    made_elsewhere: Literal["publisher", "user"] | None = None
    has_signal = True
    synthetic = False
    complete = False
    excluded: Sequence[str] = ()
    provided: ProvidedFeatures | None = None
    recorded_sfreq: float | None = None  # where the features were not computed from the signal

    @abstractmethod
    def rows(self, trials: pd.DataFrame, classes: Sequence[str]) -> Rows:
        """Cut the trials. They now have `block` and `y`, which is -1 for those left out."""

    @abstractmethod
    def described(self, feature: Feature, rows: Rows, workers: Workers) -> FeatureSet:
        """Apply a feature of a check's to the windows that the method gets."""

    @abstractmethod
    def content(self, trials: pd.DataFrame, rows: Rows) -> object | None:
        """Return JSON values that tell this data from any other, or None if nothing is reused."""

    @abstractmethod
    def duplicates(self, trials: pd.DataFrame, rows: Rows) -> Duplicates:
        """Find the rows that hold the same samples."""

    @abstractmethod
    def provenance(self, trials: pd.DataFrame, rows: Rows) -> Provenance:
        """Say whose signal the rows are, in terms that hold in any other run."""
