"""What the readers of datasets that one must apply for have in common."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import TypeVar

import numpy as np

from emobench.datasets.finding import dataset_root, matching_files
from emobench.errors import DamagedFileError, EmobenchError

Content = TypeVar("Content")


@dataclass(frozen=True)
class Download:
    """How to get a dataset, and what to tell someone who points at the wrong part of it."""

    url: str
    layout: str
    lookalikes: Mapping[str, str] = field(default_factory=dict)  # file pattern -> what it is

    def root(self, path: str | None) -> Path:
        """Return `dataset.path` made absolute, since folder names carry meaning."""
        root = dataset_root(path, where_to_get=f"Apply for it at {self.url} .", layout=self.layout)
        return root.resolve() if root.is_dir() else root.absolute()

    def not_found(self, root: Path) -> EmobenchError:
        """Explain that `root` holds no usable file, naming what it holds instead."""
        mend = f"Set dataset.path to a folder that holds {self.layout}."
        lookalikes = {**self.lookalikes, r".*\.(zip|rar|7z|tar|gz)": "an archive: unpack it first"}
        for pattern, what in lookalikes.items():
            if found := matching_files(root, pattern):
                return EmobenchError(f"{found[0][0]} is {what}. {mend}")
        return EmobenchError(f"Found none of this dataset's files in {root}. {mend}")


def files_near(root: Path, pattern: str, places: Sequence[str]) -> list[Path]:
    """Find side files under `root`, or else in `places`: globs that start one folder above it."""
    if found := matching_files(root, pattern):
        return [path for path, _ in found]
    above = [root.parent] if root.is_dir() else [root.parent, root.parent.parent]
    nearby = (path for folder in above for place in places for path in sorted(folder.glob(place)))
    return [path for path in nearby if re.fullmatch(pattern, path.name, re.IGNORECASE)]


def remember_last(read: Callable[[Path], Content]) -> Callable[[Path], Content]:
    """Keep the result for the last file read, which many sources share, until that file changes."""

    @lru_cache(maxsize=1)
    def read_version(path: Path, _modified: int, _size: int) -> Content:
        return read(path)

    def read_current(path: Path) -> Content:
        status = path.stat()
        return read_version(path, status.st_mtime_ns, status.st_size)

    return read_current


def numeric(value: object, shape: tuple[int | str, ...], what: str, path: Path) -> np.ndarray:
    """Return `value` if it is a numeric array of that shape, where a word stands for any length."""
    if not isinstance(value, np.ndarray) or value.dtype.kind not in "iuf":
        found = "is missing" if value is None else "is not an array of real numbers"
    elif value.ndim != len(shape) or any(
        isinstance(wanted, int) and wanted != length
        for wanted, length in zip(shape, value.shape, strict=True)
    ):
        found = f"has the shape {value.shape}"
    else:
        return value
    raise DamagedFileError(
        f"{path}: {what} {found}; expected ({', '.join(map(str, shape))}). "
        "Use the publisher's file."
    )


def as_signal(samples: np.ndarray) -> np.ndarray:
    """Copy samples to float32 in C order. Overflows become infinities, which are reported later."""
    with np.errstate(over="ignore", invalid="ignore"):
        return np.array(samples, dtype=np.float32, order="C")


def on_scale(
    ratings: Mapping[str, float], scale: tuple[float, float], path: Path
) -> dict[str, float]:
    """Return the ratings that are not NaN as plain floats, refusing any beyond the scale."""
    given = {name: float(value) for name, value in ratings.items() if not np.isnan(value)}
    for name, value in given.items():
        if not scale[0] <= value <= scale[1]:
            raise DamagedFileError(
                f"{path} holds a {name} rating of {value:g}, but the scale runs from "
                f"{scale[0]:g} to {scale[1]:g}. Use the publisher's file."
            )
    return given
