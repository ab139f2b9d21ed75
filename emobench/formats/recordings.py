"""The EEG in one file of any supported kind."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from emobench.errors import EmobenchError, listing, reading
from emobench.formats import archives
from emobench.formats.arrays import read_array
from emobench.formats.binary.opening import mne_companions
from emobench.formats.binary.reading import read_with_mne
from emobench.formats.exports.reading import WORKBOOK_SUFFIXES, read_export
from emobench.formats.exports.writers.enobio import info_file
from emobench.formats.limits import check_shape
from emobench.formats.options import Options
from emobench.formats.signals import Recording, excerpts
from emobench.formats.stored import Scratch, Stored
from emobench.formats.units import unit_notes
from emobench.formats.xdf import read_xdf
from emobench.montage.names import is_scalp_site, site_of
from emobench.records.notes import Note

TEXT_SUFFIXES = (".csv", ".tsv", ".txt", ".easy")
FOLDER_SUFFIXES = (".mff", ".ds", ".mefd")  # of recordings that are folders

_READERS = {
    **dict.fromkeys(TEXT_SUFFIXES, read_export),
    **dict.fromkeys((".mat", ".npy", ".npz"), read_array),
    ".xdf": read_xdf,
}
_MNE_SUFFIXES = (".edf", ".bdf", ".gdf", ".vhdr", ".set", ".fif", ".cnt", ".nedf")
_PAPERWORK = re.compile(r"\.|(read_?me|licen[cs]e|changes|notes?)\b.*\.txt$", re.IGNORECASE)


def read_recording(
    path: Path,
    sfreq: float | None = None,
    channels: Sequence[str] | None = None,
    unit: str | float | None = None,
    **more: Any,
) -> Recording:
    """Read the EEG of one file. The other arguments are the fields of `Options`."""
    path, options = Path(path), Options(sfreq, channels, unit, **more)
    if not path.exists():
        fault = "is a link to a file that is missing" if path.is_symlink() else "does not exist"
        raise EmobenchError(f"{path} {fault}. Check the path.")
    if not archives.is_archive(path):
        with reading(path):
            return checked(_read(path, options), path)
    with reading(path), archives.unpacked(path, is_recording) as inner:
        recording = _read(inner, options)
        if isinstance(recording.signal, Stored):  # its file is about to go
            recording = replace(recording, signal=Scratch.of(recording.signal).signal)
    notes = tuple(note.reworded(note.replace(inner.name, path.name)) for note in recording.notes)
    return checked(replace(recording, notes=notes), path)


def is_recording(path: Path, or_archive: bool = False) -> bool:
    """Tell by its name whether a file may be a recording, and not a part of one or a README."""
    known = path.suffix.lower() in (*_READERS, *_MNE_SUFFIXES) or path.name.endswith(".fif.gz")
    return (known or (or_archive and archives.is_archive(path))) and not _PAPERWORK.match(path.name)


def companions(path: Path) -> tuple[Path, ...]:
    """Return a recording's file and the existing files beside it that belong to it."""
    info = info_file(path) if path.suffix.lower() in TEXT_SUFFIXES else None
    return (path, info) if info else mne_companions(path)


def checked(recording: Recording, path: Path) -> Recording:
    """Refuse what cannot be a recording of EEG, and note what is unlikely to be one."""
    check_shape(len(recording.signal), recording.signal.shape[1], path)
    counts = Counter(name.casefold() for name in recording.channels)
    if twice := sorted({name for name in recording.channels if counts[name.casefold()] > 1}):
        raise EmobenchError(f"{path} has two channels called {listing(twice)}. Rename one.")
    seconds = excerpts(recording.signal, recording.sfreq)
    notes = unit_notes(seconds, recording.sfreq, recording.microvolts_per, path.name)
    if sum(is_scalp_site(site_of(name)) for name in recording.channels) < len(counts) / 2:
        notes.append(
            Note(
                "names_not_sites",
                "data",
                "Most channel names are not 10-20 positions, so methods that pick electrodes by "
                "name cannot be trusted on this data.",
            )
        )
    return recording.noting(*notes)


def _read(path: Path, options: Options) -> Recording:
    # Most workbooks beside recordings are paperwork, so `is_recording` does not count them.
    if path.suffix.lower() in WORKBOOK_SUFFIXES:
        return read_export(path, options)
    return _READERS.get(path.suffix.lower(), read_with_mne)(path, options)
