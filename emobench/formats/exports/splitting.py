"""Splitting a text export into what precedes the samples, its header and its columns."""

import io
import re
import warnings
from collections.abc import Collection
from itertools import pairwise
from pathlib import Path

import numpy as np
import pandas as pd

from emobench.errors import DamagedFileError, EmobenchError, library_says
from emobench.formats.exports.cells import filled_width, holds_samples, is_column_numbers, is_value
from emobench.formats.exports.layout import Export
from emobench.formats.exports.not_eeg import refuse_named_features
from emobench.formats.exports.preamble import declared_rate, declared_unit
from emobench.formats.exports.streams import only_eeg_stream
from emobench.formats.exports.turning import with_channels_in_columns
from emobench.formats.exports.workbooks import is_workbook, sheet_as_text
from emobench.formats.limits import MOST_CHANNELS, MOST_EXPORT_MEGABYTES, check_channel_count
from emobench.formats.options import Options
from emobench.formats.signal_names import count_sites, eeg_positions, split_unit
from emobench.formats.text import cells, checked_size, clean, dialect, likely_delimiters, read_text
from emobench.records.notes import Note

_TOP_LINES = 200  # the samples must begin within these
_FOOTER_LINES = 10


def split_export(path: Path, options: Options) -> Export:
    """Find the header and the samples, under any title or comments."""
    if not checked_size(path, MOST_EXPORT_MEGABYTES):
        raise DamagedFileError(f"{path} is empty. Copy or export it again.")
    text, on_encoding, notes = _text(path, options)
    text, on_streams = only_eeg_stream(text, path, options)
    text, on_turning = with_channels_in_columns(text, path, options)
    notes += on_streams + on_turning
    top = text.split("\n", _TOP_LINES)[:_TOP_LINES]
    filled = [line for line in top if line.strip()]
    delimiter = next(iter(likely_delimiters(filled[len(filled) // 2 :])), " ")
    rows = [cells(line, delimiter) for line in top]
    if len(rows[0]) > MOST_CHANNELS:
        refuse_named_features(rows[0], path)
    check_channel_count(max(map(len, rows)), path)
    first = next((at for at, row in enumerate(rows) if holds_samples(row)), None)
    first = _first_under_electrodes(rows) if first is None else first
    if first is None:
        raise EmobenchError(
            f"{path} holds no raw EEG: its first {_TOP_LINES} lines have no row of numbers."
        )
    index_columns = 0
    if is_column_numbers(rows[first]):
        index_columns = int(not rows[first][0])
        first += 1
    preamble = "\n".join(top[:first])
    body = [row for row in rows[first:] if any(row)] or [[]]
    width = max(map(len, body))
    names = _header(top[:first], delimiter, max(map(filled_width, body)))
    text, footer = _split_footer(text, body[0], delimiter)
    _check_ending(text, delimiter, min(map(len, body[:-1] or body)), path)
    comma = delimiter != "," and any("," in cell for row in body for cell in row)
    samples = text[len(preamble) + bool(first) :]
    used = len(names) if names else max(map(filled_width, body))
    as_text = options.kept(names, used).values()
    table = _parse(samples, first, delimiter, comma, max(width, used) + 1, as_text, path)
    surplus = table.iloc[:, used:].notna().any(axis=1)
    if surplus.any():
        raise _too_many_cells(path, surplus.idxmax())
    if empty := _count_empty_rows(samples, first, table):
        notes.append(
            Note(
                "empty_rows",
                "exclusion",
                f"Left out {empty} rows of {path.name} that hold no value. "
                "The samples are joined across them.",
            )
        )
    if footer:
        notes.append(
            Note(
                "footer",
                "exclusion",
                f"Left out the text at the end of {path.name}: '{footer[0][:40]}'.",
            )
        )
    if not all(word.isascii() for at in as_text for word in table[at].dropna().unique()):
        notes += on_encoding
    unit = declared_unit(preamble)
    return Export(
        table.iloc[:, :used],
        names,
        preamble,
        index_columns,
        sfreq=declared_rate(preamble),
        units=dict.fromkeys(range(used), unit) if unit else {},
        notes=notes,
    )


def _text(path: Path, options: Options) -> tuple[str, list[Note], list[Note]]:
    """Return a file's text, notes that matter only if its words do, and other notes."""
    if is_workbook(path):
        text, notes = sheet_as_text(path, options.variable)
        return text, [], notes
    try:
        return *read_text(path, options.encoding), []
    except EmobenchError as error:
        # Latin-1 accepts any byte, and no code page changes a number.
        doubt = Note("encoding_unknown", "data", str(error).replace(str(path), path.name))
        return read_text(path, "latin-1")[0], [doubt], []


def _first_under_electrodes(rows: list[list[str]]) -> int | None:
    """Find the samples of a table that is mostly words, such as one channel and its labels."""
    filled = [(at, row) for at, row in enumerate(rows) if any(row)]
    for (_, header), (at, row) in pairwise(filled):
        eeg = eeg_positions([split_unit(cell)[0] for cell in header])
        if eeg and len(row) > eeg[-1] and all(is_value(row[column]) for column in eeg):
            return at
    return None


def _header(lines: list[str], delimiter: str, width: int) -> list[str] | None:
    """Return the row that names most electrodes, else the last as wide as the samples."""
    if listed := re.search(r"labels:([^,\n\"]+)", "\n".join(lines)):  # Emotiv's older layout
        return listed[1].split()
    candidates = []
    for line in lines:
        row = cells(line.lstrip("%# "), delimiter)
        is_prose = line.startswith(("%", "#")) and (filled_width(row) != width or delimiter == " ")
        bare = [split_unit(cell)[0] for cell in row]
        electrodes = len(eeg_positions(bare))
        if electrodes > is_prose * len(row) / 2 or (filled_width(row) >= width and not is_prose):
            # A comment that numbers the columns loses to a header that names them.
            is_header = electrodes > 0 and not line.lstrip('"').startswith(("%", "#"))
            candidates.append(((count_sites(bare), is_header, electrodes), row))
    if not candidates or is_column_numbers(candidates[-1][1]):
        return None
    header = max(reversed(candidates), key=lambda candidate: candidate[0])[1]
    return header[: filled_width(header)]


def _split_footer(text: str, first_row: list[str], delimiter: str) -> tuple[str, list[str]]:
    """Set apart the last lines if they begin with a word where samples begin with a value."""
    above, *last = text.rstrip("\n").rsplit("\n", _FOOTER_LINES)
    footer: list[str] = []
    while last and any(map(is_value, first_row[:1])):
        row = cells(last[-1], delimiter)
        if any(row) and (is_value(row[0]) or not re.fullmatch(r"\D{2,}|[%#].*", row[0])):
            break
        line = last.pop()
        if any(row):
            footer.append(line)
    return ("\n".join([above, *last, ""]), footer[::-1]) if footer else (text, [])


def _check_ending(text: str, delimiter: str, width: int, path: Path) -> None:
    last = cells(text[text.rfind("\n") + 1 :], delimiter)
    if any(last) and len(last) < width:
        raise DamagedFileError(
            f"{path} is truncated: its last line has {len(last)} of {width} cells. "
            "Copy the file again, or delete that line."
        )


def _parse(
    samples: str,
    lines_above: int,
    delimiter: str,
    comma: bool,
    width: int,
    as_text: Collection[int],
    path: Path,
) -> pd.DataFrame:
    try:
        with warnings.catch_warnings(action="ignore"):
            table = pd.read_csv(
                io.BytesIO(samples.encode()),
                names=range(width),
                skip_blank_lines=False,
                # Behind a mark, NA and None stay the words that they are.
                converters=dict.fromkeys(as_text, lambda cell: f"'{cell}"),
                decimal="," if comma else ".",
                **({"sep": r"\s+"} if delimiter == " " else dialect(delimiter)),
            )
    except pd.errors.ParserError as error:
        if "out of memory" in str(error):  # pandas has no other sign of it
            raise MemoryError from error
        if line := re.search(r"fields in line (\d+)", str(error)):
            raise _too_many_cells(path, lines_above + int(line[1])) from error
        raise DamagedFileError(
            f"{path} cannot be read ({library_says(error)}). Export it again."
        ) from error
    for at in as_text:
        words = {marked: _word(marked[1:]) for marked in table[at].dropna().unique()}
        table[at] = table[at].map(words)
    table.index = pd.Index(np.arange(len(table)) + lines_above + 1)
    return table.dropna(how="all")


def _count_empty_rows(samples: str, lines_above: int, table: pd.DataFrame) -> int:
    """Count the rows between samples whose cells are all missing. A blank line is no row."""
    kept = table.index.to_numpy() - lines_above - 1
    if not len(kept) or kept[-1] - kept[0] < len(kept):
        return 0
    lines = samples.split("\n")
    return sum(bool(lines[at].strip()) for at in np.setdiff1d(np.arange(kept[0], kept[-1]), kept))


def _word(cell: str) -> str | None:
    """Keep a cell as it is written, except that `1.0` is the class `1`."""
    return re.sub(r"^(-?\d+)[.,]0+$", r"\1", clean(cell)) or None


def _too_many_cells(path: Path, line: object) -> EmobenchError:
    return EmobenchError(
        f"{path}, line {line} has more cells than there are columns. Name every column, and "
        "if numbers have decimal commas, separate the cells with semicolons."
    )
