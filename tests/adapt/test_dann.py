"""Adversarial training on a synthetic shift that it can undo."""

import numpy as np
import pytest
import torch
from torch import nn

from emobench.adapt.dann import Dann, DomainAdversary
from emobench.models.network_classifier import NetworkClassifier


def bottleneck(n_features, n_outputs):
    return nn.Sequential(nn.Linear(n_features, 1), nn.Linear(1, n_outputs))


def domain(rng, shift):
    """Both columns tell the class, and the second is shifted."""
    y = np.arange(256) % 2
    return rng.normal(2 * y[:, None] - 1 + [0, shift], 0.5).astype(np.float32), y


def accuracy(seed, weight):
    rng = np.random.default_rng(seed)
    source, validation, target = (domain(rng, shift) for shift in (0, 0, 3))
    model = NetworkClassifier(
        network=bottleneck, epochs=20, batch_size=64, learning_rate=0.03, random_state=seed
    )
    adapted = Dann(weight).around(model)
    adapted.fit(*source, unlabelled=target[0], validation=validation, layout="table")
    return adapted.score(*target)


@pytest.mark.slow
def test_the_reversed_gradient_helps_on_the_shifted_rows():
    without, adapted = ([accuracy(seed, weight) for seed in range(5)] for weight in (0, 1))
    assert np.mean(adapted) > np.mean(without) + 0.15


def test_the_ramp_goes_on_in_16_bits():
    adversary = DomainAdversary(bottleneck(2, 2), torch.ones(2, 2), n_steps=1000).bfloat16()
    for step in (256, 257):  # one number to a float of 16 bits
        papers = 2 / (1 + np.exp(-10 * step / 1000)) - 1
        assert adversary.strength(step).item() == pytest.approx(papers, abs=1e-6)
