"""Each recipe's published figures, beside the runs that followed it."""

import copy
import shlex
from collections.abc import Sequence
from dataclasses import dataclass, replace

from emobench.claims.matching import BUDGET, Matcher, not_leak_free
from emobench.claims.scores import measured
from emobench.config.grids import overrides_of
from emobench.config.job import Job
from emobench.config.overrides import is_about_hardware, key_of
from emobench.config.recipes import (
    AS_TYPED,
    COMPARED_GROUPS,
    Composed,
    Recipe,
    differing_keys,
    group_of,
)
from emobench.errors import EmobenchError, listing
from emobench.records.base import Settings
from emobench.records.cells import Reason, Score
from emobench.records.runs import RunRecord
from emobench.records.tracked import TrackedRun
from emobench.report.tables.claims import Claim, Paper, runs_by
from emobench.report.tables.table import Row, Table

OTHERS = "Other methods"
_NOT_THE_METHOD = (
    *("recipe", "dataset", "target", "preprocess", "window", "protocol"),
    *("budget", "seed", "experiment", "checks"),
)


def recipes(runs: Sequence[TrackedRun]) -> list[Paper]:
    """Return each recipe that has a run. Its figures are its config's, or else its newest run's."""
    found = []
    for name, own in runs_by("recipe", runs).items():
        matcher = Matcher(name, [run for run in own if not run.content.is_control], "recipe")
        details = matcher.details() or own[0].content.recipe or {}
        claims = details.get("claims") or {}
        tables = [_table_of(key, claim, matcher, details) for key, claim in claims.items()]
        found.append(Paper(name, details, tables, own))
    return found


def _table_of(key: str, claim: Claim, matcher: Matcher, details: Settings) -> Table:
    try:
        filling = _Filling(claim, matcher, Recipe(matcher.paper, details))
        return filling.table(f"{matcher.paper}: {claim.get('title') or key}")
    except (KeyError, TypeError, ValueError, AttributeError):
        problem = (
            f"recipe.claims.{key} cannot be read. It needs rows, columns, and percent with a "
            "number or null for each cell."
        )
        return Table(f"{matcher.paper}: {key}", "", ["Problem"], [Row([Reason(problem)])])


@dataclass
class _Filling:
    """Fills one table."""

    claim: Claim
    matcher: Matcher
    recipe: Recipe

    def __post_init__(self) -> None:
        self.columns = list(self.claim["columns"])
        metric = self.claim.get("metric") or "accuracy"
        metrics = [metric] * len(self.columns) if isinstance(metric, str) else metric
        self.metrics = dict(zip(self.columns, metrics, strict=True))
        self.settings = overrides_of(self.claim, None, None)
        self.leaks = sorted(self.claim.get("leaks") or [])

    def table(self, title: str) -> Table:
        claim = self.claim
        figures = [value for line in claim["percent"] for value in line if value is not None]
        digits = 0 if all(isinstance(value, int) for value in figures) else 2
        source = f"Published by {claim.get('source') or self.recipe.name}"
        exact = {row: [self._exact(row, c) for c in self.columns] for row in claim["rows"]}
        shown = {cell.run_id for line in exact.values() for cell in line if isinstance(cell, Score)}
        others = self._others(shown)
        rows = []
        for row, percent in zip(claim["rows"], claim["percent"], strict=True):
            published = [
                "" if value is None else Score(float(value), digits=digits)
                for _, value in zip(self.columns, percent, strict=True)
            ]
            rows += [Row([str(row), source, *published]), Row([str(row), "Measured", *exact[row]])]
            for model, label in [key for key in others if key[0] == self._model_of(row)]:
                rows.append(Row([str(row), label, *others.pop((model, label))]))
        rows += [Row([OTHERS, label, *cells]) for (_, label), cells in others.items()]
        return Table(title, self._caption(), ["Method", "Source", *map(str, self.columns)], rows)

    def _faithful(self, column: object, matcher: Matcher) -> list[TrackedRun] | Reason:
        """Return the runs that followed the recipe in this column's task, whatever their method."""
        overrides = overrides_of(self.claim, None, column)
        dataset = _value_in(overrides, "dataset")
        if dataset and isinstance(reason := matcher.eligible(dataset), Reason):
            return reason  # which spares composing the column
        if not (task := self.matcher.job(self.recipe.name, overrides)):
            return Reason(f"recipe={self.recipe.name} cannot be composed here")
        runs = matcher.eligible(str(task.choices["dataset"]))
        if isinstance(runs, Reason):
            return runs
        target = task.settings["target"].get("name")
        runs = [run for run in runs if target in (None, run.content.data.target)]
        faults = [self._fault(run.content, task) for run in runs]
        kept = [run for run, fault in zip(runs, faults, strict=True) if not fault]
        return kept or next(filter(None, faults), Reason(f"not run on {target}"))

    def _fault(self, result: RunRecord, task: Job) -> Reason | None:
        def compose(overrides: list[str]) -> Composed:
            own = [o for o in overrides if key_of(o) not in ("recipe", "budget")]
            own += [o for o in self.settings if group_of(o) in COMPARED_GROUPS]
            own.append(f"+{AS_TYPED}=true")
            if not (job := self.matcher.job(self.recipe.name, own)):
                raise EmobenchError(f"recipe={self.recipe.name} cannot be composed here")
            return Composed(job.settings, job.choices)

        if (result.recipe or {}).get("revision", 1) != self.recipe.block.get("revision", 1):
            return Reason("the recipe has been corrected since the run; repeat its command")
        found = self.recipe.departures(Composed(result.settings, result.choices), compose)
        if found:
            what = "this table's settings" if self.settings else "the recipe"
            return Reason(f"the run departs from {what}: {found[0]}")
        if result.settings["seed"] != task.settings["seed"]:
            return Reason(f"not run with seed={task.settings['seed']}")
        if not self.leaks:
            return not_leak_free(result)
        if sorted(result.leaks) != self.leaks:
            has = listing(result.leaks) or "none"
            return Reason(f"the figure has the leak {listing(self.leaks)}, and the run has {has}")
        return None

    def _exact(self, row: object, column: object) -> Score | str:
        """Return the score of the run with the row's own settings."""
        model, runs = self._model_of(row), self.matcher.runs
        own = [run for run in runs if model in (None, run.content.choices["model"])]
        if runs and not own:
            return Reason(f"not run with model={model}")
        if isinstance(faithful := self._faithful(column, self._among(own)), Reason):
            return faithful
        cell = overrides_of(self.claim, row, column)
        if job := self.matcher.job(self.recipe.name, cell):
            faithful = [_respelled(run, job) for run in faithful]
        match = self._among(faithful).find(self.recipe.name, cell, leaky=bool(self.leaks))
        if isinstance(match, Reason):
            return match
        if match.footnotes:  # it gets a line of its own, which names them
            return Reason(f"not run without {listing(match.footnotes)}")
        return measured(match.run, self.claim, str(row), self.metrics[column])

    def _among(self, runs: Sequence[TrackedRun]) -> Matcher:
        narrowed = copy.copy(self.matcher)  # which shares what has been composed
        narrowed.runs = runs
        return narrowed

    def _others(self, shown: set[str | None]) -> dict[tuple[str, str], list[Score | str]]:
        """Return the newest scores of each further method, by its model and its label."""
        lines: dict[tuple[str, str], dict[object, Score | str]] = {}
        for column in self.columns:
            runs = self._faithful(column, self.matcher)
            for run in () if isinstance(runs, Reason) else runs:
                if run.run_id not in shown:
                    line = lines.setdefault(
                        (str(run.content.choices["model"]), _label(run.content)), {}
                    )
                    line.setdefault(column, measured(run, self.claim, "", self.metrics[column]))
        return {key: [lines[key].get(c, "") for c in self.columns] for key in sorted(lines)}

    def _model_of(self, row: object) -> str | None:
        return _value_in(overrides_of(self.claim, row, None), "model")

    def _caption(self) -> str:
        what = listing(dict.fromkeys(metric.replace("_", " ") for metric in self.metrics.values()))
        leaks = "no leak or confound"
        if self.leaks:
            leaks = f"the leak that they have ({listing(self.leaks)}), which raises a score"
        caption = (
            f"In percent: {what}. Brackets hold 95% intervals. The published figures are not "
            f"ours. A run is compared with them only with budget={BUDGET} and the recipe's seed, "
            f"on the complete dataset, with no departure from the recipe, and with {leaks}. The "
            "models are our implementations, trained as the recipe says unless a line names other "
            "settings."
        )
        if self.settings:
            caption += f" This table adds to the recipe: {shlex.join(self.settings)}."
        own_copy = " The settings are those of your own copy of this recipe."
        return caption + own_copy if self.matcher.is_edited else caption


def _respelled(run: TrackedRun, job: Job) -> TrackedRun:
    """Return the run with the job's spelling of each group that means the same in both."""
    settings = run.content.settings
    ours, theirs = Composed(settings, run.content.choices), Composed(job.settings, job.choices)
    same = {
        group: job.settings[group]
        for group in COMPARED_GROUPS
        if group in settings and not differing_keys(ours, theirs, group)
    }
    return replace(run, content=replace(run.content, settings={**settings, **same}))


def _value_in(overrides: Sequence[str], key: str) -> str | None:
    return {key_of(own): own.partition("=")[2] for own in overrides}.get(key)


def _label(result: RunRecord) -> str:
    """Name a run's method by what was typed for it, and say what it saw of the test subjects."""
    typed = [
        own
        for own in result.label.overrides
        if group_of(own) not in _NOT_THE_METHOD
        and (not is_about_hardware(key_of(own)) or key_of(own).endswith(".precision"))
    ]
    if not {"model", "paper"} & set(map(key_of, typed)):
        typed.append(f"model={result.choices['model']}")
    access = "" if result.access == "none" else f" ({result.access} access)"
    return f"Measured with {' '.join(sorted(typed))}{access}"
