"""A regression run in the audit, in MLflow, in its plot, and as a table for `check`."""

import numpy as np
import pandas as pd
import pytest

import emobench
from emobench.audit.auditor import Audit
from emobench.cli.main import main
from emobench.records.metrics import CLASSIFICATION, REGRESSION
from emobench.report.figures.gaps import gap_figure
from emobench.report.figures.ratings import predicted_against_rated
from emobench.report.tables.gaps import Gap
from emobench.tracking.views import order_tag
from tests.running import outcome_of
from tests.test_docs import BLOCK, CHECKOUT

NUMBERS = (
    *("dataset.subjects=6", "dataset.n_trials=12", "dataset.seconds=4", "dataset.effect=2"),
    *("preprocess.channels=[F3,F4]", "target.task=regression", "model=ridge"),
)
RNG = np.random.default_rng(0)
TRIALS = np.arange(120) // 2
RATINGS = RNG.uniform(1, 9, 60).round(2)[TRIALS]
WHO = {"subject": TRIALS // 10, "trial": TRIALS, "fold": TRIALS // 10}


@pytest.fixture
def check(tmp_path):
    return lambda table, *keys: emobench.check(
        table, overrides=[f"home={tmp_path}", "track=false", *keys]
    )


@pytest.mark.parametrize("protocol", ["loso", "random_split"])
def test_a_runs_own_predictions_give_its_scores(shared_home, check, protocol):
    outcome = outcome_of(shared_home, *NUMBERS, f"protocol={protocol}")
    again = check(outcome.folder / "predictions.csv")
    assert again.metrics == pytest.approx(outcome.result.metrics)
    assert outcome.result.format == again.record["format"] == 2


@pytest.mark.parametrize(
    ("label", "predicted", "keys", "task"),
    [
        (RATINGS, RATINGS + 0.5, [], "regression"),
        (RATINGS.round(), RATINGS, [], "regression"),
        (RATINGS, None, [], "regression"),
        (RATINGS.round(), RATINGS.round(), [], "classification"),
        (RATINGS.round(), RATINGS.round(), ["target.task=regression"], "regression"),
        (RATINGS, RATINGS.round(), ["target.task=regression"], "regression"),
        (RATINGS, RATINGS, ["target.task=classification"], "classification"),
    ],
)
def test_check_recognises_ratings_unless_it_is_told(check, label, predicted, keys, task):
    table = pd.DataFrame({**WHO, "label": label, "predicted": predicted}).dropna(axis=1)
    result = check(table, *keys)
    assert result.record["task"]["name"] == task
    if task == "regression" and predicted is not None:
        assert result.metrics["mae"] == pytest.approx(np.abs(label - predicted).mean())


@pytest.mark.parametrize(
    ("label", "predicted", "message"),
    [
        (RATINGS, (RATINGS > 5).astype(int), "holds classes"),
        (RATINGS, np.where(RATINGS > 5, "high", "low"), "holds classes"),
        ((RATINGS > 5).astype(int), RATINGS / 10, "a probability"),
    ],
)
def test_check_refuses_classes_against_ratings(check, label, predicted, message):
    with pytest.raises(emobench.EmobenchError, match=f"{message}.*target.task=regression"):
        check({**WHO, "label": label, "predicted": predicted})


def test_the_plot_shows_each_trials_mean_prediction(shared_home):
    outcome = outcome_of(shared_home, *NUMBERS)
    table = pd.read_csv(outcome.folder / "predictions.csv")
    trials = table.groupby(["subject", "trial"], sort=False)[["label", "predicted"]].mean()
    points = predicted_against_rated(outcome.result).axes[0].collections[0].get_offsets()
    assert np.asarray(points) == pytest.approx(trials.to_numpy(), abs=1e-3)


def test_mlflow_sorts_low_errors_first_and_apart_from_accuracies():
    tags = [order_tag("none", own, CLASSIFICATION.primary) for own in (0.9, 0)]
    tags += [order_tag("none", own, REGRESSION.primary) for own in (0, 0.01, 1.2, 500, 501)]
    assert tags == sorted(set(tags))


@pytest.mark.slow
def test_an_audit_shows_what_a_leak_takes_off_the_error(tmp_path):
    leak = "protocol=kfold", "protocol.n_splits=4", "protocol.unit=window", "dataset.effect=0"
    knn = "model=knn", "model._target_=sklearn.neighbors.KNeighborsRegressor", "model.n_neighbors=1"
    data = "dataset.subjects=6", "dataset.n_trials=12", "dataset.seconds=16"
    audit, _ = Audit(
        [*data, "target.task=regression", *leak, *knn, f"home={tmp_path}", "track=false"]
    ).run()
    assert audit.format == 2 and not audit.failures
    assert audit.arms["leaky"].score < audit.arms["clean"].score
    assert "scores well on labels that mean nothing" in audit.finding
    assert "The leak-free error is" in audit.finding and "ccuracy" not in audit.finding
    gap = Gap(audit, ())
    assert "Mean absolute error" in gap.table().markdown()
    assert gap_figure([gap]).axes[0].get_xlabel().startswith("Mean absolute error")


def test_load_data_gives_the_ratings(shared_home):
    data = emobench.load_data(*NUMBERS[:-1], f"home={shared_home}")
    table = pd.read_csv(outcome_of(shared_home, *NUMBERS).folder / "predictions.csv")
    assert data.y == pytest.approx(table["label"].to_numpy())


@pytest.mark.slow
def test_the_page_on_regression(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    page = (CHECKOUT / "docs/regression.md").read_text(encoding="utf-8")
    command, code = (block["text"] for block in BLOCK.finditer(page))
    assert main(command.split()[1:]) == 0
    exec(code, {})
    assert "better than chance" in " ".join(capsys.readouterr().out.split())
