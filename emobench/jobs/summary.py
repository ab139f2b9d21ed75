"""From a job's folds to its record."""

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from emobench._utils.files import digest
from emobench._utils.own_code import code_names
from emobench.checks.base import Check, Evidence
from emobench.checks.running import run_checks
from emobench.config.checks import check_settings
from emobench.config.job import Job
from emobench.config.published import alterations
from emobench.errors import listing, without_credentials
from emobench.preparation.pipeline import Prepared
from emobench.protocols.sides import Tally
from emobench.protocols.units import unit_numbers
from emobench.records.base import Scores, Settings
from emobench.records.findings import ACCESSES, BASELINES
from emobench.records.folds import FoldRecord
from emobench.records.notes import Note
from emobench.records.runs import CLASSES_FORMAT, RESULT_FORMAT, Header, RunRecord
from emobench.records.standing import confounds_of, failed, standing_of
from emobench.report.tables.checklist import write_checklist
from emobench.scoring.design import design_of
from emobench.scoring.uncertainty import uncertainty
from emobench.storage.csv_files import write_csv
from emobench.storage.fingerprint import fingerprint, package_versions, stage_code
from emobench.storage.results import write_result

_PLACE = ("fold", "subject", "session", "trial", "window")


def header_of(job: Job, prepared: Prepared) -> Header:
    """Return the parts of a result that are known before any fold has run."""
    settings, checks = {**job.datasets, **job.decisive_settings}, check_settings(job)
    task, origin = prepared.samples.task, prepared.origin
    header = Header(
        format=CLASSES_FORMAT if task.classes else RESULT_FORMAT,
        name=job.name,
        label=job.label,
        command=job.command,
        fingerprint=prepared.fingerprint,
        scoring_fingerprint=fingerprint("scoring", checks),
        code_digest=digest(origin.code, stage_code("scoring"), sorted(origin.own_files.values())),
        task=task.record,
        data=prepared.about.data,
        choices=dict(job.choices),
        settings=shareable(settings),
        checks=shareable(checks),
        paper=job.settings["paper"],
        altered_by=alterations(job),
        recipe=job.settings["recipe"],
        versions=package_versions(name.partition(".")[0] for name in code_names(settings)),
    )
    return header.with_notes([*job.notes, *prepared.about.notes])


def judge(header: Header, evidence: Evidence, checks: Sequence[Check]) -> RunRecord:
    """Score the evidence's predictions, and run the checks on it."""
    predictions, fits = evidence.scored, evidence.fits
    by_fold, headline = predictions.scored_by("fold"), predictions.headline
    metrics, confusion, roc = predictions.metrics(), predictions.confusion(), predictions.roc()
    findings = run_checks(checks, evidence)
    guessed = any(own.check in BASELINES and not own.withholds_pass for own in findings)
    blind = evidence.blind if guessed else None
    rivals = (blind.rivals, blind.guesses) if blind else ()
    sure = uncertainty(predictions, evidence.spread, *rivals)
    leaks = failed(findings, "leak")
    record = RunRecord(
        **vars(header),
        **vars(sure),
        headline="pooled" if headline.pooled else "per_subject",
        metrics=metrics,
        standing=standing_of(findings),
        findings=findings,
        leaks=[own.check for own in leaks],
        leak_causes={own.check: f"{own.message} {own.remedy}" for own in leaks if own.remedy},
        confounds=confounds_of(findings),
        access=max((fit.access for fit in fits), key=ACCESSES.index, default="none"),
        blind={own.check: own.score for own in findings if own.check in BASELINES},
        blind_unknown=blind.unknown if blind else [],
        outside=evidence.outside,
        shared=list(dict.fromkeys(unit for fit in fits for unit in fit.shared)),
        devices=sorted({device for fit in fits for device in fit.devices}),
        subjects=headline.subjects,
        confusion=confusion,
        roc=roc,
        rated_trials=predictions.rated_trials(),
        windows_digest=digest([predictions.rows[column].tolist() for column in _PLACE]),
        design=design_of(evidence.index, evidence.y, evidence.folds) if evidence.folds else None,
        folds=[replace(fit, metrics=by_fold[fit.name]) for fit in fits],
    )
    return record if evidence.predictions else _unscored(record)


def conclude(
    header: Header, evidence: Evidence, checks: Sequence[Check], folder: Path
) -> RunRecord:
    """Judge the evidence, and write a run's files."""
    if evidence.predictions:
        write_csv(folder / "predictions.csv", evidence.predictions.table())
    result = judge(header, evidence, checks)
    result = result.with_notes(notes_on(result, evidence))
    write_result(folder, result)
    write_checklist(folder, result)
    return result


def notes_on(record: RunRecord, evidence: Evidence) -> list[Note]:
    """Return the notes that only the finished folds can give."""
    notes = [*_on_unused_rows(evidence), *evidence.scored.notes()]
    notes += dict.fromkeys(note for fit in evidence.fits for note in fit.coded_notes)
    return [*notes, *_on_the_split(record, evidence), *_on_fitting(evidence.fits)]


def _unscored(record: RunRecord) -> RunRecord:
    """Keep only the baseline's scores, as its guesses stood in for a method's."""

    def of_baseline(scores: Scores) -> Scores:
        baseline = f"{record.task.baseline}_"
        return {name: own if baseline in name else None for name, own in scores.items()}

    chance = replace(record.chance, against_chance=None, against_level=None, against_majority=None)
    return replace(
        record,
        metrics=of_baseline(record.metrics),
        intervals=dict.fromkeys(record.intervals),
        chance=chance,
        unit_scores=[None] * len(record.unit_scores),
        unit_accuracies=None,
        stimulus_effects=None,
        subjects={name: of_baseline(own) for name, own in record.subjects.items()},
        confusion=[],
        roc={},
        rated_trials=None,
        folds=[replace(fit, metrics=None) for fit in record.folds],
    )


def shareable(settings: Settings) -> Settings:
    """Return settings as JSON holds them, without the credentials in any address."""

    def hidden(quoted: re.Match[str]) -> str:
        return json.dumps(without_credentials(json.loads(quoted[0])))

    return json.loads(re.sub(r'"(?:[^"\\]|\\.)*"', hidden, json.dumps(settings)))


def _on_unused_rows(evidence: Evidence) -> Iterator[Note]:
    unused = np.ones(len(evidence.y), bool)
    for fold in evidence.folds:
        unused[np.r_[fold.train, fold.test, fold.unscored]] = False
        if not unused.any():
            return
    if evidence.folds:
        subjects = listing(evidence.index.loc[unused, "subject"].unique())
        yield Note(
            "windows_in_no_fold",
            "exclusion",
            f"Left out: {unused.sum()} of {len(unused)} windows are in no fold "
            f"(subject {subjects}).",
        )


def _on_the_split(record: RunRecord, evidence: Evidence) -> Iterator[Note]:
    given, asked = record.data.calibration_trials, record.adapt.get("k", 0)
    if given and given[0] < asked:
        yield Note(
            "few_calibration_trials",
            "settings",
            f"adapt.k={asked} is more than some test subjects can spare, as one trial of each "
            f"class stays to be tested. The fewest that one gave of a class was {given[0]}.",
        )
    if record.data.classes and "subject" in record.shared:
        subjects = unit_numbers(evidence.index, "subject")
        people, pairs = Tally(subjects), Tally(subjects * len(evidence.classes) + evidence.y)
        rows = [people.is_trained(fold) & ~pairs.is_trained(fold) for fold in evidence.folds]
        if (untrained := np.concatenate(rows).mean()) > 0.5:
            yield Note(
                "trained_on_other_classes",
                "score",
                f"For {untrained:.0%} of the test windows, the model was trained on that subject, "
                "but only on their other classes. That works against it, and can push its score "
                "far below chance. Use protocol=loso.",
            )


def _on_fitting(fits: Sequence[FoldRecord]) -> Iterator[Note]:
    if stalled := sum(not fit.converged for fit in fits):
        text = f"Fitting did not converge in {stalled} folds. Raise model.max_iter."
        yield Note("not_converged", "method", text)
    states = [trial.state for fit in fits if fit.search for trial in fit.search.trials]
    if n_failed := states.count("fail"):
        text = f"{n_failed} of {len(states)} search trials failed; result.json says why."
        yield Note("search_trials_failed", "method", text)
