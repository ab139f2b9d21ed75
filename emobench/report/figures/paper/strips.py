"""Panels with a line for each method: small dots, and a mean with its interval."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from emobench.report.figures.paper.sheet import (
    EDGE,
    LINE,
    SMALL,
    TEXT,
    Box,
    n_lines,
    panel_width,
    sheet,
    width_of,
    wrapped,
)
from emobench.report.figures.style import GREY, SKY
from emobench.report.results.entries import RANKED, Section
from emobench.report.results.marks import Marks

_SPACING, _SWARM, _BOLD = 0.09, 0.055, 1.15
_HEADING: dict[str, Any] = {
    "size": SMALL,
    "style": "italic",
    "bbox": {"color": "white", "pad": 0.5, "lw": 0},
}
_GOLDEN = (5**0.5 - 1) / 2


@dataclass(frozen=True)
class Strip:
    """One method's line."""

    name: str
    section: Section
    mean: float | None
    interval: Sequence[float] | None = None
    dots: Sequence[float] = ()
    beside: str = ""  # stands at the right, or in the place of a mean that is missing


@dataclass(frozen=True)
class Strips:
    """One panel. Those with the same `quantity` share their scale."""

    title: str
    quantity: str
    strips: Sequence[Strip]
    dashed: float | None = None
    dotted: float | None = None
    whole_numbers: bool = False

    @property
    def values(self) -> list[float]:
        """All that the axis has to reach."""
        found = [self.dashed, self.dotted]
        for own in self.strips:
            found += [own.mean, *(own.interval or ()), *own.dots]
        return [own for own in found if own is not None]


@dataclass(frozen=True)
class _Laid:
    """A panel's wrapped texts, each with its distance from the top of the axes."""

    title: str
    quantity: str
    headings: list[tuple[str, float]]
    names: list[tuple[str, float]]
    tall: float

    @classmethod
    def of(cls, panel: Strips, width: float) -> "_Laid":
        room, down, headings, names = width - 2 * EDGE, 0.0, [], []
        is_plain = {own.section.title for own in panel.strips} == {RANKED}
        for section, strips in groupby(panel.strips, lambda own: own.section.title):
            if not is_plain:
                headings.append((text := wrapped(section, room, SMALL), down + 0.02))
                down += LINE * n_lines(text)
            for strip in strips:
                name = wrapped(strip.name, 0.38 * width)
                tall = LINE * n_lines(name) + _SPACING
                names.append((name, down + tall / 2))
                down += tall
        title = wrapped(panel.title, room / _BOLD)
        return cls(title, wrapped(panel.quantity, 0.55 * width), headings, names, down)

    @property
    def top(self) -> float:
        return LINE * n_lines(self.title) + 0.02

    @property
    def height(self) -> float:
        return self.top + self.tall + LINE * n_lines(self.quantity) + 0.26


def draw_strips(panels: Sequence[Strips], width: float, marks: Marks) -> Figure:
    """Draw the panels. Runs that are not ranked get a hollow mean."""
    laid = [_Laid.of(own, panel_width(width, len(panels))) for own in panels]
    boxes = sheet(width, [own.height for own in laid], marks)
    left = 0.1 + max(width_of(name) for own in laid for name, _ in own.names)
    besides = (s.beside for own in panels for s in own.strips if s.mean is not None)
    right = 0.12 + max((width_of(own, SMALL) for own in besides), default=0)
    for panel, layout, box in zip(panels, laid, boxes, strict=True):
        axes = _framed(box, layout, left, right)
        values = [v for own in panels if own.quantity == panel.quantity for v in own.values] or [0]
        margin = 0.04 * (max(values) - min(values)) or 0.05
        axes.set_xlim(min(values) - margin, max(values) + margin)
        axes.xaxis.set_major_locator(MaxNLocator(5, integer=panel.whole_numbers, steps=[1, 2, 5]))
        for value, dashes in ((panel.dashed, "--"), (panel.dotted, ":")):
            if value is not None:
                axes.axvline(value, color=GREY, ls=dashes, lw=0.8, zorder=1)
        for strip, (_, place) in zip(panel.strips, layout.names, strict=True):
            _draw(axes, strip, place, box.width - left - right)
    return boxes[0].figure


def _framed(box: Box, layout: _Laid, left: float, right: float) -> Axes:
    box.write(layout.title, 0, weight="bold")
    axes = box.axes(left, layout.top, right, layout.tall)
    for text, down in layout.headings:
        box.write(text, layout.top + down, **_HEADING)
    axes.set_yticks([place for _, place in layout.names], [name for name, _ in layout.names])
    axes.set_ylim(layout.tall, 0)
    axes.set_xlabel(layout.quantity, size=TEXT, labelpad=2)
    axes.tick_params(axis="y", length=0)
    axes.spines["left"].set_visible(False)
    return axes


def _draw(axes: Axes, strip: Strip, place: float, room: float) -> None:
    along = axes.get_yaxis_transform()
    if strip.mean is None:
        text = wrapped(strip.beside, room, SMALL)
        axes.text(0.02, place, text, transform=along, va="center", **_HEADING)
        return
    # Equal scores get distant offsets, so that none hides another.
    offsets = _SWARM * (2 * ((np.arange(len(strip.dots)) * _GOLDEN + 0.5) % 1) - 1)
    axes.plot(sorted(strip.dots), place + offsets, "o", color=SKY, ms=2.6, mew=0, zorder=2)
    if strip.interval:
        axes.plot(strip.interval, [place] * 2, color="black", lw=1.2, zorder=3)
    fill = "black" if strip.section.is_ranked else "white"
    axes.plot(strip.mean, place, "D", color="black", mfc=fill, ms=4, zorder=4)
    axes.text(1.02, place, strip.beside, transform=along, va="center", size=SMALL)
