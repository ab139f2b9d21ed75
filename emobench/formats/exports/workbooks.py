"""Recordings in Excel. The sheet of samples becomes text, and is read as any other export."""

import csv
import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from pathlib import Path

import pandas as pd

from emobench.errors import EmobenchError, listing, stop_if_machine_failed, suggestion
from emobench.formats.archives import checked_members
from emobench.formats.exports.cells import holds_samples
from emobench.formats.limits import MOST_EXPORT_MEGABYTES
from emobench.formats.tables import (
    MOST_TABLE_MEGABYTES,
    WORKBOOKS,
    Rows,
    first_bytes,
    names_column,
    read_rows,
)
from emobench.formats.text import checked_size, clean
from emobench.records.notes import Note

_FEWEST_SAMPLES = 64  # cells of numbers in a column or a row; a smaller sheet holds settings
_TOP_ROWS = 300
_HEADER_ROWS = 30


def is_workbook(path: Path) -> bool:
    """Tell a workbook by its first bytes: many an `.xls` is text."""
    return first_bytes(path) in WORKBOOKS


def sheet_as_text(path: Path, wanted: str | None) -> tuple[str, list[Note]]:
    """Return the sheet that is `wanted`, or else the only one with samples, a line for each row."""
    readings, notes = read_rows(path)
    rows = readings[0]
    if len(readings) > 1 or wanted is not None:
        with _opened(path) as book:
            sheets = dict(zip(map(str, book.sheet_names), readings, strict=True))
        name = _choice(sheets, wanted, path)
        rows = sheets[name]
        if wanted is None and sum(map(bool, readings)) > 1:
            text = f"The EEG of {path.name} is taken from its sheet {name}."
            notes.append(Note("array_chosen", "data", text))
    lines = io.StringIO()
    writer = csv.writer(lines, delimiter="\t", lineterminator="\n")
    for line in range(1, max(rows, default=0) + 1):
        # Without its exclamation mark, an error would begin a comment.
        row = ("#ERROR!" if cell == "#ERROR" else cell for cell in rows.get(line, ()))
        writer.writerow([cell.replace("\n", " ") for cell in row])
    return lines.getvalue(), notes


def has_column(path: Path, name: str) -> bool:
    """Tell whether one of the first rows of a text file, or of any sheet, has a cell `name`."""
    if not (checked_size(path, MOST_EXPORT_MEGABYTES) and is_workbook(path)):
        return names_column(path, name)
    try:
        if first_bytes(path).startswith(b"PK"):
            checked_members(path, MOST_TABLE_MEGABYTES)
        with _opened(path) as book:
            tops = book.parse(None, header=None, nrows=_HEADER_ROWS, dtype=str)
    except Exception as error:  # reading it in earnest says what is wrong with it
        stop_if_machine_failed(path, error)
        return False
    cells = (cell for top in tops.values() for cell in top.to_numpy().ravel())
    return any(clean(str(cell)).lower() == name for cell in cells)


@contextmanager
def _opened(path: Path) -> Iterator[pd.ExcelFile]:
    is_zipped = first_bytes(path).startswith(b"PK")
    options = {"engine": "openpyxl"} if is_zipped else {"engine_kwargs": {"logfile": io.StringIO()}}
    with warnings.catch_warnings(action="ignore"), pd.ExcelFile(path, **options) as book:
        yield book


def _choice(sheets: dict[str, Rows], wanted: str | None, path: Path) -> str:
    if wanted is not None:
        if str(wanted) not in sheets:
            raise EmobenchError(
                f"dataset.variable={wanted} is no sheet of {path}. {suggestion(wanted, sheets)}"
            )
        return str(wanted)
    full = [name for name, rows in sheets.items() if _has_samples(rows)]
    if len(full) > 1:
        raise EmobenchError(
            f"{path} has several sheets of numbers: {listing(full)}. Name the one of raw EEG with "
            "dataset.variable. If each is a trial, save each as a file of its own."
        )
    return full[0] if full else max(sheets, key=lambda name: len(sheets[name]))


def _has_samples(rows: Rows) -> bool:
    numeric = [row for row in islice(rows.values(), _TOP_ROWS) if holds_samples(row)]
    return max([len(numeric), *map(len, numeric)]) >= _FEWEST_SAMPLES
