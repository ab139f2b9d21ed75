"""The metrics of regression, against scikit-learn, SciPy and closed forms."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats
from sklearn import metrics
from sklearn.linear_model import Ridge
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

from emobench.selectors.least_squares import RidgeScorer
from emobench.tasks.continuous import are_continuous
from emobench.tasks.rating_metrics import score
from emobench.tasks.regression import Regression


@given(st.integers(0, 10**6), st.integers(3, 60), st.floats(-2, 2), st.sampled_from([1e-3, 1, 1e4]))
def test_the_metrics_are_scikit_learns_and_scipys(seed, n, slope, scale):
    rng = np.random.default_rng(seed)
    y = scale * rng.uniform(1, 9, n)
    predicted = slope * y + scale * rng.normal(size=n)
    r = stats.pearsonr(y, predicted).statistic
    # Lin (1989) gives the concordance as r times a factor for the shifts in scale and location.
    v, u = y.std() / predicted.std(), (y - predicted).mean() / np.sqrt(y.std() * predicted.std())
    assert score(y, predicted) == pytest.approx(
        {
            "mae": metrics.mean_absolute_error(y, predicted),
            "rmse": metrics.root_mean_squared_error(y, predicted),
            "r2": metrics.r2_score(y, predicted),
            "pearson": r,
            "ccc": r * 2 / (v + 1 / v + u**2),
        }
    )


def test_an_offset_costs_concordance_and_no_correlation():
    y = np.array([1.0, 3.0])
    assert score(y, y + 2) == {"mae": 2, "rmse": 2, "r2": -3, "pearson": 1, "ccc": 1 / 3}


def test_what_is_undefined_is_none():
    varied, constant = np.arange(7.0), np.full(7, 0.1)
    assert [score(varied, constant)[name] for name in ("pearson", "ccc")] == [None, 0]
    assert [score(constant, varied)[name] for name in ("r2", "pearson", "ccc")] == [None] * 3


@given(st.lists(st.tuples(st.integers(0, 3), st.integers(1, 9)), min_size=1, max_size=40))
def test_strata_divide_every_subject_whose_ratings_vary(rows):
    subjects, y = np.array(rows).T
    strata = Regression().strata(y.astype(float), subjects)
    for own in (subjects == subject for subject in set(subjects)):
        assert bool(np.ptp(strata[own])) == bool(np.ptp(y[own]))
        assert np.all(np.diff(strata[own][np.argsort(y[own])]) >= 0)


@pytest.mark.parametrize(
    ("labels", "continuous"),
    [
        (np.random.default_rng(0).uniform(1, 9, 80).round(1), True),
        (np.random.default_rng(0).integers(0, 101, 80), True),
        (["1,5", "2,25", "7", "3"], True),
        ([*range(1, 10)] * 9, False),
        ([*range(40)] * 4, False),
        ([8.5, 10.0, 12.0] * 5, False),
        (["1.5", "2.25", "7", "#N/A"], True),
        (["1.5", "2.5", "calm"], False),
    ],
)
def test_continuous_values_are_told_from_classes(labels, continuous):
    assert are_continuous(labels) == continuous


def test_the_selectors_ridge_is_scikit_learns():
    rng = np.random.default_rng(0)
    X = rng.normal(3, 2, (60, 5)) * [1, 10, 1, 0, 1]
    y, mask = X[:, 0] + rng.normal(size=60), np.array([1, 1, 0, 1, 0], bool)
    model = make_pipeline(StandardScaler(), Ridge(0.1 * 40)).fit(X[:40, mask], y[:40])
    error = metrics.mean_absolute_error(y[40:], model.predict(X[40:, mask]))
    scorer = RidgeScorer(X, y, [(np.arange(40), np.arange(40, 60))])
    assert scorer(mask[None]) == pytest.approx([-error])
