"""The public functions."""

import os
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import pandas as pd
from numpy.typing import ArrayLike

from emobench._utils.process import process_kept
from emobench.api.own_data import execute_on
from emobench.api.result import Result, result_of
from emobench.api.table import results_table
from emobench.config.job import Job
from emobench.config.overrides import quoted, require_list
from emobench.jobs.execute import execute

PathLike = str | os.PathLike[str]


@process_kept()
def run(*overrides: str) -> Result:
    """Run one job.

    Parameters
    ----------
    *overrides : str
        As on the command line, such as `"model=svm"` or `"model.C=10"`.

    Returns
    -------
    Result
        The scores, and what the checks found.

    Raises
    ------
    EmobenchError
        If a setting or the data cannot be used.

    Examples
    --------
    >>> result = emobench.run("paper=george2019", "dataset=synthetic")
    >>> result.leaks
    []
    """
    job = Job.compose(overrides)
    return result_of(execute(job, job.new_folder()))


@process_kept()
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
    """Evaluate a scikit-learn estimator or an `nn.Module` class on windows that you have cut.

    Parameters
    ----------
    estimator : classifier, regressor, nn.Module class, or functools.partial of one
        It gets the data as it is, unless `overrides` choose a feature, scaler, selector or encoder.
    data : mne.Epochs or array
        Epochs, an array (windows, channels, samples) in microvolts with `sfreq`, or a table
        (windows, features). Epochs may carry the next five arguments in `metadata`, as the columns
        label, subject, trial, session and stimulus.
    labels : array of shape (windows,), optional
        The class or the rating of each window. For Epochs without a label, the event names serve.
        A regressor predicts them as numbers, and so does a network if they are continuous; the
        override `target.task` settles it.
    subjects : array of shape (windows,), optional
        The person whom each window came from. Required, unless Epochs carry it.
    trials : array of shape (windows,), optional
        The trial that each window came from. Required, unless Epochs carry it. Windows cut from one
        stretch of recording share a trial; if each is a trial of its own, pass `range(len(data))`.
    sessions : array of shape (windows,), optional
        The session of each window. By default each subject has one.
    stimuli : array of shape (windows,), optional
        What was shown or played during each window.
    sfreq : float, optional
        The sampling rate in Hz, which an array of signals needs. Epochs bring their own.
    channels : sequence of str, optional
        The names of an array's channels, which are otherwise numbered. Epochs bring their own.
    overrides : sequence of str, default ()
        As on the command line. They choose a feature, scaler, selector or encoder, and also the
        protocol, a search and the control.
    times : array of shape (windows,), optional
        The seconds at which the windows start in their `recordings`. Epochs bring their own.
        Without them, time cannot be checked as a confound.
    recordings : array of shape (windows,), optional
        The recording of each window, by default one per subject and session.

    Returns
    -------
    Result
        The scores, and what the checks found.

    Raises
    ------
    EmobenchError
        If the estimator, the data or an override cannot be used.

    Examples
    --------
    >>> import numpy as np
    >>> from sklearn.linear_model import LogisticRegression
    >>> table = np.random.default_rng(0).normal(size=(240, 5))
    >>> subjects, trials = np.arange(240) // 60, np.arange(240) // 5
    >>> result = emobench.evaluate(
    ...     LogisticRegression(), table, trials % 2, subjects=subjects, trials=trials
    ... )
    >>> result.leaks
    []
    """
    require_list(overrides)
    given = {
        "label": labels,
        "subject": subjects,
        "trial": trials,
        "session": sessions,
        "stimulus": stimuli,
        "time": times,
        "recording": recordings,
    }
    return result_of(execute_on(estimator, data, given, sfreq, channels, overrides))


@process_kept()
def fit(*overrides: str, out: PathLike, unlabelled: Sequence[PathLike] = ()) -> Path:
    """Fit the whole method on all the chosen data, and keep it.

    Parameters
    ----------
    *overrides : str
        As on the command line. They choose the data and the method.
    out : str or path
        The folder in which to keep the model.
    unlabelled : sequence of paths, default ()
        Recordings of the new person, for a method that trains on their signal.

    Returns
    -------
    Path
        The folder `out`, to give to `predict`.

    Examples
    --------
    >>> folder = emobench.fit("dataset.subjects=3", "dataset.seconds=10", out="my_model")
    """
    from emobench.kept.fit import fit_and_keep

    folder = Path(out).expanduser().resolve()
    paths = [unlabelled] if isinstance(unlabelled, str | os.PathLike) else unlabelled
    if error := fit_and_keep(Job.compose(overrides), folder, list(map(Path, paths))).error:
        warnings.warn(error, stacklevel=3)
    return folder


@process_kept()
def predict(
    model: PathLike, *recordings: Any, overrides: Sequence[str] = (), trust_code: bool = False
) -> pd.DataFrame:
    """Predict each window of one person's recordings, by the model that `fit` kept.

    Parameters
    ----------
    model : str or path
        The folder of the kept model.
    *recordings : path, mne.io.Raw, mne.Epochs, pandas.DataFrame or array
        Each is a file, MNE's Raw or Epochs, a table with a column per channel, or an array of
        microvolts.
    overrides : sequence of str, default ()
        The keys of `emobench predict`.
    trust_code : bool, default False
        Whether to load a model that names more than emobench and known estimators. That code runs.

    Returns
    -------
    pandas.DataFrame
        A row per window. Notes are in `attrs["notes"]`.

    Examples
    --------
    >>> windows = emobench.predict("my_model", "new_person.edf")
    >>> notes = windows.attrs["notes"]
    """
    from emobench.kept.model import KeptModel
    from emobench.kept.predict import predictions_of

    require_list(overrides)
    kept = KeptModel.load(Path(model).expanduser(), trust_code)
    return predictions_of(kept, recordings, overrides)


@process_kept()
def load_results(home: PathLike | None = None) -> pd.DataFrame:
    """Return the tracked runs as a table.

    Parameters
    ----------
    home : str or path, optional
        The folder of the runs. It defaults as on the command line, and MLFLOW_TRACKING_URI wins
        over it.

    Returns
    -------
    pandas.DataFrame
        A row per tracked run, newest first: its options, leaks, metrics and command. Each setting
        that differs between the runs is a column too, such as `model.C`. `attrs["left_out"]` says
        which runs could not be read, and why.

    Examples
    --------
    >>> table = emobench.load_results()
    >>> scores = table[["name", "balanced_accuracy", "leaks"]]
    """
    return results_table(Job.compose([f"home={quoted(str(home))}"] if home else []).home)
