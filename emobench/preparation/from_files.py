"""A dataset's files as a source of windows."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from emobench.checks.copies.duplicates import Duplicates
from emobench.checks.pretraining import Provenance
from emobench.config.build import Components
from emobench.config.job import Job
from emobench.datasets.base import Dataset
from emobench.datasets.first_pass import FirstPass
from emobench.datasets.pair import joined
from emobench.datasets.synthetic import Synthetic
from emobench.errors import EmobenchError
from emobench.evaluation.samples import FeatureSet
from emobench.features.base import Feature, trial_filter
from emobench.features.provided import AsRead
from emobench.parallel import Workers
from emobench.preparation.across import keyed_as, on_common_channels
from emobench.preparation.provided import on_feature_files, provided_features, provided_notes
from emobench.preparation.source import Rows, Source
from emobench.preparation.tracing import duplicates_in_files, provenance_in_files
from emobench.records.base import Settings
from emobench.records.notes import Note
from emobench.signal.index import average_by_class, averaging_notes, index_table, placed_in_time
from emobench.signal.screening import bands_beyond, screen
from emobench.signal.subject_windows import SubjectWindows, subject_windows
from emobench.storage.feature_store import StoredFeatures, probe
from emobench.storage.fingerprint import fingerprint, stage_code
from emobench.storage.first_passes import cached_first_pass

# All that a reader's code decides about a trial, so that the code itself need not be hashed.
_CONTENT = [
    *("subject", "session", "trial", "stimulus", "digest", "sfreq", "channels"),
    *("n_samples", "n_baseline", "recording", "onset", "order"),
]


class Files(Source):
    """Makes the first pass over the files, and keeps the trials that can be used."""

    def __init__(self, job: Job, parts: Components, workers: Workers) -> None:
        self.job, self.parts, self.cache = job, on_feature_files(parts), job.home / "cache"
        parts = self.parts
        first_pass = cached_first_pass(parts.dataset, job.settings["dataset"], self.cache, workers)
        preprocess = parts.preprocess
        left_out: list[Note] = []
        if parts.test_dataset is not None:
            first_pass = joined(first_pass, self._of_test_dataset(parts.test_dataset, workers))
            preprocess, left_out = on_common_channels(preprocess, first_pass.trials)
        self.first_pass, self.screening = first_pass, screen(first_pass, preprocess, parts.window)
        self.dataset, self.excluded = first_pass.dataset, first_pass.excluded
        self.trials = placed_in_time(self.screening.trials, first_pass)
        is_placebo = any(note.code == "placebo" for note in first_pass.notes)
        generated = any(isinstance(d, Synthetic) for d in (parts.dataset, parts.test_dataset))
        self.synthetic = generated or is_placebo
        self.complete = first_pass.complete and len(self.trials) == len(first_pass.trials)
        self.complete &= not is_placebo  # so earlier releases fill no claim from it either
        self.provided, self.recorded_sfreq = provided_features(parts)
        if self.provided:
            self.made_elsewhere, self.has_signal = "publisher", False
        notes = [*first_pass.notes, *left_out, *self.screening.notes, *provided_notes(parts, job)]
        notes += bands_beyond(parts.feature, parts.dataset, parts.preprocess)
        self.notes = notes

    def rows(self, trials: pd.DataFrame, classes: Sequence[str]) -> Rows:
        parts, settings = self.parts, self.job.settings
        # Unlabelled trials get features too, so that all targets share one cache entry.
        groups = trials.assign(members=[(row,) for row in trials.index])
        if parts.preprocess.average_by_class:
            groups = average_by_class(trials[trials["y"] >= 0], classes)
            self.notes = list(dict.fromkeys([*self.notes, *averaging_notes(trials, groups)]))
        index, owners = index_table(groups, self.screening.segmenter.sfreq)
        positions = np.flatnonzero(groups["y"].to_numpy()[owners] >= 0)
        index, owners = index.iloc[positions].reset_index(drop=True), owners[positions]
        if "held_out" in trials:
            index["held_out"] = index["subject"].isin(trials.loc[trials["held_out"], "subject"])

        subjects = subject_windows(self.first_pass, self.screening, groups)
        described = [(AsRead() if self.provided else parts.feature, settings["feature"])]
        if parts.selector_feature is not None:
            described.append((parts.selector_feature, settings["selector"]["feature"]))
        stored = [self._stored(*own, subjects, groups, positions) for own in described]
        return Rows(index=index, groups=groups, owners=owners, features=stored, stored=stored)

    def described(self, feature: Feature, rows: Rows, workers: Workers) -> FeatureSet:
        subjects = [entry.windows for entry in rows.stored[0].entries]
        named = {"feature": type(feature).__name__, **stage_code("scoring")}
        stored = self._stored(feature, named, subjects, rows.groups, rows.stored[0].positions)
        stored.compute(workers)
        return stored

    def content(self, trials: pd.DataFrame, rows: Rows) -> object:
        return trials[_CONTENT].to_numpy().tolist(), rows.index["tag"].tolist()

    def duplicates(self, trials: pd.DataFrame, rows: Rows) -> Duplicates:
        channels = None if self.provided else self.screening.segmenter.channels
        preprocess = self.parts.preprocess
        return duplicates_in_files(trials, rows, self.first_pass, channels, preprocess, self.cache)

    def provenance(self, trials: pd.DataFrame, rows: Rows) -> Provenance:
        return provenance_in_files(trials, rows, self.parts, self.job)

    def _of_test_dataset(self, dataset: Dataset, workers: Workers) -> FirstPass:
        settings = self.job.settings["test_dataset"]
        with keyed_as("test_dataset"):
            first_pass = cached_first_pass(dataset, settings, self.cache, workers)
        notes = [
            note.reworded(note.replace("dataset.exclude", "test_dataset.exclude"))
            for note in first_pass.notes
        ]
        return replace(first_pass, notes=notes)

    def _stored(
        self,
        feature: Feature,
        settings: Settings,
        subjects: list[SubjectWindows],
        groups: pd.DataFrame,
        positions: np.ndarray,
    ) -> StoredFeatures:
        """Try the feature on noise as long as the shortest and the longest window."""
        segmenter = replace(self.screening.segmenter, into_bands=trial_filter(feature))
        subjects = [replace(own, segmenter=segmenter) for own in subjects]
        lengths = groups["placement"].map(lambda placement: placement.length)
        shapes = {
            probe(feature, len(segmenter.channels), length, segmenter.sfreq)
            for length in {lengths.min(), lengths.max()}
        }
        if len(shapes) > 1:
            raise EmobenchError(
                "window.seconds=null: the trials differ in length, and so would this feature's "
                "shape. Set window.seconds, or give them one length with preprocess.crop."
            )
        reference = segmenter.preprocess.reference  # across two datasets, it is not as typed
        applied = self.job.settings["preprocess"] | {"reference": reference}
        key = fingerprint("describing", applied, self.job.settings["window"], settings)
        return StoredFeatures(feature, subjects, positions, shapes.pop(), key, self.cache)
