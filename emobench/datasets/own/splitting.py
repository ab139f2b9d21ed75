"""The trials inside one recording: its epochs, the runs of a column, or what follows a marker."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
import pandas as pd

from emobench.datasets.base import NoTrialsError
from emobench.datasets.own.cuts import Cut, original_time, refuse_overrun, shortening_note
from emobench.datasets.own.spellings import one_spelling
from emobench.errors import EmobenchError, listing, require_number, suggestion
from emobench.formats.marks import runs
from emobench.formats.signals import Recording
from emobench.records.notes import Note

_USUAL_COLUMNS = ("label", "class")
_SUBJECT_COLUMNS = ("subject", "subject_id", "subjectid", "participant")
_SHORTEST_RUN = 4  # samples; a column that changes faster than this holds markers or a signal


@dataclass(frozen=True)
class Part:
    """A stretch of a recording, in seconds, and its name there."""

    start: float
    end: float
    name: str
    baseline: float = 0.0


@dataclass(frozen=True)
class Splitter:
    """The settings `dataset.label_column`, `dataset.events` and `dataset.seconds`."""

    label_column: str | int | None = None
    events: Sequence[str | int] | str | int | None = None
    seconds: float | None = None

    def __post_init__(self) -> None:
        if self.seconds is not None:
            require_number("dataset.seconds", self.seconds, above=0)

    @property
    def columns(self) -> tuple[str, ...]:
        """The columns to ask of a recording."""
        named = _USUAL_COLUMNS if self.label_column is None else (str(self.label_column),)
        return (*named, *_SUBJECT_COLUMNS)

    @property
    def wanted(self) -> list[str] | None:
        """The names that `events` lists."""
        if self.events is None or self.events == "all":
            return None
        return [
            str(e) for e in ([self.events] if isinstance(self.events, str | int) else self.events)
        ]

    def split(
        self, cuts: Sequence[Cut], recording: Recording, name: str
    ) -> tuple[list[Cut], list[Note]]:
        """Return the trials within some rows' cuts of the file `name`, and notes."""
        notes = _several_subjects(recording, name)
        trials, met = [], Counter[str]()
        for cut in cuts:
            refuse_overrun(cut, recording, name)
            parts = self._parts(cut, recording, name, notes)
            if parts is None:
                end = cut.end or recording.seconds
                notes += shortening_note(self.seconds, [end - cut.start])
                trials.append(self._shortened(cut, end))
                continue
            met.update(part.name for part in parts)
            trials += [
                replace(
                    cut,
                    trial=f"{cut.trial}_{number}",
                    start=part.start,
                    end=part.end,
                    baseline=part.baseline,
                    labels=cut.labels or ({"label": part.name} if part.name else {}),
                )
                for number, part in enumerate(parts, start=1)
                if self._is_wanted(part.name)
            ]
        if not trials:
            raise NoTrialsError(
                f"{name} has none of dataset.events, but {_counted(met) or 'no markers'}."
            )
        _refuse_overlap(trials, recording, name)
        return trials, list(dict.fromkeys(notes))

    def _parts(
        self, cut: Cut, recording: Recording, name: str, notes: list[Note]
    ) -> list[Part] | None:
        """Return the parts within a cut, or None if the cut is one trial."""
        values = self._label_values(cut, recording, name, notes)
        if recording.epochs:
            parts = _epochs(recording, values, notes)
        elif values is not None:
            parts = _runs(cut, recording, values, name, notes)
        elif self.events is not None:
            return self._after_markers(cut, recording, notes)
        elif cut.labels or cut.ratings:
            return None
        else:
            raise _nothing_to_predict(recording, name)
        if not (cut.labels or cut.ratings or any(part.name for part in parts)):
            raise _nothing_to_predict(recording, name)
        slack, end = 0.5 / recording.sfreq, cut.end or recording.seconds
        inside = [p for p in parts if p.start > cut.start - slack and p.end < end + slack]
        touched = [p for p in parts if p.end > cut.start + slack and p.start < end - slack]
        if (across := len(touched) - len(inside)) > 0:
            notes.append(
                Note(
                    "parts_across_rows",
                    "exclusion",
                    f"Left out {across} epochs of {name} that reach across a row's start or end.",
                )
            )
        notes += shortening_note(
            self.seconds, (p.end - p.start for p in inside if self._is_wanted(p.name))
        )
        return [replace(p, end=min(p.end, p.start + (self.seconds or np.inf))) for p in inside]

    def _label_values(
        self, cut: Cut, recording: Recording, name: str, notes: list[Note]
    ) -> np.ndarray | None:
        if self.label_column is None:
            found = [column for column in _USUAL_COLUMNS if column in recording.columns]
            if len(found) != 1 or cut.labels or cut.ratings:
                return None
            notes.append(
                Note(
                    "labels_from_column",
                    "data",
                    f"The labels of {name} are taken from its column {found[0]}.",
                )
            )
            return self._respelled(recording, found[0], name, notes)
        if cut.labels:
            raise EmobenchError(
                f"{cut.row} has a label, and label_column={self.label_column} gives it others. "
                "Remove one of the two."
            )
        if str(self.label_column) not in recording.columns:
            hint = suggestion(self.label_column, recording.left_out) if recording.left_out else ""
            raise EmobenchError(
                f"{name} has no column {self.label_column}, which dataset.label_column names. "
                + (hint or "In a file without a header, give the column's number.")
            )
        return self._respelled(recording, str(self.label_column), name, notes)

    def _respelled(
        self, recording: Recording, column: str, name: str, notes: list[Note]
    ) -> np.ndarray:
        """Return a column with one spelling of each label: that of `events`, or the commonest."""
        labels = pd.Series(recording.columns[column], dtype=object)
        for note in map(Note.of, recording.notes):
            if note.code == "encoding_unknown" and not all(map(str.isascii, labels.unique())):
                raise EmobenchError(f"The labels cannot be read. {note}")
        labels, merged = one_spelling(labels, f"In {name}, label", self.wanted or ())
        notes += merged
        return labels.to_numpy(object)

    def _after_markers(self, cut: Cut, recording: Recording, notes: list[Note]) -> list[Part]:
        end = cut.end or recording.without_padding().seconds
        markers = [e for e in recording.events if not e.bad and cut.start <= e.onset < end]
        onsets = [*(marker.onset for marker in markers), end]
        parts = []
        for marker in markers:
            length = self.seconds or marker.duration
            following = onsets[bisect_right(onsets, marker.onset)]
            parts.append(
                Part(marker.onset, marker.onset + length if length else following, marker.name)
            )
            if not length and self._is_wanted(marker.name):
                notes.append(
                    Note(
                        "open_ended_trials",
                        "data",
                        "A marker without a duration starts a trial that lasts until the next "
                        "marker. dataset.seconds sets a length instead.",
                    )
                )
        durations = (marker.duration for marker in markers if self._is_wanted(marker.name))
        notes += shortening_note(self.seconds, durations)
        late = [p for p in parts if p.end > end + 1e-6 and p.name in (self.wanted or [p.name])]
        if late:
            notes.append(
                Note(
                    "trials_stop_early",
                    "data",
                    "Trials that would reach past the end of their recording stop there.",
                )
            )
        return [replace(part, end=min(part.end, end)) for part in parts]

    def _is_wanted(self, name: str) -> bool:
        return self.wanted is None or name in self.wanted

    def _shortened(self, cut: Cut, end: float) -> Cut:
        return cut if self.seconds is None else replace(cut, end=min(end, cut.start + self.seconds))


def _refuse_overlap(cuts: list[Cut], recording: Recording, name: str) -> None:
    """Refuse trials that share samples. A baseline may lie in another trial."""
    spans = []
    for cut in cuts:
        start = original_time(cut, recording)
        start = cut.start if start is None else start
        spans.append((start, start + (cut.end or recording.seconds) - cut.start))
    for (start, end), (next_start, _) in pairwise(sorted(spans)):
        if next_start < end - 0.5 / recording.sfreq:
            raise EmobenchError(
                f"The trials at {start:g} s and {next_start:g} s of {name} overlap, so the "
                "same samples could be trained and tested on. Keep only some with "
                "dataset.events, or shorten them with dataset.seconds."
            )


def _epochs(recording: Recording, values: np.ndarray | None, notes: list[Note]) -> list[Part]:
    rate = recording.sfreq
    if before := recording.epochs[0].zero / rate:
        notes.append(
            Note(
                "epoch_baseline",
                "data",
                f"The {before:.3g} s of each epoch before its event are the trial's baseline. "
                "preprocess.baseline=include puts them in front of the trial.",
            )
        )
    return [
        Part(e.zero / rate, e.stop / rate, e.name if values is None else values[e.zero], before)
        for e in recording.epochs
    ]


def _runs(
    cut: Cut, recording: Recording, values: np.ndarray, name: str, notes: list[Note]
) -> list[Part]:
    rate = recording.sfreq
    first = round(cut.start * rate)
    found = runs(values[first : round((cut.end or recording.seconds) * rate)])
    lengths = [stop - start for start, stop, value in found if value not in ("", "0")]
    if lengths and np.median(lengths) < _SHORTEST_RUN:
        raise EmobenchError(
            f"The labels of {name} change every {np.median(lengths):g} samples, so a run is no "
            "trial. If the column holds markers, remove dataset.label_column and name them with "
            "dataset.events. If the rows were shuffled, they are no longer EEG."
        )
    if blank := sum(stop - start for start, stop, value in found if not value):
        notes.append(
            Note(
                "unlabelled_rows",
                "exclusion",
                f"Left out {blank} rows of {name} that have no label.",
            )
        )
    return [Part((first + a) / rate, (first + b) / rate, value) for a, b, value in found if value]


def _several_subjects(recording: Recording, name: str) -> list[Note]:
    return [
        Note(
            "several_subjects",
            "data",
            f"The column {column} of {name} has {count} values, but all its rows are read as one "
            "subject's. Save a file for each subject, or give each a start and an end in a "
            "manifest.",
        )
        for column in _SUBJECT_COLUMNS
        if (count := len(set(recording.columns.get(column, ())) - {""})) > 1
    ]


def _nothing_to_predict(recording: Recording, name: str) -> EmobenchError:
    mends = ["Add a column called label, or a rating such as valence, to its manifest."]
    if markers := Counter(event.name for event in recording.events if not event.bad):
        mends.append(
            f"Or start trials at its markers, {_counted(markers)}, as in "
            f"'dataset.events=[{','.join(list(markers)[:2])}]'."
        )
    if recording.left_out or recording.epochs:
        among = f", from {listing(recording.left_out)}" if recording.left_out else ""
        mends.append(f"Or name its column of labels with dataset.label_column{among}.")
    return EmobenchError(f"{name} has nothing to predict. {' '.join(mends)}")


def _counted(names: Counter[str]) -> str:
    return listing((f"{name} ({count})" for name, count in names.items()), most=12)
