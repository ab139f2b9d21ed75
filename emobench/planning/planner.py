"""A job's folds, fits, disk and time, from short probes."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np
from joblib import cpu_count
from threadpoolctl import threadpool_limits

from emobench._utils.files import digest
from emobench.config.job import Job
from emobench.errors import EmobenchError, require_number
from emobench.parallel import Workers, gpus_for
from emobench.planning.features import FeatureProbe, StandIn, array_bytes, cached_arrays
from emobench.planning.folds import Cost, FoldCost, passes_of, probe_fold
from emobench.planning.timing import Stopwatch, duration_text
from emobench.preparation.pipeline import Prepared
from emobench.protocols.folds import Fold
from emobench.storage.arrays import is_sound
from emobench.storage.feature_store import StoredFeatures
from emobench.storage.results import FoldStore
from emobench.tags import tags_of

_DAY = 86_400
# Below this many values seen in training, even a slow model is done within hours.
_WORTH_A_PROBE = 1e10  # values; our slowest networks need most of a day for so many
# Logging is not probed. These are typical seconds, and bytes.
_OPENING_MLFLOW, _FIGURES, _NESTED_RUN = 4.0, 1.5, 0.03
_NEW_STORE_BYTES, _JOB_BYTES, _NESTED_RUN_BYTES = 1_100_000, 200_000, 4000


@dataclass(frozen=True)
class Plan:
    """What is left to do for a job."""

    n_folds: int
    folds_left: int
    fits: int = 0
    cache_bytes: int = 0
    result_bytes: int = 0
    seconds: float = 0
    most_seconds: float = 0  # if no training stops early


@dataclass
class Planner:
    """Plans a command's jobs in turn. What an earlier one computes is free for the later ones."""

    watch: Stopwatch = field(default_factory=lambda: Stopwatch(patience=0.25))
    _tracks: bool = False
    _folds_planned: set[tuple[str, int]] = field(default_factory=set)
    _arrays_planned: dict[Path, int] = field(default_factory=dict)
    _feature_probes: dict[tuple[Path, ...], FeatureProbe] = field(default_factory=dict)
    _fold_probes: dict[str, FoldCost] = field(default_factory=dict)

    @property
    def seconds_once(self) -> float:
        """What the command spends once, on loading the libraries that its jobs need."""
        return self.watch.warm_up + _OPENING_MLFLOW * self._tracks

    def plan(self, job: Job, prepared: Prepared) -> Plan:
        """Probe a job. Nothing is stored."""
        opens_mlflow = job.settings["track"] and not self._tracks
        self._tracks |= opens_mlflow
        store = FoldStore.of(job.home, prepared.fingerprint)
        numbers = folds_asked_for(job, prepared)
        left = [
            number
            for number in numbers
            if job.settings["force"]
            or not ((prepared.fingerprint, number) in self._folds_planned or store.read(number))
        ]
        self._folds_planned |= {(prepared.fingerprint, number) for number in left}
        if not left:
            return Plan(len(numbers), 0)
        folds = [prepared.folds[number] for number in left]
        typical = self._probe(job, prepared, folds)
        cost = typical.of_all(prepared, folds)
        share = _share_of_folds(job, prepared, len(folds))
        seconds, cache_bytes = cost.seconds * share, 0
        for features in prepared.features:
            more_seconds, more_bytes = self._features(job, features, typical.n_channels)
            seconds, cache_bytes = seconds + more_seconds, cache_bytes + more_bytes

        search = prepared.components.search
        n_nested = len(folds) * (1 + (search.count_trials() if search else 0))
        if job.settings["track"]:
            seconds += _FIGURES * len(folds) / len(prepared.folds) + _NESTED_RUN * n_nested
        # A tested row's scores are in its fold's record, in predictions.csv, and in MLflow's copy.
        row_bytes = 3 * (20 + 20 * len(prepared.samples.task.classes))
        result_bytes = row_bytes * sum(len(fold.test) for fold in folds)
        result_bytes += (_JOB_BYTES + _NESTED_RUN_BYTES * n_nested) * job.settings["track"]
        result_bytes += _NEW_STORE_BYTES * (opens_mlflow and not (job.home / "mlflow.db").exists())
        most = seconds + cost.saved * share
        fits = round(cost.fits)
        return Plan(len(numbers), len(left), fits, cache_bytes, result_bytes, seconds, most)

    def folds_cost(self, job: Job, prepared: Prepared, folds: Sequence[Fold]) -> Cost:
        """Return the cost of these folds alone, on one worker."""
        return self._probe(job, prepared, folds).of_all(prepared, folds)

    def _probe(self, job: Job, prepared: Prepared, folds: Sequence[Fold]) -> FoldCost:
        """Probe a fold of middling size, unless a job that differs in its labels alone was."""
        fold = sorted(folds, key=lambda fold: len(fold.train))[len(folds) // 2]
        samples = prepared.samples
        settings = job.decisive_settings | dict.fromkeys(("target", "seed", "control"))
        size = (
            round(5 * math.log(len(fold.train))),
            samples.features.channels,
            len(samples.task.classes),
        )
        if (key := digest(settings, job.settings["dataset"], size)) not in self._fold_probes:
            if usable := [self._usable(features, samples.y) for features in prepared.features]:
                samples = replace(samples, features=usable[0], selector_features=usable[-1])
            self._fold_probes[key] = probe_fold(prepared, samples, fold, self.watch)
        return self._fold_probes[key]

    def _usable(self, features: StoredFeatures, y: np.ndarray) -> StoredFeatures | StandIn:
        if all(is_sound(entry.path(None)) for entry in features.entries):
            return features
        return StandIn(features, self._feature_probe(features), y)

    def _feature_probe(self, features: StoredFeatures) -> FeatureProbe:
        key = tuple(entry.stem for entry in features.entries)
        if key not in self._feature_probes:
            with threadpool_limits(1):
                self._feature_probes[key] = FeatureProbe.of(features, 8 * self.watch.patience)
        return self._feature_probes[key]

    def _features(self, job: Job, features: StoredFeatures, n_channels: int) -> tuple[float, int]:
        """Return the seconds and bytes of what is neither cached nor planned already."""
        needed = n_channels if features.layout == "image" else 1
        cached = cached_arrays(features)
        times, n_bytes = [], 0
        for entry in features.entries:
            present = max(cached[entry.stem.name], self._arrays_planned.get(entry.stem, 0))
            if needed > present:
                self._arrays_planned[entry.stem] = needed
                times.append(self._feature_probe(features).seconds_for(entry, needed - present))
                n_bytes += array_bytes(features, entry) * (needed - present)
        return (sum(times) * _share_of_one_worker(job, len(times)) if times else 0), n_bytes


def folds_asked_for(job: Job, prepared: Prepared) -> Sequence[int]:
    """Return the numbers of all folds, or of the one that `fold` names."""
    if (only := job.settings["fold"]) is None:
        return range(len(prepared.folds))
    require_number("fold", only, least=0, below=len(prepared.folds), whole=True)
    if job.settings["force"]:
        raise EmobenchError("force=true would discard the other jobs' folds. Use it without fold.")
    return [only]


def long_run_warning(job: Job, prepared: Prepared, folds: Sequence[Fold]) -> str | None:
    """Warn of folds that would take more than a day. A small run is not even probed."""
    if _work(prepared, folds) < _WORTH_A_PROBE:
        return None
    try:
        cost = Planner().folds_cost(job, prepared, folds)
    except ValueError as error:
        return f"This run is large, and its time could not be estimated: {error}"
    if (seconds := cost.seconds * _share_of_folds(job, prepared, len(folds))) < _DAY:
        return None
    return (
        f"These folds will take about {duration_text(seconds)} here. Ctrl-C keeps what is "
        "finished. n_jobs, a launcher, a smaller budget or fewer dataset.subjects would shorten it."
    )


def _work(prepared: Prepared, folds: Sequence[Fold]) -> float:
    """Count, generously, the values that training goes through."""
    method, search = prepared.components.method, prepared.components.search
    features = prepared.samples.features
    values = math.prod(features.take(folds[0].train[:1]).shape)
    rows = max(len(fold.train) for fold in folds)
    counted = map(passes_of, (method.selector, method.encoder, method.model))
    passes = sum(found[1] for found in counted if found) + max(rows / 20_000, 1)  # as kernels grow
    fits = 1 + (search.count_trials() * search.n_folds if search else 0)
    if tags_of(method.selector).needs_inner_folds:
        fits *= 10 * len(features.channels)
    return len(folds) * fits * passes * rows * values


def _share_of_folds(job: Job, prepared: Prepared, n_folds: int) -> float:
    method = prepared.components.method
    return _share_of_one_worker(job, n_folds, gpus_for(method.model, method.encoder))


def _share_of_one_worker(job: Job, n_pieces: int, gpus: tuple[str, ...] = ()) -> float:
    workers = min(Workers(job.settings["n_jobs"], gpus=gpus).most, cpu_count())
    return math.ceil(n_pieces / workers) / n_pieces
