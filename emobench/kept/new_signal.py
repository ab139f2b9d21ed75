"""Cutting a new person's recordings into the windows that a kept model expects."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

from emobench.datasets.base import Source, Trial
from emobench.datasets.first_pass import faulty_channels
from emobench.datasets.manifest import Manifest
from emobench.datasets.own.cuts import Cut, trials_of
from emobench.errors import EmobenchError, listing
from emobench.formats.signals import Recording
from emobench.montage.names import canonical, is_scalp_site, locate
from emobench.records.models import SignalNeeds
from emobench.records.notes import Note
from emobench.signal.index import index_table
from emobench.signal.long_trials import is_resampled_in_pieces, windows_of
from emobench.signal.preprocess import EACH_SECOND
from emobench.signal.windows import Placement, Segmenter

Named = tuple[str, Recording]
_SAME_RATE = 1e-6


@dataclass(frozen=True)
class NewSignal:
    """One person's windows, trial by trial, and their index table with the column `file`."""

    blocks: list[Callable[[], np.ndarray]]  # a long trial has several
    index: pd.DataFrame
    notes: list[Note]

    def block_by_block(self) -> Iterator["NewSignal"]:
        """Yield each block as a signal of its own."""
        first = 0
        for windows in self.windows:
            index = self.index.iloc[first : first + len(windows)].reset_index(drop=True)
            yield NewSignal([partial(np.asarray, windows)], index, [])
            first += len(windows)

    @property
    def has_long_trials(self) -> bool:
        """Whether some trial comes in several blocks."""
        return len(self.blocks) > self.index["trial"].nunique()

    @property
    def windows(self) -> Iterator[np.ndarray]:
        """Make one block of windows after the other."""
        return (block() for block in self.blocks)


def new_signal(
    recordings: Sequence[Named], reader: Manifest, segmenter: Segmenter, needs: SignalNeeds
) -> NewSignal:
    """Cut recordings in the order given."""
    if not recordings:
        raise EmobenchError("There is no recording to predict for. Give one or more.")
    blocks: list[Callable[[], np.ndarray]] = []
    rows: list[tuple[str, str, int, float, Placement]] = []
    notes: list[Note] = []
    for number, (name, recording) in enumerate(recordings):
        recording = _fitting(name, recording, segmenter, needs, notes)
        before = len(rows)
        for trial in _trials(name, recording, reader, notes):
            placement = _placed(name, trial, segmenter, notes)
            if placement.starts:
                blocks += windows_of(segmenter, trial)
                included = _n_baseline(trial) if segmenter.preprocess.baseline == "include" else 0
                onset = (trial.onset or 0) - included / trial.sfreq
                rows.append((name, trial.trial, number, onset, placement))
        if len(rows) == before:
            raise EmobenchError(
                f"{name} holds no window that the model can use. It lasts {recording.seconds:g} s, "
                f"and the model has window.seconds={segmenter.window.seconds} and "
                f"preprocess.crop={segmenter.preprocess.crop}. Give a longer recording."
            )
    trials = pd.DataFrame(rows, columns=["file", "trial", "recording", "onset", "placement"])
    trials = trials.assign(subject="", session="", stimulus="", block=-1, order=trials.index)
    index, owners = index_table(trials.assign(trial=trials.index.astype(str)), segmenter.sfreq)
    index[["file", "trial_in_file"]] = trials[["file", "trial"]].to_numpy()[owners]
    return NewSignal(blocks, index, list(dict.fromkeys(notes)))


def _fitting(
    name: str, recording: Recording, segmenter: Segmenter, needs: SignalNeeds, notes: list[Note]
) -> Recording:
    """Keep the channels that the model was fitted on, and refuse a recording that does not fit."""
    rate, preprocess = segmenter.sfreq, segmenter.preprocess
    if preprocess.resample is None:
        if abs(recording.sfreq - rate) > _SAME_RATE * rate:
            raise EmobenchError(
                f"{name} was recorded at {recording.sfreq:g} Hz, and the model at {rate:g} Hz, "
                f"with no resampling stored. Fit it again with preprocess.resample={rate:g}."
            )
        recording = replace(recording, sfreq=rate)
    elif recording.sfreq < rate:
        notes.append(
            Note(
                "lower_rate",
                "data",
                f"{name} was recorded at {recording.sfreq:g} Hz, so it lacks the frequencies above "
                f"{recording.sfreq / 2:g} Hz that the model may rely on.",
            )
        )
    preprocess.validate(recording.sfreq)
    mixed = needs.mixed  # the channels that preprocessing combines
    needed = list(dict.fromkeys([*mixed, *segmenter.channels]))
    if missing := [channel for channel in needed if not _has(recording, channel)]:
        raise EmobenchError(
            f"{name} lacks channels that the model needs: {listing(missing, 64)}. It has "
            f"{listing(recording.channels, 64)}. Give them their names with dataset.names, or fit "
            "again with preprocess.channels set to those that both have."
        )
    found = {own: recording.channels[locate([own], recording.channels, name)[0]] for own in needed}
    notes += _derivations(name, found, needs.recorded_as)
    reference = preprocess.reference
    only_mixed = set(mixed).difference(
        segmenter.channels, [reference] if isinstance(reference, str) else reference or ()
    )
    bad = [own for own in needed if found[own] in recording.bad_channels]
    if used := [found[own] for own in bad if own not in only_mixed]:
        raise EmobenchError(
            f"{name} marks channels that the model needs as bad: {listing(used)}. "
            "Add dataset.bad_channels=interpolate, or =keep."
        )
    if bad:  # as in a run
        notes.append(
            Note(
                "bad_channels",
                "exclusion",
                f"{name} marks {listing(bad)} as bad, which the reference and ICA leave out.",
            )
        )
    channels = tuple(dict.fromkeys(found[own] for own in needed if own not in bad))
    rows = list(map(recording.channels.index, channels))
    notes += recording.notes
    return replace(recording, signal=recording.signal[rows], channels=channels, bad_channels=())


def _derivations(name: str, found: Mapping[str, str], known: Sequence[str]) -> list[Note]:
    """Say so if `F3-A2` is taken for the model's `F3`, and refuse a bipolar montage."""
    taken = [
        own
        for wanted, own in found.items()
        if canonical(own).casefold() != canonical(wanted).casefold() and own not in known
    ]
    references = {canonical(re.split("[-:]", own, maxsplit=1)[-1]) for own in taken}
    if sum(map(is_scalp_site, references)) > 1:
        raise EmobenchError(
            f"{name} has a bipolar montage ({listing(taken)}), unlike the model's data. "
            "Give a recording whose channels have a common reference."
        )
    if not taken:
        return []
    return [
        Note(
            "other_reference",
            "data",
            f"In {name}, {listing(taken)} are taken for the model's channels. Its training data "
            "may have had another reference.",
        )
    ]


def _has(recording: Recording, channel: str) -> bool:
    try:
        return bool(locate([channel], recording.channels, "channels"))
    except EmobenchError:
        return False


def _trials(
    name: str, recording: Recording, reader: Manifest, notes: list[Note]
) -> Iterator[Trial]:
    """A recording is one trial, unless it holds epochs, or the user says how to divide it."""
    labels = {"label": "unknown"} if reader.label_column is None else {}
    cuts = [Cut(name, "1", "1", "", start=0, end=None, ratings={}, labels=labels)]
    cuts, own = reader.splitter.split(cuts, recording, name)
    notes += own
    trials = trials_of(Source("", (Path(name),)), recording, cuts, load=False)
    for cut, trial in zip(cuts, trials, strict=True):
        notes += trial.notes
        yield trial if trial.onset is not None else replace(trial, onset=cut.start)


def _placed(name: str, trial: Trial, segmenter: Segmenter, notes: list[Note]) -> Placement:
    non_finite, flat = faulty_channels(trial.signal, trial.channels)
    if non_finite:
        raise EmobenchError(
            f"{name} has NaN or infinite samples in {listing(non_finite)}. Cut those out first."
        )
    preprocess, length = segmenter.preprocess, trial.signal.shape[1]
    placement = segmenter.place(length, _n_baseline(trial), trial.sfreq, trial.bad_spans)
    if flat:
        notes.append(Note("flat_channels", "data", f"{name} has flat channels: {listing(flat)}."))
    if is_resampled_in_pieces(segmenter, trial):
        text = (
            f"{name} is too long to resample at once, so it is resampled in pieces. Unless "
            "preprocess.band ends below half the new rate, its scores differ slightly from a run's."
        )
        notes.append(Note("resampled_in_pieces", "data", text))
    if placement.n_bad:
        notes.append(
            Note(
                "bad_windows",
                "exclusion",
                f"{name} has windows that touch a span marked as bad, which are left out.",
            )
        )
    if not placement.starts:
        notes.append(
            Note(
                "left_out_short",
                "exclusion",
                f"{name} has trials that are too short for a window, which are left out.",
            )
        )
    if preprocess.span(length, trial.sfreq) != (0, length):
        notes.append(
            Note(
                "cropped",
                "exclusion",
                f"{name} is cropped as in training; preprocess.crop=null preprocess.middle=null "
                "keeps all.",
            )
        )
    if preprocess.baseline == "subtract" and not _n_baseline(trial):
        notes.append(
            Note(
                "first_window_as_baseline",
                "exclusion",
                f"{name} has no baseline, so its first window serves as one, and gets no row.",
            )
        )
    if preprocess.baseline == EACH_SECOND and preprocess.lacks_baseline(
        _n_baseline(trial), trial.sfreq
    ):
        text = f"{name} has no baseline, so its first second serves as one, and gets no row."
        notes.append(Note("first_second_as_baseline", "exclusion", text))
    return placement


def _n_baseline(trial: Trial) -> int:
    return 0 if trial.baseline is None else trial.baseline.shape[1]
