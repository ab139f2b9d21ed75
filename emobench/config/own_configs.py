"""The user's own YAML files from which a job is composed."""

import posixpath
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

import yaml
from hydra.core.hydra_config import HydraConfig

from emobench.config.catalog import SHIPPED, folder_of
from emobench.config.job import Job
from emobench.config.overrides import key_of


def own_configs(job: Job, groups: Iterable[str]) -> dict[str, Path]:
    """Follow these groups' options through their defaults. Name each file as under conf/.

    In a checkout the user's files lie among ours, so there all that the job uses count.
    """
    own = [folder for folder in dict.fromkeys(_conf_folders()) if folder.is_dir()]
    experiments = Path.cwd() / "experiments"
    if not own and not experiments.is_dir():
        return {}
    chosen = [(group, job.choices[group]) for group in groups if job.choices[group]]
    typed = [(key_of(one), one.partition("=")[2]) for one in job.overrides]
    nested = [pair for pair in typed if pair[0] not in job.choices and "." not in pair[0]]
    waiting = ["config", *(f"{group}/{option}" for group, option in [*chosen, *nested])]
    found: dict[str, Path] = {}
    seen = set()
    while waiting:
        name = folder_of(posixpath.normpath(waiting.pop())).removesuffix(".yaml")
        if name in seen or name.startswith(("/", "..")):
            continue
        seen.add(name)
        group, _, rest = name.partition("/")
        place = f"conf/{name}.yaml"
        places = [(place, folder / f"{name}.yaml") for folder in own]
        if group == "experiment":
            place = f"experiments/{rest}.yaml"
            places.append((place, experiments / f"{rest}.yaml"))
        theirs = next((pair for pair in places if _is_file(pair[1])), None)
        found.update([theirs] if theirs else [])
        waiting += _named_in(theirs[1] if theirs else SHIPPED / place, name)
    return dict(sorted(found.items()))


def _conf_folders() -> Iterator[Path]:
    """Yield that of --config-dir, which only Hydra remembers, and the working folder's."""
    for source in HydraConfig.get().runtime.config_sources if HydraConfig.initialized() else ():
        if source.schema == "conf" and Path(source.path) != SHIPPED / "conf":
            yield Path(source.path)
            break
    yield Path.cwd().resolve() / "conf"


def _is_file(path: Path) -> bool:
    with suppress(OSError, ValueError):  # a typed value may be no name of a file
        return path.is_file()
    return False


def _named_in(path: Path, name: str) -> Iterator[str]:
    """Yield the configs in a file's defaults list."""
    defaults = None
    with suppress(OSError, ValueError, yaml.YAMLError, AttributeError):
        if "defaults" in (text := path.read_text(encoding="utf-8-sig")):
            defaults = yaml.safe_load(text).get("defaults")
    for default in defaults if isinstance(defaults, list) else ():
        pairs = default.items() if isinstance(default, dict) else [("", default)]
        for key, options in pairs:
            group = re.sub(r"^((override|optional) +)*|@.*", "", str(key))
            for option in options if isinstance(options, list) else [options]:
                named = posixpath.join(group, str(option).partition("@")[0])
                yield posixpath.join("/", posixpath.dirname(name), named).lstrip("/")
