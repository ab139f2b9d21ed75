"""What a table shows, as the evidence that every check is given."""

from dataclasses import replace

import numpy as np
import pandas as pd

from emobench.checks.base import Evidence
from emobench.errors import EmobenchError
from emobench.outside.answers import Stated
from emobench.outside.splits import Folds
from emobench.outside.table import Table
from emobench.outside.windows import Windows
from emobench.protocols.folds import Fold
from emobench.protocols.sides import Sides, n_trained
from emobench.records.folds import FoldRecord
from emobench.records.outside import Outside
from emobench.tasks.predictions import Answers, Predictions


def evidence_of(
    table: Table, windows: Windows, stated: Stated, folds: Folds, scope: str
) -> Evidence:
    """Put together the windows, the answers and the folds."""
    sides, is_known = Sides(windows.index), folds.split != "unknown"
    _require_one_label(table, sides.tally("trial").codes[windows.of_row], stated.y, windows)
    y = stated.y[windows.first_rows]
    validation = folds.validation or [y[:0].astype(int)] * len(folds.folds)
    fits = [
        shown_by_rows(fold, sides, own) if is_known else replace(_unfitted(fold), n_train=0)
        for fold, own in zip(folds.folds, validation, strict=True)
    ]
    outside = Outside(
        split=folds.split,
        scope=scope,
        has_predictions=stated.answers is not None,
        columns=dict(table.roles),
        lacks_windows=folds.split == "assumed" and "window" in table.roles and _has_gaps(sides),
    )
    scored = _scored(table, windows.index, y, stated, folds)
    return Evidence(
        task=stated.task,
        index=windows.index,
        y=y,
        folds=folds.folds if is_known else (),
        predictions=scored if stated.answers else None,
        guesses=None if stated.answers else scored,
        fits=fits,
        outside=outside,
    )


def _require_one_label(table: Table, trials: np.ndarray, y: np.ndarray, windows: Windows) -> None:
    firsts = np.unique(trials, return_index=True)[1][trials]
    if (differs := y != y[firsts]).any():
        row = int(differs.argmax())
        own = windows.index.iloc[windows.of_row[row]]
        raise EmobenchError(
            f"{table.where(row)}: trial {own['trial']} of subject {own['subject']} has another "
            f"label than in {table.where(firsts[row]).rpartition(', ')[2]}. A trial has one label. "
            "Add a column session if trials are numbered anew in each, or give each labelled "
            "stretch a trial name of its own."
        )


def shown_by_rows(fold: Fold, sides: Sides, validation: np.ndarray) -> FoldRecord:
    """Say what the rows of a fold show by themselves."""
    trials = sides.tally("trial").codes
    is_shared = sides.on_both(fold, "trial").any()
    leaks = {
        "trial_shared": is_shared,
        "fitted_on_test": is_shared and sides.on_both(fold, "window").any(),
        "tuned_on_test": np.isin(trials[validation], trials[fold.test]).any(),
    }
    found = [code for code, is_found in leaks.items() if is_found]
    return replace(_unfitted(fold), leaks=found, shared=sides.shared(fold))


def _unfitted(fold: Fold) -> FoldRecord:
    return FoldRecord(
        name=fold.name,
        n_train=n_trained(fold),
        n_test=len(fold.test),
        selected_channels=[],
        selected_columns=None,
        params={},
        leaks=[],
        shared=[],
        ledger=[],
        curves={},
        boxes={},
        search=None,
        converged=True,
        seconds=0.0,
    )


def _has_gaps(sides: Sides) -> bool:
    """Tell whether most trials' windows are numbered as a sample of more windows would be."""
    rows = pd.DataFrame({"trial": sides.tally("trial").codes, "window": sides.index["window"]})
    rows = rows.sort_values(["trial", "window"])
    steps = rows.groupby("trial")["window"].diff().dropna()
    longest = steps.groupby(rows["trial"]).max()
    return bool(len(steps) and (longest > 1.5 * steps.min()).mean() > 0.5)


def _scored(
    table: Table, index: pd.DataFrame, y: np.ndarray, stated: Stated, folds: Folds
) -> Predictions:
    """Return the table's predictions, or without any the baseline's guesses."""
    task, rows = stated.task, np.concatenate(folds.tested_rows)
    guesses: list[float] = []
    # Our own files say what each fold's baseline was, which is better than assuming its rows.
    if stated.guesses is not None and folds.split in ("assumed", "unknown"):
        given = [np.unique(stated.guesses[own]) for own in folds.tested_rows]
        if all(len(own) == 1 for own in given):
            guesses = [own[0] for own in given]
            table.used.add(task.baseline_name)
    guesses = guesses or [task.baseline(y[fold.train]) for fold in folds.folds]
    if stated.answers:
        answers = Answers(stated.answers.predicted[rows], stated.answers.scores[rows])
    else:
        answers = task.as_answers(np.repeat(guesses, list(map(len, folds.tested_rows))))
    return task.predictions_type.of_rows(task, index, y, folds.folds, answers, guesses)
