"""Checking a table from start to end: its record, its files and its MLflow run."""

import json
import os
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import xxhash

from emobench._utils.files import digest
from emobench._utils.own_code import code_names, importing_afresh
from emobench.checks.base import Evidence
from emobench.config.build import build
from emobench.config.checks import build_checks, check_settings
from emobench.errors import EmobenchError
from emobench.jobs.execute import logged
from emobench.jobs.for_bundles import keep_table_for_bundles
from emobench.jobs.outcome import Outcome
from emobench.jobs.summary import conclude, shareable
from emobench.outside.answers import stated_in
from emobench.outside.columns import plain
from emobench.outside.evidence import evidence_of
from emobench.outside.request import Request
from emobench.outside.splits import Folds, folds_by, folds_in
from emobench.outside.table import Table
from emobench.outside.windows import windows_of
from emobench.protocols.units import unit_numbers
from emobench.records.base import as_json
from emobench.records.labels import RunLabel
from emobench.records.notes import Note
from emobench.records.runs import RESULT_FORMAT, DataSummary, Header
from emobench.scoring.design import design_of
from emobench.storage.fingerprint import fingerprint, package_versions, stage_code
from emobench.storage.results import FoldStore
from emobench.tracking.run_log import warm_up
from emobench.tracking.runs import run_log_of

UNNAMED_DATASET = "outside data"


def check_table(
    given: Any,
    request: Request,
    cv: Any = None,
    groups: Any = None,
    warn: Callable[[str], None] = lambda note: None,
) -> Outcome:
    """Judge a table, write the result into the request's folder, and track it."""
    job, folder = request.job, request.folder
    if groups is not None and cv is None:
        raise EmobenchError("groups is for a splitter. Pass that as cv, or remove groups.")
    _require_own_folder(folder, given)
    with importing_afresh(code_names(check_settings(job))):
        checks = build_checks(job, build)
    if job.settings["track"]:
        warm_up()
    header, evidence = _read(given, request, cv, groups)
    for note in header.notes:
        warn(note)
    (folder / "predictions.csv").unlink(missing_ok=True)  # of an earlier check
    keep_table_for_bundles(folder, evidence, job, header.settings)
    error = None
    if job.settings["track"]:
        store = FoldStore.of(job.home, header.fingerprint)
        with run_log_of(job, header, store, [], None, ()) as run_log:
            result = conclude(header, evidence, checks, folder)
            result, error = logged(run_log, result, folder, is_new=True)
    else:
        result = conclude(header, evidence, checks, folder)
    for note in result.notes[len(header.notes) :]:
        warn(note)
    return Outcome(header.name, folder, result, error)


def splitter_text(cv: Any) -> str:
    """Name a splitter, or whatever else scikit-learn takes as `cv`."""
    if isinstance(cv, int):
        return f"cv={cv}"
    if not hasattr(cv, "split"):
        return "a list of folds"
    text = " ".join(repr(cv).split())
    return type(cv).__name__ if " at 0x" in text or len(text) > 120 else text


def _read(given: Any, request: Request, cv: Any, groups: Any) -> tuple[Header, Evidence]:
    """Return what is known of the table before it is judged."""
    table = Table(given, request.columns, request.sheet)
    if cv is None and not {"predicted", "fold", "part"} & set(table.roles):
        raise EmobenchError(
            f"{table.source} has neither predictions nor folds, so there is nothing to check. Add "
            "a column predicted or fold, or name one as with columns.predicted=NAME."
        )
    windows = windows_of(table)
    if cv is None:
        folds = folds_in(table, windows, request.scope)
    else:
        folds = folds_by(cv, groups, table, windows, request.scope)
    tested = np.zeros(len(table), bool)
    tested[np.concatenate(folds.tested_rows)] = True
    stated = stated_in(table, tested, request)
    dataset = request.dataset or _dataset_in(table) or UNNAMED_DATASET
    table.forget_cells()
    evidence = evidence_of(table, windows, stated, folds, request.scope)
    protocol = {"split": folds.split, "scope": request.scope}
    if cv is not None:
        protocol["splitter"] = splitter_text(cv)
    header = _header(request, dataset, evidence, folds, protocol)
    notes = [table.mapping_note(), *dict.fromkeys(table.notes), *_doubts(evidence)]
    return header.with_notes(notes), evidence


def _header(
    request: Request, dataset: str, evidence: Evidence, folds: Folds, protocol: dict[str, str]
) -> Header:
    job, index, classes = request.job, evidence.index, evidence.classes
    design = design_of(index, evidence.y, folds.folds)
    data = DataSummary(
        n_subjects=index["subject"].nunique(),
        n_trials=int(unit_numbers(index, "trial").max()) + 1,
        n_windows=len(index),
        channels=[],
        sfreq=0.0,
        values_per_channel=None,
        target="label",
        classes=list(classes),
        windows_per_class=[int(np.sum(evidence.y == code)) for code in range(len(classes))],
        recordings_digest=design.trials,
        labels_digest=design.trials,
        folds_digest=design.folds,
        synthetic="synthetic" in dataset,
        complete=False,
    )
    settings: dict[str, object] = {key: {} for key in ("dataset", *job.decisive_settings)}
    settings |= {"model": {"name": request.name}, "protocol": protocol}
    settings |= {"seed": None, "control": "none"}
    label = RunLabel(
        method=f"{request.name} (outside)",
        dataset=dataset,
        cell=[],
        details=[],
        overrides=list(request.typed),
    )
    checks = check_settings(job)
    named = {"dataset": dataset, "model": request.name, "checks": job.choices["checks"]}
    return Header(
        format=RESULT_FORMAT,
        name=label.text(),
        label=label,
        command=job.command,
        fingerprint=digest(_content(evidence), vars(design), settings, dataset),
        scoring_fingerprint=fingerprint("scoring", checks),
        code_digest=digest(stage_code("scoring")),
        task=evidence.task.record,
        data=data,
        choices=dict.fromkeys(job.choices) | named,
        settings=settings,
        checks=shareable(checks),
        paper=None,
        versions=package_versions(),
    )


def _content(evidence: Evidence) -> list[str]:
    """Hash all that the checks and the scores are given."""
    scored = evidence.scored
    tables = (pd.util.hash_pandas_object(own, index=False) for own in (evidence.index, scored.rows))
    arrays = *(own.to_numpy() for own in tables), np.ascontiguousarray(scored.scores)
    split = digest([(fit.n_train, fit.leaks) for fit in evidence.fits], as_json(evidence.outside))
    hashes = (xxhash.xxh3_128_hexdigest(own.ravel().data) for own in arrays)
    return [*hashes, split, *evidence.classes]


def _dataset_in(table: Table) -> str | None:
    """Return the one value of a column `dataset`, as `emobench data` writes it."""
    for column in (own for own in table.cells if plain(own) == "dataset"):
        if len(names := table.text(column).categories) == 1:
            table.used.add(column)
            return names[0]
    return None


def _doubts(evidence: Evidence) -> Iterator[Note]:
    """Say where a table looks as if it meant something other than what we took it for."""
    assert evidence.outside is not None
    outside, rows = evidence.outside, evidence.scored.rows
    if outside.columns["trial"] == outside.columns.get("stimulus"):
        text = "There is no column trial, so each stimulus of a session was taken as one trial."
        yield Note("trial_from_stimulus", "data", text)
    is_within = any("subject" in fit.shared for fit in evidence.fits)
    if is_within and unit_numbers(evidence.index, "trial").max() + 1 == len(evidence.index):
        yield Note(
            "one_row_a_trial",
            "data",
            "Each trial has one row. If the rows are windows of longer trials, name those: a trial "
            "that is on both sides of the split cannot be seen otherwise.",
        )
    if (outside.split, outside.scope) == ("assumed", "pooled") and is_within:
        n_subjects = rows.groupby("fold")["subject"].nunique()
        if n_subjects.max() == 1 < rows["subject"].nunique():
            text = "Each fold tests one subject. If it trained on no other, add scope=per_subject."
            yield Note("scope_doubted", "settings", text)


def _require_own_folder(folder: Path, given: Any) -> None:
    """Refuse to write over the table, or over a result that is not an earlier check's."""
    written = [folder / name for name in ("predictions.csv", "result.json", "checklist.md")]
    table = Path(given).expanduser() if isinstance(given, str | os.PathLike) else None
    is_earlier_check = False
    with suppress(OSError, ValueError, TypeError):
        is_earlier_check = "outside" in json.loads(written[1].read_bytes())
    for path in filter(Path.exists, written):
        if not is_earlier_check or (table and table.exists() and path.samefile(table)):
            raise EmobenchError(
                f"hydra.run.dir: {path} would be written over. Name another folder."
            )
