"""Downloads, from a server on loopback."""

import io
import os
import re
from types import SimpleNamespace

import pytest

from emobench.cli.main import main
from emobench.datasets.bids import Bids
from emobench.datasets.faced import Faced
from emobench.errors import EmobenchError
from tests.datasets.faced_files import write_study
from tests.datasets.gated_files import read_all, touch
from tests.datasets.nemar_server import serving, write_certificate
from tests.datasets.test_bids import write_run
from tests.running import run

BDF = "sub-000/eeg/sub-000_task-watchingVideoClips_eeg.bdf"


@pytest.fixture(scope="module")
def published(tmp_path_factory):
    top = tmp_path_factory.mktemp("published")
    faced = write_study(top / "faced", [0, 1, 2, 61], [1, 17], seconds=4)
    for subject in ("1", "2", "10"):
        write_run(top / "films", subject, seed=int(subject))
    write_run(top / "films", "1", seed=3, task="music")
    for name in ("derivatives/sub-1/eeg/a.edf", "stimuli/a.mp4", "sub-1/anat/sub-1_T1w.nii"):
        touch(top / "films" / name)
    return {"nm000112": faced, "on000001": top / "films"}, write_certificate(top / "own.pem")


@pytest.fixture
def server(published, monkeypatch):
    with serving(*published) as server:
        monkeypatch.setenv("SSL_CERT_FILE", str(published[1]))
        monkeypatch.setenv("NO_PROXY", "127.0.0.1")
        monkeypatch.setenv("EMOBENCH_NEMAR_URL", server.url)
        yield server


@pytest.fixture
def faced(server, tmp_path):
    return lambda **settings: Faced(url=server.url, download_to=str(tmp_path), **settings)


def signals_asked_of(server):
    return [name.partition("/")[0] for name, _ in server.requests if name.endswith("df")]


def as_large_as(server, n_bytes):
    """Let the list overstate the recordings, which must then not be fetched."""
    server.describe = lambda own: own | {"size": n_bytes} if own["path"].endswith("df") else own


@pytest.fixture
def roomy(monkeypatch):
    monkeypatch.setattr("shutil.disk_usage", lambda _: SimpleNamespace(free=10**12))


def answering(monkeypatch, answers):
    keyboard = io.StringIO(answers)
    keyboard.isatty = lambda: True
    monkeypatch.setattr("sys.stdin", keyboard)
    monkeypatch.setattr("sys.stderr.isatty", lambda: True)


def test_only_the_chosen_subjects_are_fetched_and_only_once(server, faced, capsys):
    dataset = faced(subjects=3, exclude=[1])
    trials = read_all(dataset)
    assert signals_asked_of(server) == ["sub-000", "sub-002"]
    said = capsys.readouterr()
    assert re.search(r"1\.0\.1 \(licence: CC-BY-4\.0\): 690\.\d kB, in 9 files of 2 sub", said.err)
    assert said.out == ""
    local = read_all(Faced(str(server.datasets["nm000112"]), subjects=[0, 2]))
    local = [trial for trial in local if trial.subject in ("0", "2")]
    assert [t.signal.tobytes() for t in trials] == [t.signal.tobytes() for t in local]

    server.requests.clear()
    assert "NEMAR's nm000112, version 1.0.1" in " ".join(dataset.find().notes)
    assert [source.subject for source in faced(subjects=[2]).find().sources] == ["2"]
    assert server.requests == [] and capsys.readouterr().err == ""
    faced(subjects=[0, 61]).find()
    assert signals_asked_of(server) == ["sub-061"]


@pytest.mark.slow
def test_a_run_downloads_and_the_next_needs_no_server(server, tmp_path, monkeypatch):
    overrides = "dataset=faced", "dataset.subjects=3", "dataset.exclude=[1]"
    first = run(tmp_path, *overrides)
    assert (first["data"]["n_subjects"], first["data"]["excluded"]) == (2, ["1"])
    monkeypatch.setenv("EMOBENCH_NEMAR_URL", "none")
    assert run(tmp_path, *overrides)["fingerprint"] == first["fingerprint"]


def test_an_interrupted_download_goes_on_where_it_stopped(server, faced, tmp_path):
    content = (server.datasets["nm000112"] / BDF).read_bytes()
    server.alter = lambda name, own: None if name == BDF else own
    with pytest.raises(EmobenchError, match=r"HTTP 410.*Run again to resume"):
        faced(subjects=1).find()
    touch(tmp_path / f"nm000112/1.0.1/{BDF}.part", content[:1000])
    server.alter, server.stop_after = lambda _, own: own, {BDF: 70_000}
    server.requests.clear()
    faced(subjects=1).find()
    assert [part for name, part in server.requests if name == BDF] == [
        "bytes=1000-",
        "bytes=71000-",
    ]
    assert (tmp_path / "nm000112/1.0.1" / BDF).read_bytes() == content


@pytest.mark.parametrize("ending", ["bdf", "events.tsv"])
def test_a_file_that_arrives_damaged_is_never_read(server, faced, tmp_path, ending):
    server.alter = lambda name, own: own[:-1] + b"?" if name.endswith(ending) else own
    with pytest.raises(EmobenchError, match=rf"{ending} arrived damaged \(hash mismatch\)"):
        faced(subjects=1).find()
    assert not list(tmp_path.rglob(f"*{ending}"))
    server.alter = lambda _, own: own
    assert len(read_all(faced(subjects=1))) == 2


def test_a_file_that_was_touched_is_verified_again(server, faced, tmp_path, capsys):
    faced(subjects=1).find()
    server.requests.clear()
    for file in tmp_path.rglob("sub-000_*"):
        os.utime(file, (0, 0))
    faced(subjects=1).find()
    assert server.requests == []
    file = tmp_path / "nm000112/1.0.1" / BDF
    content = file.read_bytes()
    file.write_bytes(content[:-1] + b"?")
    faced(subjects=1).find()
    assert file.read_bytes() == content
    assert "replaces 1 file whose content is no longer the server's" in capsys.readouterr().err


def test_the_disk_is_checked_first(server, faced, monkeypatch):
    monkeypatch.setattr("shutil.disk_usage", lambda _: SimpleNamespace(free=5_000_000))
    with pytest.raises(EmobenchError, match=r"only 5\.0 MB free.*dataset\.download_to"):
        faced().find()
    assert signals_asked_of(server) == []


def test_without_a_terminal_a_large_download_names_its_key(server, faced, roomy):
    as_large_as(server, 1_300_000_000)
    with pytest.raises(EmobenchError, match=r"5\.2 GB .* than 5 GB.*dataset\.max_download_gb=6"):
        faced().find()
    assert signals_asked_of(server) == []
    for allowed in (faced(subjects=3), faced(max_download_gb=6)):
        with pytest.raises(EmobenchError, match="size mismatch"):  # so it was started
            allowed.find()


@pytest.mark.parametrize("answer", ["y\n", "n\n", "\n", ""])
def test_on_a_terminal_it_asks(server, faced, monkeypatch, capsys, answer):
    answering(monkeypatch, answer)
    if answer == "y\n":
        faced(subjects=1, max_download_gb=0).find()
    else:
        with pytest.raises(EmobenchError, match="was not started"):
            faced(subjects=1, max_download_gb=0).find()
    assert capsys.readouterr().err.count("? [y/N]") == 1
    assert len(signals_asked_of(server)) == (answer == "y\n")


@pytest.mark.parametrize(
    "words",
    [
        ["plan", "dataset=faced"],
        ["plan", "experiment=faced"],
        ["inspect", "dataset=faced"],
        ["inspect", "--images=a.png", "dataset=faced"],
    ],
)
def test_a_look_starts_no_large_download(server, tmp_path, capsys, roomy, words):
    as_large_as(server, 200_000_000)
    more = ["row=logreg"] if "experiment=faced" in words else []
    assert main([*words, *more, "dataset.subjects=2", f"home={tmp_path}"]) == 1
    assert capsys.readouterr().err.count("dataset.max_download_gb=1") == 1
    assert signals_asked_of(server) == []


def test_a_test_dataset_names_its_own_key(server, tmp_path, capsys, roomy):
    as_large_as(server, 200_000_000)
    assert main(["plan", "test_dataset=faced", "protocol=cross_dataset", f"home={tmp_path}"]) == 1
    assert "Allow it with test_dataset.max_download_gb=1" in capsys.readouterr().err


def test_showing_the_settings_asks_the_server_nothing(server, tmp_path):
    assert main(["--cfg", "job", "--resolve", "dataset=faced", f"home={tmp_path}"]) == 0
    assert main(["list"]) == 0
    assert server.requests == []


@pytest.mark.parametrize("answer", ["y", "n"])
@pytest.mark.slow
def test_a_multirun_asks_once_for_all_its_jobs(server, tmp_path, monkeypatch, capsys, answer):
    answering(monkeypatch, f"{answer}\n")
    sweep = ["-m", "dataset=faced", "dataset.subjects=2,3", "dataset.max_download_gb=0"]
    assert main([*sweep, "track=false", f"home={tmp_path}"]) == (answer == "n")
    said = capsys.readouterr().err
    assert said.count("[y/N]") == 1 and "of 3 subjects" in said


def test_any_other_dataset_stays_at_the_version_first_met(server, tmp_path):
    settings = {"nemar": "on000001", "url": server.url, "download_to": str(tmp_path)}
    server.versions = ["v1.0.0", "v2.0.0"]
    dataset = Bids(subjects=2, task="films", **settings)
    assert [trial.subject for trial in read_all(dataset)] == ["1", "1", "2", "2"]
    assert dataset.known_labels() == {"happy", "sad"}
    fetched = [name for name, _ in server.requests if "/" in name]
    assert len(fetched) == 6 and all("task-films" in name for name in fetched)
    server.versions.append("v3.0.0")
    assert "version 2.0.0 (it names no licence)" in Bids(**settings).find().notes[0]
    assert "version 1.0.0" in Bids(nemar_version="v1.0.0", **settings).find().notes[0]


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"nemar": "ds002722"}, "would be on002722"),
        ({"nemar": "nm000999"}, "has no dataset nm000999"),
        ({"nemar_version": "9.0.0"}, "no version 9.0.0 of on000001, only 1.0.1"),
        ({"nemar_version": "../1"}, "is not a version"),
        ({"path": "."}, "both name the data"),
        ({"task": "film"}, "Did you mean films"),
        ({"subjects": [7]}, "no single subject called 7"),
        ({"subjects": 1, "exclude": [1]}, "leaves no subject"),
        ({"unit": "volt"}, "dataset.unit=volt"),
        ({"max_download_gb": "all"}, "must be a number"),
        ({"url": "http://127.0.0.1"}, "must begin with https://"),
    ],
)
def test_a_mistake_is_refused_before_any_recording_is_fetched(server, tmp_path, settings, message):
    usual = {"nemar": "on000001", "url": server.url, "download_to": str(tmp_path)}
    with pytest.raises(EmobenchError, match=message):
        Bids(**usual | settings).find()
    assert signals_asked_of(server) == []


def test_a_reader_made_in_python_downloads_nothing_by_default():
    with pytest.raises(EmobenchError, match=r"dataset\.path is not set"):
        Faced().find()
