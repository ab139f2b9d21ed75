"""The interface of a check, and the evidence that it is given."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

import numpy as np
import pandas as pd

from emobench.checks.blind import WORTH_EXPLAINING, Blind, shows_something
from emobench.checks.blind_ratings import blind_to_ratings, lead_of
from emobench.checks.copies.duplicates import Duplicates
from emobench.evaluation.samples import FeatureSet
from emobench.features.base import Feature
from emobench.protocols.folds import Fold
from emobench.records.findings import Finding, Kind, Status
from emobench.records.folds import FoldRecord
from emobench.records.outside import Outside
from emobench.scoring.uncertainty import Spread, excess_error, spread_of
from emobench.tasks.base import Task
from emobench.tasks.class_predictions import ClassPredictions
from emobench.tasks.predictions import Predictions
from emobench.tasks.rating_predictions import RatingPredictions

Need = Literal["folds", "predictions", "ledger", "signal", "refit"]


@dataclass(frozen=True, kw_only=True)
class History:
    """What is known of the method and the data from before the split was made."""

    fitted_steps: Sequence[str] = ()  # that arrived fitted, and could not be made anew
    weights: Literal["checked", "unknown"] | None = None
    weights_met: str | None = None  # the test data that the starting weights were trained on
    made_elsewhere: Literal["publisher", "user"] | None = None  # the features or the windows


@dataclass(frozen=True, kw_only=True)
class Evidence:
    """All that is known of an evaluation. A check must not change it.

    Attributes
    ----------
    index : pandas.DataFrame
        A row for each window, with its `subject`, `session`, `trial` and `stimulus`.
    y : numpy.ndarray
        Each window's label, as a position in `classes`, or for regression its rating.
    classes : tuple of str
        The names of the classes.
    folds : sequence
        Each has a `name`, and `train` and `test` as positions in `index`. Needs "folds".
    predictions
        Its `table()` is `predictions.csv` as a DataFrame. Needs "predictions".
    task, fits, duplicates, history
        Internal: what is predicted, each fold's ledger, copies in the signal, and earlier fits.
    outside, guesses
        Internal: the table that a result from outside came in, and what stands in for predictions.
    windows, refit
        Internal: they compute other features of the same windows, and scores on shuffled labels.

    Examples
    --------
    >>> def fewest_test_windows(evidence):
    ...     return min(len(fold.test) for fold in evidence.folds)
    """

    task: Task
    index: pd.DataFrame
    y: np.ndarray
    folds: Sequence[Fold] = ()
    predictions: Predictions | None = None
    fits: Sequence[FoldRecord] = ()  # with their ledgers
    duplicates: Duplicates | None = None  # as found in the signal
    history: History = field(default_factory=History)
    windows: Callable[[Feature], FeatureSet] | None = None  # describes those that the method got
    refit: Callable[[int], list[float | None]] | None = None  # the scores on so many shuffles
    outside: Outside | None = None  # its `fits` then hold what the split shows, and no ledger
    guesses: Predictions | None = None  # the task's baseline, where a split alone is judged

    @property
    def classes(self) -> tuple[str, ...]:
        return self.task.classes

    @property
    def offers(self) -> set[str]:
        """The needs that this evidence meets."""
        held = {
            "folds": len(self.folds) > 0,
            "predictions": self.predictions is not None,
            "ledger": len(self.fits) > 0 and self.outside is None,
            "signal": self.duplicates is not None,
            "refit": self.refit is not None,
        }
        return {need for need, is_held in held.items() if is_held}

    @property
    def tested(self) -> np.ndarray:
        """The position in `index` of each of the predictions' rows."""
        return np.concatenate([fold.test for fold in self.folds])

    @property
    def scored(self) -> Predictions:
        """The predictions, or else the guesses."""
        scored = self.predictions or self.guesses
        assert scored is not None
        return scored

    @cached_property
    def spread(self) -> Spread:
        """The run's scores by unit."""
        return spread_of(self.scored)

    @cached_property
    def shows_something(self) -> bool:
        """Whether the score needs explaining. One at chance is not limited by anything."""
        run = self.predictions
        if isinstance(run, ClassPredictions):
            return shows_something(run, self.spread.primary)
        if not isinstance(run, RatingPredictions):
            return True
        # A correlation needs explaining too, even where an offset spoils the error.
        if lead_of(run, run.rows["predicted"].to_numpy()) > WORTH_EXPLAINING:
            return True
        excess = excess_error(run, self.spread, run.constants)
        return excess is not None and excess.interval()[1] < 0

    def beats(self, score: float | None, guesses: np.ndarray | None = None) -> bool:
        """Tell whether the run is clearly better than a rival, whose `guesses` may be ratings."""
        run, ours = self.predictions, self.spread.primary
        if run is None or ours is None or score is None:
            return False
        if isinstance(run, RatingPredictions) and guesses is not None:
            # Or a median alone could beat a rival's mean.
            excesses = (excess_error(run, self.spread, own) for own in (guesses, run.constants))
            return all(own and own.against_zero().verdict == "below" for own in excesses)
        better = "above" if self.task.primary.higher_is_better else "below"
        return ours.against(score).verdict == better

    @cached_property
    def blind(self) -> Blind | None:
        """The signal-blind baselines, which several checks share. Our own tasks have them."""
        if isinstance(scored := self.scored, ClassPredictions):
            return Blind.of(self.index, self.y, self.folds, scored)
        if isinstance(scored, RatingPredictions):
            return blind_to_ratings(self.index, self.y, self.folds, scored)
        return None


class Check(ABC):
    """One thing that could explain a score besides the EEG.

    Attributes
    ----------
    code : str
        The check's name in `findings`, and its key under `checks`.
    kind : {"limit", "confound", "leak"}
        What a failure means. A leak or a confound sets the run apart; a limit is only named.
    needs : set of {"folds", "predictions"}
        What the evidence must hold. Without it, or if `run` raises, the run is "not checked".

    Examples
    --------
    >>> class FewTrials(Check):
    ...     code = "few_trials"
    ...     def run(self, evidence):
    ...         if evidence.index.groupby("subject")["trial"].nunique().min() < 10:
    ...             return self.finding("failed", "A subject has fewer than ten trials.")
    ...         return self.finding("passed", "Every subject has ten trials or more.")
    """

    code: str
    kind: Kind = "limit"
    needs: frozenset[Need] = frozenset()

    @abstractmethod
    def run(self, evidence: Evidence) -> Finding:
        """Judge the evidence."""

    def finding(
        self,
        status: Status,
        message: str,
        *,
        score: float | None = None,
        remedy: str | None = None,
    ) -> Finding:
        """Return a finding of this check."""
        return Finding(
            check=self.code,
            kind=self.kind,
            status=status,
            message=message,
            score=score,
            remedy=remedy,
        )
