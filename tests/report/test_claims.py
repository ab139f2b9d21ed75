import json
from functools import cache
from pathlib import Path

import numpy as np
import pytest
from sklearn.metrics import precision_score

from emobench.claims.matching import Matcher
from emobench.config.catalog import SHIPPED
from emobench.config.job import Job
from emobench.records.cells import Reason
from emobench.records.runs import paper_of
from emobench.report.tables.claims import papers, table_of
from tests.report.results import result, tracked

CLAIM = {"rows": {"r": ["target=valence"]}, "columns": {"c": []}, "percent": [[80]]}
composed = cache(lambda *overrides: Job.compose(overrides))
jobs_under = cache(lambda *roots: {})  # composing is most of these tests' time


def pretend_run(*overrides, paper="vafaei2023_published", **data):
    """A synthetic result, relabelled as if these overrides had run on the paper's dataset."""
    job, run = composed(f"paper={paper}", "budget=full", *overrides), result()
    settings = {"dataset": job.settings["dataset"] | {"path": "/x"}, **job.decisive_settings}
    run |= {"settings": json.loads(json.dumps(settings)), "choices": dict(job.choices)}
    run["data"] |= {"complete": True, "synthetic": False} | data
    return run | {"paper": job.settings["paper"]}


def table(*runs, claim=CLAIM):
    own = [tracked(str(number), run) for number, run in enumerate(runs)]
    matcher = Matcher(paper_of(runs[0]["choices"]["paper"]), own)
    matcher.jobs_ = jobs_under(*matcher.roots)
    return table_of("table1", claim, matcher)


def lines(*runs, claim=CLAIM):
    return [row.cells[1:] for row in table(*runs, claim=claim).rows]


@pytest.mark.slow
def test_a_claim_stands_beside_the_run_with_its_settings():
    run = pretend_run()
    claimed, published, leak_free = lines(run)
    assert claimed[1].value == 80
    assert published[1].value == pytest.approx(100 * run["metrics"]["accuracy"])
    assert "differs in selector.fit_on, protocol.unit" in leak_free[1]


@pytest.mark.parametrize(
    ("overrides", "data", "reason"),
    [
        (["dataset=synthetic"], {}, "run on synthetic, not on deap"),
        ([], {"complete": False}, "complete deap"),
        (["budget=quick"], {}, "budget=full"),
        (["budget=medium"], {}, "budget=full"),
        (["selector.fit_on=train"], {}, "differs in selector.fit_on"),
        (["selector.k=null"], {}, "differs in selector.k"),
        (["selector.scorer=method", "encoder.epochs=1"], {}, "differs in encoder.epochs"),
        (["seed=1"], {}, "differs in seed"),
        ([], {"target": "arousal"}, "differs in target.name"),
    ],
)
def test_any_other_run_gets_a_reason(overrides, data, reason):
    assert reason in lines(pretend_run(*overrides, **data))[1][1]


def test_a_run_with_scikit_learns_own_svm_still_stands_beside_the_claim():
    assert table(pretend_run("model._target_=sklearn.svm.SVC")).rows[1].cells[2].run_id == "0"
    assert "differs in model" in lines(pretend_run("model._target_=sklearn.svm.NuSVC"))[1][1]


def test_a_run_that_leaks_fills_no_leak_free_cell():
    run = pretend_run(paper="vafaei2023") | {"leaks": ["trial_shared"]}
    assert lines(run)[2][1] == "the run leaks: trial_shared"


@pytest.mark.parametrize(
    ("paper", "alternative"),
    [
        ("vafaei2023", "selector.scorer=method"),
        ("oka2024", "search=pso"),
        ("farokhah2023", "selector.trials=tagged"),
        ("farokhah2023", "model.test_epoch=best"),
    ],
)
@pytest.mark.slow
def test_a_faithful_alternative_stands_beside_the_claim_with_a_footnote(paper, alternative):
    run = pretend_run(alternative, "target=valence", paper=f"{paper}_published")
    filled = table(run)
    score = filled.rows[1].cells[2]
    assert score.value == pytest.approx(100 * run["metrics"]["accuracy"])
    assert str(score).endswith("] (a)")
    assert f"(a) {alternative}: {run['paper']['alternatives'][alternative]}" in filled.caption
    assert list(filled.frame()["Run with"]) == ["", f"(a) {alternative}", ""]


def test_an_alternative_fills_no_cell_that_is_defined_otherwise():
    rows = {"all": ["selector.trials=all"], "single": ["selector=best_single"]}
    claim = CLAIM | {"rows": rows, "percent": [[1], [1]]}
    tagged = pretend_run("selector.trials=tagged", paper="farokhah2023_published")
    _, published, _, single = lines(tagged, claim=claim)
    assert published[1].endswith("differs in selector.trials")
    assert single[1].endswith("the nearest differs in selector")


def test_where_a_run_ran_does_not_matter_and_its_precision_is_a_footnote():
    place = "model.accelerator=gpu", "model.threads=8", "model.checkpoint_seconds=60", "n_jobs=4"
    elsewhere = table(pretend_run(*place, paper="byreddy2025_published"))
    assert elsewhere.rows[1].cells[2].run_id == "0"
    assert "(a)" not in elsewhere.markdown()
    mixed = table(pretend_run("encoder.accelerator=gpu", "encoder.precision=16-mixed"))
    assert mixed.rows[1].cells[2].run_id == "0"
    assert "(a) encoder.precision=16-mixed" in mixed.caption


def test_a_run_of_the_first_release_lacks_new_keys_and_scores():
    def old(paper):
        run = pretend_run(paper=paper)
        del run["settings"]["model"]["test_epoch"], run["metrics"]["precision"]
        return run

    claim = CLAIM | {"columns": {"a": [], "b": []}, "metric": ["accuracy", "precision"]}
    _, published, _ = lines(old("byreddy2025_published"), claim=claim | {"percent": [[1, 1]]})
    assert published[1].run_id == "0"
    assert "repeat its command" in published[2]
    assert lines(old("farokhah2023_published"))[1][2] == "(a) model.test_epoch=best"


def test_the_claims_are_todays_and_shuffled_labels_fill_none():
    run = pretend_run("control=shuffled_labels", paper="george2019_published")
    [paper] = papers([tracked("id", run | {"paper": {"claims": {"outdated": CLAIM}}})])
    assert [own.title.split(":")[0] for own in paper.tables] == [
        "george2019, table5",
        "george2019, table6",
    ]
    assert "shuffled labels only" in paper.tables[0].rows[1].cells[2]


@pytest.mark.parametrize("file", ["budget/full.yaml", "encoder/sae.yaml"])
def test_a_users_cheaper_option_of_the_same_name_fills_no_cell(tmp_path, monkeypatch, file):
    monkeypatch.chdir(tmp_path)
    shipped, own = SHIPPED / "conf" / file, Path("conf", file)
    own.parent.mkdir(parents=True)
    cheap = shipped.read_text("utf-8").replace("budget: full", "budget: quick")
    own.write_text(cheap.replace(",100}", ",1}"), "utf-8")
    assert "differs in encoder." in lines(pretend_run(f"home={tmp_path}"))[1][1]


def test_an_edited_copy_of_a_shipped_paper_is_named(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    own = Path("conf/paper/vafaei2023_published.yaml")
    own.parent.mkdir(parents=True)
    own.write_text("defaults: [vafaei2023, _self_]\nseed: 3")
    assert "your own copy" in table(pretend_run(f"home={tmp_path}")).caption


def test_rows_can_be_subjects_or_classes():
    shape = {"columns": {"a": [], "b": []}, "percent": [[None, 1]]}
    claim = shape | {"rows_are": "subjects", "names": ["2"], "metric": ["accuracy", "f1"]}
    run = pretend_run()
    run["subjects"] = {f"s0{name}": scores for name, scores in run["subjects"].items()}
    claimed, published, leak_free = lines(run, claim=claim)
    assert claimed[1] == leak_free[1] == ""
    assert isinstance(leak_free[2], Reason)
    assert published[2].value == pytest.approx(100 * run["subjects"]["s02"]["f1"])

    claim = shape | {"rows_are": "classes", "names": ["high"], "metric": ["precision", "recall"]}
    _, published, _ = lines(pretend_run() | {"confusion": [[1, 2], [0, 1]]}, claim=claim)
    assert published[1].value == pytest.approx(100 * precision_score([0, 0, 0, 1], [0, 1, 1, 1]))
    assert published[2].value == 100


def test_a_table_can_average_the_first_subjects_by_their_numbers():
    accuracies = {"1": 0.5, "10": 1.0, "2": 0.6, "3": 0.7}
    run = pretend_run() | {"subjects": {name: {"accuracy": a} for name, a in accuracies.items()}}
    run["chance"]["variance_factor"] = 1
    score = lines(run, claim=CLAIM | {"first_subjects": 3})[1][1]
    reach = 4.303 * 10 / 3**0.5  # Student's t with two degrees of freedom
    assert [score.value, *score.interval] == pytest.approx([60, 60 - reach, 60 + reach], abs=0.01)
    assert "fewer than 5 subjects" in lines(run, claim=CLAIM | {"first_subjects": 5})[1][1]


def test_a_missing_config_or_a_malformed_table_is_named():
    run = pretend_run() | {"paper": {"claims": {"table1": CLAIM}}}
    run["choices"]["paper"] = "elsewhere"
    [paper] = papers([tracked("id", run)])
    assert "cannot be composed here" in paper.tables[0].rows[1].cells[2]
    malformed = table(pretend_run(), claim=CLAIM | {"percent": [[1, 2]]})
    assert "paper.claims.table1 cannot be read" in malformed.rows[0].cells[0]


def test_spreads_are_over_subjects_or_folds():
    run = pretend_run()
    for fold, accuracy in zip(run["folds"], [0, 0, 0, 1, 1, 1], strict=True):
        fold["metrics"] = {"accuracy": accuracy}
    accuracies = [100 * own["accuracy"] for own in run["subjects"].values()]
    claim = CLAIM | {"sd": [[1]], "max": [[2]], "min": [[3]]}
    cells = {(row.cells[0], row.cells[1]): row.cells[2] for row in table(run, claim=claim).rows}
    ours = {
        "SD": np.std(accuracies, ddof=1),
        "highest": max(accuracies),
        "lowest": min(accuracies),
    }
    for claimed, (name, value) in enumerate(ours.items(), 1):
        assert cells[f"r, {name}", "Claimed"].value == claimed
        assert cells[f"r, {name}", "As published"].value == pytest.approx(value)
    by_fold = lines(run, claim=CLAIM | {"sd": [[1]], "spread_over": "folds"})
    assert by_fold[4][1].value == pytest.approx(100 * 0.3**0.5)


def test_a_claim_stands_beside_the_kind_of_score_that_the_paper_gives():
    run = pretend_run()
    assert "repeat its command" in lines(run, claim=CLAIM | {"per_image": True})[1][1]
    run["metrics"] |= {"pooled_accuracy": 0.1, "image_accuracy": 0.2, "pooled_image_accuracy": 0.3}
    kinds = {10: ["pooled"], 20: ["per_image"], 30: ["pooled", "per_image"]}
    for percent, keys in kinds.items():
        score = lines(run, claim=CLAIM | dict.fromkeys(keys, True))[1][1]
        assert (score.value, score.interval) == (pytest.approx(percent), None)


def test_a_table_can_end_with_the_average_of_its_classes():
    claim = {"rows_are": "classes", "names": ["low", "high"], "columns": {"a": []}}
    claim |= {"metric": "precision", "percent": [[1], [2]], "average": [1.5]}
    *_, claimed, published, _ = lines(pretend_run() | {"confusion": [[1, 2], [0, 1]]}, claim=claim)
    expected = precision_score([0, 0, 0, 1], [0, 1, 1, 1], average="macro")
    assert (claimed[1].value, published[1].value) == (1.5, pytest.approx(100 * expected))


def test_a_table_can_hold_channels_a_networks_size_and_its_last_epoch():
    run = pretend_run()
    for number, fold in enumerate(run["folds"]):
        fold["selected_channels"] = ["F3", "F4" if number else "Cz"]
        fold["network"] = {"parameters": 1234, "layers": 3}
        fold["curves"] = {"model": {"train_loss": [9, number / 10]}}
    claim = {"rows": CLAIM["rows"], "columns": {"a": [], "b": []}, "channels": {"r": ["O1", "O2"]}}
    claim |= {"metric": ["parameters", "train_loss"], "values": [[1200, 0.5]], "digits": 3}
    claimed, published, _ = lines(run, claim=claim)
    assert list(map(str, claimed[1:])) == ["1200.000", "0.500", "O1, O2"]
    assert list(map(str, published[1:])) == ["1234.000", "0.250", "F3, F4 (5 of 6 folds)"]


@pytest.mark.slow
def test_a_run_with_an_earlier_reading_gets_a_footnote_or_a_reason():
    run = pretend_run()
    del run["settings"]["selector"]["metric"]
    assert lines(run)[1][1].endswith("differs in selector.metric")

    run = pretend_run("preprocess.baseline=none", paper="byreddy2025_published")
    assert lines(run)[1][2] == "(a) preprocess.baseline=none"

    cell = composed("paper=farokhah2023").settings["paper"]["claims"]["table8"]["settings"]
    split = "protocol.test_size=0.2", "protocol.validation_size=0.125"
    run = pretend_run(*cell, *split, paper="farokhah2023_published")
    assert lines(run, claim=CLAIM | {"settings": cell})[1][2] == f"(a) {split[0]}, (b) {split[1]}"


@pytest.mark.slow
@pytest.mark.parametrize(
    ("asked", "found", "stands"), [(25, 25, True), (25, 24, False), (24, 24, False)]
)
def test_only_the_papers_own_part_of_a_dataset_stands_beside_its_claim(asked, found, stands):
    typed = "dataset=mahnob", f"dataset.subjects={asked}"
    run = pretend_run(*typed, paper="byreddy2025_published", complete=False, n_subjects=found)
    cell = lines(run, claim=CLAIM | {"settings": ["dataset=mahnob"]})[1][-1]
    assert cell == (
        "(a) dataset.subjects=25" if stands else "not run on the complete mahnob dataset"
    )
