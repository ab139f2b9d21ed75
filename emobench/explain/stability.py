"""How far the folds agree on what a selector keeps (Nogueira, Sechidis and Brown, 2018).

The index is 0 for folds that choose at random and independently. But folds share most of their
training rows, and so agree on noise too. Chance is therefore the same selector on shuffled labels.
"""

import warnings
from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import partial
from itertools import cycle
from pathlib import Path
from typing import Literal

import numpy as np

from emobench.config.job import Job
from emobench.errors import EmobenchError
from emobench.evaluation.fitting import Fitter
from emobench.evaluation.ledger import Ledger
from emobench.explain.folds import FOLDER
from emobench.explain.records import Stability
from emobench.parallel import Workers
from emobench.preparation.pipeline import Prepared, split_rows
from emobench.preparation.source import Source
from emobench.records.base import Settings
from emobench.records.notes import Note
from emobench.records.runs import RunRecord
from emobench.tags import tags_of


def nogueira_index(chosen: Sequence[Collection[str]], n_offered: int) -> float | None:
    """Return the index of two selections or more, unless each of them keeps everything."""
    share_kept = np.mean([len(own) for own in chosen]) / n_offered
    if len(chosen) < 2 or share_kept == 1:
        return None
    shares = np.unique([name for own in chosen for name in own], return_counts=True)[1] / len(
        chosen
    )
    variance = len(chosen) / (len(chosen) - 1) * np.sum(shares * (1 - shares)) / n_offered
    return float(1 - variance / (share_kept * (1 - share_kept)))


def stability_of(
    job: Job,
    prepared: Prepared,
    result: RunRecord,
    n_shuffles: int,
    workspace: Path,
    workers: Workers,
) -> tuple[Stability | None, list[Note]]:
    """Judge the run's selections, or say why that cannot be done."""
    if (selector := prepared.components.method.selector) is None:
        return None, []
    if not tags_of(selector).learns:
        return None, [_note("the selector does not learn from the data")]
    if len(result.folds) < 2:
        return None, [_note("it takes two folds or more")]
    n_offered = len(result.data.channels)
    of: Literal["channels", "columns"] = "channels"
    if any(fold.selected_columns for fold in result.folds):
        of, n_offered = "columns", n_offered * len(prepared.samples.features.names)
    chosen = [fold.selected_columns or fold.selected_channels for fold in result.folds]
    if (index := nogueira_index(chosen, n_offered)) is None:
        return None, [_note("every fold kept everything")]

    alone = Stability(of=of, index=index, shuffled=[], p=None)
    if not n_shuffles:
        return alone, []
    tuned = [fold.params for fold in result.folds]
    work = partial(_chosen_on_shuffle, job, prepared.source, tuned, workspace)
    try:
        selections = workers.map(work, range(1, n_shuffles + 1), "Shuffles")
    except EmobenchError as error:  # as when a threshold lets nothing pass
        text = f"The selector could not be run on shuffled labels: {error}"
        return alone, [Note("no_shuffles", "method", text)]
    indices = [nogueira_index(own, n_offered) for own in selections]
    shuffled = [1.0 if own is None else own for own in indices]  # keeping all is choosing alike
    n_reached = sum(round(own - index, 9) >= 0 for own in shuffled)
    return replace(alone, shuffled=shuffled, p=(1 + n_reached) / (1 + n_shuffles)), []


def _note(why: str) -> Note:
    return Note("no_stability", "method", f"The selection's stability is undefined, as {why}.")


def _chosen_on_shuffle(
    job: Job, source: Source, tuned: Sequence[Settings], workspace: Path, number: int
) -> list[list[str]]:
    """Run each fold as far as its selection, with the settings that the real folds chose."""
    split = split_rows(source, job, shuffle=number)
    for features in split.rows.stored:  # averages by class differ from shuffle to shuffle
        features.compute(Workers())
    evaluation = split.evaluation(job, workspace / FOLDER / "shuffles" / str(number))
    samples, inner, chosen = split.samples, split.inner, []
    for fold, params in zip(split.folds, cycle(tuned)):
        method = evaluation.method.tuned_to(params)
        if not tags_of(method.selector).scores_the_method:
            method = replace(method, encoder=None)  # which would be fitted for nothing
        ledger = Ledger(samples.index, fold)
        fitter = Fitter(samples, ledger, inner, evaluation.seed, evaluation.workspace)
        train = fold.train
        refits = inner.refit or tags_of(method.classifier).needs_validation
        if not refits and evaluation.validate_on != "test":
            train = np.sort(fitter.divide(train, 1)[0][0])
        with warnings.catch_warnings(action="ignore"):
            selection = fitter.prepare(method, train).selection
        chosen.append(selection.columns or selection.channels)
    return chosen
