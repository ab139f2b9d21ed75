"""Writing a table whose text a spreadsheet will not run as a formula."""

import re
from pathlib import Path
from typing import IO, Any

import pandas as pd

from emobench._utils.files import atomic_write

_LONG = 200_000  # rows, from which pandas would take several seconds


def write_csv(path: Path, table: pd.DataFrame) -> None:
    """Write the table without its index."""
    table = table.copy(deep=False)
    for column in table.select_dtypes(exclude="number"):
        if risky := {own: _as_text(own) for own in table[column].unique() if _is_risky(own)}:
            table[column] = table[column].astype(object).replace(risky)
    table = table.rename(columns=_as_text)
    with atomic_write(path) as file:
        if len(table) < _LONG:
            table.to_csv(file, index=False, lineterminator="\n")
        else:
            _write_long(table, file)


def _write_long(table: pd.DataFrame, file: IO[bytes]) -> None:
    """Arrow puts all text in quotes, and leaves the point off a whole number."""
    import pyarrow as pa
    from pyarrow import csv

    table.head(0).to_csv(file, index=False, lineterminator="\n")
    text = dict.fromkeys(table.select_dtypes(exclude="number"), "string[pyarrow]")
    for start in range(0, len(table), _LONG):
        part = pa.Table.from_pandas(table[start : start + _LONG].astype(text), preserve_index=False)
        csv.write_csv(part, file, csv.WriteOptions(include_header=False))


def _is_risky(value: Any) -> bool:
    begins = isinstance(value, str) and value.startswith(("=", "+", "-", "@", "\t", "\r"))
    return begins and not re.fullmatch(r"[+-]?[0-9.]+", value)


def _as_text(value: Any) -> Any:
    return f"'{value}" if _is_risky(value) else value
