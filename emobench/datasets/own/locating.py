"""Finding the files that a manifest names."""

from collections.abc import Sequence
from pathlib import Path, PureWindowsPath

from emobench.errors import EmobenchError, stop_if_machine_failed
from emobench.formats.recordings import companions
from emobench.formats.text import folded
from emobench.records.notes import Note


def locate_file(name: str, folder: Path, table: Path, line: object, notes: list[Note]) -> Path:
    """Find a file as Windows would, also after the study's folder has moved."""
    written = Path(name.replace("\\", "/"))
    found = _any_case(folder, written.parts)
    if found is None and (windows := PureWindowsPath(name)).anchor:
        tails = (windows.parts[skip:] for skip in range(1, len(windows.parts)))
        found = next(filter(None, (_any_case(folder, tail) for tail in tails)), None)
        notes.append(
            Note(
                "paths_moved",
                "data",
                f"Absolute paths in {table.name} that do not exist were found beside it.",
            )
        )
    if found is None or (found.is_dir() and not (found.suffix and companions(found))):
        raise EmobenchError(
            f"{table}, line {line}: the file {name} does not exist. "
            f"Give its path from the table's folder, {folder.absolute()}."
        )
    return found


def _any_case(folder: Path, parts: Sequence[str]) -> Path | None:
    try:
        for part in parts:
            if (folder / part).exists():
                folder /= part
                continue
            near = [entry for entry in folder.iterdir() if folded(entry.name) == folded(part)]
            if len(near) != 1 or not near[0].exists():
                return None
            folder = near[0]
    except OSError as error:
        stop_if_machine_failed(folder, error)
        return None
    return folder
