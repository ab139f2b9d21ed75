"""A check and a task that this file alone defines reach the terminal, MLflow and the report."""

import json

import numpy as np
import pandas as pd
import pytest
from scipy import stats
from sklearn.metrics import mean_absolute_error

import emobench
from emobench.cli.main import main
from emobench.records.metrics import Metric
from emobench.tasks.base import Task
from emobench.tracking.mlflow_store import open_client
from tests.running import outcome_of, run

TINY = ("dataset.subjects=6", "dataset.n_trials=8", "dataset.seconds=4")
TINY += ("preprocess.channels=[F3,F4]",)
NUMBERS = (*TINY, f"+target.task._target_={__name__}.Ratings")


class FewTrials(emobench.Check):
    code = "few_trials"
    needs = frozenset({"folds"})

    def __init__(self, fewest=10, kind="limit", fault=None):
        self.fewest, self.kind, self.fault = fewest, kind, fault

    def run(self, evidence):
        if self.fault == "raises":
            raise KeyError("no such column")
        if self.fault == "returns text":
            return "passed"
        if self.fault == "odd status":
            return self.finding("fine", "All is well.")
        count = min(evidence.index.iloc[fold.test]["trial"].nunique() for fold in evidence.folds)
        if count >= self.fewest:
            return self.finding("passed", "Every fold tests enough trials.")
        message = f"A fold tests only {count} <trials>."
        return self.finding("failed", message, score=np.float32(count), remedy="Record more.")


class Ratings(Task):
    name = "ratings"
    primary = Metric(name="miss", title="mean miss", higher_is_better=False, least=0)

    def score(self, y, answers):
        return {"miss": np.abs(y - answers.predicted).mean()}


def few_trials(**settings):
    settings = {"_target_": f"{__name__}.FewTrials", **settings}
    return [f"+checks.few_trials.{key}={value}" for key, value in settings.items()]


def regressor(name):
    return (
        "model=knn",
        "model._target_=sklearn.neighbors.KNeighborsRegressor",
        f"model.n_neighbors={name}",
    )


def tracked_runs(home):
    with open_client(home) as client:
        return client.search_runs(["1"], "tags.kind = 'run'")


def printed(capsys):
    return " ".join(capsys.readouterr().out.split())


@pytest.mark.slow
def test_a_toy_check_is_seen_everywhere(tmp_path, capsys):
    assert main([*TINY, *few_trials(kind="leak"), f"home={tmp_path}"]) == 0
    assert "few_trials: A fold tests only 8 <trials>. Record more." in printed(capsys)
    [tracked] = tracked_runs(tmp_path)
    tags = tracked.data.tags
    assert (tags["check.few_trials"], tags["leaks"]) == ("failed", "few_trials")
    assert tags["verdict"].startswith("leaky: few_trials")
    assert main(["report", f"home={tmp_path}", "--figures", "0"]) == 0
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "few_trials, failed: A fold tests only 8 &lt;trials&gt;." in page
    assert "Leaky: not ranked" in page


@pytest.mark.slow
def test_a_toy_task_is_seen_everywhere_and_ranked_the_right_way_up(tmp_path, capsys):
    home = f"home={tmp_path}"
    assert main([*NUMBERS, *regressor(9), home]) == 0
    shown = printed(capsys)
    assert "Mean miss" in shown and "mean baseline" in shown and "ccuracy" not in shown
    assert main(["-m", *NUMBERS, *regressor("1,9"), home]) == 0
    assert "not checked for confounds" in printed(capsys)

    runs = sorted(tracked_runs(tmp_path), key=lambda own: own.data.tags["order"])
    misses = [own.data.metrics["miss"] for own in runs]
    assert len(misses) == 2 and misses[0] < misses[1]
    assert {own.data.tags["format"] for own in runs} == {"2"}
    assert sorted(emobench.load_results(tmp_path)["miss"]) == misses
    assert main(["compare", runs[0].info.run_id, runs[1].info.run_id, home]) == 0
    assert f"{misses[0] - misses[1]:+.3f}" in printed(capsys)
    assert main(["report", home, "--figures", "1"]) == 0
    [board] = map(pd.read_csv, tmp_path.glob("report_files/*.csv"))
    assert board["Mean miss"].tolist() == pytest.approx(misses)


@pytest.mark.parametrize(("control", "learns"), [("none", True), ("shuffled_labels", False)])
def test_a_toy_tasks_scores_are_scikit_learns(shared_home, control, learns):
    more = "dataset.n_trials=24", "dataset.effect=2", f"control={control}"
    outcome = outcome_of(shared_home, *NUMBERS, *regressor(9), *more)
    table, result = pd.read_csv(outcome.folder / "predictions.csv"), outcome.result
    assert table["label"].nunique() > 20
    misses, guessed = (
        [mean_absolute_error(own["label"], own[column]) for _, own in table.groupby("subject")]
        for column in ("predicted", "mean")
    )
    assert (result.score, result.chance.bar) == pytest.approx((np.mean(misses), np.mean(guessed)))
    error = stats.sem(misses) * np.sqrt(1 + 6 / 5)
    assert result.interval == pytest.approx(stats.t.interval(0.95, 5, np.mean(misses), error))
    assert (result.chance.against_chance.verdict == "below") == learns


@pytest.mark.parametrize(
    ("overrides", "message"),
    [
        ([], "LogisticRegression is made for classification"),
        ([*regressor(3), "selector=pr_relief"], "PRRelief is made for classification"),
        ([*regressor(3), "target=quadrant"], "is no rating"),
        ([*regressor(3), "target=valence", "target.threshold=4"], "make classes"),
        ([*regressor(3), "preprocess.average_by_class=true"], "would need classes"),
    ],
)
def test_what_needs_classes_is_refused_for_another_task(shared_home, overrides, message):
    with pytest.raises(emobench.EmobenchError, match=message):
        run(shared_home, *NUMBERS, *overrides)


def checked(home, **settings):
    return emobench.run(*TINY, *few_trials(**settings), f"home={home}", "track=false")


def test_a_check_passes_limits_or_confounds(shared_home):
    assert "few_trials" in checked(shared_home, fewest=8).verdict.split("Checked and clear")[1]
    limited = checked(shared_home)
    assert "Record more." in limited.verdict and not (limited.leaks or limited.confounds)
    stored = json.loads((limited.folder / "result.json").read_bytes())["findings"][-1]
    assert (stored["check"], stored["status"], stored["score"]) == ("few_trials", "failed", 8)
    assert checked(shared_home, kind="confound").confounds == ["few_trials"]


@pytest.mark.parametrize("fault", ["raises", "returns text", "odd status"])
def test_a_check_that_breaks_never_counts_as_passed(shared_home, fault):
    result = checked(shared_home, fault=fault)
    assert result.findings[-1].status == "not_checked"
    assert "The check few_trials could not run" in result.verdict
    checklist = (result.folder / "checklist.md").read_text(encoding="utf-8")
    assert r"not checked for few\_trials" in checklist and "passed the checks" not in checklist


def test_a_crash_in_the_baselines_leaves_confounds_unchecked(shared_home, monkeypatch):
    monkeypatch.setattr("emobench.checks.blind.Blind.of", lambda *_: 1 / 0)
    result = emobench.run(*TINY, f"home={shared_home}", "track=false")
    assert result.confounds is None and "ZeroDivisionError" in result.verdict


def test_a_new_check_fits_nothing_again(tmp_path):
    plain = outcome_of(tmp_path, *TINY)
    more = outcome_of(tmp_path, *TINY, *few_trials())
    assert more.folds_reused == 6 and more.result.fingerprint == plain.result.fingerprint
    assert more.result.scoring_fingerprint != plain.result.scoring_fingerprint


@pytest.mark.parametrize(
    ("overrides", "message"),
    [
        (["~checks.trial_shared"], "lacks trial_shared"),
        (["checks.time=null"], "lacks time"),
        ([f"+checks.other._target_={__name__}.FewTrials"], "has the code few_trials"),
        (["+checks.other._target_=fractions.Fraction"], "subclass of emobench.Check"),
        (few_trials(kind="worry"), "kind=worry is not known"),
    ],
)
def test_a_list_of_checks_that_cannot_work_is_refused_before_any_work(tmp_path, overrides, message):
    with pytest.raises(emobench.EmobenchError, match=message):
        run(tmp_path, *TINY, *overrides)
    assert not (tmp_path / "cache").exists()
