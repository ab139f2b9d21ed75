"""Tables without raw EEG, logs of several streams, and workbooks."""

import numpy as np
import pandas as pd
import pytest

from emobench.datasets.manifest import Manifest
from emobench.datasets.own.proposal import propose
from emobench.errors import EmobenchError
from emobench.formats.recordings import read_recording
from tests.formats.own_files import all_trials, microvolts, write_columns

N = 256
COUNT = np.arange(N)
SIGNAL = microvolts(4, N)
RNG = np.random.default_rng(0)
POWERS = RNG.lognormal(9, 1, (4, N)).round()
GRAVITY = RNG.normal([[0.1], [0.2], [0.97]], 0.01, (3, N))


@pytest.mark.parametrize("sfreq", [None, 256])
@pytest.mark.parametrize(
    ("header", "columns"),
    [
        ("Raw,Delta,Theta,Alpha1,Beta1", [SIGNAL[0], *POWERS]),
        ("Fp1,Delta,Theta,Alpha1,Beta1", [SIGNAL[0], *POWERS]),
        ("F3_alpha,F3_beta,F4_alpha,F4_beta", np.log(POWERS)),
        ("mean_0,std_0,fft_0,fft_1", SIGNAL),
        ("F3,F4,O1,O2", POWERS),
        ("", POWERS),
    ],
)
def test_a_table_of_features_is_sent_to_evaluate(tmp_path, header, columns, sfreq):
    with pytest.raises(EmobenchError, match=r"no raw EEG.*emobench\.evaluate"):
        read_recording(write_columns(tmp_path / "a.csv", header, *columns), sfreq)


def test_raw_eeg_beside_its_band_powers_is_read_and_the_user_can_overrule(tmp_path):
    header, path = "Raw,Delta,Theta,Alpha1,Beta1", tmp_path / "a.csv"
    for bands in (POWERS[:, COUNT // 128], SIGNAL):
        recording = read_recording(write_columns(path, header, SIGNAL[0], *bands), 128)
        np.testing.assert_allclose(recording.signal, SIGNAL[:1], atol=1e-3)
    picked = read_recording(write_columns(path, "", *POWERS), 128, columns="all")
    assert np.array_equal(picked.signal, POWERS)


@pytest.mark.parametrize(
    "columns",
    [
        GRAVITY,
        [COUNT, *GRAVITY * 9.81, *SIGNAL[:3] / 20],
        [np.tile(["acc", "gyro"], N // 2), *SIGNAL[:3]],
        [np.tile(["attention", "blink"], N // 2), SIGNAL[0], SIGNAL[1]],
        [COUNT / 50, np.repeat("/muse/acc", N), *SIGNAL[:3]],
    ],
)
def test_a_log_of_motion_has_no_eeg(tmp_path, columns):
    with pytest.raises(EmobenchError, match="no raw EEG"):
        read_recording(write_columns(tmp_path / "a.csv", "", *columns), 256)


def test_the_eeg_of_a_log_is_read_without_its_other_streams(tmp_path):
    lines = []
    for at, sample in enumerate(SIGNAL.T):
        lines.append(f"{1.7e9 + at / 256:.6f}, /muse/eeg, {', '.join(map(str, sample))}, 3.5")
        lines += [f"{1.7e9 + at / 256:.6f}, /muse/acc, 0.1, 0.2, 0.9"] * (at % 5 == 0)
    (tmp_path / "a.csv").write_text("\n".join(lines))
    recording = read_recording(tmp_path / "a.csv")
    assert (recording.channels, recording.sfreq) == (("TP9", "AF7", "AF8", "TP10"), 256)
    np.testing.assert_allclose(recording.signal, SIGNAL, atol=1e-3)
    assert "/muse/acc" in recording.notes[0]


def test_words_in_the_first_column_are_not_always_streams(tmp_path):
    path = write_columns(tmp_path / "a.csv", "group,F3,F4", np.repeat("acc", N), *SIGNAL[:2])
    assert read_recording(path, 128).signal.shape == (2, N)
    write_columns(path, "", COUNT // 2, np.tile(["F3", "F4"], N // 2), SIGNAL[0])
    with pytest.raises(EmobenchError, match="a column for each channel"):
        read_recording(path, 128)


def test_the_unicorn_recorder_without_a_header(tmp_path):
    eeg, ones = microvolts(8, N), np.ones(N)
    path = write_columns(tmp_path / "a.csv", "", *eeg, *GRAVITY, *eeg[:3], 80 * ones, COUNT, ones)
    recording = read_recording(path)
    assert (recording.channels[:2], recording.sfreq) == (("Fz", "C3"), 250)
    np.testing.assert_allclose(recording.signal, eeg, atol=1e-3)


def write_workbook(path, **sheets):
    with pd.ExcelWriter(path) as book:
        for name, columns in sheets.items():
            pd.DataFrame(columns).to_excel(book, sheet_name=name, index=False, startrow=1)
    return path


def test_a_workbook_is_read_from_its_sheet_of_samples(tmp_path):
    times = pd.Timestamp("2024-02-01 10:00") + pd.to_timedelta(COUNT / 128, unit="s")
    eeg = {"Time": times, "F3": SIGNAL[0], "F4": SIGNAL[1]}
    path = write_workbook(tmp_path / "a.xlsx", About={"age": [31]}, EEG=eeg)
    recording = read_recording(path)
    assert (recording.channels, recording.sfreq) == (("F3", "F4"), 128)
    np.testing.assert_allclose(recording.signal, SIGNAL[:2], atol=1e-3)
    write_workbook(path, rest=eeg, task={"Cz": SIGNAL[2]})
    with pytest.raises(EmobenchError, match=r"rest, task.*dataset\.variable"):
        read_recording(path)
    assert read_recording(path, 128, variable="task").channels == ("Cz",)
    with pytest.raises(EmobenchError, match="Did you mean task"):
        read_recording(path, variable="tasks")
    write_workbook(path, EEG={"Cz": [*SIGNAL[0, :9], "oops", *SIGNAL[0]]})
    with pytest.raises(EmobenchError, match="line 12: Cz 'oops'"):
        read_recording(path, 128)


def test_workbooks_as_a_study_and_as_its_manifest(tmp_path):
    for at, name in enumerate(["p1_calm", "p1_tense", "p2_calm", "p2_tense"]):
        write_workbook(tmp_path / f"{name}.xlsx", EEG={"Cz": SIGNAL[at], "mood": COUNT // 128})
    (tmp_path / "~$p1_calm.xlsx").write_text("a lock")
    assert propose(tmp_path).overrides["dataset.pattern"] == "{subject}_{label}.xlsx"
    assert len(all_trials(Manifest(str(tmp_path), pattern="{subject}_{label}.*", sfreq=128))) == 4
    one = Manifest(str(tmp_path / "p1_calm.xlsx"), sfreq=128, label_column="mood")
    assert [trial.labels["label"] for trial in all_trials(one)] == ["0", "1"]
    study = write_workbook(tmp_path / "s.xlsx", a={"File": ["p2_calm.xlsx"], "Subject": ["p2"]})
    assert propose(tmp_path).overrides["dataset.path"] == str(study)
    listed = all_trials(Manifest(str(study), sfreq=128, label_column="mood"))
    np.testing.assert_allclose(listed[1].signal, SIGNAL[2:3, 128:], atol=1e-3)
