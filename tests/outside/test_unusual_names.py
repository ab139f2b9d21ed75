"""Training rows and files under names that the reader does not expect."""

import numpy as np
import pytest
from scipy.io import savemat

from emobench.errors import EmobenchError
from tests.outside.tables import listed, study

TABLE = study(n_subjects=3, n_trials=4, n_windows=3)


def test_training_rows_are_found_under_any_name(check):
    assert check(listed(TABLE).rename(columns={"part": "phase"})).metrics == check(TABLE).metrics
    divided = TABLE.assign(mode=np.resize(["Train", "Train", "Test"], len(TABLE)))
    assert check(divided).leaks == ["trial_shared"]


def test_a_flag_for_training_rows_is_not_passed_over(check):
    flagged = TABLE.assign(is_train=np.arange(len(TABLE)) % 3 > 0)
    with pytest.raises(EmobenchError, match="is_train seems to tell training from test rows"):
        check(flagged)
    assert check(flagged, "columns.part=null").leaks == []


def test_a_matlab_file_is_refused_with_the_way_to_a_table(check, tmp_path):
    savemat(tmp_path / "results.mat", {"predicted": [0, 1]})
    with pytest.raises(EmobenchError, match="writetable"):
        check(tmp_path / "results.mat")
