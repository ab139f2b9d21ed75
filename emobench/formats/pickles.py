"""Loading pickled NumPy arrays from files that cannot be trusted.

Nothing that a file names is imported or called. The few names that NumPy writes are mapped to
stand-ins which only collect a shape, a type and bytes; the array is then a view of those bytes.
"""

import io
import os
import pickle
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np

from emobench.errors import DamagedFileError, EmobenchError, damaged, listing
from emobench.formats.archives import checked_members
from emobench.formats.limits import MOST_LOADED_MEGABYTES
from emobench.formats.text import checked_size

MOST_OPCODES = 10_000  # an array takes about 50, however large it is
_LARGE_BYTES = 2**22  # from this size on, NumPy asks the system for huge pages


def load_arrays(path: Path) -> np.ndarray | dict[str, np.ndarray]:
    """Return the read-only numeric array, or dict of them, that Python 2 or 3 pickled."""
    checked_size(path, MOST_LOADED_MEGABYTES)
    with _explained(path):
        with _ArrayFile(io.FileIO(path)) as file:
            content = _ArrayUnpickler(file).load()
        if isinstance(content, dict):
            return {_text(name): _finished(value) for name, value in content.items()}
        return _finished(content)


def load_packed_arrays(path: Path, entries: Sequence[str]) -> list[dict[int, np.ndarray]]:
    """Return these entries of an `.npz` file, each the pickled bytes of numbered arrays."""
    checked_size(path, MOST_LOADED_MEGABYTES)
    members = {member.filename for member in checked_members(path, MOST_LOADED_MEGABYTES)}
    if missing := [name for name in entries if f"{name}.npy" not in members]:
        raise DamagedFileError(f"{path} has no entry {listing(missing)}. Use the publisher's file.")
    with _explained(path), np.load(path, allow_pickle=False) as archive:
        return [_numbered(archive, name) for name in entries]


def _numbered(archive: Mapping[str, np.ndarray], name: str) -> dict[int, np.ndarray]:
    try:
        packed = archive[name]
    except ValueError as error:
        if "allow_pickle" in str(error):
            raise _ForeignContentError("Python objects") from None
        raise
    content = _ArrayUnpickler(io.BytesIO(packed.tobytes())).load()
    if not isinstance(content, dict) or not all(isinstance(key, int) for key in content):
        raise _ForeignContentError(f"an entry {name} that is no dict of numbered arrays")
    return {number: _finished(value) for number, value in content.items()}


@contextmanager
def _explained(path: Path) -> Iterator[None]:
    try:
        yield
    except _ForeignContentError as error:
        raise EmobenchError(
            f"{path} holds {error}, but only arrays of plain numbers are loaded from a pickle. "
            "Nothing in it was run. Use the publisher's file."
        ) from None
    except Exception as error:  # a broken stream can raise nearly anything
        raise damaged(path, error) from error


class _ArrayFile(io.BufferedReader):
    """Reads an array's bytes into NumPy's memory, which fills far faster than a new `bytes`."""

    def read(self, size: int | None = -1) -> Any:
        if size is None or size < _LARGE_BYTES:
            return super().read(size)
        # A corrupt length must not pass for a lack of memory.
        buffer = np.empty(min(size, os.fstat(self.fileno()).st_size), np.uint8).data
        return buffer[: self.readinto(buffer)].toreadonly()


class _ForeignContentError(Exception):
    """The pickle holds something other than numeric arrays."""


class _Dtype:
    def __init__(self, code: str | bytes, *_flags: object) -> None:
        if not re.fullmatch("b1|[iu][1248]|f[248]", _text(code)):
            raise _ForeignContentError(f"an array of type {_text(code)!r:.40}")
        self.dtype = np.dtype(_text(code))

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        _version, byte_order, *structure = state[:5]
        if any(part is not None for part in structure):
            raise _ForeignContentError("an array of records")
        self.dtype = self.dtype.newbyteorder(_text(byte_order))


class _Array:
    values: np.ndarray

    def __init__(self, *_placeholders: object) -> None:
        """NumPy pickles an empty array first and gives it its state afterwards."""

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        shape, dtype, fortran, buffer = state[-4:]
        self.values = np.frombuffer(buffer, dtype.dtype).reshape(
            shape, order="F" if fortran else "C"
        )


def _from_buffer(
    buffer: bytes, dtype: _Dtype, shape: tuple[int, ...], order: str, axes: Any = None
) -> _Array:
    array = _Array()
    array.__setstate__((shape, dtype, order == "F", buffer))
    if axes is not None:
        array.values = array.values.transpose(axes)
    return array


def _latin1_bytes(text: str, encoding: str) -> bytes:
    """Python 3 stores bytes as text in protocols 0 to 2."""
    if encoding != "latin1":
        raise _ForeignContentError(f"text encoded as {encoding!r:.40}")
    return text.encode("latin1")


_STAND_INS: dict[str, Callable[..., object]] = {
    "numpy.dtype": _Dtype,
    "numpy.ndarray": _Array,
    "numpy.core.multiarray._reconstruct": _Array,
    "numpy._core.multiarray._reconstruct": _Array,
    "numpy.core.numeric._frombuffer": _from_buffer,
    "numpy._core.numeric._frombuffer": _from_buffer,
    "_codecs.encode": _latin1_bytes,
}


class _RationedOpcodes(dict[int, Any]):
    """The unpickler's table of opcodes, which gives up on a stream too long to be a few arrays."""

    used = 0

    def __getitem__(self, opcode: int) -> Any:
        self.used += 1
        if self.used > MOST_OPCODES:
            raise _ForeignContentError(f"more than {MOST_OPCODES:,} pickle instructions")
        return super().__getitem__(opcode)


class _ArrayUnpickler(pickle._Unpickler):
    """Built on the Python unpickler: the C one copies each Python 2 string a second time."""

    read: Callable[[int], bytes]

    def __init__(self, file: BinaryIO) -> None:
        super().__init__(file, encoding="bytes")
        opcodes = _RationedOpcodes(self.dispatch)
        # The two share a format, and a bytearray would fill whatever length the file claims.
        opcodes[pickle.BYTEARRAY8[0]] = opcodes[pickle.BINBYTES8[0]]
        vars(self)["dispatch"] = opcodes

    def find_class(self, module: str, name: str) -> Callable[..., object]:
        if (qualified := f"{module}.{name}") not in _STAND_INS:
            if not self.read(1):
                raise EOFError  # the name itself was cut short
            raise _ForeignContentError(f"a reference to {qualified!r:.80}")
        return partial(_STAND_INS[qualified])  # a fresh object, since a pickle may alter it


def _finished(value: object) -> np.ndarray:
    if not isinstance(value, _Array):
        raise _ForeignContentError(f"a value of type {type(value).__name__}")
    return value.values


def _text(value: object) -> Any:
    if not isinstance(value, str | bytes):
        raise _ForeignContentError(f"a name of type {type(value).__name__}")
    return value.decode("latin1") if isinstance(value, bytes) else value
