"""A method that uses the other test windows is caught, or the run says that it was not checked."""

import numpy as np
import pytest
from sklearn.base import BaseEstimator, ClassifierMixin
from sklearn.linear_model import LogisticRegression
from sklearn.neighbors import NearestNeighbors

import emobench


class Plain(ClassifierMixin, BaseEstimator):
    def __init__(self, size=0):
        self.size = size

    def fit(self, X, y):
        self.model_ = LogisticRegression().fit(X, y)
        self.classes_, self.calls_ = self.model_.classes_, 0
        return self

    def predict_proba(self, X):
        return self.model_.predict_proba(X)

    def predict(self, X):
        return self.predict_proba(X).argmax(axis=1)


class AveragesNeighbours(Plain):
    def predict_proba(self, X):
        nearest = NearestNeighbors(n_neighbors=self.size).fit(X).kneighbors(X)[1]
        return super().predict_proba(X)[nearest].mean(axis=1)


class CentresLargeBatches(Plain):
    def predict_proba(self, X):
        return super().predict_proba(X - X.mean(axis=0) if len(X) > self.size else X)


class NeedsManyRows(Plain):
    def predict_proba(self, X):
        assert len(X) > self.size
        return super().predict_proba(X)


class DrawsAtRandom(Plain):
    def predict_proba(self, X):
        noise = np.random.default_rng(0).normal(size=X.shape)
        return super().predict_proba(X + noise)


class RefusesRepeatedRows(Plain):
    def predict_proba(self, X):
        if len(np.unique(X, axis=0)) < len(X):
            raise ValueError("The matrix is singular")
        return super().predict_proba(X)


def evaluated(model, home):
    table = np.random.default_rng(0).normal(size=(180, 12))
    return emobench.evaluate(
        model,
        table,
        np.arange(180) % 2,
        subjects=np.arange(180) // 60,
        trials=range(180),
        overrides=[f"home={home}", "track=false"],
    )


@pytest.mark.parametrize(
    ("model", "status", "access"),
    [
        (AveragesNeighbours(10), "failed", "unlabelled"),
        (AveragesNeighbours(40), "failed", "unlabelled"),
        (CentresLargeBatches(50), "failed", "unlabelled"),
        (NeedsManyRows(40), "passed", "none"),
        (DrawsAtRandom(), "passed", "none"),
        (Plain(), "passed", "none"),
        (RefusesRepeatedRows(), "not_checked", "none"),
    ],
    ids=str,
)
def test_what_the_probe_finds(tmp_path, model, status, access):
    result = evaluated(model, tmp_path)
    [finding] = [own for own in result.findings if own.check == "undeclared_access"]
    assert (finding.status, result.access) == (status, access)
    checklist = (result.folder / "checklist.md").read_text(encoding="utf-8")
    assert ("passed the checks" in checklist) == (status == "passed")
    assert ("The matrix is singular" in result.verdict) == (status == "not_checked")
