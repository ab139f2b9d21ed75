"""Spreading independent pieces of work over processes, and showing how far they are."""

from emobench.parallel.cores import AUTO, most_processes
from emobench.parallel.gpus import gpus_for
from emobench.parallel.lifeline import end_with_parent
from emobench.parallel.spare import helper_ready
from emobench.parallel.workers import Progress, Workers, in_own_process, no_progress

__all__ = [
    "AUTO",
    "Progress",
    "Workers",
    "end_with_parent",
    "gpus_for",
    "helper_ready",
    "in_own_process",
    "most_processes",
    "no_progress",
]
