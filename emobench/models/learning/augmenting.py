"""Applying `model.augment` to a training batch."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np
from torch import Tensor
from torch.nn import functional

from emobench.errors import EmobenchError
from emobench.models.learning.parts import keywords_of, made, name_of, open_parameters


class Augmenter:
    """Each step takes and returns either the inputs, or the inputs and the targets."""

    def __init__(self, steps: Sequence[Any], offers: Mapping[str, Any]) -> None:
        self._n_outputs = offers["n_outputs"]
        self._steps = [made(f"model.augment.{n}", own, offers) for n, own in enumerate(steps)]
        self._take_targets = list(map(_takes_targets, self._steps))
        self._seeds = [keywords_of(step).get("random_state") or 0 for step in steps]

    def seed(self, seed: int, epoch: int) -> None:
        """Seed braindecode's transforms, which draw from a generator that each of them holds."""
        for place, (step, own) in enumerate(zip(self._steps, self._seeds, strict=True)):
            for number, generator in enumerate(_generators(step)):
                generator.seed([seed, epoch, place, number, own])

    def __call__(self, inputs: Tensor, targets: Tensor) -> tuple[Tensor, Tensor]:
        for step, takes_targets in zip(self._steps, self._take_targets, strict=True):
            changed = step(inputs, targets) if takes_targets else step(inputs)
            if isinstance(changed, tuple | list) and len(changed) == 2:
                changed, targets = changed
            if isinstance(targets, tuple):  # braindecode's Mixup
                first, second, share = targets
                share = share.reshape(-1, 1) if self._n_outputs > 1 else share.flatten()
                targets = share * self._shares(first) + (1 - share) * self._shares(second)
            if not isinstance(changed, Tensor) or len(changed) != len(inputs):
                raise EmobenchError(
                    f"model.augment: {name_of(step)} must return the inputs, or the inputs and "
                    "the targets, as tensors with a row for each row of the batch."
                )
            inputs = changed
        return inputs, targets

    def _shares(self, targets: Tensor) -> Tensor:
        if targets.ndim == 2 or self._n_outputs == 1:
            return targets
        return functional.one_hot(targets, self._n_outputs)


def _takes_targets(step: Any) -> bool:
    second = list(open_parameters(step).values())[1:2]
    return any(
        own.name in ("y", "targets", "labels")
        or (own.default is own.empty and own.kind is own.POSITIONAL_OR_KEYWORD)
        for own in second
    )


def _generators(step: Any) -> Iterator[np.random.RandomState]:
    if isinstance(generator := getattr(step, "rng", None), np.random.RandomState):
        yield generator
    for inner in getattr(step, "transforms", ()):
        yield from _generators(inner)
