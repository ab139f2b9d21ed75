"""What a LightningModule's class says of itself. Nothing here imports Lightning."""

import inspect
import sys
from collections.abc import Mapping
from typing import Any

from emobench.errors import EmobenchError, listing, require_choice, suggestion
from emobench.models.learning.feed import EXTRAS

_PACKAGES = ("pytorch_lightning", "lightning.pytorch")
_ONE_DEVICE = "each fold trains on one device; use n_jobs for more"
_EVERY_EPOCH = "all validation rows are scored after each epoch"
_OURS_TO_SET = {
    "max_epochs": "use model.epochs",
    "accelerator": "use model.accelerator",
    "precision": "use model.precision",
    **dict.fromkeys(("devices", "num_nodes", "strategy"), _ONE_DEVICE),
    **dict.fromkeys(("val_check_interval", "check_val_every_n_epoch"), _EVERY_EPOCH),
    **dict.fromkeys(("limit_val_batches", "overfit_batches"), _EVERY_EPOCH),
    **dict.fromkeys(("limit_test_batches", "limit_predict_batches"), "every test row is predicted"),
    **dict.fromkeys(("fast_dev_run", "barebones"), "it turns the curves off; use model.epochs=1"),
    "enable_checkpointing": "use model.checkpoint_seconds",
    "max_time": "the result would depend on the machine's speed; use model.trainer.max_steps",
    "reload_dataloaders_every_n_epochs": "batches are drawn anew in each epoch",
}


def package_of(network_class: Any) -> str | None:
    """Return the package whose LightningModule this is, if it is one."""
    for package in _PACKAGES:
        base = getattr(sys.modules.get(package), "LightningModule", None)
        if base and isinstance(network_class, type) and issubclass(network_class, base):
            return package
    return None


def defines(network_class: Any, name: str) -> bool:
    """Tell whether a LightningModule has its own version of a hook."""
    base = sys.modules[package_of(network_class) or ""].LightningModule
    return getattr(network_class, name, None) is not getattr(base, name, None)


def trains_itself(network_class: Any) -> bool:
    """Tell a LightningModule with code for a Trainer. With `forward` alone it is plain."""
    if (package := package_of(network_class)) is None:
        return False
    base = sys.modules[package].LightningModule
    of_torch = dir(sys.modules["torch"].nn.Module)
    hooks = [name for name in dir(base) if not name.startswith("_") and name not in of_torch]
    return any(defines(network_class, name) for name in hooks)


def extras_of(network_class: Any) -> tuple[str, ...]:
    """Return what a module asks to have in its batches."""
    extras = getattr(network_class, "batch_extras", ())
    if not isinstance(extras, tuple | list):
        raise EmobenchError(
            f"{network_class.__name__}.batch_extras must be a tuple in the class's body, as in "
            'batch_extras = ("subject",).'
        )
    return tuple(extras)


def require_plain(network: Any) -> list[str]:
    """Refuse a network whose code our loop would pass over, or return a note that it does."""
    name = type(network).__name__
    if trains_itself(type(network)):
        raise EmobenchError(
            f"model.network is a function that returns the LightningModule {name}. Name that "
            "class itself, so that its own training code runs."
        )
    if getattr(network, "batch_extras", None):
        raise EmobenchError(
            f"{name} has batch_extras, but no training_step of a LightningModule to get them. "
            "Write one, or name them as arguments of a model.objective."
        )
    if package_of(type(network)) is None and hasattr(network, "training_step"):
        return [f"{name} is no LightningModule, so its training_step is not called."]
    return []


def require_runnable(network_class: Any, arguments: Any) -> None:
    """Refuse a module, or arguments of its Trainer, that could not run as they are written."""
    name = network_class.__name__
    for hook in ("training_step", "configure_optimizers"):
        if not defines(network_class, hook):
            raise EmobenchError(
                f"{name} has no {hook}, which Lightning needs to train it. Write one, or make it "
                "a plain nn.Module."
            )
    if not (defines(network_class, "forward") or defines(network_class, "predict_step")):
        raise EmobenchError(f"{name} cannot predict. Give it a forward or a predict_step.")
    loaders = [f"{part}_dataloader" for part in ("train", "val", "test", "predict")]
    if own := [loader for loader in loaders if defines(network_class, loader)]:
        raise EmobenchError(
            f"{name} has its own {listing(own)}, but the protocol decides which rows it sees. "
            "Remove that; a method batch_sampler can choose the rows of each batch."
        )
    for extra in extras_of(network_class):
        require_choice(f"{name}.batch_extras", extra, EXTRAS)
    if arguments is not None and not isinstance(arguments, Mapping):
        raise EmobenchError("model.trainer must hold keys, as in +model.trainer.max_steps=100.")
    known = inspect.signature(sys.modules[package_of(network_class) or ""].Trainer).parameters
    for key in arguments or ():
        if key in _OURS_TO_SET:
            raise EmobenchError(f"model.trainer.{key} cannot be set: {_OURS_TO_SET[key]}.")
        if key not in known:
            raise EmobenchError(
                f"model.trainer.{key} is no argument of a Trainer. {suggestion(key, known)}"
            )
