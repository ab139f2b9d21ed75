"""Which of a new subject's rows a method may see, and which are then left to be scored."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from emobench.errors import EmobenchError, require_choice, require_number
from emobench.protocols.blocks import in_time
from emobench.protocols.folds import Fold
from emobench.protocols.units import unit_numbers
from emobench.tags import tags_of

ONE_CLASS = "one_class"  # a value of class_ratio: each test subject keeps a single class


@dataclass(frozen=True)
class Allowance:
    """The keys under `adapt` that the harness keeps to, whatever the step."""

    using: str | float = "all"
    by: str = "subject"
    class_ratio: float | str | None = None

    @property
    def seconds(self) -> float | None:
        """How much of the opening signal may be used, if that is all."""
        return None if isinstance(self.using, str) else self.using

    def validate(self) -> None:
        """Refuse what is not a value of these keys."""
        require_choice("adapt.by", self.by, ("subject", "session"))
        if self.seconds is not None:
            require_number("adapt.using", self.using, above=0)
        elif self.using not in ("all", "past"):
            raise EmobenchError(
                f"adapt.using={self.using} is not known. Write all, past, or a number of seconds."
            )
        if self.class_ratio not in (None, ONE_CLASS):
            require_number("adapt.class_ratio", self.class_ratio, least=1)

    def applied(
        self, fold: Fold, index: pd.DataFrame, y: np.ndarray, step: Any, tied: bool
    ) -> Fold:
        """Take what a new subject gives for adaptation out of the rows that are scored.

        With `tied`, a trial's windows depend on each other, so a trial goes as a whole.
        """
        calibrates = tags_of(step).calibrates
        if not calibrates and self.seconds is None:
            return fold
        groups = unit_numbers(index, self.by)
        new = fold.test[~np.isin(groups[fold.test], groups[fold.train])]
        if not len(new):
            return fold
        if calibrates:
            given = new[step.labelled_rows(index.iloc[new], y[new])]
            train, test = np.union1d(fold.train, given), np.setdiff1d(fold.test, given)
            return replace(fold, train=train, test=test, calibration=given)
        if not index["seconds"].any():
            raise EmobenchError(
                f"adapt.using={self.using} counts seconds, which these rows lack. Give their times."
            )
        touched = new[_elapsed(index.iloc[new], groups[new]) < float(self.using) - 1e-9]
        if tied:
            trials = unit_numbers(index, "trial")
            touched = new[np.isin(trials[new], trials[touched])]
        if not len(test := np.setdiff1d(fold.test, touched)):
            raise EmobenchError(
                f"adapt.using={self.using} takes all of the test signal of {fold.name}, and leaves "
                "none to score. Lower it."
            )
        return replace(fold, test=test, unscored=touched)

    def usable(self, index: pd.DataFrame, rows: np.ndarray) -> np.ndarray:
        """Return those of one new subject's rows that may be used, in the order of time."""
        own = index.iloc[rows]
        order = in_time(own)
        if self.seconds is None:
            return rows[order]
        ends = _elapsed(own, np.zeros(len(rows), int)) + own["seconds"].to_numpy()
        if not len(opening := order[ends[order] <= self.seconds + 1e-9]):
            raise EmobenchError(f"adapt.using={self.using} is shorter than a window. Raise it.")
        return rows[opening]

    def unbalanced(self, fold: Fold, index: pd.DataFrame, y: np.ndarray) -> Fold:
        """Make one class of each test subject, in turn, `class_ratio` times the size of others."""
        if self.class_ratio is None:
            return fold
        subjects, groups = unit_numbers(index, "subject"), unit_numbers(index, self.by)
        kept = []
        for group in np.unique(groups[fold.test]):  # each is adapted alone, so each gets the ratio
            rows = fold.test[groups[fold.test] == group]
            by_class = [rows[y[rows] == label] for label in np.unique(y[rows])]
            kept.append(common := by_class.pop(subjects[rows[0]] % len(by_class)))
            if not isinstance(self.class_ratio, str):
                kept += [own[: max(round(len(common) / self.class_ratio), 1)] for own in by_class]
        return replace(fold, test=np.sort(np.concatenate(kept)))


def _elapsed(index: pd.DataFrame, groups: np.ndarray) -> np.ndarray:
    """Return the seconds of its group's signal before each window. Pauses do not count."""
    order = in_time(index)
    rows = index.iloc[order]
    lengths = rows["seconds"].to_numpy()
    same_recording = np.diff(rows["recording"], append=-1) == 0
    steps = np.fmin(lengths, np.where(same_recording, np.diff(rows["time"], append=0), np.nan))
    elapsed = np.empty(len(index))
    elapsed[order] = pd.Series(steps).groupby(groups[order]).cumsum() - steps
    return elapsed
