"""The samples inside an EEGLAB .set file, which MNE would load whole for any stretch."""

import struct
import tempfile
import weakref
import zlib
from collections.abc import Iterator
from pathlib import Path
from threading import Lock
from typing import IO

import mne
import numpy as np

from emobench.formats.binary.failures import truncated
from emobench.formats.stored import is_long

_HEADER_BYTES, _PIECE = 128, 2**20
_MATRIX, _COMPRESSED = 14, 15  # types of element in a MAT 5 file
_NUMBERS = {1: "i1", 2: "u1", 3: "<i2", 4: "<u2", 5: "<i4", 6: "<u4", 7: "<f4", 9: "<f8"}
# A matrix's flags, its two dimensions, its name of four letters, and the tag of its numbers.
_OPENING = struct.Struct("<8x16x8xii4x4sII")


class _Matrix:
    """A matrix that lies in a file column by column, and gives `[:, first:stop]`."""

    def __init__(self, file: IO[bytes], start: int, n_rows: int, dtype: str) -> None:
        self._file, self._start, self._n_rows, self._dtype = file, start, n_rows, np.dtype(dtype)
        self._lock = Lock()
        weakref.finalize(self, file.close)

    def __getitem__(self, index: tuple[slice, slice]) -> np.ndarray:
        first, stop = int(index[1].start), int(index[1].stop)
        column = self._n_rows * self._dtype.itemsize
        with self._lock:
            self._file.seek(self._start + first * column)
            content = self._file.read((stop - first) * column)
        return np.frombuffer(content, self._dtype).reshape(stop - first, self._n_rows).T


def leave_on_disk(raw: mne.io.BaseRaw, path: Path) -> None:
    """Have MNE take a long recording's stretches from the variable `data` in the file itself."""
    extras, shape = raw._raw_extras[0], (len(raw.ch_names), int(raw.n_times))
    if extras and extras.get("is_embedded") and is_long(*shape) and (data := _data(path, shape)):
        extras["cached_data"] = data


def _data(path: Path, shape: tuple[int, int]) -> _Matrix | None:
    with path.open("rb") as file:
        if file.read(_HEADER_BYTES)[-4:] != b"\0\1IM":
            return None
        while len(tag := file.read(8)) == 8:
            (kind, size), start = struct.unpack("<II", tag), file.tell()
            opening = file.read(min(size, 4096))
            if kind == _COMPRESSED:
                opening = zlib.decompressobj().decompress(opening, _OPENING.size)
            else:
                opening = tag + opening
            *found, name, numbers, _ = _OPENING.unpack_from(opening.ljust(_OPENING.size))
            if (name, *found) == (b"data", *shape) and numbers in _NUMBERS:
                if start + size > path.stat().st_size:
                    raise truncated(path)
                if kind == _MATRIX:
                    first = start - len(tag) + _OPENING.size
                    return _Matrix(path.open("rb"), first, shape[0], _NUMBERS[numbers])
                copy = tempfile.TemporaryFile()  # noqa: SIM115
                matrix = _Matrix(copy, _OPENING.size, shape[0], _NUMBERS[numbers])
                file.seek(start)
                copy.writelines(_unpacked(file, path))
                return matrix
            file.seek(start + size)
    return None


def _unpacked(file: IO[bytes], path: Path) -> Iterator[bytes]:
    stream = zlib.decompressobj()
    while not stream.eof:
        packed = stream.unconsumed_tail or file.read(_PIECE)
        if not (piece := stream.decompress(packed, _PIECE)) and not packed:
            raise truncated(path)
        yield piece
