"""`n_jobs=auto`: this process does the work, and helpers join in while cores stand idle.

Small work never waits for a helper to start, and whatever a helper cannot do is done here.
"""

import gc
import os
import pickle
import sys
import threading
import time
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import partial
from importlib import import_module
from multiprocessing import Pipe
from pathlib import Path
from queue import SimpleQueue
from typing import Any

import cloudpickle
from joblib.externals.loky.backend.process import LokyProcess
from threadpoolctl import threadpool_limits

from emobench._utils.own_code import pinned
from emobench.parallel.cores import MOST_CORES, room_for_more
from emobench.parallel.lifeline import lifeline, starting_workers, watch

_WORTH_A_HELPER = 4  # seconds of work that is still to be begun; starting one takes about 3
_GLANCE = 0.25
_IDLE_SECONDS = 60  # after which a helper gives its memory back
_ALONE = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", MOST_CORES), "1")


class _Helper:
    """A process that serves one piece of work after another."""

    def __init__(self, own_code: dict[str, bytes]) -> None:
        self.own_code, self.taken = own_code, True
        self.pipe, theirs = Pipe()
        arguments = theirs, lifeline(), own_code
        self.process = LokyProcess(target=_serve, args=arguments, daemon=True, env=_ALONE)
        with starting_workers():
            self.process.start()
        theirs.close()

    def ask(self, request: bytes) -> Any:
        self.pipe.send_bytes(request)
        return pickle.loads(self.pipe.recv_bytes())


_helpers: list[_Helper] = []
_hiring = threading.Lock()


class SharedWork:
    """Work on some items, by `most` processes with this one."""

    def __init__(self, work: Callable[[Any], Any], items: Sequence[Any], most: int) -> None:
        self.work, self.items, self.most_helpers = work, items, most - 1
        self.waiting = deque(range(len(items)))
        self.answers: SimpleQueue[tuple[int, Any] | None] = SimpleQueue()
        self.at_work: set[_Helper] = set()
        self.own_code = pinned()  # a helper that has imported other texts cannot be used
        self.over, self.n_done, self.begun = threading.Event(), 0, time.monotonic()

    def outcomes(self) -> Generator[tuple[int, Any], None, None]:
        """Yield each item's position and outcome, as they come."""
        with suppress(pickle.PicklingError, TypeError, AttributeError):  # then it is all done here
            threading.Thread(target=self._recruit, args=[_packed(self.work)], daemon=True).start()
        try:
            while self.n_done < len(self.items):
                if self.answers.empty() and (position := self._next()) is not None:
                    self.answers.put((position, self.work(self.items[position])))
                if answer := self.answers.get():
                    self.n_done += 1
                    yield answer
        finally:
            self.over.set()
            self.waiting.clear()
            for helper in list(self.at_work):
                helper.process.terminate()

    def _next(self) -> int | None:
        with suppress(IndexError):
            return self.waiting.popleft()
        return None

    def _recruit(self, payload: bytes) -> None:
        while not self.over.is_set():
            left = (time.monotonic() - self.begun) * len(self.waiting) / (self.n_done + 1)
            hiring = left > _WORTH_A_HELPER and len(_helpers) < self.most_helpers
            room = room_for_more(_GLANCE) if hiring else 0
            for helper in self._available(room):
                threading.Thread(target=self._employ, args=[helper, payload], daemon=True).start()
            self.over.wait(_GLANCE)

    def _available(self, room: int) -> list[_Helper]:
        with _hiring:
            for helper in [helper for helper in _helpers if not helper.taken]:
                if helper.own_code != self.own_code or not helper.process.is_alive():
                    _dismiss(helper)
            wanted = min(len(self.waiting), self.most_helpers - sum(h.taken for h in _helpers))
            found = [helper for helper in _helpers if not helper.taken][: max(wanted, 0)]
            for helper in found:
                helper.taken = True
            with suppress(OSError):  # no more processes or files are allowed
                for _ in range(min(room, wanted - len(found))):
                    _helpers.append(_Helper(self.own_code))
                    found.append(_helpers[-1])
            return found

    def _employ(self, helper: _Helper, payload: bytes) -> None:
        position = None
        try:
            helper.ask(payload)  # its imports, before it takes an item that others would wait for
            while (position := self._next()) is not None:
                self.at_work.add(helper)
                outcome = helper.ask(cloudpickle.dumps(("item", self.items[position])))
                self.at_work.discard(helper)
                self.answers.put((position, outcome))
            helper.taken = False
        except Exception:  # it was killed, or met an error, which this process then meets itself
            self.most_helpers -= 1
            self.at_work.discard(helper)
            with _hiring:
                _dismiss(helper)
            if position is not None and not self.over.is_set():
                self.waiting.appendleft(position)
                self.answers.put(None)


@contextmanager
def helper_ready(modules: Sequence[str]) -> Iterator[None]:
    """Have a helper import these modules once a core is idle, ahead of the block's work."""
    over, payload, own_code = threading.Event(), _packed(partial(_import, modules)), pinned()

    def prepare() -> None:
        while not room_for_more(_GLANCE):
            if over.is_set() or _helpers:
                return
        with _hiring:
            if over.is_set() or _helpers:
                return
            try:
                _helpers.append(helper := _Helper(own_code))
            except OSError:  # no more processes or files are allowed
                return
        with suppress(Exception):  # a helper that has failed is dismissed when it is next wanted
            helper.ask(payload)
            helper.ask(pickle.dumps(("item", None)))
        helper.taken = False

    threading.Thread(target=prepare, daemon=True).start()
    try:
        yield
    finally:
        with _hiring:
            over.set()


def _import(modules: Sequence[str], _: None) -> None:
    for name in modules:
        import_module(name)


def _packed(work: Callable[[Any], Any]) -> bytes:
    surroundings = Path.cwd(), sys.path, dict(os.environ)
    return pickle.dumps(("work", (*surroundings, cloudpickle.dumps(work))))


def _dismiss(helper: _Helper) -> None:
    _helpers.remove(helper)
    helper.pipe.close()
    helper.process.terminate()


def _serve(pipe: Any, parent: Any, own_code: dict[str, bytes]) -> None:
    watch(parent, own_code)
    gc.set_threshold(20_000)
    with suppress(Exception):
        while pipe.poll(_IDLE_SECONDS):
            kind, content = pickle.loads(pipe.recv_bytes())
            if kind == "work":
                work, outcome = _taken_up(*content), None
            else:
                with threadpool_limits(1):
                    outcome = work(content)
            pipe.send_bytes(cloudpickle.dumps(outcome))
    os._exit(0)


def _taken_up(folder: Path, path: list[str], environment: dict[str, str], work: bytes) -> Any:
    """Load work in the surroundings that its process has now."""
    os.chdir(folder)
    sys.path[:] = path
    os.environ.clear()
    os.environ.update(environment | _ALONE)
    return pickle.loads(work)
