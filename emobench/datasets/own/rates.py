"""The rate of a file whose timestamps leave doubt, from the study's other files."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TypeAlias

import numpy as np

from emobench.errors import EmobenchError
from emobench.formats.clocks import USUAL_RATES, Clock
from emobench.formats.sampling import UnclearRateError
from emobench.formats.signals import Recording
from emobench.records.notes import Note

Read: TypeAlias = Callable[[Path, float | None], Recording]  # at a rate, or at the file's own

_MOST_OTHERS = 8  # files that are read for one that is in doubt
_MOST_LOST = 0.05  # the share by which an unusual rate may lie from the study's


def at_the_studys_rate(read: Read, path: Path, files: Callable[[], Sequence[Path]]) -> Recording:
    """Read a file. If its rate is unclear or unusual, take the one that the study agrees on."""
    own = _attempt(read, path)
    if (doubt := _doubt(own)) is not None:
        others = [file for file in files() if file != path]
        others = others[:: max(len(others) // _MOST_OTHERS, 1)][:_MOST_OTHERS]
        if rate := _agreed_rate(doubt, read, others):
            text = (
                f"The timestamps of {path.name} leave its rate in doubt, so it is read at the "
                f"{rate:g} Hz that the study's other files show. dataset.sfreq settles it."
            )
            return read(path, rate).noting(Note("rate_of_study", "data", text))
    if isinstance(own, UnclearRateError):
        raise own
    return own


def _attempt(read: Read, path: Path) -> Recording | UnclearRateError:
    try:
        return read(path, None)
    except UnclearRateError as error:
        return error


def _doubt(outcome: Recording | UnclearRateError) -> Clock | None:
    """Return the rates that a file in doubt may have."""
    if isinstance(outcome, UnclearRateError):
        # An archive's error wraps that of the file inside.
        return outcome.clock or getattr(outcome.__cause__, "clock", None)
    is_unusual = any(Note.of(note).code == "unusual_rate" for note in outcome.notes)
    return Clock(outcome.sfreq, _MOST_LOST) if is_unusual else None


def _agreed_rate(own: Clock, read: Read, others: Sequence[Path]) -> float | None:
    """Return the one fitting rate of the clear files, or else what the unclear give together."""
    clear, unclear = set(), [own]
    for file in others:
        try:
            outcome = _attempt(read, file)
        except EmobenchError:  # it is reported when its own turn comes
            continue
        if isinstance(outcome, Recording):
            clear |= {outcome.sfreq} & set(USUAL_RATES)
        elif (clock := _doubt(outcome)) and set(clock.candidates) & set(own.candidates):
            unclear.append(clock)
    if fitting := clear & set(own.candidates):
        return fitting.pop() if len(fitting) == 1 else None
    if len(unclear) < 3:
        return None
    weights = np.array([clock.margin**-2 for clock in unclear])
    rate = float(np.average([clock.rate for clock in unclear], weights=weights))
    together = Clock(rate, float(weights.sum() ** -0.5)).settled
    return together if together in own.candidates else None
