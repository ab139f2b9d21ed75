"""Small tables (manifests, ratings, events) from CSV, TSV and Excel files."""

import csv
import io
import re
import unicodedata
import warnings
import zipfile
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

import numpy as np
import pandas as pd

from emobench.errors import EmobenchError, library_says, listing, stop_if_machine_failed
from emobench.formats.limits import MOST_EXPORT_MEGABYTES
from emobench.formats.text import checked_size, clean, dialect, likely_delimiters, read_text
from emobench.records.notes import Note

MOST_TABLE_MEGABYTES = 50

Rows = dict[int, list[str]]  # the cells of each line that has any

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
WORKBOOKS = (_ZIP, _OLD_EXCEL)
_PEEK_BYTES = 2**14
_MISSING = ("", "na", "n/a", "nan")
_GROUPED = r"[-+]?[1-9]\d{{0,2}}[{}]\d{{3}}"
_UNCOMPUTED = re.compile(rb'<c r="(\w+)"(?![^>]*t="str")[^>]*><f>[^<]*</f>(<v ?/>|<v></v>)?</c>')


def read_table(
    path: Path, required: Sequence[str] = (), encoding: str | None = None
) -> pd.DataFrame:
    """Read a table as stripped text, indexed by line number, with lower-case column names.

    The header is the first row, on any sheet, that has every `required` column.
    `attrs["notes"]` holds what the user should know of how the file was read.
    """
    path = Path(path)
    readings, notes = read_rows(path, encoding)
    rows, header_line = _find_header(readings, [name.lower() for name in required], path)
    table = _below_header(rows, header_line, path)
    table.attrs["notes"] = notes
    return table


def read_rows(path: Path, encoding: str | None = None) -> tuple[list[Rows], list[Note]]:
    """Return the rows of each sheet, or for each likely delimiter, and notes on the reading."""
    checked_size(path, MOST_TABLE_MEGABYTES)
    notes: list[Note] = []
    if (magic := first_bytes(path)) in WORKBOOKS:
        readings = _sheets(path, zipped=magic == _ZIP)
    else:
        text, notes = read_text(path, encoding)
        delimiters = likely_delimiters(text.split("\n", 100)[:100]) or [","]
        readings = [_filled(split_rows(text, delimiter, path)) for delimiter in delimiters]
    return readings, notes


def first_bytes(path: Path) -> bytes:
    """Return the bytes by which a workbook or a Parquet file is known, whatever its name."""
    with path.open("rb") as file:
        return file.read(4)


def names_column(path: Path, name: str) -> bool:
    """Tell whether one of the first lines of a text file has a cell `name`."""
    checked_size(path, MOST_EXPORT_MEGABYTES)
    with path.open("rb") as file:
        top = file.read(_PEEK_BYTES).replace(b"\0", b"").decode("ascii", errors="ignore")
    return re.search(rf"(?im)(^|[,;|\t\r])[ \"]*{name}[ \"]*([,;|\t\r]|$)", top) is not None


def numbers(table: pd.DataFrame, column: str, path: Path) -> np.ndarray:
    """Return a column of text as floats: NaN where it is empty or says `n/a`."""
    written = table[column]
    text = written.str.replace("\N{MINUS SIGN}", "-")
    values = pd.to_numeric(text.str.replace(",", "."), errors="coerce").to_numpy(float)
    unreadable = ~np.isfinite(values) & ~text.str.lower().isin(_MISSING)
    faults = {
        "is not a number. Write digits with at most one decimal mark": unreadable,
        "may hold a thousands separator or a decimal mark. Write it as 1234 or 1.2340": (
            _ambiguous(text)
        ),
    }
    for fault, lines in faults.items():
        if lines.any():
            line = lines.idxmax()
            raise EmobenchError(f"{path}, line {line}: {column} '{written[line]}' {fault}.")
    return values


def _ambiguous(text: pd.Series) -> pd.Series:
    """Mark cells such as `1,234`, unless the rest of the column settles the decimal mark."""
    like_thousands = text.str.fullmatch(_GROUPED.format(","))
    if (text.str.contains(",") & ~like_thousands).any():
        return text.str.fullmatch(_GROUPED.format("."))
    return like_thousands


def split_rows(text: str, delimiter: str, path: Path) -> Iterator[tuple[int, list[str]]]:
    """Yield the cells of each row as they stand, with the line on which it begins."""
    lines = (found[0] for found in re.finditer(r".*\n|.+", text))  # StringIO copies it fourfold
    reader = csv.reader(lines, **dialect(delimiter))
    row: list[str] = []
    begun = line = 1
    try:
        for row in reader:
            yield line, row
            begun, line = line, reader.line_num + 1
    except csv.Error as error:
        raise EmobenchError(f"{path}, line {line} cannot be read as a table: {error}.") from error
    # A quote that never closes would swallow every row after it.
    if row and row[-1].count("\n") > 1 and text.count('"') % 2:
        raise EmobenchError(f"{path}, line {begun}: a quote is never closed. Remove it.")


def too_many_cells(path: Path, line: int, n_cells: int, n_names: int) -> EmobenchError:
    """Word a row that is longer than the header."""
    return EmobenchError(
        f"{path}, line {line} has {n_cells} cells, but the header has {n_names}. "
        "Put quotes around any cell that holds the delimiter."
    )


def _sheets(path: Path, zipped: bool) -> list[Rows]:
    options = {"engine": "openpyxl"} if zipped else {"engine_kwargs": {"logfile": io.StringIO()}}
    try:
        if zipped:
            _check_workbook(path)
        with warnings.catch_warnings(action="ignore"):
            sheets = pd.read_excel(
                path, sheet_name=None, header=None, dtype=object, na_filter=False, **options
            )
    except EmobenchError:
        raise
    except Exception as error:  # each Excel library has many error types of its own
        stop_if_machine_failed(path, error)
        raise EmobenchError(
            f"{path} cannot be read as an Excel workbook ({library_says(error)}). "
            "Save it again as xlsx or CSV."
        ) from error
    return [
        _filled(enumerate(sheet.fillna("#ERROR").map(str).to_numpy().tolist(), start=1))
        for sheet in sheets.values()
    ]


def _check_workbook(path: Path) -> None:
    with zipfile.ZipFile(path) as archive:
        if sum(part.file_size for part in archive.infolist()) > MOST_TABLE_MEGABYTES * 10**6:
            raise EmobenchError(
                f"{path} unpacks to more than the limit of {MOST_TABLE_MEGABYTES} MB. "
                "Save the one sheet that is needed as CSV."
            )
        for part in archive.namelist():
            if "worksheets/" in part and (formula := _UNCOMPUTED.search(archive.read(part))):
                raise EmobenchError(
                    f"{path}: the formula in cell {formula[1].decode()} has no saved value. "
                    "Open the workbook in a spreadsheet program and save it."
                )


def _filled(rows: Iterable[tuple[int, list[str]]]) -> Rows:
    cleaned = {
        line: [unicodedata.normalize("NFC", clean(cell)) for cell in row] for line, row in rows
    }
    return {line: row for line, row in cleaned.items() if any(row)}


def _find_header(readings: list[Rows], required: list[str], path: Path) -> tuple[Rows, int]:
    nearest: list[str] = []
    fewest = (len(required) + 1, 0)
    for rows in readings:
        for line, row in rows.items():
            names = [cell.lower() for cell in row if cell]
            missing = len(set(required) - set(names))
            if not missing:
                return rows, line
            if (missing, -len(names)) < fewest:
                nearest, fewest = names, (missing, -len(names))
    if not nearest:
        raise EmobenchError(f"{path} is empty. It needs a header row and rows of values.")
    raise EmobenchError(
        f"{path} has no column called {listing(name for name in required if name not in nearest)}. "
        f"Its header seems to be: {listing(nearest, most=12)[:200]}. Add or rename the column."
    )


def _below_header(rows: Rows, header_line: int, path: Path) -> pd.DataFrame:
    header = [cell.lower() for cell in rows[header_line]]
    if twice := [name for name, count in Counter(header).items() if name and count > 1]:
        raise EmobenchError(f"{path} has two columns called {listing(twice)}. Rename one.")
    body = {line: row for line, row in rows.items() if line > header_line}
    for line, row in body.items():
        if any(row[len(header) :]):
            raise too_many_cells(path, line, len(row), len(header))
        row.extend([""] * (len(header) - len(row)))
    columns = {name: [row[at] for row in body.values()] for at, name in enumerate(header) if name}
    return pd.DataFrame(columns, index=list(body), dtype=str)
