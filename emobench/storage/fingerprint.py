"""Fingerprints of settings and of the code that they name."""

import sys
import time
import uuid
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from importlib import metadata
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from emobench._utils.files import digest, file_digest
from emobench._utils.own_code import changed_since, code_names, source_digest
from emobench.storage.logic import logic_digest

_PACKAGE = Path(__file__).resolve().parents[1]
_THIS_PROCESS, _IMPORTED_AT = uuid.uuid4().hex, time.time()

# What each stage's numbers depend on. The longest path decides which part a module is in.
_DESCRIBING = ("montage", "signal", "features", "storage/feature_store.py")
_READING = ("montage", "formats", "datasets", "checks/copies", "records/notes.py")
FITTING = (
    *(*_DESCRIBING, "protocols", "selectors", "encoders", "models", "search", "adapt"),
    *("evaluation", "preparation", "tags.py", "tasks/base.py", "tasks/classification.py"),
    *("config/build.py", "config/networks.py", "_utils/needs.py", "_utils/matrices.py"),
)
SCORING = (
    *("checks", "scoring", "tasks", "jobs/summary.py", "jobs/permutations.py", "config/checks.py"),
    *("preparation/description.py", "preparation/tracing.py", "outside"),
)
# Readers and targets count through the hashes of the trials and labels that they give, and configs
# through the settings. The rest shows, stores or moves numbers that are computed elsewhere.
IRRELEVANT = (
    *("formats", "datasets", "targets.py", "config", "preparation/inspection.py"),
    *("records", "storage", "tracking", "report", "claims", "planning", "jobs", "audit", "kept"),
    *("cli", "parallel", "_utils", "errors.py", "api", "testing", "pyfunc.py"),
    *("placebo", "explain", "bundles", "__init__.py", "__main__.py"),
)

_READERS = ("numpy", "scipy", "mne", "pandas", "pyxdf", "pymatreader")
_DESCRIBERS = ("numpy", "scipy", "mne", "pandas", "scikit-learn", "PyWavelets", "numba")
_LIBRARIES = {
    "reading": _READERS,
    "describing": _DESCRIBERS,
    "fitting": (*_DESCRIBERS, "torch", "pytorch-lightning", "optuna", "pyriemann"),
    "scoring": ("numpy", "scipy", "pandas", "scikit-learn"),
}
_IMPORTED_AS = {
    "scikit-learn": "sklearn",
    "PyWavelets": "pywt",
    "pytorch-lightning": "pytorch_lightning",
}


def fingerprint(stage: str, *settings: Any) -> str:
    """Hash settings with the code of a stage, and with all code that they name."""
    return digest(stage_code(stage), settings, source_digest(code_names(settings)))


def stage_code(stage: str) -> dict[str, str]:
    """Return the digest of emobench's part in a stage, and the version of each library."""
    code = {"emobench": _own_digest(stage)} | {name: _version(name) for name in _LIBRARIES[stage]}
    # After an upgrade under a running process, the files no longer say what it has imported.
    if any(changed_since(_IMPORTED_AT, path) for path in _watched(stage)):
        code["emobench"] = _THIS_PROCESS
    return code


def part_of(module: str) -> str | None:
    """Return the part of the fingerprint that a module's path is in, if that is declared."""
    parts = {"fitting": FITTING, "scoring": SCORING, "irrelevant": IRRELEVANT}
    found = [(path, part) for part in parts for path in parts[part] if _lies_in(module, path)]
    return max(found, key=lambda own: len(own[0]))[1] if found else None


def package_versions(more: Iterable[str] = ()) -> dict[str, str]:
    """Return the versions that a result depends on, and of those of `more` that are installed."""
    names = ("emobench", *_READERS, *_LIBRARIES["fitting"], "mlflow")
    versions = {"python": sys.version.split()[0]} | {name: _version(name) for name in names}
    known = {name.casefold() for name in (*versions, "sklearn")}
    for name in [name for name in dict.fromkeys(more) if name.casefold() not in known]:
        with suppress(metadata.PackageNotFoundError, ValueError):  # the user's own module
            versions[name] = _version(name)
    return versions


@cache
def _version(library: str) -> str:
    return metadata.version(library)


@cache
def _own_digest(stage: str) -> str:
    # The first pass stores the words of its notes. It is quick to repeat, as scoring is.
    if stage in ("reading", "scoring"):
        return digest(list(map(file_digest, _files(stage))))
    return logic_digest(stage, _files(stage))


@cache
def _files(stage: str) -> list[Path]:
    modules = sorted(path.relative_to(_PACKAGE).as_posix() for path in _PACKAGE.rglob("*.py"))
    if stage in ("fitting", "scoring"):
        return [_PACKAGE / own for own in modules if part_of(own) == stage]
    paths = _READING if stage == "reading" else _DESCRIBING
    return [_PACKAGE / own for own in modules if any(_lies_in(own, path) for path in paths)]


def _lies_in(module: str, path: str) -> bool:
    return f"{module}/".startswith(f"{path}/")


@cache
def _watched(stage: str) -> list[Path]:
    specs = [find_spec(_IMPORTED_AS.get(name, name)) for name in _LIBRARIES[stage]]
    return [*_files(stage), *(Path(spec.origin) for spec in specs if spec and spec.origin)]
