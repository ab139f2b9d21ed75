"""What each option sees of a test subject, and what the run then says."""

import shlex
from dataclasses import replace

import numpy as np
import pytest
from sklearn.linear_model import LogisticRegression

import emobench
from emobench.cli.main import main
from emobench.config.job import Job
from emobench.errors import EmobenchError
from emobench.evaluation.fold_loop import Evaluation
from emobench.parallel import Workers
from emobench.preparation.description import _order_notes as order_notes
from emobench.preparation.pipeline import prepare
from tests.papers.checks import over_chance
from tests.running import audited, predictions, run

DATA = (
    *("dataset.subjects=4", "dataset.n_trials=24", "dataset.seconds=4"),
    "preprocess.channels=[F3,F4,FC1,FC2,P3]",
)
NETWORK = "model=dgcnn", "feature=differential_entropy"
ONE_SPLIT = "protocol=random_split", "protocol.unit=subject", "protocol.test_size=0.25"
OPTIONS = {
    "standardize": ("adapt=standardize",),
    "past": ("adapt=standardize", "adapt.using=past"),
    "opening": ("adapt=standardize", "adapt.using=16"),
    "recenter": ("adapt=recenter", "feature=covariance", "model=riemann"),
    "coral": ("adapt=coral",),
    "dann": ("adapt=dann", *NETWORK),
    "calibrate": ("adapt=calibrate", "adapt.k=2"),
    "per subject": ("+adapt._target_=sklearn.preprocessing.RobustScaler",),
    "skada's adapter": ("+adapt._target_=skada.SubspaceAlignmentAdapter", "+adapt.n_components=12"),
    "skada's pipeline": ("~model", "+model._target_=skada.CORAL"),
    "adaptive": ("paper=emobench_adaptive",),
    "strong": ("paper=emobench_strong",),
    "kalman": ("smoothing=kalman",),
    "moving average": ("smoothing=moving_average",),
}
ACCESS = {"calibrate": "labelled", **dict.fromkeys(("strong", "kalman", "moving average"), "none")}


@pytest.mark.parametrize("name", OPTIONS)
@pytest.mark.slow
def test_it_finds_a_planted_signal_and_nothing_in_shuffled_labels(shared_home, name):
    result = run(shared_home, *DATA, *OPTIONS[name])
    assert (result["leaks"], result["access"]) == ([], ACCESS.get(name, "unlabelled"))
    assert over_chance(result, 80) > 1
    assert (
        abs(over_chance(run(shared_home, *DATA, *OPTIONS[name], "control=shuffled_labels"), 80)) < 1
    )


class Changed:
    """Features whose `rows` are far off."""

    def __init__(self, features, rows):
        self.features, self.rows = features, rows
        for name in ("layout", "channels", "names", "sfreq"):
            setattr(self, name, getattr(features, name))

    def take(self, rows):
        values = self.features.take(rows)
        values[np.isin(rows, self.rows)] *= 3
        return values


@pytest.fixture
def first_fold(shared_home, tmp_path_factory):
    def prepared_with(*overrides):
        prepared = prepare(Job.compose([f"home={shared_home}", *DATA, *overrides]), Workers())
        prepared.features[0].compute(Workers())
        parts, fold, samples = prepared.components, prepared.folds[0], prepared.samples

        def scores(other_labels=(), other_signal=()):
            y, features = samples.y.copy(), Changed(samples.features, other_signal)
            y[list(other_labels)] ^= 1
            own = replace(samples, y=y, selector_y=y, features=features, selector_features=features)
            folder = tmp_path_factory.mktemp("fold")
            evaluation = Evaluation(
                own, parts.method, parts.search, prepared.inner, "train", 0, folder
            )
            return np.array(evaluation.run_fold(fold).answers.scores)

        return prepared, fold, scores

    return prepared_with


@pytest.mark.parametrize("name", OPTIONS)
@pytest.mark.slow
def test_no_test_label_changes_a_prediction(first_fold, name):
    _, fold, scores = first_fold(*OPTIONS[name])
    assert np.array_equal(scores(), scores(other_labels=np.r_[fold.test[::3], fold.unscored]))


@pytest.mark.parametrize(
    ("overrides", "later_matter"),
    [
        (OPTIONS["standardize"], True),
        (OPTIONS["dann"], True),
        (OPTIONS["past"], False),
        ((*OPTIONS["recenter"], "adapt.using=past"), False),
        (("adapt=coral", "adapt.using=past", "search=grid", "selector=box_plot"), False),
        (OPTIONS["opening"], False),
        ((*OPTIONS["dann"], "adapt.using=16"), False),
        (("adapt=standardize", "protocol=kfold"), False),
        (OPTIONS["kalman"], False),
    ],
)
@pytest.mark.slow
def test_other_trials_of_the_test_subject_matter_only_where_allowed(
    first_fold, overrides, later_matter
):
    _, fold, scores = first_fold(*overrides)
    same = np.allclose(scores()[:4], scores(other_signal=fold.test[4:])[:4], rtol=0, atol=1e-7)
    assert same != later_matter


def test_the_opening_is_used_and_not_scored_in_inner_folds_too(first_fold):
    prepared, fold, scores = first_fold(*OPTIONS["opening"], "window.overlap=0.5")
    assert fold.unscored.tolist() == list(range(12)) and fold.test[0] == 12
    assert not np.allclose(scores(), scores(other_signal=fold.unscored))
    index, y = prepared.samples.index.iloc[fold.train], prepared.samples.y[fold.train]
    for _, held in prepared.inner.split(index, y, 3, 0):
        assert index["order"].iloc[held].min() == 4


def test_calibration_moves_k_trials_of_each_class(first_fold):
    prepared, fold, _ = first_fold(*OPTIONS["calibrate"])
    given = prepared.samples.index.assign(y=prepared.samples.y).iloc[fold.calibration]
    assert given.groupby(["subject", "y"])["trial"].nunique().tolist() == [2, 2]
    assert np.isin(fold.calibration, fold.train).all()
    assert len(fold.test) == 40 and not np.isin(fold.calibration, fold.test).any()


def test_a_subject_who_is_trained_on_gives_no_access(shared_home):
    assert run(shared_home, *DATA, "adapt=standardize", "protocol=kfold")["access"] == "none"


def test_the_ledger_knows_that_smoothing_ties_a_trial(shared_home):
    split = "protocol=random_split", "protocol.unit=window"
    result = run(shared_home, *DATA, "smoothing=kalman", *split)
    [tied] = [own for own in result["folds"][0]["ledger"] if own["step"] == "smoothing"]
    assert tied["n_test_rows"] and result["leaks"] == ["trial_shared"]


class Centres(LogisticRegression):
    def fit(self, X, y, unlabelled):
        self.shift_ = X.mean(axis=0) - unlabelled.mean(axis=0)
        return super().fit(X, y)

    def decision_function(self, X):
        return super().decision_function(X + self.shift_)


def test_a_users_estimator_that_asks_for_unlabelled_rows_is_classed(tmp_path):
    subjects, y = np.arange(200) // 50, np.arange(200) % 2
    table = np.random.default_rng(0).normal(size=(200, 3)) + (4 * y + 30 * subjects)[:, None]
    how = {
        "subjects": subjects,
        "trials": range(200),
        "overrides": [f"home={tmp_path}", "track=false"],
    }
    result = emobench.evaluate(Centres(), table, y, **how)
    assert (result.access, result.leaks) == ("unlabelled", [])
    assert "given unlabelled signal" in result.verdict


@pytest.mark.parametrize(
    ("overrides", "message"),
    [
        (["adapt=recenter"], "does not fit feature=band_power"),
        (["adapt=dann"], "trains a network"),
        ([*OPTIONS["dann"], "adapt.using=past"], "fitted once"),
        (["adapt=standardize", "adapt.using=999"], "none to score"),
        (["adapt=standardize", "adapt.using=1"], "shorter than a window"),
        (["adapt=standardize", "adapt.using=pats"], "Write all, past"),
        (["adapt=calibrate", "protocol=kfold"], "not trained on"),
        (["adapt=calibrate", "+adapt.using=10"], "no effect"),
        (["adapt=calibrate", "search=grid", "+search.space={adapt.k:[0,2]}"], "cannot be searched"),
        (["+adapt._target_=skada.DensityReweightAdapter"], "weighs rows"),
        (["+adapt._target_=sklearn.discriminant_analysis.LinearDiscriminantAnalysis"], "labels"),
        (["+adapt._target_=sklearn.feature_selection.SelectKBest"], "labels"),
        (["+adapt.using=10"], "no step adapts"),
        ([*OPTIONS["past"], "smoothing=kalman"], "looks ahead"),
        (["smoothing=kalman", "feature=raw", "model=majority"], "smoothing does not fit"),
    ],
)
def test_what_cannot_work_is_refused(shared_home, overrides, message):
    with pytest.raises(EmobenchError, match=message):
        run(shared_home, *DATA, *overrides)


@pytest.mark.slow
def test_the_audit_adds_a_score_at_four_to_one(shared_home):
    audit, _ = audited([f"home={shared_home}", "track=false", *DATA, "adapt=standardize"])
    assert "four to one" in audit["finding"]
    table = predictions(shared_home, *shlex.split(audit["arms"]["unbalanced"]["command"])[1:])
    counts = table.value_counts(["subject", "label"]).unstack()
    assert (counts.max(axis=1) / counts.min(axis=1)).between(3.5, 4.5).all()


@pytest.mark.slow
def test_the_report_ranks_each_access_apart_and_draws_the_calibration_curve(tmp_path, capsys):
    common = f"home={tmp_path}", *DATA, *ONE_SPLIT
    assert main(["-m", *common, "adapt=calibrate", "adapt.k=0,2"]) == 0
    assert "labelled access" in capsys.readouterr().out
    assert main(["report", common[0], "--figures", "0"]) == 0
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "Calibration curves" in page and "up to 2 per class" in page
    assert page.count("<td>1</td>") == 2 and "given labelled trials" in page
    assert sorted(emobench.load_results(tmp_path)["access"]) == ["labelled", "none"]


def test_the_order_of_sessions_without_numbers_is_said_to_be_a_guess(first_fold):
    prepared, *_ = first_fold(*OPTIONS["opening"])
    parts, index = prepared.components, prepared.samples.index
    late = index["order"] > 11
    assert not order_notes(parts, index.assign(session=np.where(late, "day10", "day9")))
    [note] = order_notes(parts, index.assign(session=np.where(late, "pre", "post")))
    assert "by name: post, pre" in note
