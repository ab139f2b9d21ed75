"""Making and running a Trainer, of `pytorch_lightning` or of `lightning.pytorch`."""

import logging
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from functools import cache, partial
from importlib import import_module
from typing import Any

import torch
from torch import nn

from emobench.errors import EmobenchError, library_says
from emobench.models.learning.blame import is_not_the_codes_fault, place_of

_FABRICS = {"pytorch_lightning": "lightning_fabric", "lightning.pytorch": "lightning.fabric"}


@cache
def lightning(package: str) -> Any:
    """Import one of the two packages."""
    # Each Trainer reads every installed package's entry points, which outlasts a small training.
    registry: Any = import_module(f"{_FABRICS[package]}.utilities.registry")
    if hasattr(registry, "entry_points"):
        registry.entry_points = cache(registry.entry_points)
    return import_module(package)


def new_trainer(package: str, accelerator: str, precision: str | int, **arguments: Any) -> Any:
    """Return a Trainer on the first visible device. Under Slurm too, a job is one process."""
    pl = lightning(package)
    alone = import_module(f"{package}.plugins.environments").LightningEnvironment()
    plugins = [alone, *as_list(arguments.get("plugins"))]
    try:
        return pl.Trainer(
            accelerator=accelerator,
            precision=precision,
            devices=1,
            **arguments | {"plugins": plugins},
        )
    except (ValueError, TypeError, pl.utilities.exceptions.MisconfigurationException) as error:
        further = "" if arguments.get("barebones") else " and this model.trainer"
        raise EmobenchError(
            f"accelerator={accelerator} with precision={precision}{further} cannot be used here: "
            f"{error}"
        ) from None


def as_list(given: Any) -> list[Any]:
    """Read a Trainer's argument that may be empty, one object or several."""
    if isinstance(given, list | tuple):
        return list(given)
    return [given] if given else []


@contextmanager
def contained(package: str) -> Iterator[None]:
    """Keep a Trainer quiet and off the GPUs that it does not use, and undo what it sets."""
    lightning(package)
    # Once both packages are imported, one speaks through the other's logger.
    loggers = [logging.getLogger(name) for name in (*_FABRICS, *_FABRICS.values())]
    levels = [logger.level for logger in loggers]
    deterministic = torch.are_deterministic_algorithms_enabled()
    warn_only = torch.is_deterministic_algorithms_warn_only_enabled()
    source: Any = import_module(f"{package}.trainer.trainer")
    isolate_rng = source.isolate_rng  # which would read the generator of every GPU
    try:
        source.isolate_rng = partial(isolate_rng, include_cuda=False)
        for logger in loggers:
            logger.setLevel(logging.ERROR)
        with warnings.catch_warnings(action="ignore"):
            yield
    finally:
        source.isolate_rng = isolate_rng
        if torch.are_deterministic_algorithms_enabled() != deterministic:
            torch.use_deterministic_algorithms(deterministic, warn_only=warn_only)
        for logger, level in zip(loggers, levels, strict=True):
            logger.setLevel(level)


def refuse_broadcasts() -> None:
    """Within `contained`, stop at a loss of (batch, 1) against (batch,): it teaches the mean."""
    sizes = r"Using a target size \D*(?!1\b)(\d+)(, 1)?\]\D*\1(, 1)?\]"
    warnings.filterwarnings("error", sizes, UserWarning)


@contextmanager
def running(trainer: Any, network: nn.Module) -> Iterator[None]:
    """Let a network run in 16 bits where it can, say so where it cannot, and pass Ctrl-C on."""
    in_16_bits = "16" in trainer.precision
    # Under autocast, torch gives an LSTM to oneDNN even on processors where that lacks 16 bits.
    has_lstm = in_16_bits and any(isinstance(layer, nn.LSTM) for layer in network.modules())
    try:
        with torch.backends.mkldnn.flags(enabled=False) if has_lstm else nullcontext():
            yield
    except SystemExit as stop:
        if isinstance(stop.__context__, KeyboardInterrupt):  # Lightning turns it into a bare exit
            raise KeyboardInterrupt from None
        raise
    except RuntimeError as error:
        if not in_16_bits or is_not_the_codes_fault(error):
            raise
        raise EmobenchError(
            f"This network cannot train with precision={trainer.precision} on "
            f"{trainer.strategy.root_device}{place_of(error)} ({library_says(error)}). "
            "Use precision=32."
        ) from None
