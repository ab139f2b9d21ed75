"""A leaderboard per dataset, target and protocol. Leaky and confounded runs are not ranked."""

import shlex
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product
from math import comb, inf

import pandas as pd

from emobench._utils.files import digest
from emobench.config.overrides import key_of
from emobench.datasets.base import natural_key
from emobench.records.cells import Reason, Score
from emobench.records.runs import RunRecord
from emobench.records.standing import STANDINGS
from emobench.records.statistics import Chance, TestResult
from emobench.records.tracked import TrackedRun
from emobench.report.tables.table import Row, Table
from emobench.report.text.describe import protocol_text, run_name
from emobench.report.text.verdict import ACCESS_TEXTS, Verdict
from emobench.report.text.wording import comparison_text, form_text, joined, p_text, rival_text
from emobench.scoring.comparison import compare_all, grounds
from emobench.scoring.design import placed
from emobench.scoring.seeds import over_seeds
from emobench.scoring.statistics import holm, verdict
from emobench.tasks.predictions import average, sd_over_subjects

RANKED, LEAKY, CONTROLS = "Ranked", "Leaky: not ranked", "Shuffled labels: not ranked"
CONFOUNDED = "Confounded, as the split gives the label away: not ranked"
UNCHECKED = "Not fully checked: ranked separately"
_BY_ACCESS = {
    access: RANKED if access == "none" else f"Given {text}: ranked among themselves"
    for access, text in ACCESS_TEXTS.items()
}
_INNER = ("validate_on", "validation_size", "inner_unit", "refit")  # these leave the folds alone


def leaderboards(runs: Sequence[TrackedRun]) -> list[Table]:
    """Return the boards, those of recorded data first."""
    # A control's labels differ from all others, so it joins the runs whose labels it shuffled.
    true_labels = {
        _task(run.content): run.content.data.labels_digest
        for run in runs
        if not run.content.is_control
    }
    boards = defaultdict(list)
    for run in placed(runs):
        result, task = run.content, _task(run.content)
        data = result.data
        labels = true_labels.get(task, task) if result.is_control else data.labels_digest
        split = sorted((k, v) for k, v in result.settings["protocol"].items() if k not in _INNER)
        heading = data.synthetic, result.dataset, data.target, protocol_text(result)
        scored_by = result.task.name, result.task.primary.name
        boards[*heading, digest(data.recordings_digest, labels, split, scored_by)].append(run)
    return [_board(boards[key]) for key in sorted(boards)]


def asked_comparisons(pairs: Sequence[tuple[TrackedRun, TrackedRun]]) -> Table:
    """Compare the pairs that the user named, as one family of tests."""
    comparisons = compare_all([(first.content, second.content) for first, second in pairs])
    rows = [
        Row([*(_labelled(run) for run in pair), comparison_text(comparison)])
        for pair, comparison in zip(pairs, comparisons, strict=True)
    ]
    score = joined(dict.fromkeys(first.content.task.primary.title for first, _ in pairs), "or")
    caption = (
        f"The first run's {score} minus the second's, with its 95% interval, the effect "
        "size d and the p-value of a paired test, corrected by Holm's method for this table."
    )
    return Table("Paired comparisons", caption, ("First", "Second", "Difference"), rows)


def _labelled(run: TrackedRun) -> str:
    remarks = [run.run_id[:8], Verdict(run.content).label]
    if run.content.data.synthetic:
        remarks.append("synthetic data")
    return f"{run.content.name} ({', '.join(remarks)})"


def _task(result: RunRecord) -> str:
    data, target = result.data, result.settings["target"]
    merged = target.get("classes")
    division = (
        target.get("threshold"),
        target.get("ties"),
        merged if isinstance(merged, Mapping) else None,
    )
    return digest(data.recordings_digest, data.target, data.classes, division)


@dataclass(frozen=True)
class _Entry:
    """One method's runs, a seed each, the newest first."""

    runs: list[TrackedRun]

    @cached_property
    def result(self) -> RunRecord:
        return over_seeds([run.content for run in self.runs])

    @cached_property
    def verdict(self) -> Verdict:
        """The worst seed's, so that no lucky seed ranks alone."""
        verdicts = (Verdict(run.content) for run in self.runs)
        return max(
            verdicts,
            key=lambda own: (STANDINGS.index(own.run.standing), not own.run.is_fully_checked),
        )

    @property
    def section(self) -> str:
        if self.result.is_control:
            return CONTROLS
        if not (worst := self.verdict.run).is_ranked:
            return LEAKY if worst.leaks else CONFOUNDED
        return _BY_ACCESS[worst.access] if worst.is_fully_checked else UNCHECKED

    @property
    def given_up(self) -> str:
        """What of the test rows went to adaptation. Runs that differ in it had other tests."""
        adapt = self.result.adapt
        if self.section == _BY_ACCESS["labelled"]:
            return f" (up to {self.result.calibration_trials} per class)"
        if self.section == _BY_ACCESS["unlabelled"] and not isinstance(adapt.get("using", ""), str):
            return f" (the first {adapt['using']} s of each {adapt.get('by', 'subject')})"
        return ""

    @property
    def merit(self) -> float:
        """The score, with the sign by which more is better."""
        if (score := self.result.score) is None:
            return -inf
        return round(score if self.result.task.primary.higher_is_better else -score, 12)


def _entries(runs: Sequence[TrackedRun]) -> list[_Entry]:
    methods = defaultdict(list)
    repeats: Counter[tuple[str, int]] = Counter()
    for run in runs:
        result = run.content
        settings = {
            k: v for k, v in result.settings.items() if k not in ("seed", "dataset", "test_dataset")
        }
        named = [result.choices.get(group) for group in ("paper", "recipe", "budget")]
        method = digest(settings, named, result.code_digest, result.checks)
        repeats[method, result.settings["seed"]] += 1  # an equal seed is no further evidence
        methods[method, repeats[method, result.settings["seed"]]].append(run)
    return sorted(map(_Entry, methods.values()), key=lambda entry: -entry.merit)


def _best_checked(runs: Sequence[TrackedRun]) -> list[TrackedRun]:
    """Leave out a run if the same predictions were also put through further checks."""
    checked = defaultdict(list)
    for run in runs:
        checked[_fit_of(run.content)].append(run.content.checks.keys())
    return [
        run
        for run in runs
        if not any(own > run.content.checks.keys() for own in checked[_fit_of(run.content)])
    ]


def _fit_of(run: RunRecord) -> tuple[str | None, ...]:
    return run.fingerprint, *(run.choices.get(group) for group in ("paper", "recipe", "budget"))


def _corrected_tests(entries: Sequence[_Entry]) -> tuple[dict[str, TestResult], int]:
    """Of many runs on noise, some beat chance. Return the tests by run, and their number."""
    tried = [entry for entry in entries if not entry.result.is_control]
    tests = [(own, test) for own in tried if (test := own.result.chance.against_chance)]
    corrected = {}
    for (entry, test), p in zip(
        tests, holm([test.p for _, test in tests], len(tried)), strict=True
    ):
        side = verdict(test.difference, p, entry.result.chance.n_units)
        corrected[entry.runs[0].run_id] = replace(test, p=p, verdict=side)
    return corrected, len(tried)


def _board(runs: list[TrackedRun]) -> Table:
    entries, rows, n_pairs = _entries(_best_checked(runs)), [], 0
    tests, n_tests = _corrected_tests(entries)
    sections = (*_BY_ACCESS.values(), UNCHECKED, CONFOUNDED, LEAKY, CONTROLS)
    for section, given_up in product(
        sections, sorted({e.given_up for e in entries}, key=natural_key)
    ):
        members = [e for e in entries if (e.section, e.given_up) == (section, given_up)]
        ranked = [
            entry
            for entry in members
            if entry.merit > -inf and section not in (CONFOUNDED, LEAKY, CONTROLS)
        ]
        scores = [entry.merit for entry in ranked]
        # The leader is picked after the fact, so every pair that could have been shown counts.
        alike = Counter(digest(grounds(entry.result)) for entry in ranked)
        n_own = sum(comb(count, 2) for count in alike.values())
        comparisons = compare_all([(entry.result, ranked[0].result) for entry in ranked[1:]], n_own)
        leads = ["", *(f"against the leader: {comparison_text(own)}" for own in comparisons)]
        for place, entry in enumerate(ranked):
            rows.append(_row(entry, str(scores.index(entry.merit) + 1), leads[place], tests))
        rows += [_row(entry, "", "", tests) for entry in members[len(ranked) :]]
        n_pairs += n_own
    results = [run.content for run in runs]
    result = max(results, key=lambda own: (not own.outside, own.data.n_trials))
    data = result.data
    title = f"{result.dataset}: {data.target}, {protocol_text(result)}"
    if provided := data.provided:
        title += f", on the publisher's {provided.name}"
    caption = "Synthetic data. " if data.synthetic else ""
    caption += f"Subjects: {data.n_subjects}; trials: {data.n_trials}"
    if data.classes:
        caption += (
            f"; classes: {', '.join(data.classes)}; chance: {result.chance.level:.3f}. Brackets "
            "hold 95% intervals. Majority is the accuracy of always predicting the majority class. "
            "Where a baseline that sees no EEG beats chance, the test is against that."
        )
    else:
        better = "Higher" if result.task.primary.higher_is_better else "Lower"
        caption += f". {better} is better. Brackets hold 95% intervals."
    if not result.outside and any(own.outside for own in results):
        caption += (
            " A result from outside stands here as its trials, labels and folds are the same; "
            "which signal it used is not known."
        )
    if n_tests > 1:
        caption += (
            f" The tests against chance are corrected by Holm's method for the {n_tests} rows on "
            "true labels; the intervals are not."
        )
    if n_pairs:
        caption += (
            " Differences from the leader are paired, with the effect size d, and p corrected by "
            f"Holm's method for all comparable pairs ({n_pairs})."
        )
    primary, *others = (metric.heading for metric in result.task.metrics)
    columns = ["Rank", "Run", primary, "SD over subjects", *others]
    columns += [result.task.baseline.capitalize(), "Against chance", "Remarks"]
    return Table(title, caption, columns, rows, name_column=1)


def _row(entry: _Entry, rank: str, against_leader: str, tests: Mapping[str, TestResult]) -> Row:
    result, newest = entry.result, entry.runs[0]
    task, primary = result.task, result.task.primary.name
    name, command = run_name(result), result.command
    remarks = [entry.verdict.label, against_leader]
    if len(entry.runs) > 1:
        seeds = sorted(run.content.settings["seed"] for run in entry.runs)
        scores = pd.Series([run.content.score for run in entry.runs], dtype=float)
        remarks.insert(1, f"mean of {len(seeds)} seeds, SD {scores.std():.3f}")
        name = run_name(result, omit={"seed"})
        if result.settings["dataset"]:  # or else no command could repeat it
            typed = [own for own in result.label.overrides if key_of(own) != "seed"]
            command = shlex.join(["emobench", "-m", *typed, f"seed={','.join(map(str, seeds))}"])
    if result.headline == "pooled":
        remarks.append(form_text(result))
    if blind := entry.verdict.blind_text(
        [*(entry.verdict.run.confounds or ()), "stimulus", "order"]
    ):
        remarks.append(f"without the EEG: {blind}")
    spreads = [{primary: sd_over_subjects(run.content.subjects, primary)} for run in entry.runs]
    spread = average(spreads)[primary]
    cells = [
        rank,
        name,
        Score.of(result, primary),
        "" if spread is None else Score(spread),
        *(Score.of(result, metric.name) for metric in task.metrics[1:]),
        Score.of(result, f"{task.baseline}_{task.metrics[-1].name}"),
        _against_chance(result.chance, tests.get(newest.run_id, result.chance.against_chance))
        if result.has_predictions
        else Reason("no predictions"),
        "; ".join(filter(None, remarks)),
    ]
    experiments = sorted({own for run in entry.runs for own in run.experiments})
    return Row(
        cells,
        entry.section + entry.given_up,
        command,
        newest.run_id,
        experiments,
        result.dataset,
    )


def _against_chance(chance: Chance, test: TestResult | None) -> str:
    rival = chance.rival
    if test is None or test.verdict == "too_few":
        return Reason(f"too few {chance.unit}s")
    against = "" if rival == "chance" else f" (against {rival_text(rival, chance.bar)})"
    return f"{test.verdict}, {p_text(test.p)}{against}"
