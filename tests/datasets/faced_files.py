"""Generated files in the layout of FACED's open copy."""

import json
from pathlib import Path

import numpy as np
from edfio import Bdf, BdfSignal

from emobench.datasets.faced_design import clip_labels

_START = "Fp1 Fp2 Fz F3 F4 F7 F8 FC1 FC2 FC5 FC6 Cz C3 C4"
FIRST_CAP = f"{_START} T3 T4 A1 A2 CP1 CP2 CP5 CP6 Pz P3 P4 T5 T6 PO3 PO4 Oz O1 O2".split()
SECOND_CAP = f"{_START} T7 T8 CP1 CP2 CP5 CP6 Pz P3 P4 P7 P8 PO3 PO4 Oz O1 O2 HEOR HEOL".split()
_COLUMNS = "onset duration trial_type binary_label video_index Arousal Valence Liking"


def stem(root, subject):
    folder = Path(root, f"sub-{subject:03}", "eeg")
    folder.mkdir(parents=True, exist_ok=True)
    return folder / f"sub-{subject:03}_task-watchingVideoClips"


def write_bdf(path, signal, sfreq, names, unit="uV"):
    signals = []
    for name, row in zip(names, signal, strict=True):
        most = float(f"{1.1 * np.abs(row).max() + 1e-4:.2g}")
        own = {"label": name, "physical_dimension": unit, "physical_range": (-most, most)}
        signals.append(BdfSignal(row.astype(float), sfreq, **own))
    Bdf(signals).write(path)
    return path


def ratings_of(subject):
    """Each clip's arousal, valence and liking. Valence is high for the positive clips alone."""
    ratings = np.random.default_rng(subject).uniform(0, 7, (28, 3))
    ratings[:, 1] = ratings[:, 1] / 2 + 3.5 * (np.arange(28) >= 16)
    return ratings.round(4)


def write_subject(root, subject, clips, signal, sfreq=250, header="uV", table="µV"):
    """`clips` has the number, onset and duration of each. Returns the recording's path."""
    start, names = stem(root, subject), FIRST_CAP if subject <= 60 else SECOND_CAP
    ratings = ratings_of(subject)
    events = [_COLUMNS.split(), [0.5, 0.0, "Experiment start", *["n/a"] * 5]]
    events += [
        [onset, seconds, "A film", clip_labels("valence")[clip - 1], clip, *ratings[clip - 1]]
        for clip, onset, seconds in clips
    ]
    channels = [["name", "type", "units", "status"], *([n, "EEG", table, "good"] for n in names)]
    for ending, rows in (("events", events), ("channels", channels)):
        text = "".join("\t".join(map(str, row)) + "\n" for row in rows)
        Path(f"{start}_{ending}.tsv").write_text(text, encoding="utf-8-sig")
    Path(f"{start}_eeg.json").write_text(json.dumps({"SamplingFrequency": sfreq}))
    Path(root, "dataset_description.json").write_text('{"License": "CC-BY-4.0"}')
    return write_bdf(Path(f"{start}_eeg.bdf"), signal, sfreq, names, header)


def write_study(root, subjects, clips, seconds=31, effect=0.0):
    """Noise, with each subject's own order of clips. `effect` adds alpha to the positive ones."""
    for subject in subjects:
        random = np.random.default_rng(subject)
        shown = [
            (int(clip), 2 + place * (seconds + 1), seconds)
            for place, clip in enumerate(random.permutation(clips))
        ]
        signal = random.normal(0, 20, (32, 250 * (4 + len(clips) * (seconds + 1))))
        alpha = effect * np.sin(2 * np.pi * 10 * np.arange(250 * seconds) / 250)
        for clip, onset, _ in shown:
            signal[:, 250 * onset : 250 * (onset + seconds)] += alpha * (clip > 16)
        write_subject(root, subject, shown, signal)
    return root
