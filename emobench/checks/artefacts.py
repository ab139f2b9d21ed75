"""Whether what is not brain activity tells the label as well as the method does."""

import warnings
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
from threadpoolctl import threadpool_limits

from emobench.checks.base import Check, Evidence
from emobench.checks.blind import BEYOND_DOUBT, beats_chance
from emobench.checks.blind_ratings import lead_of
from emobench.errors import EmobenchError
from emobench.features.base import Layout
from emobench.features.spectral import BandPower
from emobench.montage.names import site_of
from emobench.records.findings import ARTEFACTS, Finding
from emobench.records.folds import FoldAnswers
from emobench.scoring.uncertainty import spread_of
from emobench.tasks.class_predictions import ClassPredictions
from emobench.tasks.predictions import Predictions
from emobench.tasks.rating_predictions import RatingPredictions

_BANDS = {
    "slow": (1, 4),
    "fast": (30, 45),
    **{f"mains {hertz}": (hertz - 1, hertz + 2) for hertz in (50, 60)},
    **{f"beside {hertz}": (hertz - 4, hertz - 2) for hertz in (50, 60)},
}
_OF_SAMPLES = ("offset", "gain", "flat")
# The second list of each serves caps that have none of the first.
_FRONTAL = ("Fp1", "Fp2", "F7", "F8"), ("Fpz", "AF7", "AF8", "AF3", "AF4")
_TEMPORAL = ("T7", "T8", "F7", "F8"), ("TP9", "TP10", "FT7", "FT8", "TP7", "TP8", "T9", "T10")
_TITLES = {
    "eyes": "slow frontal power",
    "muscle": "fast temporal power",
    "mains": "mains hum",
    "offset": "offsets",
    "gain": "overall gain",
    "flat": "flat samples",
}


@dataclass(frozen=True)
class ArtefactMeasures:
    """A feature. A band that the windows cannot resolve is 0 throughout."""

    layout: Layout = "table"

    def names(self, sfreq: float) -> list[str]:
        return [*_BANDS, *_OF_SAMPLES]

    def transform(self, windows: np.ndarray, sfreq: float) -> np.ndarray:
        powers = [_power(windows, sfreq, band) for band in _BANDS.values()]
        gain = np.log(windows.var(axis=2, dtype=float) + 1e-12)
        flat = (np.diff(windows, axis=2) == 0).mean(axis=2)
        return np.stack([*powers, windows.mean(axis=2), gain, flat], axis=2)


class Artefacts(Check):
    """Scores logistic or ridge regression on each kind of artefact, in the run's own folds."""

    code = "artefacts"
    needs = frozenset({"folds", "predictions"})

    def run(self, evidence: Evidence) -> Finding:
        if evidence.windows is None:
            return self.finding("not_checked", "Artefacts need the signal to be seen.")
        if not isinstance(evidence.predictions, ClassPredictions | RatingPredictions):
            return self.finding("not_checked", "Artefacts are not checked for this task.")
        metric = evidence.task.primary
        features = evidence.windows(ArtefactMeasures())
        values = np.asarray(features.take(np.arange(len(evidence.y))))
        rivals: dict[str, float | None] = dict.fromkeys(ARTEFACTS)
        unbeaten = {}
        with threadpool_limits(1):  # more threads only slow such narrow tables down
            tables = _columns(values, features.channels, features.names)
            predicted = {name: _predicted(columns, evidence) for name, columns in tables}
        for name, predictions in predicted.items():
            rivals[name] = score = predictions.headline.scores[metric.name]
            if score is not None and _explains(predictions, evidence):
                unbeaten[_TITLES[name]] = score
        better = max if metric.higher_is_better else min
        best = better((own for own in rivals.values() if own is not None), default=None)
        lacking = ", ".join(_TITLES[name] for name, own in rivals.items() if own is None)
        gap = f" The channels or the rate do not show {lacking}." if lacking else ""
        if not (unbeaten and evidence.shows_something):
            message = f"No artefact that beats chance explains the score.{gap}"
            return replace(self.finding("passed", message, score=best), rivals=rivals)
        ranked = sorted(unbeaten, key=unbeaten.__getitem__, reverse=metric.higher_is_better)
        scores = ", and ".join(f"{name} alone scores {unbeaten[name]:.3f}" for name in ranked)
        found = self.finding(
            "failed",
            f"Of what is not brain activity, {scores}; the run does not clearly beat that.{gap}",
            score=unbeaten[ranked[0]],
            remedy="Remove it under preprocess, and see whether the score stays.",
        )
        return replace(found, rivals=rivals, remark=f"artefacts ({', '.join(ranked)})")


def _power(windows: np.ndarray, sfreq: float, band: tuple[int, int]) -> np.ndarray:
    try:
        return BandPower({"band": band}).transform(windows, sfreq)[..., 0]
    except EmobenchError:  # it lies above half the rate, or between two bins
        return np.zeros(windows.shape[:2])


def _columns(
    values: np.ndarray, channels: Sequence[str], names: Sequence[str]
) -> Iterator[tuple[str, np.ndarray]]:
    """Yield the table of each artefact that these channels and this rate can show."""
    measure = dict(zip(names, np.moveaxis(values, 2, 0), strict=True))
    sites = list(map(site_of, channels))
    for name, band, choices in (("eyes", "slow", _FRONTAL), ("muscle", "fast", _TEMPORAL)):
        usual, others = (np.isin(sites, own) for own in choices)
        if (table := measure[band][:, usual if usual.any() else others]).any():
            yield name, table
    hums = [
        measure[f"mains {hertz}"] - measure[f"beside {hertz}"]
        for hertz in (50, 60)
        if measure[f"mains {hertz}"].any() and measure[f"beside {hertz}"].any()
    ]
    if hums:
        yield "mains", np.column_stack([sums for own in hums for sums in (own.mean(1), own.max(1))])
    yield "offset", measure["offset"]
    yield "gain", np.median(measure["gain"], axis=1, keepdims=True)
    yield "flat", np.column_stack([measure["flat"].mean(axis=1), measure["flat"].max(axis=1)])


def _predicted(X: np.ndarray, evidence: Evidence) -> Predictions:
    from sklearn.linear_model import Ridge  # scikit-learn is slow to import

    from emobench.models.logistic import LogisticRegression

    task, y, answers = evidence.task, evidence.y, []
    for fold in evidence.folds:
        spread = X[fold.train].std(axis=0, dtype=float)
        scaled = (X - X[fold.train].mean(axis=0, dtype=float)) / np.where(spread > 0, spread, 1)
        with warnings.catch_warnings(action="ignore"):  # a rough fit will do
            model = LogisticRegression(class_weight="balanced") if task.classes else Ridge()
            model.fit(scaled[fold.train], y[fold.train])
        predicted, scores = task.answers(model, scaled[fold.test], y[fold.train])
        majority = task.baseline(y[fold.train])
        answers.append(
            FoldAnswers(majority=majority, predicted=predicted.tolist(), scores=scores.tolist())
        )
    return task.predictions_type.of(task, evidence.index, y, evidence.folds, answers)


def _explains(rival: Predictions, evidence: Evidence) -> bool:
    """Tell whether a rival beats chance, and the run does not clearly beat that rival."""
    if isinstance(rival, RatingPredictions):
        guesses = rival.rows["predicted"].to_numpy()
        is_beaten = evidence.beats(rival.error_of(guesses), guesses)
        return lead_of(rival, guesses) > BEYOND_DOUBT and not is_beaten
    assert isinstance(rival, ClassPredictions)
    theirs, ours = spread_of(rival).primary, evidence.spread.primary
    if not beats_chance(rival, theirs):
        return False
    return not (theirs and ours and ours.score_interval()[0] > theirs.score_interval()[1])
