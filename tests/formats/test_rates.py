"""Rates from uneven timestamps, from header lines, and from a study's other files."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from emobench.datasets.manifest import Manifest
from emobench.errors import EmobenchError
from emobench.formats.clocks import clock_of
from emobench.formats.exports.preamble import declared_rate
from emobench.formats.recordings import read_recording
from tests.formats.own_files import all_trials, microvolts, write_columns

COUNT = np.arange(768)
MUSE = "time,TP9,AF7,AF8,TP10"


def in_chunks(rate, seems, seed=0):
    """Chunks are stamped late by a delay that creeps; within one, the spacing is right."""
    delays = np.random.default_rng(seed).normal(0, 0.013, len(COUNT))[COUNT // 16]
    return 1.7e9 + COUNT // 16 * 16 / seems + delays + COUNT % 16 / rate


def on_arrival(rate, seed=0, count=COUNT):
    """A packet's samples share the time at which it arrived."""
    delays = np.random.default_rng(seed).exponential(0.015, len(count))[count // 12]
    return 1.7e9 + np.maximum.accumulate(count // 12 * 12 / rate + delays)


def write(path, times, header="time,C3,C4", seed=0):
    return write_columns(path, header, times, *microvolts(header.count(","), len(times), seed))


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.sampled_from([125, 128, 250, 256, 500, 512]), st.integers(1, 30), st.integers(0, 999))
def test_uneven_timestamps_give_the_true_rate_or_none(rate, seconds, seed):
    clock = clock_of(on_arrival(rate, seed, np.arange(rate * seconds)).round(3))
    assert clock.settled in ((rate,) if seconds >= 15 else (rate, None))


@pytest.mark.parametrize("digits", [3, 7])
@pytest.mark.parametrize(("rate", "seems"), [(256, 250), (256, 265), (250, 256)])
def test_the_spacing_within_chunks_gives_the_rate(tmp_path, rate, seems, digits):
    path = write(tmp_path / "a.csv", in_chunks(rate, seems).round(digits))
    assert read_recording(path).sfreq == rate


def test_a_headset_settles_uneven_timestamps_but_not_exact_ones(tmp_path):
    assert read_recording(write(tmp_path / "a.csv", on_arrival(250), MUSE)).sfreq == 256
    assert read_recording(write(tmp_path / "a.csv", COUNT / 259.3, MUSE)).sfreq == 256
    assert read_recording(write(tmp_path / "a.csv", COUNT / 250, MUSE)).sfreq == 250


def test_thin_evidence_is_asked_about_and_an_exact_odd_rate_is_kept(tmp_path):
    path = write(tmp_path / "a.csv", on_arrival(256))
    with pytest.raises(EmobenchError, match=r"could be 2[45]\d to 26\d Hz. Set dataset\.sfreq"):
        read_recording(path)
    assert read_recording(path, 256).notes == ()
    with pytest.raises(EmobenchError, match="was sampled at"):
        read_recording(path, 128)
    assert read_recording(write(path, COUNT / 173.61)).sfreq == 173.6


def rates_of(folder):
    trials = all_trials(Manifest(str(folder), pattern="{subject}_{label}.csv"))
    return [(trial.sfreq, [note.code for note in trial.notes]) for trial in trials]


def test_the_other_files_settle_a_rate_unless_they_disagree(tmp_path):
    write(tmp_path / "a_x.csv", on_arrival(256))
    write(tmp_path / "b_x.csv", COUNT / 256, seed=1)
    write(tmp_path / "c_x.csv", COUNT / 260, seed=2)
    write(tmp_path / "d_x.csv", COUNT / 128, seed=3)
    in_doubt, odd = ["rate_of_study"], ["rate_differs", "rate_of_study"]
    assert rates_of(tmp_path) == [(256, in_doubt), (256, []), (256, odd), (128, [])]
    write(tmp_path / "e_x.csv", COUNT / 250, seed=4)
    with pytest.raises(EmobenchError, match="too uneven"):
        rates_of(tmp_path)


def test_files_that_are_each_unclear_settle_the_rate_together(tmp_path):
    for seed in range(5):
        write(tmp_path / f"p{seed}_x.csv", on_arrival(256, seed), seed=seed)
    assert {rate for rate, _ in rates_of(tmp_path)} == {256}


@pytest.mark.parametrize(
    ("name", "times"),
    [
        ("unix_ms", (1.7e12 + COUNT * 1e3 / 256).astype(int)),
        ("lsl_ts", 81234.5 + COUNT / 256),
        ("Zeit", [f"10:15:{at / 256:06.3f}" for at in COUNT]),
        ("micros", (COUNT * 1e6 / 256).astype(int)),
    ],
)
def test_a_time_column_of_any_name(tmp_path, name, times):
    assert read_recording(write(tmp_path / "a.csv", times, f"{name},C3,C4")).sfreq == 256


def test_a_counter_is_no_time_but_a_column_may_hold_the_rate(tmp_path):
    with pytest.raises(EmobenchError, match=r"dataset\.sfreq"):
        read_recording(write(tmp_path / "a.csv", 2 * COUNT, "n,C3,C4"))
    assert read_recording(write(tmp_path / "a.csv", COUNT * 0 + 200, "srate,C3,C4")).sfreq == 200


@pytest.mark.parametrize(
    ("preamble", "rate"),
    [
        ("samplerate..= 250.000", 250),
        ("# {'fs': 512}", 512),
        ("Sampling Rate 256 Hz", 256),
        ("Sampling rate: 1 kHz", 1000),
        ("Sampling rate: 1,000 Hz", 1000),
        ("% Rate: 128 Hz", 128),
        ("Samples per second;200", 200),
        ("Sampling interval: 3.906 ms", 256),
        ("Accelerometer sampling rate: 100\nEEG sampling rate: 500", 500),
        ("Notch frequency: 50 Hz\nRefresh rate: 60 Hz\nrefs: 2", None),
        ("Sample rate: 4 ms", None),
    ],
)
def test_a_rate_in_a_header_line(preamble, rate):
    assert declared_rate(preamble) == rate
