"""`emobench compare`."""

from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from pathlib import Path

from rich import box
from rich.table import Column, Table

from emobench.cli.closing import verdict_cell
from emobench.cli.naming import result_at, tracked_run
from emobench.cli.sources import add_source_flags, names_a_source, open_source
from emobench.cli.terminal import console, print_note
from emobench.cli.views import METHOD_HELP, advise_on_seeds, grid_of
from emobench.errors import EmobenchError
from emobench.records.runs import RunRecord
from emobench.records.statistics import Comparison, Declined
from emobench.records.tracked import Tracked
from emobench.report.results.captions import combined_sentence, pooling_sentence
from emobench.report.results.contrasts import Ablation, compared
from emobench.report.results.entries import Entry
from emobench.report.results.grid import Grid
from emobench.report.results.marks import seeds_text
from emobench.report.results.settings import settings_of
from emobench.report.text.chosen import chosen_texts
from emobench.report.text.wording import comparison_text, p_text, scored_text, verdict_text
from emobench.storage.results import differing_settings

_NEEDS = (
    "A paired test needs the same data, labels and folds, so repeat one with the other's dataset, "
    "target, protocol and seeds."
)


def main(arguments: list[str]) -> int:
    """Test the first run or method against the second, or say why they cannot be compared."""
    flags = _parse(arguments)
    if all(map(_is_stored, flags.pair)) and not (flags.experiment or flags.dataset or flags.where):
        return _compare_runs([result_at(name) for name in flags.pair], flags.metric)
    runs = open_source(flags).runs
    grid = grid_of(runs, flags.metric)
    ids = [run.run_id for run in runs]

    def names_a_run(name: str) -> bool:
        is_id = any(own.startswith(name) for own in ids)
        return name not in grid.methods and (is_id or Path(name).expanduser().exists())

    if not all(map(names_a_run, flags.pair)):
        stored = (result_at(name) if _is_stored(name) else None for name in flags.pair)
        typed = [(own and own.run_id) or name for own, name in zip(stored, flags.pair, strict=True)]
        return _compare_methods(grid, *map(grid.find, typed))
    pair = [result_at(name) or tracked_run(name, runs).content for name in flags.pair]
    _mention_seeds(pair, grid)
    return _compare_runs(pair, flags.metric)


def _parse(arguments: list[str]) -> Namespace:
    parser = ArgumentParser(
        "emobench compare",
        description="Test whether two methods or two runs differ, with their subjects paired.",
        epilog=f"{METHOD_HELP} Its seeds are averaged. RUN is the start of one run's id, its "
        "output folder, or its result.json.",
    )
    parser.add_argument("pair", nargs=2, metavar="METHOD|RUN")
    add_source_flags(parser)
    parser.add_argument("--metric", metavar="NAME", help="default: the task's primary metric")
    flags = parser.parse_intermixed_args(arguments)
    # As for `table`, the source may also come first.
    words = sorted([*flags.pair, *flags.source], key=names_a_source)
    flags.pair, flags.source = words[:2], words[2:]
    if names_a_source(flags.pair[1]):
        raise EmobenchError(f"{flags.pair[1]} says where the runs are. Also name two to compare.")
    if others := [word for word in flags.source if not names_a_source(word)]:
        raise EmobenchError(
            f"{others[0]}: compare takes two runs or methods, and home=FOLDER or a bundle. Remove "
            "it, or put a method's name in quotes."
        )
    return flags


def _is_stored(name: str) -> bool:
    return (path := Path(name).expanduser()).is_file() or (path / "result.json").is_file()


def _mention_seeds(pair: Sequence[RunRecord], grid: Grid) -> None:
    ids = {own.run_id for own in pair}
    theirs = [own for own in grid.entries if any(run.run_id in ids for run in own.runs)]
    if len(theirs) == 2 and any(len(own.runs) > 1 for own in theirs):
        names = " and ".join(f"'{own.method}'" for own in theirs)
        print_note(f"These are single runs. To average their seeds, compare the methods {names}.")


def _compare_runs(pair: Sequence[RunRecord | None], metric: str | None) -> int:
    tracked = [Tracked(own.run_id or "", 0, [], own) for own in pair if own]
    first, second = (grid_of([own], metric).entries[0] for own in tracked)
    _print_pair("Run", [own.content.name for own in tracked], first, second)
    comparison = compared(first, second)
    if isinstance(comparison, Declined):
        raise EmobenchError(f"The two runs cannot be compared: {comparison.reason}. {_NEEDS}")
    _print_test(first, second, comparison)
    return 0


def _compare_methods(grid: Grid, first: str, second: str) -> int:
    if first == second:
        raise EmobenchError(f"Both name the method '{first}'. Name two, or two of its runs.")
    grid = grid.only([first, second])
    ablation, reason = Ablation.of(grid, second), ""
    for column, entries in grid.columns.items():
        if (found := ablation.differences.get((first, column))) is None:
            print_note(f"Only '{entries[0].method}' ran on {column.title}.")
            continue
        pair = sorted(entries, key=lambda own: own.method != first)
        console().print(f"\n{column.title}; {column.protocol}", style="bold", soft_wrap=True)
        _print_pair("Method", [first, second], *pair)
        if isinstance(found, Declined):
            console().print(comparison_text(found), soft_wrap=True)
            reason = found.reason
        else:
            _print_test(pair[0], pair[1], found)
    advise_on_seeds(grid, second)
    if not (count := len(ablation.made)):
        raise EmobenchError(f"The two methods cannot be compared: {reason}. {_NEEDS}")
    lines = []
    if count > 1:
        lines.append(
            f"\nThese {count} p-values are corrected by Holm's method; the intervals are not."
        )
    if combined := ablation.combined.get(first):
        lines.append(f"Over the datasets, Z = {combined.z:+.2f}, {p_text(combined.p)}.")
        columns = [column for _, column in ablation.differences]
        lines += [combined_sentence(ablation), pooling_sentence(columns)]
    for line in filter(None, lines):
        console().print(line, soft_wrap=True)
    return 0


def _print_test(first: Entry, second: Entry, comparison: Comparison) -> None:
    unit, test = comparison.unit, comparison.test
    is_error = not first.metric.higher_is_better
    lines = [
        f"First minus second: {comparison_text(comparison)} "
        f"(paired over {comparison.n_units} {unit}s).",
        f"There are too few {unit}s to tell the two apart."
        if test.verdict == "too_few"
        else f"The first is {verdict_text(test, 'the second', unit, is_error)}.",
    ]
    worst = first.verdict.run, second.verdict.run
    if not all(own.is_ranked for own in worst):
        lines.append("A run has a leak or a confound, so this does not rank the two methods.")
    elif worst[0].access != worst[1].access:
        lines.append("The two saw different data of the test subjects, so their tasks differ.")
    elif not all(own.is_fully_checked for own in worst):
        lines.append("A run was not fully checked, so a leak may be part of the difference.")
    console().print("\n".join(lines), soft_wrap=True)


def _print_pair(kind: str, names: Sequence[str], *pair: Entry) -> None:
    columns = (Column(title, overflow="fold") for title in ("First", "Second"))
    table = Table(Column(style="bold", overflow="fold"), *columns, box=box.SIMPLE_HEAD)
    remarks = (" (synthetic data)" if own.column.synthetic else "" for own in pair)
    table.add_row(kind, *map(str.__add__, names, remarks))
    heading = " or ".join(dict.fromkeys(own.metric.heading for own in pair))
    table.add_row(heading, *(scored_text(own.result, own.metric) for own in pair))
    table.add_row("Verdict", *(verdict_cell(own.verdict) for own in pair))
    settings = differing_settings([own.result for own in pair])
    if any(len(own.runs) > 1 for own in pair):
        table.add_row("Mean of", *(seeds_text(own.seeds) if own.seeds else "" for own in pair))
        settings.pop("seed", None)
    if any(own.result.outside for own in pair):  # its settings are not known
        settings = {}
    chosen = [chosen_texts(own.by_seed) for own in pair]
    for key in dict.fromkeys([*settings, *chosen[0], *chosen[1]]):
        given = (settings_of(own.result).get(key) for own in pair)
        texts = ("" if value is None else str(value) for value in given)
        table.add_row(key, *(own.get(key, text) for own, text in zip(chosen, texts, strict=True)))
    console().print(table)
