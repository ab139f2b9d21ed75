"""A run's settings by the keys that users type, and choosing runs by them."""

import json
from collections.abc import Sequence
from typing import Any

from emobench.errors import EmobenchError, listing, suggestion
from emobench.records.runs import RunRecord
from emobench.records.tracked import TrackedRun
from emobench.storage.results import flattened


def settings_of(run: RunRecord) -> dict[str, Any]:
    """Return each group's option, and each setting under its dotted key."""
    return dict(flattened(run.settings)) | run.choices | {"target": run.data.target}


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
    found = [(run, settings_of(run.content)) for run in runs]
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
    return [run for run, _ in found]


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
