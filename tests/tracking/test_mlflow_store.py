import os
import shlex
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest
from mlflow import MlflowClient
from mlflow.exceptions import MlflowException

import emobench
from emobench.cli.main import main
from emobench.errors import EmobenchError
from emobench.tracking.mlflow_store import open_client, tracking_uri
from tests.release.stored import TINY, restored_home
from tests.running import outcome_of


@pytest.fixture
def home(tmp_path):
    home = restored_home(tmp_path / "home")
    with open_client(home):
        return home


def places(home):
    with open_client(home) as client:
        experiments = client.search_experiments()
        runs = client.search_runs([own.experiment_id for own in experiments])
    return [own.artifact_location for own in experiments] + [r.info.artifact_uri for r in runs]


def test_a_copy_keeps_to_itself_and_leaves_the_original_alone(home, tmp_path):
    copy = shutil.copytree(home, tmp_path / "a copy é")
    before = sorted(home.rglob("*"))
    run_id = outcome_of(copy, *TINY, track=True).result.run_id
    assert (copy / "artifacts" / run_id / "artifacts/result.json").is_file()
    assert sorted(home.rglob("*")) == before
    for own in (home, copy):
        assert all(place.startswith(own.as_uri()) for place in places(own))


def test_a_shared_database_follows_a_moved_home_but_no_other(home, tmp_path, monkeypatch):
    monkeypatch.setenv("MLFLOW_TRACKING_URI", f"sqlite:///{tmp_path / 'shared.db'}")
    (home / "mlflow.db").rename(tmp_path / "shared.db")
    assert all(place.startswith(home.as_uri()) for place in places(tmp_path / "other"))
    moved = home.rename(tmp_path / "moved")
    assert all(place.startswith(moved.as_uri()) for place in places(moved))


@pytest.mark.parametrize("way", ["typed", "environment", "multirun"])
def test_a_tilde_is_the_users_folder(tmp_path, monkeypatch, way):
    monkeypatch.setenv("HOME", str(tmp_path / "user"))
    monkeypatch.setenv("EMOBENCH_HOME", "~/runs" if way == "environment" else "unused")
    monkeypatch.chdir(tmp_path)
    more = {"typed": ["home=~/runs"], "environment": [], "multirun": ["-m", "home=~/runs"]}[way]
    assert main([*TINY, "track=false", *more]) == 0
    assert [path.name for path in tmp_path.iterdir()] == ["user"]
    assert list((tmp_path / "user/runs/outputs").rglob("result.json"))


def test_a_relative_sqlite_address_holds_in_another_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MLFLOW_TRACKING_URI", "sqlite:///lab/runs.db?timeout=9")
    assert tracking_uri(Path("home")) == f"sqlite:///{tmp_path}/lab/runs.db?timeout=9"


def test_a_server_that_cannot_ask_for_a_missing_tag_gives_the_same(home, monkeypatch):
    with open_client(home) as client:
        foreign = client.create_run("0").info.run_id
    expected, search = emobench.load_results(home), MlflowClient.search_runs

    def old_search(self, experiments, condition, **options):
        if "NULL" in condition:
            raise MlflowException("Invalid clause(s) in filter string")
        return search(self, experiments, condition, **options)

    monkeypatch.setattr(MlflowClient, "search_runs", old_search)
    found = emobench.load_results(home)
    assert found.equals(expected) and found.attrs == expected.attrs
    assert found.attrs["left_out"][foreign] == "not made by emobench"


@pytest.mark.slow
def test_the_advice_on_a_deleted_experiment_works(home, capsys):
    with open_client(home) as client:
        client.delete_experiment(client.get_experiment_by_name("emobench").experiment_id)
    outcome = outcome_of(home, *TINY, track=True)
    assert outcome.result is not None
    advice = outcome.error.splitlines()[1]
    for flags in ([], ["--experiment", "emobench"]):
        assert main(["report", f"home={home}", *flags]) == 1
        assert advice in capsys.readouterr().err
    variable, *words = shlex.split(advice)
    environment = os.environ | dict([variable.split("=", 1)], MLFLOW_DISABLE_TELEMETRY="true")
    subprocess.run([sys.executable, "-m", *words], env=environment, cwd=home, check=True)
    assert len(emobench.load_results(home)) == 6


@pytest.mark.parametrize(
    ("revision", "advice"),
    [("4465047574b1", "mlflow db upgrade sqlite:///"), ("0123456789ab", "--upgrade mlflow")],
)
def test_an_older_schema_and_a_newer_one_get_their_own_advice(tmp_path, revision, advice):
    home = restored_home(tmp_path / "home")
    with closing(sqlite3.connect(home / "mlflow.db")) as store, store:
        store.execute("UPDATE alembic_version SET version_num = ?", [revision])
    with pytest.raises(EmobenchError, match=advice):
        emobench.load_results(home)
