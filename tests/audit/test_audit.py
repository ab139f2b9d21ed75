import json
from types import SimpleNamespace

import pytest
from mlflow import MlflowClient

from emobench.audit.fixes import fixes_of, overridden
from emobench.cli.main import main
from emobench.errors import EmobenchError
from emobench.parallel import cores
from emobench.records.folds import LedgerEntry
from emobench.tracking.mlflow_store import tracking_uri
from emobench.tracking.reading import read_store
from tests.report.results import TINY
from tests.running import audited

BY_WINDOW = ("protocol=kfold", "protocol.n_splits=2", "protocol.unit=window")


@pytest.fixture(autouse=True)
def own_store(monkeypatch):
    monkeypatch.delenv("MLFLOW_TRACKING_URI", raising=False)


def audit(home, *overrides):
    return audited([f"home={home}", "track=false", *TINY, *overrides])[0]


@pytest.mark.slow
def test_each_leak_is_mended_alone_and_the_one_that_pays_shows(tmp_path):
    noise = ("dataset.effect=0", "window.overlap=0.9", "model=knn", "preprocess.channels=null")
    found = audit(tmp_path, *BY_WINDOW, *noise, "scaler.fit_on=all")
    arms = found["arms"]
    assert arms["leaky_shuffled"]["score"] > 0.9
    assert arms["clean"]["leaks"] == []
    assert arms["clean"]["chance"]["against_chance"]["verdict"] != "above"
    by_trial, by_scaler = found["mends"]
    assert (by_trial["overrides"], by_trial["removed"]) == (["protocol.unit=trial"], True)
    assert by_trial["arm"]["leaks"] == ["fitted_on_test"]
    assert by_trial["arm"]["score"] < 0.7 < by_scaler["arm"]["score"]
    assert "labels that mean nothing" in found["finding"]
    assert len(list(tmp_path.glob("audits/*/*/*/result.json"))) == 6


@pytest.mark.slow
def test_a_typed_leak_is_kept_out_of_a_papers_leak_free_arm(tmp_path):
    cheap = ("search=none", "selector=none", "target=valence", "protocol.n_splits=2")
    found = audit(tmp_path, "paper=george2019", *cheap, "scaler.fit_on=all")
    assert found["arms"]["leaky"]["leaks"] == ["fitted_on_test", "label_averaging"]
    assert found["arms"]["clean"]["leaks"] == []
    assert "scaler.fit_on=all causes fitted_on_test" in found["notes"][0]
    assert not found["published"]


def test_a_splitter_that_cannot_be_mended_fails_the_audit(tmp_path, capsys):
    own = ("~protocol", "+protocol._target_=sklearn.model_selection.ShuffleSplit")
    assert main(["audit", f"home={tmp_path}", "track=false", *TINY, *own, "+protocol.n_splits=1"])
    assert "No setting removes trial_shared" in capsys.readouterr().err
    [path] = tmp_path.glob("audits/*/*/audit.json")
    assert list(json.loads(path.read_bytes())["arms"]) == ["leaky", "leaky_shuffled"]


def test_tuning_on_test_rows_has_two_causes():
    ledger = [LedgerEntry(step="search", use="tuned", n_rows=8, n_test_rows=4)]
    settings = {"search": {"fit_on": "all"}, "protocol": {"validate_on": "test"}}
    folds = [SimpleNamespace(ledger=ledger)]
    fixes = fixes_of(SimpleNamespace(settings=settings, folds=folds, leaks=["tuned_on_test"]))
    assert fixes == {"tuned_on_test": ["search.fit_on=train", "protocol.validate_on=train"]}
    assert overridden(["+a.b=1", "c=2"], ["a.b=3", "d=4"]) == ["+a.b=3", "c=2", "d=4"]


@pytest.mark.parametrize("override", ["control=shuffled_labels", "fold=0"])
def test_what_an_audit_decides_itself_is_refused(tmp_path, override):
    with pytest.raises(EmobenchError, match="Remove it"):
        audit(tmp_path, override)


@pytest.mark.slow
def test_from_the_audit_to_the_report_on_another_machine(tmp_path, capsys, monkeypatch):
    home, elsewhere = tmp_path / "home", tmp_path / "elsewhere"
    assert main(["report", f"home={home}"]) == 1
    assert "no tracked runs" in capsys.readouterr().err
    typed = [f"home={home}", *TINY, *BY_WINDOW[:2]]
    assert main(["audit", *typed]) == 0
    assert "Checked and clear: shared trials" in capsys.readouterr().out
    first = {run.run_id for run in read_store(home).runs}
    assert main([*typed, "checks=thorough", "force=true"]) == 0

    client = MlflowClient(tracking_uri(home))
    ours = {"kind": "run", "identity": "i", "format": "1"}
    client.create_run("0", run_name="foreign")
    client.create_run("0", run_name="cut off", tags=ours)
    client.create_run("0", run_name="future", tags=ours | {"format": "99"})
    client.set_terminated(client.create_run("0", run_name="lost", tags=ours).info.run_id)
    monkeypatch.setenv("MLFLOW_TRACKING_URI", tracking_uri(home))
    store = read_store(elsewhere)
    reasons = {run.name: run.reason for run in store.left_out}
    assert "not made by" in reasons["foreign"] and "unfinished" in reasons["cut off"]
    assert "newer" in reasons["future"] and "cannot be read" in reasons["lost"]
    [replaced] = [run.run_id for run in store.left_out if run.twin]
    assert first - {run.run_id for run in store.runs} == {replaced}
    assert (len(store.runs), len(store.audits)) == (2, 1)

    pair = [run.run_id[:8] for run in store.runs]
    assert main(["report", f"home={elsewhere}", "--figures", "0", "--compare", *pair]) == 0
    printed = capsys.readouterr().out
    assert "not compared: the labels differ" in printed
    assert str(elsewhere / "report.html") in printed
    assert "repeated signal" in (elsewhere / "report.html").read_text(encoding="utf-8")
    assert main(["report", f"home={elsewhere}", "--dataset", "deap"]) == 1


@pytest.mark.slow
@pytest.mark.parametrize(
    ("n_folds", "slow_from", "last_step"),
    [
        (3, 0, "as given, shuffled; leak-free, shuffled"),
        (3, 60, "leak-free, shuffled"),
        (2, 0, "leak-free, shuffled"),  # each job fills both cores
    ],
)
def test_two_cores_give_the_same_audit(tmp_path, monkeypatch, n_folds, slow_from, last_step):
    monkeypatch.setattr("emobench.audit.runs._SLOW_FOLD_SECONDS", slow_from)
    overrides = ["protocol=kfold", f"protocol.n_splits={n_folds}", "protocol.unit=window"]
    overrides += ["track=false"]
    overrides += ["dataset.subjects=3", "dataset.n_trials=8", "dataset.seconds=8"]
    alone, _ = audited([*overrides, f"home={tmp_path / 'a'}"])
    monkeypatch.setenv("EMOBENCH_CORES", "2")
    monkeypatch.setattr(cores, "cpu_count", lambda: 2)
    steps = []
    together, path = audited([*overrides, f"home={tmp_path / 'b'}"], announce=steps.append)
    assert together == alone and steps[-1] == last_step
    assert len(list(path.parent.glob("*/result.json"))) == 4
