"""Running a job's folds, then writing and tracking its result."""

import json
from collections.abc import Callable
from contextlib import nullcontext
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import yaml

from emobench.config.job import Job
from emobench.errors import without_credentials
from emobench.evaluation.fold_loop import Evaluation
from emobench.files import digest, write_text
from emobench.jobs.outcome import Outcome
from emobench.jobs.plan.planner import folds_asked_for, long_run_warning
from emobench.jobs.prepare import prepare
from emobench.jobs.prepared import Prepared
from emobench.jobs.summary import summarise
from emobench.parallel import Progress, Workers, no_progress
from emobench.protocols.folds import Fold
from emobench.scoring.predictions import Predictions
from emobench.storage import origins
from emobench.storage.fingerprint import package_versions
from emobench.storage.mlflow_store import TrackingError, open_client
from emobench.storage.results import FORMAT, FoldStore, write_csv, write_result
from emobench.storage.tracking import Tracker


def execute(
    job: Job,
    folder: Path,
    progress: Progress = no_progress,
    warn: Callable[[str], None] = lambda note: None,
    prepared: Prepared | None = None,
) -> Outcome:
    """Compute the folds that are not stored yet, and write the result into `folder`."""
    settings = job.settings
    workers = Workers(settings["n_jobs"], progress)
    prepared = prepared or prepare(job, workers)
    for note in prepared.notes:
        warn(note)
    numbers = range(len(prepared.folds))
    asked_for = folds_asked_for(job, prepared)

    store = FoldStore.of(job.home, prepared.fingerprint)
    remarks: list[str] = []
    waiting = partial(warn, "Another command is computing this run. Waiting for it.")
    with store.held(waiting) if settings["fold"] is None else nullcontext():
        if settings["force"]:
            store.forget()
        if (why := origins.begin(store, prepared.origin)) and not settings["force"]:
            warn(why)
            remarks.append(why)
        stored = [number for number in numbers if store.read(number) is not None]
        if wanted := [number for number in asked_for if number not in stored]:
            for features in prepared.features:
                for note in features.compute(workers):
                    warn(note)
            if warning := long_run_warning(job, prepared, [prepared.folds[n] for n in wanted]):
                warn(warning)
            evaluation = _evaluation(prepared, job, store)
            tasks = [(number, prepared.folds[number]) for number in wanted]
            workers.map(partial(_complete_fold, evaluation, store), tasks, "Folds")
        records = [record for number in numbers if (record := store.read(number)) is not None]
        if missing := len(numbers) - len(records):
            return Outcome(job.name, folder, folds_missing=missing)
        store.drop_checkpoints()
        origins.finish(store)

    samples = prepared.samples
    predictions = Predictions.of(samples.index, samples.y, samples.classes, prepared.folds, records)
    result = _result(job, prepared, summarise(prepared, predictions, records))
    for note in result["notes"][len(prepared.notes) :]:
        warn(note)
    write_csv(folder / "predictions.csv", predictions.table())
    write_result(folder, result)
    outcome = Outcome(job.name, folder, result, folds_reused=len(stored), remarks=tuple(remarks))
    try:
        if settings["track"]:
            _track(result, job, folder)
    except TrackingError as error:
        result["run_id"] = None  # the run that was begun will be replaced
        write_result(folder, result)
        mend = "The result is on disk; repeat the command to log it."
        return replace(outcome, error=f"{error}{mend}")
    return outcome


def _evaluation(prepared: Prepared, job: Job, store: FoldStore) -> Evaluation:
    parts = prepared.components
    return Evaluation(
        prepared.samples,
        parts.method,
        parts.search,
        prepared.inner,
        parts.protocol.validate_on,
        job.settings["seed"],
        store.folder,
    )


def _complete_fold(evaluation: Evaluation, store: FoldStore, task: tuple[int, Fold]) -> None:
    number, fold = task
    store.complete(number, lambda: evaluation.run_fold(fold))


def _result(job: Job, prepared: Prepared, summary: dict[str, Any]) -> dict[str, Any]:
    settings = {**job.datasets, **job.decisive_settings}
    return {
        "format": FORMAT,
        "run_id": None,
        "fingerprint": prepared.fingerprint,
        "code_digest": digest(prepared.origin.code, sorted(prepared.origin.own_files.values())),
        "name": job.name,
        "command": job.command,
        "data": prepared.data,
        "notes": [*prepared.notes, *summary.pop("notes")],
        **summary,
        "choices": dict(job.choices),
        "settings": json.loads(without_credentials(json.dumps(settings, indent=0))),
        "paper": job.settings["paper"],
        "versions": package_versions(),
    }


def _track(result: dict[str, Any], job: Job, folder: Path) -> None:
    """Find or make the result's MLflow run, and put its id into result.json."""
    with open_client(job.home) as client:
        tracker = Tracker(client, result, job.home)
        earlier = tracker.finished_run()
        if earlier and not job.settings["force"]:
            result["run_id"] = earlier
            write_result(folder, result)
            return
        from emobench.report.run_figures import save_figures  # Matplotlib is slow to import

        config = folder / "config.yaml"
        write_text(config, yaml.safe_dump(result["settings"], sort_keys=False, allow_unicode=True))
        files = [config, folder / "predictions.csv", *save_figures(result, folder)]
        result["run_id"] = tracker.start()
        write_result(folder, result)
        tracker.finish(result["run_id"], [*files, folder / "result.json"])
