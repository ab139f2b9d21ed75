"""What a paper's figures draw."""

import numpy as np
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg

from emobench.errors import EmobenchError
from emobench.records.reading import read_run
from emobench.report.figures.paper.curve import curve_figure, varied
from emobench.report.figures.paper.methods import differences_figure, ranks_figure, scores_figure
from emobench.report.figures.runs import figures_of
from emobench.report.figures.style import drawing, missing_glyphs, save
from emobench.report.tables.paper import PaperTable
from tests.report.results import HOSTILE, result
from tests.report.studies import column, grid, made

SIX = np.array([0.5, 0.62, 0.55, 0.7, 0.58, 0.66])
GAINS = np.array([0.02, 0.1, 0.05, 0.07, -0.01, 0.04])


@pytest.fixture(autouse=True)
def style():
    with drawing():
        yield


def drawn(axes, marker):
    return [list(np.ravel(own.get_xdata())) for own in axes.lines if own.get_marker() == marker]


def test_a_dot_is_a_subjects_mean_over_seeds_and_a_leaky_mean_is_hollow():
    leaky = made("knn", SIX, like=["scaler.fit_on=all"])
    figure = scores_figure(grid(made("svm", SIX), made("svm", SIX + GAINS, seed=1), leaky)).figure
    [axes] = figure.axes
    assert drawn(axes, "o")[0] == pytest.approx(sorted(SIX + GAINS / 2))
    assert [own.get_mfc() for own in axes.lines if own.get_marker() == "D"] == ["black", "white"]
    assert "leaky: fitted_on_test" in " ".join(figure.texts[0].get_text().split())
    assert figure.get_figwidth() == 3.48


def test_differences_are_the_tables():
    found = grid(made("base", SIX), made("svm", SIX + GAINS), made("knn", SIX - GAINS / 3))
    [axes] = differences_figure(found, "base").figure.axes
    assert drawn(axes, "o")[0] == pytest.approx(sorted(GAINS))
    p = column(PaperTable(found, against="base").table(), "a: valence: p")["svm"]
    assert axes.texts[0].get_text() == f"p = {p}"


def test_ranks_put_the_best_first():
    runs = [made(m, SIX + gain, dataset=d) for d in "ab" for m, gain in (("low", 0), ("high", 0.1))]
    [axes] = ranks_figure(grid(*runs)).figure.axes
    assert axes.get_yticklabels()[0].get_text().startswith("high")
    assert drawn(axes, "D") == [[1], [2]]
    with pytest.raises(EmobenchError, match="two datasets"):
        ranks_figure(grid(*runs[:2]))


def test_a_curve_has_a_line_for_each_method_in_the_order_of_the_numbers():
    runs = [
        made(model, SIX + n / 100 + seed / 10, f"protocol.train_subjects={n}", seed=seed)
        for model in ("svm", "knn")
        for n in (10, 2)
        for seed in (0, 1)
    ]
    found = grid(*runs, made("svm", SIX), made("lda", SIX), along="protocol.train_subjects")
    [axes] = curve_figure(varied(found)).figure.axes
    assert [own.get_text() for own in axes.get_xticklabels()] == ["2", "10", "all"]
    svm, knn, _ = axes.lines
    assert svm.get_ydata() == pytest.approx(SIX.mean() + np.array([0.07, 0.15, 0]))
    assert svm.get_marker() != knn.get_marker() and svm.get_linestyle() != knn.get_linestyle()


@pytest.mark.slow
@pytest.mark.parametrize("width", [2.5, 7.16])
def test_long_names_stay_on_the_sheet(width):
    names = HOSTILE + r" $\frac$", "_" + "W" * 50, "a name of many short words " * 3
    runs = [
        made(name, SIX + GAINS * n, f"model.C={c}", dataset=dataset)
        for n, name in enumerate(names)
        for dataset in ("a", "long " * 20)
        for c in (1, 1000)
    ]
    found = grid(*runs)
    for own in (
        scores_figure(found, width),
        differences_figure(found, found.methods[0], width),
        ranks_figure(found, width),
        curve_figure(grid(*runs, along="model.C"), width),
    ):
        used = own.figure.get_tightbbox(FigureCanvasAgg(own.figure).get_renderer())
        assert min(used.x0, used.y0) > -0.01 and used.x1 < width + 0.01
        assert used.y1 < own.figure.get_figheight() + 0.01


def test_a_character_that_the_font_lacks_is_found():
    assert missing_glyphs(scores_figure(grid(made("é α 脑", SIX))).figure) == ["脑"]


@pytest.mark.slow
def test_a_runs_figures_hold_no_bitmap(tmp_path):
    run = read_run(result("selector=fixed", "selector.channels=[F3]"))
    for name, figure in figures_of(run):
        save(figure, tmp_path / f"{name}.svg")
        assert "<image" not in (tmp_path / f"{name}.svg").read_text("utf-8"), name
    assert {"confusion_matrix", "channels_kept"} < {path.stem for path in tmp_path.iterdir()}
