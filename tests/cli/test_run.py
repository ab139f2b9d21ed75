import json
import subprocess
import sys

import pytest

from emobench.cli.main import main
from emobench.tracking.mlflow_store import open_client
from tests.running import SMALL, command, predictions, run

HEAVY = {"torch", "pytorch_lightning", "mlflow"}


def imported_by(folder, *arguments):
    script = "import sys; from emobench.cli.main import main; main(); print(*sys.modules)"
    process = subprocess.run(
        [sys.executable, "-c", script, *arguments], cwd=folder, capture_output=True, text=True
    )
    return set(process.stdout.splitlines()[-1].split())


@pytest.mark.parametrize("arguments", [["--help"], ["list"], ["--cfg", "job"]])
def test_looking_around_imports_nothing_heavy_and_writes_nothing(tmp_path, arguments):
    assert not imported_by(tmp_path, *arguments) & {*HEAVY, "sklearn", "numpy"}
    assert not list(tmp_path.iterdir())


@pytest.mark.slow
def test_a_scikit_learn_run_imports_no_torch(tmp_path):
    assert not imported_by(tmp_path, *SMALL, "search=grid") & HEAVY  # MLflow is the logger's
    assert [path.name for path in tmp_path.iterdir()] == ["runs"]


@pytest.mark.slow
def test_a_report_imports_no_library_that_only_runs_need(tmp_path):
    run(tmp_path / "runs", *SMALL, track=True)
    assert not imported_by(tmp_path, "report", "home=runs") & {"sklearn", "scipy.stats", "torch"}
    assert (tmp_path / "runs/report.html").exists()


@pytest.mark.slow
def test_a_run_prints_its_table_and_no_library_noise(tmp_path):
    network = "feature=raw", "model=eegnet", "model.epochs=1"
    split = "protocol=random_split", "protocol.unit=window"
    code, printed = command(tmp_path / "mes données", *SMALL, *network, *split)
    assert code == 0
    assert "windows of one trial are on both sides" in printed
    assert "majority baseline" in printed
    assert all(line.startswith((" ", "eegnet", "Files", "Note")) for line in printed.splitlines())


def test_a_mistake_exits_with_one_line(capsys):
    assert main(["lsit"]) == 1
    assert capsys.readouterr().err == "Error: lsit is not a command. Did you mean list?\n"
    assert main(["model=svn"]) == 1
    assert capsys.readouterr().err == "Error: model=svn is not known. Did you mean svm?\n"


def test_a_sweep_takes_keys_that_only_its_options_have(tmp_path):
    assert (
        main(
            [
                "-m",
                f"home={tmp_path}",
                "track=false",
                *SMALL,
                "model=knn,knn",
                "model.n_neighbors=3",
                "protocol=random_split",
            ]
        )
        == 0
    )
    assert len(list(tmp_path.glob("outputs/*/*/*/predictions.csv"))) == 2


@pytest.mark.slow
def test_an_experiment_runs_each_cell_under_each_paper(tmp_path):
    small = (
        *SMALL,
        "protocol.n_splits=2",
        "search=none",
        "row=HALV/LAHV",
        "column=B,D",
        "track=false",
    )
    assert main(["experiment=george2019/table6", f"home={tmp_path}", *small]) == 0
    results = [json.loads(path.read_text()) for path in tmp_path.rglob("result.json")]
    cells = {(r["choices"]["paper"], r["settings"]["feature"]["statistics"]) for r in results}
    assert len(results) == len(cells) == 4
    assert all(result["data"]["classes"] == ["LAHV", "HALV"] for result in results)


def test_the_seed_decides_the_predictions_zero_included(tmp_path):
    tables = [
        predictions(tmp_path / str(number), *SMALL, "protocol=random_split", f"seed={seed}")
        for number, seed in enumerate([0, 0, 1])
    ]
    assert tables[0].equals(tables[1])
    assert not tables[0].equals(tables[2])


@pytest.mark.slow
def test_mlflow_holds_the_run_its_folds_and_their_trials(tmp_path):
    network = "feature=raw", "model=eegnet", "model.epochs=2", "search=optuna", "search.n_trials=2"
    overrides = *SMALL, *network, "protocol=kfold", "protocol.n_splits=2", "protocol.unit=window"
    result = run(tmp_path, *overrides, track=True)
    assert run(tmp_path, *overrides, track=True)["run_id"] == result["run_id"]
    with open_client(tmp_path) as client:
        whole = client.get_run(result["run_id"])
        runs = client.search_runs([whole.info.experiment_id])
        folds = [r for r in runs if r.data.tags.get("mlflow.parentRunId") == result["run_id"]]
        trials = [r for r in runs if r.data.tags.get("mlflow.parentRunId") == folds[0].info.run_id]
        curve = client.get_metric_history(folds[0].info.run_id, "validation_loss")
        files = {file.path for file in client.list_artifacts(result["run_id"])}
    assert (len(runs), len(folds), len(trials), len(curve)) == (7, 2, 2, 2)
    assert whole.info.run_name.startswith("eegnet raw kfold | epochs=2 search=optuna n_trials=2")
    assert whole.data.metrics["balanced_accuracy"] == result["metrics"]["balanced_accuracy"]
    assert whole.data.metrics["accuracy_low"] == result["intervals"]["accuracy"][0]
    assert (whole.data.params["model"], whole.data.params["protocol.unit"]) == ("eegnet", "window")
    assert whole.data.tags["leaks"] == "trial_shared"
    assert whole.data.tags["version.torch"] == result["versions"]["torch"]
    assert set(trials[0].data.params) == {"model.learning_rate", "model.network.dropout"}
    assert {"inner_balanced_accuracy", "inner1_train_loss"} <= set(trials[0].data.metrics)
    figures = (
        "confusion_matrix",
        "subject_scores",
        "training_curves",
        "search_curve",
        "chosen_values",
    )
    assert files >= {
        "result.json",
        "predictions.csv",
        "config.yaml",
        *(f"{f}.png" for f in figures),
    }
