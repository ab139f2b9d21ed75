"""The scikit-learn face of every network."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, Self

import numpy as np
import torch
from numpy.typing import ArrayLike
from sklearn.base import BaseEstimator, ClassifierMixin
from torch import Tensor, nn
from torch.nn import functional

from emobench.errors import EmobenchError, library_says, require_choice, require_number
from emobench.features.base import SHAPES, Layout
from emobench.models import braindecode_models
from emobench.models.building import build_network, sizes_of
from emobench.models.examples import Examples, device_of, isolated_torch, outputs_of
from emobench.models.image_stack import ImageStack
from emobench.models.losses import LOSSES, balanced_weights, loss_of
from emobench.models.pretrained import final_layers, frozen_but, load_weights
from emobench.models.schedule import Schedule

Inputs = np.ndarray | ImageStack


@dataclass(kw_only=True, eq=False, repr=False)
class NetworkClassifier(Schedule, ClassifierMixin, BaseEstimator):
    """Builds `network`, trains it with Lightning, and keeps the weights of `test_epoch`.

    `network` is an `nn.Module` class, or a partial of one, that returns logits. It is called with
    those it names of `n_outputs`, `n_chans`, `channels`, `sfreq`, `n_times` (samples of a signal,
    steps of a sequence), `n_features` (columns of a table or of a step), `image_size`, and
    braindecode's `chs_info` and `input_window_seconds`. It gets batches of tables (n, columns),
    sequences (n, steps, columns), signals (n, channels, samples) or images (n, 3, height, width).
    A window's images vote with their mean probability.

    After `fit`, `built_with_` holds what `restore` needs to build the same network, and `notes_`
    what the user should know, such as which of the `weights` did not fit.
    """

    network: Callable[..., nn.Module]
    loss: str = "cross_entropy"
    random_state: int | None = None
    test_epoch: str = "best"
    class_weight: str | None = None
    label_smoothing: float = 0.0
    weights: str | Path | None = None
    tune: str = "full"
    partial_weights: bool = False

    @property
    def uses_validation(self) -> bool:
        """Whether validation rows would choose the epoch or stop the training."""
        return self.test_epoch == "best" or self.patience is not None

    @property
    def accepts(self) -> tuple[Layout, ...]:
        """The layouts that the network declares, or all of them."""
        if braindecode_models.is_one(self._network_class):
            return ("signal",)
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
        require_choice(f"{group}.loss", self.loss, LOSSES)
        if self.class_weight not in (None, "balanced"):
            raise EmobenchError(
                f"{group}.class_weight={self.class_weight} is not known. Use balanced or null."
            )
        require_number(f"{group}.label_smoothing", self.label_smoothing, least=0, below=1)
        require_choice(f"{group}.tune", self.tune, ("full", "probe"))
        if self.tune == "probe" and self.weights is None:
            raise EmobenchError(
                f"{group}.tune=probe would freeze a network that is still random. "
                f"Set {group}.weights=FILE, or use {group}.tune=full."
            )
        braindecode_models.refuse_downloads(self._network_class)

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
        self.classes_ = np.unique(y if validation is None else np.concatenate([y, validation[1]]))
        examples = self._examples(X, y)
        seed = self.random_state or 0
        self.built_with_ = sizes_of(X.shape, layout, channels, sfreq, len(self.classes_))
        with isolated_torch(seed, self.threads):
            self.network_ = self._build(self.built_with_)
            batch = examples.inputs(np.zeros(2, int))
            self._check_outputs(batch)
            with self._start_from_weights(batch):
                self.curves_ = train(
                    *self._trainee(examples, self._loss(examples)),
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

    def restore(
        self, built_with: Mapping[str, Any], classes: ArrayLike, state_dict: Mapping[str, Tensor]
    ) -> Self:
        """Become, on the CPU, the classifier of this `built_with_`, `classes_` and `network_`."""
        with isolated_torch(0, self.threads):
            network = self._build(built_with)
        # A network that was trained with precision=64-true or bf16-true predicts in that type.
        saved = [state_dict[name] for name, _ in network.named_parameters() if name in state_dict]
        if saved and saved[0].dtype != next(network.parameters()).dtype:
            network.to(saved[0].dtype)
        try:
            network.load_state_dict(state_dict)
        except RuntimeError as error:
            raise EmobenchError(
                f"The saved weights are not those of this model.network: {library_says(error)}. "
                "Use the settings and the versions that it was fitted with, or fit it again."
            ) from None
        self.built_with_, self.classes_ = dict(built_with), np.asarray(classes)
        self.network_, self.device_ = network.eval(), device_of(network)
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

    def _loss(self, training: Examples) -> Callable[[Tensor, Tensor], Tensor]:
        balanced = self.class_weight == "balanced"
        weights = balanced_weights(training.targets, len(self.classes_)) if balanced else None
        return loss_of(self.loss, weights, self.label_smoothing)

    def _examples(self, X: Inputs, y: np.ndarray) -> Examples:
        return Examples.of(X, np.searchsorted(self.classes_, y).astype(np.int64))

    def _build(self, built_with: Mapping[str, Any]) -> nn.Module:
        """Build the untrained network, and begin the notes with what that had to say."""
        self.notes_: list[str] = []
        if braindecode_models.is_one(self._network_class):
            return braindecode_models.build(self.network, built_with, self.notes_)
        return build_network(self.network, built_with)

    def _start_from_weights(self, batch: Tensor) -> AbstractContextManager[None]:
        """Load `weights`, and return the context in which what `tune` spares stays as it is."""
        if self.weights is None:
            return nullcontext()
        head = final_layers(self.network_, batch)
        probe = self.tune == "probe"
        self.notes_ += load_weights(
            self.network_, self.weights, head, probe=probe, partial=self.partial_weights
        )
        return frozen_but(self.network_, head) if probe else nullcontext()

    def _check_outputs(self, batch: Tensor) -> None:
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
