"""Fetching what is lacking, after saying its size, checking the disk and perhaps asking."""

import math
import shutil
import sys
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from rich.console import Console, RenderableType
from rich.filesize import decimal
from rich.progress import (
    BarColumn,
    DownloadColumn,
    Progress,
    TimeRemainingColumn,
    TransferSpeedColumn,
)

from emobench._utils.files import lock_for
from emobench.datasets.nemar.release import Release
from emobench.datasets.nemar.server import Entry, connected
from emobench.errors import EmobenchError, counted

# Gigabytes that are fetched without asking: for a run, and for a command that only looks.
FOR_A_RUN, FOR_A_LOOK = 5.0, 0.1
_SPARE_BYTES = 100_000_000  # that the disk must keep


@dataclass(frozen=True)
class Wanted:
    """The files that a dataset's settings need."""

    release: Release
    entries: Sequence[Entry]
    subjects: Sequence[str]  # whose files those are
    available: Sequence[str]  # all subjects that could have been chosen
    most_gigabytes: float | None  # that the user allows without being asked


def fetch(wishes: Sequence[Wanted], unasked: float = FOR_A_RUN) -> None:
    """Download what is lacking, with one question for all that is wanted of one release."""
    for release in dict.fromkeys(wish.release for wish in wishes):
        own = [wish for wish in wishes if wish.release == release]
        entries = list(dict.fromkeys(entry for wish in own for entry in wish.entries))
        if not release.lacking(entries):
            continue
        lock = lock_for(release.folder / ".download")
        try:
            lock.acquire(blocking=False)
        except TimeoutError:
            _say(f"Another command is downloading {release.dataset}. Waiting for it.")
            lock.acquire()
        try:
            if lacking := release.lacking(entries):
                limits = [wish.most_gigabytes for wish in own if wish.most_gigabytes is not None]
                _agree(release, lacking, min(limits, default=None), unasked)
                _transfer(release, lacking)
        finally:
            lock.release()


def _agree(release: Release, lacking: list[Entry], limit: float | None, unasked: float) -> None:
    """Say what is to be fetched, and stop unless the disk and the user allow it."""
    n_bytes = sum(max((own.size or 0) - _begun(release.folder / own.path), 0) for own in lacking)
    is_unknown = any(own.size is None for own in lacking)
    size = ("at least " if is_unknown else "") + decimal(n_bytes)
    subjects = {own.path.partition("/")[0] for own in lacking if "/" in own.path}
    _say(
        f"To download from {release.title}: {size}, in {counted(len(lacking), 'file')} of "
        f"{counted(len(subjects), 'subject')}, into {release.folder}."
    )
    if changed := [own.path for own in lacking if (release.folder / own.path).exists()]:
        _say(
            f"That replaces {counted(len(changed), 'file')} whose content is no longer the "
            f"server's, such as {changed[0]}."
        )
    if (free := shutil.disk_usage(release.folder).free) < n_bytes + _SPARE_BYTES:
        raise EmobenchError(
            f"The download needs {size}, and the disk of {release.folder} has only "
            f"{decimal(free)} free. Make room, choose fewer dataset.subjects, or set "
            "dataset.download_to to a folder on another disk."
        )
    most = unasked if limit is None else limit
    if n_bytes <= most * 1e9 and not (is_unknown and limit is None):
        return
    if not _says_yes(f"Download {size}?"):
        raise EmobenchError(
            f"The download of {size} was not started, as this command fetches no more than "
            f"{most:g} GB without your consent. Allow it with "
            f"dataset.max_download_gb={max(math.ceil(n_bytes / 1e9), 1)}, or choose fewer "
            "dataset.subjects."
        )


def _says_yes(question: str) -> bool:
    if not (sys.stdin and sys.stdin.isatty() and sys.stderr.isatty()):
        return False
    print(f"{question} [y/N] ", end="", file=sys.stderr, flush=True)
    return sys.stdin.readline().strip().lower() in ("y", "yes")


def _transfer(release: Release, lacking: list[Entry]) -> None:
    """Take one file at a time: the client's threads would fetch all the rest after Ctrl-C."""
    done, current = 0, release.folder / lacking[0].path
    total = sum(entry.size or 0 for entry in lacking)
    with (
        connected(release.url, release.dataset, release.version) as server,
        _Bar(total, lambda: done + _begun(current)),
    ):
        listed = set(server.entries())
        if differing := [entry.path for entry in lacking if entry not in listed]:
            raise EmobenchError(
                f"The server's {differing[0]} is no longer the file that version "
                f"{release.version} had. Delete {release.folder} to download it as it is now."
            )
        for entry in lacking:
            current = release.folder / entry.path
            server.download(entry.path, release.folder)
            release.mark_verified([entry])
            done += entry.size or 0


def _begun(path: Path) -> int:
    """Return how many bytes of an unfinished download the client has kept."""
    with suppress(FileNotFoundError):
        return path.with_name(f"{path.name}.part").stat().st_size
    return 0


def _say(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


class _Bar(Progress):
    """Looks up how far the download is whenever it is drawn, as the client reports nothing."""

    def __init__(self, total: int, arrived: Callable[[], int]) -> None:
        self.arrived, screen = arrived, Console(stderr=True)
        columns = BarColumn(), DownloadColumn(), TransferSpeedColumn(), TimeRemainingColumn()
        hidden = not (screen.is_terminal or screen.is_jupyter)
        super().__init__("Download", *columns, console=screen, disable=hidden)
        self.add_task("", total=total, completed=arrived())

    def get_renderables(self) -> Iterable[RenderableType]:
        for task in self.tasks:
            self.update(task.id, completed=max(self.arrived(), task.completed))
        return super().get_renderables()
