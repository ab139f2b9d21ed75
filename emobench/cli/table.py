"""`emobench table`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from emobench.cli.sources import add_source_flags, open_source
from emobench.cli.terminal import console, print_note
from emobench.cli.views import METHOD_HELP, add_view_flags, chosen, grid_of, output_file
from emobench.errors import EmobenchError, listing

if TYPE_CHECKING:
    from emobench.report.tables.table import Table


def main(arguments: list[str]) -> int:
    """Print the results table, and write it if a file is named."""
    flags = _parse(arguments)
    from emobench.report.tables.latex_text import lacking
    from emobench.report.tables.paper import PaperTable
    from emobench.report.tables.table import SUFFIXES

    path = flags.out and output_file(flags.out, SUFFIXES)
    grid, against = chosen(grid_of(open_source(flags).runs, flags.metric), flags)
    if flags.spread == "seeds" and all(len(own.runs) == 1 for own in grid.entries):
        raise EmobenchError("--spread seeds: each method ran once. Add seeds, or use --spread sd.")
    paper = PaperTable(grid, flags.spread, against, flags.add)
    _print(table := paper.table())
    if len(grid.columns) > 1 and len(grid.methods) > 1 and not paper.rankings:
        print_note(
            "There are no mean ranks, as no two ranked methods of a section ran in every column. "
            "Leave columns out with --dataset, --where or --method."
        )
    if path:
        table.write(path)
        if path.suffix.lower() == ".tex" and (signs := lacking(table.markdown())):
            print_note(
                f"LaTeX's own fonts lack {listing(signs)}, so the file gives their code points. "
                "Choose another name with --name."
            )
        console().print(f"Table: {path}", soft_wrap=True)
    return 0


def _parse(arguments: list[str]) -> Namespace:
    parser = ArgumentParser(
        "emobench table",
        description="A paper's results table: methods down, datasets and targets across.",
        epilog=f"{METHOD_HELP} The filters, --method, --name, --heading and --add can be repeated.",
    )
    parser.add_argument("--out", type=Path, metavar="FILE", help="a .tex, .md or .csv file")
    add_source_flags(parser)
    add_view_flags(parser)
    parser.add_argument(
        "--spread",
        choices=("sd", "interval", "seeds"),
        default="sd",
        help="the SD over subjects (default), the 95%% interval, or the SD over seeds",
    )
    parser.add_argument(
        "--add",
        action="append",
        choices=("parameters", "training", "prediction"),
        default=[],
        help="a column of network sizes, of training times, or of times to predict a window",
    )
    return parser.parse_intermixed_args(arguments)


def _print(table: "Table") -> None:
    from rich import box
    from rich.table import Column
    from rich.table import Table as Shown
    from rich.text import Text

    headings = map("\n".join, zip(table.groups, table.columns, strict=True))
    columns = (Column(Text(own), overflow="fold") for own in headings)
    shown = Shown(*columns, box=box.SIMPLE_HEAD, pad_edge=False)
    for section, rows in table.sections():
        if section:
            shown.add_row(Text(section, "italic"))
        for row in rows:
            marked = ((cell, getattr(cell, "letters", "")) for cell in row.cells)
            shown.add_row(
                *(
                    Text(f"{cell} {letters}", "bold" if getattr(cell, "is_best", False) else "")
                    for cell, letters in marked
                )
            )
    console().print(f"{table.title}. {table.caption}", soft_wrap=True)
    console().print(shown)
    for letter, text in table.notes:
        console().print(f"{letter}: {text}", soft_wrap=True)
