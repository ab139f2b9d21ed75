import json
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats
from sklearn.metrics import balanced_accuracy_score, precision_recall_fscore_support, roc_auc_score

from benchmarks.calibration import DESIGNS, rates
from emobench.records.base import as_json
from emobench.records.reading import converted
from emobench.records.statistics import Chance, Comparison
from emobench.report.text.wording import tests_text as worded
from emobench.scoring.comparison import compare, compare_all
from emobench.scoring.statistics import Estimate, holm
from emobench.scoring.uncertainty import spread_of, uncertainty
from emobench.tasks.class_predictions import ClassPredictions
from emobench.tasks.classification import Classification
from tests.running import record, run

TINY = ("dataset.subjects=6", "dataset.n_trials=8", "dataset.seconds=4")
KFOLD = ("protocol=kfold", "protocol.n_splits=2")


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    return tmp_path_factory.mktemp("home")


def predictions_of(n_subjects, n_trials, one_class_each=False, copies=1, strength=1.0):
    rng = np.random.default_rng(0)
    subject, trial = np.indices((n_subjects, n_trials)).reshape(2, -1)
    y = (subject if one_class_each else trial) % 2
    margin = strength * (y - 0.5) + rng.normal(size=len(y))
    rows = pd.DataFrame(
        {"subject": subject.astype(str), "session": "1", "trial": trial.astype(str), "label": y}
    ).assign(predicted=(margin > 0).astype(int), majority=0)
    rows = rows.loc[rows.index.repeat(copies)].reset_index(drop=True)
    return of_classes(rows, np.column_stack([-margin, margin]).repeat(copies, 0), "ab")


def of_classes(rows, scores, classes):
    return ClassPredictions(rows, scores, Classification(tuple(classes)))


def judged(predictions, rivals=None):
    return as_json(uncertainty(predictions, spread_of(predictions), rivals))


def test_independent_subjects_get_scipys_t_test():
    predictions = predictions_of(9, 20)
    scores = [
        balanced_accuracy_score(own["label"], own["predicted"])
        for _, own in predictions.rows.groupby("subject")
    ]
    expected, found = stats.ttest_1samp(scores, 0.5), judged(predictions)
    assert found["intervals"]["balanced_accuracy"] == pytest.approx(expected.confidence_interval())
    assert found["chance"]["against_chance"]["p"] == pytest.approx(expected.pvalue)
    assert found["chance"]["against_chance"]["verdict"] == "above"


@pytest.mark.parametrize("design", [(9, 20), (1, 40), (12, 4, True)])
def test_more_windows_of_the_same_trials_add_no_certainty(design):
    few, many = (judged(predictions_of(*design, copies=copies)) for copies in (1, 25))
    for name, interval in few["intervals"].items():
        assert many["intervals"][name] == pytest.approx(interval)
    assert few["chance"]["unit"] == ("trial" if design[0] == 1 else "subject")


def test_a_pooled_score_gets_the_jackknife_over_subjects():
    predictions = predictions_of(12, 6, one_class_each=True)
    y, scores = predictions.rows["label"], predictions.scores[:, 1]
    rests = [predictions.rows["subject"] != str(subject) for subject in range(12)]
    error = np.sqrt(11 * np.var([roc_auc_score(y[rest], scores[rest]) for rest in rests]))
    expected = stats.t.interval(0.95, 11, roc_auc_score(y, scores), error)
    assert judged(predictions)["intervals"]["roc_auc"] == pytest.approx(expected)


def test_a_perfect_score_keeps_an_interval_and_an_honest_p():
    found = judged(predictions_of(6, 10, strength=100))
    assert found["intervals"]["accuracy"] == pytest.approx([0.025 ** (1 / 60), 1])
    assert found["chance"]["against_chance"]["p"] == pytest.approx(2 / 2**6)


@pytest.mark.parametrize("design", [(3, 20), (1, 2), (2, 3, True), (1, 1)])
def test_too_few_units_are_said_to_be(design):
    found = judged(predictions_of(*design))
    assert "too few" in worded(SimpleNamespace(chance=converted(found["chance"], Chance)))[0]
    json.dumps(found, allow_nan=False)


def test_the_roc_curve_keeps_its_area_when_thinned():
    predictions = predictions_of(20, 100)
    false, true = predictions.roc()["b"]
    area = roc_auc_score(predictions.rows["label"], predictions.scores[:, 1])
    assert len(false) <= 61
    assert np.trapezoid(true, false) == pytest.approx(area, abs=0.003)


def test_a_majority_that_guessing_beats_is_no_baseline():
    predictions = predictions_of(12, 40, strength=0)
    predictions.rows["majority"] = 1 - predictions.rows["label"]
    chance = judged(predictions)["chance"]
    assert (chance["baseline"], chance["against_majority"]["verdict"]) == ("guessing", "unclear")


def test_holm():
    assert holm([0.01, 0.04, 0.03, 0.005]) == pytest.approx([0.03, 0.06, 0.06, 0.02])
    assert holm([0.01, 0.2], n_tests=10) == pytest.approx([0.1, 1])
    assert holm([]) == []


def test_no_difference_at_all_is_no_evidence():
    assert Estimate(0, np.zeros(9)).against_zero().p == 1


def test_the_correction_follows_the_folds(home):
    def factor(*overrides):
        return run(home, *TINY, *overrides)["chance"]["variance_factor"]

    assert factor() == pytest.approx(1 + 6 / 5)
    assert factor(*KFOLD) == pytest.approx(3)
    assert factor(*KFOLD, "protocol.scope=per_subject") == 1


def test_a_pair_gets_the_corrected_paired_t_test(home):
    first, second = (record(home, *TINY, f"model={name}") for name in ("logreg", "knn"))
    a, b = (
        np.array([own["balanced_accuracy"] for own in result.subjects.values()])
        for result in (first, second)
    )
    t = stats.ttest_rel(a, b).statistic / np.sqrt(1 + 6 / 5)
    found = compare(first, second).test
    assert found.p == pytest.approx(2 * stats.t.sf(abs(t), 5))
    assert found.effect_size == pytest.approx(np.mean(a - b) / np.std(a - b, ddof=1))
    twice = compare_all([(first, second), (second, first)])
    assert twice[0].test.p == pytest.approx(min(1, 2 * found.p))


@pytest.mark.parametrize(
    ("shared", "change", "reason"),
    [
        ((), "dataset.seed=1", "recordings"),
        ((), "target=arousal", "labels"),
        (KFOLD, "seed=1", "folds differ"),
        (
            (*KFOLD, "protocol.unit=window", "window.seconds=1", "window.overlap=0.8"),
            "seed=1",
            "divide windows",
        ),
        (KFOLD, "window.seconds=1", None),
        ((*KFOLD, "protocol.unit=window"), "model=knn", None),
    ],
)
@pytest.mark.slow
def test_pairs_on_other_grounds_are_declined(home, shared, change, reason):
    declined = compare(record(home, *TINY, *shared), record(home, *TINY, *shared, change))
    assert reason in declined.reason if reason else isinstance(declined, Comparison)


@pytest.mark.slow
def test_the_simulation_finds_an_effect_and_rarely_one_in_noise():
    measured = rates(DESIGNS["loso_8"], 12)
    assert measured["false positives"] <= 0.25
    assert measured["covers effect"] >= 0.75
    assert measured["power"] >= 0.5


@given(st.integers(6, 12), st.booleans(), st.sampled_from([0, 0.5, 2, 100]), st.floats(0.3, 1))
def test_interval_and_test_agree(n_subjects, one_class_each, strength, blind):
    predictions = predictions_of(n_subjects, 6, one_class_each, strength=strength)
    rivals = {"time": {"accuracy": blind, "balanced_accuracy": blind}}
    found = judged(predictions, rivals)
    chance = found["chance"]
    assert chance["bar"] == pytest.approx(max(blind, 0.5))
    for metric, test, bar in (
        ("balanced_accuracy", "against_chance", "bar"),
        ("accuracy", "against_majority", "accuracy_bar"),
    ):
        low, high = found["intervals"][metric]
        expected = "above" if low > chance[bar] else "below" if high < chance[bar] else "unclear"
        assert chance[test]["verdict"] == expected


def test_knowing_each_subjects_usual_class_earns_only_chance():
    predictions = predictions_of(8, 12)
    usual = predictions.rows["subject"].astype(int) % 4
    rows = predictions.rows.assign(label=(usual + (np.arange(96) % 6 == 0)) % 4, predicted=usual)
    four = of_classes(rows, np.eye(4)[usual], "abcd")
    assert balanced_accuracy_score(rows["label"], usual) == pytest.approx(5 / 6)
    assert four.headline.scores["balanced_accuracy"] == four.chance == 0.5


def test_the_sd_over_subjects_is_numpys(home):
    result = run(home, *TINY)
    scores = [own["accuracy"] for own in result["subjects"].values()]
    assert result["metrics"]["accuracy_sd"] == pytest.approx(np.std(scores, ddof=1))


def test_scores_over_the_classes_that_a_subject_has_are_scikit_learns():
    rng = np.random.default_rng(0)
    rows = predictions_of(4, 30).rows
    rows["label"] = (rows["subject"].astype(int) + rng.integers(3, size=120)) % 4
    rows["predicted"] = rng.integers(4, size=120)
    subjects = of_classes(rows, np.eye(4)[rows["predicted"]], "abcd").headline.subjects
    for name, own in rows.groupby("subject"):
        expected = precision_recall_fscore_support(
            own["label"], own["predicted"], labels=own["label"].unique(), average="macro"
        )
        found = [
            subjects[name][key] for key in ("precision_macro", "balanced_accuracy", "f1_macro")
        ]
        assert found == pytest.approx(expected[:3])
