"""What is to be logged, as plain values. It goes to a journal on disk before it goes to MLflow."""

import json
import time
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

Point = tuple[str, float | None, int]  # a metric's name, value and step

_encode = json.JSONEncoder(default=str).encode


@dataclass(frozen=True)
class Address:
    """Which run to log to."""

    home: str
    experiment: str
    name: str
    key: Sequence[str]  # the tag by which the run is found again, and its value
    anew: bool = False  # whether to begin a run even if there is one
    dataset: Mapping[str, str] | None = None  # the fields of MLflow's Dataset
    journals: Sequence[str] = ()  # files to follow


@dataclass
class Update:
    """An addition to one run. Applying it twice changes nothing."""

    path: Sequence[str] = ()  # the names of the nested runs down to it
    tags: dict[str, Any] = field(default_factory=dict)
    params: dict[str, Any] = field(default_factory=dict)
    points: list[Point] = field(default_factory=list)
    status: str | None = None
    seconds: float = 0  # that it has taken, for a run that is logged only once it is over
    at: float = field(default_factory=time.time)


def by_run(updates: Iterable[Update]) -> dict[tuple[str, ...], list[Update]]:
    """Group updates in their order, with each run after the one that it is nested in."""
    groups: dict[tuple[str, ...], list[Update]] = {}
    for update in updates:
        for depth in range(len(update.path) + 1):
            groups.setdefault(tuple(update.path[:depth]), [])
        groups[tuple(update.path)].append(update)
    return groups


@dataclass
class Journal:
    """The updates of one fold, a line each."""

    path: Path
    _read: int = 0

    @contextmanager
    def writing(self) -> Iterator[Callable[[Iterable[Update]], None]]:
        """Give a function that appends. Its first line break closes a line that a crash cut off."""
        self.path.parent.mkdir(parents=True, exist_ok=True)
        with self.path.open("ab") as file:

            def write(updates: Iterable[Update]) -> None:
                lines = [_encode(vars(update)) for update in updates]
                file.write("\n".join(["", *lines, ""]).encode())
                file.flush()

            yield write

    def write(self, updates: Iterable[Update]) -> None:
        """Append once."""
        with self.writing() as write:
            write(updates)

    def unread(self) -> Iterator[Update]:
        """Yield the whole lines that were added since the last call."""
        with suppress(FileNotFoundError), self.path.open("rb") as file:
            file.seek(self._read)
            whole, end, _ = file.read().rpartition(b"\n")
            self._read += len(whole) + len(end)
            for line in filter(None, whole.split(b"\n")):
                with suppress(ValueError, TypeError):
                    yield Update(**json.loads(line))
