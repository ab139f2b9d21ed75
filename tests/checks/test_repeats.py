import mne
import numpy as np
import pandas as pd
import pytest
from scipy.signal import resample_poly
from sklearn.neighbors import KNeighborsClassifier

import emobench
from emobench.checks.copies.landmarks import landmarks_of
from emobench.checks.copies.repeated_rows import find_repeated_rows
from emobench.checks.copies.repeats import find_repeats
from emobench.formats.recordings import read_recording
from tests.checks.studies import CHANNELS, SFREQ, eeg, manifest
from tests.running import run

RNG = np.random.default_rng(0)
TIME = np.arange(20 * SFREQ) / SFREQ


def repeats(*pieces):
    found = [landmarks_of(np.float32(signal)[None], *cap) for signal, *cap in pieces]
    for number, own in enumerate(found):
        own["piece"] = number
    return find_repeats(np.concatenate(found))


COPIES = {
    "rescaled": lambda x: (
        x * [[1e-6], [-2], [3], [40]] + [[1e-4], [5], [-70], [0]],
        CHANNELS,
        128,
    ),
    "rounded": lambda x: (x.round(), CHANNELS, 128),
    "noisy": lambda x: (x + RNG.normal(0, 0.05 * x.std(), x.shape), CHANNELS, 128),
    "resampled": lambda x: (resample_poly(x, 125, 64, axis=1), CHANNELS, 250),
    "reordered": lambda x: (x[::-1], CHANNELS[::-1], 128),
}


@pytest.mark.parametrize("kind", COPIES)
def test_a_copied_stretch_is_found_at_its_place(kind):
    whole = eeg(40, 1)
    late = COPIES[kind](whole[:, 15 * SFREQ + 7 :])
    others = [(eeg(20, 2, n), CHANNELS, SFREQ) for n in range(5)]
    found = repeats((whole[:, : 25 * SFREQ], CHANNELS, SFREQ), late, *others)
    assert found[["a", "b"]].to_numpy().tolist() == [[0, 1]]
    assert (found["a_from"] - found["b_from"]).item() == pytest.approx(15 + 7 / SFREQ, abs=0.01)


@pytest.mark.parametrize(
    "shared",
    [
        2 * eeg(20, 9),
        500 * np.sin(2 * np.pi * 50 * TIME),
        900 * np.sin(2 * np.pi * 10 * TIME) + 400 * np.sin(2 * np.pi * 17 * TIME),
        1e4 * (TIME % 3 > 1),
        1e3 * (np.arange(len(TIME)) % 100 == 0),
    ],
    ids=["stimulus", "mains", "flicker", "steps", "pulses"],
)
@pytest.mark.parametrize("seconds", [1, 20])
def test_what_subjects_merely_have_in_common_is_no_copy(shared, seconds):
    signals = np.float32(eeg(20, 3, shape=(40, 4)) + shared)
    pieces = np.concatenate(np.split(signals, 20 // seconds, axis=2))
    assert find_repeats(landmarks_of(pieces, CHANNELS, SFREQ)).empty


def test_real_recordings_hold_no_copy_until_one_is_added(real_data):
    files = sorted((real_data / "eegmat").glob("*.edf"))[:12]
    pieces = [(own.signal, own.channels, own.sfreq) for own in map(read_recording, files)]
    signal, *cap = pieces[4]
    found = repeats(*pieces, ((signal[:, 5000:7500] * 3).round(), *cap))
    assert found[["a", "b"]].to_numpy().tolist() == [[4, 12]]


def study(folder, signals):
    rows = [{"file": name, "subject": name[0], "label": name[1]} for name in signals]
    return manifest(folder, signals, rows)


def test_overlapping_exports_are_a_leak_that_names_its_files(tmp_path):
    signals = {f"{s}{label}.csv": eeg(12, s, ord(label)) for s in range(3) for label in "ab"}
    signals["2b.csv"] = np.hstack([eeg(6, 7), 0.5 * signals["1a.csv"][:, 6 * SFREQ :]])
    data = study(tmp_path, signals)
    result = run(tmp_path, *data)
    assert result["leaks"] == ["duplicate_samples"]
    assert all(name in result["leak_causes"]["duplicate_samples"] for name in ("1a.csv", "2b.csv"))
    assert run(tmp_path, *data, "preprocess.crop=[0,6]")["leaks"] == []
    averaged = run(tmp_path, *data, "preprocess.average_by_class=true")
    assert averaged["leaks"] == ["label_averaging", "duplicate_samples"]


def test_a_copy_on_one_side_is_only_noted(tmp_path):
    signals = {f"{s}{label}.csv": eeg(6, s, ord(label)) for s in range(3) for label in "ab"}
    result = run(tmp_path, *study(tmp_path, signals | {"1a-again.csv": 2 * signals["1a.csv"]}))
    assert result["leaks"] == [] and "count twice" in result["notes"][-1]


def evaluate(home, *arguments, overrides=(), **keywords):
    overrides = [f"home={home}", "track=false", *overrides]
    return emobench.evaluate(KNeighborsClassifier(1), *arguments, overrides=overrides, **keywords)


@pytest.mark.parametrize(("step", "leaks"), [(64, ["duplicate_samples"]), (128, [])])
def test_epochs_that_overlap_leak_and_those_that_touch_are_confounded(tmp_path, step, leaks):
    raw = mne.io.RawArray(eeg(62, 4) * 1e-6, mne.create_info(CHANNELS, SFREQ, "eeg"), verbose=False)
    events = np.column_stack([np.arange(60) * step, np.zeros(60, int), np.arange(60) // 30])
    epochs = mne.Epochs(raw, events, tmin=0, tmax=127 / SFREQ, baseline=None, verbose=False)
    how = ["feature=band_power", "protocol=kfold", "protocol.n_splits=4"]
    result = evaluate(tmp_path, epochs, subjects=1, trials=range(60), overrides=how)
    assert (result.leaks, result.confounds) == (leaks, ["time"])


@pytest.mark.parametrize("change", [lambda x: x, lambda x: 3 * x, lambda x: x.round(3)])
def test_rows_of_a_table_repeated_under_another_subject(tmp_path, change):
    table, labels = RNG.normal(size=(60, 10)), np.arange(120) % 2
    where = {"subjects": np.arange(120) // 20, "trials": range(120)}
    result = evaluate(tmp_path, np.vstack([table, change(table)]), labels, **where)
    assert result.leaks == ["duplicate_samples"] and "row 60" in result.verdict


@pytest.mark.parametrize(
    "table",
    [
        RNG.integers(3, size=(2000, 5)),
        RNG.normal(size=(2000, 2)).round(1),
        RNG.normal(size=(2000, 1)) * RNG.normal(size=30),
        1000 * RNG.normal(size=(20, 8)).repeat(100, axis=0) + RNG.normal(size=(2000, 8)),
        RNG.normal(size=(2000, 8)) * (RNG.random((2000, 1)) > 0.1),
    ],
    ids=["counts", "rounded", "one dimension", "fingerprints", "empty rows"],
)
def test_rows_that_are_alike_by_chance_are_no_copies(table):
    cells = pd.factorize(np.arange(2000) // 100)[0]
    assert find_repeated_rows(np.float32(table), cells).empty
