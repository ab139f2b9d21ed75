"""What was read back from a tracking store."""

from dataclasses import dataclass, field
from typing import Generic, TypeVar

from emobench.records.audits import AuditRecord
from emobench.records.runs import RunRecord

Content = TypeVar("Content", RunRecord, AuditRecord)


@dataclass(frozen=True)
class Tracked(Generic[Content]):
    """A result or an audit, and where it was found."""

    run_id: str
    ended: float  # seconds since 1970
    experiments: list[str]
    content: Content


TrackedRun = Tracked[RunRecord]


@dataclass(frozen=True)
class LeftOut:
    """A run that cannot be reported."""

    run_id: str
    name: str
    experiment: str
    reason: str
    twin: bool = False  # whether a newer run of the same thing stands in for it


@dataclass
class Store:
    """What a store holds, newest first."""

    runs: list[TrackedRun] = field(default_factory=list)
    audits: list[Tracked[AuditRecord]] = field(default_factory=list)
    left_out: list[LeftOut] = field(default_factory=list)
    deleted: list[str] = field(default_factory=list)  # how to restore each deleted experiment
