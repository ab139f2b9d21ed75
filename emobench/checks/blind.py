"""Signal-blind baselines: predicting each test label from the training labels, without the EEG."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
import pandas as pd

from emobench.protocols.folds import Fold
from emobench.protocols.sides import Tally
from emobench.protocols.units import unit_numbers
from emobench.records.base import Scores
from emobench.records.findings import BASELINES, CONFOUNDS
from emobench.scoring.statistics import Estimate
from emobench.tasks.class_predictions import ClassPredictions

# Neighbours predict each other, which up to doubles the variance of independent trials.
VARIANCE_FACTOR = 2
BEYOND_DOUBT = 2.5  # standard deviations
NEARLY_PERFECT, _BEYOND_LUCK = 0.8, 1.8  # of the way from chance to 1; so tiny designs count too
_TELLING = 1.645  # 5% on one side; a limit sets no run apart, so it needs less proof
WORTH_EXPLAINING = 2 / VARIANCE_FACTOR**0.5  # two standard deviations of independent trials


@dataclass(frozen=True)
class Blind:
    """Each baseline's scores. One that never has anything to go by is absent."""

    scores: dict[str, Scores]
    confounds: list[str]
    telling: list[str]  # of stimulus and order, those that beat chance
    unknown: list[str]  # baselines for which the data lacks what they need
    guesses: dict[str, np.ndarray]  # of each test row, where those are numbers

    @classmethod
    def without_scores(cls) -> "Blind":
        """Return one to which no baseline has been added yet."""
        return cls({}, [], [], [], {})

    @classmethod
    def of(
        cls, index: pd.DataFrame, y: np.ndarray, folds: Sequence[Fold], run: ClassPredictions
    ) -> "Blind":
        """Score every baseline for classes on the run's folds, in the form of its headline."""
        places, blind = places_of(index), cls.without_scores()
        for name, (groups, along) in places.items():
            counts = _votes(Line(groups, along), y, len(run.classes), folds)
            if counts.any():
                # A draw, or no training row to go by, earns what a guess would.
                leading = counts == counts.max(axis=1, keepdims=True)
                shares = leading / leading.sum(axis=1, keepdims=True)
                blind.scores[name] = scores = run.scores_of_guesses(shares)
                blind.judge(
                    name, _lead(run, shares, scores), _is_nearly_perfect(scores, run.chance)
                )
        return blind.knowing(index, places)

    def judge(self, name: str, lead: float, is_plain: bool) -> None:
        """Name a baseline that is so many standard deviations ahead, if that is beyond luck."""
        if name in CONFOUNDS and lead > (_BEYOND_LUCK if is_plain else BEYOND_DOUBT):
            self.confounds.append(name)
        # One order for everyone is a limit, however few trials there are to test it on.
        elif name not in CONFOUNDS and (lead > _TELLING or is_plain):
            self.telling.append(name)

    def knowing(self, index: pd.DataFrame, places: Collection[str]) -> "Blind":
        """Add which baselines the data cannot serve."""
        unknown = [name for name in BASELINES if name not in places]
        if "subject" not in self.scores:  # no neighbour in time can have been trained on
            unknown = [name for name in unknown if name != "time"]
        elif "time" in places and "time" not in self.scores and _trials_stand_alone(index):
            unknown.append("time")
        return replace(self, unknown=unknown)

    @property
    def rivals(self) -> dict[str, Scores]:
        """The scores that a run has to beat."""
        return {name: self.scores[name] for name in CONFOUNDS if name in self.scores}


def _trials_stand_alone(index: pd.DataFrame) -> bool:
    """Tell whether each trial is a recording of its own."""
    return index["recording"].nunique() > unit_numbers(index, "trial").max()


def places_of(index: pd.DataFrame) -> dict[str, tuple[np.ndarray, np.ndarray | None]]:
    """Give each baseline the group of every row, and its place along which to take the nearest."""
    places: dict[str, tuple[np.ndarray, np.ndarray | None]] = {
        unit: (unit_numbers(index, unit), None) for unit in ("subject", "session")
    }
    if places["session"][0].max() == places["subject"][0].max():
        del places["session"]  # with one session each, it would repeat `subject`
    if index["time"].notna().all():
        places["time"] = pd.factorize(index["recording"])[0], index["time"].to_numpy()
    if (named := index["stimulus"].to_numpy() != "").any():
        alone = np.arange(len(index)) + len(index)
        places["stimulus"] = np.where(named, unit_numbers(index, "stimulus"), alone), None
    if (index["order"] >= 0).all():
        places["order"] = np.zeros(len(index), int), index["order"].to_numpy(float)
    return places


class Line:
    """All rows along one line, on which no row of another group is ever the nearest."""

    def __init__(self, groups: np.ndarray, along: np.ndarray | None) -> None:
        along = np.zeros(len(groups)) if along is None else along - along.min()
        self.reach = along.max() + 1
        self.line = groups * 3 * self.reach + along
        self.spot_of_row, self.spots = pd.factorize(self.line, sort=True)
        self.by_group = Tally(groups)

    def nearest(self, fold: Fold, held: Callable[[int, int], np.ndarray], width: int) -> np.ndarray:
        """Add up, for each test row, what the nearest spots that are trained on hold.

        `held(start, stop)` gives `width` values for each of those spots; 0 for an untrained one.
        """
        asked = self.line[fold.test]
        if not self.by_group.is_trained(fold).any():
            return np.zeros((len(asked), width), np.int32)
        start, stop = self.spots.searchsorted([asked.min() - self.reach, asked.max() + self.reach])
        values = held(start, stop)
        trained = values.any(axis=1)
        spots, values = self.spots[start:stop][trained], values[trained]
        sides = (spots.searchsorted(asked) + np.array([[-1], [0]])).clip(0, len(spots) - 1)
        distances = np.abs(spots[sides] - asked)
        nearest = (distances <= distances.min(axis=0) + 1e-6) & (distances < self.reach)
        return (values[sides] * nearest[..., None]).sum(axis=0, dtype=values.dtype)


def _votes(line: Line, y: np.ndarray, n_classes: int, folds: Sequence[Fold]) -> np.ndarray:
    """Count, for each test row, the classes of the training rows that it is compared with."""
    tally = Tally(line.spot_of_row * n_classes + y, len(line.spots) * n_classes)

    def held(fold: Fold, start: int, stop: int) -> np.ndarray:
        counts = tally.trained(fold, start * n_classes, stop * n_classes)
        return counts.astype(np.int32).reshape(-1, n_classes)

    return np.concatenate([line.nearest(fold, partial(held, fold), n_classes) for fold in folds])


def shows_something(run: ClassPredictions, estimate: Estimate | None) -> bool:
    """Tell whether a score lies so far above chance that it calls for an explanation."""
    # By the interval, which is printed even where the units are too few for a test.
    if estimate and estimate.score_interval()[0] > run.chance:
        return True
    if _is_nearly_perfect(run.headline.scores, run.chance):
        return True
    own = np.eye(len(run.classes))[run.rows["predicted"]]
    return _lead(run, own, run.headline.scores) > WORTH_EXPLAINING


def beats_chance(run: ClassPredictions, estimate: Estimate | None) -> bool:
    """Test a score over its units, or over its trials where the units are too few."""
    if estimate and (verdict := estimate.against(run.chance).verdict) != "too_few":
        return verdict == "above"
    own = np.eye(len(run.classes))[run.rows["predicted"]]
    return _lead(run, own, run.headline.scores) > BEYOND_DOUBT


def _lead(run: ClassPredictions, shares: np.ndarray, scores: Scores) -> float:
    """Return by how many standard deviations of luck a score lies above chance, or else 0.

    The tests are one-sided, as holding out a trial pushes a sound design below chance.
    """
    if (score := scores["balanced_accuracy"]) is None or (lead := score - run.chance) < 1e-9:
        return 0
    trials = unit_numbers(run.rows, "trial")
    guesses = pd.DataFrame(shares).groupby(trials).mean().to_numpy()
    firsts = np.unique(trials, return_index=True)[1]
    labels, groups = run.rows["label"].to_numpy()[firsts], run.scored_in[firsts]
    scored = [groups == group for group in np.unique(groups[groups >= 0])]
    variance = sum(_variance_by_luck(guesses[own], labels[own]) for own in scored)
    deviation = np.sqrt(VARIANCE_FACTOR * variance) / len(scored)
    return float(lead / deviation) if deviation else np.inf


def _is_nearly_perfect(scores: Scores, chance: float) -> bool:
    return (scores["balanced_accuracy"] or 0) - chance >= NEARLY_PERFECT * (1 - chance)


def _variance_by_luck(guesses: np.ndarray, labels: np.ndarray) -> float:
    """The exact variance of balanced accuracy over all orders of the labels (Hoeffding 1951)."""
    classes, counts = np.unique(labels, return_counts=True)
    credit = guesses[:, classes] / (counts * len(classes))
    credit = credit - credit.mean(axis=0)
    credit -= (credit @ counts / len(labels))[:, None]
    return float((credit**2 @ counts).sum() / max(len(labels) - 1, 1))
