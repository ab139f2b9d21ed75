"""An audit: a config with its leaks and without, each on true and on shuffled labels."""

import shlex
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from emobench._utils.files import write_json
from emobench.adapt.allowance import ONE_CLASS
from emobench.audit.fixes import QUESTIONS, cures_of, fixes_of, overridden, with_protocol
from emobench.audit.runs import Runs, early_helper
from emobench.config.catalog import options
from emobench.config.job import Job
from emobench.config.overrides import key_of, quoted, readable
from emobench.errors import EmobenchError, listing
from emobench.jobs.outcome import Group
from emobench.parallel import Progress, no_progress
from emobench.protocols.splitters import OneUnitPerClass
from emobench.records.audits import AUDIT_FORMAT, CLASSES_AUDIT_FORMAT, AuditedRun, AuditRecord, Fix
from emobench.records.base import as_json
from emobench.records.findings import CLASS_BALANCE
from emobench.records.runs import PUBLISHED, RunRecord, paper_of
from emobench.report.text.audit import finding
from emobench.tracking.audits import track_audit
from emobench.tracking.mlflow_store import TrackingError

_FIXED = "{} mended"
_SHUFFLE = ["control=shuffled_labels"]


@dataclass
class Audit:
    """Decides which jobs one audit needs, and draws up its record."""

    overrides: Sequence[str]
    progress: Progress = no_progress
    warn: Callable[[str], None] = lambda note: None
    announce: Callable[[str], None] = lambda step: None
    notes_: list[str] = field(default_factory=list, init=False)
    failures_: list[str] = field(default_factory=list, init=False)
    indivisible_: bool = field(default=False, init=False)

    def run(self) -> tuple[AuditRecord, Path]:
        """Return the audit's record, and the file in which it is stored."""
        typed = [readable(override) for override in self.overrides]
        job = Job.compose(typed)
        _check(job)
        with early_helper(job):
            return self._run(job, typed)

    def _run(self, job: Job, typed: list[str]) -> tuple[AuditRecord, Path]:
        if job.choices["checks"] == "standard" and "checks" not in map(key_of, typed):
            typed = [*typed, "checks=thorough"]
        paper = paper_of(job.choices["paper"])
        as_given = sound = typed
        twins = paper is not None and {paper, paper + PUBLISHED} <= options("paper").keys()
        label = (Job.compose(overridden(typed, [_paper(str(paper))])) if twins else job).label
        folder, group = job.new_folder("audits"), Group(f"audit of {label.text()}", ("control",))
        self.runs_ = Runs(folder, group, self.progress, self.warn, self.announce)
        if twins:
            as_given = overridden(typed, [_paper(f"{paper}{PUBLISHED}")])
            sound = overridden(typed, [_paper(str(paper))])
            self.runs_.run_ahead({"leak-free": sound, "published": as_given})

        # The leak-free config goes first, as it is the one that small data may not allow.
        first = self._if_possible("leak-free", sound) if twins else self._execute("as given", sound)
        leaky = self._execute("published", as_given) if twins else first
        assert leaky is not None
        sound, fixed = self._fix_all(sound, first, remark=twins)
        sound, clean, question = self._cure(sound, fixed)
        configs = {"leaky": (as_given, leaky), "clean": (sound, clean)}
        if clean is None or clean is leaky:
            del configs["clean" if clean is None else "leaky"]
        titles = {"clean": "leak-free", "leaky": "published" if twins else "as given"}
        controls = {
            f"{titles[key]}, shuffled": overridden(overrides, _SHUFFLE)
            for key, (overrides, _) in configs.items()
        }
        self.runs_.run_ahead(controls | _single_fixes(as_given, leaky))
        runs: dict[str, RunRecord | None] = {}
        for (key, (_, result)), step in zip(configs.items(), controls, strict=True):
            runs[key], runs[f"{key}_shuffled"] = result, self._attempt(step, controls[step])
        if clean is not None and _leans_on_balance(clean):
            thinned = [*sound, "++adapt.class_ratio=4"]
            runs["unbalanced"] = self._attempt("leak-free, four to one", thinned)
            single = [*sound, f"++adapt.class_ratio={ONE_CLASS}"]
            runs["one_class"] = self._attempt("leak-free, one class each", single)
        if question and fixed is not None and fixed is not leaky:
            runs["same_question"] = fixed

        fixes = self._fix_each(as_given, leaky)
        record = AuditRecord(
            format=CLASSES_AUDIT_FORMAT if leaky.data.classes else AUDIT_FORMAT,
            metric=leaky.task.primary,
            name=label.text(),
            label=label,
            published=twins and not leaky.is_altered,
            command=shlex.join(["emobench", "audit", *job.label.overrides]),
            dataset=str(leaky.choices["dataset"]),
            synthetic=leaky.data.synthetic,
            budget=leaky.choices["budget"],
            arms={key: AuditedRun.of(run) if run else None for key, run in runs.items()},
            mends=fixes,
            question=question,
            notes=self.notes_,
            failures=self.failures_,
        )
        record, path = replace(record, finding=finding(record)), folder / "audit.json"
        write_json(path, as_json(record))
        if job.settings["track"]:
            try:
                track_audit(path, record, leaky, job.home)
            except TrackingError as error:
                self.failures_.append(f"{error}Repeat the command to log the audit.")
        return record, path

    def _fix_all(
        self, overrides: list[str], result: RunRecord | None, remark: bool
    ) -> tuple[list[str], RunRecord | None]:
        """Remove every leak that the ledger shows. The result is None if that cannot be done."""
        while result is not None and result.leaks:
            fixes = [fix for own in fixes_of(result).values() for fix in own]
            leaks = listing(result.leaks)
            if (fixed := overridden(overrides, fixes)) == overrides:
                advice = " ".join(result.leak_causes.values()) or (
                    "If the splitter is your own, make it keep trials whole, or audit with "
                    "protocol=kfold."
                )
                self.failures_.append(
                    f"No setting removes {leaks}, so there is no leak-free score. {advice}"
                )
                return overrides, None
            if remark:
                causes = [own for own in overrides if key_of(own) in map(key_of, fixes)]
                self.notes_.append(
                    f"{listing(causes) or 'The config that was to be leak-free'} causes {leaks}, "
                    f"so the leak-free runs use {listing(fixes)} instead. The others are "
                    "left as given."
                )
            overrides, result = fixed, self._attempt("all mended", fixed)
        return overrides, result

    def _cure(
        self, overrides: list[str], fixed: RunRecord | None
    ) -> tuple[list[str], RunRecord | None, str | None]:
        """Change the protocol where removing the leaks leaves no fair test, and name the change."""
        cures = cures_of(fixed) if fixed else []
        if fixed is None and self.indivisible_:
            cures = ["loso"]
        if not cures:
            return overrides, fixed, None
        if fixed is not None and fixed.standing == "confounded":
            why = (
                f"Without leaks, the split is still confounded by {listing(fixed.confounds or ())}"
            )
        else:
            why = "With one trial per class, a split within subjects " + (
                "cannot keep trials whole"
                if fixed is None
                else "can train only on a tested subject's other classes, which is no fair test"
            )
        refusals = []
        is_across = fixed is not None and fixed.choices.get("test_dataset")
        for protocol in () if is_across else cures:  # no other protocol takes two datasets
            cured = with_protocol(overrides, protocol)
            try:
                result = self._execute(f"leak-free, {protocol}", cured)
            except EmobenchError as error:
                refusals.append(str(error))
                continue
            cured, sound = self._fix_all(cured, result, remark=False)
            if sound is not None and sound.is_ranked:
                self.notes_.append(f"{why}, so the leak-free runs use protocol={protocol}.")
                return cured, sound, QUESTIONS[protocol]
        failure = f"{why}, and no protocol fixes that, so there is no leak-free score."
        self.failures_.append(" ".join([failure, *refusals]))
        return overrides, None, None

    def _fix_each(self, overrides: list[str], leaky: RunRecord) -> list[Fix]:
        """Where there are several leaks, remove each alone, and check that it is gone."""
        fixes, steps = [], _single_fixes(overrides, leaky)
        for leak, changes in fixes_of(leaky).items() if len(leaky.leaks) > 1 else ():
            step = _FIXED.format(leak)
            result = self._attempt(step, steps[step]) if changes else None
            fixes.append(
                Fix(
                    leak=leak,
                    overrides=changes,
                    possible=result is not None or not self.indivisible_,
                    removed=result is not None and leak not in result.leaks,
                    arm=AuditedRun.of(result) if result else None,
                )
            )
        return fixes

    def _attempt(self, step: str, overrides: Sequence[str]) -> RunRecord | None:
        try:
            return self._if_possible(step, overrides)
        except EmobenchError as error:
            self.failures_.append(str(error))
            return None

    def _if_possible(self, step: str, overrides: Sequence[str]) -> RunRecord | None:
        """Run a job, unless a subject's trials are too few to be kept whole."""
        try:
            return self._execute(step, overrides)
        except OneUnitPerClass:
            self.indivisible_ = True
            return None

    def _execute(self, step: str, overrides: Sequence[str]) -> RunRecord:
        try:
            outcome = self.runs_.outcome(step, overrides)
        except OneUnitPerClass:
            raise
        except ValueError as error:  # scikit-learn refuses settings this way too
            raise EmobenchError(f"The run '{step}' failed: {error}") from None
        if outcome.error and outcome.error not in self.failures_:
            self.failures_.append(outcome.error)
        assert outcome.result is not None
        return outcome.result


def _single_fixes(overrides: list[str], leaky: RunRecord) -> dict[str, list[str]]:
    """Return the jobs that each remove one of several leaks."""
    fixes = fixes_of(leaky) if len(leaky.leaks) > 1 else {}
    return {_FIXED.format(leak): overridden(overrides, own) for leak, own in fixes.items() if own}


def _leans_on_balance(result: RunRecord) -> bool:
    """Tell whether a run adapts to the windows that it is scored on, as those come."""
    relies = any(own.check == CLASS_BALANCE and own.remark for own in result.findings)
    return relies and bool(result.data.classes) and not result.adapt.get("class_ratio")


def _paper(name: str) -> str:
    return f"paper={quoted(name)}"


def _check(job: Job) -> None:
    settings = job.settings
    if settings["control"] != "none":
        raise EmobenchError("control: an audit runs true and shuffled labels itself. Remove it.")
    if isinstance((settings["target"] or {}).get("task"), Mapping):
        raise EmobenchError("target.task: only classification and regression can be audited.")
    if settings["fold"] is not None:
        raise EmobenchError("fold: an audit needs every fold. Remove it.")
    if job.choices["experiment"] and settings["row"] is None and settings["column"] is None:
        raise EmobenchError(
            "experiment: an audit examines one config. Name a cell with row= and column=, "
            "or use paper=NAME."
        )
