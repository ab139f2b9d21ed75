"""Study designs on which the standing must be right, and the same label wherever it is shown."""

import numpy as np
import pandas as pd
import pytest
from sklearn.linear_model import RidgeClassifier
from sklearn.metrics import balanced_accuracy_score

import emobench
from benchmarks.confounds import MISLEADING, WITH_AN_EFFECT, outcome
from emobench.cli.main import main
from emobench.tracking.mlflow_store import open_client
from tests.running import audited

SUBJECT, TRIAL = np.divmod(np.arange(480), 40)


def evaluated(home, X, y, *overrides, **columns):
    overrides = [f"home={home}", "track=false", *overrides]
    columns = {"subjects": SUBJECT, "trials": TRIAL} | columns
    return emobench.evaluate(RidgeClassifier(), X, y, overrides=overrides, **columns)


def finding(result, code):
    return next(own for own in result.findings if own.check == code)


def rated_clips(effect, response):
    rng = np.random.default_rng(0)
    y = np.where(rng.random(480) < 0.75, TRIAL % 2, 1 - TRIAL % 2)
    X = rng.normal(size=(480, 50)) + response * rng.normal(size=(40, 50))[TRIAL]
    return X + effect * y[:, None], y


def test_a_score_that_the_clips_explain_is_limited(tmp_path):
    result = evaluated(tmp_path, *rated_clips(effect=0, response=2), stimuli=TRIAL)
    assert result.standing == "limited" and "limited: may be the stimulus" in result.verdict
    within, rows = finding(result, "stimulus").within, result.predictions()
    mixed = [own for _, own in rows.groupby("trial") if own["label"].nunique() > 1]
    expected = np.mean([balanced_accuracy_score(own["label"], own["predicted"]) for own in mixed])
    assert (within.score, within.n_groups) == (pytest.approx(expected), len(mixed))
    assert f"Within stimuli, the score is {expected:.3f} [" in result.verdict


def test_a_run_that_is_above_chance_within_clips_has_shown_more(tmp_path):
    result = evaluated(tmp_path, *rated_clips(effect=0.6, response=1), stimuli=TRIAL)
    assert result.blind["stimulus"] > 0.65 and finding(result, "stimulus").within.interval[0] > 0.5
    assert result.standing == "passed"
    assert f"Knowing the stimulus scores {result.blind['stimulus']:.3f}" in result.verdict


def test_a_run_at_chance_raises_no_alarm(tmp_path):
    _, y = rated_clips(0, 0)
    result = evaluated(tmp_path, np.ones((480, 1)), y, stimuli=TRIAL)
    assert result.blind["stimulus"] > 0.65 and result.standing == "passed"
    assert "Found" not in result.verdict


@pytest.mark.parametrize(("effect", "standing"), [(1, "limited"), (0, "confounded")])
def test_a_run_that_clearly_beats_its_confound_is_ranked(tmp_path, effect, standing):
    rng = np.random.default_rng(0)
    y = np.cumsum(rng.random(480) > 0.75) % 2
    X = rng.normal(size=(480, 10)) + effect * y[:, None]
    result = evaluated(tmp_path, X, y, "protocol=kfold", "protocol.n_splits=5", times=90 * TRIAL)
    assert "time" in result.confounds and result.standing == standing


def test_the_verdict_names_only_checks_that_ran(tmp_path):
    result = evaluated(tmp_path, *rated_clips(effect=0.6, response=0))
    clear, lacking = result.verdict.split("Checked and clear:")[1].split("Not checked:")
    assert "shared trials" in clear
    assert not any(name in clear for name in ("subject", "time", "stimulus", "order", "artefact"))
    assert "What made the table or the windows was not checked" in lacking


@pytest.mark.parametrize("name", [*MISLEADING, *WITH_AN_EFFECT])
@pytest.mark.slow
def test_simulated_designs_get_their_standing(name):
    design = (MISLEADING | WITH_AN_EFFECT)[name]
    result = outcome(design, seed=0)
    limits = {own.check for own in result.findings if own.status == "failed"}
    assert result.is_ranked
    if name in WITH_AN_EFFECT:
        assert result.chance.against_level.verdict == "above" and limits <= set(design.has)
    elif design.planted:
        rivals = result.findings[-1].rivals
        assert limits == {"artefacts"} and rivals[name] > 0.7
    else:
        assert limits or result.chance.against_level.verdict != "above"


@pytest.mark.slow
def test_one_label_stands_everywhere(tmp_path, capsys):
    tiny = "dataset.subjects=6", "dataset.n_trials=8", "dataset.seconds=4", f"home={tmp_path}"
    tiny += ("target=stimulus_quadrant", "dataset.effect=2")
    label = "limited: may be the stimulus or the order"
    for command in ([*tiny], ["-m", *tiny, "seed=0,0"]):
        assert main(command) == 0
        assert label in capsys.readouterr().out
    with open_client(tmp_path) as client:
        [tracked] = client.search_runs(["1"], "tags.kind = 'run'")
    assert (tracked.data.tags["standing"], tracked.data.tags["verdict"]) == ("limited", label)
    assert emobench.load_results(tmp_path)[["standing", "verdict"]].values.tolist() == [
        ["limited", label]
    ]
    assert main(["report", f"home={tmp_path}", "--figures", "0"]) == 0
    [board] = map(pd.read_csv, tmp_path.glob("report_files/*.csv"))
    assert board["Rank"].tolist() == [1] and board["Remarks"][0].startswith(label)
    card = emobench.fit(*tiny, "track=false", out=tmp_path / "model") / "README.md"
    exported = [*tmp_path.glob("report_files/*.md"), *tmp_path.glob("report_files/*.tex")]
    for path in (tmp_path / "report.html", card, *exported):
        assert label in path.read_text(encoding="utf-8"), path


@pytest.mark.slow
def test_the_audit_of_a_transductive_run_tries_one_class_each(tmp_path):
    tiny = "dataset.subjects=6", "dataset.n_trials=16", "dataset.seconds=4", "dataset.effect=2"
    audit, _ = audited([*tiny, "adapt=standardize", f"home={tmp_path}", "track=false"])
    clean, single = audit["arms"]["clean"], audit["arms"]["one_class"]
    assert clean["score"] > 0.8 and abs(single["score"] - 0.5) < 0.15
    assert "relies on each person bringing every class" in audit["finding"]
    assert "artefacts" in [own["check"] for own in clean["findings"]]
