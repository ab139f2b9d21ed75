"""A table from outside, whose columns are read by their roles as names or as numbers."""

import os
import re
import unicodedata
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from emobench.errors import EmobenchError, counted, listing
from emobench.formats.long_tables import read_long_table, require_few_rows
from emobench.formats.tables import numbers
from emobench.formats.text import clean
from emobench.outside.columns import PART_FLAGS, PARTS, REQUIRED, n_known, plain, roles_of
from emobench.outside.frames import ONE_VALUE, frame_of, unwrapped
from emobench.records.notes import Note
from emobench.scoring.design import plain_name

_MISSING = ("", "na", "nan", "n/a", "#n/a", "<na>", "nat", "null", "#error")
_WHOLE = re.compile(r"[+-]?[0-9]+([.,]0*|\.[0-9]{18}e\+[0-9]{2})?")  # the last is NumPy's savetxt
_GUARDED = re.compile(r"^'(?=[=+\-@])")  # as our own files keep a spreadsheet from computing it
_FIRST_ROWS = 1000


class Table:
    """The cells, and what the user should know of how they were read."""

    def __init__(self, given: Any, chosen: Mapping[str, str | None], sheet: int | None) -> None:
        self.notes: list[Note] = []
        self.source, self._place = "table", "row"
        if isinstance(given, str | os.PathLike):
            self.source = str(given)
            given, self.notes = read_long_table(Path(given).expanduser(), n_known, sheet)
            self._place = "line" if given.index.min() != 0 else "row"
        elif sheet is not None:
            raise EmobenchError(f"sheet={sheet}: the table is no Excel workbook. Remove that.")
        self._lists: set[str] = set()  # columns with several values in a cell
        self.cells = self._as_frame(given)
        self.columns = list(self.cells)
        found = roles_of(self.columns, chosen, self.source, self._holds_parts, self._are_alike)
        if "part" not in found and "part" not in chosen:
            found |= self._part_by_content(
                [own for own in self.columns if own not in found.values()]
            )
        for column in self._lists & {found["label"], found.get("predicted")}:
            raise EmobenchError(f"{self.source}: {column} has several values a row. {ONE_VALUE}")
        self._drop_repeated_headers(found["subject"], found["label"])
        if self.cells.empty:
            raise EmobenchError(f"{self.source} has no rows below its header. Add them.")
        empty = [role for role in found if role not in REQUIRED and self._is_empty(found[role])]
        for role in (own for own in empty if own != "stimulus"):
            self.note("empty_column", f"The column {found[role]} is empty, so it was not used.")
        self.roles = {role: column for role, column in found.items() if role not in empty}
        self.used = set(found.values())

    def __len__(self) -> int:
        return len(self.cells)

    def note(self, code: str, text: str) -> None:
        """Tell the user something."""
        self.notes.append(Note(code, "data", text))

    def where(self, position: int) -> str:
        """Name a row as the user finds it."""
        return f"{self.source}, {self._place} {self.cells.index[position]}"

    def text(self, column: str, missing: tuple[str, ...] = _MISSING) -> pd.Categorical:
        """Return a column as names. One that is missing is empty, and `3.0` is `3`."""
        codes, values = pd.factorize(self.cells[column], use_na_sentinel=False)
        names = ["" if pd.isna(own) else _cleaned(str(own)) for own in values.tolist()]
        names = ["" if name.casefold() in missing else name for name in names]
        if all(_is_whole(name) for name in names if name):
            names = [_without_decimals(name) for name in names]
        return renamed(codes, names)

    def names(self, role: str, needed: np.ndarray | bool = True) -> pd.Categorical:
        """Return a role's names, with one spelling each. `needed` rows must have one."""
        # NA may be a person's initials.
        missing = tuple(own for own in _MISSING if (role, own) != ("subject", "na"))
        names = self.text(column := self.roles[role], missing)
        if (lacking := (names == "") & needed).any():
            raise EmobenchError(
                f"{self.where(lacking.argmax())} has no {column}, and {lacking.sum()} of "
                f"{counted(len(self), 'row')} lack it. Fill it in, or remove those rows."
            )
        first: dict[str, str] = {}
        spelled = [first.setdefault(_folded(name), name) for name in names.categories]
        spellings = zip(names.categories, spelled, strict=True)
        if joined := [f"'{other}' as '{name}'" for other, name in spellings if other != name]:
            self.note("spellings_joined", f"In the column {column}, we read {listing(joined, 3)}.")
        return renamed(names.codes, spelled)

    def numbers(self, column: str, needed: np.ndarray | bool = True) -> np.ndarray:
        """Return a column as floats. Rows that are not `needed` may be NaN."""
        cells, values = self.cells[column], None
        with suppress(ValueError, TypeError):  # plain numbers, many times as fast
            values = cells.astype("float64[pyarrow]").to_numpy(float, na_value=np.nan)
        if values is None:
            text = cells.astype("string[pyarrow]").fillna("").str.strip().to_frame()
            values = numbers(text, column, Path(self.source))
        if (lacking := ~np.isfinite(values) & needed).any():
            raise EmobenchError(
                f"{self.where(lacking.argmax())} has no finite number under {column}. Fill it in, "
                "or remove the column."
            )
        return values

    def forget_cells(self) -> None:
        """Free their memory, once all that is needed has been read."""
        self.cells = self.cells[[]]
        pa.default_memory_pool().release_unused()

    def mapping_note(self) -> Note:
        """Say which column was read as what."""
        read = (role if own == role else f"{role} ({own})" for role, own in self.roles.items())
        text = f"The columns were read as {', '.join(read)}."
        if unused := [name for name in self.columns if name not in self.used]:
            text += f" Not used: {listing(unused)}."
        return Note("columns_read", "data", text)

    def _as_frame(self, given: Any) -> pd.DataFrame:
        frame = frame_of(given)
        if self._place == "row":
            named = [own for own in frame.index.names if own is not None and own not in frame]
            frame = (frame.reset_index(named) if named else frame).reset_index(drop=True)
        frame = frame.rename(columns=lambda name: _cleaned(str(name)))
        if len(twice := frame.columns[frame.columns.duplicated()]):
            raise EmobenchError(f"{self.source} has two columns called {twice[0]}. Rename one.")
        require_few_rows(len(frame), self.source)
        for name in frame.select_dtypes(object, exclude="string"):
            if not all(map(_is_plain, frame[name].dropna().head(_FIRST_ROWS))):
                frame[name] = frame[name].map(unwrapped)
                if not all(map(_is_plain, frame[name])):
                    self._lists.add(name)
                    frame[name] = frame[name].map(str)
        return frame

    def _drop_repeated_headers(self, *columns: str) -> None:
        """Files of single folds are often joined with their headers."""
        is_header = np.logical_and.reduce([self.text(own) == own for own in columns])
        if is_header.any():
            self.cells = self.cells[~is_header]
            count = counted(is_header.sum(), "row")
            self.note("headers_repeated", f"The header stands again in {count}, which we passed.")

    def _is_empty(self, column: str) -> bool:
        first = self.cells[column].head(_FIRST_ROWS).dropna()
        if any(_cleaned(str(cell)).casefold() not in _MISSING for cell in first):
            return False
        return not any(self.text(column).categories)

    def _holds_parts(self, column: str) -> bool:
        return any(name.casefold() in PARTS for name in self.text(column).categories)

    def _part_by_content(self, free: list[str]) -> dict[str, str]:
        """Find training rows under any other name, as they must not be scored as tested."""
        for column in free:
            first = self.cells[column].head(_FIRST_ROWS).astype(str).str.strip().str.casefold()
            is_flag = plain(column) in PART_FLAGS
            if not (is_flag or first.isin(list(PARTS)).any()):
                continue
            names = {name.casefold() for name in self.text(column).categories}
            if {"train", "test"} <= {PARTS.get(name) for name in names}:
                return {"part": column}
            if is_flag and len(names) == 2:
                raise EmobenchError(
                    f"{self.source}: the column {column} seems to tell training from test rows. "
                    "Write train or test in a column part, or else add columns.part=null."
                )
        return {}

    def _are_alike(self, role: str, first: str, second: str) -> bool:
        """Tell whether it makes no difference which of two columns is read."""
        one, other = self.text(first), self.text(second)
        if role in ("label", "predicted", "time", "order"):
            return list(one) == list(other)
        return np.array_equal(one.codes, other.codes)


def renamed(codes: np.ndarray, names: list[str]) -> pd.Categorical:
    """Give codes their names, of which some may be the same, in the order of appearance."""
    merged, distinct = pd.factorize(np.array(names, object))
    return pd.Categorical.from_codes(merged[codes], pd.Index(distinct, object))


def _is_plain(cell: Any) -> bool:
    return pd.api.types.is_scalar(cell) and not isinstance(cell, bytes)


def _cleaned(cell: str) -> str:
    return _GUARDED.sub("", unicodedata.normalize("NFC", clean(cell)))


def _is_whole(name: str) -> bool:
    return bool(_WHOLE.fullmatch(name)) and float(name.replace(",", ".")).is_integer()


def _without_decimals(name: str) -> str:
    return str(round(float(name.replace(",", ".")))) if re.search("[.,]", name) else name


def _folded(name: str) -> str:
    """Two spellings of one name would hide a shared trial."""
    return plain_name(unicodedata.normalize("NFKC", name).casefold().removesuffix("."))
