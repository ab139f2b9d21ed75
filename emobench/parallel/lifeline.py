"""Tying a worker to the process that started it."""

import os
import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from multiprocessing import Pipe, resource_tracker
from typing import Any

from joblib.externals.loky.backend import resource_tracker as loky_resource_tracker

from emobench._utils.own_code import pin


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


@contextmanager
def starting_workers() -> Iterator[None]:
    """Keep Ctrl-C from the processes that start within, which take seconds to begin ignoring it."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    for tracker in (resource_tracker, loky_resource_tracker):
        tracker.ensure_running()  # starting one of these later would lift the block
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def lifeline() -> Any:
    """Return the end of a pipe that closes when this process dies."""
    return _pipe()[0]


def watch(pipe: Any, own_code: dict[str, bytes]) -> None:
    """Begin a worker, with its parent's `lifeline` and the user's code as the parent read it."""
    pin(own_code)
    end_with_parent(pipe.recv)


@cache
def _pipe() -> tuple[Any, Any]:
    return Pipe(duplex=False)
