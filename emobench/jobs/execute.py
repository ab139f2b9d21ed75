"""Running a job's folds, then writing and tracking its result."""

from collections.abc import Callable, Sequence
from contextlib import ExitStack, suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

from emobench.checks.base import Evidence
from emobench.config.job import Job
from emobench.evaluation.fold_loop import Evaluation
from emobench.jobs.for_bundles import configs_of, keep_for_bundles, sources_of
from emobench.jobs.outcome import NO_GROUP, Group, Outcome
from emobench.jobs.permutations import permuted_scores
from emobench.jobs.summary import conclude, header_of
from emobench.parallel import Progress, Workers, gpus_for, no_progress
from emobench.planning.planner import folds_asked_for, long_run_warning
from emobench.preparation.pipeline import Prepared, prepare
from emobench.protocols.folds import Fold
from emobench.records.bundles import Sources
from emobench.records.folds import StoredFold
from emobench.records.runs import Header, RunRecord
from emobench.storage import origins
from emobench.storage.results import FoldStore, write_result
from emobench.tracking.mlflow_store import TrackingError
from emobench.tracking.run_log import RunLog, warm_up
from emobench.tracking.runs import complete_tracked_fold, log_result, run_log_of


def execute(
    job: Job,
    folder: Path,
    progress: Progress = no_progress,
    warn: Callable[[str], None] = lambda note: None,
    prepared: Prepared | None = None,
    group: Group = NO_GROUP,
) -> Outcome:
    """Compute the folds that are not stored yet, and write the result into `folder`."""
    settings = job.settings
    if settings["track"]:
        warm_up()
    workers = Workers(settings["n_jobs"], progress)
    configs = configs_of(job, job.choices)
    prepared = prepared or prepare(job, workers)
    sources = sources_of(job, configs, _modules_of(prepared) if job.call else ())
    header = header_of(job, prepared)
    for note in header.notes:
        warn(note)
    numbers = range(len(prepared.folds))
    asked_for = folds_asked_for(job, prepared)

    store = FoldStore.of(job.home, prepared.fingerprint)
    remarks: list[str] = []
    with ExitStack() as held:
        if settings["fold"] is None:
            waiting = partial(warn, "Another command is computing this run. Waiting for it.")
            held.enter_context(store.held(waiting))
        if settings["force"]:
            store.forget()
        if (why := origins.begin(store, prepared.origin)) and not settings["force"]:
            warn(why)
            remarks.append(why)
        run_log = None
        if settings["track"]:
            run_log = held.enter_context(
                run_log_of(job, header, store, asked_for, group.name, group.varied)
            )
        to_compute = store.missing(len(numbers))
        if wanted := [number for number in asked_for if number in to_compute]:
            _compute(job, prepared, store, wanted, workers, warn)
        stored = [fold for number in numbers if (fold := store.read(number)) is not None]
        if missing := len(numbers) - len(stored):
            return Outcome(job.name, folder, folds_missing=missing)
        store.drop_checkpoints()
        origins.finish(store)

        result = _scored(job, header, prepared, stored, workers, folder, sources)
        for note in result.notes[len(header.notes) :]:
            warn(note)
        error = None
        if run_log:
            result, error = logged(run_log, result, folder, is_new=bool(wanted))
            if not error:
                store.drop_journals(asked_for)
    n_reused = len(numbers) - len(to_compute)
    return Outcome(job.name, folder, result, error, 0, n_reused, tuple(remarks))


def logged(
    run_log: RunLog, result: RunRecord, folder: Path, is_new: bool
) -> tuple[RunRecord, str | None]:
    """Track a result. If MLflow fails, return it as it was, with what to tell the user."""
    try:
        return log_result(run_log, result, folder, is_new), None
    except TrackingError as failure:
        write_result(folder, result)  # without the id of a run that is not finished
        return result, f"{failure}The result is on disk; repeat the command to log it."


def get_ready(
    job: Job,
    prepared: Prepared,
    wanted: Sequence[int],
    workers: Workers,
    warn: Callable[[str], None],
) -> None:
    """Compute the features, and warn if the wanted folds will take days."""
    for features in prepared.features:
        for note in features.compute(workers):
            warn(note)
    if warning := long_run_warning(job, prepared, [prepared.folds[n] for n in wanted]):
        warn(warning)


def _modules_of(prepared: Prepared) -> list[str]:
    """Name the modules of a model that was given as an object, which no setting does."""
    model = prepared.components.method.model
    parts = [model]
    with suppress(AttributeError, TypeError):  # it need not be scikit-learn's kind
        parts += model.get_params().values()
    return [str(getattr(getattr(own, "func", own), "__module__", "builtins")) for own in parts]


def _compute(
    job: Job,
    prepared: Prepared,
    store: FoldStore,
    wanted: Sequence[int],
    workers: Workers,
    warn: Callable[[str], None],
) -> None:
    get_ready(job, prepared, wanted, workers, warn)
    evaluation = prepared.evaluation(job, store.folder)
    work = partial(_complete_fold, evaluation, store)
    if job.settings["track"]:
        work = partial(complete_tracked_fold, evaluation, store, len(prepared.folds))
    workers = replace(workers, gpus=gpus_for(evaluation.method.model, evaluation.method.encoder))
    workers.map(work, [(number, prepared.folds[number]) for number in wanted], "Folds")


def _complete_fold(evaluation: Evaluation, store: FoldStore, task: tuple[int, Fold]) -> None:
    number, fold = task
    store.complete(number, lambda: evaluation.run_fold(fold))


def _scored(
    job: Job,
    header: Header,
    prepared: Prepared,
    folds: Sequence[StoredFold],
    workers: Workers,
    folder: Path,
    sources: Sources,
) -> RunRecord:
    """Complete the result, and write its files."""
    samples, about, source = prepared.samples, prepared.about, prepared.source
    predictions = samples.predictions(prepared.folds, [fold.answers for fold in folds])
    store = FoldStore.of(job.home, prepared.fingerprint)
    windows = partial(source.described, rows=prepared.rows, workers=workers)
    evidence = Evidence(
        task=samples.task,
        index=samples.index,
        y=samples.y,
        folds=prepared.folds,
        predictions=predictions,
        fits=[fold.fit for fold in folds],
        duplicates=about.duplicates,
        history=about.history,
        windows=windows if source.has_signal else None,
        refit=partial(permuted_scores, job, prepared, store, workers),
    )
    keep_for_bundles(folder, evidence, sources)
    return conclude(header, evidence, prepared.components.checks, folder)
