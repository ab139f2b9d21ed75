"""Every shipped option either predicts numbers, or is refused before any work."""

import numpy as np
import pytest

from emobench.config.catalog import options
from emobench.config.job import Job
from emobench.errors import EmobenchError
from tests.config.test_shipped import model_overrides
from tests.models.test_networks_learn import DATA, NETWORKS, OURS
from tests.running import outcome_of, record

NUMBERS = (
    *("dataset.subjects=4", "dataset.n_trials=16", "dataset.seconds=4", "dataset.effect=2"),
    *("protocol=random_split", "preprocess.channels=[F3,F4,C3,C4,O1,O2]", "target.task=regression"),
)
REFUSED = {
    "model": [
        "bank_ridge",
        "bank_spreading",
        "knn",
        "logreg",
        "majority",
        "naive_bayes",
        "riemann",
        "svm",
    ],
    "selector": ["box_plot", "pr_relief"],
    "adapt": ["calibrate"],
}


def working(group):
    return [name for name in options(group) if name not in ("none", *REFUSED.get(group, ()))]


def learns(result):
    return result.metrics["pooled_mae"] < 0.85 * result.metrics["pooled_mean_mae"]


@pytest.mark.parametrize(
    "override",
    [
        *(f"{group}={name}" for group, names in REFUSED.items() for name in names),
        "+selector._target_=sklearn.feature_selection.SelectKBest",
        "+encoder._target_=sklearn.discriminant_analysis.LinearDiscriminantAnalysis",
        "search=grid search.metric=accuracy",
        "selector=best_single selector.metric=accuracy",
        "adapt=standardize adapt.class_ratio=4",
        "preprocess.average_by_class=true",
        "protocol=cross_dataset test_dataset=synthetic",
        "target.task=null",
    ],
)
def test_what_needs_classes_is_refused_before_any_work(tmp_path, override):
    with pytest.raises(EmobenchError, match="regression"):
        record(tmp_path, *NUMBERS, "model=ridge", *override.split())
    assert not (tmp_path / "cache").exists()


@pytest.mark.slow
@pytest.mark.parametrize(
    "key",
    ["loss=cross_entropy", "monitor=accuracy", "class_weight=balanced", "label_smoothing=0.1"],
)
def test_a_networks_keys_for_classes_are_refused(tmp_path, key):
    with pytest.raises(EmobenchError, match=f"model.{key.partition('=')[0]}"):
        record(tmp_path, *NUMBERS, "model=eegnet", "feature=raw", f"model.{key}")
    assert not (tmp_path / "cache").exists()


@pytest.mark.slow
@pytest.mark.parametrize("model", working("model"))
def test_every_other_model_predicts_on_the_ratings_scale(shared_home, model):
    if "braindecode" in str(Job.compose([f"model={model}"]).settings["model"]):
        pytest.importorskip("braindecode")
    folder = outcome_of(shared_home, *NUMBERS, *model_overrides(model)).folder
    table = np.genfromtxt(folder / "predictions.csv", delimiter=",", names=True)
    assert (np.ptp(table["predicted"]) > 0) == (model != "mean")
    assert 1 < np.median(table["predicted"]) < 9


@pytest.mark.slow
@pytest.mark.parametrize("selector", working("selector"))
def test_every_other_selector_keeps_a_planted_channel(shared_home, selector):
    size = "selector.channels=[F3]" if selector == "fixed" else "selector.k=2"
    result = record(shared_home, *NUMBERS, "model=ridge", f"selector={selector}", size)
    assert {"F3", "F4"} & set(result.folds[0].selected_channels) and learns(result)
    assert result.leaks == []


@pytest.mark.slow
def test_a_wrapper_around_the_model_keeps_the_lowest_error(shared_home):
    wrapper = "selector=best_single", "selector.k=1", "selector.scorer=method"
    result = record(shared_home, *NUMBERS, "model=svr", *wrapper, "selector.metric=rmse")
    assert result.folds[0].selected_channels in (["F3"], ["F4"])


@pytest.mark.slow
@pytest.mark.parametrize("search", working("search"))
def test_every_search_keeps_the_lowest_error(shared_home, search):
    space = [] if search == "grid" else ["+search.space.model.alpha={low:1.0,high:1e5,log:true}"]
    result = record(shared_home, *NUMBERS, "model=ridge", f"search={search}", *space)
    study = result.folds[0].search
    best = min(study.trials, key=lambda trial: trial.value)
    assert (study.metric, study.direction, study.best_params) == ("mae", "minimize", best.params)
    assert 0 < best.value < max(trial.value for trial in study.trials)


@pytest.mark.slow
@pytest.mark.parametrize(
    "override",
    [
        *(f"encoder={name}" for name in working("encoder")),
        *(f"adapt={name} protocol=loso" for name in working("adapt")),
        *(f"smoothing={name}" for name in working("smoothing")),
        "model=dgcnn model.loss=huber model.augment=[emobench.models.augment.Mixup]",
    ],
)
def test_every_other_step_finds_the_planted_signal(shared_home, override):
    longer = "model.epochs=60", "model.patience=null"  # an epoch is three batches here
    needs = {
        "adapt=dann": ["model=dgcnn", "protocol=random_split", "protocol.unit=subject", *longer],
        "adapt=recenter": ["feature=raw", "model=eegnet", "protocol=random_split", *longer],
    }
    words = override.split()
    assert learns(record(shared_home, *NUMBERS, "model=ridge", *words, *needs.get(words[0], ())))


@pytest.mark.slow
@pytest.mark.parametrize("name", OURS)
def test_a_network_finds_the_planted_signal_in_new_subjects(shared_home, name):
    overrides = *DATA, "target.task=regression", f"model={name}", *NETWORKS[name]
    assert learns(record(shared_home, *overrides, "dataset.effect=2"))
