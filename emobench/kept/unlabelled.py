"""The rows that a kept model is fitted on: all labelled ones, and perhaps a new person's."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pandas as pd

from emobench._utils.files import digest
from emobench.datasets.base import Dataset
from emobench.datasets.manifest import Manifest
from emobench.errors import EmobenchError
from emobench.evaluation.samples import FeatureSet, Samples
from emobench.evaluation.smoothed import Smoothed
from emobench.features.base import Layout
from emobench.kept.model import features_of
from emobench.kept.new_signal import Named, new_signal
from emobench.preparation.pipeline import Prepared
from emobench.protocols.folds import Fold
from emobench.records.models import SignalNeeds
from emobench.records.notes import Note


def signal_of(prepared: Prepared) -> SignalNeeds:
    """Say what a recording must give: the feature's shape, and the channels that are combined."""
    preprocess, trials = prepared.components.preprocess, prepared.about.provenance.table
    caps, dead = trials["cap"].unique(), set.intersection(*map(set, trials["bad_channels"]))
    common = [name for name in caps[0] if name not in dead and all(name in cap for cap in caps)]
    reference, used, mixed = preprocess.reference, prepared.samples.features.channels, []
    if preprocess.ica or reference == "average":
        mixed = list(dict.fromkeys([*common, *(own for own in used if own in dead)]))
    elif reference is not None:
        named = [reference] if isinstance(reference, str) else reference
        mixed = list(dict.fromkeys([*used, *named]))
    return SignalNeeds(
        shape=list(prepared.features[0].shape),
        names=list(prepared.samples.features.names),
        mixed=mixed,
        recorded_as=sorted({name for cap in caps for name in cap}),
    )


def with_unlabelled(
    prepared: Prepared, needs: SignalNeeds, paths: Sequence[Path], name: str, notes: list[str]
) -> tuple[Samples, Fold, str]:
    """Return the rows, a fold whose test part is the recordings, and the digest of those."""
    samples, parts = prepared.samples, prepared.components
    train = np.arange(len(samples.y))
    if not paths:
        return samples, Fold(name, train, train[:0]), ""
    if samples.features.layout == "image" or "all" in parts.method.fit_on.values():
        raise EmobenchError(
            "--unlabelled goes neither with images nor with fit_on=all. Use another feature, and "
            "fit_on=train."
        )
    reader, recordings = _read(paths, parts.dataset, notes)
    segmenter = prepared.features[0].entries[0].windows.segmenter
    signal = new_signal(recordings, reader, segmenter, needs)
    notes += signal.notes
    theirs: FeatureSet = features_of(signal, parts.feature, segmenter, needs)
    if parts.smoothing is not None:
        theirs = Smoothed(theirs, parts.smoothing, signal.index)
    n_new, ours = len(signal.index), samples.features
    values = np.asarray(theirs.take(np.arange(n_new)))
    joined = _Joined(ours, len(train), values, ours.layout, ours.channels, ours.names, ours.sfreq)
    new_rows = signal.index.assign(recording=-1 - signal.index["recording"])
    extended = replace(
        samples,
        index=pd.concat([samples.index, new_rows], join="inner", ignore_index=True),
        y=np.r_[samples.y, np.full(n_new, -1)],
        features=joined,
        selector_features=joined
        if samples.selector_features is ours
        else samples.selector_features,
        selector_y=np.r_[samples.selector_y, np.full(n_new, -1)],
        labels_used=np.r_[samples.labels_used, np.zeros(n_new, bool)],
    )
    fold = Fold(name, train, len(train) + np.arange(n_new))
    return extended, fold, digest(values.reshape(n_new, -1).sum(axis=1).tolist())


def _read(
    paths: Sequence[Path], dataset: Dataset, notes: list[str]
) -> tuple[Manifest, list[Named]]:
    """Read the recordings as the dataset's own, but whole if nothing in them marks a trial."""
    reader = dataset if isinstance(dataset, Manifest) else Manifest()
    try:
        recordings = [(path.name, reader.recording(path.expanduser())) for path in paths]
    except EmobenchError as error:
        if reader is dataset or "dataset." not in str(error):
            raise
        raise EmobenchError(
            f"--unlabelled: {error} Only dataset=manifest has such keys, so save the recording as "
            "EDF or FIF."
        ) from None
    wanted = reader.splitter.wanted
    names = {event.name for _, one in recordings for event in one.events}
    names |= {epoch.name for _, one in recordings for epoch in one.epochs}
    is_marked = any(one.columns for _, one in recordings) or (
        reader.label_column is None and (names.intersection(wanted) if wanted else names)
    )
    if is_marked or (reader.events, reader.label_column) == (None, None):
        return reader, recordings
    notes.append(
        Note(
            "unlabelled_whole",
            "data",
            "The unlabelled recordings mark no trials, so all of their signal is used.",
        )
    )
    return replace(reader, events=None, label_column=None, seconds=None), recordings


@dataclass
class _Joined:
    """A feature set with more rows after its `n_first`."""

    first: FeatureSet
    n_first: int
    more: np.ndarray
    layout: Layout
    channels: tuple[str, ...]
    names: tuple[str, ...]
    sfreq: float

    def take(self, rows: np.ndarray) -> np.ndarray:
        values, old = np.empty((len(rows), *self.more.shape[1:]), np.float32), rows < self.n_first
        values[old], values[~old] = self.first.take(rows[old]), self.more[rows[~old] - self.n_first]
        return values
