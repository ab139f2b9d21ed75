"""What a recipe sets for some runs only: for a kind of model, a dataset, a target or a network."""

import inspect
import json
import sys
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, field, fields, replace
from typing import Any

from hydra.utils import get_object

from emobench._utils.own_code import importing_afresh
from emobench.config.catalog import options
from emobench.config.overrides import key_of, quoted
from emobench.errors import EmobenchError, require_choice
from emobench.models.optional import names_braindecode
from emobench.records.base import Settings

EXAMPLE = "Write NAME: {when: {dataset: deap}, use: [window.seconds=4], training: {epochs: 80}}."
_LENGTH = ("epochs", "patience")  # of a training, which the smaller budgets keep short
# A LightningModule keeps the optimiser, the schedule and the loss of its own code.
_AROUND_A_MODULE = (*_LENGTH, "batch_size", "test_epoch", "monitor")


@dataclass(frozen=True, kw_only=True)
class Facts:
    """What a case can ask about a run."""

    dataset: str | None
    target: str | None
    model: str | None
    layout: str  # that the model prefers
    feature: str | None


@dataclass(frozen=True)
class Case:
    """The overrides and the training of the runs that meet every condition in `when`."""

    when: Mapping[str, str | Sequence[str]] = field(default_factory=dict)
    use: Sequence[str] = ()
    training: Settings = field(default_factory=dict)

    @classmethod
    def of(cls, where: str, written: Any) -> "Case":
        """Read an entry of `recipe.cases`."""
        for key in written if isinstance(written, Mapping) else ():
            require_choice(where, key, [own.name for own in fields(cls)])
        if not isinstance(written, Mapping) or not (case := cls(**written))._is_readable():
            raise EmobenchError(f"{where} cannot be read. {EXAMPLE}")
        for key in case.when:
            require_choice(f"{where}.when", key, [own.name for own in fields(Facts)])
        return case

    def holds_for(self, facts: Facts) -> bool:
        """Tell whether a run meets every condition."""
        known = asdict(facts)
        return all(known[key] in self.named(key) for key in self.when)

    def named(self, key: str) -> list[str]:
        """Return the names that meet the condition on this key."""
        wanted = self.when.get(key, [])
        return list(map(str, wanted if isinstance(wanted, list) else [wanted]))

    def _is_readable(self) -> bool:
        return (
            isinstance(self.when, Mapping)
            and isinstance(self.training, Mapping)
            and isinstance(self.use, list | tuple)
            and all(isinstance(own, str) and "=" in own for own in self.use)
        )


def require_known_names(cases: Sequence[Case], chosen: Mapping[str, Any]) -> None:
    """Refuse a condition that no run could meet, as its case would never apply."""
    from emobench.features.base import SHAPES  # it brings NumPy, which --help can do without

    for key in (own.name for own in fields(Facts)):
        if named := [name for case in cases for name in case.named(key)]:
            known = list(SHAPES) if key == "layout" else [*options(key), chosen[key]]
            for name in named:
                require_choice(f"recipe.cases: {key}", name, filter(None, known))


def applied(cases: Sequence[Case], facts: Facts, fixed: Collection[str]) -> Case:
    """Join the cases that hold; the later wins. None replaces a key in `fixed`."""
    use: dict[str, str] = {}
    training: dict[str, Any] = {}
    for case in cases:
        if case.holds_for(facts):
            use |= {key_of(own): own for own in case.use if not _is_fixed(key_of(own), fixed)}
            training |= _leaves(case.training, "model")
        if "feature" in use:
            facts = replace(facts, feature=use["feature"].partition("=")[2])
    # A null would take away the block whose argument was typed.
    entered = {key for key in training for own in fixed if own.startswith(f"{key}.")}
    training = {
        key: value
        for key, value in training.items()
        if not _is_fixed(key, fixed) and not (value is None and key in entered)
    }
    return Case(use=list(use.values()), training=training)


def training_overrides(training: Settings, model: Settings, is_full: bool) -> Iterator[str]:
    """Yield the overrides that give a model as much of this training as it can take."""
    names = _training_keys(model, training) if training else set()
    if not is_full:
        names -= set(_LENGTH)
    if model.get("learning_rate_decay") and "model.learning_rate_decay" not in training:
        names.discard("scheduler")  # only one of the two can set the rate
    for key, value in training.items():
        if key.split(".")[1] in names:
            if isinstance(value, Mapping):  # without the arguments of the class that it replaces
                yield f"++{key}=null"
            yield f"++{key}={_typed(value)}"


def layout_of(model: Settings) -> str:
    """Return the layout that a model prefers."""
    accepts, network = model.get("accepts"), model.get("network")
    own = network if isinstance(network, Mapping) else model
    if accepts is None and names_braindecode(own.get("_target_")):
        return "signal"
    if accepts is None:
        accepts = getattr(_imported(own), "accepts", None)
    if isinstance(accepts, str):
        return accepts
    if isinstance(accepts, list | tuple) and accepts:
        return "table" if "table" in accepts else accepts[0]
    return "signal" if network is not None else "table"


def _training_keys(model: Settings, training: Settings) -> set[str]:
    """Return the keys with which emobench would train this model, or none if it is no network."""
    is_wrapped = isinstance(model.get("network"), Mapping)
    own = model["network"] if is_wrapped else model
    # braindecode may be absent, and takes seconds to import. Its networks are plain ones.
    network: Any = None if is_wrapped and names_braindecode(own.get("_target_")) else _imported(own)
    module = getattr(sys.modules.get("torch.nn"), "Module", None)
    if not is_wrapped and not _derives(network, module):
        return set()
    from emobench.models.modules.declared import trains_itself  # these import torch
    from emobench.models.network_classifier import NetworkClassifier

    estimator = _imported(model) if is_wrapped else NetworkClassifier
    if not _derives(estimator, NetworkClassifier):
        return set()
    keys = set(inspect.signature(estimator).parameters)
    known = sorted({*keys, *inspect.signature(NetworkClassifier).parameters})
    for key in training:
        require_choice("recipe.cases: training", key.split(".")[1], known)
    if trains_itself(network):
        keys &= set(_AROUND_A_MODULE)
    if is_wrapped:
        return keys
    # Beside a network's own `_target_`, a key that its constructor could take would go there.
    named = inspect.signature(network).parameters
    if any(own.kind is own.VAR_KEYWORD for own in named.values()) and not trains_itself(network):
        keys = keys if names_braindecode(network.__module__) else set()
    return keys - {*named, "network"}


def _derives(found: Any, base: type | None) -> bool:
    return base is not None and isinstance(found, type) and issubclass(found, base)


def _imported(settings: Settings) -> Any:
    """Return what `_target_` names. If it cannot be imported, building the job says so."""
    target = str(settings.get("_target_"))
    with suppress(ImportError, ValueError), importing_afresh([target]):
        return get_object(target)
    return None


def _is_fixed(key: str, fixed: Collection[str]) -> bool:
    """A key also goes with the block above it, and with the class that takes it."""
    if "." not in key:
        return key in fixed
    blocks = (own.removesuffix("._target_") for own in fixed if "." in own)
    return any(f"{key}.".startswith(f"{block}.") for block in blocks)


def _leaves(settings: Settings, prefix: str) -> dict[str, Any]:
    leaves: dict[str, Any] = {}
    for name, value in settings.items():
        key = f"{prefix}.{name}"
        is_block = isinstance(value, Mapping) and "_target_" not in value
        leaves |= _leaves(value, key) if is_block else {key: value}
    return leaves


def _typed(value: Any) -> str:
    """Write a value as an override has it."""
    if isinstance(value, Mapping):
        return "{" + ",".join(f"{key}:{_typed(own)}" for key, own in value.items()) + "}"
    if isinstance(value, list):
        return f"[{','.join(map(_typed, value))}]"
    return quoted(value) if isinstance(value, str) else json.dumps(value)
