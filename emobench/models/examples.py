"""Feeding arrays and image stacks to a network, batch by batch."""

import random
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import numpy as np
import torch
from torch import Tensor, nn

from emobench.models.image_stack import ImageStack


@dataclass(frozen=True)
class Examples:
    """Inputs and targets, by example number."""

    inputs: Callable[[np.ndarray], Tensor]
    targets: Tensor

    @classmethod
    def of(cls, X: np.ndarray | ImageStack, targets: np.ndarray) -> "Examples":
        """Make an example of each row, or of each channel's image in a row."""
        if isinstance(X, ImageStack):
            read = X.reader()
            return cls(
                lambda numbers: torch.from_numpy(read(numbers)).permute(0, 3, 1, 2),
                torch.tensor(targets).repeat_interleave(X.shape[1]),
            )
        return cls(
            lambda numbers: torch.from_numpy(X[numbers].astype(np.float32, copy=False)),
            torch.tensor(targets),
        )

    def __len__(self) -> int:
        return len(self.targets)

    def batch(self, numbers: np.ndarray) -> tuple[Tensor, Tensor]:
        """Return the inputs and the targets of these examples."""
        return self.inputs(numbers), self.targets.index_select(0, torch.from_numpy(numbers))


def logits_of(output: Any) -> Any:
    """Return the logits among a network's outputs: the first of several, or those so named."""
    if isinstance(output, tuple | list) and output:
        return output[0]
    return output.get("logits") if isinstance(output, Mapping) else output


def outputs_of(network: nn.Module, X: np.ndarray | ImageStack, batch_size: int) -> Tensor:
    """Run a trained network on every example in `X`."""
    examples = Examples.of(X, np.zeros(len(X)))
    weights = next(network.parameters())
    batches = np.split(np.arange(len(examples)), range(batch_size, len(examples), batch_size))
    with torch.inference_mode():
        outputs = (logits_of(network(examples.inputs(own).to(weights))) for own in batches)
        return torch.cat([torch.atleast_1d(own).float().cpu() for own in outputs])


@contextmanager
def linear_calls(network: nn.Module) -> Iterator[list[tuple[nn.Module, tuple]]]:
    """List each linear layer or convolution that is called within the block, with its inputs."""
    calls: list[tuple[nn.Module, tuple]] = []
    hooks = [
        layer.register_forward_pre_hook(lambda layer, inputs: calls.append((layer, inputs)))
        for layer in network.modules()
        if isinstance(layer, nn.Linear | nn.Conv1d | nn.Conv2d)
    ]
    try:
        yield calls
    finally:
        for hook in hooks:
            hook.remove()


def device_of(network: nn.Module) -> str:
    """Name the device that a network lies on, such as `cpu` or `cuda (NVIDIA A100)`."""
    device = next(network.parameters()).device
    return f"cuda ({torch.cuda.get_device_name(device)})" if device.type == "cuda" else device.type


def device_type_of(network: nn.Module) -> str:
    """Return the kind of device that a network lies on, as `accelerator` would name it."""
    return next(network.parameters()).device.type


@contextmanager
def isolated_torch(seed: int, threads: int, accelerator: str = "cpu") -> Iterator[None]:
    """Seed torch and set its thread count, and put both back afterwards.

    Reading a GPU's generator initialises it, so only the one that would be used is touched.
    """
    on_gpu = accelerator in ("auto", "gpu", "cuda") and torch.cuda.is_available()
    threads_before = torch.get_num_threads()
    torch.set_num_threads(threads)
    try:
        with torch.random.fork_rng(devices=[0] if on_gpu else []):
            (torch.default_generator if accelerator == "cpu" else torch).manual_seed(seed)
            yield
    finally:
        torch.set_num_threads(threads_before)


def seed_draws(seed: int) -> None:
    """Seed the global generators of Python and NumPy, which a user's code may draw from."""
    random.seed(seed)
    np.random.seed(seed % 2**32)  # noqa: NPY002


@contextmanager
def isolated_draws(seed: int) -> Iterator[None]:
    """Seed those two generators, and put them back afterwards."""
    python, numpy = random.getstate(), np.random.get_state()  # noqa: NPY002
    seed_draws(seed)
    try:
        yield
    finally:
        np.random.set_state(numpy)  # noqa: NPY002
        random.setstate(python)
