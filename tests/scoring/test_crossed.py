"""Intervals that cover the stimuli too."""

import numpy as np
import pytest

from benchmarks.confounds import SOUND, outcome
from emobench.scoring.crossed import crossed_effects
from emobench.scoring.statistics import Estimate

SUBJECTS, CLIPS = np.indices((10, 12)).reshape(2, -1)
Y = CLIPS % 2


def test_what_all_viewers_of_a_clip_share_counts_twice():
    right = np.random.default_rng(0).random(12) < 0.5
    effects = crossed_effects(right[CLIPS], Y, SUBJECTS, CLIPS).to_numpy()
    pooled = np.mean([right[label::2].var(ddof=1) for label in (0, 1)])
    # A tenth of it counts as each subject's own, since there are ten.
    assert effects.var(ddof=1) / 12 == pytest.approx(2 * 0.9 * pooled / 12)
    estimate = Estimate(0.6, np.full(10, 0.6), crossed=effects)
    assert estimate.against(0.5).verdict == "unclear" and estimate.degrees_of_freedom == 9


def test_clips_on_which_viewers_differ_add_nothing():
    hits = (SUBJECTS + CLIPS // 2) % 2 == 0
    assert not crossed_effects(hits, Y, SUBJECTS, CLIPS).any()


def test_one_clip_to_a_class_shows_no_spread():
    assert crossed_effects(Y == 0, Y, SUBJECTS, Y) is None


@pytest.mark.slow
def test_clip_responses_without_an_effect_are_seldom_called_different_from_chance():
    runs = [outcome(SOUND["responses_new_clips"], seed) for seed in range(25)]
    assert all("12 stimuli" in run.chance.method for run in runs)
    assert np.mean([run.chance.against_level.p < 0.05 for run in runs]) <= 0.16
