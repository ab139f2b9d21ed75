import hashlib
import threading
from functools import partial
from http.server import HTTPServer, SimpleHTTPRequestHandler
from types import SimpleNamespace

import numpy as np
import pytest

from emobench.datasets.eegmat import Eegmat
from emobench.errors import EmobenchError
from tests.formats.own_files import all_trials, microvolts, truncate, write_recording

NAMES = ("EEG T3", "EEG A2-A1", "ECG ECG")


def write_subject(folder, number):
    for trial in (1, 2):
        signal = microvolts(seed=2 * number + trial)
        signal[:, 384:448], signal[:, 448:] = 5, 0
        write_recording(folder / f"Subject{number:02}_{trial}.edf", signal, NAMES)


@pytest.fixture
def server(tmp_path, monkeypatch):
    """A local stand-in for the publisher's web folder."""
    folder, asked = tmp_path / "served", []
    write_subject(folder, 3)
    sums = [f"{hashlib.sha256(f.read_bytes()).hexdigest()} {f.name}\n" for f in folder.iterdir()]
    (folder / "SHA256SUMS.txt").write_text("".join(sums), encoding="utf-8")

    class Handler(SimpleHTTPRequestHandler):
        def log_message(self, *_):
            asked.append(self.path)

    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with HTTPServer(("127.0.0.1", 0), partial(Handler, directory=folder)) as http:
        threading.Thread(target=http.serve_forever, args=(0.01,), daemon=True).start()
        url, local = f"http://127.0.0.1:{http.server_port}/", tmp_path / "downloads"
        dataset = Eegmat(subjects=[3], url=url, download_to=str(local))
        yield SimpleNamespace(folder=folder, asked=asked, dataset=dataset, local=local)
        http.shutdown()


def test_files_become_labelled_trials_without_their_padding(tmp_path):
    for folder, number in (("a", 10), ("a", 2), ("a/copy", 2)):
        write_subject(tmp_path / folder, number)
    trials = all_trials(Eegmat(str(tmp_path)))
    assert [(t.subject, t.trial, t.labels["label"]) for t in trials] == [
        *(("2", "1", "rest"), ("2", "2", "arithmetic")),
        *(("10", "1", "rest"), ("10", "2", "arithmetic")),
    ]
    assert trials[0].channels == ("T7",) and "padding" in trials[0].notes[0]
    np.testing.assert_allclose(trials[0].signal, microvolts(seed=5)[:1, :384], atol=0.01)


def test_a_folder_without_the_files_says_what_it_should_hold(tmp_path):
    with pytest.raises(EmobenchError, match=r"Subject00_1\.edf"):
        Eegmat(str(tmp_path)).find()


def test_only_the_chosen_subjects_are_downloaded_and_only_once(server, capfd):
    assert [trial.subject for trial in all_trials(server.dataset)] == ["3", "3"]
    assert server.dataset.find().notes == []
    assert server.asked == ["/SHA256SUMS.txt", "/Subject03_1.edf", "/Subject03_2.edf"]
    assert capfd.readouterr() == ("", "")


def test_a_corrupt_download_is_not_kept(server):
    truncate(server.folder / "Subject03_2.edf", 10)
    with pytest.raises(EmobenchError, match="SHA256"):
        server.dataset.find()
    assert [file.name for file in server.local.glob("Subject*")] == ["Subject03_1.edf"]


def test_a_server_without_checksums_is_noted(server):
    (server.folder / "SHA256SUMS.txt").unlink()
    assert "no checksum for 2" in server.dataset.find().notes[1]


def test_a_failed_download_offers_the_path(server):
    server.dataset.subjects = [4]
    with pytest.raises(EmobenchError, match=r"(?s)404.*dataset\.path"):
        server.dataset.find()


def test_real_files(real_data):
    dataset = Eegmat(str(real_data / "eegmat"))
    trials = all_trials(dataset)
    assert [trial.subject for trial in trials[::2]] == [str(number) for number in range(20)]
    np.testing.assert_allclose(trials[0].signal[0, :3], [-3.648, -4.236, -4.954], atol=1e-3)
    for trial in trials:
        assert (len(trial.channels), trial.sfreq) == (19, 500)
        assert trial.signal.shape[1] >= 60 * 500
        assert np.ptp(trial.signal[:, -25:], axis=1).min() > 0
