"""The solvers of `model=svm` and `model=logreg` beside scikit-learn's own."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from sklearn import linear_model, svm

from benchmarks.generated import SFREQ, eeg_like
from benchmarks.measuring import Ratio, race
from emobench.evaluation.scaling import Scaler
from emobench.features.spectral import BandPower
from emobench.models.logistic import LogisticRegression
from emobench.models.svm import SVC
from emobench.tasks.classification import Classification

_SUBJECTS, _TRIALS, _CHANNELS, _SECONDS = 32, 40, 32, 60


def svm_fold() -> Iterator[Ratio]:
    """One round, as scikit-learn takes minutes. The decision values agree to five times `tol`."""
    X, y, tested = _fold(window_seconds=2)
    SVC().fit(X[: SVC.fewest_rows], y[: SVC.fewest_rows])  # compiles
    seconds = race(
        lambda: _scores(SVC(), X, y, tested),
        lambda: _scores(svm.SVC(), X, y, tested),
        tolerance=5e-3,
        rounds=1,
    )
    yield Ratio(f"an SVM fold, {len(X):,} × {X.shape[1]}", "scikit-learn `SVC`", seconds)


def logistic_fold() -> Iterator[Ratio]:
    """The probabilities agree as far as L-BFGS has converged at the default `tol`."""
    X, y, tested = _fold(window_seconds=1)
    seconds = race(
        lambda: _scores(LogisticRegression(max_iter=1000), X, y, tested),
        lambda: _scores(linear_model.LogisticRegression(max_iter=1000), X, y, tested),
        tolerance=1e-2,
    )
    work = f"a fold of logistic regression, {len(X):,} × {X.shape[1]}"
    yield Ratio(work, "scikit-learn `LogisticRegression`", seconds)


def _scores(model: Any, X: np.ndarray, y: np.ndarray, tested: np.ndarray) -> np.ndarray:
    return Classification(("a", "b")).answers(model.fit(X, y), tested, y).scores


def _fold(window_seconds: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return scaled band powers and labels of all DEAP-sized subjects but one, and that one's rows.

    The labels are hard to predict, as DEAP's are, so that most rows become support vectors.
    """
    rng = np.random.default_rng(0)
    n_windows = _SECONDS // window_seconds
    distances = np.abs(np.subtract.outer(range(_CHANNELS), range(_CHANNELS)))
    labels = rng.integers(2, size=(_SUBJECTS, _TRIALS))
    tables = []
    for subject, own in enumerate(labels):
        sources = eeg_like(_TRIALS, n_windows, _CHANNELS, window_seconds * SFREQ, seed=subject)
        gains = rng.lognormal(0, 0.15, (_TRIALS, 1, _CHANNELS, 1))
        gains[own == 1, :, :4] *= 1.05
        mixing = 0.6**distances * rng.lognormal(0, 0.3, (_CHANNELS, 1))
        windows = mixing.astype(np.float32) @ (sources * gains.astype(np.float32))
        powers = BandPower().transform(windows.reshape(-1, *windows.shape[2:]), SFREQ)
        tables.append(powers.reshape(len(powers), -1))
    X = np.concatenate(tables[:-1])
    scaler = Scaler().fit(X)
    return scaler.transform(X), labels[:-1].repeat(n_windows), scaler.transform(tables[-1])
