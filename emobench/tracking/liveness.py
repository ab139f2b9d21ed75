"""Telling a run that is being computed from one whose process is gone."""

import json
import socket
import time
from collections.abc import Mapping
from contextlib import suppress
from typing import TYPE_CHECKING

import psutil

if TYPE_CHECKING:
    from mlflow import MlflowClient

BEAT_SECONDS = 60
_SILENT_SECONDS = 5 * BEAT_SECONDS  # after which a process on another machine counts as gone
_PREFIX = "process."


def heartbeat(pid: int) -> tuple[str, str]:
    """Return the tag by which a process says that it works on a run."""
    host = socket.gethostname()
    name = "".join(c if c.isalnum() else "_" for c in host)
    return f"{_PREFIX}{name}.{pid}", json.dumps([host, pid, time.time()])


def is_worked_on(tags: Mapping[str, str]) -> bool:
    """Tell whether any process that has signed a run still lives."""
    return any(_lives(*json.loads(tags[key])) for key in tags if key.startswith(_PREFIX))


def end_abandoned_runs(client: "MlflowClient") -> None:
    """Mark as killed the runs that say they are running, and whose processes are all gone."""
    from mlflow.exceptions import MlflowException

    experiments = [experiment.experiment_id for experiment in client.search_experiments()]
    running = "attributes.status = 'RUNNING' and tags.kind != 'fold' and tags.kind != 'trial'"
    for run in client.search_runs(experiments, running) if experiments else ():
        tags = run.data.tags
        with suppress(MlflowException, ValueError, TypeError):  # read-only, or another's tags
            if any(key.startswith(_PREFIX) for key in tags) and not is_worked_on(tags):
                end_run(client, run.info.experiment_id, run.info.run_id, "KILLED")


def end_run(client: "MlflowClient", experiment: str, run_id: str, status: str) -> None:
    """End a run, and what is still running within it."""
    within = f"tags.root = '{run_id}' and attributes.status = 'RUNNING'"
    for part in client.search_runs([experiment], within):
        client.set_terminated(part.info.run_id, "FAILED" if status == "FAILED" else "KILLED")
    client.set_terminated(run_id, status)


def _lives(host: str, pid: int, beat: float) -> bool:
    if host != socket.gethostname():
        return time.time() - beat < _SILENT_SECONDS
    try:
        process = psutil.Process(pid)
        # A process that began after the beat has only inherited the number.
        return process.status() != psutil.STATUS_ZOMBIE and process.create_time() <= beat + 2
    except psutil.Error:
        return False
