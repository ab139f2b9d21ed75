"""Telling rows of samples from headings, by their cells."""

import re

_NUMBER = re.compile(r"[-+\N{MINUS SIGN}]?[.,]?\d[\d.,\s]*(e[-+]?\d+)?|nan", re.IGNORECASE)
_COMMENT = re.compile(r"%|#(?!N/A|\S+[!?]$)")  # but not a spreadsheet's #DIV/0!
_CLOCK = re.compile(r"[\d/. T-]*\d:\d\d:\d\d.{0,16}")


def holds_samples(row: list[str]) -> bool:
    """Tell whether a row is mostly numbers."""
    filled = [cell for cell in row if cell]
    numeric = sum(map(is_value, filled))
    return numeric > 0 and numeric >= len(filled) / 2 and not _is_heading(row, filled[0])


def is_value(cell: str) -> bool:
    """Tell whether a cell is a number or a time of day."""
    return bool(_NUMBER.fullmatch(cell) or _CLOCK.fullmatch(cell))


def _is_heading(row: list[str], first_cell: str) -> bool:
    """Tell a comment, or a pair such as `Sample rate,256`, from samples."""
    is_pair = not is_value(first_cell) and filled_width(row) <= 2
    return is_pair or _COMMENT.match(first_cell) is not None


def is_column_numbers(row: list[str]) -> bool:
    """Recognise the header `0,1,2` that a data frame without names is saved with."""
    filled = [cell for cell in row if cell]
    if len(filled) > 2:  # as a spreadsheet may write them; two such cells may well be samples
        filled = [re.sub(r"[.,]0$", "", cell) for cell in filled]
    counts = ([str(start + at) for at in range(len(filled))] for start in (0, 1))
    return len(filled) > 1 and filled in counts


def filled_width(row: list[str]) -> int:
    """Count the cells up to the last that is not empty."""
    return max((at + 1 for at, cell in enumerate(row) if cell), default=0)
