"""Windows that are in memory already, as a source."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
import xxhash

from emobench.checks.copies.duplicates import Duplicates
from emobench.checks.copies.landmarks import landmarks_of
from emobench.checks.pretraining import Provenance
from emobench.config.build import Components
from emobench.datasets import base
from emobench.datasets.first_pass import TRIAL_KEY, refuse_copies, trial_names
from emobench.errors import EmobenchError
from emobench.evaluation.samples import FeatureSet
from emobench.features.base import Feature, Layout, trial_filter
from emobench.parallel.workers import Workers
from emobench.preparation.source import Rows, Source
from emobench.preparation.tracing import duplicates_in_arrays
from emobench.protocols.units import unit_numbers
from emobench.storage.in_memory import InMemory


class NoFiles(base.Dataset):
    """Stands for the dataset where there are no files to read."""

    name = "arrays"

    def find(self) -> base.Listing:
        return base.Listing([])

    def read(self, source: base.Source) -> list[base.Trial]:
        return []


@dataclass(frozen=True)
class Table:
    """Hands on features that the user computed, as the values of one channel."""

    layout: Layout = "table"

    def transform(self, windows: np.ndarray, sfreq: float) -> np.ndarray:
        return windows


class Arrays(Source):
    """Takes (windows, channels, samples). `columns` give each window's trial and label."""

    def __init__(
        self,
        parts: Components,
        windows: np.ndarray,
        columns: Mapping[str, Any],
        channels: Sequence[str],
        sfreq: float,
    ) -> None:
        if not (finite := np.isfinite(windows).all(axis=(1, 2))).all():
            raise EmobenchError(
                f"data holds NaN or infinite values, first in row {finite.argmin()}. Drop them."
            )
        if trial_filter(parts.feature) or trial_filter(parts.selector_feature):
            raise EmobenchError(
                "feature.filter=trial needs whole trials, and data holds windows that are cut "
                "already. Set feature.filter=window."
            )
        self.parts, self.dataset = parts, parts.dataset
        self.windows, self.channels, self.sfreq = windows, channels, sfreq
        seconds = None if isinstance(parts.feature, Table) else windows.shape[2] / sfreq
        self.made_elsewhere, self.has_signal = "user", seconds is not None
        self._features: list[InMemory] = []
        self.index = _index(columns, len(windows), seconds)
        self.owners = unit_numbers(self.index, "trial")
        self.trials = _trials(self.index, self.owners, windows)
        self.landmarks = landmarks_of(windows, channels, sfreq)

    def rows(self, trials: pd.DataFrame, classes: Sequence[str]) -> Rows:
        used = self._labelled(trials)
        index = self.index.drop(columns="label").assign(block=trials["block"].array[self.owners])
        if not self._features:  # a shuffle of the labels leaves the same rows
            named = self.parts.feature, self.parts.selector_feature
            self._features = [self._of(own, used) for own in named if own is not None]
        index = index.iloc[used].reset_index(drop=True)
        return Rows(index=index, groups=trials, owners=self.owners[used], features=self._features)

    def described(self, feature: Feature, rows: Rows, workers: Workers) -> FeatureSet:
        return self._of(feature, self._labelled(rows.groups))

    def content(self, trials: pd.DataFrame, rows: Rows) -> None:
        """An estimator from a notebook has no source to fingerprint, so nothing is reused."""

    def duplicates(self, trials: pd.DataFrame, rows: Rows) -> Duplicates:
        used = self._labelled(trials)
        return duplicates_in_arrays(self.index, self.windows, self.sfreq, used, self.landmarks)

    def provenance(self, trials: pd.DataFrame, rows: Rows) -> Provenance:
        table = self.index.assign(unmarked_digest="", person=self.index["subject"], public="")
        return Provenance(table, lambda: self.landmarks, self._labelled(trials).take)

    def _of(self, feature: Feature, used: np.ndarray) -> InMemory:
        return InMemory.of(feature, [self.windows[used]], self.channels, self.sfreq)

    def _labelled(self, trials: pd.DataFrame) -> np.ndarray:
        return np.flatnonzero(trials["y"].to_numpy()[self.owners] >= 0)


def _index(columns: Mapping[str, Any], n_rows: int, seconds: float | None) -> pd.DataFrame:
    index = pd.DataFrame(index=range(n_rows))
    for name, values in columns.items():
        values = np.asarray(values, object)
        if values.shape not in ((), (n_rows,)) or np.any(pd.isna(values)):
            raise EmobenchError(
                f"The {name} of each of the {n_rows} rows is needed, but there are {values.size} "
                f"values, of which {np.sum(pd.isna(values))} are missing."
            )
        index[name] = np.broadcast_to(values.astype(str), n_rows)
    index["window"] = index.groupby(TRIAL_KEY).cumcount()
    index = index.assign(start=np.nan, tag="", seconds=seconds or 0.0)
    if "time" not in index:
        return index.assign(recording=unit_numbers(index, "trial"), time=np.nan, order=-1)
    index["time"] = pd.to_numeric(index["time"], errors="coerce")
    if not np.isfinite(index["time"]).all():
        raise EmobenchError("times must give the seconds at which each row starts, as numbers.")
    names = index.filter(["subject", "session", "recording"])
    index["recording"] = names.groupby(list(names), sort=False).ngroup()
    if seconds is None:  # a table's rows last from one to the next
        steps = index.sort_values("time").groupby("recording")["time"].diff()
        index["seconds"] = np.nan_to_num(steps.median())
    begun = index.groupby(unit_numbers(index, "trial"))[
        ["subject", "session", "recording", "time"]
    ].min()
    sessions = sorted(index["session"].unique(), key=base.natural_key)
    begun["session"] = begun["session"].map(sessions.index)
    order = (
        begun.sort_values(["session", "recording", "time"])
        .groupby("subject")
        .cumcount()
        .sort_index()
    )
    return index.assign(order=order.to_numpy()[unit_numbers(index, "trial")])


def _trials(index: pd.DataFrame, owners: np.ndarray, windows: np.ndarray) -> pd.DataFrame:
    by_trial = index.groupby(owners)
    trials = by_trial.first()
    if (mixed := by_trial["label"].nunique() > 1).any():
        raise EmobenchError(
            f"A trial has one label, but these have several: {trial_names(trials[mixed])}. "
            "Give each labelled stretch a trial name of its own."
        )
    digests = pd.Series([xxhash.xxh3_128_hexdigest(window.tobytes()) for window in windows])
    if windows.shape[1] > 1:  # in a table of features, equal rows may be chance
        refuse_copies(
            index.assign(digest=digests, n_samples=1).drop_duplicates([*TRIAL_KEY, "digest"])
        )
    return trials.assign(digest=digests.groupby(owners).sum())
