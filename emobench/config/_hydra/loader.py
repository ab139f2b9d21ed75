"""Hydra's composition, with the rules that let a typed override win over a paper or a recipe.

Hydra has no public hook for this, so the project pins its minor version.
"""

import copy
import os
import pickle
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import chain
from typing import Any

from hydra._internal.config_loader_impl import ConfigLoaderImpl
from hydra._internal.config_repository import IConfigRepository
from hydra._internal.defaults_list import create_defaults_list
from hydra.core.default_element import ResultDefault
from hydra.core.override_parser.overrides_parser import OverridesParser
from hydra.plugins.config_source import ConfigResult
from hydra.types import RunMode
from omegaconf import DictConfig, OmegaConf, open_dict
from omegaconf.errors import OmegaConfBaseException

from emobench.config._hydra.band_order import put_in_order, typed_orders, written_orders
from emobench.config.budgets import register_resolvers
from emobench.config.catalog import GROUPS, LAYERS, options
from emobench.config.cells import not_for_cell
from emobench.config.grids import cell_overrides, sweep_of
from emobench.config.known_keys import alternatives_in, unknown_names
from emobench.config.mistakes import Compose, explained
from emobench.config.overrides import key_of
from emobench.config.recipes import AS_TYPED, CHOSEN, COMPARED_GROUPS, Composed, Recipe
from emobench.errors import EmobenchError

NOTES = "_notes"  # the key under which a composed config carries remarks for the user
_EXPERIMENTS_KEYS = "_set_by_experiment"  # a recipe's cases leave these alone
# Settings that may exist only once a recipe's cases have been applied.
_AFTER_CASES = ("feature.", "smoothing.", "model.optimizer.", "model.scheduler.")

# What a paper says of its evaluation still holds when the user swaps the option. The rest of its
# settings for that group belonged to the option that was swapped out.
_CARRIED = {
    "unit",
    "scope",
    "validate_on",
    "validation_size",
    "refit",
    "fit_on",
    "threshold",
    "ties",
    "task",
    "metric",
    "test_epoch",
}


class Loader(ConfigLoaderImpl):
    """Composes conf/config.yaml."""

    chosen: dict[str, str]  # the option of each group, while composing
    notes: list[str]  # on names that have no effect
    orders: list[tuple[str, list[Any]]]  # the names of the bands, as each file lists them

    def load_configuration(
        self,
        config_name: str | None,
        overrides: list[str],
        run_mode: RunMode,
        from_shell: bool = True,
        validate_sweep_overrides: bool = True,
    ) -> DictConfig:
        # Launchers compose again in their workers, so this is the place for it.
        register_resolvers()

        def compose(chosen: Sequence[str]) -> DictConfig:
            config = ConfigLoaderImpl.load_configuration(
                self, config_name, list(chosen), run_mode, from_shell, validate_sweep_overrides
            )
            for key, names in typed_orders(chosen):
                put_in_order(config, key, names)
            return config

        _refuse_sweepers(overrides)
        # A dotted key may exist only in the options that a sweep or a grid's cell goes on to pick.
        outline = [o for o in overrides if "." not in key_of(o) or key_of(o).startswith("hydra.")]
        keys = set(map(key_of, overrides))
        if run_mode == RunMode.MULTIRUN:
            if any(key_of(o) == "experiment" and "," in o for o in overrides):
                raise EmobenchError("experiment takes one name. Run the experiments in turn.")
            config = explained(compose, outline)
            sweep = sweep_of(config) | dict(config.hydra.sweeper.get("params") or {})
            if sweep:
                config.hydra.sweeper.params = sweep
        else:
            from_cell, left_out = [], {}
            if keys & {"experiment", "row", "column"}:
                config = explained(compose, outline)
                from_cell, named = cell_overrides(config), alternatives_in(config.get("paper"))
                left_out = not_for_cell(overrides, from_cell, named, partial(explained, compose))
                overrides = [override for override in overrides if override not in left_out]
            config = _under_recipe(partial(explained, compose), [*from_cell, *overrides])
            _stop_searching(config, [*from_cell, *overrides])
            for override, reason in left_out.items():
                _note(config, f"This cell runs without {override}, as {reason}.")
        # Hydra makes its own folder under `home`, and would take the tilde for a name.
        if str(OmegaConf.select(config, "home", throw_on_resolution_failure=False)).startswith("~"):
            config.home = os.path.expanduser(config.home)  # noqa: PTH111
        config.hydra.overrides.task = [o for o in overrides if not key_of(o).startswith("hydra")]
        return config

    def _compose_config_from_defaults_list(
        self, defaults: list[ResultDefault], repo: IConfigRepository
    ) -> DictConfig:
        composer = copy.copy(self)
        composer.notes, composer.orders = [], []
        composer.chosen = {
            group: option
            for default in defaults
            for group, _, option in [str(default.config_path).partition("/")]
            if default.parent == "config" and group in GROUPS
        }
        config = ConfigLoaderImpl._compose_config_from_defaults_list(composer, defaults, repo)
        for group in GROUPS:
            if isinstance(config.get(group), DictConfig):
                config[group].pop("_fixed_", None)
        for key, names in composer.orders:
            put_in_order(config, key, names)
        if composer.notes:
            config[NOTES] = composer.notes
        return config

    def _load_single_config(self, default: ResultDefault, repo: IConfigRepository) -> ConfigResult:
        loaded = super()._load_single_config(default, repo)
        layer, _, name = str(default.config_path).partition("/")
        if layer not in LAYERS:
            self.orders += written_orders(loaded.config)
            return loaded
        body = pickle.loads(pickle.dumps(loaded.config))  # faster than deepcopy
        assert isinstance(body, DictConfig)
        groups = [g for g in GROUPS if g not in LAYERS and isinstance(body.get(g), DictConfig)]
        is_recipe = layer == "recipe"
        intended = self._choices_of(layer, name, repo) if groups or is_recipe else {}
        for group in groups:
            if intended.get(group) != self.chosen.get(group):
                body[group] = self._carried(body[group], group, repo)
        branches = []
        for group in GROUPS:  # settings that hold for one option only, such as on_dataset.seed
            by_option = body.pop(f"on_{group}", None) or {}
            known = [*options(group), *repo.get_group_options(group)] if by_option else []
            self.notes += unknown_names(f"on_{group}", by_option, known)
            if by_option:
                branches.append(f"on_{group}")
            own = by_option.get(self.chosen.get(group), {})
            _drop_marks(body, own)
            for other in GROUPS if is_recipe else ():
                swapped = other != group and intended.get(other) != self.chosen.get(other)
                if swapped and other not in LAYERS and isinstance(own.get(other), DictConfig):
                    own[other] = self._carried(own[other], other, repo)
            body.merge_with(own)
        self.orders += written_orders(body)
        named = (getattr(own, "group", None) for own in loaded.defaults_list or ())
        picked = [group.lstrip("/") for group in named if group]
        if is_recipe:
            body[CHOSEN] = dict.fromkeys([*picked, *groups, *branches], True)
        elif layer == "experiment" and "recipe" in self.chosen:
            written = [*picked, *_leaf_keys(OmegaConf.to_container(body))]
            body[_EXPERIMENTS_KEYS] = {name: written}
        return replace(loaded, config=body)

    def _choices_of(self, layer: str, name: str, repo: IConfigRepository) -> dict[str, Any]:
        """Return the options that a paper, a recipe or an experiment picks when left alone."""
        below = LAYERS[: LAYERS.index(layer)]
        picks = {group: self.chosen[group] for group in below if group in self.chosen}
        overrides = [f"{group}='{option}'" for group, option in (picks | {layer: name}).items()]
        parsed = OverridesParser.create().parse_overrides(overrides)
        return create_defaults_list(repo, "config", parsed, True, False).overrides.known_choices

    def _carried(self, settings: DictConfig, group: str, repo: IConfigRepository) -> dict[str, Any]:
        open_keys: set[str] = set()
        path = f"{group}/{self.chosen.get(group)}"
        if repo.config_exists(path):
            for part in create_defaults_list(repo, path, [], False, False).defaults:
                option: Any = getattr(repo.load_config(str(part.config_path)), "config", {})
                open_keys |= _CARRIED.intersection(option)
                open_keys -= set(option.get("_fixed_", ()))
        return {str(key): value for key, value in settings.items_ex(False) if key in open_keys}


def _under_recipe(compose: Compose, overrides: Sequence[str]) -> DictConfig:
    """Compose. With a recipe, apply its cases, and note each departure."""
    try:
        config, first = compose(overrides), overrides
    except EmobenchError:
        first = [own for own in overrides if not key_of(own).startswith(_AFTER_CASES)]
        if first == overrides or not (config := compose(first)).hydra.runtime.choices.get("recipe"):
            raise
    if not (name := config.hydra.runtime.choices.get("recipe")) or config.get(AS_TYPED):
        return config
    with suppress(OmegaConfBaseException):  # resolving the job reports it, in better words
        recipe = Recipe(name, _resolved(config, "recipe") or {})
        by_experiment = (_resolved(config, _EXPERIMENTS_KEYS) or {}).values()
        fixed = {*map(key_of, overrides), *chain(*by_experiment)}
        given = [*recipe.picks(_composed(config, "model", "budget"), fixed), *overrides]
        if given != first:
            config, first = compose(given), given
        run = _composed(config)
        found = recipe.departures(
            run, lambda plain: run if set(plain) == set(given) else _composed(compose(plain))
        )
        with open_dict(config):
            config.recipe = config.recipe or {}
            config.recipe.departures = list(map(_literal, found))
        if found:
            _note(config, f"This run departs from recipe={name}: {'; '.join(found)}.")
    # No job may run without what was typed, even if its cases could not be read.
    return config if set(overrides) <= set(first) else compose(overrides)


def _composed(config: DictConfig, *more: str) -> Composed:
    settings = {key: _resolved(config, key) for key in (*COMPARED_GROUPS, "adapt", CHOSEN, *more)}
    return Composed(settings, dict(config.hydra.runtime.choices))


def _resolved(config: DictConfig, key: str) -> Any:
    value = config.get(key)
    return OmegaConf.to_container(value, resolve=True) if OmegaConf.is_config(value) else value


def _leaf_keys(settings: Any, prefix: str = "") -> Iterator[str]:
    for name, value in settings.items():
        if isinstance(value, Mapping) and name not in ("optimizer", "scheduler"):
            yield from _leaf_keys(value, f"{prefix}{name}.")
        else:
            yield f"{prefix}{name}"


def _note(config: DictConfig, note: str) -> None:
    with open_dict(config):
        earlier: Any = OmegaConf.to_container(config[NOTES]) if NOTES in config else []
        config[NOTES] = [*earlier, _literal(note)]


def _literal(text: str) -> str:
    return text.replace("${", r"\${")


def _drop_marks(body: DictConfig, own: Any) -> None:
    """Let an option's mark of a leak replace the general one, as merged they would make two."""
    general, special = (
        OmegaConf.select(part, "paper.leaks") if isinstance(part, DictConfig) else None
        for part in (body, own)
    )
    if isinstance(general, DictConfig) and isinstance(special, DictConfig):
        for leak in special:
            general.pop(leak, None)


def _refuse_sweepers(overrides: Sequence[str]) -> None:
    for override in overrides:
        sweeper = override.partition("=")[2]
        if key_of(override) == "hydra/sweeper" and sweeper in ("optuna", "ax", "nevergrad"):
            raise EmobenchError(
                f"hydra/sweeper={sweeper} would choose settings by their test score, which is a "
                "leak. Use search=optuna: it tunes inside each fold, on training data only."
            )


def _stop_searching(config: DictConfig, overrides: Sequence[str]) -> None:
    """Take each setting that was given a value out of its component's search space."""
    for key in map(key_of, overrides):
        group, _, setting = key.partition(".")
        parent, _, name = f"{group}.space.{setting}".rpartition(".")
        space = OmegaConf.select(config, parent, throw_on_resolution_failure=False)
        if setting and isinstance(space, DictConfig):
            with open_dict(space):
                space.pop(name, None)
