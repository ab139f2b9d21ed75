"""The EEG in one file of any supported kind."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from emobench.channels import is_scalp_site
from emobench.errors import EmobenchError, listing, require_choice, require_number
from emobench.formats.exports.reading import MICROVOLTS_PER, read_export
from emobench.formats.mne_files import eeg_of, open_raw
from emobench.formats.signals import Recording

_TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
_LEAST_MICROVOLTS = 0.1  # of spread; amplifier noise alone is larger


def read_recording(
    path: Path,
    sfreq: float | None = None,
    channels: Sequence[str] | None = None,
    unit: str | None = None,
) -> Recording:
    """Read the EEG of a text export or of any file that MNE reads.

    `sfreq` and `unit` (uV, mV or V) are for text files that do not state them.
    `channels` names the signals to read, where their names do not show that they are EEG.
    """
    path = Path(path)
    if sfreq is not None:
        require_number("dataset.sfreq", sfreq, above=0)
    if unit is not None:
        require_choice("dataset.unit", unit, MICROVOLTS_PER)
    if not path.exists():
        raise EmobenchError(f"{path} does not exist. Check the path.")
    is_text = path.suffix.lower() in _TEXT_SUFFIXES
    if is_text:
        recording = read_export(path, sfreq, channels, unit)
    else:
        recording = eeg_of(open_raw(path), path, sfreq, channels)
    counts = Counter(name.casefold() for name in recording.channels)
    if twice := sorted({name for name in recording.channels if counts[name.casefold()] > 1}):
        raise EmobenchError(f"{path} has two channels called {listing(twice)}. Rename one.")
    return replace(recording, notes=(*recording.notes, *_doubts(recording, path, is_text)))


def _doubts(recording: Recording, path: Path, is_text: bool) -> list[str]:
    notes = []
    if sum(map(is_scalp_site, recording.channels)) < len(recording.channels) / 2:
        notes.append(
            "Most channel names are not 10-20 positions, so methods that pick electrodes by "
            "name cannot be trusted on this data."
        )
    with np.errstate(invalid="ignore", over="ignore"):
        spread = np.median(recording.signal.std(axis=1))
    if 0 < spread < _LEAST_MICROVOLTS:
        mend = " If the file is in volts or millivolts, set dataset.unit=V or mV." * is_text
        notes.append(f"The signal in {path.name} is too small for EEG in microvolts.{mend}")
    return notes
