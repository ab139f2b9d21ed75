"""The score of a run that a cell of a paper's table asks for."""

from collections import Counter
from collections.abc import Callable, Mapping
from statistics import stdev

import numpy as np

from emobench.records.base import Scores, Settings
from emobench.records.cells import Reason, Score
from emobench.records.runs import RunRecord
from emobench.records.tracked import TrackedRun
from emobench.scoring.statistics import Estimate

SPREADS: dict[str, Callable[[list[float]], float]] = {
    "sd": stdev,
    "max": max,
    "min": min,
}
_OF_TRAINING = ("train_accuracy", "train_loss", "validation_accuracy", "validation_loss")
_OF_NETWORK = ("parameters", "layers")


def measured(run: TrackedRun, claim: Settings, row: str, metric: str) -> Score | Reason:
    """Return the score of the run, of its first subjects, a subject or a class."""
    result, interval = run.content, None
    metric = _stored_name(claim, metric)
    if claim.get("rows_are") == "subjects":
        scores = _subject(result.subjects, row)
    elif claim.get("rows_are") == "classes":
        scores = _class_scores(result, row)
    elif count := claim.get("first_subjects"):
        if len(result.subjects) < count:
            return Reason(f"the run has fewer than {count} subjects")
        scores, interval = _first_subjects(result, count, metric)
    elif metric in (*_OF_TRAINING, *_OF_NETWORK):
        scores = _of_networks(result, metric)
    else:
        if claim.get("pooled") and result.headline != "pooled":
            metric = f"pooled_{metric}"
        scores, interval = result.metrics, result.intervals.get(metric)
    if scores is None:
        return Reason(f"the run has no {row}")
    if metric not in scores:
        return _lacking(metric)
    if (value := scores[metric]) is None:
        return Reason(f"{metric} is undefined")
    return _score(run, claim, value, interval)


def average(run: TrackedRun, claim: Settings, metric: str) -> Score | Reason:
    """Return the mean over the subjects or classes that a table names."""
    values = []
    for name in claim["names"]:
        score = measured(run, claim, str(name), metric)
        if isinstance(score, Reason):
            return score
        values.append(score.value)
    return Score(float(np.mean(values)), None, digits_of(claim), run.run_id)


def spread(run: TrackedRun, claim: Settings, metric: str, kind: str) -> Score | Reason:
    """Return one of `SPREADS`, over the run's subjects or its folds."""
    result, metric = run.content, _stored_name(claim, metric)
    over = claim.get("spread_over", "subjects")
    parts = [f.metrics or {} for f in result.folds] if over == "folds" else result.subjects.values()
    if any(metric not in own for own in parts):
        return _lacking(metric)
    values = [value for own in parts if (value := own[metric]) is not None]
    if len(values) < 2:
        return Reason(f"the run has fewer than two {over}")
    return _score(run, claim, float(SPREADS[kind](values)))


def channels_chosen(result: RunRecord, count: int) -> str:
    """Name the `count` channels that most folds kept, with their share unless it is all."""
    times = Counter(name for fold in result.folds for name in fold.selected_channels)
    n_folds = len(result.folds)
    return ", ".join(
        name if n == n_folds else f"{name} ({n} of {n_folds} folds)"
        for name, n in times.most_common(count)
    )


def digits_of(claim: Settings) -> int:
    """Return how many decimals a table shows."""
    return int(claim.get("digits", 2))


def _score(
    run: TrackedRun, claim: Settings, value: float, interval: list[float] | None = None
) -> Score:
    scale = 1 if "values" in claim else 100
    ends = interval and [scale * end for end in interval]
    return Score(scale * value, ends, digits_of(claim), run.run_id)


def _stored_name(claim: Settings, metric: str) -> str:
    return f"image_{metric}" if claim.get("per_image") else metric


def _lacking(metric: str) -> Reason:
    return Reason(f"the run has no {metric}; if an earlier release made it, repeat its command")


def _of_networks(result: RunRecord, metric: str) -> Scores:
    """Average over the folds a network's size, or a curve's value in the last epoch."""
    values = []
    for fold in result.folds:
        if metric in _OF_NETWORK and fold.network:
            values.append(getattr(fold.network, metric))
        elif curve := fold.curves.get("model", {}).get(metric):
            values.append(curve[-1])
        else:
            return {}
    return {metric: float(np.mean(values))}


def _number(subject: str) -> str:
    return subject.lstrip("sS").lstrip("0")


def _subject(subjects: Mapping[str, Scores], name: str) -> Scores | None:
    """Find a subject by its name, or by its number: papers write 1 where files say s01."""
    alike = [scores for own, scores in subjects.items() if _number(own) == _number(name)]
    return subjects.get(name) or (alike[0] if len(alike) == 1 else None)


def _first_subjects(
    result: RunRecord, count: int, metric: str
) -> tuple[Scores, list[float] | None]:
    names = sorted(result.subjects, key=lambda name: _number(name).zfill(12))[:count]
    subjects = [result.subjects[name] for name in names]
    if metric not in subjects[0]:
        return {}, None
    values = np.array([own[metric] for own in subjects if own[metric] is not None])
    if not len(values):
        return {metric: None}, None
    mean = Estimate(float(values.mean()), values, result.chance.variance_factor)
    return {metric: mean.value}, mean.interval() if len(values) > 1 and mean.spread else None


def _class_scores(result: RunRecord, name: str) -> Scores | None:
    """Score one class against the rest, over all test windows."""
    if name not in result.data.classes:
        return None
    counts, place = np.array(result.confusion), result.data.classes.index(name)
    hits, actual, claimed = counts[place, place], counts[place].sum(), counts[:, place].sum()
    fractions = {
        "precision": (hits, claimed),
        "recall": (hits, actual),
        "f1": (2 * hits, actual + claimed),
        "accuracy": (counts.sum() - actual - claimed + 2 * hits, counts.sum()),
    }
    return {key: float(part / whole) if whole else None for key, (part, whole) in fractions.items()}
