"""What a fold will cost, from fitting its steps on a few rows and for a few epochs."""

import math
import tempfile
import time
import warnings
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from threadpoolctl import threadpool_limits

from emobench.errors import EmobenchError
from emobench.evaluation.fitting import Fitter, Preparation
from emobench.evaluation.ledger import Ledger
from emobench.evaluation.method import Method
from emobench.evaluation.samples import Samples
from emobench.evaluation.selection import Selection
from emobench.planning.timing import Stopwatch
from emobench.preparation.pipeline import Prepared
from emobench.protocols.folds import Fold
from emobench.protocols.units import Split

if TYPE_CHECKING:
    from emobench.search.study import Search

_PASSES = ("epochs", "n_iterations")  # settings that a step's time is proportional to
_FEWEST_ROWS, _FEWEST_IMAGES = 96, 16
_MOST_CANDIDATES = 12
_TRIAL_SECONDS = 0.005  # to draw a trial and store it


@dataclass(frozen=True)
class Cost:
    """Model fits and seconds. `saved` are the further seconds if no training stops early."""

    fits: float = 0
    seconds: float = 0
    saved: float = 0

    def __add__(self, other: "Cost") -> "Cost":
        return Cost(self.fits + other.fits, self.seconds + other.seconds, self.saved + other.saved)

    def __mul__(self, times: float) -> "Cost":
        return Cost(self.fits * times, self.seconds * times, self.saved * times)


@dataclass(frozen=True)
class FoldCost:
    """A probed fold. `selecting` is apart, as folds that select on the same rows share it."""

    selecting: Cost
    rest: Cost
    n_channels: int

    def of_all(self, prepared: Prepared, folds: Sequence[Fold]) -> Cost:
        """Return the cost of `folds`, of which this one is typical."""
        n_selections = len(folds)
        if prepared.components.method.fit_on.get("selector") == "all":
            n_selections = len({np.union1d(fold.train, fold.test).tobytes() for fold in folds})
        return self.selecting * n_selections + self.rest * len(folds)


def probe_fold(prepared: Prepared, samples: Samples, fold: Fold, watch: Stopwatch) -> FoldCost:
    """Estimate a fold, storing nothing. `samples` may hold stand-ins for the features."""
    parts = prepared.components
    with (
        tempfile.TemporaryDirectory() as folder,
        threadpool_limits(1),
        warnings.catch_warnings(action="ignore"),
    ):
        probe = _Probe(samples, Ledger(samples.index, fold), prepared.inner, 0, Path(folder), watch)
        selection, selecting = probe.selecting(parts.method, fold.train)
        preparation, rest = probe.preparing(parts.method, fold.train, selection)
        on_test = parts.protocol.validate_on == "test"
        if parts.search is None:
            rest += probe.fitting(parts.method, preparation, (fold.train, fold.test), on_test)
        else:
            rest += probe.searching(parts.search, parts.method, preparation, on_test)
    return FoldCost(selecting, rest, len(selection.channels))


def passes_of(component: Any) -> tuple[str, int] | None:
    """Return the name and value of a step's number of epochs or iterations, if it has one."""
    counts = ((name, getattr(component, name, None)) for name in _PASSES)
    return next(((name, n) for name, n in counts if isinstance(n, int) and n > 0), None)


@dataclass(frozen=True)
class _Probe(Fitter):
    """Goes through the steps as a fold does, but at small sizes."""

    watch: Stopwatch
    scored: list[tuple[Selection, int]] = field(default_factory=list)  # with its number of folds

    def selecting(self, method: Method, train: np.ndarray) -> tuple[Selection, Cost]:
        if method.selector is None:
            return Selection.everything(self.samples.features), Cost()

        def select(smaller: Method, rows: np.ndarray) -> Selection:
            self.scored.clear()
            support = np.array(self._select(smaller, rows)["support"])
            return Selection(self.samples.features, support)

        rows = self.rows_for(method.fit_on.get("selector"), train)
        rows = rows[self.samples.selector_y[rows] >= 0]
        selection, cost = self._grown(method, "selector", rows, select)
        if self.scored:  # a wrapper around the run's own model
            by_size = sorted(self.scored, key=lambda call: call[0].support.sum())
            typical, n_folds = by_size[len(by_size) // 2]
            inner, split = replace(method, fit_on={}), self.divide(rows, n_folds)[0]
            preparation, each = self.preparing(inner, split[0], typical)
            each += self.fitting(inner, preparation, split, validates=False)
            cost += each * sum(n_folds for _, n_folds in by_size)
        return selection, cost

    def preparing(
        self, method: Method, train: np.ndarray, selection: Selection
    ) -> tuple[Preparation, Cost]:
        def prepare(smaller: Method, rows: np.ndarray) -> Preparation:
            return self._prepare_with(replace(smaller, fit_on={}), rows, selection)

        rows = self.rows_for(method.fit_on.get("encoder"), train)
        return self._grown(method, "encoder", rows, prepare)

    def fitting(
        self, method: Method, preparation: Preparation, split: Split, validates: bool
    ) -> Cost:
        """Fit the model and test it. If `validates`, it may stop early on the held-out rows."""
        train, held = split
        y, support = self.samples.y, preparation.selection.support
        if hasattr(method.model, "for_timing"):  # its solver depends on the number of rows
            method = replace(method, model=method.model.for_timing(len(train)))
        n_images = 1
        if preparation.layout == "image":  # every channel's image is an example of its own
            n_images, first = int(support.sum()), np.arange(len(support)) == support.argmax()
            preparation = replace(preparation, selection=Selection(self.samples.features, first))

        def fit(smaller: Method, rows: np.ndarray) -> None:
            tested = self._some(held, math.ceil(len(held) * len(rows) / len(train)))
            model = self.fit_model(smaller, preparation, rows, tested if validates else None)
            self.samples.task.answers(model, preparation.inputs(tested), y[rows])

        return self._grown(method, "model", train, fit)[1] * n_images + Cost(fits=1)

    def searching(
        self, search: "Search", method: Method, preparation: Preparation, on_test: bool
    ) -> Cost:
        """Average over some candidates, of which one is then fitted on the whole fold."""
        fold = self.ledger.fold
        rows = self.rows_for(method.fit_on.get("search"), fold.train)
        splits = [(fold.train, fold.test)] if on_test else self.divide(rows, search.n_folds)
        inner_train, n_trials = splits[0][0], search.count_trials()
        deadline = time.process_time() + 25 * self.watch.patience
        candidates = [method.tuned_to(params) for params in _candidates(search)]
        prepares_each = bool(candidates[0].tuning_before_model())
        trials: list[Cost] = []
        before_model: list[Cost] = []
        for candidate in candidates:
            try:
                if prepares_each or not before_model:
                    selection, selecting = preparation.selection, Cost()
                    if prepares_each or method.fit_on.get("selector") != "all":
                        selection, selecting = self.selecting(candidate, inner_train)
                    inner, preparing = self.preparing(candidate, inner_train, selection)
                    before_model.append(selecting + preparing)
                trials.append(self.fitting(candidate, inner, splits[0], validates=True))
            except ValueError as error:  # the search outlives such a trial too
                if not trials and candidate is candidates[-1]:
                    raise EmobenchError(
                        f"No setting of the search could be fitted: {error}"
                    ) from None
            if trials and time.process_time() > deadline:
                break
        trial = _mean(trials)
        inner_work = _mean(before_model) * (n_trials if prepares_each else 1) + trial * n_trials
        growth = len(fold.train) / len(inner_train)
        last = Cost(1, trial.seconds * growth, trial.saved * growth)
        return inner_work * len(splits) + last + Cost(seconds=n_trials * _TRIAL_SECONDS)

    def _score(
        self, method: Method, selection: Selection, splits: list[Split], metric: str
    ) -> float:
        """Count a wrapper's question, and answer as if each channel mattered a little or not."""
        self.scored.append((Selection(selection.features, selection.support.copy()), len(splits)))
        support = selection.support.ravel()
        worth = np.random.default_rng(0).normal(size=len(support))
        return float(worth @ support + np.random.default_rng(len(self.scored)).normal(0, 0.5))

    def _grown(
        self, method: Method, step: str, rows: np.ndarray, work: Callable[[Method, np.ndarray], Any]
    ) -> tuple[Any, Cost]:
        component = getattr(method, step)
        name, most = passes_of(component) or ("", 1)
        likely = most
        if name and (patience := getattr(component, "patience", None)):
            likely = round(math.sqrt(most * min(patience + 1, most)))
            method = method.tuned_to({f"{step}.patience": None})

        def smaller(n_rows: int, n_passes: int) -> Any:
            own = method.tuned_to({f"{step}.{name}": n_passes} if name else {})
            return work(own, self._some(rows, n_rows))

        images = step == "model" and self.samples.features.layout == "image"
        estimate = self.watch.full_size(
            type(component).__name__,
            smaller,
            len(rows),
            likely if name else None,
            _FEWEST_IMAGES if images else _FEWEST_ROWS,
        )
        return estimate.value, Cost(0, estimate.seconds, estimate.seconds * (most / likely - 1))

    def _some(self, rows: np.ndarray, count: int) -> np.ndarray:
        return np.sort(np.random.default_rng(0).permutation(rows)[:count])


def _candidates(search: "Search") -> list[dict[str, Any]]:
    """Draw settings at random, and none twice: a small grid is drawn whole."""
    from optuna.samplers import RandomSampler

    space, sampler = search.distributions, RandomSampler(seed=0)
    unused: Any = None  # a random draw looks at neither the study nor the trial
    drawn = dict.fromkeys(
        tuple(sampler.sample_independent(unused, unused, *setting) for setting in space.items())
        for _ in range(10 * _MOST_CANDIDATES)
    )
    return [dict(zip(space, values, strict=True)) for values in drawn][:_MOST_CANDIDATES]


def _mean(costs: Sequence[Cost]) -> Cost:
    return sum(costs, Cost()) * (1 / len(costs))
