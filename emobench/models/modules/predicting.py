"""A LightningModule's answers: from its `predict_step`, or else from `forward`."""

import copy
import inspect
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from emobench.errors import EmobenchError
from emobench.models.examples import Examples, logits_of
from emobench.models.image_stack import ImageStack
from emobench.models.learning.blame import is_not_the_codes_fault
from emobench.models.learning.feed import UNITS, Feed
from emobench.models.learning.trainers import as_list, contained, lightning, new_trainer, running
from emobench.models.modules.declared import defines, extras_of, package_of
from emobench.models.modules.loaders import loader_of

HIDDEN = -100  # stands for a label or a unit that is withheld; torch's losses ignore it

_PRECISIONS = {torch.float64: "64-true", torch.bfloat16: "bf16-true", torch.float16: "16-true"}
_FOR_PREDICTION = ("callbacks", "inference_mode", "deterministic", "benchmark")
_LEAST_PROBABILITY = 1e-15


class Asker:
    """Asks a module for a batch's answers.

    Lightning leaves open whether `predict_step` gets a whole batch or the inputs alone, and both
    are common, so the first batch tries them in turn. `or_forward` adds `forward`, for use during
    training, when what `predict_step` relies on may not exist yet.
    """

    def __init__(self, module: Any, n_outputs: int, or_forward: bool = False) -> None:
        self._module, self._n_outputs = module, n_outputs
        self._ways: list[Callable[[Sequence, int], Any]] = []
        self.has_step = defines(type(module), "predict_step")
        if self.has_step:
            step = module.predict_step
            n_arguments = min(len(inspect.signature(step).parameters), 2)
            self._ways.append(lambda batch, number: step(*(batch, number)[:n_arguments]))
            self._ways.append(lambda batch, number: step(*(batch[0], number)[:n_arguments]))
        if or_forward or not self.has_step:
            self._ways.append(lambda batch, _: module(batch[0]))

    def __call__(self, batch: Sequence, batch_idx: int) -> Tensor:
        failures = []
        for way in self._ways:
            try:
                answers = self._checked(way(batch, batch_idx), len(batch[0]))
            except Exception as error:
                if is_not_the_codes_fault(error) and not isinstance(error, EmobenchError):
                    raise
                failures.append(error)
            else:
                self._ways = [way]
                return answers
        raise failures[0]

    def _checked(self, output: Any, n_rows: int) -> Tensor:
        answers = logits_of(output)
        if isinstance(answers, np.ndarray):
            answers = torch.from_numpy(answers)
        shape, wanted = tuple(getattr(answers, "shape", ())), (n_rows, self._n_outputs)
        if isinstance(answers, Tensor) and wanted in (shape, (*shape, 1), (*shape, 1, 1)):
            return answers.detach().reshape(wanted)
        is_class = shape == (n_rows,) and not answers.is_floating_point()
        if is_class and answers.min() >= 0 and answers.max() < self._n_outputs:
            return functional.one_hot(answers.long(), self._n_outputs)
        method = "predict_step" if self.has_step else "forward"
        forms = (
            f"logits or probabilities of shape (batch, n_outputs) = {wanted}, or each row's class "
            "number"
            if self._n_outputs > 1
            else f"a number for each row, of shape {wanted} or {wanted[:1]}"
        )
        raise EmobenchError(
            f"{type(self._module).__name__}.{method} gives {shape or type(answers).__name__}. A "
            f"prediction must be {forms}. Write a predict_step that returns one of these."
        )


def log_probabilities(answers: Tensor) -> Tensor:
    """Read logits, or probabilities, which are known by being positive and summing to one."""
    rounding = 0.02 if answers.element_size() == 2 else 1e-4
    values = answers.double().cpu()
    if values.min() >= 0 and (values.sum(dim=1) - 1).abs().max() < rounding:
        values = values.clamp(min=_LEAST_PROBABILITY).log()
    return values.log_softmax(dim=1)


def predict(
    module: Any,
    X: np.ndarray | ImageStack,
    n_outputs: int,
    batch_size: int,
    arguments: Mapping[str, Any],
) -> Tensor:
    """Return each example's answer. No label or unit is passed on: either may tell."""
    package, weights = package_of(type(module)) or "", list(module.parameters())
    examples, extras = Examples.of(X, np.full(len(X), HIDDEN)), extras_of(type(module))
    units = {name: np.full(len(examples), HIDDEN) for name in extras if name in UNITS}
    loader = loader_of(Feed(examples, batch_size, extras=extras, units=units))
    device, kinds = weights[0].device, lightning(package).callbacks
    own = {key: copy.deepcopy(arguments[key]) for key in _FOR_PREDICTION if key in arguments}
    own["callbacks"] = [
        callback
        for callback in as_list(own.get("callbacks"))
        if not isinstance(callback, kinds.Checkpoint | kinds.ProgressBar)
    ]
    with contained(package), standing_in(module, "predict_step", Asker(module, n_outputs)):
        trainer = new_trainer(
            package,
            device.type,
            _PRECISIONS.get(weights[0].dtype, 32),
            logger=False,
            enable_checkpointing=False,
            enable_progress_bar=False,
            enable_model_summary=False,
            **own,
        )
        try:
            with running(trainer, module):
                answers = trainer.predict(module, loader)
        finally:
            module.trainer = None
    if list(map(id, module.parameters())) != list(map(id, weights)):
        raise EmobenchError(
            f"{type(module).__name__} builds its layers anew before it predicts, which loses "
            "what they have learned. Build them in __init__."
        )
    module.to(device).eval()
    return torch.cat(answers).cpu()


@contextmanager
def standing_in(module: Any, name: str, step: Callable[[Any, int], Any]) -> Iterator[None]:
    """Give a module a step within the block."""
    setattr(module, name, lambda batch, batch_idx: step(batch, batch_idx))
    try:
        yield
    finally:
        delattr(module, name)
