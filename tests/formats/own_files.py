"""Small recordings in the formats that users bring."""

import mne
import numpy as np


def microvolts(n_channels=3, n_samples=512, seed=0):
    return np.random.default_rng(seed).normal(0, 20, (n_channels, n_samples)).round(2)


def as_raw(signal, names=("Fp1", "Cz", "O2"), sfreq=128):
    info = mne.create_info(list(names), sfreq, "eeg")
    return mne.io.RawArray(signal * 1e-6, info, verbose="error")


def write_recording(path, signal, names=("Fp1", "Cz", "O2"), sfreq=128):
    """Save microvolts in the format that the suffix of `path` names."""
    path.parent.mkdir(parents=True, exist_ok=True)
    raw = as_raw(signal, names, sfreq)
    if path.suffix == ".fif":
        raw.save(path, verbose="error")
    else:
        raw.export(path, verbose="error")
    return path


def write_columns(path, header, *columns, above="", delimiter=","):
    rows = [delimiter.join(map(str, row)) for row in zip(*columns, strict=True)]
    path.parent.mkdir(parents=True, exist_ok=True)
    lines = [*above.splitlines(), *header.splitlines(), *rows]
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
    return path


def truncate(path, n_bytes):
    path.write_bytes(path.read_bytes()[:-n_bytes])


def all_trials(dataset):
    return [trial for source in dataset.find().sources for trial in dataset.read(source)]
