import h5py
import numpy as np
import pytest

from emobench.datasets.dasps import Dasps
from emobench.errors import DamagedFileError
from tests.datasets.gated_files import save_mat
from tests.formats.own_files import all_trials, truncate
from tests.running import predictions

RATINGS = np.array([[1, 5, 6, 9, 2, 7], [8, 6, 5, 1, 9, 3]], float)


def write(folder, subject, labels=None):
    """Save a subject as MATLAB 7.3 does. Segments of high valence are three times as large."""
    labels = RATINGS.repeat(2, axis=1) if labels is None else labels
    data = np.random.default_rng(subject).normal(0, 10, (12, 384, 14))
    data *= np.where(labels[0] > 5, 3, 1)[:, None, None]
    path = folder / f"DASPS_Database/Raw data.mat/S{subject:02}.mat"
    path.parent.mkdir(parents=True, exist_ok=True)
    with h5py.File(path, "w", userblock_size=512) as file:
        file["data"], file["labels"], file["hamilton"] = data, labels, [[20.0], [25.0]]
    return path, data


@pytest.mark.parametrize("below", ["", "DASPS_Database/Raw data.mat"])
@pytest.mark.parametrize("saved_again", [False, True])
def test_a_pair_of_segments_is_one_trial(tmp_path, below, saved_again):
    path, data = write(tmp_path, 1)
    if saved_again:
        save_mat(path, {"data": data.T, "labels": RATINGS.repeat(2, axis=1).T})
    trials = all_trials(Dasps(str(tmp_path / below)))
    assert [[t.ratings["valence"], t.ratings["arousal"]] for t in trials] == RATINGS.T.tolist()
    assert trials[2].channels[5] == "P7"
    np.testing.assert_allclose(trials[2].signal[5], [*data[4, :, 5], *data[5, :, 5]], atol=1e-4)


def test_high_is_above_five(tmp_path):
    write(tmp_path / "data", 1), write(tmp_path / "data", 2)
    table = predictions(tmp_path, "dataset=dasps", f"dataset.path={tmp_path / 'data'}")
    assert table.query("label == 'high'")["trial"].unique().tolist() == ["3", "4", "6"]
    assert table["label"].equals(table["predicted"])


def test_faulty_files(tmp_path):
    path, _ = write(tmp_path, 1, np.tile(RATINGS, 2))
    with pytest.raises(DamagedFileError, match="not in pairs"):
        all_trials(Dasps(str(tmp_path)))
    truncate(path, 5000)
    with pytest.raises(DamagedFileError, match="truncated"):
        all_trials(Dasps(str(tmp_path)))
