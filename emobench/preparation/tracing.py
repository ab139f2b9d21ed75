"""Tracing rows back to their signal: which are copies of each other, and whose they are."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
import pandas as pd

from emobench._utils.files import digest
from emobench.checks.copies.duplicates import Duplicates
from emobench.checks.copies.landmarks import in_order_of_size, landmarks_of
from emobench.checks.copies.repeated_rows import find_repeated_rows
from emobench.checks.copies.repeats import find_repeats
from emobench.checks.copies.twins import find_twins
from emobench.checks.pretraining import Provenance
from emobench.config.build import Components
from emobench.config.job import Job
from emobench.datasets.base import Dataset
from emobench.datasets.first_pass import FirstPass, trial_names
from emobench.datasets.pair import TRAINING
from emobench.preparation.source import Rows
from emobench.protocols.units import unit_numbers
from emobench.records.base import Settings
from emobench.signal.preprocess import Preprocess
from emobench.storage.first_passes import cached_repeated_windows, cached_repeats, stored_landmarks

_OWN_DATA = ("manifest", "bids")


def duplicates_in_files(
    trials: pd.DataFrame,
    rows: Rows,
    first_pass: FirstPass,
    channels: Sequence[str] | None,
    preprocess: Preprocess,
    cache: Path,
) -> Duplicates:
    """Place the stretches that trials share among the rows. A publisher's have no `channels`."""
    if channels is None:
        repeats = cached_repeated_windows(trials, first_pass, cache)
    else:
        repeats = cached_repeats(trials, first_pass, channels, cache)
    index, owners, members = rows.index, rows.owners, rows.groups["members"].tolist()

    def name(group: int) -> str:
        return trial_names(trials.loc[list(members[group])])

    if preprocess.average_by_class:
        group_of = {trial: group for group, own in enumerate(members) for trial in own}
        pairs = repeats[["a", "b"]].map(group_of.get).dropna()
        return Duplicates.among(pairs[pairs["a"] != pairs["b"]], owners, name, index)
    included = trials["n_baseline"] / trials["sfreq"] * (preprocess.baseline == "include")
    starts = index["start"].to_numpy() - included.to_numpy()[owners]
    spans = np.column_stack([starts, starts + index["seconds"]])
    return Duplicates.among(repeats, owners, name, index, spans)


def duplicates_in_arrays(
    index: pd.DataFrame, windows: np.ndarray, sfreq: float, rows: np.ndarray, landmarks: np.ndarray
) -> Duplicates:
    """Find the same samples in rows of different trials."""
    if not len(landmarks):  # a table, or windows too short to have a shape
        found = [repeats_in_table(windows.reshape(len(windows), -1), index)]
        if windows.shape[1] > 2:
            centred = windows - windows.mean(axis=1, keepdims=True)
            found.append(repeats_in_table(centred.reshape(len(windows), -1), index))
    else:
        found = [find_repeats(landmarks)]
        if windows.shape[1] > 3:
            by_size = landmarks_of(*in_order_of_size(windows), sfreq, only_differences=True)
            found.append(find_repeats(by_size))
    repeats = pd.concat(found).drop_duplicates(["a", "b"])
    first, second = unit_numbers(index, "trial")[repeats[["a", "b"]].to_numpy(int).T]

    def name(row: int) -> str:
        return f"row {row} ({trial_names(index.iloc[[row]])})"

    return Duplicates.among(repeats[first != second], rows, name, index.iloc[rows])


def repeats_in_table(table: np.ndarray, index: pd.DataFrame) -> pd.DataFrame:
    """Return the pairs of rows that are copies, singly or as part of a repeated subject."""
    subjects, stimuli = unit_numbers(index, "subject"), np.zeros(len(index), int)
    if "stimulus" in index:
        stimuli = pd.factorize(index["stimulus"])[0]
    viewers = pd.Series(subjects).groupby(stimuli).transform("nunique").to_numpy()
    cells = index.groupby(["subject", "session", "label"]).ngroup().to_numpy()
    found = find_repeated_rows(table, cells, stimuli), find_twins(table, subjects, viewers > 2)
    return pd.concat(found).drop_duplicates(["a", "b"])


def provenance_in_files(
    trials: pd.DataFrame, rows: Rows, parts: Components, job: Job
) -> Provenance:
    """Name each trial's person and public dataset."""

    def origin(subject: str) -> tuple[Dataset, Settings]:
        if parts.test_dataset is not None and not subject.startswith(TRAINING):
            return parts.test_dataset, job.settings["test_dataset"]
        return parts.dataset, job.settings["dataset"]

    subjects = trials["subject"]
    people = {
        own: _person_of(*origin(own), own.removeprefix(TRAINING)) for own in subjects.unique()
    }
    public = {own: _public_name(*origin(own)) for own in people}
    members = rows.groups["members"].to_numpy()
    return Provenance(
        trials.assign(person=subjects.map(people), public=subjects.map(public)),
        lambda: stored_landmarks(trials, job.home / "cache"),
        lambda chosen: np.concatenate(members[np.unique(rows.owners[chosen])].tolist()),
    )


def _public_name(dataset: Dataset, settings: Settings) -> str:
    """Name a public dataset. The trials of the user's own may be cut and numbered anew."""
    return "" if _is_own(dataset) else _person_of(dataset, settings, "")


def _person_of(dataset: Dataset, settings: Settings, subject: str) -> str:
    """Name a subject so that the name is the same in another run, and in no other dataset."""
    path = _is_own(dataset) and str(Path(str(dataset.path)).expanduser().resolve())
    return digest(dataset.name, path, settings.get("seed"), subject)


def _is_own(dataset: Dataset) -> bool:
    return dataset.name in _OWN_DATA or not type(dataset).__module__.startswith("emobench.")
