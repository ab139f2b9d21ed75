"""`emobench explain`."""

from argparse import ArgumentParser
from functools import cache
from typing import TYPE_CHECKING

from rich import box
from rich.table import Column, Table
from rich.text import Text

from emobench.cli.terminal import (
    console,
    print_error,
    print_note,
    progress_bar,
    stopping_on_signals,
)
from emobench.records.runs import RunRecord

if TYPE_CHECKING:
    from emobench.explain.records import Explanation

_MOST_SHOWN = 10  # of the channels that do not stand out


def main(arguments: list[str]) -> int:
    """Explain a run, and print what matters most."""
    parser = ArgumentParser(
        "emobench explain",
        description="Run a config, and give the drop in its held-out score when a channel or a "
        "band is permuted. For a selector, give how stable its choice is.",
        epilog="Example: emobench explain model=svm dataset=synthetic",
    )
    parser.add_argument("overrides", nargs="*", metavar="key=value", help="as for a single run")
    parser.add_argument(
        "--repeats", type=int, default=5, metavar="N", help="permutations of each (default: 5)"
    )
    parser.add_argument(
        "--shuffles",
        type=int,
        default=20,
        metavar="N",
        help="how often a selector is run again on shuffled labels (default: 20)",
    )
    flags = parser.parse_intermixed_args(arguments)
    from emobench.config.job import Job
    from emobench.explain.explainer import explain

    with stopping_on_signals():
        job, folder = Job.with_folder(flags.overrides)
        explanation, outcome = explain(
            job, folder, flags.repeats, flags.shuffles, progress_bar, cache(print_note)
        )
    assert outcome.result is not None
    _print_explanation(explanation, outcome.result)
    console().print(f"Files: {folder}", soft_wrap=True)
    if outcome.error:
        print_error(outcome.error)
    return int(bool(outcome.error))


def _print_explanation(explanation: "Explanation", result: RunRecord) -> None:
    from emobench.cli.closing import verdict_cell
    from emobench.explain.wording import findings_of
    from emobench.report.text.verdict import Verdict
    from emobench.report.text.wording import interval_text, score_text

    screen, metric = console(), result.task.primary
    label = " (synthetic data)" if explanation.synthetic else ""
    screen.print(f"\nExplanation of {explanation.name}{label}", style="bold", soft_wrap=True)
    screen.print(f"{metric.heading}: {score_text(result.score)} {interval_text(result.interval)}")
    verdict = Verdict(result)
    screen.print(f"Verdict: {verdict.label}", style=verdict_cell(verdict).style, soft_wrap=True)

    title = f"{'Drop' if metric.higher_is_better else 'Rise'} in {metric.title}"
    table = Table("Permuted", "", Column(title, justify="right"), "95% interval", "")
    table.box = box.SIMPLE_HEAD
    for kind in ("channel", "band"):
        drops = [own for own in explanation.drops if own.kind == kind]
        shown = [own for at, own in enumerate(drops) if at < _MOST_SHOWN or own.stands_out]
        for at, own in enumerate(shown):
            ends = None if own.low is None or own.high is None else [own.low, own.high]
            cells = own.name, score_text(own.drop), interval_text(ends)
            table.add_row("" if at else kind, *cells, "stands out" if own.stands_out else "")
        if len(shown) < len(drops):
            table.add_row("", f"{len(drops) - len(shown)} more")
    screen.print(table)
    screen.print(
        f"Intervals: {result.chance.method} (n = {result.chance.n_units}).", soft_wrap=True
    )
    for sentence in findings_of(explanation, result):
        screen.print(sentence, soft_wrap=True)
    for note in explanation.coded_notes:
        start = ("Warning: ", "bold red") if note.code == "score_in_doubt" else ("Note: ", "yellow")
        screen.print(Text.assemble(start, note), soft_wrap=True)
