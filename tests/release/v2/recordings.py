"""The recordings that the release was given. NumPy never changes the draws of RandomState."""

from pathlib import Path

import numpy as np

CHANNELS, SFREQ = ["F3", "F4", "FC1", "FC2"], 128


def signal(seed, alpha):
    """Channels by samples, in microvolts: noise, and for each amplitude 2 s of an alpha rhythm."""
    amplitude = np.repeat(alpha, 2 * SFREQ)
    draws = np.random.RandomState(seed)
    noise = draws.normal(0, 4, (len(CHANNELS), len(amplitude) + 2))
    noise = noise[:, 2:] + 0.8 * noise[:, 1:-1] + 0.5 * noise[:, :-2]
    rhythm = np.sin(2 * np.pi * 10 * np.arange(len(amplitude)) / SFREQ + draws.uniform(0, 6))
    return (noise + amplitude * rhythm).round(2)


def new_person():
    return signal(0, [3, 16, 5, 12, 7, 20, 2, 10])


def write_csv(path, samples):
    np.savetxt(path, samples.T, "%.2f", ",", header=",".join(CHANNELS), comments="")


def write_padded_study(folder):
    """Write recordings that end in a second of zeros, and two manifests of them.

    In study.csv each subject has both classes, and in by_subject.csv only one.
    """
    manifests = {"study.csv": [], "by_subject.csv": []}
    for number in range(24):
        label, alpha = [("calm", 4), ("tense", 3)][number % 2]
        padded = np.pad(signal(number + 1, [alpha] * 2), [(0, 0), (0, SFREQ)])
        write_csv(Path(folder, f"{number}.csv"), padded)
        manifests["study.csv"].append(f"{number}.csv,p{number // 8 + 1},{label}")
        manifests["by_subject.csv"].append(f"{number}.csv,p{number % 4 + 1},{label}")
    for name, rows in manifests.items():
        Path(folder, name).write_text("\n".join(["file,subject,label", *rows, ""]), "utf-8")


def windows():
    """Return 48 windows, and the keyword arguments that describe them to `evaluate`."""
    trials = np.arange(48) // 2
    labels = np.array(["calm", "tense", "tense", "calm"])[trials % 4]
    data = [signal(100 + row, [4 if label == "calm" else 3]) for row, label in enumerate(labels)]
    return np.array(data), {
        "labels": labels,
        "subjects": trials // 8 + 1,
        "trials": trials,
        "sessions": np.ones(48, int),
        "stimuli": trials % 8,
        "sfreq": SFREQ,
        "channels": CHANNELS,
        "times": 2.0 * np.arange(48),
        "recordings": trials // 8,
    }
