import csv

import numpy as np
import pytest
from scipy import stats

from emobench.records.cells import Score
from emobench.report.results.entries import CONFOUNDED, CONTROLS, LEAKY, RANKED, UNCHECKED
from emobench.report.tables.leaderboard import leaderboards
from emobench.report.tables.table import Row, Table
from emobench.report.text.wording import p_text
from tests.report.results import HOSTILE, result, tracked


def test_names_stay_text_in_every_format(tmp_path):
    row = Row([HOSTILE, Score(0.12345, [0.1, 0.2])], command="emobench 'a\n\\input{b}'")
    table = Table(HOSTILE, "", [HOSTILE, "Score"], [row])
    sheet, markdown, latex = (p.read_text(encoding="utf-8") for p in table.save(tmp_path / "t"))
    header, cells = csv.reader(sheet.splitlines(keepends=True))
    assert header[1] == cells[0] == cells[1] == f"'{HOSTILE}"
    assert cells[2:5] == ["0.12345", "0.1", "0.2"]
    assert r"| =&lt;script&gt;window.hacked=1&lt;/script&gt; a\_b 5% \| \$x\$ | 0.123 [" in markdown
    assert "<script" not in markdown + latex
    assert r"a\_b 5\% \textbar{} \$x\$ & 0.123" in latex
    assert "\n\\input" not in latex


def test_only_leak_free_runs_on_true_labels_rank():
    leaky, control = result("scaler.fit_on=all"), result("control=shuffled_labels")
    leaky["metrics"]["balanced_accuracy"] = control["metrics"]["balanced_accuracy"] = 1.0
    refolded = result("model=majority")
    refolded["data"]["folds_digest"] = "other"
    runs = {"a": leaky, "b": control, "c": result("model=majority"), "d": result(), "e": refolded}
    [board] = leaderboards([tracked(*run) for run in runs.items()])
    assert [(row.run_id, row.section, row.cells[0]) for row in board.rows] == [
        ("d", RANKED, "1"),
        ("c", RANKED, "2"),
        ("e", RANKED, "2"),
        ("a", LEAKY, ""),
        ("b", CONTROLS, ""),
    ]
    assert f"{0.5 - result()['metrics']['balanced_accuracy']:.3f}" in board.rows[1].cells[-1]
    assert "not compared: the folds differ" in board.rows[2].cells[-1]
    assert "Synthetic data" in board.caption


def test_other_data_labels_or_protocols_get_boards_of_their_own():
    runs = [result() for _ in range(4)]
    runs[1]["data"]["recordings_digest"] = runs[2]["data"]["labels_digest"] = "other"
    runs[3]["settings"]["protocol"]["scope"] = "per_subject"
    assert len(leaderboards([tracked(str(n), run) for n, run in enumerate(runs)])) == 4


def test_confounded_and_unchecked_runs_stand_apart():
    confounded = result("model=knn") | {"confounds": ["time"]}
    confounded["blind"]["time"] = 1.0
    confounded["chance"]["against_chance"]["verdict"] = "below"
    unchecked = result("model=majority")
    del unchecked["confounds"], unchecked["findings"], confounded["findings"]
    [board] = leaderboards(
        [tracked("a", confounded), tracked("b", unchecked), tracked("c", result())]
    )
    assert [(row.run_id, row.section) for row in board.rows] == [
        ("c", RANKED),
        ("b", UNCHECKED),
        ("a", CONFOUNDED),
    ]
    assert board.rows[2].cells[0] == "" and "confounded by time" in board.rows[2].cells[-1]


@pytest.mark.slow
def test_seeds_make_one_row_and_are_compared_as_one():
    def seeds(model):
        split = "protocol=kfold", "protocol.n_splits=2", f"model={model}"
        return [result(*split, f"seed={seed}") for seed in range(3)]

    methods = {model: seeds(model) for model in ("logreg", "majority")}
    runs = [tracked(f"{m}{n}", run) for m, own in methods.items() for n, run in enumerate(own)]
    [board] = leaderboards(runs)
    best, other = board.rows
    scores = [run["metrics"]["balanced_accuracy"] for run in methods["logreg"]]
    assert best.cells[2].value == pytest.approx(np.mean(scores))
    assert f"mean of 3 seeds, SD {np.std(scores, ddof=1):.3f}" in best.cells[-1]
    assert "seed" not in best.cells[1] and best.command.endswith("seed=0,1,2")
    subjects = np.mean([run["unit_scores"] for run in methods["logreg"]], axis=0)
    t = stats.ttest_1samp(subjects, 0.5).statistic / np.sqrt(3)
    assert p_text(2 * stats.t.sf(abs(t), 5)) in other.cells[-1]


def test_tests_against_chance_are_corrected_for_the_number_of_rows():
    def row(number):
        run = result() | {"fingerprint": str(number)}
        run["settings"]["model"]["C"] = number
        run["chance"]["against_chance"] |= {"p": 0.02 * number, "verdict": "above"}
        return tracked(str(number), run)

    [alone], [board] = leaderboards([row(1)]), leaderboards([row(n) for n in (1, 2, 3)])
    assert alone.rows[0].cells[-2] == "above, p = 0.020"
    assert [row.cells[-2] for row in board.rows] == [
        f"unclear, p = {p:.3f}" for p in (0.06, 0.08, 0.08)
    ]
    assert "for the 3 rows on true labels" in board.caption


def test_on_even_classes_a_row_of_seeds_has_one_interval_for_both_scores():
    even = "target=stimulus_quadrant", "dataset.effect=0.3", "protocol=kfold", "protocol.n_splits=2"
    runs = [tracked(str(seed), result(*even, f"seed={seed}")) for seed in range(2)]
    assert len(set(runs[0].content.data.windows_per_class)) == 1
    [board] = leaderboards(runs)
    balanced, plain = board.rows[0].cells[2], board.rows[0].cells[4]
    assert [balanced.value, *balanced.interval] == pytest.approx([plain.value, *plain.interval])


def test_a_run_that_was_checked_further_takes_the_place_of_its_twin():
    [board] = leaderboards([tracked("a", result()), tracked("b", result("checks=thorough"))])
    assert [row.run_id for row in board.rows] == ["b"]


@pytest.mark.slow
def test_the_caption_names_the_families_of_holm_and_the_baselines_of_the_test():
    plain = [result(f"model={name}") for name in ("logreg", "majority", "knn")]
    adapted = [result("adapt=standardize"), result("adapt=coral")]
    [board] = leaderboards([tracked(str(n), run) for n, run in enumerate([*plain, *adapted])])
    assert (
        "within that section, for all of its pairs that can be compared (3, then 1)"
        in board.caption
    )
    assert "subject, session and time, but not stimulus or order" in board.caption
