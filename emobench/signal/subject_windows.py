"""Reading one subject and cutting its windows, in the order of the index table."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, fields

import numpy as np
import pandas as pd

from emobench.datasets.base import Dataset, Source, Trial
from emobench.datasets.first_pass import FirstPass, samples_digest
from emobench.errors import EmobenchError
from emobench.signal.screening import Screening
from emobench.signal.windows import Segmenter, average_windows


@dataclass(frozen=True)
class Member:
    """A trial that the first pass has met."""

    source: int
    session: str
    trial: str
    digest: str
    sfreq: float
    channels: tuple[str, ...]


@dataclass(frozen=True)
class SubjectWindows:
    """The recipe for a subject's windows. Each group is one trial, or several to be averaged."""

    dataset: Dataset
    sources: Mapping[int, Source]
    segmenter: Segmenter
    groups: Sequence[Sequence[Member]]
    n_windows: int

    @property
    def content(self) -> list[object]:
        """What the windows are made of, wherever it is stored and whatever it is called."""
        trials = [[(m.digest, m.sfreq, m.channels) for m in group] for group in self.groups]
        # The channels in use also depend on what other subjects' recordings mark as bad.
        return [*trials, self.segmenter.channels]

    def __iter__(self) -> Iterator[np.ndarray]:
        trials: dict[tuple[str, str], Trial] = {}
        for group in self.groups:
            yield average_windows([self.segmenter.cut(self._take(m, trials)) for m in group])

    def _take(self, member: Member, trials: dict[tuple[str, str], Trial]) -> Trial:
        key, source = (member.session, member.trial), self.sources[member.source]
        if key not in trials:
            trials |= {(trial.session, trial.trial): trial for trial in self.dataset.read(source)}
        if key not in trials or samples_digest(trials[key]) != member.digest:
            name = source.files[0] if source.files else f"Subject {source.subject}"
            raise EmobenchError(f"{name} changed while it was being read. Repeat the command.")
        return trials.pop(key)


def subject_windows(
    first_pass: FirstPass, screening: Screening, groups: pd.DataFrame
) -> list[SubjectWindows]:
    """Return each subject's recipe. The `members` of a group are rows of the screened trials."""
    columns = [field.name for field in fields(Member)]
    members = [Member(*row) for row in screening.trials[columns].itertuples(index=False)]
    recipes = []
    for _, own in groups.groupby("subject", sort=False):
        made_of = [[members[row] for row in rows] for rows in own["members"]]
        sources = {m.source: first_pass.sources[m.source] for group in made_of for m in group}
        n_windows = sum(len(placement.starts) for placement in own["placement"])
        recipes.append(
            SubjectWindows(first_pass.dataset, sources, screening.segmenter, made_of, n_windows)
        )
    return recipes
