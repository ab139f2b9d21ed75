"""What a method relies on if it adapts to the very windows that it is scored on."""

from dataclasses import replace

from emobench.checks.base import Check, Evidence
from emobench.protocols.units import unit_numbers
from emobench.records.findings import (
    BALANCE_REMARK,
    CLASS_BALANCE,
    RANGE_REMARK,
    RELIES_ON_BALANCE,
    RELIES_ON_RANGE,
    Finding,
)

_NEARLY_ALL = 0.8


class ClassBalance(Check):
    """Centring a person on their own windows works only if those hold every class."""

    code = CLASS_BALANCE
    needs = frozenset({"ledger", "predictions"})

    def run(self, evidence: Evidence) -> Finding:
        uses = (entry for fit in evidence.fits for entry in fit.ledger)
        if not any(own.use == "adapted" and own.n_test_rows for own in uses):
            return self.finding("not_applicable", "No step adapts to the scored windows.")
        if not evidence.classes:
            return replace(self.finding("not_checked", RELIES_ON_RANGE), remark=RANGE_REMARK)
        assert evidence.predictions is not None
        rows, message = evidence.predictions.rows, RELIES_ON_BALANCE
        answers = rows["predicted"].groupby(unit_numbers(rows, "trial"))
        unanimous = (answers.nunique() == 1)[answers.size() > 2]
        if len(unanimous) and unanimous.mean() >= _NEARLY_ALL:
            message += (
                f" In {unanimous.mean():.0%} of the trials all windows get one answer, so it makes "
                "about one decision for each trial."
            )
        return replace(self.finding("not_checked", message), remark=BALANCE_REMARK)
