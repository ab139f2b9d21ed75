"""A table that the page shows, and that is also written as CSV, Markdown and LaTeX."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path
from typing import Any

import pandas as pd

from emobench._utils.files import write_text
from emobench.records.cells import Reason, Score
from emobench.report.tables.cells import Cell, Marked
from emobench.report.tables.cells import Row as Row
from emobench.report.tables.latex import Captions, as_latex
from emobench.report.tables.latex_layout import Panel
from emobench.storage.csv_files import write_csv

SUFFIXES = (".csv", ".md", ".tex")
MISSING = "–"


@dataclass(frozen=True)
class Table:
    """Rows under a title. `name_column` holds the runs' names."""

    title: str
    caption: str
    columns: Sequence[str]
    rows: Sequence[Row]
    name_column: int = 0
    groups: Sequence[str] = ()  # a heading above each column, which equal neighbours share
    notes: Sequence[tuple[str, str]] = ()  # what each letter in the cells stands for

    @property
    def headings(self) -> list[str]:
        """The columns' names with their groups', for formats with one row of headings."""
        pairs = zip(self.groups or [""] * len(self.columns), self.columns, strict=True)
        return [": ".join(filter(None, pair)) for pair in pairs]

    def save(self, stem: Path) -> list[Path]:
        """Write the three formats."""
        paths = [stem.with_name(stem.name + suffix) for suffix in SUFFIXES]
        for path in paths:
            self.write(path)
        return paths

    def write(self, path: Path) -> None:
        """Write the format that the suffix names."""
        if (suffix := path.suffix.lower()) == ".csv":
            write_csv(path, self.frame())
        else:
            write_text(path, self.markdown() if suffix == ".md" else self.latex(path.stem))

    def frame(self) -> pd.DataFrame:
        """Return the rows with unrounded numbers, and all that goes with one in its own column."""
        columns: list[tuple[str, list[Any]]] = [("Table", [self.title] * len(self.rows))]
        for place, name in enumerate(self.headings):
            columns += _spread_out(name, [row.cells[place] for row in self.rows])
        for name in ("section", "command", "run_id"):
            if any(values := [getattr(row, name) or "" for row in self.rows]):
                columns.append((name.replace("_", " ").capitalize(), values))
        return pd.DataFrame(dict(columns), dtype=object)

    def markdown(self) -> str:
        """Return a table in GitHub's Markdown."""
        extra = ["Command"] if any(row.command for row in self.rows) else []

        def line(cells: Sequence[Cell]) -> str:
            return f"| {' | '.join(map(_markdown, cells))} |"

        lines = [f"**{_markdown(self.title)}.** {_markdown(self.caption)}", ""]
        lines += [line([*self.headings, *extra]), "|" + "---|" * (len(self.columns) + len(extra))]
        for section, rows in self.sections():
            if section:
                lines.append(f"| *{_markdown(section)}* |")
            lines += [line([*row.cells, *[row.command] * len(extra)]) for row in rows]
        if self.notes:
            lines += ["", *(f"<sup>{key}</sup> {_markdown(text)}." for key, text in self.notes)]
        return "\n".join(lines) + "\n"

    def latex(self, label: str = "") -> str:
        """Return floats that need only booktabs. The first gets the label `tab:LABEL`."""
        whole = Panel(self.columns, self.groups or [""] * len(self.columns), self.rows)
        places = (
            at for r in self.rows for at, c in enumerate(r.cells) if isinstance(c, Score | Reason)
        )
        n_keys = max(min(places, default=0), self.name_column + 1)
        label = re.sub(r"[^A-Za-z0-9]+", "-", label).strip("-")
        return as_latex(whole, n_keys, Captions(self.title, self.caption, self.notes, label))

    def sections(self) -> list[tuple[str, list[Row]]]:
        """Return the rows under their headings."""
        return [(name, list(rows)) for name, rows in groupby(self.rows, lambda row: row.section)]


def _spread_out(name: str, cells: Sequence[Cell]) -> Iterator[tuple[str, list[Any]]]:
    texts = ("" if cell == MISSING else cell for cell in cells)
    yield name, [own.value if isinstance(own, Score) else str(own) for own in texts]
    intervals = [getattr(cell, "interval", None) for cell in cells]
    further = {
        "SD": [getattr(cell, "sd", None) for cell in cells],
        "low": [own and own[0] for own in intervals],
        "high": [own and own[1] for own in intervals],
        "best": ["yes" if getattr(cell, "is_best", None) else None for cell in cells],
        "remarks": ["; ".join(getattr(cell, "marks", {}).values()) or None for cell in cells],
    }
    for word, values in further.items():
        if any(own is not None for own in values):
            yield f"{name} {word}", ["" if own is None else own for own in values]


def _markdown(cell: Cell) -> str:
    if isinstance(cell, Marked):
        number = f"**{cell.number}**" if cell.is_best else cell.number
        return f"{number} {cell.bounds}".strip() + (cell.letters and f"<sup>{cell.letters}</sup>")
    if isinstance(cell, Score):
        return str(cell).replace("<", "&lt;")
    text = re.sub(r"([\\`*_\[\]|~$])", r"\\\1", " ".join(str(cell).split()))
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
