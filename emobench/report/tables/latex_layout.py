"""How a table is divided and wrapped, so that it fits a page with no help from a package."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from emobench.records.cells import Reason, Score
from emobench.report.tables.cells import Cell, Marked, Row
from emobench.report.tables.latex_text import lines_of, width_of


@dataclass(frozen=True)
class Page:
    """The room for a table at \\footnotesize."""

    width: float  # in digits
    lines: float


NARROW, WIDE = Page(76, 55), Page(119, 66)  # of `article`, and of both columns of IEEEtran
COLUMN = 61  # the width of one of the latter
_GAP, _BOLD, _SCORE = 1.5, 1.16, 26
_LONGEST_WORD, _PROSE = 13, 40  # a longer word may be broken; a wider column holds sentences


@dataclass(frozen=True)
class Panel:
    """Columns that fit side by side."""

    columns: Sequence[str]
    groups: Sequence[str]
    rows: Sequence[Row]
    beneath: Sequence[str] = ()  # for each row, the text of a column that found no room beside it

    def group_spans(self) -> list[tuple[str, range]]:
        """Return each heading with the places of the columns under it."""
        found = groupby(range(len(self.columns)), lambda at: self.groups[at] or at)
        places = (list(own) for _, own in found)
        return [(self.groups[own[0]], range(own[0], own[-1] + 1)) for own in places]

    def natural_widths(self) -> list[float]:
        """Return the columns' widths without any wrapping."""
        widths = [width_of(own) for own in self.columns]
        spans = [(width_of(text), places) for text, places in self.group_spans()]
        spans += [(_width(cell), places) for row in self.rows for cell, places in row.placed()]
        for width, places in sorted(spans, key=lambda own: len(own[1])):
            lacking = max(width - spanned(widths, places), 0)
            for at in places:
                widths[at] += lacking / len(places)
        return widths

    def least_widths(self) -> list[float]:
        """Return their widths with as much wrapping as can still be read."""
        widths = []
        for at, natural in enumerate(self.natural_widths()):
            cells = [row.cells[at] for row in self.rows if not isinstance(row.cells[at], Reason)]
            words = [_longest_word(own) for own in (self.columns[at], self.groups[at], *cells)]
            prose = max(map(_width, cells), default=0) / 5
            widths.append(min(natural, max(*words, min(prose, 18), 6)))
        return widths

    def shares(self, page: Page) -> list[float] | None:
        """Return each column's share of the line, or None if nothing has to be wrapped."""
        natural, widths = self.natural_widths(), self.least_widths()
        if total(natural) <= page.width:
            return None
        # Scores get two lines at most, then one on a wide page, then one; text gets the rest.
        columns = zip(*(row.cells for row in self.rows), strict=True)
        on_two = [max(map(_second_line, cells)) for cells in columns]
        on_wide = [min(own, _SCORE) * page.width / WIDE.width for own in natural]
        for wanted in (on_two, on_wide, [min(own, _SCORE) for own in natural], natural):
            wishes = [max(goal - own, 0) for goal, own in zip(wanted, widths, strict=True)]
            granted = min(max(page.width - total(widths), 0) / (sum(wishes) or 1), 1)
            widths = [own + granted * wish for own, wish in zip(widths, wishes, strict=True)]
        return [own / page.width for own in widths]

    def of_columns(self, places: Sequence[int]) -> "Panel":
        """Keep these columns."""
        return replace(
            self,
            columns=[self.columns[at] for at in places],
            groups=[self.groups[at] for at in places],
            rows=[replace(row, cells=[row.cells[at] for at in places]) for row in self.rows],
        )


def panels(whole: Panel, n_keys: int, page: Page) -> list[Panel]:
    """Divide a table that is too wide. Every panel repeats the first `n_keys` columns."""
    if total(whole.natural_widths()) <= page.width:
        return [whole]
    last = [row.cells[-1] for row in whole.rows]
    is_prose = {type(own) for own in last} == {str} and max(map(_width, last)) > _PROSE
    if is_prose and len(whole.columns) > n_keys + 2:
        whole = replace(
            whole.of_columns(range(len(whole.columns) - 1)), beneath=list(map(str, last))
        )
    least, keys = whole.least_widths(), list(range(n_keys))
    found = [keys.copy()]
    for _, places in whole.group_spans():
        if places[0] < n_keys:
            continue
        if (
            len(found[-1]) > n_keys
            and total([least[at] for at in (*found[-1], *places)]) > page.width
        ):
            found.append(keys.copy())
        for at in places:  # a group is divided only if it fits on no page
            if len(found[-1]) > n_keys and total([least[n] for n in (*found[-1], at)]) > page.width:
                found.append(keys.copy())
            found[-1].append(at)
    *first, final = map(whole.of_columns, found)
    return [_filled(own, n_keys) for own in (*(replace(own, beneath=()) for own in first), final)]


def _filled(panel: Panel, n_keys: int) -> Panel:
    rows = [row for row in panel.rows if any(cell != "" for cell in row.cells[n_keys:])]
    return panel if panel.beneath or not rows else replace(panel, rows=rows)


def total(widths: Sequence[float]) -> float:
    """Return the width of columns side by side."""
    return sum(widths) + _GAP * (len(widths) - 1)


def spanned(widths: Sequence[float], places: range) -> float:
    """Return the width of some neighbouring columns."""
    return total([widths[at] for at in places])


def height_of(row: Row, rooms: Sequence[float]) -> int:
    """Estimate a row's number of lines."""
    return max(_lines(cell, spanned(rooms, places)) for cell, places in row.placed())


def _lines(cell: Cell, room: float) -> int:
    if not isinstance(cell, Score):
        return lines_of(cell, room)
    if _width(cell) <= room:
        return 1
    return 2 if _second_line(cell) <= room + 1e-6 else 3


def _second_line(cell: Cell) -> float:
    return sum(_words(cell)[1:]) + width_of(" ") if isinstance(cell, Score) else 0


def _width(cell: Cell) -> float:
    return sum(_words(cell)) + width_of(" ") * (len(_words(cell)) - 1)


def _longest_word(cell: Cell) -> float:
    longest = max(_words(cell), default=0)
    return longest if isinstance(cell, Score) else min(longest, _LONGEST_WORD)


def _words(cell: Cell) -> list[float]:
    """Return the widths of the parts between which a line may break."""
    if not isinstance(cell, Score):
        return [width_of(word) for word in cell.split()]
    words = [cell.number, *cell.bounds.replace("± ", "±~").split()]
    widths = [width_of(word.replace("-", "+").replace("~", " ")) for word in words]
    if isinstance(cell, Marked):
        widths[0] *= _BOLD if cell.is_best else 1
        widths[-1] += 0.9 * width_of(cell.letters)
    return widths
