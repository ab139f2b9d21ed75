from dataclasses import replace

import numpy as np
import pytest

from emobench.config.job import Job
from emobench.evaluation.fold_loop import Evaluation
from emobench.parallel import Workers
from emobench.preparation.pipeline import prepare
from emobench.records.base import as_json
from tests.running import SMALL, predictions, run

SPLIT = "protocol=random_split"
NETWORK = "feature=raw", "model=eegnet", "model.epochs=2"


@pytest.mark.parametrize(
    ("overrides", "leaks", "shared"),
    [
        ([], [], ["stimulus"]),
        ([SPLIT], [], ["subject", "session", "stimulus"]),
        ([SPLIT, "protocol.unit=stimulus"], [], ["subject", "session"]),
        (["protocol=cross_session", "dataset.n_sessions=2"], [], ["subject", "stimulus"]),
        ([SPLIT, "protocol.unit=window"], ["trial_shared"], None),
        (["scaler.fit_on=all"], ["fitted_on_test"], None),
        (["selector=box_plot", "selector.fit_on=all"], ["fitted_on_test"], None),
        (["encoder=pca", "encoder.fit_on=all"], ["fitted_on_test"], None),
        ([SPLIT, "search=grid", "selector=best_single", "encoder=pca"], [], None),
        ([SPLIT, "search=grid", "search.fit_on=all"], ["tuned_on_test"], None),
        ([SPLIT, "search=grid", "protocol.validate_on=test"], ["tuned_on_test"], None),
        ([SPLIT, *NETWORK], [], None),
        ([SPLIT, *NETWORK, "protocol.validate_on=test"], ["tuned_on_test"], None),
        (["preprocess.average_by_class=true"], ["label_averaging"], []),
        # The record counts, not the settings: these look leaky, but no step saw a test row.
        (["protocol.validate_on=test"], [], None),
        ([SPLIT, "protocol.unit=window", "window.seconds=null"], [], None),
    ],
)
def test_leaks_follow_from_what_each_step_saw(shared_home, overrides, leaks, shared):
    result = run(shared_home, *SMALL, *overrides)
    assert result["leaks"] == leaks
    assert shared is None or result["shared"] == shared


class Overlapping:
    def split(self, index, y):
        yield np.arange(len(y)), np.arange(len(y) // 2)


def test_a_users_own_protocol_is_checked_too(shared_home):
    own = "~protocol.unit", "~protocol.scope", f"protocol._target_={__name__}.Overlapping"
    assert run(shared_home, *SMALL, *own)["leaks"] == ["trial_shared", "fitted_on_test"]


@pytest.mark.slow
def test_a_window_split_scores_on_noise_and_a_trial_split_does_not(shared_home):
    noise = *SMALL, "dataset.effect=0", "dataset.n_trials=40", "model=knn", "protocol=kfold"
    chance = 3 * 0.5 / np.sqrt(160)
    assert abs(run(shared_home, *noise)["metrics"]["balanced_accuracy"] - 0.5) < chance
    leaky = run(shared_home, *noise, "protocol.unit=window")
    assert leaky["metrics"]["balanced_accuracy"] > 0.5 + chance


def test_the_control_shuffles_whole_trials_within_subjects(shared_home):
    true = predictions(shared_home, *SMALL)
    shuffled = predictions(shared_home, *SMALL, "control=shuffled_labels")
    assert not shuffled["label"].equals(true["label"])
    assert shuffled.groupby(["subject", "trial"])["label"].nunique().max() == 1
    assert (
        shuffled.value_counts(["subject", "label"]).to_dict()
        == true.value_counts(["subject", "label"]).to_dict()
    )
    assert np.mean(shuffled["label"] == shuffled["predicted"]) < 0.5 + 3 * 0.5 / np.sqrt(64)


class Altered:
    """A feature set with other values in some rows."""

    def __init__(self, features, rows):
        self.features, self.rows = features, rows

    def __getattr__(self, name):
        return getattr(self.features, name)

    def take(self, rows):
        values = self.features.take(rows)
        altered = np.isin(rows, self.rows)
        values[altered] = np.random.default_rng(0).normal(0, 50, values[altered].shape)
        return values


@pytest.mark.slow
@pytest.mark.parametrize("paper", ["george2019", "vafaei2023"])
def test_changing_test_rows_changes_nothing_that_a_leak_free_fold_fitted(
    shared_home, tmp_path, paper
):
    def first_fold(alter, *overrides):
        job = Job.compose(
            [f"home={shared_home}", f"paper={paper}", *SMALL, "dataset.n_trials=40", *overrides]
        )
        prepared = prepare(job, Workers())
        prepared.features[0].compute(Workers())
        samples, fold, parts = prepared.samples, prepared.folds[0], prepared.components
        if alter:  # all labels of the test rows, and the features of all but the first
            features, y = Altered(samples.features, fold.test[1:]), samples.y.copy()
            y[fold.test] = 1 - y[fold.test]
            samples = replace(
                samples, features=features, selector_features=features, y=y, selector_y=y
            )
        workspace = tmp_path / f"{alter}{len(overrides)}"
        evaluation = Evaluation(
            samples, parts.method, parts.search, prepared.inner, "train", 0, workspace
        )
        stored = evaluation.run_fold(fold)
        record = as_json(stored.fit) | vars(stored.answers)
        fitted = ("selected_channels", "selected_columns", "params", "search", "curves", "boxes")
        return [record[name] for name in fitted], record["scores"][0]

    assert first_fold(False) == first_fold(True)
    assert first_fold(False, "scaler.fit_on=all") != first_fold(True, "scaler.fit_on=all")
