"""Writing a bundle."""

import io
import json
import tempfile
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import pandas as pd
import yaml

from emobench._utils.files import atomic_write
from emobench.bundles.archive import MANIFEST, audit_file, checked, run_file, sha256, store_of
from emobench.bundles.choosing import Chosen, newest_first
from emobench.bundles.pages import made_with, pages_of
from emobench.bundles.paths import Paths, is_absolute, texts_in
from emobench.errors import EmobenchError, library_says
from emobench.jobs.for_bundles import as_yaml, encoding_of
from emobench.records.base import Settings, as_json
from emobench.records.bundles import (
    AUDIT,
    PREDICTIONS,
    RESULT,
    ROWS,
    SOURCES,
    SOURCES_FORMAT,
    Entry,
    Manifest,
    RunEntry,
    Sources,
)
from emobench.records.reading import NewerFormatError, converted, read_audit, read_run
from emobench.records.runs import RunRecord
from emobench.records.tracked import TrackedRun
from emobench.storage.rows import read_rows, write_rows
from emobench.tracking.reading import copy_artifacts

CONFIG, OWN = "config.yaml", "own/"


@dataclass(frozen=True)
class Packed:
    """What was written."""

    manifest: Manifest
    sizes: dict[str, int]


def pack(chosen: Chosen, home: Path, out: Path) -> Packed:
    """Write the bundle, which takes the name `out` only once it is whole."""
    runs, audits = newest_first(chosen.runs.values()), newest_first(chosen.audits.values())
    known = [str(own) for own in (home, Path.cwd(), Path.home())]
    paths = Paths([*known, *(path for run in runs for path in _paths_in(run.content))])
    with (
        tempfile.TemporaryDirectory() as scratch,
        atomic_write(out) as file,
        zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive,
    ):
        tracked = [own.run_id for own in (*runs, *audits) if own.run_id not in chosen.folders]
        fetched = {key: Path(tempfile.mkdtemp(dir=scratch)) for key in tracked}
        copy_artifacts(home, fetched, (RESULT, PREDICTIONS, ROWS, SOURCES, AUDIT))
        folders, packer = chosen.folders | fetched, _Packer(archive, paths)
        results = [packer.run(run, folders[run.run_id]) for run in runs]
        audited = []
        for audit in audits:
            entry = Entry(run_id=audit.run_id, ended=audit.ended, experiments=audit.experiments)
            stored = packer.record(audit_file(entry), folders[audit.run_id] / AUDIT)
            audited.append((entry, read_audit(stored)))
        for name, page in pages_of(store_of(results, audited)).items():
            packer.add(name, page.encode())
        manifest = Manifest(
            made_with=made_with(),
            runs=[entry for entry, _ in results],
            audits=[entry for entry, _ in audited],
            files=dict(packer.hashes),
        )
        packer.add(MANIFEST, _as_json(as_json(manifest)))
        members = checked(archive.infolist(), out)
    return Packed(manifest, {name: own.file_size for name, own in members.items()})


def data_hashes(result: RunRecord) -> dict[str, str]:
    """Return what a rerun's data must hash to."""
    return {key: getattr(result.data, f"{key}_digest") for key in ("recordings", "labels", "folds")}


def must_have_rows(result: RunRecord) -> bool:
    """Tell whether a run is of a release that keeps its rows. Earlier ones have neither key."""
    return bool(result.design or result.outside)


def is_config_of(config: object, result: RunRecord) -> bool:
    """Tell whether a config has a result's settings, in their order."""
    return json.dumps(config) == json.dumps(result.settings)


@dataclass
class _Packer:
    archive: zipfile.ZipFile
    paths: Paths
    hashes: dict[str, str] = field(default_factory=dict)

    def add(self, name: str, content: bytes) -> None:
        member = zipfile.ZipInfo(name)  # without the date or the owner of a file
        member.external_attr = 0o100644 << 16
        self.archive.writestr(
            member, content, zipfile.ZIP_DEFLATED, 1 if len(content) > 10**7 else 6
        )
        self.hashes[name] = sha256(content)

    def record(self, name: str, file: Path) -> Any:
        """Pack a stored record with all its keys, and return it as it was packed."""
        stored = self.paths.in_values(json.loads(file.read_bytes()))
        self.add(name, _as_json(stored))
        return stored

    def run(self, run: TrackedRun, folder: Path) -> tuple[RunEntry, RunRecord]:
        place = Entry(run_id=run.run_id, ended=run.ended, experiments=run.experiments)
        needed = [PREDICTIONS] if run.content.has_predictions else []
        needed += [ROWS, SOURCES] if must_have_rows(run.content) else []
        try:
            if lacking := [name for name in needed if not (folder / name).is_file()]:
                raise ValueError(f"its {lacking[0]} is missing")
            return self._run(place, folder, needed)
        except (ValueError, KeyError, zipfile.BadZipFile, yaml.YAMLError) as error:
            raise EmobenchError(
                f"The run {run.run_id[:8]} ({run.content.name}) cannot be packed: "
                f"{library_says(error)}. Repeat its command with force=true."
            ) from None

    def _run(self, place: Entry, folder: Path, needed: list[str]) -> tuple[RunEntry, RunRecord]:
        result, renamed = read_run(self.record(run_file(place, RESULT), folder / RESULT)), False
        for name, hide in ((ROWS, self._rows), (PREDICTIONS, self._predictions)):
            if name in needed:
                content = (folder / name).read_bytes()
                hidden = hide(content)
                renamed |= hidden is not None
                self.add(run_file(place, name), hidden or content)
        sources = _sources(folder) if SOURCES in needed else Sources(config="", files={})
        self.add(run_file(place, CONFIG), as_yaml(self._config(sources, result)).encode())
        changed = list(sources.changed)
        for name, text in sources.files.items():
            shown = self.paths.in_file(name, text)
            changed += [name] if shown != text and name not in changed else []
            encoding = encoding_of(name, shown.encode("ascii", "replace"))
            self.add(run_file(place, OWN + name), shown.encode(encoding))
        entry = RunEntry(
            **vars(place),
            name=result.name,
            data=data_hashes(result),
            versions=result.versions,
            renamed=renamed,
            not_kept=sources.not_kept,
            changed=changed,
        )
        return entry, result

    def _config(self, sources: Sources, result: RunRecord) -> Settings:
        config = self.paths.in_values(yaml.safe_load(sources.config))
        return config if is_config_of(config, result) else result.settings

    def _rows(self, content: bytes) -> bytes | None:
        """Return the file anew, if subjects, trials or folds are named by paths."""
        rows = read_rows(content)
        index, folds = self._without_paths(rows.index), list(rows.folds)
        names = [self.paths.in_values(fold.name) for fold in folds]
        if index is None and names == [fold.name for fold in folds]:
            return None
        for fold, name in zip(folds, names, strict=True):
            vars(fold)["name"] = name
        write_rows(file := io.BytesIO(), rows if index is None else replace(rows, index=index))
        return file.getvalue()

    def _predictions(self, content: bytes) -> bytes | None:
        if not any(sign in content for sign in (b"/", b"\\", b"=", b":")):
            return None
        table = pd.read_csv(io.BytesIO(content), dtype=str, keep_default_na=False)
        hidden = self._without_paths(table)
        return None if hidden is None else hidden.to_csv(index=False, lineterminator="\n").encode()

    def _without_paths(self, table: pd.DataFrame) -> pd.DataFrame | None:
        changed = {}
        for column in table.select_dtypes(exclude=["number", "bool"]):
            names = pd.Series(table[column].unique())
            doubtful = names[names.str.contains(r"[/\\=:]")]
            new = {old: own for old in doubtful if (own := self.paths.in_values(old)) != old}
            if new:
                changed[column] = table[column].map(new).fillna(table[column])
        return table.assign(**changed) if changed else None


def _paths_in(result: RunRecord) -> Iterator[str]:
    yield from texts_in([result.settings, result.checks])
    for typed in result.label.overrides:
        yield from (own.strip("'\"") for own in (typed, typed.partition("=")[2]))
    names = [*result.subjects, *(fold.name for fold in result.folds)]
    yield from filter(is_absolute, names)


def _sources(folder: Path) -> Sources:
    stored = json.loads((folder / SOURCES).read_bytes())
    if stored["format"] > SOURCES_FORMAT:
        raise NewerFormatError(stored["format"], SOURCES_FORMAT)
    return converted(stored, Sources)


def _as_json(value: Any) -> bytes:
    return (json.dumps(value, indent=1, ensure_ascii=False) + "\n").encode()
