"""What goes into a training's batches: which rows, how they are changed, and what comes along."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import torch
from torch import Tensor

from emobench.errors import EmobenchError
from emobench.models.examples import Examples, isolated_draws
from emobench.models.learning.augmenting import Augmenter
from emobench.models.learning.parts import open_parameters

UNITS = ("subject", "session", "trial", "stimulus")
EXTRAS = (*UNITS, "unlabelled")


@dataclass
class Feed:
    """Examples, and the `extras` that a module or an objective asks to have with each batch."""

    examples: Examples
    batch_size: int
    seed: int = 0
    extras: Sequence[str] = ()
    units: Mapping[str, np.ndarray] = field(default_factory=dict)  # a number for each example
    unlabelled: Examples | None = None
    augmenter: Augmenter | None = None
    sampler: Callable[..., Any] | None = None  # the user's `batch_sampler`

    def __post_init__(self) -> None:
        self._epoch = -1
        self._batches: list[np.ndarray] = []
        self._source: Any = None

    def batches(self, epoch: int) -> list[np.ndarray]:
        """Return the example numbers of each batch of an epoch."""
        if self.sampler is not None:
            while self._epoch < epoch:  # a resumed training replays a sampler's own generator
                self._epoch += 1
                self._batches = self._sampled(self.sampler)
            return self._batches
        order = np.random.default_rng([self.seed, epoch]).permutation(len(self.examples))
        return in_batches(order, self.batch_size)

    def begin(self, epoch: int) -> None:
        """Seed the augmentations that have generators of their own."""
        if self.augmenter is not None:
            self.augmenter.seed(self.seed, epoch)

    def batch(self, numbers: np.ndarray) -> tuple[Tensor, Tensor]:
        """Return the inputs and the targets of these examples."""
        batch = self.examples.batch(numbers)
        return batch if self.augmenter is None else self.augmenter(*batch)

    def extras_of(self, numbers: np.ndarray) -> dict[str, Tensor]:
        """Return these examples' units, and as many unlabelled examples, drawn at random."""
        asked = [name for name in self.extras if name in UNITS]
        extras = {name: torch.from_numpy(self.units[name][numbers]) for name in asked}
        if self.unlabelled is not None:
            drawn = torch.randint(len(self.unlabelled), (len(numbers),)).numpy()
            extras["unlabelled"] = self.unlabelled.inputs(drawn)
        return extras

    def _sampled(self, sampler: Callable[..., Any]) -> list[np.ndarray]:
        offers: dict[str, Any] = {name: own.copy() for name, own in self.units.items()}
        offers |= {"targets": self.examples.targets.numpy().copy(), "batch_size": self.batch_size}
        with isolated_draws(self.seed + self._epoch), torch.random.fork_rng(devices=[]):
            torch.default_generator.manual_seed(self.seed + self._epoch)
            if self._source is None or isinstance(self._source, Iterator):  # which is used up
                asked = [name for name in open_parameters(sampler) if name in offers]
                self._source = sampler(**{name: offers[name] for name in asked})
            if hasattr(self._source, "set_epoch"):
                self._source.set_epoch(self._epoch)
            batches = [np.array(batch) for batch in self._source]
        if not batches or not all(map(self._is_batch, batches)):
            raise EmobenchError(
                "batch_sampler must give one or more batches, each a list of row numbers from 0 "
                f"to {len(self.examples) - 1}. In epoch {self._epoch + 1} it does not."
            )
        return [batch.astype(np.int64) for batch in batches]

    def _is_batch(self, numbers: np.ndarray) -> bool:
        if numbers.ndim != 1 or not numbers.size or numbers.dtype.kind not in "iu":
            return False
        return bool(numbers.min() >= 0 and numbers.max() < len(self.examples))


def in_batches(order: np.ndarray, size: int) -> list[np.ndarray]:
    """Cut `order` into batches. A lone last example joins the batch before it."""
    count, rest = divmod(len(order), size)
    return np.split(order, range(size, size * (count + (rest > 1)), size))
