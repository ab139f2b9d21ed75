"""The same signal on both sides of a split, under different names."""

from emobench.checks.base import Check, Evidence
from emobench.records.findings import Finding


class DuplicateSamples(Check):
    """A fold trains on a copy of what it tests."""

    code = "duplicate_samples"
    kind = "leak"
    needs = frozenset({"folds", "signal"})

    def run(self, evidence: Evidence) -> Finding:
        assert evidence.duplicates is not None
        if divided := evidence.duplicates.divided_by(evidence.folds):
            remedy = "Remove the copies, or give overlapping stretches one trial name."
            if evidence.duplicates.twins():
                remedy = "Remove the copies, or give such subjects one name and split by subject."
            return self.finding("failed", f"{divided}.", remedy=remedy)
        return self.finding("passed", "No repeated signal was found across the split.")
