"""The training keys that a plain network and a LightningModule treat differently."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, fields
from typing import Any, ClassVar

from torch import nn

from emobench._utils.needs import asks_for
from emobench.errors import EmobenchError, require_choice, require_number
from emobench.models.learning.feed import EXTRAS
from emobench.models.learning.objective import asked_by
from emobench.models.learning.optimizing import plateau_mode, waits_for_plateau
from emobench.models.learning.parts import (
    keywords_of,
    name_of,
    open_parameters,
    require_callable,
    target_of,
)
from emobench.models.learning.progress import MONITORS
from emobench.models.losses import LOSSES
from emobench.models.modules import declared
from emobench.models.schedule import Schedule

# A module's constructor gets these whenever it names them.
SHARED_NUMBERS = (
    *("epochs", "batch_size", "learning_rate", "learning_rate_decay", "weight_decay"),
    "label_smoothing",
)
# These it gets once they are set, as its own argument of such a name may be of another kind.
SHARED_CHOICES = (
    "loss",
    "class_weight",
    "optimizer",
    "scheduler",
    "scheduler_interval",
    "objective",
)
_OF_THE_OPTIMIZER = {"learning_rate": "lr", "weight_decay": "weight_decay"}
_EXAMPLES = {
    "optimizer": "such as torch.optim.SGD",
    "scheduler": "such as torch.optim.lr_scheduler.CosineAnnealingLR",
    "objective": "which is a function of the network and the batch",
}


@dataclass(kw_only=True, eq=False, repr=False)
class TrainingKeys(Schedule):
    """A network and how it is to be trained; conf/model/_network.yaml describes each key."""

    network: Callable[..., nn.Module]
    loss: str = "cross_entropy"
    test_epoch: str = "best"
    class_weight: str | None = None
    label_smoothing: float = 0.0
    optimizer: Callable[..., Any] | None = None
    scheduler: Callable[..., Any] | None = None
    scheduler_interval: str = "epoch"
    clip_gradients: float | None = None
    objective: Callable[..., Any] | None = None
    augment: Sequence[Callable[..., Any]] | None = None
    monitor: str = "loss"
    trainer: Mapping[str, Any] | None = None

    losses: ClassVar[tuple[str, ...]] = tuple(LOSSES)
    monitors: ClassVar[tuple[str, ...]] = MONITORS

    @property
    def trains_itself(self) -> bool:
        """Whether the network is a LightningModule with training code of its own."""
        return declared.trains_itself(self._network_class)

    @property
    def uses_validation(self) -> bool:
        """Whether validation rows would choose the epoch, stop the training or steer it."""
        if self._watches_validation:
            return True
        return self.trains_itself and declared.defines(self._network_class, "validation_step")

    @property
    def extras(self) -> tuple[str, ...]:
        """What the module or the objective asks to have with each batch."""
        if self.trains_itself:
            return declared.extras_of(self._network_class)
        return tuple(name for name in asked_by(self.objective) if name in EXTRAS)

    @property
    def _network_class(self) -> Any:
        return target_of(self.network)

    @property
    def _watches_validation(self) -> bool:
        chooses = self.test_epoch == "best" or self.patience is not None
        return chooses or waits_for_plateau(self.scheduler)

    def validate(self, group: str) -> None:
        super().validate(group)
        require_choice(f"{group}.test_epoch", self.test_epoch, ("best", "last"))
        require_choice(f"{group}.loss", self.loss, self.losses)
        if self.class_weight not in (None, "balanced"):
            raise EmobenchError(
                f"{group}.class_weight={self.class_weight} is not known. Use balanced or null."
            )
        require_number(f"{group}.label_smoothing", self.label_smoothing, least=0, below=1)
        require_choice(f"{group}.monitor", self.monitor, self.monitors)
        require_choice(f"{group}.scheduler_interval", self.scheduler_interval, ("epoch", "step"))
        if self.clip_gradients is not None:
            require_number(f"{group}.clip_gradients", self.clip_gradients, above=0)
        for key, example in _EXAMPLES.items():
            if getattr(self, key) is not None:
                require_callable(f"{group}.{key}", getattr(self, key), example)
        if not isinstance(self.augment, list | tuple | None):
            raise EmobenchError(f"{group}.augment must be a list, even of one augmentation.")
        for place, step in enumerate(self.augment or ()):
            require_callable(f"{group}.augment.{place}", step, "as emobench.models.augment.Noise")
        if self.trains_itself:
            self._validate_module(group)
        else:
            self._validate_plain(group)

    def idle_keys(self) -> dict[str, str]:
        """Return the keys that can have no effect here, each with the reason and the remedy."""
        idle = self._overridden() if self.trains_itself else self._idle_in_our_loop()
        if not self._watches_validation:
            idle["monitor"] = "no epoch is chosen. Set model.test_epoch=best or a model.patience"
        return idle

    def handed_to_module(self) -> dict[str, Any]:
        """Return those of our keys that a LightningModule's constructor asks for."""
        asked = open_parameters(self.network) if self.trains_itself else {}
        return {
            key: getattr(self, key)
            for key, own in asked.items()
            if key in SHARED_NUMBERS
            or (key in SHARED_CHOICES and (self._is_set(key) or own.default is own.empty))
        }

    def _is_set(self, key: str) -> bool:
        [default] = (own.default for own in fields(self) if own.name == key)
        return bool(getattr(self, key) != default)

    def _overridden(self) -> dict[str, str]:
        name, asked = name_of(self.network), open_parameters(self.network)
        idle = {}
        for key in (*SHARED_NUMBERS, *SHARED_CHOICES):
            if key in keywords_of(self.network):
                idle[key] = f"{name} is given model.network.{key}. Set only one of the two"
            elif key not in asked:
                idle[key] = (
                    f"{name} trains by its own code, and its constructor has no argument {key}. "
                    "Add that argument, or leave the key out"
                )
        return {key: why for key, why in idle.items() if key not in ("epochs", "batch_size")}

    def _idle_in_our_loop(self) -> dict[str, str]:
        idle = {}
        if self.scheduler is None or waits_for_plateau(self.scheduler):
            idle["scheduler_interval"] = "no model.scheduler is stepped by epoch or by step"
        for key, theirs in _OF_THE_OPTIMIZER.items() if self.optimizer else ():
            if theirs in keywords_of(self.optimizer):
                idle[key] = f"model.optimizer.{theirs} is set. Set only one of the two"
            elif theirs not in open_parameters(self.optimizer):
                idle[key] = f"{name_of(self.optimizer)} has no argument {theirs}. Leave it out"
        return idle

    def _validate_module(self, group: str) -> None:
        declared.require_runnable(self._network_class, self.trainer)
        for key, why in self._overridden().items():
            if self._is_set(key):
                raise EmobenchError(f"{group}.{key} would have no effect: {why}.")
        if self.clip_gradients is not None and "gradient_clip_val" in (self.trainer or {}):
            raise EmobenchError(
                f"{group}.clip_gradients and {group}.trainer.gradient_clip_val say the same. "
                "Set only one of the two."
            )

    def _validate_plain(self, group: str) -> None:
        if self.trainer:
            raise EmobenchError(
                f"{group}.trainer is for a LightningModule, and {name_of(self.network)} is a plain "
                f"network. Use {group}.clip_gradients, {group}.scheduler and the other training "
                "keys, or write a LightningModule."
            )
        if self.scheduler is not None and self.learning_rate_decay:
            raise EmobenchError(
                f"{group}.scheduler and {group}.learning_rate_decay would both set the rate. "
                f"Set {group}.learning_rate_decay=0."
            )
        if waits_for_plateau(self.scheduler):
            mode = plateau_mode(self.monitor)
            if keywords_of(self.scheduler).get("mode", mode) != mode or self._is_set(
                "scheduler_interval"
            ):
                raise EmobenchError(
                    f"{group}.scheduler follows {group}.monitor={self.monitor} after each epoch, "
                    f"with mode={mode}. Leave out its mode and {group}.scheduler_interval."
                )
        takes_decay = self.optimizer is None or asks_for(self.optimizer, "weight_decay")
        if self.weight_decay and not takes_decay:
            why = self._idle_in_our_loop()["weight_decay"]
            raise EmobenchError(f"{group}.weight_decay would have no effect: {why}.")
