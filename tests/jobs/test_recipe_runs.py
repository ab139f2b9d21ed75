import pytest

from tests.running import outcome_of

SMALL = ("dataset=synthetic", "dataset.subjects=5", "dataset.n_trials=8", "dataset.seconds=2")


@pytest.mark.slow
def test_a_classical_model_trains_on_60_percent_and_the_run_has_its_checklist(tmp_path):
    outcome = outcome_of(tmp_path, "recipe=libeer_cross", *SMALL)
    [fold] = outcome.result.folds
    fitted = {entry["step"]: entry["n_rows"] for entry in fold["ledger"]}
    assert (fitted["model"], fold["n_test"]) == (3 * 16, 16)
    assert "departs from the recipe libeer" in (outcome.folder / "checklist.md").read_text()
