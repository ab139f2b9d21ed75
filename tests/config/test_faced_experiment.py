"""`experiment=faced`, on a generated copy."""

import pytest

from emobench.config.job import Job
from tests.datasets.faced_files import write_study
from tests.running import run

COLUMNS = ("new subjects", "new subjects and clips")
# As little work as each paper can do. Its data and its split stay as the experiment has them.
PAPERS = {
    "george2019": ["search=none"],
    "farokhah2023": ["model.epochs=1", "feature.n_frequencies=8", "selector.k=2"],
    "vafaei2023": ["selector.k=29", "encoder.epochs=1"],
    "oka2024": ["model.epochs=1", "search=none"],
    "byreddy2025": ["model.epochs=1", "selector.n_iterations=1"],
}


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    return write_study(tmp_path_factory.mktemp("faced"), [0, 1, 61], [1, 4, 13, 14, 17, 20])


@pytest.mark.parametrize("paper", PAPERS)
@pytest.mark.slow
def test_a_paper_says_what_it_does_about_the_electrodes_that_are_lacking(paper):
    job = Job.compose(["experiment=faced", f"row={paper}", "column=new subjects"])
    assert (job.choices["dataset"], job.settings["target"]["name"]) == ("faced", "label")
    assert "AF3 and AF4" in job.settings["paper"]["assumptions"]["preprocess.channels"]


@pytest.mark.parametrize("column", COLUMNS)
@pytest.mark.parametrize("paper", PAPERS)
@pytest.mark.slow
def test_a_paper_runs_without_a_leak(shared_home, study, paper, column):
    cell = "experiment=faced", f"row={paper}", f"column={column}"
    groups = ["protocol.n_stimulus_splits=2"] if "clips" in column else []
    result = run(shared_home, *cell, *PAPERS[paper], *groups, f"dataset.path={study}")
    assert (result["leaks"], result["data"]["n_trials"]) == ([], 18)
    assert result["shared"] == ([] if groups else ["stimulus"])
