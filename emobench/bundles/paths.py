"""Taking the folders and the user's name out of a study's paths."""

import getpass
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from typing import Any

from emobench._utils.credentials import (
    in_python_texts,
    in_values,
    python_without_secrets,
    without_secrets,
)

HIDDEN_PATH = re.compile(r"\bFOLDER_\d+|(?<=/)USER(?=/)")

_WORD = r"""[^\s/\\"'`<>|*?,;:=()\[\]{}]+"""
# A folder's name may go on after a space, as in Program Files and OneDrive - Work.
_PART = rf"{_WORD}(?:(?: (?:- )?(?=[A-Z0-9]){_WORD})+(?=[/\\]))?"
_BEGINNING = r"(?:(?<![\w/\\.*})\]%$~<-])|(?<=://))"
_ROOTS = (
    rf"(?:(?<!:)/+|/){_PART}/+{_PART}",  # but not the host of https://host/path
    rf"[A-Za-z]:(?:[/\\]+{_PART}){{2}}",
    rf"\\{{2,4}}[A-Za-z][\w.-]{{2,}}\\+{_PART}",
    rf"(?:~|\.\.)/+{_PART}",
)
_ABSOLUTE = re.compile(r"(?:/|~\w*/|\.\.[/\\]|[A-Za-z]:[/\\]|\\\\)[^\n]*\w[^\n]*")
_HOME = re.compile(r"(?i)(?:[/\\](?:home\d*|users)[/\\]+|^~)([^/\\]+)")
_DEFAULTS = re.compile(r"(?m)^(defaults:.*\n(?:[ \t#-].*\n|\r?\n)*)")


class Paths:
    """Writes /home/ann/data/deap as FOLDER_1/deap. Two paths that differ still differ."""

    def __init__(self, known: Iterable[str]) -> None:
        """Take the paths that are known to be whole, as no pattern tells where they end."""
        paths = {own.rstrip("/\\") for own in known if is_absolute(own)}
        paths |= {folder for own in paths if " " in (folder := _split(own)[0])}
        self.users = {found[1] for own in paths if (found := _HOME.search(own))}
        with suppress(KeyError, OSError):  # a container's user may have no name
            self.users.add(getpass.getuser())
        odd = [own for own in paths if not re.fullmatch(rf"(?:/{_WORD}){{2,}}", own)]
        whole = [rf"{re.escape(own)}(?![\w-])" for own in sorted(odd, key=len, reverse=True)]
        roots = "|".join([*whole, *_ROOTS])
        self.pattern = re.compile(rf"{_BEGINNING}(?:{roots})(?:(?:/|\\(?![nt]\b))+{_PART})*")
        self.numbers: dict[str, int] = {}

    def in_text(self, text: str) -> str:
        """Hide the paths in any text."""
        if "/" not in text and "\\" not in text:
            return text
        text = self.pattern.sub(self._hidden, text)
        for user in self.users:  # in a relative path
            text = text.replace(f"/{user}/", "/USER/")
        return text

    def in_values(self, value: Any) -> Any:
        """Hide the paths and the credentials in nested values."""
        return in_values(value, lambda text: self.in_text(without_secrets(text)))

    def in_file(self, name: str, text: str) -> str:
        """Hide them in one of the user's files."""
        if name.endswith(".py"):
            return in_python_texts(python_without_secrets(text), self._in_literal)
        # Under `defaults`, /model/mine names a config.
        pieces = _DEFAULTS.split(without_secrets(text) + "\n")
        pieces[::2] = map(self.in_text, pieces[::2])
        comments = re.compile("#.*")
        pieces[1::2] = (comments.sub(lambda c: self.in_text(c[0]), own) for own in pieces[1::2])
        return "".join(pieces).removesuffix("\n")

    def _in_literal(self, literal: str) -> str:
        """A string that begins as a path is one to its end, whatever spaces it has."""
        found = re.fullmatch(r"""(?i)(r?(["']))((?:/\w[^\n"']*/|[a-z]:[/\\])[^\n"']+)\2""", literal)
        if found and " " in found[3] and not re.search(r"[{%]|\. ", found[3]):
            return f"{found[1]}{self._alias(found[3])}{found[2]}"
        return self.in_text(literal)

    def _hidden(self, found: re.Match[str]) -> str:
        path = found[0].rstrip(".")  # that ends a sentence
        return found[0] if path.startswith("/dev/") else self._alias(path) + found[0][len(path) :]

    def _alias(self, path: str) -> str:
        folder, name = _split(path)
        self.users.update(_HOME.findall(path))
        words = rf"(?i)(?<![a-z])({'|'.join(map(re.escape, self.users))})(?![a-z])"
        if self.users and re.search(words, name):
            folder, name = path, "".join(re.findall(r"\.\w{1,5}$", re.sub(words, "", name)))
        elif name:
            name = f"/{name}"
        return f"FOLDER_{self.numbers.setdefault(folder, len(self.numbers) + 1)}{name}"


def is_absolute(text: str) -> bool:
    """Tell whether a text, as a whole, may name a place outside the working folder."""
    return bool(_ABSOLUTE.fullmatch(text))


def texts_in(value: Any) -> Iterator[str]:
    """Yield the texts among nested values."""
    if isinstance(value, Mapping | list):
        for own in value.values() if isinstance(value, Mapping) else value:
            yield from texts_in(own)
    elif isinstance(value, str):
        yield value


def _split(path: str) -> tuple[str, str]:
    found = re.fullmatch(r"(?s)(.*?)[/\\]*([^/\\]*)", path)
    assert found is not None
    return found[1], found[2]
