"""How the report words and ranks runs that adapt."""

import pytest

from emobench.records.reading import read_run
from emobench.report.figures.paper.curve import curve_figure
from emobench.report.results.grid import Grid
from emobench.report.tables.leaderboard import leaderboards
from emobench.report.text.describe import methods_paragraph
from tests.report.results import result, tracked


def runs_with(*overrides):
    return [tracked(str(n), result(*own.split())) for n, own in enumerate(overrides)]


@pytest.mark.slow
def test_the_curve_ends_at_the_trials_that_the_subjects_could_spare():
    runs = runs_with(*(f"adapt=calibrate adapt.k={k}" for k in (0, 1, 20)))
    [axes] = curve_figure(Grid.of(runs, along="adapt.k")).figure.axes
    ticks = [int(label.get_text()) for label in axes.get_xticklabels()]
    assert ticks[:2] == [0, 1] and 1 < ticks[2] < 8
    spared = ["can spare" in " ".join(run.content.notes) for run in runs]
    assert spared[2] and not spared[0]


@pytest.mark.slow
def test_runs_that_scored_other_windows_do_not_rank_together():
    runs = runs_with("adapt=standardize", "adapt=coral", "adapt=standardize adapt.using=8")
    for run, score in zip(runs, (0.7, 0.6, 0.5), strict=True):
        run.content.metrics["balanced_accuracy"] = score
    [board] = leaderboards(runs)
    assert [row.cells[0] for row in board.rows] == ["1", "2", "1"]
    assert board.rows[2].section.endswith("(the first 8 s of each subject)")


def test_the_methods_name_only_a_scaler_that_ran():
    assert "Scaler" in methods_paragraph(read_run(result()))
    assert "Scaler" not in methods_paragraph(
        read_run(result("feature=covariance", "model=riemann"))
    )
