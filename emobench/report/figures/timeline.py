"""A kept model's predictions along each recording."""

from itertools import cycle
from pathlib import Path

import pandas as pd
from matplotlib.figure import Figure

from emobench._utils.files import atomic_write
from emobench.records.runs import DataSummary
from emobench.report.figures.style import SERIES, drawing


def save_timeline(table: pd.DataFrame, data: DataSummary, path: Path) -> None:
    """Draw a panel per file: each class's score, under a strip with the predicted class."""
    colours = dict(zip(data.classes, cycle(SERIES)))
    files = table.groupby("file", sort=False)
    with drawing():
        figure = Figure(figsize=(8, 0.6 + 2 * files.ngroups), layout="constrained")
        panels = figure.subplots(files.ngroups, squeeze=False, sharey=True)[:, 0]
        for axes, (file, rows) in zip(panels, files, strict=True):
            for name, colour in colours.items():
                for _, own in rows.groupby("trial"):
                    middles = (own["start"] + own["end"]) / 2
                    axes.plot(middles, own[f"score_{name}"], ".-", color=colour, lw=1, ms=3)
                chosen = rows[rows["predicted"] == name]
                spans = list(zip(chosen["start"], chosen["end"] - chosen["start"], strict=True))
                strip = {"transform": axes.get_xaxis_transform(), "clip_on": False, "lw": 0}
                axes.broken_barh(spans, (1.02, 0.07), color=colour, **strip)
            axes.set_title(Path(str(file)).name, pad=14)
            axes.set(xlabel="Seconds", ylabel="Score")
        handles = [panels[0].plot([], color=colour, lw=6)[0] for colour in colours.values()]
        title = "Predicted class" + (" (model fitted on synthetic data)" if data.synthetic else "")
        figure.legend(handles, list(colours), title=title, loc="outside upper right", ncols=6)
        with atomic_write(path) as image:
            figure.savefig(image, format=path.suffix[1:].lower())
