"""BrainVision's three files: finding them after a renaming, and samples that are saved as text."""

import filecmp
import re
from collections.abc import Iterator, Mapping
from itertools import islice
from pathlib import Path, PureWindowsPath
from typing import Any

import mne
import numpy as np

from emobench.errors import DamagedFileError, EmobenchError
from emobench.formats.binary.copies import open_copy
from emobench.formats.binary.failures import export_instead, truncated
from emobench.formats.text import checked_size
from emobench.records.notes import Note

_BYTES = {"INT_16": 2, "UINT_16": 2, "INT_32": 4, "IEEE_FLOAT_32": 4}
_MARKER_POSITION = re.compile(rb"^Mk\d+=[^,]*,[^,]*,(\d+)", re.MULTILINE)
_USUAL_ENDINGS = {"DataFile": (".eeg", ".dat", ".seg"), "MarkerFile": (".vmrk",)}
_LINES_AT_ONCE = 4096

Header = Mapping[str, str]


def brainvision_parts(path: Path) -> list[Path]:
    """Return the data file and the marker file of a header, as far as they are there."""
    header = _header(path)
    return [file for key in _USUAL_ENDINGS if (file := _find(path, header, key))]


def open_brainvision(path: Path) -> tuple[mne.io.BaseRaw, list[Note]]:
    """Open a recording by its header, with notes on files that are not where it says."""
    header = _header(path)
    data, markers = _find(path, header, "DataFile"), _find(path, header, "MarkerFile")
    if not header.get("DataFile"):
        raise DamagedFileError(f"{path} cannot be read: it names no DataFile. Copy it again.")
    if data is None or not data.is_file():
        raise DamagedFileError(
            f"{path} needs a file that is missing ({header['DataFile']}). Put it beside it, under "
            "that name or under the header's own."
        )
    if header.get("DataType", "TIMEDOMAIN").upper() != "TIMEDOMAIN":
        raise EmobenchError(
            f"{path} holds {header['DataType']} data, and no raw EEG. Export the recording from "
            "before that transform."
        )
    markers = markers if markers and markers.is_file() else None
    overrides: dict[str, Any] = {"data_fname": data.absolute()}
    overrides["marker_fname"] = markers.absolute() if markers else False
    if header.get("DataFormat", "").upper() == "ASCII":
        raw = _open_text(path, header, data, overrides)
    else:
        raw = mne.io.read_raw_brainvision(path, overrides=overrides, verbose="warning")
        if data.stat().st_size % (_BYTES[header["BinaryFormat"]] * len(raw.ch_names)):
            raise truncated(path)
    # MNE takes the length from the data file's size, whatever that is.
    marked = re.findall(_MARKER_POSITION, markers.read_bytes()) if markers else []
    # A recorder may set its last marker a moment after the last sample.
    last_marked = max(map(int, marked), default=0) - raw.info["sfreq"]
    if max(_count(header, "DataPoints"), last_marked) > raw.n_times:
        raise truncated(path)
    notes = _file_note(path, header, "DataFile", data)
    return raw, notes + _file_note(path, header, "MarkerFile", markers)


def _header(path: Path) -> Header:
    checked_size(path, most_megabytes=50)
    content = path.read_bytes()
    text = content.decode("utf-8" if b"=UTF-8" in content else "latin-1", errors="replace")
    entries = re.findall(r"^(\w+)[ \t]*=(.*)", text.partition("[Comment]")[0], re.MULTILINE)
    return {key: value.strip() for key, value in entries}


def _count(header: Header, key: str) -> int:
    return int(header[key]) if header.get(key, "").isdecimal() else 0


def _named(path: Path, header: Header, key: str) -> str:
    return header.get(key, "").replace("$b", path.stem)  # the format's word for the header's name


def _find(path: Path, header: Header, key: str) -> Path | None:
    """Return the file that the header names, or else the one that is named like the header."""
    if not (named := _named(path, header, key)):
        return None
    if (file := path.parent / named).is_file() or file.is_symlink():
        return file
    written = PureWindowsPath(named)
    wanted = [path.stem + ending for ending in (written.suffix, *_USUAL_ENDINGS[key])]
    beside = {file.name.casefold(): file for file in path.parent.iterdir() if not file.is_dir()}
    found = (beside.get(name.casefold()) for name in (*wanted, written.name))
    return next(filter(None, found), None)


def _file_note(path: Path, header: Header, key: str, found: Path | None) -> list[Note]:
    if not (named := _named(path, header, key)):
        return []
    says = f"{path.name} names the {'data' if key == 'DataFile' else 'marker'} file {named}"
    if found is None:
        text = f"{says}, which is missing, so it has no markers and no spans marked as bad."
        return [Note("marker_file_missing", "data", text)]
    if found != path.parent / named:
        text = f"{says}, which is not there. {found.name} was read instead."
        return [Note("part_renamed", "data", text)]
    namesake = path.with_suffix(found.suffix)
    if namesake != found and namesake.is_file() and not filecmp.cmp(found, namesake, shallow=False):
        text = (
            f"{says}, which was read, though {namesake.name} lies beside it. If the files were "
            f"renamed, that is another recording's: write {key}={namesake.name} in the header."
        )
        return [Note("part_ambiguous", "data", text)]
    return []


def _open_text(path: Path, header: Header, data: Path, overrides: dict[str, Any]) -> mne.io.BaseRaw:
    """MNE reads only some layouts of text, so it is given a binary copy."""
    binary = {**overrides, "data_format": "BINARY", "binary_format": "IEEE_FLOAT_32"}

    def read(copy: Path) -> mne.io.BaseRaw:
        own = {**binary, "data_fname": copy}
        return mne.io.read_raw_brainvision(path, overrides=own, verbose="warning")

    return open_copy("samples", _numbers(path, header, data), read)


def _numbers(path: Path, header: Header, data: Path) -> Iterator[bytes]:
    """Yield the rows of a text file as float32, and refuse a shape that is not the header's."""
    by_channel = header.get("DataOrientation", "").upper() == "VECTORIZED"
    n_channels, n_rows = _count(header, "NumberOfChannels"), 0
    width = _count(header, "DataPoints") if by_channel else n_channels
    with data.open(encoding="latin-1") as file:
        if file.read(3) != "\xef\xbb\xbf":  # UTF-8's mark
            file.seek(0)
        lines = filter(str.strip, islice(file, _count(header, "SkipLines"), None))
        while batch := list(islice(lines, 1 if by_channel else _LINES_AT_ONCE)):
            name = header.get(f"Ch{n_rows + 1}", "").partition(",")[0] if by_channel else ""
            try:
                cells = [_cells(line, header, name) for line in batch]
                block = np.loadtxt(cells, np.float32, comments=None, ndmin=2)
            except ValueError:
                raise _unlike_header(path, data, "rows that are not all numbers") from None
            width = width or block.shape[1]
            if block.shape[1] != width:
                raise _unlike_header(path, data, f"a row of {block.shape[1]} numbers, not {width}")
            n_rows += len(block)
            yield block.tobytes()
    if not n_rows:
        raise truncated(path)
    if by_channel and n_rows != n_channels:
        raise _unlike_header(path, data, f"{n_rows} rows for {n_channels} channels")


def _cells(line: str, header: Header, channel: str) -> str:
    """Return a line's numbers with decimal points and blanks, without the skipped columns."""
    line, skipped = line.strip(), _count(header, "SkipColumns")
    if skipped and " " in channel and line.startswith(channel):
        line, skipped = line.removeprefix(channel), skipped - 1
    # Between digits and beside other separators, a comma is decimal whatever the header says.
    is_decimal = header.get("DecimalSymbol") == "," or (
        "." not in line and re.search(r"\d,\d+[\s;]+-?\d+,\d", line)
    )
    return line.replace(",", "." if is_decimal else " ").replace(";", " ").split(None, skipped)[-1]


def _unlike_header(path: Path, data: Path, fault: str) -> DamagedFileError:
    return DamagedFileError(
        f"{data.name} has {fault}, so it is truncated or not laid out as {path} says (SkipLines, "
        f"SkipColumns, DecimalSymbol). {export_instead(path)}"
    )
