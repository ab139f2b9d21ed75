"""The steps that learn inside a fold: adapt, scale, select, encode, classify."""

import copy
import inspect
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

from sklearn.base import clone

from emobench.adapt.allowance import Allowance
from emobench.errors import EmobenchError, suggestion
from emobench.evaluation import STEPS
from emobench.features.base import Layout
from emobench.tags import tags_of


@dataclass(frozen=True)
class Method:
    """Unfitted components. `fit_on` maps a step to `all` where it is to see the test rows too.

    `model_accepts` declares layouts for a model whose class does not.
    """

    model: Any
    scaler: Any = None
    selector: Any = None
    encoder: Any = None
    fit_on: Mapping[str, str] = field(default_factory=dict)
    model_accepts: Sequence[Layout] | None = None
    tuned: Mapping[str, Any] = field(default_factory=dict)
    adapt: Any = None
    allowance: Allowance = field(default_factory=Allowance)

    @property
    def adapts_features(self) -> bool:
        """Whether `adapt` changes the features, and not the rows or the training."""
        tags = tags_of(self.adapt)
        return tags.aligns or tags.transforms

    @property
    def classifier(self) -> Any:
        """The model, with its adversary if `adapt` gives it one."""
        return self.adapt.around(self.model) if tags_of(self.adapt).wraps_model else self.model

    def accepted_by(self, step: str) -> tuple[Layout, ...]:
        """Return the layouts that a step takes."""
        if step == "model" and self.model_accepts:
            return tuple(self.model_accepts)
        return tags_of(getattr(self, step)).layouts

    def tuned_to(self, params: Mapping[str, Any]) -> "Method":
        """Return the method with settings such as `model.network.dropout` changed."""
        steps: dict[str, Any] = {}
        for key, value in params.items():
            step, *path = key.split(".")
            if step not in STEPS or not path or getattr(self, step) is None:
                in_use = [name for name in STEPS if getattr(self, name) is not None]
                raise EmobenchError(
                    f"search.space: {key} is not a setting of a step of this run. "
                    f"Begin it with one of {', '.join(in_use)}."
                )
            steps[step] = _changed(steps.get(step, getattr(self, step)), path, value, key)
        return replace(self, tuned={**self.tuned, **params}, **steps)

    def tuning_before_model(self) -> dict[str, Any]:
        """Return the changed settings that the steps before the model depend on."""
        if tags_of(self.selector).scores_the_method:
            return dict(self.tuned)
        return {key: value for key, value in self.tuned.items() if not key.startswith("model.")}


def seeded_clone(component: Any, seed: int) -> Any:
    """Return an unfitted copy, with `seed` in every `random_state` that was left open."""
    fresh = clone(component, safe=False)
    if hasattr(fresh, "get_params"):
        settings = fresh.get_params()
        seeds = [name for name in settings if name.rpartition("__")[2] == "random_state"]
        fresh.set_params(**{name: seed for name in seeds if settings[name] is None})
    elif getattr(fresh, "random_state", seed) is None:
        fresh.random_state = seed
    return fresh


def _changed(owner: Any, path: list[str], value: Any, key: str) -> Any:
    """Return a copy of `owner` that has `value` at the end of `path`."""
    name, *rest = path
    if isinstance(owner, partial):
        settings = dict.fromkeys(inspect.signature(owner).parameters) | owner.keywords
    elif isinstance(owner, Mapping):
        settings = dict(owner)
    elif isinstance(owner, list):
        settings = {str(place): own for place, own in enumerate(owner)}
    elif hasattr(owner, "get_params"):
        settings = owner.get_params()
    else:
        settings = getattr(owner, "__dict__", {})
    if key == f"model.trainer.{name}" and isinstance(owner, Mapping | None):
        return {**(owner or {}), name: value}  # any of a Trainer's, which the model checks
    if name not in settings:
        raise EmobenchError(f"search.space: {key} is not a setting. {suggestion(name, settings)}")
    if rest:
        value = _changed(settings[name], rest, value, key)
    if isinstance(owner, partial):
        # A partial around Hydra's would hide the class, and so all that the class declares.
        owner = copy.deepcopy(owner)
        owner.keywords[name] = value
        return owner
    if isinstance(owner, Mapping):
        return {**owner, name: value}
    if isinstance(owner, list):
        return list((settings | {name: value}).values())
    if hasattr(owner, "get_params"):
        return clone(owner).set_params(**{name: value})
    changed = copy.copy(owner)
    setattr(changed, name, value)
    return changed
