import json
from functools import cache

import pytest

from emobench.claims.matching import Matcher
from emobench.config.job import Job
from emobench.records.base import as_json
from emobench.report.tables.recipes import _table_of, recipes
from tests.report.results import result, tracked

composed = cache(lambda name, *typed: Job.compose([f"recipe={name}", "budget=full", *typed]))
matcher = cache(lambda name: Matcher(name, [], "recipe"))  # which remembers what it composes


def pretend_run(*overrides, recipe="libeer_cross", **data):
    """A synthetic result, relabelled as if these overrides had run on all of SEED."""
    job, run = composed(recipe, *overrides), result()
    settings = {"dataset": job.settings["dataset"] | {"path": "/x"}, **job.decisive_settings}
    run |= {"settings": json.loads(json.dumps(settings)), "choices": dict(job.choices)}
    run["data"] |= {"complete": True, "synthetic": False, "target": "label"} | data
    return run | {
        "command": job.command,
        "label": as_json(job.label),
        "recipe": job.settings["recipe"],
    }


def seed_column(*runs, recipe="libeer_cross", claim="accuracy"):
    matcher(recipe).runs = [tracked(str(number), run) for number, run in enumerate(runs)]
    details = matcher(recipe).details()
    table = _table_of(claim, details["claims"][claim], matcher(recipe), details)
    return {(row.cells[0], row.cells[1]): row.cells[2] for row in table.rows}


@pytest.mark.slow
def test_published_figures_stand_beside_each_method_that_followed_the_recipe():
    adapted = pretend_run("adapt=standardize") | {"access": "unlabelled"}
    exact = pretend_run("model=svm", "target=label")
    cells = seed_column(pretend_run("model=svm", "model.C=10"), exact, adapted)
    assert cells["SVM", "Published by LibEER (Liu et al. 2025)"].value == 37.07
    assert cells["SVM", "Measured"].value == pytest.approx(100 * exact["metrics"]["accuracy"])
    assert cells["SVM", "Measured"].run_id == "1"
    assert cells["SVM", "Measured with model.C=10 model=svm"].run_id == "0"
    label = "Measured with adapt=standardize model=logreg (unlabelled access)"
    assert cells["Other methods", label].run_id == "2"
    assert cells["DGCNN", "Measured"] == "not run with model=dgcnn"


@pytest.mark.parametrize(
    ("overrides", "data", "reason"),
    [
        ([], {"complete": False}, "complete seed"),
        pytest.param(["budget=quick"], {}, "budget=full", marks=pytest.mark.slow),
        pytest.param(["seed=1"], {}, "seed=0", marks=pytest.mark.slow),
        pytest.param(["dataset.sessions=null"], {}, "is null, not [1]", marks=pytest.mark.slow),
    ],
)
@pytest.mark.slow
def test_any_other_run_gets_a_reason_and_no_number(overrides, data, reason):
    cells = seed_column(pretend_run("model=svm", *overrides, **data))
    assert reason in cells["SVM", "Measured"]
    assert not any(getattr(cell, "run_id", None) for cell in cells.values())


@pytest.mark.slow
def test_leaks_and_shuffled_labels_are_kept_away():
    leaky = pretend_run("model=svm") | {"leaks": ["fitted_on_test"]}
    assert seed_column(leaky)["SVM", "Measured"] == "the run leaks: fitted_on_test"
    control = pretend_run("model=svm")
    control["settings"]["control"] = "shuffled_labels"
    [recipe] = recipes([tracked("0", control), tracked("1", result())])
    assert "shuffled labels" in recipe.tables[0].rows[1].cells[2]


@pytest.mark.slow
def test_a_run_that_spells_the_recipes_settings_otherwise_fills_the_cell():
    run = pretend_run("model=svm", "dataset.sessions=1", "feature.smoothing=LDS")
    assert seed_column(run)["SVM", "Measured"].run_id == "0"


@pytest.mark.slow
def test_a_run_under_an_earlier_revision_stands_beside_no_figure():
    run = pretend_run("model=svm")
    run["recipe"] = {key: own for key, own in run["recipe"].items() if key != "revision"}
    cells = seed_column(run)
    assert "has been corrected since the run" in cells["SVM", "Measured"]
    assert not any(getattr(cell, "run_id", None) for cell in cells.values())


@pytest.mark.slow
def test_a_figure_that_was_chosen_on_test_data_stands_beside_a_leaky_run_only():
    def shown(claim, *runs):
        cells = seed_column(*runs, recipe="zheng2015", claim=claim).values()
        return [cell.run_id for cell in cells if getattr(cell, "run_id", None)]

    as_libeer = ("dataset.sessions=[1,2]", "protocol.validate_on=test")
    clean = pretend_run("model=dgcnn", recipe="zheng2015")
    leaky = pretend_run("model=dgcnn", *as_libeer, recipe="zheng2015") | {
        "leaks": ["tuned_on_test"]
    }
    chooses_nothing = pretend_run("model=svm", *as_libeer, recipe="zheng2015")
    assert shown("libeer", clean, leaky, chooses_nothing) == ["1"]
    assert shown("song2020", clean, leaky, chooses_nothing) == ["0"]
    assert seed_column(leaky, recipe="zheng2015", claim="libeer")["DGCNN", "Measured"].run_id == "0"
