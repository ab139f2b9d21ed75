"""A job's folds and result on their way to MLflow."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import yaml

from emobench._utils.files import write_text
from emobench._utils.watching import listening
from emobench.config.job import Job
from emobench.config.overrides import key_of
from emobench.evaluation.fold_loop import Evaluation
from emobench.protocols.folds import Fold
from emobench.records.bundles import PREDICTIONS, RESULT, ROWS, SOURCES
from emobench.records.labels import RunLabel
from emobench.records.runs import Header, RunRecord
from emobench.storage.results import FoldStore, write_result
from emobench.tracking import contents
from emobench.tracking.run_log import RunLog
from emobench.tracking.updates import Journal, Update

_SLOW_FOLD_SECONDS = 2  # a quicker fold's scores can wait for the result


def short_name(label: RunLabel, varied: Collection[str] = ()) -> str:
    """Name a job for a narrow column: what tells it from its neighbours comes first."""
    typed = label.details
    of_data = [own for own in typed if own.startswith("dataset.") and key_of(own) not in varied]
    others = sorted(
        (own for own in typed if own not in of_data), key=lambda o: key_of(o) not in varied
    )
    where = ["on", label.dataset, *map(_brief, of_data)]
    method = label.title if "dataset" in varied else label.method
    parts = [label.cell, [method], list(map(_brief, others)), where]
    return " | ".join(" ".join(part) for part in parts if part)


def _brief(override: str) -> str:
    key, sign, value = override.replace("control=shuffled_labels", "shuffled").partition("=")
    side = "test " if key.startswith("test_dataset.") else ""
    return side + key.rpartition(".")[2] + sign + value


def run_log_of(
    job: Job,
    header: Header,
    store: FoldStore,
    followed: Sequence[int],
    group: str | None,
    varied: Collection[str],
) -> RunLog:
    """Return the log of a job that follows these folds. The runs of `group` differ in `varied`."""
    address = replace(
        contents.address_of(header, job.home, short_name(header.label, varied)),
        anew=job.settings["force"] and job.settings["fold"] is None,
        journals=[str(store.journal(number)) for number in followed],
    )
    return RunLog(address, [contents.opening(header, group)])


@contextmanager
def journalled(journal: Journal, path: tuple[str, ...], evaluation: Evaluation) -> Iterator[None]:
    """Write down what a fold's steps tell."""
    metric = evaluation.search.metric if evaluation.search else None
    with journal.writing() as write:
        write([Update(path, status="RUNNING")])
        with listening(lambda event: write([contents.of_event(path, event, metric)])):
            yield


def complete_tracked_fold(
    evaluation: Evaluation, store: FoldStore, n_folds: int, numbered: tuple[int, Fold]
) -> None:
    """Run a fold unless another process has, and keep its journal."""
    number, fold = numbered
    journal, samples = Journal(store.journal(number)), evaluation.samples
    with journalled(journal, (fold.name,), evaluation):
        stored = store.complete(number, lambda: evaluation.run_fold(fold))
    record = stored.fit
    if record.seconds > _SLOW_FOLD_SECONDS:
        predictions = samples.predictions([fold], [stored.answers])
        record = replace(record, metrics=predictions.scored())
    done = contents.progress(store.count(), n_folds)
    journal.write([*contents.of_fold((fold.name,), record), done])


def log_result(run_log: RunLog, result: RunRecord, folder: Path, is_new: bool) -> RunRecord:
    """Finish the result's MLflow run, or find the finished one, and put its id into result.json."""
    run_log.record(list(contents.closing(result)))
    files = _attachments(result, folder) if is_new else []  # drawn while the logger is at work
    run_id, was_finished = run_log.recorded()
    result = replace(result, run_id=run_id)
    write_result(folder, result)
    run_log.finish([] if was_finished else files or _attachments(result, folder))
    return result


def _attachments(result: RunRecord, folder: Path) -> list[Path]:
    from emobench.report.figures.runs import save_figures  # Matplotlib is slow to import

    config = folder / "config.yaml"
    write_text(config, yaml.safe_dump(dict(result.settings), sort_keys=False, allow_unicode=True))
    stored = [folder / name for name in (PREDICTIONS, ROWS, SOURCES, "checklist.md", RESULT)]
    return [config, *save_figures(result, folder), *filter(Path.is_file, stored)]
