"""Turning Hydra's errors into short messages that suggest the near match."""

import re
from collections.abc import Callable, Iterator, Sequence
from difflib import get_close_matches
from typing import Any

import yaml
from hydra.errors import HydraException, MissingConfigException
from omegaconf import DictConfig, OmegaConf
from omegaconf.errors import OmegaConfBaseException

from emobench.config.catalog import GROUPS, options
from emobench.config.overrides import key_of
from emobench.errors import EmobenchError, listing, suggestion

Compose = Callable[[Sequence[str]], DictConfig]


def explained(compose: Compose, overrides: Sequence[str]) -> DictConfig:
    """Compose, or raise an `EmobenchError` that says what to mend."""
    try:
        return compose(overrides)
    except MissingConfigException as error:
        group, _, option = str(error.missing_cfg_file).partition("/")
        if group not in GROUPS and not error.options:
            raise EmobenchError(first_lines(error)) from None
        if group not in GROUPS:
            group, _, option = str(error.missing_cfg_file).rpartition("/")
        known = options(group) if group in GROUPS else error.options or ()
        raise EmobenchError(f"{group}={option} is not known. {suggestion(option, known)}") from None
    except HydraException as error:
        if unknown := re.match(
            r"Could not override '([\w.]+)'\.\nTo append to your con", str(error)
        ):
            config = compose([o for o in overrides if key_of(o) in GROUPS])
            raise EmobenchError(_unknown_key(unknown[1], config)) from None
        raise EmobenchError(first_lines(error)) from None
    except yaml.YAMLError as error:
        cause = " ".join(str(error).split())
        raise EmobenchError(f"A config is not valid YAML: {cause}") from None
    except (OmegaConfBaseException, ValueError) as error:
        raise EmobenchError(first_lines(error)) from None


def first_lines(error: BaseException) -> str:
    """Return an error's message without the internals that OmegaConf and Hydra append."""
    text = " ".join(str(part) for part in (error, error.__cause__) if part and str(part))
    kept = re.split(r"\n\s*(?:full_key|Config search path|Search path|See https)", text)[0]
    key = getattr(error, "full_key", None)
    return (f"{key}: " if key else "") + " ".join(kept.split())


def _unknown_key(key: str, config: DictConfig) -> str:
    settings: Any = OmegaConf.to_container(config)
    choices = settings.pop("hydra")["runtime"]["choices"]
    group = key.partition(".")[0]
    keys = list(dict.fromkeys([*GROUPS, *_keys(settings)]))
    siblings = [known for known in keys if known.startswith(f"{group}.")]
    owner = f" of {group}={choices[group]}" if "." in key and choices.get(group) else ""
    leaf = key.rpartition(".")[2]
    near = (
        [f"{group}.{name}" for name in _near(key.partition(".")[2], _after_group(siblings))]
        or [known for known in siblings or keys if known.rpartition(".")[2] == leaf]
        or ([] if owner else _near(key, keys))
    )
    parent = key.rpartition(".")[0]
    if "." in parent and parent in keys and OmegaConf.select(config, parent) is None:
        mend = f"{parent} is empty, so add each of its keys with a plus, as in +{key}=..."
    elif near:
        mend = f"Did you mean {near[0]}?"
    elif owner:
        mend = f"It has {listing(_after_group(siblings), most=16) or 'none'}."
    else:
        mend = "emobench --cfg job shows them all."
    return f"{key} is not a setting{owner}. {mend}"


def _near(word: str, known: Sequence[str]) -> list[str]:
    by_lower_case = {name.lower(): name for name in known}
    return [by_lower_case[name] for name in get_close_matches(word.lower(), by_lower_case, n=1)]


def _after_group(keys: Sequence[str]) -> list[str]:
    return [key.partition(".")[2] for key in keys]


def _keys(settings: dict[str, Any], prefix: str = "") -> Iterator[str]:
    for name, value in settings.items():
        if str(name).startswith("_"):
            continue
        yield f"{prefix}{name}"
        if isinstance(value, dict) and name not in ("space", "paper", "recipe", "grid"):
            yield from _keys(value, f"{prefix}{name}.")
