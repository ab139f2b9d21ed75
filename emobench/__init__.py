"""emobench: how well does an EEG emotion method work on data it has not seen?

The names in `__all__` and in `testing.__all__` are the public Python interface. Every other module
is internal.
"""

import random
from importlib import import_module
from typing import TYPE_CHECKING, Any

from emobench._utils import torchaudio_fallback
from emobench.errors import EmobenchError

if TYPE_CHECKING:
    from emobench import testing as testing
    from emobench.api import Result, check, evaluate, fit, load_data, load_results, predict, run
    from emobench.checks.base import Check, Evidence
    from emobench.records.findings import Finding

__all__ = [
    "Check",
    "EmobenchError",
    "Evidence",
    "Finding",
    "Result",
    "check",
    "evaluate",
    "fit",
    "load_data",
    "load_results",
    "predict",
    "run",
]

torchaudio_fallback.install()  # in every process, before anything imports braindecode


def __getattr__(name: str) -> Any:
    """Import the interface on first use, so that `emobench --help` need not."""
    if name not in __dir__():
        raise AttributeError(f"module 'emobench' has no attribute {name!r}")
    state = random.getstate()  # some libraries draw numbers as they are imported
    module = import_module("emobench.testing" if name == "testing" else "emobench.api")
    random.setstate(state)
    return module if name == "testing" else getattr(module, name)


def __dir__() -> list[str]:
    return [*__all__, "testing"]
