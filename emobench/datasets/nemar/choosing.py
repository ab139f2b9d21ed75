"""Which of a release's files a dataset's settings need."""

import re
from abc import abstractmethod
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path

from emobench.datasets.base import Dataset, natural_key
from emobench.datasets.nemar.fetching import FOR_A_LOOK, FOR_A_RUN, Wanted, fetch
from emobench.datasets.nemar.release import open_release
from emobench.datasets.own.bids_files import entities
from emobench.errors import EmobenchError, require_choice, require_number

_RECORDING = re.compile(r"sub-[^/]+/(ses-[^/]+/)?eeg/sub-[^/]+_eeg\.(vhdr|edf|bdf|set)")
# A subject's EEG folder, and the tables and side-cars above it. Not MRI, stimuli or derivatives.
_NEEDED = re.compile(
    r"sub-[^/]+/(ses-[^/]+/)?(eeg/[^/]+|[^/]+\.(tsv|json))"
    r"|[^./][^/]*\.(tsv|json)|(README|LICENSE|CHANGES)[^/]*"
)


@dataclass(kw_only=True)
class FromNemar(Dataset):
    """A dataset that can be downloaded. conf/dataset/bids.yaml describes the settings."""

    nemar_version: str | None = None
    url: str | None = None
    download_to: str | None = None
    max_download_gb: float | None = None

    @abstractmethod
    def wanted(self) -> Wanted | None:
        """Return what these settings need from NEMAR. The first call asks it for a list."""

    def wanted_of(self, dataset: str, task: str | None, name: Callable[[Path], str]) -> Wanted:
        """Choose the files of the chosen subjects. `name` gives the subject of a recording."""
        if self.max_download_gb is not None:
            require_number("dataset.max_download_gb", self.max_download_gb, least=0)
        if not self.download_to:
            raise EmobenchError("dataset.download_to is not set. Name a folder for the download.")
        downloads = Path(str(self.download_to)).expanduser().resolve()
        release = open_release(dataset, self.nemar_version, downloads, self.url)
        recordings = [Path(own.path) for own in release.entries if _RECORDING.fullmatch(own.path)]
        if not recordings:
            raise EmobenchError(f"{release.title} holds no EEG. Check dataset.nemar.")
        if task is not None:
            tasks = {path: str(entities(path).get("task")) for path in recordings}
            require_choice("dataset.task", task, sorted(set(tasks.values())))
            recordings = [path for path in recordings if tasks[path] == task]
        folders = {name(path): path.parts[0] for path in recordings}
        available = sorted(folders, key=natural_key)
        excluded = self.excluded(available)
        subjects = [subject for subject in self.chosen(available) if subject not in excluded]
        if not subjects:
            raise EmobenchError("dataset.exclude leaves no subject. Name fewer.")
        chosen = {folders[subject] for subject in subjects}
        entries = [
            entry
            for entry in release.entries
            if _NEEDED.fullmatch(entry.path)
            if "/" not in entry.path or entry.path.partition("/")[0] in chosen
            if task is None or entities(Path(entry.path)).get("task", task).lower() == task.lower()
        ]
        return Wanted(release, entries, subjects, available, self.max_download_gb)


def fetch_datasets(datasets: Iterable[object], only_to_look: bool) -> None:
    """Download what any of these lack. A command that only looks at the data asks sooner."""
    wishes = [dataset.wanted() for dataset in datasets if isinstance(dataset, FromNemar)]
    fetch([wish for wish in wishes if wish], FOR_A_LOOK if only_to_look else FOR_A_RUN)
