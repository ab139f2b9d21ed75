"""What can be scored in a column without the EEG."""

from collections.abc import Sequence

import numpy as np

from emobench.records.findings import BASELINES
from emobench.records.runs import RunRecord
from emobench.report.results.entries import Entry
from emobench.report.results.metrics import baseline_score


def baselines_of(entries: Sequence[Entry]) -> dict[str, float]:
    """Return each baseline, averaged over seeds. Where entries differ in it, the strongest."""
    found: dict[str, list[float]] = {}
    for entry in (own for own in entries if not own.result.is_control):
        by_seed = list(map(_scores, entry.by_seed))
        for name in by_seed[0]:
            if scores := [score for own in by_seed if (score := own.get(name)) is not None]:
                found.setdefault(name, []).append(float(np.mean(scores)))
    best = max if entries[0].metric.higher_is_better else min
    return {name: best(scores) for name, scores in found.items()}


def _scores(run: RunRecord) -> dict[str, float | None]:
    blind = {f"by {name}": run.blind.get(name) for name in BASELINES}
    median = None if run.chance.one_constant is None else run.chance.level
    return {f"training {run.task.baseline}": baseline_score(run), "median rating": median, **blind}
