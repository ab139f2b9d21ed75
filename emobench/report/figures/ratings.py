"""Predicted against rated."""

import numpy as np
from matplotlib.figure import Figure

from emobench.records.runs import RunRecord
from emobench.report.figures.style import BLUE, GREY, RED, new_figure
from emobench.report.text.wording import score_text

_MOST_LEVELS = 12  # a scale with more is drawn without jitter, and averaged in bins


def predicted_against_rated(result: RunRecord) -> Figure | None:
    """Each trial's mean prediction against its rating. A perfect model lies on the diagonal."""
    if (trials := result.rated_trials) is None:
        return None
    rated, predicted = np.array(trials.rated), np.array(trials.predicted)
    levels = np.unique(rated)
    places, bins = rated, np.digitize(rated, np.quantile(rated, np.linspace(0, 1, 7)[1:-1]))
    if 1 < len(levels) <= _MOST_LEVELS:
        spread = 0.15 * np.diff(levels).min()
        places = rated + np.random.default_rng(0).uniform(-spread, spread, len(rated))
        bins = np.searchsorted(levels, rated)
    means = [(rated[bins == own].mean(), predicted[bins == own].mean()) for own in np.unique(bins)]

    figure, axes = new_figure(4.4, 4.7)
    shown = (
        "Trial" if len(rated) == trials.n_trials else f"{len(rated)} of {trials.n_trials} trials"
    )
    alpha = float(np.clip(150 / len(rated), 0.2, 0.8))
    axes.scatter(places, predicted, s=12, color=BLUE, alpha=alpha, lw=0, label=shown)
    axes.plot(*zip(*means, strict=True), "o-", color=RED, lw=1.5, ms=4, label="Mean prediction")
    ends = [*axes.get_xlim(), *axes.get_ylim()]
    limits = min(ends), max(ends)
    axes.plot(limits, limits, "--", color=GREY, lw=0.8, label="Perfect")
    name = "value" if result.data.target == "label" else result.data.target
    axes.set(xlim=limits, ylim=limits, aspect="equal")
    axes.set(xlabel=f"Rated {name}", ylabel=f"Predicted {name}")
    error, r = (score_text(result.metrics[f"trial_{own}"]) for own in ("mae", "pearson"))
    axes.set_title(f"By trial, within subjects: MAE {error}, r {r}")
    figure.legend(loc="outside lower center", ncols=3)
    return figure
