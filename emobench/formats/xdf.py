"""XDF files of the Lab Streaming Layer: one stream of EEG, and the markers of all others."""

import logging
import struct
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np
import pandas as pd
from defusedxml import ElementTree

from emobench.errors import (
    DamagedFileError,
    EmobenchError,
    listing,
    stop_if_machine_failed,
    suggestion,
)
from emobench.formats.binary.failures import unreadable
from emobench.formats.exports.layout import Export
from emobench.formats.exports.reading import recording_of
from emobench.formats.limits import MOST_LOADED_MEGABYTES, check_channel_count
from emobench.formats.marks import as_text, pulses
from emobench.formats.options import Options
from emobench.formats.sampling import LOWEST_RATE, settle_rate
from emobench.formats.signals import Event, Recording
from emobench.formats.text import checked_size
from emobench.formats.units import unit_named
from emobench.records.notes import Note

Stream = dict[str, Any]

_STREAM_HEADER, _SAMPLES = 2, 3  # tags of chunks


def read_xdf(path: Path, options: Options) -> Recording:
    """Read the stream of EEG, with each marker at the sample nearest to it."""
    streams = _load(path)
    eeg = _eeg_stream(streams, path, options.stream)
    stamps, samples = eeg["time_stamps"], eeg["time_series"]
    nominal = float(_text(eeg["info"], "nominal_srate") or 0)
    rate, notes = settle_rate(path, nominal or None, stamps, options.sfreq)
    described = _channels(eeg) if len(_channels(eeg)) == samples.shape[1] else []
    names = [_text(channel, "label") or _text(channel, "name") for channel in described]
    units = {at: unit_named(_text(channel, "unit")) for at, channel in enumerate(described)}
    kinds = [_text(channel, "type").upper() for channel in described]
    export = Export(
        pd.DataFrame(samples),
        names if names and all(names) else None,
        sfreq=rate,
        units={at: unit for at, unit in units.items() if unit},
        not_eeg={at for at, kind in enumerate(kinds) if "EEG" in kinds and kind not in ("EEG", "")},
    )
    recording = recording_of(export, path, options, all_are_signals=True)
    markers = [mark for stream in streams if stream is not eeg for mark in _markers(stream)]
    times = np.array([time for time, _ in markers])
    # Counting samples, and not seconds, keeps markers in place across dropouts and clock drift.
    at = np.interp(times, np.maximum.accumulate(stamps), np.arange(len(stamps))).round() / rate
    during = (times >= stamps[0] - 1 / rate) & (times <= stamps[-1] + 1 / rate)
    events = [Event(float(at[n]), 0, markers[n][1]) for n in np.flatnonzero(during)]
    if outside := len(markers) - len(events):
        notes.append(
            Note(
                "markers_outside",
                "exclusion",
                f"Left out {outside} markers of {path.name} from before or after its EEG.",
            )
        )
    if others := [_text(s["info"], "name") for s in streams if s is not eeg and _is_eeg(s)]:
        notes.append(
            Note(
                "streams_not_picked",
                "exclusion",
                f"Left out the other streams of EEG in {path.name}: {listing(others)}.",
            )
        )
    in_order = sorted([*recording.events, *events], key=lambda event: event.onset)
    return replace(recording.noting(*notes), events=tuple(in_order))


def _load(path: Path) -> list[Stream]:
    import pyxdf

    size = checked_size(path, MOST_LOADED_MEGABYTES)
    try:
        with path.open("rb") as file:
            _check_chunks(file, size, path)
        with _errors_logged() as errors:
            streams, _ = pyxdf.load_xdf(path)
    except EmobenchError:
        raise
    except Exception as error:  # a broken file can raise nearly anything
        raise unreadable(path, error) from error
    for skipped in errors:  # pyxdf logs what it cannot read, and goes on
        stop_if_machine_failed(path, skipped)
    if errors:
        raise _damaged(path, "has a corrupt chunk")
    return streams


def _check_chunks(file: BinaryIO, size: int, path: Path) -> None:
    """Refuse a file that is cut short or too wide. pyxdf would fill a cut sample with old bytes."""
    if file.read(4) != b"XDF:":
        raise _damaged(path, "does not begin as XDF files do")
    while file.tell() < size:
        length = _count(file)
        if length < 2 or (end := file.tell() + length) > size:
            raise _damaged(path, "is truncated")
        tag, _stream = struct.unpack("<HI", file.read(6).ljust(6))
        if tag == _STREAM_HEADER:
            header = ElementTree.fromstring(file.read(length - 6).decode(errors="replace"))
            check_channel_count(int(header.findtext("channel_count", "0")), path)
        elif tag == _SAMPLES and _count(file) > length:
            raise _damaged(path, "has a corrupt chunk")
        file.seek(end)


def _count(file: BinaryIO) -> int:
    return int.from_bytes(file.read(min(ord(file.read(1)), 8)), "little")


class _Errors(logging.Handler):
    """Keeps the exception that was being handled, if any, when each error was logged."""

    def __init__(self) -> None:
        super().__init__(logging.ERROR)
        self.met: list[BaseException | None] = []

    def emit(self, record: logging.LogRecord) -> None:
        self.met.append(sys.exception())


@contextmanager
def _errors_logged() -> Iterator[list[BaseException | None]]:
    logger, handler = logging.getLogger("pyxdf"), _Errors()
    logger.addHandler(handler)
    propagated, logger.propagate = logger.propagate, False
    try:
        yield handler.met
    finally:
        logger.removeHandler(handler)
        logger.propagate = propagated


def _eeg_stream(streams: list[Stream], path: Path, wanted: str | None) -> Stream:
    signals = [
        s for s in streams if not isinstance(s["time_series"], list) and len(s["time_stamps"])
    ]
    names = [_text(stream["info"], "name") for stream in signals]
    # Two headsets of one make send streams of one name.
    by_name = {
        name if names.count(name) == 1 else f"{name}-{stream['info']['stream_id']}": stream
        for name, stream in zip(names, signals, strict=True)
    }
    if not by_name:
        raise EmobenchError(f"{path} holds no stream with samples. Record or export it again.")
    if wanted is not None:
        if str(wanted) not in by_name:
            raise EmobenchError(
                f"dataset.stream={wanted} is not in {path}. {suggestion(wanted, by_name)}"
            )
        return by_name[str(wanted)]
    typed = [s for s in signals if _is_eeg(s)]
    if len(typed) != 1:
        raise EmobenchError(
            f"{path} has {len(typed) or 'no'} streams of the type EEG. Choose one with "
            f"dataset.stream, from {listing(by_name)}."
        )
    return typed[0]


def _is_eeg(stream: Stream) -> bool:
    is_typed = _text(stream["info"], "type").upper() in ("EEG", "EXG")
    return is_typed and len(stream["time_stamps"]) > 0


def _markers(stream: Stream) -> list[tuple[float, str]]:
    """Return the time and the name of each marker, if the stream is one of markers."""
    stamps, values = stream["time_stamps"], stream["time_series"]
    rate = float(_text(stream["info"], "nominal_srate") or 0)
    is_typed = _text(stream["info"], "type").lower().startswith(("marker", "event", "trig", "stim"))
    if not len(stamps) or not (is_typed or isinstance(values, list)):
        return []
    first = np.array([sample[0] for sample in values])
    if rate >= LOWEST_RATE and not isinstance(values, list):
        return [(stamps[round(event.onset)], event.name) for event in pulses(first, 1)]
    return [mark for mark in zip(stamps.tolist(), as_text(first), strict=True) if mark[1]]


def _channels(stream: Stream) -> list[dict]:
    node = stream["info"]
    for tag in ("desc", "channels"):
        node = (node.get(tag) or [None])[0]
        if not isinstance(node, dict):
            return []
    return [channel for channel in node.get("channel", []) if isinstance(channel, dict)]


def _text(node: dict, tag: str) -> str:
    return str((node.get(tag) or [""])[0] or "").strip()


def _damaged(path: Path, fault: str) -> DamagedFileError:
    return DamagedFileError(f"{path} {fault}. Copy or download it again.")
