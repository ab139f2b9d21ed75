"""Measure how often simulated designs get the wrong standing, or are wrongly above chance.

    python -m benchmarks.confounds [--datasets 200] [--design NAME ...]

Each table has subject fingerprints, session offsets and a slow drift, none of which depends on
the labels. Nearest neighbours classify it, as they make the most of all three. Some designs add a
response to each clip, a drift that all subjects share, an artefact or a real effect; a ridge
classifier finds those better.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise
from typing import Any

import numpy as np
import pandas as pd
from scipy.signal import lfilter
from scipy.spatial.distance import cdist
from sklearn.linear_model import RidgeClassifier

from benchmarks.simulation import index_of, judged, print_rates
from emobench.features.spectral import BandPower
from emobench.protocols.crossed import SubjectAndStimulus
from emobench.protocols.folds import Protocol
from emobench.protocols.in_time import Chronological, TimeBlocks
from emobench.protocols.splitters import CrossSession, KFold, LeaveOneSubjectOut, RandomSplit
from emobench.records.findings import ARTEFACTS
from emobench.records.runs import RunRecord
from emobench.records.statistics import TestResult
from emobench.storage.in_memory import InMemory
from emobench.tasks.predictions import average

CHANNELS, SFREQ = ("Fp1", "Fp2", "T7", "T8", "C3", "C4", "O1", "O2"), 128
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


def rated(rng: np.random.Generator, n_subjects: int, n_trials: int, agreeing: float) -> np.ndarray:
    """That share of the ratings follows the clip."""
    usual = rng.permutation(n_trials) % 2
    return np.where(rng.random((n_subjects, n_trials)) < agreeing, usual, 1 - usual)


def in_turn(
    rng: np.random.Generator, n_subjects: int, n_trials: int, agreeing: float
) -> np.ndarray:
    """That share of the trials has the first class early and the second late."""
    usual = np.arange(n_trials) * 2 // n_trials
    return np.where(rng.random((n_subjects, n_trials)) < agreeing, usual, 1 - usual)


def carried_over(rng: np.random.Generator, n_subjects: int, n_trials: int) -> np.ndarray:
    """A rating repeats six times in ten."""
    return np.cumsum(rng.random((n_subjects, n_trials)) > 0.6, axis=1) % 2


@dataclass(frozen=True)
class Design:
    splitter: Any
    labels: Labels
    n_subjects: int = 12
    n_trials: int = 40
    n_sessions: int = 1
    clip: float = 0  # the size of each clip's response, which says nothing of its class
    drift: float = 0  # of a change over the session that all subjects share
    effect: float = 0
    planted: str | None = None  # in a signal, which then takes the table's place
    has: tuple[str, ...] = ()  # the checks that may rightly limit it


_POOLED, _EACH = KFold(n_splits=5), KFold(scope="per_subject", n_splits=5)
_FIVES, _HALVES = partial(in_blocks, size=5), partial(in_blocks, size=20)
_LOSO, _AS_RATED = LeaveOneSubjectOut(), partial(rated, agreeing=0.72)
_SHARED = ("stimulus", "order")  # everyone sees the clips in one order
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
    "responses_new_clips": Design(SubjectAndStimulus(), by_clip, 15, 12, clip=1, has=_SHARED),
    "responses_40_new_clips": Design(SubjectAndStimulus(), _AS_RATED, 20, clip=1, has=_SHARED),
    "responses_per_subject": Design(_EACH, _AS_RATED, clip=1, has=_SHARED),
}
UNSOUND = {
    "halves": Design(_EACH, _HALVES),
    "halves_one_subject": Design(_POOLED, partial(in_blocks, size=12), 1, 24),
    "blocks": Design(_EACH, _FIVES),
    "one_class_each": Design(_POOLED, by_subject, 12, 6),
    "class_is_session": Design(_POOLED, _HALVES, n_sessions=2),
}
# These hold no class signal either, and the split is sound, yet they score above chance.
MISLEADING = {
    "class_is_clip": Design(_LOSO, by_clip, n_trials=15, clip=1),
    "ratings_follow_clips": Design(_LOSO, _AS_RATED, 20, clip=1),
    "ratings_lean_to_clips": Design(_LOSO, partial(rated, agreeing=0.64), 20, clip=1),
    "one_order_with_drift": Design(_LOSO, partial(in_turn, agreeing=1), drift=2),
    "usual_order_with_drift": Design(_LOSO, partial(in_turn, agreeing=0.75), drift=2),
    **{name: Design(_LOSO, shuffled, n_trials=20, planted=name) for name in ARTEFACTS},
}
WITH_AN_EFFECT = {
    "effect_loso": Design(_LOSO, shuffled, effect=0.8),
    "effect_per_subject": Design(_EACH, shuffled, effect=0.8),
    "effect_rated": Design(_LOSO, _AS_RATED, 20, effect=0.8),
    "effect_rated_responses": Design(_LOSO, _AS_RATED, 20, clip=1, effect=0.8, has=_SHARED),
    "effect_new_clips": Design(SubjectAndStimulus(), _AS_RATED, 20, clip=1, effect=0.8),
    "effect_carried_over": Design(_POOLED, carried_over, 32, effect=2, has=("time",)),
    "effect_in_alpha": Design(_LOSO, shuffled, n_trials=20, planted="alpha"),
}
DESIGNS = SOUND | UNSOUND | MISLEADING | WITH_AN_EFFECT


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
    trials = index["order"].to_numpy()
    X += design.drift * np.outer(trials / shape[1] - 0.5, rng.choice([-1, 1], N_COLUMNS))
    X += design.effect * (y[:, None] - 0.5)
    if design.clip:  # in enough columns for a linear model to tell the clips apart
        responses = design.clip * rng.normal(size=(shape[1], shape[1]))[trials]
        X = np.hstack([X, responses + rng.normal(size=responses.shape)])
    described = None
    if design.planted:
        signal = _signal(design.planted, y, pd.factorize(index["subject"])[0], rng)
        described = partial(InMemory.of, trials=[signal], channels=CHANNELS, sfreq=SFREQ)
        X = _described(signal)

    def votes(train: np.ndarray, test: np.ndarray) -> np.ndarray:
        nearest = cdist(X[test], X[train]).argsort(axis=1)[:, :N_NEIGHBOURS]
        return np.eye(y.max() + 1)[y[train][nearest]].mean(axis=1)

    def margins(train: np.ndarray, test: np.ndarray) -> np.ndarray:
        own = (
            RidgeClassifier(class_weight="balanced")
            .fit(X[train], y[train])
            .decision_function(X[test])
        )
        return own if own.ndim == 2 else np.column_stack([-own, own])

    splitter = design.splitter
    if hasattr(splitter, "random_state"):
        splitter = replace(splitter, random_state=seed)
    is_linear = design.clip or design.drift or design.effect or design.planted
    return judged(index, y, Protocol(splitter), margins if is_linear else votes, described)


def _signal(
    planted: str, y: np.ndarray, subjects: np.ndarray, rng: np.random.Generator
) -> np.ndarray:
    """Return 2 s windows of coloured noise, with something added to those of the second class."""
    shape, seconds = (len(y), len(CHANNELS), 2 * SFREQ), np.arange(2 * SFREQ) / SFREQ
    signal = lfilter([5], [1, -0.9], rng.normal(size=shape))
    signal *= rng.lognormal(0, 0.15, (subjects.max() + 1, len(CHANNELS), 1))[subjects]
    rhythms = {
        "eyes": (2, 10, ("Fp1", "Fp2")),
        "muscle": (38, 2, ("T7", "T8")),
        "mains": (50, 1, CHANNELS),
        "alpha": (10, 4, ("O1", "O2")),
    }
    marked = y == 1
    if planted in rhythms:
        hertz, size, sites = rhythms[planted]
        wave = size * np.sin(2 * np.pi * (hertz * seconds + rng.random((marked.sum(), 1, 1))))
        signal[marked] += wave * np.isin(CHANNELS, sites)[:, None]
    elif planted == "offset":
        signal[marked] += 3
    elif planted == "gain":
        signal[marked] *= 1.15
    else:
        signal[marked, :, -SFREQ // 4 :] = 0
    return signal.astype(np.float32)


def _described(signal: np.ndarray) -> np.ndarray:
    """A method's features that let every artefact through."""
    bands = {str(low): (low, high) for low, high in pairwise((1, 4, 8, 13, 30, 45, 55))}
    turns = np.diff(np.sign(np.diff(signal)), axis=2).astype(bool).mean(axis=2)
    values = np.dstack([BandPower(bands).transform(signal, SFREQ), signal.mean(axis=2), turns])
    values = values.reshape(len(signal), -1)
    return (values - values.mean(axis=0)) / values.std(axis=0)


def rates(design: Design, n_datasets: int) -> dict[str, float | None]:
    """Return the share of datasets in which each thing happened."""

    def above(test: TestResult | None) -> bool:
        return test is not None and test.verdict == "above"

    events, is_sound = [], design in [*SOUND.values(), *WITH_AN_EFFECT.values()]
    for seed in range(n_datasets):
        result = outcome(design, seed)
        is_above = above(result.chance.against_level)
        limits = {own.check for own in result.findings if own.status == "failed"}
        events.append(
            {
                "mean score": result.score,
                "above 1/classes": is_above,
                "of those, not passed": result.standing != "passed" if is_above else None,
                "above its baselines": above(result.chance.against_chance),
                "accuracy above": above(result.chance.against_majority),
                "set apart": not result.is_ranked,
                "limited by what it lacks": result.is_ranked and bool(limits - set(design.has))
                if is_sound
                else None,
            }
        )
    return average(events)


if __name__ == "__main__":
    print_rates(__doc__, DESIGNS, rates)
