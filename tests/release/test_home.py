"""What a release stored opens whole, here in a home that has also been moved."""

from collections import Counter
from pathlib import Path

import optuna
import pytest
from optuna.storages import JournalStorage
from optuna.storages.journal import JournalFileBackend

import emobench
from emobench.cli.main import main
from emobench.storage.results import FoldStore
from emobench.tracking.mlflow_store import open_client
from tests.release.comparing import assert_same_predictions, differences
from tests.release.stored import (
    JOBS,
    RELEASE,
    RELEASES,
    SECOND,
    TINY,
    read_json,
    read_table,
    restored_home,
    tracked_results,
    typed_for,
)
from tests.release.v2 import recordings

HOLDS = {
    RELEASE: {
        "kinds": {"run": 7, "audit": 1, "fold": 16, "trial": 6},
        "trials": [2, 2, 2],
        "unfinished": "running",
        "stopped": "results/e1aaaf57678abbec2a533bd49d13cca7",
    },
    SECOND: {
        "kinds": {"run": 19, "audit": 1, "model": 1, "fold": 39, "trial": 13},
        "trials": [2, 2, 4, 6],
        "unfinished": "killed",  # it is stored as running, by a process that has long been silent
        "stopped": JOBS["killed"],
    },
}
UNCHECKED = "not checked for confounds"
UNINTERRUPTED = read_json(SECOND / "uninterrupted/result.json")

first_only = pytest.mark.parametrize("release", [RELEASE], ids=["v1"])
second_only = pytest.mark.parametrize("release", [SECOND], ids=["v2"])


@pytest.fixture(params=RELEASES, ids=lambda release: release.name)
def release(request):
    return request.param


@pytest.fixture
def home(tmp_path, release):
    return restored_home(tmp_path / "moved here", release)


def files_in(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def stored_run(name):
    return read_json(SECOND / "home" / JOBS["runs"][name] / "result.json")


def trials_in(journal):
    storage = JournalStorage(JournalFileBackend(str(journal)))
    return optuna.load_study(study_name=journal.stem, storage=storage).trials


def test_load_results_gives_every_stored_score(home, release):
    table, results = emobench.load_results(home).set_index("run_id"), tracked_results(release)
    assert len(results) == HOLDS[release]["kinds"]["run"] - 1 and set(table.index) == set(results)
    for run_id, result in results.items():
        row = table.loc[run_id]
        defined = {name: value for name, value in result["metrics"].items() if value is not None}
        assert row[list(defined)].to_dict() == defined
        assert row["leaks"] == ",".join(result["leaks"])
        assert row["confounds"] == ",".join(result.get("confounds", [UNCHECKED]))
        assert row["access"] == result.get("access", "none")
        assert (row["command"], row["seed"]) == (result["command"], result["settings"]["seed"])
    reason = f"unfinished ({HOLDS[release]['unfinished']}); repeat its command"
    assert list(table.attrs["left_out"].values()) == [reason]


@pytest.mark.slow
def test_the_report_shows_every_run_and_the_audit(home, release):
    assert main(["report", f"home={home}", "--figures", "1"]) == 0
    page, results = (home / "report.html").read_text(encoding="utf-8"), tracked_results(release)
    for run_id, result in results.items():
        assert f'id="run-{run_id}"' in page
        assert f"{result['metrics']['balanced_accuracy']:.3f}" in page
    if release == RELEASE:
        assert "The leak-free score is 0.028 lower" in page
        assert page.count(UNCHECKED) > 2 * len(results)
        assert "No leak was found" not in page and "passed the checks" not in page.lower()
    else:
        assert "The leak-free score is 0.167 lower" in page
        assert "Flat padding at the end of the recordings was cut" in page
        assert "departs from recipe=libeer_cross" in page
        assert UNCHECKED not in page


@second_only
def test_compare_finds_runs_by_id_and_by_folder(home, capsys):
    pair = stored_run("search"), stored_run("selector")
    difference = pair[0]["metrics"]["balanced_accuracy"] - pair[1]["metrics"]["balanced_accuracy"]
    folder = home / JOBS["runs"]["selector"]
    assert main(["compare", pair[0]["run_id"][:8], str(folder), f"home={home}"]) == 0
    assert f"First minus second: {difference:+.3f}" in capsys.readouterr().out


@pytest.mark.slow
@second_only
def test_a_stored_run_can_be_compared_with_one_of_today(home, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    recordings.write_padded_study(tmp_path)
    old = stored_run("padded")
    new = emobench.run(*typed_for(old), "model=majority", "track=false")
    assert main(["compare", old["run_id"], str(new.folder), f"home={home}"]) == 0
    difference = old["metrics"]["balanced_accuracy"] - 0.5
    assert f"First minus second: {difference:+.3f}" in capsys.readouterr().out


def test_mlflows_client_opens_every_run_and_artifact(home, release, tmp_path):
    with open_client(home) as client:
        runs = client.search_runs([own.experiment_id for own in client.search_experiments()])
        assert Counter(run.data.tags["kind"] for run in runs) == HOLDS[release]["kinds"]
        for folder in release.glob("home/artifacts/*/artifacts"):
            copy = tmp_path / folder.parent.name
            copy.mkdir()
            client.download_artifacts(folder.parent.name, "", str(copy))
            assert sorted(files_in(copy).values()) == sorted(files_in(folder).values())


@second_only
def test_mlflows_client_finds_the_tracked_model(home):
    with open_client(home) as client:
        [model] = client.search_logged_models(["1"])
        assert client.get_run(model.source_run_id).data.tags["kind"] == "model"
    assert model.artifact_location == (home / JOBS["models"]["sklearn"][len("home/") :]).as_uri()


def test_folds_and_studies_open(home, release):
    stores = FoldStore.all_in(home)
    assert len(stores) == len(list(home.glob("results/*")))
    assert all(store.read(0) for store in stores)
    journals = home.glob("results/*/studies/*.log")
    assert sorted(len(trials_in(path)) for path in journals) == HOLDS[release]["trials"]


@first_only
def test_a_job_is_computed_again_to_the_same_predictions_and_says_why_once(home):
    [old] = [own for own in tracked_results(RELEASE).values() if own["choices"]["model"] == "knn"]
    typed = (*typed_for(old), f"home='{home}'")
    first, second = emobench.run(*typed), emobench.run(*typed)
    assert "emobench was upgraded" in first.notes[-1]
    assert second.notes == first.notes[:-1]
    stored = read_table(home / "artifacts" / old["run_id"] / "artifacts/predictions.csv")
    assert first.predictions()[stored.columns].equals(stored)
    assert (home / "artifacts" / first.record["run_id"] / "artifacts/result.json").is_file()
    assert not Path("/study").exists()


@first_only
def test_a_stopped_job_is_told_of_too_but_a_new_one_is_not(home):
    def remarks(*overrides):
        return " ".join(emobench.run(*TINY, *overrides, f"home='{home}'", "track=false").notes)

    assert "computed again" in remarks("model=naive_bayes")
    assert "computed again" not in remarks("model=knn", "window.seconds=1")


def assert_as_if_uninterrupted(result):
    stored = read_table(SECOND / "uninterrupted/predictions.csv")
    assert_same_predictions(stored, result.predictions())
    record = read_json(result.folder / "result.json")
    assert differences(UNINTERRUPTED, record, [".data.recordings_digest"]) == []


@second_only
def test_the_killed_search_finishes_and_says_once_if_it_begins_anew(home):
    typed = (*typed_for(UNINTERRUPTED), f"home='{home}'")
    first, second = emobench.run(*typed), emobench.run(*typed)
    assert_as_if_uninterrupted(first)
    began_anew = first.record["fingerprint"] != UNINTERRUPTED["fingerprint"]
    assert ["computed again" in note for note in first.notes] == [True] * began_anew
    assert second.notes == []
    assert first.record["run_id"] in set(emobench.load_results(home)["run_id"])
    assert not Path("/study").exists()


@pytest.mark.slow
@second_only
def test_the_killed_search_is_taken_up_where_only_the_fingerprint_stood_in_the_way(home, tmp_path):
    """Under today's fingerprint, the stored origin, fold, studies and journals are all read."""
    typed = typed_for(UNINTERRUPTED)
    today = emobench.run(*typed, f"home='{tmp_path / 'other'}'", "track=false").record
    store = (home / JOBS["killed"]).rename(home / "results" / today["fingerprint"])
    fold = read_json(store / "folds-v1/0.json")["value"]
    begun = {path: trials_in(path) for path in store.glob("studies/*.log")}

    result = emobench.run(*typed, f"home='{home}'")
    assert_as_if_uninterrupted(result)
    assert result.notes == []
    assert read_json(store / "folds-v1/0.json")["value"] == fold
    assert read_json(store / "origin-v1.json")["value"]["finished"]
    for path, trials in begun.items():
        assert len(trials_in(path)) == 6 and trials_in(path)[:3] == trials[:3]
    with open_client(home) as client:
        parts = client.search_runs(["1"], f"tags.root = '{result.record['run_id']}'")
    states = Counter((part.data.tags["kind"], part.info.status) for part in parts)
    assert states == {("fold", "FINISHED"): 3, ("trial", "FINISHED"): 18}


def test_pruning_takes_only_the_unfinished_folds(home, release, capsys):
    before, stopped = files_in(home), HOLDS[release]["stopped"]
    assert main(["cache", f"home={home}"]) == 0
    shown = capsys.readouterr().out
    assert files_in(home) == before
    if release == RELEASE:
        assert shown.count("emobench was upgraded") == 8 and Path(stopped).name in shown
        is_orphaned = True
    else:
        today = emobench.run(*TINY, f"home='{home.with_name('other')}'", "track=false").record
        is_orphaned = today["code_digest"] != UNINTERRUPTED["code_digest"]
        assert ("search.n_trials=6" in shown) == is_orphaned
        assert ("No stored folds are orphaned" in shown) != is_orphaned
    assert main(["cache", "prune", f"home={home}"]) == 0
    gone = before.keys() - files_in(home).keys()
    assert gone == {path for path in before if is_orphaned and home / stopped in path.parents}
