import numpy as np
import pytest
from sklearn.base import BaseEstimator
from sklearn.decomposition import PCA
from sklearn.frozen import FrozenEstimator
from sklearn.neighbors import KNeighborsClassifier
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import FunctionTransformer

import emobench

X, Y = np.random.default_rng(0).normal(size=(200, 6)), np.arange(200) % 2


class Remembers:
    """Not scikit-learn's kind: each `fit` adds to what it has seen."""

    def __init__(self, k=1):
        self.k, self.rows, self.labels = k, [], []

    def fit(self, X, y):
        self.rows += list(X)
        self.labels += list(y)
        return self

    def predict(self, X):
        return KNeighborsClassifier(self.k).fit(self.rows, self.labels).predict(X)


class Opaque(Remembers):
    def __init__(self, neighbours):
        super().__init__(neighbours)


class Wraps(BaseEstimator):
    def __init__(self, inner):
        self.inner = inner

    def fit(self, X, y):
        self.inner.fit(X, y)
        return self

    def predict(self, X):
        return self.inner.predict(X)


def evaluate(home, estimator):
    where = {"subjects": np.arange(200) // 50, "trials": range(200)}
    return emobench.evaluate(estimator, X, Y, overrides=[f"home={home}", "track=false"], **where)


@pytest.mark.parametrize("wrap", [lambda own: own, Wraps])
def test_an_estimator_that_arrives_fitted_is_reset_and_left_untouched(tmp_path, wrap):
    fitted = Remembers().fit(X, Y)
    result, fresh = evaluate(tmp_path, wrap(fitted)), evaluate(tmp_path, wrap(Remembers()))
    assert result.predictions().equals(fresh.predictions())
    assert result.leaks == [] and "Remembers.rows" in result.notes[0]
    assert (fresh.notes, len(fitted.rows)) == ([], 200)


def test_what_cannot_be_reset_is_a_leak_only_if_it_is_fitted(tmp_path):
    pca, knn = PCA(3).fit(X), KNeighborsClassifier(1)
    for fitted in (
        Opaque(1).fit(X, Y),
        FrozenEstimator(KNeighborsClassifier(1).fit(X, Y)),
        make_pipeline(FunctionTransformer(pca.transform), knn),
        make_pipeline(FunctionTransformer(lambda rows: pca.transform(rows)), knn),
    ):
        assert evaluate(tmp_path, fitted).leaks == ["prefitted"]
    for unfitted in (Opaque(1), make_pipeline(PCA(3), knn).fit(X, Y)):
        assert evaluate(tmp_path, unfitted).leaks == []
