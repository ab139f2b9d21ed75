"""Scores and tests in words, the same in the terminal, the audit and the report."""

import re
from collections.abc import Iterable, Sequence

from emobench.records.base import Settings
from emobench.records.metrics import Metric
from emobench.records.runs import DataSummary, RunRecord
from emobench.records.statistics import Chance, Comparison, Declined, TestResult

NO_PREDICTIONS = "There are no predictions, so only the split was checked."


def score_text(value: float | None) -> str:
    """Word a score."""
    return "undefined" if value is None else f"{value:.3f}"


def interval_text(interval: Sequence[float] | None) -> str:
    """Word an interval."""
    return "[no interval]" if interval is None else f"[{interval[0]:.3f}, {interval[1]:.3f}]"


def p_text(p: float) -> str:
    """Word a p-value."""
    return "p < 0.001" if p < 0.001 else f"p = {p:.3f}"


def scored_text(run: RunRecord, metric: Metric) -> str:
    """Word one of a run's scores with its interval."""
    return f"{score_text(run.metrics[metric.name])} {interval_text(run.intervals[metric.name])}"


def form_text(run: RunRecord) -> str:
    """Say how a run's headline sums up its windows."""
    return "pooled over windows" if run.headline == "pooled" else "averaged over subjects"


def verdict_text(test: TestResult | None, rival: str, unit: str, is_error: bool = False) -> str:
    """Word a test against `rival`, to follow "the score is". A low error is no bad score."""
    if test is None or test.verdict == "too_few":
        return f"from too few {unit}s to tell it from {rival}"
    if is_error and test.verdict == "above" and rival == "chance":
        return "not better than chance"  # which knows the test ratings, so a sound guess is worse
    sides = {"unclear": "not distinguishable from"}
    if is_error:
        sides |= {"below": "better than", "above": "worse than"}
    return f"{sides.get(test.verdict, test.verdict)} {rival} ({p_text(test.p)})"


def tests_text(run: RunRecord) -> list[str]:
    """Word a run's tests against chance and against the majority baseline."""
    chance, unit = run.chance, run.chance.unit
    if chance.too_few:
        return [f"there are too few {unit}s to tell the scores from chance or from the baseline"]
    texts = [f"{run.task.primary.title} is {against_bar_text(chance)}"]
    if chance.baseline:
        baseline = rival_text(chance.baseline, chance.accuracy_bar)
        texts.append(f"accuracy is {verdict_text(chance.against_majority, baseline, unit)}")
    return texts


def statistics_sentences(run: RunRecord) -> list[str]:
    """Say where a run's intervals come from, and what its tests found."""
    constant = constant_text(run.chance)
    return [
        *([f"Chance is {constant}."] if constant else []),
        f"Brackets hold 95% intervals from {run.chance.method} (n = {run.chance.n_units}).",
        f"In two-sided{' paired' if constant else ''} tests, {', and '.join(tests_text(run))}.",
    ]


def against_bar_text(chance: Chance) -> str:
    """Word the test of the primary score against the best that can be done without the EEG."""
    rival = rival_text(chance.rival, chance.bar)
    return verdict_text(chance.against_chance, rival, chance.unit, bool(chance.lower_is_better))


def constant_text(chance: Chance) -> str:
    """Say what chance is for ratings, to follow "chance is". For classes it needs no words."""
    if chance.one_constant is None:
        return ""
    if round(chance.one_constant - chance.level, 9) == 0:
        return "the error of the best constant in hindsight, the median rating"
    return (
        "the error of each subject's or session's own median rating in hindsight, as those are "
        f"trained on; one constant for everyone has {score_text(chance.one_constant)}"
    )


def rival_text(name: str, score: float | None) -> str:
    """Name what a score was tested against."""
    if name == "chance":
        return name
    if name == "guessing":
        return "guessing, which beats the majority baseline here"
    return f"the {name} baseline" + ("" if score is None else f" of {score_text(score)}")


def joined(parts: Iterable[str], word: str = "and") -> str:
    """List parts as a sentence does."""
    *others, last = parts
    return f"{', '.join(others)} {word} {last}" if others else last


def comparison_text(comparison: Comparison | Declined) -> str:
    """Word a paired comparison."""
    if isinstance(comparison, Declined):
        return f"not compared: {comparison.reason}"
    test = comparison.test
    parts = [f"{test.difference:+.3f} {interval_text(test.interval)}"]
    if test.effect_size is not None:
        parts.append(f"d = {test.effect_size:.2f}")
    too_few = test.verdict == "too_few"
    parts.append(f"too few {comparison.unit}s to tell" if too_few else p_text(test.p))
    return ", ".join(parts)


def summary_lines(run: RunRecord) -> list[str]:
    """Word a run's data, score and test, for a description."""
    score = (
        f"{run.task.primary.heading} is {score_text(run.score)}, with the 95% interval "
        f"{interval_text(run.interval)}. It is {against_bar_text(run.chance)}."
    )
    return [
        score if run.has_predictions else NO_PREDICTIONS,
        f"{data_text(run.data)}.",
        f"Target: {target_text(run.data)}.",
    ]


def cut_sentence(target: Settings) -> str:
    """Say where ratings were divided into classes."""
    threshold, ties = target.get("threshold"), target.get("ties", "low")
    if threshold == "median":
        return (
            f"Ratings were divided at each subject's own median (ties: {ties}), so the test "
            "subjects' ratings were used to define their labels."
        )
    if isinstance(threshold, list):
        low, high = ("below", "above") if ties == "drop" else ("up to", "from")
        return (
            f"Ratings {low} {threshold[0]} were low and those {high} {threshold[1]} high, and the "
            "others were left out."
        )
    where = "the middle of their scale" if threshold is None else threshold
    return f"Ratings were divided at {where} (ties: {ties})."


def target_text(data: DataSummary) -> str:
    """Name a result's target and classes, and say if the labels were shuffled."""
    shuffled = f", shuffled between {data.shuffled_between}" if data.shuffled_between else ""
    return f"{data.target} ({', '.join(data.classes) or 'as a number'}){shuffled}"


def data_text(data: DataSummary) -> str:
    """Word the size of a result's data."""
    return f"{'Synthetic data' if data.synthetic else 'Data'}: {size_text(data)}"


def size_text(data: DataSummary) -> str:
    """Count a result's subjects, trials, windows and channels."""
    size = f"{data.n_subjects} subjects, {data.n_trials} trials, {data.n_windows} windows"
    return f"{size}, {len(data.channels)} channels at {data.sfreq:g} Hz" if data.channels else size


def markdown_text(text: str) -> str:
    """Keep text from being read as Markdown or HTML. A lone underscore within a word is safe."""
    line = " ".join(text.split())
    return re.sub(r"[\\`*<>|~&!#]|\](?=[(\[:])|(?<![^\W_])_|_(?![^\W_])", r"\\\g<0>", line)


def code_span(text: str) -> str:
    """Mark a command as code, whatever backticks it holds. Unlike a block, a span is wrapped."""
    fence = "`" * (1 + max(map(len, re.findall("`*", text))))
    return f"{fence} {' '.join(text.splitlines())} {fence}"
