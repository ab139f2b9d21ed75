"""Checking all that a bundle holds against all else that it holds."""

import warnings
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

import yaml

from emobench.bundles.archive import MANIFEST, Bundle, UnreadableFileError, audit_file, run_file
from emobench.bundles.choosing import arms_of
from emobench.bundles.differences import Found
from emobench.bundles.packing import CONFIG, OWN, data_hashes, is_config_of, must_have_rows
from emobench.bundles.pages import (
    CHECKLIST,
    README,
    REPORT,
    embedded_in,
    made_with,
    pages_of,
    words_of,
)
from emobench.bundles.rescoring import (
    require_consistency,
    rescore,
    rescore_without_rows,
    shipped_task,
)
from emobench.errors import MachineError, library_says
from emobench.records.audits import AuditedRun
from emobench.records.base import Settings, as_json
from emobench.records.bundles import AUDIT, PREDICTIONS, RESULT, ROWS, Entry, RunEntry
from emobench.records.runs import RunRecord
from emobench.report.text.audit import finding
from emobench.storage.rows import read_rows

NOT_RERUN = (
    "that the predictions came from the data and the config, as a bundle that is forged "
    "throughout agrees with itself; --rerun checks that"
)
OWN_CODE = (
    "that the Python files under own/ are those that ran, as only the manifest has their hashes; "
    "--rerun --trust-code checks that they give the predictions"
)
_MOST_CONFIG_BYTES = 10**6


@dataclass
class Verification:
    """What was found in the files as such, in the pages, and in each run and audit, by its id."""

    files: Found = field(default_factory=Found)
    pages: Found = field(default_factory=Found)
    runs: dict[str, Found] = field(default_factory=dict)
    audits: dict[str, Found] = field(default_factory=dict)
    judged: list[str] = field(default_factory=list)  # the runs that were judged again in full
    scored: list[str] = field(default_factory=list)  # those of which only scores could be


def verify(bundle: Bundle) -> Verification:
    """Check the hashes, and recompute all that can be without the data or the authors' code."""
    done, results = Verification(), {}
    _hashes(bundle, done.files)
    for entry in bundle.manifest.runs:
        found = done.runs[entry.run_id] = Found()
        with noting_failure(found, RESULT):
            results[entry.run_id] = result = bundle.result(entry)
            _listed(bundle, entry, result, found)
            _run(bundle, entry, result, done)
            found.unverified.append(_origin(result))
            if has_config(result) and own_code_of(bundle, entry):
                found.unverified.append(OWN_CODE)
    for audit in bundle.manifest.audits:
        found = done.audits[audit.run_id] = Found()
        with noting_failure(found, AUDIT):
            _audit(bundle, audit, results, found)
    with noting_failure(done.pages, "the report"):
        _pages(bundle, done.pages)
    return done


def own_code_of(bundle: Bundle, entry: Entry) -> list[str]:
    """Name the authors' Python files that a run has."""
    folder = run_file(entry, OWN)
    return [name for name in bundle.members if name.startswith(folder) and name.endswith(".py")]


def config_of(bundle: Bundle, entry: Entry) -> Settings:
    """Return a run's resolved config. YAML's aliases, which can fill the memory, are refused."""
    content = bundle.read(run_file(entry, CONFIG))
    if len(content) > _MOST_CONFIG_BYTES:
        raise ValueError("it is larger than the limit of 1 MB")
    if any(isinstance(own, yaml.AliasToken) for own in yaml.scan(content)):
        raise ValueError("it has aliases")
    return yaml.safe_load(content)


@contextmanager
def noting_failure(found: Found, what: str) -> Iterator[None]:
    """Count as a difference whatever keeps the block from its end."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except UnreadableFileError as error:
        found.differences.append(str(error))
    except MachineError:
        raise
    except Exception as error:  # an altered file can be malformed in any way
        cause = f"{type(error).__name__}: {library_says(error)}"
        found.differences.append(f"{what} could not be checked ({cause}).")


def has_config(result: RunRecord) -> bool:
    """Tell whether a run's settings say all that is needed to run it again."""
    return result.outside is None and bool(result.settings["dataset"])


def _origin(result: RunRecord) -> str:
    if has_config(result):
        return NOT_RERUN
    made = "outside emobench" if result.outside else "from arrays in Python"
    return f"that the results are genuine, as they were made {made} and cannot be run again"


def _hashes(bundle: Bundle, found: Found) -> None:
    manifest = bundle.manifest
    for name in manifest.files:
        with noting_failure(found, name):
            if not bundle.has_its_hash(name):
                found.differences.append(f"{name} does not have the hash that {MANIFEST} lists.")
    of_runs = RESULT, PREDICTIONS, ROWS, CONFIG, CHECKLIST
    expected = {README, REPORT, *map(audit_file, manifest.audits)}
    expected |= {run_file(own, name) for own in manifest.runs for name in of_runs}
    own_folders = tuple(run_file(own, OWN) for own in manifest.runs)
    for name in bundle.members.keys() - {MANIFEST}:
        is_source = name.startswith(own_folders) and name.endswith((".py", ".yaml"))
        if name not in manifest.files:
            found.differences.append(f"{name} is not listed in {MANIFEST}.")
        elif name not in expected and not is_source:
            found.differences.append(f"{name} belongs to no run that {MANIFEST} lists.")


def _listed(bundle: Bundle, entry: RunEntry, result: RunRecord, found: Found) -> None:
    listed = {key: getattr(entry, key) for key in ("run_id", "name", "data", "versions")}
    stored: Mapping[str, Any] = {
        "run_id": result.run_id or entry.run_id,
        "name": result.name,
        "data": data_hashes(result),
        "versions": result.versions,
    }
    found.compare(MANIFEST, listed, stored, f"{RESULT} has")
    with noting_failure(found, CONFIG):
        if not is_config_of(config_of(bundle, entry), result):
            found.differences.append(f"{CONFIG} does not have the settings of {RESULT}.")


def _run(bundle: Bundle, entry: RunEntry, result: RunRecord, done: Verification) -> None:
    found, task = done.runs[entry.run_id], shipped_task(result)
    has_table = result.has_predictions or run_file(entry, PREDICTIONS) in bundle.members
    table = bundle.read(run_file(entry, PREDICTIONS)) if has_table else None
    if task is None:
        require_consistency(result, found)
        found.unverified.append("every score and check, as the task is the authors' own code")
    elif must_have_rows(result) or run_file(entry, ROWS) in bundle.members:
        with noting_failure(found, f"{ROWS} with {PREDICTIONS}"):
            rows = read_rows(bundle.read(run_file(entry, ROWS)))
            rescore(result, task, rows, table, entry.renamed, found)
            done.judged.append(entry.run_id)
    else:
        require_consistency(result, found)
        with noting_failure(found, PREDICTIONS):
            rescore_without_rows(result, task, table or b"", found)
            done.scored.append(entry.run_id)


def _audit(bundle: Bundle, entry: Entry, results: Mapping[str, RunRecord], found: Found) -> None:
    audit, is_older = bundle.audit(entry), False
    for role, arm in arms_of(audit):
        # Runs that were not tracked have no id.
        alike = (own for own in results.values() if not own.run_id and own.command == arm.command)
        if (result := results.get(arm.run_id) if arm.run_id else next(alike, None)) is None:
            found.unverified.append("the scores of runs that the audit had, and the bundle lacks")
            continue
        stored, again = as_json(arm), as_json(AuditedRun.of(result))
        if not must_have_rows(result):  # earlier releases kept less of each run
            is_older, keys = True, ("score", "interval", "leaks")
            stored, again = ({key: own[key] for key in keys} for own in (stored, again))
        found.compare(AUDIT, {role: stored}, {role: again}, "its run has")
    if is_older:
        found.unverified.append("the words of its finding, which an earlier release wrote")
    else:
        found.compare(AUDIT, {"finding": audit.finding}, {"finding": finding(audit)})


def _pages(bundle: Bundle, found: Found) -> None:
    """Write the pages again. Other code words them otherwise, and other libraries draw so."""
    then, now = bundle.manifest.made_with, made_with()
    for name, page in pages_of(bundle.store()).items():
        with noting_failure(found, name):
            packed = bundle.read(name).decode()
            if words_of(packed) != words_of(page):
                if then.get("code") == now["code"]:
                    where = _first_difference(words_of(packed), words_of(page))
                    found.differences.append(f"{name} is not what the results give: {where}")
                else:
                    found.unverified.append(
                        "the report and the checklists, which another version of emobench wrote. "
                        f"emobench report {bundle.path.name} writes them from the results"
                    )
            elif embedded_in(packed) != embedded_in(page):
                if then == now:
                    found.differences.append(f"{name} has a figure or a download of other results.")
                else:
                    found.unverified.append(
                        "the report's figures and downloads, which other libraries made. "
                        f"emobench report {bundle.path.name} makes them from the results"
                    )


def _first_difference(packed: str, again: str) -> str:
    pairs = enumerate(zip(packed, again, strict=False))
    at = next((at for at, (old, new) in pairs if old != new), min(len(packed), len(again)))
    old, new = (own[max(at - 20, 0) : at + 20] for own in (packed, again))
    line = packed.count("\n", 0, at) + 1
    return f"line {line} has {old!r} for {new!r}."
