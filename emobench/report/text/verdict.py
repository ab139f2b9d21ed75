"""What a score may rest on besides the EEG. Every place that shows a run takes its words here."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from emobench.records.audits import AuditedRun
from emobench.records.base import Settings
from emobench.records.findings import BASELINES, CLUES, LEAKS, UNDECLARED_ACCESS, Finding
from emobench.records.outside import NOT_IN_A_TABLE
from emobench.records.runs import RunRecord, marks_of
from emobench.records.standing import RANKED, failed
from emobench.report.text.outside import outside_remedy
from emobench.report.text.wording import interval_text, joined, p_text, score_text

UNCHECKED = "not checked for confounds"
ACCESS_TEXTS = {
    "none": "nothing of the test subjects",
    "unlabelled": "unlabelled signal of the test subjects",
    "labelled": "labelled trials of the test subjects",
}
# What each check looks for, as it stands in a label or in the list of what was found clear.
_SUBJECTS = CLUES | {
    "trial_shared": "shared trials",
    "fitted_on_test": "fitting on test data",
    "tuned_on_test": "tuning on test data",
    "label_averaging": "label averaging",
    "duplicate_samples": "repeated signal",
    "prefitted": "prefitted steps",
    UNDECLARED_ACCESS: "undeclared adaptation",
    "artefacts": "artefacts",
    "permutation": "luck",
    "order": "the order",
}
_WITHIN = {"stimulus": "stimuli", "order": "places in the order"}


@dataclass(frozen=True)
class Verdict:
    """A run's findings in words."""

    run: RunRecord | AuditedRun

    @property
    def label(self) -> str:
        """The standing in a few words, the same wherever the run is shown."""
        return ", ".join(self.words)

    @property
    def words(self) -> list[str]:
        """The parts of the label."""
        run = self.run
        words = [self.leak_name(code) for code in run.leaks]
        if run.standing in RANKED:
            words = self._limit_words()
        elif unbeaten := [own.check for own in failed(run.findings, "confound") if not own.beaten]:
            words.append(f"confounded by {joined(unbeaten)}")
        words += self._unchecked_words()
        if run.standing in ("limited", "leaky"):
            words[0] = f"{run.standing}: {words[0]}"
        access = [] if run.access == "none" else [f"{run.access} access"]
        remarks = [own.remark for own in run.findings if own.remark and own.status != "failed"]
        if run.outside:
            given = "predictions" if run.outside.has_predictions else "split"
            remarks.append(f"{given} from outside")
        return [*(words or ["passed the checks"]), *access, *remarks]

    def found(self) -> list[str]:
        """Say what was found."""
        found = [*self.leak_sentences(), self.confound_sentence()]
        if self.run.standing in RANKED:  # beside a leak or a confound, a limit hardly matters
            found.append(self.limits_sentence())
        return list(filter(None, found))

    def clear(self) -> list[str]:
        """Name the checks that ran and found nothing."""
        return [_name_of(own) for own in self.run.findings if own.status == "passed"]

    def not_checked(self) -> list[str]:
        """Say what was not checked, and why."""
        lacking = (own for own in self.run.findings if own.status == "not_checked")
        return list(dict.fromkeys(own.message for own in lacking))

    def lists(self) -> dict[str, str]:
        """Return the long form under its three headings, without those that have nothing."""
        clear = f"{', '.join(self.clear())}." if self.clear() else ""
        texts = " ".join(self.found()), clear, " ".join(self.not_checked())
        headings = "Found", "Checked and clear", "Not checked"
        return {heading: text for heading, text in zip(headings, texts, strict=True) if text}

    def sentences(self) -> list[str]:
        """Give the long form, and what goes with it."""
        lists = [f"{heading}: {text}" for heading, text in self.lists().items()]
        if beaten := [own for own in self.run.findings if own.beaten and own.status == "passed"]:
            lists.append(f"Knowing {_clues(beaten)}, but the run shows more than that.")
        return [*lists, *self.further_scores(), *filter(None, [self.access_sentence()])]

    def text(self) -> str:
        """Give the label and the long form."""
        return " ".join([f"Verdict: {self.label}.", *self.sentences()])

    def further_scores(self) -> list[str]:
        """Give the scores within stimuli and within places, and the permutation test."""
        told: dict[str, list[str]] = {}
        for own in self.run.findings:
            if own.within and own.check in _WITHIN:
                text = f"{score_text(own.within.score)} {interval_text(own.within.interval)}"
                told.setdefault(text, []).append(_WITHIN[own.check])
        what = "score" if self.run.chance.one_constant is None else "correlation with the ratings"
        scores = [
            f"Within {joined(groups)}, the {what} is {text}." for text, groups in told.items()
        ]
        tests = (own for own in self.run.findings if own.p is not None)
        return scores + [own.message for own in tests if own.status in ("passed", "not_applicable")]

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
        if self.run.outside:
            remedy = outside_remedy(guesses[0].check, self.run.outside)
        if self.run.access == "labelled":
            remedy = "The calibration trials may be the cause, so compare with adapt=none."
        scores = f"knowing {_clues(guesses)}, where {self._guess_text(guesses)}"
        found = f"The split gives the label away: without any EEG, {scores}."
        if all(own.beaten for own in guesses):
            found = (
                f"Without any EEG, {scores}. The run beats that, but it may be part of the score."
            )
        return " ".join([found, str(remedy), *others])

    def limits_sentence(self) -> str:
        """Say what else may explain the score, such as a stimulus that tells the class."""
        guesses, others = _apart(failed(self.run.findings, "limit"))
        if not guesses:
            return " ".join(others)
        found = f"Without any EEG, knowing {_clues(guesses)}, so a model may be recognising that."
        remedies = [own.remedy for own in guesses if own.remedy and not self.run.outside]
        return " ".join([found, *remedies, *others])

    def blind_text(self, names: Sequence[str] = tuple(BASELINES)) -> str:
        """List the scores of the signal-blind baselines that had something to go by."""
        scores = {name: self.run.blind.get(name) for name in names}
        return ", ".join(f"{name} {score_text(v)}" for name, v in scores.items() if v is not None)

    def _guess_text(self, guesses: Sequence[Finding]) -> str:
        chance = self.run.chance
        if (error := chance.one_constant) is None:
            return f"chance is {score_text(chance.level)}"
        text = f"the best constant has an error of {score_text(error)}"
        if any(own.score is not None and own.score >= error for own in guesses):
            text += "; such guesses miss by much, but they follow the ratings beyond luck"
        return text

    def _limit_words(self) -> list[str]:
        limits = [own for own in self.run.findings if own.status == "failed"]
        ours = [own.remark or _SUBJECTS[own.check] for own in limits if own.check in _SUBJECTS]
        others = [own.remark or own.check for own in limits if own.check not in _SUBJECTS]
        return [f"may be {joined(ours, 'or')}", *others] if ours else others

    def _unchecked_words(self) -> list[str]:
        words, lacking = [], [own.check for own in self.run.findings if own.withholds_pass]
        if self.run.outside:
            unseen = "split and training" if "trial_shared" in lacking else "training"
            words.append(f"{unseen} not checked")
            reasons = {own.check: own.message for own in self.run.findings}
            lacking = [code for code in lacking if reasons[code] not in NOT_IN_A_TABLE.values()]
            lacking = [code for code in lacking if code != "trial_shared"]
        elif self.run.confounds is None:
            words.append(UNCHECKED)
            lacking = [code for code in lacking if code not in BASELINES]
        return [*words, f"not checked for {joined(lacking)}"] if lacking else words

    def _mark(self, code: str) -> Settings:
        return mark if isinstance(mark := marks_of(self.run.paper).get(code), Mapping) else {}


def _name_of(finding: Finding) -> str:
    name = _SUBJECTS.get(finding.check, finding.check)
    return name if finding.p is None else f"{name} ({p_text(finding.p)})"


def _apart(findings: Sequence[Finding]) -> tuple[list[Finding], list[str]]:
    """Return the signal-blind baselines, which share a sentence, and the others' own words."""
    guesses = [own for own in findings if own.check in BASELINES]
    return guesses, [_in_full(own) for own in findings if own.check not in BASELINES]


def _clues(guesses: Sequence[Finding]) -> str:
    return joined(f"{CLUES[own.check]} scores {score_text(own.score)}" for own in guesses)


def _in_full(finding: Finding) -> str:
    return f"{finding.message} {finding.remedy or ''}".strip()
