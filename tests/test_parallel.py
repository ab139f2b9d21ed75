import os
import shutil
import subprocess
import sys
import threading
import time
from functools import partial
from types import SimpleNamespace

import pytest

from emobench import EmobenchError
from emobench.parallel import Workers, cores, gpus, gpus_for, helper_ready, most_processes, spare
from tests.faults.lab import posix_only, wait_until
from tests.running import SMALL, command, read_predictions, run


@pytest.fixture
def eight_cores(monkeypatch):
    for name in ("EMOBENCH_CORES", *cores._GRANTED):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setattr(cores, "cpu_count", lambda: 8)
    monkeypatch.setattr(shutil, "which", lambda name: None)


@pytest.fixture
def auto(eight_cores, monkeypatch):
    """Workers that take one helper at once."""
    monkeypatch.setenv("EMOBENCH_CORES", "2")
    monkeypatch.setattr(spare, "room_for_more", lambda seconds: 1)
    monkeypatch.setattr(spare, "_WORTH_A_HELPER", 0)
    return Workers("auto")


def test_auto_keeps_to_what_it_is_granted(eight_cores, monkeypatch):
    assert [most_processes(n_jobs) for n_jobs in ("auto", -1, 3)] == [8, 8, 3]
    monkeypatch.setattr(shutil, "which", lambda name: name == "sbatch")
    assert most_processes("auto") == 2  # a login node
    monkeypatch.setenv("SLURM_CPUS_PER_TASK", "4")
    assert most_processes("auto") == 4
    monkeypatch.setenv("EMOBENCH_CORES", "many")
    with pytest.raises(EmobenchError, match="EMOBENCH_CORES=many"):
        most_processes("auto")


@pytest.mark.parametrize(("busy", "free", "room"), [(0, 2**40, 2), (100, 2**40, 0), (0, 2**20, 0)])
def test_a_helper_needs_an_idle_core_and_memory(monkeypatch, busy, free, room):
    monkeypatch.setattr(os, "sched_getaffinity", lambda pid: {0, 2}, raising=False)
    monkeypatch.setattr(cores.psutil, "cpu_percent", lambda *_, **__: [busy, 0, busy, 0])
    monkeypatch.setattr(cores, "_free_bytes", lambda: free)
    assert cores.room_for_more(0) == room


def test_a_helper_shares_the_work_and_this_process_does_what_it_drops(auto, tmp_path):
    def work(main, mark, dies, item):
        if os.getpid() != main:
            mark.touch()
            return os._exit(9) if dies else (item, "helper")
        deadline = time.monotonic() + 120
        while not mark.exists() and time.monotonic() < deadline:
            time.sleep(0.01)
        return item, "main"

    for dies, doers in [(False, {"main", "helper"}), (True, {"main"})]:
        mark = tmp_path / str(dies)
        items, who = zip(
            *auto.map(partial(work, os.getpid(), mark, dies), range(6), ""), strict=True
        )
        assert items == tuple(range(6)) and set(who) == doers and mark.exists()


def test_an_early_helper_has_imported_what_it_was_told_before_it_gets_work(auto, tmp_path):
    def work(main, item):
        if os.getpid() != main:
            (tmp_path / "helped").touch()
            return "tabnanny" in sys.modules
        wait_until((tmp_path / "helped").exists, "the helper")
        return None

    for helper in list(spare._helpers):
        spare._dismiss(helper)
    with helper_ready(["tabnanny"]):
        wait_until(lambda: spare._helpers, "its start")
        assert set(auto.map(partial(work, os.getpid()), range(2), "")) == {None, True}


def test_work_that_cannot_travel_is_done_here(auto):
    lock = threading.Lock()
    assert auto.map(lambda item: (item, lock.locked()), [1, 2], "") == [(1, False), (2, False)]


@pytest.fixture
def three_gpus(eight_cores, monkeypatch):
    """A stand-in for torch that reports them. No real GPU is tried."""
    monkeypatch.delenv("CUDA_VISIBLE_DEVICES", raising=False)
    torch = SimpleNamespace(
        cuda=SimpleNamespace(device_count=lambda: 3),
        backends=SimpleNamespace(mps=SimpleNamespace(is_available=lambda: True)),
    )
    monkeypatch.setattr(gpus, "sys", SimpleNamespace(modules={"torch": torch}))
    return torch


def test_only_what_trains_on_a_gpu_is_limited_by_their_number(three_gpus, monkeypatch):
    def most(n_jobs="auto", **settings):
        return Workers(n_jobs, gpus=gpus_for(None, SimpleNamespace(**settings))).most

    assert [most(), most(accelerator="cpu"), most(device="cpu")] == [8, 8, 8]
    assert [most(accelerator=own) for own in ("auto", "gpu", "cuda", "mps")] == [3, 3, 3, 1]
    assert [most(device="cuda"), most(device="cuda:2"), most(5, accelerator="gpu")] == [3, 1, 5]
    monkeypatch.setenv("SLURM_CPUS_PER_TASK", "2")
    assert most(accelerator="auto") == 2
    three_gpus.cuda.device_count = lambda: 0
    assert most(accelerator="auto") == 1  # Apple's
    three_gpus.backends.mps.is_available = lambda: False
    assert most(accelerator="auto") == 2


def test_gpus_keep_the_names_that_they_were_granted_by(three_gpus, monkeypatch):
    network = SimpleNamespace(accelerator="auto")
    pipeline = SimpleNamespace(get_params=lambda: {"last": network})
    assert gpus_for(network) == gpus_for(pipeline) == ("0", "1", "2")
    monkeypatch.setenv("CUDA_VISIBLE_DEVICES", "5, 2,GPU-8f1c,-1,0")  # CUDA stops at the -1
    assert gpus_for(network) == ("5", "2", "GPU-8f1c")


@pytest.mark.slow
def test_a_job_shares_out_gpus_for_its_folds_alone(three_gpus, monkeypatch, tmp_path):
    asked = {}

    def in_turn(workers, work, items, description):
        asked[description] = workers.gpus
        return list(map(work, items))

    monkeypatch.setattr(Workers, "map", in_turn)
    run(tmp_path, *SMALL, "model=majority")
    assert asked["Folds"] == ()
    monkeypatch.setattr("emobench.models.majority.Majority.accelerator", "auto", raising=False)
    run(tmp_path / "again", *SMALL, "model=majority")
    assert asked.pop("Folds") == ("0", "1", "2") and set(asked.values()) == {()}


@pytest.mark.slow
def test_each_worker_sees_one_gpu_of_its_own(eight_cores, monkeypatch):
    def seen(item):
        return item, os.getpid(), os.environ["CUDA_VISIBLE_DEVICES"]

    monkeypatch.setenv("CUDA_VISIBLE_DEVICES", "5,2")
    for n_jobs, expected in ("auto", ["2", "5"]), (3, ["2", "5", "5"]):
        items, pids, visible = zip(
            *Workers(n_jobs, gpus=("5", "2")).map(seen, range(7), ""), strict=True
        )
        assert items == tuple(range(7))
        assert sorted(gpu for _, gpu in set(zip(pids, visible, strict=True))) == expected
        assert not any(map(cores.psutil.pid_exists, pids))
    assert os.environ["CUDA_VISIBLE_DEVICES"] == "5,2"
    with pytest.raises(EmobenchError, match="worker process was killed"):
        Workers(2, gpus=("5", "2")).map(lambda own: time.sleep(own) or os._exit(9), [0, 600], "")


_CTRL_C_FOR_EACH_NEW_WORKER = """
import os, signal, sys, threading, time, psutil
from emobench.parallel import Workers, in_own_process, spare

def interrupt_newcomers():
    while True:
        for child in psutil.Process().children():
            if child.status() != "zombie" and "popen_loky" in " ".join(child.cmdline()):
                child.send_signal(signal.SIGINT)
                hit.add(child.pid)
        time.sleep(0.02)

def shared(main):
    while os.getpid() == main and not os.path.exists("helped"):
        time.sleep(0.02)
    open("helped", "w").close()
    return os.getpid()

hit = set()
signal.signal(signal.SIGINT, signal.default_int_handler)
threading.Thread(target=interrupt_newcomers, daemon=True).start()
spare.room_for_more, spare._WORTH_A_HELPER = lambda seconds: 1, 0
sys.modules["emobench.parallel.workers"].most_processes = lambda n_jobs: 2
workers = {*Workers("auto").map(shared, [os.getpid()] * 2, "")} - {os.getpid()}
workers |= {*Workers(2).map(shared, [0, 0], ""), in_own_process(os.getpid)}
assert len(workers) >= 3 and workers <= hit
"""


@posix_only
@pytest.mark.slow
def test_a_worker_that_is_still_starting_leaves_ctrl_c_to_the_command(tmp_path):
    script = [sys.executable, "-c", _CTRL_C_FOR_EACH_NEW_WORKER]
    ended = subprocess.run(script, cwd=tmp_path, capture_output=True, text=True, timeout=120)
    assert ended.returncode == 0 and "KeyboardInterrupt" not in ended.stderr, ended.stderr


@pytest.mark.slow
def test_the_command_predicts_the_same_with_all_cores_as_with_one(tmp_path):
    job = *SMALL, "model=eegnet", "feature=raw", "model.epochs=2", "track=false"
    tables = []
    for n_jobs in ("auto", 1):
        home = tmp_path / str(n_jobs)
        code, printed = command(home, *job, f"n_jobs={n_jobs}", env={"EMOBENCH_CORES": ""})
        assert code == 0, printed
        [file] = (home / "outputs").rglob("predictions.csv")
        tables.append(read_predictions(file.parent))
    assert tables[0].equals(tables[1])
