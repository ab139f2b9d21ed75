"""Measure what the checks for confounds and repeated signal add to a cold DEAP-sized run.

python -m benchmarks.check_cost
"""

import tempfile
import time
from collections import Counter
from contextlib import ExitStack
from pathlib import Path
from pkgutil import resolve_name
from typing import Any
from unittest.mock import patch

from benchmarks.generated import write_deap
from emobench.cli.main import main

CHECKS = (
    "emobench.storage.first_passes.landmarks_of",
    "emobench.preparation.from_files.placed_in_time",
    "emobench.preparation.pipeline.block_numbers",
    "emobench.preparation.from_files.duplicates_in_files",
    "emobench.jobs.summary.run_checks",
)


def measure() -> None:
    spent: Counter[str] = Counter()

    def timed(name: str) -> Any:
        function = resolve_name(name)

        def wrapper(*arguments: Any) -> Any:
            started = time.process_time()
            result = function(*arguments)
            spent[name] += time.process_time() - started
            return result

        return patch(name, wrapper)

    with tempfile.TemporaryDirectory() as folder, ExitStack() as patches:
        write_deap(Path(folder))
        started = time.process_time()
        for name in CHECKS:
            patches.enter_context(timed(name))
        main(["dataset=deap", f"dataset.path={folder}", f"home={folder}/home"])
        whole = time.process_time() - started
    for name, seconds in spent.items():
        print(f"{seconds:.2f} s in {name}")
    print(
        f"The checks add {spent.total() / (whole - spent.total()):.1%}; the run took {whole:.0f} s."
    )


if __name__ == "__main__":
    measure()
