"""A hash of what a module does, which its comments, layout and wording leave as it is."""

import ast
from collections.abc import Sequence
from contextlib import suppress
from importlib.util import cache_from_source
from pathlib import Path

import xxhash

from emobench._utils.files import digest, file_digest, read_record, write_record


def logic_digest(name: str, paths: Sequence[Path]) -> str:
    """Hash some modules. Parsing takes a third of a second, so it is kept beside the bytecode."""
    memo = Path(cache_from_source(__file__)).with_name(f"logic-of-{name}.json")
    texts = digest([file_digest(path) for path in (*paths, Path(__file__))])
    with suppress(OSError):
        if (known := read_record(memo)) and texts in known:
            return known[texts]
    found = digest(list(map(_of_module, paths)))
    with suppress(OSError):  # a read-only install parses in each process
        write_record(memo, {texts: found})
    return found


def _of_module(path: Path) -> str:
    """Hash a module without its docstrings, and without the words of its errors and notes."""
    tokens: list[str] = []
    _describe(ast.parse(path.read_bytes()), tokens, in_message=False)
    return xxhash.xxh3_128_hexdigest(" ".join(tokens).encode())


def _describe(node: ast.AST, tokens: list[str], in_message: bool) -> None:
    if _is_text(node) and in_message:
        return
    if isinstance(node, ast.Expr) and _is_text(node.value):
        return
    in_message = in_message or isinstance(node, ast.Raise) or _makes_a_note(node)
    tokens.append(type(node).__name__)
    for name in node._fields:
        value = getattr(node, name)
        # Empty fields are left out, as each version of Python adds some.
        for own in value if isinstance(value, list) else [value] if value is not None else ():
            if isinstance(own, ast.AST):
                _describe(own, tokens, in_message)
            else:
                tokens.append(repr(own))
        if value:
            tokens.append(name)


def _is_text(node: ast.AST) -> bool:
    is_literal = isinstance(node, ast.Constant) and isinstance(node.value, str)
    return is_literal or isinstance(node, ast.JoinedStr)


def _makes_a_note(node: ast.AST) -> bool:
    return isinstance(node, ast.Call) and getattr(node.func, "id", None) == "Note"
