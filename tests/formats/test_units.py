"""Judging a unit, and reading a converter's counts."""

import json

import numpy as np
import pytest

from emobench.datasets.manifest import Manifest
from emobench.errors import EmobenchError
from emobench.formats.recordings import read_recording
from emobench.formats.units import band_amplitude, unit_notes
from tests.formats.own_files import all_trials, microvolts, write_columns, write_recording

SECONDS = np.arange(1000) / 250
ALPHA = 20 * np.sin(2 * np.pi * 10.3 * SECONDS)[None]
COUNTS = np.random.default_rng(0).integers(400, 624, 1000)


def hum(amplitude, hertz=50):
    return amplitude * np.sin(2 * np.pi * hertz * SECONDS + 1)


@pytest.mark.parametrize("hertz", [49.9, 60])
def test_the_amplitude_in_the_band_is_free_of_hum_and_drift(hertz):
    signal = ALPHA + hum(3000, hertz) + 4e4 + 900 * SECONDS**2
    assert band_amplitude(signal, 250) == pytest.approx(20 / 2**0.5, rel=0.05)
    assert band_amplitude(np.full((2, 500), 0.1), 250) is None


@pytest.mark.parametrize(
    ("signal", "code"),
    [
        (ALPHA + hum(5000), "mains_or_drift"),
        ((ALPHA + hum(2000)) / 1e6, "probably_in_V"),
        ((ALPHA + hum(2000)) / 1e3, "probably_in_mV"),
        (ALPHA * 200, "amplitude_too_large"),  # a loose electrode
        (ALPHA * 70 / 1e6, "amplitude_too_small"),  # plausible in V and in mV
    ],
)
def test_a_unit_is_advised_only_if_it_alone_fits(signal, code):
    (note,) = unit_notes(signal, 250, 1.0, "a.csv")
    assert note.code == code
    assert ("dataset.unit=" in note) == code.startswith("probably_in")


def test_a_number_as_the_unit_scales_text_and_binary_files(tmp_path):
    path = write_columns(tmp_path / "a.csv", "Cz", COUNTS)
    assert "look like a converter's counts" in read_recording(path, 250).notes[0]
    scaled = read_recording(path, 250, unit=0.25)
    assert scaled.notes == () and np.array_equal(scaled.signal, [COUNTS / 4])
    (tmp_path / "study.csv").write_text('file,subject,label,unit\na.csv,p1,calm,"0,5"')
    (trial,) = all_trials(Manifest(str(tmp_path / "study.csv"), sfreq=250))
    assert np.array_equal(trial.signal, [COUNTS / 2])
    edf = write_recording(tmp_path / "a.edf", microvolts())
    np.testing.assert_allclose(read_recording(edf, unit=0.5).signal, microvolts() / 2, atol=0.01)
    for wrong in (0, -1, "counts", True):
        with pytest.raises(EmobenchError, match=r"dataset\.unit="):
            read_recording(path, 250, unit=wrong)


def opensignals(path, sensors, resolution, *inputs, **more):
    names = ["nSeq", "DI", *(f"A{at + 1}" for at in range(len(sensors)))]
    device = {"device": "bitalino_rev", "sampling rate": 1000, "column": names, "comments": ""}
    header = json.dumps({"00:07": device | {"sensor": sensors, "resolution": resolution} | more})
    above = f"# OpenSignals Text File Format\n# {header}\n# EndOfHeader"
    counter = np.arange(len(COUNTS)) % 16
    return write_columns(path, "", counter, 0 * counter, *inputs, above=above, delimiter="\t")


def test_opensignals_counts_are_scaled_by_the_header(tmp_path):
    path, fraction = tmp_path / "a.txt", COUNTS / 1024 - 0.5
    opensignals(path, ["ECGBIT", "EEGBITREV"], [4, 1, 10, 10], COUNTS[::-1], COUNTS)
    recording = read_recording(path)
    assert (recording.channels, recording.sfreq) == (("A2",), 1000)
    np.testing.assert_allclose(recording.signal, [fraction * 3.3e6 / 41782], rtol=1e-6)
    opensignals(path, ["EEG"], [16], COUNTS * 64, device="biosignalsplux")
    np.testing.assert_allclose(read_recording(path).signal, [fraction * 3e6 / 40000], rtol=1e-6)
    opensignals(path, ["EEG"], [16], fraction * 80, convertedValues=1)
    np.testing.assert_allclose(read_recording(path).signal, [fraction * 80], rtol=1e-6)
    with pytest.raises(EmobenchError, match=r"no raw EEG.*ECGBIT"):
        read_recording(opensignals(path, ["ECGBIT"], [10], COUNTS))
    with pytest.raises(EmobenchError, match="does not describe its 4 columns"):
        read_recording(opensignals(path, ["EEG"], [10], COUNTS, COUNTS))


@pytest.mark.parametrize("per_microvolt", [1e-6, 1])
def test_mentalab_in_volts_and_in_microvolts(tmp_path, per_microvolt):
    signal = microvolts(4, 990) - 400_000
    header = "TimeStamp, ch1, ch2, ch3, ch4, ch5, ch6, ch7, ch8"
    ticks = 5e6 + np.arange(990) // 33 * 1320
    path = write_columns(tmp_path / "a.csv", header, ticks, *signal * per_microvolt)
    np.testing.assert_allclose(read_recording(path, 250).signal, signal, atol=0.05)
    write_columns(path, header, ticks, *microvolts(8, 990) / 1e3)  # another device's
    assert "dataset.unit=mV" in read_recording(path, 250).notes[0]
