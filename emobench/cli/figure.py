"""`emobench figure`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from emobench.cli.sources import add_source_flags, open_source
from emobench.cli.terminal import console, print_note
from emobench.cli.views import METHOD_HELP, add_view_flags, chosen, grid_of, output_file
from emobench.errors import EmobenchError, listing, require_choice, require_number

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from emobench.report.figures.paper.sheet import Drawn

# Each kind of figure, with the flag that it needs and that no other kind takes.
_KINDS = {"methods": None, "differences": "against", "ranks": None, "curve": "by"}


def main(arguments: list[str]) -> int:
    """Draw a figure over runs and print its caption, or write the figures of one run."""
    flags = _parse(arguments)
    from emobench.report.figures.style import drawing, missing_glyphs, save

    path = output_file(flags.out, (".pdf", ".svg", ".png"))
    with drawing():
        if flags.run:
            figures = _of_one_run(flags, path)
        else:
            drawn = _over_runs(flags)
            figures = {path: drawn.figure}
            console().print(drawn.caption, soft_wrap=True)
        for own, figure in figures.items():
            save(figure, own)
            if signs := missing_glyphs(figure):
                print_note(f"The figure's font lacks {listing(signs)}, so it shows boxes for them.")
            console().print(f"Figure: {own}", soft_wrap=True)
    return 0


def _parse(arguments: list[str]) -> Namespace:
    parser = ArgumentParser(
        "emobench figure",
        description="A paper's figure, a column wide and readable in grey. Its caption is printed.",
        epilog=f"{METHOD_HELP} RUN is the start of a run's id, or its output folder.",
    )
    parser.add_argument(
        "--out", type=Path, required=True, metavar="FILE", help="a .pdf, .svg or .png file"
    )
    parser.add_argument(
        "--kind", help=f"{', '.join(_KINDS)}; or with --run one of its figures, such as roc_curves"
    )
    parser.add_argument("--by", metavar="KEY", help="draw the score against this setting")
    parser.add_argument("--run", help="write this run's own figures, as FILE-NAME.pdf and so on")
    parser.add_argument("--width", type=float, metavar="INCHES", help="default: 3.48, a column")
    add_source_flags(parser)
    add_view_flags(parser)
    flags = parser.parse_intermixed_args(arguments)
    if flags.width is not None:
        require_number("--width", flags.width, least=2.5, most=20)
    return flags


def _kind_of(flags: Namespace) -> str:
    implied = (kind for kind, flag in _KINDS.items() if flag and getattr(flags, flag))
    kind = flags.kind or next(implied, "methods")
    require_choice("--kind", kind, _KINDS)
    for own, flag in _KINDS.items():
        if flag and own == kind and not getattr(flags, flag):
            raise EmobenchError(f"--kind {kind} needs --{flag}. Add it.")
        if flag and own != kind and getattr(flags, flag):
            raise EmobenchError(f"--{flag} goes with --kind {own}, not {kind}. Remove one of them.")
    return kind


def _over_runs(flags: Namespace) -> "Drawn":
    from emobench.report.figures.paper import curve, methods
    from emobench.report.figures.paper.sheet import COLUMN_WIDTH

    kind, width = _kind_of(flags), flags.width or COLUMN_WIDTH
    grid, against = chosen(grid_of(open_source(flags).runs, flags.metric, flags.by), flags)
    if against:
        return methods.differences_figure(grid, against, width)
    if kind == "curve":
        if not (lines := curve.varied(grid)).entries:
            raise EmobenchError(
                f"--by {flags.by}: no two runs differ in this setting and in no other. Make some, "
                f"as in emobench -m {flags.by}=A,B."
            )
        if single := [
            f"{e.method} on {e.column.title}" for e in grid.entries if e not in lines.entries
        ]:
            print_note(f"Left out, with one value of {flags.by} only: {listing(single, most=4)}.")
        return curve.curve_figure(lines, width)
    return (methods.ranks_figure if kind == "ranks" else methods.scores_figure)(grid, width)


def _of_one_run(flags: Namespace, path: Path) -> dict[Path, "Figure"]:
    from emobench.cli.naming import result_at, tracked_run
    from emobench.report.figures.runs import figures_of

    for flag in ("metric", "method", "name", "heading", "against", "by"):
        if getattr(flags, flag):
            raise EmobenchError(f"--{flag} is for figures over several runs. Remove it, or --run.")
    result = result_at(flags.run) or tracked_run(flags.run, open_source(flags).runs).content
    if not (figures := dict(figures_of(result, flags.width))):
        raise EmobenchError(f"--run {flags.run} has no predictions, and so no figures.")
    if flags.kind is None:
        return {path.with_stem(f"{path.stem}-{name}"): own for name, own in figures.items()}
    require_choice("--kind", flags.kind, figures)
    return {path: figures[flags.kind]}
