"""The results table of a paper: methods down, datasets and targets across."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from math import floor, log10

from emobench.records.cells import Reason, Score
from emobench.records.statistics import Declined
from emobench.report.results import captions
from emobench.report.results.baselines import baselines_of
from emobench.report.results.columns import Column
from emobench.report.results.contrasts import Ablation, Ranking, rankings
from emobench.report.results.entries import RANKED, Entry
from emobench.report.results.grid import Grid
from emobench.report.results.marks import Marks
from emobench.report.tables.cells import Cell, Marked, PValue, Row
from emobench.report.tables.table import MISSING, Table

WITHOUT_EEG = "Without the EEG"


@dataclass(frozen=True)
class Cost:
    """An optional column."""

    heading: str
    field: str  # of `Costs`
    factor: float
    sentence: str


COSTS = {
    "parameters": Cost("Parameters", "parameters", 1, "Parameters are counted for networks only."),
    "training": Cost(
        "Training (s)", "fit_seconds", 1, "Training is the mean time to tune and fit one fold."
    ),
    "prediction": Cost(
        "Prediction (ms)",
        "predict_seconds",
        1000,
        "Prediction is the time for a fold's test windows, divided by their number.",
    ),
}


@dataclass(frozen=True)
class _Printed:
    """A printed column: its headings, a method's cell in it, and the baselines' scores."""

    group: str
    heading: str
    cell: Callable[[str], Cell]
    baselines: Mapping[str, float] = field(default_factory=dict)


@dataclass(frozen=True)
class PaperTable:
    """Lays a grid out. With `against`, every other method is compared with that one."""

    grid: Grid
    spread: str = "sd"
    against: str | None = None
    costs: Sequence[str] = ()

    def table(self) -> Table:
        """Return the methods by section, then the baselines."""
        printed = [own for column in self.grid.columns for own in self._of_column(column)]
        printed += self._over_datasets()
        rows = [
            Row([method, *(own.cell(method) for own in printed)], section.title)
            for method, section in self.grid.sections.items()
        ]
        if {row.section for row in rows} == {RANKED}:
            rows = [Row(row.cells) for row in rows]
        names = dict.fromkeys(name for own in printed for name in own.baselines)
        for name in names:
            rows.append(Row([name, *(_baseline(own, name) for own in printed)], WITHOUT_EEG))
        return Table(
            captions.metrics_text(self.grid.entries),
            " ".join(filter(None, self._sentences(rows))),
            ["Method", *(own.heading for own in printed)],
            rows,
            groups=["", *(own.group for own in printed)],
            notes=self.marks.notes(),
        )

    @cached_property
    def marks(self) -> Marks:
        """The letters beside the scores."""
        return Marks(self.grid.entries)

    @cached_property
    def ablation(self) -> Ablation | None:
        """The paired differences, if they were asked for."""
        return Ablation.of(self.grid, self.against) if self.against else None

    @cached_property
    def rankings(self) -> list[Ranking]:
        """The mean ranks, of each section that has any."""
        return rankings(self.grid)

    def _of_column(self, column: Column) -> Iterator[_Printed]:
        def cell(read: Callable[[Entry], Cell]) -> Callable[[str], Cell]:
            return lambda method: read(own) if (own := self.grid.entry(method, column)) else MISSING

        entries = self.grid.columns[column]
        group, heading = column.dataset, column.heading
        if len({own.metric for own in self.grid.entries}) > 1:
            heading += f", {entries[0].metric.title}"
        if self.against or self.costs:
            group, heading = f"{group}: {heading}", "Score"
        yield _Printed(group, heading, cell(self._score), baselines_of(entries))
        if self.against:
            yield _Printed(group, "Δ", cell(lambda entry: self._difference(entry)[0]))
            yield _Printed(group, "p", cell(lambda entry: self._difference(entry)[1]))
        for cost in map(COSTS.__getitem__, dict.fromkeys(self.costs)):
            yield _Printed(group, cost.heading, cell(_reader_of(cost)))

    def _score(self, entry: Entry) -> Cell:
        if (score := entry.result.score) is None:
            return "undefined"
        return Marked(
            score,
            entry.result.interval,
            run_id=entry.runs[0].run_id,
            sd=entry.sd_over_seeds if self.spread == "seeds" else entry.sd_over_subjects,
            shows_interval=self.spread == "interval",
            is_best=self.grid.is_best(entry),
            marks=self.marks.of(entry),
        )

    def _difference(self, entry: Entry) -> tuple[Cell, Cell]:
        assert self.ablation
        if entry.method == self.against:
            return "", ""
        if (found := self.ablation.differences.get((entry.method, entry.column))) is None:
            return MISSING, MISSING
        if isinstance(found, Declined):
            return (reason := Reason(f"not compared: {found.reason}")), reason
        test = found.test
        p = "too few" if test.verdict == "too_few" else PValue(test.p)
        return Marked(test.difference, test.interval, is_signed=True), p

    def _over_datasets(self) -> Iterator[_Printed]:
        def cell(scores: Mapping[str, Cell]) -> Callable[[str], Cell]:
            return lambda method: scores.get(method, "")

        if means := {name: mean for own in self.rankings for name, mean in own.means.items()}:
            ranks = {name: Score(mean, digits=2) for name, mean in means.items()}
            yield _Printed("", "Mean rank", cell(ranks))
        if self.ablation and (combined := self.ablation.combined):
            z = {name: Marked(own.z, digits=2, is_signed=True) for name, own in combined.items()}
            yield _Printed("Combined", "Z", cell(z))
            yield _Printed("Combined", "p", cell({k: PValue(v.p) for k, v in combined.items()}))

    def _sentences(self, rows: Sequence[Row]) -> Iterator[str]:
        grid = self.grid
        yield from captions.setting_sentences(grid, self.marks)
        if self.spread == "interval":
            yield captions.interval_sentence(grid, "Brackets beside scores hold")
        elif any(getattr(cell, "sd", None) is not None for row in rows for cell in row.cells):
            over = "seeds" if self.spread == "seeds" else "subjects"
            yield f"Shown is the mean ± SD over {over}."
        if any(map(grid.is_best, grid.entries)):
            among = " within a section" if len({own.section for own in grid.entries}) > 1 else ""
            yield f"Bold is a column's best{among}, which is no test."
        if any(own.section != grid.sections[own.method] for own in grid.entries):
            yield "A score whose marks place it in another section than its row's counts there."
        if any(cell == MISSING for row in rows for cell in row.cells):
            yield "A dash marks what was not run or not recorded."
        if self.ablation:
            yield from captions.ablation_sentences(self.ablation)
            yield captions.combined_sentence(self.ablation) if self.ablation.combined else ""
        yield from captions.ranking_sentences(self.rankings)
        if self.rankings or (self.ablation and self.ablation.combined):
            yield captions.pooling_sentence(grid.columns)
        yield from (COSTS[name].sentence for name in dict.fromkeys(self.costs))
        if {"training", "prediction"} & set(self.costs):
            yield "Times are without the features, and depend on the machine."
        if rows[-1].section == WITHOUT_EEG:
            yield "The last rows guess from the labels alone, without any signal."
        if any(own.result.task.metrics != own.runs[0].content.task.metrics for own in grid.entries):
            yield "Signal-blind baselines other than a constant exist for the primary metric only."


def _baseline(printed: _Printed, name: str) -> Cell:
    if name in printed.baselines:
        return Score(printed.baselines[name])
    return MISSING if printed.baselines else ""


def _reader_of(cost: Cost) -> Callable[[Entry], Cell]:
    def read(entry: Entry) -> Cell:
        if (value := getattr(entry.costs, cost.field)) is None:
            return MISSING
        value *= cost.factor
        two_figures = max(1 - floor(log10(value)), 0) if value else 0
        return Score(value, digits=0 if cost.field == "parameters" else two_figures)

    return read
