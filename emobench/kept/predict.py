"""Predicting with a kept model, for recordings in files or in memory."""

import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from emobench.config.catalog import SHIPPED
from emobench.config.job import Job
from emobench.config.overrides import key_of
from emobench.datasets.manifest import READING_KEYS, Manifest
from emobench.errors import EmobenchError, listing, require_choice
from emobench.formats.binary.reading import recording_of
from emobench.formats.recordings import checked
from emobench.formats.signals import Epoch, Recording
from emobench.formats.units import scale_of
from emobench.kept.model import KeptModel
from emobench.kept.new_signal import Named
from emobench.montage.names import canonical_names
from emobench.records.runs import DataSummary

_SPAN_KEYS = ("crop", "middle")
_ONLY_FOR_FILES = (
    *("channels", "columns", "orientation", "variable", "stream"),
    *("label_column", "events", "seconds"),
)
_KEYS = (*(f"dataset.{key}" for key in READING_KEYS), *(f"preprocess.{key}" for key in _SPAN_KEYS))


def predictions_of(
    model: KeptModel, recordings: Sequence[Any], overrides: Sequence[str] = ()
) -> pd.DataFrame:
    """Predict for one person's recordings. `overrides` say how to read them, and what to keep."""
    if model.record.data.provided:
        raise EmobenchError(
            "This model was fitted on a publisher's features, which cannot be computed for a new "
            "recording. Fit it again with a feature such as differential_entropy."
        )
    reader = Manifest()
    if overrides:
        keys = list(map(key_of, overrides))
        for key in keys:
            require_choice("key", key, _KEYS)
        settings = Job.compose(["dataset=manifest", *overrides], [SHIPPED]).settings
        reader = Manifest(**{key: settings["dataset"][key] for key in READING_KEYS})
        typed = [key for key in _SPAN_KEYS if f"preprocess.{key}" in keys]
        model = model.with_span({key: settings["preprocess"][key] for key in typed})
    data = replace(model.record.data, channels=model.record.channels_needed)
    read = [_read(one, f"recording {at}", reader, data) for at, one in enumerate(recordings, 1)]
    return model.predict(read, reader)


def _read(given: Any, name: str, reader: Manifest, data: DataSummary) -> Named:
    if isinstance(given, str | os.PathLike):
        return str(given), reader.recording(Path(given).expanduser())
    if hasattr(given, "get_data"):
        recording = recording_of(given.copy().load_data(), Path(name), reader.options, [])
    else:
        recording = _from_samples(given, name, reader, data)
    return name, reader.marked(checked(recording, Path(name)), name)


def _from_samples(given: Any, name: str, reader: Manifest, data: DataSummary) -> Recording:
    """Samples without names or a rate are taken to have the model's."""
    if idle := [f"dataset.{key}" for key in _ONLY_FOR_FILES if getattr(reader, key) is not None]:
        raise EmobenchError(
            f"{listing(idle)} cannot apply to {name}, which is an array or a table. "
            "Pick its channels and cut its trials yourself, or give a file."
        )
    options = reader.options
    channels = list(map(str, options.names or data.channels))
    if isinstance(given, pd.DataFrame):
        table = given.select_dtypes("number")
        given, channels = table.to_numpy().T, options.renamed(list(map(str, table)), Path(name))
    try:
        samples = np.asarray(given, np.float32)
    except (ValueError, TypeError):
        samples = np.empty(0, np.float32)
    if samples.ndim not in (2, 3) or samples.shape[-2] != len(channels) or not samples.size:
        raise EmobenchError(
            f"{name} must be a file, MNE's Raw or Epochs, a table with a column per channel, or "
            f"microvolts of shape ({len(channels)} channels, samples), or several such trials."
        )
    epochs: list[Epoch] = []
    if samples.ndim == 3:
        length = samples.shape[2]
        epochs = [Epoch(at, at, at + length) for at in range(0, len(samples) * length, length)]
        samples = np.hstack(list(samples))
    scale, sfreq = scale_of(options.unit or "uV"), float(options.sfreq or data.sfreq)
    return Recording(
        samples * scale,
        canonical_names(channels),
        sfreq,
        microvolts_per=scale,
        epochs=tuple(epochs),
    )
