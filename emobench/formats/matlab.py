"""Reading MATLAB files of every version, quietly."""

import io
import struct
import warnings
import zlib
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, BinaryIO

from emobench.errors import DamagedFileError, damaged
from emobench.formats.limits import MOST_LOADED_MEGABYTES
from emobench.formats.text import checked_size

_HEADER_BYTES = 128
_PEEK_BYTES = 2**16
_COMPRESSED = 15


def load_matlab(path: Path, variables: Sequence[str] | None = None) -> dict[str, Any]:
    """Return a file's variables: arrays squeezed, cells as lists and structs as dicts."""
    from pymatreader import read_mat

    checked_size(path, MOST_LOADED_MEGABYTES)
    try:
        with warnings.catch_warnings(action="ignore"):
            return read_mat(path, variable_names=variables)
    except Exception as error:  # a broken file can raise nearly anything
        raise damaged(path, error) from error


def cells(value: Any) -> list[Any]:
    """Return a loaded cell array as a list; one of a single cell arrives unwrapped."""
    return value if isinstance(value, list) else [value]


def count_cells(path: Path, variable: str, field: str) -> int:
    """Count the cells in a field of a struct from headers alone, which no library offers."""
    import h5py

    try:
        if h5py.is_hdf5(path):
            with h5py.File(path, "r") as file:
                return file[variable][field].size
        with path.open("rb") as stream:
            return _count_cells_v5(stream, path.stat().st_size, variable.encode(), field.encode())
    except KeyError:
        raise DamagedFileError(
            f"{path} holds no {variable}.{field}. Use the publisher's file."
        ) from None
    except Exception as error:
        raise damaged(path, error) from error


def _count_cells_v5(stream: BinaryIO, length: int, variable: bytes, field: bytes) -> int:
    order = ">" if stream.read(_HEADER_BYTES).endswith(b"MI") else "<"
    while tag := stream.read(8):
        kind, size = struct.unpack(f"{order}II", tag)
        if (end := stream.tell() + size) > length:
            raise EOFError
        head = stream.read(min(size, _PEEK_BYTES))
        if kind == _COMPRESSED:
            head = zlib.decompressobj().decompress(head, _PEEK_BYTES)[8:]
        _flags, _shape, name, *members = _elements(head, order)
        if name == variable:
            name_bytes, names, *values = members
            (width,) = struct.unpack(f"{order}i", name_bytes)
            fields = [names[at : at + width].rstrip(b"\0") for at in range(0, len(names), width)]
            _flags, shape, *_ = _elements(dict(zip(fields, values, strict=False))[field], order)
            rows, columns = struct.unpack(f"{order}ii", shape)
            return rows * columns
        stream.seek(end)
    raise KeyError(variable)


def _elements(data: bytes, order: str) -> Iterator[bytes]:
    """Split the start of a version 5 matrix into its tagged elements; the last may be cut short."""
    stream = io.BytesIO(data)
    while len(tag := stream.read(8)) == 8:
        kind, size = struct.unpack(f"{order}II", tag)
        if small_size := kind >> 16:
            yield tag[4 : 4 + small_size]
        else:
            yield stream.read(size + -size % 8)[:size]
