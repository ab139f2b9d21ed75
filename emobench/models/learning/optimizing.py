"""A plain network's optimiser and scheduler, from `model.optimizer` and `model.scheduler`."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

import torch
from torch import Tensor
from torch.optim.lr_scheduler import ReduceLROnPlateau

from emobench.errors import EmobenchError, library_says
from emobench.models.learning.parts import keywords_of, name_of, open_parameters, target_of
from emobench.models.schedule import Schedule


@dataclass(frozen=True, kw_only=True)
class Optimization:
    """The keys of these names, which conf/model/_network.yaml describes."""

    optimizer: Callable[..., torch.optim.Optimizer] | None = None
    scheduler: Callable[..., Any] | None = None
    scheduler_interval: str = "epoch"
    clip_gradients: float | None = None
    monitor: str = "loss"

    def optimizer_of(
        self, weights: Iterable[Tensor], schedule: Schedule, on_cpu: bool
    ) -> torch.optim.Optimizer:
        """Build the optimiser. Its own `lr` and `weight_decay` win over the model's keys."""
        offers: dict[str, Any] = {"lr": schedule.learning_rate}
        offers["weight_decay"] = schedule.weight_decay
        if self.optimizer is None:
            return torch.optim.Adam(weights, **offers, fused=on_cpu or None)
        return _built("model.optimizer", self.optimizer, weights, offers)

    def scheduler_of(self, optimizer: torch.optim.Optimizer, epochs: int, n_batches: int) -> Any:
        """Build the scheduler. A length that it lacks is that of the whole training."""
        if self.scheduler is None:
            return None
        length = epochs * n_batches if self.scheduler_interval == "step" else epochs
        return self._scheduler(self.scheduler, optimizer, length)

    def _scheduler(self, factory: Any, optimizer: torch.optim.Optimizer, length: int) -> Any:
        given = keywords_of(factory)
        offers: dict[str, Any] = {"T_max": length}
        if "steps_per_epoch" not in given:
            offers["total_steps"] = length
        if waits_for_plateau(factory):
            offers["mode"] = plateau_mode(self.monitor)
        if "schedulers" in given:  # SequentialLR and ChainedScheduler
            inner = [self._scheduler(own, optimizer, length) for own in given["schedulers"]]
            return factory(optimizer=optimizer, schedulers=inner)
        return _built("model.scheduler", factory, optimizer, offers)


def waits_for_plateau(scheduler: Any) -> bool:
    """Tell whether a scheduler is stepped with the monitored value."""
    found = target_of(scheduler)
    return isinstance(found, type) and issubclass(found, ReduceLROnPlateau)


def plateau_mode(monitor: str) -> str:
    """Return the direction in which a monitored value improves, in torch's words."""
    return "min" if monitor == "loss" else "max"


def _built(key: str, factory: Any, first: Any, offers: dict[str, Any]) -> Any:
    asked = {name: offers[name] for name in open_parameters(factory) if name in offers}
    try:
        return factory(first, **asked)
    except (TypeError, ValueError) as error:
        raise EmobenchError(
            f"{key}: {name_of(factory)} cannot be built: {library_says(error)}. Check the keys "
            f"under {key}."
        ) from None
