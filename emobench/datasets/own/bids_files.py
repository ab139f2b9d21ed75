"""The files of a BIDS dataset, of which a DataLad clone may hold only some."""

import json
from collections.abc import Sequence
from pathlib import Path

from emobench.datasets.finding import matching_files
from emobench.errors import EmobenchError, library_says, listing
from emobench.formats.binary.opening import open_with_mne
from emobench.formats.binary.reading import read_with_mne
from emobench.formats.options import Options
from emobench.formats.recordings import checked, companions
from emobench.formats.signals import Recording
from emobench.formats.tables import read_table
from emobench.formats.text import checked_size, read_text
from emobench.records.notes import Note

LAYOUT = "dataset_description.json and folders such as sub-01/eeg"
FETCH = "In a DataLad clone, fetch a subject with datalad get sub-NAME."

_RECORDING = r"(sub-.+)_eeg\.(vhdr|edf|bdf|set|json)"
_POINTERS = (b"/annex/objects/", b"../.git/annex/", b"version https://git-lfs")
_MOST_POINTER_BYTES = 1024


def recordings_under(folder: Path) -> list[Path]:
    """Return the recordings of the one dataset at or above `folder`, fetched or not.

    One that is missing altogether is stood in for by its JSON side-car.
    """
    found = {path: _root_of(path) for path, _ in matching_files(folder, _RECORDING)}
    # The root nearest the top is the raw data; derivatives and copies lie deeper.
    roots = {root for root in found.values() if root}
    depth = min((len(root.parts) for root in roots), default=0)
    top = sorted(root for root in roots if len(root.parts) == depth)
    if len(top) != 1:
        fault = f"several BIDS datasets ({listing(top, 3)})" if top else "no EEG in BIDS layout"
        raise EmobenchError(
            f"dataset.path={folder} has {fault}. Set it to a folder that holds {LAYOUT}."
        )
    own = [path for path, root in found.items() if root == top[0]]
    signals = {(path.parent, path.stem.lower()) for path in own if path.suffix != ".json"}
    return [
        path
        for path in own
        if path.suffix != ".json"
        or (path.parent.name == "eeg" and not _is_inherited(path, signals))
    ]


def _is_inherited(file: Path, signals: set[tuple[Path, str]]) -> bool:
    """Tell whether a side-car serves recordings beside it whose names say more, such as a run."""
    pairs = set(file.stem.lower().split("_"))
    return any(folder == file.parent and pairs <= set(stem.split("_")) for folder, stem in signals)


def entities(path: Path) -> dict[str, str]:
    """Return the pairs in a file's name, such as `sub` and `task`."""
    pairs = [part.partition("-") for part in path.name.split("_")[:-1]]
    return {key: value for key, _, value in pairs}


def sidecar(path: Path, ending: str) -> Path | None:
    """Return the nearest file, such as `events.tsv`, that a recording has or inherits."""
    root = _root_of(path)
    own = {(key, value.lower()) for key, value in entities(path).items()}
    for folder in path.absolute().parents:
        named = {
            file: {(key, value.lower()) for key, value in entities(file).items()}
            for file in sorted(folder.iterdir())
            if file.name == ending or file.name.endswith(f"_{ending}")
        }
        if fitting := [file for file, pairs in named.items() if pairs <= own]:
            return max(fitting, key=lambda file: len(named[file]))
        if folder == root:
            break
    return None


def files_of(path: Path) -> list[Path]:
    """Return a recording's files and side-cars, the main one first."""
    sidecars = (sidecar(path, ending) for ending in ("events.tsv", "channels.tsv", "eeg.json"))
    return [*(companions(path) if is_fetched(path) else [path]), *filter(None, sidecars)]


def is_complete(path: Path) -> bool:
    """Tell whether a recording and all its side-cars have been fetched."""
    return path.suffix != ".json" and all(map(is_fetched, files_of(path)))


def is_fetched(file: Path) -> bool:
    """Tell a file from the broken link, or the pointer, that git-annex and LFS put in its place."""
    if not file.exists():
        return False
    if file.stat().st_size > _MOST_POINTER_BYTES:
        return True
    content = file.read_bytes()
    return not any(pointer in content[:64] for pointer in _POINTERS)


def unfetched_note(missing: Sequence[Path]) -> list[Note]:
    """Count the recordings that are not there."""
    subjects = dict.fromkeys(f"sub-{entities(path)['sub']}" for path in missing)
    note = Note(
        "not_fetched",
        "exclusion",
        f"Left aside {len(missing)} recordings that have not been fetched, "
        f"of {listing(subjects)}. {FETCH}",
    )
    return [note] if missing else []


def sampling_rate(path: Path) -> float:
    """Return the rate from the side-car, or else from the recording's header."""
    if file := sidecar(path, "eeg.json"):
        checked_size(file, most_megabytes=10)
        try:
            rate = json.loads(read_text(file, "latin-1")[0]).get("SamplingFrequency")
        except (ValueError, AttributeError) as error:
            raise EmobenchError(f"{file} is not a JSON object ({library_says(error)}).") from error
        if isinstance(rate, int | float) and rate > 0:
            return float(rate)
    return float(open_with_mne(path)[0].info["sfreq"])


def read_with_sidecars(path: Path, options: Options) -> Recording:
    """Read a recording with the types and the status that `channels.tsv` gives its channels."""
    return checked(read_with_mne(path, options, *channels_of(path)), path)


def channels_of(path: Path) -> tuple[dict[str, str], list[str]]:
    """Return the type that `channels.tsv` gives each channel, and those that it calls bad."""
    types, bad = {}, []
    if file := sidecar(path, "channels.tsv"):
        table = read_table(file, required=("name", "type"), encoding="latin-1")
        types = dict(zip(table["name"], table["type"].str.lower(), strict=True))
        if "status" in table:
            bad = table["name"][table["status"].str.lower() == "bad"].tolist()
    return types, bad


def states_units(path: Path) -> bool:
    """Tell whether `channels.tsv` gives every channel a unit."""
    file = sidecar(path, "channels.tsv")
    table = read_table(file, required=("name",), encoding="latin-1") if file else {}
    return "units" in table and not table["units"].isin(["", "n/a"]).any()


def _root_of(path: Path) -> Path | None:
    """Return the folder above `sub-*/[ses-*/]eeg`, or None if the file lies elsewhere."""
    subject = path.name.partition("_")[0]
    above = path.absolute().parents
    return next((folder.parent for folder in above[1:3] if folder.name == subject), None)
