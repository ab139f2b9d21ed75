"""A table whose header names its columns."""

from collections.abc import Collection
from pathlib import Path

from emobench.formats.exports.columns import describe, usual_amplitude
from emobench.formats.exports.layout import Export, Layout
from emobench.formats.signal_names import (
    could_be_eeg,
    count_sites,
    eeg_positions,
    split_unit,
    unsure_note,
)
from emobench.montage.names import EMOTIV_14, canonical
from emobench.records.notes import Note

_COMPARED = 8  # EEG columns that stand for all


def told_by_names(
    export: Export, path: Path, not_eeg: Collection[int], all_are_signals: bool = False
) -> Layout:
    """Take the columns named like electrodes, and point out others that move as those do."""
    names = [split_unit(heading)[0] for heading in export.names or ()]
    notes = _complete_emotiv(names, path)
    others = [at for at, name in enumerate(names) if at not in not_eeg and could_be_eeg(name)]
    eeg = [at for at in eeg_positions(names) if at not in not_eeg]
    eeg = eeg or (others if all_are_signals else [])
    if others := [at for at in others if at not in eeg]:
        amplitude = usual_amplitude([describe(export.table[at]) for at in eeg[:_COMPARED]])
        alike = [at for at in others if describe(export.table[at]).resembles(amplitude, 50)]
        notes += unsure_note([names[at] or f"column {at + 1}" for at in alike], path.name)
    return Layout(names, eeg, notes=notes)


def _complete_emotiv(names: list[str], path: Path) -> list[Note]:
    """Mend the one name of Emotiv's fourteen that was cut short, as `P` for P7."""
    spelled = [canonical(name).casefold() for name in names]
    missing = [site for site in EMOTIV_14 if site.casefold() not in spelled]
    if len(missing) != 1 or count_sites(names) != len(EMOTIV_14) - 1:
        return []
    stumps = [at for at, name in enumerate(spelled) if name == missing[0][:-1].casefold()]
    # A column called t is more likely the time than T7.
    if len(stumps) != 1 or names[stumps[0]] == "t":
        return []
    written, names[stumps[0]] = names[stumps[0]], missing[0]
    return [
        Note(
            "name_completed",
            "data",
            f"The column {written} of {path.name} is read as {missing[0]}, which Emotiv has there.",
        )
    ]
