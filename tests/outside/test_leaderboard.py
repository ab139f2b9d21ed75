import numpy as np

from emobench.records.reading import read_run
from emobench.records.tracked import Tracked
from emobench.report.tables.leaderboard import leaderboards
from tests.outside.tables import study


def test_ratings_are_never_called_worse_than_a_median_found_in_hindsight(check):
    table = study()
    ratings = np.random.default_rng(0).uniform(1, 9, (9, 13))[table["subject"], table["trial"]]
    result = check(table.assign(label=ratings, predicted=10 - ratings))
    [board] = leaderboards([Tracked("0" * 32, 0, ["a"], read_run(dict(result.record)))])
    assert "| not better |" in board.markdown()
