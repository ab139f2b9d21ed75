"""Saying once what holds for many files."""

import re
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

from emobench.errors import listing
from emobench.formats.units import MICROVOLTS_PER
from emobench.records.notes import Note

# Notes of these codes say the same of every file, but for a count or a measure.
_ONE_FACT = {
    *("rate_differs", "unusual_rate", "timestamps_jump", "samples_missing", "markers_outside"),
    *("event_rows", "empty_rows", "text_rows", "footer", "unlabelled_rows", "several_subjects"),
    *("channels_interpolated", "amplitude_too_small", "amplitude_too_large", "parts_across_rows"),
    *("mains_or_drift", "probably_counts", "encoding_unknown"),
    *(f"probably_in_{unit}" for unit in MICROVOLTS_PER),
}
# Any reader words these as it likes, so only the words can tell two facts apart.
_FREE_TEXT = ("uncoded", "damaged_file", "no_trials")
_FIGURE = re.compile(r"(?<![\w.])\d[\d,]*(\.\d+)?\b")


def once_each(notes: Iterable[tuple[Path | None, str]]) -> list[Note]:
    """Merge the notes that state one fact of several files, and count those files."""
    groups: dict[tuple[str, ...], dict[Path | None, list[Note]]] = defaultdict(dict)
    for file, text in dict.fromkeys(notes):
        note = Note.of(text)
        groups[note.code, note.topic, _particulars(note, file)].setdefault(file, []).append(note)
    merged = []
    for by_file in groups.values():
        merged += next(iter(by_file.values()))
        if len(by_file) > 1:
            names = listing((file.name for file in by_file if file), most=3)
            last = merged[-1]
            merged[-1] = last.reworded(
                f"{last} This note stands for {len(by_file)} files: {names}."
            )
    return merged


def _particulars(note: Note, file: Path | None) -> str:
    """Return what sets a note apart from others of its code, such as the channels that it names."""
    if file is None or file.name not in note:
        return note
    if note.code in _ONE_FACT:
        return ""
    words = note.replace(str(file), "FILE").replace(file.name, "FILE")
    return _FIGURE.sub("#", words) if note.code in _FREE_TEXT else words
