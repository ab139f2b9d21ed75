"""Importing skops without PyTorch, which would double the memory of `predict`."""

import sys
from importlib import import_module
from typing import Any

# skops lists scikit-learn's estimators by importing all of its packages, and passes over any that
# fails. This one holds no estimator, and imports PyTorch.
_NEEDLESS = "sklearn.externals.array_api_compat.torch"


def skops_io() -> Any:
    """Return the module `skops.io`."""
    if _NEEDLESS in sys.modules:
        return import_module("skops.io")
    sys.modules[_NEEDLESS] = None  # type: ignore[assignment]
    try:
        return import_module("skops.io")
    finally:
        del sys.modules[_NEEDLESS]
