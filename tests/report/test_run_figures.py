import numpy as np
import pytest

from emobench.records.reading import read_run
from emobench.report.figures import runs as run_figures
from emobench.report.figures.boxes import averaging_boxes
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
    np.testing.assert_allclose(axes.collections[0].get_array(), [[0.75, 0.25], [0, 1]])
    assert axes.yaxis_inverted()


def test_every_figure_draws_what_the_folds_recorded():
    run = result()
    run["settings"]["selector"] = {"_target_": "x"}
    run["settings"]["protocol"]["scope"] = "per_subject"
    for number, fold in enumerate(run["folds"]):
        fold["curves"] = {
            "model": {"train_loss": [3, 2], "validation_loss": [4, 5]}
            | {"train_accuracy": [0.5, 0.9], "validation_accuracy": [0.4, 0.6]},
            "selector": {"channels_left": [2, 1], "score": [0.5, 0.6], "best_fitness": [9, 8]},
        }
        fold["search"] = {"metric": "log_loss", "direction": "minimize", "best_so_far": [None, 0.7]}
        fold["search"] |= {"best_params": {}, "trials": []}
        fold["params"] = {"model.kernel": "rbf" if number else "linear"}
        fold["boxes"] = {"mean": {"0": [0, 1, 2, 3, 4], "1": [1, 2, 3, 4, 5]}}
        fold["selected_channels"] = ["F3", "F4"][: 1 + number % 2]
    drawn = {name: figure.axes[0] for name, figure in run_figures.figures_of(read_run(run))}
    assert len(drawn) == len(run_figures.FIGURES) - 1  # all but that of ratings
    assert list(drawn["training_curves"].lines[-1].get_ydata()) == [4, 5]
    assert list(drawn["accuracy_curves"].lines[0].get_ydata()) == [0.5, 0.9]
    assert list(drawn["accuracy_curves"].lines[-1].get_ydata()) == [0.4, 0.6]
    assert list(drawn["swarm_curve"].lines[0].get_ydata()) == [9, 8]
    assert drawn["search_curve"].lines[0].get_ydata()[1] == pytest.approx(0.7)
    assert [bar.get_height() for bar in drawn["chosen_values"].patches] == [1, 5]
    assert list(drawn["channels_kept"].collections[0].get_array()) == [1, 0.5]


def test_a_swarm_is_drawn_by_iteration_for_the_best_and_the_worst_subject():
    run = result()
    run["settings"]["search"] = {"n_particles": 2}
    run["settings"]["protocol"]["scope"] = "per_subject"
    for number, fold in enumerate(run["folds"]):
        run["subjects"][fold["name"].removeprefix("subject ")]["accuracy"] = (number + 2) % 6 / 10
        fold["search"] = {"metric": "log_loss", "direction": "minimize", "best_params": {}}
        fold["search"] |= {"trials": [], "best_so_far": [10, 9, 8, 7, number]}
        fold["params"] = {"model.batch_size": 2**number}
    best, worst = run_figures.search_by_subject(read_run(run)).axes
    assert best.get_title() == "Subject 4, accuracy 0.500"
    assert list(best.lines[0].get_ydata()) == [9, 7, 3]
    assert list(worst.lines[0].get_ydata()) == [9, 7, 4]
    box = run_figures.chosen_values(read_run(run)).axes[0].lines[0].get_ydata()
    assert [min(box), max(box)] == list(np.percentile([1, 2, 4, 8, 16, 32], [25, 75]))


def test_boxes_before_and_after_averaging_come_from_runs_that_differ_in_nothing_else():
    def boxed(averaged, top, seed=0):
        run = result()
        run["settings"]["preprocess"]["average_by_class"], run["settings"]["seed"] = averaged, seed
        run["folds"][0]["boxes"] = {"mean": {"0": [0, 1, 2, 3, top]}}
        return read_run(run)

    after, other = boxed(True, 5), boxed(False, 7, seed=1)
    assert averaging_boxes([after, other]) is None
    panels = averaging_boxes([after, other, boxed(False, 9)]).axes
    assert [max(max(line.get_ydata()) for line in own.lines) for own in panels] == [9, 5]
