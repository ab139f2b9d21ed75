from dataclasses import replace

import mne
import numpy as np
import pandas as pd
import pytest
from scipy.signal import resample_poly, welch
from sklearn.neighbors import KNeighborsClassifier

import emobench
from benchmarks import copies
from emobench.checks.copies.landmarks import landmarks_of
from emobench.checks.copies.repeated_rows import find_repeated_rows
from emobench.checks.copies.repeats import find_repeats
from emobench.checks.pretraining import Pretraining, Provenance
from emobench.datasets.eegmat import Eegmat
from emobench.datasets.sam40 import Sam40
from emobench.datasets.synthetic import Synthetic
from emobench.errors import EmobenchError
from emobench.formats.recordings import read_recording
from emobench.preparation.tracing import duplicates_in_arrays, repeats_in_table
from emobench.protocols.folds import Fold
from emobench.storage.kept_models import read_record
from tests.checks.studies import CHANNELS, SFREQ, eeg, manifest
from tests.formats.own_files import all_trials
from tests.release.stored import JOBS, SECOND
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
    "average reference": lambda x: ((3 * (x - x.mean(axis=0)) + 9)[::-1], CHANNELS[::-1], 128),
    "linked channels": lambda x: ((x - x[1:3].mean(axis=0)).round(1), CHANNELS, 128),
    **{
        f"referenced to {name}": lambda x, row=row: (x - x[row], CHANNELS, 128)
        for row, name in enumerate(CHANNELS)
    },
    "filtered again": lambda x: (
        mne.filter.filter_data(np.float64(x - x.mean(axis=0)), SFREQ, 1, 40, verbose=False),
        CHANNELS,
        128,
    ),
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


@pytest.mark.parametrize("n_channels", [2, 3, 4])
def test_one_channel_that_plays_the_stimulus_is_no_copy(n_channels):
    for row in range(n_channels):
        signals = eeg(10, 5, shape=(2, n_channels))
        signals[:, row] = 1000 * eeg(10, 6)[0]
        assert find_repeats(landmarks_of(signals, CHANNELS[:n_channels], SFREQ)).empty


@pytest.mark.parametrize("n_channels", [2, 3])
def test_a_small_cap_is_found_under_another_reference(n_channels):
    signal, cap = eeg(10, 5, shape=(n_channels,)), (CHANNELS[:n_channels], SFREQ)
    assert len(repeats((signal, *cap), (signal - signal.mean(axis=0), *cap))) == 1


def test_a_re_referenced_file_without_its_reference_channel_names_both_subjects(tmp_path):
    signals = {f"{s}{label}.csv": eeg(6, s, ord(label)) for s in range(3) for label in "ab"}
    signals |= {f"3{label}.csv": signals[f"1{label}.csv"] for label in "ab"}
    data = study(tmp_path, signals)
    for path in tmp_path.glob("3?.csv"):
        table = pd.read_csv(path)
        table.sub(table.pop("F4"), axis=0).to_csv(path, index=False)
    result = run(tmp_path, *data, "preprocess.channels=[F3,P3,P4]")
    assert "Subjects repeat each other: 1 and 3." in result["leak_causes"]["duplicate_samples"]


def index_of(subjects):
    rows = np.arange(len(subjects))
    columns = {"subject": subjects, "session": "1", "trial": rows, "label": rows % 2}
    return pd.DataFrame(columns).astype(str).assign(recording=rows)


@pytest.mark.parametrize(("seconds", "order"), [(2, 1), (2, -1), (0.125, 1)])
def test_windows_of_an_array_are_found_under_another_reference(seconds, order):
    windows = eeg(seconds, 8, shape=(40, 8))
    windows[30:] = 2 * (windows[:10] - windows[:10, :1])[:, ::order]
    landmarks = landmarks_of(windows, list("abcdefgh"), SFREQ)
    rows = np.arange(40)
    found = duplicates_in_arrays(index_of(rows // 10), windows, SFREQ, rows, landmarks)
    assert list(found.twins()) == [("0", "3")] and set(np.diff(found.pieces).ravel()) == {30}


@pytest.mark.parametrize("kind", copies.SOUND_TABLES)
def test_sound_tables_are_not_accused(kind):
    rng = np.random.default_rng(0)
    for n_columns in (1, 3, 20):
        assert not copies.pairs_in(copies.SOUND_TABLES[kind](rng, 240, n_columns))


@pytest.mark.slow
@pytest.mark.parametrize("shape", [(1200, 3), (20_000, 2), (4000, 200)])
def test_many_independent_rows_are_not_accused(shape):
    assert not copies.pairs_in(np.random.default_rng(0).normal(size=shape))


@pytest.mark.parametrize("kind", ["exact", "rescaled", "1% noise", "5% noise"])
def test_a_few_repeated_rows_are_named(kind):
    rng = np.random.default_rng(0)
    table = copies.with_clips(rng, 400, 60, size=1)
    table[[50, 170, 399]] = copies.TABLE_COPIES[kind](rng, table[[3, 4, 200]])
    assert copies.pairs_in(table) == {(3, 50), (4, 170), (200, 399)}


@pytest.mark.parametrize(("clips", "noise"), [(0, 0.3), (1, 0.05)])
def test_a_subject_is_found_with_noise_in_other_units_and_in_another_order(clips, noise):
    rng = np.random.default_rng(0)
    table = copies.with_clips(rng, 400, 30, size=clips)
    table[200:240] = np.exp(copies.noisy(rng, table[:40], noise))[::-1] * rng.lognormal(size=30)
    found = copies.pairs_in(table)
    assert len(found) > 30 and found <= {(row, 239 - row) for row in range(40)}


def test_the_only_two_rows_of_a_subject_or_a_clip_may_be_alike():
    rng, rows = np.random.default_rng(0), np.arange(200)
    table = np.float32(30 * rng.normal(size=(100, 20)).repeat(2, 0) + rng.normal(size=(200, 20)))
    assert repeats_in_table(table, index_of(rows // 2).assign(label="a")).empty
    strangers = index_of(rng.permutation(200) % 50)
    assert repeats_in_table(table, strangers.assign(stimulus=rows // 2)).empty
    assert len(repeats_in_table(table, strangers)) == 100


@pytest.mark.slow
def test_the_real_gameemo_table_repeats_half_of_its_subjects(real_data, tmp_path):
    table = pd.read_csv(real_data / "gameemo_band_power.csv")
    powers, games, subjects = np.log(table.iloc[:, 3:]), table["GAME"], table["SUBJECT"]
    result = evaluate(tmp_path, powers, games, subjects=subjects, trials=games)
    pairs = ", ".join(f"{n} and {n + 14}" for n in range(1, 15))
    assert result.leaks == ["duplicate_samples"]
    assert f"Subjects repeat each other: {pairs}." in result.verdict
    where = {"subjects": subjects % 14, "sessions": subjects > 14, "trials": games}
    assert evaluate(tmp_path, powers, games, **where).leaks == []


@pytest.mark.slow
@pytest.mark.parametrize(("reader", "folder"), [(Eegmat, "eegmat"), (Sam40, "sam40")])
def test_real_recordings_and_their_band_powers_are_not_accused(real_data, reader, folder):
    trials = all_trials(reader(str(real_data / folder)))
    assert repeats(*((own.signal, own.channels, own.sfreq) for own in trials)).empty
    tables, subjects = [], []
    for own in trials:
        second = int(own.sfreq)
        n_windows = min(own.signal.shape[1] // (2 * second), 30)
        windows = np.stack(np.split(own.signal[:, : n_windows * 2 * second], n_windows, axis=1))
        power = welch(windows, second, nperseg=second)[1]
        tables.append(np.add.reduceat(power[..., :45], [4, 8, 13, 30], axis=2))
        subjects += [own.subject] * n_windows
    power, index = np.concatenate(tables), index_of(subjects)
    relative = power / power.sum(axis=2, keepdims=True)
    for table in (power, np.log(power), relative, relative.mean(axis=1)):
        assert repeats_in_table(table.reshape(len(table), -1), index).empty


def test_the_landmarks_of_the_second_release_still_match():
    folder = SECOND / JOBS["models"]["network"]
    model = read_record(folder)
    weights = Pretraining(["hash"], [model], [folder / "landmarks.npy"], all_kept=True)
    known, new = (
        all_trials(Synthetic(subjects=1, n_trials=6, seconds=4, effect=2, seed=seed))[0]
        for seed in (0, 1)
    )
    landmarks = landmarks_of(2 * np.stack([new.signal, known.signal]), known.channels, SFREQ)
    unnamed = dict.fromkeys(["unmarked_digest", "person", "public", "stimulus"], "")
    table = index_of(["new", "renamed"]).assign(**unnamed)
    pieces = Provenance(table, lambda: landmarks, np.asarray)
    folds = [Fold("all", np.array([], int), np.arange(2))]
    assert weights.test_data_met(pieces, folds) == "test data: subject renamed trial 1"
    notes = weights.notes(pieces, folds, model.data, model.signal.names, met=True)
    assert "a re-referenced copy" in notes[0]
    newer = replace(model, trained_on=replace(model.trained_on, landmark_format=99))
    with pytest.raises(EmobenchError, match="newer emobench"):
        replace(weights, models=[newer])
