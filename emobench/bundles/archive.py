"""Reading a bundle. Nothing is unpacked to disk, and nothing that it names is imported."""

import hashlib
import json
import re
import stat
import unicodedata
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, TypeVar

from emobench.errors import EmobenchError, library_says, stop_if_machine_failed
from emobench.records.audits import AuditRecord
from emobench.records.base import Settings
from emobench.records.bundles import AUDIT, BUNDLE_FORMAT, RESULT, Entry, Manifest
from emobench.records.reading import NewerFormatError, converted, read_audit, read_run
from emobench.records.runs import RunRecord
from emobench.records.tracked import Store, Tracked

MANIFEST = "manifest.json"
MOST_FILES, MOST_NAME = 50_000, 240
MOST_MEGABYTES, MOST_FILE_MEGABYTES, MOST_TEXT_MEGABYTES = 8_000, 1_000, 200

Kind = TypeVar("Kind")
_BROKEN = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, UnicodeError, OSError)
_NO_PART = re.compile(r"(?i)|.*[. ]|.*[\\:\x00-\x1f].*|(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.S)


class UnreadableFileError(EmobenchError):
    """One of a bundle's files is missing or malformed."""


@dataclass(frozen=True)
class Bundle:
    """An open bundle, whose names and sizes have been checked."""

    path: Path
    archive: zipfile.ZipFile
    members: dict[str, zipfile.ZipInfo]
    manifest: Manifest

    def read(self, name: str) -> bytes:
        """Return a file's content."""
        if name not in self.members:
            raise UnreadableFileError(f"{name} is missing.")
        return _content(self.archive, self.members[name])

    def decoded(self, name: str, decode: Callable[[Any], Kind]) -> Kind:
        """Return the record in a JSON file."""
        content = self.read(name)
        try:
            return decode(json.loads(content))
        except NewerFormatError as error:
            raise EmobenchError(f"{self.path}, {name}: {error}. Upgrade emobench.") from None
        except (ValueError, RecursionError) as error:
            raise UnreadableFileError(f"{name} cannot be read: {library_says(error)}.") from None

    def result(self, entry: Entry) -> RunRecord:
        """Return a run's record."""
        return self.decoded(run_file(entry, RESULT), read_run)

    def audit(self, entry: Entry) -> AuditRecord:
        """Return an audit's record."""
        return self.decoded(audit_file(entry), read_audit)

    def has_its_hash(self, name: str) -> bool:
        """Tell whether a file is the one that the manifest lists."""
        return sha256(self.read(name)) == self.manifest.files.get(name)

    def store(self) -> Store:
        """Return the runs and audits as a tracking store does."""
        return store_of(
            [(own, self.result(own)) for own in self.manifest.runs],
            [(own, self.audit(own)) for own in self.manifest.audits],
        )


def run_file(entry: Entry, name: str) -> str:
    """Return where a bundle holds one of a run's files."""
    return f"runs/{entry.run_id}/{name}"


def audit_file(entry: Entry) -> str:
    """Return where a bundle holds an audit."""
    return f"audits/{entry.run_id}/{AUDIT}"


def sha256(content: bytes) -> str:
    """Hash a file as the manifest does."""
    return hashlib.sha256(content).hexdigest()


@contextmanager
def opened(path: Path) -> Iterator[Bundle]:
    """Open a bundle, or refuse it."""
    if not path.is_file():
        raise EmobenchError(f"{path} is no file. Name a bundle that emobench export wrote.")
    if path.stat().st_size > MOST_MEGABYTES * 10**6:
        raise EmobenchError(f"{path} is larger than a bundle's limit of {MOST_MEGABYTES:,} MB.")
    try:
        archive = zipfile.ZipFile(path)
    except PermissionError:
        raise
    except _BROKEN as error:
        stop_if_machine_failed(path, error)
        raise EmobenchError(f"{path} is no zip file, or is cut short. Copy it again.") from None
    with archive:
        members = checked(archive.infolist(), path)
        yield Bundle(path, archive, members, _manifest(archive, members, path))


def read_bundle(path: Path) -> Store:
    """Return the runs and audits of a bundle, if their files have the listed hashes."""
    with opened(path) as bundle:
        manifest = bundle.manifest
        names = [run_file(own, RESULT) for own in manifest.runs]
        try:
            for name in [*names, *map(audit_file, manifest.audits)]:
                if not bundle.has_its_hash(name):
                    raise UnreadableFileError(f"{name} was changed after it was packed.")
            return bundle.store()
        except UnreadableFileError as error:
            raise EmobenchError(
                f"{path}: {error} emobench verify names all that differs."
            ) from None


def store_of(
    runs: Sequence[tuple[Entry, RunRecord]], audits: Sequence[tuple[Entry, AuditRecord]]
) -> Store:
    """Put records where the report expects them."""

    def tracked(entry: Entry, content: Any) -> Tracked[Any]:
        return Tracked(entry.run_id, entry.ended, list(entry.experiments), content)

    inert = [(own, replace(r, paper=_inert(r.paper), recipe=_inert(r.recipe))) for own, r in runs]
    return Store([tracked(*own) for own in inert], [tracked(*own) for own in audits])


def checked(members: Sequence[zipfile.ZipInfo], path: Path) -> dict[str, zipfile.ZipInfo]:
    """Return the files by name. Refuse what could do harm, also to someone who unpacks it."""
    if len(members) > MOST_FILES:
        raise EmobenchError(f"{path} holds more than a bundle's limit of {MOST_FILES:,} files.")
    if sum(own.file_size for own in members) > MOST_MEGABYTES * 10**6:
        raise EmobenchError(f"{path} unpacks to more than the limit of {MOST_MEGABYTES:,} MB.")
    seen = set()
    for member in members:
        name = unicodedata.normalize("NFC", member.filename).casefold().rstrip("/")
        if fault := "occurs twice" if name in seen else _fault(member):
            raise EmobenchError(f"{path} is refused: {member.orig_filename[:80]!r} {fault}.")
        seen.add(name)
    return {own.filename: own for own in members if not own.is_dir()}


def _fault(member: zipfile.ZipInfo) -> str | None:
    name = member.orig_filename.removesuffix("/")
    most = MOST_FILE_MEGABYTES if name.endswith((".csv", ".npz")) else MOST_TEXT_MEGABYTES
    if any(map(_NO_PART.fullmatch, name.split("/"))):
        return "is no plain name within the bundle's folder"
    if len(name) > MOST_NAME:
        return f"is longer than the limit of {MOST_NAME} characters"
    if stat.S_IFMT(member.external_attr >> 16) not in (0, stat.S_IFREG, stat.S_IFDIR):
        return "is a link or a device, and not a file"
    # Only deflate is unpacked piece by piece, and so stops at the size that was declared.
    if member.flag_bits & 1 or member.compress_type > zipfile.ZIP_DEFLATED:
        return "is encrypted, or is not compressed by deflate"
    if member.file_size > most * 10**6:
        return f"is larger than the limit of {most:,} MB"
    return None


def _content(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
    try:
        with archive.open(member) as file:
            return file.read(member.file_size + 1)
    except _BROKEN as error:
        stop_if_machine_failed(str(archive.filename), error)
        raise UnreadableFileError(f"{member.filename} is damaged.") from None


def _manifest(
    archive: zipfile.ZipFile, members: dict[str, zipfile.ZipInfo], path: Path
) -> Manifest:
    if MANIFEST not in members:
        raise EmobenchError(f"{path} holds no {MANIFEST}, so it is no bundle of emobench export.")
    try:
        stored = json.loads(_content(archive, members[MANIFEST]))
        is_newer = stored["format"] > BUNDLE_FORMAT
        if not is_newer:
            return _sound(converted(stored, Manifest))
    except (ValueError, KeyError, TypeError, RecursionError) as error:
        cause = library_says(error)
        raise EmobenchError(f"{path}: its {MANIFEST} cannot be read ({cause}).") from None
    newer = NewerFormatError(stored["format"], BUNDLE_FORMAT)
    raise EmobenchError(f"{path} cannot be read: {newer}. Upgrade emobench.")


def _sound(manifest: Manifest) -> Manifest:
    entries = [*manifest.runs, *manifest.audits]
    ids = {own.run_id for own in entries if re.fullmatch("[0-9a-f]{32}", own.run_id)}
    if not manifest.runs or len(ids) < len(entries):
        raise ValueError("it must list one run or more, each under an id of its own")
    if not all(0 <= own.ended < 10**11 for own in entries):
        raise ValueError("a run's end is no date")
    return manifest


def _inert(block: Settings | None) -> Settings | None:
    """Leave out claims that name code, as the report composes their cells."""
    if block and re.search(r"_target_|hydra|\$\{|\b(network|paper|recipe)=", str(_claims(block))):
        return {**block, "claims": {}}
    return block


def _claims(block: Settings) -> list[object]:
    return [block.get(key) for key in ("claims", "alternatives", "cases", "for_layout")]
