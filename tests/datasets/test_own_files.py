"""Studies whose labels are inside the files or in their names."""

import json
import shlex
from pathlib import Path

import mne
import numpy as np
import pandas as pd
import pytest

from emobench.cli.main import main
from emobench.datasets.manifest import Manifest
from emobench.datasets.notes import once_each
from emobench.datasets.own.proposal import propose
from emobench.errors import EmobenchError
from tests.datasets.gated_files import touch
from tests.formats.own_files import all_trials, as_raw, microvolts, write_columns, write_xdf

SIGNAL = microvolts(3, 1024)


def assert_trials(dataset, expected):
    """`expected` has each trial's label, and its first and past-the-last sample of SIGNAL."""
    trials = all_trials(dataset)
    assert [(t.labels["label"], t.onset) for t in trials] == [(n, a / 128) for n, a, _ in expected]
    for trial, (_, start, stop) in zip(trials, expected, strict=True):
        np.testing.assert_allclose(trial.signal, SIGNAL[:, start:stop], atol=0.01)
    return trials


def inspected(capsys, *arguments):
    assert main(["inspect", *map(str, arguments), "--json"]) == 0, capsys.readouterr().err
    return json.loads(capsys.readouterr().out)


def test_each_run_of_a_column_is_a_trial_and_its_text_stays_text(tmp_path):
    labels = np.repeat(["NA", "", "01", "NA"], 256)
    path = write_columns(tmp_path / "a.csv", "Fp1,Cz,O2,Mood", *SIGNAL, labels)
    runs = [("NA", 0, 256), ("01", 512, 768), ("NA", 768, 1024)]
    trials = assert_trials(Manifest(str(path), sfreq=128, label_column="mood"), runs)
    assert "256 rows" in trials[0].notes[0]
    kept = Manifest(str(path), sfreq=128, label_column="mood", events=["01"], seconds=1)
    assert_trials(kept, [("01", 512, 640)])
    (tmp_path / "study.csv").write_text("file,subject,label_column,start\na.csv,p1,Mood,5")
    assert_trials(Manifest(str(tmp_path / "study.csv"), sfreq=128), [("01", 640, 768), runs[2]])


def test_a_table_of_one_channel_and_many_words(tmp_path):
    words = np.repeat([["calm", "tense"], ["p1", "p2"], ["0.0", "1.0"]], 512, axis=1)
    path = str(write_columns(tmp_path / "b.csv", "mood,subject,Cz", *words[:2], SIGNAL[0]))
    _, tense = all_trials(Manifest(path, sfreq=128, label_column="mood"))
    np.testing.assert_allclose(tense.signal, SIGNAL[:1, 512:], atol=0.01)
    assert tense.labels == {"label": "tense"} and "read as one subject's" in tense.notes[0]
    path = str(write_columns(tmp_path / "a.csv", "y,Cz", words[2], SIGNAL[0]))
    (one,) = all_trials(Manifest(path, sfreq=128, label_column="y", events=[1]))
    assert (one.labels, one.onset) == ({"label": "1"}, 4)


def test_a_column_of_labels_by_number_or_by_its_usual_name(tmp_path, capsys):
    labels, runs = np.repeat([7, 300], 512), [("7", 0, 512), ("300", 512, 1024)]
    path = write_columns(tmp_path / "a.csv", "", *SIGNAL, labels)
    assert_trials(Manifest(str(path), sfreq=128, label_column=4), runs)
    np.save(tmp_path / "a.npy", np.r_[SIGNAL, [labels]].T)
    assert_trials(Manifest(str(tmp_path / "a.npy"), sfreq=128, label_column=4), runs)
    write_columns(path, "Fp1,Cz,O2,class", *SIGNAL, labels)
    (tmp_path / "study.csv").write_text("file,subject\na.csv,p1")
    assert_trials(Manifest(str(tmp_path / "study.csv"), sfreq=128), runs)
    found = inspected(capsys, path, "dataset.sfreq=128", "dataset.label_column=class")
    assert (found["trials"], found["classes"]) == (2, {"7": 1, "300": 1})
    assert found["amplitude"] == pytest.approx(20, rel=0.05)


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"label_column": "markr"}, "Did you mean Marker"),
        ({"label_column": "marker"}, "If the column holds markers"),
        ({}, r"nothing to predict.*1 \(1\), 2 \(1\).*dataset\.events=\[1,2\]"),
        ({"events": [3]}, r"none of dataset.events, but 1 \(1\), 2 \(1\)"),
        ({"events": "all", "seconds": 5}, "at 1 s and 4 s of a.csv overlap"),
    ],
)
def test_a_column_of_markers(tmp_path, settings, message):
    markers = (np.arange(1024) == 128) + 2 * (np.arange(1024) == 512)
    path = str(write_columns(tmp_path / "a.csv", "Fp1,Cz,O2,Marker", *SIGNAL, markers))
    assert_trials(Manifest(path, sfreq=128, events=[1, 2]), [("1", 128, 512), ("2", 512, 1024)])
    with pytest.raises(EmobenchError, match=message):
        all_trials(Manifest(path, sfreq=128, **settings))


def test_trials_start_at_xdf_markers_or_annotations(tmp_path):
    stamps, names = 900 + np.arange(1024) / 128, [["calm"], ["end"], ["tense"]]
    eeg = "cap", "EEG", 128, [], stamps, SIGNAL.T
    path = write_xdf(tmp_path / "a.xdf", eeg, ("cues", "Markers", 0, [], [901, 903, 904], names))
    expected = [("calm", 128, 384), ("tense", 512, 1024)]
    assert_trials(Manifest(str(path), events=["calm", "tense"]), expected)
    raw = as_raw(np.c_[SIGNAL[:, :256], SIGNAL])
    raw.set_annotations(mne.Annotations([3, 4, 6], [2, 0.5, 0], ["calm", "BAD_blink", "tense"]))
    raw.crop(2).save(tmp_path / "a_raw.fif", verbose="error")
    trials = assert_trials(Manifest(str(tmp_path / "a_raw.fif"), events="all"), expected)
    assert [trial.bad_spans for trial in trials] == [((128, 192),), ()]


def test_fif_epochs_are_trials_with_their_baselines_and_real_times(tmp_path):
    path, events = tmp_path / "a-epo.fif", np.array([[128, 0, 2], [640, 0, 1]])

    def save(events, tmax=2 - 1 / 128):
        moods = pd.DataFrame({"Mood": ["x", "y"]})
        options = {"baseline": None, "metadata": moods, "verbose": "error"}
        epochs = mne.Epochs(as_raw(SIGNAL), events, {"calm": 1, "tense": 2}, -0.5, tmax, **options)
        epochs.save(path, overwrite=True, verbose="error")

    save(events)
    trials = assert_trials(Manifest(str(path)), [("tense", 128, 384), ("calm", 640, 896)])
    np.testing.assert_allclose(trials[1].baseline, SIGNAL[:, 576:640], atol=0.01)
    assert_trials(Manifest(str(path), label_column="mood"), [("x", 128, 384), ("y", 640, 896)])
    save(np.array([[128, 0, 2], [256, 0, 1]]))
    with pytest.raises(EmobenchError, match="overlap"):
        all_trials(Manifest(str(path)))
    assert_trials(Manifest(str(path), seconds=1), [("tense", 128, 256), ("calm", 256, 384)])


@pytest.mark.parametrize("name", ["a-epo.fif", "a.set"])
def test_epochs_made_from_an_array_have_no_times(tmp_path, name):
    data, path = SIGNAL.reshape(3, 4, 256).swapaxes(0, 1), tmp_path / name
    events = np.c_[np.arange(4) * (256 if name == "a.set" else 1), [0] * 4, [1, 2, 2, 1]]
    info = as_raw(SIGNAL).info
    epochs = mne.EpochsArray(data * 1e-6, info, events, event_id={"a": 1, "b": 2}, verbose="error")
    (epochs.export if name == "a.set" else epochs.save)(path, verbose="error")
    trials = all_trials(Manifest(str(path)))
    assert [(t.labels["label"], t.onset) for t in trials] == [(n, None) for n in "abba"]
    np.testing.assert_allclose([trial.signal for trial in trials], data, atol=0.01)


def test_the_proposed_pattern_reads_a_folder_per_class(tmp_path, capsys):
    names = [
        f"{label}/p{n}_take{k}.csv" for label in ("calm", "é") for n in (1, 2, 10) for k in (1, 2)
    ]
    for seed, name in enumerate(names):
        write_columns(tmp_path / "data" / name, "Cz,Pz", *microvolts(2, 300, seed) * 1e3)
    touch(tmp_path / "data/README.txt")
    proposed = inspected(capsys, tmp_path / "data")
    assert proposed["pattern"] == "{label}/{subject}_*.csv"
    command = *shlex.split(proposed["command"])[2:], "dataset.sfreq=128", f"home={tmp_path}/home"
    found = inspected(capsys, *command)
    assert found["class_balance"] == {name: {"calm": 2, "é": 2} for name in ("p1", "p2", "p10")}
    assert set(found["amplitudes"]) == set(names)
    (warning,) = found["warnings"]
    assert "dataset.unit=nV" in warning and "12 files" in warning
    assert not Manifest(pattern=proposed["pattern"]).numbered_as_recorded


@pytest.mark.parametrize(
    ("names", "pattern"),
    [
        ("s1/happy.edf s1/sad.edf s2/happy.edf s2/sad.edf", "{subject}/{label}.edf"),
        ("ann_a.csv ann_b.csv bo_a.csv bo_b.csv cy_a.csv cy_b.csv", "{subject}_{label}.csv"),
        (
            "sub-1_ses-1_rest.fif sub-1_ses-2_task.fif sub-2_ses-1_task.fif sub-2_ses-2_rest.fif",
            "{subject}_{session}_{label}.fif",
        ),
        (
            "sad/p1_x.csv sad/p2_long_name.csv joy/p1_2020-01-01.csv joy/p2_y.csv",
            "{label}/{subject}_*.csv",
        ),
        ("calm/1001.txt calm/1002.txt tense/1003.txt tense/1004.txt", "{label}/*.txt"),
        ("20200101.edf 20200102.edf", None),
    ],
)
def test_proposals(tmp_path, names, pattern):
    for name in names.split():
        touch(tmp_path / name)
    proposal = propose(tmp_path)
    assert proposal.overrides.get("dataset.pattern") == pattern
    assert [row[0] for row in proposal.manifest[1:]] == ([] if pattern else names.split())


def test_a_manifest_or_a_published_dataset_is_proposed_before_a_pattern(tmp_path):
    touch(tmp_path / "study.csv", b"File;Subject;Label\r\n")
    assert propose(tmp_path).overrides["dataset.path"] == str(tmp_path / "study.csv")
    touch(tmp_path / "filtered_data/Relax_sub_1_trial1.mat")
    assert propose(tmp_path).overrides == {"dataset": "sam40", "dataset.path": str(tmp_path)}


def test_a_pattern_names_what_it_misses(tmp_path):
    for seed, name in enumerate(["p1/deep/7.csv", "p1/2.5.csv", "other.csv"]):
        write_columns(tmp_path / name, "Cz,Pz", *microvolts(2, 300, seed))
    dataset = Manifest(str(tmp_path), sfreq=128, pattern="{subject}/**/{valence}.csv")
    assert [trial.ratings for trial in all_trials(dataset)] == [{"valence": 2.5}, {"valence": 7}]
    assert "does not match: other.csv" in dataset.find().notes[0]
    for pattern, message in {
        "{subjct}/*": "Did you mean subject",
        "*.edf": "matches no file",
    }.items():
        with pytest.raises(EmobenchError, match=message):
            Manifest(str(tmp_path), pattern=pattern).find()


def test_a_manifest_gives_each_file_its_unit(tmp_path):
    write_columns(tmp_path / "a.csv", "Fp1,Cz,O2", *SIGNAL / 1e3)
    (tmp_path / "study.csv").write_text("file,subject,label,unit\na.csv,1,x,mV")
    assert_trials(Manifest(str(tmp_path / "study.csv"), sfreq=128, unit="V"), [("x", 0, 1024)])
    (tmp_path / "study.csv").write_text("file,subject,label,unit,stress\na.csv,1,x,ward 3,high")
    assert "not used: unit, stress" in Manifest(str(tmp_path / "study.csv")).find().notes[0]


def test_notes_are_merged_only_where_they_say_the_same():
    a, b, c = map(Path, ("p1.csv", "p2.csv", "p3.csv"))
    notes = [(a, "p1.csv lost 3 rows of F3."), (b, "p2.csv lost 14 rows of F3.")]
    notes += [(c, "p3.csv lost 3 rows of F4."), (a, "Subject 1 is odd."), (b, "Subject 2 is odd.")]
    assert once_each(notes * 2) == [
        "p1.csv lost 3 rows of F3. This note stands for 2 files: p1.csv, p2.csv.",
        *(note for _, note in notes[2:]),
    ]
