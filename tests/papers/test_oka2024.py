import pytest

from emobench.montage.names import GENEVA_32
from tests.papers.checks import over_chance, settings_of
from tests.running import run

NOISE = (
    *("dataset=synthetic", "dataset.effect=0", "dataset.subjects=2", "dataset.seconds=15"),
    "protocol.test_size=0.4",
)
N_TESTED = 2 * 16
# The paper's own training, which takes the waveforms as they are.
AS_THEY_ARE = (
    *("model.network.scramble_phases=false", "model.network.gain_jitter=0"),
    *("model.network.crop_share=1", "model.network.samples_per_step=32", "model.epochs=12"),
    *("model.network.first_units=32", "model.weight_decay=0", "model.batch_size=16"),
)


@pytest.mark.slow
def test_on_noise_the_published_split_scores_far_above_chance(tmp_path):
    result = run(tmp_path, "paper=oka2024_published", *NOISE, *AS_THEY_ARE)
    assert result["leaks"] == ["trial_shared"]
    assert over_chance(result, N_TESTED) > 1


@pytest.mark.slow
def test_on_noise_whole_trials_stay_at_chance(tmp_path):
    result = run(tmp_path, "paper=oka2024", *NOISE, *AS_THEY_ARE)
    assert result["leaks"] == []
    assert abs(over_chance(result, N_TESTED)) < 1
    assert [fold["search"]["metric"] for fold in result["folds"]] == ["log_loss"] * 2


def test_the_full_budget_is_the_papers():
    settings = settings_of("paper=oka2024", "budget=full")
    model, units = settings["model"], {"low": 1, "high": 200}
    assert model["space"] == {
        "batch_size": {"low": 1, "high": 128},
        "network": dict.fromkeys(["first_units", "second_units", "dense_units"], units)
        | {"dropout": {"low": 0.1, "high": 0.9}},
    }
    assert (model["epochs"], model["learning_rate"], model["weight_decay"]) == (150, 1e-4, 0)
    as_published = {"samples_per_step": 1, "scramble_phases": False, "gain_jitter": 0}
    assert model["network"].items() >= (as_published | {"crop_share": 1}).items()
    assert settings["search"]["n_trials"] == 15 * 10
    assert settings["search"]["prune"] is False


@pytest.mark.parametrize("paper", ["oka2024", "oka2024_published"])
def test_the_seed_row_takes_deaps_electrodes_and_the_middle_minute(paper):
    settings = settings_of("experiment=oka2024/table4", f"paper={paper}", "row=SEED")
    assert settings["preprocess"]["channels"] == list(GENEVA_32)
    assert settings["preprocess"]["middle"] == 60


@pytest.mark.slow
def test_it_finds_a_planted_signal_that_outweighs_the_subtracted_baseline(tmp_path):
    strong = "dataset.effect=3", "preprocess.channels=[F3,F4,P3,P4]", "target=valence"
    result = run(tmp_path, "paper=oka2024", *NOISE, *strong, "search=none")
    assert result["leaks"] == []
    assert over_chance(result, N_TESTED) > 1
