"""The groups and their options, read from the folders without Hydra."""

import re
from pathlib import Path

GROUPS = (
    *("dataset", "test_dataset", "target", "feature", "smoothing", "adapt", "scaler", "selector"),
    *("encoder", "model", "protocol", "search", "checks", "budget"),
    *("paper", "recipe", "experiment"),
)
LAYERS = ("paper", "recipe", "experiment")  # their options set the other groups; the last wins

_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel carries conf/ and experiments/ inside the package; a checkout has them beside it.
SHIPPED = _PACKAGE / "shipped" if (_PACKAGE / "shipped").is_dir() else _PACKAGE.parent


def config_roots() -> list[Path]:
    """Return the folders that may hold conf/ and experiments/, the one that wins first."""
    return list(dict.fromkeys([Path.cwd().resolve(), SHIPPED]))


def folder_of(config_path: str) -> str:
    """Return where a group or an option lies. `test_dataset` has the options of `dataset`."""
    return re.sub("^test_(?=dataset(/|$))", "", config_path)


def options(group: str) -> dict[str, Path]:
    """Return the file of each option. Names that begin with `_` are parts of other options."""
    found: dict[str, Path] = {}
    group = folder_of(group)
    for root in reversed(config_roots()):
        folder = root / "experiments" if group == "experiment" else root / "conf" / group
        for path in folder.rglob("[!_.]*.yaml"):
            found[path.relative_to(folder).with_suffix("").as_posix()] = path
    return {name: found[name] for name in sorted(found, key=_by_number)}


def description(path: Path) -> str:
    """Return a config's opening comment."""
    for line in path.read_text(encoding="utf-8-sig", errors="replace").splitlines():
        if not line.startswith("# @"):
            return line.lstrip("# ") if line.startswith("#") else ""
    return ""


def _by_number(name: str) -> str:
    return re.sub("[0-9]+", lambda digits: digits[0].zfill(8), name)
