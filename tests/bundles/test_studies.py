"""Whole studies, from their runs to a verified bundle."""

import base64
import io
import json
import re
import shlex
import shutil
import sys
import zipfile

import numpy as np
import pandas as pd
import pytest
from sklearn.linear_model import RidgeClassifier

import emobench as api
from emobench.bundles.trusting import require_harmless
from emobench.errors import EmobenchError
from tests.bundles.zips import TINY, edit_json, emobench, files_in, named, succeeded, zipped
from tests.release.stored import RELEASES, restored_home, tracked_results
from tests.running import outcome_of

slow = pytest.mark.slow
MINE = """\
from sklearn.linear_model import LogisticRegression
from parts.strength import C
API_KEY = "s3cr3t-key"
def make(weights):
    return LogisticRegression(C=C, class_weight=weights)
"""


@pytest.fixture(autouse=True)
def work(tmp_path, monkeypatch):
    (folder := tmp_path / "my work").mkdir()
    monkeypatch.chdir(folder)
    return folder


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)


def all_text(bundle):
    """Return every packed byte, also of the rows and of what the report embeds."""
    files = files_in(bundle)
    inner = [files_in(io.BytesIO(own)) for name, own in files.items() if name.endswith(".npz")]
    embedded = map(base64.b64decode, re.findall(rb"base64,([\w+/=]+)", files["report.html"]))
    parts = [*files.values(), *(own["about.json"] for own in inner), *embedded]
    return b"\n".join(parts).decode(errors="replace")


def recordings(folder, seed):
    """Write a small dataset of the user's own, and return its overrides."""
    rng, rows = np.random.default_rng(seed), ["file,subject,label"]
    folder.mkdir(parents=True)
    for number in range(12):
        signal = pd.DataFrame(rng.normal(0, 20, (512, 2)), columns=["Fz", "Cz"])
        signal.to_csv(folder / f"{number}.csv", index=False)
        rows.append(f"{number}.csv,s{number // 4},{'ab'[number % 2]}")
    (folder / "trials.csv").write_text("\n".join(rows))
    return "dataset=manifest", f"dataset.path={folder / 'trials.csv'}", "dataset.sfreq=128"


@slow
def test_own_files_are_packed_as_they_ran_and_run_only_if_trusted(work, tmp_path, monkeypatch):
    files = {"mine.py": MINE, "parts/strength.py": "C = 0.01", "unused.py": ""}
    files["conf/model/mine.yaml"] = "defaults: [_weights]\n_target_: mine.make"
    files["conf/model/_weights.yaml"] = "weights: {0: 1, 1: 3}"
    write(work, files | {"conf/model/unused.yaml": "a: 1"})
    succeeded("model=mine", *TINY)
    write(work, {"parts/strength.py": "C = 100", "conf/model/_weights.yaml": "weights: null"})
    shutil.rmtree(work / "runs/outputs")
    printed = succeeded("export", "--out", bundle := tmp_path / "study.zip")
    assert "own/parts/strength.py" in printed
    assert "hidden in mine.py" in printed
    assert "unused" not in printed
    assert "s3cr3t" not in all_text(bundle)
    assert "s3cr3t" not in next(work.glob("runs/artifacts/*/*/sources.json")).read_text()

    del sys.modules["mine"]
    code, printed = emobench("verify", bundle, "--rerun")
    assert (code, "mine" in sys.modules) == (1, False)
    assert re.search(r"mine\.make.*--trust-code", printed)
    # The edited module in this folder must not stand in for the packed one.
    printed = succeeded("verify", bundle, "--rerun", "--trust-code", "n_jobs=1")
    assert "predictions of 1 run, run again" in printed
    assert "Not verified" not in printed

    zipfile.ZipFile(bundle).extractall(tmp_path / "clean")
    [run] = (tmp_path / "clean/runs").iterdir()
    monkeypatch.chdir(run / "own")
    command = shlex.split(json.loads((run / "result.json").read_bytes())["command"])
    succeeded(*command[1:], "track=false")
    [again] = run.glob("own/runs/outputs/*/*/predictions.csv")
    assert again.read_bytes() == (run / "predictions.csv").read_bytes()

    packed = files_in(bundle)
    packed[named(packed, "strength.py")] = b"C = 100"
    forged = zipped(tmp_path / "forged.zip", packed)
    code, printed = emobench("verify", forged, "--rerun", "--trust-code")
    assert code == 1
    assert "differs from the rerun's" in printed


@slow
def test_each_run_finds_its_dataset_and_no_path_is_packed(work, tmp_path):
    for seed in (0, 1):
        outcome_of(work / "runs", *recordings(tmp_path / f"home/bob/set {seed}", seed), "n_jobs=1")
    succeeded("export", "runs", "--out", "study.zip")
    for private in (str(tmp_path), tmp_path.name, "bob"):
        assert private not in all_text("study.zip")

    moved = (tmp_path / "home/bob").rename(tmp_path / "reviewer")
    paths = [f"dataset.path={moved}/set {seed}/trials.csv" for seed in (0, 1)]
    assert "predictions of 2 runs" in succeeded("verify", "study.zip", "--rerun", *paths)
    assert "Add dataset.path=PATH" in emobench("verify", "study.zip", "--rerun")[1]
    assert "Add --rerun" in emobench("verify", "study.zip", *paths)[1]
    file = moved / "set 1/3.csv"
    (pd.read_csv(file) * 1.01).to_csv(file, index=False)
    code, printed = emobench("verify", "study.zip", "--rerun", *paths)
    assert code == 1
    assert "predictions of 1 run" in printed
    assert "do not have the hash that the run recorded" in printed


@pytest.mark.parametrize(
    "model",
    [
        {"_target_": "mine.make"},
        {"_target_": "sklearn.pipeline.Pipeline", "steps": [["a", {"_target_": "mine.make"}]]},
        {"_target_": "sklearn.svm.SVC", "kernel": "${oc.env:HOME}"},
        {"_target_": "emobench.models.networks.eegnet.EEGNet", "augment": ["mine.make"]},
        {"_target_": "emobench.cli.main.main"},
        {"_target_": "sklearn.pipeline.Pipeline", "memory": "/elsewhere"},
        {"_target_": "sklearn.pipeline.Pipeline", "memory": "a/../../elsewhere"},
        {"_target_": "emobench.datasets.eegmat.Eegmat", "url": "https://example.org/"},
    ],
)
def test_a_config_that_names_code_or_a_place_needs_trust(model):
    require_harmless({"model": {"_target_": "sklearn.svm.SVC", "kernel": "rbf"}}, "It")
    with pytest.raises(EmobenchError, match="--trust-code"):
        require_harmless({"model": model}, "It")


@slow
def test_runs_of_every_kind_verify_and_repeat(work):
    for overrides in (
        ("model=ridge", "target.task=regression", "protocol=kfold"),
        ("adapt=calibrate", "adapt.k=1"),
        ("adapt=standardize", "checks=thorough", "control=shuffled_labels"),
        ("dataset.subjects=1", "protocol=kfold", "protocol.n_splits=2", "checks.permutations=2"),
        (
            "paper=george2019_published",
            "dataset=synthetic",
            "dataset.seconds=60",
            "protocol.n_splits=3",
        ),
    ):
        outcome_of(work / "runs", *TINY, *overrides)
    succeeded("export", "runs", "--out", "study.zip")
    printed = succeeded("verify", "study.zip", "--rerun", "n_jobs=1")
    assert "standing of 5 runs" in printed
    assert "predictions of 5 runs" in printed


@slow
def test_results_from_outside_and_from_arrays_verify(work):
    rng, rows = np.random.default_rng(0), np.arange(120)
    table = pd.DataFrame({"subject": rows // 20, "trial": rows // 2, "label": rows // 2 % 2})
    table = table.assign(predicted=rng.integers(0, 2, 120), fold=rng.permutation(120) % 3)
    listed = pd.concat(
        table.assign(fold=n, part=np.where(table.fold == n, "test", "train")) for n in range(3)
    )
    tables = {
        "assumed": table.assign(trial="/home/bob/eeg/" + table.trial.astype(str) + ".edf"),
        "listed": listed.assign(label="=" + listed.label.astype(str), predicted="=1"),
        "unknown": table.drop(columns="fold"),
        "split": table.drop(columns="predicted"),
        "ratings": table.assign(label=rng.random(60).repeat(2), predicted=rng.random(120)),
    }
    for name, own in tables.items():
        own.to_csv(f"{name}.csv", index=False)
        emobench("check", work / f"{name}.csv", "track=false")
    arrays = rng.normal(size=(120, 3)), table.label
    api.evaluate(
        RidgeClassifier(),
        *arrays,
        subjects=table.subject,
        trials=table.trial,
        overrides=["track=false"],
    )
    succeeded("export", "runs", "--out", "study.zip")
    assert "standing of 6 runs" in succeeded("verify", "study.zip")
    for private in ("bob", str(work.parent)):
        assert private not in all_text("study.zip")
    assert "no run of" in emobench("verify", "study.zip", "--rerun")[1]


@slow
def test_an_audit_comes_with_its_runs_and_a_bundle_reads_as_mlflow_does(work, monkeypatch):
    monkeypatch.setattr("emobench.bundles.pages._N_ILLUSTRATED", 1)
    succeeded("audit", *TINY, "protocol=kfold", "protocol.unit=window", "checks=standard")
    succeeded(*TINY, "model=knn")
    assert "audit" not in succeeded("export", "--where", "model=knn", "--out", "knn.zip").replace(
        str(work), ""
    )
    printed = succeeded(
        "export", "--where", "model=logreg", "--where", "control=shuffled_labels", "--out", "a.zip"
    )
    assert "Added 2 runs" in printed
    assert "1 audit, against the runs" in succeeded("verify", "a.zip")

    succeeded("export", "--out", "all.zip")
    succeeded("table", "--out", "tracked.csv")
    succeeded("table", "all.zip", "--out", "packed.csv")
    assert (work / "packed.csv").read_text() == (work / "tracked.csv").read_text()
    succeeded("report", "all.zip", "--figures", "0", "--where", "model=knn")
    assert "1 run on synthetic" in (work / "all_report/report.html").read_text("utf-8")

    files = files_in("a.zip")
    edit_json(files, "audit.json", lambda own: own["arms"]["clean"].update(score=0.99))
    code, printed = emobench("verify", zipped(work / "forged.zip", files))
    assert code == 1
    assert "clean.score is 0.99" in printed


@slow
@pytest.mark.parametrize("release", RELEASES, ids=lambda own: own.name)
def test_a_release_has_its_scores_verified_and_no_more(work, release):
    restored_home(work / "runs", release)
    assert "An earlier release made" in succeeded("export", "--out", "old.zip")
    verified, unverified = succeeded("verify", "old.zip").split("Not verified")
    assert f"the scores of {len(tracked_results(release))} runs" in verified
    assert "split" not in verified
    assert "for every run: intervals, tests, split checks" in unverified

    files = files_in("old.zip")
    edit_json(files, "result.json", lambda own: own["metrics"].update(accuracy=0.987))
    assert "accuracy is 0.987" in emobench("verify", zipped(work / "forged.zip", files))[1]


def test_export_writes_over_nothing_but_a_bundle(work, study):
    (work / "mine.zip").write_text("mine")
    assert "is no bundle" in emobench("export", "--out", "mine.zip")[1]
    assert "holds no result.json" in emobench("export", work, "--out", "new.zip")[1]
    assert "the bundle itself" in emobench("report", study, "--out", study)[1]
    assert [(own.name, own.read_text()) for own in work.iterdir()] == [("mine.zip", "mine")]
