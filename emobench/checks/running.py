"""Running checks, so that one that cannot finish never counts as passed."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace

from emobench._utils.failures import is_machine_failure
from emobench.checks.base import Check, Evidence
from emobench.errors import library_says, listing, without_credentials
from emobench.records.base import as_json
from emobench.records.findings import Finding
from emobench.records.outside import NOT_IN_A_TABLE
from emobench.records.reading import converted


def run_checks(checks: Iterable[Check], evidence: Evidence) -> list[Finding]:
    """Return a finding for each check."""
    return [_finding_of(check, evidence) for check in checks]


def could_not_run(check: Check, reason: str) -> Finding:
    """Return the finding of a check that a run should have had, and lacks."""
    return unseen(check, f"The check {check.code} could not run: {reason}.")


def unseen(check: Check, message: str) -> Finding:
    """Return a finding that keeps a run from passing, as something was out of sight."""
    return replace(check.finding("not_checked", message), withholds_pass=True)


def lacking(check: Check, unmet: Sequence[str], evidence: Evidence) -> Finding:
    """Return the finding of a check whose needs the evidence does not meet."""
    if evidence.outside:
        return unseen(check, next(why for need, why in NOT_IN_A_TABLE.items() if need in unmet))
    return could_not_run(check, f"it needs the {listing(unmet)}, which this result lacks")


def _finding_of(check: Check, evidence: Evidence) -> Finding:
    if unmet := sorted(set(check.needs) - evidence.offers):
        return lacking(check, unmet, evidence)
    try:
        return _storable(check, check.run(evidence))
    except Exception as error:  # whatever it was, the check has shown nothing
        if is_machine_failure(error):
            raise  # a repeat may succeed, and the folds are stored
        cause = without_credentials(library_says(error))
        return could_not_run(check, f"{type(error).__name__}: {cause}")


def _storable(check: Check, finding: object) -> Finding:
    if not isinstance(finding, Finding) or finding.check != check.code:
        raise TypeError("run() must return self.finding(status, message)")
    score = finding.score
    score = float(score) if score is not None and math.isfinite(score) else None
    return converted(as_json(replace(finding, score=score)), Finding)
