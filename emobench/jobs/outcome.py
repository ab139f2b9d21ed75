"""What a job is given and hands back, also from another process or machine."""

from dataclasses import dataclass
from pathlib import Path

from emobench.records.runs import RunRecord


@dataclass(frozen=True)
class Outcome:
    """How a job ended."""

    name: str
    folder: Path
    result: RunRecord | None = None  # None after an error, or while folds are missing
    error: str | None = None  # beside a result, it is about tracking
    folds_missing: int = 0
    folds_reused: int = 0
    remarks: tuple[str, ...] = ()  # on this call, and so not part of the result


@dataclass(frozen=True)
class Group:
    """The audit, grid or multirun that a job is part of, and the keys that vary within it."""

    name: str | None = None
    varied: tuple[str, ...] = ()


NO_GROUP = Group()
