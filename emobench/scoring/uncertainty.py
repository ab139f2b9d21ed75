"""How sure a run's headline scores are. The unit is a subject, block or trial, never a window."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from emobench.protocols.units import unit_numbers
from emobench.records.base import Interval, Scores
from emobench.records.statistics import Chance, TestResult
from emobench.scoring.crossed import crossed_effects
from emobench.scoring.statistics import FEWEST_UNITS, Estimate
from emobench.tasks.class_predictions import ClassPredictions
from emobench.tasks.predictions import Predictions
from emobench.tasks.rating_predictions import RatingPredictions

_MOST_GROUPS = 100  # that the jackknife leaves out in turn; beyond it, units go in groups


@dataclass(frozen=True)
class Spread:
    """Each headline score with the values of the units that it rests on."""

    unit: str
    method: str
    variance_factor: float
    values: pd.DataFrame  # a row for each unit, and a column for each metric
    estimates: dict[str, Estimate]  # of the metrics that two units or more have
    primary: Estimate | None
    stimulus_effects: dict[str, float] | None


@dataclass(frozen=True)
class Uncertainty:
    """The intervals and tests of a run, and the units' scores that they rest on."""

    intervals: dict[str, Interval | None]
    chance: Chance
    unit_names: list[str] | None
    unit_scores: list[float | None]
    unit_accuracies: list[float | None] | None
    stimulus_effects: dict[str, float] | None


def spread_of(predictions: Predictions) -> Spread:
    """Choose the unit, and score each."""
    task, (headline, subjects, pooled) = predictions.task, predictions.headline
    rows = predictions.rows
    unit = "subject" if rows["subject"].nunique() > 1 else "trial"
    if predictions.blocks is not None:  # the trials of a block drift together
        unit = "block"
    if not pooled and unit == "subject":
        method = "Student's t over subjects"
        values = pd.DataFrame(list(subjects.values()), dtype=float)
    else:
        method = f"the jackknife over {unit}s"
        values = _pseudo_values(predictions, headline, _units(predictions, unit))
    factor = 1.0
    if unit != "subject" or predictions.models_span_subjects:
        factor += predictions.tested_per_trained
        method += ", with Nadeau and Bengio's correction for shared training data"

    effects = _stimulus_effects(predictions) if unit == "subject" else None
    if effects is not None:
        method += f", widened to cover the {len(effects)} stimuli that the split holds out"
    crossed = None if effects is None else effects.to_numpy()

    n_trials = int(unit_numbers(rows, "trial").max()) + 1
    estimates = {
        name: Estimate(
            value, values[name].dropna().to_numpy(), factor, n_trials, task.bounds(name), crossed
        )
        for name, value in headline.items()
        if value is not None and values[name].count() > 1
    }
    primary, by_name = (
        estimates.get(task.primary.name),
        None if effects is None else effects.to_dict(),
    )
    return Spread(unit, method, factor, values, estimates, primary, by_name)


def uncertainty(
    predictions: Predictions,
    spread: Spread,
    rivals: Mapping[str, Scores] | None = None,
    guesses: Mapping[str, np.ndarray] | None = None,
) -> Uncertainty:
    """Test against the best of chance, the task's baseline and the signal-blind `rivals`.

    Rivals that predict ratings come with their `guesses`.
    """
    task, headline = predictions.task, predictions.headline.scores
    unit, values, estimates = spread.unit, spread.values, spread.estimates

    def best(metric: str, guess: dict[str, float]) -> tuple[str, float]:
        bars = guess | {task.baseline_name: headline[f"{task.baseline_name}_{metric}"] or 0.0}
        bars |= {name: scores[metric] or 0.0 for name, scores in (rivals or {}).items()}
        better = max if task.primary.higher_is_better else min
        name = better(bars, key=lambda name: round(bars[name], 9))
        return name, bars[name]

    def test(metric: str, bar: float) -> TestResult | None:
        return estimates[metric].against(bar) if metric in estimates else None

    has_level = isinstance(predictions, ClassPredictions | RatingPredictions)
    primary, level = task.primary.name, predictions.chance
    rival, bar = best(primary, {"chance": level} if has_level else {})
    n_units = int(values[primary].count()) or len(values)
    chance = Chance(
        unit=unit,
        n_units=n_units,
        too_few=n_units < FEWEST_UNITS,
        method=spread.method,
        variance_factor=spread.variance_factor,
        level=level,
        rival=rival,
        bar=bar,
        against_chance=test(primary, bar),
        against_level=test(primary, level),
        lower_is_better=None if task.primary.higher_is_better else True,
    )
    if isinstance(predictions, RatingPredictions):
        chance = _paired(chance, predictions, spread, guesses or {})
    if task.classes:
        # Holding a subject out tilts the training majority against it, until a guess beats it.
        name, bar = best("accuracy", {"majority": 0.0, "guessing": 1 / len(task.classes)})
        chance = replace(
            chance, baseline=name, accuracy_bar=bar, against_majority=test("accuracy", bar)
        )
    intervals = {
        name: estimates[name].score_interval() if name in estimates else None
        for name in headline
        if name not in [f"{task.baseline_name}_{own}" for own in predictions.main_metrics]
    }
    names = predictions.rows["subject"].unique().tolist() if unit == "subject" else []
    return Uncertainty(
        intervals,
        chance,
        names if len(names) == len(values) else None,
        _listed(values[primary]),
        _listed(values["accuracy"]) if task.classes else None,
        spread.stimulus_effects,
    )


def excess_error(run: RatingPredictions, spread: Spread, guesses: np.ndarray) -> Estimate | None:
    """Estimate the run's error minus that of some guesses, unit by unit.

    A subject who uses the ends of the scale is hard for both, which pairing takes out.
    """
    excess = run.excess_over(guesses)
    units = _units(run, spread.unit)
    units = units if spread.unit == "subject" else units % _MOST_GROUPS
    sums, sizes = np.bincount(units, excess), np.bincount(units)
    if len(sizes) < 2:
        return None
    if spread.unit == "subject":
        values = sums / sizes
        value, effects = values.mean(), _effects_of(excess, run)
    else:
        value, effects = excess.mean(), None
        without = (excess.sum() - sums) / (len(excess) - sizes)
        values = len(sizes) * value - (len(sizes) - 1) * without
    crossed = None if effects is None else effects.to_numpy()
    bounds = -np.inf, np.inf
    return Estimate(float(value), values, spread.variance_factor, bounds=bounds, crossed=crossed)


def _paired(
    chance: Chance, run: RatingPredictions, spread: Spread, guesses: Mapping[str, np.ndarray]
) -> Chance:
    mean = run.task.baseline_name
    rival = {**guesses, "chance": run.constants, mean: run.rows[mean].to_numpy()}[chance.rival]
    over_bar, over_level = (excess_error(run, spread, own) for own in (rival, run.constants))
    chance = replace(chance, one_constant=run.error_of(run.best_constant))
    if over_bar is None or over_level is None:
        return chance
    effects = None if over_bar.crossed is None else _effects_of(run.excess_over(rival), run)
    return replace(
        chance,
        against_chance=over_bar.against_zero(),
        against_level=over_level.against_zero(),
        unit_leads=over_bar.units.tolist(),
        stimulus_leads=None if effects is None else effects.to_dict(),
    )


def _units(predictions: Predictions, unit: str) -> np.ndarray:
    blocks = predictions.blocks
    return unit_numbers(predictions.rows, unit) if blocks is None else blocks


def _listed(values: pd.Series) -> list[float | None]:
    return [None if np.isnan(value) else value for value in values.tolist()]


def _stimulus_effects(predictions: Predictions) -> pd.Series | None:
    """Subjects who saw the same new stimuli share their luck with them."""
    rows = predictions.rows
    y, predicted = rows["label"].to_numpy(), rows["predicted"].to_numpy()
    if isinstance(predictions, RatingPredictions):
        return _effects_of(predictions.misses_of(predicted), predictions)
    stimuli = _shared_new_stimuli(predictions)
    if stimuli is None or not isinstance(predictions, ClassPredictions):
        return None
    hits, groups = y == predicted, predictions.scored_in
    scored = groups >= 0
    return crossed_effects(hits[scored], y[scored], groups[scored], stimuli[scored])


def _effects_of(errors: np.ndarray, run: RatingPredictions) -> pd.Series | None:
    if (stimuli := _shared_new_stimuli(run)) is None:
        return None
    return crossed_effects(errors, np.zeros(len(errors)), run.subjects, stimuli)


def _shared_new_stimuli(predictions: Predictions) -> np.ndarray | None:
    stimuli = predictions.held_out_stimuli
    if stimuli is None or predictions.rows["subject"].groupby(stimuli).nunique().max() < 2:
        return None
    return stimuli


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
