"""Chance, the signal-blind baselines and the standing of regression runs."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats
from sklearn.linear_model import Ridge
from sklearn.neighbors import KNeighborsRegressor
from sklearn.svm import SVR

import emobench
from benchmarks.ratings import DESIGNS, is_better, outcome, simulate
from benchmarks.simulation import index_of, judged_ratings
from emobench.protocols.folds import Protocol
from emobench.protocols.splitters import KFold, LeaveOneSubjectOut
from emobench.records.reading import read_run
from emobench.report.text.describe import methods_paragraph
from emobench.report.text.verdict import Verdict
from emobench.report.text.wording import against_bar_text
from emobench.scoring.correlation import correlation_within
from emobench.tasks.regression import Regression
from tests.running import SMALL, record

LOSO = Protocol(LeaveOneSubjectOut())


@pytest.mark.parametrize("seed", range(3))
def test_each_baseline_scores_what_a_plain_loop_does(seed):
    index = index_of(2, 8, 2, n_sessions=2)
    y = np.random.default_rng(seed).normal(size=16).repeat(2)
    protocol = Protocol(KFold(n_splits=3, random_state=seed))
    found = judged_ratings(index, y, protocol, lambda _, test: np.zeros(len(test))).blind
    keys = {
        "subject": (["subject"], None),
        "session": (["subject", "session"], None),
        "time": (["recording"], "time"),
        "stimulus": (["stimulus"], None),
        "order": ([], "order"),
    }
    for name, (same, along) in keys.items():
        groups, misses = index[same].to_numpy(), np.zeros(len(y))
        places = index[along].to_numpy() if along else np.zeros(len(y))
        for fold in protocol.folds(index, Regression().strata(y, index["subject"].to_numpy()), ()):
            for row in fold.test:
                peers = fold.train[(groups[fold.train] == groups[row]).all(axis=1)]
                distances = np.abs(places[peers] - places[row])
                nearest = peers[distances == distances.min()] if len(peers) else fold.train
                misses[row] = abs(y[nearest].mean() - y[row])
        assert found[name] == pytest.approx(misses.mean()), name


def test_the_test_is_scipys_paired_one_against_the_best_constant():
    index, y, _, planted = simulate(DESIGNS["new subjects"], 0)
    run = judged_ratings(index, y, LOSO, lambda _, test: planted[test].mean(axis=1))
    constant = np.median(y)
    ours, theirs = (
        np.abs(y - own).reshape(10, -1).mean(axis=1) for own in (planted.mean(axis=1), constant)
    )
    assert run.chance.level == pytest.approx(min(np.abs(y - own).mean() for own in y))
    t = stats.ttest_rel(ours, theirs).statistic / np.sqrt(1 + 10 / 9)
    assert run.chance.against_chance.p == pytest.approx(2 * stats.t.sf(abs(t), 9))
    assert run.metrics["mean_pearson"] is None and run.intervals["ccc"] is not None


@pytest.mark.parametrize("scope", ["pooled", "per_subject"])
def test_the_median_alone_beats_the_mean_and_is_not_better_than_chance(scope):
    rng = np.random.default_rng(0)
    y = (rng.exponential(size=(12, 40)) ** 2 + rng.normal(0, 0.3, (12, 1))).ravel()
    protocol = LOSO if scope == "pooled" else Protocol(KFold(scope=scope, n_splits=3))
    run = judged_ratings(
        index_of(12, 40, 1),
        y,
        protocol,
        lambda train, test: np.full(len(test), np.median(y[train])),
    )
    gains = [own["mean_mae"] - own["mae"] for own in run.subjects.values()]
    assert stats.ttest_1samp(gains, 0, alternative="greater").pvalue < 0.01
    assert not is_better(run) and run.standing == "passed"


@pytest.mark.slow
@pytest.mark.parametrize("name", DESIGNS)
def test_noise_is_never_better_and_only_unsound_designs_are_set_apart(name):
    runs = [outcome(DESIGNS[name], seed, SVR(C=0.1)) for seed in range(3)]
    assert not any(map(is_better, runs))
    confound = {
        "pooled trials, levels far apart": "subject",
        "pooled trials, drifting ratings": "time",
    }
    for run in runs:
        assert run.standing == ("confounded" if name in confound else "passed")
        assert name not in confound or confound[name] in run.confounds


def test_a_planted_signal_is_better_than_chance():
    run = outcome(DESIGNS["each subject alone"], 0, Ridge(), has_effect=True)
    assert run.standing == "passed" and against_bar_text(run.chance).startswith(
        "better than chance"
    )


def test_knowing_the_subject_is_no_result_and_knowing_more_is_ranked():
    design = DESIGNS["pooled trials, levels far apart"]
    index, y, *_ = simulate(design, 0)
    fingerprints = outcome(design, 0, KNeighborsRegressor())
    assert fingerprints.score < fingerprints.metrics["mean_mae"] and not is_better(fingerprints)
    assert Verdict(fingerprints).label == "confounded by subject"
    knowing = judged_ratings(index, y, Protocol(design.splitter), lambda _, test: y[test] + 0.1)
    assert knowing.standing == "limited" and is_better(knowing)


@pytest.mark.parametrize("knows_the_viewer", [False, True])
def test_a_model_that_only_recognises_clips_is_limited(knows_the_viewer):
    rng = np.random.default_rng(0)
    clips, own = rng.normal(0, 2, (1, 20)), rng.normal(size=(10, 20))
    said = (clips + knows_the_viewer * own + rng.normal(0, 0.3, own.shape)).ravel()
    run = judged_ratings(
        index_of(10, 20, 1), (clips + own).ravel(), LOSO, lambda _, test: said[test]
    )
    assert is_better(run) and run.standing == ("passed" if knows_the_viewer else "limited")


def test_the_correlation_within_clips_ignores_the_levels_of_clips_and_subjects():
    rng = np.random.default_rng(0)
    subjects, clips = np.indices((8, 12)).reshape(2, -1)[:, rng.random(96) < 0.8]
    levels = rng.normal(size=8)[subjects] + rng.normal(size=12)[clips]
    y = levels + rng.normal(size=len(clips))
    assert correlation_within(levels, y, clips, subjects, 1)[0].value == 0
    assert correlation_within(y - 3 * levels, y, clips, subjects, 1)[0].value == pytest.approx(1)


@pytest.mark.slow
def test_a_split_by_window_is_leaky_and_a_control_keeps_the_ratings(shared_home):
    numbers = *SMALL, "target.task=regression", "model=ridge"
    leaky = record(shared_home, *numbers, "protocol=kfold", "protocol.unit=window")
    assert (
        leaky.standing == "leaky"
        and leaky.blind["time"] == pytest.approx(0)
        and not is_better(leaky)
    )
    true, control = (
        record(shared_home, *numbers, f"control={own}") for own in ("none", "shuffled_labels")
    )
    assert sorted(control.rated_trials.rated) == sorted(true.rated_trials.rated)
    assert control.score > control.chance.level > true.score


@pytest.mark.slow
@pytest.mark.parametrize("gain_tells", [False, True])
def test_an_artefact_that_follows_the_rating_limits_the_run(tmp_path, gain_tells):
    rng, trials = np.random.default_rng(0), np.arange(120)
    y = rng.uniform(1, 9, 120)
    gains = np.exp(0.2 * (y if gain_tells else rng.permutation(y)))
    windows = rng.normal(size=(120, 2, 128)) * gains[:, None, None]
    overrides = f"home={tmp_path}", "track=false", "feature=band_power", "checks=thorough"
    result = emobench.evaluate(
        Ridge(), windows, y, subjects=trials // 20, trials=trials, sfreq=128, overrides=overrides
    )
    assert ("artefacts (overall gain" in result.verdict) == gain_tells
    assert "predict a number" in methods_paragraph(read_run(dict(result.record)))
    assert pd.read_csv(result.folder / "predictions.csv")["label"].to_numpy() == pytest.approx(y)


@pytest.mark.parametrize(
    ("threshold", "words"),
    [("median", "test subjects' ratings were used to define"), ("[4,6]", "up to 4 were low and")],
)
def test_the_methods_paragraph_says_how_ratings_were_cut(shared_home, threshold, words):
    small = *SMALL, "dataset.seconds=4", "preprocess.channels=[F3,F4]"
    assert words in methods_paragraph(record(shared_home, *small, f"target.threshold={threshold}"))
