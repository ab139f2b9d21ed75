"""Letting a listener follow a fold as it runs. The steps tell, and need not know who listens."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field, replace

from emobench.records.folds import TrialRecord


@dataclass(frozen=True)
class TrainingEvent:
    """The next value of some curves, or a search trial that has begun or ended."""

    values: Mapping[str, float | None] = field(default_factory=dict)
    step: int = 0
    trial: TrialRecord | None = None


Listener = Callable[[TrainingEvent], None]
_listener: ContextVar[Listener | None] = ContextVar("listener", default=None)


def tell(event: TrainingEvent) -> None:
    """Pass an event to the listener, if there is one."""
    if listener := _listener.get():
        listener(event)


@contextmanager
def listening(listener: Listener | None) -> Iterator[None]:
    """Hear what is told within the block. None keeps it from anyone outside."""
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)


def curves_named(pattern: str) -> AbstractContextManager[None]:
    """Rename the curves told within the block; `{}` stands for the old name."""
    return _relayed(
        lambda event: replace(event, values={pattern.format(k): v for k, v in event.values.items()})
    )


def within_trial(trial: TrialRecord) -> AbstractContextManager[None]:
    """Ascribe the curves told within the block to a search trial."""
    return _relayed(lambda event: replace(event, trial=trial))


def _relayed(change: Callable[[TrainingEvent], TrainingEvent]) -> AbstractContextManager[None]:
    outer = _listener.get()
    return listening((lambda event: outer(change(event))) if outer else None)
