"""Each paper's tables: what it claims, beside what was measured under the same settings."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from string import ascii_lowercase

from emobench.claims.matching import Match, Matcher
from emobench.claims.scores import SPREADS, average, channels_chosen, digits_of, measured, spread
from emobench.config.grids import overrides_of
from emobench.errors import listing
from emobench.records.base import Settings
from emobench.records.cells import Reason, Score
from emobench.records.runs import PUBLISHED, paper_of
from emobench.records.tracked import TrackedRun
from emobench.report.tables.table import Row, Table

Claim = Settings  # a table under paper.claims
_SPREAD_NAMES = {"sd": "SD", "max": "highest", "min": "lowest"}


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


@dataclass(frozen=True)
class _Claimed:
    """A row of the paper's figures, and how to read ours from a run and a metric."""

    title: str
    row: str | None  # of the grid, unless one run gives a whole column
    figures: Sequence[float | None]
    read: Callable[..., Score | Reason]
    channels: Sequence[str] = ()


@dataclass
class _Filling:
    """Fills one table, and collects its footnotes on the way."""

    claim: Claim
    matcher: Matcher
    footnotes: dict[str, str] = field(default_factory=dict)
    found: dict[tuple[str, ...], Match | Reason] = field(default_factory=dict)

    def table(self, title: str) -> Table:
        claim, rows_are = self.claim, self.claim.get("rows_are")
        columns, metrics = list(claim["columns"]), claim.get("metric") or "accuracy"
        metrics = [metrics] * len(columns) if isinstance(metrics, str) else metrics
        rows = [line for own in self._claimed() for line in self._lines(own, columns, metrics)]
        first = {"subjects": "Subject", "classes": "Class"}[rows_are] if rows_are else "Row"
        heads = [first, "Source", *map(str, columns)]
        if claim.get("channels"):
            heads.append("Channels")
        if self.footnotes:  # a CSV file has no caption, and no marks beside its numbers
            heads, rows = [*heads, "Run with"], [[*row, _run_with(row)] for row in rows]
        return Table(title, self._caption(metrics), heads, [Row(row) for row in rows])

    def _claimed(self) -> Iterator[_Claimed]:
        claim = self.claim
        names = list(map(str, claim["names" if claim.get("rows_are") else "rows"]))
        figures = claim["values" if "values" in claim else "percent"]
        spreads = {
            kind: dict(zip(names, claim[kind], strict=True)) for kind in SPREADS if kind in claim
        }
        for name, line in zip(names, figures, strict=True):
            row = None if claim.get("rows_are") else name
            channels = (claim.get("channels") or {}).get(name, ())
            yield _Claimed(name, row, line, partial(measured, row=name), channels)
            for kind, lines in spreads.items():
                title = f"{name}, {_SPREAD_NAMES[kind]}"
                yield _Claimed(title, row, lines[name], partial(spread, kind=kind))
        if "average" in claim:
            yield _Claimed("Average", None, claim["average"], average)

    def _lines(
        self, claimed: _Claimed, columns: Sequence[object], metrics: Sequence[str]
    ) -> list[list[Score | str]]:
        """Return the paper's figures, and under them ours as published and leak-free."""
        paper, digits = self.matcher.paper, digits_of(self.claim)
        cells = list(zip(columns, metrics, claimed.figures, strict=True))
        theirs: list[Score | str] = [
            "" if value is None else Score(float(value), digits=digits) for value in claimed.figures
        ]
        configs = {"As published": paper + PUBLISHED, "Leak-free": paper}
        lines = {
            label: [self._cell(config, claimed, *cell) for cell in cells]
            for label, config in configs.items()
        }
        if self.claim.get("channels"):
            theirs.append(", ".join(claimed.channels))
            for label, config in configs.items():
                lines[label].append(self._channels(config, claimed, columns))
        if lines["As published"] == lines["Leak-free"]:
            lines = {"Measured": lines["Leak-free"]}
        lines = {"Claimed": theirs, **lines}
        return [[claimed.title, label, *line] for label, line in lines.items()]

    def _match(self, config: str, row: str | None, column: object) -> Match | Reason:
        overrides = overrides_of(self.claim, row, column)
        if (key := (config, *overrides)) not in self.found:
            self.found[key] = self.matcher.find(config, overrides)
        return self.found[key]

    def _channels(self, config: str, claimed: _Claimed, columns: Sequence[object]) -> str:
        """Return the channels of the first of a row's cells that has a run."""
        for column in columns:
            if isinstance(match := self._match(config, claimed.row, column), Match):
                return channels_chosen(match.run.content, len(claimed.channels))
        return ""

    def _cell(
        self, config: str, claimed: _Claimed, column: object, metric: str, figure: float | None
    ) -> Score | str:
        match = self._match(config, claimed.row, column)
        if isinstance(match, Reason):
            return "" if figure is None else match
        score = claimed.read(match.run, self.claim, metric=metric)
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
        if self.claim.get("per_image"):
            what += ", with each image scored on its own"
        if self.claim.get("pooled"):
            what += ", pooled over all subjects"
        if SPREADS.keys() & self.claim.keys():
            what += f", with the spread over {self.claim.get('spread_over', 'subjects')}"
        opening = what.capitalize() if "values" in self.claim else f"In percent: {what}"
        sentences = [
            f"{opening}. Brackets hold 95% intervals. A claim is compared only with a run "
            "with the full budget, on the paper's own complete dataset and with its settings."
        ]
        if self.matcher.is_edited:
            sentences.append("The settings are those of your own copy of this paper's config.")
        sentences += [f"({self._letter(o)}) {o}: {text}" for o, text in self.footnotes.items()]
        return " ".join(sentences)


def _run_with(cells: Sequence[Score | str]) -> str:
    marks = (pair for cell in cells for pair in getattr(cell, "letters", {}).items())
    return ", ".join(dict.fromkeys(f"({letter}) {override}" for override, letter in marks))
