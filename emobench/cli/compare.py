"""`emobench compare`."""

from argparse import ArgumentParser
from functools import cache

from rich import box
from rich.table import Column, Table

from emobench.cli.closing import verdict_cell
from emobench.cli.naming import result_at, tracked_run
from emobench.cli.terminal import console
from emobench.config.job import Job
from emobench.config.overrides import key_of
from emobench.errors import EmobenchError
from emobench.records.runs import RunRecord
from emobench.records.statistics import Declined
from emobench.report.text.verdict import Verdict
from emobench.report.text.wording import (
    comparison_text,
    scored_text,
    verdict_text,
)
from emobench.scoring.comparison import compare
from emobench.storage.results import differing_settings
from emobench.tracking.reading import read_store


def main(arguments: list[str]) -> int:
    """Test the first run against the second, or say why they cannot be compared."""
    parser = ArgumentParser(
        "emobench compare",
        description="Test whether two runs differ, with their subjects paired.",
        epilog="RUN is the start of a run's id, its output folder, or its result.json.",
    )
    parser.add_argument("runs", nargs=2, metavar="RUN")
    parser.add_argument("home", nargs="*", metavar="home=FOLDER", help="where the runs are")
    flags = parser.parse_intermixed_args(arguments)
    if others := [word for word in flags.home if key_of(word) != "home"]:
        raise EmobenchError(f"{others[0]}: compare takes two runs, and home=FOLDER. Remove it.")
    store = cache(lambda: read_store(Job.compose(flags.home).home))
    first, second = (
        result_at(name) or tracked_run(name, store().runs).content for name in flags.runs
    )
    _print_pair(first, second)
    comparison = compare(first, second)
    if isinstance(comparison, Declined):
        raise EmobenchError(
            f"The two runs cannot be compared: {comparison.reason}. A paired test needs the same "
            "data, labels and folds, so repeat one run with the other's dataset, target and "
            "protocol."
        )
    unit = comparison.unit
    lines = [
        f"First minus second: {comparison_text(comparison)} "
        f"(paired over {comparison.n_units} {unit}s).",
        f"There are too few {unit}s to tell the two apart."
        if comparison.test.verdict == "too_few"
        else f"The first is {verdict_text(comparison.test, 'the second', unit)}.",
    ]
    if not (first.is_ranked and second.is_ranked):
        lines.append("A run has a leak or a confound, so this does not rank the two methods.")
    elif first.access != second.access:
        lines.append("The two saw different data of the test subjects, so their tasks differ.")
    console().print("\n".join(lines), soft_wrap=True)
    return 0


def _print_pair(*pair: RunRecord) -> None:
    columns = (Column(title, overflow="fold") for title in ("First", "Second"))
    table = Table(Column(style="bold", overflow="fold"), *columns, box=box.SIMPLE_HEAD)
    names = (f"{own.name} (synthetic data)" if own.data.synthetic else own.name for own in pair)
    table.add_row("Run", *names)
    heading = " or ".join(dict.fromkeys(own.task.primary.heading for own in pair))
    table.add_row(heading, *(scored_text(own, own.task.primary) for own in pair))
    table.add_row("Verdict", *(verdict_cell(Verdict(result)) for result in pair))
    for key, values in differing_settings(pair).items():
        table.add_row(key, *("" if value is None else str(value) for value in values))
    console().print(table)
