import json
import os
import socket
import subprocess
import time
from collections import Counter

import pytest

import emobench
from emobench.cli.main import main
from emobench.cli.ui import _runs_page
from emobench.report.text.wording import code_span, markdown_text
from emobench.tracking.logger import Follower
from emobench.tracking.mlflow_store import TrackingError, open_client
from emobench.tracking.updates import Address, Journal, Update
from tests.release.stored import TINY, restored_home
from tests.running import outcome_of


@pytest.fixture
def home(tmp_path):
    return restored_home(tmp_path / "home")


def follower(home, pid=None, **options):
    address = Address(
        str(home), "live", "a run", ("identity", "x"), journals=[str(home / "j")], **options
    )
    return Follower(address, [Update(tags={"kind": "run"}, params={"a": 1})], pid or os.getpid())


def epochs(*steps):
    return [
        Update(("fold",), points=[("loss", 1 / (1 + at), at)], status="RUNNING") for at in steps
    ]


def stored(home):
    with open_client(home) as client:
        runs = client.search_runs([client.get_experiment_by_name("live").experiment_id])
        steps = [p.step for run in runs for p in client.get_metric_history(run.info.run_id, "loss")]
    return Counter(f"{run.data.tags['kind']} {run.info.status}" for run in runs), sorted(steps)


def test_a_resumed_job_continues_its_run_and_logs_no_point_twice(home):
    journal, first = Journal(home / "j"), follower(home)
    journal.write(epochs(0, 1, 2))
    first.look()
    assert stored(home) == ({"run RUNNING": 1, "fold RUNNING": 1}, [0, 1, 2])
    first.end("KILLED")
    assert stored(home)[0] == {"run KILLED": 1, "fold KILLED": 1}
    with journal.path.open("a", encoding="utf-8") as file:
        file.write('{"path": ["fo')
    journal.write(epochs(1, 2, 3))  # from a checkpoint
    follower(home).look()
    assert stored(home) == ({"run RUNNING": 1, "fold RUNNING": 1}, [0, 1, 2, 3])


def test_what_a_lost_store_missed_is_caught_up_with(home, monkeypatch):
    journal, job = Journal(home / "j"), follower(home)
    journal.write(epochs(0))
    job.look()
    journal.write(epochs(1))
    with monkeypatch.context() as patch, pytest.raises(TrackingError):
        patch.setenv("MLFLOW_TRACKING_URI", "no-such-store://")
        job.look()
    journal.write(epochs(2))
    job.look()
    assert stored(home)[1] == [0, 1, 2]


def test_any_later_command_ends_a_run_whose_process_is_gone(home):
    with subprocess.Popen(["git", "stripspace"], stdin=subprocess.PIPE) as process:
        Journal(home / "j").write(epochs(0))
        follower(home, process.pid).look()
        assert stored(home)[0] == {"run RUNNING": 1, "fold RUNNING": 1}
    assert stored(home)[0] == {"run KILLED": 1, "fold KILLED": 1}


@pytest.mark.parametrize(("silence", "status"), [(100, "RUNNING"), (400, "KILLED")])
def test_on_another_machine_silence_is_the_sign(home, monkeypatch, silence, status):
    with monkeypatch.context() as patch:
        patch.setattr(socket, "gethostname", lambda: "another machine")
        job = follower(home)
        job.look()
    now = time.time()
    with monkeypatch.context() as patch:
        patch.setattr(time, "time", lambda: now + silence)
        assert stored(home)[0] == {f"run {status}": 1}


def test_a_fold_job_leaves_the_run_to_those_that_go_on(home):
    first, second = follower(home), follower(home, os.getppid())
    first.look()
    second.look()
    first.end("SCHEDULED")
    assert stored(home)[0] == {"run RUNNING": 1}
    second.end("SCHEDULED")
    assert stored(home)[0] == {"run SCHEDULED": 1}


@pytest.mark.slow
def test_a_run_says_what_it_is_and_clean_ones_sort_first(home, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    git = ["git", "-c", "user.name=a", "-c", "user.email=a@example.org"]
    subprocess.run([*git, "init", "-q"], check=True)
    subprocess.run([*git, "commit", "-qm", "x", "--allow-empty"], check=True)
    commit = subprocess.check_output(["git", "rev-parse", "HEAD"], text=True).strip()
    leaky = outcome_of(home, *TINY, "protocol=kfold", "protocol.unit=window", track=True)
    assert (
        main(["-m", *TINY, f"home={home}", "model.C=1,1e-3", "control=none,shuffled_labels"]) == 0
    )
    with open_client(home) as client:
        *clean, third, _, _ = runs = client.search_runs(
            ["1"], "tags.order != ''", order_by=["tags.order"]
        )
    assert third.info.run_id == leaky.result.run_id
    scores = [run.data.metrics["balanced_accuracy"] for run in clean]
    assert scores == sorted(scores, reverse=True)
    assert Counter(run.data.tags.get("group", "")[:8] for run in runs) == {"multirun": 4, "": 1}
    text = third.data.tags["mlflow.note.content"]
    assert "trial_shared" in text and third.data.tags["interval"] in text
    assert leaky.result.command in text and "Synthetic data" in text
    assert third.data.tags["mlflow.source.git.commit"] == commit
    [given] = third.inputs.dataset_inputs
    assert given.dataset.name == "synthetic" and json.loads(given.dataset.profile)["n_subjects"]

    table = emobench.load_results(home).set_index("run_id")
    ids = [run.info.run_id for run in clean]
    assert set(table.loc[ids, "model.C"]) == {1, 1e-3} and "window.overlap" not in table
    capsys.readouterr()
    assert main(["compare", ids[0][:8], ids[1], f"home={home}"]) == 0
    printed = capsys.readouterr().out
    assert f"First minus second: {scores[0] - scores[1]:+.3f}" in printed and "model.C" in printed
    assert main(["compare", ids[0], str(leaky.folder), f"home={home}"]) == 1
    assert "cannot be compared: the folds differ" in capsys.readouterr().err


def test_a_failed_job_says_why(home):
    with pytest.raises(ValueError, match="n_neighbors"):
        outcome_of(home, *TINY, "model=knn", "model.n_neighbors=999", track=True)
    with open_client(home) as client:
        [run] = client.search_runs(["1"], "tags.kind = 'run' and attributes.status = 'FAILED'")
    assert run.data.tags["verdict"].startswith("failed: Expected n_neighbors")


def test_names_stay_text_in_a_description():
    assert markdown_text("a_b _c_ <b> ![x](y)\n# z") == r"a_b \_c\_ \<b\> \![x\](y) \# z"
    assert code_span("a ``` b") == "```` a ``` b ````"


def test_the_first_releases_runs_join_the_view(home):
    before = emobench.load_results(home)
    assert "viewStateShareKey=overview" in _runs_page(home)
    with open_client(home) as client:
        runs = client.search_runs(["1"], "tags.order != ''", order_by=["tags.order"])
        assert "mlflow.sharedViewState.overview" in client.get_experiment("1").tags
    assert runs[0].data.tags["verdict"] == "limited: not checked for confounds"
    assert runs[-1].data.tags["verdict"].startswith("shuffled labels")
    assert emobench.load_results(home).equals(before)
