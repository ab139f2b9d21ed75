"""The score to beat."""

from sklearn.dummy import DummyClassifier, DummyRegressor

from emobench.features.base import SHAPES


class Majority(DummyClassifier):
    """Always answers with the commonest class of the training rows."""

    accepts = tuple(SHAPES)


class Mean(DummyRegressor):
    """Always answers with the mean rating of the training rows."""

    accepts = tuple(SHAPES)
