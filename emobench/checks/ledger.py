"""The leaks that a fold's ledger shows: a step used rows that are tested."""

from emobench.checks.base import Check, Evidence
from emobench.records.findings import LEAKS, Finding


class _FromLedger(Check):
    kind = "leak"
    needs = frozenset({"ledger"})
    sound: str  # what holds without the leak

    def run(self, evidence: Evidence) -> Finding:
        if not (n_leaky := sum(self.code in fit.leaks for fit in evidence.fits)):
            return self.finding("passed", self.sound)
        where = f"In {n_leaky} of {len(evidence.fits)} folds"
        return self.finding("failed", f"{where}, {LEAKS[self.code]}.")


class TrialShared(_FromLedger):
    """Windows of one trial are on both sides, or were smoothed across the split."""

    code = "trial_shared"
    sound = "No trial was on both sides of a split."


class FittedOnTest(_FromLedger):
    """A step was fitted on test rows."""

    code = "fitted_on_test"
    sound = "No step was fitted on test rows."


class TunedOnTest(_FromLedger):
    """A search or early stopping looked at test rows."""

    code = "tuned_on_test"
    sound = "No search and no early stopping looked at test rows."


class LabelAveraging(_FromLedger):
    """Test rows were built with the help of their labels."""

    code = "label_averaging"
    sound = "No test row was built with the help of its label."
