"""A user's own regressors, networks, columns and kept models."""

import json

import numpy as np
import pandas as pd
import pytest
import pytorch_lightning as pl
import torch
from sklearn.linear_model import LogisticRegression, Ridge
from sklearn.model_selection import LeaveOneGroupOut, cross_val_predict
from torch import nn
from torch.nn import functional

import emobench
from emobench.cli.main import main
from emobench.config.networks import as_model
from emobench.testing import check_component
from tests.kept.study import Study
from tests.running import outcome_of

RNG = np.random.default_rng(0)
TRIALS = np.arange(360) // 3
WHO = {"subjects": TRIALS // 20, "trials": TRIALS}
RATINGS = RNG.normal(500, 100, 120)[TRIALS]
TABLE = (RNG.normal(size=(360, 4)) + np.outer(RATINGS / 50 - 10, [1, 1, 0, 0])).astype(np.float32)


@pytest.fixture
def evaluate(tmp_path):
    def call(estimator, *overrides, labels=RATINGS):
        overrides = [f"home={tmp_path}", "track=false", *overrides]
        return emobench.evaluate(estimator, TABLE, labels, **WHO, overrides=overrides)

    return call


class Plain(nn.Module):
    def __init__(self, n_features, n_outputs):
        super().__init__()
        self.layer = nn.Linear(n_features, n_outputs)

    def forward(self, x):
        return self.layer(x).squeeze()


class Lit(pl.LightningModule):
    def __init__(self, n_features, n_outputs):
        super().__init__()
        self.layer = nn.Linear(n_features, n_outputs)

    def forward(self, x):
        return self.layer(x)

    def training_step(self, batch, _):
        return functional.mse_loss(self(batch[0])[:, 0], batch[1])

    def configure_optimizers(self):
        return torch.optim.Adam(self.parameters(), 0.05)


class Broadcasting(Lit):
    def training_step(self, batch, _):
        return functional.mse_loss(self(batch[0]), batch[1])


def test_evaluate_gives_a_regressor_scikit_learns_predictions(evaluate):
    result = evaluate(Ridge())
    folds = LeaveOneGroupOut().split(TABLE, groups=WHO["subjects"])
    theirs = cross_val_predict(Ridge(), TABLE, RATINGS, cv=list(folds))
    assert result.predictions()["predicted"].to_numpy() == pytest.approx(theirs)
    assert "mae=" in repr(result)
    assert result.metrics["mae"] == pytest.approx(np.abs(theirs - RATINGS).mean())
    assert result.balanced_accuracy is None and result.metrics["mean_pearson"] is None


def test_evaluate_refuses_a_classifier_on_ratings_unless_they_are_cut(evaluate):
    with pytest.raises(emobench.EmobenchError, match=r"120 different numbers.*task=regression"):
        evaluate(LogisticRegression())
    assert evaluate(LogisticRegression(), "+target.threshold=median").balanced_accuracy > 0.7
    with pytest.raises(emobench.EmobenchError, match="no rating"):
        evaluate(Ridge(), labels=np.where(RATINGS > 500, "calm", "tense"))


@pytest.mark.slow
def test_continuous_labels_make_a_module_a_regressor(evaluate):
    result = evaluate(Lit, "protocol=random_split")
    assert result.metrics["pooled_r2"] > 0.7


@pytest.mark.slow
@pytest.mark.parametrize("network", [Plain, Lit])
@pytest.mark.parametrize("has_signal", [True, False])
def test_a_network_learns_its_scale_from_the_training_rows_alone(network, has_signal):
    y = RATINGS if has_signal else np.random.default_rng(1).permutation(RATINGS)
    model = as_model(network, "regression").set_params(epochs=10)
    if network is Plain:
        model.set_params(learning_rate=0.05)
    model.fit(TABLE[:200], y[:200], validation=(TABLE[200:263], y[200:263]), layout="table")
    assert model.scale_ == pytest.approx([y[:200].mean(), y[:200].std()])
    r2 = model.score(TABLE[263:], y[263:])  # the last batch has one row
    assert r2 > 0.7 if has_signal else -0.3 < r2 < 0.1


@pytest.mark.slow
def test_a_loss_that_broadcasts_is_refused():
    with pytest.raises(emobench.EmobenchError, match=r"line \d+.*target size"):
        as_model(Broadcasting, "regression").fit(TABLE, RATINGS, layout="table")


def test_check_component_takes_a_regressor():
    check_component(Ridge())


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    own = Study(tmp_path_factory.mktemp("study"))
    table = pd.read_csv(own.folder / "study.csv")
    table["Order"] = np.where(table.pop("label") == "calm", -20, 30) + RNG.normal(0, 3, 24)
    table.to_csv(own.folder / "study.csv", index=False)
    own.data += ("target.name=order", "target.task=regression")
    return own


def test_any_column_of_a_manifest_is_a_target(study):
    outcome = outcome_of(study.home, *study.data, "model=ridge")
    rated = pd.read_csv(study.folder / "study.csv")["Order"]
    table = pd.read_csv(outcome.folder / "predictions.csv")
    assert table["label"].unique() == pytest.approx(rated)
    assert not any("not used" in note for note in outcome.result.notes)
    with pytest.raises(emobench.EmobenchError, match="Did you mean order"):
        outcome_of(study.home, *study.data, "model=ridge", "target.name=ordre")


@pytest.mark.slow
@pytest.mark.parametrize(
    "method", ["model=svr search=grid", "model=eegnet feature=raw model.epochs=2"]
)
def test_a_kept_model_predicts_what_the_fold_does(study, tmp_path, method, capsys):
    fold = study.sixth_fold(tmp_path / "home", *method.split())
    folder = emobench.fit(*study.five(*method.split()), out=tmp_path / "model")
    table = emobench.predict(folder, *study.files(6), overrides=study.data[2:4])
    assert table["predicted"].to_numpy() == pytest.approx(fold["predicted"], abs=1e-4)
    assert json.loads((folder / "model.json").read_bytes())["format"] == 2
    outputs = "--out", tmp_path / "new.csv", "--plot", tmp_path / "new.png"
    assert (
        main(list(map(str, ["predict", folder, study.files(6)[0], *study.data[2:4], *outputs])))
        == 0
    )
    assert "3 windows: order" in capsys.readouterr().out and (tmp_path / "new.png").exists()
