import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from emobench.errors import EmobenchError
from emobench.protocols.splitters import KFold, LeaveOneSubjectOut
from tests.running import SMALL, record


def design(n_subjects):
    subjects = np.repeat([f"s{n}" for n in range(n_subjects)], 4)
    trials = np.tile(range(4), n_subjects)
    return pd.DataFrame({"subject": subjects, "session": "1", "trial": trials}), trials % 2


def drawn(index, y, count, seed):
    return list(LeaveOneSubjectOut(train_subjects=count, random_state=seed).split(index, y))


@given(st.integers(3, 9), st.integers(0, 99), st.data())
def test_a_draw_is_of_whole_training_subjects_and_grows_with_n(n_subjects, seed, data):
    index, y = design(n_subjects)
    count = data.draw(st.integers(1, n_subjects - 2))
    splits = (drawn(index, y, own, seed) for own in (count, count + 1, None))
    for (few, tested), (more, _), (whole, test) in zip(*splits, strict=True):
        assert list(tested) == list(test)
        assert set(few) < set(more) <= set(whole)
        assert list(index["subject"][few].value_counts()) == [4] * count


def test_folds_and_seeds_draw_on_their_own():
    index, y = design(12)
    first, second = ([tuple(train) for train, _ in drawn(index, y, 3, seed)] for seed in (0, 1))
    assert first != second and len(set(first)) > 6


@given(st.integers(0, 99))
def test_subjects_of_one_class_each_are_drawn_from_every_class(seed):
    index, _ = design(12)
    y = np.repeat([0] * 9 + [1] * 3, 4)
    assert all(set(y[train]) == {0, 1} for train, _ in drawn(index, y, 2, seed))


@pytest.mark.parametrize(
    ("splitter", "message"),
    [
        (LeaveOneSubjectOut(train_subjects=4), "only 3 training subjects"),
        (LeaveOneSubjectOut(train_subjects=0), "at least 1"),
        (LeaveOneSubjectOut(train_subjects=1.5), "whole number"),
        (KFold(scope="per_subject", train_subjects=1), "trained on one subject"),
    ],
)
def test_a_draw_that_cannot_be_made_is_refused(splitter, message):
    with pytest.raises(EmobenchError, match=message):
        list(splitter.split(*design(4)))


def test_a_run_trains_on_the_drawn_subjects_and_records_its_times(shared_home):
    runs = [record(shared_home, *SMALL, "protocol.train_subjects=2", f"seed={n}") for n in (0, 1)]
    assert runs[0].data.folds_digest != runs[1].data.folds_digest
    for fold in runs[0].folds:
        assert fold.n_train == 2 * fold.n_test
        assert fold.predict_seconds > 0 and 0 < fold.fit_seconds <= fold.seconds + 0.001
