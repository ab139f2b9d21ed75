"""A job's side of tracking: it hands its updates to the process in `logger.py`."""

import json
import os
import subprocess
import sys
from collections import defaultdict
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, Self

from emobench.errors import library_says, without_credentials
from emobench.tracking.mlflow_store import TrackingError
from emobench.tracking.updates import Address, Update

_PROGRAM = """\
import json, sys
sys.path[:] = json.loads(sys.argv[1])
from emobench.tracking.logger import serve
serve()"""

# One logger serves job after job, as starting it takes seconds. A fork cannot use its parent's.
_idle: dict[int, list["subprocess.Popen[str]"]] = defaultdict(list)


def warm_up() -> None:
    """Start a logger now, so that it imports MLflow while the job is still being prepared."""
    if not _idle[os.getpid()]:
        _idle[os.getpid()].append(_started())


class RunLog:
    """Holds a run open. If the block does not `finish` it, the run says how the block ended."""

    def __init__(self, address: Address, opening: Sequence[Update]) -> None:
        self._beginning = {
            "do": "begin",
            "address": vars(address),
            "updates": list(map(vars, opening)),
            "pid": os.getpid(),
            "environment": dict(os.environ),
            "working_folder": str(Path.cwd()),
        }
        self._logger: subprocess.Popen[str] | None = None

    def __enter__(self) -> Self:
        self._send()
        return self

    def __exit__(self, kind: object, error: BaseException | None, _: object) -> None:
        try:
            if self._logger and isinstance(error, Exception | None):
                cause = error and without_credentials(library_says(error))
                with suppress(TrackingError):
                    self._end({"status": "FAILED" if error else "SCHEDULED", "cause": cause})
        finally:
            if self._logger:  # interrupted: the logger marks the run, and no one waits for that
                _let_go(self._logger)

    def record(self, updates: Sequence[Update]) -> None:
        """Hand over the job's last updates. `recorded` waits for them."""
        self._send({"do": "record", "updates": list(map(vars, updates))})

    def recorded(self) -> tuple[str, bool]:
        """Return the run's id, and whether an earlier job had finished it."""
        answer = self._answer()
        return answer["run_id"], answer["was_finished"]

    def finish(self, files: Sequence[Path] = (), model: Path | None = None) -> None:
        """Attach the files and the model, and mark the run as finished."""
        paths = [str(path.resolve()) for path in files]
        self._end({"status": "FINISHED", "files": paths, "model": model and str(model.resolve())})

    def _end(self, how: Mapping[str, Any]) -> None:
        self._send({"do": "end", "how": how})
        self._answer()
        assert self._logger is not None
        _idle[os.getpid()].append(self._logger)
        self._logger = None

    def _send(self, *requests: Mapping[str, Any]) -> None:
        idle = _idle[os.getpid()]
        while self._logger is None or self._logger.poll() is not None:
            self._logger = idle.pop() if idle else _started()
            if self._logger.poll() is None:
                requests = (self._beginning, *requests)
                break
        assert self._logger.stdin is not None
        with suppress(OSError):  # the missing answer tells
            for request in requests:
                print(json.dumps(request, default=str), file=self._logger.stdin, flush=True)

    def _answer(self) -> dict[str, Any]:
        assert self._logger is not None and self._logger.stdout is not None
        lost = {"error": "The process that logs to MLflow has stopped. "}
        answer = json.loads(line) if (line := self._logger.stdout.readline()) else lost
        if "error" in answer:
            _let_go(self._logger)
            self._logger = None
            raise TrackingError(answer["error"])
        return answer


def _started() -> "subprocess.Popen[str]":
    # In a session of its own it outlives a signal to the job, and can mark the run as killed.
    return subprocess.Popen(
        [sys.executable, "-P", "-c", _PROGRAM, json.dumps(list(map(str, sys.path)))],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env=os.environ | {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"},
        encoding="ascii",
        start_new_session=True,
    )


def _let_go(logger: "subprocess.Popen[str]") -> None:
    for pipe in filter(None, (logger.stdin, logger.stdout)):
        with suppress(OSError):
            pipe.close()
