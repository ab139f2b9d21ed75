"""Methods side by side: their scores, their paired differences, and their ranks."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from emobench.errors import EmobenchError
from emobench.records.statistics import Comparison, Declined
from emobench.report.figures.paper.sheet import COLUMN_WIDTH, Drawn, with_letters
from emobench.report.figures.paper.strips import Strip, Strips, draw_strips
from emobench.report.results import captions
from emobench.report.results.baselines import baselines_of
from emobench.report.results.contrasts import Ablation, rankings
from emobench.report.results.entries import Entry
from emobench.report.results.grid import Grid
from emobench.report.results.marks import Marks
from emobench.report.text.wording import p_text
from emobench.scoring.design import plain_name


def scores_figure(grid: Grid, width: float = COLUMN_WIDTH) -> Drawn:
    """Draw each method's mean and interval over a dot for each subject."""
    marks, panels = Marks(grid.entries), []
    for column, entries in grid.columns.items():
        strips = [
            Strip(
                with_letters(own.method, list(marks.of(own))),
                own.section,
                own.result.score,
                own.result.interval,
                own.subjects.tolist() if own.result.headline == "per_subject" else (),
                "undefined" if own.result.score is None else "",
            )
            for own in sorted(entries, key=lambda own: own.section)
        ]
        baselines, metric = baselines_of(entries), entries[0].metric
        guess = baselines.pop(f"training {entries[0].result.task.baseline}", None)
        best = (max if metric.higher_is_better else min)(baselines.values(), default=None)
        quantity = captions.metrics_text(entries)
        panels.append(Strips(column.title, quantity, strips, guess, best))
    sentences = [
        "Dots are subjects, and diamonds their means.",
        captions.interval_sentence(grid, "Bars are"),
        *_line_sentences(grid, panels),
    ]
    return Drawn(draw_strips(panels, width, marks), _caption(grid, marks, sentences))


def differences_figure(grid: Grid, reference: str, width: float = COLUMN_WIDTH) -> Drawn:
    """Draw each method's paired difference from `reference`, with a dot for each subject."""
    ablation, panels = Ablation.of(grid, reference), []
    drawn = {column for _, column in ablation.differences}  # the caption speaks of no other
    grid = replace(grid, entries=[own for own in grid.entries if own.column in drawn])
    marks = Marks(grid.entries)
    for column, entries in grid.columns.items():
        theirs = next(own for own in entries if own.method == reference)
        title = f"{column.title}, minus {with_letters(reference, list(marks.of(theirs)))}"
        strips = [
            _difference(own, theirs, ablation.differences[own.method, column], marks)
            for own in sorted(entries, key=lambda own: own.section)
            if own is not theirs
        ]
        quantity = f"Δ {captions.metrics_text(entries, capital=False)}"
        panels.append(Strips(title, quantity, strips, dashed=0))
    sentences = ["Dots are subjects.", *captions.ablation_sentences(ablation)]
    return Drawn(draw_strips(panels, width, marks), _caption(grid, marks, sentences))


def ranks_figure(grid: Grid, width: float = COLUMN_WIDTH) -> Drawn:
    """Draw each method's mean rank, with a dot for each dataset."""
    if not (found := rankings(grid)):
        raise EmobenchError(
            "Ranks need two datasets or targets, and two ranked methods of one section that ran "
            "on all of them. emobench table shows what ran; narrow it with --dataset or --where."
        )
    grid = grid.only([method for ranking in found for method in ranking.means])
    marks, panels = Marks(grid.entries), []
    for ranking in found:
        strips = []
        for method, mean in sorted(ranking.means.items(), key=lambda own: own[1]):
            letters = {key for own in grid.entries if own.method == method for key in marks.of(own)}
            name, ranks = with_letters(method, sorted(letters)), ranking.ranks[method].tolist()
            strips.append(Strip(name, ranking.section, mean, None, ranks, f"{mean:.2f}"))
        title = "; ".join(column.title for column in grid.columns)
        panels.append(Strips(title, "Rank (1 is the best)", strips, whole_numbers=True))
    sentences = [
        "Dots are the ranks on each dataset, and diamonds their means.",
        *captions.ranking_sentences(found),
        captions.pooling_sentence(grid.columns),
    ]
    return Drawn(draw_strips(panels, width, marks), _caption(grid, marks, sentences))


def _difference(own: Entry, theirs: Entry, found: Comparison | Declined, marks: Marks) -> Strip:
    name = with_letters(own.method, list(marks.of(own)))
    if isinstance(found, Declined):
        return Strip(name, own.section, None, beside=f"not compared: {found.reason}")
    test, by_subject = found.test, own.result.headline == "per_subject"
    first, second = own.subjects, theirs.subjects
    if own.result.outside or theirs.result.outside:
        first, second = first.rename(plain_name), second.rename(plain_name)
    dots = (first - second).dropna().tolist() if by_subject else []
    p = "too few" if test.verdict == "too_few" else p_text(test.p)
    return Strip(name, own.section, test.difference, test.interval, dots, p)


def _line_sentences(grid: Grid, panels: list[Strips]) -> Iterator[str]:
    if any(own.dashed is not None for own in panels):
        guesses = dict.fromkeys(own.result.task.baseline for own in grid.entries)
        yield f"The dashed line always guesses the training {' or '.join(guesses)}."
    if any(own.dotted is not None for own in panels):
        yield "The dotted line is the best of the other guesses without the EEG."


def _caption(grid: Grid, marks: Marks, sentences: Iterable[str]) -> str:
    opening = f"{captions.metrics_text(grid.entries)}."
    return " ".join(filter(None, [opening, *captions.setting_sentences(grid, marks), *sentences]))
