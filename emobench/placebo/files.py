"""Files as the publishers wrote them, with the placebo's mark where no loader looks."""

import pickle
import struct
from collections.abc import Mapping
from typing import IO

import numpy as np
from scipy.io import savemat

from emobench.datasets.placebo_mark import VERSIONED_MARK

_MATLAB_TEXT_BYTES = 116


def write_matlab(file: IO[bytes], variables: Mapping[str, np.ndarray]) -> None:
    """Write a version 5 file, in the order of `variables`, on which some scripts rely."""
    savemat(file, dict(variables))
    file.seek(0)
    file.write(f"MATLAB 5.0 MAT-file, {VERSIONED_MARK}".encode().ljust(_MATLAB_TEXT_BYTES))


def write_python2_pickle(file: IO[bytes], arrays: Mapping[str, np.ndarray]) -> None:
    """Write a dict of float64 arrays as Python 2 and NumPy 1 did.

    Python 3 cannot write these 8-bit strings, and NumPy 2 names modules that NumPy 1 lacks.
    """
    file.write(pickle.PROTO + b"\x02" + _string(VERSIONED_MARK) + pickle.POP + pickle.EMPTY_DICT)
    for name, array in arrays.items():
        samples = np.ascontiguousarray(array, "<f8")
        file.write(_string(name) + _empty_array())
        file.write(pickle.MARK + _whole(1) + _tuple(*map(_whole, samples.shape)) + _float64())
        file.write(pickle.NEWFALSE + pickle.BINSTRING + struct.pack("<i", samples.nbytes))
        file.write(samples.data)
        file.write(pickle.TUPLE + pickle.BUILD + pickle.SETITEM)
    file.write(pickle.STOP)


def _empty_array() -> bytes:
    arguments = _tuple(_name("numpy", "ndarray"), _tuple(_whole(0)), _string("b"))
    return _name("numpy.core.multiarray", "_reconstruct") + arguments + pickle.REDUCE


def _float64() -> bytes:
    made = _name("numpy", "dtype") + _tuple(_string("f8"), _whole(0), _whole(1)) + pickle.REDUCE
    state = _tuple(_whole(3), _string("<"), pickle.NONE * 3, _whole(-1), _whole(-1), _whole(0))
    return made + state + pickle.BUILD


def _name(module: str, name: str) -> bytes:
    return pickle.GLOBAL + f"{module}\n{name}\n".encode()


def _string(text: str) -> bytes:
    return pickle.SHORT_BINSTRING + bytes([len(text)]) + text.encode("ascii")


def _whole(number: int) -> bytes:
    return pickle.BININT + struct.pack("<i", number)


def _tuple(*items: bytes) -> bytes:
    return pickle.MARK + b"".join(items) + pickle.TUPLE
