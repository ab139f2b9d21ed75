"""Folds as they end, and the two files that every run writes."""

import shutil
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from filelock import FileLock, Timeout

from emobench._utils.files import lock_for, read_record, remembered, write_json
from emobench.records.base import Json, Settings, as_json
from emobench.records.folds import StoredFold
from emobench.records.reading import read_fold
from emobench.records.runs import RunRecord

_FOLDS_FORMAT = 1
_JOURNALS_FORMAT = 1


@dataclass(frozen=True)
class FoldStore:
    """The folds of one fingerprint, with the studies and checkpoints that lead to them."""

    folder: Path

    @classmethod
    def of(cls, home: Path, fingerprint: str) -> "FoldStore":
        """Return the store of a fingerprint."""
        return cls(home / "results" / fingerprint)

    @classmethod
    def all_in(cls, home: Path) -> list["FoldStore"]:
        """Return every store that emobench made under `home`."""
        folders = sorted((home / "results").glob("[0-9a-f]" * 32))
        return [cls(folder) for folder in folders if folder.is_dir()]

    def of_permutation(self, number: int) -> "FoldStore":
        """Return the store of the same job on one shuffle of its labels."""
        return FoldStore(self.folder / "permutations-v1" / str(number))

    @property
    def score_file(self) -> Path:
        """Where a shuffle's score stays once its folds are gone."""
        return self.folder.with_suffix(".json")

    def holds_work(self) -> bool:
        """Tell whether a fold, a selection, a study or a checkpoint has been begun."""
        return any(self.folder.glob("*/*"))

    def size(self) -> int:
        """Count the bytes."""
        total = 0
        for path in self.folder.rglob("*"):
            with suppress(FileNotFoundError):  # a run has just renamed it
                total += path.stat().st_size if path.is_file() else 0
        return total

    def prune(self) -> bool:
        """Remove the store unless a run holds it, and tell whether it is gone."""
        with suppress(Timeout), self._lock().acquire(blocking=False):
            self.forget()
        return not self.folder.exists()

    def read(self, number: int) -> StoredFold | None:
        """Return a fold, if it is stored."""
        stored = read_record(self._path(number))
        return None if stored is None else read_fold(stored)

    def missing(self, n_folds: int) -> list[int]:
        """Return the numbers of the folds that are not stored."""
        return [number for number in range(n_folds) if read_record(self._path(number)) is None]

    def complete(self, number: int, run_fold: Callable[[], StoredFold]) -> StoredFold:
        """Return a fold, running it unless another process has."""

        def computed() -> Json:
            fold = run_fold()
            return as_json(fold.fit) | vars(fold.answers)

        return read_fold(remembered(self._path(number), computed))

    def count(self) -> int:
        """Count the folds that are stored."""
        return sum(1 for _ in self._path(0).parent.glob("*.json"))

    def journal(self, number: int) -> Path:
        """Return the file in which a fold notes its progress for MLflow."""
        return self.folder / f"journals-v{_JOURNALS_FORMAT}" / f"{number}.jsonl"

    def drop_journals(self, numbers: Iterable[int]) -> None:
        """Remove the journals of folds that MLflow holds."""
        for number in numbers:
            self.journal(number).unlink(missing_ok=True)

    @contextmanager
    def held(self, on_wait: Callable[[], None]) -> Iterator[None]:
        """Keep other whole runs out, as a forced one would remove what this one stores."""
        lock = self._lock()
        try:
            holding = lock.acquire(blocking=False)
        except Timeout:
            on_wait()
            holding = lock.acquire()
        with holding:
            yield

    def drop_checkpoints(self) -> None:
        """Remove what pruned and cut-off trainings left behind."""
        shutil.rmtree(self.folder / "checkpoints", ignore_errors=True)

    def forget(self) -> None:
        """Remove all folds and studies, so that they are computed again."""
        shutil.rmtree(self.folder, ignore_errors=True)

    def _lock(self) -> FileLock:
        return lock_for(self.folder.parents[1] / "locks" / self.folder.name)

    def _path(self, number: int) -> Path:
        return self.folder / f"folds-v{_FOLDS_FORMAT}" / f"{number}.json"


def write_result(folder: Path, result: RunRecord) -> None:
    """Write `result.json`."""
    write_json(folder / "result.json", as_json(result))


def flattened(settings: Settings, prefix: str = "") -> Iterator[tuple[str, Any]]:
    """Yield each of a result's settings under its dotted key."""
    for name, value in settings.items():
        if isinstance(value, Mapping):
            yield from flattened(value, f"{prefix}{name}.")
        else:
            yield f"{prefix}{name}", value


def differing_settings(results: Sequence[RunRecord]) -> dict[str, list[Any]]:
    """Return each result's value of the settings that are not the same in all of them."""
    flat = [dict(flattened(result.settings)) for result in results]
    keys = dict.fromkeys(key for own in flat for key in own)
    values = {key: [own.get(key) for own in flat] for key in keys if ".space." not in key}

    def is_told(key: str) -> bool:
        """A class or a function is, unless the group's option already tells which it is."""
        if not key.rpartition(".")[2].startswith("_"):
            return True
        options = [result.choices.get(key.partition(".")[0]) for result in results]
        pairs = set(zip(options, map(str, values[key]), strict=True))
        return key.endswith("._target_") and len(pairs) > len(set(options))

    return {
        key: own for key, own in values.items() if any(v != own[0] for v in own) and is_told(key)
    }
