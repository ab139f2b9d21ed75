import pickle
import shutil

import numpy as np
import pytest

from emobench.datasets.eegmat import Eegmat
from emobench.datasets.manifest import Manifest
from emobench.errors import EmobenchError
from tests.formats.own_files import all_trials, microvolts, write_columns, write_recording

A, B = microvolts(seed=1), microvolts(seed=2)


@pytest.fixture
def study(tmp_path):
    """Make a dataset from the text of a manifest that lies beside two recordings."""
    write_recording(tmp_path / "eeg/a.edf", A)
    write_recording(tmp_path / "eeg/b.vhdr", B)

    def make(*lines, **settings):
        (tmp_path / "study.csv").write_text("\n".join(lines), encoding="utf-8")
        return Manifest(str(tmp_path / "study.csv"), **settings)

    return make


def test_rows_become_trials(study):
    dataset = study(
        "file,subject,session,trial,stimulus,start,end,label,valence,age",
        "eeg/a.edf,p1,am,x,clip,0,1.5,NA,7.5,30",
        "eeg/a.edf,p1,am,y,,1.5,,calm,,30",
        "eeg/b.vhdr,p2,pm,x,clip,,2,,3,31",
    )
    trials = all_trials(pickle.loads(pickle.dumps(dataset)))
    assert [(t.subject, t.session, t.trial, t.stimulus, t.labels, t.ratings) for t in trials] == [
        ("p1", "am", "x", "clip", {"label": "NA"}, {"valence": 7.5}),
        ("p1", "am", "y", "", {"label": "calm"}, {}),
        ("p2", "pm", "x", "clip", {}, {"valence": 3}),
    ]
    for trial, expected in zip(trials, (A[:, :192], A[:, 192:], B[:, :256]), strict=True):
        np.testing.assert_allclose(trial.signal, expected, atol=0.01)
    found = dataset.find()
    assert [file.name for file in found.sources[1].files] == ["b.vhdr", "b.eeg", "b.vmrk"]
    assert found.notes == ["Columns of study.csv that are not used: age."]


def test_other_spellings_of_paths_and_names_mean_the_same(study):
    dataset = study(
        "File;Subject;Label;Start;End",
        r"C:\Users\lab\study\eeg\b.vhdr;1.0;Calm.;;",
        r"EEG\A.EDF;01;calm;1,5;3",
        "./eeg/a.edf;01;calm;0;1,5",
    )
    trials = all_trials(dataset)
    assert {(trial.subject, trial.labels["label"]) for trial in trials} == {("01", "calm")}
    assert len({trial.trial for trial in trials}) == 3
    assert "subject '01' and '1' are read as one" in dataset.find().notes[0]


def test_settings_reach_the_text_reader(study, tmp_path):
    write_columns(tmp_path / "c.txt", "left,right", *A[:2] / 1e3)
    dataset = study("file,subject,label", "c.txt,1,x", sfreq=200, channels=["right"], unit="mV")
    (trial,) = all_trials(dataset)
    assert trial.sfreq == 200
    np.testing.assert_allclose(trial.signal, A[1:2], atol=1e-3)


@pytest.mark.parametrize("other", ["eeg/a.edf", r"eeg\..\EEG\a.edf", "link.edf", "copy.edf"])
@pytest.mark.parametrize(
    ("cut", "fault"), [("0,2", "twice"), ("1.9,3", "overlap"), (",", "overlap")]
)
def test_shared_samples_are_refused(study, tmp_path, other, cut, fault):
    (tmp_path / "link.edf").hardlink_to(tmp_path / "eeg/a.edf")
    shutil.copy(tmp_path / "eeg/a.edf", tmp_path / "copy.edf")
    dataset = study("file,subject,label,start,end", "eeg/a.edf,1,x,0,2", f"{other},2,y,{cut}")
    with pytest.raises(EmobenchError, match=f"line [23] and .*line [23] .*{fault}"):
        dataset.find()


def test_brainvision_files_are_compared_by_their_data_not_their_headers(study, tmp_path):
    dataset = study("file,subject,label", "eeg/b.vhdr,1,x", "other/b.vhdr,2,y")
    shutil.copytree(tmp_path / "eeg", tmp_path / "other")
    with pytest.raises(EmobenchError, match="twice"):
        dataset.find()
    data = tmp_path / "other/b.eeg"
    data.write_bytes(bytes(4) + data.read_bytes()[4:])
    assert len(dataset.find().sources) == 2


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        (["file,subject,label"], "no rows"),
        (["file,label", "eeg/a.edf,x"], "no column called subject"),
        (["file,subject,mood", "eeg/a.edf,1,x"], "nothing to predict"),
        (["file,subject,label", "eeg/a.edf,,x"], "line 2 has no subject"),
        (["file,subject,label", "eeg/a.edf,1,"], "line 2 has no label"),
        (["file,subject,label,session", "eeg/a.edf,1,x,2", "eeg/b.vhdr,1,y,"], "3 has no session"),
        (["file,subject,label", "eeg/z.edf,1,x"], "line 2: the file eeg/z.edf does not exist"),
        (["file,subject,valence", "eeg/a.edf,1,high"], "line 2: valence 'high'"),
        (["file,subject,label,start,end", "eeg/a.edf,1,x,2,1"], "line 2: start '2' and end '1'"),
        (["file,subject,label,end", "eeg/a.edf,1,x,4000"], "line 2 reaches 4000 s.*lasts 4 s"),
        (["file,subject,label,trial", "eeg/a.edf,1,x,t", "eeg/b.vhdr,1,y,t"], "both trial t"),
    ],
)
def test_a_faulty_manifest_is_refused_with_the_cause(study, lines, message):
    with pytest.raises(EmobenchError, match=message):
        all_trials(study(*lines))


def test_the_path_must_be_a_table(tmp_path):
    for path in (None, str(tmp_path)):
        with pytest.raises(EmobenchError, match=r"dataset\.path.*Set it to a table"):
            Manifest(path).find()


@pytest.mark.slow
def test_a_manifest_of_the_real_eegmat_files_gives_the_trials_of_eegmat(real_data, study):
    rows = [
        f"{real_data}/eegmat/Subject{subject:02}_{trial}.edf,{subject},{label}"
        for subject in range(20)
        for trial, label in ((2, "arithmetic"), (1, "rest"))
    ]
    listed = all_trials(study("file,subject,label", *rows))
    for ours, theirs in zip(listed, all_trials(Eegmat(str(real_data / "eegmat"))), strict=True):
        np.testing.assert_array_equal(ours.signal, theirs.signal)
        assert {**vars(ours), "signal": None} == {**vars(theirs), "signal": None}
