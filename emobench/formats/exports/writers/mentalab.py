"""Mentalab's Explore, as early versions of explorepy saved it: in volts, under eight names."""

from pathlib import Path

from emobench.formats.exports.columns import Column, describe
from emobench.formats.exports.layout import Export, Layout
from emobench.formats.units import MICROVOLTS_PER
from emobench.records.notes import Note

_HEADER = "TimeStamp, ch1, ch2, ch3, ch4, ch5, ch6, ch7, ch8"
_MOST_VOLTS = 0.5  # the amplifier's range


def recognise(export: Export, columns: list[Column], path: Path) -> Layout | None:
    """Know it by its header, and by values that would be no EEG in microvolts."""
    if export.names != _HEADER.split(", "):
        return None
    channels = [describe(export.table[at]) for at in range(1, len(export.names))]
    if not 0 < max(channel.peak for channel in channels) < _MOST_VOLTS:
        return None
    note = Note("mentalab_layout", "data", f"{path.name} is read as an early Mentalab file, in V.")
    # Whole timestamps count the device's own ticks, which would pass for milliseconds.
    names = ["ticks" if describe(export.table[0]).whole else "time", *export.names[1:]]
    return Layout(names, range(1, len(names)), MICROVOLTS_PER["V"], notes=[note])
