"""The protocols. Each is a scikit-learn splitter whose `X` is the index table."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import ClassVar

import numpy as np
import pandas as pd

from emobench.errors import EmobenchError, require_choice, require_number
from emobench.protocols.subsets import of_some_subjects
from emobench.protocols.units import Split, Units

_POOL_SUBJECTS = "Pool the subjects with protocol.scope=pooled or protocol=loso"


class OneUnitPerClass(EmobenchError):
    """No split that keeps units whole can train and test on one class."""


@dataclass
class Splitter(ABC):
    """Keeps each `unit` whole. With `scope` per_subject or per_session, each is split on its own.

    Without `refit`, no model is fitted on the validation part, even one that has no use for it.
    With `train_subjects`, each fold draws that many of its training subjects.
    """

    unit: str = "trial"
    scope: str = "pooled"
    refit: bool = field(default=True, kw_only=True)
    train_subjects: int | None = field(default=None, kw_only=True)
    random_state: int | None = field(default=None, kw_only=True)

    units: ClassVar[tuple[str, ...]] = ("trial", "window", "subject", "stimulus")

    def split(self, X: pd.DataFrame, y: np.ndarray, groups: None = None) -> Iterator[Split]:
        """Yield the positions of the training rows and the test rows of each fold."""
        require_choice("protocol.scope", self.scope, ("pooled", "per_subject", "per_session"))
        require_choice("protocol.unit", self.unit, (*Splitter.units, "session", "block"))
        if self.unit not in self.units:
            raise EmobenchError(
                f"protocol.unit={self.unit} does not go with this protocol, which holds out a "
                f"{' or '.join(self.units)}. Remove it, or choose another protocol."
            )
        self.check(X, np.asarray(y))
        if self.scope == "pooled":
            yield from self._pooled(X, np.asarray(y))
            return
        if self.train_subjects is not None:
            raise EmobenchError(
                f"protocol.train_subjects: with protocol.scope={self.scope}, each model is trained "
                "on one subject. Remove it, or use protocol=loso."
            )
        if self.unit == "subject":
            raise EmobenchError(
                f"protocol.scope={self.scope} cannot hold out whole subjects. "
                "Use protocol.scope=pooled, or protocol=kfold with protocol.unit=trial."
            )
        if self.unit == "session" and self.scope == "per_session":
            raise EmobenchError(
                "protocol.scope=per_session cannot hold out whole sessions. "
                "Use protocol.scope=per_subject."
            )
        for who, rows in self._scopes(X):
            for train, test in self._divide(X.iloc[rows], np.asarray(y)[rows], who):
                yield rows[train], rows[test]

    def _pooled(self, index: pd.DataFrame, y: np.ndarray) -> Iterator[Split]:
        for number, (train, test) in enumerate(self._divide(index, y, "The data")):
            if (count := self.train_subjects) is None:
                yield train, test
                continue
            require_number("protocol.train_subjects", count, least=1, whole=True)
            rng = np.random.default_rng([self.random_state or 0, number, *b"train_subjects"])
            yield of_some_subjects(index, y, train, count, rng), test

    def _scopes(self, index: pd.DataFrame) -> Iterator[tuple[str, np.ndarray]]:
        for subject, rows in index.groupby("subject", sort=False).indices.items():
            if self.scope == "per_subject" or index["session"].nunique() == 1:
                yield f"Subject {subject}", rows
                continue
            for session, own in index.iloc[rows].groupby("session", sort=False).indices.items():
                yield f"Subject {subject} session {session}", rows[own]

    def get_n_splits(self, X: pd.DataFrame, y: np.ndarray, groups: None = None) -> int:
        """Count the folds."""
        return sum(1 for _ in self.split(X, y))

    def check(self, index: pd.DataFrame, y: np.ndarray) -> None:  # noqa: B027
        """Refuse a design that this protocol cannot split, judging by all subjects."""

    @abstractmethod
    def _divide(self, index: pd.DataFrame, y: np.ndarray, who: str) -> list[Split]:
        """Split the rows of one scope; `who` names them in a message."""


@dataclass
class LeaveOneSubjectOut(Splitter):
    """Tests on each subject in turn."""

    unit: str = "subject"

    units = ("subject",)

    def _divide(self, index: pd.DataFrame, y: np.ndarray, who: str) -> list[Split]:
        if index["subject"].nunique() < 2:
            raise EmobenchError(
                "protocol=loso needs two subjects or more, and the data has one. "
                "Add subjects, or use protocol=kfold."
            )
        return _leave_each_out(index["subject"])


@dataclass
class CrossSession(Splitter):
    """Tests on each session in turn."""

    unit: str = "session"
    scope: str = "per_subject"

    units = ("session",)

    def _divide(self, index: pd.DataFrame, y: np.ndarray, who: str) -> list[Split]:
        if index["session"].nunique() < 2:
            raise EmobenchError(
                f"{who} has one session, and protocol=cross_session needs two or more. "
                "Use protocol=kfold or protocol=loso, or choose other dataset.subjects."
            )
        return _leave_each_out(index["session"])


@dataclass
class _Shuffled(Splitter):
    random_state: int | None = None

    def _units(self, index: pd.DataFrame, y: np.ndarray, who: str, n_parts: int) -> Units:
        # Subjects split on their own must not all hold out the same stimuli.
        rng = np.random.default_rng([self.random_state or 0, *who.encode()])
        units = Units.of(index, y, self.unit, rng)
        per_subject = self.scope != "pooled"
        if units.pure and len(units) == len(set(units.classes)) > 1:
            mend = _POOL_SUBJECTS if per_subject else "Add recordings"
            raise OneUnitPerClass(
                f"{who} has one {self.unit} per class, so no split that keeps {self.unit}s whole "
                f"can both train and test on a class. {mend}, or accept a leak with "
                "protocol.unit=window."
            )
        if len(units) < n_parts:
            mend = _POOL_SUBJECTS if per_subject else "Choose a finer protocol.unit"
            fewer = f", or set protocol.n_splits={len(units)}" if len(units) > 1 else ""
            raise EmobenchError(
                f"{who} has {len(units)} {self.unit}(s), too few for {n_parts} parts. "
                f"{mend}{fewer}."
            )
        return units


@dataclass
class KFold(_Shuffled):
    """Deals shuffled units into `n_splits` folds, stratified by class and subject."""

    n_splits: int = 10

    def _divide(self, index: pd.DataFrame, y: np.ndarray, who: str) -> list[Split]:
        require_number("protocol.n_splits", self.n_splits, least=2, whole=True)
        return self._units(index, y, who, self.n_splits).folds(self.n_splits)


@dataclass
class RandomSplit(_Shuffled):
    """Holds out the share `test_size` of the units once, stratified by class and subject."""

    test_size: float = 0.2

    def _divide(self, index: pd.DataFrame, y: np.ndarray, who: str) -> list[Split]:
        require_number("protocol.test_size", self.test_size, above=0, below=1)
        return [self._units(index, y, who, 2).hold_out(self.test_size)]


def _leave_each_out(names: pd.Series) -> list[Split]:
    numbers, distinct = pd.factorize(names)
    return [
        (np.flatnonzero(numbers != number), np.flatnonzero(numbers == number))
        for number in range(len(distinct))
    ]
