"""Arrays, XDF, archives, epochs and Neuroscan files, and what binary files say of their signals."""

import gzip
import struct
import zipfile

import edfio
import hdf5storage
import mne
import numpy as np
import pytest
from scipy.io import loadmat, savemat

from emobench.errors import DamagedFileError, EmobenchError, library_says
from emobench.formats import archives, arrays
from emobench.formats.recordings import read_recording
from tests.formats.own_files import microvolts, truncate, write_columns, write_recording, write_xdf

SIGNAL = microvolts(3, 512)
NAMES = ("Fp1", "Cz", "O2")
STAMPS = 5000 + np.arange(512) / 128
LABELLED = [f"<label>{name}</label>" for name in NAMES]


def assert_is_the_signal(path, signal=SIGNAL, **settings):
    recording = read_recording(path, **settings)
    assert recording.sfreq == 128
    np.testing.assert_allclose(recording.signal, signal, atol=0.02)
    return recording


@pytest.mark.parametrize("array", [SIGNAL, SIGNAL.T, SIGNAL[:1], SIGNAL[0]], ids=range(4))
@pytest.mark.parametrize("kind", ["npy", "npz", "mat", "v73.mat"])
def test_a_bare_array_either_way_round(tmp_path, array, kind):
    path = tmp_path / f"a.{kind}"
    {
        "npy": lambda: np.save(path, array),
        "npz": lambda: np.savez_compressed(path, array),
        "mat": lambda: savemat(path, {"x": array}),
        "v73.mat": lambda: hdf5storage.savemat(str(path), {"x": array}),
    }[kind]()
    assert_is_the_signal(path, SIGNAL[: array.size // 512], sfreq=128)


def test_a_matlab_file_gives_its_rate_names_and_labels(tmp_path):
    path, y = tmp_path / "a.mat", np.arange(512) // 256
    savemat(
        path, {"eeg": {"data": SIGNAL, "Fs": 128, "chan_names": np.array(NAMES, object)}, "y": y}
    )
    recording = assert_is_the_signal(path, keep=["y"])
    assert recording.channels == NAMES and recording.columns["y"].tolist() == list(map(str, y))
    savemat(path, dict(zip(NAMES, SIGNAL, strict=True)))
    assert assert_is_the_signal(path, sfreq=128).channels == NAMES


def test_several_arrays_or_three_axes_are_asked_about(tmp_path):
    path = tmp_path / "a.mat"
    savemat(path, {"raw": SIGNAL * 2, "cut": SIGNAL.reshape(3, 4, 128).transpose(0, 2, 1)})
    with pytest.raises(EmobenchError, match=r"raw \(3 × 512\).*dataset\.variable"):
        read_recording(path, 128)
    with pytest.raises(EmobenchError, match=r"3 × 128 × 4.*dataset\.orientation"):
        read_recording(path, 128, variable="cut")
    axes = ["channels", "samples", "epochs"]
    recording = assert_is_the_signal(path, sfreq=128, variable="cut", orientation=axes)
    assert [epoch.start for epoch in recording.epochs] == [0, 128, 256, 384]


def test_arrays_that_are_refused(tmp_path, monkeypatch):
    path = tmp_path / "a.npy"
    np.save(path, np.array([{"eeg": SIGNAL}]))
    with pytest.raises(EmobenchError, match="Python objects are never loaded"):
        read_recording(path, 128)
    np.save(path, np.zeros((2100, 40), np.int8))
    with pytest.raises(EmobenchError, match="limit is 2,048"):
        read_recording(path, 128, orientation="channels_in_rows")
    truncate(path, 100)
    with pytest.raises(DamagedFileError, match="truncated"):
        read_recording(path, 128)
    savemat(tmp_path / "a.mat", {"x": np.zeros((8, 50_000))}, do_compression=True)
    monkeypatch.setattr(arrays, "MOST_LOADED_MEGABYTES", 1)
    with pytest.raises(EmobenchError, match="unpacks to more than the limit of 1 MB"):
        read_recording(tmp_path / "a.mat", 128)


def test_xdf_markers_stay_at_their_samples_across_a_dropout(tmp_path, capfd):
    stamps = STAMPS + 30 * (np.arange(512) >= 256)
    channels = [f"{xml}<unit>millivolts</unit><type>EEG</type>" for xml in LABELLED]
    channels.append("<label>Oz</label><type>EOG</type>")
    path = write_xdf(
        tmp_path / "a.xdf",
        (
            "cues",
            "Markers",
            0,
            [],
            [4000, stamps[64], stamps[384]],
            [["early"], ["calm"], ["tense"]],
        ),
        ("motion", "Accelerometer", 128, [], stamps, SIGNAL.T),
        ("cap", "EEG", 128, channels, stamps, np.c_[SIGNAL.T / 1e3, SIGNAL[0]]),
    )
    recording = assert_is_the_signal(path)
    assert (recording.channels, recording.left_out) == (NAMES, ("Oz",))
    assert [(event.onset, event.name) for event in recording.events] == [
        (0.5, "calm"),
        (3, "tense"),
    ]
    assert "jump 1 times" in recording.notes[0] and "1 markers" in recording.notes[1]
    assert capfd.readouterr() == ("", "")


def test_xdf_with_two_headsets_too_many_channels_or_a_cut_end(tmp_path):
    streams = [("cap", "EEG", 128, [], STAMPS, SIGNAL.T * gain) for gain in (2, 1)]
    path = write_xdf(tmp_path / "a.xdf", *streams)
    with pytest.raises(EmobenchError, match=r"dataset\.stream, from cap-1, cap-2"):
        read_recording(path)
    assert_is_the_signal(path, stream="cap-2")
    truncate(path, 5)
    with pytest.raises(DamagedFileError, match="truncated"):
        read_recording(path)
    write_xdf(path, ("cap", "EEG", 128, [], [0], np.zeros((1, 3000))))
    with pytest.raises(EmobenchError, match="limit is 2,048"):
        read_recording(path)


def zipped(path, members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return path


def test_an_archive_of_one_recording(tmp_path):
    write_recording(tmp_path / "in/a.vhdr", SIGNAL)
    members = {f"study/{file.name}": file.read_bytes() for file in (tmp_path / "in").iterdir()}
    members |= {"README.txt": "Hello", "__MACOSX/study/._a.vhdr": "x"}
    assert_is_the_signal(zipped(tmp_path / "a.zip", members))
    text = write_columns(tmp_path / "a.csv", "Fp1,Cz,O2", *SIGNAL).read_bytes()
    (tmp_path / "a.csv.gz").write_bytes(gzip.compress(text))
    assert_is_the_signal(tmp_path / "a.csv.gz", sfreq=128)
    with pytest.raises(EmobenchError, match=r"b\.zip.a\.csv gives its sampling rate neither"):
        read_recording(zipped(tmp_path / "b.zip", {"a.csv": text}))
    truncate(tmp_path / "b.zip", 40)
    with pytest.raises(DamagedFileError, match="cannot be unpacked"):
        read_recording(tmp_path / "b.zip")


@pytest.mark.parametrize(
    ("members", "message"),
    [
        ({"a.csv": "1", "b.edf": "2"}, r"2 recordings \(a.csv, b.edf\)"),
        ({"a.pdf": "1", "inner.zip": "2"}, "no recording"),
        ({"../a.csv": "1"}, "points outside"),
        ({"a.csv": "0" * 2_000_000}, "limit of 1 MB"),
        ({"a.csv": "0" * 900_000}, "200 times its size"),
    ],
    ids=range(5),
)
def test_an_archive_is_checked_before_it_is_unpacked(tmp_path, monkeypatch, members, message):
    path = zipped(tmp_path / "a.zip", members)
    monkeypatch.setattr(archives, "MOST_EXPORT_MEGABYTES", 1)
    monkeypatch.setattr(archives, "_SMALL_BYTES", 1000)
    monkeypatch.setattr(zipfile.ZipFile, "open", lambda *_: pytest.fail("unpacked"))
    with pytest.raises(EmobenchError, match=message):
        read_recording(path)


def write_edf(path, *signals):
    edfio.Edf(
        [
            edfio.EdfSignal(row, rate, label=name, physical_dimension=unit)
            for name, row, rate, unit in signals
        ]
    ).write(path)
    return path


@pytest.mark.parametrize(("header", "per_microvolt"), [("nV", 1e3), ("uv", 1), ("mV", 1e-3)])
def test_an_edf_unit_is_read_however_it_is_spelled(tmp_path, header, per_microvolt):
    path = write_edf(tmp_path / "a.edf", ("Cz", SIGNAL[0] * per_microvolt, 128, header))
    assert assert_is_the_signal(path, SIGNAL[:1]).notes == ()


@pytest.mark.parametrize(
    ("header", "unit", "stored"), [("mV", "uV", 1), ("uV", "mV", 1e-3), ("", "nV", 1e3)]
)
def test_the_users_unit_wins_over_an_edf_header(tmp_path, header, unit, stored):
    path = write_edf(tmp_path / "a.edf", ("Cz", SIGNAL[0] * stored, 128, header))
    assert f"dataset.unit={unit}," in read_recording(path).notes[-1]
    assert assert_is_the_signal(path, SIGNAL[:1], unit=unit).notes == ()


@pytest.mark.parametrize(("name", "unit"), [("a.vhdr", "nV"), ("a.set", "nV"), ("a.fif", "mV")])
def test_the_users_unit_wins_in_other_formats(tmp_path, name, unit):
    path = write_recording(tmp_path / name, SIGNAL * 1e3)
    assert f"dataset.unit={unit}," in read_recording(path).notes[0]
    assert_is_the_signal(path, unit=unit)


def test_an_edf_keeps_the_rate_of_its_eeg(tmp_path):
    others = ("ECG", microvolts(1, 2048)[0], 512, "uV"), ("Resp", SIGNAL[0, :64], 16, "uV")
    eeg = [(name, row, 128, "uV") for name, row in zip(NAMES, SIGNAL, strict=True)]
    recording = assert_is_the_signal(write_edf(tmp_path / "a.edf", others[0], *eeg, others[1]))
    assert (recording.left_out, recording.notes) == (("ECG", "Resp"), ())


def write_cnt(path, counts, dtype):
    """A Neuroscan file whose header gives no number of samples. One count is one microvolt."""
    header, data = bytearray(900), counts.T.astype(dtype).tobytes()
    header[:11] = b"Version 3.0"
    struct.pack_into("<H4xH", header, 370, len(counts), 128)
    struct.pack_into("<i", header, 886, 900 + 75 * len(counts) + len(data))
    for name in NAMES:
        channel = bytearray(name.encode().ljust(75, b"\0"))
        struct.pack_into("<f8xf", channel, 59, 204.8, 1)
        header += channel
    path.write_bytes(header + data + struct.pack("<Bii", 2, 0, 0))
    return path


@pytest.mark.parametrize("dtype", ["<i2", "<i4"])
def test_a_neuroscan_file_without_a_length(tmp_path, dtype):
    path = write_cnt(tmp_path / "a.cnt", SIGNAL.round(), dtype)
    assert f"{8 * int(dtype[-1])} bits" in assert_is_the_signal(path, SIGNAL.round()).notes[0]
    truncate(path, 500)
    with pytest.raises(DamagedFileError, match=r"truncated.*Copy or export it again\.$"):
        read_recording(path)


def test_a_librarys_message_is_given_in_whole_sentences():
    assert library_says(ValueError("Try one of:\nthis\nthat")) == "Try one of: this that"
    assert library_says(ValueError("It broke. " + "And then " * 50 + "more.")) == "It broke"


def test_an_eeglab_epoch_is_named_by_the_event_at_its_zero(tmp_path):
    info = mne.create_info(list(NAMES), 128, "eeg")
    data = SIGNAL.reshape(3, 2, 256).swapaxes(0, 1)
    mne.EpochsArray(data * 1e-6, info, verbose="error").export(tmp_path / "a.set", verbose="error")
    cell = lambda *items: np.array([items], object)  # noqa: E731
    epochs = [(cell("fix", "calm"), cell(-400.0, 0.0)), (cell("tense", "key"), cell(0.0, 300.0))]
    events = [("fix", 14.0), ("calm", 65.0), ("tense", 321.0), ("key", 360.0)]
    content = {k: v for k, v in loadmat(tmp_path / "a.set").items() if not k.startswith("__")}
    content |= {
        "xmin": -0.5,
        "xmax": 1.5 - 1 / 128,
        "epoch": np.array(epochs, [("eventtype", object), ("eventlatency", object)]),
        "event": np.array(events, [("type", object), ("latency", object)]),
    }
    savemat(tmp_path / "a.set", content, appendmat=False)
    found = assert_is_the_signal(tmp_path / "a.set").epochs
    assert [(e.name, e.zero, e.onset) for e in found] == [("calm", 64, None), ("tense", 320, None)]


@pytest.mark.parametrize(
    ("name", "sfreq", "n_channels", "rate", "n_samples"),
    [
        ("brainflow_cyton_bursts.csv", None, 8, 250, 840),
        ("brainflow_daisy.csv", None, 16, 125, 500),
        ("dsi_streamer.csv", None, 18, 300, 750),
        ("enobio.easy", None, 8, 500, 1100),
        ("enobio_renamed.txt", None, 8, 500, 1100),
        ("neurosky.csv", None, 1, 512, 1100),
        ("lsl.xdf", None, 4, 256, 1024),
        ("mind_monitor.zip", None, 4, 256, 1024),
        ("label_column.csv", 128, 14, 128, 1024),
        ("headerless_stuck_channel.csv", 128, 14, 128, 1024),
        ("channels_in_rows.csv", 250, 8, 250, 1000),
        ("array.mat", 512, 1, 512, 2048),
        ("array.npy", 250, 8, 250, 1000),
        ("epochs.set", None, 4, 128, 1024),
        ("clipped.cnt", None, 4, 500, 1000),
    ],
)
def test_look_alikes_of_public_files(real_data, name, sfreq, n_channels, rate, n_samples):
    recording = read_recording(real_data / "awkward" / name, sfreq)
    assert (recording.signal.shape, recording.sfreq) == ((n_channels, n_samples), rate)
    assert 10 < np.median(recording.signal.std(axis=1)) < 40
