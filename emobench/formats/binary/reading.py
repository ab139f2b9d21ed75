"""The EEG of a file that MNE has opened, with its units, events and marks."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

import mne
import numpy as np

from emobench.errors import EmobenchError, listing
from emobench.formats.binary.edf import open_edf, signal_headers
from emobench.formats.binary.epochs import epochs_of, metadata_of
from emobench.formats.binary.opening import open_with_mne
from emobench.formats.binary.samples import Opened, samples_of
from emobench.formats.marks import as_text, trigger_events
from emobench.formats.options import Options
from emobench.formats.sampling import settle_rate
from emobench.formats.signal_names import (
    could_be_eeg,
    count_sites,
    eeg_positions,
    unpicked_note,
    unsure_note,
)
from emobench.formats.signals import Event, Recording
from emobench.formats.stored import Signal, chunks, mapped, moments, spans_of, stretch
from emobench.formats.units import MICROVOLTS_PER, scale_of, unit_named
from emobench.montage.names import canonical, canonical_names, locate
from emobench.records.notes import Note

_MOST_VOLTS = 0.2  # of spread; more than any amplifier's drift
_EDF = (".edf", ".bdf")
_EDF_UNITS_OF_MNE = {"µV": 1e-6, "\x83\xcaV": 1e-6, "uV": 1e-6, "mV": 1e-3}  # others count as V
_IN_MICROVOLTS = (".set", ".cnt")
_BOOKKEEPING = re.compile(r"(edge )?boundary|new segment/?", re.IGNORECASE)
_TRIGGER_BITS = 0xFFFF  # BioSemi keeps the amplifier's status in the bits above


def read_with_mne(
    path: Path, options: Options, types: Mapping[str, str] | None = None, bad: Sequence[str] = ()
) -> Recording:
    """Load the channels that `options` pick, or else those that are EEG.

    `types` and `bad` come from side-car files, and overrule the file itself.
    """
    whole, notes = open_with_mne(path)
    return recording_of(whole, path, options, notes, types, bad)


def recording_of(
    whole: Opened,
    path: Path,
    options: Options,
    notes: list[Note],
    types: Mapping[str, str] | None = None,
    bad: Sequence[str] = (),
) -> Recording:
    """Convert MNE's object. For one that is in memory, `path` is only its name."""
    names = whole.ch_names
    kept = options.kept(names, len(names))
    types = _by_own_name(types or {}, names, path, notes)
    if options.columns is not None:
        rows = options.positions(len(names), path)
    elif options.channels is not None:
        rows = locate(options.channels, names, "dataset.channels")
    else:
        kinds = dict(zip(names, whole.get_channel_types(), strict=True)) | types
        typed = [
            r for r, name in enumerate(names) if kinds[name] == "eeg" and r not in kept.values()
        ]
        rows = _eeg_rows(names, typed, path)
        untyped = [name for name in names if kinds[name] == "misc" and name not in types]
        unsure = [names[row] for row in typed if row not in rows and could_be_eeg(names[row])]
        unsure += [name for name in untyped if count_sites([name])]
        notes += unsure_note(unsure, path.name)
    picked = [names[row] for row in rows]
    if options.columns is not None or options.channels is not None:
        notes += unpicked_note([name for name in names if name not in picked], path.name)
    opened = _at_own_rate(whole, rows, path, notes) if path.suffix.lower() in _EDF else whole
    rate, rate_notes = settle_rate(path, opened.info["sfreq"], None, options.sfreq)
    samples = samples_of(opened, picked, path, _upsampled(opened, whole, path))
    signal, microvolts_per = _in_microvolts(samples, whole, rows, path, options.unit, notes)
    channels = canonical_names(options.renamed(picked, path))
    marked = {canonical(name).casefold() for name in bad}
    marked = {name for name in names if canonical(name).casefold() in marked} | {
        *whole.info["bads"]
    }
    recording = Recording(
        signal=mapped(signal, lambda part, _: part.astype(np.float32)),
        channels=channels,
        sfreq=rate,
        left_out=tuple(name for name in names if name not in picked),
        notes=(*notes, *rate_notes),
        microvolts_per=microvolts_per,
        bad_channels=tuple(new for new, old in zip(channels, picked, strict=True) if old in marked),
        columns={
            name: _column(whole, names[row], path, signal.shape[1], rate)
            for name, row in kept.items()
        },
    )
    if isinstance(whole, mne.BaseEpochs):
        columns = {**metadata_of(whole, options.keep), **recording.columns}
        epochs = epochs_of(whole, np.asarray(signal), path)
        return replace(recording, epochs=epochs, columns=columns)
    return replace(recording, events=_events(whole, path))


def _by_own_name(
    types: Mapping[str, str], names: Sequence[str], path: Path, notes: list[Note]
) -> dict[str, str]:
    """Match a side-car's channels with the file's, however either spells them."""
    listed = {canonical(name).casefold(): kind for name, kind in types.items()}
    kinds = {name: types.get(name, listed.get(canonical(name).casefold())) for name in names}
    if types and (unlisted := [name for name, kind in kinds.items() if kind is None]):
        notes.append(
            Note(
                "channels_unlisted",
                "data",
                f"The side-car of {path.name} does not list {listing(unlisted)}.",
            )
        )
    return {name: kind for name, kind in kinds.items() if kind}


def _eeg_rows(names: Sequence[str], typed: list[int], path: Path) -> list[int]:
    """Trust the names over the types: EDF has no types, so MNE calls even an ECG EEG."""
    rows = [typed[at] for at in eeg_positions([names[row] for row in typed])]
    rows = rows or [row for row in typed if could_be_eeg(names[row])]
    if not rows:
        raise EmobenchError(
            f"{path} has no EEG channel among {listing(names)}. "
            "If some of them are EEG, name them with 'dataset.channels=[A,B]'."
        )
    return rows


def _at_own_rate(raw: Opened, rows: list[int], path: Path, notes: list[Note]) -> Opened:
    """Open an EDF file again without the faster signals, whose rate MNE would give to all."""
    counts = [header.per_record for header in signal_headers(path)]
    fastest = max(counts[row] for row in rows)
    if slower := [raw.ch_names[row] for row in rows if counts[row] < fastest]:
        notes.append(
            Note(
                "channels_upsampled",
                "data",
                f"In {path.name}, {listing(slower)} had a lower rate and were upsampled.",
            )
        )
    faster = [name for name, count in zip(raw.ch_names, counts, strict=True) if count > fastest]
    return open_edf(path, exclude=faster) if faster else raw


def _upsampled(opened: Opened, whole: Opened, path: Path) -> list[str]:
    """Name the channels of an EDF or BDF file that MNE brings up to the rate of `opened`."""
    if path.suffix.lower() not in _EDF:
        return []
    counts = dict(
        zip(whole.ch_names, (own.per_record for own in signal_headers(path)), strict=True)
    )
    fastest = max(counts[name] for name in opened.ch_names)
    return [name for name in opened.ch_names if counts[name] < fastest]


def _column(whole: Opened, name: str, path: Path, length: int, rate: float) -> np.ndarray:
    """Return a signal as text, with an item for each sample of the EEG."""
    values = samples_of(whole, [name], path, _upsampled(whole, whole, path))
    texts = np.empty(length, object)
    for first, stop in spans_of(len(whole.ch_names), length):
        at = (np.arange(first, stop) * whole.info["sfreq"] // rate).astype(int)
        texts[first:stop] = as_text(stretch(values, at[0], at[-1] + 1)[0, at - at[0]])
    return texts


def _in_microvolts(
    samples: Signal,
    opened: Opened,
    rows: list[int],
    path: Path,
    unit: str | float | None,
    notes: list[Note],
) -> tuple[Signal, float]:
    """Scale `samples` in place, and return them with the microvolts per number in the file."""
    applied, declared = _scales(opened, rows, path)
    if unit is not None:
        declared = np.full(len(rows), scale_of(unit))
    factors, microvolts_per = (declared / applied)[:, None], float(np.median(declared))
    signal = mapped(samples, lambda part, _: np.multiply(part, factors, out=part))
    # A header that says mV is not second-guessed: a large drift would look the same.
    is_open = unit is None and not np.isclose(microvolts_per, MICROVOLTS_PER["mV"])
    if is_open and np.median(moments(signal)[1]) > _MOST_VOLTS * 1e6:
        text = f"The values in {path.name} are too large for volts: read as microvolts."
        notes.append(Note("read_as_microvolts", "data", text))
        return mapped(signal, lambda part, _: part / 1e6), microvolts_per / 1e6
    return signal, microvolts_per


def _scales(opened: Opened, rows: list[int], path: Path) -> tuple[np.ndarray, np.ndarray]:
    """Return what MNE multiplied each channel by, and the microvolts that its header means."""
    suffix = path.suffix.lower()
    if suffix in _EDF:
        headers = signal_headers(path)
        units = [headers[row].unit for row in rows]
        return (
            np.array([_EDF_UNITS_OF_MNE.get(unit, 1.0) for unit in units]),
            np.array([MICROVOLTS_PER[unit_named(unit) or "V"] for unit in units]),
        )
    if suffix == ".vhdr":
        applied = np.array([opened.info["chs"][row]["range"] for row in rows])
    elif suffix == ".gdf":
        applied = opened._raw_extras[0]["units"][rows]
    else:
        applied = np.full(len(rows), 1e-6 if suffix in _IN_MICROVOLTS else 1.0)
    return applied, applied * 1e6


def _events(raw: mne.io.BaseRaw, path: Path) -> tuple[Event, ...]:
    """Return the annotations and the triggers. As in MNE, a name that begins with BAD is bad."""
    marks = raw.annotations
    events = [
        Event(float(onset - raw.first_time), float(length), name, name.lower().startswith("bad"))
        for onset, length, name in zip(
            marks.onset, np.nan_to_num(marks.duration), map(str, marks.description), strict=True
        )
        if not _BOOKKEEPING.fullmatch(name)
    ]
    triggers = [raw.ch_names[row] for row in mne.pick_types(raw.info, stim=True, exclude=[])]
    for name in triggers:
        parts = (part[0] for _, part in chunks(samples_of(raw, [name], path)))
        codes = (np.nan_to_num(part).round().astype(np.int64) & _TRIGGER_BITS for part in parts)
        events += trigger_events(codes, raw.n_times, raw.info["sfreq"])
    return tuple(sorted(dict.fromkeys(events), key=lambda event: event.onset))
