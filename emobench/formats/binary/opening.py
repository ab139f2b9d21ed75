"""Opening the binary formats that MNE reads, with the checks for damage that it lacks."""

import re
import warnings
from pathlib import Path

import mne

from emobench.errors import DamagedFileError, EmobenchError, library_says, stop_if_machine_failed
from emobench.formats.binary.edf import open_edf
from emobench.formats.binary.neuroscan import is_neuroscan, open_cnt
from emobench.formats.limits import MOST_RECORDING_MEGABYTES, check_channel_count
from emobench.formats.text import checked_size
from emobench.records.notes import Note

_SIGNS_OF_TRUNCATION = re.compile(r"Invalid tag|truncat|next file .* does not exist", re.I)
_BRAINVISION_BYTES = {"INT_16": 2, "UINT_16": 2, "INT_32": 4, "IEEE_FLOAT_32": 4}
_MARKER_POSITION = re.compile(rb"^Mk\d+=[^,]*,[^,]*,(\d+)", re.MULTILINE)
_HOLDS_EPOCHS = re.compile(r"number of trials is|No raw data in")


def mne_companions(path: Path) -> tuple[Path, ...]:
    """Return a recording's file and the files beside it that belong to it, broken links too."""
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
    return (path, *(file for file in others if file.is_file() or file.is_symlink()))


def open_with_mne(
    path: Path, cnt_bits: int | None = None
) -> tuple[mne.io.BaseRaw | mne.BaseEpochs, list[Note]]:
    """Open a recording or a file of epochs quietly, refusing one that is truncated.

    The notes say what had to be worked out. `cnt_bits` is the known width of Neuroscan samples.
    """
    if path.suffix.lower() in (".edf", ".bdf"):
        return open_edf(path), []
    for file in mne_companions(path):
        checked_size(file, MOST_RECORDING_MEGABYTES)
    with warnings.catch_warnings(record=True, action="always") as caught, mne.utils.catch_logging():
        try:
            opened, notes = open_cnt(path, cnt_bits) if is_neuroscan(path) else (_open(path), [])
        except EmobenchError:
            raise
        except Exception as error:  # MNE raises whatever its parser met
            raise unreadable(path, error) from error
    for warning in caught or ():
        if _SIGNS_OF_TRUNCATION.search(str(warning.message)):
            raise _truncated(path)
    check_channel_count(len(opened.ch_names), path)
    if path.suffix.lower() == ".vhdr":
        _check_brainvision_length(path, opened)
    return opened, notes


def _open(path: Path) -> mne.io.BaseRaw | mne.BaseEpochs:
    if path.suffix.lower() == ".cnt":
        return mne.io.read_raw_ant(path, verbose="warning")
    try:
        return mne.io.read_raw(path, verbose="warning")
    except (TypeError, ValueError) as error:
        if not _HOLDS_EPOCHS.search(str(error)):
            raise
    if path.suffix.lower() == ".set":
        return mne.read_epochs_eeglab(path, verbose="warning")
    return mne.read_epochs(path, verbose="warning")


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


def unreadable(path: Path, error: Exception) -> EmobenchError:
    """Word MNE's failure to read a file."""
    stop_if_machine_failed(path, error)
    if isinstance(error, FileNotFoundError):
        return DamagedFileError(
            f"{path} needs a file that is missing ({library_says(error)}). Put it beside it."
        )
    if "Unsupported file type" in str(error) or path.suffix.lower() in (".dat", ".eeg"):
        return EmobenchError(
            f"{path} is not a kind of recording that can be read alone. Name an EDF, BDF, "
            "BrainVision .vhdr, EEGLAB .set, FIF, XDF, array or text file; the files of a public "
            "dataset are read with dataset=NAME dataset.path=FOLDER."
        )
    if isinstance(error, ImportError) or "pip install" in str(error):
        return EmobenchError(f"{path} needs another package ({library_says(error)}).")
    cause = library_says(error)
    return DamagedFileError(f"{path} cannot be read ({cause}). Copy or export it again.")
