"""The way out and back, and results from outside beside our own runs."""

import numpy as np
import pandas as pd
import pytest
from scipy.io import loadmat
from sklearn.linear_model import LogisticRegression
from sklearn.model_selection import cross_val_predict
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

import emobench
from emobench import EmobenchError
from emobench.cli.main import main
from emobench.records.reading import read_run
from emobench.records.statistics import Comparison
from emobench.records.tracked import Tracked
from emobench.report.tables.leaderboard import leaderboards
from emobench.scoring.comparison import compare
from emobench.scoring.design import placed
from tests.outside.tables import by_window, has_note, study
from tests.running import command

pytestmark = pytest.mark.slow

SMALL = ("dataset.subjects=6", "dataset.n_trials=12", "dataset.seconds=6", "dataset.effect=0.4")
WITHIN = ("protocol=kfold", "protocol.n_splits=3", "protocol.scope=per_subject")
WINDOWS = ("protocol=kfold", "protocol.n_splits=3", "protocol.unit=window")


@pytest.fixture(scope="module")
def small(shared_home):
    return (*SMALL, f"home={shared_home}")


@pytest.fixture(scope="module")
def ours(small):
    return emobench.run(*small, "track=false")


def record(result):
    return read_run(dict(result.record))


def model():
    return make_pipeline(StandardScaler(), LogisticRegression(max_iter=1000))


@pytest.mark.parametrize(
    ("protocol", "scope"),
    [((), "pooled"), (WITHIN, "per_subject"), (WINDOWS, "pooled")],
    ids=["loso", "within", "windows"],
)
def test_our_own_predictions_give_their_runs_scores(check, small, protocol, scope):
    run = emobench.run(*small, *protocol, "track=false")
    again = check(run.folder / "predictions.csv", scope=scope)
    assert again.metrics == pytest.approx(run.metrics)
    assert again.leaks == run.leaks and again.blind["subject"] == run.blind["subject"]
    assert again.record["design"] == run.record["design"]
    if not run.record.get("stimulus_effects"):  # the file does not name the stimuli
        assert again.intervals == run.intervals


def test_a_single_split_gives_its_scores_but_no_verdict_on_the_split(check, small):
    run = emobench.run(*small, "protocol=random_split", "protocol.unit=window", "track=false")
    again = check(run.folder / "predictions.csv")
    assert again.metrics == pytest.approx(run.metrics)
    assert has_note(again, "split_unknown") and "split and training not checked" in again.verdict


def test_the_round_trip_gives_what_the_run_gives(check, small, ours):
    X, y, index, folds = emobench.load_data(*small)
    assert X.shape == (216, 128) == (len(index), len(index.attrs["columns"]))
    predicted = cross_val_predict(model(), X, y, cv=folds)
    back = check(index.assign(predicted=predicted), cv=folds)
    assert back.balanced_accuracy == pytest.approx(ours.balanced_accuracy, abs=0.01)
    assert back.blind == ours.blind
    assert back.record["data"]["classes"] == ["low", "high"] and back.record["data"]["synthetic"]
    assert isinstance(compare(record(back), record(ours)), Comparison)


@pytest.mark.parametrize(("name", "protocol"), [("a.npz", ()), ("a.mat", WITHIN)])
def test_the_round_trip_through_files(check, small, tmp_path, name, protocol):
    assert main(["data", *small, *protocol, "--out", str(tmp_path / name)]) == 0
    is_matlab = name.endswith(".mat")
    data = loadmat(tmp_path / name, squeeze_me=True) if is_matlab else np.load(tmp_path / name)
    X, y, index, folds = emobench.load_data(*small, *protocol)
    assert np.array_equal(data["X"], X) and np.array_equal(data["y"], y)
    trials = data["index"]["trial"].item() if is_matlab else data["index"]["trial"]
    assert list(trials) == index["trial"].tolist() and list(data["classes"]) == ["low", "high"]
    table, predicted = pd.read_csv(tmp_path / "a.csv"), np.empty(len(y), int)
    for (train, test), (_, rows) in zip(data["folds"].astype(bool), folds, strict=True):
        assert np.array_equal(np.flatnonzero(test), rows)
        predicted[test] = model().fit(X[train], y[train]).predict(X[test])
    assert ("part" in table) == bool(protocol)
    back = check(table.assign(predicted=predicted[table["row"] - is_matlab]))
    run = emobench.run(*small, *protocol, "track=false")
    assert back.balanced_accuracy == pytest.approx(run.balanced_accuracy, abs=0.02)
    assert back.blind == run.blind and back.record["design"]["folds"] == record(run).design.folds
    assert main(["data", *small, "--out", str(tmp_path / name)]) == 1  # the table may be filled in


def test_load_data_gives_raw_windows_and_warns_of_leaky_folds(small):
    with pytest.warns(UserWarning, match="trial_shared"):
        data = emobench.load_data(*small, "feature=raw", *WINDOWS)
    assert data.X.shape == (216, 32, 256) and data.index.attrs["sfreq"] == 128


@pytest.mark.parametrize("key", ["model=svm", "scaler=minmax", "protocol.validate_on=test"])
def test_load_data_refuses_a_step_that_it_would_not_apply(small, key):
    with pytest.raises(EmobenchError, match="has no effect on the data"):
        emobench.load_data(*small, key)


def test_pairing_needs_the_same_trials_labels_and_folds_in_any_order(check, ours):
    table = ours.predictions()[["subject", "trial", "fold", "label", "predicted"]]
    theirs = table.sample(frac=1, random_state=0).replace({"low": 1, "high": 0})
    theirs = theirs.assign(subject=theirs["subject"].str.zfill(3), fold=theirs["fold"] + "!")
    same = compare(record(check(theirs)), record(ours))
    assert (same.test.difference, same.test.p) == (pytest.approx(0), 1)
    is_first = (table["subject"] == "1") & (table["trial"] == "1")
    flipped = table["label"].mask(is_first, table["label"].map({"low": "high", "high": "low"}))
    for other, reason in [
        (table.assign(label=flipped), "labels differ"),
        (table[~is_first], "trials or their labels differ"),
        (table.assign(fold=table["subject"].astype(int) % 3), "folds differ"),
        (table.drop(columns="fold"), "does not tell its folds"),
        (table.drop(columns="predicted"), "without predictions"),
    ]:
        assert reason in compare(record(check(other)), record(ours)).reason


def test_one_subjects_trials_are_not_paired_by_place_if_their_order_differs(check):
    table = study(n_subjects=1, n_trials=20).assign(fold=lambda own: own["trial"] % 4)
    first, second = (record(check(own)) for own in (table, table[::-1]))
    assert isinstance(compare(first, first), Comparison)
    assert "another order" in compare(first, second).reason


def test_it_stands_on_the_board_of_the_runs_with_its_design(check, ours):
    table = ours.predictions()
    results = ours, check(table, name="theirs"), check(by_window(table), name="leaky")
    runs = [Tracked(f"{at}" * 32, 0, ["a"], record(own)) for at, own in enumerate(results)]
    assert [run.content.dataset for run in placed(runs)] == [*["synthetic"] * 2, "outside data"]
    shown = {board.title.partition(":")[0]: board.markdown() for board in leaderboards(runs)}
    assert "theirs (outside)" in shown["synthetic"] and "logreg" in shown["synthetic"]
    assert "predictions from outside" in shown["synthetic"]
    assert "leaky (outside)" in shown["outside data"]


def test_a_folder_with_other_files_is_not_written_over(check, ours, tmp_path):
    with pytest.raises(EmobenchError, match="would be written over"):
        check(study(), f"hydra.run.dir={ours.folder}")
    folder = check(study(), f"hydra.run.dir={tmp_path / 'out'}").folder
    with pytest.raises(EmobenchError, match="would be written over"):
        check(folder / "predictions.csv", f"hydra.run.dir={folder}")
    check(study().drop(columns="predicted"), f"hydra.run.dir={folder}")
    assert not (folder / "predictions.csv").exists()


def test_exit_codes(tmp_path, capsys):
    study().to_csv(sound := tmp_path / "a=1.csv")
    by_window(study()).to_csv(leaky := tmp_path / "leaky.csv")
    keys = f"home={tmp_path}", "track=false"
    codes = [
        main(["check", str(path), *flags, *keys])
        for path in (sound, leaky, tmp_path / "none.csv")
        for flags in ((), ("--strict",))
    ]
    assert codes == [0, 0, 0, 3, 1, 1]
    assert "each taken to have trained on the rows of all other folds" in capsys.readouterr().out


def test_it_is_tracked_and_reported(tmp_path):
    study().to_csv(tmp_path / "a.csv")
    study().drop(columns="predicted").to_csv(tmp_path / "b.csv")
    for arguments in (["a.csv", "name=<b>cnn"], ["a.csv", "name=<b>cnn"], ["b.csv"]):
        code, printed = command(tmp_path, "check", *arguments, cwd=tmp_path)
        assert code == 0, printed
    table = emobench.load_results(tmp_path)
    assert [name.split()[0] for name in table["name"]] == ["b", "<b>cnn"]
    assert table["verdict"].str.contains("from outside").all()
    assert main(["report", f"home={tmp_path}"]) == 0
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "&lt;b&gt;cnn (outside)" in page and "only the split was checked" in page
