import json

import pytest

from emobench.cli.main import main
from emobench.tracking.reading import read_store
from tests.faults.lab import N_FOLDS, N_TRIALS, OWN, SEARCH, ended, files_that_hold, wait_until
from tests.services.servers import free_port, running_mlflow, running_postgres

pytestmark = pytest.mark.services

_RUNS = """SELECT value, status, count(*) FROM runs JOIN tags USING (run_uuid)
    WHERE key = 'kind' AND (lifecycle_stage = 'active' OR status = 'RUNNING')
    GROUP BY 1, 2 ORDER BY 1"""


@pytest.fixture(scope="module")
def postgres():
    with running_postgres() as server:
        yield server


def assert_kept_secret(postgres, store, lab, printed):
    assert postgres.secret not in printed
    assert not files_that_hold(postgres.secret.encode(), lab.home)
    logged = postgres.query(store, "SELECT value FROM params UNION SELECT value FROM tags")
    assert logged and postgres.secret not in json.dumps(logged)


def test_a_server_that_goes_away_gets_the_result_when_it_is_back(lab, postgres, monkeypatch):
    store, port, served = postgres.new_database(), free_port(), lab.folder / "served"
    env = {"MLFLOW_TRACKING_URI": f"http://ann:{postgres.secret}@127.0.0.1:{port}"}
    monkeypatch.setenv("MLFLOW_TRACKING_URI", env["MLFLOW_TRACKING_URI"])
    with running_mlflow(store, served, port):
        process, _ = lab.stopped_at("fit:3", *OWN, env=env)
        wait_until(lambda: ("fold", "FINISHED", 2) in postgres.query(store, _RUNS), "two folds")
    (lab.folder / "go").touch()
    code, printed = ended(process)
    assert code == 1 and "The result is on disk" in printed and "Traceback" not in printed
    assert ("run", "RUNNING", 1) in postgres.query(store, _RUNS)

    with running_mlflow(store, served, port):
        lab.finish(*OWN)
        [tracked] = read_store(lab.home).runs
    assert len(tracked.content.folds) == lab.work()["fit"] == N_FOLDS
    assert postgres.query(store, _RUNS) == [("fold", "FINISHED", N_FOLDS), ("run", "FINISHED", 1)]
    assert_kept_secret(postgres, store, lab, printed)
    assert not files_that_hold(postgres.secret.encode(), served)


def test_studies_and_runs_on_postgresql_outlive_a_kill_and_an_outage(lab, postgres):
    store, studies = postgres.new_database(), postgres.new_database()
    env = {"MLFLOW_TRACKING_URI": store, "EMOBENCH_STUDY_URI": studies}
    process, _ = lab.stopped_at("fit:3", *SEARCH, env=env)
    process.kill()
    ended(process)

    process, _ = lab.stopped_at("fit:2", *SEARCH, env=env)
    postgres.stop()
    (lab.folder / "go").touch()
    code, printed = ended(process)
    postgres.start()
    assert code == 1 and "Finished trials are kept" in printed and "Traceback" not in printed

    launcher = ("hydra/launcher=joblib", "hydra.launcher.n_jobs=2")
    code, more = lab.command("-m", *SEARCH, "fold=range(4)", *launcher, env=env)
    assert code == 0, more
    assert set(lab.predictions()) == {lab.undisturbed(*SEARCH)}
    assert lab.work()["fit"] == N_FOLDS * (N_TRIALS + 1) + 2
    assert not list(lab.home.rglob("studies/*.log"))
    states = postgres.query(studies, "SELECT state, count(*) FROM trials GROUP BY 1")
    assert states == [("COMPLETE", N_FOLDS * N_TRIALS)]
    assert ("run", "FINISHED", 1) in postgres.query(store, _RUNS)
    assert_kept_secret(postgres, store, lab, printed + more)


@pytest.mark.parametrize("variable", ["MLFLOW_TRACKING_URI", "EMOBENCH_STUDY_URI"])
@pytest.mark.parametrize(
    "mistake", [("%40%25", "x"), ("+psycopg", "+nodriver"), ("/postgres", "/absent")]
)
def test_a_wrong_address_is_explained_without_its_password(
    lab, postgres, variable, mistake, monkeypatch, capfd
):
    monkeypatch.setenv(variable, postgres.uri("postgres").replace(*mistake))
    assert main([*SEARCH, f"home={lab.home}"]) == 1
    printed = "".join(capfd.readouterr())
    assert "repeat the command" in printed and postgres.secret not in printed
    assert not files_that_hold(postgres.secret.encode(), lab.home)
