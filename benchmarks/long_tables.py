"""Measure `emobench check` on generated tables of a million rows, against pandas reading them.

python -m benchmarks.long_tables
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd

N_ROWS = 1_000_000


def predictions(n_subjects: int, n_trials: int, n_classes: int = 2) -> pd.DataFrame:
    """Return noise with every optional column, and a fold for each subject."""
    rng = np.random.default_rng(0)
    n_windows = N_ROWS // (n_subjects * n_trials)
    subject, trial, window = np.indices((n_subjects, n_trials, n_windows)).reshape(3, -1)
    scores = rng.dirichlet(np.ones(n_classes), len(subject))
    columns = {"subject": subject, "trial": trial, "stimulus": trial, "fold": subject}
    return pd.DataFrame(columns).assign(
        time=(trial * n_windows + window) * 0.5,
        label=rng.integers(n_classes, size=(n_subjects, n_trials))[subject, trial],
        predicted=scores.argmax(axis=1),
        **{f"score_{number}": own for number, own in enumerate(scores.T)},
    )


def listed(table: pd.DataFrame) -> pd.DataFrame:
    """List five folds of a fifth of the rows in full."""
    some = table.iloc[::5]
    parts = (np.where(some["trial"] % 5 == fold, "test", "train") for fold in range(5))
    return pd.concat(some.assign(fold=fold, part=part) for fold, part in enumerate(parts))


DESIGNS = {
    "50 subjects, each left out": lambda: predictions(50, 40),
    "1,000 subjects, each left out": lambda: predictions(1000, 20),
    "nine classes, ten folds of windows": lambda: predictions(100, 40, 9).assign(
        fold=np.random.default_rng(0).integers(10, size=N_ROWS)
    ),
    "1,000 trials, each left out": lambda: predictions(25, 40).eval("fold = subject * 40 + trial"),
    "one subject, ten folds of trials": lambda: predictions(1, 1000).eval("fold = trial % 10"),
    "five folds listed in full": lambda: listed(predictions(50, 40)),
}


def cost_of(*arguments: str) -> tuple[float, float, float]:
    """Return the seconds, the CPU seconds and the peak gigabytes of a Python process."""
    started = time.perf_counter()
    process = subprocess.Popen(
        [sys.executable, *arguments], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"{' '.join(arguments)} failed")
    return time.perf_counter() - started, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 2**20


def measure() -> None:
    print("| Table | Size | Time | CPU time | Over pandas reading it | Peak memory |")
    print("|---|--:|--:|--:|--:|--:|")
    for number, name in enumerate(DESIGNS):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / "table.csv"
            # In a process of its own, as a child's peak memory begins at its parent's.
            cost_of("-m", "benchmarks.long_tables", str(number), str(path))
            _, reading, _ = cost_of("-c", f"import pandas; pandas.read_csv({str(path)!r})")
            seconds, cpu, peak = cost_of("-m", "emobench", "check", str(path), f"home={folder}")
            size = path.stat().st_size / 1e6
        cells = f"{size:.0f} MB | {seconds:.0f} s | {cpu:.0f} s | {cpu / reading:.0f}×"
        print(f"| {name} | {cells} | {peak:.2f} GB |", flush=True)


if __name__ == "__main__":
    if sys.argv[1:]:
        list(DESIGNS.values())[int(sys.argv[1])]().to_csv(sys.argv[2], index=False)
    else:
        measure()
