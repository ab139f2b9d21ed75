"""The score of a run that a cell of a paper's table asks for."""

from collections.abc import Mapping

import numpy as np

from emobench.records.base import Scores, Settings
from emobench.records.cells import Reason, Score
from emobench.records.runs import RunRecord
from emobench.records.tracked import TrackedRun
from emobench.scoring.statistics import Estimate


def measured(run: TrackedRun, claim: Settings, row: str, metric: str) -> Score | Reason:
    """Return the score in percent: of the run, of its first subjects, a subject or a class."""
    result, interval = run.content, None
    if claim.get("rows_are") == "subjects":
        scores = _subject(result.subjects, row)
    elif claim.get("rows_are") == "classes":
        scores = _class_scores(result, row)
    elif count := claim.get("first_subjects"):
        if len(result.subjects) < count:
            return Reason(f"the run has fewer than {count} subjects")
        scores, interval = _first_subjects(result, count, metric)
    else:
        scores, interval = result.metrics, result.intervals.get(metric)
    if scores is None:
        return Reason(f"the run has no {row}")
    if metric not in scores:
        return Reason(f"the run has no {metric}; if an earlier release made it, repeat its command")
    if (value := scores[metric]) is None:
        return Reason(f"{metric} is undefined")
    return Score(100 * value, interval and [100 * end for end in interval], 2, run.run_id)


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
