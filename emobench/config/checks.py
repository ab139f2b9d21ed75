"""The checks that a job's settings list."""

from collections.abc import Callable, Mapping
from typing import Any, get_args

import yaml

from emobench.checks.base import Check, Need
from emobench.config.catalog import SHIPPED
from emobench.config.job import Job
from emobench.errors import EmobenchError, listing, require_choice, require_number
from emobench.records.base import Settings
from emobench.records.findings import STANDARD_CHECKS, Kind


def check_settings(job: Job) -> Settings:
    """Return the settings of each check, by its code."""
    if "checks" not in job.settings:  # the user's own conf/config.yaml, which predates the group
        listed = yaml.safe_load((SHIPPED / "conf/checks/standard.yaml").read_bytes())
    elif not isinstance(listed := job.settings["checks"], Mapping):
        raise EmobenchError("checks must list each check under its code. Use checks=standard.")
    count = listed.get("permutations", 0)
    require_number("checks.permutations", count, least=0, whole=True)
    if count:
        permutation = {"_target_": "emobench.checks.permutation.Permutation", "permutations": count}
        listed = {**listed, "permutation": permutation}
    return {code: own for code, own in listed.items() if own is not None and code != "permutations"}


def build_checks(job: Job, build: Callable[[str, Any], Any]) -> list[Check]:
    """Build the checks, and refuse a list on which a verdict could not rest."""
    settings = check_settings(job)
    if lacking := [code for code in STANDARD_CHECKS if code not in settings]:
        raise EmobenchError(
            f"checks lacks {listing(lacking, 3)}, which every verdict needs. Add your own checks "
            "to the standard ones, as with `defaults: [standard]` in your file."
        )
    return [_checked(code, build(f"checks.{code}", own)) for code, own in settings.items()]


def _checked(code: str, check: object) -> Check:
    if not isinstance(check, Check):
        raise EmobenchError(f"checks.{code}._target_ must name a subclass of emobench.Check.")
    if (own := getattr(check, "code", None)) != code:
        raise EmobenchError(
            f"checks.{code}: {type(check).__name__} has the code {own}. Give it the attribute "
            f'code = "{code}", or list it under its own.'
        )
    require_choice(f"checks.{code}: kind", check.kind, get_args(Kind))
    for need in check.needs:
        require_choice(f"checks.{code}: needs", need, get_args(Need))
    return check
