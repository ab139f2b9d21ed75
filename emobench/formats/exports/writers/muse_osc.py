"""Muse's OSC messages, as Muse Lab and muse-player log them: the time, the address, the EEG."""

from pathlib import Path

from emobench.formats.exports.columns import Column
from emobench.formats.exports.layout import Export, Layout
from emobench.formats.exports.nameless import by_position
from emobench.formats.exports.timing import HEADSETS


def recognise(export: Export, columns: list[Column], path: Path) -> Layout | None:
    """Take the four values after the address. Further ones are auxiliary inputs."""
    sites, rates = HEADSETS["Muse"]
    for at in range(min(2, len(columns) - len(sites))):
        if str(export.table[at].iloc[0]).strip().endswith("/muse/eeg"):
            names = by_position([*["time"] * at, "address", *["aux"] * (len(columns) - at - 1)])
            eeg = range(at + 1, at + 1 + len(sites))
            names[eeg.start : eeg.stop] = sites
            return Layout(names, eeg, device_rates=rates)
    return None
