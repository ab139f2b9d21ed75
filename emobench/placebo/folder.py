"""A folder that gets all of a placebo's files, or none."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

from emobench.errors import EmobenchError

_UNFINISHED = "unfinished-placebo"
_SUFFIX = ".partial"  # so that no search for a publisher's file finds it


class Folder:
    """Files are written aside and under other names, and take their places at the very end."""

    def __init__(self, out: Path) -> None:
        self.out, self.aside = out, out / _UNFINISHED
        self.names: list[str] = []

    @contextmanager
    def open(self, name: str) -> Iterator[IO[bytes]]:
        """Open a file by its path within the placebo."""
        path = self.aside / f"{name}{_SUFFIX}"
        path.parent.mkdir(exist_ok=True)
        self.names.append(name)
        try:
            with path.open("wb") as file:
                yield file
                file.flush()
                os.fsync(file.fileno())
        except OSError as error:
            error.filename = str(self.out / name)  # a failed write does not name its file
            raise

    def write_text(self, name: str, text: str) -> None:
        """Write a text file."""
        with self.open(name) as file:
            file.write(text.encode())

    def finish(self) -> None:
        """Put everything in place, in the order of writing."""
        for name in self.names:
            (self.aside / f"{name}{_SUFFIX}").rename(self.aside / name)
        for top in dict.fromkeys(Path(name).parts[0] for name in self.names):
            (self.aside / top).rename(self.out / top)


def refuse_used(out: Path) -> None:
    """Refuse anything but a new or an empty folder."""
    if (out / _UNFINISHED).exists():
        raise EmobenchError(
            f"--out {out} holds a placebo that is not finished. Unless another command is still "
            "writing it, delete the folder and repeat the command."
        )
    if out.exists() and not out.is_dir():
        raise EmobenchError(f"--out {out} is a file. Name a new or an empty folder.")
    if out.exists() and any(out.iterdir()):
        raise EmobenchError(f"--out {out} is not empty. Name a new or an empty folder.")


def refuse_no_room(out: Path, n_bytes: int) -> None:
    """Refuse a disk that would fill up."""
    free = shutil.disk_usage(next(path for path in (out, *out.parents) if path.exists())).free
    if n_bytes > free:
        raise EmobenchError(
            f"The placebo needs {size_text(n_bytes)}, and the disk of {out} has {size_text(free)} "
            "free. Write less with subjects=N or only=, or choose another --out."
        )


def size_text(n_bytes: int) -> str:
    """Write a size in MB or GB."""
    return f"{n_bytes / 1e9:.1f} GB" if n_bytes >= 1e9 else f"{n_bytes / 1e6:.0f} MB"


@contextmanager
def filling(out: Path) -> Iterator[Folder]:
    """Fill a new or an empty folder, and leave it as it was if that fails."""
    refuse_used(out)
    folder, is_new = Folder(out), not out.exists()
    folder.aside.mkdir(parents=True)  # fails for the second of two commands
    try:
        yield folder
        folder.finish()
    finally:
        shutil.rmtree(folder.aside, ignore_errors=True)
        if is_new:
            with suppress(OSError):  # as it is not empty, if all went well
                out.rmdir()
