"""A run's settings by the keys that users type, and choosing runs by them."""

import json
from collections.abc import Mapping, Sequence
from typing import Any

from emobench.config.overrides import is_about_hardware
from emobench.errors import EmobenchError, listing, suggestion
from emobench.records.runs import RunRecord
from emobench.records.tracked import TrackedRun
from emobench.scoring.design import placed
from emobench.storage.results import flattened

CODE, DATA = "code", "data"  # hashes, which tell runs apart where no setting does
DATA_GROUPS = ("dataset", "test_dataset", "target")
# These keys of a protocol leave the folds alone, and are part of the method.
INNER_KEYS = tuple(
    f"protocol.{key}" for key in ("validate_on", "validation_size", "inner_unit", "refit")
)


def is_of_method(key: str) -> bool:
    """Tell whether a key or group says how a run predicts, and not on what, or where."""
    if is_about_hardware(key):
        return key.endswith(".precision")
    others = (*DATA_GROUPS, "protocol", "seed", "checks", "experiment", "row", "column")
    return key in INNER_KEYS or key.partition(".")[0] not in others


def lies_under(key: str, other: str | None) -> bool:
    """Tell whether a key is `other`, or one of its settings."""
    return other is not None and f"{key}.".startswith(f"{other}.")


def split_settings(run: RunRecord) -> dict[str, Any]:
    """Return the settings that decide the folds, apart from the seed."""
    found = sorted(flattened(run.settings.get("protocol") or {}, "protocol."))
    return {key: value for key, value in found if key not in INNER_KEYS and value is not None}


def telling_keys(groups: Sequence[Sequence[Mapping[str, str]]]) -> list[str]:
    """Return a few keys that tell apart the unequal members of each group, options first."""
    telling: list[str] = []

    def n_kinds(keys: Sequence[str]) -> int:
        return sum(len({tuple(map(own.get, keys)) for own in group}) for group in groups)

    keys = dict.fromkeys(key for group in groups for own in group for key in own)
    for key in sorted(keys, key=lambda own: (own in (CODE, DATA), "." in own)):
        if n_kinds([*telling, key]) > n_kinds(telling):
            telling.append(key)
    return telling


def settings_of(run: RunRecord) -> dict[str, Any]:
    """Return each group's option, and each setting under its dotted key."""
    settings = {key: value for key, value in flattened(run.settings) if key not in run.choices}
    if settings.get("target.task") is None:  # a config names it only to change it
        settings["target.task"] = run.task.name
    return run.choices | settings | {"target": run.data.target}


def value_text(value: Any) -> str:
    """Write a setting as it would be typed."""
    if isinstance(value, list):
        return f"[{','.join(map(value_text, value))}]"
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)


def is_value(value: Any, typed: str) -> bool:
    """Tell whether a setting has the value that was typed, however a number is spelled."""
    try:
        return value_text(value) == typed.replace(", ", ",") or float(typed) == value
    except ValueError:
        return False


def matching(runs: Sequence[TrackedRun], conditions: Sequence[str]) -> list[TrackedRun]:
    """Return the runs that meet every `KEY=VALUE,VALUE`. A key that a run lacks is null."""
    found = [(run, settings_of(run.content)) for run in placed(runs)]
    known = dict.fromkeys(key for _, own in found for key in own)
    for condition in conditions:
        key, is_pair, typed = condition.partition("=")
        if not is_pair:
            raise EmobenchError(f"--where {condition} has no value. Write it as KEY=VALUE.")
        if key not in known:
            raise EmobenchError(f"--where {condition}: no run has {key}. {suggestion(key, known)}")
        present = [own.get(key) for _, own in found]
        wanted = _alternatives(typed)
        for one in wanted:
            if not any(is_value(value, one) for value in present):
                values = listing(dict.fromkeys(map(value_text, present)), most=20)
                raise EmobenchError(f"--where {key}={one} matches no run. They have {values}.")
        found = [pair for pair in found if any(is_value(pair[1].get(key), one) for one in wanted)]
    kept = {run.run_id for run, _ in found}
    return [run for run in runs if run.run_id in kept]


def _alternatives(typed: str) -> list[str]:
    """Split at the commas that lie outside brackets."""
    parts, depth = [""], 0
    for character in typed:
        depth += (character == "[") - (character == "]")
        if character == "," and not depth:
            parts.append("")
        else:
            parts[-1] += character
    return parts
