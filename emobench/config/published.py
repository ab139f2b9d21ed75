"""Where a run of a paper's published config leaves what the paper did."""

from collections.abc import Mapping
from typing import Any

from emobench.config.grids import overrides_of
from emobench.config.job import Job
from emobench.config.known_keys import alternatives_in
from emobench.config.overrides import key_of, quoted
from emobench.errors import EmobenchError
from emobench.records.runs import DECIDE_LEAKS, MAKE_A_PAPER, PUBLISHED, may_alter

_READ_VALIDATION = ("model.test_epoch", "model.patience")


def alterations(job: Job) -> list[str] | None:
    """Name the groups and keys that differ from the published config, or from its table's cell.

    Values are compared, so typing what the paper has anyway alters nothing.
    """
    paper = job.settings["paper"] or {}
    if not (job.choices["paper"] or "").endswith(PUBLISHED):
        return None
    keys = map(key_of, job.overrides)
    doubtful = any(may_alter(key, paper) or key in _READ_VALIDATION for key in keys)
    if not (doubtful or job.choices["experiment"] or job.call):
        return []  # which spares composing
    try:
        published = Job.compose(_as_published(job, paper))
    except EmobenchError:
        return None
    swapped = [group for group in MAKE_A_PAPER if job.choices[group] != published.choices[group]]
    own, theirs = _evaluation(job), _evaluation(published)
    return swapped + [
        key
        for key in {**theirs, **own}
        if own.get(key) != theirs.get(key)
        and key.partition(".")[0] not in swapped
        and (may_alter(key, paper) or key in _READ_VALIDATION)
    ]


def _as_published(job: Job, paper: Mapping[str, Any]) -> list[str]:
    """Return the overrides of the paper's own run on this job's data."""
    settings = job.settings
    groups = [group for group in ("paper", "dataset", "target", "budget") if job.choices[group]]
    overrides = [f"{group}={quoted(str(job.choices[group]))}" for group in groups]
    if settings["grid"] and settings["grid"] in (paper.get("claims") or {}).values():
        cell = overrides_of(settings["grid"], settings["row"], settings["column"])
        overrides = [*cell, *overrides]
    # One that lets the test rows choose the epoch adds a leak, however faithful it may be.
    faithful = [own for own in alternatives_in(paper) if key_of(own) not in _READ_VALIDATION]
    return overrides + [own for own in job.overrides if own in faithful]


def _evaluation(job: Job) -> dict[str, Any]:
    """Return the protocol's settings, the steps' classes, and what decides who sees test rows."""
    settings = {
        f"{group}.{name}": value
        for group, own in job.decisive_settings.items()
        if isinstance(own, Mapping)
        for name, value in own.items()
    }
    validates_on_test = settings.get("protocol.validate_on") == "test"
    return {
        key: value
        for key, value in settings.items()
        if key.startswith("protocol.")
        or key.endswith("._target_")
        or (key.endswith(DECIDE_LEAKS) and value != "train")
        or (key in _READ_VALIDATION and validates_on_test)
    }
