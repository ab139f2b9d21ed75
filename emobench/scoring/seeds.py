"""The runs of one method under several seeds, as one result."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from emobench.files import digest
from emobench.scoring.comparison import unit_scores
from emobench.scoring.metrics import average
from emobench.scoring.statistics import Estimate


def over_seeds(results: Sequence[Mapping[str, Any]]) -> Mapping[str, Any]:
    """Average each score, and each unit's, over the seeds. Seeds add no units, so no certainty."""
    first = results[0]
    if len(results) == 1:
        return first
    metrics = average(
        {name: own["metrics"].get(name) for name in first["metrics"]} for own in results
    )
    units = pd.concat(map(unit_scores, results), axis=1).mean(axis=1).dropna()
    chance = dict(first["chance"])
    # Seeds that test other subjects test more of them in all, on as much shared training data.
    gain = len(units) / np.mean([own["chance"]["n_units"] for own in results])
    chance["variance_factor"] = 1 + (chance["variance_factor"] - 1) * max(gain, 1)
    bars = [own["chance"].get("bar", own["chance"]["level"]) for own in results]

    intervals = {}
    for name in first["intervals"]:
        ends = [own["intervals"].get(name) for own in results]
        intervals[name] = None if None in ends else np.mean(ends, axis=0).tolist()
    if (score := metrics["balanced_accuracy"]) is not None and len(units) > 1:
        n_trials = first["data"]["n_trials"]
        estimate = Estimate(score, units.to_numpy(), chance["variance_factor"], n_trials)
        intervals["balanced_accuracy"] = estimate.score_interval()
        chance["against_chance"] = estimate.against(float(np.mean(bars)))

    def of_all(values: list[str]) -> str:
        return values[0] if len(set(values)) == 1 else digest(sorted(set(values)))

    folds = of_all([own["data"]["folds_digest"] for own in results])
    return {
        **first,
        "metrics": metrics,
        "intervals": intervals,
        "chance": chance,
        "unit_names": units.index.tolist(),
        "unit_scores": units.tolist(),
        "data": {**first["data"], "folds_digest": folds},
        "windows_digest": of_all([own["windows_digest"] for own in results]),
    }
