import subprocess
import sys

import mne
import numpy as np
import pandas as pd
import pytest

import emobench
from tests.kept.study import raw_of


@pytest.mark.slow
@pytest.mark.parametrize("keys", [["preprocess.band=[4,45]"], ["adapt=standardize"]])
def test_a_recording_on_disk_gets_the_same_predictions(study, tmp_path, monkeypatch, keys):
    model = emobench.fit(*study.five(*keys), out=tmp_path / "model")
    raws = [raw_of(path) for path in study.files(6)]
    joined = mne.io.RawArray(np.hstack([raw.get_data() for raw in raws]), raws[0].info)
    joined.save(path := tmp_path / "long_raw.fif")
    whole = emobench.predict(model, path)
    monkeypatch.setattr("emobench.formats.stored.CHUNK_VALUES", 3000)
    pd.testing.assert_frame_equal(emobench.predict(model, path), whole, atol=1e-5)
    assert whole["predicted"].nunique() == 2


@pytest.mark.slow
def test_a_scikit_learn_model_loads_without_torch(model):
    code = "import sys, pathlib, emobench.kept.model as kept\n"
    code += "kept.KeptModel.load(pathlib.Path(sys.argv[1]))\nsys.exit('torch' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code, model], check=False).returncode == 0
