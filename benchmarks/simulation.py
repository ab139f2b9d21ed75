"""What the calibrations share: a simulated design, judged as a run would be."""

import time
from argparse import ArgumentParser
from collections.abc import Callable, Mapping
from dataclasses import MISSING, fields, replace
from types import SimpleNamespace
from typing import Any

import numpy as np
import pandas as pd
import sklearn

from emobench.checks.artefacts import Artefacts
from emobench.checks.base import Evidence
from emobench.checks.baselines import Order, Session, Stimulus, Subject, Time
from emobench.evaluation.samples import FeatureSet
from emobench.features.base import Feature
from emobench.jobs.summary import judge
from emobench.protocols.blocks import block_numbers
from emobench.protocols.folds import Fold, Protocol
from emobench.records.folds import FoldAnswers
from emobench.records.runs import Header, RunRecord
from emobench.tasks.base import Task
from emobench.tasks.classification import Classification
from emobench.tasks.regression import Regression

_WINDOW_SECONDS = 2.5
# Of all that describes a run, the statistics read only what decides whether two can be paired.
_HEADER = Header(
    **{own.name: None for own in fields(Header) if own.default is own.default_factory is MISSING}
    | {
        "data": SimpleNamespace(recordings_digest="", labels_digest="", folds_digest=""),
        "settings": {"preprocess": {}, "window": None},
    }
)


def index_of(n_subjects: int, n_trials: int, n_windows: int, n_sessions: int = 1) -> pd.DataFrame:
    """Return the index table of trials that follow each other, in one recording per session."""
    subject, trial, window = np.indices((n_subjects, n_trials, n_windows)).reshape(3, -1)
    session = trial * n_sessions // n_trials
    names = {"subject": subject, "session": session, "trial": trial, "stimulus": trial}
    return (
        pd.DataFrame(names)
        .astype(str)
        .assign(
            window=window,
            recording=subject * n_sessions + session,
            time=(trial * n_windows + window) * _WINDOW_SECONDS,
            seconds=_WINDOW_SECONDS,
            order=trial,
        )
    )


def judged(
    index: pd.DataFrame,
    y: np.ndarray,
    protocol: Protocol,
    classify: Callable[[np.ndarray, np.ndarray], np.ndarray],
    windows: Callable[[Feature], FeatureSet] | None = None,
) -> RunRecord:
    """Return the record of a simulated run. `classify` gives scores.

    With `windows`, which describes the signal, artefacts are checked too.
    """
    task = Classification(tuple(map(str, range(y.max() + 1))))
    index = index.assign(block=block_numbers(index, y))
    folds = protocol.folds(index, y, task.classes)
    answers = [
        FoldAnswers(predicted=own.argmax(1), scores=own, majority=task.baseline(y[fold.train]))
        for fold in folds
        for own in [classify(fold.train, fold.test)]
    ]
    return _judged(task, index, y, folds, answers, windows)


def judged_ratings(
    index: pd.DataFrame,
    y: np.ndarray,
    protocol: Protocol,
    predict: Callable[[np.ndarray, np.ndarray], np.ndarray],
) -> RunRecord:
    """Return the record of a simulated regression."""
    task = Regression()
    folds = protocol.folds(index, task.strata(y, index["subject"].to_numpy()), ())
    answers = [
        FoldAnswers(predicted=own, scores=np.empty((len(own), 0)), majority=y[fold.train].mean())
        for fold in folds
        for own in [predict(fold.train, fold.test)]
    ]
    return _judged(task, index, y, folds, answers)


def _judged(
    task: Task,
    index: pd.DataFrame,
    y: np.ndarray,
    folds: list[Fold],
    answers: list[FoldAnswers],
    windows: Callable[[Feature], FeatureSet] | None = None,
) -> RunRecord:
    predictions = task.predictions_type.of(task, index, y, folds, answers)
    evidence = Evidence(
        task=task, index=index, y=y, folds=folds, predictions=predictions, windows=windows
    )
    checks = [Subject(), Session(), Time(), Stimulus(), Order()]
    result = judge(
        replace(_HEADER, task=task.record), evidence, [*checks, Artefacts()] if windows else checks
    )
    # A check that broke would count as a catch.
    assert result.is_fully_checked, result.findings
    return result


def _share(rate: float | None) -> str:
    return "" if rate is None else f"{rate:.1%}"


def print_rates(
    purpose: str, designs: Mapping[str, Any], rates: Callable[[Any, int], dict[str, float]]
) -> None:
    """Print a table with a row for each design that the command line asks for."""
    parser = ArgumentParser(description=purpose.splitlines()[0])
    parser.add_argument("--datasets", type=int, default=200)
    parser.add_argument("--design", nargs="+", choices=designs, default=list(designs))
    arguments = parser.parse_args()
    sklearn.set_config(assume_finite=True, skip_parameter_validation=True)
    for number, name in enumerate(arguments.design):
        measured = rates(designs[name], arguments.datasets)
        if not number:
            print(f"| design | {' | '.join(measured)} |\n|---|{'--:|' * len(measured)}")
        print(f"| {name} | {' | '.join(map(_share, measured.values()))} |", flush=True)
    print(f"\n{arguments.datasets} datasets a design; {time.process_time():.0f} s of CPU time")
