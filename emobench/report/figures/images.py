"""Examples of the images that a network is given."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from emobench.errors import EmobenchError, require_choice
from emobench.evaluation.samples import Samples
from emobench.models.image_stack import ImageStack
from emobench.montage.names import locate
from emobench.report.figures.style import GREY, drawing

_IN_A_ROW = 4


def example_images(samples: Samples, channel: str | None, trials: Sequence[str]) -> Figure:
    """Draw the first window of the first subject's named trials, or of one trial of each class."""
    features, index = samples.features, samples.index
    if features.layout != "image":
        raise EmobenchError(
            f"--images needs a feature that makes images, and this one has the layout "
            f"{features.layout}. Add feature=scalogram model=simplified_cnn."
        )
    place = locate([channel], features.channels, "--channel")[0] if channel else 0
    rows = _first_windows(index, samples.strata, trials)
    stack = features.take(rows)
    assert isinstance(stack, ImageStack)
    read = stack.keep_channels(np.arange(len(features.channels)) == place).reader()
    n_columns, n_rows = min(len(rows), _IN_A_ROW), -(-len(rows) // _IN_A_ROW)
    figure = Figure(figsize=(0.4 + 2.4 * n_columns, 0.5 + 2.6 * n_rows), layout="constrained")
    classes = samples.task.classes
    for number, (row, image) in enumerate(zip(rows, read(np.arange(len(rows))), strict=True), 1):
        axes = figure.add_subplot(n_rows, n_columns, number)
        axes.imshow(image)
        label = classes[samples.y[row]] if classes else f"{samples.y[row]:g}"
        axes.set(xticks=[], yticks=[], xlabel="Time", ylabel="Frequency")
        axes.set_title(f"Trial {index['trial'].iloc[row]}: {label}")
    figure.suptitle(f"Subject {index['subject'].iloc[0]}, channel {features.channels[place]}")
    return figure


def save_example_images(
    samples: Samples, path: Path, channel: str | None, trials: Sequence[str], caption: str
) -> None:
    """Save the examples in the format that the file's suffix names."""
    require_choice("the suffix of --images", path.suffix.lower(), (".png", ".pdf", ".svg"))
    with drawing():
        figure = example_images(samples, channel, trials)
        figure.supxlabel(caption, fontsize=7, color=GREY)
        path.parent.mkdir(parents=True, exist_ok=True)
        figure.savefig(path)


def _first_windows(index: pd.DataFrame, strata: np.ndarray, trials: Sequence[str]) -> np.ndarray:
    own = np.flatnonzero(index["subject"] == index["subject"].iloc[0])
    if not trials:
        return own[np.unique(strata[own], return_index=True)[1]]
    names = index["trial"].iloc[own].astype(str).tolist()
    for trial in trials:
        require_choice("--trials", trial, list(dict.fromkeys(names)))
    return own[[names.index(trial) for trial in trials]]
