"""The callback that gives a LightningModule its curves, early stopping, pruning and resuming."""

import copy
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from emobench.errors import EmobenchError
from emobench.models.examples import seed_draws
from emobench.models.learning.feed import UNITS, Feed
from emobench.models.learning.progress import Progress, scores_of
from emobench.models.learning.tap import LogitsTap
from emobench.models.modules.logged import Logged
from emobench.models.modules.predicting import HIDDEN, Asker, log_probabilities
from emobench.models.schedule import Schedule

PROGRESS = "emobench_progress"  # in a checkpoint

_VALIDATION_LOSSES = ("validation_loss", "val_loss", "val/loss", "valid_loss")
_AVERAGING = {"StochasticWeightAveraging", "WeightAveraging"}


@dataclass(frozen=True, kw_only=True)
class Watch:
    """What is watched in a module's training, and who hears of it."""

    n_outputs: int  # one is a number, and more are classes
    monitor: str = "loss"
    keep_best: bool = True
    on_epoch: Callable[[int, float], None] | None = None
    checkpoint: Path | None = None


class Follower:
    """Mixed into either package's `Checkpoint`, whose hooks run after all of the user's."""

    def __init__(
        self, module: Any, feed: Feed, schedule: Schedule, watch: Watch, progress: Progress
    ) -> None:
        self.feed, self.schedule, self.watch, self.progress = feed, schedule, watch, progress
        self.logged, self.notes = Logged(), list[str]()
        self.ask = Asker(module, watch.n_outputs, or_forward=True)
        self.tap: LogitsTap | None = None
        self.last_weights: dict[str, Tensor] | None = None
        self.saved_at, self.is_saving = time.monotonic(), False
        self.losses: list[tuple[Tensor, int]] = []
        self.answers: dict[str, list[tuple[Tensor, Tensor]]] = {}

    def on_fit_start(self, trainer: Any, module: Any) -> None:
        """Look at the user's callbacks, which are all known by now."""
        kinds = {kind.__name__ for own in trainer.callbacks for kind in type(own).__mro__}
        if self.watch.keep_best and kinds & _AVERAGING:
            raise EmobenchError(
                "A callback averages the weights, and model.test_epoch=best would replace them "
                "with one epoch's. Set model.test_epoch=last."
            )
        if "ModelCheckpoint" in kinds:
            self.notes.append(
                "The module's ModelCheckpoint writes its files, but model.test_epoch and "
                "model.monitor choose the epoch that is tested."
            )
        self.tap = LogitsTap(module, self.watch.n_outputs)

    def on_train_start(self, trainer: Any, module: Any) -> None:
        """Seed the first epoch."""
        self._seed(module)

    def on_train_batch_end(
        self, trainer: Any, module: Any, outputs: Any, batch: Any, batch_idx: int
    ) -> None:
        """Collect the batch's loss, logits and logged values."""
        assert self.tap is not None
        inputs, targets = _parts(batch)
        self.logged.after_batch(trainer.callback_metrics)
        loss = outputs.get("loss") if isinstance(outputs, Mapping) else outputs
        if isinstance(loss, Tensor):
            self.losses.append((loss.detach(), len(inputs)))
        if (logits := self.tap.take(inputs)) is not None:
            self.answers.setdefault("train", []).append((logits, targets))

    def on_validation_batch_end(
        self, trainer: Any, module: Any, outputs: Any, batch: Any, batch_idx: int, *_: Any
    ) -> None:
        """Predict the batch as the test rows will be, unless the module has just done so."""
        assert self.tap is not None
        inputs, targets = _parts(batch)
        answers = self.tap.take(inputs, exactly=True)
        if trainer.sanity_checking:
            return
        if answers is None or self.ask.has_step:
            hidden = torch.full((len(inputs),), HIDDEN, device=inputs.device)
            extras = [{name: hidden for name in own if name in UNITS} for own in batch[2:]]
            with trainer.precision_plugin.forward_context():
                answers = self.ask((inputs, hidden, *extras), batch_idx)
            self.tap.forget()
        self.answers.setdefault("validation", []).append((answers, targets))

    def on_train_epoch_end(self, trainer: Any, module: Any) -> None:
        """Record the epoch, and decide whether another follows."""
        progress, watch = self.progress, self.watch
        ours, theirs = self._measured(trainer), self.logged.after_epoch(trainer.callback_metrics)
        if "validation_loss" in ours:
            for name in [name for name in _VALIDATION_LOSSES if name in theirs][:1]:
                theirs["validation_loss"] = theirs[name]
        self.last_weights = copy.deepcopy(module.state_dict()) if watch.keep_best else None
        if progress.add(ours | theirs, watch.monitor):
            progress.best_weights = self.last_weights
        if progress.has_stalled(self.schedule.patience):
            trainer.should_stop = True
        if watch.on_epoch is not None and "validation_loss" in ours:
            # The module's own loss may change its scale with the settings that a search tries.
            watch.on_epoch(progress.epochs_done - 1, ours["validation_loss"])
        if not trainer.should_stop and progress.epochs_done < self.schedule.epochs:
            self._save_when_due(trainer)
        self._seed(module)

    def on_save_checkpoint(self, trainer: Any, module: Any, checkpoint: dict[str, Any]) -> None:
        """Add our progress to our own checkpoints, and leave out what only a pickle could hold."""
        if self.is_saving:
            checkpoint[PROGRESS] = vars(self.progress)
            checkpoint.pop("hyper_parameters", None)

    def release(self) -> None:
        """Let go of all that is large. Lightning's cycles keep this alive for many more folds."""
        if self.tap is not None:
            self.tap.remove()
        vars(self).clear()

    def _seed(self, module: Any) -> None:
        """Seeding each epoch lets a resumed training draw what an unbroken one would."""
        epoch = self.progress.epochs_done
        source = torch.default_generator if module.device.type == "cpu" else torch
        source.manual_seed(self.feed.seed + epoch + 1)
        seed_draws(self.feed.seed + epoch + 1)
        self.feed.begin(epoch)

    def _measured(self, trainer: Any) -> dict[str, float]:
        values = {}
        if self.losses:  # Lightning has divided each by the number of batches that it adds up
            means = [float(loss) * trainer.accumulate_grad_batches for loss, _ in self.losses]
            values["train_loss"] = float(np.average(means, weights=[n for _, n in self.losses]))
        for part, answers in self.answers.items():
            logits, targets = map(torch.cat, zip(*answers, strict=True))
            if self.watch.n_outputs == 1:
                if part == "validation":
                    errors = logits.flatten().double() - targets.double()
                    values["validation_loss"] = float(errors.square().mean())
                continue
            if part == "validation":
                loss = functional.nll_loss(log_probabilities(logits), targets.cpu())
                values["validation_loss"] = float(loss)
            values |= scores_of(logits, targets, part, self.watch.monitor)
        self.losses, self.answers = [], {}
        return values

    def _save_when_due(self, trainer: Any) -> None:
        is_due = time.monotonic() - self.saved_at >= self.schedule.checkpoint_seconds
        # Lightning resumes without the steps of a plateau's scheduler, so that would start over.
        is_exact = not any(own.reduce_on_plateau for own in trainer.lr_scheduler_configs)
        if self.watch.checkpoint and is_due and is_exact:
            self.is_saving = True
            trainer.save_checkpoint(self.watch.checkpoint, weights_only=False)  # an atomic write
            self.saved_at, self.is_saving = time.monotonic(), False


def _parts(batch: Any) -> tuple[Tensor, Tensor]:
    if not isinstance(batch, tuple | list) or not all(isinstance(own, Tensor) for own in batch[:2]):
        raise EmobenchError(
            "A hook of the module has changed the batch's form. It must still begin with the "
            "inputs and the targets, as two tensors; reshape it in the steps instead."
        )
    return batch[0], batch[1]
