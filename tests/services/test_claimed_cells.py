"""From files of the complete DEAP's shape to a filled cell of each paper's table.

The files hold noise. The cheap budget exists only here, and only here does the report take it.
"""

import shutil

import numpy as np
import pandas as pd
import pytest
import yaml

import emobench
from emobench.claims import matching
from emobench.cli.main import main
from emobench.report.figures import runs as run_figures
from emobench.report.tables import claims
from tests.datasets.deap_files import write_dat, write_sheet
from tests.datasets.gated_files import touch

pytestmark = pytest.mark.slow

BUDGET = "test_only"
SHORT = {"preprocess": {"crop": [0, 6], "channels": ["F3", "F4"]}}
# Each paper's table, row and column, what else the user types, and what the budget lowers.
CELLS = {
    "george2019": (
        *("table6", "HAHV/LALV", "B", []),
        {**SHORT, "model": {"space": {"kernel": ["rbf"], "C": [1, 10]}}},
    ),
    "vafaei2023": (
        *("table3", "valence SVM", "1 s", ["encoder.accelerator=cpu"]),
        {**SHORT, "encoder": {"epochs": 1, "units": [4], "fine_tune": False}},
    ),
    "farokhah2023": (
        *("table10", None, "accuracy", ["model.accelerator=cpu", "model.checkpoint_seconds=60"]),
        {
            "preprocess": {"channels": ["F3", "F4"]},
            "feature": {"size": 16, "n_frequencies": 4},
            "selector": {"k": 1},
            "model": {"epochs": 1, "batch_size": 256, "network": {"filters": [1, 1, 1, 1]}},
        },
    ),
    "oka2024": (
        *("table4", "DEAP", "searched", ["search=pso", "model.accelerator=cpu"]),
        {**SHORT, "model": {"epochs": 1, "network": {"samples_per_step": 64}}},
    ),
    "byreddy2025": (
        *("table1", "IFCS-PSO valence", "accuracy", ["model.accelerator=cpu"]),
        {**SHORT, "selector": {"n_iterations": 1}, "model": {"epochs": 1}},
    ),
}


def configs_of(paper):
    """The leak-free config takes the same path, so only the cheapest paper runs both."""
    both = {"As published": f"{paper}_published", "Leak-free": paper}
    return both if paper == "byreddy2025" else {"As published": both["As published"]}


def write_deap(folder):
    for participant in range(1, 33):
        noise = np.random.default_rng(participant).random((40, 40, 8064), np.float32)
        noise -= 0.5
        noise *= 40
        write_dat(folder, participant, data=noise)
    tags = ["happy"] * 18 + [""] * 22
    videos = pd.DataFrame({"Experiment_id": range(1, 41), "Lastfm_tag": tags})
    write_sheet(folder / "video_list.csv", videos)


def claims_tables(home):
    assert main(["report", f"home={home}", "--figures", "0"]) == 0
    tables = (pd.read_csv(path, dtype=str) for path in home.glob("report_files/*.csv"))
    return {
        own["Table"][0].partition(":")[0]: own.set_index([own.columns[1], "Source"])
        for own in tables
        if "Source" in own
    }


@pytest.fixture(scope="module")
def reported(tmp_path_factory):
    """The home, and its tables as a user's report has them and as one that takes the budget."""
    root = tmp_path_factory.mktemp("cells")
    deap, home = root / "deap", root / "home"
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(run_figures, "save_figures", lambda result, folder: [])  # only slow here
        try:
            write_deap(deap)
            for paper, (table, row, column, typed, cheap) in CELLS.items():
                text = "# @package _global_\n" + yaml.safe_dump({"budget": BUDGET, **cheap})
                touch(root / paper / f"conf/budget/{BUDGET}.yaml", text.encode())
                patch.chdir(root / paper)
                cell = [f"experiment={paper}/{table}", f"column={column}"]
                cell += [f"row={row}"] if row else []
                cell += [f"paper={','.join(configs_of(paper).values())}"]
                place = f"dataset.path={deap}", f"home={home}"
                assert main([*cell, *typed, *place, f"budget={BUDGET}"]) == 0
        finally:
            shutil.rmtree(deap)  # 1.7 GB
        refused = claims_tables(home)

        def with_its_budget(paper, runs):
            matcher = matching.Matcher(paper, runs)
            matcher.roots = [root / paper, *matcher.roots]
            details, table = matcher.details(), CELLS[paper][0]  # the other tables only take time
            matcher.details = lambda: details | {"claims": {table: details["claims"][table]}}
            return matcher

        patch.setattr(matching, "BUDGET", BUDGET)
        patch.setattr(claims, "Matcher", with_its_budget)
        return home, refused, claims_tables(home)


@pytest.mark.parametrize("paper", CELLS)
def test_a_table_runs_through_to_a_filled_cell(reported, paper):
    home, refused, filled = reported
    table, row, column, typed, _ = CELLS[paper]
    refused, filled = (own[f"{paper}, {table}"].loc[row or "32"] for own in (refused, filled))
    assert refused.loc["Measured", column] == "not run with budget=full"
    assert float(filled.loc["Claimed", column]) > 60
    results = emobench.load_results(home).set_index("paper")
    for source, config in configs_of(paper).items():
        folder = home / "artifacts" / results.loc[config, "run_id"] / "artifacts"
        rows = pd.read_csv(folder / "predictions.csv")
        hits = (rows["label"] == rows["predicted"]).groupby(rows["subject"]).mean()
        assert len(hits) == 32
        wanted = results.loc[config, "accuracy"] if row else hits[32]  # one image a window
        if paper == "byreddy2025":
            wanted = (rows["label"] == rows["predicted"]).mean()
        assert float(filled.loc[source, column]) == pytest.approx(100 * wanted)
        if "search=pso" in typed:
            assert filled.loc[source, "Run with"] == "(a) search=pso"
