import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from sklearn import metrics

from emobench.tasks.class_metrics import score
from emobench.tasks.class_predictions import ClassPredictions
from emobench.tasks.classification import Classification
from emobench.tasks.predictions import average
from tests.running import SMALL, outcome_of, read_predictions, run


@given(st.integers(2, 4), st.integers(0, 40), st.integers(0, 9999))
def test_every_metric_agrees_with_scikit_learn(n_classes, n_more, seed):
    rng = np.random.default_rng(seed)
    y, predicted = (
        rng.permutation([*range(n_classes), *rng.integers(n_classes, size=n_more)]) for _ in "ab"
    )
    counts = rng.integers(1, 4, (len(y), n_classes))  # few values, so there are ties
    scores = counts / counts.sum(axis=1, keepdims=True)
    expected = {
        "accuracy": metrics.accuracy_score(y, predicted),
        "balanced_accuracy": metrics.balanced_accuracy_score(y, predicted),
        "f1_macro": metrics.f1_score(y, predicted, average="macro"),
        "precision_macro": metrics.precision_score(y, predicted, average="macro"),
        "recall_macro": metrics.recall_score(y, predicted, average="macro"),
        "roc_auc": metrics.roc_auc_score(
            y, scores[:, 1] if n_classes == 2 else scores, multi_class="ovr"
        ),
    }
    if n_classes == 2:
        specificity, sensitivity = metrics.recall_score(y, predicted, average=None)
        expected |= {"sensitivity": sensitivity, "specificity": specificity}
        expected["false_positive_rate"] = 1 - specificity
        for name in ("precision", "recall", "f1"):
            expected[name] = getattr(metrics, f"{name}_score")(y, predicted)
    assert score(y, predicted, scores) == pytest.approx(expected)


def test_undefined_is_none_and_is_not_averaged_as_zero():
    one_class = score(np.array([1, 1]), np.array([1, 0]), np.eye(2))
    defined = {name: value for name, value in one_class.items() if value is not None}
    assert defined == pytest.approx(
        {"accuracy": 0.5, "sensitivity": 0.5, "recall": 0.5, "precision": 1, "f1": 2 / 3}
    )
    assert score(np.array([0, 1]), np.array([0, 0]), np.eye(2))["precision"] is None
    constant = score(np.array([0, 1]), np.array([1, 1]), np.ones((2, 2)))
    assert constant["precision_macro"] is None
    assert average([one_class, constant])["balanced_accuracy"] == 0.5


def test_result_json_can_be_recomputed_from_predictions_csv(shared_home):
    outcome = outcome_of(shared_home, *SMALL, "dataset.effect=0.3", "protocol=kfold")
    table, found = read_predictions(outcome.folder), outcome.result.metrics
    assert list(table)[:7] == [
        "fold",
        "subject",
        "session",
        "trial",
        "window",
        "label",
        "predicted",
    ]
    subjects = [rows for _, rows in table.groupby("subject")]
    balanced = metrics.balanced_accuracy_score
    trials = table.groupby(["subject", "trial"]).agg(
        label=("label", "first"),
        votes=("predicted", lambda own: np.mean(own == "high")),
        score=("score_high", "mean"),
    )
    voted = np.where(trials.votes == 0.5, trials.score > 0.5, trials.votes > 0.5)
    expected = {
        "balanced_accuracy": np.mean([balanced(s.label, s.predicted) for s in subjects]),
        "roc_auc": np.mean(
            [metrics.roc_auc_score(s.label == "high", s.score_high) for s in subjects]
        ),
        "majority_accuracy": np.mean([np.mean(s.label == s.majority) for s in subjects]),
        "pooled_balanced_accuracy": balanced(table.label, table.predicted),
        "trial_accuracy": np.mean(voted == (trials.label == "high")),
    }
    assert {name: found[name] for name in expected} == pytest.approx(expected)


def test_the_headline_is_pooled_where_most_subjects_lack_a_class(shared_home):
    result = run(shared_home, *SMALL, "protocol=random_split", "protocol.test_size=0.05")
    assert result["headline"] == "pooled"
    assert result["metrics"]["balanced_accuracy"] == result["metrics"]["pooled_balanced_accuracy"]
    assert any("pooled" in note for note in result["notes"])


def test_images_are_scored_one_by_one_beside_their_windows():
    rows = pd.DataFrame({"subject": list("aabb"), "session": "1", "trial": list("1212")})
    rows = rows.assign(window=0, label=[0, 1, 0, 1], predicted=[0, 1, 0, 1], majority=0)
    votes = np.array([[2, 1], [0, 3], [2, 1], [1, 2]])
    task = Classification(("low", "high"))
    found = ClassPredictions(rows, votes / 3, task, image_votes=votes).metrics()
    assert found["accuracy"] == 1
    assert found["image_accuracy"] == pytest.approx((5 / 6 + 4 / 6) / 2)
    assert found["image_precision"] == pytest.approx((3 / 4 + 2 / 3) / 2)
    assert found["pooled_image_precision"] == pytest.approx(5 / 7)
    assert found["pooled_image_recall"] == pytest.approx(5 / 6)
