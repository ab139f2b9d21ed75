"""How many processes `n_jobs=auto` may use, and whether there is room for one more just now."""

import os
import shutil
from contextlib import suppress
from pathlib import Path

import psutil
from joblib import cpu_count

from emobench.errors import EmobenchError

AUTO = "auto"
MOST_CORES = "EMOBENCH_CORES"

_GRANTED = ("SLURM_CPUS_PER_TASK", "SLURM_CPUS_ON_NODE", "NCPUS", "NSLOTS", "LSB_DJOB_NUMPROC")
_SCHEDULERS = ("sbatch", "qsub", "bsub")
_ON_A_LOGIN_NODE = 2
_LEAST_BYTES = 2**29
# A container's limit and its use, in cgroups 2 and 1.
_CGROUPS = (
    ("memory.max", "memory.stat", "anon"),
    ("memory/memory.limit_in_bytes", "memory/memory.stat", "total_rss"),
)


def most_processes(n_jobs: int | str) -> int:
    """Return the most processes that a value of `n_jobs` stands for."""
    if n_jobs != AUTO:
        return cpu_count() if n_jobs == -1 else int(n_jobs)
    if asked := os.environ.get(MOST_CORES):
        if not asked.isdecimal() or int(asked) < 1:
            raise EmobenchError(f"{MOST_CORES}={asked} is no number of cores. Set it to 1 or more.")
        return min(int(asked), cpu_count())
    if granted := granted_cores():
        return min(granted, cpu_count())
    on_login_node = any(map(shutil.which, _SCHEDULERS))
    return min(cpu_count(), _ON_A_LOGIN_NODE) if on_login_node else cpu_count()


def granted_cores() -> int | None:
    """Return the cores that a cluster's scheduler has given this job, if it is one."""
    values = (os.environ.get(name, "") for name in _GRANTED)
    return next((int(value) for value in values if value.isdecimal()), None)


def room_for_more(seconds: float) -> int:
    """Watch the machine for a moment, and count the processes that it could take on."""
    busy = psutil.cpu_percent(seconds, percpu=True)
    allowed = os.sched_getaffinity(0) if hasattr(os, "sched_getaffinity") else range(len(busy))
    idle = sum(1 - busy[core] / 100 if core < len(busy) else 1 for core in allowed)
    # Twice this process's size, as it may not have reached its peak.
    each = max(2 * psutil.Process().memory_info().rss, _LEAST_BYTES)
    return int(min(idle + 0.6, _free_bytes() / each))


def _free_bytes() -> int:
    free, folder = [psutil.virtual_memory().available], Path("/sys/fs/cgroup")
    for limit, statistics, key in _CGROUPS:
        with suppress(OSError, ValueError, KeyError):
            used = dict(line.split() for line in (folder / statistics).read_text().splitlines())
            free.append(int((folder / limit).read_text()) - int(used[key]))
    if (megabytes := os.environ.get("SLURM_MEM_PER_NODE", "")).isdecimal() and int(megabytes):
        family = [psutil.Process(), *psutil.Process().children(recursive=True)]
        with suppress(psutil.Error):
            free.append(int(megabytes) * 2**20 - sum(own.memory_info().rss for own in family))
    return min(free)
