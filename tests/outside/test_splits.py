"""What a table's folds show, and what they cannot."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats
from sklearn import metrics
from sklearn.model_selection import GroupKFold, KFold, LeaveOneGroupOut, ShuffleSplit

from emobench import EmobenchError
from emobench.protocols.folds import Fold
from emobench.protocols.sides import RestFold, Tally, n_trained
from tests.outside.tables import by_window, has_note, listed, status, study

UNSEEN = ("fitted_on_test", "tuned_on_test", "label_averaging", "duplicate_samples", "prefitted")


def test_scores_are_scikit_learns_and_the_interval_is_students(check):
    table = study()
    table["score_tense"] = (table["predicted"] == "tense") + np.sin(np.arange(len(table)))
    result = check(table)
    subjects = [own for _, own in table.groupby("subject")]
    scores = [metrics.balanced_accuracy_score(own.label, own.predicted) for own in subjects]
    areas = [metrics.roc_auc_score(own.label == "tense", own.score_tense) for own in subjects]
    assert result.balanced_accuracy == pytest.approx(np.mean(scores))
    assert result.metrics["roc_auc"] == pytest.approx(np.mean(areas))
    error = stats.sem(scores) * np.sqrt(1 + 8 / 7)
    expected = stats.t.interval(0.95, 7, np.mean(scores), error)
    assert result.intervals["balanced_accuracy"] == pytest.approx(expected)
    assert result.record["chance"]["against_chance"]["verdict"] == "above"


@pytest.mark.slow
def test_noise_is_seldom_above_chance(check):
    tests = [check(study(right=0.5, seed=seed)).record["chance"] for seed in range(30)]
    assert sum(own["against_chance"]["verdict"] == "above" for own in tests) <= 3


def test_a_sound_split_is_never_called_clean(check):
    result = check(study())
    assert (result.standing, result.leaks, result.confounds) == ("limited", [], [])
    assert status(result)["trial_shared"] == "passed"
    assert {status(result)[code] for code in UNSEEN} == {"not_checked"}
    assert "limited: training not checked, predictions from outside" in result.verdict
    assert "outside" in result.name
    assert result.metrics["roc_auc"] is None and result.record["roc"] == {}


@pytest.mark.parametrize("form", [lambda table: table, listed], ids=["assumed", "listed"])
@pytest.mark.slow
def test_divided_trials_are_a_leak_and_both_forms_score_alike(check, form):
    table = by_window(study())
    result, assumed = check(form(table)), check(table)
    assert (result.standing, result.leaks) == ("leaky", ["trial_shared"])
    assert result.record["data"]["n_windows"] == len(table)
    assert result.intervals["accuracy"] == pytest.approx(assumed.intervals["accuracy"])
    assert "If not, as in repeated" in assumed.verdict


def test_without_folds_the_split_is_not_checked(check):
    result = check(study().drop(columns="fold"))
    assert result.balanced_accuracy == check(study()).balanced_accuracy
    assert (result.standing, result.confounds) == ("limited", None)
    assert "passed" not in status(result).values()
    assert "split and training not checked" in result.verdict
    assert "no subject is on both sides" not in (result.folder / "checklist.md").read_text()


def test_one_fold_and_overlapping_folds_are_not_taken_for_a_partition(check):
    table = study().assign(window=lambda own: own.groupby(["subject", "trial"]).cumcount())
    repeated = pd.concat([table, table.assign(fold=table["fold"] + 100)])
    for own in (table.assign(fold=1), repeated):
        assert status(check(own))["trial_shared"] == "not_checked"


@pytest.mark.slow
def test_the_test_windows_of_one_split_a_subject_do_not_pass_for_new_subjects(check):
    table = study(n_windows=20).assign(window=lambda t: t.groupby(["subject", "trial"]).cumcount())
    assert status(check(table))["trial_shared"] == "passed"
    assert status(check(table.sample(frac=0.3, random_state=0)))["trial_shared"] == "not_checked"


@pytest.mark.slow
def test_scope_decides_what_a_fold_trained_on(check):
    table = study().assign(fold=lambda own: own["trial"] % 3)
    pooled, own = check(table), check(table, scope="per_subject")
    assert [fold["n_train"] for fold in pooled.record["folds"]] == [320] * 3
    assert [fold["n_train"] for fold in own.record["folds"]] == [40] * 24
    assert own.record["folds"][0]["name"] == "subject 1 fold 1"
    assert "that subject's rows" in (own.folder / "checklist.md").read_text()
    assert has_note(check(table.assign(fold=table.fold + 3 * table.subject)), "scope_doubted")
    with pytest.raises(EmobenchError, match="no other fold to train on"):
        check(table.assign(fold=table.fold.where(table.subject > 1, 0)), scope="per_subject")


def test_a_design_is_judged_before_any_training(check):
    table = study(n_subjects=12).drop(columns="predicted")
    by_subject = table.assign(label=table["subject"] % 2, fold=table["trial"] % 4)
    result = check(by_subject)
    assert (result.standing, result.confounds) == ("confounded", ["subject"])
    assert result.blind["subject"] == 1
    assert result.balanced_accuracy is None and not any(result.intervals.values())
    assert "split from outside" in result.verdict and "protocol=" not in result.verdict
    assert check(table.assign(label=table["subject"] % 2)).confounds == []
    with pytest.raises(EmobenchError, match="no predictions"):
        result.predictions()


@pytest.mark.slow
def test_time_is_checked_only_where_it_runs_through_the_session(check):
    table = study(n_trials=24).drop(columns="predicted")
    window = table.groupby(["subject", "trial"]).cumcount()
    table = table.assign(label=(table["trial"] - 1) // 6 % 2, fold=table["trial"] % 4)
    seconds = table["trial"] * 10 + window * 2
    moments = pd.Timestamp("2024-01-31") + pd.to_timedelta(seconds, "s")
    for time in (seconds, moments, moments.astype(str), moments.dt.strftime("%H:%M:%S")):
        assert check(table.assign(time=time)).confounds == ["time"]
    within = check(table.assign(time=window * 2))
    assert status(within)["time"] == "not_checked" and has_note(within, "time_within_trials")


def test_a_stimulus_that_tells_the_class_limits_the_result(check):
    table = study(right=1).assign(label=lambda own: own["trial"] % 2)
    table = table.assign(predicted=table["label"]).rename(columns={"trial": "video"})
    result = check(table)
    assert result.blind["stimulus"] == 1 and "may be the stimulus" in result.verdict


@pytest.mark.slow
def test_listed_validation_rows(check):
    table = listed(study().assign(window=lambda t: t.groupby(["subject", "trial"]).cumcount()))
    tested, is_next = table[table["part"] == "test"], table["subject"] == table["fold"] % 8 + 1
    sound = check(table.assign(part=table["part"].mask(is_next, "val")))
    assert sound.leaks == [] and status(sound)["tuned_on_test"] == "not_checked"
    on_test = pd.concat([table, tested.assign(part="validation")])
    assert check(on_test).leaks == check(on_test.drop(columns="window")).leaks == ["tuned_on_test"]
    trained = check(pd.concat([table, tested.assign(part="train")]))
    assert trained.leaks == ["trial_shared", "fitted_on_test"]


@pytest.mark.parametrize(
    ("cv", "groups", "leaks", "shared"),
    [
        (KFold(5, shuffle=True, random_state=0), None, ["trial_shared"], ["subject", "session"]),
        (KFold(5, shuffle=True, random_state=0), "trial", ["trial_shared"], ["subject", "session"]),
        (ShuffleSplit(2, random_state=0), None, ["trial_shared"], ["subject", "session"]),
        (GroupKFold(4), "trial", [], ["subject", "session"]),
        (LeaveOneGroupOut(), "subject", [], []),
    ],
)
def test_a_splitter_is_judged_by_the_folds_that_it_makes(check, cv, groups, leaks, shared):
    table = study()[["subject", "trial", "label"]].rename(columns={"subject": "Participant"})
    result = check(table, cv=cv, groups=groups)
    assert (result.leaks, result.record["shared"]) == (leaks, shared)
    assert type(cv).__name__ in result.record["command"]


@pytest.mark.parametrize(
    ("drop", "options", "message"),
    [
        (["fold"], {"cv": GroupKFold(3)}, "cv cannot split the table"),
        (["fold"], {"cv": GroupKFold(3), "groups": "trail"}, "Did you mean trial"),
        (["fold"], {"cv": ShuffleSplit(9, random_state=0)}, "more than once"),
        (["fold"], {"cv": [([0], [9999])]}, "cv cannot split"),
        (["fold"], {"cv": iter([])}, "no fold"),
        ([], {"cv": 3}, "both give folds"),
        ([], {"groups": "trial"}, "is for a splitter"),
        (["fold", "predicted"], {}, "nothing to check"),
    ],
)
def test_folds_that_cannot_be_made_are_refused(check, drop, options, message):
    with pytest.raises(EmobenchError, match=message):
        check(study().drop(columns=drop), **options)


@given(st.lists(st.tuples(st.integers(0, 5), st.integers(0, 2)), min_size=1, max_size=30))
def test_a_fold_of_the_rest_counts_as_one_that_lists_its_rows(rows):
    codes, places = np.array(rows).T
    test = np.flatnonzero(places == 0)[::-1]
    for pool in (np.arange(len(codes)), np.flatnonzero(places < 2)):
        train = np.array([row for row in pool if row not in test], int)
        for fold in (RestFold("", pool, test), Fold("", train, test)):
            assert fold.train.tolist() == train.tolist() and n_trained(fold) == len(train)
            assert Tally(codes, 6).trained(fold, 1, 4).tolist() == [
                list(codes[train]).count(code) for code in (1, 2, 3)
            ]
            assert Tally(codes).is_trained(fold).tolist() == [
                c in codes[train] for c in codes[test]
            ]
