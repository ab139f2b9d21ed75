"""How a table is divided and wrapped, so that it fits a page with no help from a package."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from emobench.records.cells import Reason, Score
from emobench.report.tables.cells import Cell, Marked, Row
from emobench.report.tables.latex_text import lines_of, width_of

# In digits at \footnotesize: a column and the page of IEEEtran, and the narrowest `article`.
COLUMN, WIDE_PAGE, PAGE = 61, 126, 76
_GAP, _BOLD = 1.5, 1.16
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

    def shares(self) -> list[float] | None:
        """Return each column's share of the line, or None if nothing has to be wrapped."""
        natural, least = self.natural_widths(), self.least_widths()
        if total(natural) <= PAGE:
            return None
        shares, spare = [own / PAGE for own in least], max(1 - total(least) / PAGE, 0)
        # First let the narrow columns stand on one line of a wide page, then widen all.
        for at in sorted(range(len(shares)), key=natural.__getitem__):
            given = min(max(natural[at] / WIDE_PAGE - shares[at], 0), spare)
            shares[at], spare = shares[at] + given, spare - given
        wishes = [max(own / PAGE - share, 0) for own, share in zip(natural, shares, strict=True)]
        return [own + spare * wish / sum(wishes) for own, wish in zip(shares, wishes, strict=True)]

    def of_columns(self, places: Sequence[int]) -> "Panel":
        """Keep these columns."""
        return replace(
            self,
            columns=[self.columns[at] for at in places],
            groups=[self.groups[at] for at in places],
            rows=[replace(row, cells=[row.cells[at] for at in places]) for row in self.rows],
        )


def panels(whole: Panel, n_keys: int) -> list[Panel]:
    """Divide a table that is too wide. Every panel repeats the first `n_keys` columns."""
    if total(whole.least_widths()) <= PAGE:
        return [whole]
    last = [row.cells[-1] for row in whole.rows]
    if {type(own) for own in last} == {str} and max(map(_width, last)) > _PROSE:
        whole = replace(
            whole.of_columns(range(len(whole.columns) - 1)), beneath=list(map(str, last))
        )
    least, keys = whole.least_widths(), list(range(n_keys))
    found = [keys.copy()]
    for _, places in whole.group_spans():
        if places[0] < n_keys:
            continue
        if len(found[-1]) > n_keys and total([least[at] for at in (*found[-1], *places)]) > PAGE:
            found.append(keys.copy())
        for at in places:  # a group is divided only if it fits on no page
            if len(found[-1]) > n_keys and total([least[n] for n in (*found[-1], at)]) > PAGE:
                found.append(keys.copy())
            found[-1].append(at)
    parts = list(map(whole.of_columns, found))
    return [*(replace(own, beneath=()) for own in parts[:-1]), parts[-1]]


def total(widths: Sequence[float]) -> float:
    """Return the width of columns side by side."""
    return sum(widths) + _GAP * (len(widths) - 1)


def spanned(widths: Sequence[float], places: range) -> float:
    """Return the width of some neighbouring columns."""
    return total([widths[at] for at in places])


def height_of(row: Row, rooms: Sequence[float]) -> int:
    """Estimate a row's number of lines."""
    return max(
        lines_of(str(cell), spanned(rooms, places) / (_BOLD if isinstance(cell, Marked) else 1))
        for cell, places in row.placed()
    )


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
