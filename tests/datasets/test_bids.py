import shutil

import numpy as np
import pytest

from emobench.datasets.bids import Bids
from emobench.errors import DamagedFileError, EmobenchError
from tests.formats.own_files import all_trials, microvolts, truncate, write_recording

EVENTS = """onset,duration,trial_type,valence,stim_file
0,1.5,happy,8,a.mp4
1.5,0,n/a,n/a,n/a
2,2,sad,n/a,b.mp4
"""
CHANNELS = "name,type,units,status\nFp1,EOG,uV,good\nCz,EEG,uV,bad\nO2,EEG,uV,good\n"


def write_run(root, subject, seed, task="films", events=EVENTS):
    stem = root / f"sub-{subject}/eeg/sub-{subject}_task-{task}"
    for suffix, text in (("events", events), ("channels", CHANNELS)):
        stem.parent.mkdir(parents=True, exist_ok=True)
        path = stem.with_name(f"{stem.name}_{suffix}.tsv")
        path.write_text(text.replace(",", "\t"), encoding="utf-8")
    return write_recording(stem.with_name(f"{stem.name}_eeg.edf"), microvolts(seed=seed))


def test_labelled_events_become_trials(tmp_path, capfd, recwarn):
    write_run(tmp_path / "study", "10", seed=1)
    write_run(tmp_path / "study", "2", seed=2)
    write_run(tmp_path / "study/derivatives/clean", "2", seed=3)
    trials = all_trials(Bids(str(tmp_path)))
    assert [trial.subject for trial in trials] == ["2", "2", "10", "10"]
    assert [(t.trial, t.stimulus, t.labels, t.ratings) for t in trials[:2]] == [
        ("task-films_event-1", "a.mp4", {"label": "happy"}, {"valence": 8}),
        ("task-films_event-3", "b.mp4", {"label": "sad"}, {}),
    ]
    assert (trials[1].channels, trials[1].bad_channels) == (("Cz", "O2"), ("Cz",))
    np.testing.assert_allclose(trials[1].signal, microvolts(seed=2)[1:, 256:], atol=0.01)
    found = Bids(str(tmp_path)).find()
    assert found.notes == ["Left aside 2 events without a label or rating."]
    assert len(found.sources[0].files) == 3
    assert capfd.readouterr() == ("", "") and not recwarn.list


def test_settings_choose_the_task_events_column_and_length(tmp_path):
    write_run(tmp_path, "1", seed=1)
    write_run(tmp_path, "1", seed=2, task="music", events="onset,duration,valence\n0,1,good\n")
    (sad,) = all_trials(Bids(str(tmp_path), task="films", events=["sad"], seconds=0.5))
    assert (sad.labels, sad.signal.shape) == ({"label": "sad"}, (2, 64))
    (rated,) = all_trials(Bids(str(tmp_path), task="films", label_column=None))
    assert (rated.labels, rated.ratings) == ({}, {"valence": 8})
    (worded,) = all_trials(Bids(str(tmp_path), task="music", label_column="valence"))
    assert (worded.labels, worded.ratings) == ({"label": "good"}, {})


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"task": "film"}, "Did you mean films"),
        ({"label_column": "trialtype"}, "Did you mean trial_type"),
        ({"events": ["hapy"]}, "Did you mean happy"),
        ({"seconds": 2.5}, "line 2 and .*line 4 overlap"),
        ({"seconds": 0}, "dataset.seconds=0"),
    ],
)
def test_a_wrong_setting_is_explained(tmp_path, settings, message):
    write_run(tmp_path, "1", seed=1)
    with pytest.raises(EmobenchError, match=message):
        Bids(str(tmp_path), **settings).find()


def test_faulty_data_is_refused(tmp_path):
    with pytest.raises(EmobenchError, match="no EEG in BIDS layout"):
        Bids(str(tmp_path)).find()
    first, second = write_run(tmp_path, "1", seed=1), write_run(tmp_path, "2", seed=2)
    shutil.copy(first, second)
    with pytest.raises(EmobenchError, match="same recording twice"):
        Bids(str(tmp_path)).find()
    truncate(second, 900)
    with pytest.raises(DamagedFileError, match="truncated"):
        all_trials(Bids(str(tmp_path)))


def test_real_dataset_whose_events_have_no_duration(real_data):
    path = str(real_data / "formats/bids")
    assert [trial.signal.shape for trial in all_trials(Bids(path))] == [(64, 1000), (64, 9000)]
    assert "until the next event" in Bids(path).find().notes[0]
    (trial,) = all_trials(Bids(path, events=["start_experiment"], seconds=2))
    assert (trial.subject, trial.session, trial.sfreq) == ("01", "eeg", 5000)
    assert trial.signal.shape == (64, 10_000)


OWN_COLUMNS = """onset,duration,trial_type,Clip,Pleasure,arousal,mood
0,1,a,7.0,2.5,4,good
2,1,b,x,n/a,5,bad
"""


def test_columns_of_other_names_give_the_stimulus_and_the_ratings(tmp_path):
    write_run(tmp_path, "1", seed=1, events=OWN_COLUMNS)
    write_run(tmp_path, "2", seed=2, events="onset,duration,trial_type\n0,1,a\n")
    dataset = Bids(str(tmp_path), stimulus_column="clip", rating_columns={"valence": "Pleasure"})
    assert [(trial.stimulus, trial.ratings) for trial in all_trials(dataset)] == [
        ("7", {"valence": 2.5, "arousal": 4}),
        ("x", {"arousal": 5}),
        ("", {}),
    ]


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"stimulus_column": "clips"}, "stimulus_column names. Did you mean clip"),
        ({"rating_columns": {"valence": "pleasur"}}, "Did you mean pleasure"),
        ({"rating_columns": {"valance": "pleasure"}}, "Did you mean valence"),
        ({"rating_columns": {"valence": "mood"}}, "line 2: mood 'good' is not a number"),
        ({"rating_columns": ["pleasure"]}, "must give each rating its column"),
    ],
)
def test_columns_that_cannot_be_used(tmp_path, settings, message):
    write_run(tmp_path, "1", seed=1, events=OWN_COLUMNS)
    with pytest.raises(EmobenchError, match=message):
        Bids(str(tmp_path), **settings).find()
