import gc
import weakref
from functools import partial

import numpy as np
import pytest
import torch
from scipy.signal import fftconvolve
from sklearn.metrics import log_loss
from torch import nn

from emobench.errors import EmobenchError
from emobench.models.network_classifier import NetworkClassifier
from emobench.models.networks.eegnet import EEGNet

RNG = np.random.default_rng(0)
X = RNG.normal(size=(130, 20)).astype(np.float32)
Y = (X[:, 0] + RNG.normal(size=130) > 0).astype(int)
DATA = {"X": X[:65], "y": Y[:65], "validation": (X[65:], Y[65:]), "layout": "table"}


class Perceptron(nn.Sequential):
    def __init__(self, n_features, n_outputs):
        hidden = nn.Linear(n_features, 64), nn.BatchNorm1d(64), nn.ReLU(), nn.Dropout(0.2)
        super().__init__(*hidden, nn.Linear(64, n_outputs))


classifier = partial(NetworkClassifier, network=Perceptron, learning_rate=0.01, epochs=6)


def test_training_stops_early_and_restores_the_best_weights():
    model = classifier(epochs=100, patience=3).fit(**DATA)
    losses = model.curves_["validation_loss"]
    assert len(losses) == np.argmin(losses) + 4 < 100
    assert log_loss(Y[65:], model.predict_proba(X[65:])) == pytest.approx(min(losses), rel=1e-4)


def test_a_dropped_network_is_freed_without_the_garbage_collector():
    classifier().fit(**DATA)  # the imports of a first fit leave cycles of their own
    gc.disable()
    try:
        weights = weakref.ref(next(classifier().fit(**DATA).network_.parameters()))
        assert weights() is None
    finally:
        gc.enable()


def test_the_seed_alone_decides_the_network():
    first, again, other = (
        classifier(random_state=s).fit(**DATA).predict_proba(X) for s in (0, 0, 1)
    )
    assert np.array_equal(first, again)
    assert not np.array_equal(first, other)


@pytest.mark.parametrize(
    "setting",
    [
        {"loss": "squared_error"},
        {"loss": "binary_cross_entropy"},
        {"learning_rate_decay": 0.5},
        {"weight_decay": 0.5},
        {"batch_size": 8},
        {"precision": "bf16-mixed"},
    ],
)
def test_each_setting_has_an_effect(setting):
    usual, changed = (classifier(**own).fit(**DATA) for own in ({}, setting))
    assert changed.curves_["train_loss"][-1] < changed.curves_["train_loss"][0]
    assert not np.allclose(usual.predict_proba(X), changed.predict_proba(X), atol=1e-4)


def test_an_interrupted_training_goes_on_from_its_last_epoch(tmp_path):
    heard = []

    def interrupt_once(epoch, loss):
        heard.append(epoch)
        if heard == [0, 1, 2, 3]:
            raise OSError("the disk is full")

    model = classifier(checkpoint_seconds=0, learning_rate_decay=0.1)
    fit = partial(model.fit, **DATA, on_epoch=interrupt_once, checkpoint=tmp_path / "network.pt")
    with pytest.raises(OSError, match="full"):
        fit()
    resumed, whole = fit(), classifier(learning_rate_decay=0.1).fit(**DATA)
    assert heard == [0, 1, 2, 3, 3, 4, 5]
    assert resumed.curves_ == whole.curves_
    assert np.array_equal(resumed.predict_proba(X), whole.predict_proba(X))
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"learning_rate": 1e30}, "diverged"),
        ({"accelerator": "abacus"}, "accelerator=abacus"),
        ({"epochs": 0}, "model.epochs=0"),
        ({"network": lambda n_features: nn.Linear(n_features, 5)}, r"into \(2, 5\)"),
        ({"network": lambda n_outputs: nn.Linear(3, n_outputs)}, "fails on a batch of shape"),
        ({"network": lambda width: nn.Linear(width, 2)}, "cannot be built.*width"),
    ],
)
def test_what_cannot_be_trained_is_explained(settings, message):
    with pytest.raises(EmobenchError, match=message):
        classifier(**settings).fit(**DATA)


def test_eegnets_filters_equal_the_papers_order_of_time_then_space():
    network = EEGNet(n_chans=5, n_times=200, n_outputs=2, sfreq=126, temporal_filters=3)
    signals = RNG.normal(size=(5, 200))
    kernels, mixing = network.temporal.detach().numpy(), network.spatial.weight.detach().numpy()
    in_time = [fftconvolve(signals, kernel, "same", axes=1) for kernel in kernels]
    expected = [weights @ in_time[number // 2] for number, weights in enumerate(mixing)]
    found = network.filtered(torch.tensor(signals[None], dtype=torch.float32))[0]
    np.testing.assert_allclose(found.detach(), expected, atol=1e-5)


def test_mixed_precision_trains_alike_where_lightning_keeps_autocasts_cache(monkeypatch):
    def losses(cache):
        monkeypatch.setattr(
            "pytorch_lightning.plugins.MixedPrecision.autocast_context_manager",
            lambda self: torch.autocast("cpu", torch.bfloat16, cache_enabled=cache),
        )
        model = classifier(precision="bf16-mixed", batch_size=8, accelerator="cpu")
        return model.fit(**DATA).curves_["train_loss"]

    assert losses(cache=True) == losses(cache=False)


def test_a_network_that_cannot_use_16_bits_says_so():
    class Spectral(Perceptron):
        def forward(self, rows):
            return super().forward(torch.fft.fft(rows).abs())

    with pytest.raises(EmobenchError, match="Use precision=32"):
        classifier(network=Spectral, precision="bf16-true", accelerator="cpu").fit(**DATA)


def test_the_last_epoch_is_tested_whatever_the_validation_rows_say():
    last = classifier(epochs=20, test_epoch="last")
    blind = last.fit(**DATA | {"validation": None}).predict_proba(X)
    assert np.array_equal(last.fit(**DATA).predict_proba(X), blind)
    losses = last.curves_["validation_loss"]
    assert log_loss(Y[65:], blind[65:]) == pytest.approx(losses[-1], rel=1e-4)
    assert losses[-1] > min(losses)
    with pytest.raises(EmobenchError, match=r"model\.test_epoch=lats .* Did you mean last"):
        classifier(test_epoch="lats").validate("model")
