"""What a network minimises."""

from collections.abc import Callable

import torch
from torch import Tensor
from torch.nn import functional


def _targets(logits: Tensor, labels: Tensor, smoothing: float) -> Tensor:
    n_classes = logits.shape[1]
    one_hot = (labels if labels.ndim == 2 else functional.one_hot(labels, n_classes)).to(logits)
    return one_hot * (1 - smoothing) + smoothing / n_classes if smoothing else one_hot


def _cross_entropy(logits: Tensor, labels: Tensor, smoothing: float, reduction: str) -> Tensor:
    return functional.cross_entropy(logits, labels, reduction=reduction, label_smoothing=smoothing)


def _squared_error(logits: Tensor, labels: Tensor, smoothing: float, reduction: str) -> Tensor:
    targets = _targets(logits, labels, smoothing)
    return functional.mse_loss(logits.softmax(dim=1), targets, reduction=reduction)


def _binary_entropy(logits: Tensor, labels: Tensor, smoothing: float, reduction: str) -> Tensor:
    targets = _targets(logits, labels, smoothing)
    return functional.binary_cross_entropy_with_logits(logits, targets, reduction=reduction)


LOSSES = {
    "cross_entropy": _cross_entropy,
    "squared_error": _squared_error,
    "binary_cross_entropy": _binary_entropy,
}


def balanced_weights(labels: Tensor, n_classes: int) -> Tensor:
    """Return scikit-learn's balanced weights, whose mean is 1, and 1 for an absent class."""
    counts = torch.bincount(labels, minlength=n_classes)
    return torch.where(counts > 0, len(labels) / (counts.count_nonzero() * counts), 1.0)


def loss_of(
    name: str, class_weights: Tensor | None, smoothing: float
) -> Callable[[Tensor, Tensor], Tensor]:
    """Return the mean loss of a batch, each example's multiplied by the weight of its class.

    torch would divide by the batch's own weights. They would then cancel in a batch of one class,
    which is what validation rows, in their order, mostly give. Labels may be each class's share.
    """
    loss = LOSSES[name]

    def of_batch(logits: Tensor, labels: Tensor) -> Tensor:
        if class_weights is None:
            return loss(logits, labels, smoothing, "mean")
        each = loss(logits, labels, smoothing, "none").reshape(len(labels), -1).mean(dim=1)
        weights = class_weights.to(each)
        return (each * (labels.to(each) @ weights if labels.ndim == 2 else weights[labels])).mean()

    return of_batch


NUMBER_LOSSES: dict[str, Callable[[Tensor, Tensor], Tensor]] = {
    "squared_error": functional.mse_loss,
    "absolute_error": functional.l1_loss,
    "huber": functional.huber_loss,
}


def number_loss_of(name: str) -> Callable[[Tensor, Tensor], Tensor]:
    """Return the mean loss of a batch of numbers, each given as a column or as a row."""
    loss = NUMBER_LOSSES[name]
    return lambda outputs, targets: loss(outputs.flatten().to(targets), targets.flatten())
