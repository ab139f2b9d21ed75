"""How a placebo is told from the dataset that it imitates.

Each file bears the mark in its first bytes, where no loader looks, so that it survives being moved
to the path that a script expects. The folder bears it too, for files that are saved again in place.
"""

from collections.abc import Iterable
from pathlib import Path

from emobench.errors import EmobenchError, stop_if_machine_failed
from emobench.records.notes import Note

MARK = "emobench placebo"  # followed by the version of the format
MARK_FILE = "PLACEBO.txt"  # it begins with the mark, and lies one folder above the files
VERSIONED_MARK = f"{MARK}, format 1"

_HEAD_BYTES = 116  # the free text of a MATLAB file


def placebo_notes(files: Iterable[Path]) -> list[Note]:
    """Say so if these files are a placebo's, and refuse a mixture."""
    marked = {_bears_mark(file) or in_placebo_folder(file): file for file in files}
    if len(marked) > 1:
        raise EmobenchError(
            f"dataset.path holds both a placebo ({marked[True]}) and other files of the dataset "
            f"({marked[False]}). Set it to the folder of one of them."
        )
    if True not in marked:
        return []
    text = (
        "These files are a placebo, whose signal is generated or whose ratings are shuffled. "
        "The result counts as synthetic, and fills no claim."
    )
    return [Note("placebo", "data", text)]


def in_placebo_folder(file: Path) -> bool:
    """Tell whether a file lies where a placebo has its own."""
    return _bears_mark(file.resolve().parent.parent / MARK_FILE)


def _bears_mark(file: Path) -> bool:
    try:
        with file.open("rb") as stream:
            return MARK.encode() in stream.read(_HEAD_BYTES)
    except OSError as error:
        stop_if_machine_failed(file, error)
        return False  # a recording that cannot be opened is reported when it is read
