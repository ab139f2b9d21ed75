"""Measure the false positives and the coverage of the statistics on simulated feature tables.

    python -m benchmarks.calibration [--datasets 200] [--design NAME ...]

Each table has subject fingerprints and trial drift, so its windows are far from independent.
Its columns form three sets: one of noise, and two that carry an equally strong effect.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from sklearn.linear_model import RidgeClassifier

from benchmarks.simulation import index_of, judged, print_rates
from emobench.protocols.folds import Protocol
from emobench.protocols.splitters import KFold, LeaveOneSubjectOut, RandomSplit
from emobench.records.runs import RunRecord
from emobench.scoring.comparison import compare
from emobench.scoring.statistics import ALPHA, Estimate
from emobench.tasks.predictions import average

N_WINDOWS, N_COLUMNS, EFFECT = 4, 8, 0.45


@dataclass(frozen=True)
class Design:
    splitter: Any
    n_subjects: int
    n_trials: int = 20
    one_class_each: bool = False


DESIGNS = {
    "loso_8": Design(LeaveOneSubjectOut(), 8),
    "loso_20": Design(LeaveOneSubjectOut(), 20),
    "kfold_pooled_12": Design(KFold(n_splits=5), 12),
    "kfold_per_subject_8": Design(KFold(scope="per_subject", n_splits=4), 8),
    "pooled_headline_split_30": Design(RandomSplit(), 30, n_trials=6),
    "pooled_headline_one_class_20": Design(KFold("subject", n_splits=5), 20, 4, True),
    "one_subject_40_trials": Design(KFold(n_splits=5), 1, n_trials=40),
}


def simulate(design: Design, rng: np.random.Generator) -> tuple[pd.DataFrame, np.ndarray, list]:
    """Return an index table, its labels, and the three sets of columns."""
    shape = (design.n_subjects, design.n_trials, N_WINDOWS)
    subject, trial, _ = np.indices(shape).reshape(3, -1)
    if design.one_class_each:
        y = subject % 2
    else:
        n_high = np.round(rng.uniform(0.35, 0.65, (shape[0], 1)) * design.n_trials)
        y = rng.permuted(np.arange(design.n_trials) < n_high, axis=1)[subject, trial].astype(int)

    def columns(effect: float) -> np.ndarray:
        fingerprints = rng.normal(size=(shape[0], N_COLUMNS))
        drift = rng.normal(size=(*shape[:2], N_COLUMNS))
        response = effect * rng.normal(1, 0.5, (shape[0], N_COLUMNS))
        noise = rng.normal(size=(len(y), N_COLUMNS))
        planted = (y[:, None] - 0.5) * response[subject]
        return fingerprints[subject] + drift[subject, trial] + noise + planted

    return index_of(*shape), y, [columns(0), columns(EFFECT), columns(EFFECT)]


def evaluate(index: pd.DataFrame, y: np.ndarray, X: np.ndarray, protocol: Protocol) -> RunRecord:
    """Judge a ridge classifier on these columns."""

    def margins(train: np.ndarray, test: np.ndarray) -> np.ndarray:
        margin = RidgeClassifier().fit(X[train], y[train]).decision_function(X[test])
        return np.column_stack([-margin, margin])

    return judged(index, y, protocol, margins)


def rates(design: Design, n_datasets: int) -> dict[str, float]:
    """Return the share of datasets in which each thing happened."""
    outcomes = []
    for seed in range(n_datasets):
        index, y, sets = simulate(design, np.random.default_rng(seed))
        if hasattr(design.splitter, "random_state"):
            design.splitter.random_state = seed
        outcomes.append([evaluate(index, y, X, Protocol(design.splitter)) for X in sets])
    # The true score with an effect is the mean over datasets, taken from the other set of columns.
    truth = np.mean([twin.score for *_, twin in outcomes])
    return average([_events(*outcome, truth) for outcome in outcomes])


def _events(null: RunRecord, planted: RunRecord, twin: RunRecord, truth: float) -> dict[str, bool]:
    def covers(result: RunRecord, value: float) -> bool:
        low, high = result.interval
        return low <= value <= high

    chance = null.chance.against_level
    units = np.array([score for score in null.unit_scores if score is not None])
    return {
        "plain t": Estimate(chance.difference, units).against_zero().p < ALPHA,
        "false positives": chance.p < ALPHA,
        "of them above": chance.verdict == "above",
        "covers chance": covers(null, 0.5),
        "covers effect": covers(planted, truth),
        "paired false positives": compare(planted, twin).test.p < ALPHA,
        "power": planted.chance.against_level.verdict == "above",
    }


if __name__ == "__main__":
    print_rates(__doc__, DESIGNS, rates)
