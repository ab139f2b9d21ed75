"""What a recipe sets for some runs only: for a kind of model, a dataset, a target or a network."""

import json
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, field, fields, replace
from typing import Any

from hydra.utils import get_object

from emobench._utils.own_code import importing_afresh
from emobench.config.overrides import key_of
from emobench.errors import EmobenchError, require_choice
from emobench.records.base import Settings

EXAMPLE = "Write NAME: {when: {dataset: deap}, use: [window.seconds=4], training: {epochs: 80}}."
_LENGTH = ("epochs", "patience")  # of a training, which the smaller budgets keep short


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
        return all(
            known[key] in (wanted if isinstance(wanted, list) else [wanted])
            for key, wanted in self.when.items()
        )

    def _is_readable(self) -> bool:
        return (
            isinstance(self.when, Mapping)
            and isinstance(self.training, Mapping)
            and isinstance(self.use, list | tuple)
            and all(isinstance(own, str) and "=" in own for own in self.use)
        )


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
    training = {key: value for key, value in training.items() if not _is_fixed(key, fixed)}
    return Case(use=list(use.values()), training=training)


def training_overrides(training: Settings, model: Settings, is_full: bool) -> Iterator[str]:
    """Return the overrides that give a network this training. Any other model gets none."""
    if "network" not in model:
        return
    for key, value in training.items():
        name = key.split(".")[1]
        if is_full or name not in _LENGTH:
            yield f"++{key}={json.dumps(value)}"


def layout_of(model: Settings) -> str:
    """Return the layout that a model prefers. One that cannot be imported is reported later."""
    accepts = model.get("accepts")
    network = model.get("network")
    target = str((network if isinstance(network, Mapping) else model).get("_target_"))
    if accepts is None:
        with suppress(ImportError, ValueError), importing_afresh([target]):
            accepts = getattr(get_object(target), "accepts", None)
    if isinstance(accepts, str):
        return accepts
    if isinstance(accepts, list | tuple) and accepts:
        return "table" if "table" in accepts else accepts[0]
    return "signal" if network is not None else "table"


def _is_fixed(key: str, fixed: Collection[str]) -> bool:
    """A key also goes with the block above it, and with the class that it is an argument of."""
    blocks = (own.removesuffix("._target_") for own in fixed if "." in own)
    return key in fixed or any(key.startswith(f"{block}.") for block in blocks)


def _leaves(settings: Settings, prefix: str) -> dict[str, Any]:
    leaves: dict[str, Any] = {}
    for name, value in settings.items():
        key = f"{prefix}.{name}"
        leaves |= _leaves(value, key) if isinstance(value, Mapping) else {key: value}
    return leaves
