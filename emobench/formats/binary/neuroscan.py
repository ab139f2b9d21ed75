"""Neuroscan CNT files, whose header often does not say how wide a sample is."""

import struct
from pathlib import Path

import mne
import numpy as np

from emobench.errors import DamagedFileError, EmobenchError
from emobench.formats.limits import check_channel_count
from emobench.records.notes import Note

_HEADER_BYTES, _CHANNEL_BYTES = 900, 75
_CHANNEL_COUNT_AT, _SAMPLE_COUNT_AT, _EVENT_TABLE_AT = 370, 864, 886
_PEEK_FRAMES = 4000


def is_neuroscan(path: Path) -> bool:
    """Tell a Neuroscan file from one of ANT Neuro, which has the same ending."""
    if path.suffix.lower() != ".cnt":
        return False
    with path.open("rb") as file:
        return file.read(4) not in (b"RIFF", b"RF64")


def open_cnt(path: Path, bits: int | None = None) -> tuple[mne.io.BaseRaw, list[Note]]:
    """Open a Neuroscan file, with a note if the width of its samples had to be worked out.

    `bits` is that width where it is known, and overrules the header.
    """
    with path.open("rb") as file:
        header = file.read(_HEADER_BYTES).ljust(_HEADER_BYTES, b"\0")
        (n_channels,) = struct.unpack_from("<H", header, _CHANNEL_COUNT_AT)
        (n_samples,) = struct.unpack_from("<i", header, _SAMPLE_COUNT_AT)
        (end,) = struct.unpack_from("<I", header, _EVENT_TABLE_AT)
        check_channel_count(n_channels, path)
        start = file.seek(_HEADER_BYTES + _CHANNEL_BYTES * n_channels)
        opening = file.read(max(min(end - start, _PEEK_FRAMES * 4 * n_channels), 0))
    if not n_channels or not start < end <= path.stat().st_size:
        raise DamagedFileError(
            f"{path} is truncated: its header places the end of the samples at byte {end:,}, and "
            f"the file has {path.stat().st_size:,}. Copy or export it again."
        )
    if not bits and end - start in (2 * n_channels * n_samples, 4 * n_channels * n_samples):
        return mne.io.read_raw_cnt(path, verbose="warning"), []
    width = bits or _sample_bits(opening, n_channels, path)
    raw = mne.io.read_raw_cnt(
        path, data_format=f"int{width}", recompute_n_samples=True, verbose="warning"
    )
    if bits:
        return raw, []
    return raw, [
        Note(
            "sample_width_found",
            "data",
            f"The header of {path.name} does not give its length. Its samples were found to have "
            f"{width} bits, and were read up to its table of events.",
        )
    ]


def _sample_bits(opening: bytes, n_channels: int, path: Path) -> int:
    """In 32-bit samples, every second 16-bit word hardly ever changes."""
    n_frames = len(opening) // (4 * n_channels)
    words = np.frombuffer(opening, "<i2", n_frames * 2 * n_channels).reshape(
        n_frames, n_channels, 2
    )
    if n_frames > 16:
        low, high = np.median(np.abs(np.diff(words.astype(int), axis=0)).mean(axis=0), axis=0)
        if high <= 1 and high < low / 10:
            return 32
        if low / 4 < high < low * 4:
            return 16
    raise EmobenchError(
        f"{path} does not show whether its samples have 16 or 32 bits, neither in its header nor "
        "by their values. Export it as EDF."
    )
