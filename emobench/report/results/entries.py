"""One method in one column, averaged over its seeds, and with whom it may be ranked."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from math import inf

import pandas as pd

from emobench.datasets.base import natural_key
from emobench.records.metrics import Metric
from emobench.records.runs import RunRecord
from emobench.records.standing import STANDINGS
from emobench.records.tracked import TrackedRun
from emobench.report.results.columns import Column
from emobench.report.results.metrics import judged_by
from emobench.report.results.rows import Costs
from emobench.report.text.verdict import ACCESS_TEXTS, Verdict
from emobench.scoring.seeds import over_seeds

RANKED, LEAKY, CONTROLS = "Ranked", "Leaky: not ranked", "Shuffled labels: not ranked"
CONFOUNDED = "Confounded, as the split gives the label away: not ranked"
UNCHECKED = "Not fully checked: ranked separately"
_BY_ACCESS = {
    access: RANKED if access == "none" else f"Given {text}: ranked among themselves"
    for access, text in ACCESS_TEXTS.items()
}
_SECTIONS = (*_BY_ACCESS.values(), UNCHECKED, CONFOUNDED, LEAKY, CONTROLS)


@dataclass(frozen=True)
class Section:
    """Runs that had the same chances. No ranking reaches beyond one."""

    kind: str
    detail: str = ""

    @property
    def title(self) -> str:
        """The heading in a table."""
        return self.kind + self.detail

    @property
    def is_ranked(self) -> bool:
        """Whether its runs are ranked at all."""
        return self.kind not in (CONFOUNDED, LEAKY, CONTROLS)

    def __lt__(self, other: "Section") -> bool:
        first, second = ((_SECTIONS.index(s.kind), natural_key(s.detail)) for s in (self, other))
        return first < second


@dataclass(frozen=True, eq=False)
class Entry:
    """One method's runs, a seed each, the newest first."""

    method: str
    column: Column
    runs: Sequence[TrackedRun]
    metric_name: str | None = None  # None is the task's primary one
    value: str | None = None  # of the setting along which a curve runs

    @cached_property
    def by_seed(self) -> list[RunRecord]:
        """The runs, with the chosen metric as their primary one."""
        return [judged_by(run.content, self.metric_name) for run in self.runs]

    @cached_property
    def result(self) -> RunRecord:
        """The runs as one."""
        return over_seeds(self.by_seed)

    @property
    def metric(self) -> Metric:
        """What the entry is ranked by."""
        return self.by_seed[0].task.primary

    @property
    def seeds(self) -> tuple[int, ...]:
        """The seeds, in order. A result from elsewhere may have none."""
        seeds = (run.settings.get("seed") for run in self.by_seed)
        return tuple(sorted(seed for seed in seeds if seed is not None))

    @cached_property
    def subjects(self) -> pd.Series:
        """Each subject's score, averaged over the seeds."""
        name = self.metric.name
        scores = [{who: own.get(name) for who, own in run.subjects.items()} for run in self.by_seed]
        return pd.DataFrame(scores, dtype=float).mean().dropna()

    @cached_property
    def sd_over_subjects(self) -> float | None:
        """The sample standard deviation of those."""
        return float(self.subjects.std()) if len(self.subjects) > 1 else None

    @property
    def sd_over_seeds(self) -> float | None:
        """The sample standard deviation of the runs' scores."""
        scores = pd.Series([run.score for run in self.by_seed], dtype=float).dropna()
        return float(scores.std()) if len(scores) > 1 else None

    @property
    def costs(self) -> Costs:
        """The size and the times of its folds."""
        return Costs.of(self.by_seed)

    @cached_property
    def verdict(self) -> Verdict:
        """The worst seed's, so that no lucky seed ranks alone."""
        return max(
            (Verdict(run.content) for run in self.runs),
            key=lambda own: (STANDINGS.index(own.run.standing), not own.run.is_fully_checked),
        )

    @cached_property
    def section(self) -> Section:
        """With whom it is ranked."""
        run, worst = self.by_seed[0], self.verdict.run
        if run.is_control:
            return Section(CONTROLS)
        if not worst.is_ranked:
            return Section(LEAKY if worst.leaks else CONFOUNDED)
        # Runs that gave other test rows to adaptation had other tests.
        adapt, given_up = run.adapt, ""
        if worst.access == "labelled":
            given_up = f" (up to {run.calibration_trials} per class)"
        elif worst.access == "unlabelled" and not isinstance(adapt.get("using", ""), str):
            given_up = f" (the first {adapt['using']} s of each {adapt.get('by', 'subject')})"
        if worst.is_fully_checked:
            return Section(_BY_ACCESS[worst.access], given_up)
        access = "" if worst.access == "none" else f", given {ACCESS_TEXTS[worst.access]}"
        return Section(UNCHECKED, access + given_up)

    @cached_property
    def merit(self) -> float:
        """The score, with the sign by which more is better."""
        if (score := self.result.score) is None:
            return -inf
        return round(score if self.metric.higher_is_better else -score, 12)

    @property
    def is_ranked(self) -> bool:
        """Whether it has a score, and a section that is ranked."""
        return self.merit > -inf and self.section.is_ranked
