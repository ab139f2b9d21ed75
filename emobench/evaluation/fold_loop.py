"""One fold from start to end."""

import time
import warnings
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from sklearn.exceptions import ConvergenceWarning

from emobench.evaluation.fitting import Fitter, answers, curves_of
from emobench.evaluation.method import Method
from emobench.evaluation.samples import Samples
from emobench.evaluation.tuning import tune
from emobench.leaks.ledger import Ledger
from emobench.protocols.folds import Fold, InnerFolds
from emobench.protocols.units import unit_numbers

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

    def run_fold(self, fold: Fold) -> dict[str, Any]:
        """Tune, fit and test; return the fold's record in JSON values."""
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
        y_train = samples.y[fold.train]

        with warnings.catch_warnings(record=True, action="always") as caught:
            study = self.search and tune(self.search, method, fitter, validation)
            caught.clear()  # a poor candidate's warnings say nothing of the chosen one
            if study:
                method = method.tuned_to(study["best_params"])
            preparation = fitter.prepare(method, fold.train)
            model = fitter.fit_model(method, preparation, fold.train, validation)
            inputs = preparation.inputs(fold.test)
            predicted, scores = answers(model, inputs, y_train, len(samples.classes))

        steps = preparation.encoder, model
        curves = {
            "selector": preparation.records.get("curves", {}),
            "encoder": curves_of(preparation.encoder),
            "model": curves_of(model),
        }
        return {
            "name": fold.name,
            "n_train": len(fold.train),
            "n_test": len(fold.test),
            "selected_channels": preparation.selection.channels,
            "selected_columns": preparation.selection.columns,
            "params": dict(method.tuned),
            "leaks": ledger.leaks(),
            "access": ledger.access(),
            "shared": ledger.shared(),
            "ledger": ledger.entries(),
            "curves": {step: own for step, own in curves.items() if own},
            "boxes": preparation.records.get("boxes", {}),
            "search": study,
            "converged": not any(issubclass(one.category, ConvergenceWarning) for one in caught),
            "devices": sorted({str(step.device_) for step in steps if hasattr(step, "device_")}),
            "seconds": round(time.perf_counter() - started, 3),
            "majority": int(np.bincount(y_train).argmax()),
            "predicted": predicted.tolist(),
            "scores": scores.tolist(),
        }
