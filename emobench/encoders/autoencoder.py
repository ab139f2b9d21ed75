"""A stacked autoencoder (Vafaei et al. 2023)."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Self

import numpy as np
import torch
from sklearn.base import BaseEstimator, TransformerMixin
from sklearn.preprocessing import MinMaxScaler
from torch import Tensor, nn
from torch.nn import functional

from emobench._utils.watching import curves_named
from emobench.errors import EmobenchError, require_number
from emobench.models.examples import Examples, device_of, isolated_torch, outputs_of
from emobench.models.learning.feed import Feed
from emobench.models.schedule import Schedule


class TiedAutoencoder(nn.Module):
    """One sigmoid layer, which decodes with its own weights transposed."""

    def __init__(self, n_inputs: int, n_units: int) -> None:
        super().__init__()
        self.layer = nn.Linear(n_inputs, n_units)
        self.decoder_bias = nn.Parameter(torch.zeros(n_inputs))
        nn.init.xavier_uniform_(self.layer.weight, gain=4)  # Glorot's gain for sigmoids

    def forward(self, inputs: Tensor) -> Tensor:
        """Reconstruct the inputs."""
        return torch.sigmoid(
            torch.sigmoid(self.layer(inputs)) @ self.layer.weight + self.decoder_bias
        )


@dataclass(kw_only=True, eq=False, repr=False)
class StackedAutoencoder(Schedule, TransformerMixin, BaseEstimator):
    """Trains a tied autoencoder per size in `units`, then fine-tunes the stack with the labels.

    Each stage runs for `epochs`. A sigmoid can only reconstruct values from 0 to 1, so each
    column is brought to that range first; after `scaler=minmax` that changes nothing.
    """

    units: Sequence[int] = (64, 16)
    fine_tune: bool = True
    random_state: int | None = None

    def validate(self, group: str) -> None:
        super().validate(group)
        if not isinstance(self.units, list | tuple) or not self.units:
            raise EmobenchError(f"{group}.units must list each layer's size, as in [64,16].")
        for size in self.units:
            require_number(f"{group}.units", size, least=1, whole=True)

    def fit(self, X: np.ndarray, y: np.ndarray, task: str = "classification") -> Self:
        """Train layer by layer, then all layers together."""
        self.validate("encoder")
        self.scaler_ = MinMaxScaler().fit(X)
        codes = inputs = self.scaler_.transform(X).astype(np.float32)
        self.stack_ = nn.Sequential()
        self.curves_: dict[str, list[float]] = {}
        with isolated_torch(self.random_state or 0, self.threads, self.accelerator):
            for depth, size in enumerate(self.units, 1):
                autoencoder = TiedAutoencoder(codes.shape[1], size)
                examples = Examples.of(codes, codes)
                self._train(f"layer{depth}_loss", autoencoder, functional.mse_loss, examples)
                self.stack_.extend([autoencoder.layer, nn.Sigmoid()])
                codes = outputs_of(self.stack_, inputs, len(inputs)).numpy()
            if self.fine_tune:
                n_outputs, targets, loss = _supervision(y, task)
                network = nn.Sequential(self.stack_, nn.Linear(self.units[-1], n_outputs))
                self._train("fine_tuning_loss", network, loss, Examples.of(inputs, targets))
        self.device_ = device_of(self.stack_)
        return self

    def transform(self, X: np.ndarray) -> np.ndarray:
        """Return the last layer's code."""
        with isolated_torch(0, self.threads):
            return outputs_of(self.stack_, self.scaler_.transform(X), len(X)).numpy()

    def restore(self, scaler: MinMaxScaler, weights: Mapping[str, Tensor]) -> Self:
        """Take over what a `fit` has learned: its `scaler_`, and the weights of `stack_`."""
        self.scaler_, self.stack_ = scaler, nn.Sequential()
        with isolated_torch(0, self.threads):
            for sizes in pairwise([scaler.n_features_in_, *self.units]):
                self.stack_.extend([nn.Linear(*sizes), nn.Sigmoid()])
        self.stack_.load_state_dict(weights)
        return self

    def _train(self, curve: str, network: nn.Module, loss: Callable, examples: Examples) -> None:
        from emobench.models.training import train  # Lightning takes seconds to import

        feed = Feed(examples, self.batch_size, self.random_state or 0)
        with curves_named(curve):
            self.curves_[curve] = train(network, loss, feed, self).curves["train_loss"]


def _supervision(y: np.ndarray, task: str) -> tuple[int, np.ndarray, Callable]:
    """Return the size of the head that fine-tunes, its targets and its loss."""
    if task == "classification":
        classes, labels = np.unique(y, return_inverse=True)
        return len(classes), labels, functional.cross_entropy
    standardised = (y - y.mean()) / (y.std() or 1)
    return 1, standardised.astype(np.float32)[:, None], functional.mse_loss
