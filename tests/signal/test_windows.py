import mne
import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from scipy.signal import periodogram

from emobench.datasets.base import Trial
from emobench.errors import EmobenchError
from emobench.montage.names import GENEVA_32
from emobench.signal.preprocess import Preprocess
from emobench.signal.windows import Segmenter, Window, average_windows

NAMES = ("Fp1", "Fp2", "Cz")


def trial_of(signal, sfreq=100.0, baseline=None, channels=NAMES):
    signal = np.broadcast_to(signal, (len(channels), np.shape(signal)[-1])).astype(np.float32)
    if baseline is not None:
        baseline = np.tile(np.float32(baseline), (len(channels), 1))
    return Trial("1", "1", signal, channels, sfreq, baseline=baseline)


def cut(trial, seconds=None, overlap=0, channels=None, **settings):
    preprocess = Preprocess(**settings)
    sfreq = preprocess.resample or trial.sfreq
    window = Window(seconds, overlap)
    return Segmenter(preprocess, window, channels or trial.channels, sfreq).cut(trial)


@given(st.integers(2, 600), st.integers(2, 200), st.sampled_from([0, 0.25, 0.5, 0.9]))
def test_windows_are_whole_evenly_spaced_slices_of_their_trial(n_samples, length, overlap):
    assume(length <= n_samples)
    windows = cut(trial_of(np.arange(n_samples)), length / 100, overlap)[:, 0]
    step = max(round(length * (1 - overlap)), 1)
    starts = np.arange(0, n_samples - length + 1, step)
    assert np.array_equal(windows, starts[:, None] + np.arange(length))


@given(st.integers(300, 900), st.sampled_from([100, 250, 500.5]), st.sampled_from([64, 128, 200]))
def test_windows_are_where_the_index_says_after_resampling(n_samples, sfreq, resample):
    segmenter = Segmenter(Preprocess(resample=resample), Window(0.25, 0.5), NAMES, resample)
    placement = segmenter.place(n_samples, 0, sfreq)
    windows = segmenter.cut(trial_of(np.sin(np.arange(n_samples)), sfreq))
    assert windows.shape == (len(placement.starts), 3, placement.length)


@pytest.mark.parametrize(
    ("settings", "first", "last"),
    [
        ({"crop": [1, 3]}, 100, 299),
        ({"crop": [-2, None]}, 800, 999),
        ({"crop": [0, 60]}, 0, 999),
        ({"middle": 4}, 300, 699),
    ],
)
def test_cropping(settings, first, last):
    assert cut(trial_of(np.arange(1000)), **settings)[0, 0, [0, -1]].tolist() == [first, last]


def test_the_baseline_is_subtracted_sample_by_sample_or_included():
    trial = trial_of([10, 20, 30, 40], sfreq=2, baseline=[99, 1, 2, 3, 6])
    assert cut(trial, 1, baseline="subtract")[:, 0].tolist() == [[8, 16], [28, 36]]
    assert cut(trial, 3, baseline="include")[:, 0].tolist() == [[99, 1, 2, 3, 6, 10]]


def test_without_a_baseline_the_first_window_serves_and_is_no_sample():
    trial = trial_of([1, 2, 10, 20, 30, 40, 0, 0], sfreq=2)
    assert cut(trial, 1, baseline="subtract")[:, 0].tolist() == [[9, 18], [29, 38], [-1, -2]]
    assert cut(trial, 1, baseline="subtract", middle=2)[:, 0].tolist() == [[9, 18], [29, 38]]


def test_filtering_and_resampling_keep_the_wanted_rhythm_only():
    time = np.arange(5000) / 500
    wanted = 10 * np.sin(2 * np.pi * 10 * time)
    trial = trial_of(4000 + wanted + 30 * np.sin(2 * np.pi * 60 * time), 500)
    cleaned = cut(trial, band=[4, 45], resample=125)[0, 0]
    np.testing.assert_allclose(cleaned[250:-250], wanted[::4][250:-250], atol=0.2)


def test_the_reference_uses_channels_that_are_not_kept():
    signal = np.random.default_rng(0).normal(0, 10, (3, 50))
    average = cut(trial_of(signal), channels=("Cz",), reference="average")[0, 0]
    np.testing.assert_allclose(average, signal[2] - signal.mean(axis=0), atol=1e-4)
    linked = cut(trial_of(signal), channels=("Cz",), reference=["fp1", "FP2"])[0, 0]
    np.testing.assert_allclose(linked, signal[2] - signal[:2].mean(axis=0), atol=1e-4)


@pytest.mark.slow
def test_ica_removes_blinks_and_muscle_and_keeps_alpha():
    rng = np.random.default_rng(0)
    time = np.arange(128 * 40) / 128
    places = mne.channels.make_standard_montage("spherical_1005").get_positions()["ch_pos"]
    places = np.array([places[name] for name in GENEVA_32])

    def around(name):
        return np.exp(-np.sum((places - places[GENEVA_32.index(name)]) ** 2, axis=1) / 0.006)

    blinks = 200 * np.exp(-(((time % 3.1 - 1) / 0.1) ** 2))
    brain = mne.filter.filter_data(rng.laplace(0, 12, (10, len(time))), 128, 4, 14, verbose=False)
    # ICA cannot separate Gaussian sources, so the rhythms wax and wane as real ones do.
    brain *= rng.exponential(size=(10, 80)).repeat(64, axis=1)
    sites = ("F3", "F4", "C3", "C4", "Cz", "P3", "P4", "Oz", "T7", "T8")
    eeg = np.column_stack([around(name) for name in sites]) @ brain
    eeg += rng.normal(0, 0.3, eeg.shape)
    recorded = eeg + np.outer(around("Fp1") + around("Fp2"), blinks)
    bursts = rng.normal(0, 40, len(time)) * (time % 5 < 1)
    muscle = np.diff(bursts, prepend=0)
    f8 = GENEVA_32.index("F8")
    recorded[f8] += muscle
    cleaned = cut(trial_of(recorded, 128, channels=GENEVA_32), ica=True)[0]
    assert cleaned[0].std() < 0.2 * recorded[0].std()
    assert np.diff(cleaned[f8]).std() < 0.2 * np.diff(recorded[f8]).std()
    oz = GENEVA_32.index("Oz")
    alpha = [periodogram(x[oz], 128)[1][8 * 40 : 13 * 40].sum() for x in (eeg, cleaned)]
    assert alpha[1] == pytest.approx(alpha[0], rel=0.1)


def test_averaging_goes_as_far_as_the_shortest_trial():
    mean = average_windows([np.ones((3, 2, 4)), 3 * np.ones((2, 2, 4))])
    assert np.array_equal(mean, np.full((2, 2, 4), 2))


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"crop": [5, 2]}, "ends before it starts"),
        ({"crop": 60}, "must be a pair"),
        ({"band": [4, 70]}, "below 64"),
        ({"band": [4, 45], "resample": 64}, "below 32"),
        ({"baseline": "substract"}, "Did you mean subtract"),
        ({"leave_out": ["nonfinite"]}, "Did you mean non_finite"),
    ],
)
def test_bad_settings(settings, message):
    with pytest.raises(EmobenchError, match=message):
        Preprocess(**settings).validate(128)


@pytest.mark.parametrize("seconds", [2, None])
def test_a_baseline_shorter_than_a_window_is_subtracted_as_its_mean(seconds):
    trial = trial_of([10, 20, 30, 40], sfreq=2, baseline=[1, 2, 6])
    assert cut(trial, seconds, baseline="subtract")[:, 0].tolist() == [[7, 17, 27, 37]]
