"""MAHNOB-HCI: 27 people rate 20 film clips (Soleymani et al., 2012)."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from emobench.datasets.base import Dataset, Listing, Source, Trial, natural_key
from emobench.datasets.finding import matching_files, one_copy_each
from emobench.datasets.gated import Download, as_signal
from emobench.datasets.mahnob_session import EMOTIONS, SCALE, rated_session
from emobench.errors import DamagedFileError, listing
from emobench.formats.binary.edf import open_edf
from emobench.montage.names import GENEVA_32, canonical_names
from emobench.records.notes import Note

_DESCRIPTION = r"session\.xml"
_RECORDING = r"Part_([0-9]+)_S_Trial[0-9]+_emotion\.bdf"

DOWNLOAD = Download(
    url="https://mahnob-db.eu/hci-tagging/",
    layout="Sessions, whose numbered folders each have a session.xml and a file such as "
    "Part_1_S_Trial1_emotion.bdf",
    lookalikes={
        _DESCRIPTION: "there, but no folder has both ratings and a BDF recording",
        _RECORDING: "there, but not the session.xml with its ratings",
    },
)


@dataclass
class Mahnob(Dataset):
    """The rated trials of the emotion experiment. A trial is named after its folder."""

    name = "mahnob"
    usual_target = "valence"
    rating_scale = SCALE
    class_order = EMOTIONS
    complete_trials = 527

    def find(self) -> Listing:
        root = DOWNLOAD.root(self.path)
        folder = root if root.is_dir() else root.parent
        found = matching_files(folder, f"{_RECORDING}|{_DESCRIPTION}")
        descriptions = {path.parent: path for path, match in found if not match[1]}
        recordings = [(path, match) for path, match in found if match[1]]
        files, notes = one_copy_each(
            [(path, match) for path, match in recordings if path.parent in descriptions],
            lambda path, match: (int(match[1]), natural_key(path.parent.name), match[0]),
        )
        sources, unrated = [], [path for path, _ in recordings if path.parent not in descriptions]
        for (subject, *_), file in sorted(files.items()):
            if _is_rated(descriptions[file.parent]) is False:
                unrated.append(file)
            else:  # a damaged description fails in `read`, where it can be left out
                sources.append(Source(str(subject), (file, descriptions[file.parent])))
        if not sources:
            raise DOWNLOAD.not_found(root)
        recorded = {path.parent.name for path, _ in recordings}
        unrecorded = [
            place.name
            for place, path in descriptions.items()
            if place.name not in recorded and _is_rated(path)
        ]
        lacking = {"no ratings": [path.parent.name for path in unrated], "no BDF": unrecorded}
        notes += [
            Note(
                "incomplete_trials",
                "exclusion",
                f"Left out emotional trials with {what}: folders {listing(_by_number(names))}.",
            )
            for what, names in lacking.items()
            if names
        ]
        return Listing(sources, notes)

    def read(self, source: Source) -> Iterator[Trial]:
        file, description = source.files
        session = rated_session(description)
        if session is None or str(session.subject) != source.subject:
            raise DamagedFileError(
                f"{description} holds no ratings by subject {source.subject}, whom {file.name} "
                "names. Download that folder again."
            )
        eeg, status, sfreq = _load(file)
        start, end = _clip_bounds(status, sfreq, file)
        yield Trial(
            subject=source.subject,
            trial=str(session.number),
            signal=as_signal(eeg[:, start:end]),
            channels=GENEVA_32,
            sfreq=sfreq,
            stimulus=session.clip,
            baseline=as_signal(eeg[:, :start]),
            ratings=session.ratings,
            labels={"label": session.emotion} if session.emotion else {},
        )


def _by_number(names: list[str]) -> list[str]:
    return sorted(set(names), key=natural_key)


def _is_rated(description: Path) -> bool | None:
    """None when the file is too damaged to tell."""
    try:
        return rated_session(description) is not None
    except DamagedFileError:
        return None


def _load(file: Path) -> tuple[np.ndarray, np.ndarray, float]:
    """Pick channels by name, because MNE also types skin conductance and temperature as EEG."""
    raw = open_edf(file)
    names, wanted = canonical_names(raw.ch_names), (*GENEVA_32, "Status")
    if missing := [name for name in wanted if name not in names]:
        raise DamagedFileError(f"{file} lacks {listing(missing)}. Use the publisher's file.")
    data = raw.get_data([names.index(name) for name in wanted], verbose="error")
    return data[:-1] * 1e6, data[-1], float(raw.info["sfreq"])


def _clip_bounds(status: np.ndarray, sfreq: float, file: Path) -> tuple[int, int]:
    """Return the rising edges of the two pulses, whose height varies."""
    high = (status.astype(np.int64) & 0xFFFF) != 0
    edges = (np.flatnonzero(high[1:] & ~high[:-1]) + 1).tolist()
    if edges and high[-1] and edges[-1] >= len(high) - sfreq:
        edges.pop()  # the constant that fills up the last one-second record
    if len(edges) != 2:
        raise DamagedFileError(
            f"{file} should mark the clip with 2 pulses on Status, but has {len(edges)}. "
            "Use the publisher's file."
        )
    return edges[0], edges[1]
