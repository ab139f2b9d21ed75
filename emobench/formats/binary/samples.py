"""The samples of a file that MNE has opened, read stretch by stretch."""

from collections.abc import Collection, Sequence
from pathlib import Path
from typing import TypeAlias

import mne
import numpy as np

from emobench.errors import reading
from emobench.formats.binary.failures import unreadable
from emobench.formats.stored import Scratch, Signal, Stored, is_long, spans_of

Opened: TypeAlias = mne.io.BaseRaw | mne.BaseEpochs


def samples_of(
    opened: Opened, names: Sequence[str], path: Path, upsampled: Collection[str] = ()
) -> Signal:
    """Return (channels, samples) as MNE scales them. Those of a long recording stay on disk.

    Epochs are joined end to end. `upsampled` are the channels that the file holds at a lower rate.
    """
    if isinstance(opened, mne.BaseEpochs):
        return np.concatenate(_load(opened, names, path), axis=1)
    width, length = len(opened.ch_names), int(opened.n_times)
    # Each stretch of a compressed file would be unpacked from the file's start.
    if not is_long(width, length) or path.suffix.lower() == ".gz":
        return _load(opened, names, path)

    slow = [row for row, name in enumerate(names) if name in upsampled]
    others = [row for row in range(len(names)) if row not in slow]
    if slow:  # MNE upsamples by one Fourier transform, so each sample depends on all others
        scratch = Scratch(len(names), length, np.float64)
        for row in slow:
            scratch.write(row, 0, _load(opened, [names[row]], path)[0])
    plain = [names[row] for row in others]

    def read(first: int, stop: int) -> np.ndarray:
        with reading(path):
            signal = np.empty((len(names), stop - first))
            # Some of MNE's readers hold all channels of what is asked for.
            for a, b in spans_of(width, stop - first) if plain else ():
                signal[others, a:b] = _load(opened, plain, path, start=first + a, stop=first + b)
            for row in slow:
                signal[row] = scratch.read(row, first, stop)
            return signal

    read(length - 1, length)  # a data file that is cut short is refused whatever is used of it
    return Stored(read, (len(names), length))


def _load(opened: Opened, names: Sequence[str], path: Path, **span: int) -> np.ndarray:
    try:
        rows = [opened.ch_names.index(name) for name in names]
        return np.asarray(opened.get_data(rows, **span, verbose="error"))
    except Exception as error:  # a short data file shows only now
        raise unreadable(path, error) from error
