"""A fold that, once it is tested, is tested again with each channel and band permuted."""

import warnings
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from emobench._utils.files import digest, file_digest
from emobench.evaluation.fitting import Fitter
from emobench.evaluation.fold_loop import Evaluation, Fitted
from emobench.explain.donors import draw_donors
from emobench.explain.parts import Part
from emobench.explain.records import Scope
from emobench.explain.swapping import Swappable
from emobench.protocols.folds import Fold
from emobench.records.folds import StoredFold
from emobench.storage.arrays import array_writer

FOLDER = "explained-v1"  # within a run's stored folds

# The fingerprint of the folds does not cover this code, on which the stored answers depend.
_PERMUTING = ("donors.py", "folds.py", "swapping.py")


@dataclass(frozen=True)
class Permutations:
    """What is to be permuted, and how."""

    parts: tuple[Part, ...]
    scope: Scope
    repeats: int
    tested: np.ndarray  # the rows that any fold tests

    def donors(self, fitter: Fitter) -> np.ndarray:
        """Return each row's donor in each repeat. Only the fold's test rows have another."""
        index, test = fitter.samples.index, fitter.ledger.fold.test
        pool = test if self.scope.within_fold else self.tested
        rng = np.random.default_rng(fitter.seed_for(pool))
        donors = draw_donors(index, pool, self.scope, self.repeats, rng)
        rows = np.arange(len(index))
        return np.where(np.isin(rows, test), donors, rows)

    def path(self, workspace: Path, fold: Fold) -> Path:
        """Return the file of a fold's answers: unpermuted, then for each part and repeat."""
        code = [file_digest(Path(__file__).with_name(name)) for name in _PERMUTING]
        parts = [vars(part) for part in self.parts]
        key = digest(code, parts, vars(self.scope), self.repeats, fold.name, fold.test.tolist())
        return workspace / FOLDER / f"{key}.npy"


@dataclass(frozen=True)
class ExplainedEvaluation(Evaluation):
    """Gives a run's usual folds, and stores the permuted answers of the same fits."""

    permutations: Permutations
    _fits: list[tuple[Fitted, Swappable]] = field(default_factory=list, init=False)

    def fit(self, fold: Fold) -> Fitted:
        features = Swappable(self.samples.features)
        swappable = replace(self, samples=replace(self.samples, features=features))
        fitted = Evaluation.fit(swappable, fold)
        self._fits[:] = [(fitted, features)]
        return fitted

    def run_fold(self, fold: Fold) -> StoredFold:
        stored = super().run_fold(fold)
        fitted, features = self._fits.pop()
        plan, donors = self.permutations, self.permutations.donors(fitted.fitter)
        selection = fitted.preparation.selection
        unused = set(selection.features.channels) - set(selection.channels)
        classes = self.samples.task.classes
        dtype = np.min_scalar_type(len(classes)) if classes else float
        unpermuted = np.array([stored.answers.predicted], dtype)

        n_rows = 1 + len(plan.parts) * plan.repeats
        with (
            array_writer(plan.path(self.workspace, fold), n_rows) as append,
            warnings.catch_warnings(action="ignore"),
        ):
            append(unpermuted)
            for part in plan.parts:
                for own in donors:
                    if part.kind == "channel" and part.name in unused:
                        append(unpermuted)
                    else:
                        features.swap(part, own)
                        answers = fitted.answers(fitted.model, fold.test)
                        append(answers.predicted[None].astype(dtype))
        return stored
