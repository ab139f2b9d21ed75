"""Synthetic input that is as much work as EEG: coloured, correlated, and different per person."""

import pickle
from pathlib import Path

import numpy as np
from edfio import Edf, EdfSignal
from scipy.fft import irfft, rfftfreq
from scipy.signal import lfilter

from emobench.montage.names import GENEVA_32

SFREQ = 128
_TRIALS, _CHANNELS, _SAMPLES = 40, 40, 63 * SFREQ


def eeg_like(*shape: int, seed: int = 0) -> np.ndarray:
    """Return noise of some 20 µV whose power falls with frequency."""
    white = np.random.default_rng(seed).standard_normal(shape)
    return lfilter([10], [1, -0.9], white).astype(np.float32)


def labelled_table(n_rows: int, n_columns: int) -> tuple[np.ndarray, np.ndarray]:
    """Return a table in which every tenth column tells a little about two classes."""
    rng = np.random.default_rng(0)
    X, y = rng.standard_normal((n_rows, n_columns), np.float32), rng.integers(2, size=n_rows)
    X[:, ::10] += 0.3 * y[:, None]
    return X, y


def write_deap(folder: Path, n_subjects: int = 32) -> None:
    """Write files of DEAP's size and layout, in which alpha grows with valence."""
    folder.mkdir(exist_ok=True)
    rng = np.random.default_rng(0)
    hertz = rfftfreq(_SAMPLES, 1 / SFREQ).astype(np.float32)
    background = ((hertz >= 4) & (hertz <= 45)) / np.sqrt(hertz + 1)
    alpha = np.exp(-((hertz - 10) ** 2) / 2)
    distances = np.abs(np.subtract.outer(range(_CHANNELS), range(_CHANNELS)))
    for subject in range(1, n_subjects + 1):
        ratings = rng.uniform(1, 9, (_TRIALS, 4)).round(2)
        rhythm = rng.lognormal(-1, 0.4, (_TRIALS, _CHANNELS, 1))
        rhythm[:, :4] *= ratings[:, :1, None] / 5
        parts = rng.standard_normal((_TRIALS, _CHANNELS, 2 * len(hertz)), np.float32)
        sources = irfft(parts.view(np.complex64) * (background + alpha * rhythm.astype(np.float32)))
        mixing = 0.6**distances * rng.lognormal(0, 0.3, (_CHANNELS, 1))
        data = 2000 * rng.lognormal(0, 0.15, (_TRIALS, 1, 1)) * mixing @ sources
        with (folder / f"s{subject:02}.dat").open("wb") as file:
            pickle.dump({"data": data, "labels": ratings}, file, protocol=4)


def write_study(folder: Path, n_subjects: int) -> Path:
    """Write an EDF file of 10 trials of 2 s for each subject, and return their manifest."""
    folder.mkdir()
    rows = ["file,subject,label,start,end"]
    for subject in range(n_subjects):
        samples = eeg_like(len(GENEVA_32), 20 * SFREQ, seed=subject)
        signals = [
            EdfSignal(own, SFREQ, label=name, physical_dimension="uV")
            for name, own in zip(GENEVA_32, samples.astype(float), strict=True)
        ]
        Edf(signals).write(folder / f"{subject}.edf")
        rows += [f"{subject}.edf,{subject},{n % 2},{2 * n},{2 * n + 2}" for n in range(10)]
    manifest = folder / "study.csv"
    manifest.write_text("\n".join(rows), encoding="utf-8")
    return manifest
