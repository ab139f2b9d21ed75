import math

import numpy as np
import pytest

from emobench.errors import EmobenchError
from emobench.search.study import GridSearch, SwarmSearch, TpeSearch
from tests.running import SMALL, run

SPACE = {"model": {"x": {"low": -5.0, "high": 5.0}, "n": {"low": 1, "high": 200, "log": True}}}
SEARCHES = [
    GridSearch(space={"model": {"x": [-2.0, 0.0, 1.0, 3.0], "n": [1, 20]}}, metric="log_loss"),
    TpeSearch(space=SPACE, metric="log_loss", n_trials=8),
    SwarmSearch(space=SPACE, metric="log_loss", n_trials=8, n_particles=2),
]


def bowl(params, report=None):
    return (params["model.x"] - 1) ** 2 + math.log(params["model.n"] / 20) ** 2


def test_a_grid_tries_each_point_once_and_returns_the_best(tmp_path):
    study = SEARCHES[0].run(bowl, tmp_path, "study", 0)
    assert len({tuple(trial.params.values()) for trial in study.trials}) == 8
    assert study.best_params == {"model.x": 1.0, "model.n": 20}
    assert study.best_so_far == np.minimum.accumulate([t.value for t in study.trials]).tolist()


@pytest.mark.parametrize("kind", [TpeSearch, SwarmSearch])
@pytest.mark.parametrize(("metric", "sign"), [("log_loss", 1), ("balanced_accuracy", -1)])
def test_later_trials_beat_the_random_first_ones(tmp_path, kind, metric, sign):
    search = kind(space=SPACE, metric=metric, n_trials=60)
    study = search.run(lambda params, report: sign * bowl(params), tmp_path, "study", 0)
    costs = [sign * trial.value for trial in study.trials]
    assert np.median(costs[-15:]) < np.median(costs[:10]) / 3


@pytest.mark.parametrize("search", SEARCHES)
def test_an_interrupted_study_ends_as_an_unbroken_one(tmp_path, search):
    calls = []

    def interrupted(params, report):
        calls.append(params)
        if len(calls) == 6:
            raise KeyboardInterrupt
        return bowl(params)

    with pytest.raises(KeyboardInterrupt):
        search.run(interrupted, tmp_path, "broken", 3)
    assert search.run(interrupted, tmp_path, "broken", 3) == search.run(bowl, tmp_path, "whole", 3)
    assert len(calls) == 9


@pytest.mark.parametrize("search", SEARCHES)
def test_failed_and_diverged_trials_are_recorded_and_survived(tmp_path, search):
    outcomes = iter([ValueError("too wide"), math.nan])

    def fragile(params, report):
        outcome = next(outcomes, bowl(params))
        if isinstance(outcome, Exception):
            raise outcome
        return outcome

    trials = search.run(fragile, tmp_path, "study", 0).trials
    assert [trial.state for trial in trials] == ["fail"] * 2 + ["complete"] * 6
    assert trials[0].error == "too wide"
    with pytest.raises(EmobenchError, match="Every trial of the search failed"):
        search.run(lambda params, report: math.inf, tmp_path, "hopeless", 0)


@pytest.mark.parametrize("search", SEARCHES)
@pytest.mark.parametrize(
    "error", [RuntimeError("CUDA error: unspecified launch failure\nMore advice."), MemoryError()]
)
def test_a_failure_of_the_machine_stops_the_search_and_is_tried_again(tmp_path, search, error):
    whole = search.run(bowl, tmp_path, "whole", 0)
    calls = []

    def failing_at_the_winner(params, report):
        calls.append(params)
        if params == whole.best_params and calls.count(params) == 1:
            raise error
        return bowl(params)

    with pytest.raises(EmobenchError, match=r"machine failed.*(failure|MemoryError)\. Finished"):
        search.run(failing_at_the_winner, tmp_path, "broken", 0)
    assert search.run(failing_at_the_winner, tmp_path, "broken", 0) == whole
    assert len(calls) == 9


@pytest.mark.parametrize("metric", ["log_loss", "balanced_accuracy"])
def test_pruning_stops_a_network_whose_loss_is_behind(tmp_path, metric):
    losses = iter([1.0, 1.0, 9.0, 0.1] * 2)

    def training(params, report):
        loss = next(losses)
        for epoch in range(5):
            report(epoch, loss)
        return 0.5

    for prune, third in ((True, "pruned"), (False, "complete")):
        search = TpeSearch(space=SPACE, metric=metric, n_trials=4, prune=prune)
        trials = search.run(training, tmp_path, str(prune), 0).trials
        assert [trial.state for trial in trials] == ["complete", "complete", third, "complete"]


def test_a_space_reaches_selector_encoder_and_model(shared_home):
    space = "+search.space={selector:{k:[1,6]},encoder:{n_components:[2,3]},model:{C:[0.1,1]}}"
    steps = "selector=best_single", "encoder=pca", "search=grid", "protocol=random_split"
    [fold] = run(shared_home, *SMALL, *steps, space)["folds"]
    assert list(fold["params"]) == ["selector.k", "encoder.n_components", "model.C"]
    assert len(fold["selected_channels"]) == fold["params"]["selector.k"]
    assert len({trial["value"] for trial in fold["search"]["trials"]}) > 2


@pytest.mark.parametrize(
    ("overrides", "message"),
    [
        (["+search.space.model.CC=[1,2]"], "model.CC is not a setting. Did you mean C"),
        (["+search.space.window.seconds=[1,2]"], "not a setting of a step"),
        (["+search.space.model.C={low:1,high:9}"], "search=grid needs a list"),
        (["+search.space.model.C=3"], "neither a list"),
        (["model=majority"], "nothing to search"),
        (["model=svm", "search.metric=log_loss"], "gives probabilities"),
    ],
)
def test_a_bad_search_is_refused_before_any_work(tmp_path, overrides, message):
    with pytest.raises(EmobenchError, match=message):
        run(tmp_path, "search=grid", *overrides)
    assert not (tmp_path / "cache").exists()
