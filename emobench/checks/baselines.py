"""Whether the label can be told without the EEG."""

from dataclasses import replace

from emobench.checks.base import Check, Evidence
from emobench.checks.blind import Blind
from emobench.protocols.units import unit_numbers
from emobench.records.findings import CLUES, REMEDIES, UNTIMED, Finding, ScoreWithin
from emobench.scoring.correlation import correlation_within
from emobench.scoring.crossed import within


class _SignalBlind(Check):
    needs = frozenset({"folds"})

    def run(self, evidence: Evidence) -> Finding:
        if (blind := evidence.blind) is None:
            message = "This task has no signal-blind baselines, so none was tried."
            return replace(self.finding("not_checked", message), withholds_pass=True)
        clue = CLUES[self.code]
        if self.code == "time" and self.code in blind.unknown:
            return self.finding("not_checked", UNTIMED)
        if self.code in blind.unknown:
            return self.unknown()
        if (score := blind.scores.get(self.code, {}).get(evidence.task.primary.name)) is None:
            return self.finding("not_applicable", f"The split gives no basis to guess from {clue}.")
        message = f"Without any EEG, knowing {clue} scores {score:.3f}."
        return self.judge(self.finding("passed", message, score=score), evidence, blind)

    def unknown(self) -> Finding:
        """Return the finding for data that lacks what this baseline goes by."""
        return self.finding("not_checked", f"The data does not record the {self.code}.")

    def judge(self, found: Finding, evidence: Evidence, blind: Blind) -> Finding:
        """A confound gives the label away beyond doubt."""
        if self.code not in blind.confounds:
            return found
        beaten = evidence.beats(found.score, blind.guesses.get(self.code))
        return replace(found, status="failed", remedy=REMEDIES[self.code], beaten=beaten)


class Subject(_SignalBlind):
    """Knowing the subject gives the label away."""

    code = "subject"
    kind = "confound"


class Session(_SignalBlind):
    """Knowing the session gives the label away."""

    code = "session"
    kind = "confound"

    def unknown(self) -> Finding:
        return self.finding("not_applicable", "Each subject has one session.")


class Time(_SignalBlind):
    """The nearest training window in time gives the label away."""

    code = "time"
    kind = "confound"


class _Shared(_SignalBlind):
    """Something that subjects share, and that a model may recognise in place of the class."""

    def judge(self, found: Finding, evidence: Evidence, blind: Blind) -> Finding:
        found = replace(found, within=self._within(evidence))
        if self.code not in blind.telling:
            return found
        if found.within and found.within.test.verdict == "above":
            return replace(found, beaten=True)
        if not evidence.shows_something:
            message = f"{found.message} The run is at chance, so that explains nothing."
            return replace(found, status="not_applicable", message=message)
        return replace(found, status="failed", remedy=REMEDIES.get(self.code))

    def _within(self, evidence: Evidence) -> ScoreWithin | None:
        if evidence.predictions is None:
            return None
        rows, tested = evidence.predictions.rows, evidence.index.iloc[evidence.tested]
        groups, y = tested[self.code].to_numpy(), rows["label"].to_numpy()
        predicted, subjects = rows["predicted"].to_numpy(), unit_numbers(rows, "subject")
        known = groups != ""
        given = y[known], groups[known], subjects[known], evidence.spread.variance_factor
        if evidence.classes:
            found = within((y == predicted)[known], *given)
        else:
            found = correlation_within(predicted[known], *given)
        if found is None:
            return None
        estimate, level = found
        return ScoreWithin(
            score=estimate.value,
            interval=estimate.score_interval(),
            level=level,
            n_groups=len(estimate.units),
            test=estimate.against(level),
        )


class Stimulus(_Shared):
    """A model may be recognising the stimulus."""

    code = "stimulus"


class Order(_Shared):
    """A model may be recognising a trial's place in the order."""

    code = "order"
