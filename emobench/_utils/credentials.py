"""Hiding credentials in settings and in the user's own files, which stay valid."""

import io
import re
import tokenize
from collections.abc import Callable, Mapping
from itertools import accumulate
from typing import Any

from emobench.errors import without_credentials

HIDDEN = "HIDDEN"

_SECRET = (
    r"(?:[\w.-]*(?:password|passwd|passphrase|secret|credentials?"
    r"|(?:api|access|secret|private|wandb)[_-]?key)|(?:[\w.-]*[_.-])?pwd)"
)
# A network has tokens too, so only a long one is secret, and none of those that it is known for.
_TOKEN = r"(?!(?:[\w.-]*[_.-])?(?:cls|class|mask|pad|sep|[be]os|unk)_?token)[\w.-]*token"
_QUOTED = re.compile(
    rf"""(?i)(?<![\w.-])((?:{_SECRET}|({_TOKEN}))["']?\]?(?::\ ?str)?\ *[:=,]\ *[rb]?(["']))"""
    r"""((?:(?!\3).)+)(?=\3)"""
)
_BARE = re.compile(
    rf"(?i)(?<![\w.-])((?:{_SECRET}|({_TOKEN}))(?:=|: +))()"
    r"""(?!null\b|true\b|false\b|\$\{|\*\*\*)([^\s"'\[{][^\s"',}]*)"""
)
_ISSUED = re.compile(
    r"\b(?:hf_|gh[pousr]_|github_pat_|glpat-|sk-|xox[abp]-|AKIA)(?=[\w-]*[A-Z])[\w-]{16,}"
    r"|(?<=Bearer )[\w.~+/=-]{16,}"
)
_LOGIN = re.compile(  # as in wandb.login(key="...") and auth=("ann", "...")
    r"""(\blogin\(\s*(?:key\s*=\s*)?(?=.[^"']{16})|\bauth\s*=\s*\w*\([^(),]+,\s*)(["'])[^"'\n]+\2"""
)
_SHORTEST_TOKEN = 8
_TEXTS = ("STRING", "COMMENT", "FSTRING_MIDDLE")


def without_secrets(text: str) -> str:
    """Hide what a URI, or a key such as `password` or `api_key`, gives away."""
    # Piece by piece, as a URI's last value would take its closing quote with it.
    text = re.sub(r"""[^"']+""", lambda piece: without_credentials(piece[0]), text)
    return _ISSUED.sub(HIDDEN, _BARE.sub(_hidden, _QUOTED.sub(_hidden, text)))


def python_without_secrets(source: str) -> str:
    """Do the same to Python, in which a bare word is code."""
    source = _LOGIN.sub(rf"\1\2{HIDDEN}\2", source)
    return in_python_texts(_QUOTED.sub(_hidden, source), without_secrets)


def in_values(value: Any, change: Callable[[str], str], key: str = "") -> Any:
    """Change every text in nested values, keys included, and hide the values of secret keys."""
    if isinstance(value, Mapping):
        return {in_values(k, change): in_values(v, change, str(k)) for k, v in value.items()}
    if isinstance(value, list | tuple):
        return [own if isinstance(own, float) else in_values(own, change) for own in value]
    if not isinstance(value, str):
        return value
    is_token = len(value) >= _SHORTEST_TOKEN and re.fullmatch(f"(?i){_TOKEN}", key)
    return HIDDEN if value and (is_token or re.fullmatch(f"(?i){_SECRET}", key)) else change(value)


def in_python_texts(source: str, change: Callable[[str], str]) -> str:
    """Change the strings and comments of a source. One that cannot be parsed is all text."""
    starts = [0, *accumulate(map(len, io.StringIO(source)))]
    try:
        tokens = list(tokenize.generate_tokens(io.StringIO(source).readline))
    except (tokenize.TokenError, SyntaxError):
        return change(source)
    parts, done = [], 0
    for token in (own for own in tokens if tokenize.tok_name[own.type] in _TEXTS):
        start, end = (starts[line - 1] + column for line, column in (token.start, token.end))
        parts += [source[done:start], change(source[start:end])]
        done = end
    return "".join([*parts, source[done:]])


def _hidden(found: re.Match[str]) -> str:
    opening, is_token, _, value = found.groups()
    # After a comma only a default of os.getenv("PASSWORD", ...) is a value, and not a list's next.
    is_listed = re.search(r",\s*[rb]?.$", opening) and not opening.split(",")[0].isupper()
    if is_listed or (is_token and len(value) < _SHORTEST_TOKEN):
        return found[0]
    return opening + HIDDEN
