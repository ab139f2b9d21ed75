"""Checking the parts of a config that no component is built from, where a typo would go unseen."""

from collections.abc import Iterable, Iterator, Mapping
from difflib import get_close_matches
from typing import Any

from emobench.errors import EmobenchError, suggestion

PAPER_KEYS = ("citation", "doi", "assumptions", "claims")
TABLE_KEYS = ("title", "settings", "rows", "columns", "percent", "metric", "rows_are", "names")


def unknown_names(where: str, names: Iterable[object], known: Iterable[str]) -> Iterator[str]:
    """Refuse a near miss of a known name. Any other may be the user's own remark: yield a note."""
    known = list(known)
    for name in map(str, names):
        if name in known or name.startswith("_"):
            continue
        problem = f"{where}.{name} is not known"
        if get_close_matches(name.casefold(), [own.casefold() for own in known], cutoff=0.7):
            raise EmobenchError(f"{problem}. {suggestion(name, known)}")
        yield f"{problem}, so it has no effect. {suggestion(name, known)}"


def unknown_paper_keys(settings: Mapping[str, Any]) -> Iterator[str]:
    """Check the `paper` block, its tables, and an experiment's `grid`."""
    paper = _mapping(settings["paper"])
    yield from unknown_names("paper", paper, PAPER_KEYS)
    for name, table in _mapping(paper.get("claims")).items():
        yield from unknown_names(f"paper.claims.{name}", _mapping(table), TABLE_KEYS)
    yield from unknown_names("grid", _mapping(settings["grid"]), TABLE_KEYS)


def _mapping(value: Any) -> Mapping[str, Any]:
    return value if isinstance(value, Mapping) else {}
