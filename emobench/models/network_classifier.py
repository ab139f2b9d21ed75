"""The scikit-learn face of every network."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, Self

import numpy as np
import torch
from sklearn.base import BaseEstimator, ClassifierMixin
from torch import Tensor, nn
from torch.nn import functional

from emobench.errors import EmobenchError, require_choice
from emobench.features.base import SHAPES, Layout
from emobench.models.examples import Examples, device_of, isolated_torch, outputs_of
from emobench.models.image_stack import ImageStack
from emobench.models.schedule import Schedule
from emobench.needs import call_with_needs

Inputs = np.ndarray | ImageStack


def _one_hot(logits: Tensor, labels: Tensor) -> Tensor:
    return functional.one_hot(labels, logits.shape[1]).to(logits)


def _squared_error(logits: Tensor, labels: Tensor) -> Tensor:
    return functional.mse_loss(logits.softmax(dim=1), _one_hot(logits, labels))


def _binary_cross_entropy(logits: Tensor, labels: Tensor) -> Tensor:
    return functional.binary_cross_entropy_with_logits(logits, _one_hot(logits, labels))


_LOSSES: dict[str, Callable[[Tensor, Tensor], Tensor]] = {
    "cross_entropy": functional.cross_entropy,
    "squared_error": _squared_error,
    "binary_cross_entropy": _binary_cross_entropy,
}


@dataclass(kw_only=True, eq=False, repr=False)
class NetworkClassifier(Schedule, ClassifierMixin, BaseEstimator):
    """Builds `network`, trains it with Lightning, and keeps the weights of `test_epoch`.

    `network` is an `nn.Module` class, or a partial of one, that returns logits. It is called with
    those it names of `n_outputs`, `n_chans`, `channels`, `sfreq`, `n_times` (samples of a signal,
    steps of a sequence), `n_features` (columns of a table or of a step) and `image_size`. It gets
    batches of tables (n, columns), sequences (n, steps, columns), signals (n, channels, samples) or
    images (n, 3, height, width). A window's images vote with their mean probability.
    """

    network: Callable[..., nn.Module]
    loss: str = "cross_entropy"
    random_state: int | None = None
    test_epoch: str = "best"

    @property
    def uses_validation(self) -> bool:
        """Whether validation rows would choose the epoch or stop the training."""
        return self.test_epoch == "best" or self.patience is not None

    @property
    def accepts(self) -> tuple[Layout, ...]:
        """The layouts that the network declares, or all of them."""
        return getattr(self._network_class, "accepts", tuple(SHAPES))

    @property
    def needs_whole_channels(self) -> bool:
        """Whether the network declares that it cannot take single columns."""
        return getattr(self._network_class, "needs_whole_channels", False)

    @property
    def _network_class(self) -> Any:
        return self.network.func if isinstance(self.network, partial) else self.network

    def validate(self, group: str) -> None:
        super().validate(group)
        require_choice(f"{group}.test_epoch", self.test_epoch, ("best", "last"))

    def fit(
        self,
        X: Inputs,
        y: np.ndarray,
        *,
        validation: tuple[Inputs, np.ndarray] | None = None,
        layout: Layout = "signal",
        channels: Sequence[str] | None = None,
        sfreq: float | None = None,
        on_epoch: Callable[[int, float], None] | None = None,
        checkpoint: Path | None = None,
    ) -> Self:
        """Train on `X`; stop early and choose the best epoch by the loss on `validation`."""
        from emobench.models.training import train  # Lightning takes seconds to import

        self.validate("model")
        require_choice("model.loss", self.loss, _LOSSES)
        self.classes_ = np.unique(y if validation is None else np.concatenate([y, validation[1]]))
        examples = self._examples(X, y)
        seed = self.random_state or 0
        with isolated_torch(seed, self.threads):
            self.network_ = self._build(X.shape, layout, channels, sfreq)
            self._check_outputs(examples)
            self.curves_ = train(
                *self._trainee(examples, _LOSSES[self.loss]),
                examples,
                self,
                seed=seed,
                validation=None if validation is None else self._examples(*validation),
                on_epoch=on_epoch,
                checkpoint=checkpoint,
                keep_best=self.test_epoch == "best",
            )
        self.device_ = device_of(self.network_)
        return self

    def predict_proba(self, X: Inputs) -> np.ndarray:
        """Return the probability of each class."""
        with isolated_torch(0, self.threads):
            logits = outputs_of(self.network_, X, max(self.batch_size, 32)).double()
        if self.loss == "binary_cross_entropy":
            logits = functional.logsigmoid(logits)
        return logits.softmax(dim=1).reshape(len(X), -1, len(self.classes_)).mean(dim=1).numpy()

    def predict(self, X: Inputs) -> np.ndarray:
        """Return the likeliest class."""
        return self.classes_[self.predict_proba(X).argmax(axis=1)]

    def _trainee(self, examples: Examples, loss: Callable) -> tuple[nn.Module, Callable]:
        """Return what is trained, and by which loss. An adversary joins in here."""
        return self.network_, loss

    def _examples(self, X: Inputs, y: np.ndarray) -> Examples:
        return Examples.of(X, np.searchsorted(self.classes_, y).astype(np.int64))

    def _build(
        self,
        shape: tuple[int, ...],
        layout: Layout,
        channels: Sequence[str] | None,
        sfreq: float | None,
    ) -> nn.Module:
        sizes: dict[Layout, dict[str, Any]] = {
            "table": {"n_features": shape[-1]},
            "sequence": {"n_times": shape[1], "n_features": shape[-1]},
            "signal": {"n_chans": shape[1], "n_times": shape[-1]},
            "covariance": {"n_chans": shape[1]},
            "filter_bank": {"n_chans": shape[1]},
            "image": {"image_size": shape[-1]},
        }
        known = {"channels": channels, "n_chans": channels and len(channels), "sfreq": sfreq}
        offers = {name: value for name, value in known.items() if value is not None}
        offers |= sizes[layout] | {"n_outputs": len(self.classes_)}
        try:
            return call_with_needs(self.network, **offers)
        except TypeError as error:
            raise EmobenchError(
                f"model.network cannot be built: {error}. With these features it is given what it "
                f"names of {', '.join(offers)}; set any other argument under model.network."
            ) from None

    def _check_outputs(self, examples: Examples) -> None:
        batch = examples.inputs(np.zeros(2, int))
        wanted = (2, len(self.classes_))
        try:
            with torch.no_grad():
                found = tuple(getattr(self.network_.eval()(batch), "shape", ()))
        except RuntimeError as error:
            raise EmobenchError(
                f"model.network fails on a batch of shape {tuple(batch.shape)}: {error}"
            ) from None
        if found != wanted:
            raise EmobenchError(
                f"model.network turns a batch of shape {tuple(batch.shape)} into {found}. "
                f"It must return one tensor of logits, of shape (batch, n_outputs) = {wanted}."
            )
