"""GDF files, brought into the form that MNE knows: two headers, and a plain table of events."""

import struct
from collections.abc import Iterator
from fractions import Fraction
from functools import partial
from pathlib import Path

import mne
import numpy as np

from emobench.errors import DamagedFileError, EmobenchError
from emobench.formats.binary.copies import open_copy
from emobench.formats.binary.failures import export_instead, truncated
from emobench.formats.limits import check_channel_count

_BLOCK = 256  # bytes of the header for the file, and again for each signal
_LENGTH_AT, _RECORDS_AT, _DURATION_AT, _SIGNALS_AT = 184, 236, 244, 252
_BEFORE_SAMPLE_COUNTS = 216  # bytes for each signal; the types follow
_TYPE_BYTES = {1: 1, 2: 1, 3: 2, 4: 2, 5: 4, 6: 4, 7: 8, 8: 8, 16: 4, 17: 8}
_SECOND_VERSION, _FLOAT_DURATION = 1.9, 2.21
_MOST_HEADER_BYTES, _PIECE = 2**16 * _BLOCK, 2**22
_EVENT_NAMES = 1  # the tag of an entry in the third header


def open_gdf(path: Path) -> mne.io.BaseRaw:
    """Open a GDF file of any version."""
    with path.open("rb") as file:
        content, size = file.read(_MOST_HEADER_BYTES), path.stat().st_size
    if not content.startswith(b"GDF") or len(content) < _BLOCK:
        raise DamagedFileError(f"{path} cannot be read: it has no GDF header. Copy it again.")
    version = float(content[4:8])
    is_first = version < _SECOND_VERSION
    length_format, length_unit = ("<q", 1) if is_first else ("<H", _BLOCK)
    start = struct.unpack_from(length_format, content, _LENGTH_AT)[0] * length_unit
    (n_signals,) = struct.unpack_from("<H", content, _SIGNALS_AT)
    check_channel_count(n_signals, path)
    header = bytearray(content[: _BLOCK * (n_signals + 1)])
    if not _BLOCK * (n_signals + 1) <= start < size:
        raise truncated(path)
    record_bytes = _record_bytes(header, n_signals, path)
    (n_records,) = struct.unpack_from("<q", header, _RECORDS_AT)
    if n_records < 0:  # the recorder was not stopped properly
        n_records = (size - start) // record_bytes
        size = start + n_records * record_bytes
    if (end := start + n_records * record_bytes) > size:
        raise truncated(path)

    struct.pack_into(length_format, header, _LENGTH_AT, len(header) // length_unit)
    struct.pack_into("<q", header, _RECORDS_AT, n_records)
    if not is_first:
        header[8:_LENGTH_AT] = bytes(_LENGTH_AT - 8)  # an accent in a name would stop MNE
    if version >= _FLOAT_DURATION:
        _duration_as_fraction(header)
    plain = _plain_content(path, bytes(header), range(start, end, _PIECE), size >= end + 8)
    raw = open_copy("plain.gdf", plain, partial(mne.io.read_raw_gdf, verbose="warning"))
    names = _event_names(content[len(header) : start])
    raw.annotations.rename({c: n for c, n in names.items() if c in raw.annotations.description})
    return raw


def _plain_content(path: Path, header: bytes, pieces: range, has_events: bool) -> Iterator[bytes]:
    yield header
    with path.open("rb") as file:
        file.seek(pieces.start)
        for start in pieces:
            yield file.read(min(_PIECE, pieces.stop - start))
        # Bit 2 of the table's mode only adds time stamps at its end.
        yield bytes([file.read(1)[0] & 3]) + file.read() if has_events else b"\1" + bytes(7)


def _record_bytes(header: bytearray, n_signals: int, path: Path) -> int:
    at = _BLOCK + _BEFORE_SAMPLE_COUNTS * n_signals
    counts, types = np.frombuffer(bytes(header), "<u4", 2 * n_signals, at).reshape(2, -1).tolist()
    if len(set(types)) != 1 or types[0] not in _TYPE_BYTES:
        raise EmobenchError(
            f"{path} cannot be read: its signals differ in their type of number, or have one that "
            f"MNE does not know. {export_instead(path)}"
        )
    return sum(counts) * _TYPE_BYTES[types[0]]


def _duration_as_fraction(header: bytearray) -> None:
    """Later versions give a record's seconds as one float, which MNE would take for a fraction."""
    (seconds,) = struct.unpack_from("<d", header, _DURATION_AT)
    if 1e-7 < seconds < 1e6:  # as a float, a fraction of two integers is next to nothing
        fraction = Fraction(seconds).limit_denominator(10**6)
        struct.pack_into("<II", header, _DURATION_AT, fraction.numerator, fraction.denominator)


def _event_names(third: bytes) -> dict[str, str]:
    """Return the names that the third header gives to event codes."""
    while len(third) >= 4 and (tag := third[0]):
        end = 4 + int.from_bytes(third[1:4], "little")
        if tag == _EVENT_NAMES:
            names = third[4:end].decode("latin-1").removeprefix("\0").split("\0")
            return {str(code): name for code, name in enumerate(names, start=1) if name}
        third = third[end:]
    return {}
