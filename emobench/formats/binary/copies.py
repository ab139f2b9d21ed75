"""Giving MNE a mended copy of a file that it cannot read as it is."""

import shutil
import tempfile
import weakref
from collections.abc import Callable, Iterable
from pathlib import Path

import mne


def open_copy(
    name: str, content: Iterable[bytes], read: Callable[[Path], mne.io.BaseRaw]
) -> mne.io.BaseRaw:
    """Write a temporary file and open it. The file lasts as long as what is returned."""
    folder = Path(tempfile.mkdtemp())
    try:
        with (folder / name).open("wb") as copy:
            copy.writelines(content)
        raw = read(folder / name)
    except BaseException:
        shutil.rmtree(folder)
        raise
    weakref.finalize(raw, shutil.rmtree, folder, ignore_errors=True)
    return raw
