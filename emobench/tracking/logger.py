"""The process that talks to MLflow for a job, so that the job never waits for it before its end.

It reads a request a line from standard input, and answers each but `begin` on standard output.
"""

import gc
import json
import os
import sys
import threading
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from queue import Empty, SimpleQueue
from typing import Any

from emobench.errors import library_says, without_credentials
from emobench.tracking.liveness import BEAT_SECONDS
from emobench.tracking.mlflow_store import TrackingError, import_mlflow, open_client
from emobench.tracking.tracker import Tracker
from emobench.tracking.updates import Address, Journal, Update

_SECONDS_BETWEEN_LOOKS = 4


class Follower:
    """Follows one job's journals. After any failure it reads them again from their start."""

    tracker: Tracker | None

    def __init__(self, address: Address, opening: Sequence[Update], pid: int) -> None:
        self.address, self.opening, self.pid = address, list(opening), pid
        self._forget()

    def look(self) -> None:
        """Log what is new, or else give a sign of life now and then."""
        updates = self._unlogged()
        if self.tracker is None or updates or time.monotonic() - self.signed > BEAT_SECONDS:
            self._log(updates)

    def record(self, updates: Sequence[Update]) -> dict[str, Any]:
        """Log the rest, and say which run it went to."""
        self._forget()  # other jobs of the same run may have logged folds
        tracker = self._log([*self._unlogged(), *updates])
        return {"run_id": tracker.run_id, "was_finished": tracker.was_finished}

    def end(self, status: str, cause: str | None = None, **attached: Any) -> None:
        """End the run. `cause` says why it failed."""
        if status != "FINISHED":
            failure = [Update(tags={"verdict": f"failed: {cause}"})] if cause else []
            self._log([*self._unlogged(), *failure])
        with self._opened() as tracker:
            tracker.end(status, **attached)

    def _unlogged(self) -> list[Update]:
        updates = [update for journal in self.journals for update in journal.unread()]
        return sorted(updates, key=lambda update: update.at)

    def _log(self, updates: Sequence[Update]) -> Tracker:
        opening = self.opening if self.tracker is None else []
        with self._opened() as tracker:
            tracker.apply([*opening, *updates])
        self.signed = time.monotonic()
        return tracker

    @contextmanager
    def _opened(self) -> Iterator[Tracker]:
        try:
            with open_client(Path(self.address.home), tidy=self.tracker is None) as client:
                self.tracker = self.tracker or Tracker(client, self.address, self.pid)
                self.address = replace(self.address, anew=False)
                yield self.tracker
        except Exception:
            self._forget()
            raise

    def _forget(self) -> None:
        self.tracker = None
        self.journals = [Journal(Path(path)) for path in self.address.journals]
        self.signed = 0.0


def serve() -> None:
    """Take requests until the job's process is gone. A run that is still open was then killed."""
    answers, sys.stdout = sys.stdout, sys.stderr
    requests: SimpleQueue[dict[str, Any] | None] = SimpleQueue()

    def listen() -> None:
        with suppress(ValueError):  # half a line is the last
            for line in sys.stdin:
                requests.put(json.loads(line))
        requests.put(None)

    threading.Thread(target=listen, daemon=True).start()
    _import_quickly()
    follower = None
    while True:
        try:
            request = requests.get(timeout=_SECONDS_BETWEEN_LOOKS)
        except Empty:
            request = {"do": "look"}
        if request is None:
            break
        if request["do"] == "begin":
            follower = _begin(request)
        if request["do"] in ("begin", "look"):
            with suppress(Exception):  # the next look, or the job's end, catches up
                if follower and requests.empty():
                    follower.look()
            continue
        assert follower is not None
        with suppress(OSError):
            print(json.dumps(_answer(follower, request)), file=answers, flush=True)
        follower = None if request["do"] == "end" else follower
    if follower:
        _answer(follower, {"do": "end", "how": {"status": "KILLED"}})
    os._exit(0)


def _import_quickly() -> None:
    """MLflow imports these libraries where it finds them, and logs just as well without."""
    hidden = [name for name in ("pandas", "pyarrow", "scipy", "polars") if name not in sys.modules]
    sys.modules.update(dict.fromkeys(hidden))  # type: ignore[arg-type]
    gc.disable()  # as in the command, collecting is much of importing
    with suppress(Exception):  # the first request then says what is wrong
        import_mlflow()
    gc.freeze()
    gc.enable()
    for name in hidden:
        del sys.modules[name]


def _begin(request: Mapping[str, Any]) -> Follower:
    os.environ.clear()
    os.environ.update(request["environment"])
    os.chdir(request["working_folder"])
    opening = [Update(**fields) for fields in request["updates"]]
    return Follower(Address(**request["address"]), opening, request["pid"])


def _answer(follower: Follower, request: Mapping[str, Any]) -> dict[str, Any]:
    try:
        if request["do"] == "record":
            return follower.record([Update(**fields) for fields in request["updates"]])
        follower.end(**request["how"])
    except TrackingError as error:
        return {"error": str(error)}
    except Exception as error:  # each kind of artifact store has errors of its own
        return {"error": f"MLflow failed: {without_credentials(library_says(error))}\n"}
    return {}
