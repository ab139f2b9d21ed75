import numpy as np
import pytest

from emobench.errors import EmobenchError
from emobench.selectors.wrappers import BackwardElimination, BestSingle
from tests.selectors.planted import PLANTED, fitted, kept, planted


def eliminate(score, k=None):
    """Run on four channels, with a function of the set of channels as the method's score."""

    def score_method(support, folds, metric):
        assert (len(folds), metric) == (2, "balanced_accuracy")
        return float(score(set(np.flatnonzero(support))))

    selector = BackwardElimination(k, scorer="method", n_folds=2)
    return fitted(selector, np.zeros((20, 4, 1)), np.arange(20) % 2, score_method=score_method)


@pytest.mark.parametrize("selector", [BestSingle(3), BackwardElimination(3)])
@pytest.mark.parametrize("seed", range(3))
def test_planted_channels_are_recovered(selector, seed):
    assert kept(fitted(selector, *planted(seed, n_trials=600))) == PLANTED


def test_a_pass_drops_together_all_that_are_not_missed():
    # Channel 2 helps only beside channel 3, which does more harm than that.
    selector = eliminate(lambda s: len(s & {0, 1}) + ({2, 3} <= s) - 2 * (3 in s))
    assert kept(selector) == [0, 1]
    assert selector.curves_ == {"channels_left": [4, 3, 2], "score": [1, 2, 2]}
    assert eliminate(lambda s: len(s & {0, 1})).curves_["channels_left"] == [4, 2]


def test_of_channels_that_repeat_each_other_a_useful_one_stays():
    assert kept(eliminate(lambda s: bool(s & {1, 2}))) in ([1], [2])
    assert kept(eliminate(lambda s: bool(s & {1, 2}), k=2)) == [1, 2]


def test_k_is_reached_even_if_every_channel_is_missed():
    assert kept(eliminate(lambda s: sum(s) + len(s))) == [0, 1, 2, 3]
    assert kept(eliminate(lambda s: sum(s) + len(s), k=2)) == [2, 3]


@pytest.mark.parametrize(("key", "value"), [("scorer", "svm"), ("n_folds", 0), ("metric", "f1")])
def test_a_bad_setting_is_named(key, value):
    with pytest.raises(EmobenchError, match=f"selector.{key}"):
        fitted(BestSingle(**{key: value}), *planted())
