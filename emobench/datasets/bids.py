"""A BIDS dataset, with one trial for each labelled event."""

import warnings
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import mne
import mne_bids
import numpy as np
import pandas as pd

from emobench.datasets.base import RATINGS, Dataset, Listing, Source, Trial, natural_key
from emobench.datasets.finding import dataset_root, matching_files
from emobench.datasets.own.cuts import (
    Cut,
    ratings_by_line,
    refuse_shared_samples,
    source_of,
    trials_of,
)
from emobench.errors import EmobenchError, listing, require_choice, require_number, suggestion
from emobench.formats.mne_files import companions, eeg_of, open_raw
from emobench.formats.signals import Recording
from emobench.formats.tables import numbers, read_table

_LAYOUT = "dataset_description.json and folders such as sub-01/eeg"
_RECORDING = r"sub-.+_eeg\.(vhdr|edf|bdf|set)"


@dataclass
class Bids(Dataset):
    """Each event with a value in `label_column`, or else with a rating, is a trial.

    `events` keeps only those values, and `seconds` replaces the events' own durations.
    """

    task: str | None = None
    label_column: str | None = "trial_type"
    events: Sequence[str | int] | None = None
    seconds: float | None = None

    name = "bids"

    def find(self) -> Listing:
        if self.seconds is not None:
            require_number("dataset.seconds", self.seconds, above=0)
        recordings = self._recordings()
        events = {path: file for path in recordings if (file := _sidecar(path, "events", ".tsv"))}
        tables = {path: self._events_in(file) for path, file in events.items()}
        wanted = self._wanted({label for table in tables.values() for label in table["label"]})
        sources, all_cuts, left_aside = [], [], 0
        for path, table in tables.items():
            kept = table if wanted is None else table[table["label"].isin(wanted)]
            cuts = list(self._cuts(path, kept, events[path], numbers(table, "onset", events[path])))
            left_aside += len(kept) - len(cuts)
            all_cuts += [(path, cut) for cut in cuts]
            if cuts:
                subject = _bids_path(path).subject
                sources.append(source_of(subject, _files(path, events[path]), cuts))
        if not sources:
            raise EmobenchError(
                f"No recording under {self.path} has an events.tsv with labels or ratings. "
                "Set dataset.label_column, or list the recordings for dataset=manifest."
            )
        refuse_shared_samples(
            all_cuts, mend="Keep only the trials with dataset.events, or shorten dataset.seconds."
        )
        notes = [f"Left aside {left_aside} events without a label or rating."] if left_aside else []
        if any(cut.open_ended for _, cut in all_cuts):
            notes.append(
                "Events without a duration last until the next event or the end of their "
                "recording. dataset.seconds sets a length instead."
            )
        if idle := sorted(set(recordings) - {path for path, _ in all_cuts}):
            names = listing((path.name for path in idle), most=3)
            notes.append(f"Left aside {len(idle)} recordings without such events: {names}.")
        return Listing(sorted(sources, key=lambda source: natural_key(source.subject)), notes)

    def read(self, source: Source) -> Iterator[Trial]:
        return trials_of(source, _read_with_sidecars(source.files[0]))

    def _recordings(self) -> list[Path]:
        folder = dataset_root(self.path, where_to_get="OpenNeuro hosts many.", layout=_LAYOUT)
        found = {path: _root_of(path) for path, _ in matching_files(folder, _RECORDING)}
        # The root nearest the top is the raw data; derivatives and copies lie deeper.
        roots = {root for root in found.values() if root}
        depth = min((len(root.parts) for root in roots), default=0)
        top = sorted(root for root in roots if len(root.parts) == depth)
        if len(top) != 1:
            fault = f"several BIDS datasets ({listing(top, 3)})" if top else "no EEG in BIDS layout"
            raise EmobenchError(
                f"dataset.path={self.path} has {fault}. Set it to a folder that holds {_LAYOUT}."
            )
        tasks = {path: _bids_path(path).task for path, root in found.items() if root == top[0]}
        if self.task is None:
            return list(tasks)
        require_choice("dataset.task", str(self.task), sorted(set(map(str, tasks.values()))))
        return [path for path, task in tasks.items() if task == str(self.task)]

    def _events_in(self, file: Path) -> pd.DataFrame:
        table = read_table(file, required=("onset", "duration")).replace("n/a", "")
        column = None if self.label_column is None else str(self.label_column).lower()
        if column is not None and column not in table:
            raise EmobenchError(
                f"{file} has no column {self.label_column}, which dataset.label_column names. "
                f"{suggestion(column, table.columns)} Set it to null to use {listing(RATINGS)}."
            )
        table["label"] = "" if column is None else table[column]
        # Many studies keep words, such as positive, in a column called valence.
        words = [
            name for name in RATINGS if name in table and not any(table[name].str.contains(r"\d"))
        ]
        return table.drop(columns=words)

    def _wanted(self, labels: set[str]) -> list[str] | None:
        if self.events is None:
            return None
        listed = [self.events] if isinstance(self.events, str | int) else self.events
        for label in map(str, listed):
            require_choice("dataset.events", label, sorted(labels - {""}))
        return [str(label) for label in listed]

    def _cuts(
        self, path: Path, table: pd.DataFrame, file: Path, all_onsets: np.ndarray
    ) -> Iterator[Cut]:
        ratings = ratings_by_line(table, file)
        onsets, durations = (numbers(table, name, file).tolist() for name in ("onset", "duration"))
        entities = path.stem.split("_")[:-1]
        run = [entity for entity in entities if not entity.startswith(("sub-", "ses-"))]
        for line, onset, duration in zip(table.index, onsets, durations, strict=True):
            label, seconds = table["label"][line], self.seconds or duration
            if not (label or ratings[line]):
                continue
            if not onset >= 0 or seconds < 0:
                raise EmobenchError(
                    f"{file}, line {line}: an event with onset {onset:g} and duration {seconds:g} "
                    "cannot be a trial. Mend it, or keep "
                    "only some events with 'dataset.events=[happy,sad]'."
                )
            following = min(all_onsets[all_onsets > onset].tolist(), default=None)
            yield Cut(
                row=f"{file.name}, line {line}",
                trial="_".join([*run, f"event-{line - 1}"]),
                session=_bids_path(path).session or "1",
                stimulus=table["stim_file"][line] if "stim_file" in table else "",
                start=onset,
                end=onset + seconds if seconds > 0 else following,
                open_ended=not seconds > 0,
                ratings=ratings[line],
                labels={"label": label} if label else {},
            )


def _root_of(path: Path) -> Path | None:
    """Return the folder above `sub-*/[ses-*/]eeg`, or None if the file lies elsewhere."""
    subject = path.name.partition("_")[0]
    above = path.absolute().parents
    return next((folder.parent for folder in above[1:3] if folder.name == subject), None)


def _bids_path(path: Path) -> mne_bids.BIDSPath:
    try:
        return mne_bids.get_bids_path_from_fname(path.absolute(), check=False, verbose="error")
    except (KeyError, ValueError) as error:
        raise EmobenchError(f"{path} is not named as BIDS asks ({error}). Rename it.") from error


def _sidecar(path: Path, suffix: str, extension: str) -> Path | None:
    found = _bids_path(path).find_matching_sidecar(suffix, extension, on_error="ignore")
    return Path(found) if found else None


def _files(path: Path, events: Path) -> list[Path]:
    sidecars = (_sidecar(path, "channels", ".tsv"), _sidecar(path, "eeg", ".json"))
    return [*companions(path), events, *filter(None, sidecars)]


def _read_with_sidecars(path: Path) -> Recording:
    open_raw(path)  # refuses a truncated file, which MNE-BIDS would accept
    with warnings.catch_warnings(action="ignore"), mne.utils.catch_logging():
        try:
            raw = mne_bids.read_raw_bids(_bids_path(path), verbose="error")
        except Exception as error:  # whatever the parser of a side-car file met
            raise EmobenchError(
                f"The side-car files of {path} cannot be used ({str(error)[:300]}). "
                "Check the dataset with the BIDS validator."
            ) from error
    recording = eeg_of(raw, path, sfreq=None, channels=None)
    if bad := [name for name in raw.info["bads"] if name not in recording.left_out]:
        note = (
            f"channels.tsv marks {listing(bad)} as bad in some recordings. They are kept; "
            "choose channels with preprocess.channels."
        )
        return replace(recording, notes=(*recording.notes, note))
    return recording
