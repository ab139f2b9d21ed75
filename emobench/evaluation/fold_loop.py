"""One fold from start to end."""

import time
import warnings
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from sklearn.exceptions import ConvergenceWarning

from emobench._utils.failures import is_machine_failure
from emobench.errors import EmobenchError, library_says
from emobench.evaluation.dependence import depends_on_other_rows, is_all_ours
from emobench.evaluation.fitting import Fitter, Preparation, curves_of
from emobench.evaluation.ledger import Ledger
from emobench.evaluation.method import Method
from emobench.evaluation.networks import image_votes, size_of
from emobench.evaluation.samples import Samples
from emobench.evaluation.tuning import tune
from emobench.protocols.folds import Fold, InnerFolds
from emobench.protocols.units import unit_numbers
from emobench.records.findings import UNDECLARED_ACCESS, Finding
from emobench.records.folds import FoldAnswers, FoldRecord, SearchRecord, StoredFold
from emobench.records.notes import Note
from emobench.tags import tags_of
from emobench.tasks.predictions import Answers

if TYPE_CHECKING:
    from emobench.search.study import Search


@dataclass(frozen=True)
class Evaluation:
    """Everything that a fold needs, so that any process can run it."""

    samples: Samples
    method: Method
    search: "Search | None"
    inner: InnerFolds
    validate_on: str
    seed: int
    workspace: Path

    def fit(self, fold: Fold) -> "Fitted":
        """Tune the method and fit it on a fold's training rows."""
        started = time.perf_counter()
        samples, method = self.samples, self.method
        ledger = Ledger(samples.index, fold)
        if samples.labels_used.any():
            ledger.record("averaging", "built", np.flatnonzero(samples.labels_used))
        if samples.tied:
            trials = unit_numbers(samples.index, "trial")
            ledger.record("smoothing", "tied", np.flatnonzero(np.isin(trials, trials[fold.train])))
        fitter = Fitter(samples, ledger, self.inner, self.seed, self.workspace)
        validation = fold.test if self.validate_on == "test" else None

        with warnings.catch_warnings(record=True, action="always") as caught:
            study = tune(self.search, method, fitter, validation) if self.search else None
            caught.clear()  # a poor candidate's warnings say nothing of the chosen one
            if study:
                method = method.tuned_to(study.best_params)
            train = fold.train
            sets_aside = not (self.inner.refit or tags_of(method.classifier).needs_validation)
            if validation is None and sets_aside:
                train = np.sort(fitter.divide(train, 1)[0][0])
            preparation = fitter.prepare(method, train)
            model = fitter.fit_model(method, preparation, train, validation)
        converged = not any(issubclass(one.category, ConvergenceWarning) for one in caught)
        return Fitted(method, preparation, model, train, study, fitter, converged, started)

    def run_fold(self, fold: Fold) -> StoredFold:
        """Tune, fit and test."""
        fitted = self.fit(fold)
        with warnings.catch_warnings(action="ignore"):
            asked = time.perf_counter()
            given = fitted.answers(fitted.model, fold.test)
            answered = time.perf_counter()
            finding = _undeclared_access(fitted, given)
        fit = replace(
            fitted.record(),
            findings=[finding],
            fit_seconds=round(asked - fitted.started, 6),
            predict_seconds=round(answered - asked, 6),
        )
        if finding.status == "failed":
            fit = fit.with_notes([Note(UNDECLARED_ACCESS, "method", finding.message)])
        answers = FoldAnswers(
            majority=self.samples.task.baseline(self.samples.y[fold.train]),
            predicted=given.predicted.tolist(),
            scores=given.scores.tolist(),
            image_votes=fitted.image_votes(fold.test),
        )
        return StoredFold(fit=fit, answers=answers)


def _undeclared_access(fitted: "Fitted", given: Answers) -> Finding:
    """Try whether the method adapts to the rows that it is asked to predict, and record that."""
    finding = partial(Finding, check=UNDECLARED_ACCESS, kind="limit")
    if is_all_ours(fitted.method, fitted.model):
        return finding(status="not_applicable", message="Every step asks for all that it uses.")
    samples, ledger = fitted.fitter.samples, fitted.fitter.ledger
    test, using = ledger.fold.test, fitted.method.allowance.using
    # The scores of classes that were not trained on are our filling.
    trained = np.isin(range(len(samples.task.classes)), samples.y[fitted.train])

    def own(answers: Answers) -> Answers:
        return Answers(answers.predicted, answers.scores[:, trained])

    def ask(model: Any, rows: np.ndarray) -> Answers:
        return own(fitted.answers(model, rows))

    try:
        depends = depends_on_other_rows(ask, fitted.model, test, own(given), fitted.train[0])
    except Exception as error:  # the user's model may refuse the probe in any way
        if is_machine_failure(error):
            raise  # it must not be stored with the fold
        message = (
            "Whether the method adapts to the test windows could not be checked, as it failed "
            f"when it was asked again: {type(error).__name__}: {library_says(error)}."
        )
        return finding(status="not_checked", message=message, withholds_pass=True)
    if not depends:
        return finding(status="passed", message="No answer depends on the other test windows.")
    found = "The method's answer for a window depends on the other test windows"
    if using != "all":
        raise EmobenchError(
            f"{found}, which adapt.using={using} rules out. Let each step treat every row on its "
            "own once it is fitted, or set adapt.using=all."
        )
    ledger.record("method", "adapted", test)
    return finding(status="failed", message=f"{found}, so it uses their unlabelled signal.")


@dataclass(frozen=True)
class Fitted:
    """A fold's steps, ready to predict."""

    method: Method  # as it was tuned
    preparation: Preparation
    model: Any
    train: np.ndarray  # without the validation rows, where the protocol does not refit
    study: SearchRecord | None
    fitter: Fitter
    converged: bool
    started: float

    def answers(self, model: Any, rows: np.ndarray) -> Answers:
        """Return what the model, or a copy of it, says of these rows."""
        return self.fitter.answers(self.method, self.preparation, model, self.train, rows)

    def image_votes(self, rows: np.ndarray) -> list[list[int]] | None:
        """Return what a network that classifies images says of each one of these rows."""
        classes, preparation = self.fitter.samples.task.classes, self.preparation
        if classes and preparation.layout == "image" and tags_of(self.model).is_fitted_network:
            return image_votes(self.model, preparation.inputs(rows), len(classes))
        return None

    def record(self) -> FoldRecord:
        """Describe the fit, with every use of rows so far."""
        preparation, ledger = self.preparation, self.fitter.ledger
        fold = ledger.fold
        steps = preparation.encoder, self.model
        curves = {
            "selector": preparation.records.get("curves", {}),
            "encoder": curves_of(preparation.encoder),
            "model": curves_of(self.model),
        }
        record = FoldRecord(
            name=fold.name,
            n_train=len(fold.train),
            n_test=len(fold.test),
            selected_channels=preparation.selection.channels,
            selected_columns=preparation.selection.columns,
            params=dict(self.method.tuned),
            leaks=ledger.leaks(),
            access=ledger.access(),
            shared=ledger.shared(),
            ledger=ledger.entries(),
            curves={step: own for step, own in curves.items() if own},
            boxes=preparation.records.get("boxes", {}),
            search=self.study,
            converged=self.converged,
            devices=sorted({str(step.device_) for step in steps if hasattr(step, "device_")}),
            network=size_of(self.model),
            seconds=round(time.perf_counter() - self.started, 3),
        )
        notes = getattr(self.model, "notes_", ())
        return record.with_notes(Note("of_the_model", "method", str(own)) for own in notes)
