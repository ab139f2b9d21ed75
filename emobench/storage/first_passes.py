"""First passes in the cache, so that a repeated run does not read the raw files again."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from emobench._utils.files import digest, lock_for, read_record, remembered, write_record
from emobench.checks.copies.landmarks import LANDMARK, are_comparable, landmarks_of
from emobench.checks.copies.repeats import REPEAT_COLUMNS, find_repeats
from emobench.datasets.base import Dataset, Source, Trial, natural_key
from emobench.datasets.first_pass import FirstPass, SourceFacts, combine, describe_source
from emobench.datasets.provided import window_digests
from emobench.errors import EmobenchError, listing
from emobench.montage.names import locate
from emobench.parallel import Workers
from emobench.records.notes import Note
from emobench.storage.arrays import array_writer, is_sound
from emobench.storage.fingerprint import fingerprint

# These decide which sources are read, and not how.
_CHOOSING = ("subjects", "exclude", "url", "max_download_gb")


def cached_first_pass(
    dataset: Dataset,
    settings: Mapping[str, Any],
    cache: Path,
    workers: Workers,
) -> FirstPass:
    """Pass over the chosen subjects, reading only those sources that are new or have changed."""
    found = dataset.find()
    on_disk = {source.subject for source in found.sources}
    available = sorted(found.available or on_disk, key=natural_key)
    chosen = set(dataset.chosen(available))
    excluded, notes = _exclusions(dataset.excluded(available), chosen)
    chosen -= set(excluded)
    sources = [source for source in found.sources if source.subject in chosen]

    reader = fingerprint("reading", {k: v for k, v in settings.items() if k not in _CHOOSING})
    paths = [cache / "surveys" / f"{digest(reader, _state(source))}.json" for source in sources]
    known = {at: stored for at, path in enumerate(paths) if (stored := _stored(path)) is not None}
    missing = [at for at in range(len(paths)) if at not in known]
    tasks = [(paths[at], sources[at]) for at in missing]
    read = workers.map(partial(_first_pass, dataset), tasks, "Reading")
    known |= zip(missing, read, strict=True)
    described = [known[at] for at in range(len(paths))]
    for path, own in zip(paths, described, strict=True):
        for place, trial in enumerate(own["trials"]):
            trial["landmarks"], trial["place"] = path.stem, place
    return combine(dataset, sources, described, [*found.notes, *notes], excluded, found.n_set_aside)


def stored_landmarks(trials: pd.DataFrame, cache: Path) -> np.ndarray:
    """Return the landmarks of some of a first pass's trials, by their positions."""
    found, places = [np.empty(0, LANDMARK)], trials["place"].to_numpy()
    for name, rows in trials.groupby("landmarks").indices.items():
        own = np.load(cache / "surveys" / f"{name}.npy")
        own["piece"] = pd.Series(rows, places[rows]).reindex(own["piece"], fill_value=-1)
        found.append(own.compress(own["piece"] >= 0))
    return np.concatenate(found)


def cached_repeats(
    trials: pd.DataFrame, first_pass: FirstPass, channels: Sequence[str], cache: Path
) -> pd.DataFrame:
    """Return the stretches that some of a first pass's trials share, by their positions.

    Where their caps differ, they are read once more, to be compared on `channels`, which all have.
    """
    common = [] if are_comparable(trials["cap"].unique()) else list(channels)

    def on_common_channels(row: int, trial: Trial) -> np.ndarray:
        signal = trial.signal[locate(common, trial.channels, "preprocess.channels")]
        own = landmarks_of(signal[None], common, trial.sfreq)
        own["piece"] = row
        return own

    def search() -> list[list[float]]:
        sets = [stored_landmarks(trials, cache)]
        if common:
            sets.append(
                np.concatenate([on_common_channels(*own) for own in _read(trials, first_pass)])
            )
        return [row for own in sets for row in find_repeats(own).to_numpy(float).tolist()]

    name = digest(trials["landmarks"].tolist(), trials["place"].tolist(), *common)
    return pd.DataFrame(
        remembered(cache / "surveys" / f"{name}.json", search), columns=REPEAT_COLUMNS
    )


def cached_repeated_windows(
    trials: pd.DataFrame, first_pass: FirstPass, cache: Path
) -> pd.DataFrame:
    """Do as `cached_repeats` for a publisher's features, which have no signal to search."""

    def search() -> list[list[float]]:
        windows = [
            (key, row, time)
            for row, own in _read(trials, first_pass)
            for key, time in window_digests(own)
        ]
        table = pd.DataFrame(windows, columns=["digest", "row", "time"])
        table = table.drop_duplicates(["digest", "row"])
        table = table[table.duplicated("digest", keep=False)]
        pairs = table.merge(table, on="digest").query("row_x < row_y")
        ends = ["row_x", "row_y", "time_x", "time_x", "time_y", "time_y"]
        return pairs[ends].to_numpy(float).tolist()

    name = digest(trials["landmarks"].tolist(), trials["place"].tolist(), "windows")
    found = remembered(cache / "surveys" / f"{name}.json", search)
    return pd.DataFrame(found, columns=["a", "b", "a_from", "a_to", "b_from", "b_to"])


def _read(trials: pd.DataFrame, first_pass: FirstPass) -> Iterator[tuple[int, Trial]]:
    """Yield each of some trials of a first pass, with its position among them."""
    for source, rows in trials.groupby("source").indices.items():
        position = {(trials["session"].iloc[r], trials["trial"].iloc[r]): r for r in rows}
        for trial in first_pass.dataset.read(first_pass.sources[source]):
            if (row := position.get((trial.session, trial.trial))) is not None:
                yield row, trial


def _exclusions(named: list[str], chosen: set[str]) -> tuple[list[str], list[Note]]:
    """Return the chosen subjects that `dataset.exclude` leaves out, and the notes that say so."""
    excluded = [subject for subject in named if subject in chosen]
    if chosen and len(excluded) == len(chosen):
        raise EmobenchError("dataset.exclude leaves no subject. Name fewer.")
    notes = []
    if excluded:
        noun = "subjects" if len(excluded) > 1 else "subject"
        who = f"{noun} {listing(excluded, len(excluded))}"
        notes.append(
            Note("subjects_excluded", "exclusion", f"Left out {who}, as dataset.exclude asks.")
        )
    if idle := [subject for subject in named if subject not in chosen]:
        notes.append(
            Note(
                "exclude_idle",
                "settings",
                f"dataset.exclude names {listing(idle)}, not among dataset.subjects anyway.",
            )
        )
    return excluded, notes


def _stored(path: Path) -> SourceFacts | None:
    return read_record(path) if is_sound(path.with_suffix(".npy")) else None


def _first_pass(dataset: Dataset, task: tuple[Path, Source]) -> SourceFacts:
    path, source = task
    found = [np.empty(0, LANDMARK)]

    def mark(trial: Trial) -> None:
        own = landmarks_of(trial.signal[None], trial.channels, trial.sfreq)
        own["piece"] = len(found) - 1
        found.append(own)

    with lock_for(path):
        if _stored(path) is None:
            facts = describe_source(dataset, source, mark)
            with array_writer(path.with_suffix(".npy"), sum(map(len, found))) as append:
                append(np.concatenate(found))
            write_record(path, facts)
        return read_record(path)


def _state(source: Source) -> list[Any]:
    """The change time is there because copying and unpacking can preserve the other one."""
    files = [(str(path.resolve()), path.stat()) for path in source.files if path.exists()]
    states = [(name, stat.st_size, stat.st_mtime_ns, stat.st_ctime_ns) for name, stat in files]
    return [source.subject, dict(source.details), states]
