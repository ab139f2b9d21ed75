"""Running a bundle's study again, in a clean folder and home."""

import os
import re
import sys
import tempfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import chdir, contextmanager
from copy import deepcopy
from dataclasses import dataclass, field
from itertools import product
from pathlib import Path
from typing import Any

import pandas as pd

from emobench._utils.files import digest
from emobench.bundles.archive import Bundle, run_file
from emobench.bundles.differences import Found
from emobench.bundles.packing import OWN, must_have_rows
from emobench.bundles.paths import HIDDEN_PATH
from emobench.bundles.rescoring import is_settled_by_rerun
from emobench.bundles.tables import PLACE, read_predictions, unequal_rows
from emobench.bundles.trusting import require_harmless
from emobench.bundles.verifying import (
    NOT_RERUN,
    OWN_CODE,
    config_of,
    has_config,
    noting_failure,
    own_code_of,
)
from emobench.config.catalog import LAYERS, SHIPPED
from emobench.config.job import Job
from emobench.config.overrides import quoted
from emobench.errors import EmobenchError, listing, suggestion
from emobench.jobs.execute import execute
from emobench.parallel import Progress, Workers
from emobench.preparation.pipeline import Prepared, prepare
from emobench.records.base import Settings, as_json
from emobench.records.bundles import PREDICTIONS, RESULT, RunEntry
from emobench.records.runs import RunRecord
from emobench.search.storage import STUDY_URI
from emobench.storage.results import flattened

TOLERANCE = 1e-4  # of a class's score or a predicted rating
_DATA = ("dataset.path", "test_dataset.path")


@dataclass
class Rerun:
    """Runs from each run's resolved config, so that what is run is what the report shows."""

    bundle: Bundle
    places: Mapping[str, Sequence[Path]]  # the paths given for each key, to be tried in turn
    trust_code: bool
    n_jobs: int | str
    progress: Progress
    announce: Callable[[str], None]
    repeated: list[str] = field(default_factory=list, init=False)

    def run(self, entries: Sequence[RunEntry], findings: Mapping[str, Found]) -> None:
        """Refuse what cannot be run before any work, then add to each run's findings."""
        runs = []
        for entry in entries:
            if has_config(result := self.bundle.result(entry)):
                runs.append((entry, result, self._settings(entry, result)))
        if not runs:
            raise EmobenchError(f"--rerun: no run of {self.bundle.path} was made from a config.")
        self._require_used([settings for *_, settings in runs])
        with tempfile.TemporaryDirectory() as scratch:
            for entry, result, settings in runs:
                self.announce(f"Running again: {result.name}")
                found, folder = findings[entry.run_id], Path(scratch).resolve() / entry.run_id
                with noting_failure(found, "The rerun"), self._working_in(folder, entry):
                    self._repeat(entry, result, settings, folder, found)

    def _settings(self, entry: RunEntry, result: RunRecord) -> Settings:
        settings = dict(config_of(self.bundle, entry))
        settings |= {"checks": result.checks} if result.checks else {}
        if not self.trust_code:
            require_harmless(settings, f"The run {entry.run_id[:8]} of {self.bundle.path}")
        for key, value in flattened(settings):
            if _needs_a_place(key, value) and not self._places_for(key):
                raise EmobenchError(
                    f"--rerun: the run {entry.run_id[:8]} ({result.name}) read {value}. Add "
                    f"{key}=PATH, once for each that the study has, or choose runs with --dataset."
                )
        return settings

    def _places_for(self, key: str) -> list[Path]:
        keys = _DATA if key in _DATA else [key]
        return list(dict.fromkeys(path for own in keys for path in self.places.get(own, ())))

    def _require_used(self, configs: Sequence[Settings]) -> None:
        known = {key for own in configs for key, value in flattened(own) if _is_a_place(key, value)}
        for key in self.places.keys() - known:
            advice = suggestion(key, known) if known else "Its data is generated, so remove it."
            raise EmobenchError(f"--rerun: no run that is repeated has a path as {key}. {advice}")

    @contextmanager
    def _working_in(self, folder: Path, entry: RunEntry) -> Iterator[None]:
        """Let the run find its authors' modules first, and no study that was stored elsewhere."""
        folder.mkdir()
        own = run_file(entry, OWN)
        for name in own_code_of(self.bundle, entry) if self.trust_code else ():
            (path := folder / name.removeprefix(own)).parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(self.bundle.read(name))
        studies, before = os.environ.pop(STUDY_URI, None), sys.path.copy()
        sys.path.insert(0, str(folder))
        try:
            with chdir(folder):
                yield
        finally:
            sys.path[:] = before
            os.environ.update({STUDY_URI: studies} if studies else {})

    def _repeat(
        self, entry: RunEntry, result: RunRecord, settings: Settings, folder: Path, found: Found
    ) -> None:
        faults = []
        for job in self._jobs(result, settings, folder.parent / "home"):
            try:
                prepared = prepare(job, Workers(self.n_jobs, self.progress))
            except EmobenchError as error:
                faults.append(str(error))
                continue
            if not (other := _other_data(prepared, result)):
                break
            where = listing(
                str(own.get("path") or "what is generated") for own in job.datasets.values()
            )
            faults.insert(0, f"The {other} of {where} do not have the hash that the run recorded.")
        else:
            hidden = f" Paths or credentials are hidden in {listing(entry.changed)}."
            lacking = f" The bundle lacks {listing(entry.not_kept)}."
            notes = (hidden if entry.changed else "") + (lacking if entry.not_kept else "")
            found.differences.append(f"It could not be run again. {faults[0]}{notes}")
            return
        again = execute(job, folder / "output", self.progress, prepared=prepared).result
        assert again is not None
        before = len(found.differences)
        tables = (
            self.bundle.read(run_file(entry, PREDICTIONS)),
            (folder / "output" / PREDICTIONS).read_bytes(),
        )
        _compare_predictions(*tables, prepared, entry.renamed, found)
        settled = (NOT_RERUN, OWN_CODE) if self.trust_code else (NOT_RERUN,)
        found.unverified = [own for own in found.unverified if own not in settled]
        if must_have_rows(result):
            found.compare(RESULT, _found_in(result), _found_in(again), "the rerun gives")
            found.unverified = [own for own in found.unverified if not is_settled_by_rerun(own)]
        if len(found.differences) == before:
            self.repeated.append(entry.run_id)
        elif drift := _other_versions(result, again):
            found.differences.append(f"The rerun had other versions: {drift}.")

    def _jobs(self, result: RunRecord, settings: Settings, home: Path) -> Iterator[Job]:
        """Yield the job with each choice among the given paths, the likeliest first."""
        typed = [f"home={quoted(str(home))}", "track=false", f"n_jobs={self.n_jobs}"]
        base = Job.compose(typed, [SHIPPED])
        options: dict[str, list[str | None]] = {}
        for key, value in flattened(settings):
            if key.endswith("dataset.download_to"):
                options[key] = [str(home / "downloads" / digest(value))]
            elif _is_a_place(key, value) and (paths := self._places_for(key)):
                likeliest = sorted(paths, key=lambda own: own.name != Path(value or "").name)
                options[key] = [*map(str, likeliest), *([] if value else [None])]
        # Without a paper or an experiment, nothing is composed from what the bundle names.
        choices = {**base.choices, **result.choices, **dict.fromkeys(LAYERS)}
        for chosen in product(*options.values()):
            own: Any = deepcopy({key: settings[key] for key in settings if key in _kept_of(base)})
            for key, value in zip(options, chosen, strict=True):
                *parents, name = key.split(".")
                inner = own
                for parent in parents:
                    inner = inner[parent]
                inner[name] = value
            yield Job({**base.settings, **own}, choices, ())


def _kept_of(job: Job) -> set[str]:
    """The keys that a bundle decides. Where and how fast it runs is not among them."""
    return {"dataset", "test_dataset", "checks", *job.decisive_settings}


def _needs_a_place(key: str, value: object) -> bool:
    if key.endswith("dataset.download_to") or not isinstance(value, str):
        return False
    return key in _DATA or bool(HIDDEN_PATH.search(value))


def _is_a_place(key: str, value: object) -> bool:
    """Tell whether a path may be given for a setting. A relative one is known by its looks."""
    if key in _DATA or _needs_a_place(key, value):
        return True
    if not isinstance(value, str) or key.endswith(("_target_", "url", "download_to", "pattern")):
        return False
    return bool(re.search(r"/|\.[a-z]\w+$", value)) or (
        key == "model.weights" and value not in ("uniform", "distance")  # those are k-NN's
    )


def _other_data(prepared: Prepared, result: RunRecord) -> str | None:
    ours, theirs = prepared.about.data, result.data
    if ours.recordings_digest != theirs.recordings_digest:
        return "recordings"
    return "labels" if ours.labels_digest != theirs.labels_digest else None


def _compare_predictions(
    packed: bytes, repeated: bytes, prepared: Prepared, renamed: bool, found: Found
) -> None:
    tables = []
    for content in (packed, repeated):
        rows, answers = read_predictions(content, task := prepared.samples.task)
        scores = pd.DataFrame(answers.scores, columns=[f"score_{own}" for own in task.classes])
        tables.append(pd.concat([rows.drop(columns=PLACE[:-1] if renamed else []), scores], axis=1))
    old, new = tables
    if len(old) != len(new):
        found.differences.append(f"{PREDICTIONS} has {len(old)} rows, but the rerun {len(new)}.")
        return
    is_whole = new.dtypes.map(pd.api.types.is_integer_dtype)
    exact = unequal_rows(old, new.loc[:, is_whole])
    for column, where in (*exact, *unequal_rows(old, new.loc[:, ~is_whole], TOLERANCE)):
        found.differences.append(f"{PREDICTIONS}: {column} differs from the rerun's in {where}.")


def _found_in(result: RunRecord) -> Settings:
    """Return what only a run can find out."""
    return {
        "standing": result.standing,
        "access": result.access,
        "folds_digest": result.data.folds_digest,
        "findings": {
            own.check: {"status": own.status, "score": round(own.score or 0, 4), "p": own.p}
            for own in result.findings
        },
        "ledgers": [as_json(fold.ledger) for fold in result.folds],
    }


def _other_versions(result: RunRecord, again: RunRecord) -> str:
    pairs = ((name, own, again.versions.get(name)) for name, own in result.versions.items())
    return listing(f"{name} {new} for {old}" for name, old, new in pairs if new and new != old)
