"""Mapping work over items, in this process or in others."""

from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Future, wait
from contextlib import closing, contextmanager
from dataclasses import dataclass
from functools import cache
from typing import Any, TypeVar

from joblib import Parallel, delayed
from joblib.externals.loky import ProcessPoolExecutor
from threadpoolctl import threadpool_limits

from emobench._utils.own_code import pinned
from emobench.errors import EmobenchError
from emobench.parallel.cores import AUTO, most_processes
from emobench.parallel.gpus import VISIBLE
from emobench.parallel.lifeline import lifeline, starting_workers, watch
from emobench.parallel.spare import SharedWork

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")
Progress = Callable[[Iterable[Any], str, int], Iterable[Any]]


def no_progress(steps: Iterable[Any], description: str, total: int) -> Iterable[Any]:
    """Show nothing."""
    return steps


@dataclass(frozen=True)
class Workers:
    """Runs each piece on one thread, so that the numbers do not depend on `n_jobs`."""

    n_jobs: int | str = 1
    progress: Progress = no_progress
    gpus: tuple[str, ...] = ()  # those that the work trains on

    @property
    def most(self) -> int:
        """The most processes at work. With `auto`, none competes for another's GPU."""
        most = most_processes(self.n_jobs)
        return min(most, len(self.gpus)) if self.gpus and self.n_jobs == AUTO else most

    def map(
        self, work: Callable[[Item], Outcome], items: Sequence[Item], description: str
    ) -> list[Outcome]:
        """Apply `work` to every item, and return the outcomes in order."""
        if not items:
            return []
        if (most := self.most) == 1 or len(items) == 1:
            with threadpool_limits(1):
                return list(self.progress(map(work, items), description, len(items)))
        if len(self.gpus) > 1:
            gpus = [self.gpus[number % len(self.gpus)] for number in range(min(most, len(items)))]
            with _killed_workers_explained():
                return self._in_order(_on_own_gpus(work, items, gpus), description, len(items))
        if self.n_jobs == AUTO:
            shared = SharedWork(work, items, most).outcomes()
            with threadpool_limits(1):
                return self._in_order(shared, description, len(items))
        # Never threads, which would share torch's random state.
        pool = Parallel(most, "loky", "generator", **_tied_to_this_process())
        with _killed_workers_explained():
            with starting_workers():
                outcomes = pool(delayed(_on_one_thread)(work, item) for item in items)
            return list(self.progress(outcomes, description, len(items)))

    def _in_order(
        self, outcomes: Generator[tuple[int, Outcome], None, None], description: str, total: int
    ) -> list[Outcome]:
        with closing(outcomes):
            by_position = dict(self.progress(outcomes, description, total))
        return [by_position[position] for position in range(total)]


def _on_own_gpus(
    work: Callable[[Item], Outcome], items: Sequence[Item], gpus: Sequence[str]
) -> Generator[tuple[int, Outcome], None, None]:
    """Yield positions and outcomes from a new process for each of `gpus`, which sees no other."""
    pools = [ProcessPoolExecutor(1, env={VISIBLE: gpu}, **_tied_to_this_process()) for gpu in gpus]
    idle, waiting = deque(pools), deque(enumerate(items))
    running: dict[Future[Outcome], tuple[ProcessPoolExecutor, int]] = {}
    try:
        while waiting or running:
            while waiting and idle:
                pool, (position, item) = idle.popleft(), waiting.popleft()
                with starting_workers():
                    running[pool.submit(_on_one_thread, work, item)] = pool, position
            for ended in wait(running, return_when=FIRST_COMPLETED).done:
                pool, position = running.pop(ended)
                idle.append(pool)
                yield position, ended.result()
    finally:
        for pool in pools:  # which gives the GPUs' memory back
            pool.shutdown(kill_workers=pool not in idle)


def in_own_process(work: Callable[[], Outcome]) -> Outcome:
    """Do `work` in a child process, so that this one lives to tell if it is killed."""
    try:
        with _killed_workers_explained():
            with starting_workers():
                outcome = _child().submit(work)
            return outcome.result()
    except BaseException:
        _child().shutdown(kill_workers=True)
        _child.cache_clear()
        raise


@cache
def _child() -> ProcessPoolExecutor:
    """One child serves call after call, as starting it takes seconds."""
    return ProcessPoolExecutor(1, timeout=10, **_tied_to_this_process())


def _on_one_thread(work: Callable[[Item], Outcome], item: Item) -> Outcome:
    with threadpool_limits(1):
        return work(item)


@contextmanager
def _killed_workers_explained() -> Iterator[None]:
    try:
        yield
    except BrokenExecutor as error:
        if error.__cause__ is not None:  # something could not be pickled
            raise
        raise EmobenchError(
            "A worker process was killed, most likely for lack of memory. Finished folds are "
            "kept: repeat the command with fewer processes (n_jobs) or more memory."
        ) from None


def _tied_to_this_process() -> dict[str, Any]:
    # Workers are reused only while these stay the same, so none keeps a module that was edited.
    return {"initializer": watch, "initargs": (lifeline(), pinned())}
