"""A leaderboard per dataset, target and protocol. Leaky and confounded runs are not ranked."""

import shlex
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import combinations
from math import comb

from emobench._utils.files import digest
from emobench.config.overrides import key_of
from emobench.errors import counted
from emobench.records.cells import Reason, Score
from emobench.records.findings import CONFOUNDS
from emobench.records.metrics import Metric
from emobench.records.runs import RunRecord
from emobench.records.statistics import Comparison, TestResult
from emobench.records.tracked import TrackedRun
from emobench.report.results.captions import BESIDE
from emobench.report.results.columns import Column
from emobench.report.results.entries import Entry
from emobench.report.results.grid import Grid
from emobench.report.results.settings import split_settings
from emobench.report.tables.table import Row, Table
from emobench.report.text.describe import run_name
from emobench.report.text.verdict import Verdict
from emobench.report.text.wording import (
    comparison_text,
    constant_text,
    form_text,
    joined,
    p_text,
    rival_text,
    score_text,
)
from emobench.scoring.comparison import compare, compare_all, grounds
from emobench.scoring.statistics import holm, verdict


def leaderboards(runs: Sequence[TrackedRun]) -> list[Table]:
    """Return the boards of these runs."""
    return boards_of(Grid.of(runs))


def boards_of(grid: Grid) -> list[Table]:
    """Return a board for each column, those of recorded data first."""
    return [_board(column, entries) for column, entries in grid.columns.items()]


def asked_comparisons(pairs: Sequence[tuple[TrackedRun, TrackedRun]]) -> Table:
    """Compare the pairs that the user named, as one family of tests."""
    comparisons = compare_all([(first.content, second.content) for first, second in pairs])
    rows = [
        Row([*(_labelled(run) for run in pair), comparison_text(comparison)])
        for pair, comparison in zip(pairs, comparisons, strict=True)
    ]
    score = joined(dict.fromkeys(first.content.task.primary.title for first, _ in pairs), "or")
    n_made = sum(isinstance(own, Comparison) for own in comparisons)
    caption = (
        f"The first run's {score} minus the second's, with its 95% interval, the effect "
        "size d and the p-value of a paired test, corrected by Holm's method for the "
        f"{counted(n_made, 'comparison')} that could be made."
    )
    return Table("Paired comparisons", caption, ("First", "Second", "Difference"), rows)


def _labelled(run: TrackedRun) -> str:
    remarks = [run.run_id[:8], Verdict(run.content).label]
    if run.content.data.synthetic:
        remarks.append("synthetic data")
    return f"{run.content.name} ({', '.join(remarks)})"


def _corrected_tests(entries: Sequence[Entry]) -> dict[Entry, TestResult]:
    """Of many runs on noise, some beat chance. Return the tests of those on true labels."""
    tried = (entry for entry in entries if not entry.result.is_control)
    tests = {own: test for own in tried if (test := own.result.chance.against_chance)}
    corrected = {}
    for (entry, test), p in zip(tests.items(), holm([t.p for t in tests.values()]), strict=True):
        side = verdict(test.difference, p, entry.result.chance.n_units)
        corrected[entry] = replace(test, p=p, verdict=side)
    return corrected


def _n_pairs(entries: Sequence[Entry]) -> int:
    """Count the pairs that can be compared."""
    results = [entry.result for entry in entries]
    if any(own.outside for own in results):
        return sum(isinstance(compare(*pair), Comparison) for pair in combinations(results, 2))
    return sum(
        comb(count, 2) for count in Counter(digest(grounds(own)) for own in results).values()
    )


def _board(column: Column, entries: Sequence[Entry]) -> Table:
    entries = sorted(entries, key=lambda own: (-own.merit, -own.runs[0].ended))
    tests, rows, families = _corrected_tests(entries), [], []
    for section in sorted({entry.section for entry in entries}):
        members = [entry for entry in entries if entry.section == section]
        ranked = [entry for entry in members if entry.is_ranked]
        scores = [entry.merit for entry in ranked]
        # The leader is picked after the fact, so every pair that could have been shown counts.
        n_pairs = _n_pairs(ranked)
        comparisons = compare_all([(own.result, ranked[0].result) for own in ranked[1:]], n_pairs)
        leads = ["", *(f"against the leader: {comparison_text(own)}" for own in comparisons)]
        for place, entry in enumerate(ranked):
            rows.append(_row(entry, str(scores.index(entry.merit) + 1), leads[place], tests))
        rows += [_row(entry, "", "", tests) for entry in members[len(ranked) :]]
        if any(isinstance(own, Comparison) for own in comparisons):
            families.append(n_pairs)
    results = [entry.result for entry in entries]
    result = max(results, key=lambda own: (not own.outside, own.data.n_trials))
    title = f"{column.dataset}: {column.target}, {column.protocol}"
    title += column.detail and f" ({column.detail})"
    if provided := result.data.provided:
        title += f", on the publisher's {provided.name}"
    sentences = [*_about(result), *_about_tests(result, len(tests), families)]
    if not result.outside and any(own.outside for own in results):
        sentences.append(BESIDE)
    primary, *others = (metric.heading for metric in result.task.metrics)
    columns = ["Rank", "Run", primary, "SD over subjects", *others]
    columns += [result.task.baseline.capitalize(), "Against chance", "Remarks"]
    return Table(title, " ".join(sentences), columns, rows, name_column=1)


def _about(result: RunRecord) -> Iterator[str]:
    data, task = result.data, result.task
    if data.synthetic:
        yield "Synthetic data."
    size = f"Subjects: {data.n_subjects}; trials: {data.n_trials}"
    if data.classes:
        yield f"{size}; classes: {', '.join(data.classes)}; chance: {result.chance.level:.3f}."
    else:
        better = "higher" if task.primary.higher_is_better else "lower"
        yield f"{size}. Runs are ranked by {task.primary.title}, of which {better} is better."
        if constant := constant_text(result.chance):
            yield f"Chance is {result.chance.level:.3f}, {constant}."
    yield (
        f"Brackets hold 95% intervals. {task.baseline.capitalize()} is the "
        f"{_of_baseline(result).title} of always predicting the training {task.baseline}."
    )


def _about_tests(result: RunRecord, n_tests: int, families: Sequence[int]) -> Iterator[str]:
    yield (
        f"The test is against the best of chance, the training {result.task.baseline} and the "
        f"signal-blind baselines {joined(CONFOUNDS)}, but not stimulus or order."
    )
    if n_tests > 1:
        yield (
            f"These tests are corrected by Holm's method for the {n_tests} rows on true labels "
            "that have one; the intervals are not."
        )
    if families:
        yield (
            "Differences from a section's leader are paired, with the effect size d, and p "
            "corrected by Holm's method within that section, for all of its pairs that can be "
            f"compared ({', then '.join(map(str, families))})."
        )


def _of_baseline(result: RunRecord) -> Metric:
    """A constant guess always has the balanced accuracy of chance, so its accuracy is shown."""
    return result.task.metrics[-1] if result.data.classes else result.task.primary


def _row(entry: Entry, rank: str, against_leader: str, tests: Mapping[Entry, TestResult]) -> Row:
    result, task = entry.result, entry.result.task
    name, command = _name(entry), result.command
    remarks = [entry.verdict.label, against_leader]
    if len(seeds := entry.seeds) > 1:
        remarks.insert(1, f"mean of {len(seeds)} seeds, SD {score_text(entry.sd_over_seeds)}")
        if result.settings["dataset"]:  # or else no command could repeat it
            typed = [own for own in result.label.overrides if key_of(own) != "seed"]
            command = shlex.join(["emobench", "-m", *typed, f"seed={','.join(map(str, seeds))}"])
    if result.headline == "pooled":
        remarks.append(form_text(result))
    confounds = entry.verdict.run.confounds or ()
    if blind := entry.verdict.blind_text([*confounds, "stimulus", "order"]):
        remarks.append(f"without the EEG: {blind}")
    cells = [
        rank,
        name,
        Score.of(result, task.primary.name),
        "" if entry.sd_over_subjects is None else Score(entry.sd_over_subjects),
        *(Score.of(result, metric.name) for metric in task.metrics[1:]),
        Score.of(result, f"{task.baseline}_{_of_baseline(result).name}"),
        _against_chance(result, tests.get(entry, result.chance.against_chance)),
        "; ".join(filter(None, remarks)),
    ]
    experiments = sorted({own for run in entry.runs for own in run.experiments})
    run_id = entry.runs[0].run_id
    return Row(cells, entry.section.title, command, run_id, experiments, result.dataset)


def _name(entry: Entry) -> str:
    """Leave out what the board's title says of the split."""
    result = entry.result
    said = split_settings(result).keys() - {"protocol._target_"}
    details = [own for own in result.label.details if key_of(own) not in said]
    label = replace(result.label, details=details)
    return run_name(replace(result, label=label), omit={"seed"} if len(entry.seeds) > 1 else ())


def _against_chance(result: RunRecord, test: TestResult | None) -> str:
    chance, rival = result.chance, result.chance.rival
    if not result.has_predictions:
        return Reason("no predictions")
    if test is None or test.verdict == "too_few":
        return Reason(f"too few {chance.unit}s")
    side: str = test.verdict
    if not result.task.primary.higher_is_better:
        side = {"below": "better", "above": "worse"}.get(side, side)
        if (side, rival) == ("worse", "chance"):  # which knows the test ratings
            return "not better"
    against = "" if rival == "chance" else f" (against {rival_text(rival, chance.bar)})"
    return f"{side}, {p_text(test.p)}{against}"
