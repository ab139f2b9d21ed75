"""Steps that arrive having learned something already, perhaps from the rows that will be tested."""

import dis
import inspect
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from pickle import PicklingError
from types import FunctionType, MethodType, ModuleType
from typing import Any

import joblib
from sklearn.base import clone

from emobench.evaluation import STEPS
from emobench.evaluation.method import Method

_LEARNED_NAME = re.compile(r".*[^_]_|.*(fitted|trained).*")
_DEEPEST = 8  # objects within objects


@dataclass
class Resetter:
    """Makes steps anew. scikit-learn's `clone` does so for its own kind, but copies any other."""

    forgotten: list[str] = field(default_factory=list)  # attributes that were dropped
    kept: list[str] = field(default_factory=list)  # fitted objects that could not be made anew

    def unfitted(self, step: Any) -> Any:
        """Return `step` without what it has learned, as far as that can be done."""
        fresh = self._reset(step)
        self.kept += [type(part).__name__ for part in _parts(fresh, set()) if _is_fitted(part)]
        return fresh

    def _reset(self, step: Any) -> Any:
        if type(step) in (list, tuple):
            return type(step)(map(self._reset, step))
        if isinstance(step, type) or not hasattr(step, "fit"):
            return step
        if not hasattr(step, "get_params"):
            return self._rebuilt(step)
        if (fresh := clone(step)) is step:  # it is frozen
            return step
        given = step.get_params(deep=False)
        nested = {name: part for name, part in given.items() if _holds_a_step(part)}
        if nested:
            fresh.set_params(**{name: self._reset(part) for name, part in nested.items()})
        return fresh

    def _rebuilt(self, step: Any) -> Any:
        kind, state = type(step), _state(step)
        try:
            parameters = inspect.signature(kind).parameters.values()
            names = [p.name for p in parameters if p.kind not in (p.VAR_KEYWORD, p.VAR_POSITIONAL)]
            arguments = {name: self._reset(state[name]) for name in names}
            fresh, twin = kind(**arguments), kind(**arguments)
        except (KeyError, TypeError, ValueError):
            if any(map(_looks_learned, state.values())):
                self.kept.append(kind.__name__)
            return step
        for name, value in state.items():
            made = getattr(fresh, name, None)
            if isinstance(value, str | int) and not _LEARNED_NAME.fullmatch(name):
                object.__setattr__(fresh, name, value)  # a setting that was made afterwards
            elif name not in names and _differ(value, made):
                drawn_anew = _differ(made, getattr(twin, name, None))
                if not drawn_anew:
                    self.forgotten.append(f"{kind.__name__}.{name}")
        return fresh


def unfitted(method: Method) -> tuple[Method, Resetter]:
    """Reset the steps that arrive fitted. Also return what was reset, and what could not be."""
    resetter = Resetter()
    steps = {step: resetter.unfitted(getattr(method, step)) for step in STEPS}
    return replace(method, **steps), resetter


def _holds_a_step(value: Any) -> bool:
    if type(value) in (list, tuple):
        return any(map(_holds_a_step, value))
    return hasattr(value, "fit") and not isinstance(value, type)


def _state(owner: Any) -> dict[str, Any]:
    slots = [name for name in getattr(type(owner), "__slots__", ()) if hasattr(owner, name)]
    return {name: getattr(owner, name) for name in slots} | getattr(owner, "__dict__", {})


def _differ(first: Any, second: Any) -> bool:
    try:
        return joblib.hash(first) != joblib.hash(second)
    except (PicklingError, TypeError, AttributeError):
        return first is not second


def _looks_learned(value: Any) -> bool:
    """An array, or a collection too long to be a setting."""
    if isinstance(value, Mapping):
        value = list(value.values())
    if isinstance(value, list | tuple | set):
        return len(value) > 32 or any(map(_looks_learned, value))
    return bool(getattr(value, "shape", ()))


def _is_fitted(part: Any) -> bool:
    if hasattr(part, "named_buffers") and hasattr(part, "parameters"):  # a network
        counts = [own for name, own in part.named_buffers() if name.endswith("batches_tracked")]
        return any(counts) or any(weights.grad is not None for weights in part.parameters())
    if not hasattr(part, "fit"):
        return False
    learned = [value for name, value in _state(part).items() if re.fullmatch(r"[^_].*_", name)]
    return any(map(_looks_learned, learned))


def _parts(owner: Any, seen: set[int], depth: int = 0) -> Iterator[Any]:
    """Yield `owner` and all that it holds, also through functions, as in `pca.transform`."""
    if id(owner) in seen or depth > _DEEPEST or isinstance(owner, type | ModuleType):
        return
    seen.add(id(owner))
    yield owner
    if isinstance(owner, Mapping):
        held = list(owner.values())
    elif isinstance(owner, list | tuple):
        held = list(owner[:100])
    elif isinstance(owner, MethodType):
        held = [owner.__self__]
    elif isinstance(owner, partial):
        held = [owner.func, *owner.args, *owner.keywords.values()]
    elif isinstance(owner, FunctionType):
        held = _steps_used_by(owner)
    else:
        methods = [vars(type(owner)).get(name) for name in ("fit", "transform", "predict")]
        held = [*_state(owner).values(), *methods]
    for part in held:
        yield from _parts(part, seen, depth + 1)


def _steps_used_by(function: FunctionType) -> list[Any]:
    names = [one.argval for one in dis.get_instructions(function) if one.opname == "LOAD_GLOBAL"]
    try:
        enclosed = [cell.cell_contents for cell in function.__closure__ or ()]
    except ValueError:  # a variable that is not set yet
        enclosed = []
    return list(filter(_holds_a_step, [*enclosed, *map(function.__globals__.get, names)]))
