"""Logging a finished result to MLflow: a run, a nested run per fold, and one per search trial."""

import json
import time
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from emobench.files import digest
from emobench.leaks.blind import CONFOUNDS
from emobench.leaks.ledger import LEAKS
from emobench.leaks.verdict import Verdict
from emobench.storage.mlflow_store import TrackingError, restore_advice
from emobench.storage.results import FORMAT, flattened

if TYPE_CHECKING:
    from mlflow import MlflowClient

DEFAULT_EXPERIMENT = "emobench"
VIEW = "scores"  # the key of a view that the MLflow UI finds among an experiment's tags
_VIEW_STATE = {
    "searchFilter": "tags.kind = 'run'",
    "orderByKey": "metrics.`balanced_accuracy`",
    "orderByAsc": False,
    "selectedColumns": [
        *(f"metrics.`balanced_accuracy{end}`" for end in ("", "_low", "_high")),
        *(f"params.`{key}`" for key in ("feature", "model", "protocol", "protocol.unit")),
        "tags.`leaks`",
        "tags.`confounds`",
        "tags.`access`",
    ],
}
_MOST_CHARACTERS = 6000  # of a param or a tag
_TRIAL_STATUS = {"complete": "FINISHED", "pruned": "KILLED", "fail": "FAILED"}

Point = tuple[str, float | None, int]  # a metric's name, value and step


class Tracker:
    """Logs one result. A result that is logged already is not logged twice."""

    def __init__(self, client: "MlflowClient", result: Mapping[str, Any], home: Path) -> None:
        self.client, self.result = client, result
        choices = result["choices"]
        self.identity = digest(result["fingerprint"], choices["paper"], choices["budget"])
        self.experiment = self._experiment(choices["experiment"] or DEFAULT_EXPERIMENT, home)

    def finished_run(self) -> str | None:
        """Return this result's run if it has one, and clear away attempts that were cut off."""
        finished = None
        for run in self._search(f"tags.identity = '{self.identity}'"):
            if run.info.status == "FINISHED":
                finished = finished or run.info.run_id
                continue
            for part in [*self._search(f"tags.root = '{run.info.run_id}'"), run]:
                self.client.set_terminated(part.info.run_id, "KILLED")
                self.client.delete_run(part.info.run_id)
        return finished

    def start(self) -> str:
        """Log the run with its folds, and return its id. It counts only after `finish`."""
        result = self.result
        choices, leaks = result["choices"], result["leaks"]
        tags = {
            "kind": "run",
            "format": FORMAT,
            "identity": self.identity,
            "fingerprint": result["fingerprint"],
            "leaks": ",".join(leaks) or "none",
            **{f"leak.{code}": code in leaks for code in LEAKS},
            "confounds": ",".join(result["confounds"]) or "none",
            **{f"confound.{name}": name in result["confounds"] for name in CONFOUNDS},
            "access": result["access"],
            "verdict": Verdict(result).label,
            "shared": ",".join(result["shared"]) or "none",
            "headline": result["headline"],
            "budget": choices["budget"],
            "synthetic": result["data"]["synthetic"],
            "command": result["command"],
            **({"device": ",".join(result["devices"])} if result["devices"] else {}),
            **{f"version.{name}": version for name, version in result["versions"].items()},
            "mlflow.source.name": "emobench",
            "mlflow.source.type": "LOCAL",
        }
        params = {group: option or "none" for group, option in choices.items()}
        for key, value in flattened(result["settings"]):
            if not key.rpartition(".")[2].startswith("_"):
                params[key] = value
        points = [(name, value, 0) for name, value in result["metrics"].items()]
        points += [(f"blind_{name}", value, 0) for name, value in result["blind"].items()]
        for name, interval in result["intervals"].items():
            low, high = interval or (None, None)
            points += [(f"{name}_low", low, 0), (f"{name}_high", high, 0)]
        seconds = sum(fold["seconds"] for fold in result["folds"])
        root = self._create(result["name"], tags, params, points, seconds)
        for fold in result["folds"]:
            self._log_fold(fold, root)
        return root

    def finish(self, run_id: str, files: Sequence[Path]) -> None:
        """Attach the files, and mark the run as finished."""
        for path in files:
            self.client.log_artifact(run_id, str(path))
        self.client.set_terminated(run_id)

    def _log_fold(self, fold: Mapping[str, Any], root: str) -> None:
        # Under names of their own, folds never sort in among whole runs.
        points = [(f"fold_{name}", value, 0) for name, value in fold["metrics"].items()]
        for step, curves in fold["curves"].items():
            prefix = "" if step == "model" else f"{step}_"
            for name, curve in curves.items():
                points += [(prefix + name, value, at) for at, value in enumerate(curve)]
        study = fold["search"]
        if study:
            points += [("search_best", value, at) for at, value in enumerate(study["best_so_far"])]
        tags = {"kind": "fold", "root": root, "mlflow.parentRunId": root}
        params = {"selected_channels": fold["selected_channels"]}
        params |= {f"chosen.{key}": value for key, value in fold["params"].items()}
        run_id = self._create(fold["name"], tags, params, points, fold["seconds"])
        for trial in study["trials"] if study else ():
            tags = {"kind": "trial", "root": root, "mlflow.parentRunId": run_id}
            tags |= {key: trial[key] for key in ("state", "error") if trial[key]}
            points = [(f"inner_{study['metric']}", trial["value"], 0)]
            trial_id = self._create(f"trial {trial['number']}", tags, trial["params"], points)
            self.client.set_terminated(trial_id, _TRIAL_STATUS[trial["state"]])
        self.client.set_terminated(run_id)

    def _create(
        self,
        name: str,
        tags: Mapping[str, Any],
        params: Mapping[str, Any],
        points: Sequence[Point],
        seconds: float = 0,
    ) -> str:
        """Start a run `seconds` ago, so that its duration is the time its folds took."""
        from mlflow.entities import Metric, Param

        texts = {key: _text(value) for key, value in tags.items()}
        now = int(time.time() * 1000)
        run = self.client.create_run(self.experiment, now - int(seconds * 1000), texts, name[:250])
        self.client.log_batch(
            run.info.run_id,
            [
                Metric(_key(key), value, now, step)
                for key, value, step in points
                if value is not None
            ],
            [Param(_key(key), _text(value)) for key, value in params.items()],
        )
        return run.info.run_id

    def _search(self, condition: str) -> list[Any]:
        return self.client.search_runs([self.experiment], condition, max_results=50_000)

    def _experiment(self, name: str, home: Path) -> str:
        from mlflow.exceptions import MlflowException

        experiment = self.client.get_experiment_by_name(name)
        if experiment is None:
            served = self.client.tracking_uri.startswith(("http", "databricks"))
            artifacts = None if served else (home / "artifacts").as_uri()
            tags = {
                "mlflow.experimentKind": "custom_model_development",
                f"mlflow.sharedViewState.{VIEW}": json.dumps(_VIEW_STATE),
            }
            try:
                return self.client.create_experiment(name, artifacts, tags)
            except MlflowException:  # another machine may have been first
                if (experiment := self.client.get_experiment_by_name(name)) is None:
                    raise
        if experiment.lifecycle_stage != "active":
            raise TrackingError(restore_advice(self.client, experiment))
        return experiment.experiment_id


def _key(name: str) -> str:
    return "".join(c if c.isalnum() or c in "_-. " else "_" for c in name)[:250]


def _text(value: Any) -> str:
    text = value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)
    return text[:_MOST_CHARACTERS]
