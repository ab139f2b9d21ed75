"""OpenSignals, for BITalino and biosignalsplux: a header in JSON, then the converter's counts."""

import json
import re
from dataclasses import dataclass
from pathlib import Path

from emobench.errors import DamagedFileError, listing
from emobench.formats.exports.columns import Column
from emobench.formats.exports.layout import Converter, Export, Layout
from emobench.records.notes import Note

# The volts that the converter spans and the EEG sensor's gain, by how the device's name begins.
_DEVICES = {"bitalino_rev": (3.3, 41_782), "bitalino": (3.3, 40_000), "": (3.0, 40_000)}
_HEADER = re.compile(r'\{.*"column".*\}')


@dataclass(frozen=True)
class Input:
    """One column of the file. Only the analogue inputs have a sensor."""

    name: str
    sensor: str = ""
    converter: Converter | None = None  # None if the file holds microvolts


def recognise(export: Export, columns: list[Column], path: Path) -> Layout | None:
    """Take the inputs whose sensor is an EEG's, of every device in the header."""
    header = _HEADER.search(export.preamble)
    if not header or not re.search("OpenSignals|EndOfHeader", export.preamble):
        return None
    try:
        devices = json.loads(header[0]).values()
        devices = sorted(devices, key=lambda device: device.get("position", 0))
        inputs = [own for device in devices for own in _inputs(device)]
    except (ValueError, LookupError, TypeError, AttributeError):
        inputs = []
    if len(inputs) != export.table.shape[1]:
        raise DamagedFileError(
            f"The header of {path} does not describe its {export.table.shape[1]} columns. Export "
            "it again from OpenSignals."
        )
    names = [own.name for own in inputs]
    names = [name if names.count(name) == 1 else f"{name}_{at}" for at, name in enumerate(names, 1)]
    eeg = [at for at, own in enumerate(inputs) if own.sensor.upper().startswith("EEG")]
    # An input that was left at RAW may hold any sensor. Only the user can say that it is EEG.
    raw = [at for at, own in enumerate(inputs) if own.sensor.upper() == "RAW"]
    converters = {at: converter for at in eeg + raw if (converter := inputs[at].converter)}
    if not eeg:
        sensors = listing(own.sensor for own in inputs if own.sensor)
        question = f"{path} holds no raw EEG by its header, which lists the sensors {sensors}."
        return Layout(names, raw, converters=converters, question=question)
    notes = []
    if eeg[0] in converters:
        text = (
            f"{path.name} holds a converter's counts, read as "
            f"{converters[eeg[0]].microvolts_per:.3g} µV each, by its header and the sensor's gain."
        )
        notes.append(Note("counts_converted", "data", text))
    return Layout(names, eeg, 1.0, converters, notes=notes)


def _inputs(device: dict) -> list[Input]:
    """The analogue inputs are the last columns. `resolution` lists them or all the columns."""
    names, sensors = list(map(str, device["column"])), device["sensor"]
    name = str(device.get("device", "")).lower()
    volts, gain = next(scale for start, scale in _DEVICES.items() if name.startswith(start))
    first = len(names) - len(sensors)
    inputs = [Input(name) for name in names[:first]]
    for at, sensor in enumerate(sensors, start=-len(sensors)):
        converter = None
        if not device.get("convertedValues"):
            steps = 2 ** device["resolution"][at]
            converter = Converter(volts * 1e6 / gain / steps, steps / 2)
        inputs.append(Input(names[at], str(sensor), converter))
    return inputs
