"""Giving a component those arguments that its signature asks for, and no others."""

import inspect
from collections.abc import Callable
from typing import Any


def asks_for(function: Callable[..., Any], name: str) -> bool:
    """Tell whether `function` has a parameter called `name`."""
    return name in inspect.signature(function).parameters


def call_with_needs(function: Callable[..., Any], *arguments: Any, **offers: Any) -> Any:
    """Call `function` with `arguments` and with the offers that it names."""
    parameters = inspect.signature(function).parameters
    return function(*arguments, **{name: offers[name] for name in offers if name in parameters})
