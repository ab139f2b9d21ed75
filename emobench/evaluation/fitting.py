"""Fitting a method's steps on some rows, and writing each use of rows into the ledger."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import xxhash
from sklearn.base import OneToOneFeatureMixin

from emobench._utils.files import digest, remembered
from emobench._utils.needs import asks_for, call_with_needs
from emobench._utils.watching import curves_named, listening
from emobench.errors import EmobenchError
from emobench.evaluation.adapted import (
    Adapted,
    Unlabelled,
    fit_with_unlabelled,
)
from emobench.evaluation.contracts import layout_for
from emobench.evaluation.ledger import Ledger
from emobench.evaluation.method import Method, seeded_clone
from emobench.evaluation.samples import FeatureSet, Samples
from emobench.evaluation.scaling import SCALED_LAYOUTS, ByColumn
from emobench.evaluation.selection import Blanked, Selection, support_of
from emobench.features.base import Layout
from emobench.protocols.folds import InnerFolds
from emobench.protocols.units import Split, unit_numbers
from emobench.tags import tags_of
from emobench.tasks.predictions import Answers


@dataclass(frozen=True)
class Preparation:
    """The fitted steps before the model."""

    scaler: Any
    selection: Selection
    layout: Layout  # in which the selection is handed on
    encoder: Any = None
    records: dict[str, Any] = field(default_factory=dict)  # the selector's curves and boxes
    unlabelled: Unlabelled | None = None  # for an encoder that adapts

    def inputs(self, rows: np.ndarray) -> Any:
        """Return what the next step sees of these rows."""
        X = self.selection.features.take(rows)
        X = self.selection.apply(self.scaler.transform(X) if self.scaler else X, self.layout)
        if self.encoder is None:
            return X
        if self.unlabelled is None:
            return self.encoder.transform(X)
        return call_with_needs(self.encoder.transform, X, **self.unlabelled.domains(rows))


@dataclass(frozen=True)
class Fitter:
    """Fits steps within one fold. Only through it do steps get rows."""

    samples: Samples
    ledger: Ledger
    inner: InnerFolds
    seed: int
    workspace: Path  # what is stored here is shared by a run's folds and outlives a crash
    is_inner: bool = field(default=False, kw_only=True)

    def rows_for(self, fit_on: str | None, train: np.ndarray) -> np.ndarray:
        """Return `train`, or for `all` the fold's training and test rows."""
        fold = self.ledger.fold
        return np.union1d(fold.train, fold.test) if fit_on == "all" else train

    def seed_for(self, rows: np.ndarray) -> int:
        """Return a seed that is the same wherever and whenever these rows are fitted."""
        return xxhash.xxh32_intdigest(rows.tobytes(), self.seed) >> 1

    def key_for(self, rows: np.ndarray, *parts: Any) -> str:
        """Name a piece of work on these rows."""
        return digest(xxhash.xxh3_128_hexdigest(rows.tobytes()), *parts)

    def for_inner_work(self) -> "Fitter":
        """Return a fitter for a search or a wrapper, whose rows are on record under its name."""
        return replace(self, ledger=Ledger(self.ledger.index, self.ledger.fold), is_inner=True)

    def divide(self, rows: np.ndarray, n_folds: int) -> list[Split]:
        """Return inner folds of `rows`, as rows."""
        return [(rows[fit], rows[held]) for fit, held in self._positions_within(rows, n_folds)]

    def prepare(self, method: Method, train: np.ndarray) -> Preparation:
        """Fit the scaler, the selector and the encoder."""
        if method.selector is None:
            return self._prepare_with(method, train, Selection.everything(self.samples.features))
        rows = self.rows_for(method.fit_on.get("selector"), train)
        rows = rows[self.samples.selector_y[rows] >= 0]
        if tags_of(method.selector).learns:
            self.ledger.record("selector", "fitted", rows)
        name = self.key_for(rows, method.tuning_before_model())
        path = self.workspace / "selections" / f"{name}.json"
        with listening(None):  # a wrapper trains the method hundreds of times
            records = remembered(path, lambda: self._select(method, rows))
        selection = Selection(self.samples.features, np.array(records.pop("support"), bool))
        return replace(self._prepare_with(method, train, selection), records=records)

    def fit_model(
        self,
        method: Method,
        preparation: Preparation,
        train: np.ndarray,
        validation: np.ndarray | None = None,
        on_epoch: Callable[[int, float], None] | None = None,
    ) -> Any:
        """Fit the model. One that takes validation rows gets these, or a part of `train`."""
        y = self.samples.y
        model = seeded_clone(method.classifier, self.seed_for(train))
        unlabelled = self._unlabelled(method, train)
        offers: dict[str, Any] = {}
        # A search prunes by the validation loss, even where the model itself would ignore it.
        tags, seen = tags_of(model), [train]
        if tags.needs_validation or (on_epoch and asks_for(model.fit, "validation")):
            if validation is None:
                [(train, validation)] = self.divide(train, 1)
            self.ledger.record("model", "tuned", validation)
            offers["validation"] = preparation.inputs(validation), y[validation]
            seen = [train, validation]
        selection = preparation.selection
        if preparation.encoder is None and selection.columns is None:
            offers["channels"] = selection.channels
        fold = self.ledger.fold.name  # two folds can train on the same rows and validate on others
        name = self.key_for(train, fold, dict(method.tuned), selection.support.tolist())
        self.ledger.record("model", "fitted", train)
        offers |= {
            "layout": preparation.layout if preparation.encoder is None else "table",
            "sfreq": selection.features.sfreq,
            "on_epoch": on_epoch,
            "checkpoint": self.workspace / "checkpoints" / f"{name}.pt",
            "split": partial(self._positions_within, train),
        }
        if asks_for(model.fit, "subjects"):
            offers["subjects"] = unlabelled.groups[train]
        if tags.needs_units:
            offers["row_units"] = self._units(tags.needs_units, np.concatenate(seen))
        if tags.needs_unlabelled and len(theirs := unlabelled.of_all("model")):
            others = preparation.inputs(theirs)
            fit_with_unlabelled(model, preparation.inputs(train), y[train], others, **offers)
        else:
            call_with_needs(model.fit, preparation.inputs(train), y[train], **offers)
        return model

    def answers(
        self,
        method: Method,
        preparation: Preparation,
        model: Any,
        train: np.ndarray,
        rows: np.ndarray,
    ) -> Answers:
        """Return what the model says of `rows`, adapting to each subject in turn if need be."""
        task, known = self.samples.task, self.samples.y[train]
        if not tags_of(model).adapts_in_turn:
            return task.answers(model, preparation.inputs(rows), known)
        unlabelled = self._unlabelled(method, train)
        predicted, scores = (
            np.empty(len(rows), known.dtype),
            np.empty((len(rows), len(task.classes))),
        )
        for group in np.unique(groups := unlabelled.groups[rows]):
            model.adapt_to(preparation.inputs(unlabelled.of(group, "model")))
            own = groups == group
            predicted[own], scores[own] = task.answers(model, preparation.inputs(rows[own]), known)
        return Answers(predicted, scores)

    def _units(self, units: Sequence[str], rows: np.ndarray) -> dict[str, np.ndarray]:
        """Number these rows' units among themselves, so that they say nothing of other rows."""
        index = self.samples.index.iloc[rows]
        if "stimulus" in units and (n_unknown := (index["stimulus"] == "").sum()):
            raise EmobenchError(
                f"The model asks for each row's stimulus, and {n_unknown} of {len(rows)} rows "
                "have none. Name the stimuli in the data, or do without them."
            )
        return {unit: unit_numbers(index, unit) for unit in units}

    def _unlabelled(self, method: Method, train: np.ndarray) -> Unlabelled:
        return Unlabelled(self.ledger, method.allowance, train, self.is_inner)

    def _prepare_with(self, method: Method, train: np.ndarray, selection: Selection) -> Preparation:
        features = selection.features
        if method.adapts_features:
            features = Blanked.before(method.adapt, features, selection.support)
        features = self._adapted(method, features, train)
        whole = selection.support.ndim == 1 and selection.support.all()
        selection = (
            Selection.everything(features) if whole else Selection(features, selection.support)
        )
        scaler = self._scaler(method, features, self.rows_for(method.fit_on.get("scaler"), train))
        following = method.accepted_by("model" if method.encoder is None else "encoder")
        layout = layout_for(following, features.layout) or features.layout
        preparation = Preparation(scaler, selection, layout)
        if method.encoder is None:
            return preparation
        rows = self.rows_for(method.fit_on.get("encoder"), train)
        self.ledger.record("encoder", "fitted", rows)
        encoder = seeded_clone(method.encoder, self.seed_for(rows))
        X, y = preparation.inputs(rows), self.samples.y[rows]
        if tags_of(encoder).needs_unlabelled:
            unlabelled = self._unlabelled(method, train)
            fit_with_unlabelled(encoder, X, y, preparation.inputs(unlabelled.of_all("encoder")))
            return replace(preparation, encoder=encoder, unlabelled=unlabelled)
        with curves_named("encoder_{}"):
            call_with_needs(encoder.fit, X, y, task=self.samples.task.kind)
        return replace(preparation, encoder=encoder)

    def _positions_within(self, rows: np.ndarray, n_folds: int) -> list[Split]:
        """The test subject's calibration rows are there to be trained on, so none is held out."""
        is_given = np.isin(rows, self.ledger.fold.calibration)
        given, rest = np.flatnonzero(is_given), np.flatnonzero(~is_given)
        index, y = self.samples.index.iloc[rows[rest]], self.samples.strata[rows[rest]]
        splits = self.inner.split(index, y, n_folds, self.seed_for(rows))
        if not len(given):
            return splits
        return [(np.union1d(rest[fit], given), rest[held]) for fit, held in splits]

    def _adapted(self, method: Method, features: FeatureSet, train: np.ndarray) -> FeatureSet:
        if not method.adapts_features or isinstance(features, Adapted):
            return features
        if layout_for(method.accepted_by("adapt"), features.layout) is None:
            return features  # a selector's own
        unlabelled = self._unlabelled(method, train)
        return Adapted.fit(features, method.adapt, unlabelled, self.samples.y, self.seed_for(train))

    def _scaler(self, method: Method, features: FeatureSet, rows: np.ndarray) -> Any:
        if method.scaler is None or features.layout not in SCALED_LAYOUTS:
            return None
        self.ledger.record("scaler", "fitted", rows)
        scaler = seeded_clone(method.scaler, self.seed)
        if isinstance(scaler, OneToOneFeatureMixin) and _fits_as_scikit_learn(scaler):
            scaler = ByColumn(scaler)
        return call_with_needs(
            scaler.fit, features.take(rows), over_time=features.layout != "table"
        )

    def _select(self, method: Method, rows: np.ndarray) -> dict[str, Any]:
        """Fit the selector. It depends on `rows` alone, so folds with the same rows share it."""
        features, y = self.samples.selector_features, self.samples.selector_labels[rows]
        index = self.samples.index.iloc[rows].reset_index(drop=True)
        within = self.for_inner_work()
        method = replace(method, fit_on={})
        selector = seeded_clone(method.selector, self.seed_for(rows))
        features = within._adapted(method, features, rows)
        X: Any = features.take(rows)
        if scaler := within._scaler(method, features, rows):
            X = scaler.transform(X)

        usual = next(iter(self.samples.task.inner_scores))

        def score_method(support: np.ndarray, folds: list[Split], metric: str = usual) -> float:
            selection = Selection(self.samples.features, support)
            return within._score(method, selection, [(rows[a], rows[b]) for a, b in folds], metric)

        call_with_needs(
            selector.fit,
            X.reshape(len(X), -1) if tags_of(selector).takes_flat_table else X,
            y,
            channels=features.channels,
            names=features.names,
            index=index,
            split=partial(self._positions_within, rows),
            score_method=score_method,
            task=self.samples.task.kind,
        )
        return {
            "support": support_of(selector, features).tolist(),
            "curves": curves_of(selector),
            "boxes": {
                name: {str(label): list(map(float, box)) for label, box in boxes.items()}
                for name, boxes in getattr(selector, "boxes_", {}).items()
            },
        }

    def _score(
        self, method: Method, selection: Selection, splits: list[Split], metric: str
    ) -> float:
        predicted = []
        for train, held in splits:
            preparation = self._prepare_with(method, train, selection)
            model = self.fit_model(method, preparation, train)
            if tags_of(model).adapts_in_turn:
                predicted.append(self.answers(method, preparation, model, train, held).predicted)
            else:  # which spares the scores
                predicted.append(model.predict(preparation.inputs(held)))
        held = np.concatenate([held for _, held in splits])
        return self.samples.task.merit(metric, self.samples.y[held], np.concatenate(predicted))


def _fits_as_scikit_learn(scaler: Any) -> bool:
    return getattr(scaler.fit, "__module__", "").startswith("sklearn.")


def curves_of(component: Any) -> dict[str, list[float]]:
    """Return a fitted step's `curves_` as JSON values."""
    return {name: list(map(float, c)) for name, c in getattr(component, "curves_", {}).items()}
