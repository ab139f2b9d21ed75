"""Calling `model.objective`: the user's function, or class, of the network and the batch."""

from collections.abc import Mapping
from typing import Any

from torch import Tensor, nn

from emobench.errors import EmobenchError
from emobench.models.learning.parts import name_of, open_parameters, target_of


def asked_by(objective: Any) -> list[str]:
    """Return the arguments that an objective names, and that the user has not set."""
    if objective is None:
        return []
    if isinstance(found := target_of(objective), type):
        objective = getattr(found, "forward", found.__call__)
    return list(open_parameters(objective))


class Objective(nn.Module):
    """Holds a built objective, so that any weights of its own train and move with the network."""

    def __init__(self, function: Any) -> None:
        super().__init__()
        self.function, self.asked = function, asked_by(function)

    def forward(
        self, network: nn.Module, batch: tuple[Tensor, Tensor], offers: Mapping[str, Any]
    ) -> dict[str, Any]:
        """Return the `loss`, any `logits`, and further values to draw as curves."""
        asked = {name: offers[name] for name in self.asked if name in offers}
        returned = self.function(network, batch, **asked)
        values = dict(returned) if isinstance(returned, Mapping) else {"loss": returned}
        loss = values.get("loss")
        if not isinstance(loss, Tensor) or loss.numel() != 1 or not loss.requires_grad:
            raise EmobenchError(
                f"model.objective: {name_of(self.function)} must return one number that has a "
                "gradient, or a dict that holds it as loss."
            )
        for name, value in values.items():
            is_number = isinstance(value, int | float) or getattr(value, "ndim", None) == 0
            if name not in ("loss", "logits") and not is_number:
                raise EmobenchError(
                    f"model.objective: {name_of(self.function)} returns {name}, which is not one "
                    "number and so cannot be a curve. Return its mean."
                )
        return values | {"loss": loss.reshape(())}
