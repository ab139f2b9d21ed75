"""Text exports of Muse, OpenBCI and Emotiv headsets, and plain columns of samples."""

import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import pandas as pd
from pandas.api.types import is_numeric_dtype

from emobench.channels import canonical_names, locate
from emobench.errors import EmobenchError, listing
from emobench.formats.exports.splitting import Export, split_export
from emobench.formats.sampling import seconds_of, settle_rate
from emobench.formats.signal_names import eeg_positions, split_unit
from emobench.formats.signals import Recording
from emobench.formats.tables import numbers
from emobench.formats.text import clean

MICROVOLTS_PER = {"uV": 1.0, "mV": 1e3, "V": 1e6}

_DECLARED_RATE = re.compile(
    r"(?:sampl(?:e|ing)[ _]?(?:rate|frequency)|sampling|sfreq|srate)"
    r"(?: ?\(Hz\))?[\s\"]*[:=,;\t][ \"]*"
    r"(?:eeg_)?(\d+(?:\.\d+)?)(?![\d.]* ?(?:k|ms))|time:(\d+)Hz",
    re.IGNORECASE,
)
_TIME_NAME = re.compile(r"time|^(t|sec|seconds|ms)\b", re.IGNORECASE)
_MOST_MOTION = 8  # g: no accelerometer on a head reads more


def read_export(
    path: Path, sfreq: float | None, channels: Sequence[str] | None, unit: str | None
) -> Recording:
    """Read the EEG columns of a text file. The arguments are those of `read_recording`."""
    export = split_export(path)
    if export.table.empty:
        raise EmobenchError(f"{path} has a header but no samples. Export it again.")
    headings, notes = (export.names, []) if export.names else _invent_names(export, path)
    names, units = zip(*map(split_unit, headings), strict=True)
    eeg = eeg_positions(names) if channels is None else locate(channels, names, "dataset.channels")
    if not eeg:
        raise EmobenchError(
            f"{path} holds no raw EEG: no column is named like an electrode ({listing(names)}). "
            "Export the raw signal, or name its columns with 'dataset.channels=[left,right]'."
        )
    table = _without_event_rows(export.table, eeg)
    if events := len(export.table) - len(table):
        notes.append(f"Left out {events} rows of {path.name} that hold events and no EEG.")
    if export.footer:
        notes.append(f"Left out the text at the end of {path.name}: '{export.footer[0][:40]}'.")
    signal = np.array(
        [
            _values(table[at], names[at], path) * MICROVOLTS_PER[units[at] or unit or "uV"]
            for at in eeg
        ],
        dtype=np.float32,
    )
    declared = _DECLARED_RATE.search(export.preamble)
    rate, rate_notes = settle_rate(
        path, float(declared[1] or declared[2]) if declared else None, _seconds(table, names), sfreq
    )
    return Recording(
        signal=signal,
        channels=canonical_names([names[at] for at in eeg]),
        sfreq=rate,
        left_out=tuple(name for at, name in enumerate(headings) if at not in eeg and name),
        notes=(*notes, *rate_notes),
    )


def _values(column: pd.Series, name: str, path: Path) -> np.ndarray:
    if is_numeric_dtype(column):
        return column.to_numpy(float)
    return numbers(column.fillna("").map(str).map(clean).to_frame(name), name, path)


def _without_event_rows(table: pd.DataFrame, eeg: list[int]) -> pd.DataFrame:
    """Drop rows that report something else in place of EEG. Lost samples stay, as NaN."""
    filled = table.notna()
    has_eeg = filled[eeg].any(axis=1)
    is_event = filled.loc[:, ~filled[has_eeg].any()].any(axis=1)
    return table[~is_event] if has_eeg.any() else table


def _seconds(table: pd.DataFrame, names: Sequence[str]) -> np.ndarray | None:
    columns = [at for at, name in enumerate(names) if _TIME_NAME.search(name)]
    times = (seconds_of(table[at], names[at]) for at in columns)
    return next((seconds for seconds in times if seconds is not None), None)


def _invent_names(export: Export, path: Path) -> tuple[list[str], list[str]]:
    """Name the columns of a file without a header by what they hold."""
    columns = [export.table[at] for at in export.table]
    if count := re.search(r"OpenBCI.*Number of channels = (\d+)", export.preamble, re.I | re.S):
        names = ["Sample Index", *(f"EXG Channel {at}" for at in range(int(count[1])))]
        rest = enumerate(columns[len(names) :], start=len(names) + 1)
        names += [f"{_kind(column) or 'aux'} {number}" for number, column in rest]
        return names[: len(columns)], []
    kinds = [_kind(column) for column in columns]
    peaks = {
        at: column.abs().max()
        for at, column in enumerate(columns)
        if is_numeric_dtype(column) and not kinds[at]
    }
    for at, peak in peaks.items():
        if peak < min(_MOST_MOTION, max(peaks.values()) / 20):
            kinds[at] = "motion"
    names = [f"{kind} {at}" if kind else f"ch{at}" for at, kind in enumerate(kinds, start=1)]
    note = (
        f"{path.name} has no header, so its EEG columns were told by their values and named "
        "by position. Check them; a header row settles it."
    )
    return names, [note]


def _kind(column: pd.Series) -> str | None:
    """Say what a nameless column is, or None if it may be EEG."""
    if not is_numeric_dtype(column):
        text = column.dropna().map(str)
        if text.str.contains(r"\d:\d\d:\d\d").mean() > 0.5:
            return "time"
        return None if text.str.fullmatch(r"[-+\d.,\s]+").mean() > 0.5 else "marker"
    values = column.dropna().to_numpy(float)
    steps = np.diff(values)
    whole = bool(np.all(values == np.round(values)))
    if len(steps) == 0 or (whole and np.mean(steps == 0) > 0.9):
        return "marker"
    if whole and np.mean(steps == 1) > 0.9:
        return "counter"
    return "time" if values[-1] > values[0] and np.mean(steps >= 0) > 0.98 else None
