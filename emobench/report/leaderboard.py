"""A leaderboard per dataset, target and protocol. Only leak-free runs on true labels rank."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from math import comb
from typing import Any

from emobench.files import digest
from emobench.report.describe import dataset_of, is_control, protocol_text, run_name
from emobench.report.tables import Reason, Row, Score, Table
from emobench.scoring.comparison import compare_all, grounds
from emobench.scoring.wording import comparison_text, p_text
from emobench.storage.tracked_runs import Tracked

RANKED, LEAKY, CONTROLS = "Leak-free", "Leaky: not ranked", "Shuffled labels: not ranked"
_COLUMNS = ("Rank", "Run", "Balanced accuracy", "Accuracy", "Majority", "Against chance", "Remarks")
_INNER = ("validate_on", "validation_size", "inner_unit")  # these leave the folds as they are


def leaderboards(runs: Sequence[Tracked]) -> list[Table]:
    """Return the boards, those of recorded data first."""
    # A control's labels differ from all others, so it joins the runs whose labels it shuffled.
    true_labels = {
        _task(run.content): run.content["data"]["labels_digest"]
        for run in runs
        if not is_control(run.content)
    }
    boards = defaultdict(list)
    for run in runs:
        result, task = run.content, _task(run.content)
        data = result["data"]
        labels = true_labels.get(task, task) if is_control(result) else data["labels_digest"]
        split = sorted((k, v) for k, v in result["settings"]["protocol"].items() if k not in _INNER)
        heading = data["synthetic"], dataset_of(result), data["target"], protocol_text(result)
        boards[*heading, digest(data["recordings_digest"], labels, split)].append(run)
    return [_board(boards[key]) for key in sorted(boards)]


def asked_comparisons(pairs: Sequence[tuple[Tracked, Tracked]]) -> Table:
    """Compare the pairs that the user named, as one family of tests."""
    comparisons = compare_all([(first.content, second.content) for first, second in pairs])
    rows = [
        Row([*(_labelled(run) for run in pair), comparison_text(comparison)])
        for pair, comparison in zip(pairs, comparisons, strict=True)
    ]
    caption = (
        "The first run's balanced accuracy minus the second's, with its 95% interval, the effect "
        "size d and the p-value of a paired test, corrected by Holm's method for this table."
    )
    return Table("Paired comparisons", caption, ("First", "Second", "Difference"), rows)


def _labelled(run: Tracked) -> str:
    leaks = ", leaky" if run.content["leaks"] else ""
    synthetic = ", synthetic data" if run.content["data"]["synthetic"] else ""
    return f"{run.content['name']} ({run.run_id[:8]}{leaks}{synthetic})"


def _task(result: Mapping[str, Any]) -> str:
    data, target = result["data"], result["settings"]["target"]
    division = target.get("threshold"), target.get("ties")
    return digest(data["recordings_digest"], data["target"], data["classes"], division)


def _score(run: Tracked) -> float:
    score = run.content["metrics"]["balanced_accuracy"]
    return -1 if score is None else round(score, 12)


def _board(runs: list[Tracked]) -> Table:
    sections: dict[str, list[Tracked]] = {RANKED: [], LEAKY: [], CONTROLS: []}
    for run in sorted(runs, key=_score, reverse=True):
        leaky = run.content["leaks"]
        sections[CONTROLS if is_control(run.content) else LEAKY if leaky else RANKED].append(run)
    ranked = [run for run in sections[RANKED] if _score(run) >= 0]
    scores = [_score(run) for run in ranked]
    ranks = {run.run_id: str(scores.index(_score(run)) + 1) for run in ranked}

    # The leader is picked after the fact, so every pair that could have been shown counts.
    alike = Counter(digest(grounds(run.content)) for run in ranked)
    n_pairs = sum(comb(count, 2) for count in alike.values())
    comparisons = compare_all([(run.content, ranked[0].content) for run in ranked[1:]], n_pairs)
    against_leader = {
        run.run_id: f"against the leader: {comparison_text(comparison)}"
        for run, comparison in zip(ranked[1:], comparisons, strict=True)
    }
    rows = [
        _row(run, section, ranks.get(run.run_id, ""), against_leader.get(run.run_id, ""))
        for section, members in sections.items()
        for run in members
    ]
    result = max(runs, key=lambda run: run.content["data"]["n_trials"]).content
    data = result["data"]
    title = f"{dataset_of(result)}: {data['target']}, {protocol_text(result)}"
    caption = (
        f"{'Synthetic data. ' * data['synthetic']}Subjects: {data['n_subjects']}; trials: "
        f"{data['n_trials']}; classes: {', '.join(data['classes'])}; chance: "
        f"{result['chance']['level']:.3f}. Brackets hold 95% intervals. Majority is the accuracy "
        "of always naming the commonest training class."
    )
    if n_pairs:
        caption += (
            " Differences from the leader are paired, with the effect size d, and p corrected by "
            f"Holm's method for all comparable pairs ({n_pairs})."
        )
    return Table(title, caption, _COLUMNS, rows, name_column=1)


def _row(run: Tracked, section: str, rank: str, against_leader: str) -> Row:
    result = run.content
    remarks = [against_leader, ", ".join(result["leaks"])]
    remarks.append("pooled over windows" * (result["headline"] == "pooled"))
    cells = [
        rank,
        run_name(result),
        *(Score.of(result, m) for m in ("balanced_accuracy", "accuracy", "majority_accuracy")),
        _against_chance(result["chance"]),
        "; ".join(filter(None, remarks)),
    ]
    return Row(cells, section, result["command"], run.run_id, run.experiments, dataset_of(result))


def _against_chance(chance: Mapping[str, Any]) -> str:
    test = chance["against_chance"]
    if test is None or test["verdict"] == "too_few":
        return Reason(f"too few {chance['unit']}s")
    return f"{test['verdict']}, {p_text(test['p'])}"
