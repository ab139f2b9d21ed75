"""How sure a run's headline scores are. The unit is the subject or the trial, never the window."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from emobench.protocols.units import unit_numbers
from emobench.scoring.metrics import Scores
from emobench.scoring.predictions import Predictions
from emobench.scoring.statistics import FEWEST_UNITS, Estimate, unanimous_interval

_MOST_GROUPS = 100  # that the jackknife leaves out in turn; beyond it, units go in groups


def uncertainty(
    predictions: Predictions, headline: Scores, subjects: Mapping[str, Scores] | None
) -> dict[str, Any]:
    """Return `intervals`, `chance` and `unit_scores`. `subjects` is None for a pooled headline."""
    rows = predictions.rows
    unit = "subject" if rows["subject"].nunique() > 1 else "trial"
    if subjects is not None and unit == "subject":
        method = "Student's t over subjects"
        values = pd.DataFrame(list(subjects.values()), dtype=float)
    else:
        method = f"the jackknife over {unit}s"
        values = _pseudo_values(predictions, headline, unit_numbers(rows, unit))
    factor = 1.0
    if unit == "trial" or predictions.models_span_subjects:
        factor += predictions.tested_per_trained
        method += ", with Nadeau and Bengio's correction for shared training data"

    def estimate(value: float | None, units: pd.Series, minus: float | None = 0) -> Estimate | None:
        if value is None or minus is None or units.count() < 2:
            return None
        return Estimate(value - minus, units.dropna().to_numpy(), factor)

    n_trials = int(unit_numbers(rows, "trial").max()) + 1
    level = 1 / len(predictions.classes)
    balanced = values["balanced_accuracy"]
    over_chance = estimate(headline["balanced_accuracy"], balanced, level)
    # Holding a subject out tilts the training majority against it, until a mere guess beats it.
    if guessing := (headline["majority_accuracy"] or 0) < level - 1e-12:
        over_majority = estimate(headline["accuracy"], values["accuracy"], level)
    else:
        gains = values["accuracy"] - values["majority_accuracy"]
        over_majority = estimate(headline["accuracy"], gains, headline["majority_accuracy"])
    n_units = int(balanced.count()) or len(values)
    return {
        "intervals": {
            name: _interval(estimate(value, values[name]), n_trials)
            for name, value in headline.items()
            if not name.startswith("majority_")
        },
        "chance": {
            "unit": unit,
            "n_units": n_units,
            "too_few": n_units < FEWEST_UNITS,
            "method": method,
            "variance_factor": factor,
            "level": level,
            "against_chance": over_chance and over_chance.against_zero(),
            "baseline": "guessing" if guessing else "majority",
            "against_majority": over_majority and over_majority.against_zero(),
        },
        "unit_scores": [None if np.isnan(value) else value for value in balanced.tolist()],
    }


def _interval(estimate: Estimate | None, n_trials: int) -> list[float] | None:
    if estimate is None:
        return None
    return estimate.interval() if estimate.spread else unanimous_interval(estimate.value, n_trials)


def _pseudo_values(predictions: Predictions, whole: Scores, units: np.ndarray) -> pd.DataFrame:
    """Tukey's stand-ins for per-unit scores: what each unit adds to a pooled score."""
    groups = units % _MOST_GROUPS
    n_groups = int(groups.max()) + 1
    if n_groups == 1:
        return pd.DataFrame([dict.fromkeys(whole)], dtype=float)
    rests = [predictions.scored(np.flatnonzero(groups != group)) for group in range(n_groups)]
    without = pd.DataFrame(rests, dtype=float)
    # A score that rests on one unit alone has no known spread.
    without.loc[:, without.isna().any()] = np.nan
    return n_groups * pd.Series(whole, dtype=float) - (n_groups - 1) * without
