"""The user's own study, as a table with one row per trial."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path, PureWindowsPath

import numpy as np
import pandas as pd

from emobench.datasets.base import RATINGS, Dataset, Listing, Source, Trial, natural_key
from emobench.datasets.own.cuts import (
    Cut,
    ratings_by_line,
    refuse_shared_samples,
    source_of,
    trials_of,
)
from emobench.errors import EmobenchError, listing
from emobench.formats.mne_files import companions
from emobench.formats.recordings import read_recording
from emobench.formats.tables import numbers, read_table

_NAMES = ("subject", "session", "trial", "stimulus", "label")
_COLUMNS = ("file", *_NAMES, "start", "end", *RATINGS)


@dataclass
class Manifest(Dataset):
    """`encoding` is the table's code page; the other settings are those of `read_recording`."""

    sfreq: float | None = None
    channels: Sequence[str] | None = None
    unit: str | None = None
    encoding: str | None = None

    name = "manifest"

    def find(self) -> Listing:
        path = self._table_path()
        table = read_table(path, required=("file", "subject"), encoding=self.encoding)
        notes = list(table.attrs["notes"])
        table = _checked(table, path)
        if unused := [name for name in table if name not in _COLUMNS]:
            notes.append(f"Columns of {path.name} that are not used: {listing(unused)}.")
        for column in (name for name in _NAMES if name in table):
            table[column], merged = _one_spelling(table[column])
            notes += [
                f"In {path.name}, {column} {spellings} are read as one." for spellings in merged
            ]
        files = {line: _locate(name, path, line, notes) for line, name in table["file"].items()}
        cuts = _cuts(table, path)
        refuse_shared_samples(
            [(files[line], cut) for line, cut in cuts.items()],
            mend="Remove one row, or give each a start and an end that do not overlap.",
        )
        _refuse_repeated_trials(table["subject"], cuts)
        grouped = defaultdict(list)
        for line, cut in cuts.items():
            grouped[table["subject"][line], files[line]].append(cut)
        sources = [
            source_of(subject, dict.fromkeys((file, *companions(file))), group)
            for (subject, file), group in grouped.items()
        ]
        sources.sort(key=lambda source: natural_key(source.subject))
        return Listing(sources, list(dict.fromkeys(notes)))

    def read(self, source: Source) -> Iterator[Trial]:
        recording = read_recording(source.files[0], self.sfreq, self.channels, self.unit)
        return trials_of(source, recording)

    def _table_path(self) -> Path:
        path = Path(str(self.path)).expanduser()
        if self.path is None or not path.is_file():
            fault = " is not set" if self.path is None else f"={self.path} is not a file"
            raise EmobenchError(
                f"dataset.path{fault}. Set it to a table (CSV, TSV or xlsx) with one row per "
                "trial and the columns file, subject, and label or a rating such as valence."
            )
        return path


def _checked(table: pd.DataFrame, path: Path) -> pd.DataFrame:
    """Return the columns that hold anything, once no row lacks what it needs."""
    if table.empty:
        raise EmobenchError(f"{path} has no rows below its header. Add one row per trial.")
    filled = table != ""
    targets = [name for name in ("label", *RATINGS) if name in table]
    if not targets:
        raise EmobenchError(
            f"{path} has nothing to predict. Add a column called label, or one of "
            f"{listing(RATINGS)}. It has: {listing(table.columns)}."
        )
    needed = {name: filled[name] for name in ("file", "subject")}
    needed |= {name: filled[name] for name in ("session", "trial") if np.any(filled.get(name))}
    needed[" or ".join(targets)] = filled[targets].any(axis=1)
    for name, present in needed.items():
        if not present.all():
            raise EmobenchError(
                f"{path}, line {present.idxmin()} has no {name}. Fill it in or delete the row."
            )
    return table.loc[:, filled.any()].copy()


def _one_spelling(column: pd.Series) -> tuple[pd.Series, list[str]]:
    """Merge names that differ only as typing and spreadsheets change them: `01`, `1`, `1.0`."""
    column = column.str.replace(r"^(\d+)[.,]0$", r"\1", regex=True)
    spellings = defaultdict(list)
    for name, _ in Counter(column).most_common():
        plain = re.sub(r"(?<![\d.,])0+(?=\d)|(?<=\w)\.$", "", " ".join(_folded(name).split()))
        spellings[plain].append(name)
    usual = {name: names[0] for names in spellings.values() for name in names}
    merged = [" and ".join(map(repr, names)) for names in spellings.values() if len(names) > 1]
    return column.map(usual), merged


def _locate(name: str, table: Path, line: object, notes: list[str]) -> Path:
    """Find a file as Windows would, also after the study's folder has moved."""
    written = Path(name.replace("\\", "/"))
    found = _any_case(table.parent, written.parts)
    if found is None and (windows := PureWindowsPath(name)).anchor:
        tails = (windows.parts[skip:] for skip in range(1, len(windows.parts)))
        found = next(filter(None, (_any_case(table.parent, tail) for tail in tails)), None)
        notes.append(f"Absolute paths in {table.name} that do not exist were found beside it.")
    if found is None or (found.is_dir() and not (found.suffix and companions(found))):
        raise EmobenchError(
            f"{table}, line {line}: the file {name} does not exist. "
            f"Give its path from the table's folder, {table.parent.absolute()}."
        )
    return found


def _any_case(folder: Path, parts: Sequence[str]) -> Path | None:
    try:
        for part in parts:
            if (folder / part).exists():
                folder /= part
                continue
            near = [entry for entry in folder.iterdir() if _folded(entry.name) == _folded(part)]
            if len(near) != 1 or not near[0].exists():
                return None
            folder = near[0]
    except OSError:
        return None
    return folder


def _folded(name: str) -> str:
    return unicodedata.normalize("NFKC", name).casefold()


def _cuts(table: pd.DataFrame, path: Path) -> dict[int, Cut]:
    """Make a cut of each row. Unnamed trials are numbered by file and start, not by row."""
    table = table.reindex(columns=_COLUMNS, fill_value="")
    starts = np.nan_to_num(numbers(table, "start", path))
    ends = numbers(table, "end", path)
    ratings = ratings_by_line(table, path)
    rows = sorted(
        zip(table.itertuples(), starts.tolist(), ends.tolist(), strict=True),
        key=lambda row: (natural_key(_folded(row[0].file.replace("\\", "/"))), row[1]),
    )
    counts: Counter[tuple[str, str]] = Counter()
    cuts = {}
    for row, start, end in rows:
        if start < 0 or end <= start:
            raise EmobenchError(
                f"{path}, line {row.Index}: start '{row.start}' and end '{row.end}' make no "
                "stretch of time. Give seconds from the start of the recording, the end later."
            )
        counts[row.subject, row.session] += 1
        cuts[row.Index] = Cut(
            row=f"{path.name}, line {row.Index}",
            trial=row.trial or str(counts[row.subject, row.session]),
            session=row.session or "1",
            stimulus=row.stimulus,
            start=start,
            end=None if np.isnan(end) else end,
            ratings=ratings[row.Index],
            labels={"label": row.label} if row.label else {},
        )
    return cuts


def _refuse_repeated_trials(subjects: pd.Series, cuts: dict[int, Cut]) -> None:
    seen: dict[tuple[str, str, str], Cut] = {}
    for line, cut in cuts.items():
        first = seen.setdefault((subjects[line], cut.session, cut.trial), cut)
        if first is not cut:
            raise EmobenchError(
                f"{first.row} and {cut.row} are both trial {cut.trial} of subject "
                f"{subjects[line]}. Give each row its own trial name or session."
            )
