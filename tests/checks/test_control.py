import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from benchmarks.simulation import index_of
from emobench.preparation.control import shuffled

TRIALS = index_of(8, 24, 1, n_sessions=2)
SUBJECT, TRIAL = np.indices((8, 24)).reshape(2, -1)


@given(st.integers(0, 999))
def test_separate_trials_are_permuted_within_subjects(seed):
    y = np.random.default_rng(seed).integers(2, size=len(TRIALS))
    donors, _ = shuffled(TRIALS.assign(recording=range(len(y)), session="1"), y, seed)
    assert sorted(donors) == list(range(len(y)))
    assert (SUBJECT[donors] == SUBJECT).all()


@pytest.mark.parametrize(
    ("units", "y", "between"),
    [
        (SUBJECT, SUBJECT % 2, "subjects"),
        (SUBJECT * 6 + TRIAL // 4, TRIAL // 4 % 2, "the blocks of each subject"),
        (SUBJECT * 2 + TRIAL // 12, TRIAL // 12, "the blocks of each subject"),
    ],
)
def test_what_got_its_class_as_a_whole_is_shuffled_as_a_whole(units, y, between):
    changed = []
    for seed in range(10):
        donors, what = shuffled(TRIALS, y, seed)
        assert what == between and y[donors].sum() == y.sum()
        assert pd.Series(y[donors]).groupby(units).nunique().max() == 1
        changed.append(np.mean(y[donors] != y))
    assert 0.3 < np.mean(changed) < 0.7


def test_files_that_are_merely_listed_by_class_are_no_blocks():
    listed = TRIALS.assign(recording=range(len(TRIALS)), session="1")
    assert shuffled(listed, TRIAL // 12, 0)[1] == "the trials of each subject"
