"""FACED's open copy on NEMAR: an unprocessed BDF of one to two hours for each subject."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pandas as pd

from emobench.datasets.base import Listing, Source, Trial
from emobench.datasets.bids import Bids
from emobench.datasets.faced_design import N_CLIPS, SCALE, SCALP_CHANNELS, SFREQ, clip_labels
from emobench.datasets.gated import on_scale
from emobench.datasets.own import bids_files
from emobench.datasets.own.bids_events import as_events, read_events
from emobench.datasets.own.cuts import Cut, cuts_of
from emobench.datasets.own.marked import Marks
from emobench.datasets.stretches import Band, Stretches
from emobench.errors import DamagedFileError, EmobenchError, listing
from emobench.formats.binary.edf import signal_headers
from emobench.formats.binary.opening import open_with_mne
from emobench.formats.binary.reading import recording_of
from emobench.formats.binary.samples import Opened
from emobench.formats.options import Options
from emobench.formats.tables import numbers
from emobench.formats.units import (
    MICROVOLTS_PER,
    PLAUSIBLE,
    amplitude_doubt,
    likeliest_unit,
    scale_of,
    unit_named,
)
from emobench.montage.names import canonical
from emobench.records.notes import Note

_SECONDS = 30.0  # at the end of each clip, which the publishers analyse
_PROBED_SECONDS = 4.0  # of every fourth clip, for the amplitude
_UNITS = {"V": "volts", "uV": "microvolts"}  # its README says that it has both


@dataclass
class FacedBids(Bids):
    """The reader behind `Faced` for this copy."""

    label: str = "valence"
    whole_clips: bool = False
    band: Band | None = None

    def subject_of(self, path: Path) -> str:
        name = super().subject_of(path)
        return str(int(name)) if name.isdigit() else name

    def trial_rows(self, table: pd.DataFrame, file: Path) -> pd.DataFrame:
        """Keep the rows of the clips. Their `trial_type` is a title that several share."""
        clips = _clips(table, file)
        labels = clips.map(dict(enumerate(clip_labels(self.label), start=1)))
        return table.loc[clips.index].assign(
            trial_type=labels.fillna("unknown").astype(str),  # which `read` refuses
            stim_file=[f"{clip:g}" for clip in clips],
        )

    def find(self) -> Listing:
        found = super().find()
        steps = [f"brought to {SFREQ:g} Hz"]
        if self.band:
            steps.append(f"filtered to {self.band[0] or 0:g}-{self.band[1] or SFREQ / 2:g} Hz")
        note = Note(
            "read_unprocessed",
            "data",
            f"The signal of FACED's open copy is unprocessed. It was {' and '.join(steps)} as it "
            "was read, and keeps its artefacts and the reference of the recording. A trial is "
            + ("a whole clip." if self.whole_clips else f"the last {_SECONDS:g} s of a clip."),
        )
        return replace(found, notes=[note, *found.notes])

    def read(self, source: Source) -> Iterator[Trial]:
        path, cuts = source.files[0], cuts_of(source)
        if not cuts:
            yield from super().read(source)  # which says so
            return
        events_file = bids_files.sidecar(path, "events.tsv") or path
        _refuse_faulty_events(events_file)
        opened = open_with_mne(path)[0]
        stretches, spans = self._stretches(source, opened), list(map(self._span, cuts))
        lasts = opened.n_times / opened.info["sfreq"]
        if (reach := max(start + seconds for start, seconds in spans)) > lasts + 0.5 / SFREQ:
            raise DamagedFileError(
                f"{path} lasts {lasts:g} s, but its clips go on to {reach:g} s. Download it again."
            )
        amplitude = stretches.amplitude([start for start, _ in spans[::4]], _PROBED_SECONDS)
        microvolts_per, notes = self._scale(path, opened, amplitude)
        notes += _gaps(cuts, path.name, self.whole_clips)
        for cut, (start, seconds) in zip(cuts, spans, strict=True):
            part = stretches.between(start, seconds, self.band)
            yield Trial.of(
                replace(part, signal=np.asarray(part.signal) * np.float32(microvolts_per)).noting(
                    *notes
                ),
                subject=source.subject,
                trial=cut.stimulus,
                stimulus=cut.stimulus,
                ratings=on_scale(cut.ratings, SCALE, events_file),
                labels=cut.labels,
                onset=start,
            )

    def _span(self, cut: Cut) -> tuple[float, float]:
        """Return where a clip's trial starts, and how long it is."""
        assert cut.end is not None
        seconds = math.floor((cut.end - cut.start) * SFREQ + 1e-6) / SFREQ
        if self.whole_clips or seconds < _SECONDS:
            return cut.start, seconds
        return cut.end - _SECONDS, _SECONDS

    def _stretches(self, source: Source, opened: Opened) -> Stretches:
        """Read the scalp channels as the numbers that the file holds, whatever their unit."""
        path, rate = source.files[0], opened.info["sfreq"]
        names = {canonical(name) for name in opened.ch_names}
        if lacking := [name for name in SCALP_CHANNELS if name not in names]:
            raise DamagedFileError(f"{path} lacks {listing(lacking)}. Download it again.")
        if not (rate / SFREQ).is_integer():
            raise DamagedFileError(
                f"{path} is at {rate:g} Hz, and FACED at 250 or 1000 Hz. Download it again."
            )
        options = Options(channels=SCALP_CHANNELS, unit="uV")
        marks, (types, bad) = Marks(self.bad_channels, self.bad_spans), bids_files.channels_of(path)
        recording = recording_of(opened, path, options, [], types, bad)
        events = (*recording.events, *as_events(source.details["bad_spans"]))
        recording = marks.apply(replace(recording, events=events), path.name)
        return Stretches(recording, round(rate / SFREQ), SFREQ)

    def _scale(
        self, path: Path, opened: Opened, amplitude: float | None
    ) -> tuple[float, list[Note]]:
        """Return the microvolts per number in the file, and say if that had to be worked out."""
        headers = zip(opened.ch_names, signal_headers(path), strict=True)
        scalp = [header for name, header in headers if canonical(name) in SCALP_CHANNELS]
        stated = {unit_named(header.unit) for header in scalp}
        if len(stated) > 1:
            raise DamagedFileError(f"The channels of {path} differ in unit. Download it again.")
        unit, notes = stated.pop(), []
        if amplitude is None:  # all is flat, which the run reports
            return MICROVOLTS_PER[unit or "uV"], []
        is_plausible = unit and PLAUSIBLE[0] <= amplitude * MICROVOLTS_PER[unit] <= PLAUSIBLE[1]
        if not (is_plausible and bids_files.states_units(path)):
            if self.unit is not None:
                unit, why = self.unit, "as dataset.unit asks"
            else:
                unit = unit if is_plausible else likeliest_unit(amplitude, _UNITS)
                why = "judging by their amplitude within 1-45 Hz"
            text = (
                f"The unit of {path.name} is missing or implausible. Its numbers were read as "
                f"{_UNITS.get(str(unit), unit)}, {why}."
            )
            notes.append(Note("unit_decided", "data", text))
        microvolts_per = scale_of(unit or "uV")
        return microvolts_per, notes + amplitude_doubt(
            amplitude * microvolts_per, microvolts_per, path.name
        )


def _clips(table: pd.DataFrame, file: Path) -> pd.Series:
    """Return the number of each clip, by its line."""
    if "video_index" not in table:
        raise EmobenchError(
            f"{file} has no column video_index, as FACED has. For other studies, use dataset=bids."
        )
    return pd.Series(numbers(table, "video_index", file), table.index).dropna()


def _refuse_faulty_events(file: Path) -> None:
    """This waits until a subject is read, so that one who is left out stops no run."""
    table = read_events(file)
    clips = _clips(table, file)
    table = table.loc[clips.index]
    faults = {
        f"is not one of the clips 1 to {N_CLIPS}": ~clips.isin(range(1, N_CLIPS + 1)),
        "is listed twice": clips.duplicated(),
        "has no duration": ~(pd.Series(numbers(table, "duration", file), table.index) > 0),
    }
    if "binary_label" in table:
        valences = clips.map(dict(enumerate(clip_labels("valence"), start=1)))
        stated = table["binary_label"].str.lower()
        faults["has another binary_label than in FACED"] = (stated != "") & (stated != valences)
    for fault, lines in faults.items():
        if lines.any():
            raise DamagedFileError(
                f"{file}, line {lines.idxmax()}: video_index {clips[lines.idxmax()]:g} {fault}. "
                "Download the file again, or name the subject in dataset.exclude."
            )


def _gaps(cuts: list[Cut], name: str, whole_clips: bool) -> list[Note]:
    """Name the clips that a recording lacks, or that are shorter than a trial."""
    seconds = {int(cut.stimulus): (cut.end or 0) - cut.start for cut in cuts}
    notes = []
    if absent := [clip for clip in range(1, N_CLIPS + 1) if clip not in seconds]:
        text = f"The events of {name} lack clips {listing(absent)}."
        notes.append(Note("clips_absent", "data", text))
    if not whole_clips and (brief := [c for c in sorted(seconds) if seconds[c] < _SECONDS - 1e-6]):
        text = f"Clips {listing(brief)} of {name} last under {_SECONDS:g} s."
        notes.append(Note("clips_brief", "data", text))
    return notes
