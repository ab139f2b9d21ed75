"""The rows and cells of a table."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from emobench.records.cells import Reason, Score

Cell = Score | str


@dataclass(frozen=True)
class Marked(Score):
    """A score as a paper shows it: with its spread or its interval, its remarks, perhaps bold."""

    sd: float | None = None
    shows_interval: bool = True  # CSV holds both
    is_best: bool = False
    is_signed: bool = False
    marks: Mapping[str, str] = field(default_factory=dict)  # each remark under its letter

    @property
    def number(self) -> str:
        return f"{self.value:+.{self.digits}f}" if self.is_signed else super().number

    @property
    def bounds(self) -> str:
        if self.shows_interval:
            return super().bounds
        return "" if self.sd is None else f"± {self.sd:.{self.digits}f}"

    @property
    def letters(self) -> str:
        """The marks, to be raised behind the score."""
        return ",".join(self.marks)


@dataclass(frozen=True)
class PValue(Score):
    """A p-value, which is never shown as zero."""

    @property
    def number(self) -> str:
        return "<0.001" if self.value < 0.001 else super().number


@dataclass(frozen=True)
class Row:
    """Cells, and what the page needs to group, filter and link them."""

    cells: Sequence[Cell]
    section: str = ""
    command: str = ""
    run_id: str | None = None
    experiments: Sequence[str] = ()
    dataset: str = ""

    def placed(self) -> list[tuple[Cell, range]]:
        """Return each cell with its columns, as neighbours with one reason share a cell."""
        groups = groupby(enumerate(self.cells), lambda c: c[1] if type(c[1]) is Reason else c[0])
        found = (list(group) for _, group in groups)
        return [(own[0][1], range(own[0][0], own[-1][0] + 1)) for own in found]
