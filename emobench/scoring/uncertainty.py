"""How sure a run's headline scores are. The unit is a subject, block or trial, never a window."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from emobench.protocols.units import unit_numbers
from emobench.scoring.metrics import Scores
from emobench.scoring.predictions import Predictions
from emobench.scoring.statistics import FEWEST_UNITS, Estimate

_MOST_GROUPS = 100  # that the jackknife leaves out in turn; beyond it, units go in groups


def uncertainty(
    predictions: Predictions,
    headline: Scores,
    subjects: Mapping[str, Scores] | None,
    rivals: Mapping[str, Scores] | None = None,
) -> dict[str, Any]:
    """Return `intervals`, `chance` and the units' scores. `subjects` is None for a pooled headline.

    Each test is against the best of chance, the majority and the `rivals`, which see no signal.
    """
    rows = predictions.rows
    unit = "subject" if rows["subject"].nunique() > 1 else "trial"
    units = unit_numbers(rows, unit)
    if predictions.blocks is not None:  # the trials of a block drift together
        unit, units = "block", predictions.blocks
    if subjects is not None and unit == "subject":
        method = "Student's t over subjects"
        values = pd.DataFrame(list(subjects.values()), dtype=float)
    else:
        method = f"the jackknife over {unit}s"
        values = _pseudo_values(predictions, headline, units)
    factor = 1.0
    if unit != "subject" or predictions.models_span_subjects:
        factor += predictions.tested_per_trained
        method += ", with Nadeau and Bengio's correction for shared training data"

    n_trials = int(unit_numbers(rows, "trial").max()) + 1
    estimates = {
        name: Estimate(value, values[name].dropna().to_numpy(), factor, n_trials)
        for name, value in headline.items()
        if value is not None and values[name].count() > 1
    }

    def best(metric: str, guess: dict[str, float]) -> tuple[str, float]:
        bars = guess | {"majority": headline[f"majority_{metric}"] or 0}
        bars |= {name: scores[metric] or 0 for name, scores in (rivals or {}).items()}
        name = max(bars, key=lambda name: round(bars[name], 9))
        return name, bars[name]

    def test(metric: str, bar: float) -> dict[str, Any] | None:
        return estimates[metric].against(bar) if metric in estimates else None

    level = predictions.chance
    rival, bar = best("balanced_accuracy", {"chance": level})
    # Holding a subject out tilts the training majority against it, until a mere guess beats it.
    baseline, accuracy_bar = best(
        "accuracy", {"majority": 0, "guessing": 1 / len(predictions.classes)}
    )
    balanced = values["balanced_accuracy"]
    n_units = int(balanced.count()) or len(values)
    names = rows["subject"].unique().tolist() if unit == "subject" else []
    return {
        "intervals": {
            name: estimates[name].score_interval() if name in estimates else None
            for name in headline
            if not name.startswith("majority_")
        },
        "chance": {
            "unit": unit,
            "n_units": n_units,
            "too_few": n_units < FEWEST_UNITS,
            "method": method,
            "variance_factor": factor,
            "level": level,
            "rival": rival,
            "bar": bar,
            "against_chance": test("balanced_accuracy", bar),
            "against_level": test("balanced_accuracy", level),
            "baseline": baseline,
            "accuracy_bar": accuracy_bar,
            "against_majority": test("accuracy", accuracy_bar),
        },
        "unit_names": names if len(names) == len(values) else None,
        "unit_scores": [None if np.isnan(value) else value for value in balanced.tolist()],
    }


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
