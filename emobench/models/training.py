"""The one LightningModule, which trains every network."""

import copy
import logging
import math
import time
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext, suppress
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from pickle import UnpicklingError
from typing import Any

import numpy as np
import pytorch_lightning as pl
import torch
from lightning_fabric.utilities import registry
from pytorch_lightning.plugins.environments import LightningEnvironment
from pytorch_lightning.utilities.exceptions import MisconfigurationException, SIGTERMException
from torch import Tensor, nn

from emobench._utils.files import atomic_write
from emobench._utils.watching import TrainingEvent, tell
from emobench.errors import EmobenchError
from emobench.models.examples import Examples
from emobench.models.schedule import Schedule

Loss = Callable[[Tensor, Tensor], Tensor]

# Each Trainer reads every installed package's entry points, which outlasts a small training.
if hasattr(registry, "entry_points"):
    registry.entry_points = cache(registry.entry_points)  # type: ignore[assignment]

_VALIDATED_AT_ONCE = 2**21  # input values
_NO_SCALING = torch.GradScaler("cpu", enabled=False)  # only 16-bit gradients need scaling


@dataclass
class _Progress:
    """All that must be kept, besides the network and the optimiser, to go on after a crash."""

    curves: dict[str, list[float]] = field(default_factory=dict)
    epochs_done: int = 0
    best_epoch: int = -1
    best_weights: dict[str, Tensor] | None = None


def train(
    network: nn.Module,
    loss: Loss,
    examples: Examples,
    schedule: Schedule,
    *,
    seed: int,
    validation: Examples | None = None,
    on_epoch: Callable[[int, float], None] | None = None,
    checkpoint: Path | None = None,
    keep_best: bool = True,
) -> dict[str, list[float]]:
    """Train `network` in place with Adam, and return its curves, a value per epoch.

    With `validation`, `on_epoch` hears of each validation loss, and `keep_best` restores the
    weights of the lowest. With `checkpoint`, training goes on from that file.
    """
    module = _Training(network, loss, examples, validation, schedule, seed, on_epoch, checkpoint)
    progress = module.progress
    with _quiet_lightning():
        trainer = _trainer(schedule, schedule.epochs - progress.epochs_done)
        try:
            with _at_precision(trainer, network):
                trainer.fit(module, range(1), range(1) if validation else None)
        except SystemExit:
            if trainer.interrupted:  # Lightning turns Ctrl-C into a bare exit
                raise KeyboardInterrupt from None
            raise
        finally:
            module.release(trainer.optimizers)
    if keep_best and progress.best_weights is not None:
        network.load_state_dict(progress.best_weights)
    network.to(trainer.strategy.root_device).eval()
    if checkpoint is not None:
        checkpoint.unlink(missing_ok=True)
    return progress.curves


class _Training(pl.LightningModule):
    """A Lightning step is a whole epoch: its upkeep costs as much as a small network's batch."""

    def __init__(
        self,
        network: nn.Module,
        loss: Loss,
        examples: Examples,
        validation: Examples | None,
        schedule: Schedule,
        seed: int,
        on_epoch: Callable[[int, float], None] | None,
        checkpoint: Path | None,
    ) -> None:
        super().__init__()
        self.automatic_optimization = False
        self.examples, self.validation = examples, validation
        self.network, self.loss, self.schedule = network.train(), loss, schedule
        self.seed, self.on_epoch, self.checkpoint = seed, on_epoch, checkpoint
        self.saved = _load(checkpoint)
        self.saved_at = time.monotonic()
        self.progress = _Progress(**self.saved["progress"]) if self.saved else _Progress()
        if self.saved:
            network.load_state_dict(self.saved["network"])

    def configure_optimizers(self) -> torch.optim.Optimizer:
        self.adam = torch.optim.Adam(
            self.parameters(),
            lr=self.schedule.learning_rate,
            weight_decay=self.schedule.weight_decay,
            fused=self.device.type == "cpu" or None,
        )
        if self.saved:
            self.adam.load_state_dict(self.saved["adam"])
        return self.adam

    def on_train_epoch_start(self) -> None:
        # Seeding each epoch lets a resumed training draw what an unbroken one would.
        source = torch.default_generator if self.device.type == "cpu" else torch  # torch is slower
        source.manual_seed(self.seed + self.progress.epochs_done + 1)
        self.totals: dict[str, list[tuple[Tensor, int]]] = {}

    def training_step(self, _: int) -> None:
        epoch, schedule = self.progress.epochs_done, self.schedule
        scaler = getattr(self.trainer.precision_plugin, "scaler", None) or _NO_SCALING
        order = np.random.default_rng([self.seed, epoch]).permutation(len(self.examples))
        batches = _in_batches(order, schedule.batch_size)
        mixed = torch.is_autocast_enabled(self.device.type)
        [group] = self.adam.param_groups
        for step, numbers in enumerate(batches, epoch * len(batches)):
            group["lr"] = schedule.learning_rate / (1 + schedule.learning_rate_decay * step)
            for weights in group["params"]:  # what zero_grad does, without its slow wrappers
                weights.grad = None
            inputs, targets = self._batch(self.examples, numbers)
            loss = self.loss(self.network(inputs), targets)
            with torch.autocast(self.device.type, enabled=False) if mixed else nullcontext():
                scaler.scale(loss).backward()
                scaler.step(self.adam)
                scaler.update()
            if mixed:  # the epoch is one autocast region, which may keep its copies of the weights
                torch.clear_autocast_cache()
            self._add("train_loss", loss, len(numbers))

    def validation_step(self, _: int) -> None:
        assert self.validation is not None
        size = self.schedule.batch_size
        if any(isinstance(layer, nn.RNNBase) for layer in self.network.modules()):
            # These pay for each step in time, and little for each example.
            values = self.validation.inputs(np.zeros(1, int)).numel()
            size = max(size, min(_VALIDATED_AT_ONCE // values, 256))
        for numbers in _in_batches(np.arange(len(self.validation)), size):
            inputs, targets = self._batch(self.validation, numbers)
            outputs = self.network(inputs)
            self._add("validation_loss", self.loss(outputs, targets), len(numbers))
            if not targets.is_floating_point():
                hits = outputs.argmax(dim=1) == targets
                self._add("validation_accuracy", hits.float().mean(), len(numbers))

    def on_train_epoch_end(self) -> None:
        progress, epoch = self.progress, self.progress.epochs_done
        for name, batches in self.totals.items():
            values, sizes = zip(*batches, strict=True)
            mean = float(np.average(torch.stack(values).tolist(), weights=sizes))
            if not math.isfinite(mean):
                raise EmobenchError(
                    f"Training diverged in epoch {epoch + 1}. Lower the learning_rate."
                )
            progress.curves.setdefault(name, []).append(mean)
        tell(TrainingEvent({name: curve[-1] for name, curve in progress.curves.items()}, epoch))
        progress.epochs_done += 1

        if losses := progress.curves.get("validation_loss"):
            if progress.best_epoch < 0 or losses[-1] < losses[progress.best_epoch]:
                progress.best_epoch = epoch
                progress.best_weights = copy.deepcopy(self.network.state_dict())
            if epoch - progress.best_epoch >= (self.schedule.patience or math.inf):
                self.trainer.should_stop = True
            if self.on_epoch is not None:
                self.on_epoch(epoch, losses[-1])
        if not self.trainer.should_stop and progress.epochs_done < self.schedule.epochs:
            self._save_when_due()

    def release(self, optimisers: list[torch.optim.Optimizer]) -> None:
        """Let go of all that is large. Lightning's cycles keep this alive for many more folds."""
        for adam in optimisers:
            adam.state.clear()
            adam.param_groups.clear()
        del self.network, self.examples, self.validation, self.saved, self.progress
        del self.schedule, self.on_epoch  # the estimator itself, and a search's trial

    def _batch(self, examples: Examples, numbers: np.ndarray) -> tuple[Tensor, Tensor]:
        """Do what Lightning does between steps: heed SIGTERM, and fit the batch to the device."""
        trainer, device = self.trainer, self.device
        if trainer.received_sigterm:
            raise SIGTERMException
        inputs, targets = trainer.precision_plugin.convert_input(examples.batch(numbers))
        return inputs.to(device), targets.to(device)

    def _add(self, name: str, value: Tensor, size: int) -> None:
        self.totals.setdefault(name, []).append((value.detach(), size))

    def _save_when_due(self) -> None:
        if self.checkpoint and time.monotonic() - self.saved_at >= self.schedule.checkpoint_seconds:
            state = {"network": self.network.state_dict(), "adam": self.adam.state_dict()}
            with atomic_write(self.checkpoint) as file:
                torch.save(state | {"progress": vars(self.progress)}, file)
            self.saved_at = time.monotonic()


def _in_batches(order: np.ndarray, size: int) -> list[np.ndarray]:
    """A lone last example joins the batch before it."""
    count, rest = divmod(len(order), size)
    return np.split(order, range(size, size * (count + (rest > 1)), size))


def _trainer(schedule: Schedule, epochs: int) -> pl.Trainer:
    try:
        return pl.Trainer(
            max_epochs=epochs,
            accelerator=schedule.accelerator,
            precision=schedule.precision,  # type: ignore[arg-type]
            devices=1,
            plugins=[LightningEnvironment()],  # under Slurm too, a job is one process
            barebones=True,
        )
    except (ValueError, MisconfigurationException) as error:
        raise EmobenchError(
            f"accelerator={schedule.accelerator} with precision={schedule.precision} cannot be "
            f"used here: {error}"
        ) from None


@contextmanager
def _at_precision(trainer: pl.Trainer, network: nn.Module) -> Iterator[None]:
    """Let a network train in 16 bits where it can, and say so where it cannot."""
    if "16" not in trainer.precision:
        yield
        return
    # Under autocast, torch gives an LSTM to oneDNN even on processors where that lacks 16 bits.
    has_lstm = any(isinstance(layer, nn.LSTM) for layer in network.modules())
    try:
        with torch.backends.mkldnn.flags(enabled=False) if has_lstm else nullcontext():
            yield
    except RuntimeError as error:
        if isinstance(error, torch.OutOfMemoryError):
            raise
        cause = str(error).partition("\n")[0]
        raise EmobenchError(
            f"This network cannot train with precision={trainer.precision} on "
            f"{trainer.strategy.root_device} ({cause}). Use precision=32."
        ) from None


def _load(checkpoint: Path | None) -> dict[str, Any] | None:
    """Without a sound checkpoint training starts over, which gives the same network."""
    if checkpoint is not None:
        with suppress(FileNotFoundError, RuntimeError, EOFError, UnpicklingError):
            return torch.load(checkpoint, map_location="cpu", weights_only=True)
    return None


@contextmanager
def _quiet_lightning() -> Iterator[None]:
    loggers = [logging.getLogger(name) for name in ("pytorch_lightning", "lightning_fabric")]
    levels = [logger.level for logger in loggers]
    try:
        for logger in loggers:
            logger.setLevel(logging.ERROR)
        with warnings.catch_warnings(action="ignore"):
            yield
    finally:
        for logger, level in zip(loggers, levels, strict=True):
            logger.setLevel(level)
