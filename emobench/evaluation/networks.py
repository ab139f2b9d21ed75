"""What a fold records only of a network: its size, and its answer for each single image."""

from typing import Any

import numpy as np

from emobench.models.image_stack import ImageStack
from emobench.records.folds import NetworkSize
from emobench.tags import tags_of

_ACTIVATIONS = "torch.nn.modules.activation"


def size_of(model: Any) -> NetworkSize | None:
    """Count a fitted network's parameters and layers."""
    if not tags_of(model).is_fitted_network:
        return None
    innermost = [own for own in model.network_.modules() if not any(True for _ in own.children())]
    return NetworkSize(
        parameters=sum(own.numel() for own in model.network_.parameters()),
        layers=sum(type(own).__module__ != _ACTIVATIONS for own in innermost),
    )


def image_votes(model: Any, X: ImageStack, n_classes: int) -> list[list[int]]:
    """Ask a network about one channel at a time, and count each window's answers by class."""
    votes = np.zeros((len(X), n_classes), int)
    for channel in np.eye(len(X.channels), dtype=bool):
        votes[np.arange(len(X)), model.predict(X.keep_channels(channel))] += 1
    return votes.tolist()
