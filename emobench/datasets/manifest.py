"""The user's own study: a table with a row per trial, a folder of files, or one recording."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property
from pathlib import Path

import numpy as np
import pandas as pd

from emobench.datasets.base import ALL_RATINGS, Dataset, Listing, Source, Trial, natural_key
from emobench.datasets.own.cuts import (
    Cut,
    cuts_of,
    ratings_by_line,
    refuse_shared_samples,
    source_of,
    trials_of,
    without_worded,
)
from emobench.datasets.own.locating import locate_file
from emobench.datasets.own.marked import Marks
from emobench.datasets.own.patterns import table_of_pattern
from emobench.datasets.own.rates import StudyRates, at_the_studys_rate
from emobench.datasets.own.spellings import one_spelling
from emobench.datasets.own.splitting import Splitter
from emobench.errors import EmobenchError, listing, require_choice, suggestion
from emobench.formats.exports.reading import WORKBOOK_SUFFIXES
from emobench.formats.exports.workbooks import has_column
from emobench.formats.options import Options
from emobench.formats.recordings import (
    FOLDER_SUFFIXES,
    TEXT_SUFFIXES,
    companions,
    is_recording,
    read_recording,
)
from emobench.formats.signals import Recording
from emobench.formats.tables import numbers, read_table
from emobench.formats.text import folded
from emobench.formats.units import unit_named
from emobench.records.notes import Note

# The settings that say how to read one file.
READING_KEYS = (
    *("sfreq", "channels", "unit", "columns", "names", "orientation", "variable", "stream"),
    *("label_column", "events", "seconds", "bad_channels", "bad_spans", "encoding"),
)
_TABLES = (*TEXT_SUFFIXES, *WORKBOOK_SUFFIXES)  # a manifest or a recording
_NAMES = ("subject", "session", "trial", "stimulus", "label")
_PER_FILE = ("label_column", "unit")  # they overrule the setting of the same name
_COLUMNS = ("file", *_NAMES, "start", "end", *ALL_RATINGS, *_PER_FILE)
OWN_COLUMN = "column "  # in front of the name of `rated_in`, which could be one that we use too


@dataclass
class Manifest(Dataset):
    """conf/dataset/manifest.yaml describes the settings."""

    sfreq: float | None = None
    channels: Sequence[str] | None = None
    unit: str | float | None = None
    encoding: str | None = None
    pattern: str | None = None
    columns: Sequence[int | str] | int | str | None = None
    names: Sequence[str] | None = None
    orientation: str | Sequence[str] | None = None
    variable: str | None = None
    stream: str | None = None
    label_column: str | int | None = None
    events: Sequence[str | int] | str | None = None
    seconds: float | None = None
    bad_channels: str = "drop"
    bad_spans: str = "drop"
    rated_in: str | None = None  # a further column of numbers, which target.name asks for

    name = "manifest"

    @property
    def numbered_as_recorded(self) -> bool:  # type: ignore[override]
        """The files of a folder are numbered by their names, which often begin with the class."""
        return self.pattern is None or "{trial}" in str(self.pattern)

    def find(self) -> Listing:
        table, path = self._table()
        notes: list[Note] = list(table.attrs.get("notes", ()))
        further = [] if self.rated_in is None else [_rating_column(self.rated_in, table, path)]
        table, unused = _checked(table, path, further)
        if unused:
            notes.append(
                Note(
                    "columns_unused",
                    "exclusion",
                    f"Columns of {path.name} that are not used: {listing(unused)}.",
                )
            )
        for column in (name for name in _NAMES if name in table):
            table[column], merged = one_spelling(table[column], f"In {path.name}, {column}")
            notes += merged
        folder = path if self.pattern is not None else path.parent
        files = {
            line: locate_file(name, folder, path, line, notes)
            for line, name in table["file"].items()
        }
        cuts = _cuts(table, path)
        for column in further:
            for line, value in zip(table.index, numbers(table, column, path), strict=True):
                if not np.isnan(value):
                    cuts[line].ratings[f"{OWN_COLUMN}{self.rated_in}"] = float(value)
        if self.pattern is not None:
            cuts = {line: replace(cut, row=table["file"][line]) for line, cut in cuts.items()}
        elif list(files.values()) == [path]:
            cuts = {line: replace(cut, row=path.name) for line, cut in cuts.items()}
        refuse_shared_samples(
            [(files[line], cut) for line, cut in cuts.items()],
            mend="Remove one row, or give each a start and an end that do not overlap.",
        )
        _refuse_repeated_trials(table["subject"], cuts)
        own = table.reindex(columns=_PER_FILE, fill_value="")
        grouped = defaultdict(list)
        for line, cut in cuts.items():
            grouped[table["subject"][line], files[line], *own.loc[line]].append(cut)
        sources = [
            source_of(
                subject,
                dict.fromkeys((file, *companions(file))),
                group,
                label_column=label_column or None,
                unit=_unit_in(unit),
                numbered_by_file="trial" not in table,
            )
            for (subject, file, label_column, unit), group in grouped.items()
        ]
        sources.sort(key=lambda source: natural_key(source.subject))
        return Listing(sources, list(dict.fromkeys(notes)))

    def read(self, source: Source) -> Iterator[Trial]:
        own, path = self._for(source), source.files[0]
        recording = at_the_studys_rate(own._at_rate, path, lambda: self._study_rates)
        cuts, notes = own.splitter.split(cuts_of(source), recording, path.name)
        return trials_of(source, recording.noting(*notes), cuts)

    def merge_spellings(self, trials: pd.DataFrame) -> list[Note]:
        """Do so for labels. Markers that differ in letter case are different codes."""
        if "label" not in trials or (self.events is not None and self.label_column is None):
            return []
        labels, notes = one_spelling(trials["label"].dropna(), "Across the recordings, label")
        trials["label"] = labels
        return notes

    def check(self, trials: pd.DataFrame) -> None:
        """Refuse a name in `events` that no recording has, since it is probably mistyped."""
        wanted = self.splitter.wanted
        found = set(trials["label"].dropna()) if "label" in trials else set()
        if wanted and found and found <= set(wanted) and self.subjects is None and not self.exclude:
            for name in wanted:
                require_choice("dataset.events", name, sorted(found))

    def known_labels(self) -> Collection[str]:
        cuts = (cut for source in self.find().sources for cut in cuts_of(source))
        return {*(cut.labels["label"] for cut in cuts if cut.labels), *(self.splitter.wanted or ())}

    @property
    def splitter(self) -> Splitter:
        """What finds the trials inside a recording."""
        return Splitter(self.label_column, self.events, self.seconds)

    def recording(self, path: Path) -> Recording:
        """Read one file as the settings say."""
        return self.marked(read_recording(path, **vars(self.options)), path.name)

    @property
    def options(self) -> Options:
        """What the settings say about a file that does not describe itself."""
        given = {f.name: getattr(self, f.name) for f in fields(Options) if f.name != "keep"}
        return Options(**given, keep=self.splitter.columns)

    def marked(self, recording: Recording, name: str) -> Recording:
        """Treat what a recording marks as bad as the settings say."""
        marks = Marks(self.bad_channels, self.bad_spans)
        return marks.apply(recording, name, classes=self.splitter.wanted or ())

    def _for(self, source: Source) -> "Manifest":
        return replace(self, **{key: own for key in _PER_FILE if (own := source.details.get(key))})

    def _at_rate(self, path: Path, sfreq: float | None) -> Recording:
        return replace(self, sfreq=self.sfreq or sfreq).recording(path)

    @cached_property
    def _study_rates(self) -> StudyRates:
        files = dict.fromkeys(source.files[0] for source in self.find().sources)
        return StudyRates.of(list(files), self._at_rate)

    def _table(self) -> tuple[pd.DataFrame, Path]:
        """Return a row for each file or trial, and the table, folder or file that they are from."""
        path = Path(str(self.path)).expanduser()
        if self.pattern is not None:
            if self.path is None or not path.is_dir():
                raise EmobenchError("dataset.pattern needs dataset.path to be the files' folder.")
            return table_of_pattern(path, str(self.pattern)), path
        is_folder = path.is_dir() and path.suffix.lower() not in FOLDER_SUFFIXES
        if self.path is None or is_folder or not path.exists():
            fault = " is not set" if self.path is None else f"={self.path} is not a file"
            raise EmobenchError(
                f"dataset.path{fault}. Set it to a table (CSV, TSV or xlsx) with one row per "
                "trial and the columns file, subject, and label or a rating such as valence. "
                "A folder needs dataset.pattern, which emobench inspect FOLDER proposes."
            )
        if self._is_one_recording(path):
            return pd.DataFrame({"file": [path.name], "subject": [path.stem]}, dtype=str), path
        try:
            return read_table(path, required=("file", "subject"), encoding=self.encoding), path
        except EmobenchError as error:
            if path.suffix.lower() not in _TABLES or not _may_be_recording(path):
                raise
            raise EmobenchError(
                f"{error} If it is a recording, set dataset.label_column or dataset.events."
            ) from error

    def _is_one_recording(self, path: Path) -> bool:
        if path.suffix.lower() not in _TABLES:
            return is_recording(path, or_archive=True) or path.is_dir()
        if (self.label_column, self.events) != (None, None):
            return not has_column(path, "file")
        return self.sfreq is not None and _may_be_recording(path)


def _may_be_recording(path: Path) -> bool:
    return not (has_column(path, "file") or has_column(path, "subject"))


def _unit_in(cell: str) -> str | float | None:
    """Read a unit, or the microvolts per count. A whole number is more likely a ward's."""
    is_scale = re.fullmatch(r"\d*[.,]\d*[1-9]\d*(e-?\d+)?|[1-9]e-\d+", cell, re.IGNORECASE)
    return float(cell.replace(",", ".")) if is_scale else unit_named(cell)


def _rating_column(name: str, table: pd.DataFrame, path: Path) -> str:
    """Return the column that a target names, in the table's spelling."""
    others = [own for own in table if own not in _COLUMNS and (table[own] != "").any()]
    if name.lower() not in others:
        targets = [*others, *(own for own in ("label", *ALL_RATINGS) if own in table)]
        raise EmobenchError(
            f"target.name={name} is no column of ratings in {path}. "
            + (suggestion(name, targets) if targets else "Add it.")
        )
    return name.lower()


def _checked(
    table: pd.DataFrame, path: Path, further: Sequence[str]
) -> tuple[pd.DataFrame, list[str]]:
    """Return the columns that are used and the names of the others, once no row lacks a part."""
    if table.empty:
        raise EmobenchError(f"{path} has no rows below its header. Add one row per trial.")
    targets = [name for name in ("label", *ALL_RATINGS, "label_column", *further) if name in table]
    written = table.loc[:, (table != "").any()]
    # Older manifests may have these two for something else, such as a hospital's unit.
    table = without_worded(table, ["stress"])
    if "unit" in table and not all(_unit_in(unit) for unit in table["unit"] if unit):
        table = table.drop(columns="unit")
    targets = [name for name in targets if name in table]
    filled = table != ""
    needed = {name: filled[name] for name in ("file", "subject")}
    needed |= {name: filled[name] for name in ("session", "trial") if np.any(filled.get(name))}
    if targets:  # without any, the labels are sought inside the recordings
        needed[" or ".join(targets)] = filled[targets].any(axis=1)
    for name, present in needed.items():
        if not present.all():
            raise EmobenchError(
                f"{path}, line {present.idxmin()} has no {name}. Fill it in or delete the row."
            )
    used = [name for name in written if name in (*_COLUMNS, *further) and name in table]
    return table[used].copy(), [name for name in written if name not in used]


def _cuts(table: pd.DataFrame, path: Path) -> dict[int, Cut]:
    """Make a cut of each row. Unnamed trials are numbered by file and start, not by row."""
    table = table.reindex(columns=_COLUMNS, fill_value="")
    starts = np.nan_to_num(numbers(table, "start", path))
    ends = numbers(table, "end", path)
    ratings = ratings_by_line(table, path)
    rows = sorted(
        zip(table.itertuples(), starts.tolist(), ends.tolist(), strict=True),
        key=lambda row: (natural_key(folded(row[0].file.replace("\\", "/"))), row[1]),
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
