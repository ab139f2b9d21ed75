"""The fast loop, which trains every plain network."""

import copy
import inspect
import time
from collections.abc import Callable
from contextlib import nullcontext
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pytorch_lightning as pl
import torch
from pytorch_lightning.utilities.exceptions import SIGTERMException
from torch import Tensor, nn

from emobench._utils.files import atomic_write
from emobench.errors import EmobenchError, library_says
from emobench.models.examples import Examples, logits_of, seed_draws
from emobench.models.learning.feed import Feed, in_batches
from emobench.models.learning.objective import Objective
from emobench.models.learning.optimizing import Optimization, waits_for_plateau
from emobench.models.learning.progress import Progress, curve_name, load_checkpoint, scores_of
from emobench.models.learning.tap import LogitsTap
from emobench.models.learning.trainers import contained, new_trainer, refuse_broadcasts, running
from emobench.models.schedule import Schedule

Loss = Callable[[Tensor, Tensor], Tensor]

_PACKAGE = "pytorch_lightning"
_VALIDATED_AT_ONCE = 2**21  # input values
_NO_SCALING = torch.GradScaler("cpu", enabled=False)  # only 16-bit gradients need scaling


@dataclass(frozen=True, kw_only=True)
class Regimen:
    """How a network is trained, beyond its schedule. With `n_classes`, accuracy is recorded."""

    n_classes: int | None = None
    optimization: Optimization = field(default_factory=Optimization)
    objective: Objective | None = None
    seeds_draws: bool = False  # of NumPy and Python too, for the user's code


def train(
    network: nn.Module,
    loss: Loss,
    feed: Feed,
    schedule: Schedule,
    regimen: Regimen | None = None,
    *,
    validation: Examples | None = None,
    on_epoch: Callable[[int, float], None] | None = None,
    checkpoint: Path | None = None,
    keep_best: bool = True,
) -> Progress:
    """Train `network` in place, and return its curves, a value per epoch.

    With `validation`, `on_epoch` hears of each validation loss, and `keep_best` restores the
    weights of the best epoch. With `checkpoint`, training goes on from that file.
    """
    module = _Training(
        network, loss, feed, validation, schedule, regimen or Regimen(), on_epoch, checkpoint
    )
    progress = module.progress
    with contained(_PACKAGE):
        if not module.regimen.n_classes:
            refuse_broadcasts()
        trainer = new_trainer(
            _PACKAGE,
            schedule.accelerator,
            schedule.precision,
            max_epochs=schedule.epochs - progress.epochs_done,
            barebones=True,
        )
        try:
            with running(trainer, network):
                trainer.fit(module, range(1), range(1) if validation else None)
        finally:
            module.release(trainer.optimizers)
    if keep_best and progress.best_weights is not None:
        network.load_state_dict(progress.best_weights)
    network.to(trainer.strategy.root_device).eval()
    if checkpoint is not None:
        checkpoint.unlink(missing_ok=True)
    return progress


class _Training(pl.LightningModule):
    """A Lightning step is a whole epoch: its upkeep costs as much as a small network's batch."""

    def __init__(
        self,
        network: nn.Module,
        loss: Loss,
        feed: Feed,
        validation: Examples | None,
        schedule: Schedule,
        regimen: Regimen,
        on_epoch: Callable[[int, float], None] | None,
        checkpoint: Path | None,
    ) -> None:
        super().__init__()
        self.automatic_optimization = False
        self.feed, self.validation = feed, validation
        self.network, self.objective, self.loss = network, regimen.objective, loss
        self.schedule, self.regimen = schedule, regimen
        self.on_epoch, self.checkpoint = on_epoch, checkpoint
        self.saved = load_checkpoint(checkpoint)
        self.saved_at = time.monotonic()
        self.progress = Progress(**self.saved["progress"]) if self.saved else Progress()
        if self.saved:
            self.load_state_dict(self.saved["weights"])
        self.tap = None
        if self.objective is not None and regimen.n_classes:
            self.tap = LogitsTap(network, regimen.n_classes)
        self.train()

    def configure_optimizers(self) -> torch.optim.Optimizer:
        how, on_cpu = self.regimen.optimization, self.device.type == "cpu"
        self.optimizer = how.optimizer_of(self.parameters(), self.schedule, on_cpu)
        self.rates = [group["lr"] for group in self.optimizer.param_groups]
        n_batches = len(self.feed.batches(0)) if how.scheduler else 0
        self.scheduler = how.scheduler_of(self.optimizer, self.schedule.epochs, n_batches)
        closure = inspect.signature(self.optimizer.step).parameters.get("closure")
        self.needs_closure = closure is not None and closure.default is closure.empty  # as LBFGS
        if self.saved:
            self.optimizer.load_state_dict(self.saved["optimizer"])
            if self.scheduler:
                self.scheduler.load_state_dict(self.saved["scheduler"])
        return self.optimizer

    def on_train_epoch_start(self) -> None:
        # Seeding each epoch lets a resumed training draw what an unbroken one would.
        epoch = self.progress.epochs_done
        source = torch.default_generator if self.device.type == "cpu" else torch  # torch is slower
        source.manual_seed(self.feed.seed + epoch + 1)
        if self.regimen.seeds_draws:
            seed_draws(self.feed.seed + epoch + 1)
        self.feed.begin(epoch)
        self.totals: dict[str, list[tuple[Tensor, int]]] = {}
        self.answers: dict[str, list[tuple[Tensor, Tensor]]] = {}
        self.first_rate = float(self.optimizer.param_groups[0]["lr"])

    def training_step(self, _: int) -> None:
        epoch, decay = self.progress.epochs_done, self.schedule.learning_rate_decay
        scaler = getattr(self.trainer.precision_plugin, "scaler", None) or _NO_SCALING
        by_step = self.scheduler and self.regimen.optimization.scheduler_interval == "step"
        mixed = torch.is_autocast_enabled(self.device.type)
        batches = self.feed.batches(epoch)
        for step, numbers in enumerate(batches, epoch * len(batches)):
            if decay:
                for group, rate in zip(self.optimizer.param_groups, self.rates, strict=True):
                    group["lr"] = rate / (1 + decay * step)
            batch = self._placed(self.feed.batch(numbers))
            offers = None if self.objective is None else self._offers(numbers, step)
            if self.needs_closure:
                self.optimizer.step(partial(self._gradients, batch, offers, _NO_SCALING, mixed))
            else:
                self._gradients(batch, offers, scaler, mixed)
                with torch.autocast(self.device.type, enabled=False) if mixed else nullcontext():
                    scaler.step(self.optimizer)
                    scaler.update()
            if by_step:
                self._step_scheduler()

    def validation_step(self, _: int) -> None:
        assert self.validation is not None
        size = self.schedule.batch_size
        if any(isinstance(layer, nn.RNNBase) for layer in self.network.modules()):
            # These pay for each step in time, and little for each example.
            values = self.validation.inputs(np.zeros(1, int)).numel()
            size = max(size, min(_VALIDATED_AT_ONCE // values, 256))
        for numbers in in_batches(np.arange(len(self.validation)), size):
            inputs, targets = self._placed(self.validation.batch(numbers))
            logits = logits_of(self.network(inputs))
            self._add("validation", self.loss(logits, targets), logits, targets)
        if self.tap:
            self.tap.forget()

    def on_train_epoch_end(self) -> None:
        progress, how, values = self.progress, self.regimen.optimization, self._values()
        if progress.add(values, how.monitor):
            progress.best_weights = copy.deepcopy(self.network.state_dict())
        if progress.has_stalled(self.schedule.patience):
            self.trainer.should_stop = True
        if self.on_epoch is not None and self.validation:
            self.on_epoch(progress.epochs_done - 1, values["validation_loss"])
        if self.trainer.should_stop or progress.epochs_done == self.schedule.epochs:
            return
        if waits_for_plateau(how.scheduler):
            self._step_scheduler(values[f"validation_{how.monitor}"])
        elif self.scheduler and how.scheduler_interval == "epoch":
            self._step_scheduler()
        self._save_when_due()

    def release(self, optimizers: list[torch.optim.Optimizer]) -> None:
        """Let go of all that is large. Lightning's cycles keep this alive for many more folds."""
        for optimizer in optimizers:
            optimizer.state.clear()
            optimizer.param_groups.clear()
        if self.tap:
            self.tap.remove()
        del self.network, self.feed, self.validation, self.saved, self.progress
        del self.objective, self.regimen, self.tap
        del self.schedule, self.on_epoch  # the estimator itself, and a search's trial

    def _gradients(
        self, batch: tuple[Tensor, Tensor], offers: Any, scaler: torch.GradScaler, mixed: bool
    ) -> Any:
        for group in self.optimizer.param_groups:  # what zero_grad does, without its slow wrappers
            for weights in group["params"]:
                weights.grad = None
        loss = self._loss(batch, offers)
        with torch.autocast(self.device.type, enabled=False) if mixed else nullcontext():
            scaler.scale(loss).backward()
            if (most := self.regimen.optimization.clip_gradients) is not None:
                scaler.unscale_(self.optimizer)
                nn.utils.clip_grad_norm_(self.parameters(), most)
        if mixed:  # the epoch is one autocast region, which may keep its copies of the weights
            torch.clear_autocast_cache()
        return loss

    def _loss(self, batch: tuple[Tensor, Tensor], offers: Any) -> Tensor:
        inputs, targets = batch
        if self.objective is None:
            logits = logits_of(self.network(inputs))
            loss = self.loss(logits, targets)
        else:
            values = self.objective(self.network, batch, offers)
            heard = self.tap.take(inputs) if self.tap else None
            loss, logits = values.pop("loss"), values.pop("logits", heard)
            for name, value in values.items():
                number = torch.as_tensor(value).detach().float()
                self.totals.setdefault(curve_name(name), []).append((number, len(inputs)))
        self._add("train", loss, logits, targets)
        return loss

    def _offers(self, numbers: np.ndarray, step: int) -> dict[str, Any]:
        extras = self.trainer.precision_plugin.convert_input(self.feed.extras_of(numbers))
        placed = {name: own.to(self.device) for name, own in extras.items()}
        return placed | {"loss": self.loss, "epoch": self.progress.epochs_done, "step": step}

    def _placed(self, batch: tuple[Tensor, Tensor]) -> tuple[Tensor, Tensor]:
        """Do what Lightning does between steps: heed SIGTERM, and fit the batch to the device."""
        trainer, device = self.trainer, self.device
        if trainer.received_sigterm:
            raise SIGTERMException
        inputs, targets = trainer.precision_plugin.convert_input(batch)
        return inputs.to(device), targets.to(device)

    def _add(self, part: str, loss: Tensor, logits: Tensor | None, targets: Tensor) -> None:
        self.totals.setdefault(f"{part}_loss", []).append((loss.detach(), len(targets)))
        if self.regimen.n_classes and logits is not None:
            self.answers.setdefault(part, []).append((logits.detach(), targets))

    def _values(self) -> dict[str, float]:
        values = {}
        for name, batches in self.totals.items():
            means, sizes = zip(*batches, strict=True)
            values[name] = float(np.average(torch.stack(means).tolist(), weights=sizes))
        for part, answers in self.answers.items():
            logits, targets = map(torch.cat, zip(*answers, strict=True))
            monitor = self.regimen.optimization.monitor if part == "validation" else "loss"
            values |= scores_of(logits, targets, part, monitor)
        if self.scheduler:
            values["learning_rate"] = self.first_rate
        return values

    def _step_scheduler(self, *monitored: float) -> None:
        try:
            self.scheduler.step(*monitored)
        except ValueError as error:
            raise EmobenchError(
                f"model.scheduler cannot take another step: {library_says(error)}. Check its "
                "length against model.epochs and model.scheduler_interval."
            ) from None

    def _save_when_due(self) -> None:
        if self.checkpoint and time.monotonic() - self.saved_at >= self.schedule.checkpoint_seconds:
            state = {
                "weights": self.state_dict(),
                "optimizer": self.optimizer.state_dict(),
                "scheduler": self.scheduler and self.scheduler.state_dict(),
                "progress": vars(self.progress),
            }
            with atomic_write(self.checkpoint) as file:
                torch.save(state, file)
            self.saved_at = time.monotonic()
