"""The Python interface. `emobench` exports these names, and they alone are public."""

from emobench.api.calls import evaluate, fit, load_results, predict, run
from emobench.api.result import Result
from emobench.checks.base import Check, Evidence
from emobench.records.findings import Finding

__all__ = [
    "Check",
    "Evidence",
    "Finding",
    "Result",
    "evaluate",
    "fit",
    "load_results",
    "predict",
    "run",
]
