import numpy as np
import pytest

from emobench.config.job import Job
from emobench.datasets.synthetic import PLANTED
from emobench.parallel import Workers
from emobench.preparation.pipeline import prepare
from tests.running import run

GEORGE = "dataset=synthetic", "dataset.subjects=6", "dataset.seconds=4", "protocol.n_splits=3"
VAFAEI = (
    *("dataset=synthetic", "dataset.subjects=2", "dataset.seconds=6", "window.seconds=2"),
    *("protocol.n_splits=2", "encoder.epochs=8"),
)
SIZES = {"george2019": GEORGE, "vafaei2023": VAFAEI}


def standard_errors_above_chance(result):
    error = 0.5 / np.sqrt(result["data"]["n_trials"])
    return (result["metrics"]["balanced_accuracy"] - 0.5) / error


@pytest.mark.slow
@pytest.mark.parametrize("paper", SIZES)
def test_the_leak_free_config_finds_the_planted_signal_and_nothing_in_noise(shared_home, paper):
    planted, noise = (
        run(shared_home, f"paper={paper}", *SIZES[paper], f"dataset.effect={effect}")
        for effect in (1, 0)
    )
    assert planted["leaks"] == noise["leaks"] == []
    assert standard_errors_above_chance(planted) > 4
    assert abs(standard_errors_above_chance(noise)) < 3


@pytest.mark.slow
@pytest.mark.parametrize(
    ("paper", "leaks"),
    [
        ("george2019", {"label_averaging", "fitted_on_test", "tuned_on_test"}),
        ("vafaei2023", {"trial_shared", "fitted_on_test"}),
    ],
)
def test_the_published_config_reports_exactly_its_leaks(shared_home, paper, leaks):
    result = run(shared_home, f"paper={paper}_published", *SIZES[paper], "dataset.effect=0")
    assert set(result["leaks"]) == leaks


@pytest.mark.parametrize("config", ["vafaei2023", "vafaei2023_published"])
@pytest.mark.slow
def test_the_elimination_ends_at_the_papers_twelve_channels(shared_home, config):
    result = run(shared_home, f"paper={config}", *VAFAEI, "dataset.effect=0")
    assert {len(fold["selected_channels"]) for fold in result["folds"]} == {12}


def test_averaging_8_videos_against_10_stamps_the_class_on_pure_noise(shared_home):
    noise = "dataset.effect=0", "control=shuffled_labels", "feature=band_power", "selector=none"
    job = Job.compose([f"home={shared_home}", "paper=george2019_published", *GEORGE, *noise])
    prepared = prepare(job, Workers())
    prepared.features[0].compute(Workers())
    y = prepared.samples.y
    assert len(y) == 12  # one sample per subject and quadrant
    log_power = prepared.samples.features.take(np.arange(12)).mean(axis=(1, 2))
    stamp = log_power[y == 1].mean() - log_power[y == 0].mean()
    assert stamp == pytest.approx(np.log(10 / 8), abs=0.07)


@pytest.mark.parametrize(
    "selector",
    [
        ["selector=backward_elimination", "selector.k=4"],
        ["selector=box_plot", "selector.by=column", "selector.k=4"],
        ["selector=best_single", "selector.k=4"],
        ["selector=pr_relief", "selector.k=4", "selector.feature.log=true"],
    ],
)
@pytest.mark.slow
def test_selectors_recover_the_planted_channels_in_a_run(shared_home, selector):
    result = run(shared_home, *GEORGE, "protocol=kfold", *selector)
    planted = set(PLANTED["valence"][0])
    # The four repeat one source, so a wrapper has no need of them all. Chance would keep 0.5.
    for fold in result["folds"]:
        assert len(planted.intersection(fold["selected_channels"])) >= 2


def test_elimination_can_score_with_the_runs_own_encoder_and_model(shared_home):
    few = "preprocess.channels=[F3,O1,O2,Pz]", "encoder=pca", "model=svm", "protocol=kfold"
    wrapper = "selector=backward_elimination", "selector.scorer=method"
    result = run(shared_home, *GEORGE, *few, *wrapper)
    assert result["leaks"] == []
    assert all("F3" in fold["selected_channels"] for fold in result["folds"])


UNEVEN = (
    *("dataset=synthetic", "dataset.subjects=2", "dataset.n_trials=24", "dataset.seconds=2"),
    *("preprocess.channels=[F3,F4]", "target=valence", "target.threshold=6"),
    *("protocol=random_split", "protocol.validate_on=test", "model=knn"),
)


@pytest.mark.parametrize("metric", ["accuracy", "balanced_accuracy"])
def test_a_search_maximises_the_score_that_it_names(shared_home, metric):
    """Validating on the test rows makes the inner score the reported one."""
    search = "search=grid", f"search.metric={metric}", "+search.space.model.n_neighbors=[7,9]"
    [fold] = run(shared_home, *UNEVEN, *search)["folds"]
    assert fold["metrics"]["accuracy"] != pytest.approx(fold["metrics"]["balanced_accuracy"])
    assert fold["search"]["best_so_far"][-1] == pytest.approx(fold["metrics"][metric])


def test_a_wrapper_scores_the_method_by_the_score_that_it_names(shared_home):
    """A model that always says the commoner class is right more often than not."""
    wrapper = "selector=backward_elimination", "selector.scorer=method", "model=majority"
    plain, balanced = (
        run(shared_home, *UNEVEN, *wrapper, f"selector.metric={metric}")["folds"][0]["curves"]
        for metric in ("accuracy", "balanced_accuracy")
    )
    assert plain["selector"]["score"][0] > balanced["selector"]["score"][0] == 0.5


@pytest.mark.parametrize(("paper", "step"), [("george2019", "search"), ("vafaei2023", "selector")])
def test_the_papers_choose_by_plain_accuracy(paper, step):
    assert Job.compose([f"paper={paper}_published"]).settings[step]["metric"] == "accuracy"
