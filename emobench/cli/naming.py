"""Finding the run that a user names: by the start of its id, its folder or its result.json."""

import json
from collections.abc import Sequence
from pathlib import Path

from emobench.errors import EmobenchError
from emobench.records.reading import NewerFormatError, read_run
from emobench.records.runs import RunRecord
from emobench.records.tracked import TrackedRun


def result_at(name: str) -> RunRecord | None:
    """Return the result on disk, or None if `name` is no path."""
    if not (path := Path(name).expanduser()).exists():
        return None
    file = path / "result.json" if path.is_dir() else path
    try:
        return read_run(json.loads(file.read_bytes()))
    except NewerFormatError:
        message = f"{file} is of a newer format than this emobench reads. Upgrade it."
    except (FileNotFoundError, ValueError):
        message = f"{file} is no result. Name the folder of one finished run."
    raise EmobenchError(message)


def tracked_run(name: str, runs: Sequence[TrackedRun]) -> TrackedRun:
    """Return the one of `runs` that is named."""
    is_stored = (path := Path(name).expanduser()).is_file() or (path / "result.json").is_file()
    start = result.run_id if is_stored and (result := result_at(name)) else name
    found = [run for run in runs if start and run.run_id.startswith(start)]
    if len(found) != 1:
        raise EmobenchError(
            f"{name} names {len(found)} finished runs, and must name one. Give the id that MLflow "
            "or the report shows, or the folder that a tracked run printed."
        )
    return found[0]
