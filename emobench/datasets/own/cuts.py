"""Stretches of recordings that a table names as trials."""

import filecmp
import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict, dataclass
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from emobench.datasets.base import ALL_RATINGS, Source, Trial
from emobench.errors import EmobenchError, stop_if_machine_failed
from emobench.formats.recordings import companions
from emobench.formats.signals import Recording
from emobench.formats.tables import numbers
from emobench.records.notes import Note

_ROUNDING = 1e-6  # seconds by which onset plus duration may pass the next onset
_PEEK_BYTES = 4096


@dataclass(frozen=True)
class Cut:
    """One row of a manifest or an events file."""

    row: str  # where the row stands, for messages
    trial: str
    session: str
    stimulus: str
    start: float
    end: float | None  # None: the end of the recording
    ratings: dict[str, float]
    labels: dict[str, str]
    open_ended: bool = False  # the row gives no length, so `end` is where the next one starts
    baseline: float = 0.0  # seconds before `start`


def source_of(subject: str, files: Iterable[Path], cuts: Iterable[Cut], **details: Any) -> Source:
    """Return a source that holds these cuts."""
    return Source(subject, tuple(files), {"cuts": [asdict(cut) for cut in cuts], **details})


def cuts_of(source: Source) -> list[Cut]:
    """Return the cuts that `source_of` was given."""
    return [Cut(**fields) for fields in source.details["cuts"]]


def trials_of(
    source: Source, recording: Recording, cuts: Iterable[Cut], load: bool = True
) -> Iterator[Trial]:
    """Cut trials from a source's recording. `load` is that of `Trial.of`."""
    for cut in cuts:
        refuse_overrun(cut, recording, source.files[0].name)
        part = recording.between(cut.start, cut.end or recording.seconds)
        before = recording.between(cut.start - cut.baseline, cut.start) if cut.baseline else None
        yield Trial.of(
            part if cut.end else part.without_padding(),
            load=load,
            subject=source.subject,
            session=cut.session,
            trial=cut.trial,
            stimulus=cut.stimulus,
            baseline=np.asarray(before.signal) if before else None,
            ratings=cut.ratings,
            labels=cut.labels,
            onset=original_time(cut, recording),
        )


def shortening_note(seconds: float | None, lengths: Iterable[float]) -> list[Note]:
    """Return a note if `dataset.seconds` is less than any of these trials would last without it."""
    if seconds is None or not any(length > seconds + _ROUNDING for length in lengths):
        return []
    return [
        Note(
            "trials_shortened",
            "exclusion",
            f"Left out all after the first {seconds:g} s of longer trials, as dataset.seconds "
            "asks.",
        )
    ]


def refuse_overrun(cut: Cut, recording: Recording, name: str) -> None:
    """Refuse a cut that its recording does not hold."""
    reach = cut.end or cut.start
    if cut.start >= recording.seconds or reach - recording.seconds > 1 / recording.sfreq:
        guess = ""
        if 2 * recording.seconds < reach <= recording.signal.shape[1]:
            guess = "The times are probably counted in samples. "
        raise EmobenchError(
            f"{cut.row} reaches {reach:g} s, but {name} lasts {recording.seconds:g} s. "
            f"{guess}Give times in seconds from the start of the recording."
        )


def original_time(cut: Cut, recording: Recording) -> float | None:
    """Return when a cut starts. Epochs lie end to end, so only their events can tell that."""
    if not recording.epochs:
        return cut.start
    sample = round(cut.start * recording.sfreq)
    epoch = recording.epochs[sample // recording.epochs[0].stop]
    return None if epoch.onset is None else epoch.onset + (sample - epoch.zero) / recording.sfreq


def ratings_by_line(table: pd.DataFrame, path: Path) -> dict[int, dict[str, float]]:
    """Return the ratings that each row of a table gives."""
    columns = {name: numbers(table, name, path) for name in ALL_RATINGS if name in table}
    return {
        line: {name: float(values[at]) for name, values in columns.items() if ~np.isnan(values[at])}
        for at, line in enumerate(table.index)
    }


def without_worded(table: pd.DataFrame, ratings: Iterable[str]) -> pd.DataFrame:
    """Drop those of the `ratings` columns that hold words, such as positive, and no number."""
    present = [name for name in ratings if name in table]
    return table.drop(
        columns=[n for n in present if not table[n].str.fullmatch(r"\W?[\d.,]+").any()]
    )


def refuse_shared_samples(cuts: Sequence[tuple[Path, Cut]], mend: str) -> None:
    """Refuse two trials that share samples, also through a link or a copy of the file."""
    originals = _originals(dict.fromkeys(path for path, _ in cuts))
    by_recording = defaultdict(list)
    for path, cut in sorted(cuts, key=lambda pair: pair[1].start):
        by_recording[originals[path]].append((path, cut))
    for group in by_recording.values():
        for (path, cut), (next_path, next_cut) in pairwise(group):
            if next_cut.start < (cut.end or math.inf) - _ROUNDING:
                twice = (cut.start, cut.end) == (next_cut.start, next_cut.end)
                fault = "list the same recording twice" if twice else "overlap in one recording"
                files = path if path == next_path else f"{next_path} is a copy of or link to {path}"
                raise EmobenchError(
                    f"{cut.row} and {next_cut.row} {fault} ({files}), so the same samples could "
                    f"be trained and tested on. {mend}"
                )


def _originals(paths: Iterable[Path]) -> dict[Path, Path]:
    """Map each recording to the first with the same bytes, reading only files that look alike."""
    alike: dict[tuple[int, bytes], list[Path]] = defaultdict(list)
    originals = {}
    for path in paths:
        files = companions(path)
        data = files[1] if path.suffix.lower() in (".vhdr", ".set") and files[1:] else files[0]
        known = alike[_glimpse(data)]
        same = (other for other in known if data.samefile(other) or filecmp.cmp(data, other, False))
        originals[path] = next(same, data)
        # Empty files are all alike, and are reported as damaged when they are read.
        if originals[path] == data and data.stat().st_size:
            known.append(data)
    return originals


def _glimpse(path: Path) -> tuple[int, bytes]:
    try:
        with path.open("rb") as file:
            size = path.stat().st_size
            file.seek(size // 2)
            return size, file.read(_PEEK_BYTES)
    except OSError as error:
        stop_if_machine_failed(path, error)
        raise EmobenchError(f"{path} cannot be opened: {error.strerror}.") from error
