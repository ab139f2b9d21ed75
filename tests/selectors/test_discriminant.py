import numpy as np
import pytest
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
from sklearn.model_selection import cross_val_score
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

from emobench.selectors.discriminant import SHRINKAGE, DiscriminantScorer
from tests.selectors.planted import folds_of, planted


def assert_as_scikit_learn(table, y, folds, masks, n_classes, metric="balanced_accuracy"):
    lda = LinearDiscriminantAnalysis("lsqr", SHRINKAGE, priors=np.ones(n_classes) / n_classes)
    model = make_pipeline(StandardScaler(), lda)
    expected = [
        cross_val_score(model, x.astype(float), y, cv=folds, scoring=metric).mean()
        for x in (table[:, mask] for mask in masks)
    ]
    np.testing.assert_allclose(
        DiscriminantScorer(table, y, folds, metric)(masks), expected, atol=1e-8
    )


@pytest.mark.parametrize("n_classes", [2, 3, 5])
@pytest.mark.parametrize("n_trials", [30, 120])
@pytest.mark.slow
def test_it_matches_scikit_learn(n_classes, n_trials):
    X, y = planted(n_trials=n_trials, n_classes=n_classes, shape=(30, 4))
    rng = np.random.default_rng(1)
    y[rng.random(len(y)) < 0.3] = 1  # unbalanced
    table = X.reshape(len(X), -1) * rng.uniform(0.1, 50, 120).astype(np.float32) + 100
    table[:, 0], table[:, 1] = 0.1, table[:, 2]
    folds, masks = folds_of(X), rng.random((5, 120)) < [[0.05], [0.2], [0.5], [0.8], [1]]
    assert_as_scikit_learn(table, y, folds, masks, n_classes)


@pytest.mark.parametrize("n_classes", [2, 3])
def test_it_matches_scikit_learn_with_far_more_columns_than_rows(n_classes):
    X, y = planted(n_trials=60, n_classes=n_classes, shape=(40, 4))
    table, masks = X.reshape(len(X), -1), np.random.default_rng(0).random((4, 160)) < 0.8
    masks[0, 40:] = False  # too few columns for the solver by rows
    folds = [(train[::7], test) for train, test in folds_of(X)]
    assert_as_scikit_learn(table, y, folds, masks, n_classes)


@pytest.mark.parametrize(("n_train", "expected"), [(2, 1 / 3), (4, 2 / 3)])
def test_a_class_that_training_lacks_is_never_predicted(n_train, expected):
    y = np.repeat([2, 1, 0], 2)
    score = DiscriminantScorer(np.eye(3)[y], y, [(np.arange(n_train), np.arange(6))])
    assert score(np.ones((1, 3), bool)) == pytest.approx([expected])


def test_plain_accuracy_matches_scikit_learn_on_unbalanced_classes():
    X, y = planted(n_trials=30)
    y[::3] = 1
    masks = np.random.default_rng(0).random((2, 48)) < 0.5
    assert_as_scikit_learn(X.reshape(len(X), -1), y, folds_of(X), masks, 2, "accuracy")
