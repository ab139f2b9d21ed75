"""Markers and bad spans, and mending the channels that a file marks as bad."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from itertools import pairwise

import numpy as np
import pandas as pd

from emobench.errors import EmobenchError, listing
from emobench.formats.signals import Event, Recording
from emobench.formats.stored import Signal, chunks, mapped
from emobench.montage.names import site_of
from emobench.records.notes import Note

_MOST_CHANGES = 0.2  # of the samples; a signal that changes more often holds no markers
_FEWEST_NEIGHBOURS = 3


def as_text(values: np.ndarray | pd.Series) -> np.ndarray:
    """Write each value as text: whole numbers without a decimal point, missing ones as empty."""
    codes, distinct = pd.factorize(np.asarray(values))
    texts = [
        f"{value:.15g}" if isinstance(value, float | np.floating) else str(value).strip()
        for value in distinct
    ]
    return np.array([*texts, ""], object)[codes]


def runs(values: np.ndarray) -> list[tuple[int, int, str]]:
    """Return the start, the stop and the value of each run of one value."""
    edges = [0, *(np.flatnonzero(values[1:] != values[:-1]) + 1).tolist(), len(values)]
    return [(a, b, values[a]) for a, b in pairwise(edges) if b > a]


def pulses(values: np.ndarray | pd.Series, sfreq: float) -> list[Event]:
    """Return an event wherever a trigger channel changes to something other than 0."""
    if np.mean(np.diff(pd.factorize(np.asarray(values))[0], prepend=0) != 0) > _MOST_CHANGES:
        return []
    marked = runs(as_text(values))
    return [Event(start / sfreq, 0, name) for start, _, name in marked if name not in ("", "0")]


def trigger_events(parts: Iterable[np.ndarray], n_samples: int, sfreq: float) -> list[Event]:
    """Do as `pulses` for a channel of codes, none negative, that comes piece by piece."""
    starts, codes, first, last = [], [], 0, -1
    for part in parts:
        changes = np.flatnonzero(np.diff(part, prepend=last))
        starts.append(first + changes)
        codes.append(part[changes])
        first, last = first + len(part), part[-1]
        if (sum(map(len, starts)) - 1) / n_samples > _MOST_CHANGES:
            return []
    marked = zip(np.concatenate(starts).tolist(), np.concatenate(codes).tolist(), strict=True)
    return [Event(start / sfreq, 0, str(code)) for start, code in marked if code]


def bridged(recording: Recording) -> Recording:
    """Draw a line through the NaNs in bad spans, which a filter would spread to good samples."""
    if not (spans := recording.bad_spans):
        return recording
    edges = cache(lambda: _edges_of_gaps(recording.signal))

    def bridge(part: np.ndarray, first: int) -> np.ndarray:
        if np.isfinite(part).all():
            return part
        marked = np.zeros(part.shape[1], bool)
        for start, stop in spans:
            marked[max(start - first, 0) : max(stop - first, 0)] = True
        part = part.copy()
        for row, (places, values) in zip(part, edges(), strict=True):
            if len(places):
                gaps = np.flatnonzero(marked & ~np.isfinite(row))
                row[gaps] = np.interp(first + gaps, places, values)
        return part

    return replace(recording, signal=mapped(recording.signal, bridge))


def _edges_of_gaps(signal: Signal) -> list[np.ndarray]:
    """Return each channel's (places, values) of the finite samples that may lie next to a gap."""
    found: list[list[np.ndarray]] = [[] for _ in range(len(signal))]
    for first, chunk in chunks(signal):
        finite = np.pad(np.isfinite(chunk), ((0, 0), (1, 1)))
        is_edge = finite[:, 1:-1] & ~(finite[:, :-2] & finite[:, 2:])
        for own, row, places in zip(found, chunk, map(np.flatnonzero, is_edge), strict=True):
            own.append(np.array([first + places, row[places]]))
    return [np.hstack(own) for own in found]


def interpolated(recording: Recording, name: str) -> Recording:
    """Replace the bad channels by MNE's spherical splines, at the standard 10-05 positions."""
    import mne

    if not (bad := recording.bad_channels):
        return recording
    montage = mne.channels.make_standard_montage("spherical_1005")
    known = {site.casefold(): site for site in montage.ch_names}
    sites = {channel: known.get(site_of(channel).casefold()) for channel in recording.channels}
    # Of two derivations from one site, only one can stand at its position.
    placed = {site: channel for channel, site in sites.items() if site}
    if set(bad) - set(placed.values()) or len(placed) - len(bad) < _FEWEST_NEIGHBOURS:
        raise EmobenchError(
            f"{listing(bad)} of {name} cannot be interpolated: that needs 10-05 names for the bad "
            f"channels and for {_FEWEST_NEIGHBOURS} good ones. Set dataset.bad_channels=drop."
        )
    rows = [recording.channels.index(channel) for channel in placed.values()]
    with mne.use_log_level("error"):
        info = mne.create_info(list(placed), recording.sfreq, "eeg").set_montage(montage)
    info["bads"] = [sites[channel] for channel in bad]

    def mend(part: np.ndarray, _: int) -> np.ndarray:
        part = part.copy()
        with mne.use_log_level("error"):
            raw = mne.io.RawArray(part[rows].astype(float), info.copy())
            part[rows] = raw.interpolate_bads(origin=(0, 0, 0)).get_data()
        return part

    signal = mapped(recording.signal, mend)
    note = Note(
        "channels_interpolated",
        "exclusion",
        f"Interpolated the channels that are marked as bad: {len(bad)} in {name}.",
    )
    return replace(recording.noting(note), signal=signal, bad_channels=())
