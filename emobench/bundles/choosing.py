"""The runs and audits that go into a bundle, and where their files are."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from emobench._utils.files import digest
from emobench.errors import EmobenchError
from emobench.records.audits import AuditedRun, AuditRecord
from emobench.records.base import as_json
from emobench.records.bundles import AUDIT, RESULT
from emobench.records.reading import read_audit, read_run
from emobench.records.tracked import Store, Tracked
from emobench.tracking.contents import DEFAULT_EXPERIMENT, identity_of


@dataclass
class Chosen:
    """What is to be packed, by id. What has no folder is fetched from MLflow."""

    runs: dict[str, Tracked[Any]] = field(default_factory=dict)
    audits: dict[str, Tracked[Any]] = field(default_factory=dict)
    folders: dict[str, Path] = field(default_factory=dict)

    def add_folder(self, path: Path) -> None:
        """Add the result of a run, or all that a multirun or an audit wrote."""
        is_one = path.name == RESULT or (path / RESULT).is_file()
        folder = path.parent if path.name in (RESULT, AUDIT) else path
        results = [folder / RESULT] if is_one else sorted(folder.rglob(RESULT))
        if not results:
            raise EmobenchError(f"{path} holds no {RESULT}. Name the folder of a finished run.")
        # Oldest first, so that of two runs of one thing the newer stays.
        for file in sorted(results, key=lambda own: own.stat().st_mtime):
            result = _read(file, read_run)
            identity = identity_of(result)
            for key in [k for k, run in self.runs.items() if identity_of(run.content) == identity]:
                del self.runs[key]
            experiment = result.choices.get("experiment") or DEFAULT_EXPERIMENT
            self._add(self.runs, result.run_id or identity, file, experiment, result)
        for file in () if is_one else sorted(folder.rglob(AUDIT)):
            audit = _read(file, read_audit)
            self._add(self.audits, digest(as_json(audit)), file, DEFAULT_EXPERIMENT, audit)

    def add_audits(self, store: Store) -> int:
        """Add the audits of the chosen runs with their other runs, and count those."""
        before, held = set(self.runs), [own.content for own in self.audits.values()]
        for audit in store.audits:
            if before & {arm.run_id for _, arm in arms_of(audit.content)}:
                self.audits |= {} if audit.content in held else {audit.run_id: audit}
        needed = {arm.run_id for own in self.audits.values() for _, arm in arms_of(own.content)}
        self.runs |= {run.run_id: run for run in store.runs if run.run_id in needed - before}
        return len(self.runs) - len(before)

    def _add(
        self, among: dict[str, Tracked[Any]], key: str, file: Path, experiment: str, content: Any
    ) -> None:
        among[key] = Tracked(key, file.stat().st_mtime, [experiment], content)
        self.folders[key] = file.parent


def arms_of(audit: AuditRecord) -> Iterator[tuple[str, AuditedRun]]:
    """Yield each run of an audit with its role."""
    arms = [*audit.arms.items(), *((f"without {fix.leak}", fix.arm) for fix in audit.mends)]
    return ((role, arm) for role, arm in arms if arm)


def newest_first(tracked: Iterable[Tracked[Any]]) -> list[Tracked[Any]]:
    """Sort runs as a store does."""
    return sorted(tracked, key=lambda own: -own.ended)


def _read(file: Path, read: Any) -> Any:
    try:
        return read(json.loads(file.read_bytes()))
    except ValueError as error:
        raise EmobenchError(f"{file} cannot be read: {error}.") from None
