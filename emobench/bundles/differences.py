"""What a verification finds, and comparing a stored value with a recomputed one."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from emobench.errors import listing

_TOLERANCE = 1e-9  # another processor may add in another order
_MOST_NAMED = 5


@dataclass
class Found:
    """What differs in one part of a bundle, and what could not be verified."""

    differences: list[str] = field(default_factory=list)
    unverified: list[str] = field(default_factory=list)

    def compare(self, file: str, stored: object, again: object, how: str = "recomputed") -> None:
        """Note where two JSON values differ."""
        found = list(differing(stored, again))
        for key, old, new in found[:_MOST_NAMED]:
            self.differences.append(f"{file}: {key} is {_shown(old)}, but {how} {_shown(new)}.")
        if rest := [key.partition(".")[0].partition("[")[0] for key, *_ in found[_MOST_NAMED:]]:
            under = listing(dict.fromkeys(rest), most=20)
            self.differences.append(f"{file}: {len(rest)} more values differ, under {under}.")


def differing(stored: object, again: object, key: str = "") -> Iterator[tuple[str, object, object]]:
    """Yield the key and both values of each difference."""
    if isinstance(stored, Mapping) and isinstance(again, Mapping):
        for name in {**again, **stored}:
            inner = f"{key}.{name}" if key else str(name)
            if name in stored and name in again:
                yield from differing(stored[name], again[name], inner)
            else:
                yield inner, stored.get(name, "absent"), again.get(name, "absent")
    elif isinstance(stored, list) and isinstance(again, list) and len(stored) == len(again):
        for place, (old, new) in enumerate(zip(stored, again, strict=True)):
            name = new.get("check") or new.get("name") if isinstance(new, Mapping) else None
            yield from differing(old, new, f"{key}[{name or place}]")
    elif isinstance(stored, int | float) and isinstance(again, int | float):
        if not math.isclose(stored, again, rel_tol=_TOLERANCE, abs_tol=_TOLERANCE):
            yield key, stored, again
    elif stored != again:
        yield key, stored, again


def _shown(value: object) -> str:
    if isinstance(value, list) and len(repr(value)) > 100:
        return f"a list of {len(value)}"
    text = f"{value:.10g}" if isinstance(value, float) else "null" if value is None else repr(value)
    return text if len(text) <= 100 else f"{text[:97]}..."
