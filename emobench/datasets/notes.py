"""Saying once what holds for many files."""

import re
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

from emobench.errors import listing

_FIGURE = re.compile(r"(?<![\w.])\d[\d,]*(\.\d+)?\b")


def once_each(notes: Iterable[tuple[Path | None, str]]) -> list[str]:
    """Merge the notes that differ only in their file and its figures, and count those files."""
    groups: dict[str, dict[Path | None, list[str]]] = defaultdict(dict)
    for file, note in dict.fromkeys(notes):
        groups[_gist(note, file)].setdefault(file, []).append(note)
    merged = []
    for by_file in groups.values():
        merged += next(iter(by_file.values()))
        if len(by_file) > 1:
            names = listing((file.name for file in by_file if file), most=3)
            merged[-1] += f" This note stands for {len(by_file)} files: {names}."
    return merged


def _gist(note: str, file: Path | None) -> str:
    if file is None or file.name not in note:
        return note
    return _FIGURE.sub("#", note.replace(str(file), "FILE").replace(file.name, "FILE"))
