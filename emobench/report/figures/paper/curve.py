"""A score against a setting that the runs varied, such as a learning curve."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import cycle
from math import log, nan

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from emobench.datasets.base import natural_key
from emobench.report.figures.paper.sheet import (
    COLUMN_WIDTH,
    EDGE,
    LINE,
    SMALL,
    TEXT,
    Drawn,
    n_lines,
    panel_width,
    sheet,
    width_of,
    with_letters,
    wrapped,
)
from emobench.report.figures.style import BLUE, GREEN, GREY, ORANGE, PINK, RED
from emobench.report.results import captions
from emobench.report.results.baselines import baselines_of
from emobench.report.results.entries import Entry
from emobench.report.results.grid import Grid
from emobench.report.results.marks import Marks

TRAIN_SUBJECTS = "protocol.train_subjects"
_TITLES = {TRAIN_SUBJECTS: "Training subjects", "adapt.k": "Labelled trials per class"}
_COLOURS, _MARKERS = ("black", BLUE, RED, GREEN, PINK, ORANGE), "osD^vPX"
_DASHES = ("-", "--", "-.", ":", (0, (5, 1, 1, 1, 1, 1)))
_LEFT, _RIGHT, _TALL = 0.52, 0.1, 1.6


@dataclass(frozen=True)
class _Axis:
    """Where each value of the setting lies, from 0 to 1."""

    places: Mapping[str, float]
    is_numeric: bool
    is_logarithmic: bool = False

    @classmethod
    def of(cls, values: set[str]) -> "_Axis":
        try:
            numbers = {own: float(own) for own in values - {"null"}}
        except ValueError:
            ordered = sorted(values, key=natural_key)
            return cls({own: at / (len(values) - 1) for at, own in enumerate(ordered)}, False)
        least, most = min(numbers.values()), max(numbers.values())
        is_logarithmic = least > 0 and most / least >= 20
        scaled = {k: log(v) if is_logarithmic else v for k, v in numbers.items()}
        start, span = min(scaled.values()), float(np.ptp(list(scaled.values()))) or 1
        places = {
            own: (scaled[own] - start) / span for own in sorted(scaled, key=scaled.__getitem__)
        }
        if "null" in values:  # it is no number, so it stands apart at the end
            places = {own: 0.75 * place for own, place in places.items()} | {"null": 1.0}
        return cls(places, True, is_logarithmic)


def varied(grid: Grid) -> Grid:
    """Keep the methods that have two values of the setting or more in a column."""
    kept = [
        own
        for own in grid.entries
        if sum(other.method == own.method for other in grid.columns[own.column]) > 1
    ]
    return replace(grid, entries=kept)


def curve_figure(grid: Grid, width: float = COLUMN_WIDTH) -> Drawn:
    """Draw a line for each method. The grid must have been made along a setting."""
    key = str(grid.along)
    marks, axis = Marks(grid.entries), _Axis.of({str(own.value) for own in grid.entries})
    room = panel_width(width, len(grid.columns))
    looks = zip(cycle(_COLOURS), cycle(_MARKERS), cycle(_DASHES))
    styles = {method: next(looks) for method in grid.methods}
    lines = [_lines(entries, axis, marks, room) for entries in grid.columns.values()]
    titles = [wrapped(column.title, (room - 2 * EDGE) / 1.15) for column in grid.columns]
    ticks = ["all" if (key, own) == (TRAIN_SUBJECTS, "null") else own for own in axis.places]
    widest, gap = max(map(width_of, ticks)), min(np.diff(list(axis.places.values())))
    is_turned = widest + 0.03 > 0.85 * gap * (room - _LEFT - _RIGHT)
    below = 0.26 + (widest if is_turned else LINE)
    heights = [
        LINE * n_lines(title) + _TALL + below + sum(LINE * n_lines(n) + 0.02 for n in own) + 0.12
        for title, own in zip(titles, lines, strict=True)
    ]
    boxes = sheet(width, heights, marks)
    for box, title, own, entries in zip(boxes, titles, lines, grid.columns.values(), strict=True):
        box.write(title, 0, weight="bold")
        axes = box.axes(_LEFT, LINE * n_lines(title) + 0.05, _RIGHT, _TALL)
        handles = []
        for number, points in enumerate(own.values()):
            shift = 0.015 * (number - (len(own) - 1) / 2)  # so that no bar hides another
            places = [axis.places[str(point.value)] + shift for point in points]
            handles.append(_draw(axes, points, places, styles[points[0].method], axis, marks))
        guess = baselines_of(entries).get(f"training {entries[0].result.task.baseline}")
        if guess is not None:
            axes.axhline(guess, color=GREY, lw=0.6, zorder=1)
        axes.set_xticks(list(axis.places.values()), ticks, rotation=90 if is_turned else 0)
        axes.set_xlim(-0.08, 1.08)
        name = _TITLES.get(key, key)
        axes.set_xlabel(name + (" (log scale)" if axis.is_logarithmic else ""), size=TEXT)
        axes.set_ylabel(wrapped(captions.metrics_text(entries), _TALL), size=TEXT, labelpad=2)
        corner = (EDGE - _LEFT) / (room - _LEFT - _RIGHT), -below / _TALL
        axes.legend(
            handles,
            list(own),
            loc="upper left",
            bbox_to_anchor=corner,
            fontsize=TEXT,
            handlelength=3.5,
            labelspacing=0.3,
            borderpad=0,
            borderaxespad=0,
        )
    sentences = [
        f"{captions.metrics_text(grid.entries)} against {key}.",
        *captions.setting_sentences(grid, marks),
        captions.interval_sentence(grid, "Bars are"),
        "A thin grey line is a constant guess from the training labels.",
    ]
    if key == "adapt.k":
        sentences.append("The test subject's trials that calibrate are not scored.")
    if not all(own.section.is_ranked for own in grid.entries):
        sentences.append("Hollow points are not ranked.")
    return Drawn(boxes[0].figure, " ".join(sentences))


def _lines(
    entries: Sequence[Entry], axis: _Axis, marks: Marks, room: float
) -> dict[str, list[Entry]]:
    """Return each method's points from left to right, under its name in the legend."""
    lines = {}
    for method in dict.fromkeys(own.method for own in entries):
        points = [own for own in entries if own.method == method]
        points.sort(key=lambda own: axis.places[str(own.value)])
        lines[wrapped(with_letters(method, _common(points, marks)), room - 0.6)] = points
    return lines


def _common(points: Sequence[Entry], marks: Marks) -> list[str]:
    letters = [marks.of(own) for own in points]
    return [key for key in letters[0] if all(key in own for own in letters)]


def _draw(
    axes: Axes,
    points: Sequence[Entry],
    places: Sequence[float],
    style: tuple[str, str, object],
    axis: _Axis,
    marks: Marks,
) -> Line2D:
    (colour, marker, dashes), common = style, _common(points, marks)
    scores = [nan if own.result.score is None else own.result.score for own in points]
    [line] = axes.plot(
        places,
        scores,
        color=colour,
        marker=marker,
        ms=4,
        lw=1,
        ls=dashes if axis.is_numeric else "",
    )
    for point, place, score in zip(points, places, scores, strict=True):
        if interval := point.result.interval:
            axes.vlines(place, interval[0], interval[1], color=colour, lw=0.7)
        if not point.section.is_ranked:
            axes.plot(place, score, marker=marker, color=colour, mfc="white", ms=4)
        if letters := [key for key in marks.of(point) if key not in common]:
            text = ",".join(letters)
            axes.annotate(text, (place, score), (3, 3), textcoords="offset points", size=SMALL)
    return line
