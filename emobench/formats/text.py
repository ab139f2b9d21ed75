"""Text files as people save them: any common encoding, line ending and delimiter."""

import codecs
import csv
import re
import unicodedata
from collections.abc import Sequence
from pathlib import Path

from emobench.errors import EmobenchError, stop_if_machine_failed
from emobench.records.notes import Note

# UTF-32 comes first because its little-endian mark begins with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_DELIMITERS = "\t;|,"  # on a tie the comma loses: it may be the decimal mark


def checked_size(path: Path, most_megabytes: int) -> int:
    """Return the size in bytes of a file that is readable and within the limit."""
    try:
        with path.open("rb"):
            size = path.stat().st_size
    except OSError as error:
        stop_if_machine_failed(path, error)
        raise EmobenchError(f"{path} cannot be opened: {error.strerror}.") from error
    if size > most_megabytes * 10**6:
        raise EmobenchError(
            f"{path} has {size / 10**6:,.0f} MB, and the limit for such a file is "
            f"{most_megabytes:,} MB. Check that it is the right file, or split it."
        )
    return size


def read_text(path: Path, encoding: str | None = None) -> tuple[str, list[Note]]:
    """Return the text with plain newlines, and a note if its encoding had to be assumed.

    `encoding` is the code page of a file that is not Unicode.
    """
    content = path.read_bytes()
    notes = []
    try:
        text = content.decode(_unicode_form(content))
    except UnicodeDecodeError:
        text = _decode_legacy(content, path, encoding)
        if encoding is None:
            notes = [
                Note(
                    "encoding_assumed",
                    "data",
                    f"{path.name} is not UTF-8 and was read as Western European (cp1252). "
                    "If its letters look wrong, save it as UTF-8.",
                )
            ]
    if "\0" in text:
        raise EmobenchError(f"{path} is not a text file, or is corrupt. Export it again as CSV.")
    return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n"), notes


def check_encoding(encoding: str | None) -> None:
    """Refuse a `dataset.encoding` that names no code page."""
    try:
        "a".encode(str(encoding or "ascii"))
    except LookupError as error:
        raise EmobenchError(
            f"dataset.encoding={encoding} is not known. Name a code page, such as cp1251."
        ) from error


def folded(name: str) -> str:
    """Spell a name without regard to letter case and Unicode form."""
    return unicodedata.normalize("NFKC", name).casefold()


def likely_delimiters(lines: Sequence[str]) -> list[str]:
    """Return the delimiters that split any of `lines`, the one that splits most first."""
    split = {mark: sum(len(cells(line, mark)) > 1 for line in lines) for mark in _DELIMITERS}
    return sorted(filter(split.get, split), key=lambda mark: -split[mark])


def cells(line: str, delimiter: str) -> list[str]:
    """Split one line into stripped cells."""
    line = line[: csv.field_size_limit()]
    if delimiter == " ":
        line = line.strip().expandtabs()
    return [clean(cell) for cell in next(csv.reader([line], **dialect(delimiter)))]


def dialect(delimiter: str) -> dict:
    """Options for a CSV reader that let a space stand before a quoted cell."""
    return {"delimiter": delimiter, "skipinitialspace": True}


def clean(cell: str) -> str:
    """Strip a cell of spaces, the invisible ones too."""
    return re.sub("[\u200b\ufeff]", "", cell).replace("\xa0", " ").strip()


def _unicode_form(content: bytes) -> str:
    for mark, form in _MARKS.items():
        if content.startswith(mark):
            return form
    even, odd = content[0:200:2], content[1:200:2]
    if odd.count(0) > len(odd) / 2 > even.count(0):
        return "utf-16-le"
    return "utf-16-be" if even.count(0) > len(even) / 2 > odd.count(0) else "utf-8"


def _decode_legacy(content: bytes, path: Path, encoding: str | None) -> str:
    check_encoding(encoding)
    # Western text has few accented letters in a row; other scripts have little else.
    foreign = None if encoding else re.search(rb"[\x80-\xff]{3}", content)
    try:
        if not foreign:
            return content.decode(str(encoding or "cp1252"))
        position = foreign.start()
    except UnicodeDecodeError as error:
        position = error.start
    line = content.count(b"\n", 0, position) + 1
    raise EmobenchError(
        f"{path}, line {line}: the text encoding is neither UTF-8 nor {encoding or 'cp1252'}. "
        "Save the file as UTF-8; for a manifest and its recordings, dataset.encoding can also name "
        "the code page."
    )
