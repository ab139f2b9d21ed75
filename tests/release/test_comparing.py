"""The comparison on which the other tests rest lets additions pass, and nothing else."""

import pandas as pd
import pytest

from tests.release.comparing import assert_same_predictions, differences

OLD = {"run_id": "a", "window": {"seconds": 2}, "folds": [{"seconds": 1.0, "f1": 0.5, "ok": True}]}


def test_additions_rounding_and_passing_values_are_no_difference():
    fold = {"seconds": 9.0, "f1": 0.500001, "ok": True, "more": 1}
    assert differences(OLD, OLD | {"run_id": None, "folds": [fold], "more": 1}) == []


@pytest.mark.parametrize(
    ("change", "where"),
    [
        ({"window": {"seconds": 3}}, ".window.seconds was"),
        ({"window": None}, ".window was"),
        ({"folds": []}, ".folds was"),
        ({"folds": [{"f1": 0.5, "ok": True}]}, ".folds.0.seconds is missing"),
        ({"folds": [{"seconds": 1.0, "f1": 0.501, "ok": True}]}, ".folds.0.f1 was"),
        ({"folds": [{"seconds": 1.0, "f1": 0.5, "ok": 1}]}, ".folds.0.ok was"),
    ],
)
def test_a_loss_or_a_change_is_named(change, where):
    [found] = differences(OLD, OLD | change)
    assert found.startswith(where)


def test_only_a_tie_may_turn():
    old = pd.DataFrame({"predicted": "a", "score_a": [0.501, 0.6, 0.7, 0.8, 0.9]})
    old["score_b"] = 1 - old["score_a"]
    tie_turned = old.assign(predicted=list("baaaa"))
    assert_same_predictions(old, tie_turned, ties_may_turn=True)
    with pytest.raises(AssertionError):
        assert_same_predictions(old, tie_turned)
    for new in old.assign(predicted=list("abaaa")), old.assign(score_a=old["score_a"] + 0.02):
        with pytest.raises(AssertionError):
            assert_same_predictions(old, new, ties_may_turn=True)
