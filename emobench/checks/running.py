"""Running checks, so that one that cannot finish never counts as passed."""

import math
from collections.abc import Iterable
from dataclasses import replace

from emobench._utils.failures import is_machine_failure
from emobench.checks.base import Check, Evidence
from emobench.errors import library_says, listing, without_credentials
from emobench.records.base import as_json
from emobench.records.findings import Finding
from emobench.records.reading import converted


def run_checks(checks: Iterable[Check], evidence: Evidence) -> list[Finding]:
    """Return a finding for each check."""
    return [_finding_of(check, evidence) for check in checks]


def could_not_run(check: Check, reason: str) -> Finding:
    """Return the finding of a check that a run should have had, and lacks."""
    message = f"The check {check.code} could not run: {reason}."
    return replace(check.finding("not_checked", message), withholds_pass=True)


def _finding_of(check: Check, evidence: Evidence) -> Finding:
    if unmet := sorted(set(check.needs) - evidence.offers):
        return could_not_run(check, f"it needs the {listing(unmet)}, which this result lacks")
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
