"""Studies with chosen scores: copies of one real run, as other methods, seeds and datasets."""

import itertools
from dataclasses import replace

import numpy as np

from emobench.report.results.grid import Grid
from tests.report.results import result, tracked

_NUMBERS = itertools.count()


def made(model, scores, *typed, dataset="a", seed=0, like=(), target="valence"):
    """Return a run of the overrides `like`, edited to have these subjects' scores."""
    run, number = result(*like), next(_NUMBERS)
    scores, names = list(map(float, scores)), [f"s{n}" for n in range(len(scores))]
    template = next(iter(run["subjects"].values()))
    run["subjects"] = {
        name: template | {"balanced_accuracy": own, "false_positive_rate": 1 - own}
        for name, own in zip(names, scores, strict=True)
    }
    mean = float(np.mean(scores))
    run["metrics"] |= {"balanced_accuracy": mean, "false_positive_rate": 1 - mean}
    run |= {"unit_names": names, "unit_scores": scores, "unit_accuracies": scores}
    run["fingerprint"] = str(number)
    run["chance"] |= {"n_units": len(scores), "variance_factor": 1.0}
    run["choices"] |= {"model": model, "dataset": dataset}
    run["data"] |= {"recordings_digest": dataset, "synthetic": False, "target": target}
    run["settings"]["seed"] = seed
    run["label"] |= {"method": f"{model} band_power loso", "details": [*like, *typed]}
    run["label"]["overrides"] = [f"model={model}", *like, *typed, f"seed={seed}"]
    for override in typed:
        group, key, value = override.replace("=", ".").split(".", 2)
        run["settings"][group][key] = int(value) if value.isdigit() else value
    return replace(tracked(f"{number:032x}"[::-1], run), ended=number)


def grid(*runs, **options):
    """Group runs that are listed in the order in which they were made."""
    return Grid.of(runs[::-1], **options)


def column(table, heading):
    """Return each row's cell under a heading, by the row's name."""
    return {row.cells[0]: row.cells[table.headings.index(heading)] for row in table.rows}
