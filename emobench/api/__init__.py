"""The Python interface. `emobench` exports these names, and they alone are public."""

from emobench.api.calls import evaluate, fit, load_results, predict, run
from emobench.api.elsewhere import check, load_data
from emobench.api.result import Result
from emobench.checks.base import Check, Evidence
from emobench.records.findings import Finding

__all__ = [
    "Check",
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
