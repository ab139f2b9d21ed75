"""The figures of one run, drawn from its `result.json` alone. Each is None where it has no data."""

import textwrap
from collections.abc import Iterator, Mapping
from itertools import cycle
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from emobench.datasets.base import natural_key
from emobench.records.runs import RunRecord
from emobench.report.figures.boxes import draw_boxes, name_classes
from emobench.report.figures.ratings import predicted_against_rated
from emobench.report.figures.scalp import scalp_map
from emobench.report.figures.style import BLUE, GREY, ORANGE, RED, SERIES, SKY, drawing, new_figure
from emobench.report.text.wording import score_text


def confusion_matrix(result: RunRecord) -> Figure | None:
    """Windows by true and predicted class, shaded by their share of the true class."""
    if not result.confusion:
        return None
    counts, classes = np.array(result.confusion), result.data.classes
    shares = counts / np.maximum(counts.sum(axis=1, keepdims=True), 1)
    side = 2.2 + 0.5 * min(len(classes), 14)
    figure, axes = new_figure(side + 0.4, side)
    edges = np.arange(len(classes) + 1) - 0.5
    axes.pcolormesh(edges, edges, shares, cmap="Blues", vmin=0, vmax=1)  # an image is no vector
    axes.set(aspect="equal", ylim=(edges[-1], edges[0]))
    for (row, column), count in np.ndenumerate(counts if len(classes) <= 14 else []):
        share = shares[row, column]
        colour = "white" if share > 0.6 else "black"
        axes.text(column, row, f"{share:.0%}\n{count}", ha="center", va="center", color=colour)
    axes.set_xticks(range(len(classes)), classes, rotation=45 if len(classes) > 4 else 0)
    axes.set_yticks(range(len(classes)), classes)
    axes.set(xlabel="Predicted class", ylabel="True class", title="Test windows")
    return figure


def subject_scores(result: RunRecord) -> Figure:
    """Each subject's score, beside the baseline's."""
    subjects = {name: result.subjects[name] for name in sorted(result.subjects, key=natural_key)}
    task = result.task
    metric = task.metrics[-1] if result.headline == "pooled" else task.primary
    scores, majority = (
        np.array([own[name] for own in subjects.values()], float)
        for name in (metric.name, f"{task.baseline}_{metric.name}")
    )
    figure, axes = new_figure(np.clip(2 + 0.25 * len(subjects), 5, 14), 3)
    places = np.arange(len(subjects))
    axes.bar(places, scores, color=SKY, width=0.7, label="Method")
    axes.hlines(
        majority, places - 0.45, places + 0.45, color=RED, lw=2, label=f"Training {task.baseline}"
    )
    mean = np.nanmean(scores)
    axes.axhline(mean, color="black", ls="--", lw=1, label=f"Average {mean:.3f}")
    for place in places[np.isnan(scores)]:
        axes.text(place, 0.02, "lacks a class", rotation=90, ha="center", color=GREY)
    every = len(subjects) // 60 + 1
    turned = max(map(len, subjects)) > 2
    axes.set_xticks(places[::every], list(subjects)[::every], rotation=90 if turned else 0)
    axes.set(xlabel="Subject", ylabel=metric.heading, xlim=(-0.7, len(places) - 0.3))
    axes.set_ylim(metric.least, metric.most)
    figure.legend(loc="outside upper right", ncols=3)
    return figure


def roc_curves(result: RunRecord) -> Figure | None:
    """Each class against the rest, over all test windows."""
    if not (curves := result.roc):
        return None
    figure, axes = new_figure(4.4 if len(curves) > 1 else 3.3, 3.3)
    axes.plot([0, 1], [0, 1], ":", color=GREY, lw=1)
    lines = [
        axes.plot(*points, color=colour, ls=dashes, lw=1.5, clip_on=False)[0]
        for points, colour, dashes in zip(
            curves.values(), cycle(SERIES), cycle(("-", "--", "-.", ":"))
        )
    ]
    if len(curves) > 1:  # given by hand, as Matplotlib drops labels that begin with `_`
        axes.legend(lines, list(curves), loc="center left", bbox_to_anchor=(1, 0.5))
    area = score_text(result.metrics["pooled_roc_auc"])
    axes.set(xlabel="False-positive rate", ylabel="True-positive rate", xlim=(0, 1), ylim=(0, 1))
    axes.set_title(f"Pooled ROC, area {area}")
    return figure


def training_curves(result: RunRecord) -> Figure | None:
    """The loss of each fold's network, epoch by epoch."""
    return _by_epoch(result, "loss")


def accuracy_curves(result: RunRecord) -> Figure | None:
    """Its accuracy on the training and the validation rows, epoch by epoch."""
    return _by_epoch(result, "accuracy")


def class_boxes(result: RunRecord) -> Figure | None:
    """The box plots that the first fold's selector chose from."""
    fold, classes = result.folds[0], result.data.classes
    if not (boxes := fold.boxes):
        return None
    figure, axes = new_figure(max(5, 1.5 + 0.3 * len(boxes) * len(classes)), 3.6)
    draw_boxes(axes, boxes, len(classes))
    axes.set_title("What the selector saw in the first fold")
    name_classes(figure, classes)
    return figure


def elimination_curve(result: RunRecord) -> Figure | None:
    """The selector's inner score against the channels left."""
    curves = [c for c in _curves(result, "selector") if "channels_left" in c]
    if not curves:
        return None
    figure, axes = new_figure(5, 3)
    for own in curves:
        axes.plot(own["channels_left"], own["score"], color=BLUE, alpha=0.5, lw=1, marker=".")
    axes.invert_xaxis()
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    metric = result.settings["selector"].get("metric", "balanced_accuracy")
    score = f"Inner {_words(metric).lower()}" if result.data.classes else "Minus the inner error"
    axes.set(xlabel="Channels left", ylabel=score)
    axes.set_title("Elimination, a line per fold")
    return figure


def swarm_curve(result: RunRecord) -> Figure | None:
    """The best fitness of the selector's swarm, iteration by iteration."""
    lines = [c["best_fitness"] for c in _curves(result, "selector") if "best_fitness" in c]
    return (
        _progress(lines, "Iteration", "Best fitness", "Swarm, a line per fold") if lines else None
    )


def search_curve(result: RunRecord) -> Figure | None:
    """The best inner score so far, trial by trial."""
    studies = [fold.search for fold in result.folds if fold.search]
    if not studies:
        return None
    metric = f"Best inner {_words(studies[0].metric).lower()}"
    return _progress([s.best_so_far for s in studies], "Trial", metric, "Search, a line per fold")


def search_by_subject(result: RunRecord) -> Figure | None:
    """The search of the best and of the worst subject, where each has one of their own."""
    search = result.settings["search"] or {}
    folds, subjects = result.folds, result.subjects
    if result.settings["protocol"].get("scope") != "per_subject" or len(folds) != len(subjects):
        return None
    # Subjects are stored in the order of their folds.
    studies = {name: own.search for name, own in zip(subjects, folds, strict=True) if own.search}
    if not studies:
        return None
    metric = result.task.metrics[-1] if result.data.classes else result.task.primary
    scores = {name: subjects[name][metric.name] for name in studies}
    ranked = sorted(studies, key=lambda name: scores[name] or 0, reverse=metric.higher_is_better)
    shown = list(dict.fromkeys([ranked[0], ranked[-1]]))
    size = search.get("n_particles") or 1  # a swarm tries each particle once in an iteration
    figure = Figure(figsize=(1.4 + 2.8 * len(shown), 3), layout="constrained")
    for axes, name in zip(figure.subplots(1, len(shown), squeeze=False)[0], shown, strict=True):
        best = studies[name].best_so_far
        values = [best[min(start + size, len(best)) - 1] for start in range(0, len(best), size)]
        marker = "." if len(values) <= 30 else ""
        axes.plot(range(1, len(values) + 1), np.array(values, float), color=BLUE, marker=marker)
        axes.xaxis.set_major_locator(MaxNLocator(integer=True))
        axes.set_xlabel("Iteration" if size > 1 else "Trial")
        axes.set_ylabel(f"Best inner {_words(studies[name].metric).lower()}")
        axes.set_title(f"Subject {name}, {metric.title} {score_text(scores[name])}")
    return figure


def chosen_values(result: RunRecord) -> Figure | None:
    """How the values that the search chose are spread over the folds."""
    chosen = [fold.params for fold in result.folds]
    if not (keys := list(chosen[0])):
        return None
    n_columns = min(len(keys), 3)
    n_rows = -(-len(keys) // n_columns)
    figure = Figure(figsize=(0.6 + 2.6 * n_columns, 2.3 * n_rows), layout="constrained")
    for number, key in enumerate(keys, 1):
        axes = figure.add_subplot(n_rows, n_columns, number)
        values = [params[key] for params in chosen]
        numeric = all(isinstance(value, int | float) for value in values)
        distinct = sorted(set(values), key=None if numeric else str)
        if numeric and len(distinct) > 5:
            axes.boxplot(values, widths=0.5, showfliers=False, medianprops={"color": "black"})
            axes.plot(np.linspace(0.85, 1.15, len(values)), values, ".", color=BLUE, alpha=0.6)
            axes.set(xticks=[], xlabel=key, ylabel="Chosen, a dot per fold")
            continue
        labels = [f"{value:.3g}" if numeric else str(value) for value in distinct]
        counts = list(map(values.count, distinct))
        axes.bar(range(len(labels)), counts, 0.6, tick_label=labels, color=BLUE)
        margin = max(0.6, (4 - len(labels)) / 2)  # so that a lone bar does not fill the panel
        axes.set_xlim(-margin, len(labels) - 1 + margin)
        axes.yaxis.set_major_locator(MaxNLocator(integer=True))
        axes.set(xlabel=key, ylabel="Folds")
    return figure


def channels_kept(result: RunRecord) -> Figure | None:
    """How often each channel was kept, on the scalp."""
    if not result.settings["selector"]:
        return None
    folds, channels = result.folds, result.data.channels
    kept: dict[str, Any] = {
        name: np.mean([name in f.selected_channels for f in folds]) for name in channels
    }
    label = "Share of folds that kept the channel"
    if columns := [name for fold in folds for name in fold.selected_columns or ()]:
        offered = len(folds) * (result.data.values_per_channel or 1)
        kept = {c: sum(name.startswith(f"{c}.") for name in columns) / offered for c in channels}
        label = "Share of the channel's columns kept"
    return scalp_map(kept, label)


FIGURES = (
    *(subject_scores, confusion_matrix, roc_curves, predicted_against_rated),
    *(training_curves, accuracy_curves),
    *(class_boxes, elimination_curve, swarm_curve, search_curve, search_by_subject),
    *(chosen_values, channels_kept),
)


def figures_of(result: RunRecord, inches: float | None = None) -> Iterator[tuple[str, Figure]]:
    """Draw every figure that the result has data for, with the run's name and leaks under it."""
    if not result.has_predictions:
        return
    remarks = {
        "synthetic data": result.data.synthetic,
        "shuffled labels": result.is_control,
        "not as published": result.is_altered,
        f"leaks: {', '.join(result.leaks)}" if result.leaks else "no leak found": True,
        "not fully checked": any(own.withholds_pass for own in result.findings),
    }
    lines = result.label.title, "; ".join(remark for remark, holds in remarks.items() if holds)
    for draw in FIGURES:
        if (figure := draw(result)) is not None:
            figure.set_figwidth(inches or figure.get_figwidth())
            width = int(18 * figure.get_figwidth())
            text = "\n".join(textwrap.fill(line, width) for line in lines)
            for legend in figure.legends:  # or one at the foot would cover the name
                legend.set_loc("outside upper right")
            figure.supxlabel(text, fontsize=7, color=GREY)
            yield draw.__name__, figure


def save_figures(result: RunRecord, folder: Path) -> list[Path]:
    """Save the result's figures."""
    paths = []
    with drawing():
        for name, figure in figures_of(result):
            paths.append(folder / f"{name}.png")
            figure.savefig(paths[-1])
    return paths


def _curves(result: RunRecord, step: str) -> list[Mapping[str, list[float]]]:
    return [fold.curves.get(step, {}) for fold in result.folds]


def _by_epoch(result: RunRecord, score: str) -> Figure | None:
    curves = [c for c in _curves(result, "model") if f"train_{score}" in c]
    if not curves:
        return None
    figure, axes = new_figure(5, 3)
    marker = "." if len(curves[0][f"train_{score}"]) <= 20 else ""
    for name, colour, dashes in (
        (f"train_{score}", BLUE, "-"),
        (f"validation_{score}", ORANGE, "--"),
    ):
        for number, values in enumerate(own[name] for own in curves if name in own):
            label = None if number else _words(name)
            epochs = range(1, len(values) + 1)
            axes.plot(
                epochs, values, dashes, color=colour, alpha=0.6, lw=1, marker=marker, label=label
            )
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    axes.set(xlabel="Epoch", ylabel=_words(score), title="Training, a line per fold")
    axes.legend()
    return figure


def _progress(lines: list[Any], unit: str, value: str, title: str) -> Figure:
    figure, axes = new_figure(5, 3)
    for line in lines:
        steps = range(1, len(line) + 1)
        axes.step(steps, np.array(line, float), where="post", color=BLUE, alpha=0.5, lw=1)
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    axes.set(xlabel=unit, ylabel=value, title=title)
    return figure


def _words(name: str) -> str:
    return name.replace("_", " ").capitalize()
