"""What `table`, `figure` and `compare` share: choosing the metric and the methods."""

from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from emobench.cli.terminal import print_note
from emobench.errors import EmobenchError, counted, require_choice, suggestion

if TYPE_CHECKING:
    from emobench.records.tracked import TrackedRun
    from emobench.report.results.grid import Grid

METHOD_HELP = (
    "METHOD is a method's name as the table shows it, or settings that only one method has, such "
    "as adapt=coral."
)


def add_view_flags(parser: ArgumentParser) -> None:
    """Add the flags that choose the metric, and choose and name the methods."""
    parser.add_argument("--metric", metavar="NAME", help="default: the task's primary metric")
    parser.add_argument(
        "--method",
        action="append",
        default=[],
        metavar="METHOD",
        help="show only these methods, in this order",
    )
    parser.add_argument(
        "--name",
        action="append",
        nargs=2,
        default=[],
        metavar=("METHOD", "NAME"),
        help="give a method a short name",
    )
    parser.add_argument(
        "--heading",
        action="append",
        nargs=2,
        default=[],
        metavar=("OLD", "NEW"),
        help="give a dataset or a target another name",
    )
    parser.add_argument("--against", metavar="METHOD", help="compare each method with this one")


def output_file(path: Path, suffixes: Sequence[str]) -> Path:
    """Refuse a file that cannot be written in one of these formats."""
    path = path.expanduser().resolve()
    if path.is_dir() or path.suffix.lower() not in suffixes:
        raise EmobenchError(f"--out {path} must name a file that ends in {' or '.join(suffixes)}.")
    return path


def grid_of(runs: Sequence["TrackedRun"], metric: str | None, along: str | None = None) -> "Grid":
    """Average the seeds of the runs that have this metric."""
    from emobench.report.results.grid import Grid
    from emobench.report.results.metrics import metric_names

    kept = [run for run in runs if run.content.has_predictions]
    if not kept:
        raise EmobenchError("Only a split was checked here, so there is no score to show.")
    runs = _without(runs, kept, "of a split without predictions")
    if metric is not None:
        known = dict.fromkeys(name for run in runs for name in metric_names(run.content))
        require_choice("--metric", metric, known)
        kept = [run for run in runs if metric in run.content.metrics]
        runs = _without(runs, kept, f"without {metric}")
    if along is not None:
        runs = _with_setting(runs, along)
    return Grid.of(runs, metric, along)


def chosen(grid: "Grid", flags: Namespace) -> tuple["Grid", str | None]:
    """Apply --name, --heading and --method, and return the grid with the method of --against."""
    for _, name in flags.name:
        if not name.strip():
            raise EmobenchError("--name: a method's name cannot be empty.")
    names = {grid.find(typed): name for typed, name in flags.name}
    renamed = grid.renamed(names).retitled(dict(flags.heading))

    def find(typed: str) -> str:
        if typed in names.values():
            return typed
        method = grid.find(typed)
        return names.get(method, method)

    against = None if flags.against is None else find(flags.against)
    if flags.method:
        renamed = renamed.only([*map(find, flags.method), *filter(None, [against])])
    if against:
        advise_on_seeds(renamed, against)
    return renamed, against


def advise_on_seeds(grid: "Grid", against: str) -> None:
    """Say how to get the comparisons that only the seeds prevent."""
    from emobench.report.results.contrasts import seeds_that_pair

    advice = {
        own.method: ",".join(seeds)
        for own in grid.entries
        if (theirs := grid.entry(against, own.column)) and (seeds := seeds_that_pair(own, theirs))
    }
    for method, typed in advice.items():
        print_note(f"To compare '{method}' on the folds that both have, add --where seed={typed}.")


def _with_setting(runs: Sequence["TrackedRun"], key: str) -> Sequence["TrackedRun"]:
    from emobench.report.results.settings import settings_of

    settings = [settings_of(run.content) for run in runs]
    if key not in (known := dict.fromkeys(name for own in settings for name in own)):
        raise EmobenchError(f"--by {key}: no run has this setting. {suggestion(key, known)}")
    kept = [
        run
        for run, own in zip(runs, settings, strict=True)
        if key in own and not run.content.outside
    ]
    runs = _without(runs, kept, f"without {key}")
    kept = [run for run in runs if not any(key in fold.params for fold in run.content.folds)]
    if not kept:
        raise EmobenchError(f"--by {key}: a search chose it in every run. Vary it in a multirun.")
    return _without(runs, kept, f"in which a search chose {key}")


def _without(
    runs: Sequence["TrackedRun"], kept: Sequence["TrackedRun"], which: str
) -> Sequence["TrackedRun"]:
    if len(kept) < len(runs):
        print_note(f"Left out {counted(len(runs) - len(kept), 'run')} {which}.")
    return kept
