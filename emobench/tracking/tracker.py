"""Bringing a job's MLflow runs up to date. What they hold already is not logged again."""

import json
import time
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

from emobench._utils.files import digest
from emobench.tracking.liveness import end_run, heartbeat, is_worked_on
from emobench.tracking.mlflow_store import TrackingError, restore_advice
from emobench.tracking.updates import Address, Update, by_run
from emobench.tracking.views import VIEW_TAGS, add_views

if TYPE_CHECKING:
    from mlflow import MlflowClient
    from mlflow.entities import Run

_MOST_CHARACTERS = 6000  # of a param or a tag


@dataclass
class _Logged:
    """What one run holds."""

    run_id: str
    status: str
    tags: dict[str, str]
    params: set[str] = field(default_factory=set)
    steps: dict[str, int] = field(default_factory=dict)  # the last of each metric

    @classmethod
    def of(cls, run: "Run") -> "_Logged":
        steps = {metric.key: metric.step for metric in run.data.to_proto().metrics}
        info, data = run.info, run.data
        return cls(info.run_id, info.status, dict(data.tags), set(data.params), steps)


class Tracker:
    """Logs to the newest run at an address, or to a new one. `pid` is the job's process."""

    def __init__(self, client: "MlflowClient", address: Address, pid: int) -> None:
        self.client, self.address, self.pid = client, address, pid
        self.experiment = experiment_id(client, address.experiment, Path(address.home))
        tag, value = address.key
        found = [] if address.anew else self._search(f"tags.{tag} = '{value}'")
        if found:
            root = max(found, key=lambda run: run.info.start_time)
        else:
            tags = dict([(tag, value), heartbeat(pid)])
            root = client.create_run(self.experiment, tags=tags, run_name=address.name[:250])
        self.run_id: str = root.info.run_id
        self.was_finished = root.info.status == "FINISHED"
        self._nested: dict[str, _Logged] = {}
        self._knows_all = True  # only until the store's lock is first given up
        if found and not self.was_finished:
            nested = self._search(f"tags.root = '{self.run_id}'")
            self._nested = {run.data.tags["path"]: _Logged.of(run) for run in nested}

    def apply(self, updates: Iterable[Update]) -> None:
        """Log what is new in the updates, and sign the run as being worked on."""
        run = self.client.get_run(self.run_id)  # other jobs of the same run may have added to it
        root, groups = _Logged.of(run), by_run(updates)
        own = groups.pop((), [])
        if root.status == "FINISHED":
            self.was_finished = True
            tags = {key: value for update in own for key, value in update.tags.items()}
            self._add(root, [Update(tags={"group": tags["group"]})] if "group" in tags else [])
            return
        self._add(root, [*own, Update(tags=dict([heartbeat(self.pid)]), status="RUNNING")])
        if self.address.dataset and not (run.inputs and run.inputs.dataset_inputs):
            self._log_dataset(self.address.dataset)
        for path, group in groups.items():
            self._add(self._nested.get(digest(path)) or self._begin(path, group), group)
        self._knows_all = False

    def end(self, status: str, files: Sequence[str] = (), model: str | None = None) -> None:
        """Attach the files, and end the run unless another process still works on it."""
        if self.was_finished:
            return
        for path in files:
            self.client.log_artifact(self.run_id, path)
        if model is not None:
            self._log_model(model)
        run = self.client.get_run(self.run_id)
        signature = heartbeat(self.pid)[0]
        others = {key: value for key, value in run.data.tags.items() if key != signature}
        if status == "FINISHED" or not (is_worked_on(others) or run.info.status == "FINISHED"):
            end_run(self.client, self.experiment, self.run_id, status)
        if signature in run.data.tags:
            self.client.delete_tag(self.run_id, signature)

    def _begin(self, path: tuple[str, ...], updates: list[Update]) -> _Logged:
        # The logger of a killed job may still be following the same journals.
        there = f"tags.root = '{self.run_id}' and tags.path = '{digest(path)}'"
        if not self._knows_all and (found := self._search(there)):
            return self._nested.setdefault(digest(path), _Logged.of(found[0]))
        parent = self._nested[digest(path[:-1])].run_id if path[:-1] else self.run_id
        tags = {"kind": "trial" if path[:-1] else "fold", "root": self.run_id, "path": digest(path)}
        tags["mlflow.parentRunId"] = parent
        begun = min((update.at - update.seconds for update in updates), default=time.time())
        run = self.client.create_run(self.experiment, int(begun * 1000), tags, path[-1][:250])
        return self._nested.setdefault(digest(path), _Logged.of(run))

    def _add(self, logged: _Logged, updates: Sequence[Update]) -> None:
        from mlflow.entities import Metric, Param, RunTag

        tags = {_key(key): _text(value) for own in updates for key, value in own.tags.items()}
        tags = {key: value for key, value in tags.items() if logged.tags.get(key) != value}
        params = {_key(key): _text(value) for own in updates for key, value in own.params.items()}
        params = {key: value for key, value in params.items() if key not in logged.params}
        points = {
            (_key(key), step): Metric(_key(key), value, int(own.at * 1000), step)
            for own in updates
            for key, value, step in own.points
            if value is not None and step > logged.steps.get(_key(key), -1)
        }
        if tags or params or points:
            # In the order of their steps, so that the last one logged stands for all before it.
            self.client.log_batch(
                logged.run_id,
                [points[place] for place in sorted(points)],
                [Param(*param) for param in params.items()],
                [RunTag(*tag) for tag in tags.items()],
                synchronous=True,
            )
        logged.tags |= tags
        logged.params.update(params)
        logged.steps.update(sorted(points))
        last = next((own for own in reversed(updates) if own.status), None)
        if last and last.status and logged.status not in (last.status, "FINISHED"):
            if last.status == "RUNNING":
                self.client.update_run(logged.run_id, last.status)
            else:
                self.client.set_terminated(logged.run_id, last.status, int(last.at * 1000))
            logged.status = last.status

    def _log_dataset(self, fields: Mapping[str, str]) -> None:
        from mlflow.entities import Dataset, DatasetInput

        self.client.log_inputs(self.run_id, [DatasetInput(Dataset(**fields))])

    def _log_model(self, folder: str) -> None:
        from mlflow.entities import LoggedModelOutput

        client = self.client
        model_id = client.create_logged_model(self.experiment, "model", self.run_id).model_id
        client.log_model_artifacts(model_id, folder)
        client.finalize_logged_model(model_id, "READY")
        client.log_outputs(self.run_id, [LoggedModelOutput(model_id, 0)])

    def _search(self, condition: str) -> list["Run"]:
        return self.client.search_runs([self.experiment], condition, max_results=50_000)


def experiment_id(client: "MlflowClient", name: str, home: Path) -> str:
    """Find or make an experiment."""
    from mlflow.exceptions import MlflowException

    experiment = client.get_experiment_by_name(name)
    if experiment is None:
        served = client.tracking_uri.startswith(("http", "databricks"))
        artifacts = None if served else (home / "artifacts").as_uri()
        tags = {"mlflow.experimentKind": "custom_model_development", **VIEW_TAGS}
        try:
            return client.create_experiment(name, artifacts, tags)
        except MlflowException:  # another machine may have been first
            if (experiment := client.get_experiment_by_name(name)) is None:
                raise
    if experiment.lifecycle_stage != "active":
        raise TrackingError(restore_advice(client, experiment))
    add_views(client, experiment)
    return experiment.experiment_id


def _key(name: str) -> str:
    return "".join(c if c.isalnum() or c in "_-. " else "_" for c in name)[:250]


def _text(value: Any) -> str:
    text = value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)
    return text[:_MOST_CHARACTERS]
