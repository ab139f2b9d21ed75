"""The leak gap as a picture."""

import textwrap
from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from emobench.records.audits import AuditedRun
from emobench.records.runs import dataset_name
from emobench.report.figures.style import BLUE, GREY, RED, new_figure
from emobench.report.tables.gaps import Gap
from emobench.report.text.wording import interval_text, score_text


def gap_figure(shown: Sequence[Gap]) -> Figure:
    """Draw each arm's score with its interval. Shape and fill repeat what the colours say.

    Errors have the units of their ratings, so each audit of those has a scale of its own.
    """
    headings = [_heading(gap) for gap in shown]
    heights = [len(gap.arms) + 0.8 * len(h) + 0.9 for gap, h in zip(shown, headings, strict=True)]
    figure, axes = new_figure(7.4, 0.75 + 0.215 * sum(heights))
    top = 0.0
    for gap, (title, *details), height in zip(shown, headings, heights, strict=True):
        for line, text in enumerate([title, *details]):
            look: dict[str, Any] = {"color": GREY, "size": 7.5} if line else {"weight": "bold"}
            _beside(axes, text, top + 0.8 * line, -160, **look)
        first, end = top + 0.8 * len(details) + 1.1, _end_of_scale(gap)
        for place, (key, name, arm) in enumerate(gap.arms):
            _beside(axes, name, first + place, -152)
            _draw_arm(axes, first + place, key, arm, end)
        chance = gap.arms[0][2].chance.level / end
        span = first - 0.5, first + len(gap.arms) - 0.5
        axes.axhspan(*span, color="#f4f4f2", lw=0)
        axes.vlines([0.2, 0.4, 0.6, 0.8], *span, "white", lw=1)
        axes.vlines(chance, *span, "black", "--", lw=0.8)
        top += height
    axes.set(xlim=(0, 1), ylim=(top - 0.9, -0.6), yticks=[])
    metrics = list(dict.fromkeys(gap.audit.metric for gap in shown))
    titles = " or ".join([metrics[0].heading, *(own.title for own in metrics[1:])])
    space = "\n" if metrics[1:] else " "
    axes.set_xlabel(f"{titles} with its 95% interval;{space}the dashed line is chance")
    if len(ends := set(map(_end_of_scale, shown))) > 1:
        axes.set_xticks([])
    elif (end := ends.pop()) != 1:
        axes.set_xticks(shares := np.linspace(0, 1, 6), [f"{own * end:g}" for own in shares])
    axes.spines["left"].set_visible(False)
    return figure


def _end_of_scale(gap: Gap) -> float:
    """Return the highest possible score, or else a round number beyond all that is drawn."""
    if (most := gap.audit.metric.most) is not None:
        return most
    arms = [arm for *_, arm in gap.arms]
    drawn = [
        own or 0 for arm in arms for own in (arm.chance.level, arm.score, *(arm.interval or ()))
    ]
    return float(MaxNLocator(5).tick_values(0, max(drawn) or 1)[1] * 5)


def _heading(gap: Gap) -> list[str]:
    main, details = dataset_name(gap.audit.label.title, gap.audit.synthetic), gap.audit.label.rest()
    lines = [textwrap.shorten(main, 80), *textwrap.wrap(details, 110, max_lines=2)]
    if not (metric := gap.audit.metric).higher_is_better:
        lines.append(f"{metric.heading}, from 0 to {_end_of_scale(gap):g}; lower is better")
    return lines


def _beside(axes: Axes, text: str, place: float, points: float, **look: Any) -> None:
    """Write `points` to the left of the axes if negative, else to their right."""
    axes.annotate(
        text,
        (points > 0, place),
        (points, 0),
        xycoords=axes.get_yaxis_transform(),
        textcoords="offset points",
        va="center",
        **look,
    )


def _draw_arm(axes: Axes, place: float, key: str, arm: AuditedRun, end: float) -> None:
    colour, marker = (RED, "o") if key.startswith("leaky") else (BLUE, "s")
    colour = GREY if key == "same_question" else colour
    shuffled = key.endswith("shuffled")
    look: dict[str, Any] = {"color": colour, "clip_on": False, "zorder": 3}
    if arm.interval:
        axes.plot(np.divide(arm.interval, end), [place] * 2, lw=1 if shuffled else 2, **look)
    if arm.score is not None:
        axes.plot(
            arm.score / end, place, marker, mfc="white" if shuffled else colour, ms=6.5, **look
        )
    _beside(axes, score_text(arm.score), place, 12, weight="normal" if shuffled else "bold")
    _beside(axes, interval_text(arm.interval), place, 46, color=GREY, size=8)
