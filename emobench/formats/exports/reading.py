"""A table of samples to a recording: by its writer's layout, its header, or its values."""

import re
from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import groupby, takewhile
from pathlib import Path

import numpy as np
import pandas as pd
from pandas.api.types import is_numeric_dtype

from emobench.errors import EmobenchError, listing
from emobench.formats.exports.columns import describe
from emobench.formats.exports.layout import Export, Layout
from emobench.formats.exports.named import told_by_names
from emobench.formats.exports.nameless import told_by_values
from emobench.formats.exports.not_eeg import refuse_named_features, refuse_other_values
from emobench.formats.exports.splitting import split_export
from emobench.formats.exports.timing import timing_of
from emobench.formats.exports.writers import WRITERS
from emobench.formats.limits import check_shape
from emobench.formats.marks import as_text, pulses
from emobench.formats.options import Options
from emobench.formats.sampling import FOR_FEATURES, settle_rate
from emobench.formats.signal_names import could_be_eeg, split_unit, unpicked_note
from emobench.formats.signals import Recording
from emobench.formats.tables import numbers
from emobench.formats.text import clean
from emobench.formats.units import counts_note, scale_of
from emobench.montage.names import canonical_names, locate
from emobench.records.notes import Note

_MARKER_NAME = re.compile(r"^(eeg\.)?(marker|trig|stim|event)(?!.*(index|type|date|dur))", re.I)
_MADE_UP_NAME = re.compile(r"(V|X|Var|col|column|ch|channel|Unnamed:)?[ _]?\d*", re.IGNORECASE)

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xls")


def read_export(path: Path, options: Options) -> Recording:
    """Read the EEG columns of a text file or a workbook."""
    export = split_export(path, options)
    if export.table.empty:
        raise EmobenchError(f"{path} has a header but no samples. Export it again.")
    return recording_of(export, path, options)


def recording_of(
    export: Export, path: Path, options: Options, all_are_signals: bool = False
) -> Recording:
    """Read the EEG columns of a table.

    With `all_are_signals`, a name need not be an electrode's, as long as it suggests nothing else.
    """
    width = export.table.shape[1]
    check_shape(width, len(export.table), path)
    if export.names is None and width > len(export.table):
        options.channels_are_rows(len(export.table), width, path)  # asks, unless the user has said
    kept = options.kept(export.names, width)
    not_eeg = {*export.not_eeg, *kept.values()}
    is_picked = options.picks_eeg
    if len(options.names or ()) == width and not is_picked:
        # A name for every column is the header that the file lacks.
        header = [str(name) for name in options.names or ()]
        options, is_picked = replace(options, names=None), True
        layout = Layout(
            header, [at for at in range(width) if at not in not_eeg and could_be_eeg(header[at])]
        )
    else:
        layout = _layout(export, path, not_eeg, all_are_signals)
    layout = _without_empty_end(layout, export.table, path)
    eeg, names, notes = _choice(layout, export, path, options)
    notes += unpicked_note([layout.names[at] for at in layout.eeg if at not in eeg], path.name)
    table = _without_event_rows(export.table, eeg)
    if events := len(export.table) - len(table):
        notes.append(
            Note(
                "event_rows",
                "exclusion",
                f"Left out {events} rows of {path.name} that hold events and no EEG.",
            )
        )
    others = [at for at in range(width) if at not in eeg]
    declared = export.sfreq or layout.sfreq
    timing = timing_of(table, layout, others, rate_is_known=bool(declared or options.sfreq))
    declared = declared or timing.declared
    if not is_picked:
        refuse_other_values(table, layout.names, eeg, bool(declared or timing.clock), path)
    stated = [_stated_scale(at, layout, export, options.unit) for at in eeg]
    scales = [scale or 1.0 for scale in stated]
    signal = np.empty((len(eeg), len(table)), np.float32)
    with np.errstate(over="ignore"):
        for row, (at, scale) in enumerate(zip(eeg, scales, strict=True)):
            zero = layout.converters[at].zero if at in layout.converters else 0
            signal[row] = (_values(table[at], names[row], path) - zero) * scale
    if not any(stated):
        notes += counts_note(signal, path.name)
    rate, rate_notes = settle_rate(
        path, declared, timing.seconds, options.sfreq, timing.device_rates
    )
    markers = [at for at in others if _MARKER_NAME.search(layout.names[at])]
    marked = [event for at in markers for event in pulses(table[at], rate)]
    return Recording(
        signal=signal,
        channels=canonical_names(options.renamed(names, path)),
        sfreq=rate,
        left_out=tuple(filter(None, ((export.names or layout.names)[at] for at in others))),
        notes=(*export.notes, *notes, *rate_notes),
        microvolts_per=float(np.median(scales)),
        events=tuple(sorted(dict.fromkeys(marked), key=lambda event: event.onset)),
        columns={name: as_text(table[at]) for name, at in kept.items()},
    )


def _layout(export: Export, path: Path, not_eeg: Collection[int], all_are_signals: bool) -> Layout:
    columns = []
    if export.names is None or all(map(_MADE_UP_NAME.fullmatch, export.names)):
        columns = [describe(export.table[at]) for at in export.table]
    headings = export.names or []
    # A header such as V1, V2 says nothing: a counter among its columns shows that.
    kinds = {column.kind for column, name in zip(columns, headings, strict=False) if name}
    if headings and not ("lively" in kinds and kinds & {"counter", "time"}):
        columns = []
    known = (recognise(export, columns, path) for recognise in WRITERS)
    if layout := next(filter(None, known), None):
        return replace(layout, eeg=[at for at in layout.eeg if at not in not_eeg])
    if not columns:
        return told_by_names(export, path, not_eeg, all_are_signals)
    layout = told_by_values(columns, path, not_eeg)
    if headings:
        names = [headings[at] if at in layout.eeg else name for at, name in enumerate(layout.names)]
        return replace(layout, names=names)
    return layout


def _choice(
    layout: Layout, export: Export, path: Path, options: Options
) -> tuple[list[int], list[str], list[Note]]:
    """Return the positions and the names of the EEG columns, and notes. The user's choice wins."""
    width = len(layout.names)
    written = [split_unit(name)[0] for name in export.names or ()]
    written = written or [f"ch{at + 1}" for at in range(width)]
    if options.channels is not None:
        choices = [*layout.names, *(name for name in written if name not in layout.names)]
        picked = [choices[at] for at in locate(options.channels, choices, "dataset.channels")]
        eeg = [(layout.names if name in layout.names else written).index(name) for name in picked]
        return eeg, picked, []
    if options.columns is not None:
        eeg = options.positions(width, path)
        names = [layout.names[at] if at in layout.eeg else written[at] for at in eeg]
        return eeg, [name or f"ch{at + 1}" for at, name in zip(eeg, names, strict=True)], []
    if export.names and not layout.eeg:
        refuse_named_features(written, path)
        raise EmobenchError(
            f"{path} holds no raw EEG: no column is named like an electrode ({listing(written)}). "
            "Export the raw signal. If some columns do hold it, name them with "
            f"'dataset.channels=[left,right]'. {FOR_FEATURES}"
        )
    if layout.question or not layout.eeg:
        if not export.names:
            lively = [at for at in range(width) if layout.names[at] == written[at]]
            refuse_other_values(export.table, layout.names, lively, False, path)
        example = f"as in 'dataset.columns=[{_ranges(layout.eeg)}]'"
        raise EmobenchError(
            f"{layout.question or f'{path} has no column of EEG.'} Name the columns of EEG, "
            f"counted from 1, {example if layout.eeg else 'if any, with dataset.columns'}."
        )
    return list(layout.eeg), [layout.names[at] for at in layout.eeg], list(layout.notes)


def _ranges(positions: Sequence[int]) -> str:
    blocks = groupby(enumerate(positions), key=lambda pair: pair[1] - pair[0])
    counted = ([at + 1 for _, at in block] for _, block in blocks)
    return ",".join(f"{run[0]}-{run[-1]}" if run[1:] else str(run[0]) for run in counted)


def _stated_scale(
    at: int, layout: Layout, export: Export, given: str | float | None
) -> float | None:
    """The user's unit wins over the heading's, and that over the file's and the writer's."""
    heading = split_unit(export.names[at])[1] if export.names else None
    if unit := given or heading or export.units.get(at):
        return scale_of(unit)
    if at in layout.converters:
        return layout.converters[at].microvolts_per
    return layout.microvolts_per if at in layout.eeg else None


def _without_empty_end(layout: Layout, table: pd.DataFrame, path: Path) -> Layout:
    """Some writers name more channels than the device has."""
    empty = sorted(takewhile(lambda at: table[at].isna().all(), reversed(layout.eeg)))
    if len(empty) in (0, len(layout.eeg)):
        return layout
    text = f"Left out {listing(layout.names[at] for at in empty)} of {path.name}, which are empty."
    return replace(
        layout,
        eeg=[at for at in layout.eeg if at not in empty],
        notes=[*layout.notes, Note("empty_columns", "exclusion", text)],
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
