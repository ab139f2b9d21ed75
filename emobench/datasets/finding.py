"""Finding a dataset's files under whichever parent folder the user names."""

import os
import re
from collections.abc import Callable, Hashable, Iterator
from pathlib import Path
from typing import TypeVar

from emobench.datasets.base import natural_key
from emobench.errors import EmobenchError, listing, stop_if_machine_failed
from emobench.records.notes import Note

Key = TypeVar("Key", bound=Hashable)


def dataset_root(path: str | None, *, where_to_get: str, layout: str) -> Path:
    """Return `dataset.path`, or say where to get the data and what to point at."""
    if path is None:
        raise EmobenchError(
            f"dataset.path is not set, and this dataset is not downloaded for you. {where_to_get} "
            f"Then set dataset.path to a folder that holds {layout}."
        )
    root = Path(str(path)).expanduser()
    if not root.exists():
        raise EmobenchError(
            f"dataset.path={path} does not exist. Set it to a folder that holds {layout}."
        )
    return root


def matching_files(root: Path, pattern: str) -> list[tuple[Path, re.Match[str]]]:
    """Return the files at or under `root` whose whole name matches, ignoring case.

    Those nearest to `root` come first, and names are ordered by number.
    """
    expression = re.compile(pattern, re.IGNORECASE)
    paths = [root] if root.is_file() else _walk(root)
    found = [(path, match) for path in paths if (match := expression.fullmatch(path.name))]
    return sorted(found, key=lambda pair: (len(pair[0].parts), natural_key(pair[0].as_posix())))


def one_copy_each(
    found: list[tuple[Path, re.Match[str]]], key: Callable[[Path, re.Match[str]], Key]
) -> tuple[dict[Key, Path], list[Note]]:
    """Keep the first file of each key, with a note that names the copies left aside."""
    kept: dict[Key, Path] = {}
    copies = [path for path, match in found if kept.setdefault(key(path, match), path) != path]
    note = Note(
        "second_copies",
        "exclusion",
        f"Left aside {len(copies)} second copies of files already found: {listing(copies, 2)}.",
    )
    return kept, [note] if copies else []


def _walk(root: Path) -> Iterator[Path]:
    seen = set()
    # Folders that start with a dot are entered: GAMEEMO keeps its data in `.csv format`.
    for folder, subfolders, names in os.walk(root, onerror=_refuse, followlinks=True):
        real = Path(folder).resolve()
        if real in seen:
            subfolders.clear()
            continue
        seen.add(real)
        subfolders[:] = sorted(set(subfolders) - {"__MACOSX", ".git"})
        yield from (Path(folder, name) for name in names if not name.startswith("._"))


def _refuse(error: OSError) -> None:
    stop_if_machine_failed(error.filename, error)
    raise EmobenchError(
        f"{error.filename} cannot be listed: {error.strerror}. "
        "Fix its permissions, or set dataset.path to a folder nearer the data."
    )
