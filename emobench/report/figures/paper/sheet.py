"""Panels on a sheet of exactly the width that was asked for. All lengths are in inches."""

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import text_to_path

from emobench.report.results.marks import Marks

COLUMN_WIDTH = 3.48  # of IEEEtran
TEXT, SMALL = 7.5, 6.5  # points
LINE, EDGE = 0.125, 0.03
_LEAST_PANEL = 3.2


@dataclass(frozen=True)
class Drawn:
    """A figure, and the words that belong under it."""

    figure: Figure
    caption: str


@dataclass(frozen=True)
class Box:
    """A panel's place, measured from the top left corner."""

    figure: Figure
    left: float
    top: float
    width: float

    def write(self, text: str, down: float, **look: Any) -> None:
        """Write from the panel's left edge."""
        width, height = self.figure.get_size_inches()
        place = (self.left + EDGE) / width, 1 - (self.top + down) / height
        self.figure.text(*place, text, **{"va": "top", "size": TEXT, **look})

    def axes(self, left: float, top: float, right: float, tall: float) -> Axes:
        """Add axes that keep these distances from the panel's edges."""
        width, height = self.figure.get_size_inches()
        corner = (self.left + left) / width, 1 - (self.top + top + tall) / height
        axes = self.figure.add_axes((*corner, (self.width - left - right) / width, tall / height))
        axes.tick_params(labelsize=TEXT, length=2.5, pad=2)
        return axes


def panel_width(width: float, n_panels: int) -> float:
    """Return the width of a panel. A wide sheet has several side by side."""
    return width / _abreast(width, n_panels)


def sheet(width: float, heights: Sequence[float], marks: Marks) -> list[Box]:
    """Make a figure with a box for each panel, and the meaning of the marks at its foot."""
    abreast = _abreast(width, len(heights))
    rows = [max(heights[at : at + abreast]) for at in range(0, len(heights), abreast)]
    notes = " ".join(f"({key})\N{NO-BREAK SPACE}{text}." for key, text in marks.notes())
    foot = wrapped(notes, width - 2 * EDGE, SMALL)
    figure = Figure(figsize=(width, sum(rows) + LINE * n_lines(foot) + 2 * EDGE))
    Box(figure, 0, EDGE + sum(rows), width).write(foot, 0, size=SMALL)
    own_width = width / abreast
    return [
        Box(figure, at % abreast * own_width, EDGE + sum(rows[: at // abreast]), own_width)
        for at in range(len(heights))
    ]


def wrapped(text: str, room: float, size: float = TEXT) -> str:
    """Break text into lines that fit."""
    count = max(min(len(text), int(room * 160 / size)), 1)
    while count > 1 and (width := width_of(textwrap.fill(text, count), size)) > room:
        count = max(min(int(count * (room / width) ** 0.5), count - 1), 1)
    return textwrap.fill(text, count)


def width_of(text: str, size: float = TEXT) -> float:
    """Measure the longest line."""
    font = FontProperties(size=size)
    lines = text.splitlines() or [""]
    return (
        max(text_to_path.get_text_width_height_descent(own, font, False)[0] for own in lines) / 72
    )


def n_lines(text: str) -> int:
    """Count the lines, of which an empty text has none."""
    return len(text.splitlines())


def with_letters(name: str, letters: Sequence[str]) -> str:
    """Put marks behind a name."""
    return f"{name} ({','.join(letters)})" if letters else name


def _abreast(width: float, n_panels: int) -> int:
    return max(min(int(width // _LEAST_PANEL), n_panels), 1)
