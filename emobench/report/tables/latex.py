"""A table as LaTeX floats that need only booktabs, in one column or in two."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import floor, inf

from emobench.records.cells import Score
from emobench.report.tables.cells import Cell, Marked, Row
from emobench.report.tables.latex_layout import (
    COLUMN,
    NARROW,
    WIDE,
    Page,
    Panel,
    height_of,
    panels,
    spanned,
    total,
)
from emobench.report.tables.latex_text import escaped, lines_of, lines_of_prose

_LONGEST_CAPTION = 2000  # characters; a longer one goes under the table
_FLOATS_AT_ONCE = 8  # LaTeX can hold back only so many
_BREAKABLE = 24  # a word of running text that is wider may be broken


@dataclass(frozen=True)
class Captions:
    """The words around a table."""

    title: str
    caption: str
    notes: Sequence[tuple[str, str]]  # each with its letter
    label: str


def as_latex(whole: Panel, n_keys: int, words: Captions) -> str:
    """Write one float if that will do. Any further one repeats the first `n_keys` columns."""
    narrow, wide = (_floats(panels(whole, n_keys, page), words, page) for page in (NARROW, WIDE))
    lines = _joined(narrow)
    if len(wide) < len(narrow):
        lines = [
            "% The table is here twice: for a wide page, and in more parts for a narrow one.",
            *(r"\ifdim\textwidth>51em", *_joined(wide), r"\else", *lines, r"\fi"),
        ]
    return "\n".join([r"% Needs \usepackage{booktabs}", *lines, ""])


def _joined(floats: Sequence[list[str]]) -> list[str]:
    lines = []
    for number, own in enumerate(floats):
        if number and number % _FLOATS_AT_ONCE == 0:
            lines.append(r"\clearpage")
        lines += own
    return lines


def _floats(parts: Sequence[Panel], words: Captions, page: Page) -> list[list[str]]:
    above, below = words.caption, ""
    if len(above) > _LONGEST_CAPTION:
        above, below = below, above
    notes = [rf"$^{{\mathrm{{{key}}}}}${escaped(text, _BREAKABLE)}." for key, text in words.notes]
    notes = list(filter(None, [escaped(below, _BREAKABLE), *notes]))
    heading = 2 + 1.3 * lines_of(words.title, 0.8 * page.width)
    closing = lines_of_prose(" ".join([below, *(text for _, text in words.notes)]), page.width)
    tabulars: list[list[str]] = []
    for own in parts:
        opening = 0 if tabulars else lines_of_prose(above, page.width)
        tabulars += _Tabular(own, page).pages(heading, opening, closing if own is parts[-1] else 0)
    # All floats are as wide as the widest, or LaTeX might set them out of order.
    kind = "table" if all(total(own.natural_widths()) <= COLUMN for own in parts) else "table*"
    title, floats = escaped(words.title, _BREAKABLE), []
    for number, tabular in enumerate(tabulars):
        lines = [rf"\begin{{{kind}}}[!tp]"]
        if number:
            lines.append(rf"\addtocounter{{table}}{{-1}}\caption[]{{{title} (continued).}}")
        else:
            rest = above and rf" {{\normalfont\footnotesize {escaped(above, _BREAKABLE)}\endgraf}}"
            lines.append(rf"\caption[{{{title}}}]{{{title}.{rest}}}")
            lines += [rf"\label{{tab:{words.label}}}"] if words.label else []
        lines += [r"\smallskip\footnotesize\setlength{\tabcolsep}{3pt}", *tabular]
        if notes and number == len(tabulars) - 1:
            lines += [r"\par\smallskip\raggedright", *notes]
        floats.append([*lines, rf"\end{{{kind}}}"])
    return floats


@dataclass(frozen=True)
class _Tabular:
    panel: Panel
    page: Page

    @cached_property
    def shares(self) -> list[float] | None:
        return self.panel.shares(self.page)

    @cached_property
    def rooms(self) -> list[float]:
        """The columns' widths."""
        return [own * self.page.width for own in self.shares or [inf] * len(self.panel.columns)]

    def pages(self, heading: float, opening: float, closing: float) -> Iterator[list[str]]:
        """Divide the rows. So many lines stand above each part, the first, and under the last."""
        rows, head, width = self.panel.rows, self._head(), self.page.width
        heading += height_of(Row(self.panel.columns), self.rooms)
        heading += max(lines_of(t, spanned(self.rooms, own)) for t, own in self.panel.group_spans())
        body: list[str] = []
        used, section = heading + opening, None
        for row, beneath in zip(rows, self.panel.beneath or [""] * len(rows), strict=True):
            height = height_of(row, self.rooms) + (closing if row is rows[-1] else 0.0)
            height += lines_of_prose(beneath, width - 2) + 0.3 if beneath else 0
            title = 0.6 + lines_of_prose(row.section, width)
            if body and used + height + (0 if row.section == section else title) > self.page.lines:
                yield [*head, *body, *_FOOT]
                body, used, section = [], heading, None
            if row.section != section:
                section, used = row.section, used + title
                body += [r"\midrule", *self._across(row.section, r"\itshape ")]
            comment = row.command and f" % {ascii(' '.join(row.command.split()))[1:-1]}"
            body.append(self._line(row.placed()) + comment)
            if beneath:
                body += [*self._across(beneath, r"\leftskip=1em "), r"\addlinespace[2pt]"]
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
    if room < inf:  # rather break before an interval than within it
        bounds = bounds.replace(", ", r",\penalty200\ ")
    if not isinstance(cell, Marked):
        return f"{number} {bounds}".strip()
    number = rf"\textbf{{{number}}}" if cell.is_best else number
    return f"{number} {bounds}".strip() + (cell.letters and rf"$^{{\mathrm{{{cell.letters}}}}}$")
