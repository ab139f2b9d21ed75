"""`emobench report`."""

from argparse import ArgumentParser, Namespace
from functools import partial
from pathlib import Path

from emobench.cli.sources import add_source_flags, home_of, open_source
from emobench.cli.terminal import console
from emobench.errors import EmobenchError, require_number


def main(arguments: list[str]) -> int:
    """Write the report, and print its path."""
    flags = _parse(arguments)
    from emobench.cli.naming import tracked_run
    from emobench.report.page import write_report
    from emobench.report.tables.leaderboard import asked_comparisons

    store = open_source(flags)
    find = partial(tracked_run, runs=store.runs)
    pairs = [(find(first), find(second)) for first, second in flags.compare]
    asked = asked_comparisons(pairs) if pairs else None
    path = (flags.out or home_of(flags) / "report.html").expanduser().resolve()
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
    add_source_flags(parser)
    parser.add_argument("--out", type=Path, metavar="FILE", help="default: HOME/report.html")
    parser.add_argument("--figures", type=int, default=10, metavar="N", help="draw N runs (10)")
    for flag, names, purpose in (
        ("--show", "RUN", "draw this run too"),
        ("--compare", ("RUN", "RUN"), "test one run against another"),
    ):
        count = 2 if isinstance(names, tuple) else None
        parser.add_argument(
            flag, action="append", nargs=count, default=[], metavar=names, help=purpose
        )
    flags = parser.parse_intermixed_args(arguments)
    require_number("--figures", flags.figures, least=0)
    return flags
