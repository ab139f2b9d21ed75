"""Any network, trained to predict a number."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike
from sklearn.base import RegressorMixin
from torch import Tensor

from emobench.errors import EmobenchError
from emobench.models.examples import Examples
from emobench.models.losses import NUMBER_LOSSES, number_loss_of
from emobench.models.network_estimator import Inputs, NetworkEstimator

_FOR_CLASSES = ("class_weight", "label_smoothing")


@dataclass(kw_only=True, eq=False, repr=False)
class NetworkRegressor(RegressorMixin, NetworkEstimator):
    """Gives `network` one output, of the shape (batch, 1) or (batch,).

    Its targets, of the shape (batch,), are standardised by the mean and the standard deviation
    of the training rows, which `scale_` holds. A window's images give their mean.
    """

    loss: str = "squared_error"

    losses = tuple(NUMBER_LOSSES)
    monitors = ("loss",)

    def validate(self, group: str) -> None:
        for key in filter(self._is_set, _FOR_CLASSES):
            raise EmobenchError(
                f"{group}.{key} is for classes, and this network predicts a number. "
                f"Set it to {'null' if key == 'class_weight' else 0}."
            )
        super().validate(group)

    def restore(
        self, built_with: Mapping[str, Any], scale: ArrayLike, state_dict: Mapping[str, Tensor]
    ) -> Self:
        """Become, on the CPU, the regressor of this `built_with_`, `scale_` and `network_`."""
        self.scale_ = np.asarray(scale)
        return self._restored(built_with, state_dict)

    def kept_state(self) -> dict[str, Any]:
        return {"built_with": self.built_with_, "scale": self.scale_}

    def predict(self, X: Inputs) -> np.ndarray:
        """Return a number for each row, on the scale of the training rows."""
        mean, sd = self.scale_
        return mean + sd * self._outputs(X).double().reshape(len(X), -1).mean(dim=1).numpy()

    def _learn_targets(self, y: np.ndarray, validation: np.ndarray | None) -> int:
        self.scale_ = np.array([np.mean(y), np.std(y) or 1], float)
        return 1

    def _examples(self, X: Inputs, y: np.ndarray) -> Examples:
        mean, sd = self.scale_
        return Examples.of(X, ((np.asarray(y) - mean) / sd).astype(np.float32))

    def _loss(self, training: Examples) -> Callable[[Tensor, Tensor], Tensor]:
        return number_loss_of(self.loss)
