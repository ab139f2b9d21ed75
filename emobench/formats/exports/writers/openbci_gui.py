"""The OpenBCI GUI before version 5: comments and no header, then a counter and the EEG."""

import re
from pathlib import Path

from emobench.formats.exports.columns import Column
from emobench.formats.exports.layout import Export, Layout
from emobench.formats.exports.nameless import by_position, roles

_CHANNEL_COUNTS = (16, 8, 4)  # Cyton with Daisy, Cyton, Ganglion


def recognise(export: Export, columns: list[Column], path: Path) -> Layout | None:
    """Take as many columns as the comments say, or as the board of that width has."""
    if not columns or "openbci" not in export.preamble.lower():
        return None
    kinds = roles(columns)
    if declared := re.search(r"Number of channels = (\d+)", export.preamble, re.IGNORECASE):
        count = min(int(declared[1]), len(columns) - 1)
        names = ["Sample Index", *(f"EXG Channel {at}" for at in range(count))]
        others = [kind if kind not in (None, "motion") else "aux" for kind in kinds]
        names += by_position(others)[count + 1 :]
        return Layout(names, range(1, count + 1))
    # After the EEG stand three auxiliary values and at most two times.
    count = next((n for n in _CHANNEL_COUNTS if 3 <= len(columns) - 1 - n <= 5), 0)
    if not count or kinds[0] != "counter" or "Raw EEG Data" not in export.preamble:
        return None
    rest = [kind or "aux" for kind in kinds[count + 1 :]]
    return Layout(by_position(["counter", *[None] * count, *rest]), range(1, count + 1))
