"""Linear models on the logarithms of several bands' covariance matrices."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np
from sklearn.base import BaseEstimator, ClassifierMixin
from sklearn.linear_model import Ridge
from sklearn.metrics import recall_score
from sklearn.neighbors import NearestNeighbors
from sklearn.preprocessing import normalize
from sklearn.utils.class_weight import compute_sample_weight

from emobench.errors import require_number
from emobench.matrices import matrix_log
from emobench.protocols.units import Split

_SPREADING_ROUNDS = 50


@dataclass(eq=False, repr=False)
class BankRidge(ClassifierMixin, BaseEstimator):
    """Ridge classification in the log-Euclidean tangent space, with balanced classes.

    Inner folds choose among `shrinkages`, which are shares of the features' total sum of squares.
    """

    shrinkages: Sequence[float] = (1e-4, 1e-3, 1e-2, 1e-1, 1)
    n_folds: int = 5

    accepts = ("filter_bank",)

    def fit(self, X: np.ndarray, y: np.ndarray, *, split: Callable[[int], list[Split]]) -> Self:
        """Choose the shrinkage on `split(n_folds)`, and fit all rows with it."""
        require_number("model.n_folds", self.n_folds, least=1, whole=True)
        shrinkages = np.sort(np.atleast_1d(self.shrinkages))[::-1]  # of equals, the strongest wins
        for shrinkage in shrinkages.tolist():
            require_number("model.shrinkages", shrinkage, above=0)
        vectors = _tangent_vectors(X)
        self.classes_, labels = np.unique(y, return_inverse=True)
        if len(shrinkages) > 1:
            splits = split(self.n_folds)
            scores = [
                self._ridge(vectors[fit], labels[fit], shrinkages).predict(vectors[held])
                for fit, held in splits
            ]
            truth = np.concatenate([labels[held] for _, held in splits])
            guesses = np.concatenate(scores).reshape(len(truth), len(shrinkages), -1).argmax(axis=2)
            recalls = [
                recall_score(truth, own, labels=np.unique(truth), average="macro")
                for own in guesses.T
            ]
            self.curves_ = {"inner_balanced_accuracy": recalls}
            shrinkages = shrinkages[[np.argmax(recalls)]]
        self.ridge_ = self._ridge(vectors, labels, shrinkages)
        return self

    def decision_function(self, X: np.ndarray) -> np.ndarray:
        """Return a score for each class."""
        return self.ridge_.predict(_tangent_vectors(X))

    def predict(self, X: np.ndarray) -> np.ndarray:
        """Return the class with the highest score."""
        return self.classes_[self.decision_function(X).argmax(axis=1)]

    def _ridge(self, vectors: np.ndarray, labels: np.ndarray, shrinkages: np.ndarray) -> Ridge:
        """Fit all shrinkages at once, as further targets, so that they share one Gram matrix."""
        n_classes = len(self.classes_)
        targets = np.tile(np.eye(n_classes)[labels] - 1 / n_classes, len(shrinkages))
        total = max(vectors.var(axis=0).sum() * len(vectors), 1e-12)
        ridge = Ridge(np.repeat(shrinkages * total, n_classes), solver="cholesky")
        return ridge.fit(vectors, targets, compute_sample_weight("balanced", labels))


@dataclass(eq=False, repr=False)
class BankSpreading(BankRidge):
    """`BankRidge`, whose scores then spread between similar unlabelled rows (Zhou et al. 2004).

    The share `spreading` of a row's score comes from its `n_neighbours` nearest unlabelled rows.
    """

    n_neighbours: int = 10
    spreading: float = 0.8

    def fit(  # type: ignore[override]
        self,
        X: np.ndarray,
        y: np.ndarray,
        *,
        split: Callable[[int], list[Split]],
        unlabelled: np.ndarray,
    ) -> Self:
        """Fit the classifier, and let its scores settle on the graph of the unlabelled rows."""
        require_number("model.n_neighbours", self.n_neighbours, least=1, whole=True)
        require_number("model.spreading", self.spreading, least=0, below=1)
        super().fit(X, y, split=split)
        vectors = _tangent_vectors(unlabelled)
        self.centre_ = vectors.mean(axis=0)
        count = min(self.n_neighbours, len(vectors))
        self.neighbours_ = NearestNeighbors(n_neighbors=count, metric="cosine")
        graph = self.neighbours_.fit(vectors - self.centre_).kneighbors_graph(
            vectors - self.centre_
        )
        graph = normalize(graph.maximum(graph.T), "l1")
        self.settled_ = own = self.ridge_.predict(vectors)
        for _ in range(_SPREADING_ROUNDS):
            self.settled_ = (1 - self.spreading) * own + self.spreading * graph @ self.settled_
        return self

    def decision_function(self, X: np.ndarray) -> np.ndarray:
        """Return a score for each class."""
        vectors = _tangent_vectors(X)
        nearest = self.neighbours_.kneighbors(vectors - self.centre_, return_distance=False)
        theirs = self.settled_[nearest].mean(axis=1)
        return (1 - self.spreading) * self.ridge_.predict(vectors) + self.spreading * theirs


def _tangent_vectors(X: np.ndarray) -> np.ndarray:
    """Turn (rows, channels, channels, bands) into rows whose distances are log-Euclidean."""
    rows, columns = np.triu_indices(X.shape[1])
    weights = np.where(rows == columns, 1, np.sqrt(2))
    vectors = np.empty((len(X), X.shape[3], len(rows)))
    for band in range(X.shape[3]):
        vectors[:, band] = matrix_log(X[..., band].astype(float))[:, rows, columns] * weights
    return vectors.reshape(len(X), -1)
