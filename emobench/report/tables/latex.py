"""A table as LaTeX floats that need only booktabs, in one column or in two."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import floor, inf

from emobench.records.cells import Score
from emobench.report.tables.cells import Cell, Marked, Row
from emobench.report.tables.latex_layout import COLUMN, PAGE, Panel, height_of, spanned, total
from emobench.report.tables.latex_text import escaped, lines_of

_LINES_OF_A_PAGE = 42
_LONGEST_CAPTION = 1200  # characters; a longer one goes under the table
_FLOATS_AT_ONCE = 8  # LaTeX can hold back only so many
_BREAKABLE = 24  # a word of running text that is wider may be broken


@dataclass(frozen=True)
class Captions:
    """The words around a table."""

    title: str
    caption: str
    notes: Sequence[tuple[str, str]]  # each with its letter
    label: str


def as_latex(parts: Sequence[Panel], words: Captions) -> str:
    """Write a float for each panel, and several for one that is longer than a page."""
    is_long = len(words.caption) > _LONGEST_CAPTION
    notes = [rf"$^{{\mathrm{{{key}}}}}${escaped(text, _BREAKABLE)}." for key, text in words.notes]
    notes = [escaped(words.caption, _BREAKABLE)] * is_long + notes
    title = escaped(words.title, _BREAKABLE)
    explained = "" if is_long else escaped(words.caption, _BREAKABLE)
    # All floats are as wide as the widest, or LaTeX might set them out of order.
    narrow = all(total(own.natural_widths()) <= COLUMN for own in parts)
    kind = "table" if narrow else "table*"
    around = " ".join([words.title, words.caption, *(text for _, text in words.notes)])
    lines_left = max(_LINES_OF_A_PAGE - 1.3 * lines_of(around, 0.8 * PAGE), 8)
    pages = [page for own in parts for page in _Tabular(own).pages(lines_left)]
    lines = [r"% Needs \usepackage{booktabs}"]
    for number, page in enumerate(pages):
        if number and number % _FLOATS_AT_ONCE == 0:
            lines.append(r"\clearpage")
        lines.append(rf"\begin{{{kind}}}[tp]")
        if number:
            lines.append(rf"\addtocounter{{table}}{{-1}}\caption[]{{{title} (continued).}}")
        else:
            rest = explained and rf" \textnormal{{{explained}}}"
            lines.append(rf"\caption[{{{title}}}]{{{title}.{rest}}}")
            lines += [rf"\label{{tab:{words.label}}}"] if words.label else []
        lines += [r"\smallskip\footnotesize\setlength{\tabcolsep}{3pt}", *page]
        if notes and number == len(pages) - 1:
            lines += [r"\par\smallskip\raggedright", *notes]
        lines.append(rf"\end{{{kind}}}")
    return "\n".join([*lines, ""])


@dataclass(frozen=True)
class _Tabular:
    panel: Panel

    @cached_property
    def shares(self) -> list[float] | None:
        return self.panel.shares()

    @cached_property
    def rooms(self) -> list[float]:
        """The columns' widths on the narrowest page."""
        return [own * PAGE for own in self.shares or [inf] * len(self.panel.columns)]

    def pages(self, lines_left: float) -> Iterator[list[str]]:
        rows, head = self.panel.rows, self._head()
        lines_left -= 2 * height_of(Row(self.panel.columns), self.rooms)
        body: list[str] = []
        used, section = 0.0, None
        for row, beneath in zip(rows, self.panel.beneath or [""] * len(rows), strict=True):
            height = height_of(row, self.rooms) + (lines_of(beneath, PAGE) + 0.3 if beneath else 0)
            heading = 0.6 + lines_of(row.section, PAGE)
            if body and used + height + heading > lines_left:
                yield [*head, *body, *_FOOT]
                body, used, section = [], 0.0, None
            if row.section != section:
                section, used = row.section, used + heading
                body += [r"\midrule", *self._across(row.section, r"\itshape ")]
            comment = row.command and f" % {ascii(' '.join(row.command.split()))[1:-1]}"
            body.append(self._line(row.placed()) + comment)
            body += (
                [*self._across(beneath, r"\leftskip=1em "), r"\addlinespace[2pt]"]
                if beneath
                else []
            )
            used += height
        yield [*head, *body, *_FOOT]

    def _head(self) -> list[str]:
        places = [range(at, at + 1) for at in range(len(self.panel.columns))]
        shape = "".join(map(self._shape, places))
        lines = [rf"\begin{{tabular*}}{{\linewidth}}{{@{{\extracolsep{{\fill}}}}{shape}@{{}}}}"]
        lines.append(r"\toprule")
        if any(self.panel.groups):
            spans = self.panel.group_spans()
            rules = (rf"\cmidrule{{{own[0] + 1}-{own[-1] + 1}}}" for text, own in spans if text)
            lines += [self._line(spans), "".join(rules)]
        return [*lines, self._line(list(zip(self.panel.columns, places, strict=True)))]

    def _shape(self, places: range) -> str:
        if self.shares is None:
            return "l"
        share = floor(1000 * sum(self.shares[at] for at in places)) / 1000
        return rf"p{{{share}\linewidth}}"

    def _line(self, cells: Sequence[tuple[Cell, range]]) -> str:
        texts = []
        for cell, places in cells:
            text = _cell(cell, spanned(self.rooms, places) - total([0] * len(places)))
            text = rf"\raggedright {text}" if self.shares and text else text
            if len(places) > 1:
                left = "@{}" if places.start == 0 else ""
                right = "@{}" if places.stop == len(self.rooms) else ""
                shape = left + self._shape(places) + right
                text = rf"\multicolumn{{{len(places)}}}{{{shape}}}{{{text}}}"
            texts.append(text)
        return " & ".join(texts) + (r" \tabularnewline" if self.shares else r" \\")

    def _across(self, text: str, look: str) -> list[str]:
        """Set text over the whole line, in a box without width, so that it widens no column."""
        box = rf"\parbox[t]{{\linewidth}}{{\raggedright{look}{escaped(text, _BREAKABLE)}\strut}}"
        line = rf"\multicolumn{{{len(self.rooms)}}}{{@{{}}l@{{}}}}{{\rlap{{{box}}}}} \\"
        return [line] if text else []


_FOOT = (r"\bottomrule", r"\end{tabular*}")


def _cell(cell: Cell, room: float) -> str:
    if not isinstance(cell, Score):
        return escaped(cell, room)
    number, bounds = (
        re.sub("[-+]", r"$\g<0>$", escaped(own)).replace(r"$\pm$ ", r"$\pm$~")
        for own in (cell.number, cell.bounds)
    )
    if not isinstance(cell, Marked):
        return f"{number} {bounds}".strip()
    number = rf"\textbf{{{number}}}" if cell.is_best else number
    return f"{number} {bounds}".strip() + (cell.letters and rf"$^{{\mathrm{{{cell.letters}}}}}$")
