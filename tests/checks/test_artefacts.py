import numpy as np
import pytest
from sklearn.linear_model import RidgeClassifier

import emobench
from tests.checks.studies import CHANNELS, SFREQ, eeg

ROWS = np.arange(160)
Y = np.random.default_rng(0).permuted(np.tile([0, 1], (8, 10)), axis=1).ravel()


def artefacts_in(result):
    return next(own for own in result.findings if own.check == "artefacts")


def evaluated(home, data, *overrides, **more):
    overrides = ["checks=thorough", f"home={home}", "track=false", *overrides]
    return emobench.evaluate(
        RidgeClassifier(), data, Y, subjects=ROWS // 20, trials=ROWS, overrides=overrides, **more
    )


@pytest.mark.parametrize(("hertz", "standing"), [(50, "limited"), (10, "passed")])
def test_hum_limits_a_run_and_alpha_does_not(tmp_path, hertz, standing):
    windows = eeg(2, 0, shape=(160, 4))
    windows[Y == 1, 2] += 8 * np.sin(2 * np.pi * hertz * np.arange(2 * SFREQ) / SFREQ)
    bands = "feature=band_power", "feature.bands.gamma=[30,55]", "scaler=standard"
    result = evaluated(tmp_path, windows, *bands, sfreq=SFREQ, channels=CHANNELS)
    assert result.balanced_accuracy > 0.9 and result.standing == standing
    assert ("may be artefacts (mains hum" in result.verdict) == (hertz == 50)
    found = artefacts_in(result)
    assert found.rivals["eyes"] is None and "do not show slow frontal power" in found.message


def test_a_table_has_no_signal_to_check(tmp_path):
    result = evaluated(tmp_path, np.random.default_rng(0).normal(size=(160, 8)))
    assert artefacts_in(result).status == "not_checked"


@pytest.mark.slow
def test_eyes_and_muscle_on_real_recordings_score_as_the_references(real_data, tmp_path):
    data = "dataset=eegmat", f"dataset.path={real_data / 'eegmat'}", "preprocess.crop=[0,60]"
    result = emobench.run(*data, "checks=thorough", f"home={tmp_path}", "track=false")
    rivals = artefacts_in(result).rivals
    assert (rivals["eyes"], rivals["muscle"]) == pytest.approx((0.538, 0.557), abs=0.005)
