"""A stacked autoencoder (Vafaei et al. 2023)."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np
import torch
from sklearn.base import BaseEstimator, TransformerMixin
from sklearn.preprocessing import MinMaxScaler
from torch import Tensor, nn
from torch.nn import functional

from emobench.errors import EmobenchError, require_number
from emobench.models.examples import Examples, device_of, isolated_torch, outputs_of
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

    def fit(self, X: np.ndarray, y: np.ndarray) -> Self:
        """Train layer by layer, then all layers together."""
        from emobench.models.training import train  # Lightning takes seconds to import

        self.validate("encoder")
        seed = self.random_state or 0
        self.scaler_ = MinMaxScaler().fit(X)
        codes = inputs = self.scaler_.transform(X).astype(np.float32)
        self.stack_ = nn.Sequential()
        self.curves_ = {}
        with isolated_torch(seed, self.threads):
            for depth, size in enumerate(self.units, 1):
                autoencoder = TiedAutoencoder(codes.shape[1], size)
                examples = Examples.of(codes, codes)
                curves = train(autoencoder, functional.mse_loss, examples, self, seed=seed)
                self.curves_[f"layer{depth}_loss"] = curves["train_loss"]
                self.stack_.extend([autoencoder.layer, nn.Sigmoid()])
                codes = outputs_of(self.stack_, inputs, len(inputs)).numpy()
            if self.fine_tune:
                classes, labels = np.unique(y, return_inverse=True)
                classifier = nn.Sequential(self.stack_, nn.Linear(self.units[-1], len(classes)))
                examples = Examples.of(inputs, labels)
                curves = train(classifier, functional.cross_entropy, examples, self, seed=seed)
                self.curves_["fine_tuning_loss"] = curves["train_loss"]
        self.device_ = device_of(self.stack_)
        return self

    def transform(self, X: np.ndarray) -> np.ndarray:
        """Return the last layer's code."""
        with isolated_torch(0, self.threads):
            return outputs_of(self.stack_, self.scaler_.transform(X), len(X)).numpy()
