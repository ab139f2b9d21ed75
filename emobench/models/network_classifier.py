"""Any network, trained to predict a class."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike
from sklearn.base import ClassifierMixin
from torch import Tensor
from torch.nn import functional

from emobench.models.examples import Examples
from emobench.models.losses import balanced_weights, loss_of
from emobench.models.modules.predicting import log_probabilities
from emobench.models.network_estimator import Inputs, NetworkEstimator


@dataclass(kw_only=True, eq=False, repr=False)
class NetworkClassifier(ClassifierMixin, NetworkEstimator):
    """Gives `network` a logit for each class. A window's images give their mean probability."""

    def restore(
        self, built_with: Mapping[str, Any], classes: ArrayLike, state_dict: Mapping[str, Tensor]
    ) -> Self:
        """Become, on the CPU, the classifier of this `built_with_`, `classes_` and `network_`."""
        self.classes_ = np.asarray(classes)
        return self._restored(built_with, state_dict)

    def kept_state(self) -> dict[str, Any]:
        return {"built_with": self.built_with_, "classes": self.classes_}

    def predict_proba(self, X: Inputs) -> np.ndarray:
        """Return the probability of each class."""
        logits = self._outputs(X)
        if self.trains_itself:
            logits = log_probabilities(logits)
        elif self.loss == "binary_cross_entropy":
            logits = functional.logsigmoid(logits.double())
        shares = logits.double().softmax(dim=1)
        return shares.reshape(len(X), -1, len(self.classes_)).mean(dim=1).numpy()

    def predict(self, X: Inputs) -> np.ndarray:
        """Return the likeliest class."""
        return self.classes_[self.predict_proba(X).argmax(axis=1)]

    def _learn_targets(self, y: np.ndarray, validation: np.ndarray | None) -> int:
        self.classes_ = np.unique(y if validation is None else np.concatenate([y, validation]))
        return len(self.classes_)

    def _examples(self, X: Inputs, y: np.ndarray) -> Examples:
        return Examples.of(X, np.searchsorted(self.classes_, y).astype(np.int64))

    def _loss(self, training: Examples) -> Callable[[Tensor, Tensor], Tensor]:
        balanced = self.class_weight == "balanced"
        weights = balanced_weights(training.targets, len(self.classes_)) if balanced else None
        return loss_of(self.loss, weights, self.label_smoothing)
