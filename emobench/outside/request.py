"""The keys of `emobench check`."""

import shlex
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from hydra.core.override_parser.overrides_parser import OverridesParser

from emobench.config.job import Job
from emobench.config.overrides import key_of, readable
from emobench.errors import EmobenchError, require_choice, require_number, suggestion
from emobench.outside.columns import ROLES

SCOPES = ("pooled", "per_subject", "per_session")

_FOLDER = "hydra.run.dir"
_OWN = ("name", "dataset", "scope", "sheet", "target.classes", "target.task")
_OF_A_RUN = ("home", "track", "force", "checks", _FOLDER)


@dataclass(frozen=True, kw_only=True)
class Request:
    """What the user has said of a table."""

    job: Job  # for the home, the tracking and the checks
    typed: tuple[str, ...]  # the overrides that bear on the result
    folder: Path
    name: str | None
    dataset: str | None
    scope: str
    sheet: int | None
    columns: Mapping[str, str | None]  # None: read no column as this
    classes: Sequence[str] | None
    task: str | None

    @classmethod
    def of(cls, overrides: Sequence[str]) -> "Request":
        """Read overrides, and refuse one that a table has no use for."""
        keys = [*_OWN, *(f"columns.{role}" for role in ROLES)]
        of_a_run = [own for own in overrides if _is_of_a_run(key_of(own))]
        given = {}
        for override in (own for own in overrides if own not in of_a_run):
            if (key := key_of(override)) not in keys or "=" not in override:
                raise EmobenchError(
                    f"{key} is not a key of check. {suggestion(key, [*keys, *_OF_A_RUN])}"
                )
            given[key] = _value(override)
        job, folder = Job.with_folder(of_a_run)
        for switch in ("force", "track"):
            require_choice(switch, job.settings[switch], (False, True))
        require_choice("scope", scope := given.get("scope", "pooled"), SCOPES)
        sheet = given.get("sheet")
        if sheet is not None:
            require_number("sheet", int(sheet) if sheet.isdecimal() else sheet, least=1, whole=True)
        unsaid = "home", "track", "force", _FOLDER
        return cls(
            job=job,
            typed=tuple(own for own in overrides if key_of(own) not in unsaid),
            folder=folder,
            name=given.get("name"),
            dataset=given.get("dataset"),
            scope=str(scope),
            sheet=None if sheet is None else int(sheet),
            columns={role: given[key] for role in ROLES if (key := f"columns.{role}") in given},
            classes=_classes(given.get("target.classes")),
            task=given.get("target.task"),
        )

    def for_file(self, path: Path) -> "Request":
        """Return the request with the command that repeats it, and the file's name as its own."""
        call = shlex.join(["emobench", "check", str(path), *self.typed])
        return replace(self, job=replace(self.job, call=call), name=self.name or path.stem)

    def for_call(self, arguments: Sequence[str]) -> "Request":
        """Return the request with the Python call that repeats it."""
        arguments = ["table", *arguments, f"overrides={list(self.typed)!r}"]
        job = replace(self.job, call=f"emobench.check({', '.join(arguments)})")
        return replace(self, job=job, name=self.name or "table")


def _is_of_a_run(key: str) -> bool:
    return key in _OF_A_RUN or key.startswith("checks.")


def _value(override: str) -> str | None:
    """Return a value as the text that was typed, as a column may be called `01` or `a, b`."""
    text = override.partition("=")[2].strip()
    if text[:1] in ("'", '"'):
        [parsed] = OverridesParser.create().parse_overrides([readable(override)])
        return str(parsed.value())
    if not text:
        raise EmobenchError(f"{override} has no value. Give it one, or remove it.")
    return None if text == "null" else text


def _classes(text: str | None) -> list[str] | None:
    if text is None:
        return None
    names = [name.strip().strip("'\"") for name in text[1:-1].split(",")]
    if text[0] + text[-1] != "[]" or len(set(names)) < max(len(names), 2) or "" in names:
        raise EmobenchError(f"target.classes={text} must list each class once, as in [low,high].")
    return names
