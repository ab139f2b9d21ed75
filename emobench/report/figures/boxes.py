"""Box plots by class, as the selector `box_plot` stores them."""

from collections.abc import Sequence

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from emobench.records.folds import Boxes
from emobench.records.runs import RunRecord
from emobench.report.figures.style import GREY, SERIES


def draw_boxes(axes: Axes, boxes: Boxes, n_classes: int) -> None:
    """Draw a box for each column and class."""
    width = 0.8 / n_classes
    for place, by_class in enumerate(boxes.values()):
        for label, box in by_class.items():
            axes.bxp(
                [dict(zip(("whislo", "q1", "med", "q3", "whishi"), box, strict=True))],
                positions=[place - 0.4 + width * (int(label) + 0.5)],
                widths=0.85 * width,
                showfliers=False,
                manage_ticks=False,
                patch_artist=True,
                boxprops={"facecolor": _colour(int(label))},
                medianprops={"color": "black"},
            )
    axes.set_xticks(range(len(boxes)), list(boxes), rotation=35, ha="right")
    axes.set_ylabel("Scaled value")


def name_classes(figure: Figure, classes: Sequence[str]) -> None:
    """Add the legend of the boxes' colours."""
    handles = [Patch(facecolor=_colour(label)) for label in range(len(classes))]
    figure.legend(handles, classes, loc="outside upper right", ncols=min(len(classes), 5))


def averaging_boxes(runs: Sequence[RunRecord]) -> Figure | None:
    """The boxes of the first two runs that differ only in whether they average by class."""
    boxed = [run for run in runs if run.folds[0].boxes and not run.is_control]
    for after in boxed:
        preprocess = after.settings["preprocess"]
        if not preprocess["average_by_class"]:
            continue
        wanted = {**after.settings, "preprocess": {**preprocess, "average_by_class": False}}
        for before in boxed:
            if before.settings == wanted:
                return _before_and_after(before, after)
    return None


def _before_and_after(before: RunRecord, after: RunRecord) -> Figure:
    classes = after.data.classes
    figure = Figure(figsize=(9, 3.8), layout="constrained")
    panels = {"Before averaging by class": before, "After averaging by class": after}
    for axes, (title, run) in zip(figure.subplots(1, 2, sharey=True), panels.items(), strict=True):
        draw_boxes(axes, dict(sorted(run.folds[0].boxes.items())), len(classes))
        axes.set_title(title)
    name_classes(figure, classes)
    figure.supxlabel(f"{after.choices['paper']} on {after.dataset}", fontsize=7, color=GREY)
    return figure


def _colour(label: int) -> str:
    return SERIES[label % len(SERIES)]
