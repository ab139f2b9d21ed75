"""The Unicorn Recorder of g.tec: eight channels, motion, the battery, a counter and a flag."""

from pathlib import Path

import numpy as np
import pandas as pd

from emobench.formats.exports.columns import Column
from emobench.formats.exports.layout import Export, Layout
from emobench.formats.exports.nameless import by_position
from emobench.records.notes import Note

_SITES = "Fz C3 Cz C4 Pz PO7 Oz PO8"
_RATE = 250.0
_BATTERY, _COUNTER, _FLAG = 14, 15, 16


def recognise(export: Export, columns: list[Column], path: Path) -> Layout | None:
    """Know it by its header, or without one by its last columns."""
    headings = [name.casefold() for name in export.names or ()]
    if headings[:1] == ["eeg 1"] and headings[_FLAG : _FLAG + 1] == ["validation indicator"]:
        names = list(export.names or ())
    elif _ends_like_it(columns):
        added = ["aux", "marker"][_FLAG + 3 - len(columns) :]
        names = by_position([*[None] * 8, *["motion"] * 6, "battery", "counter", "flag", *added])
    else:
        return None
    names[:8] = _SITES.split()
    text = (
        f"{path.name} is read as a Unicorn's file, with the electrodes of its cap: {_SITES}. If "
        "they were elsewhere, set dataset.names."
    )
    # A counter that skips shows that the file was resampled.
    steps = pd.to_numeric(export.table[_COUNTER], errors="coerce").diff()
    rate = _RATE if np.mean(steps == 1) > 0.9 else None
    return Layout(names, range(8), sfreq=rate, notes=[Note("unicorn_layout", "data", text)])


def _ends_like_it(columns: list[Column]) -> bool:
    if not _FLAG < len(columns) <= _FLAG + 3:
        return False
    battery, counter, flag = columns[_BATTERY : _FLAG + 1]
    return (
        (battery.kind, counter.kind, flag.kind) == ("still", "counter", "still")
        and battery.peak <= 100
        and flag.peak == 1
    )
