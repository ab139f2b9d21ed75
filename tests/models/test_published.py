"""Checkpoints under the names of LaBraM's and BIOT's authors. Their values are random."""

import copy
from argparse import Namespace

import numpy as np
import pytest
import torch
from safetensors.torch import load_file, save_file
from scipy import signal

from emobench.errors import EmobenchError
from emobench.evaluation.scaling import FixedUnit
from emobench.models.pretrained import final_layers, load_weights
from tests.models.test_braindecode import model_of, network_of
from tests.running import run

pytestmark = pytest.mark.slow  # braindecode takes seconds to import

CAP = ["O2", "T3", "F7", "Cz", "Fp1", "P4"]
X = 30 * np.random.default_rng(0).normal(size=(4, 6, 256)).astype(np.float32)
AT_200 = signal.resample(X, 400, axis=-1)
POOLING = "+model.network.use_mean_pooling=true"


def plain(name, *overrides, **sizes):
    """braindecode's class as it is, with no tensor left at a constant."""
    torch.manual_seed(1)
    network = model_of(name, *overrides).network(n_outputs=2, sfreq=200, **sizes).eval()
    for weights in network.parameters():
        weights.data += 0.05 * torch.randn_like(weights)
    return network


def labram_file(folder, source, prefix="student."):
    theirs = {
        "position_embedding": "pos_embed",
        "temporal_embedding": "time_embed",
        "temporal_conv.": "",
        "mlp.0": "mlp.fc1",
        "mlp.2": "mlp.fc2",
        "final_layer": "head",
    }
    state = {}
    for name, value in source.state_dict().items():
        for ours in theirs:
            name = name.replace(ours, theirs[ours])
        state[prefix + name] = value
    seconds = state[f"{prefix}time_embed"]
    state[f"{prefix}time_embed"] = torch.cat([seconds, torch.randn(1, 16, 200)], 1)[:, :16]
    state |= {f"{prefix}mask_token": torch.ones(1, 1, 200), "lm_head.weight": torch.ones(2, 200)}
    optimizer = {"state": {0: {"exp_avg": torch.ones(1)}}, "param_groups": [{"lr": np.float64(1)}]}
    torch.save({"model": state, "optimizer": optimizer, "args": Namespace()}, folder / "labram.pth")
    return folder / "labram.pth"


def biot_file(folder, source, prefix=""):
    state = source.encoder.state_dict() | {"index": torch.arange(source.n_chans)}
    torch.save({prefix + name: value for name, value in state.items()}, folder / "biot.ckpt")
    return folder / "biot.ckpt"


def started(name, path, *overrides, channels=CAP, seconds=2):
    network = network_of(model_of(name, *overrides), 128, seconds, channels)
    head = final_layers(network, torch.zeros(2, len(channels), 128 * seconds))
    return network, " ".join(load_weights(network, path, head, probe=True))


def features(network, signals, **more):
    with torch.no_grad():
        return network(torch.tensor(signals).float(), return_features=True, **more)["features"]


def by_percentile(pairs):
    return pairs / np.percentile(np.abs(pairs), 95, axis=-1, keepdims=True)


@pytest.mark.parametrize(("prefix", "overrides"), [("student.", ()), ("", (POOLING,))])
def test_labram_loads_whole_and_reads_hundreds_of_microvolts(tmp_path, prefix, overrides):
    source = plain("labram", *overrides, n_chans=6, n_times=400)
    network, notes = started("labram", labram_file(tmp_path, source, prefix), *overrides)
    n_tensors = len(source.state_dict())
    assert f"from {n_tensors} of its {n_tensors} tensors" in notes and "100 µV" in notes
    assert (POOLING in notes) == (not overrides)
    names = ["O2", "T3", "F7", "CZ", "FP1", "P4"]
    expected = source(torch.tensor(AT_200 / 100), ch_names=names)
    assert torch.allclose(network(torch.tensor(X)), expected, atol=1e-4)


def test_labram_pools_and_takes_windows_as_its_authors_do(tmp_path):
    path = labram_file(tmp_path, plain("labram", n_chans=6, n_times=400))
    assert "new network: fc_norm.*" in started("labram", path, POOLING)[1]
    assert "another shape" not in started("labram", path, channels=["Cz"], seconds=16)[1]
    with pytest.raises(EmobenchError, match=r"still random.*temporal_embedding"):
        started("labram", path, channels=["Cz"], seconds=17)
    path = labram_file(tmp_path, plain("labram", POOLING, n_chans=6, n_times=400), "")
    with pytest.raises(EmobenchError, match="tuned with mean pooling"):
        started("labram", path)


@pytest.mark.parametrize(("prefix", "n_pairs"), [("", 16), ("model.biot.", 18)])
def test_biot_reads_its_pairs_each_with_its_own_token(tmp_path, prefix, n_pairs):
    source = plain("biot", n_chans=n_pairs, n_times=400)
    path = biot_file(tmp_path, source, prefix)
    network, notes = started("biot", path)
    assert f"3 of their {n_pairs}" in notes and "does not read Cz." in notes
    assert "are not used" not in notes
    # Fp1-F7, F7-T7 and P4-O2 are the authors' first, second and sixteenth.
    three = plain("biot", n_chans=3, n_times=400)
    state = source.state_dict()
    state["encoder.channel_tokens.weight"] = state["encoder.channel_tokens.weight"][[0, 1, 15]]
    three.load_state_dict(state)
    expected = features(three, by_percentile(AT_200[:, [4, 2, 5]] - AT_200[:, [2, 1, 0]]))
    assert torch.allclose(features(network, X), expected, atol=1e-3)

    bipolar, _ = started("biot", path, channels=["FP1-F7", "F7-T3", "P4-O2"])
    found = features(bipolar, X[:, [4, 2, 5]] - X[:, [2, 1, 0]])
    assert torch.allclose(found, expected, atol=1e-3)
    for cap in ["F3", "F4"], ["Fp1-A1", "F7-A2"]:
        with pytest.raises(EmobenchError, match="form none of them"):
            started("biot", path, channels=cap)


@pytest.mark.parametrize("name", ["labram", "biot"])
def test_the_scaling_outlives_the_checkpoint(tmp_path, name):
    saving = labram_file if name == "labram" else biot_file
    path = saving(tmp_path, plain(name, n_chans=16, n_times=400))
    model = model_of(name, f"model.weights={path}")
    model.fit(X, np.arange(4) % 2, channels=CAP, sfreq=128)
    path.unlink()
    save_file(model.network_.state_dict(), kept := tmp_path / "network.safetensors")
    restored = model_of(name).restore(model.built_with_, model.classes_, load_file(kept))
    assert np.array_equal(restored.predict_proba(X), model.predict_proba(X))
    for network in started(name, kept)[0], copy.deepcopy(model.network_):
        assert torch.equal(features(network, X), features(model.network_, X))


@pytest.mark.parametrize("name", ["labram", "biot", "cbramod"])
def test_weights_under_braindecodes_names_get_their_input_as_it_is(tmp_path, name):
    source = network_of(model_of(name), 128, 2, CAP)
    body = {key: own for key, own in source.state_dict().items() if "final_layer" not in key}
    torch.save(body, tmp_path / "body.pt")
    network, notes = started(name, tmp_path / "body.pt")
    assert torch.equal(features(network, X), features(source, X))
    assert ("scaler=hundred_microvolts" in notes) == (name != "biot")
    assert np.array_equal(FixedUnit().fit(X).transform(X.copy()), X / 100)


def test_a_run_keeps_microvolts_for_a_network_that_scales_them_itself(tmp_path):
    path = labram_file(tmp_path, plain("labram", n_chans=6, n_times=400))
    small = ("dataset.subjects=3", "dataset.n_trials=4", "dataset.seconds=2", "n_jobs=1")
    job = (*small, "feature=raw", "preprocess.channels=[F3,F4]", "model=labram", "model.epochs=1")
    job = (*job, f"model.weights={path}")
    with pytest.raises(EmobenchError, match=r"in microvolts.*Set scaler=none\.$"):
        run(tmp_path, *job)
    with pytest.raises(EmobenchError, match=r"Set adapt=none\.$"):
        run(tmp_path, *job, "scaler=none", "adapt=recenter")
    assert "divides its input by 100 µV" in str(run(tmp_path, *job, "scaler=none")["notes"])
