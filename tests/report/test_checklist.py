import json

import pytest

from emobench.records.reading import read_run
from emobench.report.tables.checklist import checklist, write_checklist
from tests.release.stored import RELEASE
from tests.report.results import HOSTILE, result


def answers(run):
    return dict(row.cells for row in checklist(read_run(run)).rows)


def test_a_clean_run():
    run = result()
    said = answers(run)
    assert said["Unit of the split"].startswith("Subject:")
    assert said["Fitted on"].count("training windows only") == 2
    assert said["Tuned on"].startswith("There was no search")
    low = run["data"]["windows_per_class"][0]
    assert f"low {low} ({low / 96:.1%})" in said["Class balance"]
    assert f"stimulus {run['blind']['stimulus']:.3f}" in said["Signal-blind baselines"]
    assert said["Exclusions"] == "Channels were limited to [F3, F4]."


@pytest.mark.slow
def test_the_answers_come_from_what_the_run_did():
    leaky = ("protocol=kfold", "protocol.n_splits=2", "protocol.unit=window", "scaler.fit_on=all")
    said = answers(result(*leaky, "search=grid", "dataset.exclude=[3]", "seed=4"))
    assert said["Unit of the split"].startswith("Window:")
    assert "The scaler was fitted on test windows in 2 of 2 folds." in said["Fitted on"]
    assert "The search chose model.C." in said["Tuned on"]
    assert "trial_shared" in said["Leaks"]
    assert "Left out subject 3" in said["Exclusions"]
    assert "seed 4" in said["Seeds"]


@pytest.mark.slow
def test_windows_that_were_not_used_are_counted():
    named = "protocol=fixed_split", "protocol.test_subjects=[1]", "protocol.test_trials=[1,2]"
    said = answers(result(*named, "protocol.scope=per_subject", "protocol.refit=false"))
    assert "of 96 windows are in no fold (subject 2" in said["Exclusions"]
    assert "were set aside for validation" in said["Fitted on"]
    adapted = answers(result("adapt=standardize", "adapt.class_ratio=4", "adapt.using=2"))
    assert "at 4 to 1" in adapted["Exclusions"] and "first 2 s" in adapted["Exclusions"]
    assert "set aside" not in adapted["Fitted on"]


@pytest.mark.parametrize("path", sorted((RELEASE / "home/outputs").rglob("result.json")))
def test_what_the_first_release_did_not_record_is_not_checked(path):
    said = answers(json.loads(path.read_bytes()))
    for item in ("Leaks", "Access to test subjects", "Signal-blind baselines"):
        assert "not checked" in said[item].lower()
    assert "emobench 0.1.0" in said["Versions"]


def test_a_users_text_stays_text(tmp_path):
    run = read_run(result() | {"name": HOSTILE}).with_notes([HOSTILE])
    text = write_checklist(tmp_path, run).read_text()
    assert "<script>" not in text
    assert {line.replace("\\|", "").count("|") for line in text.splitlines()[2:]} == {3}
