"""Fitted steps on disk, without pickles: networks as safetensors, and all else by skops."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from emobench.config.build import build
from emobench.errors import EmobenchError, library_says
from emobench.evaluation.method import Method
from emobench.kept.lean_skops import skops_io
from emobench.kept.trust import require_known, targets_in
from emobench.models.learning import NAMING_CODE
from emobench.models.optional import is_network
from emobench.records.base import Settings
from emobench.storage.kept_models import STEPS, WEIGHTS


@dataclass(frozen=True)
class Steps:
    """What a fit has learned."""

    adapt: Any
    scaler: Any
    support: np.ndarray  # the selector's mask
    encoder: Any
    model: Any

    def save(self, folder: Path) -> None:
        """Write the steps. A network is built again from the settings, and so not stored whole."""
        stored = dict(vars(self))
        if is_network(self.model):
            _save_weights(self.model.network_, folder / WEIGHTS["model"])
            stored["model"] = self.model.kept_state()
        if hasattr(self.encoder, "stack_"):
            _save_weights(self.encoder.stack_, folder / WEIGHTS["encoder"])
            stored["encoder"] = {"scaler": self.encoder.scaler_}
        try:
            skops_io().dump(stored, folder / STEPS)
        except (TypeError, ValueError, AttributeError, RecursionError) as error:
            raise EmobenchError(
                f"A step of this method cannot be stored without a pickle: {library_says(error)}. "
                "Let it hold only arrays, plain values and scikit-learn estimators."
            ) from None

    @classmethod
    def load(
        cls, folder: Path, settings: Settings, tuned: Settings, trust_code: bool, task: str
    ) -> "Steps":
        """Read the steps. `tuned` holds the settings that a search chose."""
        skops = skops_io()
        named = _explained(folder, lambda: skops.get_untrusted_types(file=folder / STEPS))
        networks = [step for step, name in WEIGHTS.items() if (folder / name).exists()]
        if not trust_code:
            settings, tuned = _for_prediction(settings, tuned)
            require_known([*named, *targets_in([settings[step] for step in networks])], folder)
        stored = _explained(folder, lambda: skops.load(folder / STEPS, trusted=named))
        for step in networks:
            own = {key: value for key, value in tuned.items() if key.startswith(f"{step}.")}
            method = Method(**{"model": None, step: build(step, settings[step], task)}).tuned_to(
                own
            )
            stored[step] = _restored(getattr(method, step), stored[step], folder / WEIGHTS[step])
        return cls(**stored)


def _for_prediction(settings: Settings, tuned: Settings) -> tuple[Settings, Settings]:
    """Leave out the code that only training runs, which then needs no trust."""
    training = {*NAMING_CODE, "trainer", "space"}
    model = {key: value for key, value in settings["model"].items() if key not in training}
    chosen = {k: v for k, v in tuned.items() if not training & set(re.split(r"\.|__", k))}
    return {**settings, "model": model}, chosen


def _save_weights(network: Any, path: Path) -> None:
    from safetensors.torch import save

    # Copies, as the format refuses tensors that share their memory.
    state = {name: own.cpu().clone().contiguous() for name, own in network.state_dict().items()}
    path.write_bytes(save(state))


def _restored(step: Any, stored: Mapping[str, Any], weights: Path) -> Any:
    from safetensors.torch import load_file

    _explained(weights.parent, lambda: step.restore(*stored.values(), load_file(weights)))
    return step


def _explained(folder: Path, load: Callable[[], Any]) -> Any:
    try:
        return load()
    except EmobenchError:
        raise
    except Exception as error:  # each estimator has errors of its own
        raise EmobenchError(
            f"The model in {folder} cannot be loaded: {library_says(error)}. Install the versions "
            "in its requirements.txt, and keep your own components in the working folder."
        ) from None
