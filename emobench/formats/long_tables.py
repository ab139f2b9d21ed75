"""Tables of up to millions of rows, from CSV, TSV, Excel and Parquet files."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice
from pathlib import Path

import pandas as pd
import pyarrow as pa
from pyarrow import csv, parquet

from emobench.errors import EmobenchError, library_says, listing, stop_if_machine_failed
from emobench.formats.tables import WORKBOOKS, first_bytes, read_rows, split_rows, too_many_cells
from emobench.formats.text import checked_size, clean, likely_delimiters, read_text
from emobench.records.notes import Note

MOST_MEGABYTES, MOST_ROWS = 1_000, 10_000_000

Row = tuple[int, list[str]]  # a line's number and its cells
Merit = Callable[[Sequence[str]], int]  # how many of a row's cells are known names of columns

_PARQUET = b"PAR1"
_ARRAYS = (".mat", ".npy", ".npz")
_LINES_ABOVE, _HEAD_CHARACTERS = 100, 100_000  # in which the header is looked for
_ROWS_AT_ONCE = 20_000
_A_TABLE = 3  # known names, which a sheet of remarks or of scores by subject does not have


def read_long_table(
    path: Path, merit: Merit, sheet: int | None = None
) -> tuple[pd.DataFrame, list[Note]]:
    """Read the table under the row of most `merit`, indexed by line number.

    Cells are text as it stands in the file, except in a Parquet file, which has types.
    """
    checked_size(path, MOST_MEGABYTES)
    if path.suffix.lower() in _ARRAYS:
        raise EmobenchError(
            f"{path} holds arrays, and a table is needed. Save one as CSV, as with MATLAB's "
            "writetable or pandas' to_csv. Beside a file of emobench data, it lies ready as .csv."
        )
    if (magic := first_bytes(path)) in WORKBOOKS:
        return _from_workbook(path, merit, sheet)
    if sheet is not None:
        raise EmobenchError(f"sheet={sheet}: {path} is no Excel workbook. Remove that.")
    if magic == _PARQUET:
        return _from_parquet(path), []
    text, notes = read_text(path)
    head = text[:_HEAD_CHARACTERS].split("\n")[:_LINES_ABOVE]
    # Line by line, as under the wrong delimiter one quote may swallow the rest.
    headers = {
        mark: _header(
            ((at, row) for at, own in enumerate(head, 1) for _, row in split_rows(own, mark, path)),
            merit,
        )
        for mark in likely_delimiters(head) or [","]
    }
    mark = max(headers, key=lambda own: merit(headers[own][1]))
    content = text.encode()
    del text  # it may be hundreds of megabytes
    table = _if_regular(content, headers[mark], mark, path)
    if table is None:
        table = _below(headers[mark], split_rows(content.decode(), mark, path), path)
    return table, notes


def require_few_rows(n_rows: int, source: object) -> None:
    """Refuse a table beyond the limit."""
    if n_rows > MOST_ROWS:
        raise EmobenchError(
            f"{source} has more than the limit of {MOST_ROWS:,} rows. Check fewer subjects at a "
            "time, or list only the tested rows."
        )


def _header(rows: Iterable[Row], merit: Merit) -> Row:
    """Return the first of the best rows."""
    filled = (row for row in islice(rows, _LINES_ABOVE) if any(map(clean, row[1])))
    return max(filled, key=lambda row: merit(row[1]), default=(0, []))


def _from_workbook(path: Path, merit: Merit, sheet: int | None) -> tuple[pd.DataFrame, list[Note]]:
    sheets, notes = read_rows(path)
    headers = {number: _header(rows.items(), merit) for number, rows in enumerate(sheets, 1)}
    if sheet is None:
        tables = [number for number, (_, names) in headers.items() if merit(names) >= _A_TABLE]
        if len(tables) > 1:
            raise EmobenchError(
                f"{path} has such a table on each of the sheets {listing(tables)}. Choose one, as "
                f"with sheet={tables[0]}, or put them on one sheet."
            )
        sheet = max(headers, key=lambda number: merit(headers[number][1]))
    if sheet not in headers:
        raise EmobenchError(f"sheet={sheet}: {path} has the sheets 1 to {len(sheets)}. Choose one.")
    if len(sheets) > 1:
        notes.append(Note("sheet_read", "data", f"Sheet {sheet} of {len(sheets)} was read."))
    return _below(headers[sheet], iter(sheets[sheet - 1].items()), path), notes


def _from_parquet(path: Path) -> pd.DataFrame:
    try:
        require_few_rows(parquet.read_metadata(path).num_rows, path)
        return parquet.read_table(path).to_pandas(ignore_metadata=True)  # an index as columns
    except (pa.ArrowException, OSError) as error:
        stop_if_machine_failed(path, error)
        raise EmobenchError(
            f"{path} cannot be read as Parquet ({library_says(error)}). Save it again."
        ) from error


def _names(header: Row, path: Path) -> list[str]:
    names = list(map(clean, header[1]))
    if not any(names):
        raise EmobenchError(f"{path} is empty. It needs a header row and rows of values.")
    if twice := [name for name, count in Counter(names).items() if name and count > 1]:
        raise EmobenchError(f"{path} has two columns called {listing(twice)}. Rename one.")
    return names


def _if_regular(content: bytes, header: Row, delimiter: str, path: Path) -> pd.DataFrame | None:
    """Read with Arrow, which is many times as fast, if each line is one row of the same length."""
    header_line, names = header[0], _names(header, path)
    n_rows = content.count(b"\n") + (not content.endswith(b"\n")) - header_line
    require_few_rows(n_rows, path)
    if b' "' in content:  # Arrow would keep those quotes
        return None
    places = [str(place) for place in range(len(names))]
    try:
        cells = csv.read_csv(
            pa.BufferReader(content),
            csv.ReadOptions(skip_rows=header_line, column_names=places, use_threads=False),
            csv.ParseOptions(delimiter=delimiter, ignore_empty_lines=False),
            csv.ConvertOptions(column_types=dict.fromkeys(places, pa.large_string())),
        )
    except pa.ArrowInvalid:
        return None
    if len(cells) != n_rows:
        return None
    columns = zip(names, cells.columns, strict=True)
    table = pd.DataFrame({name: pd.arrays.ArrowStringArray(own) for name, own in columns if name})
    table.index += header_line + 1
    blank = table.index
    for name in table:
        blank = blank[(table.loc[blank, name].str.strip() == "").to_numpy(bool)]
    return table.drop(blank) if len(blank) else table


def _below(header: Row, rows: Iterator[Row], path: Path) -> pd.DataFrame:
    header_line, names = header[0], _names(header, path)
    body = (row for row in rows if row[0] > header_line and "".join(row[1]).strip())
    parts, n_rows = [], 0
    while some := list(islice(body, _ROWS_AT_ONCE)):
        require_few_rows(n_rows := n_rows + len(some), path)
        for line, cells in (row for row in some if len(row[1]) != len(names)):
            if "".join(cells[len(names) :]).strip():
                raise too_many_cells(path, line, len(cells), len(names))
            cells[:] = (cells + [""] * len(names))[: len(names)]
        lines, cells_by_row = zip(*some, strict=True)
        columns = zip(names, zip(*cells_by_row, strict=True), strict=True)
        part = {name: pd.array(cells, "string[pyarrow]") for name, cells in columns if name}
        parts.append(pd.DataFrame(part, index=list(lines)))
    return pd.concat(parts) if parts else pd.DataFrame(columns=list(filter(None, names)))
