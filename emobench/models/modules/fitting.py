"""Training a LightningModule with a real Trainer."""

import copy
import tempfile
from collections.abc import Mapping
from contextlib import ExitStack
from functools import cache
from typing import Any

import torch
from torch import Tensor

from emobench.errors import EmobenchError
from emobench.models.learning.feed import Feed
from emobench.models.learning.progress import Progress, load_checkpoint
from emobench.models.learning.trainers import (
    as_list,
    contained,
    lightning,
    new_trainer,
    refuse_broadcasts,
    running,
)
from emobench.models.modules.declared import defines, package_of
from emobench.models.modules.follower import PROGRESS, Follower, Watch
from emobench.models.modules.loaders import loader_of
from emobench.models.modules.logged import Logged
from emobench.models.modules.predicting import standing_in
from emobench.models.schedule import Schedule

_UNLESS_SET = {"enable_model_summary": False, "num_sanity_val_steps": 0}


def train_module(
    module: Any,
    feed: Feed,
    validation: Feed | None,
    schedule: Schedule,
    watch: Watch,
    arguments: Mapping[str, Any],
) -> tuple[dict[str, list[float]], list[str]]:
    """Train `module` in place, and return its curves and notes. `arguments` are the Trainer's."""
    package = package_of(type(module)) or ""
    follower_class, logger_class = _classes(package)
    saved = load_checkpoint(watch.checkpoint)
    progress = Progress(**saved[PROGRESS]) if saved else Progress()
    follower = follower_class(module, feed, schedule, watch, progress)
    own = copy.deepcopy(dict(arguments))
    own["callbacks"] = [*_callbacks(package, own.get("callbacks")), follower]
    own["logger"] = [*_loggers(own.get("logger")), logger_class(follower.logged)]
    bar = lightning(package).callbacks.ProgressBar
    own.setdefault("enable_progress_bar", any(isinstance(one, bar) for one in own["callbacks"]))
    if feed.sampler is not None:  # its number of batches may change
        own["reload_dataloaders_every_n_epochs"] = 1
    with ExitStack() as stack:
        stack.callback(follower.release)
        stack.callback(setattr, module, "trainer", None)
        stack.enter_context(contained(package))
        if watch.n_outputs == 1:
            refuse_broadcasts()
        own.setdefault("default_root_dir", stack.enter_context(tempfile.TemporaryDirectory()))
        if validation is not None and not defines(type(module), "validation_step"):
            stack.enter_context(standing_in(module, "validation_step", lambda *_: None))
        trainer = new_trainer(
            package,
            schedule.accelerator,
            schedule.precision,
            max_epochs=schedule.epochs,
            **_UNLESS_SET | own,
        )
        with running(trainer, module):
            trainer.fit(
                module,
                loader_of(feed, lambda: progress.epochs_done),
                None if validation is None else loader_of(validation),
                ckpt_path=watch.checkpoint if saved else None,
                weights_only=True,
            )
        notes = [*follower.notes, *progress.notes(), *_settled(module, follower)]
    module.to(trainer.strategy.root_device).eval()
    if watch.checkpoint is not None:
        watch.checkpoint.unlink(missing_ok=True)
    return progress.curves, notes


def _settled(module: Any, follower: Follower) -> list[str]:
    """Go back to the best epoch, unless the module's last hooks have set weights of their own."""
    best, last = follower.progress.best_weights, follower.last_weights
    if best is None or last is None:
        return []
    now = module.state_dict()
    if now.keys() == last.keys() and all(_same(now[name], last[name]) for name in now):
        module.load_state_dict(best)
        return []
    return [
        f"{type(module).__name__} changed its weights after the last epoch, so those are tested, "
        "and not the ones of the best epoch."
    ]


def _same(first: Any, second: Any) -> bool:
    if not isinstance(first, Tensor):
        return True
    second = second.to(first)
    return first.shape == second.shape and torch.allclose(first, second, 0, 0, equal_nan=True)


def _callbacks(package: str, given: Any) -> list[Any]:
    for callback in as_list(given):
        if not isinstance(callback, lightning(package).Callback):
            raise EmobenchError(
                f"model.trainer.callbacks: {type(callback).__name__} is no Callback of {package}, "
                "which the module uses. List callbacks of that package, each with its _target_."
            )
    return as_list(given)


def _loggers(given: Any) -> list[Any]:
    if given is True:
        raise EmobenchError(
            "model.trainer.logger=true names no logger. Give it a _target_, or leave it out: "
            "what the module logs goes to MLflow anyway."
        )
    return as_list(given)


@cache
def _classes(package: str) -> tuple[type, type]:
    """The two packages refuse each other's callbacks and loggers."""
    pl = lightning(package)

    class CurveLogger(pl.loggers.Logger):  # type: ignore[name-defined]
        """Takes what is given to a logger directly, as by LearningRateMonitor."""

        name, version = "emobench", 0

        def __init__(self, logged: Logged) -> None:
            super().__init__()
            self.logged = logged

        def log_metrics(self, metrics: Mapping[str, Any], step: int | None = None) -> None:
            if "epoch" not in metrics:  # which the Trainer adds to those of `self.log`
                self.logged.add(metrics)

        def log_hyperparams(self, *_: Any, **__: Any) -> None:
            """A run's settings are recorded from its config."""

    return type("Follower", (Follower, pl.callbacks.Checkpoint), {}), CurveLogger
