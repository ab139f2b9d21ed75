"""A recording inside a zip or gzip file. The archive is checked before it is unpacked."""

import gzip
import shutil
import tempfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath

from emobench.errors import (
    DamagedFileError,
    EmobenchError,
    library_says,
    listing,
    stop_if_machine_failed,
)
from emobench.formats.limits import MOST_EXPORT_MEGABYTES, check_unpacked_size
from emobench.formats.text import checked_size

MOST_MEMBERS = 1_000

# Text of EEG shrinks some twentyfold at most. A small file may shrink as it likes.
_MOST_SHRINKING, _SMALL_BYTES = 200, 50 * 10**6
_BROKEN = (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, EOFError, NotImplementedError)


def is_archive(path: Path) -> bool:
    """Tell by its name whether a file must be unpacked. MNE unpacks FIF files itself."""
    name = path.name.lower()
    return name.endswith((".zip", ".gz", ".xdfz")) and not name.endswith(".fif.gz")


@contextmanager
def unpacked(path: Path, is_recording: Callable[[Path], bool]) -> Iterator[Path]:
    """Unpack the one recording in an archive into a temporary folder, and yield its path."""
    checked_size(path, MOST_EXPORT_MEGABYTES)
    with tempfile.TemporaryDirectory() as folder:
        try:
            if path.suffix.lower() == ".zip":
                inner = _unzip(path, Path(folder), is_recording)
            else:
                inner = _gunzip(path, Path(folder))
        except _BROKEN as error:
            raise _broken(path, error) from error
        try:
            yield inner
        except EmobenchError as error:
            raise type(error)(str(error).replace(folder, str(path))) from error


def checked_members(path: Path, most_megabytes: int) -> list[zipfile.ZipInfo]:
    """List the files of a zip archive that is safe to unpack."""
    try:
        with zipfile.ZipFile(path) as archive:
            members = [member for member in archive.infolist() if not member.is_dir()]
    except _BROKEN as error:
        raise _broken(path, error) from error
    if len(members) > MOST_MEMBERS:
        raise EmobenchError(
            f"{path} holds {len(members):,} files, and the limit is {MOST_MEMBERS:,}. Unpack it."
        )
    _check_growth(sum(member.file_size for member in members), most_megabytes, path)
    for member in members:
        name = _name(member)
        if name.is_absolute() or ".." in name.parts or ":" in name.name:
            raise EmobenchError(
                f"{path} holds {name}, which points outside the archive. Pack the recording again."
            )
        if member.flag_bits & 1:
            raise EmobenchError(f"{path} needs a password. Unpack it, and name the recording.")
    return members


def _unzip(path: Path, folder: Path, is_recording: Callable[[Path], bool]) -> Path:
    members = {_name(member): member for member in checked_members(path, MOST_EXPORT_MEGABYTES)}
    found = [name for name in members if is_recording(Path(name))]
    if len(found) != 1:
        held = f"{len(found)} recordings ({listing(found, 4)})" if found else "no recording"
        raise EmobenchError(
            f"{path} holds {held}, and only an archive of one is read. Unpack it; "
            "emobench inspect FOLDER then proposes how to read it."
        )
    with zipfile.ZipFile(path) as archive:
        for name, member in members.items():
            if name.parent == found[0].parent:
                # zipfile stops at the size that the archive declares, which has been checked.
                with archive.open(member) as source, (folder / name.name).open("wb") as target:
                    shutil.copyfileobj(source, target)
    return folder / found[0].name


def _gunzip(path: Path, folder: Path) -> Path:
    """A gzip file does not declare its size reliably, so that is counted before any is written."""
    with gzip.open(path) as source:
        while source.read(2**22):
            _check_growth(source.tell(), MOST_EXPORT_MEGABYTES, path)
        inner = folder / (path.stem if path.suffix.lower() == ".gz" else f"{path.stem}.xdf")
        source.seek(0)
        with inner.open("wb") as target:
            shutil.copyfileobj(source, target)
    return inner


def _check_growth(n_bytes: int, most_megabytes: int, path: Path) -> None:
    check_unpacked_size(n_bytes, most_megabytes, path)
    if n_bytes > max(_SMALL_BYTES, _MOST_SHRINKING * path.stat().st_size):
        raise EmobenchError(
            f"{path} unpacks to more than {_MOST_SHRINKING} times its size, which is the limit: "
            "no EEG shrinks that much. Check that it is the right file."
        )


def _name(member: zipfile.ZipInfo) -> PurePosixPath:
    return PurePosixPath(member.filename.replace("\\", "/"))


def _broken(path: Path, error: Exception) -> DamagedFileError:
    stop_if_machine_failed(path, error)
    return DamagedFileError(
        f"{path} cannot be unpacked ({library_says(error)}). Copy or download it again."
    )
