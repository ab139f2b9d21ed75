"""Building the estimator that trains a network, from a class or from a model's settings."""

import inspect
import sys
from collections.abc import Collection, Mapping
from functools import partial
from typing import Any

from hydra.utils import get_object, instantiate

from emobench.config.job import Job
from emobench.config.overrides import key_of
from emobench.errors import EmobenchError
from emobench.models.learning import NAMING_CODE
from emobench.models.optional import names_braindecode, require_braindecode

_ESTIMATORS = {
    "classification": "emobench.models.network_classifier.NetworkClassifier",
    "regression": "emobench.models.network_regressor.NetworkRegressor",
}


def build_network_model(arguments: Mapping[str, Any], task: str = "classification") -> Any:
    """Build a model whose `_target_` is a network or their estimator. For any other, give None."""
    target = get_object(arguments["_target_"])
    if _is_subclass(target, "emobench.models.network_estimator", "NetworkEstimator"):
        if arguments["_target_"] == _ESTIMATORS["classification"]:  # as in every network's config
            arguments = {**arguments, "_target_": _ESTIMATORS[task]}
        return instantiate(_deferred(arguments, ("network", *NAMING_CODE)), _convert_="all")
    if not _is_network(target):
        return None
    ours = _training_keys(target, arguments)
    network = instantiate(_deferred(arguments, ours), _convert_="all", _partial_=True)
    own = {key: value for key, value in network.keywords.items() if key not in ours}
    model = as_model(partial(network.func, *network.args, **own), task)
    return model.set_params(**{key: network.keywords[key] for key in ours})


def as_model(model: Any, task: str = "classification") -> Any:
    """Give an `nn.Module` class, or a partial of one, to the estimator for this kind of task."""
    if _is_network(type(model)):
        raise EmobenchError(
            f"Pass the class {type(model).__name__}, or a functools.partial of it: each fold must "
            "build a network of its own."
        )
    if not _is_network(model.func if isinstance(model, partial) else model):
        return model
    from emobench.models.training_keys import SHARED_NUMBERS

    network = partial(model)
    estimator = get_object(_ESTIMATORS[task])(network=network)
    if not estimator.trains_itself:
        return estimator
    # The module's own values become the estimator's, which hands them back or searches them.
    own, shared = dict(network.keywords), {}
    for key, parameter in inspect.signature(network).parameters.items():
        if key in SHARED_NUMBERS and isinstance(parameter.default, int | float):
            shared[key] = own.pop(key, parameter.default)
        elif key in SHARED_NUMBERS and parameter.default is not parameter.empty:
            own[key] = parameter.default
    return estimator.set_params(network=partial(network.func, *network.args, **own), **shared)


def keys_set_in(job: Job) -> list[str]:
    """Return the keys that were typed with a value, but for those that the network itself took."""
    keys = [key_of(override) for override in job.overrides if not override.startswith("~")]
    model = job.settings["model"]
    if "network" in model or not _is_network(target := _target_of(model)):
        return keys
    theirs = set(model) - set(_training_keys(target, model))
    return [key for key in keys if f"{key}.".split(".")[1] not in theirs]


def _target_of(model: Mapping[str, Any]) -> Any:
    """A model that is given as an object has a `_target_` that may lead nowhere."""
    module, _, name = str(model.get("_target_")).rpartition(".")
    return getattr(sys.modules.get(module), name, None)


def _training_keys(network_class: Any, arguments: Mapping[str, Any]) -> list[str]:
    """Return those keys beside a network's `_target_`, such as `weights`, that it cannot take."""
    model, named = as_model(network_class), inspect.signature(network_class).parameters
    takes_any = any(own.kind is own.VAR_KEYWORD for own in named.values())
    if takes_any and not (model.trains_itself or names_braindecode(network_class.__module__)):
        return []
    ours = set(model.get_params(deep=False)) - {*named, "network"}
    return [key for key in arguments if key in ours]


def _deferred(arguments: Mapping[str, Any], keys: Collection[str]) -> dict[str, Any]:
    """Leave the code that these keys name unbuilt, as each fit builds its own."""
    code = [key for key in keys if key in ("network", *NAMING_CODE) and key in arguments]
    return {**arguments, **{key: _partial(arguments[key]) for key in code}}


def _partial(settings: Any) -> Any:
    if isinstance(settings, list):
        return list(map(_partial, settings))
    if isinstance(settings, str):
        require_braindecode(settings)
        settings = {"_target_": settings}
    if not isinstance(settings, Mapping) or "_target_" not in settings:
        return settings
    inner = {key: _partial(own) for key, own in settings.items() if key == "schedulers"}
    return {"_partial_": True, **settings, **inner}


def _is_network(found: Any) -> bool:
    return _is_subclass(found, "torch.nn", "Module")


def _is_subclass(found: Any, module: str, name: str) -> bool:
    base = getattr(sys.modules.get(module), name, None)  # if not imported, nothing derives from it
    return base is not None and isinstance(found, type) and issubclass(found, base)
