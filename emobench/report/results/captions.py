"""The sentences that say what a table or a figure shows, and what was tested and corrected."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence

from emobench.errors import counted, listing
from emobench.report.results.columns import Column
from emobench.report.results.contrasts import Ablation, Ranking
from emobench.report.results.entries import RANKED, Entry
from emobench.report.results.grid import Grid
from emobench.report.results.marks import Marks, seeds_text
from emobench.report.text.wording import joined, p_text
from emobench.scoring.across import FEWEST_FOR_FRIEDMAN
from emobench.scoring.statistics import FEWEST_UNITS

BESIDE = (
    "A result from outside stands beside runs whose trials, labels and folds it has; which signal "
    "it used is not known."
)


def metrics_text(entries: Sequence[Entry], capital: bool = True) -> str:
    """Name the metric, or each of several, and say if lower is better."""
    metrics = dict.fromkeys(entry.metric for entry in entries)
    text = joined(
        own.title if own.higher_is_better else f"{own.title} (lower is better)" for own in metrics
    )
    return text[0].upper() + text[1:] if capital else text


def setting_sentences(grid: Grid, marks: Marks) -> Iterator[str]:
    """Say on what, and how, the methods were run."""
    if any(column.synthetic for column in grid.columns):
        is_all = all(column.synthetic for column in grid.columns)
        yield "Synthetic data." if is_all else "Data marked synthetic was generated."
    yield f"Evaluated with {_by_column(grid, lambda own: own[0].column.protocol)}."
    yield f"Subjects tested: {_by_column(grid, _n_tested)}."
    if seeds := marks.usual_seeds:
        unless = (
            " unless marked" if any(own.seeds not in (seeds, ()) for own in grid.entries) else ""
        )
        if len(seeds) > 1:
            yield f"Each subject's score is first averaged over {seeds_text(seeds)}{unless}."
        else:
            yield f"Run with {seeds_text(seeds)}{unless}."
    outside = [{bool(e.result.outside) for e in own} for own in grid.columns.values()]
    if {True, False} in outside:
        yield BESIDE
    if grid.shared:
        ours = " that emobench ran" if any(True in own for own in outside) else ""
        yield f"Every method{ours} has {' '.join(grid.shared)}."
    uneven = defaultdict(list)
    for method in grid.methods:
        uneven[listing(grid.uneven_keys(method), most=3)].append(method)
    for keys, methods in uneven.items():
        if keys:
            who = "every method" if methods == grid.methods else listing(methods, most=4)
            if len(methods) == 1 or methods == grid.methods:
                yield f"Between its scores, {who} differs in {keys}."
            else:
                yield f"Between their own scores, {who} each differ in {keys}."


def interval_sentence(grid: Grid, shown_as: str) -> str:
    """Say where the intervals come from."""
    if not any(own.result.interval for own in grid.entries):
        return "No interval can be given for these scores."
    methods = _by_column(
        grid, lambda own: joined(dict.fromkeys(e.result.chance.method for e in own), "or")
    )
    return f"{shown_as} 95% intervals from {methods}."


def ablation_sentences(ablation: Ablation) -> Iterator[str]:
    """Say what was tested, and over which family Holm's method ran."""
    if not (made := ablation.made):
        yield f"No method could be compared with {ablation.reference}."
        return
    units = joined(dict.fromkeys(f"{own.unit}s" for own in made), "or")
    correction = "which is not corrected, as it is the only one"
    if len(made) > 1:
        correction = f"corrected by Holm's method for the {len(made)} differences shown"
    yield (
        f"Δ is the method minus {ablation.reference}, paired over {units}, with its uncorrected "
        f"95% interval; p is of a two-sided t-test, {correction}."
    )
    if any(own.test.verdict == "too_few" for own in made):
        yield f"Fewer than {FEWEST_UNITS} {units} are too few for a test."
    if ablation.crosses_sections:
        yield "A difference across sections, or of runs that are not ranked, ranks no methods."


def combined_sentence(ablation: Ablation) -> str:
    """Say how the datasets' tests were combined."""
    counts = joined(map(str, sorted({own.n_datasets for own in ablation.combined.values()})), "or")
    n_tests = len(ablation.combined)
    correction = f" and corrected by Holm's method for the {n_tests} methods" if n_tests > 1 else ""
    return (
        f"Z combines the uncorrected tests of ranked runs on {counts} datasets by Stouffer's "
        "method, weighted by the root of each one's size, and is positive where the method is "
        f"the better; its p is two-sided{correction}."
    )


def ranking_sentences(found: Sequence[Ranking]) -> Iterator[str]:
    """Say what the mean ranks are, and what Friedman's test found."""
    if not found:
        return
    yield "Mean ranks (1 is the best) are among a section's methods that ran everywhere."
    for ranking in found:
        n_datasets, n_methods = ranking.ranks.shape
        if test := ranking.test:
            where = "" if ranking.section.title == RANKED else f' under "{ranking.section.title}"'
            yield (
                f"Friedman's test of {n_methods} methods{where} on {counted(n_datasets, 'dataset')}"
                f": χ²({test.degrees_of_freedom}) = {test.statistic:.2f}, {p_text(test.p)}, "
                "uncorrected and approximate."
            )
    if not all(ranking.test for ranking in found):
        fewest = FEWEST_FOR_FRIEDMAN
        yield f"Friedman's test needs {fewest} datasets and {fewest} methods in a section."


def pooling_sentence(columns: Collection[Column]) -> str:
    """Say that columns of the same people count once, if there are any."""
    if len({column.source for column in columns}) == len(columns):
        return ""
    return "Columns of one dataset are averaged first, and count once."


def _n_tested(entries: Sequence[Entry]) -> str:
    counts = [len({who for run in own.by_seed for who in run.subjects}) for own in entries]
    return " to ".join(map(str, sorted({min(counts), max(counts)})))


def _by_column(grid: Grid, text_of: Callable[[Sequence[Entry]], str]) -> str:
    """Say something once if it holds for all columns, and else say for which it does."""
    where = defaultdict(list)
    for column, entries in grid.columns.items():
        where[text_of(entries)].append(column)
    if len(where) == 1:
        return next(iter(where))
    parts = []
    for text, columns in where.items():
        others = [own for own in grid.columns if own not in columns]
        names = [own.title for own in columns]
        for part in ("dataset", "split", "detail"):
            mine = dict.fromkeys(getattr(own, part) for own in columns)
            if all(mine) and not any(getattr(own, part) in mine for own in others):
                names = list(mine)
                break
        parts.append(f"{text} ({'; '.join(names)})")
    return joined(parts)
