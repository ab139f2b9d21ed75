"""Each paper's method, leak-free and as published, predicts what it did in the second release."""

import pytest

import emobench
from tests.release.comparing import ROUNDING, SOLVER, assert_same_predictions, differences
from tests.release.stored import SECOND, read_json, read_table, typed_for

# For each paper: how far a score may move, and whether a network is trained on the way to it.
PAPERS = {
    "george2019": (SOLVER, False),
    "vafaei2023": (2 * SOLVER, True),  # the solver's input is itself learnt
    "farokhah2023": (SOLVER, True),  # rounding can move a pixel to the next colour
    "oka2024": (ROUNDING, True),
    "byreddy2025": (ROUNDING, True),
}
# The release chose by balanced accuracy where these two papers choose by accuracy.
AS_RELEASED = {
    "george2019": ["search.metric=balanced_accuracy"],
    "vafaei2023": ["selector.metric=balanced_accuracy"],
}


@pytest.mark.slow
@pytest.mark.parametrize("edition", ["", "_published"], ids=["leak-free", "published"])
@pytest.mark.parametrize("paper", PAPERS)
def test_a_paper_chooses_and_predicts_as_it_did(paper, edition, tmp_path):
    old = read_json(SECOND / "papers" / f"{paper}{edition}.json")
    old["command"] = " ".join([old["command"], *AS_RELEASED.get(paper, ())])
    result = emobench.run(*typed_for(old), f"home='{tmp_path}'", "track=false")
    assert differences(old, read_json(result.folder / "result.json")) == []
    stored = read_table(SECOND / "papers" / f"{paper}{edition}.csv")
    assert_same_predictions(stored, result.predictions(), *PAPERS[paper])
