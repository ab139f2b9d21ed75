"""The baseline taken from every second, and differential entropy of whole trials."""

import numpy as np
import pytest
from scipy.signal import butter, filtfilt
from sklearn.naive_bayes import GaussianNB

import emobench
from emobench.datasets.base import Trial
from emobench.errors import EmobenchError
from emobench.features.base import trial_filter
from emobench.features.spectral import DifferentialEntropy
from emobench.signal.preprocess import Preprocess
from emobench.signal.windows import Segmenter, Window
from tests.features.signals import eeg_like

CHANNELS = ("F3", "F4")
BANDS = {"delta": (0.5, 4), "alpha": (8, 14), "gamma": (30, 50)}
EACH_SECOND = Preprocess(baseline="subtract_each_second")


def trial_of(seconds, baseline_seconds=0.0, sfreq=128, **more):
    signal, baseline = eeg_like(2, round(seconds * sfreq)), None
    if baseline_seconds:
        baseline = eeg_like(2, round(baseline_seconds * sfreq), seed=1)
    return Trial("1", "1", signal, CHANNELS, sfreq, baseline=baseline, **more)


def less_each_second(signal, second):
    result = signal.astype(float)
    for start in range(0, signal.shape[1], second.shape[1]):
        part = result[:, start : start + second.shape[1]]
        part -= second[:, : part.shape[1]]
    return result


def windows_of(signal, length, step, first=0):
    starts = range(first, signal.shape[-1] - length + 1, step)
    return np.stack([signal[..., start : start + length] for start in starts])


@pytest.mark.parametrize(
    ("seconds", "overlap"), [(1, 0), (4, 0.75), (0.75, 0), (2.5, 0.5), (9.5, 0)]
)
def test_the_baselines_mean_second_leaves_every_second_at_any_window_length(seconds, overlap):
    trial, length = trial_of(9.5, baseline_seconds=3), round(seconds * 128)
    second = (trial.baseline[:, :128] + trial.baseline[:, 128:256] + trial.baseline[:, 256:]) / 3
    expected = windows_of(
        less_each_second(trial.signal, second), length, round(length * (1 - overlap))
    )
    found = Segmenter(EACH_SECOND, Window(seconds, overlap), CHANNELS, 128).cut(trial)
    np.testing.assert_allclose(found, expected, atol=1e-4)


@pytest.mark.parametrize(
    ("baseline_seconds", "bad_spans", "first"), [(0, (), 0), (0.5, (), 0), (0, ((10, 20),), 128)]
)
def test_without_a_second_of_baseline_the_first_good_one_serves_and_is_not_scored(
    baseline_seconds, bad_spans, first
):
    trial = trial_of(7, baseline_seconds, bad_spans=bad_spans)
    signal = less_each_second(trial.signal, trial.signal[:, first : first + 128])
    found = Segmenter(EACH_SECOND, Window(2), CHANNELS, 128).cut(trial)
    np.testing.assert_allclose(found, windows_of(signal, 256, 256, first + 128), atol=1e-4)


@pytest.mark.parametrize(
    ("sfreq", "seconds", "overlap"), [(128, 20, 0), (200, 20, 0.5), (128, 4, 0)]
)
def test_entropy_of_whole_trials_in_bits_matches_scipy(sfreq, seconds, overlap):
    trial, feature = trial_of(seconds, 3, sfreq), DifferentialEntropy(BANDS, 3, "trial", "bits")
    signal = less_each_second(trial.signal, trial.baseline.reshape(2, 3, sfreq).mean(axis=1))
    bands = [
        filtfilt(*butter(3, band, "bandpass", fs=sfreq), signal, padlen=sfreq)
        for band in BANDS.values()
    ]
    variances = windows_of(np.stack(bands, axis=1), sfreq, round(sfreq * (1 - overlap))).var(
        axis=-1
    )
    segmenter = Segmenter(EACH_SECOND, Window(1, overlap), CHANNELS, sfreq, trial_filter(feature))
    found = feature.transform(segmenter.cut(trial), sfreq)
    np.testing.assert_allclose(found, np.log2(2 * np.pi * np.e * variances) / 2, atol=1e-3)


def test_a_baseline_that_is_subtracted_from_windows_passes_the_same_filters():
    trial, feature = trial_of(6, 1), DifferentialEntropy(BANDS, filter="trial")
    segmenter = Segmenter(
        Preprocess(baseline="subtract"), Window(1), CHANNELS, 128, feature.into_bands
    )
    signal, baseline = (feature.into_bands(own, 128) for own in (trial.signal, trial.baseline))
    np.testing.assert_allclose(segmenter.cut(trial), windows_of(signal, 128, 128) - baseline)


def test_windows_that_are_cut_already_are_refused():
    overrides = ["feature=differential_entropy", "feature.filter=trial", "track=false"]
    rows = {"subjects": [1, 1, 2, 2], "trials": range(4), "sfreq": 128, "overrides": overrides}
    with pytest.raises(EmobenchError, match="needs whole trials"):
        emobench.evaluate(GaussianNB(), eeg_like(4, 2, 128), [0, 1, 0, 1], **rows)


@pytest.mark.parametrize("key", ["filter", "unit"])
def test_an_unknown_filter_or_unit_is_refused(key):
    with pytest.raises(EmobenchError, match=f"feature.{key}=other is not known"):
        DifferentialEntropy(**{key: "other"}).transform(eeg_like(1, 1, 128), 128)
