"""NeuroSky's MindWave, as the eegID app saves it: one sensor, on the forehead at Fp1."""

from pathlib import Path

from emobench.formats.exports.columns import Column
from emobench.formats.exports.layout import Export, Layout

# A count is 1.8 V over 4,096 steps, behind a gain of 2,000.
_MICROVOLTS_PER = {"eegrawvaluevolts": 1e6, "eegrawvalue": 1.8e6 / 4096 / 2000}


def recognise(export: Export, columns: list[Column], path: Path) -> Layout | None:
    """Take the column of volts, or else that of the converter's counts."""
    names = list(export.names or ())
    lower = [name.lower() for name in names]
    for heading, microvolts_per in _MICROVOLTS_PER.items():
        if heading in lower:
            names[lower.index(heading)] = "Fp1"
            return Layout(names, [lower.index(heading)], microvolts_per, device_rates=[512])
    return None
