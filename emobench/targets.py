"""Ratings and labels to classes, or to numbers."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from emobench.datasets.base import ALL_RATINGS, Dataset, natural_key
from emobench.datasets.manifest import OWN_COLUMN, Manifest
from emobench.errors import EmobenchError, listing, require_choice, require_number, suggestion
from emobench.records.notes import Note

QUADRANTS = ("LALV", "LAHV", "HALV", "HAHV")
_NEEDS = {
    "label": ["label"],
    **{rating: [rating] for rating in ALL_RATINGS},
    "quadrant": ["valence", "arousal"],
    "stimulus_quadrant": ["stimulus_quadrant"],
}
_CLASSES_ONLY = ("quadrant", "stimulus_quadrant")


@dataclass(frozen=True)
class Labelling:
    """The class of each trial."""

    name: str
    classes: tuple[str, ...]  # of two, the second is the positive one
    codes: np.ndarray  # positions in `classes`, or else strata; -1 for a trial that is left out
    notes: list[Note]
    numbers: np.ndarray | None = None  # what is predicted where there are no classes

    @property
    def y(self) -> np.ndarray:
        """What a model is to predict for each trial."""
        return self.codes if self.numbers is None else self.numbers


@dataclass
class Target:
    """What to predict.

    `name` is a rating, `quadrant`, `stimulus_quadrant`, `label`, a manifest's column of numbers, or
    None for the dataset's usual target. A rating above `threshold` (by default the middle of its
    scale) is high; `ties` sends one exactly there to `low` or `high`, or `drop`s the trial.
    `median` is each subject's own, and a pair drops the ratings between its two numbers.
    `classes` keeps only those classes.
    Where a dataset has a neutral level, that is a third class unless `threshold` or `ties` is set.
    As a mapping, `classes` makes each of its keys a class out of those that it lists.
    With `or_label`, a dataset that lacks this target is scored on its own labels.
    """

    name: str | None = None
    threshold: float | str | Sequence[float] | None = None
    ties: str = "low"
    classes: Sequence[str] | Mapping[str, Sequence[str] | str] | None = None
    or_label: bool = False

    def reader_for(self, dataset: Dataset) -> Dataset:
        """Return the dataset, or for a manifest a reader that takes the target's own column too."""
        if isinstance(dataset, Manifest) and self.name is not None and self.name not in _NEEDS:
            return replace(dataset, rated_in=str(self.name))
        return dataset

    def assign(self, trials: pd.DataFrame, dataset: Dataset) -> Labelling:
        """Label each row of a table of trials."""
        require_choice("target.ties", self.ties, ("low", "high", "drop"))
        offered = _offered(trials)
        name = self.name or dataset.usual_target or next(iter(offered), "label")
        require_choice("target.name", name, [*_NEEDS, *offered])
        if name not in offered and self.or_label and "label" in offered:
            return self._on_own_labels(name, trials, dataset)
        if name not in offered:
            raise EmobenchError(
                f"target={name}: this dataset does not record it. Choose from {listing(offered)}."
            )

        unknown, notes = _without(name, trials)
        cuts_labels = name == "label" and self.threshold is not None and _are_numbers(trials)
        if name in ("label", "stimulus_quadrant") and not cuts_labels:
            values, order = self._as_recorded(name, trials, dataset)
        else:
            values, order = self._from_ratings(name, trials, dataset, notes)
        values = np.where(unknown, None, values)  # type: ignore[call-overload]
        present = [value for value in order if value in values]
        values, classes = self.chosen(name, values, present, dataset, notes)
        codes = np.array([classes.index(value) if value in classes else -1 for value in values])
        return Labelling(name, classes, codes, notes)

    def as_numbers(
        self,
        trials: pd.DataFrame,
        dataset: Dataset,
        strata: Callable[[np.ndarray, np.ndarray], np.ndarray],
    ) -> Labelling:
        """Give each trial its rating as it is, and the number of its stratum."""
        rated = [own for own in _offered(trials) if own not in _CLASSES_ONLY and own != "label"]
        if _are_numbers(trials):
            rated.append("label")
        usual = dataset.usual_target if dataset.usual_target in rated else None
        name = self.name or usual or next(iter(rated), "label")
        if name not in rated:
            words = _words_among_labels(trials) if name == "label" else []
            raise EmobenchError(
                f"target={name} is no rating of this dataset, and this task predicts a number. "
                + (f"These labels are no numbers: {listing(words, 3)}. " if words else "")
                + f"Its ratings are: {listing(rated) or 'none'}."
            )
        if self != Target(self.name, or_label=self.or_label):
            raise EmobenchError(
                "target.threshold, ties and classes make classes, and this task predicts a "
                "number. Set them to null, low and null."
            )
        unknown, notes = _without(name, trials)
        numbers, codes = _numbers(name, trials)[:, 0], np.full(len(trials), -1)
        if not np.ptp(known := numbers[~unknown]):
            raise EmobenchError(
                f"target={name} is {known[0]:g} in every trial, so there is nothing to predict. "
                "Choose another target, or add subjects."
            )
        codes[~unknown] = strata(known, trials["subject"].to_numpy()[~unknown])
        return Labelling(name, (), codes, notes, numbers)

    def chosen(
        self, name: str, values: np.ndarray, present: list[str], dataset: Dataset, notes: list[Note]
    ) -> tuple[np.ndarray, tuple[str, ...]]:
        """Return each trial's class under `classes`, and the classes that are kept."""
        if not isinstance(self.classes, Mapping):
            return values, self._kept_classes(name, present, dataset, notes)
        pairs = [
            (str(old), str(new))
            for new, olds in self.classes.items()
            for old in (olds if isinstance(olds, list | tuple) else [olds])
        ]
        renamed = dict(pairs)
        if twice := [old for old, new in pairs if renamed[old] != new]:
            raise EmobenchError(f"target.classes puts {listing(twice)} into two classes. Keep one.")
        kept = replace(self, classes=list(renamed))._kept_classes(name, present, dataset, notes)
        classes = replace(self, classes=None)._kept_classes(
            name, list(dict.fromkeys(renamed[old] for old in kept)), dataset, notes
        )
        return np.array([renamed.get(value) for value in values], object), classes

    def _on_own_labels(self, lacking: str, trials: pd.DataFrame, dataset: Dataset) -> Labelling:
        text = f"This dataset has no {lacking} target, so its own labels are used."
        notes = [Note("own_labels", "settings", text)]
        try:
            own = Target("label", classes=self.classes).assign(trials, dataset)
        except EmobenchError:
            own = Target("label").assign(trials, dataset)
            named = [self.classes] if isinstance(self.classes, int) else self.classes or ()
            if not all(name in (*QUADRANTS, "low", "high") for name in named):
                text = "target.classes does not fit those labels, so all of them are kept."
                notes.append(Note("all_labels_kept", "settings", text))
        return replace(own, notes=[*notes, *own.notes])

    def _as_recorded(
        self, name: str, trials: pd.DataFrame, dataset: Dataset
    ) -> tuple[np.ndarray, Sequence[str]]:
        if self.threshold is not None or self.ties != "low":
            raise EmobenchError(
                f"target.threshold and target.ties cut ratings, but the target is {name}. "
                "Remove them, or choose a rating such as target=valence."
            )
        known = dataset.class_order if name == "label" else QUADRANTS
        others = sorted(set(trials[name].dropna()) - set(known), key=natural_key)
        return trials[name].to_numpy(object), [*known, *others]

    def _from_ratings(
        self, name: str, trials: pd.DataFrame, dataset: Dataset, notes: list[Note]
    ) -> tuple[np.ndarray, Sequence[str]]:
        ratings = _numbers(name, trials)
        lower, upper, where = self._cuts(ratings, trials, dataset, notes)
        is_pair = isinstance(self.threshold, list | tuple)
        high = ratings >= upper if self.ties == "high" or is_pair else ratings > upper
        order = QUADRANTS if name == "quadrant" else ("low", "high")
        values = np.array(order, object)[high @ 2 ** np.arange(high.shape[1])]
        if (between := ((lower < ratings) & (ratings < upper)).any(axis=1)).any():
            text = f"Left out {between.sum()} trials rated between {lower:g} and {upper:g}."
            notes.append(Note("middle_dropped", "exclusion", text))
            values[between] = None
        tied = ((ratings == lower) | (ratings == upper)).any(axis=1) & ~between
        has_neutral = dataset.has_neutral and self.threshold is None and self.ties == "low"
        if has_neutral and name != "quadrant":
            text = f"Neutral {name} is a class of its own. target.ties=drop leaves it out."
            notes.append(Note("neutral_class", "data", text))
            values[tied] = "neutral"
            return values, ("low", "neutral", "high")
        if (self.ties == "drop" or has_neutral) and tied.any():
            why = "that are neutral" if has_neutral else f"rated exactly {where}"
            notes.append(Note("ties_dropped", "exclusion", f"Left out {tied.sum()} trials {why}."))
            values[tied] = None
        return values, order

    def _cuts(
        self, ratings: np.ndarray, trials: pd.DataFrame, dataset: Dataset, notes: list[Note]
    ) -> tuple[Any, Any, str]:
        """Return where low ratings end and where high ones begin, and that in words."""
        threshold = self.threshold
        if threshold == "median":
            by_subject = pd.DataFrame(ratings).groupby(trials["subject"].to_numpy())
            medians = by_subject.transform("median").to_numpy()
            text = (
                "Ratings are cut at each subject's own median, so a test subject's ratings define "
                "their labels."
            )
            notes.append(Note("own_median", "data", text))
            return medians, medians, "at their subject's median"
        if isinstance(threshold, list | tuple) and len(threshold) == 2:
            lower, upper = threshold
            require_number("target.threshold", lower)
            require_number("target.threshold", upper)
            if lower >= upper or self.ties == "high":
                raise EmobenchError(
                    f"target.threshold=[{lower:g},{upper:g}] needs the lower number first, and "
                    "cannot take target.ties=high: a rating at either number is kept on its own "
                    "side, or left out with target.ties=drop."
                )
            return lower, upper, f"{lower:g} or {upper:g}"
        if threshold is None:
            threshold = sum(dataset.rating_scale or (1, 9)) / 2
            if dataset.rating_scale is None:
                text = "Ratings are cut at 5, for a 1-9 scale. Else set target.threshold."
                notes.append(Note("scale_assumed", "data", text))
        if isinstance(threshold, Sequence):
            raise EmobenchError(
                f"target.threshold={threshold} cannot be used: it must be a number, median, or "
                "two numbers such as [4,6]."
            )
        require_number("target.threshold", threshold)
        return threshold, threshold, f"{threshold:g}"

    def _kept_classes(
        self, name: str, present: list[str], dataset: Dataset, notes: list[Note]
    ) -> tuple[str, ...]:
        if isinstance(self.classes, str | int):
            raise EmobenchError(f"target.classes={self.classes} must be a list, as in [a,b].")
        classes = present if self.classes is None else list(dict.fromkeys(map(str, self.classes)))
        if absent := [wanted for wanted in classes if wanted not in present]:
            known = dataset.known_labels() if name == "label" else ()
            for wanted in absent:
                if wanted not in known:
                    raise EmobenchError(
                        f"target.classes: no trial is of class {wanted}. "
                        + suggestion(wanted, present)
                    )
            text = f"None of these subjects has a trial of class {listing(absent)}."
            notes.append(Note("class_absent", "data", text))
            classes = [wanted for wanted in classes if wanted in present]
        if len(classes) < 2:
            raise EmobenchError(
                f"target={name} leaves fewer than two classes ({listing(classes) or 'none'}). "
                "Check target.threshold and target.classes, or add subjects."
            )
        return tuple(classes)


def _offered(trials: pd.DataFrame) -> list[str]:
    own = [name.removeprefix(OWN_COLUMN) for name in trials if name.startswith(OWN_COLUMN)]
    return [name for name in (*_NEEDS, *own) if _has(trials, _columns(name))]


def _columns(name: str) -> list[str]:
    return _NEEDS.get(name, [f"{OWN_COLUMN}{name}"])


def _numbers(name: str, trials: pd.DataFrame) -> np.ndarray:
    """Return a column for each rating that a target needs. Labels are text, with either mark."""
    if name != "label":
        return trials[_columns(name)].to_numpy(float)
    written = trials["label"].astype(str).str.replace(",", ".")
    is_number = pd.to_numeric(written, errors="coerce").notna()
    return np.array([[float(own)] for own in written.where(is_number, "nan")])  # to the last digit


def _are_numbers(trials: pd.DataFrame) -> bool:
    """Tell whether there are labels, and each is a number."""
    return _has(trials, ["label"]) and not _words_among_labels(trials)


def _words_among_labels(trials: pd.DataFrame) -> list[str]:
    if not _has(trials, ["label"]):
        return []
    labelled = trials.dropna(subset="label")
    return list(labelled["label"][~np.isfinite(_numbers("label", labelled)[:, 0])].unique())


def _without(name: str, trials: pd.DataFrame) -> tuple[np.ndarray, list[Note]]:
    """Mark the trials that lack a target, and say that they are left out."""
    unknown = trials[_columns(name)].isna().any(axis=1).to_numpy()
    text = f"Left out {unknown.sum()} trials that have no {name}."
    return unknown, [Note("unlabelled_trials", "exclusion", text)] if unknown.any() else []


def _has(trials: pd.DataFrame, columns: list[str]) -> bool:
    return all(column in trials and trials[column].notna().any() for column in columns)
