import inspect
import json
import re
import subprocess
import sys
from functools import partial
from types import SimpleNamespace

import mne
import numpy as np
import pandas as pd
import pytest
from sklearn.linear_model import LogisticRegression
from sklearn.model_selection import LeaveOneGroupOut, cross_val_predict
from sklearn.neighbors import KNeighborsClassifier
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import FunctionTransformer, StandardScaler
from torch import nn

import emobench
from emobench.config.job import Job
from emobench.records.reading import read_run
from emobench.report.text.describe import methods_paragraph
from emobench.storage.results import differing_settings
from tests.running import SMALL

SUBJECTS = np.repeat(np.arange(4), 60)
TRIALS = np.tile(np.repeat(np.arange(12), 5), 4)
LABELS = np.where(TRIALS % 2, "sad", "calm")
WHERE = {"subjects": SUBJECTS, "trials": TRIALS}


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    monkeypatch.setenv("EMOBENCH_HOME", str(tmp_path))


def windows(effect):
    data = np.random.default_rng(0).normal(0, 10, (240, 3, 128))
    data[LABELS == "sad", 0] *= 1 + effect
    return data


def log_variance():
    return make_pipeline(FunctionTransformer(lambda x: np.log(x.var(axis=2))), LogisticRegression())


def evaluate(*arguments, overrides=(), **keywords):
    return emobench.evaluate(*arguments, overrides=["track=false", *overrides], **keywords)


def test_a_table_gives_scikit_learns_own_predictions():
    table = np.random.default_rng(0).normal(size=(240, 5)).astype(np.float32)
    table[:, 0] += LABELS == "sad"
    model = make_pipeline(StandardScaler(), LogisticRegression())
    expected = cross_val_predict(
        model, table, LABELS, cv=LeaveOneGroupOut().split(table, groups=SUBJECTS)
    )
    result = evaluate(model, table, LABELS, **WHERE)
    assert result.predictions()["predicted"].tolist() == expected.tolist()
    assert result.leaks == []
    assert {own.check: own.status for own in result.findings}["trial_shared"] == "passed"
    methods = methods_paragraph(read_run(result.record))
    assert "240 samples that were cut beforehand" in methods
    assert "our own table. The classifier was Pipeline(" in methods
    low, high = result.intervals["balanced_accuracy"]
    assert low < result.balanced_accuracy < high


def test_the_ledger_catches_a_window_split_of_own_data():
    stamps = np.random.default_rng(0).normal(size=(48, 8)).repeat(5, axis=0)
    split = partial(evaluate, KNeighborsClassifier(1), stamps, LABELS, **WHERE)
    leaky = split(overrides=["protocol=kfold", "protocol.unit=window"])
    assert (leaky.leaks, leaky.balanced_accuracy) == (["trial_shared"], 1)
    assert {own.check: own.status for own in leaky.findings}["trial_shared"] == "failed"
    clean = split(overrides=["protocol=kfold"])
    assert clean.leaks == []
    assert clean.balanced_accuracy < 0.5 + 3 * 0.5 / np.sqrt(48)


def test_epochs_bring_their_labels_subjects_and_good_eeg_channels():
    info = mne.create_info(["FP1", "T3", "Cz", "ECG"], 128, ["eeg"] * 3 + ["ecg"])
    info["bads"] = ["Cz"]
    volts = np.concatenate([windows(1), windows(0)[:, :1]], axis=1) * 1e-6
    events = np.column_stack([np.arange(240) * 128, np.zeros(240, int), 1 + TRIALS % 2])
    metadata = pd.DataFrame({"subject": SUBJECTS, "trial": TRIALS})
    ids = {"calm": 1, "sad": 2}
    epochs = mne.EpochsArray(volts, info, events, event_id=ids, metadata=metadata, verbose="error")
    result = evaluate(LogisticRegression(), epochs, overrides=["feature=band_power"])
    assert result.record["data"]["channels"] == ["Fp1", "T7"]
    assert result.record["data"]["classes"] == ["calm", "sad"]
    assert result.balanced_accuracy > 0.9


def test_a_search_reaches_into_a_pipeline_and_the_control_removes_the_effect():
    own = partial(evaluate, log_variance(), windows(1), LABELS, sfreq=128, **WHERE)
    result = own(overrides=["search=grid", "+search.space.model.logisticregression__C=[1,10]"])
    assert result.balanced_accuracy > 0.9
    assert list(result.record["folds"][0]["params"]) == ["model.logisticregression__C"]
    shuffled = own(overrides=["control=shuffled_labels"])
    assert shuffled.balanced_accuracy < 0.5 + 3 * 0.5 / np.sqrt(48)


class Power(nn.Module):
    def __init__(self, n_chans, n_outputs):
        super().__init__()
        self.linear = nn.Linear(n_chans, n_outputs, bias=False)
        nn.init.zeros_(self.linear.weight)

    def forward(self, signals):
        return self.linear(10 * (signals.std(dim=2) / 14).log())


def test_a_network_class_is_trained_and_an_instance_refused():
    split = {"sfreq": 128, "overrides": ["protocol=random_split"], **WHERE}
    assert evaluate(Power, windows(1), LABELS, **split).balanced_accuracy > 0.9
    with pytest.raises(emobench.EmobenchError, match="Pass the class Power"):
        evaluate(Power(3, 2), windows(1), LABELS, **split)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"trials": None}, "needs the trial of each window"),
        ({"subjects": [1, 2]}, "subject of each of the 240 rows"),
        ({"trials": np.zeros(240)}, "have several"),
        ({"sfreq": None}, "sfreq=None"),
        ({"channels": ["Cz"]}, "1 names for 3 channels"),
        ({"overrides": ["window.seconds=1"]}, "window.seconds does not apply"),
        ({"data": np.full((240, 3, 128), np.nan)}, "first in row 0"),
        ({"data": windows(0)[np.arange(240) % 120]}, "appears more than once"),
        ({"data": np.zeros(240)}, r"shape \(240,\)"),
    ],
)
def test_bad_input_is_explained(change, message):
    arguments = {"data": windows(0), "labels": LABELS, "sfreq": 128, **WHERE} | change
    with pytest.raises(emobench.EmobenchError, match=message):
        evaluate(log_variance(), **arguments)


NOTEBOOK = """
import json, logging, os, random, sys, warnings
import matplotlib, mlflow, numpy, optuna, torch
import emobench

def state():
    return [
        logging.root.level, list(logging.root.handlers), logging.root.manager.disable,
        logging.getLogger("mine").disabled, logging.getLogger("mlflow").level,
        optuna.logging.get_verbosity(), random.getstate(), numpy.random.get_state()[1].tolist(),
        numpy.random.get_state()[2], torch.get_rng_state().tolist(), torch.get_num_threads(),
        mlflow.get_tracking_uri(), mlflow.active_run().info.run_id, os.getcwd(),
        {k: v for k, v in os.environ.items() if "MLFLOW" in k}, dict(matplotlib.rcParams),
    ]

logging.basicConfig(level=logging.INFO, filename="notebook.log")
mlflow.set_tracking_uri("sqlite:///mine.db")
mlflow.start_run()
before = state()
result = emobench.run(*sys.argv[1:])
table = emobench.load_results()
changed = [at for at, pair in enumerate(zip(before, state())) if pair[0] != pair[1]]
print(json.dumps([changed, result.balanced_accuracy, table.to_dict("records")]))
"""


@pytest.mark.slow
def test_a_notebooks_state_is_left_as_it_was_and_results_load_as_a_table(tmp_path):
    network = ["feature=raw", "model=eegnet", "model.epochs=1", "protocol=random_split"]
    search = ["search=optuna", "search.n_trials=1"]
    command = [sys.executable, "-c", NOTEBOOK, *SMALL, *network, *search]
    process = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert process.returncode == 0, process.stderr
    changed, score, [row] = json.loads(process.stdout)
    assert changed == []
    assert (row["model"], row["leaks"], row["balanced_accuracy"]) == ("eegnet", "", score)


def test_a_differing_function_is_a_setting_unless_the_option_tells_it():
    def run(option, target):
        return SimpleNamespace(
            choices={"feature": option}, settings={"feature": {"_target_": target}}
        )

    own = [run(None, "mine.peak"), run(None, "mine.spread")]
    assert differing_settings(own) == {"feature._target_": ["mine.peak", "mine.spread"]}
    assert not differing_settings([run("raw", "ours.Raw"), run("hjorth", "ours.Hjorth")])
    assert Job.compose(["~feature", "+feature._target_=mine.peak"]).name.startswith("logreg peak")


def sections_of(documented):
    _, *parts = re.split(r"^(\w+)\n-{3,}\n", inspect.getdoc(documented), flags=re.MULTILINE)
    return dict(zip(parts[::2], parts[1::2], strict=True))


PUBLIC = {
    name: getattr(module, name)
    for module in (emobench, emobench.testing)
    for name in module.__all__
    if name != "EmobenchError"
} | {
    f"Result.{name}": getattr(member, "fget", member)
    for name, member in vars(emobench.Result).items()
    if not name.startswith("_")
}


@pytest.mark.parametrize("name", PUBLIC)
def test_a_public_callable_documents_its_parameters_its_result_and_an_example(name):
    public = PUBLIC[name]
    sections = sections_of(public)
    entries = sections.get("Parameters", "") + sections.get("Attributes", "")
    heads = re.findall(r"^([*\w, ]+?)(?: : .*)?\n +\S", entries, flags=re.MULTILINE)
    documented = {own.strip("* ") for head in heads if head[0] != " " for own in head.split(",")}
    parameters = set(inspect.signature(public).parameters) - {"self"}
    assert parameters <= documented
    assert ">>> " in sections["Examples"]
    if not isinstance(public, type):
        assert documented == parameters
        assert sections["Returns"].strip()
