import importlib.util
import json
import sys

import numpy as np
import pytest
import skops.io
from sklearn.preprocessing import FunctionTransformer

import emobench
from emobench import EmobenchError
from emobench.storage.kept_models import write_record

OWN = """\
from pathlib import Path
from sklearn.linear_model import LogisticRegression

Path("imported").touch()

class Model(LogisticRegression):
    pass

def spread(windows):
    return windows.std(axis=-1)
"""
SIGNAL = np.random.default_rng(0).normal(0, 10, (5, 512))


@pytest.mark.parametrize(
    "own", [("model._target_=mine.Model",), ("~feature", "+feature._target_=mine.spread")]
)
def test_the_users_code_is_not_even_imported_without_the_flag(study, tmp_path, monkeypatch, own):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "mine.py").write_text(OWN, encoding="utf-8")
    model = emobench.fit(*study.five(*own), out="model")
    assert "predictions.csv --trust-code" in (model / "README.md").read_text(encoding="utf-8")
    del sys.modules["mine"]
    (tmp_path / "imported").unlink()
    with pytest.raises(EmobenchError, match=r"mine\.\w+.*--trust-code"):
        emobench.predict(model, SIGNAL)
    assert not (tmp_path / "imported").exists()
    assert len(emobench.predict(model, SIGNAL, trust_code=True)) == 2


@pytest.mark.parametrize(
    "feature",
    [
        {"_target_": "builtins.print"},
        {"_target_": "emobench.features.spectral.np.save"},
        {"_target_": "emobench.features.windows.centred"},
        {"_target_": "emobench.models.training.Path"},
        {"_target_": "emobench.storage.results.FoldStore"},
        {"_target_": "sklearn.datasets.load_iris"},
        {"_target_": "emobench.features.raw.Raw", "x": [{"_target_": "builtins.print"}]},
        {"_target_": "emobench.features.raw.Raw", "x": "${oc.create:{_target_:builtins.print}}"},
    ],
)
def test_only_steps_and_estimators_may_be_named(model, feature):
    record = json.loads((model / "model.json").read_bytes())
    record["settings"]["feature"] = feature
    write_record(model, record)
    with pytest.raises(EmobenchError, match="--trust-code"):
        emobench.predict(model, SIGNAL)


def test_a_function_inside_a_known_estimator_is_refused(model):
    skops.io.dump({"scaler": FunctionTransformer(json.dumps)}, model / "steps.skops")
    write_record(model, json.loads((model / "model.json").read_bytes()))
    with pytest.raises(EmobenchError, match=r"json\.dumps"):
        emobench.predict(model, SIGNAL)


def test_no_file_in_the_working_folder_is_imported_without_the_flag(study, model, monkeypatch):
    monkeypatch.chdir(model)
    emobench.run(*study.five())  # which offers the working folder
    (model / "optional_extra.py").write_text("raise SystemExit('it ran')", encoding="utf-8")
    load = skops.io.load

    def load_with_an_optional_import(*arguments, **options):
        assert importlib.util.find_spec("optional_extra") is None
        return load(*arguments, **options)

    monkeypatch.setattr(skops.io, "load", load_with_an_optional_import)
    assert len(emobench.predict(model, SIGNAL)) == 2


def test_scikit_learns_own_selectors_and_scalers_need_no_flag(study, tmp_path):
    steps = "+encoder._target_=sklearn.feature_selection.SelectKBest", "~scaler"
    scaler = "+scaler._target_=sklearn.preprocessing.RobustScaler"
    model = emobench.fit(*study.five(*steps, scaler), out=tmp_path / "m")
    assert len(emobench.predict(model, SIGNAL)) == 2
    assert "--trust-code" not in (model / "README.md").read_text(encoding="utf-8")
    assert "skops==" in (model / "requirements.txt").read_text(encoding="utf-8")
