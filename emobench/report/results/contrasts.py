"""Methods against each other: paired differences, their combination, and mean ranks."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import product

import pandas as pd

from emobench.datasets.base import natural_key
from emobench.errors import EmobenchError
from emobench.records.statistics import Comparison, Declined
from emobench.report.results.columns import Column
from emobench.report.results.entries import Entry, Section
from emobench.report.results.grid import Grid
from emobench.report.results.settings import value_text
from emobench.scoring.across import Friedman, friedman, stouffer, z_score
from emobench.scoring.comparison import compare, compare_all
from emobench.scoring.statistics import holm

Pair = tuple[Entry, Entry]
OTHER_SEEDS = Declined(reason="the folds differ, as the seeds do")
SEVERAL_SPLITS = Declined(reason="one has a single split, and the other's seeds have several")


@dataclass(frozen=True)
class Combined:
    """One method against another over datasets. Z is positive if the first is the better."""

    z: float
    p: float
    n_datasets: int


@dataclass(frozen=True)
class Ablation:
    """Every method minus one. The differences are one family for Holm, the combinations another."""

    reference: str
    differences: Mapping[tuple[str, Column], Comparison | Declined]
    combined: Mapping[str, Combined]
    crosses_sections: bool  # whether a difference is no fair contest

    @classmethod
    def of(cls, grid: Grid, reference: str) -> "Ablation":
        """Compare each method with `reference`, in each column that holds both."""
        pairs = [
            (entry, theirs)
            for column, entries in grid.columns.items()
            if (theirs := grid.entry(reference, column))
            for entry in entries
            if entry is not theirs
        ]
        if not pairs:
            raise EmobenchError(
                f"No other method ran on the same data, labels and protocol as '{reference}', so "
                "there is nothing to compare it with."
            )
        plain = {pair: compared(*pair) for pair in pairs}
        made = {pair: own for pair, own in plain.items() if isinstance(own, Comparison)}
        combined = {
            method: own
            for method in grid.methods
            if (own := _combined({p: c for p, c in made.items() if p[0].method == method}))
        }
        adjusted = zip(combined.items(), holm([own.p for own in combined.values()]), strict=True)
        family = compare_all([(first.result, second.result) for first, second in made])
        corrected = plain | dict(zip(made, family, strict=True))
        return cls(
            reference,
            {(entry.method, entry.column): own for (entry, _), own in corrected.items()},
            {method: replace(own, p=p) for (method, own), p in adjusted},
            any(a.section != b.section or not a.section.is_ranked for a, b in made),
        )

    @property
    def made(self) -> list[Comparison]:
        """The comparisons that were not declined."""
        return [own for own in self.differences.values() if isinstance(own, Comparison)]


def compared(first: Entry, second: Entry) -> Comparison | Declined:
    """Test the first entry minus the second, without any correction for other tests."""
    comparison = compare(first.result, second.result)
    if isinstance(comparison, Comparison):
        return comparison
    if not any(score is not None for score in first.result.unit_scores):
        return Declined(reason=f"this metric is not stored for each {first.result.chance.unit}")
    is_outside = first.result.outside or second.result.outside
    has_several = any(own.by_seed[0].design and not own.result.design for own in (first, second))
    if is_outside and has_several:
        return SEVERAL_SPLITS
    if "folds" in comparison.reason and first.seeds != second.seeds and not is_outside:
        return OTHER_SEEDS
    return comparison


def seeds_that_pair(first: Entry, second: Entry) -> list[str]:
    """Return the seeds to keep, as they are typed, if only the others prevent a comparison."""
    if compared(first, second) not in (OTHER_SEEDS, SEVERAL_SPLITS):
        return []
    seeds = [
        value_text(run.settings.get("seed"))  # a result from outside has null
        for pair in product(first.by_seed, second.by_seed)
        if isinstance(compare(*pair), Comparison)
        for run in pair
    ]
    return sorted(set(seeds), key=natural_key)


def _combined(made: Mapping[Pair, Comparison]) -> Combined | None:
    rows = [
        (first.column.source, z_score(own.test.p, first.merit - second.merit), own.n_units)
        for (first, second), own in made.items()
        if first.is_ranked and second.is_ranked and own.test.verdict != "too_few"
    ]
    # The mean of a dataset's deviates varies no more than one does, however they are correlated.
    datasets = pd.DataFrame(rows, columns=["source", "z", "n"]).groupby("source").mean()
    if len(datasets) < 2:
        return None
    return Combined(*stouffer(datasets["z"].tolist(), datasets["n"].tolist()), len(datasets))


@dataclass(frozen=True)
class Ranking:
    """The ranks of those methods of a section that have a score in every column."""

    section: Section
    ranks: pd.DataFrame  # datasets down, methods across; a dataset's columns are averaged
    test: Friedman | None

    @property
    def means(self) -> dict[str, float]:
        """Each method's mean rank, where 1 is the best."""
        return self.ranks.mean().to_dict()


def rankings(grid: Grid) -> list[Ranking]:
    """Rank each section that has two complete rows or more, if there are several columns."""
    merits: dict[Section, dict[str, list[float]]] = {}
    for method, section in grid.sections.items() if len(grid.columns) > 1 else ():
        entries = [grid.entry(method, column) for column in grid.columns]
        own = [e.merit for e in entries if e and e.is_ranked and e.section == section]
        if len(own) == len(entries):
            merits.setdefault(section, {})[method] = own
    sources, found = [column.source for column in grid.columns], []
    for section, by_method in merits.items():
        if len(by_method) > 1:
            ranks = pd.DataFrame(by_method, sources).rank(axis=1, ascending=False)
            ranks = ranks.groupby(level=0, sort=False).mean()
            found.append(Ranking(section, ranks, friedman(ranks)))
    return found
