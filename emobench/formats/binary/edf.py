"""EDF and BDF files, checked against their own header before MNE reads them."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import mne

from emobench.errors import DamagedFileError
from emobench.formats.binary.failures import unreadable
from emobench.formats.limits import MOST_RECORDING_MEGABYTES, check_channel_count
from emobench.formats.text import checked_size

_BLOCK = 256  # bytes of the header for the file, and again for each signal
_BEFORE_UNITS, _BEFORE_SAMPLE_COUNTS = 96, 216  # bytes for each signal


@dataclass(frozen=True)
class SignalHeader:
    """What the header says of one signal."""

    unit: str
    per_record: int  # samples


def open_edf(path: Path, exclude: Sequence[str] = ()) -> mne.io.BaseRaw:
    """Open an EDF or BDF file quietly, without loading its samples.

    MNE brings all signals to the highest rate among those that are not in `exclude`.
    """
    path = Path(path)
    read = mne.io.read_raw_bdf if path.suffix.lower() == ".bdf" else mne.io.read_raw_edf
    size = checked_size(path, MOST_RECORDING_MEGABYTES)
    _check_length(path, size)
    try:
        # Latin-1 accepts any byte, so an accent in an annotation cannot stop the reading.
        return read(
            path,
            exclude=list(exclude),
            exclude_after_unique=bool(exclude),
            encoding="latin1",
            verbose="error",
        )
    except Exception as error:  # MNE raises whatever its parser met
        raise unreadable(path, error) from error


def signal_headers(path: Path) -> list[SignalHeader]:
    """Describe the signals of a file that `open_edf` accepts, in the order of MNE's channels."""
    with path.open("rb") as file:
        count = _whole(file.read(_BLOCK)[252:256], path)
        block = file.read(_BLOCK * count)

    def fields(before: int, width: int) -> list[bytes]:
        return [block[before * count + at * width :][:width].strip() for at in range(count)]

    columns = fields(0, 16), fields(_BEFORE_UNITS, 8), fields(_BEFORE_SAMPLE_COUNTS, 8)
    return [
        SignalHeader(unit.decode("latin-1"), _whole(samples, path))
        for label, unit, samples in zip(*columns, strict=True)
        if label not in (b"EDF Annotations", b"BDF Annotations")
    ]


def _check_length(path: Path, size: int) -> None:
    """Refuse a truncated file, of which MNE would read what is left with only a warning."""
    with path.open("rb") as file:
        header = file.read(_BLOCK)
        n_records, n_signals = _whole(header[236:244], path), _whole(header[252:256], path)
        check_channel_count(n_signals, path)
        file.seek(_BLOCK + _BEFORE_SAMPLE_COUNTS * max(n_signals, 0))
        per_record = sum(_whole(file.read(8), path) for _ in range(n_signals))
    is_bdf = header.startswith(b"\xff")
    if is_bdf != (path.suffix.lower() == ".bdf"):
        kind = "BDF" if is_bdf else "EDF"
        raise DamagedFileError(f"{path} holds {kind} data. Rename it to end in .{kind.lower()}.")
    record_bytes = per_record * (3 if is_bdf else 2)
    data_bytes = size - _BLOCK * (n_signals + 1)
    if record_bytes <= 0 or data_bytes <= 0:
        raise _damaged(path, "holds no samples")
    # A recorder that was not stopped properly leaves the count at -1.
    expected = n_records if n_records > 0 else -(-data_bytes // record_bytes)
    if data_bytes < expected * record_bytes:
        raise _damaged(path, f"is truncated: {data_bytes // record_bytes} of {expected} records")


def _whole(field: bytes, path: Path) -> int:
    try:
        return int(field.split(b"\0")[0])
    except ValueError:
        raise _damaged(path, "has no complete EDF or BDF header") from None


def _damaged(path: Path, fault: str) -> DamagedFileError:
    return DamagedFileError(f"{path} {fault}. Copy or download it again.")
