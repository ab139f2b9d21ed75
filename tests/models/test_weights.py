"""Starting from a checkpoint, probing, and restoring a fitted network."""

import json
from argparse import Namespace
from collections import OrderedDict
from functools import partial
from pathlib import Path

import numpy as np
import pytest
import torch
from safetensors.torch import load, save, save_file, save_model
from torch import nn

from emobench.adapt.dann import Dann
from emobench.errors import EmobenchError
from emobench.models.network_classifier import NetworkClassifier
from emobench.models.pretrained import load_weights
from emobench.models.weights import weights_file

RNG = np.random.default_rng(0)
X = RNG.normal(size=(96, 6)).astype(np.float32)
Y = (X[:, 0] > 0).astype(int)
DATA = {"X": X[:64], "y": Y[:64], "validation": (X[64:], Y[64:]), "layout": "table"}


class Small(nn.Sequential):
    def __init__(self, n_features=6, n_outputs=2):
        body = {"first": nn.Linear(n_features, 8), "norm": nn.BatchNorm1d(8), "relu": nn.ReLU()}
        super().__init__(OrderedDict(**body, drop=nn.Dropout(0.5), last=nn.Linear(8, n_outputs)))


classifier = partial(NetworkClassifier, network=Small, learning_rate=0.02, epochs=3)
STATE = {
    name: torch.tensor(RNG.uniform(0.5, 1, value.shape) * (1 if "var" in name else signs)).to(value)
    for name, value in Small().state_dict().items()
    for signs in [RNG.choice([-1, 1], value.shape)]
}
BODY = [name for name in STATE if not name.startswith("last")]


@pytest.fixture
def saved(tmp_path):
    def saving(content=STATE, **options):
        torch.save(content, tmp_path / "weights.pt", **options)
        return tmp_path / "weights.pt"

    return saving


def loaded(path, probe=False, **sizes):
    network = Small(**sizes)
    return network.state_dict(), load_weights(network, path, [network.last], probe=probe)


def same(state, names=STATE):
    return [torch.equal(state[name], STATE[name]) for name in names]


def prefixed(prefix):
    return {prefix + name: value for name, value in STATE.items()}


def without(start):
    return {name: value for name, value in STATE.items() if not name.startswith(start)}


def fit(model, adversary, **more):
    if adversary:
        return Dann().around(model).fit(**DATA, unlabelled=X + 1, **more)
    return model.fit(**DATA, **more)


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (STATE, "9 of its 9 tensors"),
        (prefixed("module."), "prefix module."),
        ({"state_dict": prefixed("network._orig_mod."), "epoch": 3}, "not used: epoch."),
        ({"ema": STATE, "model": STATE, "args": Namespace(lr=1)}, "not used: ema, args."),
        ({"loss": torch.ones(()), "model_state_dict": STATE}, "not used: loss."),
        ({"run": {"encoder": STATE}}, "9 of its 9 tensors"),
        (prefixed("student.") | {"scale": torch.ones(1)}, "are not used: scale."),
    ],
)
def test_the_usual_wrappers_are_opened(saved, content, said):
    state, notes = loaded(saved(content))
    assert all(same(state))
    assert said in " ".join(notes)


def test_every_format_is_known_by_its_content(tmp_path, saved):
    save_file(STATE, tmp_path / "network.safetensors")
    save_file(STATE, tmp_path / "misnamed.bin")
    assert weights_file(str(tmp_path)) == tmp_path / "network.safetensors"
    for path in tmp_path, tmp_path / "misnamed.bin", saved(_use_new_zipfile_serialization=False):
        assert all(same(loaded(path)[0]))


def test_all_that_does_not_fit_is_listed(saved):
    extra = {f"decoder.{n}.weight": torch.ones(1) for n in range(30)} | {"first.gain": 2.0}
    state, notes = loaded(saved(without("norm.bias") | extra), n_outputs=3)
    assert all(same(state, ["first.weight", "norm.running_var"]))
    assert notes == [
        "The network starts from 6 of its 9 tensors in model.weights, and all of it is trained.",
        "These tensors have another shape in model.weights, and start as in a new network: "
        "last.weight is [2, 8], not [3, 8]; last.bias is [2], not [3].",
        "These tensors are missing from model.weights, and start as in a new network: norm.bias.",
        "These tensors of model.weights have no place in the network, and are not used: "
        "decoder.*; first.gain.",
    ]


def test_a_tied_weight_that_is_saved_once_is_not_missing(tmp_path):
    shared = nn.Linear(3, 3)
    network = nn.Sequential(shared, shared, nn.Linear(3, 2))
    save_model(network, tmp_path / "tied")
    [note] = load_weights(network, tmp_path / "tied", [network[2]], probe=True)
    assert "6 of its 6" in note


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ({"other.weight": torch.ones(3)}, r"fits nothing.*other.weight \[3\]"),
        ({name: STATE[name] for name in ("last.bias", "norm.num_batches_tracked")}, "fits nothing"),
        (STATE | {"first.bias": torch.full((8,), torch.nan)}, "not finite in first.bias"),
        ({"student": STATE, "teacher": STATE}, "several sets of weights: student, teacher"),
        (prefixed("student.") | prefixed("teacher."), "under student, teacher"),
        (torch.ones(3), "no named tensors"),
        ({}, "no named tensors"),
        (nn.Linear(2, 2), "could run code"),
    ],
)
def test_a_checkpoint_of_no_use_is_refused(saved, content, message):
    with pytest.raises(EmobenchError, match=message):
        loaded(saved(content))


def test_code_in_a_checkpoint_is_not_run(tmp_path, saved):
    class Touching:
        def __reduce__(self):
            return open, (str(tmp_path / "ran"), "w")

    with pytest.raises(EmobenchError, match="could run code"):
        loaded(saved({"state_dict": STATE, "extra": Touching()}))
    assert not (tmp_path / "ran").exists()


@pytest.mark.parametrize("numpy_module", [b"numpy._core.", b"numpy.core."])  # since 2, and before
def test_what_a_training_script_saves_beside_the_weights_is_passed_over(saved, numpy_module):
    network = Small()
    adam = torch.optim.Adam(network.parameters(), lr=np.float64(0.1))
    network(torch.tensor(X)).sum().backward()
    adam.step()
    arguments = Namespace(out=Path("runs"), rates=np.linspace(0, 1, 3), names=np.array([None]))
    content = {"encoder": STATE, "optimizer": adam.state_dict(), "args": arguments}
    path = saved(content, _use_new_zipfile_serialization=False)
    path.write_bytes(path.read_bytes().replace(b"numpy._core.", numpy_module))
    assert numpy_module + b"multiarray\nscalar" in path.read_bytes()
    state, notes = loaded(path)
    assert all(same(state)) and "not used: optimizer, args." in notes[1]


def test_a_body_that_stays_mostly_random_needs_partial_weights(saved):
    # Of 6 * 8 + 8 + 8 + 8 parameters. Most tensors do fit, but not the large one.
    path = saved(without("first.weight"))
    with pytest.raises(EmobenchError, match=r"24 of the 72 .*first\.weight.*partial_weights=true"):
        classifier(weights=path).fit(**DATA)
    notes = classifier(weights=path, partial_weights=True, epochs=1).fit(**DATA).notes_
    assert "Most of the network starts at random: model.weights fits 24 of the 72" in notes[1]
    assert "at random" not in " ".join(loaded(saved(without(("norm", "last"))))[1])


def test_a_failing_machine_is_not_taken_for_a_damaged_file(saved, monkeypatch):
    def failing(*_, **__):
        raise RuntimeError("DefaultCPUAllocator: can't allocate memory")

    monkeypatch.setattr(torch, "load", failing)
    with pytest.raises(RuntimeError, match="allocate"):
        loaded(saved())


def test_a_damaged_or_absent_file_is_refused(tmp_path, saved):
    for content in b"", b"<html>Sign in</html>", saved().read_bytes()[:900], save(STATE)[:-9]:
        (tmp_path / "bad").write_bytes(content)
        with pytest.raises(EmobenchError, match="bad is not a whole safetensors or torch file"):
            loaded(tmp_path / "bad")
    for path, message in (tmp_path, "folder without"), (tmp_path / "no", "not exist"), (1, "path"):
        with pytest.raises(EmobenchError, match=message):
            weights_file(path)


def test_a_probe_needs_the_whole_body_but_no_final_layer(saved):
    assert all(same(loaded(saved(without("last")), probe=True)[0], BODY))
    with pytest.raises(EmobenchError, match=r"still random.*first\.weight"):
        loaded(saved(), probe=True, n_features=5)
    with pytest.raises(EmobenchError, match=r"still random.*norm\.running_mean"):
        loaded(saved(without("norm.running")), probe=True)
    with pytest.raises(EmobenchError, match=r"Set model\.weights"):
        classifier(tune="probe").validate("model")


@pytest.mark.parametrize("adversary", [False, True])
@pytest.mark.parametrize("tune", ["full", "probe"])
def test_tuning_changes_what_it_should_and_resumes(tmp_path, saved, tune, adversary):
    model = partial(classifier, weights=saved(), tune=tune, checkpoint_seconds=0)
    whole = fit(model(), adversary)
    state = whole.network_.state_dict()
    assert set(same(state, [name for name in BODY if name != "first.bias"])) == {tune == "probe"}
    assert not any(same(state, ["last.weight", "last.bias"]))
    assert (state["first.weight"] - STATE["first.weight"]).abs().max() < 0.2  # six small steps
    assert ("adversary" in whole.notes_[-1]) == (adversary and tune == "probe")

    heard = []

    def interrupt_once(epoch, loss):
        heard.append(epoch)
        if heard == [0, 1]:
            raise OSError("the disk is full")

    resuming = {"on_epoch": interrupt_once, "checkpoint": tmp_path / "network.pt"}
    with pytest.raises(OSError, match="full"):
        fit(model(), adversary, **resuming)
    resumed = fit(model(), adversary, **resuming)
    assert heard == [0, 1, 1, 2]
    assert np.array_equal(resumed.predict_proba(X), whole.predict_proba(X))
    assert resumed.notes_ == whole.notes_


def test_a_probe_is_a_linear_model_on_the_features_of_prediction(saved):
    probe = classifier(weights=saved(), tune="probe", batch_size=64, test_epoch="last").fit(**DATA)
    network = Small().eval()
    network.load_state_dict(STATE)
    adam = torch.optim.Adam(network.last.parameters(), lr=0.02)
    for _ in range(3):
        adam.zero_grad()
        nn.functional.cross_entropy(network(torch.tensor(X[:64])), torch.tensor(Y[:64])).backward()
        adam.step()
    assert torch.allclose(probe.network_.last.weight, network.last.weight, atol=1e-5)


@pytest.mark.parametrize(
    ("adversary", "precision"), [(False, 32), (True, 32), (False, "64-true"), (False, "bf16-true")]
)
def test_a_restored_network_predicts_the_same_without_its_checkpoint(saved, adversary, precision):
    model = partial(classifier, weights=saved(), precision=precision)
    fitted = fit(model(), adversary, sfreq=np.float32(128), channels=np.array(["F3", "F4"]))
    fitted.weights.unlink()
    stored = json.loads(json.dumps([fitted.built_with_, fitted.classes_.tolist()]))
    fresh = Dann().around(model()) if adversary else model()
    restored = fresh.restore(*stored, load(save(fitted.network_.state_dict())))
    assert np.array_equal(restored.predict_proba(X), fitted.predict_proba(X))
    assert np.array_equal(restored.predict(X), fitted.predict(X))
    with pytest.raises(EmobenchError, match=r"not those of this model\.network.*norm"):
        fresh.restore(*stored, without("norm"))
