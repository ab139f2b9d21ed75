"""The Python interface. `emobench` exports these names, and they alone are public."""

import json
import os
import random
import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from emobench._utils.own_code import unpin
from emobench.checks.base import Check as Check
from emobench.checks.base import Evidence as Evidence
from emobench.config.build import build_components
from emobench.config.job import Job
from emobench.config.networks import as_model
from emobench.config.overrides import key_of, quoted
from emobench.errors import EmobenchError, require_number
from emobench.features.base import SHAPES
from emobench.jobs.execute import execute
from emobench.jobs.outcome import Outcome
from emobench.montage.names import canonical_names
from emobench.parallel import AUTO
from emobench.preparation.from_arrays import Arrays, NoFiles, Table
from emobench.preparation.pipeline import prepare_from
from emobench.records.base import as_json
from emobench.records.findings import Finding
from emobench.records.reading import read_run
from emobench.records.runs import RunRecord
from emobench.report.text.verdict import UNCHECKED, Verdict
from emobench.storage.results import differing_settings
from emobench.tasks.predictions import sd_over_subjects
from emobench.tracking.reading import read_store

PathLike = str | os.PathLike[str]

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


@dataclass(frozen=True)
class Result:
    """A finished run. `record` is all of its `result.json`, and `folder` holds its files."""

    name: str
    balanced_accuracy: float | None
    leaks: list[str]
    notes: list[str]
    metrics: Mapping[str, float | None]
    intervals: Mapping[str, list[float] | None]
    record: Mapping[str, Any]
    folder: Path

    @property
    def confounds(self) -> list[str] | None:
        """Which of subject, session and time give the label away; None if that was not checked."""
        return self.record.get("confounds")

    @property
    def findings(self) -> list[Finding]:
        """The outcome of each check."""
        return read_run(dict(self.record)).findings

    @property
    def access(self) -> str:
        """What of the test subjects was used on purpose: `none`, `unlabelled` or `labelled`."""
        return self.record["access"]

    @property
    def blind(self) -> Mapping[str, float | None]:
        """The balanced accuracy of each signal-blind baseline."""
        return self.record["blind"]

    @property
    def verdict(self) -> str:
        """The leaks and confounds in words, or else what was checked."""
        return " ".join(Verdict(read_run(dict(self.record))).sentences())

    def __repr__(self) -> str:
        shown = ("name", "balanced_accuracy", "leaks", "confounds", "access", "notes")
        return f"Result({', '.join(f'{name}={getattr(self, name)!r}' for name in shown)})"

    def predictions(self) -> pd.DataFrame:
        """Read `predictions.csv`, with names and classes as text."""
        text = dict.fromkeys(("subject", "session", "trial", "label", "predicted", "majority"), str)
        return pd.read_csv(self.folder / "predictions.csv", dtype=text, keep_default_na=False)


@contextmanager
def _process_kept() -> Iterator[None]:
    """Leave a notebook's imports and its random draws as they would have been without the call."""
    python, numpy = random.getstate(), np.random.get_state()  # noqa: NPY002
    try:
        yield
    finally:
        random.setstate(python)
        np.random.set_state(numpy)  # noqa: NPY002
        unpin()


@_process_kept()
def run(*overrides: str) -> Result:
    """Run one job, as in `run("paper=george2019", "dataset=synthetic")`."""
    job = Job.compose(overrides)
    return _result(execute(job, job.new_folder()))


@_process_kept()
def evaluate(
    estimator: Any,
    data: Any,
    labels: ArrayLike | None = None,
    *,
    subjects: ArrayLike | None = None,
    trials: ArrayLike | None = None,
    sessions: ArrayLike | None = None,
    stimuli: ArrayLike | None = None,
    sfreq: float | None = None,
    channels: Sequence[str] | None = None,
    overrides: Sequence[str] = (),
    times: ArrayLike | None = None,
    recordings: ArrayLike | None = None,
) -> Result:
    """Evaluate a scikit-learn classifier or an `nn.Module` class on windows that you have cut.

    `data` is MNE Epochs, an array (windows, channels, samples) in microvolts with `sfreq`, or a
    table (windows, features). `subjects` and `trials` say where each window came from. Epochs may
    carry them in `metadata`, as columns subject, trial, session, stimulus and label; without a
    label, the event names serve. The estimator gets the data as it is, unless `overrides` choose a
    feature, scaler, selector or encoder. They also choose the protocol, a search and the control.

    `times` are the seconds at which the windows start in their `recordings`, by default one per
    subject and session. Epochs bring their own. Without them, time cannot be checked as a confound.
    """
    _require_list(overrides)
    given = {
        "label": labels,
        "subject": subjects,
        "trial": trials,
        "session": sessions,
        "stimulus": stimuli,
        "time": times,
        "recording": recordings,
    }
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

    job = Job.compose(["target=label", "feature=raw", "scaler=none", *overrides])
    if job.settings["n_jobs"] == AUTO:  # your estimator may rely on the state of this process
        job = replace(job, settings={**job.settings, "n_jobs": 1})
    windows = np.asarray(data, np.float32)
    own = {"model": as_model(estimator), "dataset": NoFiles()}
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
    return _result(execute(job, job.new_folder(), prepared=prepared))


@_process_kept()
def fit(*overrides: str, out: PathLike, unlabelled: Sequence[PathLike] = ()) -> Path:
    """Fit the whole method on all the chosen data, keep it in the folder `out`, and return that.

    `unlabelled` are recordings of the new person, for a method that trains on their signal.
    """
    from emobench.kept.fit import fit_and_keep

    folder = Path(out).expanduser().resolve()
    paths = [unlabelled] if isinstance(unlabelled, str | os.PathLike) else unlabelled
    if error := fit_and_keep(Job.compose(overrides), folder, list(map(Path, paths))).error:
        warnings.warn(error, stacklevel=3)
    return folder


@_process_kept()
def predict(
    model: PathLike, *recordings: Any, overrides: Sequence[str] = (), trust_code: bool = False
) -> pd.DataFrame:
    """Return a row per window of one person's recordings, by the model that `fit` kept.

    A recording is a file, MNE's Raw or Epochs, a table with a column per channel, or an array of
    microvolts. `overrides` are the keys of `emobench predict`. Notes are in `attrs["notes"]`.
    """
    from emobench.kept.model import KeptModel
    from emobench.kept.predict import predictions_of

    _require_list(overrides)
    kept = KeptModel.load(Path(model).expanduser(), trust_code)
    return predictions_of(kept, recordings, overrides)


@_process_kept()
def load_results(home: PathLike | None = None) -> pd.DataFrame:
    """Return a row per tracked run, newest first: its options, leaks, metrics and command.

    Each setting that differs between the runs is a column too, such as `model.C`.
    `home` defaults as on the command line, and MLFLOW_TRACKING_URI wins over it. The table's
    `attrs["left_out"]` says which runs could not be read, and why.
    """
    store = read_store(Job.compose([f"home={quoted(str(home))}"] if home else []).home)
    table = pd.DataFrame(_row(run.run_id, run.content) for run in store.runs)
    settings = differing_settings([run.content for run in store.runs])
    columns = {
        key: [json.dumps(value) if isinstance(value, list) else value for value in values]
        for key, values in settings.items()
        if key not in table
    }
    table = pd.concat([table, pd.DataFrame(columns, table.index)], axis=1)
    table.attrs["left_out"] = {run.run_id: run.reason for run in store.left_out}
    return table


def _require_list(overrides: Sequence[str]) -> None:
    if isinstance(overrides, str):
        raise EmobenchError(f"overrides is a list: write overrides=[{overrides!r}].")


def _row(run_id: str, result: RunRecord) -> dict[str, object]:
    low, high = result.interval or (None, None)
    data, primary = result.data, result.task.primary.name
    spread = [name for name in (primary, "accuracy", "f1_macro") if name in result.metrics]
    return {
        "run_id": run_id,
        "name": result.name,
        **result.choices,
        **{key: result.settings[key] for key in ("control", "seed")},
        **{key: vars(data)[key] for key in ("target", "n_subjects", "n_trials", "n_windows")},
        "leaks": ",".join(result.leaks),
        "confounds": UNCHECKED if result.confounds is None else ",".join(result.confounds),
        "access": result.access,
        "verdict": Verdict(result).label,
        "headline": result.headline,
        f"{primary}_low": low,
        f"{primary}_high": high,
        **{f"{name}_sd": sd_over_subjects(result.subjects, name) for name in spread},
        **result.metrics,
        **{f"blind_{name}": score for name, score in result.blind.items()},
        "command": result.command,
    }


def _result(outcome: Outcome) -> Result:
    if (result := outcome.result) is None:
        raise EmobenchError(
            f"The fold is stored, but {outcome.folds_missing} more are missing. Leave out fold."
        )
    if outcome.error:
        warnings.warn(outcome.error, stacklevel=3)
    return Result(
        result.name,
        result.metrics.get("balanced_accuracy"),
        result.leaks,
        [*result.notes, *outcome.remarks],
        result.metrics,
        result.intervals,
        as_json(result),
        outcome.folder,
    )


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
