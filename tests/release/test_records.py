"""A release's commands and script still give all that they gave."""

import re
import runpy

import pytest
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis

import emobench
from emobench.cli.main import main
from tests.release.comparing import assert_same_predictions, differences, result_differences
from tests.release.stored import (
    JOBS,
    RELEASE,
    SECOND,
    read_json,
    read_table,
    tracked_results,
    typed_for,
)
from tests.release.v2 import recordings

HOME = SECOND / "home"
QUICK = ("leaky", "search", "selector", "calibrated", "padded")


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def assert_same_run(old, new):
    assert result_differences(read_json(old / "result.json"), read_json(new / "result.json")) == []
    assert_same_predictions(*(read_table(folder / "predictions.csv") for folder in (old, new)))


@pytest.mark.parametrize(
    "name",
    [
        pytest.param(name, marks=[pytest.mark.slow] * (name not in QUICK))
        for name in JOBS["runs"]
        if name != "recipe"
    ],
)
def test_a_run_writes_what_it_wrote(name, tmp_path):
    folder = HOME / JOBS["runs"][name]
    old = read_json(folder / "result.json")
    if old["choices"]["dataset"] == "manifest":
        recordings.write_padded_study(tmp_path)
    assert_same_run(folder, emobench.run(*typed_for(old), "track=false").folder)


@pytest.mark.slow
def test_a_corrected_recipe_predicts_what_it_did_with_the_overrides_of_the_upgrading_page():
    folder = HOME / JOBS["runs"]["recipe"]
    former = "scaler=standard", "feature.filter=window", "feature.order=4", "feature.unit=nats"
    result = emobench.run(*typed_for(read_json(folder / "result.json")), *former, "track=false")
    assert_same_predictions(
        *(read_table(own / "predictions.csv") for own in (folder, result.folder))
    )


@pytest.mark.slow
@pytest.mark.parametrize("run_id", sorted(tracked_results(RELEASE)))
def test_a_run_of_the_first_release_keeps_its_keys_and_scores(run_id):
    """The second release changed the tests against chance, and has its own logistic regression."""
    old = tracked_results(RELEASE)[run_id]
    new = read_json(emobench.run(*typed_for(old), "track=false").folder / "result.json")
    changed = r"\.(chance\.\S+|settings\.model\._target_) was "
    assert [line for line in result_differences(old, new) if not re.match(changed, line)] == []


@pytest.mark.slow
def test_evaluate_writes_what_it_wrote():
    data, about = recordings.windows()
    overrides = ["feature=band_power"]
    result = emobench.evaluate(LinearDiscriminantAnalysis(), data, **about, overrides=overrides)
    assert_same_run(HOME / JOBS["evaluate"], result.folder)


@pytest.mark.slow
def test_the_audit_writes_what_it_wrote(tmp_path):
    folder = HOME / JOBS["audit"]
    old = read_json(folder / "audit.json")
    assert main([*typed_for(old), "track=false"]) == 0
    [path] = tmp_path.glob("runs/audits/*/*/audit.json")
    assert differences(old, read_json(path)) == []
    for arm in folder.glob("*/result.json"):
        assert_same_run(arm.parent, path.with_name(arm.parent.name))


@pytest.mark.slow
def test_the_script_prints_and_gets_what_it_did(capsys):
    returned = runpy.run_path(str(SECOND / "interface.py"))["returned"]
    assert differences(read_json(SECOND / "interface.json"), returned) == []
    printed = (SECOND / "interface.txt").read_text(encoding="utf-8")
    assert differences(in_pieces(printed), in_pieces(capsys.readouterr().out)) == []


def in_pieces(text):
    """Leave out each result's verdict, and split off the numbers, whose last digits may differ."""
    text = re.sub(r"(?m)^(Result\(.*\n).*\n", r"\1", re.sub(r" standing='\w+',", "", text))
    pieces = re.split(r"(\d+\.\d+)", text)
    return [float(piece) if place % 2 else piece for place, piece in enumerate(pieces)]
