"""Checking the parts of a config that no component is built from, where a typo would go unseen."""

from collections.abc import Iterable, Iterator, Mapping
from difflib import get_close_matches
from typing import Any

from emobench.config.overrides import readable
from emobench.errors import EmobenchError, require_choice, require_number, suggestion
from emobench.records.findings import LEAKS

PAPER_KEYS = ("citation", "doi", "assumptions", "claims", "leaks", "alternatives")
TABLE_KEYS = (
    *("title", "settings", "rows", "columns", "percent", "metric", "rows_are", "names"),
    *("first_subjects", "pooled", "per_image", "average", "channels", "values", "digits"),
    *("sd", "max", "min", "spread_over"),
)
RECIPE_KEYS = (
    *("citation", "doi", "assumptions", "claims", "datasets", "for_layout", "departures"),
    *("cases", "revision"),
)
RECIPE_TABLE_KEYS = ("title", "source", "settings", "rows", "columns", "percent", "metric", "leaks")
_TABLE_CHOICES: dict[str, tuple[object, ...]] = {
    "pooled": (False, True),
    "per_image": (False, True),
    "spread_over": ("subjects", "folds"),
}
MARKS = ("stated", "reading")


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
    """Check the `paper` and `recipe` blocks, their tables, and an experiment's `grid`."""
    paper = _mapping(settings["paper"])
    yield from unknown_names("paper", paper, PAPER_KEYS)
    for name, table in _mapping(paper.get("claims")).items():
        yield from unknown_names(f"paper.claims.{name}", _mapping(table), TABLE_KEYS)
        if (count := _mapping(table).get("first_subjects")) is not None:
            require_number(f"paper.claims.{name}.first_subjects", count, least=1, whole=True)
        for key, choices in _TABLE_CHOICES.items():
            if key in _mapping(table):
                require_choice(f"paper.claims.{name}.{key}", table[key], choices)
    recipe = _mapping(settings.get("recipe"))
    yield from unknown_names("recipe", recipe, RECIPE_KEYS)
    for name, table in _mapping(recipe.get("claims")).items():
        yield from unknown_names(f"recipe.claims.{name}", _mapping(table), RECIPE_TABLE_KEYS)
    yield from unknown_names("grid", _mapping(settings["grid"]), TABLE_KEYS)
    alternatives_in(paper)
    if paper.get("leaks") is not None:
        _check_marks(paper["leaks"])


def alternatives_in(paper: Any) -> Mapping[str, str]:
    """Return the overrides that a `paper` block names as faithful too, each with its footnote."""
    named = _mapping(paper).get("alternatives") or {}
    if not isinstance(named, Mapping) or not all(
        "=" in str(override) and _is_text(text) and readable(override) == override
        for override, text in named.items()
    ):
        raise EmobenchError(
            "paper.alternatives cannot be read. Give each override its footnote, as in "
            "`search=pso: The paper's own swarm searched.`"
        )
    return named


def _check_marks(marks: Any) -> None:
    form = "Write {stated: Section 3.2}, or {reading: A sentence on why you read it so.}"
    if not isinstance(marks, Mapping):
        raise EmobenchError(f"paper.leaks must give each leak's name its mark. {form}")
    for leak, mark in marks.items():
        where = f"paper.leaks.{leak}"
        if leak not in LEAKS:
            raise EmobenchError(f"{where} is not a leak. {suggestion(leak, LEAKS)}")
        for kind in _mapping(mark):
            if kind not in MARKS:
                raise EmobenchError(f"{where}.{kind} is not known. {suggestion(kind, MARKS)}")
        if len(_mapping(mark)) != 1 or not all(map(_is_text, mark.values())):
            raise EmobenchError(f"{where} needs exactly one mark, with its text. {form}")


def _is_text(value: Any) -> bool:
    return isinstance(value, str) and bool(value.strip())


def _mapping(value: Any) -> Mapping[str, Any]:
    return value if isinstance(value, Mapping) else {}
