"""A kept model's predictions along each recording."""

from itertools import cycle
from pathlib import Path

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from emobench._utils.files import atomic_write
from emobench.records.runs import DataSummary
from emobench.report.figures.style import SERIES, drawing


def save_timeline(table: pd.DataFrame, data: DataSummary, path: Path) -> None:
    """Draw a panel per file: the predicted number, or each class's score under the class."""
    colours = dict(zip(data.classes, cycle(SERIES)))
    files = table.groupby("file", sort=False)
    caveat = " (model fitted on synthetic data)" if data.synthetic else ""
    with drawing():
        figure = Figure(figsize=(8, 0.6 + 2 * files.ngroups), layout="constrained")
        panels = figure.subplots(files.ngroups, squeeze=False, sharey=True)[:, 0]
        for axes, (file, rows) in zip(panels, files, strict=True):
            if colours:
                _draw_classes(axes, rows, colours)
            else:
                _draw_line(axes, rows, "predicted", SERIES[0])
            axes.set_title(Path(str(file)).name, pad=14)
            axes.set(xlabel="Seconds", ylabel="Score" if colours else data.target.capitalize())
        if colours:
            handles = [panels[0].plot([], color=colour, lw=6)[0] for colour in colours.values()]
            title = f"Predicted class{caveat}"
            figure.legend(handles, list(colours), title=title, loc="outside upper right", ncols=6)
        else:
            figure.suptitle(f"Predicted {data.target}{caveat}")
        with atomic_write(path) as image:
            figure.savefig(image, format=path.suffix[1:].lower())


def _draw_classes(axes: Axes, rows: pd.DataFrame, colours: dict[str, str]) -> None:
    for name, colour in colours.items():
        _draw_line(axes, rows, f"score_{name}", colour)
        chosen = rows[rows["predicted"] == name]
        spans = list(zip(chosen["start"], chosen["end"] - chosen["start"], strict=True))
        strip = axes.get_xaxis_transform()
        axes.broken_barh(spans, (1.02, 0.07), color=colour, transform=strip, clip_on=False, lw=0)


def _draw_line(axes: Axes, rows: pd.DataFrame, column: str, colour: str) -> None:
    for _, own in rows.groupby("trial"):
        axes.plot((own["start"] + own["end"]) / 2, own[column], ".-", color=colour, lw=1, ms=3)
