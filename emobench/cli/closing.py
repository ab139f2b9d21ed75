"""The table that ends a run or a multirun."""

from collections.abc import Sequence

from rich import box
from rich.table import Column, Table
from rich.text import Text

from emobench.cli.terminal import console, print_error
from emobench.jobs.outcome import Outcome
from emobench.records.findings import LEAKS
from emobench.records.metrics import CLASSIFICATION
from emobench.records.runs import Judged, RunRecord
from emobench.report.text.outside import split_text
from emobench.report.text.verdict import Verdict
from emobench.report.text.wording import (
    NO_PREDICTIONS,
    constant_text,
    form_text,
    interval_text,
    score_text,
    size_text,
    target_text,
    tests_text,
)
from emobench.scoring.statistics import FEWEST_UNITS


def print_outcomes(outcomes: Sequence[Outcome]) -> None:
    """Print the scores, then every error."""
    if len(outcomes) > 1:
        _print_many(outcomes)
    elif outcomes[0].result is not None:
        console().print(_details(outcomes[0], outcomes[0].result))
        console().print(f"Files: {outcomes[0].folder}", soft_wrap=True)
    elif outcomes[0].folds_missing:
        console().print(f"The fold is stored. {outcomes[0].folds_missing} more are missing.")
    for outcome in outcomes:
        if outcome.error:
            print_error(f"{outcome.name}: {outcome.error}" if len(outcomes) > 1 else outcome.error)


def verdict_cell(verdict: Verdict) -> Text:
    """Put a verdict into a table."""
    return Text("\n".join(verdict.words), _colour(verdict.run))


def _colour(run: Judged) -> str:
    return {"passed": "green", "limited": "yellow"}.get(run.standing, "red")


def _details(outcome: Outcome, result: RunRecord) -> Table:
    data = result.data
    table = Table(Column(style="bold", no_wrap=True), "", box=box.SIMPLE, show_header=False)
    table.add_row("Synthetic data" if data.synthetic else "Data", size_text(data))
    table.add_row("Target", target_text(data))
    reused = f", {outcome.folds_reused} stored earlier" if outcome.folds_reused else ""
    folds = split_text(result) if result.outside else f"{len(result.folds)}{reused}"
    if result.has_predictions:
        table.add_row("Folds", f"{folds}; scores are {form_text(result)}")
        _add_scores(table, result)
    else:
        table.add_row("Folds", folds)
        table.add_row("Scores", NO_PREDICTIONS)
    verdict = Verdict(result)
    if blind := verdict.blind_text():
        table.add_row("Without the EEG", " ".join([f"{blind}.", *verdict.further_scores()]))
    elif verdict.further_scores():
        table.add_row("Further tests", " ".join(verdict.further_scores()))
    if result.access != "none":
        table.add_row("Access", verdict.access_sentence())
    table.add_row("Verdict", Text(verdict.label, _colour(result)))
    for heading, text in verdict.lists().items():
        table.add_row(heading, "\n".join(verdict.found()) if heading == "Found" else text)
    return table


def _add_scores(table: Table, result: RunRecord) -> None:
    if result.devices:
        table.add_row("Trained on", ", ".join(result.devices))
    metrics, baseline = result.metrics, result.task.baseline
    for metric in result.task.metrics:
        name, spread = metric.name, metrics[f"{metric.name}_sd"]
        rest = (
            f" {interval_text(result.intervals[name])}"
            f"{'' if spread is None else f'  SD over subjects {spread:.3f}'}"
            f"  {baseline} baseline {score_text(metrics[f'{baseline}_{name}'])}"
        )
        table.add_row(metric.heading, Text.assemble((score_text(metrics[name]), "bold"), rest))
    chance = result.chance
    if constant := constant_text(chance):
        table.add_row("Chance", f"{score_text(chance.level)}, {constant}")
    table.add_row("95% intervals", f"{chance.method} (n = {chance.n_units})")
    table.add_row("Tests", "\n".join(tests_text(result)))


def _print_many(outcomes: Sequence[Outcome]) -> None:
    results = [outcome.result for outcome in outcomes if outcome.result]
    tasks = dict.fromkeys(result.task for result in results) or [CLASSIFICATION]
    score = " or\n".join(task.primary.heading.replace(" ", "\n", 1) for task in tasks)
    titles = score, "95% interval", " or\n".join(task.baseline.capitalize() for task in tasks)
    numbers = (Column(title, justify="right", no_wrap=True) for title in titles)
    names, leaks = Column("Run", overflow="fold"), Column("Verdict", overflow="fold")
    table = Table("#", names, *numbers, leaks, box=box.SIMPLE_HEAD)
    for number, outcome in enumerate(outcomes):
        if (result := outcome.result) is None:
            state = Text("failed", "bold red") if outcome.error else Text("fold stored")
            table.add_row(str(number), outcome.name, state)
            continue
        mark = "*" if result.headline == "pooled" else " "
        table.add_row(
            str(number),
            outcome.name,
            score_text(result.score) + mark,
            interval_text(result.interval),
            score_text(result.metrics[f"{result.task.baseline}_{result.task.primary.name}"]),
            verdict_cell(Verdict(result)),
        )
    screen = console()
    screen.print(table)
    if any(result.headline == "pooled" for result in results):
        screen.print("* pooled over windows, as most subjects' test rows lack a class")
    if any(result.chance.too_few for result in results):
        screen.print(
            f"With fewer than {FEWEST_UNITS} subjects or trials, an interval is a rough guide."
        )
    for code, meaning in LEAKS.items():
        if any(code in result.leaks for result in results):
            screen.print(f"{code}: {meaning}")
    for number, outcome in enumerate(outcomes):
        if outcome.result and outcome.result.standing == "confounded":
            screen.print(f"Run {number}: {Verdict(outcome.result).confound_sentence()}")
    screen.print(f"Files: {outcomes[0].folder.parent}", soft_wrap=True)
