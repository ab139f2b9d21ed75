"""The runs of one method under several seeds, as one result."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from emobench._utils.files import digest
from emobench.records.runs import RunRecord
from emobench.records.statistics import TestResult
from emobench.scoring.comparison import stimulus_effects, unit_scores
from emobench.scoring.statistics import Estimate
from emobench.tasks.predictions import average


def units_of(run: RunRecord, metric: str) -> pd.Series | None:
    """Return each unit's value of a metric, if the run holds them."""
    if metric == run.task.primary.name:
        return unit_scores(run)
    if metric == "accuracy" and run.unit_accuracies:
        return pd.Series(run.unit_accuracies, unit_scores(run).index, float)
    by_subject = run.headline == "per_subject" and run.chance.unit == "subject"
    if by_subject and all(metric in own for own in run.subjects.values()):
        return pd.Series({name: own[metric] for name, own in run.subjects.items()}, dtype=float)
    return None


def over_seeds(runs: Sequence[RunRecord]) -> RunRecord:
    """Average each score, and each unit's, over the seeds. Seeds add no units, so no certainty."""
    first = runs[0]
    if len(runs) == 1:
        return first
    metrics, primary = average([own.metrics for own in runs]), first.task.primary
    units = _mean(map(unit_scores, runs))
    # Seeds that test other subjects test more of them in all, on as much shared training data.
    gain = len(units) / float(np.mean([own.chance.n_units for own in runs]))
    factor = 1 + (first.chance.variance_factor - 1) * max(gain, 1)
    chance = replace(first.chance, variance_factor=factor)
    effects = _mean(map(stimulus_effects, runs))
    crossed = effects.to_numpy() if len(effects) else None

    # Where the units' values are not stored, averaging the intervals' ends would be wrong.
    estimates, n_trials = {}, first.data.n_trials
    for metric in first.task.metrics:
        by_seed = [own for run in runs if (own := units_of(run, metric.name)) is not None]
        score = metrics[metric.name]
        if len(by_seed) == len(runs) and len(values := _mean(by_seed)) > 1 and score is not None:
            estimates[metric.name] = Estimate(
                score, values.to_numpy(), factor, n_trials, metric.bounds, crossed
            )
    intervals = {
        name: estimates[name].score_interval() if name in estimates else None
        for name in first.intervals
    }
    if primary.name in estimates:
        bar = float(np.mean([own.chance.bar for own in runs]))
        test = _paired_test(runs, factor) or estimates[primary.name].against(bar)
        chance = replace(chance, bar=bar, against_chance=test)

    def of_all(values: list[str]) -> str:
        return values[0] if len(set(values)) == 1 else digest(sorted(set(values)))

    return replace(
        first,
        metrics=metrics,
        intervals=intervals,
        chance=chance,
        unit_names=units.index.tolist(),
        unit_scores=units.tolist(),
        unit_accuracies=None,
        stimulus_effects=effects.to_dict() or None,
        data=replace(first.data, folds_digest=of_all([own.data.folds_digest for own in runs])),
        design=first.design if all(own.design == first.design for own in runs) else None,
        windows_digest=of_all([own.windows_digest for own in runs]),
    )


def _paired_test(runs: Sequence[RunRecord], factor: float) -> TestResult | None:
    """An error is tested against its rival's unit by unit."""
    if not all(own.chance.unit_leads for own in runs):
        return None
    leads = _mean(pd.Series(own.chance.unit_leads, unit_scores(own).index, float) for own in runs)
    clips = _mean(pd.Series(own.chance.stimulus_leads or {}, dtype=float) for own in runs)
    crossed = clips.to_numpy() if len(clips) else None
    bounds = -np.inf, np.inf
    lead = Estimate(float(leads.mean()), leads.to_numpy(), factor, bounds=bounds, crossed=crossed)
    return lead.against_zero()


def _mean(by_seed: Iterable[pd.Series]) -> pd.Series:
    return pd.concat(by_seed, axis=1).mean(axis=1).dropna()
