"""A job's windows, labels and folds as plain arrays, for code that runs elsewhere."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import pandas as pd

from emobench.config.build import task_of
from emobench.config.job import Job
from emobench.config.overrides import key_of
from emobench.errors import EmobenchError
from emobench.evaluation import STEPS
from emobench.parallel import Progress, Workers, no_progress
from emobench.preparation.pipeline import Prepared, prepare
from emobench.protocols.sides import Sides
from emobench.records.findings import LEAKS
from emobench.records.notes import Note
from emobench.records.runs import dataset_name

_IN_A_FOLD = (*STEPS, "search")
_OF_A_RUN = (*_IN_A_FOLD, "checks", "experiment", "fold", "force", "row", "column")
_OF_VALIDATION = ("validate_on", "validation_size", "inner_unit", "refit")
_COLUMNS = ["subject", "session", "trial", "stimulus", "window", "recording", "time", "order"]


class Data(NamedTuple):
    """What `load_data` returns."""

    X: np.ndarray
    y: np.ndarray
    index: pd.DataFrame
    folds: list[tuple[np.ndarray, np.ndarray]]


def data_of(overrides: Sequence[str], progress: Progress = no_progress) -> Data:
    """Prepare a job up to where its folds would begin to learn."""
    asked = Job.compose(overrides)
    _refuse_idle_keys(asked)
    guess = "majority" if task_of(asked.settings).kind == "classification" else "mean"
    bare = Job.compose([f"model={guess}", "scaler=none"])
    steps = {step: bare.settings[step] for step in _IN_A_FOLD}
    job = replace(
        asked,
        settings={**asked.settings, **steps},
        choices={**asked.choices, **{step: bare.choices[step] for step in steps}},
    )
    workers = Workers(job.settings["n_jobs"], progress)
    prepared = prepare(job, workers)
    samples, features = prepared.samples, prepared.samples.features
    if features.layout == "image":
        raise EmobenchError(
            f"feature={job.choices['feature']} gives images, which are drawn only while a network "
            "trains. Use feature=raw, and draw them in your own code."
        )
    notes = [*job.notes, *prepared.about.notes, *_warnings(asked, prepared)]
    for stored in prepared.features:
        notes += stored.compute(workers)
    X = np.asarray(features.take(np.arange(len(samples.y))))
    index = samples.index[_COLUMNS].assign(label=samples.y)
    if classes := samples.task.classes:
        index["label_name"] = np.array(classes, object)[samples.y]
    index["dataset"] = dataset_name(job.label.dataset, prepared.about.data.synthetic)
    index.attrs = {
        "classes": list(classes),
        "channels": list(features.channels),
        "sfreq": prepared.about.data.sfreq,
        "notes": list(map(Note.of, notes)),
    }
    if features.layout == "table":  # as scikit-learn takes it
        X = X.reshape(len(X), -1)
        columns = [f"{own}.{name}" for own in features.channels for name in features.names]
        index.attrs["columns"] = columns
    return Data(X, samples.y.copy(), index, [(fold.train, fold.test) for fold in prepared.folds])


def _refuse_idle_keys(job: Job) -> None:
    for key in map(key_of, job.overrides):
        group, _, name = key.partition(".")
        # A recipe may prepare the data differently for each model.
        if key == "model" and job.choices["recipe"]:
            continue
        if group in _OF_A_RUN or (group == "protocol" and name in _OF_VALIDATION):
            raise EmobenchError(
                f"{key} has no effect on the data, as nothing is fitted here. Remove it, and do "
                "that step in your own code, on each fold's training rows."
            )


def _warnings(asked: Job, prepared: Prepared) -> Iterator[str]:
    """Name the leaks that lie in the rows and folds themselves, whatever is trained on them."""
    samples, folds = prepared.samples, prepared.folds
    if named := asked.choices["paper"] or asked.choices["recipe"]:
        yield f"Of {named}, only the data, the feature and the folds are used. Nothing is scaled."
    sides = Sides(samples.index)
    leaks = {
        "trial_shared": any(sides.on_both(fold, "trial").any() for fold in folds),
        "label_averaging": samples.labels_used.any(),
        "duplicate_samples": prepared.about.duplicates.divided_by(folds),
    }
    for code in filter(leaks.__getitem__, leaks):
        yield Note("leak", "data", f"These folds have the leak {code}: {LEAKS[code]}.")
