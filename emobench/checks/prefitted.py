"""Steps and weights that had learned something before the split was made."""

from dataclasses import replace

from emobench.checks.base import Check, Evidence
from emobench.records.findings import Finding


class Prefitted(Check):
    """The method may have met the test data before."""

    code = "prefitted"
    kind = "leak"
    needs = frozenset({"ledger"})

    def run(self, evidence: Evidence) -> Finding:
        history = evidence.history
        if history.weights_met:
            return self.finding(
                "failed",
                f"model.weights were trained on {history.weights_met}.",
                remedy="Fit them on another dataset, or leave the test subjects out with "
                "dataset.exclude.",
            )
        if history.fitted_steps:
            return self.finding(
                "failed",
                f"It holds a fitted {', '.join(history.fitted_steps)}, and emobench cannot see "
                "what that was fitted on.",
                remedy="Pass it unfitted, as a class that keeps each of its arguments under that "
                "argument's name.",
            )
        if history.weights == "unknown":
            message = "What the starting weights were trained on could not be checked."
            return replace(
                self.finding("not_checked", message), remark="pretrained on unknown data"
            )
        return self.finding("passed", "No step had learned from the test data before the split.")
