"""Domain-adversarial training (Ganin et al. 2016, JMLR 17(59)) for any of our networks."""

from collections.abc import Callable
from dataclasses import dataclass, fields
from functools import partial
from typing import Any

import torch
from torch import Tensor, nn
from torch.nn import functional

from emobench.errors import EmobenchError, require_number
from emobench.models.examples import linear_calls, logits_of
from emobench.models.network_classifier import NetworkClassifier
from emobench.models.network_estimator import NetworkEstimator
from emobench.models.network_regressor import NetworkRegressor


@dataclass
class Dann:
    """`weight` is what the reversed gradient grows to; the adversary has `units` hidden units."""

    weight: float = 1.0
    units: int = 64

    def around(self, model: Any) -> NetworkEstimator:
        """Return the model that trains against an adversary."""
        require_number("adapt.weight", self.weight, least=0)
        require_number("adapt.units", self.units, least=1, whole=True)
        if not isinstance(model, NetworkEstimator):
            raise EmobenchError(
                "adapt=dann trains a network, and this model is none. Use one such as "
                "model=eegnet or model=dgcnn, or adapt=coral."
            )
        if model.trains_itself or model.objective is not None:
            raise EmobenchError(
                "adapt=dann is an objective, and would replace this model's own training_step or "
                "model.objective. Use adapt=none, and let your code ask for unlabelled rows."
            )
        settings = {own.name: getattr(model, own.name) for own in fields(model)}
        objective = partial(DomainAdversary, weight=self.weight, units=self.units)
        kind = (
            AdversarialRegressor if isinstance(model, NetworkRegressor) else AdversarialClassifier
        )
        return kind(**settings | {"objective": objective})


class _Adversarial(NetworkEstimator):
    def _train_plain(self, *arguments: Any) -> None:
        super()._train_plain(*arguments)
        if self.tune == "probe":
            self.notes_.append(
                "With model.tune=probe the features are frozen, so the adversary of adapt=dann "
                "cannot change them. Use model.tune=full to adapt."
            )


class AdversarialClassifier(_Adversarial, NetworkClassifier):
    """A classifier whose objective is a `DomainAdversary`."""


class AdversarialRegressor(_Adversarial, NetworkRegressor):
    """A regressor whose objective is a `DomainAdversary`."""


class DomainAdversary(nn.Module):
    """The objective: features from which a second head cannot tell training rows from unlabelled.

    That head reads the input of the network's last linear layer.
    """

    def __init__(
        self,
        network: nn.Module,
        example: Tensor,
        n_steps: int,
        weight: float = 1.0,
        units: int = 64,
    ) -> None:
        super().__init__()
        self.weight, self.n_steps = weight, n_steps
        with torch.no_grad():
            width = _through(network, example)[1].shape[1]
        self.head = nn.Sequential(nn.Linear(width, units), nn.ReLU(), nn.Linear(units, 1))

    def forward(
        self,
        network: nn.Module,
        batch: tuple[Tensor, Tensor],
        unlabelled: Tensor,
        loss: Callable[[Tensor, Tensor], Tensor],
        step: int,
    ) -> dict[str, Tensor]:
        """Return the sum of both losses, with the adversary's gradient reversed in the network."""
        inputs, targets = batch
        logits, features = _through(network, torch.cat([inputs, unlabelled]))
        strength = self.strength(step)
        reversed_features = features.detach() * (1 + strength) - features * strength
        guesses = self.head(reversed_features)[:, 0]
        domains = (torch.arange(len(guesses)) >= len(inputs)).to(guesses)
        domain_loss = functional.binary_cross_entropy_with_logits(guesses, domains)
        logits = logits[: len(inputs)]
        total = loss(logits, targets) + domain_loss
        return {"loss": total, "logits": logits, "domain_loss": domain_loss}

    def strength(self, step: int) -> Tensor:
        """Return the weight of the reversed gradient, on the paper's ramp."""
        return self.weight * torch.tanh(5 * torch.tensor(step) / self.n_steps)


def _through(network: nn.Module, inputs: Tensor) -> tuple[Tensor, Tensor]:
    """Return the logits, and what the last linear layer or convolution was given."""
    with linear_calls(network) as calls:
        output = network(inputs)
    if not calls:
        raise EmobenchError("adapt=dann needs a network that ends in a linear layer.")
    logits = logits_of(output)
    if logits is not output:  # its further outputs may come from layers that are called later
        calls = [own for own in calls if own[0].weight.shape[0] == logits[0].numel()] or calls  # type: ignore[index]
    _, given = calls[-1]
    return logits, given[0].reshape(len(inputs), -1)
