"""What each folder of stored folds was computed from, and which of them no job will use again."""

import json
import time
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import asdict, dataclass, field, fields, replace
from pathlib import Path

from emobench._utils.files import file_digest, read_record, write_record
from emobench.errors import listing
from emobench.records.reading import read_run
from emobench.records.runs import RunRecord
from emobench.storage.fingerprint import stage_code
from emobench.storage.results import FoldStore

_FILE = "origin-v1.json"


@dataclass(frozen=True)
class Origin:
    """The parts of a fingerprint, kept apart so that a difference can be named.

    The first release stored none. Its folders have the defaults, and what their results tell.
    """

    command: str = ""
    settings: str = ""  # their digest
    data: str = ""  # likewise
    code: Mapping[str, str] = field(default_factory=dict)
    own_files: Mapping[str, str] = field(default_factory=dict)
    first_fold: tuple[str, int, int] | None = None  # its name, and its training and test rows
    begun: float = 0
    finished: bool = False

    def save(self, store: FoldStore) -> None:
        """Keep this beside the folds."""
        write_record(store.folder / _FILE, asdict(self))

    def changes_to(self, new: "Origin") -> list[str]:
        """Say what differs in `new`."""
        if not self.code:
            return ["emobench was upgraded"]
        code = [name for name, value in new.code.items() if self.code.get(name) != value]
        files = [path for path, value in new.own_files.items() if self.own_files.get(path) != value]
        changes = [
            "emobench has changed" if name == "emobench" else f"{name} is now {new.code[name]}"
            for name in code
        ]
        changes += [f"{Path(path).name} has changed" for path in files]
        # Another version of emobench may hash the same data otherwise.
        if self.data != new.data and "emobench" not in code:
            changes.append("the data or its labels have changed")
        return changes


@dataclass(frozen=True)
class Orphan:
    """Stored folds that no job will use again."""

    store: FoldStore
    origin: Origin
    reason: str


def begin(store: FoldStore, origin: Origin) -> str | None:
    """Note a job's origin. If the job has folds under another one, say once why they are no use."""
    if (store.folder / _FILE).exists():
        return None
    known = origins(store.folder.parents[1], adopt=True)
    known.pop(store, None)
    replace(origin, begun=time.time()).save(store)
    earlier = [old for old in known.values() if _same_job(old, origin)]
    if not earlier:
        return None
    old = max(earlier, key=lambda own: own.begun)
    whose = "of this job" if old.command else "of an unfinished job like this one"
    causes = listing(old.changes_to(origin)) or "the code that it names has changed"
    return (
        f"Folds {whose} are stored, but {causes} since, so they are computed again. "
        "emobench cache shows what is no longer used."
    )


def finish(store: FoldStore) -> None:
    """Mark a job's folds as those of a finished result, which are never pruned."""
    if (origin := _read(store)) and not origin.finished:
        replace(origin, finished=True).save(store)


def finished_result(home: Path, fingerprint: str) -> RunRecord | None:
    """Return a result with this fingerprint, if `home` holds one."""
    if not ((origin := _read(FoldStore.of(home, fingerprint))) and origin.finished):
        return None
    found = (own for own in _results(home) if own.fingerprint == fingerprint)
    return next(found, None)


def orphans(home: Path) -> list[Orphan]:
    """Return the folders that today's code, files and data no longer lead to."""
    known, code = origins(home), stage_code("fitting")
    newest = {own.settings: own for own in sorted(known.values(), key=lambda own: own.begun)}
    found = []
    for store, origin in known.items():
        files = {path: file_digest(Path(path)) for path in origin.own_files if Path(path).is_file()}
        today = replace(newest[origin.settings], code=code, own_files=files)
        if changes := origin.changes_to(today):
            found.append(Orphan(store, origin, listing(changes)))
    return found


def origins(home: Path, adopt: bool = False) -> dict[FoldStore, Origin]:
    """Read every folder's origin. With `adopt`, those of the first release are given theirs."""
    stores = FoldStore.all_in(home)
    known = {store: origin for store in stores if (origin := _read(store))}
    if older := [store for store in stores if store not in known and store.holds_work()]:
        commands = {result.fingerprint: result.command for result in _results(home)}
        for store in older:
            name = store.folder.name
            fold = store.read(0)
            known[store] = Origin(
                commands.get(name, ""),
                first_fold=(fold.fit.name, fold.fit.n_train, fold.fit.n_test) if fold else None,
                finished=name in commands,
            )
            if adopt:
                known[store].save(store)
    return known


def _same_job(old: Origin, new: Origin) -> bool:
    if old.settings == new.settings:
        return True
    # Another version of emobench may have other keys, and so another digest of the same job.
    if old.settings and old.code.get("emobench") == new.code.get("emobench"):
        return False
    if old.command:
        return sorted(old.command.split()) == sorted(new.command.split())
    return tuple(old.first_fold or ()) == new.first_fold


def _read(store: FoldStore) -> Origin | None:
    record = read_record(store.folder / _FILE)
    return record and Origin(**{own.name: record[own.name] for own in fields(Origin)})


def _results(home: Path) -> Iterator[RunRecord]:
    """Yield the results on disk, the newest first. One that cannot be read stands for none."""
    paths = [
        p for kind in ("outputs", "audits", "artifacts") for p in (home / kind).rglob("result.json")
    ]
    for path in sorted(paths, key=lambda own: -own.stat().st_mtime):
        with suppress(OSError, ValueError):
            yield read_run(json.loads(path.read_bytes()))
