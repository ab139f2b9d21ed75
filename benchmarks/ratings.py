"""Measure how often a regression run is called better than chance, and what its standing is.

The table is in docs/regression.md. The columns carry each subject's fingerprint, and the model
knows nothing of the ratings except in the last column.
"""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from scipy.signal import lfilter
from sklearn.linear_model import Ridge
from sklearn.svm import SVR

from benchmarks.simulation import index_of, judged_ratings, print_rates
from emobench.protocols.crossed import SubjectAndStimulus
from emobench.protocols.folds import Protocol
from emobench.protocols.splitters import KFold, LeaveOneSubjectOut, Splitter
from emobench.records.runs import RunRecord
from emobench.tasks.predictions import average

N_TRIALS, N_WINDOWS, N_COLUMNS = 20, 2, 8
EFFECT = 1.0  # of the rating on each column, in standard deviations of both


@dataclass(frozen=True)
class Design:
    """Ratings are skewed, with a standard deviation of 1, before the effects below are added."""

    splitter: Splitter
    n_subjects: int = 10
    subject_sd: float = 0.3
    clip_sd: float = 0.0
    carry_over: float = 0.0  # from one trial's rating to the next


_EACH = KFold(n_splits=4, scope="per_subject")
DESIGNS = {
    "new subjects": Design(LeaveOneSubjectOut()),
    "new subjects, shared clips": Design(LeaveOneSubjectOut(), clip_sd=1),
    "new subjects and clips": Design(SubjectAndStimulus(n_splits=3), clip_sd=1),
    "pooled trials": Design(KFold(n_splits=4)),
    "each subject alone": Design(_EACH),
    "one subject": Design(KFold(n_splits=4), n_subjects=1),
    "each subject alone, levels far apart": Design(_EACH, subject_sd=3),
    "pooled trials, levels far apart": Design(KFold(n_splits=4), subject_sd=3),
    "pooled trials, drifting ratings": Design(KFold(n_splits=4), carry_over=0.8),
}


def simulate(design: Design, seed: int) -> tuple[pd.DataFrame, np.ndarray, np.ndarray, np.ndarray]:
    """Return the index, the ratings, and columns without and with an effect."""
    rng, shape = np.random.default_rng(seed), (design.n_subjects, N_TRIALS)
    own = lfilter([1], [1, -design.carry_over], rng.exponential(size=shape) - 1)
    own += design.clip_sd * rng.normal(size=N_TRIALS)
    y = own + design.subject_sd * rng.normal(size=(design.n_subjects, 1))
    subject, trial, _ = np.indices((*shape, N_WINDOWS)).reshape(3, -1)
    noise = rng.normal(size=(design.n_subjects, N_COLUMNS))[subject]
    noise += rng.normal(size=(len(subject), N_COLUMNS))
    planted = noise + EFFECT * (own / own.std())[subject, trial, None]
    return index_of(*shape, N_WINDOWS), y[subject, trial], noise, planted


def outcome(design: Design, seed: int, model: Ridge | SVR, has_effect: bool = False) -> RunRecord:
    """Judge a model on one simulated dataset."""
    index, y, noise, planted = simulate(design, seed)
    X, splitter = planted if has_effect else noise, design.splitter
    if hasattr(splitter, "random_state"):
        splitter = replace(splitter, random_state=seed)

    def predict(train: np.ndarray, test: np.ndarray) -> np.ndarray:
        return model.fit(X[train], y[train]).predict(X[test])

    return judged_ratings(index, y, Protocol(splitter), predict)


def is_better(run: RunRecord) -> bool:
    """Tell whether a run clearly beats its bar."""
    return run.chance.is_better(run.chance.against_chance)


def rates(design: Design, n_datasets: int) -> dict[str, float]:
    """Return the share of datasets in which each thing happened."""
    events = []
    for seed in range(n_datasets):
        null = outcome(design, seed, SVR(C=0.1))  # which all but predicts the median
        events.append(
            {
                "error below the mean's": null.score < null.metrics["mean_mae"],
                "called better": is_better(null),
                "passed": null.standing == "passed",
                "confounded": null.standing == "confounded",
                "effect found": is_better(outcome(design, seed, Ridge(), has_effect=True)),
            }
        )
    return average(events)


if __name__ == "__main__":
    print_rates(__doc__, DESIGNS, rates)
