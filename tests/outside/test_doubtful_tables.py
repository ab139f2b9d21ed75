"""Tables that may mean something other than what they are taken for."""

import numpy as np
import pandas as pd
import pytest

from emobench.errors import EmobenchError
from tests.outside.tables import has_note, study

TABLE = study(n_subjects=3, n_trials=8, n_windows=3)
TABLE[["label", "predicted"]] = (TABLE[["label", "predicted"]] == "tense").astype(int)
CHANCES = 0.2 + 0.6 * TABLE["predicted"]


def rated(decimals):
    rng = np.random.default_rng(0)
    ratings = np.repeat(rng.uniform(1, 9, 24).round(decimals), 3)
    return TABLE.assign(label=ratings, predicted=ratings + rng.normal(size=72))


def test_scores_numbered_by_column_are_not_taken_for_classes(check):
    with pytest.raises(EmobenchError, match="score_1, score_2, but the classes are 0, 1"):
        check(TABLE.assign(score_1=1 - CHANCES, score_2=CHANCES))


def test_a_score_that_runs_against_the_predictions_is_named(check):
    assert has_note(check(TABLE.assign(score_1=1 - CHANCES)), "scores_reversed")
    assert not has_note(check(TABLE.assign(score_1=CHANCES)), "scores_reversed")


def test_a_number_of_folds_does_not_stratify_ratings(check):
    """A regressor gets KFold from scikit-learn, which here keeps each subject whole."""
    assert check(rated(0).drop(columns="fold"), cv=np.int64(3)).leaks == []


def test_whole_numbers_are_not_taken_as_ratings_silently(check):
    assert has_note(check(rated(0)), "taken_as_ratings")
    assert not has_note(check(rated(0), "target.task=regression"), "taken_as_ratings")


def test_a_split_alone_has_no_note_on_predictions(check):
    assert not has_note(check(rated(2).drop(columns="predicted")), "constant_predictions")


def test_a_leak_that_may_be_a_missing_session_says_so(check):
    days = pd.concat([TABLE.assign(day=day, fold=day) for day in (1, 2)])
    assert "columns.session=NAME" in check(days).verdict
    assert check(days, "columns.session=day").leaks == []


def test_a_subject_confound_is_worded_as_an_error_and_names_the_scope(check):
    table = rated(2).assign(fold=TABLE["trial"] % 4)
    table[["label", "predicted"]] = table[["label", "predicted"]].add(20 * table["subject"], axis=0)
    verdict = check(table).verdict
    assert "knowing the subject has an error of" in verdict
    assert "add scope=per_subject" in verdict
