import numpy as np
import pytest
from scipy import signal, stats

from emobench.datasets.base import Source
from emobench.datasets.synthetic import PLANTED, Synthetic
from emobench.errors import EmobenchError
from emobench.montage.names import GENEVA_32


def trials_of(subject="1", **settings):
    return list(Synthetic(seconds=10, **settings).read(Source(subject)))


def log_power(trials, band):
    frequencies, density = signal.welch(
        np.array([trial.signal for trial in trials]), 128, nperseg=128
    )
    return np.log(density[..., (frequencies >= band[0]) & (frequencies < band[1])].mean(axis=-1))


def test_it_is_seeded_and_shaped_like_deap():
    first, again, other = trials_of(n_trials=2), trials_of(n_trials=3), trials_of(seed=1)
    assert np.array_equal(first[1].signal, again[1].signal)
    assert not np.array_equal(first[1].signal, other[1].signal)
    assert (first[0].signal.shape, first[0].baseline.shape) == ((32, 1280), (32, 384))
    assert first[0].signal.dtype == np.float32
    assert 5 < first[0].signal.std() < 60


@pytest.mark.parametrize("rating", PLANTED)
def test_the_effect_is_where_it_is_said_to_be_and_only_there(rating):
    channels, band = PLANTED[rating]
    for effect, expected in ((1, set(channels)), (0, set())):
        trials = trials_of(n_trials=120, effect=effect)
        high = np.array([trial.ratings[rating] > 5 for trial in trials])
        power = log_power(trials, band)
        found = stats.ttest_ind(power[high], power[~high]).pvalue < 1e-5
        assert set(np.array(GENEVA_32)[found]) == expected


def test_the_spectrum_falls_and_subjects_differ_more_than_trials_do():
    one, two = trials_of("1"), trials_of("2")
    assert log_power(one, (2, 4)).mean() > log_power(one, (30, 45)).mean() + 1.5
    first, second = log_power(one, (30, 45)), log_power(two, (30, 45))
    between_subjects = (first.mean(axis=0) - second.mean(axis=0)).std()
    assert between_subjects > first.std(axis=0).mean() > 0.2  # sampling alone would give 0.1


def test_a_path_is_refused_rather_than_ignored():
    with pytest.raises(EmobenchError, match="dataset=deap"):
        Synthetic(path="/data").find()


def test_subjects_are_a_count_or_names():
    available = ["1", "2", "10"]
    assert Synthetic(subjects=2).chosen(available) == ["1", "2"]
    assert Synthetic(subjects=[10, "s01"]).chosen(available) == ["1", "10"]
    with pytest.raises(EmobenchError, match="no single subject called 3"):
        Synthetic(subjects=[3]).chosen(available)
