"""The leaks that a fold's ledger shows: a step used rows that are tested.

A split from outside may show them too, but only a ledger shows that a step did not.
"""

from emobench.checks.base import Check, Evidence
from emobench.checks.running import lacking, unseen
from emobench.records.findings import LEAKS, Finding
from emobench.records.outside import Outside

_IF_ASSUMED = (
    "That holds if each fold trained on the rows of the others. If not, as in repeated "
    "cross-validation, list each fold's rows with a column part."
)
_IF_ONE_SESSION = (
    "If trials are numbered anew in each session, add a column session, or name it with "
    "columns.session=NAME."
)
_WINDOWS_LACKING = (
    "Most trials lack some of their windows, and the table does not tell whether those were "
    "trained on. List each fold's rows with a column part."
)


def _premises(outside: Outside) -> list[str]:
    """Say what a leak in a table rests on, as either could charge a sound split with it."""
    premises = [_IF_ASSUMED] if outside.split == "assumed" else []
    return premises if "session" in outside.columns else [*premises, _IF_ONE_SESSION]


class _FromLedger(Check):
    kind = "leak"
    needs = frozenset({"folds"})
    sound: str  # what holds without the leak

    def run(self, evidence: Evidence) -> Finding:
        if not (n_leaky := sum(self.code in fit.leaks for fit in evidence.fits)):
            return self.not_found(evidence)
        where = f"In {n_leaky} of {len(evidence.fits)} folds"
        if evidence.outside and (premises := _premises(evidence.outside)):
            return self.finding("failed", f"Found {where.lower()}.", remedy=" ".join(premises))
        return self.finding("failed", f"{where}, {LEAKS[self.code]}.")

    def not_found(self, evidence: Evidence) -> Finding:
        """Return the finding where no fold shows the leak."""
        if "ledger" not in evidence.offers:
            return lacking(self, ["ledger"], evidence)
        return self.finding("passed", self.sound)


class TrialShared(_FromLedger):
    """Windows of one trial are on both sides, or were smoothed across the split."""

    code = "trial_shared"
    sound = "No trial was on both sides of a split."

    def not_found(self, evidence: Evidence) -> Finding:
        if evidence.outside is None:
            return super().not_found(evidence)
        if evidence.outside.lacks_windows:
            return unseen(self, _WINDOWS_LACKING)
        return self.finding("passed", self.sound)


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
