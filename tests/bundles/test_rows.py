import io

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from emobench.protocols.folds import Fold
from emobench.protocols.sides import RestFold
from emobench.storage import rows as stored

LISTS = st.lists(st.integers(0, 29), unique=True).map(lambda own: np.array(own, int))


def written(index, folds):
    y, guesses = np.arange(len(index)) % 2, np.zeros(len(folds))
    rows = stored.KeptRows(
        index=index, y=y, folds=folds, guesses=guesses, answers_digest="", image_votes=None
    )
    stored.write_rows(file := io.BytesIO(), rows)
    return file.getvalue()


@given(st.lists(st.tuples(LISTS, LISTS, LISTS, LISTS), min_size=1, max_size=3))
def test_any_folds_come_back_in_their_order(sides):
    index = pd.DataFrame({"subject": ["01", "", "NA"] * 10, "time": [0.1, np.nan] * 15})
    folds = [Fold(str(number), *own) for number, own in enumerate(sides)]
    rows = stored.read_rows(written(index, folds))
    pd.testing.assert_frame_equal(rows.index, index)
    for old, new in zip(folds, rows.folds, strict=True):
        np.testing.assert_equal(vars(new), vars(old))


def test_folds_that_train_on_the_rest_stay_small_and_lazy():
    pool = np.arange(200_000)
    folds = [RestFold(str(n), pool, test) for n, test in enumerate(np.split(pool, 1000))]
    content = written(pd.DataFrame({"subject": pool // 200}), folds)
    assert len(content) < 100_000
    again = stored.read_rows(content).folds
    assert again[0].pool is again[-1].pool
    np.testing.assert_equal(again[7].train, folds[7].train)


@pytest.mark.parametrize("limit", ["MOST_WINDOWS", "MOST_LISTED_ROWS", "MOST_BYTES", "ROWS_FORMAT"])
def test_rows_beyond_a_limit_or_of_a_newer_format_are_refused(monkeypatch, limit):
    content = written(pd.DataFrame({"window": range(4)}), [Fold("a", np.r_[:2], np.r_[2:4])])
    monkeypatch.setattr(stored, limit, 0)
    with pytest.raises(ValueError, match=r"limit of 0|reads up to 0"):
        stored.read_rows(content)
