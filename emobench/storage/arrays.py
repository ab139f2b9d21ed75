"""Arrays on disk: `.npy` files that end in their checksum, and appear only once whole."""

import io
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import xxhash

from emobench._utils.files import atomic_write

_CHECKSUM_BYTES = 16


@contextmanager
def array_writer(path: Path, n_rows: int) -> Iterator[Callable[[np.ndarray], None]]:
    """Give a function that appends rows, to be called until there are `n_rows`."""
    hasher = xxhash.xxh3_128()
    written = 0
    with atomic_write(path) as file:

        def put(content: bytes | memoryview) -> None:
            hasher.update(content)
            file.write(content)

        def append(rows: np.ndarray) -> None:
            nonlocal written
            rows = np.ascontiguousarray(rows)
            if not written:
                header = io.BytesIO()
                layout = np.lib.format.header_data_from_array_1_0(rows)
                layout["shape"] = (n_rows, *rows.shape[1:])
                np.lib.format.write_array_header_1_0(header, layout)
                put(header.getvalue())
            put(rows.reshape(-1).view(np.uint8).data)
            written += len(rows)

        yield append
        if written != n_rows:
            raise RuntimeError(f"{path} was to hold {n_rows} rows, but got {written}.")
        file.write(hasher.digest())


def is_sound(path: Path) -> bool:
    """Tell whether the array at `path` exists and is as it was written."""
    hasher = xxhash.xxh3_128()
    try:
        with path.open("rb") as file:
            left = path.stat().st_size - _CHECKSUM_BYTES
            while left > 0 and (block := file.read(min(left, 1 << 20))):
                hasher.update(block)
                left -= len(block)
            return file.read() == hasher.digest()
    except FileNotFoundError:
        return False


def open_array(path: Path) -> np.ndarray:
    """Map an array into memory, read-only."""
    return np.asarray(np.load(path, mmap_mode="r"))
