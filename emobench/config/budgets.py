"""The resolvers with which a setting follows the budget or the task."""

from typing import Any

from omegaconf import DictConfig, OmegaConf

_QUICK, _MEDIUM, _FULL = range(3)


def register_resolvers() -> None:
    """Offer `by_budget:QUICK,MEDIUM,FULL`, `quick_or_full:QUICK,FULL` and `by_task`."""
    OmegaConf.register_new_resolver("by_task", _by_task, replace=True)
    OmegaConf.register_new_resolver("by_budget", _by_budget, replace=True)
    OmegaConf.register_new_resolver("quick_or_full", _quick_or_full, replace=True)


def _by_budget(*values: Any, _root_: DictConfig) -> Any:
    if len(values) != 3:
        raise ValueError("it takes three values, as in ${by_budget:QUICK,MEDIUM,FULL}.")
    # Not by its name: a user's own budget called medium has always had the quick values.
    level = _FULL if _root_.budget == "full" else _MEDIUM if _root_.get("_medium") else _QUICK
    value = values[level]
    return OmegaConf.create(value) if isinstance(value, list | dict) else value


def _quick_or_full(quick: Any, full: Any, *, _root_: DictConfig) -> Any:
    """Medium takes the full value, so that it never shrinks a method that does not say how."""
    return _by_budget(quick, full, full, _root_=_root_)


def _by_task(for_classes: Any, for_numbers: Any, *, _root_: DictConfig) -> Any:
    task = OmegaConf.select(_root_, "target.task")
    return for_classes if task in (None, "classification") else for_numbers
