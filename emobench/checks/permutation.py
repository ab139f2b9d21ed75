"""The permutation test: the whole method is fitted again on labels that mean nothing."""

from dataclasses import dataclass, replace

from emobench.checks.base import Check, Evidence
from emobench.records.findings import Finding
from emobench.scoring.statistics import ALPHA


@dataclass
class Permutation(Check):
    """Compares the run with `permutations` shuffles of its labels."""

    permutations: int

    code = "permutation"
    needs = frozenset({"predictions", "refit"})

    def run(self, evidence: Evidence) -> Finding:
        assert evidence.predictions is not None and evidence.refit is not None
        metric, count = evidence.task.primary, self.permutations
        if (score := evidence.predictions.headline.scores[metric.name]) is None:
            return self.finding("not_checked", "A score that is undefined cannot be permuted.")
        shuffled, sign = evidence.refit(count), 1 if metric.higher_is_better else -1
        # A shuffle without a score counts against the run, which errs on the safe side.
        n_as_good = sum(own is None or sign * (own - score) > -1e-12 for own in shuffled)
        p, defined = (1 + n_as_good) / (1 + count), [own for own in shuffled if own is not None]
        mean = sum(defined) / len(defined) if defined else None
        message = f"Of {count} shuffles of the labels, {n_as_good} scored as well (p = {p:.3f})."
        found = replace(self.finding("passed", message, score=mean), p=p)
        if p <= ALPHA:
            return found
        if not n_as_good:
            remedy = "At least 19 are needed to tell: raise checks.permutations."
            return replace(found, status="not_checked", message=f"{message} {remedy}")
        if not evidence.shows_something:
            return replace(found, status="not_applicable")
        return replace(found, status="failed", remark="luck")
