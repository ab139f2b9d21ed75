"""A trial on disk gives the windows that it gives in memory."""

from dataclasses import replace

import numpy as np
import pytest

from emobench.datasets.base import Trial
from emobench.features.spectral import DifferentialEntropy
from emobench.formats.stored import Stored
from emobench.signal.long_trials import is_resampled_in_pieces, windows_of
from emobench.signal.preprocess import Preprocess
from emobench.signal.windows import Segmenter, Window

N_SAMPLES = 250 * 200 + 77
DRIFT = np.linspace(0, 500, N_SAMPLES)
SIGNAL = (np.random.default_rng(0).normal(0, 20, (3, N_SAMPLES)) + DRIFT).astype(np.float32)


def both_ways(sfreq=250, into_bands=None, **keys):
    trial = Trial("", "", SIGNAL, ("F3", "F4", "Cz"), sfreq, bad_spans=((9, 300), (9000, 21_000)))
    rate = keys.get("resample", sfreq)
    segmenter = Segmenter(Preprocess(**keys), Window(2, 0.25), ("F4", "F3"), rate, into_bands)
    whole = segmenter.cut(trial)
    trial = replace(trial, signal=Stored(lambda a, b: SIGNAL[:, a:b].copy(), SIGNAL.shape))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("emobench.formats.stored.CHUNK_VALUES", 30_000)
        blocks = [block() for block in windows_of(segmenter, trial)]
        assert len(blocks) > 1
        return np.concatenate(blocks), whole, is_resampled_in_pieces(segmenter, trial)


@pytest.mark.parametrize(
    "keys",
    [
        {},
        {"band": [0.3, 45], "notch": 50, "reference": "average"},
        {"band": [None, 30], "crop": [20, -10], "baseline": "subtract"},
        {"band": [4, 45], "resample": 128, "baseline": "subtract_each_second"},
        {"resample": 500, "reference": ["Cz"], "middle": 150},
        {"into_bands": DifferentialEntropy().into_bands},
    ],
)
def test_the_windows_are_the_same_to_rounding(keys):
    found, whole, in_pieces = both_ways(**keys)
    np.testing.assert_allclose(found, whole, atol=2e-4)
    assert not in_pieces


@pytest.mark.parametrize(("sfreq", "new_sfreq"), [(256, 128), (250, 128), (200.5, 256)])
def test_the_longest_trials_are_resampled_in_pieces(monkeypatch, sfreq, new_sfreq):
    monkeypatch.setattr("emobench.signal.long_resampling.MOST_AT_ONCE", 40_000)
    found, whole, in_pieces = both_ways(sfreq, band=[4, 45], resample=new_sfreq)
    assert in_pieces and np.abs(found - whole).max() < 0.005
    found, whole, _ = both_ways(sfreq, resample=new_sfreq)  # with noise up to the band's edge
    assert np.std(found - whole) < 0.01 * 20
