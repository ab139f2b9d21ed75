"""Ratings as `evaluate` is given them."""

import numpy as np
import pytest
from sklearn.linear_model import LogisticRegression, Ridge

import emobench
from emobench.errors import EmobenchError

TRIALS = np.arange(72) // 2
RATINGS = np.random.default_rng(0).uniform(1, 9, 36)[TRIALS]
DATA = np.random.default_rng(1).normal(size=(72, 3)) + RATINGS[:, None]


@pytest.fixture
def evaluate(tmp_path):
    def call(model, labels, *overrides):
        keys = [f"home={tmp_path}", "track=false", *overrides]
        places = {"subjects": TRIALS // 12, "trials": TRIALS}
        return emobench.evaluate(model, DATA, labels, **places, overrides=keys)

    return call


def test_one_column_of_ratings_is_read_and_several_are_refused(evaluate):
    assert evaluate(Ridge(), RATINGS[:, None]).metrics == evaluate(Ridge(), RATINGS).metrics
    with pytest.raises(EmobenchError, match=r"label has the shape \(72, 2\)"):
        evaluate(Ridge(), np.c_[RATINGS, RATINGS])


def test_a_cut_needs_no_plus(evaluate):
    result = evaluate(LogisticRegression(), RATINGS, "target.threshold=[4,6]")
    assert result.record["data"]["n_windows"] == np.sum(np.abs(RATINGS - 5) >= 1)


def test_the_folder_that_is_named_is_used(evaluate, tmp_path):
    evaluate(Ridge(), RATINGS, f"hydra.run.dir={tmp_path / 'mine'}")
    assert (tmp_path / "mine" / "predictions.csv").is_file()
