"""The curves of a training, and the epoch that they choose."""

import math
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from pickle import UnpicklingError
from typing import Any

import torch
from torch import Tensor

from emobench._utils.watching import TrainingEvent, tell
from emobench.errors import EmobenchError, listing

MONITORS = ("loss", "accuracy", "balanced_accuracy", "f1_macro")


@dataclass
class Progress:
    """All that must be kept, besides the network and the optimiser, to go on after a crash."""

    curves: dict[str, list[float]] = field(default_factory=dict)
    epochs_done: int = 0
    best_epoch: int = -1
    best_weights: dict[str, Tensor] | None = None
    broken: list[str] = field(default_factory=list)  # curves that lack a value for some epoch

    def add(self, values: Mapping[str, float], monitor: str) -> bool:
        """End an epoch with these values, and tell whether it is the best so far."""
        epoch = self.epochs_done
        if not all(math.isfinite(values.get(f"{own}_loss", 0)) for own in ("train", "validation")):
            raise EmobenchError(f"Training diverged in epoch {epoch + 1}. Lower the learning_rate.")
        for name, value in values.items():
            if math.isfinite(value) and len(self.curves.get(name, ())) == epoch:
                self.curves.setdefault(name, []).append(value)
            elif name not in self.broken:  # a stored value's place is its epoch
                self.broken.append(name)
        tell(TrainingEvent({name: v for name, v in values.items() if math.isfinite(v)}, epoch))
        self.epochs_done += 1
        if not (watched := self.curves.get(f"validation_{monitor}")):
            return False
        sign = 1 if monitor == "loss" else -1
        if self.best_epoch >= 0 and sign * watched[-1] >= sign * watched[self.best_epoch]:
            return False
        self.best_epoch = epoch
        return True

    def has_stalled(self, patience: int | None) -> bool:
        """Tell whether the best epoch lies `patience` epochs back."""
        waited = self.epochs_done - 1 - self.best_epoch
        return patience is not None and self.best_epoch >= 0 and waited >= patience

    def notes(self) -> list[str]:
        """Say which curves are not stored whole."""
        if not self.broken:
            return []
        return [
            f"In some epochs {listing(self.broken)} had no finite value. The result holds such a "
            "curve up to its first gap, and MLflow holds every finite value."
        ]


def curve_name(name: object) -> str:
    """Return a name of the user's as MLflow accepts it."""
    parts = [re.sub(r"[^\w.\- ]|^\.", "_", part) for part in str(name).split("/") if part]
    return "/".join(parts)[:200] or "_"


def scores_of(logits: Tensor, labels: Tensor, part: str, monitor: str = "loss") -> dict[str, float]:
    """Return the accuracy, and the monitored score. A mixed example counts as its larger share."""
    n_classes = logits.shape[1]
    labels = labels.argmax(dim=1) if labels.ndim == 2 else labels
    pairs = labels.cpu() * n_classes + logits.argmax(dim=1).cpu()
    counts = torch.bincount(pairs, minlength=n_classes**2).numpy().reshape(n_classes, n_classes)
    hits, true, predicted = counts.diagonal(), counts.sum(axis=1), counts.sum(axis=0)
    scores = {"accuracy": hits.sum() / true.sum()}
    if monitor == "balanced_accuracy":
        scores[monitor] = (hits[true > 0] / true[true > 0]).mean()
    if monitor == "f1_macro":
        seen = true + predicted > 0
        scores[monitor] = (2 * hits[seen] / (true + predicted)[seen]).mean()
    return {f"{part}_{name}": float(score) for name, score in scores.items()}


def load_checkpoint(checkpoint: Path | None) -> dict[str, Any] | None:
    """Without a sound checkpoint training starts over, which gives the same network."""
    if checkpoint is not None:
        with suppress(FileNotFoundError, RuntimeError, EOFError, UnpicklingError):
            return torch.load(checkpoint, map_location="cpu", weights_only=True)
    return None
