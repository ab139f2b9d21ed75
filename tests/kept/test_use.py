import json
import shutil

import numpy as np
import pandas as pd
import pytest

import emobench
from emobench import EmobenchError
from emobench.cli.main import main
from emobench.tracking.mlflow_store import open_client, tracking_uri
from tests.kept.study import CHANNELS, LABELS, READING, raw_of


def test_the_command_writes_a_row_per_window_and_a_timeline(study, model, tmp_path, capsys):
    out, plot = tmp_path / "new.csv", tmp_path / "new.png"
    files = map(str, study.files(6))
    assert main(["predict", str(model), *files, *READING, f"--out={out}", f"--plot={plot}"]) == 0
    table = pd.read_csv(out)
    assert list(table) == [
        "file",
        "trial",
        "start",
        "end",
        "predicted",
        "score_calm",
        "score_tense",
    ]
    assert table["start"].tolist() == [0, 2, 4] * 4
    assert (table["predicted"] == np.repeat(LABELS, 3)).mean() > 0.8
    assert plot.read_bytes().startswith(b"\x89PNG") and "12 windows" in capsys.readouterr().out


def test_channels_are_matched_by_name_in_every_kind_of_input(study, model, tmp_path):
    path = study.files(6)[0]
    expected = emobench.predict(model, path, overrides=READING)["score_calm"].to_numpy()
    raw = (
        raw_of(path).reorder_channels(CHANNELS[::-1]).rename_channels(lambda n: f"EEG {n.upper()}")
    )
    raw.save(tmp_path / "new_raw.fif", verbose="error")
    table = pd.DataFrame(np.load(path).T, columns=CHANNELS).assign(Pz=1.0).iloc[:, ::-1]
    windows = np.stack(np.split(np.load(path), 3, axis=1))
    for given in (tmp_path / "new_raw.fif", raw, table, np.load(path), windows):
        assert emobench.predict(model, given)["score_calm"].to_numpy() == pytest.approx(
            expected, abs=1e-5
        )


def test_a_recording_that_does_not_fit_is_refused(study, model):
    path = study.files(6)[0]
    spoilt = np.load(path)
    spoilt[1, 5] = np.nan
    for given, message in [
        (raw_of(path, CHANNELS[:3]), "lacks channels that the model needs: O2, Cz"),
        (raw_of(path, sfreq=256), "recorded at 256 Hz.*preprocess.resample=128"),
        (spoilt, "NaN or infinite samples in F4"),
        (np.load(path)[:, :100], "holds no window"),
        (np.load(path).T, "5 channels, samples"),
    ]:
        with pytest.raises(EmobenchError, match=message):
            emobench.predict(model, given)


def test_a_stored_crop_is_applied_said_and_can_be_lifted(study, tmp_path):
    cropped = study.five("preprocess.crop=[0,4]", "preprocess.resample=128")
    model, raw = emobench.fit(*cropped, out=tmp_path / "m"), raw_of(study.files(6)[0])
    table = emobench.predict(model, raw.copy().resample(256))
    assert len(table) == 2 and "is cropped as in training" in table.attrs["notes"][0]
    assert len(emobench.predict(model, raw, overrides=["preprocess.crop=null"])) == 3


@pytest.mark.parametrize(
    ("override", "message"),
    [
        ("fold=1", "has no folds"),
        ("adapt=calibrate", "add those trials"),
        ("+adapt._target_=skada.CORALAdapter", "--unlabelled FILE"),
    ],
)
def test_what_needs_a_test_part_is_refused(study, tmp_path, override, message):
    with pytest.raises(EmobenchError, match=message):
        emobench.fit(*study.five(override), out=tmp_path / "m")
    assert not list(tmp_path.iterdir())


def test_nothing_is_overwritten_unasked(study, model, capsys):
    (model / "mine.txt").write_text("kept", encoding="utf-8")
    for out, message in [(model, "force=true"), (study.folder, "not an empty folder")]:
        with pytest.raises(EmobenchError, match=message):
            emobench.fit(*study.five(), out=out)
    emobench.fit(*study.five("force=true", "dataset.subjects=1"), out=model)
    assert (
        "1 subjects" in (model / "README.md").read_text("utf-8") and (model / "mine.txt").exists()
    )
    path = str(study.files(6)[0])
    assert main(["predict", str(model), path, "--out", path]) == 1
    assert "a file in use" in capsys.readouterr().err


def test_a_damaged_or_newer_folder_is_named(study, model):
    signal, record = np.load(study.files(6)[0]), json.loads((model / "model.json").read_bytes())
    (model / "steps.skops").write_bytes((model / "steps.skops").read_bytes()[:-9])
    with pytest.raises(EmobenchError, match=r"steps.skops has been changed or damaged"):
        emobench.predict(model, signal)
    (model / "model.json").write_text(json.dumps(record | {"format": 3}), encoding="utf-8")
    with pytest.raises(EmobenchError, match="Upgrade emobench"):
        emobench.predict(model, signal)


@pytest.mark.slow
def test_mlflow_serves_the_model_whose_card_has_the_runs_score(study, tmp_path, monkeypatch):
    home = tmp_path / "home"
    result = emobench.run(*study.five(f"home={home}")).record
    out = emobench.fit(*study.five(f"home={home}", "track=true"), out=tmp_path / "m")
    card = (out / "README.md").read_text("utf-8")
    assert f"balanced accuracy of {result['metrics']['balanced_accuracy']:.3f}" in card
    assert "calm (30 windows)" in card and "scikit-learn 1." in card
    signal = np.load(study.files(6)[0])
    expected = emobench.predict(out, signal)
    shutil.rmtree(out)
    home = home.rename(tmp_path / "moved")
    monkeypatch.setenv("MLFLOW_TRACKING_URI", tracking_uri(home))
    with open_client(home) as client:
        import mlflow.pyfunc

        [logged] = client.search_runs(["1"], "tags.kind = 'model'")
        served = mlflow.pyfunc.load_model(f"runs:/{logged.info.run_id}/model")
    assert logged.info.status == "FINISHED"
    assert served.predict(pd.DataFrame(signal.T, columns=CHANNELS)).equals(expected)
    assert emobench.load_results(home).attrs["left_out"] == {}
