"""What the first release stored opens whole, here in a home that has also been moved."""

import json
from collections import Counter
from pathlib import Path

import optuna
import pytest
from optuna.storages import JournalStorage
from optuna.storages.journal import JournalFileBackend

import emobench
from emobench.cli.main import main
from emobench.storage.mlflow_store import open_client
from emobench.storage.results import FoldStore
from tests.release.stored import RELEASE, TINY, restored_home
from tests.running import read_predictions

RESULTS = {
    path.parts[-3]: json.loads(path.read_bytes())
    for path in RELEASE.glob("home/artifacts/*/artifacts/result.json")
}
STOPPED = "e1aaaf57678abbec2a533bd49d13cca7"


@pytest.fixture
def home(tmp_path):
    return restored_home(tmp_path / "moved here")


def files_in(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_load_results_gives_every_stored_score(home):
    table = emobench.load_results(home).set_index("run_id")
    assert len(RESULTS) == 6 and set(table.index) == set(RESULTS)
    for run_id, result in RESULTS.items():
        defined = {name: value for name, value in result["metrics"].items() if value is not None}
        assert table.loc[run_id, list(defined)].to_dict() == defined
        assert table.loc[run_id, "leaks"] == ",".join(result["leaks"])
    assert set(table["confounds"]) == {"not checked for confounds"}
    assert list(table.attrs["left_out"].values()) == ["unfinished (running); repeat its command"]


def test_the_report_shows_every_run_and_the_audit(home):
    assert main(["report", f"home={home}", "--figures", "1"]) == 0
    page = (home / "report.html").read_text(encoding="utf-8")
    for run_id, result in RESULTS.items():
        assert f'id="run-{run_id}"' in page
        assert f"{result['metrics']['balanced_accuracy']:.3f}" in page
    assert "The leak-free score is 0.028 lower" in page
    assert page.count("not checked for confounds") > 2 * len(RESULTS)
    assert "No leak was found" not in page and "passed the checks" not in page.lower()


def test_mlflows_client_opens_every_run_and_artifact(home, tmp_path):
    with open_client(home) as client:
        runs = client.search_runs([own.experiment_id for own in client.search_experiments()])
        kinds = Counter(run.data.tags["kind"] for run in runs)
        assert kinds == {"run": 7, "audit": 1, "fold": 16, "trial": 6}
        for folder in RELEASE.glob("home/artifacts/*/artifacts"):
            copy = tmp_path / folder.parent.name
            copy.mkdir()
            client.download_artifacts(folder.parent.name, "", str(copy))
            assert sorted(files_in(copy).values()) == sorted(files_in(folder).values())


def test_folds_and_studies_open(home):
    assert all(store.read(0)["predicted"] for store in FoldStore.all_in(home))
    journals = list(home.glob("results/*/studies/*.log"))
    assert len(journals) == 3
    for path in journals:
        storage = JournalStorage(JournalFileBackend(str(path)))
        assert len(optuna.load_study(study_name=path.stem, storage=storage).trials) == 2


def test_a_job_is_computed_again_to_the_same_predictions_and_says_why_once(home):
    [old] = [own for own in RESULTS.values() if own["choices"]["model"] == "knn"]
    typed = (*old["command"].split()[1:], f"home='{home}'")
    first, second = emobench.run(*typed), emobench.run(*typed)
    assert "emobench was upgraded" in first.notes[-1]
    assert second.notes == first.notes[:-1]
    stored = read_predictions(home / "artifacts" / old["run_id"] / "artifacts")
    assert first.predictions()[stored.columns].equals(stored)
    assert (home / "artifacts" / first.record["run_id"] / "artifacts/result.json").is_file()
    assert not Path("/study").exists()


def test_a_stopped_job_is_told_of_too_but_a_new_one_is_not(home):
    def remarks(*overrides):
        return " ".join(emobench.run(*TINY, *overrides, f"home='{home}'", "track=false").notes)

    assert "computed again" in remarks("model=naive_bayes")
    assert "computed again" not in remarks("model=knn", "window.seconds=1")


def test_pruning_takes_only_the_unfinished_folds(home, capsys):
    before = files_in(home)
    assert main(["cache", f"home={home}"]) == 0
    shown = capsys.readouterr().out
    assert shown.count("emobench was upgraded") == 8 and STOPPED in shown
    assert files_in(home) == before
    assert main(["cache", "prune", f"home={home}"]) == 0
    gone = before.keys() - files_in(home).keys()
    assert {path.relative_to(home).parts[:2] for path in gone} == {("results", STOPPED)}
