"""Finding a method that adapts while it predicts, as batch statistics do, without having asked."""

import copy
from collections.abc import Callable
from contextlib import suppress
from pickle import PicklingError
from typing import Any

import numpy as np

from emobench._utils.failures import is_machine_failure
from emobench.evaluation.method import Method
from emobench.tasks.predictions import Answers

Ask = Callable[[Any, np.ndarray], Answers]  # takes a model and some rows

_FEW_ROWS = 32
_ROUNDING = 1e-4  # of the largest score
_BEYOND_NOISE = 10


def is_all_ours(method: Method, model: Any) -> bool:
    """Tell whether emobench wrote every step. Those ask for all that they use."""
    steps = method.adapt, method.scaler, method.encoder, model, getattr(model, "network_", None)
    return all(step is None or type(step).__module__.startswith("emobench.") for step in steps)


def depends_on_other_rows(
    ask: Ask, model: Any, test: np.ndarray, given: Answers, stand_in: int
) -> bool:
    """Tell whether some test rows' answers change when `stand_in` replaces those between them.

    `given` are the answers for all of `test`. If the model cannot be asked again, this raises.
    """
    places = np.linspace(0, len(test) - 1, min(len(test), _FEW_ROWS)).astype(int)
    few, among_all = test[places], Answers(*(own[places] for own in given))
    # A few rows are only a short cut. A model may refuse them, and is then tried on all.
    with suppress(Exception):
        alone = ask(model, few)
        others = among_all, ask(model, _mixed(few, stand_in))
        if not any(_moved(alone, alone, other) for other in others):
            return False
        if _moves_with_its_neighbours(ask, model, few, stand_in):
            return True
    return _moves_with_its_neighbours(ask, model, test, stand_in)


def _moves_with_its_neighbours(ask: Ask, model: Any, rows: np.ndarray, stand_in: int) -> bool:
    # A model may also draw at random, or remember its calls, so each call gets a copy.
    return _moved(*(ask(_copy_of(model), own) for own in (rows, rows, _mixed(rows, stand_in))))


def _mixed(rows: np.ndarray, stand_in: int) -> np.ndarray:
    return np.where(np.arange(len(rows)) % 2, stand_in, rows)


def _moved(first: Answers, again: Answers, other: Answers) -> bool:
    """Tell whether `other` differs by more than a repeat does. Rounding can tip one row's vote."""
    has_scores = first.scores.shape[1] > 0
    values, repeated, changed = (
        own.scores if has_scores else own.predicted[:, None] for own in (first, again, other)
    )
    noise = _BEYOND_NOISE * np.abs(values - repeated).max()
    moved = np.abs(values - changed).max(axis=1) > max(noise, _ROUNDING * np.abs(values).max())
    if has_scores and not noise and np.array_equal(first.predicted, again.predicted):
        moved |= first.predicted != other.predicted
    return moved[::2].sum() >= min(2, len(moved[::2]))


def _copy_of(model: Any) -> Any:
    """A model that cannot be copied is asked as it is. What its calls change counts as noise."""
    try:
        return copy.deepcopy(model)
    except (TypeError, RuntimeError, PicklingError, copy.Error) as error:
        if is_machine_failure(error):
            raise
        return model
