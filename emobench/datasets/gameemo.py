"""GAMEEMO: four computer games (Alakus et al. 2020, Mendeley Data b3pn4kwpmn)."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from emobench.datasets.base import Dataset, Listing, Source, Trial
from emobench.datasets.finding import dataset_root, matching_files, one_copy_each
from emobench.errors import DamagedFileError, EmobenchError, listing, require_choice
from emobench.formats.matlab import load_matlab
from emobench.formats.recordings import read_recording
from emobench.formats.signals import Recording
from emobench.montage.names import EMOTIV_14, canonical
from emobench.records.notes import Note

_SFREQ = 128.0
_CHANNELS = tuple(sorted(EMOTIV_14))  # the order of the files, not of the headset
_GAMES = {
    "1": ("boring", "LALV"),
    "2": ("calm", "LAHV"),
    "3": ("horror", "HALV"),
    "4": ("funny", "HAHV"),
}
_VERSIONS = {"preprocessed": "AllChannels", "raw": "AllRawChannels"}
_TWINS_APART = 14
_LAYOUT = "S01G1AllChannels.csv or S01G1AllRawChannels.csv and so on, at any depth"
_WHERE = "Get it from Mendeley Data (https://data.mendeley.com/datasets/b3pn4kwpmn)."


@dataclass
class Gameemo(Dataset):
    """`version` is raw or preprocessed; None takes the preprocessed files if there are any.

    With `merge_twins`, the files of subject n + 14 are a second session of subject n.
    """

    version: str | None = None
    merge_twins: bool = False

    name = "gameemo"
    usual_target = "label"
    class_order = tuple(game for game, _ in _GAMES.values())
    complete_trials = 28 * len(_GAMES)

    def find(self) -> Listing:
        if self.version is not None:
            require_choice("dataset.version", self.version, _VERSIONS)
        root = dataset_root(self.path, where_to_get=_WHERE, layout=_LAYOUT)
        present = {
            version: found
            for version, ending in _VERSIONS.items()
            if (found := matching_files(root, rf"S(\d+)G([1-4]){ending}\.(csv|mat)"))
        }
        version = self.version or next(iter(present), None)
        if version not in present:
            raise EmobenchError(
                f"dataset.path={self.path} has no {version or 'GAMEEMO'} files. "
                f"Set it to a folder that holds {_LAYOUT}."
            )
        files, notes = one_copy_each(
            present[version], lambda _, match: (int(match[1]), match[2], match[3].lower())
        )
        if self.version is None and len(present) > 1:
            notes.append(
                Note(
                    "version_chosen",
                    "data",
                    "Read the preprocessed files. For the raw ones set dataset.version=raw.",
                )
            )
        sources = [
            self._source(subject, game, path)
            for (subject, game, kind), path in sorted(files.items())
            if kind == "csv" or (subject, game, "csv") not in files
        ]
        return Listing(sources, [*notes, *self._twin_notes(sources)])

    def _source(self, subject: int, game: str, path: Path) -> Source:
        if self.merge_twins and _TWINS_APART < subject <= 2 * _TWINS_APART:
            return Source(str(subject - _TWINS_APART), (path,), {"trial": game, "session": "2"})
        return Source(str(subject), (path,), {"trial": game, "session": "1"})

    def _twin_notes(self, sources: list[Source]) -> Iterator[Note]:
        available = sorted({source.subject for source in sources}, key=int)
        used = set(self.chosen(available)) - set(self.excluded(available))
        if any(own.subject in used and own.details["session"] == "2" for own in sources):
            yield Note(
                "twins_merged",
                "data",
                "Subjects 15 to 28 are read as session 2 of subjects 1 to 14, as "
                "dataset.merge_twins asks. Only a split by subject keeps twins on one side.",
            )
        elif any(str(int(subject) + _TWINS_APART) in used for subject in used):
            yield Note(
                "twins_apart",
                "data",
                "In the public copies of GAMEEMO that were examined, subjects 15 to 28 repeat "
                "subjects 1 to 14. dataset.merge_twins=true treats each pair as one person.",
            )

    def read(self, source: Source) -> Iterator[Trial]:
        path, trial = source.files[0], source.details["trial"]
        game, quadrant = _GAMES[trial]
        yield Trial.of(
            _read_file(path),
            subject=source.subject,
            session=source.details["session"],
            trial=trial,
            stimulus=game,
            labels={"label": game, "stimulus_quadrant": quadrant},
        )


def _read_file(path: Path) -> Recording:
    if path.suffix.lower() == ".csv":
        recording = read_recording(path, _SFREQ)
        rows = dict(zip(recording.channels, np.asarray(recording.signal), strict=True))
        notes = recording.notes
    else:
        rows, notes = {canonical(name): row for name, row in load_matlab(path).items()}, ()
    if missing := [name for name in _CHANNELS if name not in rows]:
        raise DamagedFileError(f"{path} lacks {listing(missing, 14)}. Download it again.")
    try:
        signal = np.stack([np.ravel(rows[name]) for name in _CHANNELS]).astype(np.float32)
    except (TypeError, ValueError) as error:
        raise DamagedFileError(
            f"The channels of {path} are not numbers of one length. Download it again."
        ) from error
    return Recording(signal, _CHANNELS, _SFREQ, notes=notes)
