"""What holds for every feature in conf/feature."""

import dataclasses

import numpy as np
import pytest

from emobench.errors import EmobenchError
from emobench.testing import check_component
from tests.features.configs import build, options, settings
from tests.features.signals import eeg_like, tone

every_feature = pytest.mark.parametrize("option", options("feature"))


@every_feature
def test_the_yaml_lists_every_setting(option):
    fields = {field.name for field in dataclasses.fields(build("feature", option))}
    assert set(settings("feature", option)) == fields | {"_target_"}


@every_feature
@pytest.mark.parametrize(
    ("sfreq", "seconds"), [(128, 1), (128, 2), (128, 1500 / 128), (100, 2), (199.7, 3), (2048, 1.5)]
)
def test_every_contract_holds_to_the_last_bit(option, sfreq, seconds):
    feature = build("feature", option)
    channels = ["F3", "F4", "Cz"] if sfreq == 128 else ["F3", "F4"]
    check_component(feature, sfreq=sfreq, seconds=seconds, channels=channels, tolerance=0)
    # Ours also need no conversion, and name their values.
    values = feature.transform(eeg_like(1, 2, round(sfreq * seconds)), sfreq)
    assert values.dtype == (np.uint8 if feature.layout == "image" else np.float32)
    assert hasattr(feature, "names") or feature.layout not in ("table", "sequence")


@pytest.mark.parametrize("option", sorted(set(options("feature")) - {"raw"}))
@pytest.mark.parametrize("n_samples", [500, 2000])
def test_an_offset_of_50_millivolts_changes_only_the_mean(option, n_samples):
    feature = build("feature", option)
    shifted = eeg_like(2, 3, n_samples) + 50_000
    values, expected = (feature.transform(x, 250) for x in (shifted, shifted - 50_000))
    if option == "complexity":
        expected[..., feature.names(250).index("mean")] += 50_000
    np.testing.assert_allclose(values, expected, rtol=1e-5, atol=1e-5)


@every_feature
def test_a_planted_rhythm_stands_out_and_noise_does_not(option):
    def largest_effect(amplitude):
        windows = eeg_like(80, 2, 256)
        windows[40:, :1] += tone(10, 2, 128, amplitude)
        values = build("feature", option).transform(windows, 128).reshape(2, 40, -1)
        return np.max(np.ptp(values.mean(axis=1), axis=0) / (values.std(axis=1).mean(0) + 1e-9))

    assert largest_effect(0) < 1.1
    assert largest_effect(40) > 1.5


@pytest.mark.parametrize(
    ("option", "changes", "n_samples", "message"),
    [
        ("band_power", {"bands": {"high": [50, 70]}}, 128, "feature.bands.high.*beyond 64 Hz"),
        ("band_power", {"bands": {"thin": [8.2, 8.7]}}, 512, "feature.bands.thin.*no frequency"),
        ("band_power", {"bands": {"alpha": [13, 8]}}, 128, r"feature.bands.alpha\[1\]"),
        ("band_power", {"bands": {"alpha": 8}}, 128, "feature.bands.alpha=8"),
        ("band_power", {"bands": {}}, 128, "feature.bands"),
        ("band_power", {"segment_seconds": 0}, 128, "feature.segment_seconds"),
        ("band_power", {}, 8, "feature.bands.theta.*window.seconds"),
        ("differential_entropy", {}, 1, "window.seconds"),
        ("differential_entropy", {"order": 0}, 128, "feature.order"),
        ("covariance", {"band": [4, 65]}, 128, "feature.band="),
        ("covariance", {"band": None}, 1, "window.seconds"),
        ("power_ratios", {"bands": {"alpha": [8, 13]}}, 128, "lacks theta, beta, gamma"),
        ("power_ratios", {"log": "no"}, 128, "feature.log"),
        ("band_stats", {"statistics": "E"}, 128, "feature.statistics=E"),
        ("band_stats", {"statistics": ["skew"]}, 128, "Did you mean skewness"),
        ("band_stats", {"statistics": ["mean", "mean"]}, 128, "feature.statistics"),
        ("band_stats", {"statistics": []}, 128, "feature.statistics"),
        ("band_stats", {"domain": "space"}, 128, "feature.domain"),
        ("complexity", {}, 19, "window.seconds.*feature.k_max"),
        ("complexity", {"lag": 127}, 128, "feature.lag"),
        ("complexity", {"radii": [0, 1]}, 128, "feature.radii"),
        ("scalogram", {"high": 65}, 128, "feature.high"),
        ("scalogram", {"low": 70}, 128, "feature.low"),
        ("scalogram", {"colormap": "hot"}, 128, "feature.colormap"),
        ("scalogram", {}, 4, "window.seconds"),
        ("spectrogram", {"low": 8.5, "high": 9.5}, 128, "feature.low.*no frequency"),
        ("wavelet_stats", {}, 100, "window.seconds.*feature.step_seconds"),
        ("wavelet_stats", {"wavelet": "morl"}, 128, "feature.wavelet"),
        ("wavelet_stats", {"band": [70, 90]}, 128, "feature.band"),
    ],
)
def test_a_bad_setting_is_named(option, changes, n_samples, message):
    with pytest.raises(EmobenchError, match=message):
        build("feature", option, **changes).transform(eeg_like(1, 2, n_samples), 128)
