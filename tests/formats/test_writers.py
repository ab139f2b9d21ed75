"""Tables in the layouts that writers document, and in layouts that nobody does."""

import numpy as np
import pytest

from emobench.errors import DamagedFileError, EmobenchError
from emobench.formats.recordings import companions, read_recording
from emobench.formats.units import typical_amplitude
from emobench.montage.names import EMOTIV_14
from tests.formats.own_files import microvolts, write_columns

N = 600
COUNT = np.arange(N)
ZEROS = np.zeros(N, int)
RNG = np.random.default_rng(1)
MOTION = RNG.normal([[0], [0], [1]], 0.01, (3, N)).round(3)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "export.csv"


def assert_reads(path, signal, rate, **settings):
    recording = read_recording(path, **settings)
    assert recording.sfreq == rate
    np.testing.assert_allclose(recording.signal, signal, atol=0.01)
    return recording


def stamps(rate, burst=1):
    """Unix times of samples that arrive in bursts, a few microseconds apart."""
    return (1.7e9 + COUNT // burst * burst / rate + COUNT % burst * 5e-6).round(6)


def cyton(n_eeg, rate, burst=1, step=1):
    signal = microvolts(n_eeg, N) + np.linspace(-4e4, 6e4, n_eeg).round()[:, None]
    signal[-1] = -187500.02  # a railed electrode
    aux = [ZEROS + 192, *RNG.integers(0, 255, (6, N)), *RNG.integers(300, 500, (3, N))]
    return signal, [COUNT * step % 256, *signal, *MOTION, *aux, stamps(rate, burst)]


@pytest.mark.parametrize(
    ("n_eeg", "rate", "burst", "step", "after_time"),
    [(8, 250, 120, 1, 0), (8, 250, 7, 1, 1), (8, 1000, 1, 1, 1), (16, 125, 60, 2, 2)],
)
def test_brainflow_cyton(path, n_eeg, rate, burst, step, after_time):
    signal, columns = cyton(n_eeg, rate, burst, step)
    write_columns(path, "", *columns, *[ZEROS] * after_time, delimiter="\t")
    assert "Cyton" in assert_reads(path, signal, rate).notes[0]


def test_brainflow_saved_from_a_data_frame_as_rows_or_as_an_array(path):
    signal, columns = cyton(8, 250, burst=20)
    header = ",".join(["", *map(str, range(len(columns)))])
    assert_reads(write_columns(path, header, COUNT, *columns), signal, 250)
    np.savetxt(path, columns, "%.6f", " ")
    assert_reads(path, signal, 250, orientation="channels_in_rows")
    np.save(path.with_suffix(".npy"), columns)
    assert_reads(path.with_suffix(".npy"), signal, 250)


def test_brainflow_ganglion_muse_and_unicorn(path):
    four, eight = microvolts(4, N), microvolts(8, N)
    ohms = RNG.normal(30, 20, (5, N)).round(1)
    write_columns(path, "", COUNT // 2 % 100, *four, *MOTION, *ohms, stamps(200, 2), ZEROS)
    assert_reads(path, four, 200)
    write_columns(path, "", COUNT // 12, *four, ZEROS, stamps(256, 12), ZEROS)
    assert assert_reads(path, four, 256).channels == ("TP9", "AF7", "AF8", "TP10")
    write_columns(
        path, "", *eight, *MOTION, *ohms[:3], ZEROS + 93.3, COUNT, ZEROS + 1, stamps(250), ZEROS
    )
    assert assert_reads(path, eight, 250).channels[:3] == ("Fz", "C3", "Cz")


def test_a_table_that_only_has_a_boards_width_keeps_all_its_channels(path):
    signal = microvolts(12, N)
    assert_reads(write_columns(path, "", COUNT, *signal, stamps(200), ZEROS), signal, 200)


@pytest.mark.parametrize("burst", [3, 12, 50, 150])
def test_timestamps_in_bursts_give_the_true_rate(path, burst):
    signal = microvolts(2, N)
    assert_reads(write_columns(path, "time,Cz,Pz", stamps(300, burst), *signal), signal, 300)


def test_an_implausible_rate_is_never_taken(path):
    signal = microvolts(2, N)
    write_columns(path, "time,Cz,Pz", stamps(250, burst=N), *signal)
    with pytest.raises(EmobenchError, match=r"dataset\.sfreq"):
        read_recording(path)
    assert_reads(path, signal, 250, sfreq=250)
    with pytest.raises(EmobenchError, match="at most 100000"):
        read_recording(path, 217_500)
    write_columns(path, "Cz,Pz", *signal, above="Sample rate,250000")
    with pytest.raises(EmobenchError, match="which no EEG has"):
        read_recording(path)


@pytest.mark.parametrize("sensors", [("P3", "Fz", "T3"), ("S1", "S2", "S3")])
@pytest.mark.parametrize("delimiter", [",", ";", "\t"])
def test_dsi_streamer(path, sensors, delimiter):
    signal = microvolts(6, N)
    above = (
        "# Mains_Frequency_(Hz) =,60\n# Sample_Frequency_(Hz) =,300\n# Filter_Delay_(ms) =,43.3\n"
        "# Sensor_Data_Units =,mV\n# Time =,12:11:12\n# Reference location:,Pz\n"
        "# Channel_Number =,ch_1,ch_2,ch_3,ch_4,ch_5,ch_6,Trigger,Time_Offset,"
        "ADC_Status,ADC_Sequence"
    )
    header = f"Time,CM,{','.join(sensors)},A1,X1,Trigger,Time_Offset,ADC_Status,ADC_Sequence"
    trigger = 4 * (COUNT // 10 == 30)
    columns = (COUNT / 300).round(4), *signal / 1e3, trigger, COUNT * 6, ZEROS, COUNT % 256
    write_columns(path, header, *columns, above=above)
    path.write_text(path.read_text().replace(",", delimiter))
    recording = assert_reads(path, signal[1:4], 300)
    assert [(event.onset, event.name) for event in recording.events] == [(1, "4")]


@pytest.mark.parametrize(("count", "n_aux"), [(8, 0), (8, 3), (20, 4), (32, 3)])
@pytest.mark.parametrize("name", ["a.easy", "a.txt"])
def test_enobio_is_in_nanovolts(tmp_path, name, count, n_aux):
    signal = microvolts(count, N) + 16_000
    aux = RNG.integers(-9800, 9800, (n_aux, N))
    columns = *(signal * 1e3).round().astype(int), *aux, ZEROS, 1_700_000_000_000 + 2 * COUNT
    assert_reads(write_columns(tmp_path / name, "", *columns, delimiter="\t"), signal, 500)


def test_an_enobio_info_file_names_the_channels(tmp_path):
    signal, sites = microvolts(8, N), EMOTIV_14[:8]
    columns = *(signal * 1e3).round().astype(int), ZEROS, 1_700_000_000_000 + 2 * COUNT
    path = write_columns(tmp_path / "a.easy", "", *columns, delimiter="\t")
    montage = "".join(f"\tChannel {at}: {site}\n" for at, site in enumerate(sites, start=1))
    info = tmp_path / "a.info"
    info.write_text(f"Number of EEG channels: 8\nEEG units: nV\nEEG montage:\n{montage}", "utf-16")
    assert assert_reads(path, signal, 500).channels == sites
    assert companions(path) == (path, info)
    info.write_text("Number of EEG channels: 32\n")
    with pytest.raises(EmobenchError, match="lists 32 channels"):
        read_recording(path)


def test_neurosky_in_volts_or_in_counts(path):
    counts = RNG.integers(-300, 300, N)
    volts = counts * 1.8 / 4096 / 2000
    times = 1_700_000_000_000 + (COUNT // 4 * 4000 / 512).astype(int)
    write_columns(
        path, "timestampMs,eegRawValue,eegRawValueVolts,delta", times, counts, volts, COUNT
    )
    assert assert_reads(path, [volts * 1e6], 512).channels == ("Fp1",)
    by_name = assert_reads(path, [volts * 1e6], 512, channels=["eegRawValueVolts"], unit="V")
    assert by_name.channels == ("eegRawValueVolts",)
    assert_reads(write_columns(path, "timestampMs,eegRawValue", times, counts), [volts * 1e6], 512)


@pytest.mark.parametrize("at", [0, 2, 4])
@pytest.mark.parametrize("moves", [[], [100], [100, 250, 400]])
def test_a_stuck_channel_is_a_channel(path, at, moves):
    signal = microvolts(5, N) + 4200
    signal[at] = 4300.12 + 0.51 * np.searchsorted(moves, COUNT)
    assert_reads(write_columns(path, "", *signal), signal, 128, sfreq=128)


@pytest.mark.parametrize(
    "unclear", [RNG.integers(300, 500, N), RNG.normal(0, 9e4, N), np.repeat([9.5, 70.25], N // 2)]
)
def test_an_unclear_column_is_asked_about_and_the_answer_works(path, unclear):
    signal = microvolts(3, N)
    write_columns(path, "", COUNT * 2 % 256, *signal, unclear)
    with pytest.raises(EmobenchError, match=r"column 5 is EEG.*dataset\.columns=\[2-4\]"):
        read_recording(path, 128)
    named = assert_reads(path, signal, 128, sfreq=128, columns=["2-4"], names=["fp1", "Cz", "T3"])
    assert (named.channels, named.notes) == (("Fp1", "Cz", "T7"), ())
    assert_reads(path, signal[[2, 0]], 128, sfreq=128, channels=["ch4", "ch2"])
    assert_reads(path, signal, 128, sfreq=128, names=["index", "a", "b", "c", "aux"])


@pytest.mark.parametrize("word", ["V", "ch"])
def test_a_header_of_made_up_names_does_not_make_a_counter_a_channel(path, word):
    signal = microvolts(2, N)
    write_columns(path, ",".join(f"{word}{n}" for n in "1234"), COUNT, *signal, stamps(128))
    assert assert_reads(path, signal, 128).channels == (f"{word}2", f"{word}3")


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"columns": ["2-9"]}, "2-9 is not among the columns 1 to 3"),
        ({"columns": [1, 1]}, "each column of EEG once"),
        ({"columns": [1], "channels": ["ch1"]}, "Set one"),
        ({"names": ["Cz"]}, "1 names, but .* 3 EEG channels"),
        ({"orientation": "channels_in_row"}, "Did you mean channels_in_rows"),
        ({"orientation": "channels_in_rows"}, "600 channels of only 3 samples"),
    ],
)
def test_a_wrong_key_is_explained(path, settings, message):
    with pytest.raises(EmobenchError, match=message):
        read_recording(write_columns(path, "", *microvolts(3, N)), 128, **settings)


@pytest.mark.parametrize("header", ["", "numbers", "times"])
@pytest.mark.parametrize("first", [None, ["0", "1", "2"], ["Fp1", "Cz", "O2"]])
@pytest.mark.parametrize("marks", [",.", ";,"])
def test_a_row_for_each_channel(path, header, first, marks):
    signal = microvolts(3, 2500)
    top = {"": [], "numbers": [range(2500)], "times": [np.arange(2500) / 250]}[header]
    rows = [list(map(str, row)) for row in (*top, *signal)]
    if first:
        rows = [[name, *row] for name, row in zip([""] * len(top) + first, rows, strict=True)]
    text = "\r\n".join(marks[0].join(row).replace(".", marks[1]) for row in rows)
    path.write_text(text, "utf-16", newline="")
    recording = assert_reads(path, signal, 250, sfreq=250)
    assert (recording.channels[1] == "Cz") == (first == ["Fp1", "Cz", "O2"])


def test_rows_of_unequal_length_are_damage_and_an_unclear_shape_is_asked_about(path):
    np.savetxt(path, microvolts(3, N), "%.2f", ",")
    path.write_bytes(path.read_bytes()[:-50])
    with pytest.raises(DamagedFileError, match="differ in length"):
        read_recording(path, 128)
    np.savetxt(path, microvolts(100, 150), "%.2f", ",")
    with pytest.raises(EmobenchError, match=r"dataset\.orientation"):
        read_recording(path, 128)
    assert_reads(path, microvolts(100, 150), 128, sfreq=128, orientation="channels_in_rows")


def test_no_column_that_looks_like_eeg_is_left_out_in_silence(path):
    signal = microvolts(14, N)
    write_columns(path, ",".join(EMOTIV_14).replace("P7", "P"), *signal)
    recording = assert_reads(path, signal, 128, sfreq=128)
    assert recording.channels == EMOTIV_14 and "P of export.csv is read as P7" in recording.notes[0]
    write_columns(path, "Cz,Pz,0z,Temporal,ECG,class", *signal[:5], COUNT // 100)
    (note,) = assert_reads(path, signal[:2], 128, sfreq=128).notes
    assert "Left out 0z, Temporal of" in note


@pytest.mark.parametrize(("unit", "per_microvolt"), [("nV", 1e3), ("mV", 1e-3), ("V", 1e-6)])
def test_an_implausible_amplitude_names_the_unit_that_mends_it(path, unit, per_microvolt):
    signal = microvolts(2, N)
    write_columns(path, "Cz (uV),Pz (uV)", *signal * per_microvolt)
    assert f"dataset.unit={unit}," in read_recording(path, 128).notes[0]
    assert assert_reads(path, signal, 128, sfreq=128, unit=unit).notes == ()


def test_the_typical_amplitude_ignores_offsets_artefacts_and_dead_channels():
    sine = 4000 + 30 * np.sin(2 * np.pi * 10 * np.arange(1000) / 100)
    sine[500:520] += 5000
    assert typical_amplitude(np.array([sine, 0 * sine, 0 * sine]), 100) == pytest.approx(
        30 / 2**0.5
    )
    assert typical_amplitude(np.full((2, 300), 0.1), 100) is None
