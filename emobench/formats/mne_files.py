"""Recordings in the binary formats that MNE reads."""

import re
import warnings
from collections.abc import Sequence
from pathlib import Path

import mne
import numpy as np

from emobench.channels import canonical_names, locate
from emobench.errors import DamagedFileError, EmobenchError, listing
from emobench.formats.edf import open_edf
from emobench.formats.limits import MOST_RECORDING_MEGABYTES, check_channel_count
from emobench.formats.sampling import settle_rate
from emobench.formats.signal_names import could_be_eeg, eeg_positions
from emobench.formats.signals import Recording
from emobench.formats.text import checked_size

_SIGNS_OF_TRUNCATION = re.compile(r"Invalid tag|truncat|next file .* does not exist", re.I)
_BRAINVISION_BYTES = {"INT_16": 2, "UINT_16": 2, "INT_32": 4, "IEEE_FLOAT_32": 4}
_MARKER_POSITION = re.compile(rb"^Mk\d+=[^,]*,[^,]*,(\d+)", re.MULTILINE)
_MOST_VOLTS = 0.2  # of spread; more than any amplifier's drift


def companions(path: Path) -> tuple[Path, ...]:
    """Return a recording's file and the existing files beside it that belong to it."""
    if path.is_dir():
        return tuple(sorted(file for file in path.rglob("*") if file.is_file()))
    if path.suffix.lower() == ".vhdr":
        header = _brainvision_header(path)
        others = [path.parent / header.get(key, "") for key in ("DataFile", "MarkerFile")]
    elif path.suffix.lower() == ".fif":
        parts = re.compile(re.escape(path.stem) + r"-\d+\.fif")
        others = sorted(file for file in path.parent.iterdir() if parts.fullmatch(file.name))
    else:
        others = [path.with_suffix(".fdt")] if path.suffix.lower() == ".set" else []
    return (path, *filter(Path.is_file, others))


def open_raw(path: Path) -> mne.io.BaseRaw:
    """Open a recording quietly, refusing one that is truncated."""
    if path.suffix.lower() in (".edf", ".bdf"):
        return open_edf(path)
    for file in companions(path):
        checked_size(file, MOST_RECORDING_MEGABYTES)
    with warnings.catch_warnings(record=True, action="always") as caught, mne.utils.catch_logging():
        try:
            raw = mne.io.read_raw(path, verbose="warning")
        except Exception as error:  # MNE raises whatever its parser met
            raise _unreadable(path, error) from error
    for warning in caught or ():
        if _SIGNS_OF_TRUNCATION.search(str(warning.message)):
            raise _truncated(path)
    check_channel_count(len(raw.ch_names), path)
    if path.suffix.lower() == ".vhdr":
        _check_brainvision_length(path, raw)
    return raw


def eeg_of(
    raw: mne.io.BaseRaw, path: Path, sfreq: float | None, channels: Sequence[str] | None
) -> Recording:
    """Load the named channels of an open recording, or else those that are EEG."""
    names = raw.ch_names
    rows = _eeg_rows(raw, path) if channels is None else locate(channels, names, "dataset.channels")
    rate, notes = settle_rate(path, raw.info["sfreq"], None, sfreq)
    try:
        signal = np.asarray(raw.get_data(picks=rows, verbose="error"))
    except Exception as error:  # a short data file shows only now
        raise _unreadable(path, error) from error
    with np.errstate(invalid="ignore"):
        in_volts = not np.median(signal.std(axis=1)) > _MOST_VOLTS
    if in_volts:
        signal *= 1e6
    else:
        notes.append(f"The values in {path.name} are too large for volts: read as microvolts.")
    return Recording(
        signal=signal.astype(np.float32),
        channels=canonical_names([names[row] for row in rows]),
        sfreq=rate,
        left_out=tuple(name for row, name in enumerate(names) if row not in rows),
        notes=tuple(notes),
    )


def _eeg_rows(raw: mne.io.BaseRaw, path: Path) -> list[int]:
    """Trust the names over the types: EDF has no types, so MNE calls even an ECG EEG."""
    typed = [row for row, kind in enumerate(raw.get_channel_types()) if kind == "eeg"]
    rows = [typed[at] for at in eeg_positions([raw.ch_names[row] for row in typed])]
    rows = rows or [row for row in typed if could_be_eeg(raw.ch_names[row])]
    if not rows:
        raise EmobenchError(
            f"{path} has no EEG channel among {listing(raw.ch_names)}. "
            "If some of them are EEG, name them with 'dataset.channels=[A,B]'."
        )
    return rows


def _brainvision_header(path: Path) -> dict[str, str]:
    checked_size(path, most_megabytes=50)
    content = path.read_bytes()
    text = content.decode("utf-8" if b"=UTF-8" in content else "latin-1", errors="replace")
    return {key: value.strip() for key, value in re.findall(r"^(\w+)=(.*)", text, re.MULTILINE)}


def _check_brainvision_length(path: Path, raw: mne.io.BaseRaw) -> None:
    """MNE takes the length from the data file's size, whatever that is."""
    header = _brainvision_header(path)
    frame = _BRAINVISION_BYTES.get(header.get("BinaryFormat", ""), 0) * len(raw.ch_names)
    split_frame = frame and Path(str(raw.filenames[0])).stat().st_size % frame
    promised = header.get("DataPoints", "")
    markers = path.parent / header.get("MarkerFile", "")
    marked = re.findall(_MARKER_POSITION, markers.read_bytes()) if markers.is_file() else []
    # A recorder may set its last marker a moment after the last sample.
    last_marked = max(map(int, marked), default=0) - raw.info["sfreq"]
    if split_frame or max(int(promised) if promised.isdigit() else 0, last_marked) > raw.n_times:
        raise _truncated(path)


def _truncated(path: Path) -> DamagedFileError:
    return DamagedFileError(f"The data of {path} is truncated. Copy or download it again.")


def _unreadable(path: Path, error: Exception) -> EmobenchError:
    if isinstance(error, FileNotFoundError):
        return DamagedFileError(f"{path} needs a file that is missing ({error}). Put it beside it.")
    if "Unsupported file type" in str(error) or path.suffix.lower() in (".mat", ".dat", ".eeg"):
        return EmobenchError(
            f"{path} is not a kind of recording that can be read alone. Name an EDF, BDF, "
            "BrainVision .vhdr, EEGLAB .set, FIF or text file; the files of a public dataset "
            "are read with dataset=NAME dataset.path=FOLDER."
        )
    cause = str(error).partition("\n")[0][:200] or type(error).__name__
    return DamagedFileError(f"{path} cannot be read ({cause}). Copy or export it again.")
