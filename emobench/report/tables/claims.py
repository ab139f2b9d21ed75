"""Each paper's tables: what it claims, beside what was measured under the same settings."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from string import ascii_lowercase

from emobench.claims.matching import Matcher
from emobench.claims.scores import measured
from emobench.config.grids import overrides_of
from emobench.errors import listing
from emobench.records.base import Settings
from emobench.records.cells import Reason, Score
from emobench.records.runs import PUBLISHED, paper_of
from emobench.records.tracked import TrackedRun
from emobench.report.tables.table import Row, Table

Claim = Settings  # a table under paper.claims


@dataclass(frozen=True)
class Paper:
    """A paper's `paper` block, and its tables."""

    name: str
    details: Settings
    tables: list[Table]
    runs: list[TrackedRun]


def papers(runs: Sequence[TrackedRun]) -> list[Paper]:
    """Return each paper that has a run. Its claims are its config's, or else its newest run's."""
    found = []
    for name, own in runs_by("paper", runs).items():
        matcher = Matcher(name, [run for run in own if not run.content.is_control])
        details = matcher.details() or own[0].content.paper or {}
        claims = details.get("claims") or {}
        tables = [table_of(key, claim, matcher) for key, claim in claims.items()]
        found.append(Paper(name, details, tables, own))
    return found


def runs_by(group: str, runs: Sequence[TrackedRun]) -> dict[str, list[TrackedRun]]:
    """Return the runs of each `paper` or `recipe`, in the order of their names."""
    by_name: dict[str, list[TrackedRun]] = {}
    for run in runs:
        chosen = run.content.choices.get(group)
        if name := paper_of(chosen) if group == "paper" else chosen:
            by_name.setdefault(name, []).append(run)
    return dict(sorted(by_name.items()))


def table_of(key: str, claim: Claim, matcher: Matcher) -> Table:
    """Return one of a paper's tables, with the runs that `matcher` allows."""
    title = f"{matcher.paper}, {key}" + (f": {claim['title']}" if claim.get("title") else "")
    try:
        return _Filling(claim, matcher).table(title)
    except (KeyError, TypeError, ValueError, AttributeError):
        problem = (
            f"paper.claims.{key} cannot be read. It needs columns, rows or names, and percent "
            "with a number or null for each cell."
        )
        return Table(title, "", ["Problem"], [Row([Reason(problem)])])


@dataclass(frozen=True)
class _Footnoted(Score):
    """A score with the overrides by which its run departs from the cell, and their letters."""

    letters: Mapping[str, str] = field(default_factory=dict)

    @property
    def bounds(self) -> str:
        return f"{super().bounds} ({', '.join(self.letters.values())})".strip()


@dataclass
class _Filling:
    """Fills one table, and collects its footnotes on the way."""

    claim: Claim
    matcher: Matcher
    footnotes: dict[str, str] = field(default_factory=dict)

    def table(self, title: str) -> Table:
        claim, paper = self.claim, self.matcher.paper
        columns, rows_are = list(claim["columns"]), claim.get("rows_are")
        metrics = claim.get("metric") or "accuracy"
        metrics = [metrics] * len(columns) if isinstance(metrics, str) else metrics
        rows: list[list[Score | str]] = []
        names = claim["names" if rows_are else "rows"]
        for name, percent in zip(names, claim["percent"], strict=True):
            cells = list(zip(columns, metrics, percent, strict=True))
            claimed = ["" if value is None else Score(float(value), digits=2) for value in percent]
            lines = {
                label: [self._cell(config, str(name), *cell) for cell in cells]
                for label, config in {"As published": paper + PUBLISHED, "Leak-free": paper}.items()
            }
            if lines["As published"] == lines["Leak-free"]:
                lines = {"Measured": lines["Leak-free"]}
            lines = {"Claimed": claimed, **lines}
            rows += [[str(name), label, *line] for label, line in lines.items()]
        first = {"subjects": "Subject", "classes": "Class"}[rows_are] if rows_are else "Row"
        heads = [first, "Source", *map(str, columns)]
        if self.footnotes:  # a CSV file has no caption, and no marks beside its numbers
            heads, rows = [*heads, "Run with"], [[*row, _run_with(row)] for row in rows]
        return Table(title, self._caption(metrics), heads, [Row(row) for row in rows])

    def _cell(
        self, config: str, row: str, column: object, metric: str, claimed: float | None
    ) -> Score | str:
        overrides = overrides_of(self.claim, None if self.claim.get("rows_are") else row, column)
        match = self.matcher.find(config, overrides)
        if isinstance(match, Reason):
            return "" if claimed is None else match
        score = measured(match.run, self.claim, row, metric)
        if isinstance(score, Reason) or not match.footnotes:
            return score
        self.footnotes |= match.footnotes
        letters = {override: self._letter(override) for override in match.footnotes}
        return _Footnoted(**vars(score), letters=letters)

    def _letter(self, override: str) -> str:
        return ascii_lowercase[list(self.footnotes).index(override) % 26]

    def _caption(self, metrics: Iterable[str]) -> str:
        what = listing(dict.fromkeys(metric.replace("_", " ") for metric in metrics))
        if count := self.claim.get("first_subjects"):
            what += f", averaged over the first {count} subjects"
        sentences = [
            f"In percent: {what}. Brackets hold 95% intervals. A claim is compared only with a run "
            "with the full budget, on the paper's own complete dataset and with its settings."
        ]
        if self.matcher.is_edited:
            sentences.append("The settings are those of your own copy of this paper's config.")
        sentences += [f"({self._letter(o)}) {o}: {text}" for o, text in self.footnotes.items()]
        return " ".join(sentences)


def _run_with(cells: Sequence[Score | str]) -> str:
    marks = (pair for cell in cells for pair in getattr(cell, "letters", {}).items())
    return ", ".join(dict.fromkeys(f"({letter}) {override}" for override, letter in marks))
