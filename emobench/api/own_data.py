"""Making a job of the user's own estimator, and of their arrays or Epochs."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from emobench.config.build import build_components, task_of
from emobench.config.job import Job
from emobench.config.networks import as_model
from emobench.config.overrides import key_of
from emobench.datasets.first_pass import TRIAL_KEY
from emobench.errors import EmobenchError, require_number
from emobench.features.base import SHAPES
from emobench.jobs.execute import execute
from emobench.jobs.outcome import Outcome
from emobench.montage.names import canonical_names
from emobench.parallel import AUTO
from emobench.preparation.from_arrays import Arrays, NoFiles, Table
from emobench.preparation.pipeline import prepare_from
from emobench.tags import tasks_of
from emobench.tasks.continuous import are_continuous

_NOT_FOR_ARRAYS = (
    "dataset",
    "test_dataset",
    "preprocess",
    "window",
    "model",
    "paper",
    "recipe",
    "experiment",
    "fold",
)


def execute_on(
    estimator: Any,
    data: Any,
    given: Mapping[str, ArrayLike | None],
    sfreq: float | None,
    channels: Sequence[str] | None,
    overrides: Sequence[str],
) -> Outcome:
    """Run `estimator` on `data`. `given` holds the columns of the index table, or None for each."""
    columns = {name: values for name, values in given.items() if values is not None}
    if hasattr(data, "get_data") and hasattr(data, "event_id"):
        data, channels, sfreq, carried = _from_epochs(data)
        columns = carried | columns
    if missing := [name for name in ("label", "subject", "trial") if name not in columns]:
        raise EmobenchError(
            f"evaluate needs the {' and '.join(missing)} of each window. Windows cut from one "
            "stretch of recording share a trial; if each is a trial of its own, pass "
            "trials=range(len(data))."
        )
    for key in map(key_of, overrides):
        if key.partition(".")[0] in _NOT_FOR_ARRAYS:
            raise EmobenchError(f"{key} does not apply to your own estimator and data. Remove it.")

    if "target.task" not in map(key_of, overrides) and _asks_for_numbers(
        estimator, columns, overrides
    ):
        overrides = [*overrides, "++target.task=regression"]
    job = Job.compose(["target=label", "feature=raw", "scaler=none", *overrides])
    if job.settings["n_jobs"] == AUTO:  # your estimator may rely on the state of this process
        job = replace(job, settings={**job.settings, "n_jobs": 1})
    windows = np.asarray(data, np.float32)
    own = {"model": as_model(estimator, task_of(job.settings).kind), "dataset": NoFiles()}
    if windows.ndim == 2 and job.choices["feature"] == "raw":
        windows, channels, sfreq, own["feature"] = windows[:, None], ["table"], 1.0, Table()
    if windows.ndim != 3 or not windows.size:
        raise EmobenchError(
            f"data has the shape {windows.shape}. Give (windows, channels, samples), or a table "
            "(windows, features) with no feature among the overrides."
        )
    require_number("sfreq", sfreq, above=0)
    names = canonical_names(channels or [str(row + 1) for row in range(windows.shape[1])])
    if len(names) != windows.shape[1]:
        raise EmobenchError(f"channels has {len(names)} names for {windows.shape[1]} channels.")

    job = _described(job, estimator, overrides, seconds=windows.shape[2] / (sfreq or 1))
    if "feature" in own:
        job = replace(job, settings={**job.settings, "feature": {}})
    parts = build_components(job, **own)
    columns = {"session": "1", "stimulus": ""} | columns
    read = partial(
        Arrays, windows=windows, columns=columns, channels=names, sfreq=float(sfreq or 1)
    )
    prepared = prepare_from(read, job, parts)
    return execute(job, job.new_folder(), prepared=prepared)


def _asks_for_numbers(estimator: Any, columns: Mapping[str, Any], overrides: Sequence[str]) -> bool:
    """Go by the estimator. A network could do either, and goes by the labels."""
    if tasks := tasks_of(estimator):
        return "classification" not in tasks
    if {"target.threshold", "target.classes"} & set(map(key_of, overrides)):
        return False
    names = [name for name in (*TRIAL_KEY, "label") if np.ndim(columns.get(name, "")) == 1]
    rows = set(zip(*(columns[name] for name in names), strict=False))
    return "label" in names and are_continuous(row[-1] for row in rows)


def _from_epochs(epochs: Any) -> tuple[np.ndarray, list[str], float, dict[str, Any]]:
    """Return the good EEG channels in microvolts, their names and rate, and the index columns."""
    # Loading may drop bad epochs, so events and metadata are read from the loaded copy.
    from mne import use_log_level

    with use_log_level("error"):
        eeg = epochs.copy().load_data().pick("eeg", exclude="bads")
        windows = eeg.get_data(units="uV")
    names = {code: name for name, code in eeg.event_id.items()}
    columns: dict[str, Any] = {"label": [names[code] for code in eeg.events[:, 2]]}
    # EpochsArray numbers the events that it is not given, which says nothing of time.
    if np.any(np.diff(eeg.events[:, 0]) != 1):
        recorded_at = float(np.ravel(getattr(eeg, "_raw_sfreq", eeg.info["sfreq"]))[0])
        columns["time"] = eeg.events[:, 0] / recorded_at + eeg.tmin
    if eeg.metadata is not None:
        known = eeg.metadata.filter(
            ["label", "subject", "trial", "session", "stimulus", "recording"]
        )
        columns |= known.to_dict("list")
    return windows, eeg.ch_names, eeg.info["sfreq"], columns


def _described(job: Job, estimator: Any, overrides: Sequence[str], seconds: float) -> Job:
    """Put the user's estimator and data in the place of the options that they stand in for."""
    name = getattr(estimator, "__name__", type(estimator).__name__)
    settings = {
        "dataset": {},
        "model": {
            "estimator": " ".join(repr(estimator).split()),
            "accepts": list(getattr(estimator, "accepts", SHAPES)),
        },
        "window": {**job.settings["window"], "seconds": seconds},
    }
    return replace(
        job,
        settings={**job.settings, **settings},
        choices={**job.choices, "dataset": "arrays", "model": name},
        overrides=tuple(overrides),
        call=f"emobench.evaluate({name}, data, overrides={list(overrides)!r})",
    )
