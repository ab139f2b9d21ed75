"""What MLflow is told of a job: when it begins, as its folds go on, and when it has a result."""

import json
import subprocess
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from emobench._utils.files import digest
from emobench._utils.watching import TrainingEvent
from emobench.records.findings import EARLIER_PROCESSING
from emobench.records.folds import FoldRecord, TrialRecord
from emobench.records.runs import Header, RunRecord
from emobench.report.text.verdict import UNCHECKED, Verdict
from emobench.report.text.wording import (
    code_span,
    interval_text,
    markdown_text,
    score_text,
    summary_lines,
)
from emobench.storage.results import flattened
from emobench.tracking.updates import Address, Point, Update
from emobench.tracking.views import order_tag

DEFAULT_EXPERIMENT = "emobench"
_DESCRIPTION = "mlflow.note.content"
_TRIAL_STATUS = {"running": "RUNNING", "complete": "FINISHED", "pruned": "KILLED", "fail": "FAILED"}


def identity_of(result: Header) -> str:
    """Return what two jobs share if they are one run."""
    choices = result.choices
    recipe = filter(None, [choices.get("recipe"), (result.recipe or {}).get("revision")])
    return digest(result.fingerprint, choices["paper"], choices["budget"], result.checks, *recipe)


def address_of(result: Header, home: Path, name: str) -> Address:
    """Return where a result is logged. Scored by other code, it is a new run of one identity."""
    choices, data = result.choices, result.data
    path = result.settings["dataset"].get("path")
    dataset = {
        "name": " to ".join(filter(None, [choices["dataset"], choices.get("test_dataset")])),
        "digest": data.recordings_digest[:8],
        "source_type": "local" if path else "code",
        "source": json.dumps({"uri": str(path)} if path else {"tags": {}}),
        "profile": json.dumps(
            {key: vars(data)[key] for key in ("n_subjects", "n_trials", "n_windows")}
        ),
    }
    experiment = choices["experiment"] or DEFAULT_EXPERIMENT
    key = "scored_as", digest(identity_of(result), result.scoring_fingerprint)
    return Address(str(home), experiment, name, key, dataset=dataset)


def opening(result: Header, group: str | None, kind: str = "run") -> Update:
    """Describe a job that has begun. `group` names the audit or grid that it belongs to."""
    choices = result.choices
    tags = {
        "kind": kind,
        "format": result.format,
        "identity": identity_of(result),
        "fingerprint": result.fingerprint,
        "score": "",  # the UI shows tags in the order in which they were first set
        "verdict": "unfinished",
        "order": order_tag("unfinished"),
        "task": result.task.name,
        "budget": choices["budget"],
        "synthetic": result.data.synthetic,
        "command": result.command,
        **({"group": group} if group else {}),
        **{f"version.{name}": version for name, version in result.versions.items()},
        **_git_tags(),
        _DESCRIPTION: "No result yet. If this run has stopped, its command takes it up again:\n\n"
        + code_span(result.command),
        "mlflow.source.name": "emobench",
        "mlflow.source.type": "LOCAL",
    }
    params: dict[str, object] = {group: option or "none" for group, option in choices.items()}
    for key, value in flattened(result.settings):
        if not key.rpartition(".")[2].startswith("_"):
            params[key] = value
    return Update(tags=tags, params=params)


def progress(done: int, n_folds: int) -> Update:
    """Count the folds that are stored."""
    verdict = f"unfinished: {done} of {n_folds} folds"
    return Update(tags={"verdict": verdict}, points=[("folds_done", done, done)])


def of_event(path: tuple[str, ...], event: TrainingEvent, metric: str | None) -> Update:
    """Pass on what a fold's steps tell. `metric` is its search's."""
    update = Update(path) if event.trial is None else _trial(path, event.trial, metric)
    update.points += [(name, value, event.step) for name, value in event.values.items()]
    return update


def of_fold(path: tuple[str, ...], fold: FoldRecord) -> Iterator[Update]:
    """Describe a finished fold and its trials."""
    # Under names of their own, folds never sort in among whole runs.
    points = [(f"fold_{name}", value, 0) for name, value in (fold.metrics or {}).items()]
    for step, curves in fold.curves.items():
        prefix = "" if step == "model" else f"{step}_"
        for name, curve in curves.items():
            points += [(prefix + name, value, at) for at, value in enumerate(curve)]
    if study := fold.search:
        points += [("search_best", value, at) for at, value in enumerate(study.best_so_far)]
    params: dict[str, object] = {"selected_channels": fold.selected_channels}
    params |= {f"chosen.{key}": value for key, value in fold.params.items()}
    yield Update(path, params=params, points=points, status="FINISHED", seconds=fold.seconds)
    if study:
        yield from (_trial(path, trial, study.metric) for trial in study.trials)


def closing(result: RunRecord) -> Iterator[Update]:
    """Describe a result, its folds and their trials."""
    verdict, leaks = Verdict(result), result.leaks
    lines = "".join(f"- {markdown_text(line)}\n" for line in summary_lines(result))
    sentences = markdown_text(" ".join(verdict.sentences()))
    is_split_unknown = result.outside is not None and result.outside.split == "unknown"
    tags = {
        "leaks": ",".join(leaks) or ("not fully checked" if result.outside else "none"),
        "confounds": UNCHECKED
        if result.confounds is None
        else ",".join(result.confounds) or "none",
        **_flags(result),
        **{f"check.{own.check}": own.status for own in result.findings},
        "access": result.access,
        **view_tags(result),
        "shared": ",".join(result.shared) or ("not checked" if is_split_unknown else "none"),
        "headline": result.headline,
        **({"device": ",".join(result.devices)} if result.devices else {}),
        _DESCRIPTION: f"**Verdict: {markdown_text(verdict.label)}.**\n\n{lines}\n"
        f"{code_span(result.command)}\n\n{sentences}",
    }
    points: list[Point] = [(name, value, 0) for name, value in result.metrics.items()]
    points += [(f"blind_{name}", value, 0) for name, value in result.blind.items()]
    for name, interval in result.intervals.items():
        low, high = interval or (None, None)
        points += [(f"{name}_low", low, 0), (f"{name}_high", high, 0)]
    yield progress(len(result.folds), len(result.folds))
    yield Update(tags=tags, points=points)
    for fold in () if result.outside else result.folds:  # a table's folds have no fit to show
        yield from of_fold((fold.name,), fold)


def _flags(result: RunRecord) -> dict[str, bool]:
    """Return a tag to filter by for each leak and confound. One that could not run gets none."""
    return {
        f"{own.kind}.{own.check}": own.status == "failed"
        for own in result.findings
        if own.kind != "limit" and own.check != EARLIER_PROCESSING and not own.withholds_pass
    }


def view_tags(result: RunRecord) -> dict[str, str]:
    """Return the tags that the views show and sort by."""
    verdict, primary = Verdict(result), result.task.primary
    section: str = result.standing
    if result.is_ranked:
        section = result.access if result.is_fully_checked else "unchecked"
    words = ["shuffled labels", *verdict.words] if result.is_control else verdict.words
    return {
        "verdict": ", ".join(words),
        "standing": result.standing,
        "score": score_text(result.score),
        "interval": interval_text(result.interval),
        "order": order_tag("shuffled" if result.is_control else section, result.score, primary),
    }


def kept() -> Update:
    """Mark a run as that of a kept model, which has no test part and so no verdict of its own."""
    return Update(tags={"verdict": "a kept model"})


def described(text: str) -> Update:
    """Give a run this description in Markdown."""
    return Update(tags={_DESCRIPTION: text})


def _trial(path: tuple[str, ...], trial: TrialRecord, metric: str | None) -> Update:
    return Update(
        (*path, f"trial {trial.number}"),
        {"state": trial.state} | ({"error": trial.error} if trial.error else {}),
        dict(trial.params),
        [(f"inner_{metric}", trial.value, 0)],
        _TRIAL_STATUS[trial.state],
    )


def _git_tags() -> dict[str, object]:
    """Name the commit of the working folder, where the user's configs and components are."""

    def git(*arguments: str) -> "subprocess.CompletedProcess[str]":
        return subprocess.run(["git", *arguments], capture_output=True, text=True, timeout=10)

    with suppress(OSError, subprocess.SubprocessError):
        if (head := git("rev-parse", "--verify", "HEAD")).returncode == 0:
            changed = git("--no-optional-locks", "diff", "--quiet", "HEAD").returncode == 1
            return {"mlflow.source.git.commit": head.stdout.strip(), "uncommitted_changes": changed}
    return {}
