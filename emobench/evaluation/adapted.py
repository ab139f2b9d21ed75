"""Features after a fold's adaptation. No label of a row outside the training part comes near it."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from emobench._utils.needs import asks_for, call_with_needs
from emobench.adapt.aligning import Moments
from emobench.adapt.allowance import Allowance
from emobench.errors import EmobenchError, library_says
from emobench.evaluation.ledger import Ledger
from emobench.evaluation.method import seeded_clone
from emobench.evaluation.samples import FeatureSet
from emobench.protocols.units import unit_numbers
from emobench.tags import tags_of

_ROWS_AT_ONCE = 2048


@dataclass(frozen=True)
class Unlabelled:
    """Hands out the rows that a step may adapt to, and writes them into the ledger."""

    ledger: Ledger
    allowance: Allowance
    train: np.ndarray  # of this fit
    is_inner: bool = False  # whether the fit is for validation rows

    @cached_property
    def groups(self) -> np.ndarray:
        """The subject or session of each row."""
        return unit_numbers(self.ledger.index, self.allowance.by)

    @cached_property
    def _trained(self) -> set[int]:
        return set(np.unique(self.groups[self.train]).tolist())

    def is_new(self, group: int) -> bool:
        """Tell whether a subject has no training rows."""
        return group not in self._trained

    def domains(self, rows: np.ndarray) -> dict[str, Any]:
        """Return the arguments that tell skada's `transform` whose these rows are."""
        trained = np.isin(self.groups[rows], list(self._trained))
        return {"sample_domain": np.where(trained, 1, -2), "allow_source": True}

    def of(self, group: int, step: str) -> np.ndarray:
        """Return a subject's training rows, or what is allowed of a new one's, in order of time."""
        fold = self.ledger.fold
        parts = self.train, fold.train, np.union1d(fold.test, fold.unscored)
        rows = next(own for part in parts if len(own := part[self.groups[part] == group]))
        if self.is_new(group):
            rows = self.allowance.usable(self.ledger.index, rows)
        self.ledger.record(step, "adapted", rows)
        return rows

    def of_all(self, step: str) -> np.ndarray:
        """Return those rows of all whom this fit is for: validation subjects, or test ones."""
        fold = self.ledger.fold
        meant = np.setdiff1d(fold.train, self.train) if self.is_inner else fold.test
        groups = np.unique(self.groups[meant if len(meant) else fold.test])
        return np.concatenate([groups[:0], *(self.of(group, step) for group in groups)])


def fit_with_unlabelled(step: Any, X: Any, y: np.ndarray, others: Any, **offers: Any) -> None:
    """Fit a step that asks for unlabelled rows."""
    if asks_for(step.fit, "unlabelled"):
        call_with_needs(step.fit, X, y, unlabelled=others, **offers)
        return
    # In skada, -1 stands for a missing class, NaN for a missing number, and
    # a negative domain for the target.
    sizes = len(X), len(others)
    masked = np.r_[y, np.full(len(others), np.nan if y.dtype.kind == "f" else -1)]
    step.fit(np.concatenate([X, others]), masked, sample_domain=np.repeat([1, -2], sizes))


class Adapted:
    """A feature set whose rows are adapted as they are taken, by a step that is fitted."""

    def __init__(self, features: FeatureSet, step: Any, unlabelled: Unlabelled, seed: int) -> None:
        self.features, self.step, self.unlabelled, self.seed = features, step, unlabelled, seed
        self.layout, self.sfreq = features.layout, features.sfreq
        self.channels, self.names = features.channels, features.names
        self._tags = tags_of(step)
        self._fitted: dict[int, Any] = {}
        first = np.r_[unlabelled.train[:1], 0][:1]
        self._shape = np.shape(features.take(first))[1:]
        if not self._tags.aligns:
            width = self._transformed(unlabelled.groups[first[0]], first).size
            if width != np.prod(self._shape):  # its columns are no longer those of channels
                self.layout, self.channels, self._shape = "table", ("adapted",), (1, width)
                self.names = tuple(map(str, range(width)))

    @classmethod
    def fit(
        cls, features: FeatureSet, step: Any, unlabelled: Unlabelled, y: np.ndarray, seed: int
    ) -> "Adapted":
        """Fit a copy of the step, if it learns from the training rows."""
        step, train = seeded_clone(step, seed), unlabelled.train
        tags = tags_of(step)
        if tags.aims_at_training:
            unlabelled.ledger.record("adapt", "fitted", train)
            step.aim_at(_means(step, features, train))
        elif tags.needs_unlabelled and not tags.aligns:
            unlabelled.ledger.record("adapt", "fitted", train)
            others = _given(step, features, unlabelled.of_all("adapt"))
            fit_with_unlabelled(step, _given(step, features, train), y[train], others)
        return cls(features, step, unlabelled, seed)

    def take(self, rows: np.ndarray) -> np.ndarray:
        """Return a fresh copy of these rows."""
        values = np.empty((len(rows), *self._shape), np.float32)
        groups = self.unlabelled.groups[rows]
        adapt = self._aligned if self._tags.aligns else self._transformed
        for group in np.unique(groups):
            own = groups == group
            values[own] = adapt(group, rows[own]).reshape(-1, *self._shape)
        return values

    def _aligned(self, group: int, rows: np.ndarray) -> np.ndarray:
        X: Any = self.features.take(rows)
        is_new = self.unlabelled.is_new(group)
        if self._tags.aims_at_training and not is_new:
            return X
        if is_new and self.unlabelled.allowance.using == "past":
            places = {row: place for place, row in enumerate(rows.tolist())}
            for row, means in self._running_means(self.unlabelled.of(group, "adapt")):
                if (at := places.get(row)) is not None:
                    X[at] = self.step.align(X[at : at + 1], self.layout, means)[0]
            return X
        if group not in self._fitted:
            self._fitted[group] = _means(
                self.step, self.features, self.unlabelled.of(group, "adapt")
            )
        return self.step.align(X, self.layout, self._fitted[group])

    def _running_means(self, rows: np.ndarray) -> Iterator[tuple[int, Moments]]:
        """Yield each row with the means of itself and of those before it."""
        totals: Any = None
        for count, values in enumerate(np.asarray(self.features.take(rows)), 1):
            sums = self.step.sums(values[None], self.layout)
            totals = sums if totals is None else tuple(map(np.add, totals, sums))
            yield int(rows[count - 1]), tuple(total / count for total in totals)

    def _transformed(self, group: int, rows: np.ndarray) -> np.ndarray:
        """Apply the user's transformer. One that asks for nothing is fitted to each subject."""
        step = self.step
        if not self._tags.needs_unlabelled:
            if group not in self._fitted:
                self._fitted[group] = self._fitted_to(self.unlabelled.of(group, "adapt"))
            step = self._fitted[group]
        offers = self.unlabelled.domains(rows)
        values = call_with_needs(step.transform, _given(step, self.features, rows), **offers)
        if not isinstance(values, np.ndarray) or len(values) != len(rows):
            raise EmobenchError(
                f"adapt: {type(step).__name__}.transform must give an array with a row for each "
                "row. Put any other step into a pipeline, and pass that as model."
            )
        return values

    def _fitted_to(self, rows: np.ndarray) -> Any:
        step, X = seeded_clone(self.step, self.seed), _given(self.step, self.features, rows)
        try:
            step.fit(X)
        except (TypeError, ValueError) as error:
            raise EmobenchError(
                f"adapt: {type(step).__name__} cannot be fitted on {len(rows)} rows without "
                f"labels: {library_says(error).rstrip('.')}. If it needs them, use it as encoder."
            ) from error
        return step


def _means(step: Any, features: FeatureSet, rows: np.ndarray) -> Moments:
    batches = np.array_split(rows, len(rows) // _ROWS_AT_ONCE + 1)
    sums = [step.sums(features.take(own), features.layout) for own in batches]
    return tuple(sum(parts) / len(rows) for parts in zip(*sums, strict=True))


def _given(step: Any, features: FeatureSet, rows: np.ndarray) -> np.ndarray:
    X = np.asarray(features.take(rows))
    return X.reshape(len(X), -1) if tags_of(step).takes_flat_table else X
