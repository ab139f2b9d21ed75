from collections import defaultdict
from contextlib import contextmanager

import pytest

from emobench.cli.main import main
from emobench.tracking import run_log
from tests.faults.lab import N_FOLDS, NETWORK, OWN, SEARCH
from tests.running import outcome_of, run

resource = pytest.importorskip("resource")


@contextmanager
def room_for(n_bytes):
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (n_bytes, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


def test_the_command_names_the_file_that_did_not_fit(lab, capsys):
    with room_for(20_000):
        assert main([*OWN, "track=false", f"home={lab.home}"]) == 1
    printed = capsys.readouterr().err
    assert ".npy: File too large" in printed and "repeat the command" in printed
    assert not list(lab.home.rglob("*.partial"))
    assert lab.finish(*OWN, "track=false") == lab.undisturbed(*OWN)


@pytest.mark.slow
def test_a_study_goes_on_after_half_an_entry(lab):
    run(lab.home, *OWN)
    with room_for(1500), pytest.raises(OSError, match="too large"):
        run(lab.home, *SEARCH)
    [journal] = lab.home.glob("results/*/studies/*.log")
    assert not journal.read_bytes().endswith(b"\n")
    assert lab.finish(*SEARCH, "track=false") == lab.undisturbed(*SEARCH)


@pytest.mark.slow
def test_a_checkpoint_that_does_not_fit_is_not_blamed_on_its_trial(lab):
    search = (*NETWORK, "search=grid", "search.n_folds=1")
    expected = lab.undisturbed(*search)
    with room_for(40_000), pytest.raises(OSError, match="too large"):
        run(lab.home, *search)
    assert lab.finish(*search) == expected


@pytest.mark.slow
def test_a_store_that_does_not_fit_leaves_the_result_on_disk(lab, monkeypatch):
    run(lab.home, *OWN, "fold=0")  # fills the cache, which would not fit either
    lab.undisturbed(*OWN)  # imports, which write caches of their own
    # The limit holds only for a logger that is started under it.
    monkeypatch.setattr(run_log, "_idle", defaultdict(list))
    with room_for(100_000):
        outcome = outcome_of(lab.home, *OWN, track=True)
    assert "repeat the command" in outcome.error and (outcome.folder / "result.json").exists()
    lab.finish(*OWN)
    assert lab.work()["fit"] == N_FOLDS
    assert lab.tracked() == {"run FINISHED": 1, "fold FINISHED": N_FOLDS}
