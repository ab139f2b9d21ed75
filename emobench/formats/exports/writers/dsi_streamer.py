"""DSI-Streamer, for the headsets of Wearable Sensing. Comments above the header give the rate."""

import re
from pathlib import Path

from emobench.formats.exports.columns import Column
from emobench.formats.exports.layout import Export, Layout

# The common-mode sensor, the ear clips, the auxiliary inputs, and the recorder's own columns.
_NOT_SCALP = re.compile(
    r"(EEG )?(CM|CMF|A[12]|LE|RE|X\d)([-:].*)?|Time.*|Trigger|ADC_.*|Event|Comments|", re.IGNORECASE
)


def recognise(export: Export, columns: list[Column], path: Path) -> Layout | None:
    """Take every sensor on the scalp, whatever the montage calls it."""
    if not export.names or "adc_sequence" not in map(str.lower, export.names):
        return None
    names = export.names
    sensors = names[: [name.lower() for name in names].index("adc_sequence")]
    eeg = [at for at, name in enumerate(sensors) if not _NOT_SCALP.fullmatch(name)]
    return Layout(names, eeg) if eeg else None
