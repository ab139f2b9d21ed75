import pytest

from tests.papers.checks import over_chance, settings_of
from tests.running import run

SMALL = (
    *("dataset=synthetic", "dataset.subjects=4", "dataset.seconds=12", "protocol.test_size=0.3"),
    "preprocess.channels=[F3,F4,FC1,FC2,P3,P4,O1,O2]",
)
N_TESTED = 48


@pytest.mark.slow
def test_it_finds_the_planted_signal(tmp_path):
    result = run(tmp_path, "paper=byreddy2025", *SMALL)
    assert result["leaks"] == []
    assert over_chance(result, N_TESTED) > 1
    assert 0 < len(result["folds"][0]["selected_columns"]) < 8 * 20


@pytest.mark.slow
def test_it_stays_at_chance_on_noise(tmp_path):
    result = run(tmp_path, "paper=byreddy2025", *SMALL, "dataset.effect=0")
    assert abs(over_chance(result, N_TESTED)) < 1


@pytest.mark.slow
def test_the_published_config_reports_its_leaks(tmp_path):
    result = run(tmp_path, "paper=byreddy2025_published", *SMALL, "model.epochs=1")
    assert result["leaks"] == ["trial_shared", "fitted_on_test"]


@pytest.mark.parametrize("row", ["CNN-LSTM", "LSTM", "RNN", "SA-GRU"])
def test_the_rivals_train_as_the_paper_does(row):
    cell = ("experiment=byreddy2025/table2", f"row='{row} valence'", "budget=full")
    model = settings_of(*cell)["model"]
    training = [model[key] for key in ("loss", "learning_rate", "batch_size", "epochs")]
    assert training == ["binary_cross_entropy", 1e-4, 32, 10]


@pytest.mark.slow
@pytest.mark.parametrize("effect", [1, 0])
def test_with_the_baseline_as_on_deap_it_finds_the_signal_and_nothing_in_noise(tmp_path, effect):
    baseline = settings_of("paper=byreddy2025")["preprocess"]["baseline"]
    assert baseline == "include"
    data = f"preprocess.baseline={baseline}", "dataset.seconds=21", f"dataset.effect={effect}"
    margins = over_chance(run(tmp_path, "paper=byreddy2025", *SMALL, *data), N_TESTED)
    assert margins > 1 if effect else abs(margins) < 1


def test_mahnob_gives_the_last_30_seconds_without_a_baseline():
    preprocess = settings_of("paper=byreddy2025", "dataset=mahnob")["preprocess"]
    assert (preprocess["crop"], preprocess["baseline"]) == ([-30, None], "none")
