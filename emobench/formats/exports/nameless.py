"""A table without a header, from a writer that is not known. Only a clear case is read."""

from collections.abc import Collection, Sequence
from pathlib import Path

from emobench.errors import listing
from emobench.formats.exports.columns import Column, usual_amplitude
from emobench.formats.exports.layout import Layout
from emobench.records.notes import Note

_MOST_MOTION = 8  # g: no accelerometer on a head reads more
_MOST_CODE = 255  # of a marker; a column that rests above it is an electrode with an offset


def told_by_values(columns: list[Column], path: Path, not_eeg: Collection[int] = ()) -> Layout:
    """Take one block of columns that move alike as the EEG, if all others are plainly not."""
    kinds = roles(columns)
    kinds = [kind or "marker" if at in not_eeg else kind for at, kind in enumerate(kinds)]
    open_ = [at for at, kind in enumerate(kinds) if not kind]
    lively = [columns[at] for at in open_ if columns[at].kind == "lively"]
    amplitude = usual_amplitude(lively)
    whole = all(column.whole for column in lively)
    alike = [at for at in open_ if columns[at].resembles(amplitude) and columns[at].whole == whole]
    block = range(alike[0], alike[-1] + 1) if alike else range(0)
    offset = max((columns[at].level for at in alike), default=0)

    def is_electrode(at: int) -> bool:
        """Accept a noisy channel among good ones, and one that is stuck near the others' level."""
        column = columns[at]
        if column.kind == "still" and at not in block:
            near = max(offset / 10, _MOST_CODE) < column.level < offset * 50
            return near and (whole or not column.whole)
        return at in block and (column.kind == "still" or column.whole == whole)

    doubtful = [at for at in open_ if not is_electrode(at)]
    doubtful += [at for at in block if kinds[at] and at not in not_eeg]
    names = by_position(kinds)
    if not alike:
        question = f"{path} has no header, and none of its columns moves as EEG does."
    else:
        question = (
            f"{path} has no header, and the values do not show whether column "
            f"{listing(at + 1 for at in sorted(doubtful))} is EEG."
        )
    note = Note(
        "columns_guessed",
        "data",
        f"{path.name} has no header, so its EEG columns were told by their values and named "
        "by position. Check them; dataset.columns and dataset.names settle it.",
    )
    eeg = [at for at in open_ if at not in doubtful]
    return Layout(names, eeg, notes=[note], question=question if doubtful or not alike else None)


def roles(columns: list[Column]) -> list[str | None]:
    """Say of each column what it plainly is, or None if it may be EEG."""
    signals = [column for column in columns if column.kind == "lively"]
    loudest = max((column.peak for column in signals), default=0)

    def role(column: Column) -> str | None:
        if column.kind in ("counter", "time"):
            return column.kind
        is_code = column.kind == "still" and column.whole and column.level <= _MOST_CODE
        if column.kind == "text" or is_code:
            return "marker"
        is_motion = loudest > _MOST_MOTION and column.peak < min(_MOST_MOTION, loudest / 20)
        return "motion" if is_motion else None

    return [role(column) for column in columns]


def by_position(kinds: Sequence[str | None]) -> list[str]:
    """Name columns `counter 1`, `ch2`, `ch3` and so on."""
    return [f"{kind} {at}" if kind else f"ch{at}" for at, kind in enumerate(kinds, start=1)]
