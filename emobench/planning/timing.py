"""Timing a piece of work at small sizes, and telling from that what it takes at its full size."""

import math
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from typing import Generic, TypeVar

Value = TypeVar("Value")

_GROWTH = 3  # from one size to the next
_STEEPEST = 2.5  # a kernel machine's time grows with the rows to about this power at most


@dataclass(frozen=True)
class Timed(Generic[Value]):
    """What a piece of work gave, and the seconds it takes."""

    value: Value
    seconds: float


def timed(work: Callable[[], Value]) -> Timed[Value]:
    """Do `work`. The wall clock counts other programs, and CPU time every thread: take the less."""
    wall, cpu = time.perf_counter(), time.process_time()
    value = work()
    return Timed(value, min(time.perf_counter() - wall, time.process_time() - cpu))


@dataclass
class Stopwatch:
    """Grows a piece of work until it takes `patience` seconds."""

    patience: float
    warm_up: float = 0  # spent once in a process, on imports and compiling
    _warm: set[str] = field(default_factory=set)

    def full_size(
        self,
        kind: str,
        work: Callable[[int, int], Value],
        n_rows: int,
        n_passes: int | None,
        fewest_rows: int,
    ) -> Timed[Value]:
        """Estimate `work(n_rows, n_passes)`. Work that goes in passes is taken to be linear."""
        sizes = [(rows, 1) for rows in _ladder(fewest_rows, n_rows)]
        sizes += [(n_rows, passes) for passes in _ladder(1, n_passes or 1) if passes > 1]
        points: list[tuple[int, float]] = []
        for rows, passes in sizes:
            try:
                step = self._warmed(kind, partial(work, rows, passes))
            except ValueError:
                if rows == n_rows:
                    raise
                continue  # too few rows for this component
            points.append((rows * passes, step.seconds))
            if step.seconds > self.patience * (1 if len(points) > 1 else 5):
                break
        full = n_rows * (n_passes or 1)
        return Timed(step.value, extrapolate(points, full, linear=n_passes is not None))

    def _warmed(self, kind: str, work: Callable[[], Value]) -> Timed[Value]:
        first = timed(work)
        if kind in self._warm:
            return first
        self._warm.add(kind)
        second = timed(work)
        self.warm_up += max(first.seconds - second.seconds, 0)
        return second


def extrapolate(points: list[tuple[int, float]], size: int, linear: bool) -> float:
    """Continue the last two (size, seconds): by a power if they curve upwards, else by a line."""
    before, earlier = points[-2] if len(points) > 1 else (0, 0.0)
    last, seconds = points[-1]
    if not linear and earlier > 0 and seconds / earlier > last / before:
        power = math.log(seconds / earlier) / math.log(last / before)
        return seconds * (size / last) ** min(power, _STEEPEST)
    slope = max((seconds - earlier) / (last - before), seconds / last / 10)
    return seconds + slope * (size - last)


def duration_text(seconds: float) -> str:
    """Word an estimate in the unit that suits it."""
    for unit, length in {"years": 31_557_600, "days": 86_400, "h": 3600, "min": 60}.items():
        if (count := seconds / length) >= 1.5:
            return f"{count:,.{int(count < 10)}f} {unit}"
    return f"{math.ceil(seconds)} s"


def _ladder(least: int, most: int) -> list[int]:
    sizes = [most]
    while sizes[0] > least and (smaller := round(sizes[0] / _GROWTH)) >= least // 2:
        sizes.insert(0, max(smaller, 1))
    return sizes
