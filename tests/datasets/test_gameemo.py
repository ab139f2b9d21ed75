import numpy as np
import pytest
from scipy.io import savemat

from emobench.datasets.gameemo import Gameemo
from emobench.errors import DamagedFileError, EmobenchError
from tests.formats.own_files import all_trials, microvolts, write_columns

HEADER = "AF3,AF4,F3,F4,F7,F8,FC5,FC6,O1,O2,P7,P8,T7,T8"
CHANNELS = tuple(HEADER.split(","))
RAW, PREPROCESSED = microvolts(14, 64, seed=1), microvolts(14, 64, seed=2)


def write_csv(path, signal):
    write_columns(path, HEADER + ",", *signal, [""] * signal.shape[1])


@pytest.fixture
def download(tmp_path):
    raw, clean = (tmp_path / "(S01)" / f"{kind} EEG Data" for kind in ("Raw", "Preprocessed"))
    (clean / ".mat format").mkdir(parents=True)
    for game in "1234":
        write_csv(raw / ".csv format" / f"S01G{game}AllRawChannels.csv", RAW)
        variables = dict(zip(CHANNELS[::-1], PREPROCESSED[::-1, :, None], strict=True))
        savemat(clean / ".mat format" / f"S01G{game}AllChannels.mat", variables)
    for game in "12":
        write_csv(clean / ".csv format" / f"S01G{game}AllChannels.csv", PREPROCESSED)
    return str(tmp_path)


@pytest.mark.parametrize(("version", "signal"), [(None, PREPROCESSED), ("raw", RAW)])
def test_one_version_is_read_from_csv_or_mat(download, version, signal):
    trials = all_trials(Gameemo(download, version=version))
    assert [(t.trial, t.labels["label"], t.labels["stimulus_quadrant"]) for t in trials] == [
        *(("1", "boring", "LALV"), ("2", "calm", "LAHV")),
        *(("3", "horror", "HALV"), ("4", "funny", "HAHV")),
    ]
    for trial in trials:
        assert (trial.subject, trial.channels, trial.sfreq) == ("1", CHANNELS, 128)
        np.testing.assert_array_equal(trial.signal, signal.astype(np.float32))


def test_the_choice_between_versions_is_told(download):
    assert "dataset.version=raw" in Gameemo(download).find().notes[0]


def test_twins_are_told_of_and_can_be_one_person(tmp_path):
    for subject in (1, 2, 15, 28):
        write_csv(tmp_path / f"S{subject:02}G1AllChannels.csv", subject * PREPROCESSED)
    apart, merged = Gameemo(str(tmp_path)), Gameemo(str(tmp_path), merge_twins=True)
    assert [trial.subject for trial in all_trials(apart)] == ["1", "2", "15", "28"]
    names = [(trial.subject, trial.session) for trial in all_trials(merged)]
    assert names == [("1", "1"), ("2", "1"), ("1", "2"), ("14", "2")]
    assert [note.code for note in apart.find().notes] == ["twins_apart"]
    assert [note.code for note in merged.find().notes] == ["twins_merged"]
    assert not Gameemo(str(tmp_path), subjects=2).find().notes


def test_a_missing_version_or_channel_is_named(tmp_path):
    write_columns(tmp_path / "S01G1AllRawChannels.csv", "AF3,AF4", *RAW[:2])
    with pytest.raises(EmobenchError, match="no preprocessed files"):
        Gameemo(str(tmp_path), version="preprocessed").find()
    with pytest.raises(DamagedFileError, match="lacks F3"):
        all_trials(Gameemo(str(tmp_path)))


def test_real_flat_partial_download(real_data):
    trials = all_trials(Gameemo(str(real_data / "gameemo")))
    assert [trial.signal.shape for trial in trials] == [(14, 38_252)] * 12
    assert [trial.trial for trial in trials if trial.subject == "13"] == ["1", "2", "3", "4"]
    assert (trials[0].subject, trials[0].labels["label"]) == ("5", "calm")
    np.testing.assert_allclose(trials[0].signal[:2, 0], [15.1284, -38.7178])
