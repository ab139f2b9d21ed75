"""What holds for every selector, encoder and model, tried in a real fold."""

from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
from sklearn.linear_model import Ridge

from emobench.errors import EmobenchError, listing, require_choice
from emobench.evaluation.contracts import check_method, check_task, layout_for, layout_of
from emobench.evaluation.dependence import depends_on_other_rows
from emobench.evaluation.fold_loop import Evaluation, Fitted
from emobench.evaluation.method import Method, seeded_clone
from emobench.evaluation.samples import Samples
from emobench.features.base import SHAPES, Layout
from emobench.models.logistic import LogisticRegression
from emobench.models.majority import Majority, Mean
from emobench.models.schedule import Schedule
from emobench.preparation.resetting import Resetter
from emobench.protocols.folds import InnerFolds
from emobench.tags import tags_of, tasks_of
from emobench.tasks.predictions import Answers
from emobench.tasks.regression import Regression
from emobench.testing.candidate import Candidate
from emobench.testing.noise import FOLD

_MOST_EPOCHS = 2
_OTHER_DATA = (
    "If it needs other data, give check_component layout=, feature=, sfreq=, seconds= or channels=."
)
_OUTPUTS = {"selector": "mask", "encoder": "values", "model": "answers"}


def check_step(candidate: Candidate, layout: Layout | None, feature: Any) -> tuple[Layout, ...]:
    """Raise at the first contract that a step breaks, or else return the layouts that it met."""
    candidate.require_portable()
    step = _unfitted(candidate)
    declared = (layout,) if layout else None
    if feature is not None:
        features = [feature]
    else:
        for own in (layouts := declared or tags_of(step).layouts):
            with candidate.trying("declares a layout that does not exist", ""):
                require_choice("accepts", own, SHAPES)
        features = [candidate.noise.feature_for(own) for own in layouts]
    benches = [Bench(candidate, step, own, declared) for own in features]
    if not benches:
        raise candidate.fault(f"accepts no layout. Name one or more of {listing(SHAPES)}.")
    if len(benches) > 1 and _is_silent_network(step):
        benches = [_first_that_fits(benches)]
    for bench in benches:
        bench.check()
    return tuple(layout_of(bench.feature) for bench in benches)


def _unfitted(candidate: Candidate) -> Any:
    resetter = Resetter()
    fix = "Let __init__ keep each argument unchanged, under that argument's name."
    with candidate.trying("cannot be cloned for each fold", fix):
        step = seeded_clone(resetter.unfitted(candidate.copy()), 0)
    if resetter.kept:
        raise candidate.fault(
            f"holds a fitted {listing(resetter.kept)} that cannot be reset, so its runs would have "
            f"the leak prefitted. Pass it unfitted. {fix}"
        )
    if isinstance(step, Schedule) and isinstance(step.epochs, int):
        step.epochs = min(step.epochs, _MOST_EPOCHS)
    return step


def _is_silent_network(step: Any) -> bool:
    """A network without `accepts` is offered every layout, and is made for one."""
    return isinstance(step, Schedule) and tags_of(step).layouts == tuple(SHAPES)


def _first_that_fits(benches: list["Bench"]) -> "Bench":
    errors = []
    for bench in sorted(benches, key=lambda own: own.feature.layout != "signal"):
        try:
            bench.fit(bench.samples)
        except EmobenchError as error:
            errors.append(error)
        else:
            return bench
    raise errors[0]


class _Uncloned:
    """Makes a fold fit this very step, and not a clone of it."""

    def __init__(self, step: Any) -> None:
        self._step = step

    def __sklearn_clone__(self) -> Any:
        return self._step

    def __getattr__(self, name: str) -> Any:
        return getattr(self._step, name)


@dataclass
class Bench:
    """An unfitted step, and the feature on which it is tried."""

    candidate: Candidate
    step: Any
    feature: Any
    accepts: tuple[Layout, ...] | None  # as a model's config may declare

    @cached_property
    def samples(self) -> Samples:
        """The rows of two classes."""
        return self._samples(2, seed=0)

    def check(self) -> None:
        """Hold the step to every contract."""
        with self.candidate.trying("cannot be used", ""):
            method = self._method(self.step)
            check_method(method, self.feature)
            check_task(self.samples.task, method, None)
        fitted = self.fit(self.samples)
        output = self._output(fitted)
        if self.candidate.kind == "model":
            self._check_model(fitted)
        self._check_refit(output)
        if self.candidate.kind != "selector" and not tags_of(self.step).needs_unlabelled:
            self._check_other_rows(fitted)
        fitted = self.fit(self._samples(3, seed=0))
        self._output(fitted)
        if self.candidate.kind == "model":
            self._check_model(fitted)

    def fit(self, samples: Samples, used: Any = None) -> Fitted:
        """Fit a clone of the step, or else `used` itself, as a fold does."""
        method = self._method(self.step if used is None else _Uncloned(used))
        with TemporaryDirectory() as folder, self._trying("fails to fit", samples):
            inner = InnerFolds("trial")
            return Evaluation(samples, method, None, inner, "train", 0, Path(folder)).fit(FOLD)

    def _samples(self, n_classes: int, seed: int) -> Samples:
        samples = self.candidate.noise.samples(self.feature, n_classes, seed)
        if tasks_of(self.step, predicts=self.candidate.kind == "model") == ("regression",):
            return replace(samples, y=samples.y.astype(float), task=Regression())
        return samples

    def _method(self, step: Any) -> Method:
        if self.candidate.kind == "model":
            return Method(step, model_accepts=self.accepts)
        guess, linear = Majority(), LogisticRegression()
        if not self.samples.task.classes:
            guess, linear = Mean(), Ridge()
        if self.candidate.kind == "encoder":
            return Method(guess, encoder=step)
        is_table = layout_for(("table",), self.feature.layout)
        scored = is_table and tags_of(step).scores_the_method
        return Method(linear if scored else guess, selector=step)

    def _trying(self, failure: str, samples: Samples) -> Any:
        labels = f"{len(samples.task.classes)} classes" if samples.task.classes else "ratings"
        where = f"{labels} of {self.candidate.noise}"
        fix = _OTHER_DATA
        if self.candidate.kind == "model" and tags_of(self.step).transforms:
            fix += ' If it is meant as an encoder, give kind="encoder".'
        return self.candidate.trying(f"{failure} on {where} (layout {self.feature.layout})", fix)

    def _output(self, fitted: Fitted) -> np.ndarray:
        """Return the selector's mask, or what the step makes of the test rows."""
        if self.candidate.kind == "selector":
            return fitted.preparation.selection.support
        with self._trying(f"gives no valid {_OUTPUTS[self.candidate.kind]}", fitted.fitter.samples):
            if self.candidate.kind == "model":
                return np.column_stack(fitted.answers(fitted.model, FOLD.test))
            train, test = (
                np.asarray(fitted.preparation.inputs(r)) for r in (FOLD.train, FOLD.test)
            )
        is_table = test.ndim == 2 and test.size and test.dtype.kind in "biuf"
        if not is_table or (len(test), train.shape[1:]) != (len(FOLD.test), test.shape[1:]):
            raise self.candidate.fault(
                f"turns {len(FOLD.train)} rows into the shape {train.shape}, and {len(FOLD.test)} "
                f"into {test.shape}. Return a dense table of numbers, with a row for each row and "
                "always the same columns."
            )
        if not (np.isfinite(train).all() and np.isfinite(test).all()):
            raise self.candidate.fault(
                "gives NaN or infinite values. Guard its divisions and logarithms."
            )
        return test.astype(float)

    def _check_model(self, fitted: Fitted) -> None:
        model, samples = fitted.model, fitted.fitter.samples
        X = fitted.preparation.inputs(FOLD.test)
        with self._trying("fails when it is asked again", samples):
            model.predict(X)
            scores = fitted.answers(model, FOLD.test).scores
        has_scores = tags_of(model).gives_probabilities or hasattr(model, "decision_function")
        is_changed = isinstance(X, np.ndarray) and np.any(fitted.preparation.inputs(FOLD.test) != X)
        if has_scores and is_changed:
            raise self.candidate.fault(
                "changes the rows that predict() is given, from which its class scores are "
                "computed next. Work on a copy, and leave copy=True in scikit-learn's steps."
            )
        sums_to_one = np.allclose(scores.sum(axis=1), 1, atol=1e-2)
        if tags_of(model).gives_probabilities and (scores.min() < -1e-6 or not sums_to_one):
            raise self.candidate.fault(
                "gives probabilities that are negative or do not sum to 1 in each row. Normalise "
                "them, or call the method decision_function."
            )

    def _check_refit(self, output: np.ndarray) -> None:
        same, what = self.candidate.same, _OUTPUTS[self.candidate.kind]
        after_others = self._refitted(self._samples(2, seed=1))
        if same(output, after_others):
            return
        if not same(output, self._output(self.fit(self.samples))):
            raise self.candidate.fault(
                f"does not give the same {what} when a new copy is fitted on the same rows with "
                "the same seed. Draw random numbers only from a random_state argument, and keep "
                "nothing in the class or the module."
            )
        settings = self.step.get_params() if hasattr(self.step, "get_params") else {}
        if any(value for name, value in settings.items() if name.endswith("warm_start")):
            return  # it remembers on purpose, and its clones do not
        # A seeded generator of its own moves on with each fit, whatever that was on.
        if not same(after_others, self._refitted(self.samples)):
            raise self.candidate.fault(
                "remembers an earlier fit when it is fitted again. Let fit() start from nothing."
            )

    def _refitted(self, earlier: Samples) -> np.ndarray:
        step = seeded_clone(self.step, 0)
        self.fit(earlier, step)
        return self._output(self.fit(self.samples, step))

    def _check_other_rows(self, fitted: Fitted) -> None:
        is_model = self.candidate.kind == "model"

        def ask(step: Any, rows: np.ndarray) -> Answers:
            if is_model:
                return fitted.answers(step, rows)
            values = replace(fitted.preparation, encoder=step).inputs(rows)
            return Answers(np.zeros(len(rows), int), np.asarray(values, float))

        step = fitted.model if is_model else fitted.preparation.encoder
        with self._trying("fails when it is asked again", self.samples):
            given = ask(step, FOLD.test)
            depends = depends_on_other_rows(ask, step, FOLD.test, given, FOLD.train[0])
        if depends:
            raise self.candidate.fault(
                f"gives a row {_OUTPUTS[self.candidate.kind]} that depend on the other test rows, "
                "so it uses their signal without having asked. Learn all statistics in fit(), or "
                "give fit() a parameter unlabelled."
            )
