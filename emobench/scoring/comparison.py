"""Paired comparisons of two runs' primary scores."""

from collections.abc import Sequence
from dataclasses import replace

import pandas as pd

from emobench.records.runs import RunRecord
from emobench.records.statistics import Comparison, Declined
from emobench.scoring.design import plain_name
from emobench.scoring.statistics import Estimate, holm, verdict


def unit_scores(run: RunRecord) -> pd.Series:
    """Return each unit's score, under its name where that is known."""
    scores, names = run.unit_scores, run.unit_names
    return pd.Series(scores, names if names and len(names) == len(scores) else None, float)


def stimulus_effects(run: RunRecord) -> pd.Series:
    """Return what each held-out stimulus adds to a run's score; without any, nothing."""
    return pd.Series(run.stimulus_effects or {}, dtype=float)


def grounds(run: RunRecord) -> dict[str, object]:
    """Return what two runs must share to be paired, under the reason to give if they do not."""
    # `folds_digest` knows trials only, so it cannot tell two splits of their windows apart.
    cutting = [run.settings["preprocess"].get(key) for key in ("crop", "middle", "baseline")]
    windows = run.windows_digest, run.settings["window"], cutting
    return {
        "the recordings differ": run.data.recordings_digest,
        "the labels differ": run.data.labels_digest,
        "the metrics differ": run.task.primary.name,
        "the folds differ": run.data.folds_digest,
        "the folds divide windows, and not the same ones": (
            windows if "trial_shared" in run.leaks else None
        ),
        "their scores rest on different subjects": (
            run.headline,
            sorted(unit_scores(run).dropna().index),
        ),
    }


def compare(first: RunRecord, second: RunRecord) -> Comparison | Declined:
    """Test the first run's score minus the second's."""
    grounds_of = grounds
    if first.outside or second.outside:
        if reason := _lacks_design(first) or _lacks_design(second):
            return Declined(reason=reason)
        first, second, grounds_of = _plainly_named(first), _plainly_named(second), _grounds_by_name
    theirs = grounds_of(second)
    for reason, own in grounds_of(first).items():
        if own != theirs[reason]:
            return Declined(reason=reason)
    differences = (unit_scores(first) - unit_scores(second)).dropna().to_numpy()
    unit = first.chance.unit
    if len(differences) < 2 or first.score is None or second.score is None:
        return Declined(reason=f"fewer than two {unit}s have a score")
    factor = max(first.chance.variance_factor, second.chance.variance_factor)
    effects = stimulus_effects(first).sub(stimulus_effects(second), fill_value=0).to_numpy()
    lead = Estimate(
        first.score - second.score,
        differences,
        factor,
        bounds=first.task.primary.bounds,
        crossed=effects if len(effects) else None,
    )
    return Comparison(test=lead.against_zero(), unit=unit, n_units=len(differences))


def compare_all(
    pairs: Sequence[tuple[RunRecord, RunRecord]], n_tests: int | None = None
) -> list[Comparison | Declined]:
    """Compare each pair, with `p` and `verdict` corrected by Holm's method for the whole family."""
    comparisons = [compare(*pair) for pair in pairs]
    made = {at: own for at, own in enumerate(comparisons) if isinstance(own, Comparison)}
    corrected = holm([own.test.p for own in made.values()], n_tests)
    for (at, own), p in zip(made.items(), corrected, strict=True):
        test = replace(own.test, p=p, verdict=verdict(own.test.difference, p, own.n_units))
        comparisons[at] = replace(own, test=test)
    return comparisons


def _lacks_design(run: RunRecord) -> str | None:
    if not run.has_predictions:
        return "one of them is a split without predictions"
    if run.design:
        return None
    if run.outside:
        return "the table from outside does not tell its folds"
    return "a run has several splits, or is of an earlier release and needs repeating"


def _grounds_by_name(run: RunRecord) -> dict[str, object]:
    """A table from outside has no signal to hash, so names must do."""
    assert run.design is not None
    scores = unit_scores(run)
    return {
        "the trials or their labels differ": run.design.trials,
        "the metrics differ": run.task.primary.name,
        "the folds differ": run.design.folds,
        "their scores rest on different units": (
            (run.headline, run.chance.unit, sorted(scores.dropna().index))
        ),
        "their trials are listed in another order": None if run.unit_names else run.design.order,
    }


def _plainly_named(run: RunRecord) -> RunRecord:
    effects = run.stimulus_effects or {}
    return replace(
        run,
        unit_names=run.unit_names and list(map(plain_name, run.unit_names)),
        stimulus_effects={plain_name(name): own for name, own in effects.items()},
    )
