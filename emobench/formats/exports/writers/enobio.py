"""Neuroelectrics' Enobio and Starstim: `.easy` files in nanovolts, and their `.info` files.

A row holds 8, 20 or 32 channels, perhaps three of acceleration and one more sensor, then a marker
and the Unix time in milliseconds.
"""

import re
from pathlib import Path

from emobench.errors import EmobenchError
from emobench.formats.exports.columns import Column, usual_amplitude
from emobench.formats.exports.layout import Export, Layout
from emobench.formats.exports.nameless import by_position
from emobench.formats.text import checked_size, read_text
from emobench.formats.units import MICROVOLTS_PER, PLAUSIBLE, unit_named
from emobench.records.notes import Note

_CHANNEL_COUNTS = (8, 20, 32)
_OTHER_COLUMNS = (2, 3, 5, 6)
_UNIX_MILLISECONDS = (1e12, 4e12)


def info_file(path: Path) -> Path | None:
    """Return the `.info` file beside a recording, if there is one."""
    return next(filter(Path.is_file, map(path.with_suffix, (".info", ".INFO"))), None)


def recognise(export: Export, columns: list[Column], path: Path) -> Layout | None:
    """Know a file by its ending or its `.info` file; a renamed one by its shape and its values."""
    if not columns:
        return None
    info = _info(path)
    stated = _field(info, "Total number of channels") or _field(info, "Number of EEG channels")
    counts = [int(stated)] if stated.isdigit() else []
    if counts and len(columns) - counts[0] not in _OTHER_COLUMNS:
        raise EmobenchError(
            f"{info_file(path)} lists {stated} channels, which does not fit the {len(columns)} "
            f"columns of {path.name}. Put the recording's own .info file beside it, or none."
        )
    count = next((n for n in [*counts, *_CHANNEL_COUNTS] if len(columns) - n in _OTHER_COLUMNS), 0)
    is_named = bool(counts) or path.suffix.lower() == ".easy"
    if not count or not (is_named or _looks_like_it(columns, count)):
        return None
    names = by_position([*[None] * count, *["aux"] * (len(columns) - count - 2), "marker", "time"])
    for number, site in re.findall(r"Channel (\d+):\s*(?:Position: *)?(\S+)", info):
        if 1 <= int(number) <= count:
            names[int(number) - 1] = site
    # A Starstim's stimulating electrodes have columns too.
    idle = re.findall(r"Channel (\d+):\s*Position: *\S+\s*Type: *(?!EEG)\w", info)
    rate = _field(info, "EEG sampling rate")
    notes = (
        []
        if counts
        else [
            Note(
                "enobio_layout",
                "data",
                f"{path.name} is read as an Enobio file: {count} channels in nV.",
            )
        ]
    )
    promised = _field(info, "Number of records of EEG")
    if promised.isdigit() and int(promised) > len(export.table):
        notes.append(
            Note(
                "samples_missing",
                "exclusion",
                f"{path.name} has {len(export.table)} of the {promised} samples recorded.",
            )
        )
    return Layout(
        names,
        [at for at in range(count) if str(at + 1) not in idle],
        MICROVOLTS_PER[unit_named(_field(info, "EEG units")) or "nV"],
        sfreq=float(rate) if re.fullmatch(r"\d+(\.\d+)?", rate) else None,
        device_rates=[500],
        notes=notes,
    )


def _looks_like_it(columns: list[Column], count: int) -> bool:
    earliest, latest = _UNIX_MILLISECONDS
    return (
        columns[-1].kind == "time"
        and earliest < columns[-1].level < latest
        and columns[-2].kind == "still"
        and all(column.kind in ("lively", "still") for column in columns[:count])
        and usual_amplitude(columns[:count]) > PLAUSIBLE[1]
    )


def _info(path: Path) -> str:
    if (file := info_file(path)) is None:
        return ""
    checked_size(file, most_megabytes=1)
    return read_text(file, "latin-1")[0]


def _field(info: str, name: str) -> str:
    found = re.search(rf"^\s*{name}: *(\S+)", info, re.MULTILINE | re.IGNORECASE)
    return found[1] if found else ""
