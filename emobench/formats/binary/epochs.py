"""Where the epochs of a FIF or EEGLAB file lie, and what their events are called."""

from collections.abc import Sequence
from pathlib import Path

import mne
import numpy as np

from emobench.formats.marks import as_text
from emobench.formats.matlab import cells, load_matlab
from emobench.formats.signals import Epoch


def epochs_of(epochs: mne.BaseEpochs, signal: np.ndarray, path: Path) -> tuple[Epoch, ...]:
    """Describe the epochs that `signal` holds end to end."""
    length = len(epochs.times)
    zero = int(np.searchsorted(epochs.times, -1e-9))
    zero = zero if zero < length - 1 else 0  # an epoch that ends at its event is all signal
    called = {code: name for name, code in epochs.event_id.items()}
    names = [called[code] for code in epochs.events[:, 2]]
    onsets: Sequence[float | None] = [None] * len(names)
    if path.suffix.lower() != ".set":
        onsets = _real_onsets(epochs, signal, zero) or onsets
    elif set(names) == {"unknown"}:  # MNE's word for an EEGLAB file without events
        names = [""] * len(names)
    elif any("/" in name for name in names):
        names = _locking_events(path)
    return tuple(
        Epoch(at * length, at * length + zero, (at + 1) * length, name, onset)
        for at, (name, onset) in enumerate(zip(names, onsets, strict=True))
    )


def metadata_of(epochs: mne.BaseEpochs, wanted: Sequence[str]) -> dict[str, np.ndarray]:
    """Return the wanted columns of the epochs' metadata, with one item for each sample."""
    table = {} if epochs.metadata is None else dict(epochs.metadata.items())
    known = {str(name).casefold(): column for name, column in table.items()}
    return {
        name: as_text(known[name.casefold()]).repeat(len(epochs.times))
        for name in wanted
        if name.casefold() in known
    }


def _real_onsets(epochs: mne.BaseEpochs, signal: np.ndarray, zero: int) -> list[float] | None:
    """Return the times of the events, unless they are only a count, as in epochs from arrays.

    Times that make two epochs overlap are real only if the two do share those samples.
    """
    sfreq, length = epochs.info["sfreq"], len(epochs.times)
    # The events count samples of the original recording, also after the epochs are decimated.
    onsets = epochs.events[:, 0] / float(np.ravel(getattr(epochs, "_raw_sfreq", sfreq))[0])
    order = np.argsort(onsets)
    shifts = np.diff(onsets[order]) * sfreq
    if len(shifts) and (shift := round(shifts.min())) < length - 8:
        first, second = order[shifts.argmin() :][:2] * length
        shared = (
            signal[:, first + shift : first + length],
            signal[:, second : second + length - shift],
        )
        with np.errstate(invalid="ignore", divide="ignore"):
            if not np.corrcoef([np.diff(part).ravel() for part in shared])[0, 1] > 0.7:
                return None
    return (onsets + epochs.times[zero]).tolist()


def _locking_events(path: Path) -> list[str]:
    """Name each EEGLAB epoch by the event at its time 0, where MNE joins all of its events."""
    content = load_matlab(path)
    table = content.get("EEG", content)["epoch"]
    names = []
    for kinds, latencies in zip(table["eventtype"], table["eventlatency"], strict=True):
        listed = kinds.tolist() if isinstance(kinds, np.ndarray) else kinds
        nearest = np.abs(np.ravel(latencies).astype(float)).argmin()
        names.append(as_text(np.array(cells(listed), object))[nearest])
    return names
