"""The runs of one method under several seeds, as one result."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from emobench._utils.files import digest
from emobench.records.runs import RunRecord
from emobench.scoring.comparison import stimulus_effects, unit_scores
from emobench.scoring.statistics import Estimate
from emobench.tasks.predictions import average


def over_seeds(runs: Sequence[RunRecord]) -> RunRecord:
    """Average each score, and each unit's, over the seeds. Seeds add no units, so no certainty."""
    first = runs[0]
    if len(runs) == 1:
        return first
    metrics, primary = average([own.metrics for own in runs]), first.task.primary
    units = pd.concat(map(unit_scores, runs), axis=1).mean(axis=1).dropna()
    # Seeds that test other subjects test more of them in all, on as much shared training data.
    gain = len(units) / float(np.mean([own.chance.n_units for own in runs]))
    factor = 1 + (first.chance.variance_factor - 1) * max(gain, 1)
    chance = replace(first.chance, variance_factor=factor)
    effects = pd.concat(map(stimulus_effects, runs), axis=1).mean(axis=1)
    crossed = effects.to_numpy() if len(effects) else None

    # Only these two have their units' values stored. Averaging the others' bounds would be wrong.
    by_metric = {primary.name: units}
    if all(own.unit_accuracies for own in runs):
        accuracies = (pd.Series(own.unit_accuracies, unit_scores(own).index, float) for own in runs)
        by_metric["accuracy"] = pd.concat(accuracies, axis=1).mean(axis=1).dropna()
    estimates = {
        name: Estimate(score, own.to_numpy(), factor, first.data.n_trials, primary.bounds, crossed)
        for name, own in by_metric.items()
        if (score := metrics[name]) is not None and len(own) > 1
    }
    intervals = {
        name: estimates[name].score_interval() if name in estimates else None
        for name in first.intervals
    }
    if primary.name in estimates:
        bar = float(np.mean([own.chance.bar for own in runs]))
        chance = replace(chance, bar=bar, against_chance=estimates[primary.name].against(bar))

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
