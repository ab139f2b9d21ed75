"""Opening the binary formats that MNE reads, with the checks for damage that it lacks."""

import re
import warnings
from pathlib import Path

import mne

from emobench.errors import EmobenchError
from emobench.formats.binary.brainvision import brainvision_parts, open_brainvision
from emobench.formats.binary.edf import open_edf
from emobench.formats.binary.eeglab import leave_on_disk
from emobench.formats.binary.failures import truncated, unreadable
from emobench.formats.binary.gdf import open_gdf
from emobench.formats.binary.neuroscan import is_neuroscan, open_cnt
from emobench.formats.limits import MOST_RECORDING_MEGABYTES, check_channel_count
from emobench.formats.text import checked_size
from emobench.records.notes import Note

_SIGNS_OF_TRUNCATION = re.compile(r"Invalid tag|truncat|next file .* does not exist", re.I)
_HOLDS_EPOCHS = re.compile(r"number of trials is|No raw data in")


def mne_companions(path: Path) -> tuple[Path, ...]:
    """Return a recording's file and the files beside it that belong to it, broken links too."""
    if path.is_dir():
        return tuple(sorted(file for file in path.rglob("*") if file.is_file()))
    if path.suffix.lower() == ".vhdr":
        others = brainvision_parts(path)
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
            opened, notes = _open(path, cnt_bits)
        except EmobenchError:
            raise
        except Exception as error:  # MNE raises whatever its parser met
            raise unreadable(path, error) from error
    for warning in caught or ():
        if _SIGNS_OF_TRUNCATION.search(str(warning.message)):
            raise truncated(path)
    check_channel_count(len(opened.ch_names), path)
    return opened, notes


def _open(path: Path, cnt_bits: int | None) -> tuple[mne.io.BaseRaw | mne.BaseEpochs, list[Note]]:
    if is_neuroscan(path):
        return open_cnt(path, cnt_bits)
    if path.suffix.lower() == ".vhdr":
        return open_brainvision(path)
    opened = _open_without_notes(path)
    if path.suffix.lower() == ".set" and isinstance(opened, mne.io.BaseRaw):
        leave_on_disk(opened, path)
    return opened, []


def _open_without_notes(path: Path) -> mne.io.BaseRaw | mne.BaseEpochs:
    if path.suffix.lower() == ".cnt":
        return mne.io.read_raw_ant(path, verbose="warning")
    if path.suffix.lower() == ".gdf":
        return open_gdf(path)
    try:
        return mne.io.read_raw(path, verbose="warning")
    except (TypeError, ValueError) as error:
        if not _HOLDS_EPOCHS.search(str(error)):
            raise
    if path.suffix.lower() == ".set":
        return mne.read_epochs_eeglab(path, verbose="warning")
    return mne.read_epochs(path, verbose="warning")
