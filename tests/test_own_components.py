"""A user's own files in the working folder, named by `_target_`."""

import sys
from pathlib import Path

import pytest

from emobench.cli.main import main
from emobench.config.job import Job
from emobench.errors import EmobenchError
from tests.running import SMALL, outcome_of, run

MINE = """
import numpy as np
from torch import nn
from mine_settings import CHANNEL

class Variance:
    layout = "table"
    def transform(self, windows, sfreq):
        return np.log(windows.var(axis=2, keepdims=True))

class Threshold:
    def fit(self, X, y):
        self.cut = np.median(X[:, CHANNEL])
    def predict(self, X):
        return (X[:, CHANNEL] > self.cut).astype(int)

class FirstColumns:
    def fit(self, X, y):
        self.mask = np.arange(X.shape[1]) < 12
    def get_support(self):
        return self.mask

class Linear(nn.Linear):
    def __init__(self, n_features, n_outputs):
        super().__init__(n_features, n_outputs)

class Flat(Variance):
    def transform(self, windows, sfreq):
        return windows.var(axis=(1, 2))

class Words(Threshold):
    def predict(self, X):
        return ["high"] * len(X)

class Positions(FirstColumns):
    def get_support(self):
        return np.arange(12)
"""


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    Path("mine.py").write_text(MINE)
    Path("mine_settings.py").write_text("CHANNEL = 2")  # F3


def forget_modules():
    for name in ("mine", "mine_settings"):
        sys.modules.pop(name, None)


def own(group, target):
    Path("conf", group).mkdir(parents=True, exist_ok=True)
    Path("conf", group, "mine.yaml").write_text(f"_target_: {target}")
    return f"{group}=mine"


def test_a_feature_and_a_model_plug_in_and_an_edit_invalidates_their_result(shared_home):
    overrides = *SMALL, own("feature", "mine.Variance"), own("model", "mine.Threshold")
    first, repeated = (outcome_of(shared_home, *overrides) for _ in "ab")
    assert first.result.metrics["roc_auc"] > 0.65
    assert repeated.folds_reused == 4

    Path("mine_settings.py").write_text("CHANNEL = 31")
    forget_modules()
    edited = outcome_of(shared_home, *overrides)
    assert edited.folds_reused == 0
    assert edited.result.metrics != first.result.metrics


@pytest.mark.parametrize("target", ["mine.FirstColumns", "sklearn.feature_selection.SelectFpr"])
def test_a_selector_plugs_in(shared_home, target):
    result = run(shared_home, *SMALL, own("selector", target))
    assert all("F3.alpha" in fold["selected_columns"] for fold in result["folds"])
    assert all(len(fold["selected_columns"]) < 64 for fold in result["folds"])


def test_a_network_plugs_in(shared_home):
    result = run(shared_home, *SMALL, "protocol=random_split", own("model", "mine.Linear"))
    losses = result["folds"][0]["curves"]["model"]["train_loss"]
    assert losses[-1] < losses[0] / 2


@pytest.mark.parametrize(
    ("group", "target", "message"),
    [
        ("feature", "mine.Threshold", "needs a method transform"),
        ("feature", "mine.Flat", r"The layout table is \(windows, channels, values\)"),
        ("model", "mine.Variance", "has no method fit or predict"),
        ("model", "mine.Words", "must give one of the labels 0 to 1"),
        ("selector", "mine.Threshold", "has no method get_support"),
        ("selector", "mine.Positions", "must give a boolean mask"),
        ("model", "mine.Treshold", "mine.Treshold cannot be built"),
    ],
)
def test_a_broken_contract_is_explained(shared_home, group, target, message):
    with pytest.raises(EmobenchError, match=message):
        run(shared_home, *SMALL, own(group, target))


def test_a_new_paper_runs_as_it_is_and_is_never_overwritten(shared_home, capsys):
    assert main(["new", "paper", "mine2026"]) == 0
    assert run(shared_home, "paper=mine2026", *SMALL)["leaks"] == []
    assert run(shared_home, "paper=mine2026_published", *SMALL)["leaks"] == ["trial_shared"]
    assert main(["list", "paper"]) == 0
    assert "The method of mine2026, evaluated with no leak." in capsys.readouterr().out
    for name in ("mine2026", "oka2024", "../up", "null", "x_published"):
        assert main(["new", "paper", name]) == 1
    assert len(list(Path().rglob("*.yaml"))) == 2


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("# @package _global_\nwindow: [\n", "not valid YAML.*typo.yaml"),
        ("# @package _global_\nwindw:\n  seconds: 1\n", "Did you mean window"),
        ("# @package _global_\ndefaults:\n  - override /model: svmm\n", "Did you mean svm"),
    ],
)
def test_a_mistyped_paper_is_explained(text, message):
    Path("conf/paper").mkdir(parents=True)
    Path("conf/paper/typo.yaml").write_text(text)
    with pytest.raises(EmobenchError, match=message):
        Job.compose(["paper=typo"])


def test_a_paper_saved_on_windows_is_read():
    Path("conf/paper").mkdir(parents=True)
    text = "# @package _global_\r\nwindow:\r\n  seconds: 1\r\n"
    Path("conf/paper/notepad.yaml").write_bytes(text.encode("utf-8-sig"))
    assert Job.compose(["paper=notepad"]).settings["window"]["seconds"] == 1
    Path("conf/paper/notepad.yaml").write_bytes(text.encode("utf-16"))
    with pytest.raises(EmobenchError, match=r"notepad\.yaml is not UTF-8"):
        Job.compose(["paper=notepad"])
