import numpy as np
import pytest

from emobench.datasets.seed import Seed
from emobench.datasets.seed_iv import SeedIV
from emobench.errors import DamagedFileError, EmobenchError
from emobench.montage.names import GENEVA_32, locate
from tests.datasets.gated_files import (
    MAT_VERSIONS,
    counting,
    cut_in_half,
    notes_of,
    read_all,
    save_mat,
    touch,
)

PUBLISHED = [1, 0, -1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 0, 1, -1]
CLASSES = {-1: "negative", 0: "neutral", 1: "positive"}
FILE = "Preprocessed_EEG/1_20131027.mat"


def samples_of(clip):
    return counting(62, 20 + clip, start=clip)


def write_session(path, clips=range(1, 16), version="5"):
    variables = {f"jl_eeg{clip}": samples_of(clip) for clip in sorted(clips, key=str)}
    return save_mat(path, variables, version)


def found(dataset):
    return [(s.subject, s.details["session"], s.files[0].name) for s in dataset.find().sources]


@pytest.mark.parametrize("version", MAT_VERSIONS)
def test_clips_are_matched_to_labels_by_number(tmp_path, version):
    file = write_session(tmp_path / FILE, version=version)
    save_mat(file.with_name("label.mat"), {"label": np.array([PUBLISHED], np.int16)}, version)
    trials = read_all(Seed(str(tmp_path)))
    assert [trial.labels["label"] for trial in trials] == [CLASSES[code] for code in PUBLISHED]
    for clip, trial in enumerate(trials, start=1):
        np.testing.assert_array_equal(trial.signal, samples_of(clip))
        assert (trial.trial, trial.stimulus, trial.sfreq) == (str(clip), str(clip), 200)
        assert (trial.baseline, trial.notes) == (None, ())


def test_channels(tmp_path):
    channels = read_all(Seed(str(write_session(tmp_path / FILE))))[0].channels
    rows = (
        "0 3 7 5 15 17 25 23 33 35 43 41 52 58 59 45 2 4 9 11 13 21 19 27 29 31 39 37 47 49 54 60"
    )
    assert locate(GENEVA_32, channels, "key") == list(map(int, rows.split()))
    assert (channels[57], channels[61]) == ("CB1", "CB2")


@pytest.mark.parametrize("folders", [("", "", ""), ("3/", "1/", "2/")])
def test_subjects_go_by_number_and_sessions_by_date(tmp_path, folders):
    names = ["2_20140419.mat", "2_20140404.mat", "2_20140413.mat"]
    for name in [*map(str.__add__, folders, names), "10_20131130.mat", "label.mat", "readme.txt"]:
        touch(tmp_path / "SEED_EEG/Preprocessed_EEG" / name)
    for other in ("ExtractedFeatures_1s", "ExtractedFeatures_4s", "eeg_raw_data/1"):
        touch(tmp_path / "SEED_EEG" / other / "3_20140603.mat")
    dataset = Seed(str(tmp_path))
    assert found(dataset) == [
        ("2", "1", "2_20140404.mat"),
        ("2", "2", "2_20140413.mat"),
        ("2", "3", "2_20140419.mat"),
        ("10", "1", "10_20131130.mat"),
    ]
    assert "fewer than three sessions: 10." in dataset.find().notes[0]


def test_older_file_names(tmp_path):
    touch(tmp_path / "name_20131027.mat")
    assert found(Seed(str(tmp_path))) == [("name", "1", "name_20131027.mat")]


def test_a_fourth_session_is_refused(tmp_path):
    for day in range(1, 5):
        touch(tmp_path / f"1_2013100{day}.mat")
    with pytest.raises(EmobenchError, match="more than SEED's three sessions"):
        Seed(str(tmp_path)).find()


def test_a_missing_clip_shifts_no_label(tmp_path):
    trials = read_all(Seed(str(write_session(tmp_path / FILE, range(2, 16)))))
    assert [trial.labels["label"] for trial in trials] == [CLASSES[code] for code in PUBLISHED[1:]]
    assert "lacks clips 1." in notes_of(trials)


def test_an_altered_label_file(tmp_path):
    labels = write_session(tmp_path / FILE).with_name("label.mat")
    save_mat(labels, {"label": -np.array(PUBLISHED)})
    trials = read_all(Seed(str(tmp_path)))
    assert trials[0].labels == {"label": "negative"}
    assert "not the published one" in notes_of(trials)
    save_mat(labels, {"label": np.array(PUBLISHED) + 1})
    with pytest.raises(EmobenchError, match="other than -1, 0 and 1"):
        read_all(Seed(str(tmp_path)))


@pytest.mark.parametrize("reader", [Seed, SeedIV])
@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("ExtractedFeatures_4s/1_20131027.mat", "precomputed features"),
        ("eeg_feature_smooth/1/1_20160518.mat", "precomputed features"),
        ("renamed/1/1_20131027.mat", "precomputed features"),
        ("EEG_raw/1_1_20180804.cnt", "SEED-V"),
        ("EEG_DE_features/1_123.npz", "SEED-V"),
    ],
)
def test_files_out_of_scope_are_recognised(tmp_path, reader, name, cause):
    save_mat(tmp_path / name, {"de_LDS1": np.ones((62, 4, 5))})
    with pytest.raises(EmobenchError, match=f"{cause}.*(Preprocessed_EEG|eeg_raw_data)"):
        read_all(reader(str(tmp_path)))


@pytest.mark.parametrize(("reader", "n_clips", "other"), [(Seed, 24, "_iv"), (SeedIV, 15, "")])
def test_seed_and_seed_iv_are_told_apart(tmp_path, reader, n_clips, other):
    write_session(tmp_path / "1/1_20160518.mat", range(1, n_clips + 1))
    with pytest.raises(EmobenchError, match=f"Use dataset=seed{other} "):
        read_all(reader(str(tmp_path)))


@pytest.mark.parametrize("clips", [[], [1, 16], [0]])
def test_unknown_clips_are_damage(tmp_path, clips):
    with pytest.raises(DamagedFileError, match="one variable per clip"):
        read_all(Seed(str(write_session(tmp_path / FILE, clips))))


@pytest.mark.parametrize("version", MAT_VERSIONS)
def test_truncated_file(tmp_path, version):
    cut_in_half(write_session(tmp_path / FILE, version=version))
    with pytest.raises(DamagedFileError, match="truncated"):
        read_all(Seed(str(tmp_path)))


def test_seed_iv_sessions_have_their_own_clips_and_labels(tmp_path):
    for session in "123":
        write_session(tmp_path / f"eeg_raw_data/{session}/1_20160518.mat", range(1, 25))
    trials = read_all(SeedIV(str(tmp_path)))
    codes = {"neutral": "0", "sad": "1", "fear": "2", "happy": "3"}
    assert "".join(codes[trial.labels["label"]] for trial in trials) == (
        "123020010121112322330303" + "213002023323201121030131" + "122133311210233023002010"
    )
    assert len({trial.stimulus for trial in trials}) == 72
    assert (trials[33].session, trials[33].trial, trials[33].sfreq) == ("2", "10", 200)
    np.testing.assert_array_equal(trials[33].signal, samples_of(10))


def test_seed_iv_counts_a_nested_copy_once(tmp_path, monkeypatch):
    for tree in ("eeg_raw_data", "seed_iv/eeg_raw_data", "eye_feature_smooth"):
        for name in ("2/10_20151021.mat", "2/2_20150920.mat", "1/2_20150915.mat"):
            touch(tmp_path / tree / name)
    touch(tmp_path / "Preprocessed_EEG/1/3_20140603.mat")
    dataset = SeedIV(str(tmp_path))
    assert [row[:2] for row in found(dataset)] == [("2", "1"), ("2", "2"), ("10", "2")]
    assert "3 second copies" in dataset.find().notes[0]
    monkeypatch.chdir(tmp_path / "eeg_raw_data/1")
    assert found(SeedIV(".")) == [("2", "1", "2_20150915.mat")]
    touch(tmp_path / "eeg_raw_data/1/2_20150920.mat")
    with pytest.raises(EmobenchError, match="same subject and session"):
        dataset.find()
