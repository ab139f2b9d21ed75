"""The layout of a text export: what precedes the samples, and the columns that hold them."""

import io
import re
import warnings
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from emobench.errors import DamagedFileError, EmobenchError
from emobench.formats.limits import MOST_EXPORT_MEGABYTES, check_channel_count
from emobench.formats.signal_names import eeg_positions, split_unit
from emobench.formats.text import cells, checked_size, dialect, likely_delimiters, read_text

_TOP_LINES = 200  # the samples must begin within these
_FOOTER_LINES = 10
_NUMBER = re.compile(r"[-+\N{MINUS SIGN}]?[.,]?\d[\d.,\s]*(e[-+]?\d+)?|nan", re.IGNORECASE)
_COMMENT = re.compile(r"%|#(?!N/A|\S+[!?]$)")  # but not a spreadsheet's #DIV/0!
_CLOCK = re.compile(r"[\d/. T-]*\d:\d\d:\d\d.{0,16}")


@dataclass(frozen=True)
class Export:
    """A text export, split but not yet interpreted."""

    preamble: str  # everything above the samples
    names: list[str] | None  # one per column; None when there is no header
    table: pd.DataFrame  # columns by position, rows by line number
    footer: list[str]  # lines below the samples, such as a row of totals


def split_export(path: Path) -> Export:
    """Find the header and the samples, under any title or comments."""
    if not checked_size(path, MOST_EXPORT_MEGABYTES):
        raise DamagedFileError(f"{path} is empty. Copy or export it again.")
    text, _ = read_text(path, "latin-1")  # accepts any byte; no code page changes a number
    top = text.split("\n", _TOP_LINES)[:_TOP_LINES]
    filled = [line for line in top if line.strip()]
    delimiter = next(iter(likely_delimiters(filled[len(filled) // 2 :])), " ")
    rows = [cells(line, delimiter) for line in top]
    check_channel_count(max(map(len, rows)), path)
    first = next((at for at, row in enumerate(rows) if _holds_samples(row)), None)
    if first is None:
        raise EmobenchError(
            f"{path} holds no raw EEG: its first {_TOP_LINES} lines have no row of numbers."
        )
    if _is_column_numbers(rows[first]):
        first += 1
    preamble = "\n".join(top[:first])
    body = [row for row in rows[first:] if any(row)] or [[]]
    width = max(map(len, body))
    names = _header(top[:first], delimiter, max(map(_filled_width, body)))
    text, footer = _split_footer(text, body[0], delimiter)
    _check_ending(text, delimiter, min(map(len, body[:-1] or body)), path)
    comma = delimiter != "," and any("," in cell for row in body for cell in row)
    samples = text[len(preamble) + bool(first) :]
    table = _parse(samples, first, delimiter, comma, max(width, len(names or ())) + 1, path)
    used = len(names) if names else max(map(_filled_width, body))
    surplus = table.iloc[:, used:].notna().any(axis=1)
    if surplus.any():
        raise _too_many_cells(path, surplus.idxmax())
    return Export(preamble, names, table.iloc[:, :used], footer)


def _holds_samples(row: list[str]) -> bool:
    filled = [cell for cell in row if cell]
    numeric = sum(map(_is_value, filled))
    return numeric > 0 and numeric >= len(filled) / 2 and not _is_heading(row, filled[0])


def _is_value(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell) or _CLOCK.fullmatch(cell))


def _is_heading(row: list[str], first_cell: str) -> bool:
    """Tell a comment, or a pair such as `Sample rate,256`, from samples."""
    is_pair = not _is_value(first_cell) and _filled_width(row) <= 2
    return is_pair or _COMMENT.match(first_cell) is not None


def _is_column_numbers(row: list[str]) -> bool:
    """Recognise the header `0,1,2` that a data frame without names is saved with."""
    filled = [cell for cell in row if cell]
    counts = ([str(start + at) for at in range(len(filled))] for start in (0, 1))
    return len(filled) > 1 and filled in counts


def _filled_width(row: list[str]) -> int:
    return max((at + 1 for at, cell in enumerate(row) if cell), default=0)


def _header(lines: list[str], delimiter: str, width: int) -> list[str] | None:
    """Return the row that names most electrodes, else the last as wide as the samples."""
    if listed := re.search(r"labels:([^,\n\"]+)", "\n".join(lines)):  # Emotiv's older layout
        return listed[1].split()
    candidates = []
    for line in lines:
        row = cells(line.lstrip("%# "), delimiter)
        is_prose = line.startswith(("%", "#")) and (_filled_width(row) != width or delimiter == " ")
        electrodes = len(eeg_positions([split_unit(cell)[0] for cell in row]))
        if electrodes > is_prose * len(row) / 2 or (_filled_width(row) >= width and not is_prose):
            candidates.append((electrodes, row))
    if not candidates or _is_column_numbers(candidates[-1][1]):
        return None
    header = max(reversed(candidates), key=lambda candidate: candidate[0])[1]
    return header[: _filled_width(header)]


def _split_footer(text: str, first_row: list[str], delimiter: str) -> tuple[str, list[str]]:
    """Set apart the last lines if they begin with a word where samples begin with a value."""
    above, *last = text.rstrip("\n").rsplit("\n", _FOOTER_LINES)
    footer: list[str] = []
    while last and any(map(_is_value, first_row[:1])):
        row = cells(last[-1], delimiter)
        if any(row) and (_is_value(row[0]) or not re.fullmatch(r"\D{2,}|[%#].*", row[0])):
            break
        line = last.pop()
        footer += [line] * any(row)
    return ("\n".join([above, *last, ""]), footer[::-1]) if footer else (text, [])


def _check_ending(text: str, delimiter: str, width: int, path: Path) -> None:
    last = cells(text[text.rfind("\n") + 1 :], delimiter)
    if any(last) and len(last) < width:
        raise DamagedFileError(
            f"{path} is truncated: its last line has {len(last)} of {width} cells. "
            "Copy the file again, or delete that line."
        )


def _parse(
    samples: str, lines_above: int, delimiter: str, comma: bool, width: int, path: Path
) -> pd.DataFrame:
    try:
        with warnings.catch_warnings(action="ignore"):
            table = pd.read_csv(
                io.BytesIO(samples.encode()),
                names=range(width),
                skip_blank_lines=False,
                decimal="," if comma else ".",
                **({"sep": r"\s+"} if delimiter == " " else dialect(delimiter)),
            )
    except pd.errors.ParserError as error:
        if line := re.search(r"fields in line (\d+)", str(error)):
            raise _too_many_cells(path, lines_above + int(line[1])) from error
        raise DamagedFileError(f"{path} cannot be read ({error}). Export it again.") from error
    table.index = pd.Index(np.arange(len(table)) + lines_above + 1)
    return table.dropna(how="all")


def _too_many_cells(path: Path, line: object) -> EmobenchError:
    return EmobenchError(
        f"{path}, line {line} has more cells than there are columns. Name every column, and "
        "if numbers have decimal commas, separate the cells with semicolons."
    )
