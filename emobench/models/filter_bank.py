"""Linear models in the tangent space of several bands' covariance matrices."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np
from scipy.linalg import solve
from sklearn.base import BaseEstimator, ClassifierMixin
from sklearn.neighbors import NearestNeighbors
from sklearn.preprocessing import StandardScaler, normalize
from sklearn.utils.class_weight import compute_sample_weight

from emobench._utils.matrices import matrix_log, matrix_power
from emobench.errors import EmobenchError, require_number

_SPREADING_ROUNDS = 50


@dataclass(eq=False, repr=False)
class BankRidge(ClassifierMixin, BaseEstimator):
    """An ensemble of ridge classifiers on tangent vectors, with balanced classes.

    The columns are standardised, and each row is brought to unit length. There is a member for
    each of `shrinkages`, which are shares of the total sum of squares.
    """

    shrinkages: Sequence[float] = (1e-3, 1e-2, 1e-1)

    accepts = ("filter_bank",)

    def fit(self, X: np.ndarray, y: np.ndarray) -> Self:
        """Find each band's mean matrix, and fit the classifiers around it."""
        return self._fit(X, y, subjects=None)

    def _fit(self, X: np.ndarray, y: np.ndarray, subjects: np.ndarray | None) -> Self:
        if not (shrinkages := np.ravel(self.shrinkages).tolist()):
            raise EmobenchError("model.shrinkages is empty. Give one or more, as in [0.01,0.1].")
        for shrinkage in shrinkages:
            require_number("model.shrinkages", shrinkage, above=0)
        self.whitening_ = matrix_power(np.moveaxis(X.mean(axis=0, dtype=float), -1, 0), -0.5)
        self.scaler_ = StandardScaler(copy=False)
        vectors = self.scaler_.fit_transform(self._tangent_vectors(X))
        for subject in () if subjects is None else np.unique(subjects):
            vectors[subjects == subject] = StandardScaler().fit_transform(
                vectors[subjects == subject]
            )
        vectors = normalize(vectors, copy=False)  # so that no artefact outweighs other windows
        self.classes_, labels = np.unique(y, return_inverse=True)
        weights = compute_sample_weight("balanced", labels)
        self.centre_ = np.average(vectors, axis=0, weights=weights)
        roots = np.sqrt(weights)[:, None]
        vectors -= self.centre_
        vectors *= roots
        targets = (np.eye(len(self.classes_))[labels] - 1 / len(self.classes_)) * roots
        members = _ridges(vectors, targets, np.multiply(shrinkages, len(vectors)))
        # Shrinking makes scores small, and each member is to have an equal say.
        self.coef_ = np.mean([own / ((vectors @ own).std() or 1) for own in members], axis=0)
        return self

    def decision_function(self, X: np.ndarray) -> np.ndarray:
        """Return a score for each class."""
        return self._scores(self._standardised(X))

    def predict(self, X: np.ndarray) -> np.ndarray:
        """Return the class with the highest score."""
        return self.classes_[self.decision_function(X).argmax(axis=1)]

    def _scores(self, vectors: np.ndarray) -> np.ndarray:
        return (normalize(vectors) - self.centre_) @ self.coef_

    def _standardised(self, X: np.ndarray) -> np.ndarray:
        return self.scaler_.transform(self._tangent_vectors(X))

    def _tangent_vectors(self, X: np.ndarray) -> np.ndarray:
        rows, columns = np.triu_indices(X.shape[1])
        vectors = np.empty((len(X), X.shape[3], len(rows)))
        for band, whitening in enumerate(self.whitening_):
            whitened = whitening @ X[..., band].astype(float) @ whitening
            vectors[:, band] = matrix_log(whitened)[:, rows, columns]
        return vectors.reshape(len(X), -1)


@dataclass(eq=False, repr=False)
class BankSpreading(BankRidge):
    """`BankRidge`, whose scores then spread between similar unlabelled rows (Zhou et al. 2004).

    Each subject's vectors are standardised on their own. The share `spreading` of a row's score
    comes from its `n_neighbours` nearest unlabelled rows.
    """

    n_neighbours: int = 10
    spreading: float = 0.8

    adapts_in_turn = True

    def fit(
        self,
        X: np.ndarray,
        y: np.ndarray,
        *,
        subjects: np.ndarray | None = None,
        unlabelled: np.ndarray | None = None,
    ) -> Self:
        """Fit the classifier. Without `unlabelled`, `adapt_to` must come before predicting."""
        require_number("model.n_neighbours", self.n_neighbours, least=1, whole=True)
        require_number("model.spreading", self.spreading, least=0, below=1)
        self._fit(X, y, subjects)
        return self if unlabelled is None else self.adapt_to(unlabelled)

    def adapt_to(self, unlabelled: np.ndarray) -> Self:
        """Standardise by these rows, and let their scores settle on the graph that they form."""
        vectors = self.scaler_.fit_transform(self._tangent_vectors(unlabelled))
        count = min(self.n_neighbours + 1, len(vectors))  # a row is its own nearest
        self.neighbours_ = NearestNeighbors(n_neighbors=count, metric="cosine").fit(vectors)
        graph = self.neighbours_.kneighbors_graph(vectors)
        graph = normalize(graph.maximum(graph.T), "l1")
        self.settled_ = own = self._scores(vectors)
        for _ in range(_SPREADING_ROUNDS):
            self.settled_ = (1 - self.spreading) * own + self.spreading * graph @ self.settled_
        return self

    def decision_function(self, X: np.ndarray) -> np.ndarray:
        """Return a score for each class."""
        vectors = self._standardised(X)
        theirs = self.settled_[self.neighbours_.kneighbors(vectors, return_distance=False)]
        return (1 - self.spreading) * self._scores(vectors) + self.spreading * theirs.mean(axis=1)


def _ridges(X: np.ndarray, targets: np.ndarray, penalties: np.ndarray) -> list[np.ndarray]:
    """Solve for each penalty from one Gram matrix, of the rows or of the columns if fewer."""
    wide = X.shape[1] > len(X)
    gram, sides = (X @ X.T, targets) if wide else (X.T @ X, X.T @ targets)
    solved = [solve(gram + own * np.eye(len(gram)), sides, assume_a="pos") for own in penalties]
    return [X.T @ own for own in solved] if wide else solved
