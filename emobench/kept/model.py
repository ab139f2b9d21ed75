"""A kept model, read from its folder, and its predictions for a new person."""

import warnings
from collections.abc import Sequence
from contextlib import nullcontext
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, cast

import numpy as np
import pandas as pd
from threadpoolctl import threadpool_limits

from emobench._utils.own_code import code_names, importing_afresh, withdraw_working_folders
from emobench.adapt.allowance import Allowance
from emobench.config.build import allowance_of, build
from emobench.datasets.manifest import Manifest
from emobench.errors import EmobenchError
from emobench.evaluation.adapted import Adapted, Unlabelled
from emobench.evaluation.fitting import Preparation
from emobench.evaluation.ledger import Ledger
from emobench.evaluation.samples import FeatureSet
from emobench.evaluation.selection import Blanked, Selection
from emobench.evaluation.smoothed import Smoothed
from emobench.features.base import Feature, Layout, trial_filter
from emobench.kept.new_signal import Named, NewSignal, new_signal
from emobench.kept.steps import Steps
from emobench.kept.trust import require_known, targets_in
from emobench.protocols.folds import Fold
from emobench.records.base import Settings
from emobench.records.models import ModelRecord, SignalNeeds
from emobench.signal.windows import Segmenter
from emobench.storage.fingerprint import package_versions
from emobench.storage.in_memory import InMemory
from emobench.storage.kept_models import read_record
from emobench.tags import tags_of
from emobench.tasks.base import Task
from emobench.tasks.classification import Classification
from emobench.tasks.predictions import Answers
from emobench.tasks.regression import Regression

_BEFORE_THE_STEPS = ("preprocess", "window", "feature", "smoothing")


@dataclass(frozen=True)
class KeptModel:
    """All that turns recordings into predictions. `record` is the folder's `model.json`."""

    record: ModelRecord
    segmenter: Segmenter
    feature: Feature
    smoothing: Any
    allowance: Allowance
    steps: Steps

    @classmethod
    def load(cls, folder: Path, trust_code: bool = False) -> "KeptModel":
        """Read a folder. Without `trust_code`, it may name only emobench and known estimators."""
        record = read_record(folder)
        settings, data = record.settings, record.data
        if not trust_code:
            withdraw_working_folders()  # or a library's optional import could run a file there
            require_known(targets_in([settings[key] for key in _BEFORE_THE_STEPS]), folder)
        with importing_afresh(code_names(settings)) if trust_code else nullcontext():
            with warnings.catch_warnings(action="ignore"):  # other versions get a note of ours
                steps = Steps.load(
                    folder, settings, record.fit.params, trust_code, _task_of(record).kind
                )
            preprocess, window, *others = (build(key, settings[key]) for key in _BEFORE_THE_STEPS)
        feature, smoothing = others
        channels = tuple(data.channels)
        segmenter = Segmenter(preprocess, window, channels, data.sfreq, trial_filter(feature))
        return cls(record, segmenter, feature, smoothing, allowance_of(settings), steps)

    def with_span(self, changes: Settings) -> "KeptModel":
        """Return the model with another `crop` or `middle`."""
        preprocess = replace(self.segmenter.preprocess, **changes)
        return replace(self, segmenter=replace(self.segmenter, preprocess=preprocess))

    def predict(self, recordings: Sequence[Named], reader: Manifest) -> pd.DataFrame:
        """Return a row per window of one person's recordings, with notes in `attrs`."""
        task = _task_of(self.record)
        with threadpool_limits(1):  # as in a fold, so that the numbers are the same
            signal = new_signal(recordings, reader, self.segmenter, self.record.signal)
            known = np.array(self.record.fit.known_classes)
            in_blocks = signal.has_long_trials and not self._joins_windows
            parts = [
                task.answers(self.steps.model, self._inputs(part), known)
                for part in (signal.block_by_block() if in_blocks else [signal])
            ]
        answers = Answers(*map(np.concatenate, zip(*parts, strict=True)))
        index = signal.index
        table = pd.DataFrame(
            {
                "file": index["file"],
                "trial": index["trial_in_file"],
                "start": index["time"].round(6),
                "end": (index["time"] + index["seconds"]).round(6),
                **task.named(answers),
            }
        )
        table.attrs["notes"] = list(map(str, [*signal.notes, *self._notes()]))
        return table

    @property
    def _joins_windows(self) -> bool:
        """Whether the answer for a window may depend on the others."""
        steps = self.steps
        return (
            self.smoothing is not None
            or steps.adapt is not None
            or tags_of(steps.model).adapts_in_turn
            or (steps.encoder is not None and tags_of(steps.encoder).needs_unlabelled)
        )

    def _inputs(self, signal: NewSignal) -> Any:
        """Take the windows through the steps as a fold takes those of its test subject."""
        steps, fit, rows = self.steps, self.record.fit, np.arange(len(signal.index))
        features: FeatureSet = features_of(signal, self.feature, self.segmenter, self.record.signal)
        if self.smoothing is not None:
            features = Smoothed(features, self.smoothing, signal.index)
        ledger = Ledger(signal.index, Fold("the recordings", rows[:0], rows))
        unlabelled = Unlabelled(ledger, self.allowance, rows[:0])
        if steps.adapt is not None:
            features = Blanked.before(steps.adapt, features, steps.support)
            features = Adapted(features, steps.adapt, unlabelled, fit.adapt_seed or 0)
        selection = Selection(features, steps.support)
        preparation = Preparation(
            steps.scaler, selection, cast(Layout, fit.layout), steps.encoder, {}, unlabelled
        )
        if tags_of(steps.model).adapts_in_turn:
            steps.model.adapt_to(preparation.inputs(unlabelled.of_all("model")))
        return preparation.inputs(rows)

    def _notes(self) -> list[str]:
        notes = []
        if self.steps.adapt is not None and not self.record.fit.adapted_to:
            whose = "one session's" if self.allowance.by == "session" else "one person's"
            held = "classes" if self.record.data.classes else "ratings"
            notes.append(
                f"The model adapts to these recordings, which it takes for {whose}. It expects "
                f"them to hold the {held} in about the shares that it was fitted on."
            )
        then = self.record.versions
        now = package_versions(then)
        if changed := [f"{key} {then[key]}" for key in now if then.get(key, now[key]) != now[key]]:
            notes.append(
                f"The model was fitted with {', '.join(changed)}. Other versions are installed, so "
                "its predictions may differ."
            )
        return notes


def _task_of(record: ModelRecord) -> Task:
    """By the data, as a task in the settings could name code that is not trusted."""
    return Classification(tuple(record.data.classes)) if record.data.classes else Regression()


def features_of(
    signal: NewSignal, feature: Feature, segmenter: Segmenter, needs: SignalNeeds
) -> InMemory:
    """Describe new windows, which must give features of the shape that the model was fitted on."""
    shape = tuple(needs.shape)
    if signal.index["seconds"].nunique() > 1 and feature.layout != "table":
        raise EmobenchError(
            "The model takes a whole trial as one window. Give trials of one length."
        )
    features = InMemory.of(feature, signal.windows, segmenter.channels, segmenter.sfreq)
    if features.shape != shape:
        raise EmobenchError(
            f"These trials give features of shape {features.shape}, and the model needs {shape}. "
            "It takes a whole trial as one window, so give trials as long as its own were."
        )
    return features
