"""What was done to the data before emobench got it."""

from emobench.checks.base import Check, Evidence
from emobench.records.findings import EARLIER_PROCESSING, UNSEEN, Finding
from emobench.records.outside import UNSEEN_TRAINING


class EarlierProcessing(Check):
    """Says so where features or windows were made out of the ledger's sight."""

    code = EARLIER_PROCESSING
    kind = "leak"

    def run(self, evidence: Evidence) -> Finding:
        if evidence.outside:
            return self.finding("not_checked", UNSEEN_TRAINING)
        if made := evidence.history.made_elsewhere:
            return self.finding("not_checked", UNSEEN[made])
        return self.finding("not_applicable", "The run began with the recordings.")
