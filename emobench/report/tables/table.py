"""A table that the page shows, and that is also written as CSV, Markdown and LaTeX."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path
from typing import Any

import pandas as pd

from emobench._utils.files import write_text
from emobench.records.cells import Reason, Score
from emobench.storage.results import write_csv

_LATEX = {character: f"\\{character}" for character in "&%$#_{}"} | {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "[": "{[}",  # these two would be read as arguments of the line break before them
    "*": "{*}",
}


@dataclass(frozen=True)
class Row:
    """Cells, and what the page needs to group, filter and link them."""

    cells: Sequence[Score | str]
    section: str = ""
    command: str = ""
    run_id: str | None = None
    experiments: Sequence[str] = ()
    dataset: str = ""

    def spans(self) -> list[tuple[Score | str, int]]:
        """Return each cell with its width, as neighbours with one reason share a cell."""
        groups = groupby(enumerate(self.cells), lambda c: c[1] if type(c[1]) is Reason else c[0])
        return [(cells[0][1], len(cells)) for _, group in groups for cells in [list(group)]]


@dataclass(frozen=True)
class Table:
    """Rows under a title. `name_column` holds the runs' names."""

    title: str
    caption: str
    columns: Sequence[str]
    rows: Sequence[Row]
    name_column: int = 0

    def save(self, stem: Path) -> list[Path]:
        """Write the three formats."""
        paths = [stem.with_name(f"{stem.name}.{suffix}") for suffix in ("csv", "md", "tex")]
        write_csv(paths[0], self.frame())
        write_text(paths[1], self.markdown())
        write_text(paths[2], self.latex())
        return paths

    def frame(self) -> pd.DataFrame:
        """Return the rows with unrounded numbers, and each interval in two columns of its own."""
        columns: list[tuple[str, list[Any]]] = [("Table", [self.title] * len(self.rows))]
        for place, name in enumerate(self.columns):
            cells = [row.cells[place] for row in self.rows]
            columns.append((name, [c.value if isinstance(c, Score) else str(c) for c in cells]))
            intervals = [getattr(cell, "interval", None) for cell in cells]
            for end, word in enumerate(("low", "high") if any(intervals) else ()):
                columns.append((f"{name} {word}", [own[end] if own else "" for own in intervals]))
        for name in ("section", "command", "run_id"):
            if any(values := [getattr(row, name) or "" for row in self.rows]):
                columns.append((name.replace("_", " ").capitalize(), values))
        return pd.DataFrame(dict(columns), dtype=object)

    def markdown(self) -> str:
        """Return a table in GitHub's Markdown."""
        extra = ["Command"] if any(row.command for row in self.rows) else []

        def line(cells: Sequence[object]) -> str:
            return f"| {' | '.join(map(_markdown, cells))} |"

        lines = [f"**{_markdown(self.title)}.** {_markdown(self.caption)}", ""]
        lines += [line([*self.columns, *extra]), "|" + "---|" * (len(self.columns) + len(extra))]
        for section, rows in self.sections():
            if section:
                lines.append(f"| *{_markdown(section)}* |")
            lines += [line([*row.cells, *[row.command] * len(extra)]) for row in rows]
        return "\n".join(lines) + "\n"

    def latex(self) -> str:
        """Return a table for the packages booktabs and xltabular."""
        widths = [
            max(len(str(cell)) for cell in cells)
            for cells in zip(self.columns, *(row.cells for row in self.rows), strict=True)
        ]
        wraps = [width > 24 or place == self.name_column for place, width in enumerate(widths)]
        shape = "".join(r">{\raggedright\arraybackslash}X" if own else "l" for own in wraps)
        lines = [
            r"% Needs \usepackage{booktabs,xltabular}",
            r"{\footnotesize\setlength{\tabcolsep}{3pt}\setlength{\LTcapwidth}{\linewidth}",
            rf"\begin{{xltabular}}{{\linewidth}}{{{shape}}}",
            rf"\caption{{{_latex(self.title)}. {_latex(self.caption)}}} \\",
            r"\toprule",
            " & ".join(map(_latex, self.columns)) + r" \\",
        ]
        for section, rows in self.sections():
            lines.append(r"\midrule")
            heading = rf"\multicolumn{{{len(widths)}}}{{l}}{{\emph{{{_latex(section)}}}}} \\"
            if section:
                lines.append(heading)
            for row in rows:
                cells = (_latex_cell(cell, width, len(widths)) for cell, width in row.spans())
                comment = row.command and f" % {_one_line(row.command)}"
                lines.append(" & ".join(cells) + rf" \\{comment}")
        return "\n".join([*lines, r"\bottomrule", r"\end{xltabular}}", ""])

    def sections(self) -> list[tuple[str, list[Row]]]:
        """Return the rows under their headings."""
        return [(name, list(rows)) for name, rows in groupby(self.rows, lambda row: row.section)]


def _one_line(text: object) -> str:
    return " ".join(str(text).split())


def _markdown(cell: object) -> str:
    if isinstance(cell, Score):
        return str(cell)
    text = re.sub(r"([\\`*_\[\]|~$])", r"\\\1", _one_line(cell))
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def _latex(cell: object) -> str:
    return "".join(_LATEX.get(character, character) for character in _one_line(cell))


def _latex_cell(cell: object, width: int, n_columns: int) -> str:
    if width == 1:
        return _latex(cell)
    share = 0.9 * width / n_columns
    return rf"\multicolumn{{{width}}}{{p{{{share:.2f}\linewidth}}}}{{{_latex(cell)}}}"
