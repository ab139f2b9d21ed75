"""What all records share: they are frozen, take keywords, and turn into plain JSON values."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields, is_dataclass
from typing import Any, TypeVar, dataclass_transform

Kind = TypeVar("Kind")
Settings = Mapping[str, Any]  # a config's values, whose keys are the components' own
Json = dict[str, Any]  # a record as it is stored
Scores = dict[str, float | None]  # by metric; what is undefined is None, never 0
Interval = list[float]  # the low and the high end

_OMITTED = "omitted"


def omitted(*, default: None) -> Any:
    """Declare a field whose key is not stored while it is None."""
    return field(default=default, metadata={_OMITTED: True})


@dataclass_transform(kw_only_default=True, frozen_default=True, field_specifiers=(field, omitted))
def record(kind: type[Kind]) -> type[Kind]:
    """Make a class a record."""
    return dataclass(frozen=True, kw_only=True)(kind)


def as_json(value: Any) -> Any:
    """Return a record, or a collection of records, as JSON values."""
    if is_dataclass(value):
        return {
            own.name: as_json(held)
            for own in fields(value)
            if (held := getattr(value, own.name)) is not None or _OMITTED not in own.metadata
        }
    if isinstance(value, Mapping):
        return {key: as_json(held) for key, held in value.items()}
    if isinstance(value, list | tuple):
        return [as_json(held) for held in value]
    return value
