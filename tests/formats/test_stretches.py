"""A recording that stays on disk gives what it gives when it is loaded whole."""

import tracemalloc
import zipfile
from dataclasses import replace

import edfio
import mne
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.io import loadmat, savemat

from emobench.datasets.manifest import Manifest
from emobench.errors import DamagedFileError
from emobench.formats.marks import bridged, pulses, trigger_events
from emobench.formats.signals import Event, Recording
from emobench.formats.stored import Stored, moments
from emobench.preparation.inspection import inspect_file
from tests.formats.own_files import truncate, write_recording

NAMES = ("Fp1", "Fp2", "C3", "C4", "O1", "O2")
SIGNAL = np.random.default_rng(0).normal(0, 20, (6, 128 * 70)).round(1)
CHUNK = "emobench.formats.stored.CHUNK_VALUES"


def assert_same_by_stretch(path, **keys):
    whole, report = Manifest(**keys).recording(path), inspect_file(path, keys)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(CHUNK, 9001)
        stored = Manifest(**keys).recording(path)
        assert isinstance(stored.signal, Stored) and isinstance(whole.signal, np.ndarray)
        np.testing.assert_array_equal(stored.signal, whole.signal, strict=True)
        np.testing.assert_array_equal(stored.between(11.3, 41).signal, whole.signal[:, 1446:5248])
        np.testing.assert_equal(dict(stored.columns), dict(whole.columns))
        assert replace(stored, signal=None, columns={}) == replace(whole, signal=None, columns={})
        assert stored.without_padding().seconds == whole.without_padding().seconds
        assert inspect_file(path, keys) == report
    return whole


def edf_of(path, signals, annotations=None):
    made = [edfio.EdfSignal(x, len(x) / 70, label=n, physical_dimension=u) for n, x, u in signals]
    edfio.Edf(made, annotations=annotations).write(path)
    return path


@pytest.mark.parametrize("suffix", [".edf", ".bdf", ".vhdr", ".set", ".fif"])
def test_each_format_with_padding(tmp_path, suffix):
    padded = np.where(np.arange(128 * 70) < 128 * 40, SIGNAL, 0)
    whole = assert_same_by_stretch(write_recording(tmp_path / f"a{suffix}", padded, names=NAMES))
    assert whole.without_padding().seconds == 40


@pytest.mark.parametrize("packed", [False, True])
def test_samples_inside_an_eeglab_file_are_not_loaded_whole(tmp_path, monkeypatch, packed):
    path = write_recording(tmp_path / "a.set", SIGNAL, names=NAMES)
    fields = {key: value for key, value in loadmat(path).items() if key[0] != "_"}
    fields["data"] = fields.pop("data")
    savemat(path, fields, do_compression=packed)
    whole = assert_same_by_stretch(path)
    monkeypatch.setattr(CHUNK, 9001)
    read = mne.io.eeglab.eeglab._readmat

    def header_only(*arguments, preload=False, **options):
        assert not preload
        return read(*arguments, **options)

    monkeypatch.setattr("mne.io.eeglab.eeglab._readmat", header_only)
    np.testing.assert_array_equal(Manifest().recording(path).signal, whole.signal)
    truncate(path, 1001)
    with pytest.raises(DamagedFileError):
        Manifest().recording(path)


def test_mixed_rates_annotations_triggers_and_a_label_column(tmp_path):
    codes = np.repeat([0.0, 1, 0, 2, 2, 0, 3], 640)
    signals = [(name, row, "uV") for name, row in zip(NAMES[:4], SIGNAL, strict=False)]
    signals += [("O1", SIGNAL[4, ::2], "uV"), ("ECG", SIGNAL[5].repeat(2), "uV")]
    signals += [("Status", codes, ""), ("class", (codes > 0).repeat(4) * 1.0, "")]
    marks = [edfio.EdfAnnotation(12, 3, "BAD blink"), edfio.EdfAnnotation(50, None, "clip")]
    whole = assert_same_by_stretch(edf_of(tmp_path / "a.edf", signals, marks))
    assert [note.code for note in whole.notes] == ["channels_upsampled"]
    assert whole.sfreq == 128 and whole.bad_spans == ((12 * 128, 15 * 128),)
    assert Event(50, 0, "clip") in whole.events and Event(60, 0, "3") in whole.events


def test_the_unit_rests_on_the_whole_file(tmp_path):
    steps = SIGNAL * 1e-6 + (np.arange(128 * 70) > 6000)  # no chunk but one shows the spread
    path = edf_of(tmp_path / "a.edf", [(n, x, "V") for n, x in zip(NAMES, steps, strict=True)])
    assert "read_as_microvolts" in [note.code for note in assert_same_by_stretch(path).notes]


def test_gaps_and_bad_channels_are_mended_alike(tmp_path):
    raw = mne.io.RawArray(SIGNAL * 1e-6, mne.create_info(list(NAMES), 128, "eeg"), verbose="error")
    raw[1, 1280:5120] = np.nan
    raw.info["bads"] = ["C3"]
    raw.set_annotations(mne.Annotations([10], [30], ["BAD"])).save(tmp_path / "a_raw.fif")
    whole = assert_same_by_stretch(tmp_path / "a_raw.fif")
    line = np.linspace(SIGNAL[1, 1279], SIGNAL[1, 5120], 3842)
    np.testing.assert_allclose(whole.signal[1, 1279:5121], line, atol=1e-4)
    assert not assert_same_by_stretch(
        tmp_path / "a_raw.fif", bad_channels="interpolate"
    ).bad_channels


def test_a_zipped_recording_outlives_its_unpacked_file(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.write(write_recording(tmp_path / "a.edf", SIGNAL, names=NAMES), "a.edf")
    assert_same_by_stretch(tmp_path / "a.zip")


def test_inspecting_holds_a_fraction_of_the_samples(tmp_path, monkeypatch):
    signal = np.tile(SIGNAL, 30)
    path = write_recording(tmp_path / "a.edf", signal, names=NAMES)
    monkeypatch.setattr(CHUNK, 50_000)
    inspect_file(path, {})  # its imports are not to be counted
    tracemalloc.start()
    inspect_file(path, {})
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < signal.astype(np.float32).nbytes


RUNS = st.lists(st.tuples(st.integers(0, 3), st.integers(1, 14)), min_size=1, max_size=12)


@settings(derandomize=True, deadline=None, max_examples=60)
@given(RUNS, st.integers(1, 20))
def test_chunks_do_not_show(runs, chunk):
    codes = np.repeat(*np.transpose(runs))
    parts = np.split(codes, range(chunk, len(codes), chunk))
    assert trigger_events(parts, len(codes), 100) == pulses(codes, 100)

    edges = np.r_[0, np.flatnonzero(np.diff(codes)) + 1, len(codes)]
    live_ends = edges[1:][np.diff(edges) < 10]
    recording = Recording(codes[None].astype(np.float32), ("Cz",), 100)
    holed = np.where(codes == 0, np.nan, recording.signal + np.arange(len(codes)) % 3)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(CHUNK, chunk)
        assert recording.without_padding().signal.shape[1] == [len(codes), *live_ends][-1]
        np.testing.assert_allclose(moments(codes[None]), [[codes.mean()], [codes.std()]], atol=1e-9)
        if len(known := np.flatnonzero(codes)):
            stored = Stored(lambda first, stop: holed[:, first:stop], holed.shape)
            marked = replace(recording, signal=stored, events=(Event(0, 9, "BAD", True),))
            line = np.interp(np.arange(len(codes)), known, holed[0, known])
            np.testing.assert_allclose(np.asarray(bridged(marked).signal)[0], line, rtol=1e-6)
