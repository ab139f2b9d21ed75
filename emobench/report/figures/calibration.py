"""The calibration curve: a method's score against the labelled trials of the test subject."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np
from matplotlib.figure import Figure

from emobench._utils.files import digest
from emobench.records.tracked import TrackedRun
from emobench.report.figures.style import BLUE, new_figure


def calibration_curves(runs: Sequence[TrackedRun]) -> list[list[TrackedRun]]:
    """Return each set of sound runs that differ in `adapt.k` alone, in the order of k."""
    curves: dict[str, dict[int, TrackedRun]] = defaultdict(dict)
    for run in runs:
        result = run.content
        adapt = result.adapt
        sound = result.is_ranked and not result.is_control
        calibrates = str(adapt.get("_target_")).endswith(".Calibrate")
        if sound and calibrates and result.score is not None:
            others = {**result.settings, "dataset": None, "adapt": {**adapt, "k": None}}
            data = result.data.recordings_digest, result.data.labels_digest
            curves[digest(others, data)].setdefault(result.calibration_trials, run)
    return [[by_k[k] for k in sorted(by_k)] for by_k in curves.values() if len(by_k) > 1]


def calibration_figure(curve: Sequence[TrackedRun]) -> Figure:
    """Draw the scores with their intervals."""
    results = [run.content for run in curve]
    ks = [result.calibration_trials for result in results]
    scores = np.array([result.score for result in results], float)
    figure, axes = new_figure(5.5, 3.2)
    axes.plot(ks, scores, "o-", color=BLUE)
    for k, result in zip(ks, results, strict=True):
        if interval := result.interval:
            axes.vlines(k, interval[0], interval[1], color=BLUE, lw=1)
    first = results[0]
    axes.axhline(first.chance.level, color="black", ls="--", lw=0.8)
    data = " to ".join(filter(None, [first.dataset, first.choices.get("test_dataset")]))
    axes.set(xticks=ks, ylim=(0, 1), title=f"{first.label.method} on {data}: {first.data.target}")
    axes.set(xlabel="Labelled trials per class of the test subject", ylabel="Balanced accuracy")
    return figure
