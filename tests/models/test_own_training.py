"""A user's training code in whole runs: from YAML, in a search, in the ledger, and kept."""

from pathlib import Path

import numpy as np
import pytest
import torch

import emobench
from emobench.cli.main import main
from emobench.config.build import build_components
from emobench.config.job import Job
from emobench.errors import EmobenchError
from emobench.kept.model import KeptModel
from tests.running import SMALL, run

QUICK = (*SMALL, "n_jobs=1", "feature=differential_entropy", "model.epochs=2")
SPLIT = (*QUICK, "protocol=random_split")
MORE = """

class Adapts(Model):
    batch_extras = ("subject", "stimulus", "unlabelled")

    def training_step(self, batch, batch_idx):
        self.log("subjects", float(batch[2]["subject"].max() + 1), on_step=False, on_epoch=True,
                 reduce_fx="max")
        return super().training_step(batch[:2], batch_idx)


class Peeks(Model):
    def predict_step(self, batch, batch_idx):
        return self(batch[0] - batch[0].mean(dim=0))


def objective(network, batch, loss, subject, weight=1.0):
    assert len(subject) == len(batch[0])
    return weight * loss(network(batch[0]), batch[1])
"""


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(["new", "model", "my_method"]) == 0
    with Path("my_method.py").open("a", encoding="utf-8") as file:
        file.write(MORE)
    Path("conf/model/direct.yaml").write_text(
        "{_target_: my_method.Model, learning_rate: 0.01, weight_decay: 0, epochs: 2}", "utf-8"
    )


def model_of(*overrides):
    return build_components(Job.compose([*QUICK, *overrides])).method.model


@pytest.mark.parametrize("name", ["my_method", "torch", "my-method", "class", "eegnet"])
def test_a_new_model_replaces_and_shadows_nothing(name):
    before = sorted(Path().rglob("*"))
    assert main(["new", "model", name]) == 1
    assert sorted(Path().rglob("*")) == before


@pytest.mark.slow
def test_the_new_model_finds_a_planted_signal_and_nothing_in_shuffled_labels(shared_home):
    keys = (*QUICK, "model=my_method", "protocol=loso", "model.epochs=5")
    assert run(shared_home, *keys)["metrics"]["balanced_accuracy"] > 0.7
    shuffled = run(shared_home, *keys, "control=shuffled_labels")
    assert shuffled["metrics"]["balanced_accuracy"] == pytest.approx(0.5, abs=0.15)


@pytest.mark.parametrize(
    ("name", "access"), [("Model", "none"), ("Adapts", "unlabelled"), ("Peeks", "unlabelled")]
)
@pytest.mark.slow
def test_the_ledger_classes_what_a_module_used(shared_home, name, access):
    network = f"model.network._target_=my_method.{name}"
    result = run(shared_home, *QUICK, "model=my_method", "protocol=loso", network)
    assert (result["access"], result["leaks"]) == (access, [])
    curves = result["folds"][0]["curves"]["model"]
    assert {"confidence", "train_accuracy", "validation_accuracy"} < set(curves)
    assert curves.get("subjects") == ([2, 2] if name == "Adapts" else None)


def test_a_searched_argument_leaves_the_module_its_own_training():
    method = build_components(Job.compose([*QUICK, "model=my_method"])).method
    model = method.tuned_to({"model.network.units": 3, "model.trainer.max_steps": 1}).model
    model.fit(np.eye(4, dtype=np.float32), np.arange(4) % 2, layout="table")
    assert (model.network_.head.in_features, len(model.curves_["confidence"])) == (3, 1)
    assert method.model.network.keywords["units"] == 64


def test_a_module_may_be_the_models_own_target():
    model = model_of("model=direct", "model.learning_rate=0.5", "+model.trainer.max_steps=1")
    model.fit(np.eye(4, dtype=np.float32), np.arange(4) % 2, layout="table")
    assert (model.network_.learning_rate, len(model.curves_["confidence"])) == (0.5, 1)


@pytest.mark.parametrize(
    "overrides",
    [
        ["model=my_method", "model.loss=cross_entropy"],
        ["model=direct", "+model.label_smoothing=0"],
        ["model=my_method", "search=optuna", "+model.space.label_smoothing=[0,0.1]"],
        ["model=dgcnn", "model.scheduler_interval=step"],
        ["model=dgcnn", "model.monitor=accuracy", "model.test_epoch=last", "model.patience=null"],
        ["model=dgcnn", "model.optimizer={_target_:torch.optim.SGD,lr:1}", "model.learning_rate=1"],
    ],
)
def test_a_typed_or_searched_key_without_effect_is_refused(overrides):
    with pytest.raises(EmobenchError, match="would have no effect"):
        model_of(*overrides)


KEYS = (
    "+model.optimizer._target_=torch.optim.SGD",
    "model.scheduler={_target_:torch.optim.lr_scheduler.CosineAnnealingLR,T_max:${model.epochs}}",
    "model.objective=my_method.objective",
    "model.augment=[emobench.models.augment.Mixup,{_target_:emobench.models.augment.Noise,sd:1}]",
)


@pytest.mark.slow
def test_each_key_can_be_searched_and_the_kept_network_needs_no_trust(shared_home):
    space = (
        "{optimizer:[torch.optim.RMSprop],scheduler:{eta_min:[0.0001]},objective:{weight:[1,2]},"
        "augment:{1:{sd:[0.2]}},monitor:[f1_macro],clip_gradients:[1.0]}"
    )
    keys = (*SPLIT, "model=dgcnn", *KEYS, "search=grid", "search.n_folds=1")
    keys = (*keys, f"+search.space.model={space}")
    [fold] = run(shared_home, *keys)["folds"]
    assert [trial["state"] for trial in fold["search"]["trials"]] == ["complete"] * 2
    assert "validation_f1_macro" in fold["curves"]["model"]
    kept = emobench.fit(*keys, f"home={shared_home}", "track=false", out="kept")
    Path("my_method.py").unlink()
    assert KeptModel.load(kept, False).steps.model.objective is None


@pytest.mark.slow
def test_a_kept_module_predicts_once_it_is_trusted(shared_home):
    keys = (*SPLIT, "model=my_method", f"home={shared_home}", "track=false")
    kept = emobench.fit(*keys, out="kept")
    with pytest.raises(EmobenchError, match="trust"):
        KeptModel.load(kept, False)
    model = KeptModel.load(kept, True).steps.model
    rows = np.random.default_rng(0).normal(size=(9, model.built_with_["n_features"]))
    logits = model.network_(torch.tensor(rows).float())
    assert model.predict(rows).tolist() == logits.argmax(dim=1).tolist()


@pytest.mark.slow
def test_evaluate_takes_a_module(tmp_path):
    model = model_of("model=direct").network
    y = np.arange(240) % 2
    X = np.random.default_rng(0).normal(y[:, None] * 2.0, size=(240, 4))
    overrides = [f"home={tmp_path}", "track=false", "protocol=random_split"]
    result = emobench.evaluate(
        model, X, y, subjects=np.arange(240) // 60, trials=range(240), overrides=overrides
    )
    assert result.balanced_accuracy > 0.85
    assert "confidence" in result.record["folds"][0]["curves"]["model"]
