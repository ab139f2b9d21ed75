"""Functions of symmetric positive matrices, for stacks of them."""

from collections.abc import Callable

import numpy as np


def matrix_power(matrices: np.ndarray, exponent: float) -> np.ndarray:
    """Raise to a power. A direction without variance, as after an average reference, gives 0."""

    def power(values: np.ndarray) -> np.ndarray:
        live = values > 1e-10 * values.max(axis=-1, keepdims=True)
        return np.where(live, values, 1) ** exponent * live

    return _of_eigenvalues(matrices, power)


def matrix_log(matrices: np.ndarray) -> np.ndarray:
    """Return the logarithm."""
    return _of_eigenvalues(matrices, lambda values: np.log(values.clip(1e-12)))


def _of_eigenvalues(
    matrices: np.ndarray, function: Callable[[np.ndarray], np.ndarray]
) -> np.ndarray:
    values, vectors = np.linalg.eigh(matrices)
    return vectors * function(values)[..., None, :] @ vectors.mT
