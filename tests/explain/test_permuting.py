from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from emobench.explain.donors import draw_donors, where_to_permute
from emobench.explain.parts import parts_of
from emobench.explain.records import Scope
from emobench.explain.swapping import Swappable
from emobench.features.covariance import Covariance, FilterBank
from emobench.features.function import Function
from emobench.features.images import Scalogram, Spectrogram
from emobench.features.raw import Raw
from emobench.features.spectral import BandPower, PowerRatios
from emobench.features.wavelets import WaveletStats
from emobench.models.image_stack import GREYS, ImageStack
from emobench.protocols.folds import Fold
from emobench.storage.feature_store import names_of

USUAL = Scope(within_subject=True, within_fold=True)
ROWS, EXCHANGED = np.arange(2), np.array([1, 0])
WINDOWS = np.random.default_rng(0).normal(0, 10, (2, 3, 256)).astype(np.float32)
WINDOWS += WINDOWS[:, :1] * np.float32([[[3]], [[-0.5]]])  # correlated, and differently in each


def index_of(lengths, subjects):
    rows = [
        (str(subject), "1", str(trial), window)
        for trial, (length, subject) in enumerate(zip(lengths, subjects, strict=True))
        for window in range(length)
    ]
    return pd.DataFrame(rows, columns=["subject", "session", "trial", "window"])


def described(feature, windows=WINDOWS):
    values = feature.transform(windows, 128)

    def take(rows):
        if feature.layout != "image":
            return values[rows]
        return ImageStack(lambda _: lambda r, c: values[r, c], rows, np.arange(3), (32, 32), GREYS)

    shape = values.shape[1:]
    names = names_of(feature, 128, shape)
    own = {"layout": feature.layout, "channels": ("F3", "Cz", "O1"), "sfreq": 128, "names": names}
    return values, SimpleNamespace(feature=feature, shape=shape, take=take, **own)


def swapped(feature, name, windows=WINDOWS, donors=EXCHANGED):
    values, features = described(feature, windows)
    swappable = Swappable(features)
    swappable.swap(next(own for own in parts_of(features)[0] if own.name == name), donors)
    taken = swappable.take(ROWS)
    if isinstance(taken, ImageStack):
        taken = np.rint(taken.reader()(np.arange(6))[..., 0] * 255).reshape(values.shape)
    return values, taken


def waves(*hertz):
    return np.sin(2 * np.pi * np.array(hertz)[:, None] * np.arange(256) / 128 + 1).sum(axis=0)


@given(st.lists(st.tuples(st.integers(1, 6), st.integers(0, 2)), min_size=1, max_size=9), st.data())
def test_donors_permute_a_subjects_test_rows_and_no_others(trials, data):
    index = index_of(*zip(*trials, strict=True))
    test = np.array(data.draw(st.lists(st.integers(0, len(index) - 1), min_size=1, unique=True)))
    subjects, others = index["subject"].to_numpy(), np.setdiff1d(index.index, test)
    for donors in draw_donors(index, test, USUAL, 3, np.random.default_rng(0)):
        assert sorted(donors[test]) == sorted(test)
        assert (donors[others] == others).all() and (subjects[donors] == subjects).all()


def test_a_trial_gets_a_stretch_of_another_and_every_row_is_as_likely():
    index = index_of([30, 10], [1, 1])
    donors = draw_donors(index, np.arange(40), USUAL, 400, np.random.default_rng(0))
    assert ((np.diff(donors[:, :30]) != 1).sum(axis=1) <= 2).all()
    assert (donors[:, 30:] < 30).mean() == pytest.approx(30 / 40, abs=0.01)


@pytest.mark.parametrize(
    ("y", "n_folds", "scope", "remark"),
    [
        ([0, 1, 0, 1], 1, (True, True), ""),
        ([0, 0, 0, 1], 1, (True, True), "50.0% of the test rows"),
        ([0, 1, 0, 1], 4, (True, False), "between the folds"),
        ([0, 0, 1, 1], 1, (False, True), "between subjects"),
        ([0, 0, 1, 1], 2, (False, False), "between subjects"),
    ],
)
def test_the_scope_widens_until_rows_can_meet_another_label(y, n_folds, scope, remark):
    folds = [Fold("", rows, rows) for rows in np.arange(4).reshape(n_folds, -1)]
    chosen, notes = where_to_permute(index_of([1] * 4, [1, 1, 2, 2]), np.array(y), folds)
    assert (chosen.within_subject, chosen.within_fold) == scope
    assert remark in " ".join(notes) and bool(notes) == bool(remark)


@pytest.mark.parametrize("feature", [BandPower(), Raw(), WaveletStats(), Spectrogram(size=32)])
def test_a_channel_comes_from_the_donor(feature):
    values, taken = swapped(feature, "Cz")
    np.testing.assert_array_equal(taken[:, 1], values[EXCHANGED, 1])
    np.testing.assert_array_equal(taken[:, [0, 2]], values[:, [0, 2]])


def test_a_covariance_takes_the_donors_regression_and_stays_a_covariance():
    def regression(matrix):
        weights = np.linalg.solve(matrix[1:, 1:], matrix[1:, 0])
        return [*weights, matrix[0, 0] - weights @ matrix[1:, 0]]

    values, taken = swapped(Covariance(), "F3")
    np.testing.assert_allclose(regression(taken[0]), regression(values[1]), rtol=1e-3)
    np.testing.assert_array_equal(taken[:, 1:, 1:], values[:, 1:, 1:])
    assert (taken == taken.mT).all() and np.linalg.eigvalsh(taken).min() > 0
    np.testing.assert_allclose(swapped(Covariance(), "F3", donors=ROWS)[1], values, rtol=1e-4)
    bank = swapped(FilterBank({"alpha": (8, 13), "all": (4, 45)}), "F3")[1]
    np.testing.assert_allclose(bank[..., 1], taken, rtol=1e-5)


def test_matrices_that_are_no_covariances_exchange_a_row_and_a_column():
    hollow = Function(lambda w: np.corrcoef(w) - np.eye(3), takes="window", layout="covariance")
    values, taken = swapped(hollow, "F3")
    np.testing.assert_allclose(taken[:, 0], values[EXCHANGED, 0])
    assert (taken[:, 1, 2] == values[:, 1, 2]).all()


def test_a_signals_band_comes_from_the_donor():
    windows = np.array([[waves(10, 21)] * 3, [waves(11, 6)] * 3], np.float32)
    taken = swapped(Raw(), "alpha", windows)[1]
    assert np.corrcoef(taken[0, 0], waves(11, 21))[0, 1] > 0.97
    assert np.corrcoef(taken[1, 2], waves(10, 6))[0, 1] > 0.97


@pytest.mark.parametrize("kind", [Scalogram, Spectrogram])
@pytest.mark.parametrize(("band", "hertz"), [("theta", 6), ("alpha", 10), ("gamma", 38)])
def test_an_images_band_is_the_rows_of_its_frequencies(kind, band, hertz):
    windows = np.array([[0 * waves(1)] * 3, [9 * waves(hertz)] * 3], np.float32)
    values, taken = swapped(kind(size=32, scale="fixed"), band, windows)
    assert values[0].max() == 0 and 0 < (taken[0] > 0).mean() < 0.3
    assert taken[0].mean(axis=-1).max() == values[1].mean(axis=-1).max()


def test_a_tables_band_is_every_value_named_after_it():
    values, taken = swapped(PowerRatios(), "theta")
    moved = np.array(PowerRatios().names(128))[(taken != values).all(axis=(0, 1))]
    assert moved.tolist() == ["theta", "theta/beta/gamma"]


@pytest.mark.parametrize(
    ("feature", "bands", "remark"),
    [
        (BandPower({"alpha": (8, 13), "low_alpha": (8, 10)}), {"alpha": [0], "low_alpha": [1]}, ""),
        (FilterBank({"a": (4, 8), "b": (8, 13)}), {"a": [0], "b": [1]}, ""),
        (WaveletStats(band=(8, 16)), {"d3 (8-16 Hz)": [0, 1, 2, 3, 4]}, ""),
        (
            Function(lambda w: w[..., :2], value_names=["Alpha_de", "mobility"]),
            {"alpha": [0]},
            "belong to no band",
        ),
        (Function(lambda w: w[..., :2]), {}, "No band can be permuted"),
        (Covariance(), {}, "feature=filter_bank"),
    ],
)
def test_bands_are_found_or_said_to_be_missing(feature, bands, remark):
    parts, notes = parts_of(described(feature)[1])
    assert {own.name: list(own.places) for own in parts if own.kind == "band"} == bands
    assert remark in " ".join(notes) and bool(notes) == bool(remark)
