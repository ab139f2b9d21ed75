"""What was done to the data before emobench got it."""

from emobench.checks.base import Check, Evidence
from emobench.records.findings import EARLIER_PROCESSING, Finding


class EarlierProcessing(Check):
    """Says so where features were made out of the ledger's sight."""

    code = EARLIER_PROCESSING
    kind = "leak"

    def run(self, evidence: Evidence) -> Finding:
        if evidence.history.provided_features:
            message = "The publisher's processing of the features could not be checked."
            return self.finding("not_checked", message)
        return self.finding("not_applicable", "No features of a publisher's were used.")
