"""A BIDS dataset, with one trial for each labelled event."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Self

import numpy as np
import pandas as pd

from emobench.datasets.base import (
    ALL_RATINGS,
    Listing,
    NoTrialsError,
    Source,
    Trial,
    natural_key,
)
from emobench.datasets.finding import dataset_root
from emobench.datasets.nemar.choosing import FromNemar
from emobench.datasets.nemar.fetching import Wanted, fetch
from emobench.datasets.own import bids_files
from emobench.datasets.own.bids_events import (
    TIME_UNITS,
    as_events,
    check_rating_columns,
    read_events,
    refuse_other_units,
    with_own_columns,
    without_marks,
)
from emobench.datasets.own.bids_files import entities, sidecar
from emobench.datasets.own.cuts import (
    Cut,
    cuts_of,
    ratings_by_line,
    refuse_shared_samples,
    shortening_note,
    source_of,
    trials_of,
    without_worded,
)
from emobench.datasets.own.marked import Marks
from emobench.errors import EmobenchError, listing, require_choice, require_number, suggestion
from emobench.formats.options import Options
from emobench.formats.signals import Recording
from emobench.formats.tables import numbers
from emobench.records.notes import Note

_LABEL = " label"  # a name that no column of a table can have


@dataclass
class Bids(FromNemar):
    """Each event with a value in `label_column`, or else with a rating, is a trial.

    conf/dataset/bids.yaml describes the settings.
    """

    task: str | None = None
    label_column: str | None = "trial_type"
    events: Sequence[str | int] | None = None
    seconds: float | None = None
    time_unit: str = "s"
    channels: Sequence[str] | None = None
    unit: str | None = None
    bad_channels: str = "drop"
    bad_spans: str = "drop"
    stimulus_column: str | None = field(default=None, kw_only=True)
    rating_columns: Mapping[str, str] | None = field(default=None, kw_only=True)
    nemar: str | None = field(default=None, kw_only=True)

    name = "bids"
    where_to_get = "OpenNeuro hosts many, and dataset.nemar=ID fetches one from NEMAR."

    def _check_settings(self) -> None:
        """Refuse mistakes before anything is downloaded."""
        if self.seconds is not None:
            require_number("dataset.seconds", self.seconds, above=0)
        require_choice("dataset.time_unit", self.time_unit, TIME_UNITS)
        check_rating_columns(self.rating_columns)
        Options(unit=self.unit)
        Marks(self.bad_channels, self.bad_spans)

    def wanted(self) -> Wanted | None:
        self._check_settings()
        if self.nemar is None:
            return None
        if self.path is not None:
            raise EmobenchError("dataset.path and dataset.nemar both name the data. Set one.")
        task = None if self.task is None else str(self.task)
        return self.wanted_of(str(self.nemar), task, self.subject_of)

    def find(self) -> Listing:
        if (wanted := self.wanted()) is None:
            return self._find_among(self._recordings())
        fetch([wanted])
        copy = self._on_disk(wanted)
        own = [path for path in copy._recordings() if self.subject_of(path) in wanted.subjects]
        found = copy._find_among(own)
        notes = [*wanted.release.notes(wanted.entries), *found.notes]
        return replace(found, notes=notes, available=wanted.available)

    def _on_disk(self, wanted: Wanted) -> Self:
        """Return a reader of what was downloaded."""
        folder = str(wanted.release.folder)
        return replace(self, path=folder, nemar=None, subjects=wanted.subjects, exclude=None)

    def _find_among(self, recordings: list[Path]) -> Listing:
        missing = [path for path in recordings if not bids_files.is_complete(path)]
        fetched = [path for path in recordings if path not in missing]
        self._refuse_unfetched(fetched, missing)
        # Subjects that were not fetched still show which labels there are.
        tables = self._tables(recordings)
        column, notes = self._label_column(tables)
        self._check_events(tables, column)
        sources, left_aside = [], 0
        for path in (path for path in fetched if path in tables):
            source, unlabelled = self._source(path, tables[path], column)
            left_aside += unlabelled
            sources.append(source)
        listed = {source.subject: source for source in sources}
        sources = [source for source in sources if source.details["cuts"]]
        if not sources:
            raise EmobenchError(
                f"No recording under {self.path} has an events.tsv with labels or ratings. "
                "Set dataset.label_column, or list the recordings for dataset=manifest."
            )
        idle = sorted(set(fetched) - {source.files[0] for source in sources})
        if not isinstance(self.subjects, int | float | None):
            # A subject who lacks the chosen events may still be named.
            having = {source.subject for source in sources}
            sources += [source for subject, source in listed.items() if subject not in having]
        sources.sort(key=lambda source: natural_key(source.subject))
        available = list(dict.fromkeys(source.subject for source in sources))
        chosen = set(self.chosen(available)) - set(self.excluded(available))
        self._refuse_overlap([source for source in sources if source.subject in chosen])
        if left_aside:
            notes.append(
                Note(
                    "unlabelled_events",
                    "exclusion",
                    f"Left aside {left_aside} events without a label or rating.",
                )
            )
        if any(cut.open_ended for source in sources for cut in cuts_of(source)):
            notes.append(
                Note(
                    "open_ended_trials",
                    "data",
                    "Events without a duration last until the next event or the end of their "
                    "recording. dataset.seconds sets a length instead.",
                )
            )
        if idle:
            names = listing((path.name for path in idle), most=3)
            notes.append(
                Note(
                    "recordings_without_events",
                    "exclusion",
                    f"Left aside {len(idle)} recordings without such events: {names}.",
                )
            )
        return Listing(sources, notes + bids_files.unfetched_note(missing))

    def read(self, source: Source) -> Iterator[Trial]:
        if not source.details["cuts"]:
            raise NoTrialsError(f"Subject {source.subject} has none of the chosen events.")
        notes = shortening_note(self.seconds, [source.details["longest"]])
        return trials_of(source, self._recording(source).noting(*notes), cuts_of(source))

    def known_labels(self) -> Collection[str]:
        wanted = self.wanted()
        tables = self._tables((self._on_disk(wanted) if wanted else self)._recordings())
        return _labels(tables, self._label_column(tables)[0])

    def subject_of(self, path: Path) -> str:
        """Name the subject of a recording."""
        return entities(path)["sub"]

    def trial_rows(self, table: pd.DataFrame, file: Path) -> pd.DataFrame:
        """Return the rows that may be trials. A reader of one study decodes them here."""
        return table

    def _recordings(self) -> list[Path]:
        folder = dataset_root(self.path, where_to_get=self.where_to_get, layout=bids_files.LAYOUT)
        tasks = {path: entities(path).get("task") for path in bids_files.recordings_under(folder)}
        if self.task is None:
            return list(tasks)
        require_choice("dataset.task", str(self.task), sorted(set(map(str, tasks.values()))))
        return [path for path, task in tasks.items() if task == str(self.task)]

    def _tables(self, recordings: Sequence[Path]) -> dict[Path, pd.DataFrame]:
        files = {path: sidecar(path, "events.tsv") for path in recordings}
        tables = {
            path: read_events(file)
            for path, file in files.items()
            if file and bids_files.is_fetched(file)
        }
        return with_own_columns(tables, self.stimulus_column, self.rating_columns)

    def _refuse_unfetched(self, fetched: list[Path], missing: list[Path]) -> None:
        there = {self.subject_of(path) for path in fetched}
        absent = sorted({self.subject_of(path) for path in missing} - there, key=natural_key)
        if there and absent and not isinstance(self.subjects, int | float | None):
            absent = [name for name in self.chosen([*there, *absent]) if name in absent]
        elif there:
            return
        if absent:
            raise EmobenchError(
                f"The recordings of subject {listing(absent)} under {self.path} have not been "
                f"fetched. {bids_files.FETCH}"
            )

    def _label_column(self, tables: Mapping[Path, pd.DataFrame]) -> tuple[str | None, list[Note]]:
        if self.label_column is None or not tables:
            return None, []
        column = str(self.label_column).lower()
        is_rated = any(_labels(tables, rating) for rating in ALL_RATINGS)
        events = {path: without_marks(table, None, ())[0] for path, table in tables.items()}
        is_idle = column == "trial_type" and not is_rated and not _labels(events, column)
        if is_idle and _labels(events, "value"):
            return "value", [
                Note(
                    "labels_from_value",
                    "data",
                    "No event has a trial_type, so the labels are those of the column value.",
                )
            ]
        if not any(column in table for table in tables.values()):
            table = next(iter(tables.values()))
            raise EmobenchError(
                f"{table.attrs['file']} has no column {self.label_column}, which "
                f"dataset.label_column names. {suggestion(column, table.columns)} "
                f"Set it to null to use {listing(ALL_RATINGS)}."
            )
        return column, []

    @property
    def _wanted(self) -> list[str] | None:
        listed = [self.events] if isinstance(self.events, str | int) else self.events
        return None if listed is None else [str(label) for label in listed]

    def _check_events(self, tables: Mapping[Path, pd.DataFrame], column: str | None) -> None:
        known = _labels(tables, column)
        for label in self._wanted or ():
            if label not in known and label in _labels(tables, "value"):
                raise EmobenchError(
                    f"dataset.events={label} stands in the column value, not in {column}. "
                    "Set dataset.label_column=value."
                )
            require_choice("dataset.events", label, sorted(known))

    def _source(self, path: Path, table: pd.DataFrame, column: str | None) -> tuple[Source, int]:
        """Return a recording's source, and how many of its events have nothing to predict."""
        file = table.attrs["file"]
        per_second = {"s": 1.0, "ms": 1e3}.get(self.time_unit) or bids_files.sampling_rate(path)
        table, bad = without_marks(table, column, self._wanted or ())
        spans = np.column_stack([numbers(bad, name, file) for name in ("onset", "duration")])
        all_onsets = numbers(table, "onset", file) / per_second
        table = self.trial_rows(table, file)
        table = table.assign(**{_LABEL: table.get(column, "")})
        table = without_worded(table, ALL_RATINGS)
        if self._wanted is not None:
            table = table[table[_LABEL].isin(self._wanted)]
        cuts = list(self._cuts(path, table, file, all_onsets, per_second))
        durations = numbers(table, "duration", file) / per_second
        source = source_of(
            self.subject_of(path),
            bids_files.files_of(path),
            cuts,
            bad_spans=(np.nan_to_num(spans[np.isfinite(spans[:, 0])]) / per_second).tolist(),
            last_onset=float(np.nan_to_num(all_onsets).max(initial=0)),
            longest=float(np.nan_to_num(durations).max(initial=0)),
        )
        return source, len(table) - len(cuts)

    def _cuts(
        self, path: Path, table: pd.DataFrame, file: Path, all_onsets: np.ndarray, per_second: float
    ) -> Iterator[Cut]:
        ratings = ratings_by_line(table, file)
        onsets, durations = (
            (numbers(table, name, file) / per_second).tolist() for name in ("onset", "duration")
        )
        run = [part for part in path.stem.split("_")[:-1] if not part.startswith(("sub-", "ses-"))]
        for line, onset, duration in zip(table.index, onsets, durations, strict=True):
            label, seconds = table[_LABEL][line], self.seconds or duration
            if not (label or ratings[line]):
                continue
            if not onset >= 0 or seconds < 0:
                raise EmobenchError(
                    f"{file}, line {line}: an event with onset {onset:g} and duration {seconds:g} "
                    "cannot be a trial. Fix it, or keep "
                    "only some events with 'dataset.events=[happy,sad]'."
                )
            following = min(all_onsets[all_onsets > onset].tolist(), default=None)
            yield Cut(
                row=f"{file.name}, line {line}",
                trial="_".join([*run, f"event-{line - 1}"]),
                session=entities(path).get("ses", "1"),
                stimulus=table["stim_file"][line] if "stim_file" in table else "",
                start=onset,
                end=onset + seconds if seconds > 0 else following,
                open_ended=not seconds > 0,
                ratings=ratings[line],
                labels={"label": label} if label else {},
            )

    def _refuse_overlap(self, sources: Sequence[Source]) -> None:
        try:
            refuse_shared_samples(
                [(source.files[0], cut) for source in sources for cut in cuts_of(source)],
                mend="Keep only the trials with dataset.events, or shorten dataset.seconds.",
            )
        except EmobenchError:
            self._recording(sources[0])  # times in the wrong unit are the likelier fault
            raise

    def _recording(self, source: Source) -> Recording:
        path, marks = source.files[0], Marks(self.bad_channels, self.bad_spans)
        recording = bids_files.read_with_sidecars(
            path, Options(channels=self.channels, unit=self.unit)
        )
        if self.time_unit == "s":
            events_file = sidecar(path, "events.tsv") or path
            last = source.details["last_onset"]
            refuse_other_units(events_file, last, recording.seconds, recording.sfreq)
        events = (*recording.events, *as_events(source.details["bad_spans"]))
        labels = {cut.labels.get("label", "") for cut in cuts_of(source)}
        return marks.apply(replace(recording, events=events), path.name, classes=labels)


def _labels(tables: Mapping[Path, pd.DataFrame], column: str | None) -> set[str]:
    return {cell for table in tables.values() if column in table for cell in table[column]} - {""}
