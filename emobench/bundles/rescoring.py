"""Judging a packed run again, from its predictions and rows, as the run itself was judged."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields, replace
from functools import cache

import numpy as np
import yaml

from emobench.bundles.differences import Found
from emobench.bundles.tables import read_predictions, unequal_rows
from emobench.checks.base import Check, Evidence
from emobench.config.build import build, task_of
from emobench.config.catalog import SHIPPED
from emobench.errors import listing
from emobench.evaluation.ledger import Ledger
from emobench.jobs.summary import judge, notes_on
from emobench.outside.evidence import shown_by_rows
from emobench.protocols.folds import Fold
from emobench.protocols.sides import Sides, n_trained
from emobench.records.base import Settings, as_json
from emobench.records.bundles import PREDICTIONS, RESULT, ROWS
from emobench.records.findings import ACCESSES, EARLIER_PROCESSING, LEAKS, Access, Finding
from emobench.records.folds import FoldRecord, LedgerEntry
from emobench.records.reading import read_run
from emobench.records.runs import Header, RunRecord
from emobench.records.standing import failed, standing_of
from emobench.storage.rows import KeptRows, answers_digest
from emobench.tasks.base import Task
from emobench.tasks.classification import Classification
from emobench.tasks.predictions import Predictions

_LEDGERS = "which rows each step was fitted and tuned on, as only the run could see that"
_FINDINGS = "the findings of "
# They go by the signal, or by the method as it was before the first fold.
_NEED_THE_RUN = ("duplicate_samples", "prefitted", EARLIER_PROCESSING)


def shipped_task(result: RunRecord) -> Task | None:
    """Return a run's task, unless it is the user's own code."""
    if isinstance((result.settings.get("target") or {}).get("task"), Mapping):
        return None
    task = task_of({"target": {"task": result.task.name}})
    is_of_classes = isinstance(task, Classification)
    return Classification(tuple(result.data.classes)) if is_of_classes else task


def is_settled_by_rerun(unverified: str) -> bool:
    """Tell whether running again checks what the bundle alone could not."""
    return unverified == _LEDGERS or unverified.startswith(_FINDINGS)


def rescore(
    result: RunRecord, task: Task, rows: KeptRows, table: bytes | None, renamed: bool, found: Found
) -> None:
    """Recompute all that a run derived from its predictions and folds."""
    if [fold.name for fold in rows.folds] != [fit.name for fit in result.folds]:
        found.differences.append(f"{ROWS} and {RESULT} list other folds.")
        return
    if (scored := _scored(result, task, rows, table, found)) is None:
        return
    is_known = result.outside is None or result.outside.split != "unknown"
    evidence = Evidence(
        task=task,
        index=rows.index,
        y=rows.y,
        folds=rows.folds if is_known else (),
        predictions=scored if result.has_predictions else None,
        guesses=None if result.has_predictions else scored,
        fits=_fits(result, rows) if is_known else [_unsplit(own) for own in result.folds],
        outside=result.outside,
    )
    checks = _checks(result)
    again = judge(_header(result, evidence), evidence, checks)
    again = read_run(as_json(replace(again, run_id=result.run_id)))  # read as the stored one was
    if renamed:
        again = replace(again, windows_digest=result.windows_digest, design=result.design)
        found.unverified.append("the hashes of the trials' names, which were paths and are hidden")
    found.compare(RESULT, _by_weight(result), _by_weight(again))
    if not found.differences:
        lacking = (note for note in notes_on(again, evidence) if note not in result.notes)
        found.differences += [f"{RESULT} lacks the note: {note}" for note in lacking]
    if result.outside is None:
        found.unverified.append(_LEDGERS)
    elif result.outside.split == "listed":
        found.unverified.append(
            "whether the table's validation rows, which are not kept, are tested"
        )
    if taken := [own.code for own in checks if isinstance(own, _AsRecorded)]:
        found.unverified.append(
            f"{_FINDINGS}{listing(taken)}, which need the signal, the method or the authors' code"
        )


def rescore_without_rows(result: RunRecord, task: Task, table: bytes, found: Found) -> None:
    """Recompute the scores of a run whose release kept no rows."""
    rows, answers = read_predictions(table, task)
    scored = task.predictions_type(rows, answers.scores, task)
    metrics, sizes = scored.metrics(), rows["fold"].value_counts().to_dict()
    stored = {
        "metrics": result.metrics,
        **{f"subjects.{name}": own for name, own in result.subjects.items()},
        **{f"folds[{f.name}]": {"n_test": f.n_test, **(f.metrics or {})} for f in result.folds},
    }
    by_fold = scored.scored_by("fold")
    again = {
        "metrics": metrics,
        **{f"subjects.{name}": own for name, own in scored.headline.subjects.items()},
        **{f"folds[{name}]": {"n_test": sizes[name], **own} for name, own in by_fold.items()},
    }
    found.compare(
        RESULT,
        {**_in_common(stored, again), "confusion": result.confusion, "roc": result.roc},
        {**_in_common(again, stored), "confusion": scored.confusion(), "roc": scored.roc()},
    )
    found.unverified.append(
        "intervals, tests, split checks and standing, and the authors' own files, as that release "
        "kept neither the rows of its folds nor those files"
    )
    if unknown := [name for name in result.metrics if name not in metrics]:
        found.unverified.append(f"{listing(unknown)}, which predictions.csv does not give")


def require_consistency(result: RunRecord, found: Found) -> None:
    """Hold a record that cannot be judged again to its own folds and findings."""
    in_folds = {leak for fit in result.folds for leak in fit.leaks}
    failures = {own.check for own in failed(result.findings, "leak")}
    stored = {"standing": result.standing, "leaks": sorted(result.leaks)}
    again = {"standing": standing_of(result.findings), "leaks": sorted(failures | in_folds)}
    found.compare(RESULT, stored, again, "its folds and findings give")


def _in_common(own: Settings, other: Settings) -> Settings:
    """Keep the metrics that both have, as a release may have had others than today's."""
    return {
        part: {name: value for name, value in scores.items() if name in other.get(part, scores)}
        for part, scores in own.items()
    }


def _scored(
    result: RunRecord, task: Task, rows: KeptRows, table: bytes | None, found: Found
) -> Predictions | None:
    sizes, guesses = [len(fold.test) for fold in rows.folds], rows.guesses.tolist()
    # A table that does not list its training rows may have brought its own baseline.
    if result.outside is None or result.outside.split in ("listed", "splitter"):
        guesses = [task.baseline(rows.y[fold.train]) for fold in rows.folds]
    written, answers = None, task.as_answers(np.repeat(guesses, sizes))
    if table is not None:
        written, answers = read_predictions(table, task)
        if len(written) != sum(sizes):
            tested = f"the folds in {ROWS} test {sum(sizes)}"
            found.differences.append(f"{PREDICTIONS} has {len(written)} rows, but {tested}.")
            return None
    scored = task.predictions_type.of_rows(task, rows.index, rows.y, rows.folds, answers, guesses)
    if written is not None:
        for column, where in unequal_rows(written, scored.rows):
            found.differences.append(f"{PREDICTIONS}: {column} differs from {ROWS} in {where}.")
        if answers_digest(scored) != rows.answers_digest:
            found.differences.append(f"{PREDICTIONS}: the answers are not those that the run gave.")
    return replace(scored, image_votes=rows.image_votes)


@dataclass
class _KeptLedger(Ledger):
    """A ledger of which the counts are left. What the fold's rows show is found anew."""

    counts: Sequence[LedgerEntry] = ()

    def entries(self) -> list[LedgerEntry]:
        return list(self.counts)


def _fits(result: RunRecord, rows: KeptRows) -> list[FoldRecord]:
    sides, fits = Sides(rows.index), []
    for fit, fold in zip(result.folds, rows.folds, strict=True):
        shown = shown_by_rows(fold, sides, fold.test[:0])
        leaks = {*shown.leaks, *({"tuned_on_test"} & set(fit.leaks))}
        if result.outside is None:
            ledger = _KeptLedger(rows.index, fold, counts=fit.ledger)
            ledger._sides = sides  # numbering the index table anew for each fold is slow
            leaks = set(ledger.leaks())
        fits.append(
            replace(
                fit,
                n_train=n_trained(fold),
                n_test=len(fold.test),
                leaks=[code for code in LEAKS if code in leaks],
                shared=shown.shared,
                access=max(fit.access, _least_access(fit, fold), key=ACCESSES.index),
            )
        )
    return fits


def _least_access(fit: FoldRecord, fold: Fold) -> Access:
    if len(fold.calibration):
        return "labelled"
    has_adapted = any(own.use == "adapted" and own.n_test_rows for own in fit.ledger)
    return "unlabelled" if has_adapted else "none"


def _unsplit(fit: FoldRecord) -> FoldRecord:
    return replace(fit, n_train=0, leaks=[], shared=[])


def _header(result: RunRecord, evidence: Evidence) -> Header:
    index, codes = evidence.index, range(len(evidence.classes))
    data = replace(
        result.data,
        n_subjects=index["subject"].nunique(),
        n_trials=Sides(index).tally("trial").n_codes,
        n_windows=len(index),
        windows_per_class=[int(np.sum(evidence.y == code)) for code in codes],
    )
    stored = {own.name: getattr(result, own.name) for own in fields(Header)}
    return Header(**stored | {"task": evidence.task.record, "data": data})


def _by_weight(result: RunRecord) -> Settings:
    """Put first what a reader would quote, as only the first differences are spelled out."""
    whole = as_json(result)
    first = {key: whole[key] for key in ("standing", "leaks")}
    return first | {key: whole[key] for key in ("metrics", "intervals")} | whole


@dataclass
class _AsRecorded(Check):
    """Stands in for a check that cannot be run from a bundle, so that the standing follows."""

    recorded: Finding

    def __post_init__(self) -> None:
        self.code, self.kind = self.recorded.check, self.recorded.kind

    def run(self, evidence: Evidence) -> Finding:
        return self.recorded


def _checks(result: RunRecord) -> list[Check]:
    """Build our own checks from our own file. The bundle says only which of them it had."""
    recorded, standard, checks = {own.check: own for own in result.findings}, _standard(), []
    for code in dict.fromkeys([*recorded, *standard, *result.checks]):
        is_ours = code in standard and result.checks.get(code, standard[code]) == standard[code]
        if is_ours and (result.outside or code not in _NEED_THE_RUN):
            checks.append(build(f"checks.{code}", standard[code]))
        elif code in recorded:
            checks.append(_AsRecorded(recorded[code]))
        else:
            raise ValueError(f"{RESULT} lacks the finding of the check {code}")
    return checks


@cache
def _standard() -> Settings:
    listed = yaml.safe_load((SHIPPED / "conf/checks/standard.yaml").read_bytes())
    return {code: own for code, own in listed.items() if isinstance(own, Mapping)}
