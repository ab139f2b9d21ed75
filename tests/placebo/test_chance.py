import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.stats import binom

from benchmarks.placebo_chance import DESIGNS, nearest_trial, rated, ridge, shares_outside
from emobench.placebo.chance import Trials, chance_of, widest


def test_a_held_out_range_is_the_binomial_one_of_its_trials():
    low, high = binom.interval(0.95, 256, 0.5)
    chance = chance_of(rated(*[20] * 32))
    assert chance.held_out_accuracy == pytest.approx((low / 256, high / 256), abs=0.012)
    assert chance.accuracy == (0.46, 0.54)


def test_longer_trials_are_not_more_trials():
    classes = np.arange(40) % 2
    assert chance_of([Trials(classes, np.full(40, 60.0))]) == chance_of(rated(20))


@given(st.lists(st.integers(0, 40), min_size=1, max_size=32))
def test_answering_by_the_subject_alone_is_within_chance(n_high):
    chance, n_high = chance_of(rated(*n_high)), np.array(n_high)
    assert np.maximum(n_high, 40 - n_high).mean() / 40 <= chance.accuracy[1]
    if 0 < n_high.sum() < 40 * len(n_high):
        says_high = n_high > n_high.mean()
        of_high = n_high[says_high].sum() / n_high.sum()
        of_low = (40 - n_high)[~says_high].sum() / (40 - n_high).sum()
        assert (of_high + of_low) / 2 <= chance.balanced_accuracy[1]


def test_the_widest_range_holds_each_subjects():
    even, uneven = chance_of(rated(20)), chance_of(rated(32))
    assert uneven.accuracy[1] > even.accuracy[1]
    assert widest([even, uneven]).accuracy == uneven.accuracy


@pytest.mark.slow
@pytest.mark.parametrize("model", [nearest_trial, ridge])
@pytest.mark.parametrize("design", DESIGNS)
def test_sound_splits_stay_within_the_ranges(design, model):
    under, over = shares_outside(DESIGNS[design], model, repeats=400, seed=1)
    assert max(*under, *over) <= binom.ppf(0.999, 400, 0.025) / 400
