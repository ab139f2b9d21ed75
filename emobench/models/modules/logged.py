"""Turning all that a module logs into one value per epoch."""

from collections.abc import Mapping
from statistics import fmean
from typing import Any

from torch import Tensor

from emobench.models.learning.progress import curve_name


class Logged:
    """A value that is logged by step is averaged, unless the module also gives the epoch's."""

    def __init__(self) -> None:
        self._seen: dict[str, Tensor] = {}
        self._steps: dict[str, list[Any]] = {}

    def add(self, values: Mapping[str, Any]) -> None:
        """Take values that were given to the logger itself."""
        for name, value in values.items():
            self._steps.setdefault(name, []).append(value)

    def after_batch(self, metrics: Mapping[str, Tensor]) -> None:
        """Take the Trainer's `callback_metrics`."""
        self.add(self._fresh(metrics))

    def after_epoch(self, metrics: Mapping[str, Tensor]) -> dict[str, float]:
        """Return the epoch's values, and begin the next."""
        values = {name: fmean(map(float, steps)) for name, steps in self._steps.items()}
        values |= {name: float(value) for name, value in self._fresh(metrics).items()}
        self._steps.clear()
        # For a value by step and by epoch, Lightning adds two more names.
        forked = [name for name in values if {f"{name}_step", f"{name}_epoch"} <= set(values)]
        copies = {f"{name}_{ending}" for name in forked for ending in ("step", "epoch")}
        return {curve_name(name): own for name, own in values.items() if name not in copies}

    def _fresh(self, metrics: Mapping[str, Tensor]) -> dict[str, Tensor]:
        """The Trainer keeps every last value. One that is logged again lies in new memory."""
        fresh = {
            name: value
            for name, value in metrics.items()
            if name not in self._seen or self._seen[name].data_ptr() != value.data_ptr()
        }
        self._seen |= fresh
        return fresh
