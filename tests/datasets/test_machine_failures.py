"""A failure of the machine stops the run. It is never blamed on a file, nor remembered."""

import errno
import os
import pickle
import struct
import zipfile

import numpy as np
import pytest
from scipy.io import savemat

from emobench.cli.main import main
from emobench.datasets.manifest import Manifest
from emobench.errors import DamagedFileError, MachineError
from emobench.formats.pickles import load_arrays
from emobench.formats.recordings import read_recording
from emobench.formats.tables import read_table
from emobench.parallel import Workers, no_progress
from emobench.storage.first_passes import cached_first_pass
from tests.formats.own_files import microvolts, write_columns, write_recording, write_xdf

FAULTS = (errno.ENOMEM, errno.EIO, errno.ENOSPC, errno.EMFILE, errno.ESTALE, errno.ETIMEDOUT)


def failing(code):
    def fail(*_, **__):
        raise MemoryError if code == errno.ENOMEM else OSError(code, os.strerror(code))

    return fail


def write(path):
    signal = microvolts()
    if path.suffix in (".edf", ".fif"):
        write_recording(path, signal)
    elif path.suffix == ".mat":
        savemat(path, {"eeg": signal})
    elif path.suffix == ".npy":
        np.save(path, signal)
    elif path.suffix == ".dat":
        path.write_bytes(pickle.dumps(signal))
    elif path.suffix == ".xdf":
        write_xdf(path, ("a", "EEG", 128, [], np.arange(512) / 128, signal.T))
    elif path.suffix == ".csv":
        write_columns(path, "Fp1,Cz,O2", *signal)
    else:
        with zipfile.ZipFile(path, "w") as archive:
            archive.writestr("a.csv", "Cz\n1\n2\n")
    return path


@pytest.mark.parametrize(
    ("name", "step"),
    [
        ("a.edf", "mne.io.read_raw_edf"),
        ("a.edf", "mne.io.BaseRaw.get_data"),
        ("a_raw.fif", "mne.io.read_raw"),
        ("a.mat", "pymatreader.read_mat"),
        ("a.npy", "numpy.load"),
        ("a.dat", "numpy.frombuffer"),
        ("a.xdf", "pyxdf.load_xdf"),
        ("a.xdf", "pyxdf.pyxdf._read_chunk3"),  # pyxdf logs this one, and goes on
        ("a.csv", "pandas.read_csv"),
        ("a.zip", "zipfile._EndRecData"),  # zipfile calls this a bad archive
        ("a.zip", "shutil.copyfileobj"),
        ("a.xlsx", "pandas.read_excel"),
    ],
)
def test_no_reader_blames_the_file(tmp_path, monkeypatch, name, step):
    path = write(tmp_path / name)
    read = {".dat": load_arrays, ".xlsx": read_table}.get(path.suffix, read_recording)
    for code in FAULTS:
        monkeypatch.setattr(step, failing(code))
        with pytest.raises(MachineError) as caught:
            read(path)
        assert (caught.value.errno, caught.value.filename) == (code, str(path))
    assert pickle.loads(pickle.dumps(caught.value)).filename == str(path)


def test_a_corrupt_length_is_still_damage(tmp_path):
    path = tmp_path / "a.dat"
    path.write_bytes(b"\x80\x04" + pickle.BINBYTES8 + struct.pack("<Q", 2**60) + b"abc")
    with pytest.raises(DamagedFileError):
        load_arrays(path)


@pytest.mark.parametrize(
    ("code", "words"), [(errno.ENOMEM, "Memory ran out"), (errno.EIO, os.strerror(errno.EIO))]
)
def test_the_command_stops_and_later_reads_the_file(tmp_path, monkeypatch, capsys, code, words):
    write(tmp_path / "data/calm.edf")
    keys = ["dataset=manifest", f"dataset.path={tmp_path / 'data'}", f"home={tmp_path}"]
    keys += ["dataset.pattern='{label}.edf'", "n_jobs=1", "preprocess.leave_out=[truncated]"]
    with monkeypatch.context() as patch:
        patch.setattr("mne.io.read_raw_edf", failing(code))
        assert main([*keys, "track=false", f"hydra.run.dir={tmp_path / 'run'}"]) == 1
    said = " ".join("".join(capsys.readouterr()).split())
    assert f"{words} while reading" in said and "corrupt" not in said and "download" not in said
    assert main(["inspect", *keys, "--json"]) == 0
    assert '"trials": 1' in capsys.readouterr().out


def test_a_drive_that_goes_away_while_reading_leaves_no_verdict(tmp_path, monkeypatch):
    folder = write(tmp_path / "data/calm.edf").parent
    dataset = Manifest(str(folder), pattern="{label}.edf")

    def unplug(*_, **__):
        folder.rename(tmp_path / "away")
        failing(errno.ENOENT)()

    with monkeypatch.context() as patch, pytest.raises(FileNotFoundError, match=r"calm\.edf"):
        patch.setattr("mne.io.BaseRaw.get_data", unplug)
        cached_first_pass(dataset, {}, tmp_path, Workers(1, no_progress))
    (tmp_path / "away").rename(folder)
    assert len(cached_first_pass(dataset, {}, tmp_path, Workers(1, no_progress)).trials) == 1
