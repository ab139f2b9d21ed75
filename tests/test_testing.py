"""check_component passes sound components, and names the fault of each broken one."""

import pickle
import random
import subprocess
import sys
import threading
from functools import partial
from typing import ClassVar

import numpy as np
import pytest
import torch
from pyriemann.classification import MDM
from pyriemann.estimation import Covariances
from scipy.signal import butter, sosfilt
from sklearn.base import BaseEstimator
from sklearn.cluster import KMeans
from sklearn.decomposition import PCA
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
from sklearn.ensemble import RandomForestClassifier
from sklearn.feature_selection import RFE, SelectKBest, VarianceThreshold, chi2
from sklearn.frozen import FrozenEstimator
from sklearn.linear_model import LogisticRegression
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import FunctionTransformer, StandardScaler
from sklearn.svm import SVC
from torch import nn

import emobench
from emobench import EmobenchError
from emobench.config.build import build
from emobench.config.job import Job
from emobench.selectors.fixed import Fixed
from emobench.testing import check_component
from tests.features.configs import options

SMALL = {"channels": ["F3", "F4", "Cz"], "seconds": 0.5}


def power(windows):
    return np.log(windows.var(axis=-1, keepdims=True) + 1e-10)


class Power:
    layout = "table"

    def transform(self, windows, sfreq):
        return power(windows)


class Centroids:
    def fit(self, X, y):
        self.means = np.stack([X[y == label].mean(axis=0) for label in np.unique(y)])

    def predict(self, X):
        return np.linalg.norm(X[:, None] - self.means, axis=2).argmin(axis=1)


class Widest:
    def fit(self, X, y):
        self.spread = X.std(axis=0)

    def get_support(self):
        return self.spread > np.median(self.spread)


class Centre:
    def fit(self, X, y):
        self.mean = X.mean(axis=0)

    def transform(self, X):
        return X - self.mean


def broken(sound, **members):
    """Return a sound class with some members replaced."""
    return type("Broken", (sound,), members)


def giving(function, **members):
    return broken(Power, transform=lambda self, windows, sfreq: function(windows), **members)


def centre_in_place(windows):
    windows -= windows.mean(axis=-1, keepdims=True)
    return power(windows)


def write_back(windows):
    windows *= 1
    return power(windows)


def from_first_call(self, windows, sfreq):
    return power(windows) - vars(self).setdefault("baseline", power(windows).mean())


def into_one_buffer(self, windows, sfreq):
    buffer = vars(self).setdefault("buffer", np.empty((*windows.shape[:2], 1), np.float32))
    buffer[:] = power(windows)
    return buffer


def grey(values):
    return (values * 20).astype(np.uint8)[..., None]


def lock(self):
    self.lock = threading.Lock()


def keep_first_fit(self, X, y):
    if not hasattr(self, "means"):
        Centroids.fit(self, X, y)


def predict_in_place(self, X):
    X -= 1
    return Centroids.predict(self, X)


def even(self, X):
    return np.full((len(X), len(self.means)), 1 / len(self.means))


def unseeded(*shape):
    return np.random.default_rng().random(shape)


class Rewrites(Centroids, BaseEstimator):
    def __init__(self, sizes=(1,)):
        self.sizes = list(sizes)


class Shares(Centroids):
    seen: ClassVar = []

    def fit(self, X, y):
        self.seen.append(X)
        self.means = np.stack([X[y == 0].mean(axis=0), X[y == 1].mean(axis=0) + len(self.seen) - 1])


FROZEN = FrozenEstimator(PCA(2).fit(np.eye(15)))
FAULTS = {
    "feature": [
        (broken(Power, layout="tabel"), "attribute layout, one of table"),
        (broken(Power, __init__=lock), "cannot be copied and pickled"),
        (giving(lambda x: x[..., 999]), "fails on noise of 0.5 s at 128 Hz.*IndexError.*seconds="),
        (giving(lambda x: x.var(axis=-1)), r"The layout table is \(windows, channels, values\)"),
        (giving(lambda x: np.fft.rfft(x)), "complex.*real numbers"),
        (giving(np.log), "NaN or infinite values for noise"),
        (giving(lambda x: np.log(x.var(axis=-1))[..., None]), "flat channel.*flat=False"),
        (giving(lambda x: power(x) + 0 / int(x[0].std())), "fails on a flat channel"),
        (giving(power, layout="covariance"), "square matrix"),
        (giving(lambda x: power(x)[..., None], layout="image"), "must be uint8"),
        (giving(power, names=lambda self, sfreq: ["a", "b"]), "2 names for 1 values"),
        (giving(lambda x: x[..., :2], names=lambda self, sfreq: "aa"), "repeats the names a"),
        (giving(centre_in_place), "changes the windows"),
        (giving(write_back), "fails on a read-only view"),
        (giving(lambda x: power(x) + unseeded(1)), "other values .* the second time"),
        (broken(Power, transform=from_first_call), "depend on its other calls"),
        (broken(Power, transform=into_one_buffer), "depend on its other calls"),
        (giving(lambda x: power(x / np.abs(x).max().clip(1))), "alone than in a batch"),
        (giving(lambda x: 1e-12 * (power(x) - power(x).mean(0))), "alone than in a batch"),
        (giving(lambda x: power(x.squeeze())), "fails on a single window"),
        (
            giving(lambda x: grey(power(x - x.mean(1)[:, None]).clip(0)), layout="image"),
            "one channel at",
        ),
        (giving(lambda x: grey(power(x)), layout="image", palette=lambda self: [0]), "palette"),
    ],
    "selector": [
        (broken(Widest, get_support=lambda self: [0, 1]), "must give a boolean mask"),
        (broken(Widest, get_support=lambda self: self.spread < 0), "kept nothing"),
        (broken(Widest, get_support=lambda self: unseeded(15) < 0.5), "same mask.*random_state"),
        (broken(Widest, fit=None), "has no method fit"),
        (broken(Widest, accepts=("tables",)), "Did you mean table"),
        (broken(Widest, accepts=()), "accepts no layout"),
    ],
    "encoder": [
        (broken(Centre, transform=lambda self, X: X[:, 0]), "Return a dense table"),
        (broken(Centre, transform=lambda self, X: X @ X.T), "always the same columns"),
        (broken(Centre, transform=lambda self, X: np.log(X - self.mean)), "NaN or infinite"),
        (broken(Centre, transform=lambda self, X: X - X.mean(0)), "depend on the other test rows"),
        (make_pipeline(FROZEN, StandardScaler()), "holds a fitted .*PCA.*prefitted"),
    ],
    "model": [
        (Rewrites, "cannot be cloned"),
        (LogisticRegression(C=-1), "'C' parameter"),
        (broken(Centroids, tasks=("ranking",)), "is made for ranking"),
        (
            broken(Centroids, predict=lambda self, X: np.full(len(X), 0.5)),
            "must give one of the labels 0 to 1",
        ),
        (KMeans(), 'kind="encoder"'),
        (broken(Centroids, predict_proba=lambda self, X: np.full((len(X), 2), 0.5)), "3 classes"),
        (broken(Centroids, predict_proba=lambda self, X: 2 * even(self, X)), "do not sum to 1"),
        (broken(Centroids, predict=predict_in_place, predict_proba=even), "changes the rows"),
        (broken(Centroids, predict=lambda self, X: unseeded(len(X)) < 0.5), "same answers"),
        (Shares, "keep nothing in the class"),
        (broken(Centroids, fit=keep_first_fit), "remembers an earlier fit"),
        (
            broken(Centroids, predict=lambda self, X: X[:, 0] > np.median(X[:, 0])),
            "depend on the other test rows.*unlabelled",
        ),
    ],
}


@pytest.mark.parametrize(
    ("kind", "component", "message"), [(kind, *own) for kind in FAULTS for own in FAULTS[kind]]
)
def test_a_broken_component_is_told_its_fault(kind, component, message):
    name = getattr(component, "__name__", type(component).__name__)
    with pytest.raises(EmobenchError, match=f"^The {kind} {name} .*{message}"):
        check_component(component, **SMALL)


class OwnGenerator(Centroids):
    def __init__(self):
        self.rng = np.random.default_rng(0)

    def fit(self, X, y):
        super().fit(X + self.rng.normal(0, 3, X.shape), y)


class Asks(Centroids):
    def fit(self, X, y, unlabelled):
        super().fit(X - X.mean(axis=0), y)

    def predict(self, X):
        return super().predict(X - X.mean(axis=0))


@pytest.mark.parametrize(
    ("kind", "component", "arguments"),
    [
        ("feature", Power(), {}),
        ("feature", lambda: Power(), {}),
        ("feature", power, {}),
        ("feature", partial(np.percentile, q=90), {"takes": "channel"}),
        ("feature", np.cov, {"takes": "window", "layout": "covariance"}),
        ("feature", lambda x, sfreq: np.log(x.var(axis=-1) / sfreq), {"flat": False}),
        ("selector", Widest, {}),
        ("selector", SelectKBest(), {}),
        ("selector", SelectKBest(chi2, k=2), {"feature": power}),
        ("selector", VarianceThreshold(), {}),
        ("selector", RFE(LinearDiscriminantAnalysis(), step=4), {}),
        ("encoder", Centre, {}),
        ("encoder", PCA(3, svd_solver="randomized"), {}),
        ("encoder", LinearDiscriminantAnalysis(), {"kind": "encoder"}),
        ("encoder", make_pipeline(StandardScaler(), SelectKBest()), {}),
        ("model", Centroids, {}),
        ("model", OwnGenerator, {}),
        ("model", Asks, {}),
        ("model", LinearDiscriminantAnalysis(), {}),
        ("model", partial(SVC, C=2), {}),
        ("model", RandomForestClassifier(3), {}),
        ("model", RandomForestClassifier(3, warm_start=True), {}),
        ("model", make_pipeline(FunctionTransformer(lambda x: x**2), PCA(3), SVC()), {}),
        ("model", make_pipeline(Covariances(), MDM("euclid")), {"layout": "signal"}),
    ],
)
def test_a_sound_component_passes_as_its_kind(kind, component, arguments):
    assert check_component(component, **SMALL, **arguments).kind == kind


CLASSICAL = ("pca", "kernel_pca", "logreg", "knn", "naive_bayes", "majority", "bank_spreading")


@pytest.mark.parametrize(
    ("group", "option"),
    [
        pytest.param(group, option, marks=() if option in CLASSICAL else pytest.mark.slow)
        for group in ("encoder", "model")
        for option in options(group)
    ],
)
def test_every_shipped_encoder_and_model_passes(group, option):
    settings = Job.compose([f"{group}={option}"]).settings[group]
    if "braindecode" in str(settings):
        pytest.importorskip("braindecode")
    passed = check_component(build(group, settings), channels=["F3", "F4"], seconds=1)
    assert passed.kind == group


class Linear(nn.Module):
    def __init__(self, n_features, n_outputs, by_batch=False):
        super().__init__()
        self.norm = nn.BatchNorm1d(n_features, track_running_stats=not by_batch)
        self.linear = nn.Linear(n_features, n_outputs)

    def forward(self, rows):
        return self.linear(self.norm(rows))


@pytest.mark.slow
def test_a_network_is_tried_on_the_layout_that_it_can_take():
    before = torch.get_rng_state()
    passed = check_component(Linear, **SMALL)
    assert (passed.name, passed.kind, passed.layouts) == ("Linear", "model", ("table",))
    assert torch.equal(before, torch.get_rng_state())
    with pytest.raises(EmobenchError, match=r"model Linear .* depend on the other test rows"):
        check_component(partial(Linear, by_batch=True), **SMALL)


@pytest.mark.parametrize(
    ("component", "needed"),
    [
        (lambda x: x[..., 300], {"seconds": 3}),
        (lambda x, sfreq: sosfilt(butter(2, 80, fs=sfreq, output="sos"), x), {"sfreq": 200}),
        (Fixed(["Cz"]), {"channels": ["Cz", "Pz"], "layout": "table"}),
        (lambda signal: np.convolve(signal, [1, -1]).std(), {"takes": "channel"}),
        (make_pipeline(Covariances(), MDM("euclid")), {"layout": "signal"}),
    ],
)
def test_a_component_that_needs_other_data_is_told_how_to_ask(component, needed):
    with pytest.raises(EmobenchError, match=f"check_component .*{next(iter(needed))}=") as refusal:
        check_component(component)
    assert refusal.value.__cause__ is not None
    check_component(component, **needed)


@pytest.mark.parametrize(
    ("component", "arguments", "message"),
    [
        (3, {}, "int is no component"),
        (nn.Identity(), {}, "Pass the class Identity"),
        (RFE, {}, "RFE cannot be built.*estimator"),
        (PCA(), {"kind": "encodr"}, "Did you mean encoder"),
        (PCA(), {"kind": "model"}, "has no method predict"),
        (PCA(), {"takes": "channel"}, "takes= does not apply to the encoder PCA"),
        (Power(), {"layout": "signal"}, "layout= does not apply"),
        (Power(), {"sfreq": 0}, "sfreq=0"),
        (Power(), {"channels": "Cz"}, "list of names"),
        (Power(), {"channels": []}, "one channel or more"),
    ],
)
def test_bad_arguments_are_explained(component, arguments, message):
    with pytest.raises(EmobenchError, match=message):
        check_component(component, **arguments)


def test_the_tolerance_decides_what_counts_as_rounding():
    rounding = giving(lambda x: power(x) + 1e-5 * (len(x) == 1))
    check_component(rounding, **SMALL)
    with pytest.raises(EmobenchError, match="alone than in a batch"):
        check_component(rounding, tolerance=0, **SMALL)


class Draws(Centroids):
    def fit(self, X, y):
        random.random(), np.random.rand(), torch.rand(1)  # noqa: NPY002
        super().fit(X, y)


def test_the_component_the_random_state_and_the_folder_are_left_alone(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    fitted = Draws()
    fitted.fit(np.eye(2), np.arange(2))
    components = fitted, PCA(2).fit(np.eye(3)), Power()

    def state():
        draws = random.getstate(), np.random.get_state(), torch.get_rng_state().numpy()  # noqa: NPY002
        return pickle.dumps([components, draws])

    before = state()
    for component in components:
        emobench.testing.check_component(component, **SMALL)
    assert state() == before
    assert not list(tmp_path.iterdir())


SCRIPT = """
import random, sys, emobench
before = random.getstate()
emobench.testing.check_component(lambda windows: windows.std(axis=-1))
assert random.getstate() == before
assert not {"pytest", "torch", "mlflow"} & set(sys.modules)
"""


@pytest.mark.slow
def test_it_is_reached_from_emobench_and_needs_neither_pytest_nor_torch():
    process = subprocess.run([sys.executable, "-c", SCRIPT], capture_output=True, text=True)
    assert process.returncode == 0, process.stderr
