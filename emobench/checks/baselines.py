"""Whether the label can be told without the EEG."""

from dataclasses import replace

from emobench.checks.base import Check, Evidence
from emobench.checks.blind import Blind
from emobench.records.findings import CLUES, REMEDIES, UNTIMED, Finding


class _SignalBlind(Check):
    needs = frozenset({"folds", "predictions"})

    def run(self, evidence: Evidence) -> Finding:
        if (blind := evidence.blind) is None:
            message = "The signal-blind baselines guess classes, so they were not tried."
            return replace(self.finding("not_checked", message), withholds_pass=True)
        clue = CLUES[self.code]
        if self.code == "time" and self.code in blind.unknown:
            return self.finding("not_checked", UNTIMED)
        if self.code in blind.unknown:
            return self.finding("not_applicable", f"The data gives no basis to guess from {clue}.")
        if (score := blind.scores.get(self.code, {}).get("balanced_accuracy")) is None:
            return self.finding("not_applicable", f"The split gives no basis to guess from {clue}.")
        message = f"Without any EEG, knowing {clue} scores {score:.3f}."
        if self.tells(blind, score):
            return self.finding("failed", message, score=score, remedy=REMEDIES.get(self.code))
        return self.finding("passed", message, score=score)

    def tells(self, blind: Blind, score: float) -> bool:
        """A limit tells the class at least half way, and a confound beyond doubt."""
        if self.kind == "limit":
            return score >= (1 + blind.chance) / 2
        return self.code in blind.confounds


class Subject(_SignalBlind):
    """Knowing the subject gives the label away."""

    code = "subject"
    kind = "confound"


class Session(_SignalBlind):
    """Knowing the session gives the label away."""

    code = "session"
    kind = "confound"


class Time(_SignalBlind):
    """The nearest training window in time gives the label away."""

    code = "time"
    kind = "confound"


class Stimulus(_SignalBlind):
    """A model may be recognising the stimulus."""

    code = "stimulus"


class Order(_SignalBlind):
    """A model may be recognising a trial's place in the order."""

    code = "order"
