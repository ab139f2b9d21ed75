"""What a recipe holds a run to, and where a run departs from that."""

import json
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from emobench.config.overrides import key_of, quoted
from emobench.config.recipe_cases import (
    EXAMPLE,
    Case,
    Facts,
    applied,
    layout_of,
    require_known_names,
    training_overrides,
)
from emobench.errors import EmobenchError, require_choice

CHOSEN = "_chosen_by_recipe"  # a composed config's list of the groups that its recipe speaks of
AS_TYPED = "_as_typed"  # if true, the recipe adds no case and looks for no departure

_ALWAYS_SET = ("dataset", "test_dataset", "target", "preprocess", "window", "protocol")
_SET_IF_CHOSEN = ("feature", "smoothing")
# These say where the data lies or how much of it is there, which `complete` answers for.
WHERE_AND_HOW_MUCH = tuple(
    f"dataset.{key}"
    for key in ("path", "subjects", "exclude", "ratings", "url", "download_to", "max_download_gb")
)
_NOT_COMPARED = (*WHERE_AND_HOW_MUCH, "preprocess.leave_out", "target.or_label")
COMPARED_GROUPS = (*_ALWAYS_SET, *_SET_IF_CHOSEN)


@dataclass(frozen=True)
class Composed:
    """Resolved settings, and the option chosen in each group."""

    settings: Mapping[str, Any]
    choices: Mapping[str, Any]


@dataclass(frozen=True)
class Recipe:
    """A recipe's name, and its `recipe` block."""

    name: str
    block: Mapping[str, Any]

    def __post_init__(self) -> None:
        if not isinstance(self.block, Mapping):
            raise EmobenchError(f"recipe={self.name}: `recipe` must hold keys, such as citation.")
        if not _lists_by_name(self.block.get("datasets") or {}):
            raise EmobenchError(
                "recipe.datasets must list the targets of each dataset, as in "
                "{seed: [label], deap: [valence, arousal]}."
            )
        if not _lists_by_name(self.for_layout) or not all(
            "=" in own for overrides in self.for_layout.values() for own in overrides
        ):
            raise EmobenchError(
                "recipe.for_layout must list overrides by layout, as in {signal: [feature=raw]}."
            )

    @property
    def for_layout(self) -> Mapping[str, Sequence[str]]:
        """The overrides with which the recipe serves a model that takes another layout."""
        return self.block.get("for_layout") or {}

    @cached_property
    def cases(self) -> list[Case]:
        """All that the recipe sets for some runs only, beginning with `for_layout`."""
        from emobench.features.base import SHAPES  # it brings NumPy, which --help can do without

        for layout in self.for_layout:
            require_choice("recipe.for_layout", layout, SHAPES)
        written = self.block.get("cases") or {}
        if not isinstance(written, Mapping):
            raise EmobenchError(f"recipe.cases must give each case a name and its keys. {EXAMPLE}")
        return [
            *(Case({"layout": layout}, use) for layout, use in self.for_layout.items()),
            *(Case.of(f"recipe.cases.{name}", own) for name, own in written.items()),
        ]

    def picks(self, run: Composed, fixed: Collection[str]) -> list[str]:
        """Return the overrides of this run's cases, except for the keys that are `fixed`."""
        if not self.cases:
            return []
        require_known_names(self.cases, run.choices)
        model = run.settings["model"] or {}
        case = applied(self.cases, self._facts(run, layout_of(model)), fixed)
        is_full = run.settings["budget"] == "full"
        return [*case.use, *training_overrides(case.training, model, is_full)]

    def departures(self, run: Composed, compose: Callable[[list[str]], Composed]) -> list[str]:
        """Name each setting of the recipe that is otherwise in `run`."""
        dataset, defined = run.choices["dataset"], self.block.get("datasets") or {}
        elsewhere = bool(defined) and dataset not in defined
        plain = [f"{group}={quoted(str(run.choices[group]))}" for group in ("dataset", "budget")]
        plain.append(f"recipe={quoted(self.name)}")
        target = (run.settings["target"] or {}).get("name")
        if target in defined.get(dataset, ()):
            by_option = run.choices["target"] == target
            plain.append(f"target={target}" if by_option else f"++target.name={target}")
        main = compose(plain)
        branches = [  # such as on_model, under which the recipe itself has other settings
            f"{group}={quoted(str(option))}"
            for group, option in run.choices.items()
            if f"on_{group}" in (main.settings.get(CHOSEN) or {})
            and option is not None
            and group not in COMPARED_GROUPS
        ]
        differences = []
        for picks in self._forms(run, main):
            form = compose([*plain, *branches, *picks]) if branches or picks else main
            differences.append(list(_differences(run, form)))
            if not differences[-1]:
                break
        # A run is held to the form of the recipe that has its feature, or else to the main one.
        has_feature = (
            own for own in differences if not any(d.startswith("feature is") for d in own)
        )
        found = min(has_feature, key=len, default=differences[0])
        found += _changes_to_the_split(run.settings.get("adapt") or {})
        if not elsewhere:
            return found
        others = (own for own in found if not own.startswith("dataset."))
        return [f"it is not defined on {dataset}", *others]

    def _facts(self, run: Composed, layout: str) -> Facts:
        dataset = run.choices["dataset"]
        targets = (self.block.get("datasets") or {}).get(dataset) or [None]
        return Facts(
            dataset=dataset,
            target=(run.settings["target"] or {}).get("name") or targets[0],
            model=run.choices["model"],
            layout=layout,
            feature=run.choices["feature"],
        )

    def _forms(self, run: Composed, main: Composed) -> list[Sequence[str]]:
        """List the recipe's overrides for a model of each layout; a table's are the main ones.

        The run's own model is not asked, as a stored run must not make us import it.
        """
        facts = replace(self._facts(run, "table"), feature=main.choices["feature"])
        layouts = ["table", *(own for case in self.cases for own in case.named("layout"))]
        forms: list[Sequence[str]] = []
        for layout in dict.fromkeys(layouts):
            use = applied(self.cases, replace(facts, layout=layout), ()).use
            forms.append([own for own in use if group_of(own) in COMPARED_GROUPS])
        return forms


def group_of(override: str) -> str:
    """Return the group whose option or setting an override changes."""
    return key_of(override).partition(".")[0]


def differing_keys(run: Composed, other: Composed, group: str) -> list[str]:
    """List the settings of a group that differ, and not just in how they are written."""
    actual, wanted = (_flat(own.settings.get(group) or {}, group) for own in (run, other))
    keys = [key for key in {**wanted, **actual} if key not in _NOT_COMPARED]
    if keys := [key for key in keys if actual.get(key) != wanted.get(key)]:
        from emobench.config.spellings import spelled_out  # it imports the readers

        actual, wanted = (_flat(spelled_out(own.settings, group), group) for own in (run, other))
    return [key for key in keys if actual.get(key) != wanted.get(key)]


def _lists_by_name(value: Any) -> bool:
    return isinstance(value, Mapping) and all(
        isinstance(own, list) and all(isinstance(item, str) for item in own)
        for own in value.values()
    )


def _differences(run: Composed, recipe: Composed) -> Iterator[str]:
    chosen = recipe.settings.get(CHOSEN) or {}
    for group in (*_ALWAYS_SET, *(own for own in _SET_IF_CHOSEN if own in chosen)):
        actual, wanted = (_flat(own.settings.get(group) or {}, group) for own in (run, recipe))
        kind = f"{group}._target_"
        if actual.get(kind) != wanted.get(kind):
            names = [own.choices.get(group) or "none" for own in (run, recipe)]
            names = [actual.get(kind), wanted.get(kind)] if names[0] == names[1] else names
            yield f"{group} is {names[0]}, not {names[1]}"
            continue
        for key in differing_keys(run, recipe, group):
            yield f"{key} is {_shown(actual.get(key))}, not {_shown(wanted.get(key))}"


def _changes_to_the_split(adapt: Mapping[str, Any]) -> Iterator[str]:
    """Adaptation belongs to the method, unless it changes which windows are scored."""
    if adapt.get("class_ratio") is not None:
        yield "adapt.class_ratio drops test windows"
    if not isinstance(adapt.get("using", "all"), str):
        yield "adapt.using leaves test windows unscored"
    if str(adapt.get("_target_")).endswith(".Calibrate") and adapt.get("k"):
        yield "adapt=calibrate moves test trials into training"


def _flat(settings: Mapping[str, Any], prefix: str) -> dict[str, Any]:
    flat: dict[str, Any] = {}
    for name, value in settings.items():
        key = f"{prefix}.{name}"
        flat |= _flat(value, key) if isinstance(value, Mapping) else {key: value}
    return flat


def _shown(value: Any) -> str:
    return json.dumps(value, separators=(",", ":"), ensure_ascii=False).replace('"', "")
