import numpy as np
import pandas as pd
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from scipy import stats

from emobench.scoring.across import friedman, stouffer, z_score


@given(st.integers(3, 8), st.integers(3, 6), st.integers(0, 999), st.sampled_from([3, 1000]))
def test_friedman_is_scipys_with_ties_and_without(n_datasets, n_methods, seed, n_values):
    scores = np.random.default_rng(seed).integers(n_values, size=(n_datasets, n_methods))
    assume(np.ptp(scores, axis=1).any())
    found, expected = friedman(pd.DataFrame(scores)), stats.friedmanchisquare(*scores.T)
    assert (found.statistic, found.p) == pytest.approx((expected.statistic, expected.pvalue))


def test_friedman_needs_three_of_each_and_finds_nothing_in_equal_scores():
    assert friedman(pd.DataFrame(np.eye(2, 5))) is friedman(pd.DataFrame(np.eye(5, 2))) is None
    assert friedman(pd.DataFrame(np.ones((3, 3)))).p == 1


@given(st.lists(st.tuples(st.floats(-5, 5), st.integers(6, 99)), min_size=2, max_size=6))
def test_stouffer_is_scipys(tests):
    t, n = np.array(tests).T
    z, p = stouffer(list(map(z_score, 2 * stats.t.sf(abs(t), n - 1), t)), n)
    expected = stats.combine_pvalues(stats.t.sf(t, n - 1), "stouffer", np.sqrt(n))
    assert z == pytest.approx(expected.statistic, abs=1e-6)
    assert p == pytest.approx(2 * min(expected.pvalue, 1 - expected.pvalue), abs=1e-6)
