"""Looking at a run through any of its metrics."""

import re
from dataclasses import replace
from math import isnan

from emobench.records.metrics import Metric
from emobench.records.runs import RunRecord
from emobench.scoring.seeds import units_of

_TITLES = {"f1": "F1", "f1_macro": "macro F1", "roc_auc": "ROC AUC"}
_FORMS = {"pooled": "over all windows", "trial": "of whole trials", "image": "of single images"}


def metric_names(run: RunRecord) -> list[str]:
    """Name the scores of a run's method, without the spreads and the baseline's."""
    return [name for name in run.metrics if not re.search(f"_sd$|{run.task.baseline}_", name)]


def metric_of(run: RunRecord, name: str) -> Metric:
    """Return a metric's title, direction and bounds."""
    for metric in run.task.metrics:
        if metric.name == name:
            return metric
    form, _, rest = name.partition("_")
    if form in _FORMS:
        plain = metric_of(run, rest)
        return replace(plain, name=name, title=f"{plain.title} {_FORMS[form]}")
    title = _TITLES.get(name, name.replace("_", " "))
    if not run.data.classes:
        return replace(run.task.primary, name=name, title=title, least=None, most=None)
    is_error = name == "false_positive_rate"
    return Metric(name=name, title=title, higher_is_better=not is_error, least=0.0, most=1.0)


def baseline_score(run: RunRecord) -> float | None:
    """Return the primary score of the guess that needs no signal, if the run holds it."""
    form, _, rest = (name := run.task.primary.name).partition("_")
    guess = run.task.baseline
    return run.metrics.get(f"{form}_{guess}_{rest}" if form in _FORMS else f"{guess}_{name}")


def judged_by(run: RunRecord, name: str | None) -> RunRecord:
    """Make a metric the primary one, so that it is what is averaged, ranked and paired."""
    if name is None or name == run.task.primary.name:
        return run
    units = units_of(run, name)
    scores = [] if units is None else [None if isnan(own) else own for own in units.tolist()]
    return replace(
        run,
        task=replace(run.task, metrics=(metric_of(run, name),)),
        intervals={name: run.intervals.get(name)},
        chance=replace(run.chance, unit_leads=None, one_constant=None),
        unit_names=None if units is None or not run.unit_names else units.index.tolist(),
        unit_scores=scores,
        unit_accuracies=None,
        blind={},  # they are stored for the primary metric alone
    )
