"""A user's LightningModule runs as it is written."""

import gc
import weakref
from functools import partial
from importlib import import_module

import numpy as np
import optuna
import pytest
import pytorch_lightning as pl
import torch
from sklearn.metrics import log_loss
from torch import nn
from torch.nn import functional
from torch.utils.data import DataLoader

from emobench._utils.watching import listening
from emobench.adapt.dann import Dann
from emobench.config.networks import as_model
from emobench.errors import EmobenchError
from emobench.models.augment import Mixup
from emobench.models.network_classifier import NetworkClassifier
from emobench.tags import tags_of

RNG = np.random.default_rng(0)
X = RNG.normal(size=(96, 6)).astype(np.float32)
Y = (X[:, 0] + RNG.normal(size=96) > 0).astype(int)
DATA = {"X": X[:64], "y": Y[:64], "validation": (X[64:], Y[64:]), "layout": "table"}


class Code:
    def __init__(self, n_features, n_outputs, learning_rate=0.05, penalty=0.0):
        super().__init__()
        self.rate, self.penalty = learning_rate, penalty
        self.body = nn.Sequential(nn.Linear(n_features, 16), nn.ReLU(), nn.Dropout(0.2))
        self.head = nn.Linear(16, n_outputs)

    def forward(self, inputs):
        features = self.body(inputs)
        return self.head(features), features

    def training_step(self, batch, batch_idx):
        logits, features = self(batch[0])
        return functional.cross_entropy(logits, batch[1]) + self.penalty * features.square().mean()

    def configure_optimizers(self):
        optimizer = torch.optim.SGD(self.parameters(), self.rate, momentum=0.9)
        return [optimizer], [torch.optim.lr_scheduler.StepLR(optimizer, 2, 0.5)]


class Module(Code, pl.LightningModule):
    pass


def having(**members):
    return type("Mine", (Module,), members)


def classifier(network=Module, **keys):
    return NetworkClassifier(network=network, **{"epochs": 3, "learning_rate": 0.05} | keys)


@pytest.mark.parametrize(
    "package", ["pytorch_lightning", pytest.param("lightning.pytorch", marks=pytest.mark.slow)]
)
def test_it_learns_what_it_would_under_a_bare_trainer(package, tmp_path):
    lightning = import_module(package)

    class Own(Code, lightning.LightningModule):
        def on_train_epoch_start(self):
            torch.manual_seed(self.current_epoch)

    network = partial(Own, penalty=1.0)
    model = classifier(network, batch_size=16, test_epoch="last").fit(**DATA)

    class Batches:
        epoch = -1

        def __iter__(self):
            self.epoch += 1
            for rows in np.random.default_rng([0, self.epoch]).permutation(64).reshape(4, 16):
                yield torch.tensor(X[rows]), torch.tensor(Y[rows])

        def __len__(self):
            return 4

    torch.manual_seed(0)
    bare = network(6, 2)
    lightning.Trainer(max_epochs=3, barebones=True, accelerator="cpu").fit(bare, Batches())
    expected = bare.eval()(torch.tensor(X))[0].softmax(dim=1).detach()
    np.testing.assert_allclose(model.predict_proba(X), expected, atol=1e-6)
    ablated = classifier(Own, batch_size=16, test_epoch="last").fit(**DATA)
    assert not np.allclose(ablated.predict_proba(X), expected, atol=1e-2)


def test_without_a_validation_step_it_stops_early_at_its_best_epoch():
    model = classifier(epochs=50, patience=2, learning_rate=0.3).fit(**DATA)
    losses = model.curves_["validation_loss"]
    assert len(losses) == np.argmin(losses) + 3 < 50
    assert log_loss(Y[64:], model.predict_proba(X[64:])) == pytest.approx(min(losses), rel=1e-5)
    assert model.curves_["validation_accuracy"][np.argmin(losses)] == model.score(X[64:], Y[64:])


def test_all_that_it_logs_is_a_curve_and_its_own_validation_loss_chooses():
    class Logs(Module):
        def training_step(self, batch, batch_idx):
            self.log("by step", float(batch_idx))
            self.log("both", 2.0 * batch_idx, on_epoch=True, reduce_fx="max")
            self.log("gap@1", float("nan") if self.current_epoch == 1 else 1.0)
            self.head(self.body(batch[0]))
            return super().training_step(batch, batch_idx)

        def validation_step(self, batch, batch_idx):
            self.log("val_loss", [3.0, 1.0, 2.0][self.current_epoch])

        def on_train_epoch_end(self):
            self.log("late", float(self.current_epoch))
            self.head.bias.data.fill_(self.current_epoch)

        def configure_callbacks(self):
            return pl.callbacks.LearningRateMonitor("epoch")

    events = []
    with listening(events.append):
        model = classifier(Logs, batch_size=16).fit(**DATA)
    expected = {"by step": [1.5] * 3, "both": [6] * 3, "gap_1": [1], "late": [0, 1, 2]}
    expected |= {"validation_loss": [3, 1, 2], "lr-SGD": pytest.approx([0.05, 0.05, 0.025])}
    assert {name: model.curves_[name] for name in expected} == expected
    others = {"train_loss", "train_accuracy", "validation_accuracy", "val_loss"}
    assert set(model.curves_) - set(expected) == others
    assert [event.step for event in events if "gap_1" in event.values] == [0, 2]
    assert "gap_1" in model.notes_[0]
    assert model.network_.head.bias.tolist() == [1, 1]


def test_manual_optimisation_and_the_trainers_arguments_run():
    class Manual(Module):
        def setup(self, stage):
            self.automatic_optimization = False

        def training_step(self, batch, batch_idx):
            assert isinstance(self.trainer.train_dataloader, DataLoader)
            self.optimizers().zero_grad()
            self.manual_backward(self.head.bias.sum())
            self.optimizers().step()
            self.head(self.body(batch[0]))

        def configure_optimizers(self):
            self.head.bias.data.zero_()
            return torch.optim.SGD(self.parameters(), 1.0)

    model = classifier(Manual, test_epoch="last", trainer={"max_steps": 5}).fit(**DATA)
    assert model.network_.head.bias.tolist() == [-5, -5]
    assert len(model.curves_["train_accuracy"]) == 3


@pytest.mark.parametrize(
    "step",
    [
        lambda self, batch, batch_idx: -self(batch[0])[0],
        lambda self, batch, batch_idx: (-self(batch)[0]).softmax(dim=1),
        lambda self, batch: self(batch[0])[0].argmin(dim=1),
    ],
    ids=["logits", "probabilities_of_the_inputs", "classes"],
)
def test_predictions_come_from_its_predict_step(step):
    model = classifier(having(predict_step=step), epochs=1).fit(**DATA)
    reversed_logits = -model.network_(torch.tensor(X))[0].detach()
    assert np.array_equal(model.predict(X), reversed_logits.argmax(dim=1))
    assert model.curves_["validation_accuracy"] == [model.score(X[64:], Y[64:])]
    if (found := model.predict_proba(X)).max() < 0.9999:
        np.testing.assert_allclose(found, reversed_logits.softmax(dim=1), atol=1e-6)


def test_extras_belong_to_their_rows_and_none_is_given_in_prediction():
    seen = []

    class Asks(Module):
        batch_extras = ("subject", "unlabelled")

        def batch_sampler(self, trial, targets):
            assert np.array_equal(targets, Y[:64])
            for own in range(self.current_epoch + 1):  # one batch more in each epoch
                yield np.flatnonzero(trial == own)

        def training_step(self, batch, batch_idx):
            inputs, _, extras = batch
            rows = (inputs[:, None, 0].numpy() == X[:, 0]).argmax(axis=1)
            assert extras["subject"].tolist() == (rows // 32).tolist()
            assert extras["unlabelled"].shape == inputs.shape
            assert (extras["unlabelled"] == 7).all()
            seen.append(set(rows % 8))
            return super().training_step(batch, batch_idx)

        def predict_step(self, batch, batch_idx):
            inputs, targets, extras = batch
            assert set(targets.tolist()) == set(extras.pop("subject").tolist()) == {-100}
            assert not extras
            return self(inputs)

    model = classifier(Asks)
    assert (tags_of(model).needs_units, tags_of(model).needs_unlabelled) == (
        ("subject", "trial"),
        True,
    )
    assert not tags_of(classifier()).needs_unlabelled
    units = {"subject": np.arange(96) // 32, "trial": np.arange(96) % 8}
    model.fit(**DATA, row_units=units, unlabelled=np.full((5, 6), 7)).predict(X)
    assert seen == [{0}, {0}, {1}, {0}, {1}, {2}]
    assert model.built_with_["n_subjects"] == 2
    with pytest.raises(EmobenchError, match="asks for each row's subject"):
        model.fit(**DATA)


class Sampled(Module):
    def batch_sampler(self, targets):
        rows = torch.utils.data.RandomSampler(targets, generator=torch.Generator().manual_seed(1))
        return torch.utils.data.BatchSampler(rows, 16, drop_last=False)


class Waits(Module):
    def validation_step(self, batch, batch_idx):
        self.log("flat", 1.0)

    def configure_optimizers(self):
        optimizer = torch.optim.SGD(self.parameters(), 0.1)
        scheduler = torch.optim.lr_scheduler.ReduceLROnPlateau(optimizer, patience=0)
        return {"optimizer": optimizer, "lr_scheduler": scheduler, "monitor": "flat"}


@pytest.mark.parametrize(("network", "again"), [(Module, 2), (Sampled, 2), (Waits, 0)])
def test_an_interrupted_training_ends_as_an_unbroken_one(tmp_path, network, again):
    heard = []

    def interrupt_once(epoch, loss):
        heard.append(epoch)
        if heard == [0, 1, 2]:
            raise OSError("the disk is full")

    keys = {"epochs": 5, "test_epoch": "last", "augment": [Mixup]}
    model = classifier(network, checkpoint_seconds=0, **keys)
    fit = partial(model.fit, **DATA, on_epoch=interrupt_once, checkpoint=tmp_path / "network.pt")
    with pytest.raises(OSError, match="full"):
        fit()
    resumed, whole = fit(), classifier(network, **keys).fit(**DATA)
    assert heard == [0, 1, 2, *range(again, 5)]
    assert resumed.curves_ == whole.curves_
    assert np.array_equal(resumed.predict_proba(X), whole.predict_proba(X))
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    "error", [optuna.TrialPruned(), RuntimeError("CUDA error: launch failed"), KeyboardInterrupt()]
)
def test_pruning_the_machines_failures_and_ctrl_c_pass_as_they_are(error):
    def stop(*_):
        raise error

    with pytest.raises(type(error)):
        classifier().fit(**DATA, on_epoch=stop)


@pytest.mark.parametrize("hook", ["training_step", "configure_optimizers", "predict_step"])
def test_an_error_is_given_its_file_and_line(hook):
    def fails(self, batch=None, batch_idx=None):
        return {}["nothing"]

    place = rf"test_modules\.py, line {fails.__code__.co_firstlineno + 1} \(fails\): KeyError"
    with pytest.raises(EmobenchError, match=place):
        classifier(having(**{hook: fails}), epochs=1).fit(**DATA).predict(X)


def rebuilds(self, stage):
    self.head = nn.Linear(16, 2)


@pytest.mark.parametrize(
    ("model", "message"),
    [
        (classifier(having(train_dataloader=lambda self: [])), "own train_dataloader"),
        (classifier(having(training_step=pl.LightningModule.training_step)), "no training_step"),
        (classifier(having(batch_extras=("subjects",))), "Did you mean subject"),
        (classifier(having(batch_sampler=lambda self: [[64]])), "row numbers from 0 to 63"),
        (classifier(having(predict_step=lambda self, batch: batch[0])), r"step gives \(32, 6\)"),
        (classifier(having(setup=rebuilds)), "builds its layers anew"),
        (classifier(lambda n_features: Module(n_features, 2)), "Name that class itself"),
        (classifier(weight_decay=0.1), "model.weight_decay would have no effect"),
        (classifier(optimizer=torch.optim.SGD), "model.optimizer would have no effect"),
        (classifier(partial(Module, learning_rate=1)), "Set only one of the two"),
        (classifier(trainer={"max_epochs": 2}), "use model.epochs"),
        (classifier(trainer={"max_stps": 2}), "Did you mean max_steps"),
        (
            classifier(trainer={"callbacks": [pl.callbacks.StochasticWeightAveraging(0.1)]}),
            "Set model.test_epoch=last",
        ),
    ],
)
def test_what_could_not_run_as_written_is_refused(model, message):
    with pytest.raises(EmobenchError, match=message):
        model.set_params(epochs=1).fit(**DATA).predict(X)


def test_dann_does_not_replace_its_training_step():
    with pytest.raises(EmobenchError, match="would replace this model's own training_step"):
        Dann().around(classifier())


def test_our_keys_reach_its_constructor_and_never_replace_its_own_default():
    assert classifier(learning_rate=0.3, epochs=1).fit(**DATA).network_.rate == 0.3
    for network, rate in ((Module, 0.05), (partial(Module, learning_rate=0.2), 0.2)):
        assert as_model(network).set_params(epochs=1).fit(**DATA).network_.rate == rate


def test_weights_that_it_sets_after_the_last_epoch_are_tested():
    model = classifier(having(on_train_end=lambda self: self.head.bias.data.fill_(3))).fit(**DATA)
    assert model.network_.head.bias.tolist() == [3, 3]
    assert "changed its weights after the last epoch" in model.notes_[0]


def test_a_probe_trains_only_its_last_layer(tmp_path):
    torch.save(start := Module(6, 2).state_dict(), tmp_path / "start.pt")
    model = classifier(weights=tmp_path / "start.pt", tune="probe").fit(**DATA)
    end = model.network_.state_dict()
    assert [name for name in end if not end[name].equal(start[name])] == [
        "head.weight",
        "head.bias",
    ]


def test_it_is_restored_from_its_weights_and_freed_when_dropped():
    model = classifier(precision="64-true", epochs=1).fit(**DATA)
    again = classifier().restore(model.built_with_, model.classes_, model.network_.state_dict())
    assert np.array_equal(again.predict_proba(X), model.predict_proba(X))
    weights = weakref.ref(model.network_.head.weight)
    del model
    gc.collect()
    assert weights() is None
