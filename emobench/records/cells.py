"""What a cell of a table holds: a score, or the reason why there is none."""

from collections.abc import Sequence
from dataclasses import dataclass

from emobench.records.runs import RunRecord


@dataclass(frozen=True)
class Score:
    """A number, with its interval if it has one."""

    value: float
    interval: Sequence[float] | None = None
    digits: int = 3
    run_id: str | None = None

    @classmethod
    def of(cls, run: RunRecord, metric: str) -> "Score | str":
        """Return one of a run's headline metrics."""
        value = run.metrics[metric]
        return "undefined" if value is None else cls(value, run.intervals.get(metric))

    @property
    def number(self) -> str:
        """The value as text."""
        return f"{self.value:.{self.digits}f}"

    @property
    def bounds(self) -> str:
        """The interval as text."""
        ends = ", ".join(f"{end:.{self.digits}f}" for end in self.interval or ())
        return ends and f"[{ends}]"

    def __str__(self) -> str:
        return f"{self.number} {self.bounds}".strip()


class Reason(str):
    """Why a cell holds no number."""
