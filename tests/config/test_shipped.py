"""Every shipped config builds, and every option runs."""

import itertools

import numpy as np
import pytest
import yaml

from emobench.config.build import build, build_components
from emobench.config.catalog import GROUPS, description, options
from emobench.config.grids import overrides_of
from emobench.config.job import Job
from emobench.errors import EmobenchError
from tests.papers.checks import PAPERS
from tests.running import SMALL, predictions, run

FEATURE_FOR = {
    "table": "band_power",
    "sequence": "wavelet_stats",
    "signal": "raw",
    "covariance": "covariance",
    "image": "spectrogram",
    "filter_bank": "filter_bank",
}
TINY = (
    *SMALL,
    "dataset.seconds=4",
    "protocol=random_split",
    "preprocess.channels=[F3,F4,C3,C4,O1,O2]",
)


def test_every_option_describes_itself():
    assert all(description(path) for group in GROUPS for path in options(group).values())


@pytest.mark.slow
@pytest.mark.parametrize("paper", options("paper"))
def test_a_papers_budget_changes_neither_data_nor_protocol(paper):
    jobs = [Job.compose([f"paper={paper}", f"budget={budget}"]) for budget in options("budget")]
    for job in jobs:
        build_components(job)
        for key in ("dataset", "target", "preprocess", "window", "protocol"):
            assert job.settings[key] == jobs[0].settings[key]


@pytest.mark.parametrize("paper", PAPERS)
def test_a_paper_carries_its_citation_assumptions_and_whole_tables(paper):
    settings = Job.compose([f"paper={paper}"]).settings
    about = settings["paper"]
    assert about["citation"]
    assert about["doi"].startswith("10.")
    assert len(about["assumptions"]) > 3
    for name, table in about["claims"].items():
        rows = table.get("rows") or table["names"]
        assert np.shape(table.get("percent") or table["values"]) == (
            len(rows),
            len(table["columns"]),
        )
        assert f"{paper}/{name}" in options("experiment")


@pytest.mark.slow
@pytest.mark.parametrize("experiment", options("experiment"))
def test_every_row_and_column_of_an_experiment_builds(experiment):
    grid = Job.compose([f"experiment={experiment}"]).settings["grid"]
    rows, columns = (list(grid.get(axis) or [None]) for axis in ("rows", "columns"))
    declared = yaml.safe_load(options("experiment")[experiment].read_text(encoding="utf-8"))
    papers = declared.get("hydra", {}).get("sweeper", {}).get("params", {}).get("paper", "null")
    cells = zip(itertools.cycle(rows), itertools.cycle(columns), itertools.cycle(papers.split(",")))
    covering = itertools.islice(cells, max(len(rows), len(columns), 2))
    for overrides in {
        (f"paper={p}", *overrides_of(grid, row, column)) for row, column, p in covering
    }:
        build_components(Job.compose(o for o in overrides if o != "paper=null"))


def model_overrides(model):
    job = Job.compose([f"model={model}", "feature=raw"])
    network = "network" in job.settings["model"]
    layout = getattr(build("model", job.settings["model"]), "accepts", ["table"])[0]
    sizes = ["model.epochs=1"] * network + ["window.seconds=4"] * (layout == "sequence")
    return [f"model={model}", f"feature={FEATURE_FOR[layout]}", *sizes]


@pytest.mark.slow
@pytest.mark.parametrize(
    "model", [own for own in options("model") if own not in ("ridge", "svr", "mean")]
)
def test_every_model_keeps_the_contract(shared_home, model):
    """It takes four classes, scores each, answers with the best, and repeats itself."""
    overrides = *TINY, "target=quadrant", *model_overrides(model)
    table = predictions(shared_home, *overrides)
    scores = table.filter(like="score_")
    assert list(scores) == ["score_LALV", "score_LAHV", "score_HALV", "score_HAHV"]
    best = scores.idxmax(axis=1).str.removeprefix("score_")
    assert np.mean(best == table["predicted"]) > 0.85  # an SVM's vote can differ from its scores
    assert predictions(shared_home, *overrides, "force=true").equals(table)


@pytest.mark.slow
@pytest.mark.parametrize("selector", [name for name in options("selector") if name != "none"])
def test_every_selector_keeps_the_contract(shared_home, selector):
    """It keeps what it is asked to, sees no test row, and repeats itself."""
    size = "selector.channels=[F3,O1]" if selector == "fixed" else "selector.k=2"
    overrides = *TINY, f"selector={selector}", size
    first, again = (run(shared_home, *overrides, f"force={force}") for force in (False, True))
    [fold] = first["folds"]
    kept = fold["selected_columns"] or fold["selected_channels"]
    assert len(kept) == (2 * 6 if selector == "box_plot" else 2)  # its two are whole statistics
    assert first["leaks"] == []
    assert (again["folds"][0]["selected_columns"], again["metrics"]) == (
        fold["selected_columns"],
        first["metrics"],
    )


@pytest.mark.parametrize("feature", [name for name in options("feature") if name != "provided"])
@pytest.mark.slow
def test_every_feature_runs_once_for_each_window(shared_home, feature):
    result = run(shared_home, *TINY, f"feature={feature}", "model=majority")
    assert result["data"]["n_windows"] == 4 * 16 * 2
    assert result["metrics"]["accuracy"] == result["metrics"]["majority_accuracy"]


@pytest.mark.parametrize(
    "option",
    [
        f"{group}={name}"
        for group in ("target", "scaler", "encoder", "protocol", "search", "budget")
        for name in options(group)
        # These need data or names, and have tests of their own.
        if name not in ("label", "stress", "cross_dataset", "fixed_split")
    ],
)
@pytest.mark.slow
def test_every_other_option_runs_without_a_leak(shared_home, option):
    result = run(shared_home, *TINY, "dataset.n_sessions=2", option)
    assert result["leaks"] == []
    assert 0 < result["metrics"]["accuracy"] <= 1


@pytest.mark.parametrize("dataset", sorted(set(options("dataset")) - {"synthetic", "eegmat"}))
def test_a_dataset_without_a_path_says_what_to_point_at(tmp_path, dataset):
    with pytest.raises(EmobenchError, match=r"dataset\.path"):
        run(tmp_path, f"dataset={dataset}")
