"""The views of a study whose runs differ in their seeds, tasks and preprocessing."""

import pytest

from emobench.report.figures.paper.methods import differences_figure
from emobench.report.tables.paper import PaperTable
from tests.bundles.zips import emobench as command
from tests.report.results import TINY, result, tracked
from tests.report.studies import grid
from tests.running import outcome_of

pytestmark = pytest.mark.slow
SPLIT = "protocol=kfold", "protocol.unit=subject", "protocol.n_splits=3"
ELSEWHERE = "dataset.seed=1", "preprocess.notch=50"


def grid_of(*typed):
    return grid(*(tracked(f"run{n}", result(*SPLIT, *own)) for n, own in enumerate(typed)))


def test_preprocessing_that_goes_with_a_dataset_splits_no_method():
    found = grid_of([], ["model=knn"], ELSEWHERE, ["model=knn", *ELSEWHERE])
    assert sorted(found.methods) == ["knn", "logreg"]
    table = PaperTable(found).table()
    assert "every method differs in preprocess.notch" in table.caption
    assert "Mean rank" in table.columns


def test_preprocessing_that_varies_on_one_dataset_makes_methods():
    found = grid_of([], ELSEWHERE, ELSEWHERE[:1])
    assert sorted(found.methods) == ["logreg", "logreg preprocess.notch=50"]


def test_a_figures_caption_speaks_only_of_what_it_draws():
    found = grid_of([], ["model=knn"], ["model=ridge", "target.task=regression"])
    caption = differences_figure(found, "logreg").caption
    assert caption.startswith("Balanced accuracy.")
    assert "error" not in caption


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    home = tmp_path_factory.mktemp("uneven")
    for own in (["seed=0"], ["model=knn"], ["model=ridge", "target.task=regression"], ["seed=1"]):
        last = outcome_of(home, *TINY, *SPLIT, *own, track=True)
    printed_by(
        "check", last.folder / "predictions.csv", "name=theirs", f"home={home}", "track=true"
    )
    return home


def printed_by(*arguments, code=0):
    found, printed = command(*arguments)
    assert found == code, printed
    return " ".join(printed.split())


def test_the_usual_task_can_be_chosen(home):
    printed = printed_by("table", f"home={home}", "--where", "target.task=classification")
    assert "knn" in printed
    assert "ridge" not in printed
    assert "no mean ranks" not in printed


def test_missing_ranks_are_explained(home):
    assert "no mean ranks" in printed_by("table", f"home={home}")


@pytest.mark.parametrize(("method", "seeds"), [("knn", "0"), ("theirs", "1,null")])
def test_the_seeds_that_can_be_paired_are_named(home, method, seeds):
    arguments = "compare", method, "logreg", f"home={home}"
    printed = printed_by(*arguments, code=1)
    assert f"add --where seed={seeds}." in printed
    assert "earlier release" not in printed
    assert "paired over 6 subjects" in printed_by(*arguments, "--where", f"seed={seeds}")


def test_compare_takes_the_source_first_too(home):
    assert "paired over" in printed_by(
        "compare", f"home={home}", "knn", "logreg", "--where", "seed=0"
    )
    assert "name two" in printed_by("compare", "study.zip", "knn", code=1)


def test_a_bare_folder_is_told_how_to_be_a_home(home):
    assert "write home=" in printed_by("table", home, code=1)
