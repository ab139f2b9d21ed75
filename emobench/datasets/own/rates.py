"""The rate of a file whose timestamps leave doubt, from the study's other files."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TypeAlias

import numpy as np

from emobench.errors import EmobenchError
from emobench.formats.clocks import USUAL_RATES, Clock
from emobench.formats.sampling import UnclearRateError
from emobench.formats.signals import Recording
from emobench.records.notes import Note

Read: TypeAlias = Callable[[Path, float | None], Recording]  # at a rate, or at the file's own

_MOST_FILES = 12  # that are read to stand for the study
_MOST_LOST = 0.05  # the share by which an unusual rate may lie from the study's


@dataclass(frozen=True)
class StudyRates:
    """What some of a study's files say of their rates."""

    clear: frozenset[float]
    unclear: Sequence[Clock]

    @classmethod
    def of(cls, files: Sequence[Path], read: Read) -> "StudyRates":
        """Read a few files from all over the study."""
        clear, unclear = set(), []
        for at in np.unique(np.linspace(0, len(files) - 1, _MOST_FILES).round().astype(int)):
            try:
                clear.add(read(files[at], None).sfreq)
            except UnclearRateError as error:
                unclear.append(_clock_behind(error))
            except EmobenchError:  # it is reported when its own turn comes
                continue
        return cls(frozenset(clear & set(USUAL_RATES)), unclear)

    def rate_for(self, own: Clock) -> float | None:
        """Return the one fitting rate of the clear files, or else that of the unclear together."""
        if fitting := self.clear & set(own.candidates):
            return min(fitting) if len(fitting) == 1 else None
        alike = [clock for clock in self.unclear if set(clock.candidates) & set(own.candidates)]
        if len(alike) < 3:
            return None
        weights = np.array([clock.margin**-2 for clock in alike])
        rate = float(np.average([clock.rate for clock in alike], weights=weights))
        together = Clock(rate, float(weights.sum() ** -0.5)).settled
        return together if together in own.candidates else None


def at_the_studys_rate(read: Read, path: Path, study: Callable[[], StudyRates]) -> Recording:
    """Read a file. If its rate is unclear or unusual, take the one that the study agrees on."""
    try:
        recording = read(path, None)
    except UnclearRateError as error:
        if (rate := study().rate_for(_clock_behind(error))) is None:
            raise
    else:
        is_unusual = any(Note.of(note).code == "unusual_rate" for note in recording.notes)
        rate = study().rate_for(Clock(recording.sfreq, _MOST_LOST)) if is_unusual else None
        if rate is None:
            return recording
    text = (
        f"The timestamps of {path.name} leave its rate in doubt, so it is read at the {rate:g} Hz "
        "that the study's other files show. dataset.sfreq settles it."
    )
    return read(path, rate).noting(Note("rate_of_study", "data", text))


def _clock_behind(error: UnclearRateError) -> Clock:
    """An archive's error wraps that of the file inside."""
    inner = error.__cause__
    return _clock_behind(inner) if isinstance(inner, UnclearRateError) else error.clock
