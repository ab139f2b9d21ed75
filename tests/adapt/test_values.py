"""Each step against an independent source."""

import numpy as np
import pandas as pd
import pytest
import torch
from pyriemann.tangentspace import tangent_space
from scipy.linalg import fractional_matrix_power
from scipy.stats import zscore
from sklearn.linear_model import RidgeClassifier
from torch import nn

from emobench.adapt.aligning import Coral, Recenter, Standardize
from emobench.adapt.dann import DomainAdversary
from emobench.features.smoothing import Kalman, MovingAverage
from emobench.models.filter_bank import BankRidge

RNG = np.random.default_rng(0)
SIGNALS = RNG.normal(size=(4, 4)) @ RNG.normal(size=(40, 4, 64)) + 5
COVARIANCES = np.array([np.cov(window, bias=True) for window in SIGNALS])


def means(step, X, layout):
    return tuple(total / len(X) for total in step.sums(X, layout))


def aligned(step, X, layout):
    return step.align(X, layout, means(step, X, layout))


def test_standardizing_is_scipys_z_score():
    assert aligned(Standardize(), SIGNALS, "table") == pytest.approx(zscore(SIGNALS))
    assert aligned(Standardize(), SIGNALS, "signal") == pytest.approx(zscore(SIGNALS, (0, 2)))


def test_recentring_whitens_covariances_bands_and_signals_alike():
    whitening = fractional_matrix_power(COVARIANCES.mean(axis=0), -0.5)
    expected = whitening @ COVARIANCES @ whitening
    assert aligned(Recenter(), COVARIANCES, "covariance") == pytest.approx(expected)
    bank = aligned(Recenter(), np.stack([COVARIANCES, 9 * COVARIANCES], -1), "filter_bank")
    assert bank[..., 1] == pytest.approx(expected)
    signals = aligned(Recenter(), SIGNALS, "signal")
    assert signals @ signals.mT / 64 == pytest.approx(expected)


def test_recentring_survives_an_average_reference():
    signals = aligned(Recenter(), SIGNALS - SIGNALS.mean(axis=1, keepdims=True), "signal")
    assert np.linalg.eigvalsh((signals @ signals.mT).mean(0) / 64) == pytest.approx([0, 1, 1, 1])


def test_coral_gives_the_target_the_sources_moments():
    source, target = (RNG.normal(size=(200, 5)) @ RNG.normal(size=(5, 5)) + n for n in (0, 3))
    coral = Coral(ridge=1e-9)
    coral.aim_at(means(coral, source, "table"))
    mapped = aligned(coral, target, "table")
    assert np.cov(mapped.T) == pytest.approx(np.cov(source.T), abs=1e-4)
    assert mapped.mean(axis=0) == pytest.approx(source.mean(axis=0))


def test_the_moving_average_is_pandas():
    trial = SIGNALS[:9, 0, :3]
    expected = pd.DataFrame(trial).rolling(5, center=True, min_periods=1).mean()
    assert MovingAverage(5).smooth(trial) == pytest.approx(expected.to_numpy())


def test_the_kalman_filter_is_the_gaussian_posterior_mean():
    trial, steps = SIGNALS[:12, 0, 0], np.arange(12)
    prior = 0.3 + 0.2 * np.minimum.outer(steps, steps)
    expected = [
        prior[n - 1, :n] @ np.linalg.solve(prior[:n, :n] + np.eye(n), trial[:n] - trial.mean())
        for n in steps + 1
    ]
    assert Kalman(0.2, 1, 0.3).smooth(trial) == pytest.approx(trial.mean() + np.array(expected))


@pytest.mark.parametrize("n_rows", [8, 40])  # fewer rows than columns, and more
def test_bank_ridge_is_scikit_learns_on_pyriemanns_tangent_space(n_rows):
    y, matrices = np.arange(n_rows) % 4 // 3, COVARIANCES[:n_rows]
    vectors = zscore(tangent_space(matrices, matrices.mean(axis=0)))
    vectors /= np.linalg.norm(vectors, axis=1, keepdims=True)
    members = [
        RidgeClassifier(share * n_rows, class_weight="balanced")
        .fit(vectors, y)
        .decision_function(vectors)
        for share in (0.01, 1)
    ]
    weights = np.where(y, 2, 2 / 3)
    expected = np.mean([own / np.sqrt(np.mean(weights * own**2)) for own in members], axis=0)
    scores = BankRidge([0.01, 1]).fit(matrices[..., None], y).decision_function(matrices[..., None])
    assert scores[:, 1] == pytest.approx(expected) and scores[:, 0] == pytest.approx(-expected)


def test_the_adversarys_gradient_reaches_the_features_reversed_and_ramped():
    network = nn.Sequential(nn.Linear(3, 5), nn.Tanh(), nn.Linear(5, 2))
    source, target, labels = torch.eye(3), torch.full((3, 3), 2.0), torch.tensor([0, 1, 0])
    contest = DomainAdversary(network, source, n_steps=10, weight=0.7)
    answer = contest(network, (source, labels), target, nn.CrossEntropyLoss(), step=3)
    assert torch.allclose(answer["logits"], network(source))
    weights = [network[0].weight, contest.head[0].weight]
    found = torch.autograd.grad(answer["domain_loss"], weights)

    guesses = contest.head(network[:2](torch.cat([source, target])))[:, 0]
    loss = nn.BCEWithLogitsLoss()(guesses, torch.tensor([0.0, 0, 0, 1, 1, 1]))
    plain = torch.autograd.grad(loss, weights)
    ramp = 2 / (1 + np.exp(-10 * 0.3)) - 1
    assert torch.allclose(found[0], -0.7 * ramp * plain[0], atol=1e-6)
    assert torch.allclose(found[1], plain[1], atol=1e-6)
