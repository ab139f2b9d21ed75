"""The models that the second release kept predict as they did."""

import mlflow.pyfunc
import pytest

import emobench
from emobench.cli.main import main
from tests.release.comparing import ROUNDING, assert_same_predictions, differences
from tests.release.stored import JOBS, SECOND, read_json, read_table, typed_for
from tests.release.v2 import recordings


@pytest.fixture(params=JOBS["models"])
def name(request, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return request.param


@pytest.fixture
def model(name):
    return SECOND / JOBS["models"][name]


@pytest.fixture
def stored(name):
    return read_table(SECOND / "models" / f"{name}.csv")


def test_the_command_predicts_for_a_file(model, stored):
    recordings.write_csv("new.csv", recordings.new_person())
    keys = "dataset.sfreq=128", "dataset.unit=uV"
    assert main(["predict", str(model), "new.csv", *keys, "--out", "predicted.csv"]) == 0
    assert_same_predictions(stored, read_table("predicted.csv"), ROUNDING)


def test_python_and_mlflow_predict_for_an_array(model, stored):
    signal, stored = recordings.new_person(), stored.drop(columns="file")
    assert_same_predictions(stored, emobench.predict(model, signal), ROUNDING)
    assert_same_predictions(stored, mlflow.pyfunc.load_model(str(model)).predict(signal), ROUNDING)


@pytest.mark.slow
def test_fit_writes_what_it_wrote(model):
    old = read_json(model / "model.json")
    _, *overrides = typed_for(old)
    if old["cross_validation"]:
        emobench.run(*overrides, "track=false")
    folder = emobench.fit(*overrides, "track=false", out="model")
    assert {path.name for path in model.iterdir()} <= {path.name for path in folder.iterdir()}
    # These are digests of computed numbers, which vary with rounding.
    digests = [".data.recordings_digest", ".trained_on.trials", ".trained_on.people"]
    digests += [f".files.{file}" for file in old["files"]]
    assert differences(old, read_json(folder / "model.json"), digests) == []
