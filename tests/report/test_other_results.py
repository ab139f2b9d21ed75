"""Ratings as numbers, and results from outside, in tables, figures and comparisons."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import emobench
from emobench.cli.main import main
from emobench.records.reading import read_run
from emobench.report.figures.runs import figures_of
from emobench.report.tables.leaderboard import leaderboards
from emobench.report.tables.paper import PaperTable
from tests.report.results import TINY, result, tracked
from tests.report.studies import column, grid
from tests.report.typesetting import CLASSES, typeset
from tests.running import outcome_of

pytestmark = pytest.mark.slow
RATINGS = "target.task=regression", "dataset.effect=3", "dataset.n_trials=24"
SPLIT = "protocol=kfold", "protocol.unit=subject", "protocol.n_splits=3"


@pytest.fixture(scope="module")
def rated():
    return {
        model: [
            tracked(f"{model}{seed}", result(*RATINGS, *SPLIT, f"model={model}", f"seed={seed}"))
            for seed in (0, 1)
        ]
        for model in ("mean", "ridge")
    }


def by_subject(runs, metric):
    scores = ({k: v[metric] for k, v in run.content.subjects.items()} for run in runs)
    return pd.DataFrame(scores).mean().sort_index()


@pytest.mark.parametrize("metric", ["mae", "rmse", "r2", "ccc"])
def test_the_model_that_learns_is_best_by_every_metric(rated, metric):
    found = grid(*rated["mean"], *rated["ridge"], metric=metric)
    table = PaperTable(found, against="mean").table()
    scores = column(table, "synthetic: valence: Score")
    assert scores["ridge"].is_best and not scores["mean"].is_best
    assert ("lower is better" in table.title) == (metric in ("mae", "rmse"))
    assert ("median rating" in scores) == (metric == "mae")
    differences = by_subject(rated["ridge"], metric) - by_subject(rated["mean"], metric)
    t = stats.ttest_1samp(differences, 0).statistic / np.sqrt(1 + 6 / 4)
    assert column(table, "synthetic: valence: p")["ridge"].value == pytest.approx(
        2 * stats.t.sf(abs(t), 5)
    )


def test_a_leaderboard_of_errors(rated, tmp_path):
    [board] = leaderboards([*rated["mean"], *rated["ridge"]])
    best = board.rows[0].cells
    assert best[1].startswith("ridge") and best[-2].startswith("better")
    assert all(own.interval for own in best[4:8]) and best[8].value > best[2].value
    [entry] = grid(*rated["ridge"]).entries
    leads = [dict(zip(r.unit_names, r.chance.unit_leads, strict=True)) for r in entry.by_seed]
    t = stats.ttest_1samp(pd.DataFrame(leads).mean(), 0).statistic / np.sqrt(1 + 6 / 4)
    assert entry.result.chance.against_chance.p == pytest.approx(2 * stats.t.sf(abs(t), 5))
    assert not any(typeset(tmp_path, board.latex(), kind)[0] for kind in CLASSES)


def test_a_run_of_ratings_draws_predicted_against_rated():
    names = dict(figures_of(read_run(result(*RATINGS, *SPLIT, "model=ridge", "seed=0"))))
    assert list(names) == ["subject_scores", "predicted_against_rated"]


def test_a_result_from_outside_stands_marked_beside_ours(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    ours = outcome_of(tmp_path / "runs", *TINY, track=True)
    rows = pd.read_csv(ours.folder / "predictions.csv").filter(
        ["fold", "subject", "trial", "window", "label", "predicted"]
    )
    rows.assign(predicted=rows["label"]).to_csv("theirs.csv", index=False)
    rows.drop(columns="predicted").to_csv("split.csv", index=False)
    assert main(["check", "theirs.csv", "name=theirs"]) == main(["check", "split.csv"]) == 0
    capsys.readouterr()
    flags = "--against", "logreg", "--add", "training", "--name", "theirs", "Net"
    assert main(["table", "--out", "t.csv", *flags]) == 0
    assert "Left out 1 run of a split" in capsys.readouterr().err
    row = pd.read_csv("t.csv", index_col="Method").loc["Net"]
    assert row["synthetic: valence: Δ"] == pytest.approx(1 - ours.result.score)
    assert "from outside" in row["synthetic: valence: Score remarks"]
    assert row["Section"].startswith("Not fully checked")
    assert np.isnan(row["synthetic: valence: Training (s)"])
    assert main(["figure", "--out", "f.png", "--against", "logreg"]) == 0
    assert main(["compare", "theirs", "logreg"]) == main(["report", "--figures", "1"]) == 0
    assert len(emobench.load_results()) == 3
