"""The views of an experiment that the MLflow UI finds among its tags."""

import json
import math
from typing import TYPE_CHECKING, Any

from emobench.records.metrics import Metric

if TYPE_CHECKING:
    from mlflow import MlflowClient
    from mlflow.entities import Experiment

VIEW, RATINGS_VIEW = "overview", "regression"
_SECTIONS = (
    *("none", "unlabelled", "labelled"),  # the access of runs that are ranked
    *("unchecked", "unfinished", "confounded", "leaky", "shuffled"),
)
# In pixels. In a window 1440 wide, those up to the verdict fit beside the panel that MLflow opens.
_WIDTHS = {
    "attributes.`Run Name`": 365,
    "runDateAndNestInfo": 88,
    "metrics.`balanced_accuracy`": 135,
    "tags.`verdict`": 155,
    "tags.`interval`": 115,
    "tags.`access`": 90,
    "tags.`leaks`": 155,
}


def _view(score: str, **more: Any) -> dict[str, Any]:
    widths = {key.replace("metrics.`balanced_accuracy`", score): w for key, w in _WIDTHS.items()}
    return {
        "searchFilter": "tags.kind = 'run'",
        "orderByKey": "tags.`order`",
        "orderByAsc": True,
        "selectedColumns": list(widths)[2:],
        "columnOrder": list(widths),
        "columnWidths": widths,
        **more,
    }


_BY_GROUP = {
    "aggregateFunction": "average",
    "groupByKeys": [{"mode": "tag", "groupByData": "group"}],
}
_VIEWS = {
    VIEW: _view("metrics.`balanced_accuracy`"),
    RATINGS_VIEW: _view(
        "metrics.`mae`", searchFilter="tags.kind = 'run' and tags.task = 'regression'"
    ),
    # As a tag, or the UI would average a group's leaky, leak-free and shuffled scores.
    "groups": _view("tags.`score`", groupBy=_BY_GROUP),
}
VIEW_TAGS = {f"mlflow.sharedViewState.{key}": json.dumps(view) for key, view in _VIEWS.items()}


def add_views(client: "MlflowClient", experiment: "Experiment") -> None:
    """Give the views to an experiment that an earlier release has made."""
    for key in VIEW_TAGS.keys() - experiment.tags.keys():
        client.set_experiment_tag(experiment.experiment_id, key, VIEW_TAGS[key])


def order_tag(section: str, score: float | None = None, metric: Metric | None = None) -> str:
    """Return a run's place in the views. The UI sorts by one key, so this holds two."""
    behind = 1.0  # from 0 for the best to 1 for the worst, as the UI sorts it as text
    if score is not None and metric is not None:
        share = score if metric.bounds == (0, 1) else _squeezed(score, metric)
        behind = 1 - share if metric.higher_is_better else share
    if metric is not None and metric.bounds != (0, 1):
        behind += 2  # after all that have classes, as the two cannot be ranked together
    return f"{_SECTIONS.index(section)} {behind:.6f}"


def _squeezed(score: float, metric: Metric) -> float:
    """Bring a score between 0 and 1. By its logarithm, errors of any size stay apart."""
    if metric.least is not None:
        score = math.log(score - metric.least) if score > metric.least else -math.inf
    return 0.5 + math.atan(score) / math.pi
