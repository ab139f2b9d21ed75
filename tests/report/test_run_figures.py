import numpy as np
import pytest

from emobench.records.reading import read_run
from emobench.report.figures import runs as run_figures
from tests.report.results import HOSTILE, result


def test_a_plain_run_gets_the_figures_it_has_data_for(tmp_path):
    plain = result()
    plain["label"]["method"] = HOSTILE + r" $\frac$"
    paths = run_figures.save_figures(read_run(plain), tmp_path)
    assert [path.stem for path in paths] == ["subject_scores", "confusion_matrix", "roc_curves"]
    assert all(path.read_bytes().startswith(b"\x89PNG") for path in paths)


def test_figures_say_what_kind_of_run_they_show():
    _, figure = next(run_figures.figures_of(read_run(result("scaler.fit_on=all"))))
    assert "synthetic data; leaks: fitted_on_test" in figure.get_supxlabel()


def test_subjects_are_in_natural_order_with_their_own_scores():
    run = result()
    scores = list(run["subjects"].values())[:2]
    run["subjects"] = {"10": scores[0] | {"balanced_accuracy": 0.25}, "9": scores[1]}
    [axes] = run_figures.subject_scores(read_run(run)).axes
    assert [label.get_text() for label in axes.get_xticklabels()] == ["9", "10"]
    assert [bar.get_height() for bar in axes.patches] == [scores[1]["balanced_accuracy"], 0.25]


def test_true_classes_run_down_the_confusion_matrix():
    [axes] = run_figures.confusion_matrix(read_run(result() | {"confusion": [[3, 1], [0, 5]]})).axes
    np.testing.assert_allclose(axes.images[0].get_array(), [[0.75, 0.25], [0, 1]])


def test_every_figure_draws_what_the_folds_recorded():
    run = result()
    run["settings"]["selector"] = {"_target_": "x"}
    for number, fold in enumerate(run["folds"]):
        fold["curves"] = {
            "model": {"train_loss": [3, 2], "validation_loss": [4, 5]},
            "selector": {"channels_left": [2, 1], "score": [0.5, 0.6], "best_fitness": [9, 8]},
        }
        fold["search"] = {"metric": "log_loss", "direction": "minimize", "best_so_far": [None, 0.7]}
        fold["search"] |= {"best_params": {}, "trials": []}
        fold["params"] = {"model.kernel": "rbf" if number else "linear"}
        fold["boxes"] = {"mean": {"0": [0, 1, 2, 3, 4], "1": [1, 2, 3, 4, 5]}}
        fold["selected_channels"] = ["F3", "F4"][: 1 + number % 2]
    drawn = {name: figure.axes[0] for name, figure in run_figures.figures_of(read_run(run))}
    assert len(drawn) == len(run_figures.FIGURES)
    assert list(drawn["training_curves"].lines[-1].get_ydata()) == [4, 5]
    assert list(drawn["swarm_curve"].lines[0].get_ydata()) == [9, 8]
    assert drawn["search_curve"].lines[0].get_ydata()[1] == pytest.approx(0.7)
    assert [bar.get_height() for bar in drawn["chosen_values"].patches] == [1, 5]
    assert list(drawn["channels_kept"].collections[0].get_array()) == [1, 0.5]
