"""The optimiser, scheduler, objective, augmentations and monitor of a plain network."""

from functools import partial

import numpy as np
import pytest
import torch
from sklearn import metrics
from torch import nn
from torch.nn import functional
from torch.optim import lr_scheduler

from emobench.errors import EmobenchError
from emobench.models import augment
from emobench.models.examples import isolated_torch
from emobench.models.losses import LOSSES, loss_of
from emobench.models.network_classifier import NetworkClassifier

RNG = np.random.default_rng(0)
X = RNG.normal(size=(128, 6)).astype(np.float32)
Y = np.digitize(X[:, 0] + RNG.normal(size=128), [0.3, 1.2])
DATA = {"X": X[:64], "y": Y[:64], "validation": (X[64:], Y[64:]), "layout": "table"}


class TwoOutputs(nn.Module):
    def __init__(self, n_features, n_outputs):
        super().__init__()
        self.body, self.head = nn.Linear(n_features, 8), nn.Linear(8, n_outputs)

    def forward(self, inputs):
        features = self.body(inputs).tanh()
        return self.head(features), features


classifier = partial(NetworkClassifier, network=TwoOutputs, learning_rate=0.05, epochs=4)


def penalised(network, batch, loss, weight=0.5):
    logits, features = network(batch[0])
    penalty = features.square().mean()
    return {"loss": loss(logits, batch[1]) + weight * penalty, "penalty": penalty}


@pytest.mark.parametrize("interval", ["epoch", "step"])
def test_the_keys_train_as_a_loop_written_by_hand(interval):
    model = classifier(
        optimizer=partial(torch.optim.SGD, momentum=0.9),
        weight_decay=0.01,
        scheduler=lr_scheduler.CosineAnnealingLR,
        scheduler_interval=interval,
        clip_gradients=0.3,
        objective=penalised,
        test_epoch="last",
    ).fit(**DATA)

    torch.manual_seed(0)
    network = TwoOutputs(6, 3)
    sgd = torch.optim.SGD(network.parameters(), 0.05, momentum=0.9, weight_decay=0.01)
    cosine = lr_scheduler.CosineAnnealingLR(sgd, 8 if interval == "step" else 4)
    hits = np.zeros(4)
    for epoch in range(4):
        for number, rows in enumerate(
            np.random.default_rng([0, epoch]).permutation(64).reshape(2, 32)
        ):
            sgd.zero_grad()
            logits, features = network(torch.tensor(X[rows]))
            hits[epoch] += (logits.argmax(dim=1).numpy() == Y[rows]).sum()
            loss = functional.cross_entropy(logits, torch.tensor(Y[rows]))
            (loss + 0.5 * features.square().mean()).backward()
            nn.utils.clip_grad_norm_(network.parameters(), 0.3)
            sgd.step()
            if interval == "step" or number == 1:
                cosine.step()
    expected = network(torch.tensor(X))[0].softmax(dim=1).detach()
    np.testing.assert_allclose(model.predict_proba(X), expected, atol=1e-6)
    assert model.curves_["train_accuracy"] == pytest.approx(hits / 64)
    assert len(model.curves_["penalty"]) == 4


def test_a_plateau_lowers_the_rate_and_asks_for_validation_rows():
    never_better = partial(lr_scheduler.ReduceLROnPlateau, patience=0, factor=0.5, threshold=9)
    model = classifier(scheduler=never_better, monitor="accuracy", test_epoch="last")
    assert model.uses_validation
    assert model.fit(**DATA).curves_["learning_rate"] == [0.05, 0.05, 0.025, 0.0125]


@pytest.mark.parametrize(
    "keys",
    [
        {"optimizer": partial(torch.optim.LBFGS, max_iter=3)},
        {"scheduler": partial(lr_scheduler.OneCycleLR, max_lr=0.1), "scheduler_interval": "step"},
        {
            "scheduler": partial(
                lr_scheduler.SequentialLR,
                schedulers=[lr_scheduler.LinearLR, lr_scheduler.CosineAnnealingLR],
                milestones=[2],
            )
        },
        {"augment": [augment.Noise, lambda rows: rows + np.random.rand() / 9]},  # noqa: NPY002
    ],
)
def test_each_has_an_effect_and_resumes_exactly(tmp_path, keys):
    heard = []

    def interrupt_once(epoch, loss):
        heard.append(epoch)
        if heard == [0, 1]:
            raise OSError("the disk is full")

    model = classifier(checkpoint_seconds=0, **keys)
    fit = partial(model.fit, **DATA, on_epoch=interrupt_once, checkpoint=tmp_path / "network.pt")
    with pytest.raises(OSError, match="full"):
        fit()
    assert fit().curves_ == classifier(**keys).fit(**DATA).curves_
    assert heard == [0, 1, 1, 2, 3]
    assert model.curves_["train_loss"] != classifier().fit(**DATA).curves_["train_loss"]


@pytest.mark.parametrize(
    ("monitor", "score"),
    [
        ("accuracy", metrics.accuracy_score),
        ("balanced_accuracy", metrics.balanced_accuracy_score),
        ("f1_macro", partial(metrics.f1_score, average="macro")),
    ],
)
def test_the_monitor_chooses_the_epoch(monitor, score):
    model = classifier(monitor=monitor, epochs=40, patience=5).fit(**DATA)
    curve = model.curves_[f"validation_{monitor}"]
    assert len(curve) == np.argmax(curve) + 6
    assert score(Y[64:], model.predict(X[64:])) == pytest.approx(max(curve))


def test_augmentation_sees_each_training_row_and_no_other():
    seen = []
    model = classifier(
        epochs=1, augment=[lambda inputs: seen.extend(inputs[:, 0].tolist()) or inputs]
    )
    model.fit(**DATA).predict(X)
    assert sorted(seen) == sorted(X[:64, 0].tolist())


def test_the_shipped_augmentations_do_what_they_say():
    with isolated_torch(0, 1):
        signals = torch.randn(200, 5, 40) * 30
        assert (augment.Noise(0.5)(signals) - signals).std() == pytest.approx(15, rel=0.03)
        for layout, inputs in (("signal", signals), ("table", signals.flatten(1))):
            zeros = augment.ChannelDropout(layout, 5, 0.3)(inputs).reshape(200, 5, 40) == 0
            assert zeros.any(dim=2).equal(zeros.all(dim=2))
            assert zeros.float().mean() == pytest.approx(0.3, abs=0.05)
        zeros = augment.TimeMask("signal", 40, 0.25)(signals) == 0
        assert (zeros.sum(dim=2) == 10).all()
        assert (zeros.diff(dim=2).sum(dim=2) <= 2).all()
        labels = torch.arange(30) % 3
        mixed, shares = augment.Mixup(3, 5.0)(functional.one_hot(labels).float(), labels)
    assert mixed.equal(shares)
    assert shares.argmax(dim=1).equal(labels)
    assert shares.amax(dim=1).min() < 1


@pytest.mark.parametrize("name", LOSSES)
def test_a_loss_reads_shares_as_it_reads_labels(name):
    logits, labels = torch.tensor(X[:, :3]), torch.tensor(Y)
    loss = loss_of(name, torch.tensor([1.0, 2, 3]), 0.1)
    assert loss(logits, functional.one_hot(labels).float()) == pytest.approx(loss(logits, labels))


@pytest.mark.slow
def test_braindecodes_transforms_are_seeded_and_their_mixup_is_understood():
    from braindecode.augmentation import FrequencyShift, Mixup

    def network(n_chans, n_times, n_outputs):
        return nn.Sequential(nn.Flatten(), nn.Linear(n_chans * n_times, n_outputs))

    def losses(*steps):
        model = classifier(network=network, augment=steps, epochs=2)
        return model.fit(X[:64].reshape(16, 2, 12), Y[:16], sfreq=12).curves_["train_loss"]

    steps = partial(FrequencyShift, probability=0.5), partial(Mixup, alpha=1.0)
    assert losses(*steps) == losses(*steps) != losses(steps[0]) != losses()


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"trainer": {"max_steps": 3}}, "is for a LightningModule"),
        ({"monitor": "f1"}, "monitor=f1 is not known"),
        ({"optimizer": partial(torch.optim.SGD, momentun=1)}, "unexpected keyword .*momentun"),
        ({"optimizer": torch.optim.LBFGS, "weight_decay": 1}, "no argument weight_decay"),
        ({"scheduler": lr_scheduler.StepLR}, "StepLR cannot be built.*step_size"),
        ({"scheduler": lr_scheduler.LinearLR, "learning_rate_decay": 1}, "both set the rate"),
        ({"augment": augment.Noise}, "must be a list"),
        ({"augment": [augment.TimeMask]}, "a table has no time"),
        ({"objective": lambda network, batch: 1.0}, "one number that has a gradient"),
        ({"objective": lambda network, batch: 1 / 0}, r"test_training_keys\.py, line \d+"),
    ],
)
def test_what_cannot_work_is_explained(keys, message):
    with pytest.raises(EmobenchError, match=message):
        classifier(**keys).fit(**DATA)


def test_only_the_gpu_in_use_is_touched(monkeypatch):
    touched = []
    monkeypatch.setattr("torch.cuda.is_available", lambda: True)
    monkeypatch.setattr("torch.cuda.device_count", lambda: 4)
    monkeypatch.setattr("torch.cuda.get_rng_state", touched.append)
    monkeypatch.setattr("torch.cuda.set_rng_state", lambda *_: None)
    monkeypatch.setattr("torch.cuda.is_current_stream_capturing", lambda: False)
    classifier(accelerator="cpu", epochs=1).fit(**DATA).predict(X)
    assert touched == []
    with isolated_torch(0, 1, "auto"):
        assert touched == [0]
