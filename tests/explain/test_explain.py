import json
from itertools import combinations

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from emobench.cli.main import main
from emobench.config.job import Job
from emobench.evaluation.fold_loop import Evaluation
from emobench.explain.explainer import explain
from emobench.explain.stability import nogueira_index
from emobench.records.metrics import Metric
from emobench.tasks.base import Task
from tests.running import record

# Of these channels, the synthetic valence shows in F3 alone, and in alpha.
SMALL = ("dataset.n_trials=20", "dataset.seconds=8", "preprocess.channels=[Cz,F3,O1,P7]")
NOISE = "dataset.effect=0"
RATINGS = (
    f"+target.task._target_={__name__}.Ratings",
    *("~model", "+model={_target_:sklearn.linear_model.LinearRegression}"),
)


class Ratings(Task):
    name = "ratings"
    primary = Metric(name="miss", title="mean miss", higher_is_better=False, least=0)

    def score(self, y, answers):
        return {"miss": np.abs(y - answers.predicted).mean()}


def alike(windows):
    """Channels that are nearly the same, so that a model's weights cancel."""
    powers = np.log(windows.var(axis=-1))
    return powers + 20 * powers.mean(axis=1, keepdims=True)


@pytest.fixture
def explained(shared_home, tmp_path, capsys):
    def command(*arguments):
        where = f"home={shared_home}", f"hydra.run.dir={tmp_path}", "track=false"
        assert main(["explain", *SMALL, *where, *arguments]) == 0, capsys.readouterr().err
        stored = json.loads((tmp_path / "explanation.json").read_text(encoding="utf-8"))
        table = pd.read_csv(tmp_path / "importance.csv")
        return table, stored, capsys.readouterr().out

    return command


def found(stored):
    return [own["name"] for own in stored["drops"] if own["stands_out"]]


def test_it_finds_the_planted_channel_and_band(explained, tmp_path):
    table, stored, printed = explained("--repeats", "2")
    assert table.columns.tolist() == ["kind", "name", "drop", "low", "high"]
    assert table["kind"].tolist() == ["channel"] * 4 + ["band"] * 4
    assert table.loc[table["low"] > 0.1, "name"].tolist() == found(stored) == ["F3", "alpha"]
    assert "hide each other" in printed and "must not be scored on the same data" in printed
    assert (tmp_path / "importance.pdf").read_bytes().startswith(b"%PDF")
    assert (tmp_path / "importance.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.slow
def test_it_finds_nothing_in_noise(explained):
    table, stored, printed = explained(NOISE, "--repeats", "2")
    assert not found(stored) and table["drop"].abs().max() < 0.06
    assert "No channel stands out" in printed


@pytest.mark.slow
def test_a_lone_channels_drop_is_the_score_above_chance(explained, tmp_path):
    """Permuted, the only channel leaves answers that are independent of the labels."""
    table, *_ = explained("preprocess.channels=[F3]", "--repeats", "30")
    result = json.loads((tmp_path / "result.json").read_text(encoding="utf-8"))
    above = np.array([own["balanced_accuracy"] for own in result["subjects"].values()]) - 0.5
    error = stats.sem(above) * np.sqrt(1 + 8 / 7)
    expected = above.mean(), *stats.t.interval(0.95, 7, above.mean(), error)
    assert table.loc[0, ["drop", "low", "high"]].tolist() == pytest.approx(expected, abs=0.02)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("overrides", "leaders"),
    [
        ("feature=covariance model=riemann", ["F3"]),
        ("feature=filter_bank model=bank_spreading", ["F3", "alpha"]),
        ("feature=raw model=eegnet protocol=kfold protocol.n_splits=2", ["F3", "alpha"]),
        ("smoothing=kalman adapt=coral encoder=pca", ["F3", "alpha"]),
        ("protocol=subject_and_stimulus", ["F3", "alpha"]),
        ("dataset.subjects=1 protocol=kfold", ["F3", "alpha"]),
    ],
)
def test_other_layouts_steps_and_protocols(explained, overrides, leaders):
    table, stored, _ = explained(*overrides.split(), "--repeats", "3")
    assert table.groupby("kind", sort=False)["name"].first().tolist() == leaders
    assert set(leaders) <= set(found(stored))


@pytest.mark.slow
def test_a_loss_is_positive_where_lower_is_better(explained):
    _, stored, printed = explained(*RATINGS)
    assert {"F3", "alpha"} <= set(found(stored))
    assert stored["drops"][0]["drop"] > 0.3 and "Rise in mean miss" in printed


@pytest.mark.slow
def test_an_error_that_rises_whatever_the_labels_is_no_finding(explained):
    function = f"function:{{_target_:{__name__}.alike,_partial_:true}}"
    feature = "~feature", f"+feature={{_target_:emobench.features.function.Function,{function}}}"
    table, stored, _ = explained(*RATINGS, *feature, NOISE)
    assert not found(stored) and table["drop"].abs().max() < 0.1  # the plain rise reaches 0.3
    assert "F3" in found(explained(*RATINGS, *feature)[1])


@pytest.mark.slow
@pytest.mark.parametrize("task", [(), RATINGS], ids=["classes", "ratings"])
def test_folds_of_one_trial_each_exchange_rows_between_them(explained, task):
    one_out = "dataset.subjects=1", "dataset.n_trials=32", "protocol=kfold", "protocol.n_splits=32"
    _, stored, printed = explained(*one_out, *task, "--repeats=3")
    assert found(stored) == ["F3", "alpha"] and "between the folds" in printed
    assert not found(explained(*one_out, *task, "--repeats=3", NOISE)[1])


@pytest.mark.slow
def test_a_leaky_run_says_so(explained):
    leak = "protocol=kfold", "protocol.unit=window", "model=knn"
    _, stored, printed = explained(NOISE, *leak, "--repeats", "1")
    assert (stored["standing"], stored["leaks"]) == ("leaky", ["trial_shared"])
    assert "Warning: This run is leaky" in printed


@pytest.mark.slow
def test_no_fold_is_fitted_twice_and_the_run_is_the_usual_one(tmp_path, monkeypatch):
    fits, fit = [], Evaluation.fit
    monkeypatch.setattr(Evaluation, "fit", lambda self, fold: fits.append(fold) or fit(self, fold))
    small = *SMALL, "dataset.subjects=3", "model=knn"

    def explained_in(home):
        job = Job.compose([*small, "track=false", f"home={tmp_path / home}"])
        return explain(job, tmp_path / "out", repeats=2, shuffles=0)

    first, outcome = explained_in("new")
    assert explained_in("new")[0] == first and len(fits) == 3
    assert record(tmp_path / "stored", *small).metrics == outcome.result.metrics
    assert explained_in("stored")[0] == first
    assert not any(own.stands_out for own in first.drops)  # too few subjects


@pytest.mark.slow
def test_stability_is_judged_against_shuffled_labels(explained):
    selecting = "selector=best_single", "selector.k=4", "preprocess.channels=null", "--repeats=1"
    table, stored, printed = explained(*selecting)
    assert (stored["stability"]["index"], stored["stability"]["p"]) == (1, 1 / 21)
    assert "is more stable than chance" in printed
    assert (table.loc[table["kind"] == "channel", "drop"] != 0).sum() == 4

    _, stored, printed = explained(*selecting, NOISE)
    assert np.mean(stored["stability"]["shuffled"]) > 0.1  # what comparing with 0 would overlook
    assert "not clearly more stable than chance" in printed
    assert "this is no finding" in explained(*selecting, NOISE, "--shuffles=0")[2]


@given(st.lists(st.sets(st.integers(0, 9), min_size=3, max_size=3), min_size=2, max_size=6))
def test_for_one_size_nogueiras_index_is_kunchevas(chosen):
    pairs = [(len(a & b) * 10 - 3**2) / (3 * (10 - 3)) for a, b in combinations(chosen, 2)]
    assert nogueira_index(chosen, 10) == pytest.approx(np.mean(pairs))


def test_nogueiras_index_of_unequal_sizes_and_where_it_is_undefined():
    kept = np.random.default_rng(0).random((5, 12)) < 0.3
    expected = 1 - kept.var(axis=0, ddof=1).mean() / (kept.mean() * (1 - kept.mean()))
    assert nogueira_index([np.flatnonzero(own) for own in kept], 12) == pytest.approx(expected)
    assert nogueira_index(["ab", "ab"], 2) is nogueira_index(["a"], 2) is None


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("fold=0", "needs every fold"),
        ("--repeats=0", "at least 1"),
        ("hydra.run.dir=", "path of a folder"),
    ],
)
def test_what_cannot_be_explained_is_refused_before_any_fit(tmp_path, capsys, arguments, message):
    assert main(["explain", *SMALL, f"home={tmp_path}", "track=false", *arguments.split()]) == 1
    assert message in capsys.readouterr().err
    assert not (tmp_path / "results").exists()
