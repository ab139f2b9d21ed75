"""`emobench new paper NAME`, and the same for a recipe or a model."""

import keyword
import re
from argparse import ArgumentParser
from importlib.util import find_spec
from pathlib import Path

import yaml

from emobench._utils.files import write_text
from emobench.config.catalog import options
from emobench.errors import EmobenchError

_FOLDER = Path(__file__).with_name("templates")
_TEMPLATES = {"paper": _FOLDER, "recipe": _FOLDER / "recipe", "model": _FOLDER / "model"}


def main(arguments: list[str]) -> int:
    """Write a recipe, a paper's two configs, or a model and its module, in the working folder."""
    parser = ArgumentParser("emobench new", description="Write configs to start from.")
    parser.add_argument("kind", choices=list(_TEMPLATES))
    parser.add_argument("name", help="by custom the first author and the year")
    flags = parser.parse_args(arguments)
    kind, name = flags.kind, flags.name
    plain = re.fullmatch(r"[A-Za-z][A-Za-z0-9_-]{0,80}", name) and yaml.safe_load(name) == name
    if not plain or name.endswith("_published") or name.lower() in ("inf", "nan", "none"):
        raise EmobenchError(
            f"{name} cannot name a {kind}. Begin with a letter, then use letters, digits, _ or "
            "-, and leave _published off: a paper's is made for you."
        )
    taken = {option.casefold(): path for option, path in options(kind).items()}
    templates = {
        path.stem.replace("NAME", name): path for path in sorted(_TEMPLATES[kind].glob("*.yaml"))
    }
    for option in templates:
        if path := taken.get(option.casefold()):
            raise EmobenchError(f"{kind}={option} exists already, in {path}. Choose another name.")
    files = {Path("conf", kind, f"{option}.yaml"): own for option, own in templates.items()}
    if kind == "model":
        files[_module_file(name)] = _TEMPLATES[kind] / "NAME.py"
    for path, template in files.items():
        write_text(path, template.read_text(encoding="utf-8").replace("NAME", name))
        print(f"Wrote {path}")
    command = f"model={name} dataset=synthetic" if kind == "model" else f"audit {kind}={name}"
    print(f"Edit {'them' if len(files) > 1 else 'it'}, then run: emobench {command}")
    return 0


def _module_file(name: str) -> Path:
    if not name.isidentifier() or keyword.iskeyword(name):
        raise EmobenchError(f"{name} cannot name a Python module. Use letters, digits and _.")
    path = Path(f"{name}.py")
    if path.exists() or Path(name).exists() or find_spec(name) is not None:
        raise EmobenchError(
            f"A module or folder called {name} exists already. Choose another name."
        )
    return path
