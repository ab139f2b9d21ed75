"""One spelling for settings that mean the same, such as `sessions=1` and `sessions=[1]`."""

import inspect
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from hydra.utils import get_object

from emobench.datasets.base import ALL_RATINGS, bare_number
from emobench.datasets.provided import WithFeatures
from emobench.datasets.seed_files import InSessions
from emobench.errors import EmobenchError
from emobench.features.provided import Provided
from emobench.records.base import Settings

_NAMED_FOR_TEST = {"test_subjects": "subject", "test_sessions": "session", "test_trials": "trial"}


def spelled_out(settings: Settings, group: str) -> Settings:
    """Return a group's settings with what is left open filled in, and each value in one form."""
    own = settings.get(group) or {}
    own = {**_defaults(_our_class(own)), **own}
    dataset = _our_class(settings.get("dataset") or {})
    # A value of the wrong kind stays as it is. Building the job refuses it, in better words.
    with suppress(EmobenchError, TypeError, ValueError):
        if group == "dataset" and dataset and issubclass(dataset, InSessions):
            own["sessions"] = _names([1, 2, 3] if own["sessions"] is None else own["sessions"])
        elif group == "target":
            own |= _target(own, dataset)
        elif group == "preprocess":
            own |= _preprocess(own, dataset)
        elif group == "protocol":
            own |= _protocol(own)
        elif _our_class(own) is Provided and dataset and issubclass(dataset, WithFeatures):
            feature = Provided(own["kind"], own["smoothing"])
            own["kind"], own["smoothing"] = feature.named_in(dataset())
    return own


def _our_class(settings: Settings) -> type | None:
    """A stored run must not make us import anything but our own code."""
    target = str(settings.get("_target_"))
    if target.startswith("emobench."):
        with suppress(ImportError, ValueError):
            return found if isinstance(found := get_object(target), type) else None
    return None


def _defaults(kind: type | None) -> dict[str, Any]:
    parameters = inspect.signature(kind).parameters.values() if kind else ()
    plain = str | int | float | None
    return {own.name: own.default for own in parameters if isinstance(own.default, plain)}


def _names(names: Any) -> list[str]:
    several = names if isinstance(names, list) else [names]
    return sorted({bare_number(str(name)) for name in several})


def _target(target: Settings, dataset: type | None) -> Settings:
    name = target.get("name") or getattr(dataset, "usual_target", None)
    threshold, classes = target.get("threshold"), target.get("classes")
    every_class = list(getattr(dataset, "class_order", ())) if name == "label" else None
    if name in ALL_RATINGS and not getattr(dataset, "has_neutral", True):
        every_class = ["low", "high"]
        if threshold is None and (scale := getattr(dataset, "rating_scale", None)):
            threshold = sum(scale) / 2
    return {"name": name, "threshold": threshold, "classes": classes or every_class}


def _preprocess(preprocess: Settings, dataset: type | None) -> Settings:
    start, stop = preprocess.get("crop") or (None, None)
    reference = preprocess.get("reference")
    if isinstance(reference, str) and reference != "average":
        reference = [reference]
    return {
        "crop": [start or 0, stop],
        "band": preprocess.get("band") or [None, None],
        "resample": preprocess.get("resample") or getattr(dataset, "recorded_sfreq", None),
        "reference": reference,
    }


def _protocol(protocol: Mapping[str, Any]) -> Settings:
    lists = {key: _names(protocol[key]) for key in _NAMED_FOR_TEST if protocol.get(key) is not None}
    unit = _NAMED_FOR_TEST[list(lists)[-1]] if lists else protocol.get("unit")
    return {**lists, "inner_unit": protocol.get("inner_unit") or unit}
