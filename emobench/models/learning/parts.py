"""The classes and functions that training keys name, such as an objective or an augmentation."""

import copy
import inspect
from collections.abc import Mapping
from functools import partial
from typing import Any

from emobench.errors import EmobenchError


def target_of(part: Any) -> Any:
    """Return the class or function within a partial, or within several."""
    return target_of(part.func) if isinstance(part, partial) else part


def keywords_of(part: Any) -> Mapping[str, Any]:
    """Return the arguments that the user has set."""
    return {**keywords_of(part.func), **part.keywords} if isinstance(part, partial) else {}


def name_of(part: Any) -> str:
    """Name a class, a function, or an instance's class."""
    return getattr(target_of(part), "__name__", type(part).__name__)


def open_parameters(part: Any) -> dict[str, inspect.Parameter]:
    """Return the parameters of a call that the user has not set. A module's are `forward`'s."""
    called = part if isinstance(part, type) else getattr(part, "forward", part)
    parameters = inspect.signature(called).parameters
    return {name: own for name, own in parameters.items() if name not in keywords_of(part)}


def made(key: str, part: Any, offers: Mapping[str, Any]) -> Any:
    """Build a class with the offers that it names. Copy anything else, as a fit may change it."""
    part = copy.deepcopy(part)
    if not isinstance(target_of(part), type):
        return part
    asked = {name: offers[name] for name in open_parameters(part) if name in offers}
    try:
        inspect.signature(part).bind(**asked)
    except TypeError as error:
        raise EmobenchError(
            f"{key}: {name_of(part)} cannot be built: {error}. It is given what it names of "
            f"{', '.join(offers)}; set any other argument under {key}."
        ) from None
    return part(**asked)


def require_callable(key: str, part: Any, example: str) -> None:
    """Refuse a value that is neither a class nor a function, or has arguments that they lack."""
    if not callable(part):
        raise EmobenchError(
            f"{key}={part} names no class or function. Give it a _target_, {example}."
        )
    try:
        inspect.signature(target_of(part)).bind_partial(**keywords_of(part))
    except TypeError as error:
        raise EmobenchError(
            f"{key}: {name_of(part)} {error}. Check the keys under {key}."
        ) from None
