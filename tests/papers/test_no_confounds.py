"""The leak-free configs on ratings as uneven as real ones. Confounds do not depend on the model."""

from dataclasses import replace

import numpy as np
import pytest

from emobench.config.catalog import options
from emobench.datasets.base import RATINGS
from emobench.datasets.synthetic import Synthetic
from tests.running import run

LEAK_FREE = [name for name in options("paper") if not name.endswith("_published")]
CHEAP = (
    *("feature=band_power", "selector=none", "encoder=none", "search=none", "adapt=none"),
    "model=knn",
    *("window.seconds=1", "preprocess.channels=[F3,F4]", "dataset=synthetic", "dataset.effect=0"),
)


class Uneven(Synthetic):
    """Each subject rates high in a share of their own, from a tenth to nine tenths."""

    def read(self, source):
        rng = np.random.default_rng(int(source.subject))
        high = rng.permuted(np.arange(40) < rng.integers(4, 37, (4, 1)), axis=1)
        for trial, own in zip(super().read(source), high.T, strict=True):
            yield replace(trial, ratings=dict(zip(RATINGS, np.where(own, 7.0, 3.0), strict=True)))


@pytest.mark.slow
@pytest.mark.parametrize("paper", LEAK_FREE)
def test_forty_trials_a_subject_with_uneven_ratings(shared_home, paper):
    data = f"dataset._target_={__name__}.Uneven", "dataset.subjects=12", "dataset.seconds=2"
    result = run(shared_home, f"paper={paper}", *CHEAP, *data)
    assert (result["leaks"], result["confounds"]) == ([], [])
    assert result["chance"]["against_chance"]["verdict"] != "above"


def test_oka2024_on_three_sessions_whose_classes_belong_to_the_clips(shared_home):
    data = "dataset.subjects=6", "dataset.n_sessions=3", "dataset.n_trials=15", "dataset.seconds=2"
    result = run(shared_home, "paper=oka2024", *CHEAP, *data, "target=stimulus_quadrant")
    assert (result["leaks"], result["confounds"]) == ([], [])
