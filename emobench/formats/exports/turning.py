"""Text with a row for each channel, turned so that it reads like any other export."""

import csv
import io
from pathlib import Path

from emobench.errors import DamagedFileError
from emobench.formats.exports.cells import holds_samples, is_column_numbers
from emobench.formats.limits import MOST_CHANNELS, check_channel_count
from emobench.formats.options import IN_COLUMNS, IN_ROWS, Options
from emobench.formats.signal_names import count_sites, split_unit
from emobench.formats.text import cells, dialect, likely_delimiters
from emobench.records.notes import Note

_NARROW = 64  # cells; a table that is no wider has its channels in columns
_PEEK = 2_000  # characters of a line


def with_channels_in_columns(text: str, path: Path, options: Options) -> tuple[str, list[Note]]:
    """Return the text, turned if its channels are in rows, and a note if that was a guess."""
    told = options.orientation == IN_ROWS
    if options.orientation == IN_COLUMNS or (not told and text.count("\n") > 2 * MOST_CHANNELS):
        return text, []
    lines = [line for line in text.split("\n") if line.strip()]
    beginnings = [line[:_PEEK] for line in lines]
    delimiter = next(iter(likely_delimiters(beginnings[len(lines) // 2 :][:100])), " ")
    widths = [len(line.split(delimiter.strip() or None)) for line in lines]
    if not told and max(widths, default=0) <= _NARROW:
        return text, []
    starts = [cells(line, delimiter)[:_NARROW] for line in beginnings]
    numeric = [at for at, row in enumerate(starts) if holds_samples(row)]
    if not numeric:
        return text, []
    first = numeric[0]
    if not told:
        is_named = count_sites([split_unit(starts[at][0])[0] for at in numeric]) > len(numeric) / 2
        has_header = (
            first > 0 and all(starts[first - 1][1:]) and widths[first - 1] >= widths[first] - 1
        )
        n_rows = len(numeric) - is_column_numbers(starts[first])
        if not is_named and (
            has_header or not options.channels_are_rows(n_rows, widths[first], path)
        ):
            return text, []
    check_channel_count(len(numeric), path)
    rows = [_split(lines[at], delimiter) for at in numeric]
    if is_column_numbers(starts[first]) or is_column_numbers(starts[first][1:]):
        del rows[0]
    if len({len(row) for row in rows}) != 1:
        raise DamagedFileError(
            f"{path} has a row for each channel, but the rows differ in length, so it is "
            "truncated. Copy or export it again."
        )
    turned = io.StringIO()
    turned.writelines(f"{line.rstrip(delimiter)}\n" for line in lines[:first] if len(line) < _PEEK)
    separator = "\t" if delimiter == " " else delimiter
    csv.writer(turned, delimiter=separator, lineterminator="\n").writerows(zip(*rows, strict=True))
    notes = (
        []
        if told
        else [Note("rows_as_channels", "data", f"Each row of {path.name} is read as a channel.")]
    )
    skipped = [at for at in range(first, len(lines)) if at not in numeric and any(starts[at])]
    if skipped:
        notes.append(
            Note(
                "text_rows",
                "exclusion",
                f"Left out rows of text in {path.name}, such as '{starts[skipped[0]][0]}'.",
            )
        )
    return turned.getvalue(), notes


def _split(line: str, delimiter: str) -> list[str]:
    if delimiter == " ":
        return line.split()
    return next(csv.reader([line.rstrip(f"{delimiter} ")], **dialect(delimiter)))
