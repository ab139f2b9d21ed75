"""Whose rows and which channels reach an adapting method, on arrays with a known answer."""

import numpy as np
import pytest
import skada
from pyriemann.estimation import Covariances
from pyriemann.tangentspace import TangentSpace
from sklearn.dummy import DummyClassifier
from sklearn.ensemble import RandomForestClassifier
from sklearn.linear_model import LogisticRegression
from sklearn.neighbors import KNeighborsClassifier
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import FunctionTransformer, StandardScaler, scale
from sklearn.svm import SVC
from torch import nn

import emobench
from emobench.errors import EmobenchError
from emobench.models.network_classifier import NetworkClassifier
from tests.running import predictions

_RNG = np.random.default_rng(0)
SUBJECTS, TRIALS = np.arange(400) // 80, np.arange(400) // 5
Y = TRIALS % 2
TABLE = _RNG.normal(size=(400, 4)) + 1.2 * Y[:, None] + _RNG.normal(0, 4, (5, 4))[SUBJECTS]
SIGNAL = _RNG.normal(0, 10, (400, 4, 64)) * np.exp(_RNG.normal(0, 0.8, (5, 4, 1)))[SUBJECTS]
SIGNAL[:, 0] *= 1 + 0.5 * Y[:, None]


@pytest.fixture
def evaluate(shared_home):
    def scored(model, *overrides, X=TABLE, **more):
        overrides = [f"home={shared_home}", "track=false", *overrides]
        how = {"subjects": SUBJECTS, "trials": TRIALS, "overrides": overrides} | more
        return emobench.evaluate(model, X, Y, **how)

    return scored


class Drifts(LogisticRegression):
    """Follows the mean of all rows that it has been asked about."""

    def predict_proba(self, X):
        self.asked_ = [*getattr(self, "asked_", ()), *X]
        return super().predict_proba(X - np.mean(self.asked_, axis=0))


class Halves(LogisticRegression):
    def predict(self, X):
        scores = self.decision_function(X)
        return (scores > np.median(scores)).astype(int)


class Steps(LogisticRegression):
    steps = 100

    def adapt_to(self, source, target):
        raise AssertionError("this is no hook")


class Wavers(LogisticRegression):
    def predict_proba(self, X):
        return super().predict_proba(X + np.random.default_rng().normal(size=X.shape))


class Normed(nn.Sequential):
    def __init__(self, n_features, n_outputs, remembers=False):
        norm = nn.BatchNorm1d(n_features, track_running_stats=remembers)
        super().__init__(norm, nn.Linear(n_features, n_outputs))

    accepts = ("table",)


class Remembers(Normed):
    def __init__(self, n_features, n_outputs):
        super().__init__(n_features, n_outputs, remembers=True)


@pytest.mark.parametrize(
    ("model", "access"),
    [
        (make_pipeline(FunctionTransformer(scale), LogisticRegression()), "unlabelled"),
        (Drifts(), "unlabelled"),
        (Halves(), "unlabelled"),
        (Steps(), "none"),
        (NetworkClassifier(network=Normed, epochs=1), "unlabelled"),
        (NetworkClassifier(network=Remembers, epochs=1), "none"),
        (make_pipeline(StandardScaler(), LogisticRegression()), "none"),
        (KNeighborsClassifier(), "none"),
        (RandomForestClassifier(5), "none"),
        (DummyClassifier(strategy="stratified"), "none"),
        (Wavers(), "none"),
    ],
)
def test_a_method_that_adapts_while_it_predicts_is_classed(evaluate, model, access):
    result = evaluate(model)
    assert (result.access, result.leaks) == (access, [])
    assert any("other test windows" in note for note in result.notes) == (access != "none")


@pytest.mark.parametrize(("updates", "access"), [(False, "none"), (True, "unlabelled")])
def test_a_tangent_space_that_moves_to_the_test_rows_is_classed(evaluate, updates, access):
    model = make_pipeline(Covariances(), TangentSpace(tsupdate=updates), LogisticRegression())
    assert evaluate(model, X=SIGNAL, sfreq=64).access == access


def test_a_class_that_was_not_trained_on_raises_no_alarm(shared_home):
    labels = np.where(TRIALS % 16 < 4, 2 + SUBJECTS, Y)  # each has a class of their own
    how = {"subjects": SUBJECTS, "trials": TRIALS}
    overrides = [f"home={shared_home}", "track=false"]
    assert emobench.evaluate(SVC(), TABLE, labels, **how, overrides=overrides).access == "none"


def test_each_session_that_is_adapted_alone_gets_the_class_ratio(evaluate):
    thinned = "adapt=standardize", "adapt.by=session", "adapt.class_ratio=4"
    table = evaluate(LogisticRegression(), *thinned, sessions=TRIALS // 8 % 2).predictions()
    counts = table.value_counts(["subject", "session", "label"]).unstack()
    assert set(counts.max(axis=1) / counts.min(axis=1)) == {4}


def test_the_opening_is_that_of_the_first_session_whatever_the_order_of_the_rows(evaluate):
    opening = "adapt=standardize", "adapt.using=5"
    how = {"sessions": 10 - TRIALS // 8 % 2, "times": np.arange(400) % 40}
    counts = evaluate(LogisticRegression(), *opening, **how).predictions()["session"].value_counts()
    assert counts.to_dict() == {"9": 5 * 35, "10": 5 * 40}


def test_such_a_method_cannot_slip_past_a_limit(evaluate):
    model = make_pipeline(FunctionTransformer(scale), LogisticRegression())
    with pytest.raises(EmobenchError, match="using=10 rules out"):
        evaluate(model, "adapt=standardize", "adapt.using=10", times=np.arange(400))


def test_without_a_refit_the_model_still_adapts_to_the_test_subject(evaluate):
    tested, given = (SUBJECTS[:, None] == [range(5)]).T, []

    class Spy(LogisticRegression):
        def fit(self, X, y, unlabelled):
            given.append(unlabelled)
            return super().fit(X, y)

    assert evaluate(Spy(), "protocol.refit=false", "scaler=none").access == "unlabelled"
    for rows, unlabelled in zip(tested, given, strict=True):
        np.testing.assert_allclose(unlabelled, TABLE[rows], rtol=1e-6)


def test_calibration_rows_are_trained_on_and_never_only_validate(evaluate):
    counts = []

    class Spy(LogisticRegression):
        def fit(self, X, y, validation):
            counts.append(np.sum(X[:, 0] == len(counts)))
            return super().fit(X, y)

    evaluate(Spy(), "adapt=calibrate", "scaler=none", X=np.c_[SUBJECTS, TABLE])
    assert counts == [10] * 5


@pytest.mark.parametrize("group", ["adapt", "encoder"])
@pytest.mark.slow
def test_skadas_adapters_map_the_rows_in_either_group(evaluate, group):
    adapted = evaluate(LogisticRegression(), f"+{group}._target_=skada.LinearOTMappingAdapter")
    assert adapted.balanced_accuracy > evaluate(LogisticRegression()).balanced_accuracy + 0.1


def test_a_skada_pipeline_within_another_is_found(evaluate):
    model = make_pipeline(StandardScaler(), skada.LinearOTMapping(LogisticRegression()))
    assert evaluate(model).access == "unlabelled"


def test_columns_can_be_selected_from_a_narrower_adapted_table(evaluate):
    pca = "+adapt._target_=sklearn.decomposition.PCA", "+adapt.n_components=3"
    best = "+selector._target_=sklearn.feature_selection.SelectKBest", "+selector.k=2"
    assert evaluate(LogisticRegression(), *pca, *best).access == "unlabelled"


def test_a_subject_whose_signal_is_all_used_up_is_not_dropped_in_silence(evaluate):
    split = "protocol=fixed_split", "protocol.test_subjects=[3,4]"
    opening = "adapt=standardize", "adapt.using=20"
    short = np.where(np.arange(400) < 380, np.minimum(SUBJECTS, 3), 4)
    with pytest.raises(EmobenchError, match="signal of subject 4"):
        evaluate(LogisticRegression(), *split, *opening, subjects=short, times=np.arange(400))
    with pytest.raises(EmobenchError, match="Give their times"):
        evaluate(LogisticRegression(), *opening)


def test_smoothing_follows_the_times_and_not_the_order_of_the_rows(evaluate):
    order = np.arange(400).reshape(-1, 5)[:, [3, 0, 4, 1, 2]].ravel()
    plain, mixed = (
        evaluate(LogisticRegression(), "smoothing=kalman", X=TABLE[own], times=own).predictions()
        for own in (np.arange(400), order)
    )
    np.testing.assert_allclose(mixed["score_1"], plain["score_1"][order], atol=1e-4)


_DATA = "dataset.subjects=4", "dataset.n_trials=12", "dataset.seconds=4"
_CAP = "preprocess.channels=[F3,F4,FC1,P3]"


@pytest.mark.parametrize("adapt", ["coral", "recenter"])
def test_a_dropped_channel_is_as_if_it_had_not_been_recorded(evaluate, adapt):
    class Variances(LogisticRegression):
        accepts = ("signal",)

        def fit(self, X, y):
            return super().fit(np.log(X.var(axis=2)), y)

        def decision_function(self, X):
            return super().decision_function(np.log(X.var(axis=2)))

    signal, names = SIGNAL + SIGNAL[:, :1], ["C3", "F3", "F4", "Cz"]
    model, overrides = Variances(), ["adapt=recenter"]
    if adapt == "coral":
        model, overrides = (
            LogisticRegression(solver="newton-cholesky"),
            ["adapt=coral", "feature=band_power"],
        )
    fixed = "selector=fixed", "selector.channels=[F3,F4]"
    selected = evaluate(model, *overrides, *fixed, X=signal, sfreq=128, channels=names)
    alone = evaluate(model, *overrides, X=signal[:, 1:3], sfreq=128, channels=names[1:3])
    np.testing.assert_allclose(
        selected.predictions()["score_1"], alone.predictions()["score_1"], atol=1e-3
    )


def test_spreading_treats_each_test_subject_alone(shared_home):
    method = "paper=emobench_adaptive", *_DATA, _CAP, "protocol=fixed_split"
    both = predictions(shared_home, *method, "protocol.test_subjects=[3,4]")
    alone = predictions(shared_home, *method, "protocol.test_subjects=[3]", "dataset.exclude=[4]")
    np.testing.assert_allclose(both["score_high"][: len(alone)], alone["score_high"], atol=1e-6)
