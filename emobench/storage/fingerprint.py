"""Fingerprints of settings and of the code that they name."""

import ast
import sys
from collections.abc import Iterator, Mapping
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Any

from emobench.files import digest, file_digest

_PACKAGE = Path(__file__).resolve().parents[1]

# The parts of the package, and the libraries, that each stage's numbers depend on.
_READING = ("channels.py", "formats", "datasets")
_DESCRIBING = (*_READING, "signal", "features", "storage/feature_store.py")
_EVALUATING = (
    *(*_DESCRIBING, "targets.py", "protocols", "selectors", "encoders", "models", "search"),
    *(
        "evaluation",
        "leaks/ledger.py",
        "scoring/metrics.py",
        "needs.py",
        "config/build.py",
        "jobs/prepare.py",
        "jobs/prepared.py",
        "positions.py",
    ),
)
STAGES = {
    "reading": (_READING, ("numpy", "scipy", "mne")),
    "describing": (_DESCRIBING, ("numpy", "scipy", "mne", "scikit-learn", "PyWavelets")),
    "evaluating": (
        _EVALUATING,
        ("numpy", "scipy", "mne", "scikit-learn", "PyWavelets", "torch", "optuna", "pyriemann"),
    ),
}


def fingerprint(stage: str, *settings: Any) -> str:
    """Hash settings with the code of a stage, and with that of each `_target_` among them."""
    targets = sorted(set(_targets(settings)))
    return digest(_stage_digest(stage), settings, [source_digest(target) for target in targets])


def source_digest(target: str) -> str:
    """Hash the code behind an imported dotted name.

    An installed library counts by its version. The user's own file counts by its content, and by
    that of the files beside it that it imports.
    """
    top = target.partition(".")[0]
    if top == "emobench":
        return ""
    names = (target.rsplit(".", cut)[0] for cut in range(target.count(".") + 1))
    module = next((sys.modules[name] for name in names if name in sys.modules), None)
    file = getattr(module, "__file__", None)
    if module is None or file is None:
        return ""
    path = Path(file).resolve()
    if {"site-packages", "dist-packages"} & set(path.parts) or path.suffix != ".py":
        return f"{getattr(sys.modules[top], '__version__', '')} {file_digest(path)}"
    root = path.parents[module.__name__.count(".") + (path.name == "__init__.py")]
    return digest([file_digest(own) for own in sorted(_with_imports(path, root, set()))])


def package_versions() -> dict[str, str]:
    """Return the versions that a result depends on."""
    names = ("emobench", *STAGES["evaluating"][1], "pytorch-lightning", "numba", "pandas", "mlflow")
    return {"python": sys.version.split()[0]} | {name: _version(name) for name in names}


@cache
def _version(library: str) -> str:
    return metadata.version(library)


@cache
def _stage_digest(stage: str) -> str:
    parts, libraries = STAGES[stage]
    paths = [_PACKAGE / part for part in parts]
    files = [file for p in paths for file in (sorted(p.rglob("*.py")) if p.is_dir() else [p])]
    return digest([file_digest(file) for file in files], [_version(name) for name in libraries])


def _targets(settings: Any) -> Iterator[str]:
    if isinstance(settings, Mapping):
        if "_target_" in settings:
            yield str(settings["_target_"])
        settings = list(settings.values())
    if isinstance(settings, list | tuple):
        for value in settings:
            yield from _targets(value)


def _with_imports(path: Path, root: Path, found: set[Path]) -> set[Path]:
    """Add `path`, and every file under `root` that it imports, to `found`."""
    if path in found or not path.is_file() or _PACKAGE in path.parents:
        return found
    found.add(path)
    for node in ast.walk(ast.parse(path.read_bytes())):
        base, names = root, []
        if isinstance(node, ast.Import):
            names = [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            base = path.parents[node.level - 1] if node.level else root
            names = [f"{node.module or ''}.{alias.name}".lstrip(".") for alias in node.names]
        for parts in (name.split(".") for name in names):
            for depth in range(1, len(parts) + 1):
                stem = base.joinpath(*parts[:depth])
                _with_imports(stem.with_suffix(".py"), root, found)
                _with_imports(stem / "__init__.py", root, found)
    return found
