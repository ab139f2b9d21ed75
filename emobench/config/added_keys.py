"""Keys that released options have gained. A user's class under such an option predates them."""

import inspect
from collections.abc import Mapping
from typing import Any

from hydra.utils import get_object

# Each with the value at which it changes nothing.
ADDED_KEYS: dict[str, dict[str, Any]] = {
    "dataset": {
        **dict.fromkeys(("exclude", "sessions", "channels", "unit", "names", "columns", "events")),
        **dict.fromkeys(
            ("variable", "stream", "orientation", "label_column", "pattern", "seconds")
        ),
        **dict.fromkeys(("bad_channels", "bad_spans"), "drop"),
        "time_unit": "s",
        "merge_twins": False,
        **dict.fromkeys(("nemar", "url", "max_download_gb", "stimulus_column", "rating_columns")),
        "whole_clips": False,
        "band": "auto",
    },
    "preprocess": {"notch": None},
    "feature": {"filter": "window", "unit": "nats"},
    "selector": {"metric": "balanced_accuracy"},
    "protocol": {"refit": True, "train_subjects": None},
    "model": {
        **dict.fromkeys(("weights", "class_weight")),
        "tune": "full",
        "partial_weights": False,
        "label_smoothing": 0,
        "test_epoch": "best",
        **dict.fromkeys(("optimizer", "scheduler", "clip_gradients", "objective", "augment")),
        "scheduler_interval": "epoch",
        "monitor": "loss",
        "trainer": None,
    },
}


def without_idle_additions(group: str, arguments: Mapping[str, Any]) -> dict[str, Any]:
    """Leave out the added keys that are not in use, and that the `_target_` does not name."""
    added = ADDED_KEYS.get(group.removeprefix("test_"), {})
    idle = {key for key, value in added.items() if key in arguments and arguments[key] == value}
    if (
        added is ADDED_KEYS["dataset"]
        and "nemar_version" in arguments
        and not arguments.get("nemar")
    ):
        idle |= {"nemar_version", "download_to"} & set(arguments)  # their defaults are not null
    if idle:
        idle -= set(inspect.signature(get_object(arguments["_target_"])).parameters)
    return {key: value for key, value in arguments.items() if key not in idle}
