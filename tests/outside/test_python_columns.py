"""Columns as a notebook has them."""

import numpy as np
import pandas as pd
import pytest

from emobench.errors import EmobenchError
from tests.outside.tables import study

TABLE = study(n_subjects=3, n_trials=4, n_windows=3)
TABLE[["label", "predicted"]] = (TABLE[["label", "predicted"]] == "tense").astype(int)
COLUMNS = {name: own.to_numpy() for name, own in TABLE.items()}
ACCURACY = (TABLE["label"] == TABLE["predicted"]).mean()


def test_series_with_different_indexes_are_not_matched_silently(check):
    shuffled = dict(TABLE.sample(frac=1, random_state=0).items())
    assert check(shuffled).metrics["accuracy"] == pytest.approx(ACCURACY)
    with pytest.raises(EmobenchError, match="subject and predicted have different indexes"):
        check(shuffled | {"predicted": pd.Series(shuffled["predicted"].to_numpy())})


@pytest.mark.parametrize("wrap", [np.asarray, list, np.ndarray.tolist])
def test_a_column_of_the_shape_rows_by_one_is_read(check, wrap):
    result = check(COLUMNS | {"predicted": wrap(COLUMNS["predicted"][:, None])})
    assert result.metrics["accuracy"] == pytest.approx(ACCURACY)


@pytest.mark.parametrize("wrap", [np.asarray, list])
def test_several_values_a_row_are_refused_with_advice(check, wrap):
    with pytest.raises(EmobenchError, match=r"predicted has .* argmax"):
        check(COLUMNS | {"predicted": wrap(np.eye(2)[COLUMNS["predicted"]])})


def test_bytes_are_read_as_text(check):
    names = np.array(["calm", "tense"])
    answers = {
        "label": names.astype(bytes)[COLUMNS["label"]],
        "predicted": names[COLUMNS["predicted"]],
    }
    assert check(COLUMNS | answers).metrics["accuracy"] == pytest.approx(ACCURACY)
