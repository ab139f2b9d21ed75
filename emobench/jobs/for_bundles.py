"""What a run keeps for a bundle, as it could not be found out later."""

import io
import tokenize
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

import yaml

from emobench._utils.credentials import in_values, python_without_secrets, without_secrets
from emobench._utils.files import atomic_write, write_json
from emobench._utils.own_code import code_names, own_texts
from emobench.checks.base import Evidence
from emobench.config.checks import check_settings
from emobench.config.job import Job
from emobench.config.own_configs import own_configs
from emobench.records.base import Settings, as_json
from emobench.records.bundles import ROWS, SOURCES, Sources
from emobench.storage.rows import KeptRows, write_rows

MOST_SOURCE_BYTES = 10**6  # of one file; a larger one is data


def sources_of(job: Job, configs: dict[str, bytes], more_code: Iterable[str] = ()) -> Sources:
    """Gather a job's settings, its `configs`, and the user's modules as the job has read them."""
    settings = {**job.datasets, **job.decisive_settings}
    modules = own_texts([*code_names([settings, check_settings(job)]), *more_code])
    return _sources(settings, configs | modules)


def configs_of(job: Job, groups: Iterable[str]) -> dict[str, bytes]:
    """Read the user's YAML files. Call it before any slow work, during which they may change."""
    return {name: path.read_bytes() for name, path in own_configs(job, groups).items()}


def keep_for_bundles(folder: Path, evidence: Evidence, sources: Sources) -> None:
    """Write the two files into a run's folder."""
    with atomic_write(folder / ROWS) as file:
        write_rows(file, KeptRows.of(evidence))
    write_json(folder / SOURCES, as_json(sources))


def keep_table_for_bundles(folder: Path, evidence: Evidence, job: Job, settings: Settings) -> None:
    """Do so for a result from outside, of whose job only the checks count."""
    files = configs_of(job, ["checks"]) | own_texts(code_names(check_settings(job)))
    keep_for_bundles(folder, evidence, _sources(settings, files))


def as_yaml(settings: Settings) -> str:
    """Write settings as a config has them."""
    return yaml.safe_dump(dict(settings), sort_keys=False, allow_unicode=True)


def _sources(settings: Settings, files: dict[str, bytes]) -> Sources:
    kept, changed = {}, []
    for name, content in files.items():
        if (text := _decoded(name, content)) is not None:
            kept[name] = (python_without_secrets if name.endswith(".py") else without_secrets)(text)
            if kept[name] != text:
                changed.append(name)
    return Sources(
        config=as_yaml(in_values(settings, without_secrets)),
        files=kept,
        not_kept=[name for name in files if name not in kept],
        changed=changed,
    )


def _decoded(name: str, content: bytes) -> str | None:
    if len(content) <= MOST_SOURCE_BYTES and name.endswith((".py", ".yaml")):
        with suppress(SyntaxError, UnicodeError):
            return content.decode(encoding_of(name, content))
    return None


def encoding_of(name: str, content: bytes) -> str:
    """Return the encoding that a file declares. A byte order mark stays part of its text."""
    if not name.endswith(".py"):
        return "utf-8"
    return tokenize.detect_encoding(io.BytesIO(content).readline)[0].removesuffix("-sig")
