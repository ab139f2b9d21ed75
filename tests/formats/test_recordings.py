import numpy as np
import pytest

from emobench.errors import DamagedFileError, EmobenchError
from emobench.formats.binary.edf import open_edf
from emobench.formats.recordings import read_recording
from tests.formats.own_files import microvolts, truncate, write_recording

SIGNAL = microvolts()


@pytest.mark.parametrize("suffix", [".edf", ".bdf", ".vhdr", ".set", ".fif"])
def test_each_format_gives_microvolts_of_eeg_alone_and_quietly(tmp_path, suffix, capfd, recwarn):
    path = write_recording(tmp_path / f"a{suffix}", SIGNAL, names=("EEG FP1", "ECG", "T3"))
    capfd.readouterr(), recwarn.clear()
    recording = read_recording(path)
    assert (recording.channels, recording.left_out) == (("Fp1", "T7"), ("ECG",))
    assert (recording.sfreq, recording.signal.dtype, recording.notes) == (128, np.float32, ())
    np.testing.assert_allclose(recording.signal, SIGNAL[[0, 2]], atol=0.01)
    assert capfd.readouterr() == ("", "") and not recwarn.list


@pytest.mark.parametrize(
    ("suffix", "data_suffix"),
    [(".edf", ".edf"), (".bdf", ".bdf"), (".vhdr", ".eeg"), (".set", ".set"), (".fif", ".fif")],
)
@pytest.mark.parametrize("lost_bytes", [1001, 10**6])
def test_a_truncated_file_is_damaged(tmp_path, suffix, data_suffix, lost_bytes):
    path = write_recording(tmp_path / f"a{suffix}", SIGNAL)
    truncate(path.with_suffix(data_suffix), lost_bytes)
    with pytest.raises(DamagedFileError, match=f"a{suffix}"):
        read_recording(path)


def test_markers_show_that_brainvision_data_was_cut_between_samples(tmp_path):
    path = write_recording(tmp_path / "a.vhdr", SIGNAL)
    with path.with_suffix(".vmrk").open("a", encoding="utf-8") as markers:
        markers.write("Mk9=Stimulus,S  1,500,1,0\n")
    assert read_recording(path).seconds == 4
    truncate(path.with_suffix(".eeg"), 256 * 3 * 4)
    with pytest.raises(DamagedFileError, match="truncated"):
        read_recording(path)


def test_an_edf_header_is_checked_before_mne_reads_it(tmp_path):
    path = write_recording(tmp_path / "a.edf", SIGNAL)
    content = path.read_bytes()
    path.write_bytes(content[:236] + b"-1      " + content[244:])
    assert open_edf(path).n_times == 512
    path.write_bytes(content[:252] + b"9999" + content[256:])
    with pytest.raises(EmobenchError, match="9,999 channels"):
        open_edf(path)
    path.with_suffix(".bdf").write_bytes(content)
    with pytest.raises(DamagedFileError, match="holds EDF data"):
        open_edf(path.with_suffix(".bdf"))


@pytest.mark.parametrize(
    ("names", "kept"),
    [
        (("C3-A2", "EOG1-A2", "Fp1-F7"), ("C3-A2", "Fp1-F7")),
        (("AFF1h", "M1", "Cz"), ("AFF1h", "Cz")),
        (("A1", "Fp1", "A2"), ("Fp1",)),
        (("B1", "C3", "D7"), ("B1", "C3", "D7")),
        (("left", "GSR", "right"), ("left", "right")),
    ],
)
def test_eeg_is_told_by_name(tmp_path, names, kept):
    assert read_recording(write_recording(tmp_path / "a.fif", SIGNAL, names)).channels == kept


def test_settings_choose_channels_and_must_agree_with_the_header(tmp_path):
    path = write_recording(tmp_path / "a.fif", SIGNAL, ("Cz", "ear", "Pz"))
    chosen = read_recording(path, sfreq=128, channels=["ear", "cz"])
    np.testing.assert_allclose(chosen.signal, SIGNAL[[1, 0]], atol=0.01)
    with pytest.raises(EmobenchError, match=r"sfreq=256.*128 Hz"):
        read_recording(path, sfreq=256)


def test_microvolts_stored_as_volts_are_recognised(tmp_path):
    recording = read_recording(write_recording(tmp_path / "a.fif", SIGNAL * 1e6))
    np.testing.assert_allclose(recording.signal, SIGNAL, atol=0.01)
    assert "too large for volts" in recording.notes[0]


def test_a_file_of_another_kind_is_not_called_damaged(tmp_path):
    (tmp_path / "a.pdf").write_text("%PDF", encoding="utf-8")
    with pytest.raises(EmobenchError, match="not a kind of recording"):
        read_recording(tmp_path / "a.pdf")


@pytest.mark.parametrize(
    ("pattern", "n_eeg", "n_other", "sfreq", "n_samples", "first"),
    [
        ("muse-lsl/*.csv", 4, 3, 256, 30_732, "TP9"),
        ("openbci-gui/*v6*.txt", 8, 17, 250, 22_490, "EXG Channel 0"),
        ("openbci-gui/*sampleData*.txt", 8, 6, 250, 22_490, "EXG Channel 0"),
        ("biosemi-bdf/test.bdf", 64, 9, 2048, 2048, "Fp1"),
        ("biosemi-bdf/*stim*.bdf", 3, 1, 500, 5000, "C3"),
        ("edf-plus/test.edf", 136, 3, 512, 3072, "A1"),
        ("brainvision/test.vhdr", 26, 6, 1000, 7900, "Fp1"),
        ("bids/**/*.vhdr", 64, 5, 5000, 10_000, "Fp1"),
    ],
)
def test_real_files(real_data, pattern, n_eeg, n_other, sfreq, n_samples, first):
    (path,) = (real_data / "formats").glob(pattern)
    recording = read_recording(path)
    assert recording.signal.shape == (n_eeg, n_samples)
    assert (recording.sfreq, len(recording.left_out)) == (sfreq, n_other)
    assert recording.channels[0] == first


def test_both_real_openbci_layouts_give_the_same_samples(real_data):
    old, new = map(read_recording, (real_data / "formats/openbci-gui").glob("*.txt"))
    np.testing.assert_array_equal(old.signal, new.signal)
    assert old.signal[0, 0] == np.float32(61379.36)
