"""Spreading independent pieces of work over processes, and showing how far they are."""

import os
import signal
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import BrokenExecutor
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cache
from multiprocessing import Pipe
from typing import Any, TypeVar

from joblib import Parallel, delayed
from joblib.externals.loky import ProcessPoolExecutor
from threadpoolctl import threadpool_limits

from emobench.errors import EmobenchError
from emobench.own_code import pin, pinned

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")
Progress = Callable[[Iterable[Any], str, int], Iterable[Any]]


def no_progress(steps: Iterable[Any], description: str, total: int) -> Iterable[Any]:
    """Show nothing."""
    return steps


@dataclass(frozen=True)
class Workers:
    """Runs each piece on one thread, so that the numbers do not depend on `n_jobs`."""

    n_jobs: int = 1
    progress: Progress = no_progress

    def map(
        self, work: Callable[[Item], Outcome], items: Sequence[Item], description: str
    ) -> list[Outcome]:
        """Apply `work` to every item, and return the outcomes in order."""
        if not items:
            return []
        if self.n_jobs == 1 or len(items) == 1:
            with threadpool_limits(1):
                return list(self.progress(map(work, items), description, len(items)))
        # Never threads, which would share torch's random state.
        pool = Parallel(self.n_jobs, "loky", "generator", **_tied_to_this_process())
        with _killed_workers_explained():
            outcomes = pool(delayed(_on_one_thread)(work, item) for item in items)
            return list(self.progress(outcomes, description, len(items)))


def in_own_process(work: Callable[[], Outcome]) -> Outcome:
    """Do `work` in a child process, so that this one lives to tell if it is killed."""
    try:
        with _killed_workers_explained():
            return _child().submit(work).result()
    except BaseException:
        _child().shutdown(kill_workers=True)
        _child.cache_clear()
        raise


def end_with_parent(wait_for_its_end: Callable[[], object]) -> None:
    """Make this a worker. An orphan would compute on, and keep its locks from the next command."""

    def end(*_: object) -> None:
        os._exit(1)

    def watch() -> None:
        with suppress(EOFError, OSError):
            wait_for_its_end()
        end()

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C
    signal.signal(signal.SIGTERM, end)  # left to Lightning, it would pass for a clean exit
    threading.Thread(target=watch, daemon=True).start()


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
    return {"initializer": _watch, "initargs": (_lifeline()[0], pinned())}


@cache
def _lifeline() -> tuple[Any, Any]:
    """A pipe whose writing end only this process holds, so that it closes when this one dies."""
    return Pipe(duplex=False)


def _watch(pipe: Any, own_code: dict[str, bytes]) -> None:
    pin(own_code)
    end_with_parent(pipe.recv)
