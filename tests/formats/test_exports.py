import numpy as np
import pandas as pd
import pytest

from emobench.errors import DamagedFileError, EmobenchError
from emobench.formats.recordings import read_recording
from tests.formats.own_files import microvolts, truncate, write_columns

N = 2560
SIGNAL = microvolts(2, N)
COUNT = np.arange(N)
SECONDS = COUNT / 256
ZEROS = np.zeros(N, int)


def clock(seconds):
    times = pd.Timestamp("2024-02-01 23:59:55") + pd.to_timedelta(seconds, unit="s")
    return [text[:-3] for text in times.strftime("%Y-%m-%d %H:%M:%S.%f")]


def assert_is_the_signal(path, names=("AF7", "TP9"), **settings):
    recording = read_recording(path, **settings)
    assert (recording.channels, recording.sfreq) == (names, 256)
    np.testing.assert_allclose(recording.signal, SIGNAL, atol=1e-3)
    return recording


@pytest.fixture
def path(tmp_path):
    return tmp_path / "export.csv"


@pytest.mark.parametrize(
    ("name", "times"),
    [
        ("timestamps", (1.7e9 + SECONDS).round(3)),
        ("Timestamp", (1.7e12 + 1e3 * (COUNT // 12 * 12) / 256).astype(int)),
        ("Timestamp", (1.7e9 + SECONDS).astype(int)),
        ("time (ms)", SECONDS * 1e3),
        ("time", SECONDS * 1e3),
        ("t", SECONDS),
        ("time", np.where(COUNT % 8, "", SECONDS.astype(str))),
        ("time", np.where(COUNT, SECONDS.astype(str), "#DIV/0!")),
        ("TimeStamp", clock(SECONDS)),
    ],
)
def test_the_rate_comes_from_timestamps_of_any_kind(path, name, times):
    write_columns(path, f"{name},AF7,TP9,Marker0", times, *SIGNAL, ZEROS)
    recording = assert_is_the_signal(path)
    assert (recording.left_out, recording.notes) == ((name, "Marker0"), ())


def test_a_pause_is_reported_and_does_not_lower_the_rate(path):
    write_columns(path, "time,AF7,TP9", SECONDS + 0.25 * (COUNT > 999), *SIGNAL)
    assert "jump 1 times" in assert_is_the_signal(path).notes[0]


def test_the_rate_is_asked_for_when_nothing_shows_it(path):
    write_columns(path, "time,AF7,TP9", COUNT, *SIGNAL)
    with pytest.raises(EmobenchError, match=r"dataset\.sfreq"):
        read_recording(path)
    assert_is_the_signal(path, sfreq=256)


@pytest.mark.parametrize(
    "change",
    [
        lambda text: text.encode("utf-16"),
        lambda text: text.replace(",", ";").replace(".", ",").encode("utf-8-sig"),
        lambda text: text.replace(",", "  ").replace("\n", "\r\n").encode(),
        lambda text: text.replace(",", " , ").replace("\n", ",\n\n").encode(),
        lambda text: ("Étude 3, pilot\n\n" + text.lower()).encode("cp1252"),
        lambda text: ("Опыт\nSample: 101\n" + text).encode("cp1251"),
        lambda text: ("# " + text).encode(),
        lambda text: text.replace("-", "\N{MINUS SIGN}").encode(),
    ],
)
def test_an_export_reads_the_same_however_it_was_saved(path, change):
    write_columns(path, "time,AF7,TP9", SECONDS, *SIGNAL)
    path.write_bytes(change(path.read_text(encoding="utf-8")))
    assert_is_the_signal(path)


def test_mind_monitor_event_rows_are_not_samples(path):
    header = "TimeStamp,Alpha_TP9,RAW_AF7,RAW_TP9,AUX_RIGHT,Gyro_X,HSI_TP9,Elements"
    event = "\n2024-02-01 23:59:54.000,,,,,,,/muse/event/connected"
    write_columns(path, header + event, clock(SECONDS), ZEROS, *SIGNAL, *SIGNAL, ZEROS)
    assert "1 rows" in assert_is_the_signal(path).notes[0]


def test_a_row_of_totals_is_not_a_sample(path):
    write_columns(path, "time,AF7,TP9", [*SECONDS, "Total"], *np.c_[SIGNAL, SIGNAL.sum(axis=1)])
    assert "'Total," in assert_is_the_signal(path).notes[0]


def test_lost_samples_stay_in_place_as_nan(path):
    lossy = np.where(COUNT == 7, "", SIGNAL.astype(str))
    signal = read_recording(write_columns(path, "time,AF7,TP9", SECONDS, *lossy)).signal
    assert np.argwhere(np.isnan(signal)).tolist() == [[0, 7], [1, 7]]


@pytest.mark.parametrize(
    ("above", "header"),
    [
        (
            "title:a, start timestamp:1.5, sampling rate:eeg_256;mot_64;pow_8, samples:2560",
            "EEG.Counter,EEG.AF7,EEG.TP9,CQ.AF7,POW.AF7.Theta",
        ),
        ("title:a, sampling:256, labels:COUNTER AF7 TP9 CQ_AF7 GYROX, chan:5, units:emotiv", ""),
        ("Sample rate,256", "index,AF7,TP9,Accel X,label"),
    ],
)
def test_emotiv_layouts_and_other_declared_rates(path, above, header):
    write_columns(path, header, COUNT % 128, *SIGNAL, ZEROS, SIGNAL[0], above=above)
    assert len(assert_is_the_signal(path).left_out) == 3


@pytest.mark.parametrize("header", ["", "0,1,2,3,4,5"])
def test_nameless_columns_are_told_by_their_values(path, header):
    columns = (COUNT % 256, *SIGNAL, SIGNAL[0] / 100, 1.7e9 + SECONDS, (COUNT == 9).astype(int))
    recording = assert_is_the_signal(write_columns(path, header, *columns), ("ch2", "ch3"))
    assert recording.left_out == ("counter 1", "motion 4", "time 5", "marker 6")


def test_units_come_from_the_header_or_the_setting(path):
    write_columns(path, "time,AF7 (mV),TP9 [µV]", SECONDS, SIGNAL[0] / 1e3, SIGNAL[1])
    assert_is_the_signal(path)
    write_columns(path, "time,AF7,TP9", SECONDS, *SIGNAL / 1e6)
    assert "dataset.unit" in read_recording(path).notes[0]
    assert_is_the_signal(path, unit="V")


def test_columns_with_other_names_must_be_chosen(path):
    write_columns(path, "time,Alpha_TP9,score", SECONDS, *SIGNAL)
    with pytest.raises(EmobenchError, match="no raw EEG"):
        read_recording(path)
    assert_is_the_signal(path, ("Alpha_TP9", "score"), channels=["alpha_tp9", "score"])


@pytest.mark.parametrize("sfreq", [None, 256])
def test_one_sample_a_second_is_refused_whatever_rate_is_claimed(path, sfreq):
    write_columns(path, "TimeStamp,RAW_AF7,RAW_TP9", clock(COUNT), *SIGNAL)
    with pytest.raises(EmobenchError, match="1 samples a second"):
        read_recording(path, sfreq)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Cz,Pz\n1.5,2\n\n3,oops\n", "line 4: Pz 'oops'"),
        ("Cz,Pz\n1,5,2,5\n", "line 2 has more cells"),
        ("Cz,Pz\n" + "1.5,2\n" * 300 + "1,5,2,5\n", "line 302 has more cells"),
        ("Cz,CZ\n1.5,2\n", "two channels called Cz"),
        ("Cz,Pz\n", "no row of numbers"),
        ("1.5," * 3000, "limit is 2,048"),
    ],
    ids=range(6),
)
def test_a_faulty_export_is_refused_with_the_cause(path, text, message):
    path.write_text(text, encoding="utf-8")
    with pytest.raises(EmobenchError, match=message):
        read_recording(path, 256)


def test_a_last_line_cut_short_is_damage(path):
    truncate(write_columns(path, "time,AF7,TP9", SECONDS, *SIGNAL), 9)
    with pytest.raises(DamagedFileError, match="truncated"):
        read_recording(path)
