"""Small studies on disk, none of which holds a class signal."""

import numpy as np
import pandas as pd
from scipy.signal import lfilter

CHANNELS, SFREQ = ["F3", "F4", "P3", "P4"], 128


def eeg(seconds, *seed, shape=(4,)):
    white = np.random.default_rng(seed).normal(size=(*shape, round(seconds * SFREQ)))
    return lfilter([5], [1, -0.9], white).astype(np.float32)


def manifest(folder, recordings, rows):
    """Write the recordings and their table, and return the overrides that read them."""
    for name, signal in recordings.items():
        pd.DataFrame(signal.T, columns=CHANNELS).to_csv(folder / name, index=False)
    pd.DataFrame(rows).to_csv(folder / "study.csv", index=False)
    return "dataset=manifest", f"dataset.path={folder / 'study.csv'}", f"dataset.sfreq={SFREQ}"


def cut_study(folder, label_of, n_subjects=6, n_trials=24, n_sessions=1):
    """One recording per subject and session, cut into trials of 2 s."""
    places = [(subject, session) for subject in range(n_subjects) for session in range(n_sessions)]
    recordings = {f"{s}-{n}.csv": eeg(2 * n_trials, s, n) for s, n in places}
    rows = [
        {"file": f"{s}-{n}.csv", "subject": s, "session": n, "start": 2 * t, "end": 2 * t + 2}
        | {"label": "ab"[label_of(s, n, t) % 2]}
        for s, n in places
        for t in range(n_trials)
    ]
    return manifest(folder, recordings, rows)
