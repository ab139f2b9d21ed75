"""Measure emobench beside its peers, and print the tables of docs/performance.md."""

import os
import sys
import time
from argparse import ArgumentParser
from importlib import import_module

ROWS = {
    "kernels": (
        *("differential_entropy", "band_power", "approximate_entropy", "correlation_dimension"),
        *("relieff", "scalogram", "swarm"),
    ),
    "solvers": ("svm_fold", "logistic_fold"),
    "networks": ("attention_lstm", "simplified_cnn", "sa_gru", "autoencoder", "own_module"),
    "whole_runs": ("deap", "live_logging"),
    "since_release": ("tiny_run", "svm_run", "deap_run", "make_run", "vafaei_audit", "oka_audit"),
    "growth": ("subjects", "slow_methods"),
    "long_recordings": ("long_recording",),
}
MODULES = {row: module for module, rows in ROWS.items() for row in rows}


def main() -> int:
    parser = ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("rows", nargs="*", metavar="ROW", help=f"of {', '.join(MODULES)}")
    rows = parser.parse_args().rows or list(MODULES)
    if unknown := [row for row in rows if row not in MODULES]:
        parser.error(f"{unknown[0]} is not a row. Choose from {', '.join(MODULES)}")

    # One thread for every library, here and in the peers. They read this when they are imported.
    for library in ("OMP", "OPENBLAS", "MKL", "NUMBA"):
        os.environ[f"{library}_NUM_THREADS"] = "1"
    os.environ.pop("MLFLOW_TRACKING_URI", None)  # keeps these runs out of the user's store
    from benchmarks.measuring import CheckFailed, Figure, Ratio

    lines, failed = [], False
    for row in rows:
        started = time.perf_counter()
        try:
            lines += list(getattr(import_module(f"benchmarks.{MODULES[row]}"), row)())
            print(f"{row}: measured in {time.perf_counter() - started:.0f} s", file=sys.stderr)
        except CheckFailed as error:
            print(f"{row} FAILED: {error}.", file=sys.stderr)
            failed = True
    for kind in (Ratio, Figure):
        if table := [line.cells() for line in lines if isinstance(line, kind)]:
            header, *body = (f"| {' | '.join(cells)} |" for cells in (kind.HEADER, *table))
            print("", header, "|---" * len(kind.HEADER) + "|", *body, sep="\n")
    return int(failed)


if __name__ == "__main__":
    raise SystemExit(main())
