"""Every network with its quick settings, on subjects that it has not seen."""

import pytest

from emobench.config.catalog import options
from tests.papers.checks import over_chance, settings_of
from tests.running import run

DATA = (
    *("dataset=synthetic", "dataset.subjects=6", "dataset.n_trials=24", "dataset.seconds=6"),
    *("preprocess.channels=[F3,F4,FC1,FC2,P3,P4]", "protocol=random_split"),
    *("protocol.unit=subject", "protocol.test_size=0.33"),
)
N_TESTED = 2 * 24
SEQUENCE = ("feature=wavelet_stats",)
BRAINDECODE = ("shallow_convnet", "deep_convnet", "conformer", "labram", "cbramod", "biot")
LARGE = (
    "labram",
    "cbramod",
)  # untrained, they learn these few windows by heart at the usual effect
NETWORKS = {
    "eegnet": ("feature=raw",),
    "tsception": ("feature=raw",),
    "attention_lstm": ("feature=raw", "model.epochs=20"),
    "dgcnn": ("feature=differential_entropy",),
    "simplified_cnn": ("feature=spectrogram", "feature.size=24"),
    **dict.fromkeys(["sa_gru", "rnn", "lstm", "cnn_lstm"], SEQUENCE),
    **dict.fromkeys(BRAINDECODE, ("feature=raw",)),
    **dict.fromkeys(
        LARGE, ("feature=raw", "dataset.seconds=4", "window.seconds=1", "model.epochs=5")
    ),
}
OURS = [name for name in NETWORKS if name not in BRAINDECODE]
EACH = [*OURS, *(pytest.param(name, marks=pytest.mark.slow) for name in BRAINDECODE)]


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    return tmp_path_factory.mktemp("home")


@pytest.mark.slow
def test_no_network_is_left_out_and_each_declares_a_space():
    models = {name: settings_of(f"model={name}")["model"] for name in options("model")}
    assert {name for name, model in models.items() if "network" in model} == set(NETWORKS)
    assert all(models[name]["space"] for name in NETWORKS)


@pytest.mark.slow
@pytest.mark.parametrize("name", EACH)
def test_it_finds_the_planted_signal(home, name):
    stronger = ["dataset.effect=3"] * (name in LARGE)
    result = run(home, *DATA, *stronger, f"model={name}", *NETWORKS[name])
    assert result["leaks"] == []
    assert over_chance(result, N_TESTED) > 1


@pytest.mark.slow
@pytest.mark.parametrize("name", EACH)
def test_it_stays_at_chance_on_noise(home, name):
    result = run(home, *DATA, "dataset.effect=0", f"model={name}", *NETWORKS[name])
    assert abs(over_chance(result, N_TESTED)) < 1


@pytest.mark.slow
@pytest.mark.parametrize("name", OURS)
def test_it_learns_in_mixed_precision_and_records_its_device(home, name):
    result = run(home, *DATA, f"model={name}", *NETWORKS[name], "model.precision=bf16-mixed")
    assert over_chance(result, N_TESTED) > 1
    assert len(result["devices"]) == 1 and result["devices"][0] != "auto"
