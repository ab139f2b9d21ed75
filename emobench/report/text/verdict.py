"""What a score may rest on besides the EEG. Every place that shows a run takes its words here."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from emobench.checks.standing import Standing, failed, standing_of
from emobench.records.audits import AuditedRun
from emobench.records.base import Settings
from emobench.records.findings import BASELINES, CLUES, CONFOUNDS, LEAKS, STANDARD_CHECKS, Finding
from emobench.records.runs import RunRecord, marks_of
from emobench.report.text.wording import joined, score_text

UNCHECKED = "not checked for confounds"
ACCESS_TEXTS = {
    "none": "nothing of the test subjects",
    "unlabelled": "unlabelled signal of the test subjects",
    "labelled": "labelled trials of the test subjects",
}
_FROM_THE_LEDGER = ("trial_shared", "fitted_on_test", "tuned_on_test", "label_averaging")


@dataclass(frozen=True)
class Verdict:
    """A run's findings in words."""

    run: RunRecord | AuditedRun

    @property
    def standing(self) -> Standing:
        """The worst that the findings say."""
        return standing_of(self.run.findings)

    @property
    def faults(self) -> list[str]:
        """Name each leak and confound, and the checks that could not run."""
        run = self.run
        names = [self.leak_name(code) for code in run.leaks]
        if run.confounds:
            names.append(f"confounded by {joined(run.confounds)}")
        return [*names, *self.unchecked_words]

    @property
    def unchecked_words(self) -> list[str]:
        """Name the checks that could not run."""
        names, lacking = [], [own for own in self.run.findings if own.withholds_pass]
        if self.run.confounds is None:
            names.append(UNCHECKED)
            lacking = [own for own in lacking if own.check not in BASELINES]
        if lacking:
            names.append(f"not checked for {joined(own.check for own in lacking)}")
        return names

    @property
    def remarks(self) -> list[str]:
        """Name what limits a score without setting it apart."""
        limits = [own.check for own in failed(self.run.findings, "limit")]
        remarks = [own.remark for own in self.run.findings if own.remark]
        return [f"limited by {joined(limits)}", *remarks] if limits else remarks

    @property
    def access_words(self) -> list[str]:
        """Name the run's access, if it had any."""
        return [] if self.run.access == "none" else [f"{self.run.access} access"]

    @property
    def words(self) -> list[str]:
        """The parts of the label."""
        return [*(self.faults or ["passed the checks"]), *self.access_words, *self.remarks]

    @property
    def label(self) -> str:
        """A few words for a table's cell."""
        return ", ".join(self.words)

    def sentences(self) -> list[str]:
        """Give the whole verdict."""
        found = [*self.leak_sentences(), self.confound_sentence()]
        if not any(found):
            found = [self.clear_sentence()]
        parts = [
            *found,
            *self.unchecked_sentences(),
            self.access_sentence(),
            self.limits_sentence(),
        ]
        return list(filter(None, parts))

    def access_sentence(self) -> str:
        """Say what the method was allowed to see of the test subjects, if anything."""
        access, adapt = self.run.access, self.run.adapt if isinstance(self.run, RunRecord) else {}
        if access == "none":
            return ""
        if not adapt:
            return f"The method was given {ACCESS_TEXTS[access]}."
        using = adapt.get("using", "all")
        each = "each session" if adapt.get("by") == "session" else "each"
        opening = f"the first {using} s of {each}, which were not scored"
        detail = {"all": "all of it", "past": "up to each window"}.get(using, opening)
        if access == "labelled":
            detail = f"up to {adapt.get('k')} per class, which were not scored"
        return f"The method was given {ACCESS_TEXTS[access]}: {detail}."

    def leak_name(self, code: str) -> str:
        """Name a leak. That of a paper says whether the paper states it."""
        mark = self._mark(code)
        if stated := mark.get("stated"):
            return f"{code} (stated in {stated})"
        return f"{code} (our reading)" if mark.get("reading") else code

    def leak_sentences(self) -> list[str]:
        """Explain each leak."""
        sentences = []
        for leak in failed(self.run.findings, "leak"):
            code, text = leak.check, _in_full(leak)
            if code in LEAKS:
                detail = self.run.leak_causes.get(code) or self._mark(code).get("reading") or ""
                text = f"{LEAKS[code]}. {detail}"
            sentences.append(f"{self.leak_name(code)}: {text}".strip())
        return sentences

    def confound_sentence(self) -> str:
        """Say what gives the label away, and which split would cure it."""
        guesses, others = _apart(failed(self.run.findings, "confound"))
        if not guesses:
            return " ".join(others)
        remedy = guesses[0].remedy
        if self.run.access == "labelled":
            remedy = "The calibration trials may be the cause, so compare with adapt=none."
        found = (
            f"The split gives the label away: without any EEG, knowing {_clues(guesses)}, where "
            f"chance is {score_text(self.run.chance.level)}. {remedy}"
        )
        return " ".join([found, *others])

    def limits_sentence(self) -> str:
        """Say what else may explain the score, such as a stimulus that tells the class."""
        guesses, others = _apart(failed(self.run.findings, "limit"))
        if not guesses:
            return " ".join(others)
        found = f"Without any EEG, knowing {_clues(guesses)}, so a model may be recognising that."
        return " ".join([found, *(own.remedy for own in guesses if own.remedy), *others])

    def clear_sentence(self) -> str:
        """Say what was checked and found clear. It names no check that did not run."""
        passed = {own.check: own for own in self.run.findings if own.status == "passed"}
        sentences = []
        if passed.keys() >= set(_FROM_THE_LEDGER):
            unused = "nothing was fitted or tuned on test data"
            if self.run.access != "none":
                unused = "no label of a scored window was used"
            sentences.append(f"No trial was on both sides of a split, and {unused}.")
        if "duplicate_samples" in passed:
            sentences.append("No repeated signal was found across the split.")
        if tried := [CLUES[code] for code in CONFOUNDS if code in passed]:
            sentences.append(
                f"A guess from {joined(tried, 'or')} alone did not clearly beat chance."
            )
        sentences += [own.message for code, own in passed.items() if code not in STANDARD_CHECKS]
        return " ".join(sentences)

    def unchecked_sentences(self) -> list[str]:
        """Say what was not checked, and why."""
        lacking = (own for own in self.run.findings if own.status == "not_checked")
        return list(dict.fromkeys(own.message for own in lacking))

    def blind_text(self, names: Sequence[str] = tuple(BASELINES)) -> str:
        """List the scores of the signal-blind baselines that had something to go by."""
        scores = {name: self.run.blind.get(name) for name in names}
        return ", ".join(f"{name} {score_text(v)}" for name, v in scores.items() if v is not None)

    def _mark(self, code: str) -> Settings:
        return mark if isinstance(mark := marks_of(self.run.paper).get(code), Mapping) else {}


def _apart(findings: Sequence[Finding]) -> tuple[list[Finding], list[str]]:
    """Return the signal-blind baselines, which share a sentence, and the others' own words."""
    guesses = [own for own in findings if own.check in BASELINES]
    return guesses, [_in_full(own) for own in findings if own.check not in BASELINES]


def _clues(guesses: Sequence[Finding]) -> str:
    return joined(f"{CLUES[own.check]} scores {score_text(own.score)}" for own in guesses)


def _in_full(finding: Finding) -> str:
    return f"{finding.message} {finding.remedy or ''}".strip()
