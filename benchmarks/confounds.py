"""Measure how often designs without any class signal are flagged, or called above chance.

    python -m benchmarks.confounds [--datasets 200] [--design NAME ...]

Each table has subject fingerprints, session offsets and a slow drift, none of which depends on
the labels. Nearest neighbours classify it, as they make the most of all three.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from scipy.signal import lfilter
from scipy.spatial.distance import cdist

from benchmarks.simulation import index_of, judged, print_rates
from emobench.protocols.crossed import SubjectAndStimulus
from emobench.protocols.folds import Protocol
from emobench.protocols.in_time import Chronological, TimeBlocks
from emobench.protocols.splitters import CrossSession, KFold, LeaveOneSubjectOut, RandomSplit
from emobench.records.runs import RunRecord
from emobench.records.statistics import TestResult
from emobench.tasks.predictions import average

N_WINDOWS, N_COLUMNS, N_NEIGHBOURS = 2, 8, 5
Labels = Callable[[np.random.Generator, int, int], np.ndarray]  # of each subject's trials


def shuffled(rng: np.random.Generator, n_subjects: int, n_trials: int) -> np.ndarray:
    return rng.permuted(np.tile(np.arange(n_trials) % 2, (n_subjects, 1)), axis=1)


def uneven(rng: np.random.Generator, n_subjects: int, n_trials: int, k: int = 2) -> np.ndarray:
    """Each subject has shares of their own, and at least four trials of each of two classes."""
    labels = [rng.choice(k, n_trials, p=rng.dirichlet([2 / k] * k)) for _ in range(n_subjects)]
    for own in labels:
        own[:8] = rng.permutation(k)[:2].repeat(4)
    return rng.permuted(labels, axis=1)


def in_blocks(rng: np.random.Generator, n_subjects: int, n_trials: int, size: int) -> np.ndarray:
    return (np.arange(n_trials) // size + rng.integers(2, size=(n_subjects, 1))) % 2


def by_subject(rng: np.random.Generator, n_subjects: int, n_trials: int) -> np.ndarray:
    return np.repeat(np.arange(n_subjects)[:, None] % 2, n_trials, axis=1)


def by_clip(rng: np.random.Generator, n_subjects: int, n_trials: int) -> np.ndarray:
    return np.tile(rng.permutation(n_trials) % 3, (n_subjects, 1))


@dataclass(frozen=True)
class Design:
    splitter: Any
    labels: Labels
    n_subjects: int = 12
    n_trials: int = 40
    n_sessions: int = 1


_POOLED, _EACH = KFold(n_splits=5), KFold(scope="per_subject", n_splits=5)
_FIVES, _HALVES = partial(in_blocks, size=5), partial(in_blocks, size=20)
SOUND = {
    "random_order": Design(_EACH, shuffled),
    "random_order_one_subject": Design(_POOLED, shuffled, 1),
    "random_order_sessions": Design(_POOLED, shuffled, n_trials=30, n_sessions=3),
    "uneven_pooled": Design(_POOLED, uneven),
    "uneven_per_subject": Design(_EACH, uneven),
    "uneven_four_classes": Design(RandomSplit(scope="per_subject"), partial(uneven, k=4), 32),
    "uneven_loso": Design(LeaveOneSubjectOut(), uneven),
    "one_class_each_loso": Design(LeaveOneSubjectOut(), by_subject, 20, 6),
    "cross_session": Design(CrossSession(), shuffled, n_trials=30, n_sessions=3),
    "blocks_time_blocks": Design(TimeBlocks(), _FIVES),
    "blocks_time_blocks_one_subject": Design(TimeBlocks(), _FIVES, 1, 80),
    "blocks_chronological": Design(Chronological(), _FIVES),
    "clips_subject_and_stimulus": Design(SubjectAndStimulus(), by_clip, n_trials=15),
}
UNSOUND = {
    "halves": Design(_EACH, _HALVES),
    "halves_one_subject": Design(_POOLED, partial(in_blocks, size=12), 1, 24),
    "blocks": Design(_EACH, _FIVES),
    "one_class_each": Design(_POOLED, by_subject, 12, 6),
    "class_is_session": Design(_POOLED, _HALVES, n_sessions=2),
}
DESIGNS = SOUND | UNSOUND


def outcome(design: Design, seed: int) -> RunRecord:
    """Return the verdict on one simulated dataset."""
    rng = np.random.default_rng(seed)
    shape = design.n_subjects, design.n_trials
    index = index_of(*shape, N_WINDOWS, design.n_sessions)
    y = np.repeat(design.labels(rng, *shape), N_WINDOWS)
    steps = rng.normal(size=(shape[0], len(y) // shape[0], N_COLUMNS))
    X = lfilter([0.3], [1, -0.95], steps, axis=1).reshape(len(y), -1)
    for unit in ("subject", "recording"):
        numbers = pd.factorize(index[unit])[0]
        X += rng.normal(size=(numbers.max() + 1, N_COLUMNS))[numbers]
    X += rng.normal(0, 0.5, X.shape)

    def votes(train: np.ndarray, test: np.ndarray) -> np.ndarray:
        nearest = cdist(X[test], X[train]).argsort(axis=1)[:, :N_NEIGHBOURS]
        return np.eye(y.max() + 1)[y[train][nearest]].mean(axis=1)

    splitter = design.splitter
    if hasattr(splitter, "random_state"):
        splitter = replace(splitter, random_state=seed)
    return judged(index, y, Protocol(splitter), votes)


def rates(design: Design, n_datasets: int) -> dict[str, float]:
    """Return the share of datasets in which each thing happened."""

    def above(test: TestResult | None) -> bool:
        return test is not None and test.verdict == "above"

    events = []
    for seed in range(n_datasets):
        result = outcome(design, seed)
        events.append(
            {
                "mean score": result.score,
                "flagged": bool(result.confounds),
                "above 1/classes": above(result.chance.against_level),
                "above chance": above(result.chance.against_chance),
                "accuracy above": above(result.chance.against_majority),
            }
        )
    return average(events)


if __name__ == "__main__":
    print_rates(__doc__, DESIGNS, rates)
