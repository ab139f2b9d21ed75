"""Mentalab's Explore, as early versions of explorepy saved it: in volts, under eight names."""

from pathlib import Path

from emobench.formats.exports.columns import Column, describe, usual_amplitude
from emobench.formats.exports.layout import Export, Layout
from emobench.formats.units import MICROVOLTS_PER
from emobench.records.notes import Note

_HEADER = ["timestamp", *(f"ch{number}" for number in range(1, 9))]
_MOST_VOLTS = 0.5  # the amplifier's range
_MOST_AMPLITUDE = 0.003  # volts; EEG that another device wrote in millivolts is larger


def recognise(export: Export, columns: list[Column], path: Path) -> Layout | None:
    """Know it by its header, and by values that are EEG only in volts."""
    names = list(export.names or ())
    numbered = [name for name in names if name.casefold().startswith("ch")]
    if len(numbered) != 8 or [name.casefold() for name in names[: len(_HEADER)]] != _HEADER:
        return None
    eeg = range(1, len(_HEADER))
    channels = [describe(export.table[at]) for at in eeg]
    in_range = max(channel.peak for channel in channels) < _MOST_VOLTS
    if not (in_range and 0 < usual_amplitude(channels) < _MOST_AMPLITUDE):
        return None
    if describe(export.table[0]).whole:  # the device's own ticks, which would pass for milliseconds
        names[0] = "ticks"
    note = Note("mentalab_layout", "data", f"{path.name} is read as an early Mentalab file, in V.")
    return Layout(names, eeg, MICROVOLTS_PER["V"], notes=[note])
