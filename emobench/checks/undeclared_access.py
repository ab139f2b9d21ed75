"""A method that adapts while it predicts. Each fold tries that out on its fitted model."""

from emobench.checks.base import Check, Evidence
from emobench.checks.running import could_not_run
from emobench.records.findings import UNDECLARED_ACCESS, Finding

_WORST_FIRST = ("failed", "not_checked", "passed", "not_applicable")


class UndeclaredAccess(Check):
    """Sums up what the folds found."""

    code = UNDECLARED_ACCESS
    needs = frozenset({"ledger"})

    def run(self, evidence: Evidence) -> Finding:
        found = [own for fit in evidence.fits for own in fit.findings if own.check == self.code]
        if len(found) < len(evidence.fits):
            return could_not_run(self, "some folds were stored without it. Add force=true")
        return min(found, key=lambda own: _WORST_FIRST.index(own.status))
