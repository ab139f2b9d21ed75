"""A MkDocs hook that writes the page on `result.json` from the records and their docstrings."""

import ast
import inspect
from collections.abc import Iterator
from dataclasses import fields, is_dataclass
from itertools import pairwise
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin

from emobench.records.runs import RunRecord

PLACE = "<!-- generated from the records -->"

_PLAIN = {
    str: "text",
    int: "whole number",
    float: "number",
    bool: "true or false",
    NoneType: "null",
}


def on_page_markdown(markdown: str, **_: Any) -> str:
    """Fill in the reference on the page that has a place for it."""
    return markdown.replace(PLACE, reference()) if PLACE in markdown else markdown


def reference() -> str:
    """Return a table for the whole file, and one for each kind of record within it."""
    kinds = dict.fromkeys(_records_in(RunRecord))
    return "\n\n".join(map(_section, kinds))


def _section(kind: type) -> str:
    told = {name: text for base in kind.__mro__[::-1] for name, text in _docstrings(base)}
    rows = [f"| `{own.name}` | {_type(own.type)} | {told[own.name]} |" for own in fields(kind)]
    summary = inspect.getdoc(kind).splitlines()[0]
    head = f"## {kind.__name__}\n\n{summary}\n\n| Key | Type | Holds |\n|---|---|---|"
    return "\n".join([head, *rows])


def _docstrings(kind: type) -> Iterator[tuple[str, str]]:
    if not is_dataclass(kind):
        return
    [definition] = ast.parse(inspect.getsource(kind)).body
    for first, second in pairwise(definition.body):
        if isinstance(first, ast.AnnAssign) and isinstance(second, ast.Expr):
            yield first.target.id, " ".join(second.value.value.split())


def _records_in(kind: Any) -> Iterator[type]:
    if is_dataclass(kind):
        yield kind
    for own in [field.type for field in fields(kind)] if is_dataclass(kind) else get_args(kind):
        yield from _records_in(own)


def _type(kind: Any) -> str:
    origin, parts = get_origin(kind), get_args(kind)
    if is_dataclass(kind):
        return f"[{kind.__name__}](#{kind.__name__.lower()})"
    if origin is Literal:
        return ", ".join(f"`{own}`" for own in parts)
    if origin in (Union, UnionType):
        return " or ".join(map(_type, parts))
    if origin in (list, tuple):
        return f"list of {_type(parts[0])}"
    return "mapping" if origin else _PLAIN[kind]
