"""What follows from a run's findings."""

from collections.abc import Sequence
from typing import Literal

from emobench.records.findings import Finding, Kind

Standing = Literal["passed", "limited", "confounded", "leaky"]
STANDINGS: tuple[Standing, ...] = ("passed", "limited", "confounded", "leaky")  # best first
RANKED = ("passed", "limited")


def standing_of(findings: Sequence[Finding]) -> Standing:
    """Return the worst that the findings say."""
    if failed(findings, "leak"):
        return "leaky"
    if any(not own.beaten for own in failed(findings, "confound")):
        return "confounded"
    is_limited = any(own.status == "failed" or own.withholds_pass for own in findings)
    return "limited" if is_limited else "passed"


def failed(findings: Sequence[Finding], kind: Kind) -> list[Finding]:
    """Return the failures of one kind."""
    return [own for own in findings if (own.kind, own.status) == (kind, "failed")]


def confounds_of(findings: Sequence[Finding]) -> list[str] | None:
    """Return the codes of the confounds, or None if no check for one could run."""
    if all(own.withholds_pass for own in findings if own.kind == "confound"):
        return None
    return [own.check for own in failed(findings, "confound")]
