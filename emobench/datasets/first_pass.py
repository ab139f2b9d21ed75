"""One pass over a dataset that learns what each trial holds, without keeping any signal."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import compress
from typing import NotRequired, TypedDict

import numpy as np
import pandas as pd
import xxhash

from emobench.datasets.base import Dataset, NoTrialsError, Source, Trial, natural_key
from emobench.datasets.notes import once_each
from emobench.errors import DamagedFileError, EmobenchError, listing, reading
from emobench.formats.stored import Signal, chunks
from emobench.formats.units import typical_amplitude
from emobench.records.notes import Note, Topic

TRIAL_KEY = ["subject", "session", "trial"]


class TrialFacts(TypedDict):
    """What is stored of a trial, in JSON values."""

    subject: str
    session: str
    trial: str
    stimulus: str
    ratings: dict[str, float]
    labels: dict[str, str]
    onset: float | None
    channels: Sequence[str]
    sfreq: float
    n_samples: int
    n_baseline: int
    non_finite: Sequence[str]  # channels, as are the `flat`
    flat: Sequence[str]
    amplitude: float | None
    bad_spans: Sequence[Sequence[int]]
    bad_channels: Sequence[str]
    left_out: Sequence[str]  # signals that are not EEG
    digest: str  # of its samples and marks
    unmarked_digest: str  # of its samples alone
    notes: list[tuple[str, Topic, str]]  # JSON would keep only the words of a Note
    landmarks: NotRequired[str]  # the cache's entry that holds them
    place: NotRequired[int]  # among the trials of that entry


class SourceFacts(TypedDict):
    """What is stored of a source: its trials, or why it has none."""

    trials: list[TrialFacts]
    damaged: NotRequired[str]
    empty: NotRequired[str]


@dataclass(frozen=True)
class FirstPass:
    """What a dataset holds.

    `trials` has a row of `TrialFacts` per trial, with a column for each rating and label, and
    its `source`, a position in `sources`.
    """

    dataset: Dataset
    sources: Sequence[Source]
    trials: pd.DataFrame
    damaged: list[Note]  # why the unreadable sources are so
    notes: list[Note]
    excluded: Sequence[str] = ()  # the subjects that were left out by name
    n_set_aside: int = 0  # trials that are on disk, in sessions that were not asked for

    @property
    def complete(self) -> bool:
        """Whether this is all of a published dataset, or all of the sessions asked for."""
        expected = self.dataset.complete_trials
        if expected is None or self.excluded:
            return False
        return len(self.trials) + self.n_set_aside >= expected


def describe_source(
    dataset: Dataset, source: Source, on_trial: Callable[[Trial], None] = lambda trial: None
) -> SourceFacts:
    """Read one source, and describe it in JSON values. `on_trial` sees each trial in passing."""
    trials, there = [], [file for file in source.files if file.exists()]
    try:
        with reading(source.files[0] if source.files else f"Subject {source.subject}"):
            for trial in dataset.read(source):
                trials.append(_describe(trial))
                on_trial(trial)
    except DamagedFileError as error:
        for file in there:
            file.stat()  # raises if its drive has gone away meanwhile, which is no damage
        return {"trials": [], "damaged": str(error)}
    except NoTrialsError as error:
        return {"trials": [], "empty": str(error)}
    return {"trials": trials}


def combine(
    dataset: Dataset,
    sources: Sequence[Source],
    described: Sequence[SourceFacts],
    notes: Sequence[str],
    excluded: Sequence[str] = (),
    n_set_aside: int = 0,
) -> FirstPass:
    """Join what `describe_source` gave into one table, and check it as a whole."""
    files = [source.files[0] if source.files else None for source in sources]
    by_file = list(zip(files, described, strict=True))
    damaged = once_each(
        (file, Note("damaged_file", "exclusion", own["damaged"]))
        for file, own in by_file
        if "damaged" in own
    )
    empty = once_each(
        (file, Note("no_trials", "exclusion", own["empty"]))
        for file, own in by_file
        if "empty" in own
    )
    rows = [(at, facts) for at, own in enumerate(described) for facts in own["trials"]]
    if not rows:
        raise EmobenchError(
            " ".join([*damaged[:3], *empty[:3], "The dataset holds no readable trial.", *notes])
        )
    rows.sort(key=lambda row: _order(row[1]))
    trials = pd.DataFrame([_row(facts, source) for source, facts in rows])
    for column in ("channels", "non_finite", "flat", "bad_channels", "left_out"):
        trials[column] = trials[column].map(tuple)
    trials["bad_spans"] = trials["bad_spans"].map(lambda spans: tuple(map(tuple, spans)))
    if (repeated := trials.duplicated(TRIAL_KEY)).any():
        raise EmobenchError(
            f"Two trials share one name: {trial_names(trials[repeated])}. Give each its own."
        )
    notes = [*notes, *dataset.merge_spellings(trials)]
    dataset.check(trials)

    on_trials = once_each((files[at], Note(*note)) for at, facts in rows for note in facts["notes"])
    all_notes = [*map(Note.of, notes), *empty, *on_trials]
    expected, n_found = dataset.complete_trials, len(trials) + n_set_aside
    if expected and dataset.subjects is None and not excluded and n_found < expected:
        all_notes.append(
            Note(
                "partial_download",
                "exclusion",
                f"Partial download: found {n_found} of {expected} trials.",
            )
        )
    return FirstPass(dataset, sources, trials, damaged, all_notes, excluded, n_set_aside)


def _order(facts: TrialFacts) -> list[tuple[str | int, ...]]:
    return [natural_key(name) for name in (facts["subject"], facts["session"], facts["trial"])]


def _row(facts: TrialFacts, source: int) -> dict[str, object]:
    flat = {key: value for key, value in facts.items() if key not in ("ratings", "labels", "notes")}
    return {**facts["ratings"], **facts["labels"], **flat, "source": source}


def refuse_copies(trials: pd.DataFrame) -> None:
    """Refuse trials that hold the same samples."""
    digests = trials["unmarked_digest" if "unmarked_digest" in trials else "digest"]
    copies = digests[digests.duplicated(keep=False) & (trials["n_samples"] > 0)]
    if not copies.empty:
        first = trials[digests == copies.iloc[0]]
        raise EmobenchError(
            f"The same recording appears more than once: {trial_names(first)}. "
            "A split could put it on both sides. Keep one."
        )


def trial_names(trials: pd.DataFrame) -> str:
    """Name some trials for a message, with their files where the table has them."""
    several_sessions = (trials["session"] != "1").any()
    return listing(
        (
            f"subject {row.subject}"
            + (f" session {row.session}" if several_sessions else "")
            + f" trial {row.trial}"
            + (f" ({row.file})" if getattr(row, "file", "") else "")
            for row in trials.itertuples()
        ),
        most=4,
    )


def with_files(first_pass: FirstPass) -> pd.DataFrame:
    """Return the trials with a `file` column, for messages."""
    names = [source.files[0].name if source.files else "" for source in first_pass.sources]
    return first_pass.trials.assign(
        file=[names[position] for position in first_pass.trials["source"]]
    )


def samples_digest(trial: Trial) -> str:
    """Hash a trial's signal and baseline, and what is marked as bad in them."""
    return _with_marks(_unmarked_digest(trial), trial)


def _unmarked_digest(trial: Trial) -> str:
    hasher = xxhash.xxh3_128()
    for part in (trial.signal, trial.baseline):
        if part is not None:
            hasher.update(np.ascontiguousarray(part, np.float32).data)
    return hasher.hexdigest()


def _with_marks(digest: str, trial: Trial) -> str:
    if not (trial.bad_spans or trial.bad_channels):
        return digest
    marks = trial.bad_spans, [name in trial.bad_channels for name in trial.channels]
    return xxhash.xxh3_128_hexdigest(f"{digest} {marks}".encode())


def faulty_channels(signal: Signal, channels: Sequence[str]) -> tuple[list[str], list[str]]:
    """Return the channels that hold NaN or infinite samples, and those that are flat."""
    lowest, highest = np.full(len(signal), np.inf), np.full(len(signal), -np.inf)
    for _, chunk in chunks(signal):
        lowest = np.minimum(lowest, chunk.min(axis=1))
        highest = np.maximum(highest, chunk.max(axis=1))
    non_finite = ~(np.isfinite(lowest) & np.isfinite(highest)) & (signal.shape[1] > 0)
    return list(compress(channels, non_finite)), list(compress(channels, lowest == highest))


def _describe(trial: Trial) -> TrialFacts:
    non_finite, flat = faulty_channels(trial.signal, trial.channels)
    if trial.baseline is not None:
        non_finite = sorted({*non_finite, *faulty_channels(trial.baseline, trial.channels)[0]})
    unmarked = _unmarked_digest(trial)
    return {
        "subject": trial.subject,
        "session": trial.session,
        "trial": trial.trial,
        "stimulus": trial.stimulus,
        "ratings": {name: float(rating) for name, rating in trial.ratings.items()},
        "labels": dict(trial.labels),
        "onset": trial.onset,
        "channels": trial.channels,
        "sfreq": float(trial.sfreq),
        "n_samples": trial.signal.shape[1],
        "n_baseline": 0 if trial.baseline is None else trial.baseline.shape[1],
        "non_finite": non_finite,
        "flat": flat,
        "amplitude": typical_amplitude(trial.signal, trial.sfreq),
        "bad_spans": trial.bad_spans,
        "bad_channels": trial.bad_channels,
        "left_out": trial.left_out,
        "digest": _with_marks(unmarked, trial),
        "unmarked_digest": unmarked,
        "notes": [(note.code, note.topic, str(note)) for note in map(Note.of, trial.notes)],
    }
