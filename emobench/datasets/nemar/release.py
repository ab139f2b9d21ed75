"""One version of a NEMAR dataset, and what is on disk of it."""

import hashlib
import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import astuple, dataclass, field
from pathlib import Path

from emobench._utils.files import read_record, write_record
from emobench.datasets.nemar.server import Entry, connected
from emobench.errors import EmobenchError
from emobench.records.notes import Note

_ID = re.compile(r"(nm|on)[0-9]{6}")
_VERSION = re.compile(r"[0-9][\w.+-]*")
# Records beside the downloads. One that is missing or damaged is made again.
_PINNED, _LISTED, _VERIFIED = ".version-v1.json", ".files-v1.json", ".verified-v1.json"


@dataclass(frozen=True)
class Release:
    """The list of a version's files is kept with them, so that a second run needs no network."""

    dataset: str
    version: str
    folder: Path
    url: str | None = field(compare=False)
    licence: str | None = field(compare=False)
    entries: tuple[Entry, ...] = field(compare=False)

    @property
    def title(self) -> str:
        """Its name and licence, for messages."""
        licence = f"licence: {self.licence}" if self.licence else "it names no licence"
        return f"NEMAR's {self.dataset}, version {self.version} ({licence})"

    def notes(self, entries: Iterable[Entry]) -> list[Note]:
        """Say where these files are from, and whether all could be verified."""
        notes = [Note("from_nemar", "data", f"The data is {self.title}.")]
        if unchecked := sum(entry.checksum is None for entry in entries):
            text = f"The server gives no checksum for {unchecked} of the files."
            notes.append(Note("no_checksum", "data", text))
        return notes

    def lacking(self, entries: Iterable[Entry]) -> list[Entry]:
        """Return the files that are absent or damaged. Only one that was touched is read again."""
        verified = read_record(self.folder / _VERIFIED) or {}
        touched = [
            own
            for own in entries
            if not (self.folder / own.path).is_file() or verified.get(own.path) != self._state(own)
        ]
        sound = {own for own in touched if _is_sound(self.folder / own.path, own)}
        if sound:
            with suppress(OSError):  # a copy on a read-only disk is verified each time
                self.mark_verified(sound)
        return [own for own in touched if own not in sound]

    def mark_verified(self, entries: Iterable[Entry]) -> None:
        """Remember that these files match their checksums as they are now."""
        verified = read_record(self.folder / _VERIFIED) or {}
        states = {entry.path: self._state(entry) for entry in entries}
        write_record(self.folder / _VERIFIED, verified | states)

    def _state(self, entry: Entry) -> list[int]:
        status = (self.folder / entry.path).stat()
        return [status.st_size, status.st_mtime_ns]


def open_release(dataset: str, version: str | None, downloads: Path, url: str | None) -> Release:
    """Return a version. Without one, it is that which was the latest at the first call."""
    if not _ID.fullmatch(dataset):
        known = re.fullmatch(r"ds([0-9]{6})", dataset)
        raise EmobenchError(
            f"dataset.nemar={dataset} is not one of NEMAR's identifiers, such as nm000112."
            + (f" Its copy of OpenNeuro's {dataset} would be on{known[1]}." if known else "")
        )
    top = downloads / dataset
    version = read_record(top / _PINNED) if version is None else _checked(version)
    if version is None or (stored := read_record(top / version / _LISTED)) is None:
        with connected(url, dataset, version) as server:
            stored = {"licence": server.licence(), "files": list(map(astuple, server.entries()))}
        write_record(top / _checked(server.version) / _LISTED, stored)
        if version is None:
            version = server.version
            write_record(top / _PINNED, version)
    entries = tuple(Entry(*fields) for fields in stored["files"])
    return Release(dataset, version, top / version, url, stored["licence"], entries)


def _checked(version: object) -> str:
    """A version names a folder."""
    if not _VERSION.fullmatch(bare := str(version).removeprefix("v")):
        raise EmobenchError(f"dataset.nemar_version={version} is not a version, such as 1.0.1.")
    return bare


def _is_sound(path: Path, entry: Entry) -> bool:
    if not path.is_file() or entry.size not in (None, size := path.stat().st_size):
        return False
    if entry.algorithm is None:
        return True
    start = b"blob %d\0" % size if entry.algorithm == "git_sha1" else b""
    hasher = hashlib.new(entry.algorithm.removeprefix("git_"), start)
    with path.open("rb") as file:
        return hashlib.file_digest(file, lambda: hasher).hexdigest() == entry.checksum
