"""`emobench report`."""

from argparse import ArgumentParser, Namespace
from collections import Counter
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from emobench.cli.terminal import console, print_note
from emobench.config.overrides import key_of
from emobench.errors import EmobenchError, require_choice, require_number

if TYPE_CHECKING:
    from emobench.records.tracked import Store


def main(arguments: list[str]) -> int:
    """Write the report, and print its path."""
    flags = _parse(arguments)
    from emobench.cli.naming import tracked_run
    from emobench.config.job import Job
    from emobench.report.page import write_report
    from emobench.report.tables.leaderboard import asked_comparisons
    from emobench.tracking.reading import read_store

    home = Job.compose(flags.home).home
    store = read_store(home, flags.experiment)
    for reason, count in Counter(run.reason for run in store.left_out if not run.twin).items():
        print_note(f"Left out {count} run(s): {reason}.")
    if not store.runs:
        advice = "".join(store.deleted) or "Run emobench first."
        raise EmobenchError(f"The store holds no finished run to report. {advice}")
    if flags.dataset:
        _keep_datasets(store, flags.dataset)
    find = partial(tracked_run, runs=store.runs)
    pairs = [(find(first), find(second)) for first, second in flags.compare]
    asked = asked_comparisons(pairs) if pairs else None
    path = (flags.out or home / "report.html").expanduser().resolve()
    if path.is_dir():
        raise EmobenchError(f"--out {path} is a folder. Name a file, such as report.html.")
    write_report(store, path, flags.figures, asked, list(map(find, flags.show)))
    for row in asked.rows if asked else ():
        console().print("{}\n  minus {}\n  {}".format(*row.cells), soft_wrap=True)
    console().print(f"Report: {path}", soft_wrap=True)
    return 0


def _parse(arguments: list[str]) -> Namespace:
    parser = ArgumentParser(
        "emobench report",
        description="Write one HTML page from the tracked runs.",
        epilog="RUN is the start of a run's id, or its output folder. Flags can be repeated.",
    )
    parser.add_argument("home", nargs="*", metavar="home=FOLDER", help="where the runs are")
    parser.add_argument("--out", type=Path, metavar="FILE", help="default: HOME/report.html")
    parser.add_argument("--figures", type=int, default=10, metavar="N", help="draw N runs (10)")
    for flag, names, purpose in (
        ("--experiment", "NAME", "only this experiment"),
        ("--dataset", "NAME", "only this dataset"),
        ("--show", "RUN", "draw this run too"),
        ("--compare", ("RUN", "RUN"), "test one run against another"),
    ):
        count = 2 if isinstance(names, tuple) else None
        parser.add_argument(
            flag, action="append", nargs=count, default=[], metavar=names, help=purpose
        )
    flags = parser.parse_intermixed_args(arguments)
    require_number("--figures", flags.figures, least=0)
    for override in flags.home:
        if key_of(override) != "home":
            raise EmobenchError(
                f"{override}: of the settings, the report takes only home=FOLDER. "
                "Narrow it with --experiment NAME or --dataset NAME."
            )
    return flags


def _keep_datasets(store: "Store", names: list[str]) -> None:
    known = sorted({str(run.content.choices["dataset"]) for run in store.runs})
    for name in names:
        require_choice("--dataset", name, known)
    store.runs = [run for run in store.runs if run.content.choices["dataset"] in names]
    store.audits = [audit for audit in store.audits if audit.content.dataset in names]
