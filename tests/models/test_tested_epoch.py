"""What the ledger says of a network that tests its last epoch."""

import pytest

from tests.running import SMALL, run

LAST = (
    *(*SMALL, "protocol=random_split", "feature=differential_entropy", "model=dgcnn"),
    *("model.epochs=2", "model.test_epoch=last"),
)


@pytest.mark.parametrize("rows", ["train", "test"])
def test_without_early_stopping_it_trains_on_all_and_sees_no_other_row(shared_home, rows):
    result = run(shared_home, *LAST, "model.patience=null", f"protocol.validate_on={rows}")
    [fold] = result["folds"]
    assert result["leaks"] == []
    assert [entry for entry in fold["ledger"] if entry["step"] == "model"] == [
        {"step": "model", "use": "fitted", "n_rows": fold["n_train"], "n_test_rows": 0}
    ]
    assert list(fold["curves"]["model"]) == ["train_loss", "train_accuracy"]


@pytest.mark.parametrize(
    "looking",
    [["model.patience=1"], ["model.patience=null", "search=optuna", "search.n_trials=1"]],
)
def test_stopping_early_or_searching_on_test_rows_is_still_a_leak(shared_home, looking):
    result = run(shared_home, *LAST, "protocol.validate_on=test", *looking)
    assert result["leaks"] == ["tuned_on_test"]
