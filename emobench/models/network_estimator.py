"""The scikit-learn face of every network."""

import copy
import pkgutil
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext
from dataclasses import dataclass, fields, replace
from functools import partial
from pathlib import Path
from typing import Any, Self

import numpy as np
import torch
from sklearn.base import BaseEstimator
from torch import Tensor, nn

from emobench.errors import EmobenchError, library_says, require_choice
from emobench.features.base import SHAPES, Layout
from emobench.models import braindecode_models
from emobench.models.building import build_network, sizes_of
from emobench.models.examples import (
    Examples,
    device_of,
    device_type_of,
    isolated_draws,
    isolated_torch,
    logits_of,
    outputs_of,
)
from emobench.models.image_stack import ImageStack
from emobench.models.learning import NAMING_CODE
from emobench.models.learning.augmenting import Augmenter
from emobench.models.learning.blame import blaming, is_not_the_codes_fault, place_of
from emobench.models.learning.feed import UNITS, Feed
from emobench.models.learning.objective import Objective
from emobench.models.learning.optimizing import Optimization, waits_for_plateau
from emobench.models.learning.parts import made, name_of, open_parameters, target_of
from emobench.models.modules import declared, predicting
from emobench.models.modules.fitting import train_module
from emobench.models.modules.follower import Watch
from emobench.models.pretrained import final_layers, frozen_but, load_weights
from emobench.models.training_keys import TrainingKeys

Inputs = np.ndarray | ImageStack


@dataclass(kw_only=True, eq=False, repr=False)
class NetworkEstimator(TrainingKeys, BaseEstimator, ABC):
    """Builds `network`, trains it with Lightning, and keeps the weights of `test_epoch`.

    `network` is an `nn.Module` class, or a partial of one, whose answer comes alone or first
    of several outputs. A LightningModule is trained by its own code. It is called with
    those it names of `n_outputs`, `n_chans`, `channels`, `sfreq`, `n_times` (samples of a signal,
    steps of a sequence), `n_features` (columns of a table or of a step), `image_size`, and
    braindecode's `chs_info` and `input_window_seconds`. It gets batches of tables (n, columns),
    sequences (n, steps, columns), signals (n, channels, samples) or images (n, 3, height, width).

    After `fit`, `built_with_` holds what `restore` needs to build the same network, and `notes_`
    what the user should know, such as which of the `weights` did not fit.
    """

    random_state: int | None = None
    weights: str | Path | None = None
    tune: str = "full"
    partial_weights: bool = False

    @property
    def uses_unlabelled(self) -> bool:
        """Whether the training asks for rows of the test subjects. A subclass asks in its `fit`."""
        return "unlabelled" in self.extras or type(self).fit is not NetworkEstimator.fit

    @property
    def uses_units(self) -> tuple[str, ...]:
        """Which of subject, session, trial and stimulus the batches or their sampler ask for."""
        asked = set(self.extras)
        for owner in (self._network_class, target_of(self.objective)):
            if callable(sampler := getattr(owner, "batch_sampler", None)):
                asked |= set(open_parameters(sampler))
        return tuple(unit for unit in UNITS if unit in asked)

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

    def set_params(self, **params: Any) -> Self:
        """Change settings. A search gives an optimiser, a scheduler or an objective by its name."""
        for key in NAMING_CODE:
            if isinstance(name := params.get(key), str):
                try:
                    found = partial(pkgutil.resolve_name(name))
                except (ImportError, AttributeError, ValueError, TypeError) as error:
                    raise EmobenchError(
                        f"model.{key}={name} names no class or function: {library_says(error)}."
                    ) from None
                params[key] = [found] if key == "augment" else found
        return super().set_params(**params)

    def validate(self, group: str) -> None:
        super().validate(group)
        require_choice(f"{group}.tune", self.tune, ("full", "probe"))
        if self.tune == "probe" and self.weights is None:
            raise EmobenchError(
                f"{group}.tune=probe would freeze a network that is still random. "
                f"Set {group}.weights=FILE, or use {group}.tune=full."
            )
        if self.partial_weights and self.weights is None:
            raise EmobenchError(
                f"{group}.partial_weights=true has no effect without {group}.weights=FILE. "
                "Name the file, or remove the key."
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
        unlabelled: Inputs | None = None,
        row_units: Mapping[str, np.ndarray] | None = None,
    ) -> Self:
        """Train on `X`; stop early and choose the best epoch by `monitor` on `validation`.

        `row_units` numbers each of `uses_units`, for the rows of `X` and then of `validation`.
        """
        self.validate("model")
        n_outputs = self._learn_targets(y, None if validation is None else validation[1])
        feed, held = self._feeds(X, y, validation, unlabelled, row_units or {})
        self.built_with_ = sizes_of(X.shape, layout, channels, sfreq, n_outputs)
        if "subject" in feed.units:
            self.built_with_["n_subjects"] = int(feed.units["subject"].max()) + 1
        offers = {**self.built_with_, "layout": layout}
        watch = Watch(
            n_outputs=n_outputs,
            monitor=self.monitor,
            keep_best=self.test_epoch == "best",
            on_epoch=on_epoch,
            checkpoint=checkpoint,
        )
        with self._isolated(feed.seed, self.accelerator):
            self.network_ = self._build(self.built_with_)
            if self.augment:
                feed.augmenter = Augmenter(self.augment, offers)
            feed.sampler = getattr(self.network_, "batch_sampler", None)
            if self.trains_itself:
                self._train_module(feed, held, watch)
            else:
                self._train_plain(feed, held, watch, offers)
        self.device_ = device_of(self.network_)
        return self

    @abstractmethod
    def kept_state(self) -> dict[str, Any]:
        """Return the arguments of `restore` that come before the weights."""

    def _restored(self, built_with: Mapping[str, Any], state_dict: Mapping[str, Tensor]) -> Self:
        with self._isolated(0, "cpu"):
            network: Any = self._build(built_with)
            if self.trains_itself and set(state_dict) - set(network.state_dict()):
                network.setup("fit")  # where it may build layers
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
        self.built_with_ = dict(built_with)
        self.network_, self.device_ = network.eval(), device_of(network)
        return self

    def _outputs(self, X: Inputs) -> Tensor:
        """Return what the network gives for each example."""
        size, n_outputs = max(self.batch_size, 32), self.built_with_["n_outputs"]
        with self._isolated(0, device_type_of(self.network_)):
            if self.trains_itself:
                return predicting.predict(self.network_, X, n_outputs, size, self.trainer or {})
            return outputs_of(self.network_, X, size)

    @property
    def _runs_own_code(self) -> bool:
        return self.trains_itself or self.objective is not None or bool(self.augment)

    @contextmanager
    def _isolated(self, seed: int, accelerator: str) -> Iterator[None]:
        """Seed all that the network may draw from, and say where it fails if it does."""
        with ExitStack() as stack:
            stack.enter_context(isolated_torch(seed, self.threads, accelerator))
            if self._runs_own_code:
                stack.enter_context(isolated_draws(seed))
            with blaming(self._network_class, always=self._runs_own_code):
                yield

    def _feeds(
        self,
        X: Inputs,
        y: np.ndarray,
        validation: tuple[Inputs, np.ndarray] | None,
        unlabelled: Inputs | None,
        row_units: Mapping[str, np.ndarray],
    ) -> tuple[Feed, Feed | None]:
        """Return the training rows and any validation rows, with all that is asked of them."""
        given = {*row_units, *(() if unlabelled is None else ["unlabelled"])}
        for name in (*self.uses_units, *self.extras):
            if name not in given:
                what = "unlabelled rows" if name == "unlabelled" else f"each row's {name}"
                raise EmobenchError(
                    f"The training code of {name_of(self.network)} asks for {what}, which this "
                    "fit lacks. Use data that has them, with the network as the model itself."
                )
        examples = self._examples(X, y)
        each = len(examples) // len(X)  # a row has an image for each channel
        units = {name: np.repeat(row_units[name], each) for name in self.uses_units}
        feed = Feed(examples, self.batch_size, self.random_state or 0, self.extras)
        held = None
        if validation is not None:
            held = replace(feed, examples=self._examples(*validation))
            held.units = {name: own[len(examples) :] for name, own in units.items()}
        feed.units = {name: own[: len(examples)] for name, own in units.items()}
        if unlabelled is not None and "unlabelled" in self.extras:
            feed.unlabelled = Examples.of(unlabelled, np.zeros(len(unlabelled)))
        return feed, held

    def _train_plain(
        self, feed: Feed, held: Feed | None, watch: Watch, offers: Mapping[str, Any]
    ) -> None:
        from emobench.models.training import Regimen, train  # Lightning takes seconds to import

        self.notes_ += declared.require_plain(self.network_)
        if held is None and waits_for_plateau(self.scheduler):
            raise EmobenchError("model.scheduler waits for a plateau. Pass validation rows.")
        batch = feed.examples.inputs(np.zeros(2, int))
        self._check_outputs(batch)
        with self._start_from_weights(batch):
            keys = {own.name: getattr(self, own.name) for own in fields(Optimization)}
            regimen = Regimen(
                n_classes=watch.n_outputs if watch.n_outputs > 1 else None,
                optimization=Optimization(**keys),
                objective=self._objective(feed, {**offers, "example": batch}),
                seeds_draws=self._runs_own_code,
            )
            progress = train(
                self.network_,
                self._loss(feed.examples),
                feed,
                self,
                regimen,
                validation=None if held is None else held.examples,
                on_epoch=watch.on_epoch,
                checkpoint=watch.checkpoint,
                keep_best=watch.keep_best,
            )
        self.curves_ = progress.curves
        self.notes_ += progress.notes()

    def _objective(self, feed: Feed, offers: Mapping[str, Any]) -> Objective | None:
        if self.objective is None:
            return None
        n_steps = self.epochs * max(len(feed.examples) // self.batch_size, 1)
        offers = {**offers, "network": self.network_, "n_steps": n_steps}
        objective = made("model.objective", self.objective, offers)
        feed.sampler = getattr(objective, "batch_sampler", feed.sampler)
        return Objective(objective)

    def _train_module(self, feed: Feed, held: Feed | None, watch: Watch) -> None:
        module, name = self.network_, name_of(self.network)
        if tuple(getattr(module, "batch_extras", ())) != self.extras:
            raise EmobenchError(f"{name} must set batch_extras in its class's body. Move it there.")
        arguments = dict(self.trainer or {})
        if self.clip_gradients is not None:
            arguments["gradient_clip_val"] = self.clip_gradients
        modes = {layer: layer.training for layer in module.modules()}  # it may have frozen some
        batch = feed.examples.inputs(np.zeros(2, int))
        if self.weights is not None:  # the final layer is found through `forward`
            self._check_outputs(batch)
        with self._start_from_weights(batch):
            for layer, mode in modes.items():
                layer.training = mode and self.tune != "probe"
            self.curves_, notes = train_module(module, feed, held, self, watch, arguments)
        self.notes_ += notes
        if "learning_rate" in self.idle_keys():
            self.notes_.append(f"{name} sets its own learning rate, not model.learning_rate.")
        if declared.defines(type(module), "test_step"):
            self.notes_.append(f"{name}.test_step is not called, as it would need test labels.")

    @abstractmethod
    def _learn_targets(self, y: np.ndarray, validation: np.ndarray | None) -> int:
        """Learn how to turn labels into targets, and return the number of outputs."""

    @abstractmethod
    def _examples(self, X: Inputs, y: np.ndarray) -> Examples: ...

    @abstractmethod
    def _loss(self, training: Examples) -> Callable[[Tensor, Tensor], Tensor]: ...

    def _build(self, built_with: Mapping[str, Any]) -> nn.Module:
        """Build the untrained network, and begin the notes with what that had to say."""
        self.notes_: list[str] = []
        if braindecode_models.is_one(self._network_class):
            return braindecode_models.build(self.network, built_with, self.notes_)
        if not self.trains_itself:
            return build_network(self.network, built_with)
        factory = copy.deepcopy(partial(self.network, **self.handed_to_module()))
        module: Any = build_network(factory, built_with)
        module.configure_model()
        return module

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
        wanted = (2, self.built_with_["n_outputs"])
        try:
            with torch.no_grad():
                found = tuple(getattr(logits_of(self.network_.eval()(batch)), "shape", ()))
        except RuntimeError as error:
            if is_not_the_codes_fault(error):
                raise
            raise EmobenchError(
                f"model.network fails on a batch of shape {tuple(batch.shape)}{place_of(error)}: "
                f"{error}"
            ) from None
        if found != wanted and (*found, 1) != wanted:
            raise EmobenchError(
                f"model.network turns a batch of shape {tuple(batch.shape)} into {found}. "
                f"It must return {'logits' if wanted[1] > 1 else 'numbers'} of shape "
                f"(batch, n_outputs) = {wanted}, alone or as the "
                "first of several outputs."
            )
