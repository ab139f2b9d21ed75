"""Random changes to training batches, for `model.augment`."""

import torch
from torch import Tensor
from torch.nn import functional

from emobench.errors import EmobenchError, require_number


class Noise:
    """Adds Gaussian noise, whose standard deviation is `sd` times that of the example."""

    def __init__(self, sd: float = 0.1) -> None:
        require_number("model.augment: Noise's sd", sd, least=0)
        self.sd = sd

    def __call__(self, inputs: Tensor) -> Tensor:
        spread = inputs.std(dim=tuple(range(1, inputs.ndim)), correction=0, keepdim=True)
        return inputs + self.sd * spread * torch.randn_like(inputs)


class ChannelDropout:
    """Sets all values of a channel to zero, for each channel of each example with `probability`."""

    def __init__(self, layout: str, n_chans: int | None = None, probability: float = 0.1) -> None:
        require_number("model.augment: ChannelDropout's probability", probability, least=0, below=1)
        if layout not in ("signal", "table", "sequence") or n_chans is None:
            raise EmobenchError(
                "model.augment: ChannelDropout needs whole channels of a signal, a table or a "
                "sequence. Use such a feature, with no encoder and no selector of columns."
            )
        self.layout, self.n_chans, self.probability = layout, n_chans, probability

    def __call__(self, inputs: Tensor) -> Tensor:
        kept = torch.rand(len(inputs), self.n_chans) >= self.probability
        if self.layout == "signal":
            return inputs * kept[:, :, None]
        columns = kept.repeat_interleave(inputs.shape[-1] // self.n_chans, dim=1)
        return inputs * (columns if self.layout == "table" else columns[:, None])


class TimeMask:
    """Sets a random stretch of each example to zero, which is `share` of its length."""

    def __init__(self, layout: str, n_times: int = 0, share: float = 0.1) -> None:
        require_number("model.augment: TimeMask's share", share, least=0, below=1)
        if layout not in ("signal", "sequence"):
            raise EmobenchError(
                f"model.augment: TimeMask needs a signal or a sequence, and a {layout} has no "
                "time. Use feature=raw, or leave it out."
            )
        self.layout, self.n_times, self.length = layout, n_times, round(share * n_times)
        if share and not self.length:
            raise EmobenchError(
                f"model.augment: TimeMask's share={share} is less than one of {n_times} steps. "
                "Raise it."
            )

    def __call__(self, inputs: Tensor) -> Tensor:
        starts = torch.randint(self.n_times - self.length + 1, (len(inputs), 1))
        since = torch.arange(self.n_times) - starts
        kept = (since < 0) | (since >= self.length)
        return inputs * (kept[:, None] if self.layout == "signal" else kept[:, :, None])


class Mixup:
    """Blends each example with another of its batch (Zhang et al. 2018, arXiv:1710.09412).

    The share is drawn from Beta(`alpha`, `alpha`). The targets become each class's share, of the
    shape (batch, classes). An example stays the larger part of its blend. Numbers are blended too.
    """

    def __init__(self, n_outputs: int, alpha: float = 0.2) -> None:
        require_number("model.augment: Mixup's alpha", alpha, above=0)
        self.n_outputs, self.shares = n_outputs, torch.distributions.Beta(alpha, alpha)

    def __call__(self, inputs: Tensor, targets: Tensor) -> tuple[Tensor, Tensor]:
        if targets.ndim == 1 and self.n_outputs > 1:
            targets = functional.one_hot(targets, self.n_outputs).to(inputs)
        drawn = float(self.shares.sample())
        share, others = min(drawn, 1 - drawn), torch.randperm(len(inputs))
        return inputs.lerp(inputs[others], share), targets.lerp(targets[others], share)
