"""The files are opened as an author's script would, with `pickle` and `loadmat` alone."""

import pickle
import pickletools
import shutil
from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
from scipy.io import loadmat, savemat
from scipy.signal import periodogram
from sklearn.model_selection import GroupKFold, KFold, cross_val_score
from sklearn.neighbors import KNeighborsClassifier
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

from emobench.claims.matching import Matcher
from emobench.cli.main import main
from emobench.datasets.deap import Deap
from emobench.errors import EmobenchError
from emobench.placebo import deap
from emobench.records.tracked import Tracked
from tests.datasets.deap_files import (
    DATA,
    flipped,
    ratings_of,
    ratings_table,
    write_dat,
    write_sheet,
)
from tests.running import record


def placebo(out, *settings):
    return main(["placebo", "deap", "--out", str(out), *settings])


def load(folder, subject):
    with (folder / "data_preprocessed_python" / f"s{subject:02}.dat").open("rb") as file:
        return pickle.load(file, encoding="latin1")


def is_placebo(path):
    return "placebo" in [note.code for note in Deap(str(path)).find().notes]


@pytest.fixture
def short(monkeypatch):
    monkeypatch.setattr(deap, "N_SAMPLES", 384 + 128)


@pytest.fixture
def out(tmp_path):
    return tmp_path / "placebos" / "deap"


@pytest.fixture
def real(tmp_path):
    for subject in (1, 2, 5):
        write_dat(tmp_path / "real" / "data_preprocessed_python", subject)
    return tmp_path / "real"


@pytest.mark.slow
def test_shuffled_windows_score_high_and_whole_trials_at_chance(out, capsys):
    assert placebo(out, "subjects=3", "only=python") == 0
    size = sum(path.stat().st_size for path in out.rglob("*.*"))
    assert capsys.readouterr().out.startswith(f"Writing {size / 1e6:.0f} MB")
    model, shuffled, whole = make_pipeline(StandardScaler(), KNeighborsClassifier()), [], []
    for subject in (1, 2, 3):
        content = load(out, subject)
        assert content["data"].shape == (40, 40, 8064)
        windows = content["data"][:, :32, 384:].reshape(40, 32, 20, 384).swapaxes(1, 2)
        hertz, power = periodogram(windows, 128)
        bands = [(4, 8), (8, 14), (14, 31), (31, 45)]
        X = np.log([power[..., (hertz >= a) & (hertz < b)].sum(-1) for a, b in bands])
        X, trials = np.moveaxis(X, 0, -1).reshape(800, -1), np.repeat(range(40), 20)
        y = content["labels"][trials, 0] > 5
        shuffled += [*cross_val_score(model, X, y, cv=KFold(shuffle=True, random_state=0))]
        whole += [*cross_val_score(model, X, y, cv=GroupKFold().split(X, y, trials))]
    ranges = pd.read_csv(out / "chance.csv").set_index(["target", "scored", "score"])
    low, high = ranges.loc["valence", "all 3 subjects", "accuracy"]
    assert np.mean(shuffled) > 0.9
    assert low <= np.mean(whole) <= high < 0.7
    shutil.rmtree(out)


def test_the_layout_is_the_publishers(short, out):
    assert placebo(out, "subjects=2") == 0
    for folder, suffix in (("python", "dat"), ("matlab", "mat")):  # scripts open all that they list
        names = sorted(path.name for path in (out / f"data_preprocessed_{folder}").iterdir())
        assert names == [f"s01.{suffix}", f"s02.{suffix}"]
    content, matlab = load(out, 2), loadmat(out / "data_preprocessed_matlab" / "s02.mat")
    assert [name for name in matlab if not name.startswith("__")] == ["data", "labels"]
    assert sorted(content) == ["data", "labels"]
    for name, values in content.items():
        assert values.dtype == np.float64
        np.testing.assert_array_equal(values, matlab[name])
    data = content["data"]
    assert data.shape[:2] == (40, 40) and data.std(axis=2).min() > 0
    np.testing.assert_allclose(data[..., :384].mean(axis=2), 0, atol=1e-9)
    np.testing.assert_allclose(data[:, :32].mean(axis=1), 0, atol=1e-9)
    sheet = pd.read_csv(out / "metadata_csv" / "participant_ratings.csv")
    listed = sheet[sheet["Participant_id"] == 2].sort_values("Experiment_id")
    np.testing.assert_array_equal(listed.loc[:, "Valence":"Liking"], content["labels"])

    stream = (out / "data_preprocessed_python" / "s01.dat").read_bytes()
    named = {name for code, name, _ in pickletools.genops(stream) if code.name == "GLOBAL"}
    assert named == {"numpy.core.multiarray _reconstruct", "numpy ndarray", "numpy dtype"}
    with pytest.raises(UnicodeDecodeError):  # as the real files do without latin1
        pickle.loads(stream)


def test_neither_subject_nor_video_says_anything_of_a_rating(short, out):
    placebo(out, "subjects=2", "only=python")
    first, second = (load(out, subject)["labels"] for subject in (1, 2))
    assert sorted(first.tolist()) == sorted(second.tolist()) and (first != second).any()
    for high in (first > 4.5, first >= 5, first > 5):
        assert high.sum(axis=0).tolist() == [20] * 4
        assert np.bincount(high[:, 0] * 2 + high[:, 1]).tolist() == [10] * 4


def test_a_subject_depends_on_the_seed_alone(short, tmp_path):
    for name, settings in {"a": "subjects=1", "b": "subjects=2", "c": "subjects=1 seed=1"}.items():
        placebo(tmp_path / name, "only=python", *settings.split())
    a, b, c = (load(tmp_path / name, 1) for name in "abc")
    assert all((a[key] == b[key]).all() and (a[key] != c[key]).any() for key in a)


def test_the_mark_is_found_from_anywhere(short, out, real, tmp_path):
    placebo(out, "subjects=1")
    python, matlab = out / "data_preprocessed_python", out / "data_preprocessed_matlab"
    moved = [shutil.copytree(own, tmp_path / "moved" / own.name) for own in (python, matlab)]
    savemat(matlab / "s01.mat", load(out, 1))
    assert all(map(is_placebo, [out, out.parent, python, python / "s01.dat", matlab, *moved]))
    assert not is_placebo(real)
    with pytest.raises(EmobenchError, match="both a placebo"):
        is_placebo(tmp_path)


def test_a_placebo_and_the_real_files_never_take_each_others_ratings(short, real, tmp_path):
    placebo(real / "placebo", "subjects=1")
    (real / "placebo" / "metadata_csv").rename(tmp_path / "aside")
    sheet = write_sheet(real / "metadata" / "participant_ratings.csv", ratings_table([1]))
    assert Deap(str(real / "placebo")).find().sources[0].files[1:] == ()
    with pytest.raises(EmobenchError, match=r"Remove dataset\.ratings"):
        Deap(str(real / "placebo"), ratings=str(sheet)).find()
    (tmp_path / "aside").rename(real / "placebo" / "metadata_csv")
    sheet.unlink()
    beside = real / "placebo" / "elsewhere"
    beside.symlink_to(real / "data_preprocessed_python")
    assert Deap(str(beside / "s01.dat")).find().sources[0].files[1:] == ()


@pytest.mark.slow
@pytest.mark.parametrize("is_shuffled", [False, True])
def test_a_run_on_it_is_synthetic_and_fills_no_claim(
    short, out, tmp_path, monkeypatch, is_shuffled
):
    monkeypatch.setattr(Deap, "complete_trials", 80)
    real = tmp_path / "real"
    for subject in (1, 2):
        write_dat(real, subject, data=np.random.default_rng(subject).normal(0, 9, (40, 40, 512)))
    placebo(out, "subjects=2", *[f"dataset.path={real}"] * is_shuffled)

    def eligible(path):
        result = record(tmp_path / "home", "dataset=deap", f"dataset.path={path}", *small)
        result = replace(result, choices=result.choices | {"budget": "full"})
        runs = Matcher("george2019", [Tracked("1", 0, [], result)]).eligible("deap")
        return result.data.synthetic, runs

    small = "window.seconds=1", "preprocess.channels=[F3,F4]"
    synthetic, runs = eligible(real)
    assert not synthetic and isinstance(runs, list)
    synthetic, reason = eligible(out / "data_preprocessed_matlab")
    assert synthetic and "run on a placebo" in reason


def test_the_real_signal_is_kept_and_each_subjects_ratings_are_shuffled(real, out, capsys):
    assert placebo(out, f"dataset.path={real}") == 0
    orders = []
    for subject in (1, 2, 5):
        content = load(out, subject)
        np.testing.assert_array_equal(content["data"], DATA)
        orders.append([ratings_of(subject).tolist().index(r) for r in content["labels"].tolist()])
        assert sorted(orders[-1]) == list(range(40)) != orders[-1]
    assert orders[0] != orders[1]
    assert is_placebo(out)
    assert "licence" in capsys.readouterr().err


def test_the_corrupt_copy_is_restored_first_or_refused(out, tmp_path, capsys):
    for subject in (1, 2, 3):
        write_dat(tmp_path / "kaggle", subject, flipped(ratings_of(subject)))
    assert placebo(out, f"dataset.path={tmp_path / 'kaggle'}") == 1
    assert "9 - x" in capsys.readouterr().err and not out.exists()
    write_sheet(tmp_path / "kaggle/Metadata/participant_ratings.xls", ratings_table([1, 2, 3]))
    assert placebo(out, f"dataset.path={tmp_path / 'kaggle'}") == 0
    assert sorted(load(out, 2)["labels"].tolist()) == sorted(ratings_of(2).tolist())
    assert capsys.readouterr().err.count("taken from participant_ratings.xls") == 1


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ("subjects=0", "at least 1"),
        ("subjects=33", "at most 32"),
        ("subjects=1.5", "whole number"),
        ("subjects", "has no value"),
        ("dataset.subjects=2", "Did you mean subjects?"),
        ("only=features", "python, matlab"),
        ("dataset.ratings=x.csv", "Set dataset.path too"),
        ("dataset.path=REAL/nowhere", "does not exist"),
        ("dataset.path=REAL subjects=4", "holds 3"),
        ("dataset.path=REAL/..", "lies within dataset.path"),
    ],
)
def test_bad_settings_write_nothing(real, out, capsys, settings, message):
    assert placebo(out, *settings.replace("REAL", str(real)).split()) == 1
    assert message in capsys.readouterr().err
    assert not out.exists()


def test_a_used_folder_and_a_full_disk_are_refused(real, out, capsys, monkeypatch):
    before = sorted(real.rglob("*"))
    assert placebo(real) == placebo(before[-1]) == 1
    assert sorted(real.rglob("*")) == before
    monkeypatch.setattr(shutil, "disk_usage", lambda path: SimpleNamespace(free=10**9))
    assert placebo(out) == 1
    errors = capsys.readouterr().err
    assert "is not empty" in errors and "is a file" in errors and "needs 6.6 GB" in errors
    assert not out.exists()


def test_an_unfinished_placebo_never_looks_like_a_dataset(
    short, out, tmp_path, monkeypatch, capsys
):
    def interrupted(self, number):
        if number == 2:
            shutil.copytree(out, tmp_path / "killed")  # what a kill would leave
            raise KeyboardInterrupt
        return DATA, ratings_of(1)

    monkeypatch.setattr(deap.DeapPlacebo, "subject", interrupted)
    assert placebo(out, "subjects=2") == 130
    assert not out.exists()
    left = {path.suffix for path in (tmp_path / "killed").rglob("*") if path.is_file()}
    assert left == {".partial"}
    assert placebo(tmp_path / "killed") == 1
    assert "not finished" in capsys.readouterr().err
