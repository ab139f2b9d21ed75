"""EEGMAT: rest against mental arithmetic (Zyma et al. 2019, doi:10.13026/C2JQ1P)."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from emobench.datasets.base import Dataset, Listing, Source, Trial
from emobench.datasets.download import fetch
from emobench.datasets.finding import dataset_root, matching_files, one_copy_each
from emobench.errors import EmobenchError
from emobench.formats.recordings import read_recording
from emobench.records.notes import Note

_N_SUBJECTS = 36
_LABELS = {"1": "rest", "2": "arithmetic"}
_LAYOUT = "Subject00_1.edf, Subject00_2.edf and so on"


@dataclass
class Eegmat(Dataset):
    """Without a `path`, the chosen subjects are downloaded from `url` into `download_to`."""

    url: str | None = None
    download_to: str | None = None

    name = "eegmat"
    usual_target = "label"
    class_order = tuple(_LABELS.values())
    complete_trials = _N_SUBJECTS * len(_LABELS)

    def find(self) -> Listing:
        if self.path is None and self.url and self.download_to:
            files, notes = self._download(self.url, Path(self.download_to).expanduser())
        else:
            files, notes = self._search()
        sources = [
            Source(str(subject), (path,), {"trial": trial})
            for (subject, trial), path in sorted(files.items())
        ]
        return Listing(sources, notes)

    def read(self, source: Source) -> Iterator[Trial]:
        trial = source.details["trial"]
        recording = read_recording(source.files[0]).without_padding()
        yield Trial.of(
            recording,
            subject=source.subject,
            trial=trial,
            labels={"label": _LABELS[trial]},
            onset=0.0,
        )

    def _download(self, url: str, folder: Path) -> tuple[dict[tuple[int, str], Path], list[Note]]:
        subjects = map(int, self.chosen([str(number) for number in range(_N_SUBJECTS)]))
        files = {
            (subject, trial): folder / f"Subject{subject:02}_{trial}.edf"
            for subject in subjects
            for trial in _LABELS
        }
        return files, fetch(url, [path.name for path in files.values()], folder)

    def _search(self) -> tuple[dict[tuple[int, str], Path], list[Note]]:
        where = "Get it from PhysioNet (doi:10.13026/C2JQ1P), or set dataset.url and download_to."
        root = dataset_root(self.path, where_to_get=where, layout=_LAYOUT)
        found = matching_files(root, r"Subject(\d+)_([12])\.edf")
        if not found:
            raise EmobenchError(
                f"dataset.path={self.path} has no EEGMAT files. Set it to a folder that holds "
                f"{_LAYOUT}, or leave it out to download them."
            )
        return one_copy_each(found, lambda _, match: (int(match[1]), match[2]))
