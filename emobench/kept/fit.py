"""Fitting a method on all the chosen rows, and keeping it."""

import shlex
import shutil
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, nullcontext
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pandas as pd
from threadpoolctl import threadpool_limits

from emobench._utils.files import digest, lock_for
from emobench.config.build import Components, build_components
from emobench.config.job import Job
from emobench.errors import EmobenchError, listing
from emobench.evaluation.adapted import Adapted
from emobench.evaluation.fold_loop import Fitted
from emobench.jobs.summary import header_of
from emobench.kept import card
from emobench.kept.model import KeptModel
from emobench.kept.steps import Steps
from emobench.kept.trust import UntrustedCodeError
from emobench.kept.unlabelled import signal_of, with_unlabelled
from emobench.parallel import Progress, Workers, no_progress
from emobench.preparation.pipeline import Prepared, prepare
from emobench.protocols.units import Split
from emobench.records.models import CLASSIFIER_FORMAT, MODEL_FORMAT, FitSummary, ModelRecord
from emobench.records.notes import Note
from emobench.records.runs import Header
from emobench.storage import kept_models, origins
from emobench.storage.fingerprint import package_versions
from emobench.tags import tags_of
from emobench.tracking import contents
from emobench.tracking.mlflow_store import TrackingError
from emobench.tracking.run_log import RunLog, warm_up
from emobench.tracking.runs import journalled, short_name
from emobench.tracking.updates import Journal

_NAME = "all rows"


@dataclass(frozen=True)
class Kept:
    """How a fit ended. An error is about tracking: the folder is whole."""

    record: ModelRecord
    run_id: str | None = None
    error: str | None = None


@dataclass(frozen=True)
class _Undivided:
    """Stands in for the protocol's splitter, of which only the inner folds' unit is needed."""

    unit: str

    def split(self, index: pd.DataFrame, y: np.ndarray) -> Iterator[Split]:
        yield np.arange(len(y)), np.arange(len(y))


def fit_and_keep(
    job: Job,
    out: Path,
    unlabelled: Sequence[Path] = (),
    progress: Progress = no_progress,
    warn: Callable[[str], None] = lambda note: None,
) -> Kept:
    """Fit, write the model into `out`, and log it. `unlabelled` are a new person's recordings."""
    settings = job.settings
    kept_models.require_free(out, replace=settings["force"])
    if settings["track"]:
        warm_up()
    parts, notes = _for_all_rows(job, build_components(job), bool(unlabelled))
    workers = Workers(settings["n_jobs"], progress)
    prepared = prepare(job, workers, parts)
    for features in prepared.features:
        notes += features.compute(workers)
    samples, fold, theirs = with_unlabelled(prepared, signal_of(prepared), unlabelled, _NAME, notes)
    header = header_of(job, prepared).with_notes(notes)
    header = replace(
        header,
        format=CLASSIFIER_FORMAT if header.data.classes else MODEL_FORMAT,
        command=shlex.join(["emobench", "fit", *job.label.overrides]),
        versions=header.versions | package_versions(["skops", "safetensors"]),
    )
    for note in header.notes:
        warn(note)

    key = digest("fit", contents.identity_of(header), theirs)
    workspace = job.home / "fits" / key
    with lock_for(workspace), ExitStack() as held:
        if settings["force"]:
            shutil.rmtree(workspace, ignore_errors=True)
        journal, run_log = Journal(workspace / "journal.jsonl"), None
        if settings["track"]:
            run_log = held.enter_context(_run_log(job, header, key, journal))
        evaluation = replace(prepared.evaluation(job, workspace), samples=samples)
        watched = journalled(journal, (_NAME,), evaluation) if run_log else nullcontext()
        with watched, threadpool_limits(1):  # one thread as in a fold, for the same numbers
            fitted = evaluation.fit(fold)
        record = _keep(job, prepared, fitted, header, unlabelled, out)
        for note in record.notes[len(header.notes) :]:
            warn(note)
        kept = Kept(record)
        try:
            if run_log:
                text = contents.described(card.card_of(record))
                run_log.record(
                    [*contents.of_fold((_NAME,), fitted.record()), contents.kept(), text]
                )
                kept = Kept(record, run_log.recorded()[0])
                run_log.finish(model=kept_models.copy_of(out, workspace / "model"))
        except TrackingError as error:
            advice = f"The model is in {out}. To log it, repeat the command with force=true."
            return Kept(record, None, f"{error}{advice}")
        shutil.rmtree(workspace, ignore_errors=True)
    return kept


def _for_all_rows(
    job: Job, parts: Components, has_unlabelled: bool
) -> tuple[Components, list[str]]:
    """Refuse what has no meaning without a test part, and take the split out of the protocol."""
    method, protocol = parts.method, parts.protocol
    stays_open = tags_of(method.model).adapts_in_turn
    steps = method.adapt if method.adapts_features else None, method.encoder
    trains_on_theirs = any(
        tags_of(own).needs_unlabelled for own in (*steps, None if stays_open else method.classifier)
    )
    refusals = {
        "fold: fit uses all the chosen rows, and has no folds. Remove it.": (
            job.settings["fold"] is not None
        ),
        "target.task: only a model for classification or regression can be kept.": isinstance(
            job.settings["target"].get("task"), Mapping
        ),
        "protocol.train_subjects: fit trains on all the chosen subjects. Remove it, or choose them "
        "with dataset.subjects.": job.settings["protocol"].get("train_subjects") is not None,
        "test_dataset: fit tests nothing. Remove it, and its protocol.": parts.test_dataset,
        "adapt=calibrate trains on some labelled trials of the new person. To keep such a model, "
        "add those trials to the data, and use adapt=none.": tags_of(method.adapt).calibrates,
        "This method trains on unlabelled signal of the person that it is for. Give their "
        "recordings with --unlabelled FILE.": trains_on_theirs and not has_unlabelled,
        "--unlabelled: this method does not train on a new person's signal. Remove it; where "
        "adapt needs that signal, predict uses the recordings that it is given.": (
            has_unlabelled and not trains_on_theirs
        ),
    }
    for refusal, holds in refusals.items():
        if holds:
            raise EmobenchError(refusal)
    notes: list[str] = []
    if protocol.validate_on == "test":
        text = "There is no test part to validate on, so inner folds take its place."
        notes.append(Note("no_test_part", "settings", text))
    if tags_of(protocol.splitter).scope != "pooled":
        text = "The protocol fits several models, each on a part. This one is fitted on all."
        notes.append(Note("fitted_on_all", "settings", text))
    unit = protocol.inner_unit or tags_of(protocol.splitter).unit
    splitter = _Undivided(unit) if unit else protocol.splitter
    return replace(parts, protocol=replace(protocol, splitter=splitter, validate_on="train")), notes


def _run_log(job: Job, header: Header, key: str, journal: Journal) -> RunLog:
    address = replace(
        contents.address_of(header, job.home, f"model: {short_name(header.label)}"),
        key=("identity", key),
        anew=not journal.path.exists(),  # only a fit that was cut off is taken up again
        journals=[str(journal.path)],
    )
    opening = contents.opening(header, None, kind="model")
    return RunLog(address, [replace(opening, tags=opening.tags | {"identity": key})])


def _keep(
    job: Job,
    prepared: Prepared,
    fitted: Fitted,
    header: Header,
    unlabelled: Sequence[Path],
    out: Path,
) -> ModelRecord:
    preparation, facts, about = fitted.preparation, fitted.record(), prepared.about
    features = preparation.selection.features
    adapted = features if isinstance(features, Adapted) else None
    result = origins.finished_result(job.home, prepared.fingerprint)
    fit = FitSummary(
        params=facts.params,
        selected_channels=facts.selected_channels,
        selected_columns=facts.selected_columns,
        layout=preparation.layout,
        known_classes=np.unique(prepared.samples.y).tolist() if header.data.classes else [],
        adapt_seed=adapted.seed if adapted else None,
        adapted_to=[path.name for path in unlabelled],
    )
    notes = facts.coded_notes
    if not facts.converged:
        text = "Fitting did not converge. Raise model.max_iter."
        notes.append(Note("not_converged", "method", text))
    support = preparation.selection.support
    steps = Steps(
        adapted and adapted.step, preparation.scaler, support, preparation.encoder, fitted.model
    )
    with kept_models.writing(out) as draft:
        steps.save(draft)
        landmarks = draft / kept_models.LANDMARKS
        record = ModelRecord(
            **vars(header.with_notes(notes)),
            signal=signal_of(prepared),
            cross_validation=card.cross_validation_of(result) if result else None,
            fit=fit,
            trained_on=about.weights.write_with(
                about.provenance, fitted.train, landmarks, fit.adapted_to
            ),
        )
        kept_models.write_record(draft, record)
        if own_code := _code_to_trust(draft):
            text = (
                f"The model uses {listing(own_code)}, so loading it needs --trust-code. Modules of "
                "your own are not copied, and must be in the working folder."
            )
            record = replace(record, fit=replace(fit, needs_trust=True))
            record = record.with_notes([Note("needs_trust", "method", text)])
            kept_models.write_record(draft, record)
        card.write_descriptions(draft, record)
    return record


def _code_to_trust(draft: Path) -> list[str]:
    """Load the model, as it is better to learn now that it cannot be read."""
    try:
        KeptModel.load(draft)
    except UntrustedCodeError as error:
        KeptModel.load(draft, trust_code=True)
        return error.names
    return []
