"""Which runs are one method, one column and one ranking."""

from dataclasses import replace

import numpy as np
import pytest

from emobench.errors import EmobenchError
from emobench.records.notes import Note
from emobench.report.results.rows import as_frame
from emobench.report.results.settings import matching
from tests.report.results import result, tracked
from tests.report.studies import grid, made

SIX = np.linspace(0.5, 0.75, 6)


def edited(run, **changes):
    return replace(run, content=replace(run.content, **changes))


def test_a_method_spans_seeds_datasets_and_targets_but_no_other_setting():
    runs = [made("svm", SIX, seed=seed, dataset=name) for seed in (0, 1) for name in "ab"]
    found = grid(*runs, made("svm", SIX, target="arousal"), made("svm", SIX, "model.C=3"))
    assert found.methods == ["svm", "svm model.C=3"]
    assert [own.title for own in found.columns] == ["a: arousal", "a: valence", "b: valence"]
    assert [own.seeds for own in found.entries] == [(0, 1), (0, 1), (0,), (0,)]


def test_seeds_are_averaged_within_subjects():
    [entry] = grid(made("svm", SIX), made("svm", SIX[::-1] + 0.1, seed=1)).entries
    assert entry.subjects.tolist() == pytest.approx([0.675] * 6)
    assert entry.sd_over_subjects == pytest.approx(0)
    assert entry.sd_over_seeds == pytest.approx(np.std([0, 0.1], ddof=1))


def test_more_seeds_of_the_same_scores_do_not_narrow_the_interval():
    two, five = (grid(*(made("svm", SIX, seed=n) for n in range(k))).entries[0] for k in (2, 5))
    assert five.result.interval == pytest.approx(two.result.interval)


def test_an_equal_seed_or_other_code_is_never_averaged_in():
    assert grid(made("svm", SIX), made("svm", SIX)).methods == ["svm (repeat 2)", "svm"]
    newer = edited(made("svm", SIX, seed=1), code_digest="abcdef12")
    assert "svm code=abcdef" in grid(made("svm", SIX), newer).methods


def test_a_setting_that_nobody_typed_still_tells_methods_apart():
    other = made("svm", SIX, "model.C=3", seed=1)
    other = edited(other, label=made("svm", SIX).content.label)
    assert grid(other, made("svm", SIX)).methods == ["svm model.C=3", "svm model.C=1.0"]
    elsewhere = made("svm", SIX, "model.C=3", dataset="b")
    found = grid(made("svm", SIX), edited(elsewhere, label=other.content.label))
    assert found.methods == ["svm"] and found.uneven_keys("svm") == ["model.C"]


def test_the_same_settings_typed_in_two_ways_are_one_method():
    found = grid(made("svm", SIX), made("svm", SIX, "model.max_iter=1000", seed=1))
    assert found.methods == ["svm"] and found.entries[0].seeds == (0, 1)


def test_protocols_get_columns_and_inner_keys_make_methods():
    found = grid(
        made("svm", SIX),
        made("svm", SIX + 0.1, "protocol.train_subjects=2"),
        made("svm", SIX, "protocol.inner_unit=trial"),
    )
    assert found.methods == ["svm", "svm protocol.inner_unit=trial"]
    first, second = found.columns
    assert "train_subjects=2" in second.title and first.source == second.source
    assert not found.is_best(found.entry("svm", second))


@pytest.mark.slow
def test_the_best_is_found_within_a_section_and_by_the_metrics_direction():
    runs = [
        made("worse", SIX),
        made("better", SIX + 0.1),
        made("leaky", SIX + 0.2, like=["scaler.fit_on=all"]),
        made("adapted", SIX + 0.2, like=["adapt=standardize"]),
        made("control", SIX + 0.2, like=["control=shuffled_labels"]),
    ]
    for metric in (None, "false_positive_rate"):
        found = grid(*runs, metric=metric)
        assert len(found.columns) == 1
        assert [own.method for own in found.entries if found.is_best(own)] == ["better"]
    assert [own.split()[0] for own in found.methods][2:] == ["adapted", "leaky", "control"]


def test_a_method_is_found_by_its_name_its_settings_or_a_run():
    runs = made("svm", SIX), made("svm", SIX, "model.C=3"), made("knn", SIX)
    found = grid(*runs)
    assert found.find("svm") == found.find("model=svm") == "svm"
    assert found.find("model.C=3.0") == found.find(runs[1].run_id[:8]) == "svm model.C=3"
    for typed, message in (("seed=0", "3 methods"), ("lda", "no method"), ("", "no method")):
        with pytest.raises(EmobenchError, match=f"names {message}.*'knn'"):
            found.find(typed)
    with pytest.raises(EmobenchError, match="would both be called 'knn'"):
        found.renamed({"svm": "knn"})


def test_where_keeps_the_runs_with_a_setting():
    runs = made("svm", SIX), made("svm", SIX, "model.C=3"), made("knn", SIX)
    assert matching(runs, ["model.C=1", "model=svm,knn"]) == [runs[0], runs[2]]
    assert len(matching(runs, ["preprocess.channels=[F3,F4]", "protocol.inner_unit=null"])) == 3
    for typed, message in (("model", "KEY=VALUE"), ("modle=x", "mean model"), ("seed=4", "have 0")):
        with pytest.raises(EmobenchError, match=message):
            matching(runs, [typed])


def test_the_frame_groups_as_the_table_does():
    runs = [made(name, SIX + seed / 10, seed=seed) for name in ("svm", "knn") for seed in (0, 1)]
    frame = as_frame(runs)
    means = frame.groupby(["method", "scored_on"])["balanced_accuracy"].mean().to_dict()
    entries = grid(*runs).entries
    assert means == pytest.approx({(e.method, e.column.title): e.result.score for e in entries})
    folds = runs[0].content.folds
    per_window = sum(own.predict_seconds for own in folds) / sum(own.n_test for own in folds)
    assert frame["predict_seconds"][0] == pytest.approx(per_window)
    assert as_frame([]).empty


def test_a_run_without_times_has_none():
    older = result()
    for fold in older["folds"]:
        del fold["fit_seconds"], fold["predict_seconds"]
    assert set(vars(grid(tracked("a", older)).entries[0].costs).values()) == {None}


def test_an_experiments_rows_name_its_methods_and_its_datasets_do_not():
    def cell(row, dataset, *typed):
        run = made("svm", SIX, *typed, dataset=dataset)
        label = replace(run.content.label, cell=[row, dataset], overrides=["experiment=mine"])
        return edited(run, label=label)

    runs = [own for name in "ab" for own in (cell("plain", name), cell("ours", name, "model.C=3"))]
    assert grid(*runs).methods == ["plain", "ours"]


def test_another_heading_does_not_hide_synthetic_data():
    found = grid(tracked("a", result()), made("svm", SIX), made("svm", SIX, dataset="b"))
    titles = [own.title for own in found.retitled({"synthetic": "X", "valence": "V"}).columns]
    assert titles == ["a: V", "b: V", "X (synthetic): V"]
    with pytest.raises(EmobenchError, match="two columns one name"):
        found.retitled({"a": "b"})


def test_a_placebo_says_so_in_its_heading():
    run = made("svm", SIX)
    run = replace(run, content=run.content.with_notes([Note("placebo", "data", "A placebo.")]))
    assert [own.title for own in grid(run).columns] == ["a (placebo): valence"]
