"""Bare arrays of samples in MATLAB and NumPy files."""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from emobench.errors import EmobenchError, damaged, listing, suggestion
from emobench.formats.archives import checked_members
from emobench.formats.exports.layout import Export
from emobench.formats.exports.reading import recording_of
from emobench.formats.limits import MOST_LOADED_MEGABYTES, check_shape, check_unpacked_size
from emobench.formats.marks import as_text
from emobench.formats.matlab import load_matlab
from emobench.formats.options import AXES, Options
from emobench.formats.signal_names import count_sites, eeg_positions
from emobench.formats.signals import Epoch, Recording
from emobench.formats.text import checked_size
from emobench.records.notes import Note

_FEWEST_SAMPLES = 32  # a shorter array holds settings, not a signal
_RATE = re.compile(r"fs|s_?freq|s_?rate|f_?sample|sampl(e|ing)_?(rate|freq(uency)?)", re.I)
_NAMES = re.compile(r"(ch|chan|channel|electrode)s?_?(names?|labels?)?|labels?", re.IGNORECASE)


def read_array(path: Path, options: Options) -> Recording:
    """Read the array of samples in a file, with the rate and channel names stored beside it."""
    variables = dict(_flattened(_load(path)))
    array, names, notes = _samples(variables, path, options)
    n_epochs = 0
    if array.ndim == 3:
        array = _epochs_first(array, path, options)
        n_epochs, array = len(array), np.concatenate(array, axis=1).T
    elif array.ndim == 1:
        array = array[:, None]
    elif names is None and options.channels_are_rows(array.shape[0], array.shape[1], path):
        array = array.T
    n_samples, width = array.shape
    check_shape(width, n_samples, path)
    export = Export(
        pd.DataFrame(array), names or _stored_names(variables, width), sfreq=_stored_rate(variables)
    )
    recording = recording_of(export, path, options, all_are_signals=True).noting(*notes)
    length = n_samples // (n_epochs or 1)
    beside = {
        wanted: as_text(np.ravel(value)).repeat(n_samples // np.size(value))
        for wanted in options.keep
        for name, value in variables.items()
        if wanted.casefold() in (name.casefold(), _last(name).casefold())
        and np.size(value) in (n_samples, n_epochs or n_samples)
    }
    return replace(
        recording,
        epochs=tuple(Epoch(at * length, at * length, (at + 1) * length) for at in range(n_epochs)),
        columns={**beside, **recording.columns},
    )


def _load(path: Path) -> Mapping[str, Any]:
    checked_size(path, MOST_LOADED_MEGABYTES)
    if path.suffix.lower() == ".npz":
        checked_members(path, MOST_LOADED_MEGABYTES)
    try:
        if path.suffix.lower() == ".mat":
            check_unpacked_size(_declared_bytes(path), MOST_LOADED_MEGABYTES, path)
            return load_matlab(path)
        # Mapping the file refuses a header that promises more than the file holds.
        content = np.load(path, mmap_mode="r", allow_pickle=False)
        if isinstance(content, np.ndarray):
            return {name: content[name] for name in content.dtype.names or ()} or {"array": content}
        with content:
            return dict(content)
    except EmobenchError:
        raise
    except Exception as error:  # a broken file can raise nearly anything
        if re.search("pickle|Python objects", str(error)):
            raise EmobenchError(
                f"{path} is not a plain array, and Python objects are never loaded. "
                "Save the samples alone with numpy.save."
            ) from error
        raise damaged(path, error) from error


def _declared_bytes(path: Path) -> int:
    """Add up the variables of a MATLAB file from their headers, as doubles."""
    import h5py
    from scipy.io import whosmat

    if not h5py.is_hdf5(path):
        return 8 * sum(math.prod(shape) for _, shape, _ in whosmat(path))
    sizes: list[int] = []
    with h5py.File(path, "r") as file:
        file.visititems(lambda _, item: sizes.append(getattr(item, "size", 0) or 0))
    return 8 * sum(sizes)


def _flattened(content: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for name, value in content.items():
        if isinstance(value, dict):
            yield from _flattened(value, f"{prefix}{name}.")
        elif not name.startswith("__"):
            is_ragged = isinstance(value, list) and not all(map(np.isscalar, value))
            if not is_ragged:
                yield prefix + name, np.squeeze(value)


def _samples(
    variables: dict[str, np.ndarray], path: Path, options: Options
) -> tuple[np.ndarray, list[str] | None, list[Note]]:
    """Return the array, its columns' names if each was a variable, and a note on the choice."""
    arrays = {
        name: value
        for name, value in variables.items()
        if value.dtype.kind in "iuf" and value.ndim <= 3 and value.size >= _FEWEST_SAMPLES
    }
    if not arrays:
        raise EmobenchError(
            f"{path} holds no array of samples: real numbers with at most three axes. "
            "The files of a public dataset are read with dataset=NAME dataset.path=FOLDER."
        )
    if options.variable is not None and path.suffix.lower() != ".npy":
        if str(options.variable) not in arrays:
            raise EmobenchError(
                f"dataset.variable={options.variable} is no array of samples in {path}. "
                + suggestion(options.variable, arrays)
            )
        return arrays[str(options.variable)], None, []
    if len(arrays) == 1 and not count_sites([_last(name) for name in arrays]):
        return next(iter(arrays.values())), None, []
    names = [_last(name) for name in arrays]
    shapes = {value.shape for value in arrays.values()}
    if eeg_positions(names) and len(shapes) == 1 and len(shapes.pop()) == 1:
        return np.column_stack(list(arrays.values())), names, []
    largest = max(arrays, key=lambda name: arrays[name].size)
    others = [value for name, value in arrays.items() if name != largest]
    if arrays[largest].ndim > 1 and all(
        value.shape in zip(arrays[largest].shape) for value in others
    ):
        return (
            arrays[largest],
            None,
            [Note("array_chosen", "data", f"The EEG of {path.name} is taken from {largest}.")],
        )
    described = (f"{name} ({' × '.join(map(str, value.shape))})" for name, value in arrays.items())
    raise EmobenchError(
        f"{path} holds several arrays: {listing(described)}. Name the EEG with dataset.variable. "
        "The files of a public dataset are read with dataset=NAME dataset.path=FOLDER."
    )


def _epochs_first(array: np.ndarray, path: Path, options: Options) -> np.ndarray:
    if not isinstance(options.orientation, list | tuple):
        raise EmobenchError(
            f"{path} holds an array of {' × '.join(map(str, array.shape))}. Name its axes in "
            f"order, as in 'dataset.orientation=[{','.join(AXES)}]'."
        )
    return array.transpose([options.orientation.index(axis) for axis in AXES])


def _stored_rate(variables: dict[str, np.ndarray]) -> float | None:
    rates = {
        float(value)
        for name, value in variables.items()
        if _RATE.fullmatch(_last(name)) and value.ndim == 0 and value.dtype.kind in "iuf"
    }
    return rates.pop() if len(rates) == 1 else None


def _stored_names(variables: dict[str, np.ndarray], width: int) -> list[str] | None:
    for name, value in variables.items():
        if _NAMES.fullmatch(_last(name)) and value.dtype.kind == "U" and value.size == width:
            names = [text.strip() for text in value.ravel().tolist()]
            if eeg_positions(names) or not _last(name).lower().startswith("label"):
                return names
    return None


def _last(name: str) -> str:
    return name.rpartition(".")[2]
