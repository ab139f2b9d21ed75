"""The architectures, against their formulas and their papers."""

import numpy as np
import pytest
import torch
from numpy.polynomial.chebyshev import chebval
from scipy.sparse.csgraph import laplacian
from scipy.special import softmax

from emobench.errors import EmobenchError
from emobench.models.networks.attention_lstm import AdditiveAttention, AttentionLSTM
from emobench.models.networks.augmentation import with_random_phases
from emobench.models.networks.dgcnn import DGCNN
from emobench.models.networks.recurrent import LSTM, RNN, CnnLSTM, SelfAttentionGRU
from emobench.models.networks.simplified_cnn import SimplifiedCNN
from emobench.models.networks.tsception import TSception, hemisphere_pairs
from emobench.montage.names import EMOTIV_14, GENEVA_32


@pytest.fixture(autouse=True)
def seeded():
    with torch.random.fork_rng(devices=[]):
        torch.manual_seed(0)
        yield


def values(tensor):
    return tensor.detach().double().numpy()


def n_parameters(network):
    return sum(weights.numel() for weights in network.parameters())


def test_additive_attention_follows_its_formula():
    attention, states = AdditiveAttention(5), 3 * torch.randn(2, 7, 5)
    W, v = values(attention.W.weight), values(attention.v.weight)[0]
    for h, context in zip(values(states), values(attention(states)), strict=True):
        weights = softmax([v @ np.tanh(W @ np.concatenate([h_t, h[-1]])) for h_t in h])
        np.testing.assert_allclose(context, weights @ h, atol=1e-5)


def test_self_attention_follows_its_formula():
    network, states = SelfAttentionGRU(3, 2, units=5), 3 * torch.randn(2, 7, 5)
    matrices = np.split(values(network.projection.weight), 3)
    for h, summary in zip(values(states), values(network.summary(states)), strict=True):
        Q, K, V = (h @ matrix.T for matrix in matrices)
        expected = softmax(Q @ K.T / np.sqrt(5), axis=1) @ V
        np.testing.assert_allclose(summary, expected.mean(axis=0), atol=1e-5)


def test_switching_attention_off_removes_its_weights_and_the_context():
    with_it, without = (AttentionLSTM(32, 384, 4, attention=on) for on in (True, False))
    assert n_parameters(with_it) - n_parameters(without) == 128 * 64 + 64 + 64 * 16


@pytest.mark.parametrize("attention", [True, False])
def test_a_batch_of_one_trains_the_attention_lstm(attention):
    network = AttentionLSTM(2, 20, 4, 3, 3, 8, attention=attention).train()
    network(torch.randn(1, 2, 20))[0, 0].backward()
    assert all(w.grad.isfinite().all() and w.grad.any() for w in network.parameters())


def test_a_step_holds_consecutive_samples_and_none_is_lost():
    signals = torch.tensor([[[1.0, 2, 3], [4, 5, 6]]])
    steps = AttentionLSTM(2, 3, 2, samples_per_step=2).steps(signals)
    assert steps.tolist() == [[[0, 0, 1, 4], [2, 5, 3, 6]]]


@pytest.mark.parametrize("n_times", [128, 129])
def test_random_phases_keep_the_covariance_and_spectra_but_not_the_waveform(n_times):
    before = torch.randn(3, 4, n_times) + 0.1
    after = with_random_phases(before)
    np.testing.assert_allclose(after @ after.mT, before @ before.mT, atol=1e-3)
    np.testing.assert_allclose(*(abs(np.fft.rfft(values(x))) for x in (after, before)), atol=1e-3)
    assert abs(np.corrcoef(after.ravel(), before.ravel())[0, 1]) < 0.3


@pytest.mark.parametrize(
    "setting", [{"scramble_phases": True}, {"gain_jitter": 0.4}, {"crop_share": 0.5}]
)
def test_augmentation_acts_in_training_only(setting):
    plain, augmented = (AttentionLSTM(2, 20, 2, dropout=0, **own) for own in ({}, setting))
    augmented.load_state_dict(plain.state_dict())
    signals = torch.randn(4, 2, 20)
    assert torch.equal(plain.eval()(signals), augmented.eval()(signals))
    assert not torch.allclose(plain.train()(signals), augmented.train()(signals))


def test_the_simplified_cnn_has_the_papers_parameters():
    with torch.device("meta"):
        network = SimplifiedCNN(224, 2)
        assert network(torch.empty(1, 3, 224, 224)).shape == (1, 2)
    assert n_parameters(network) == 46_149_314


def test_graph_filters_are_chebyshev_polynomials_of_the_laplacian():
    network, nodes = DGCNN(5, 10, 2, order=3), torch.randn(1, 5, 2)
    network.edges.data.fill_diagonal_(0)  # SciPy ignores loops
    edges = values(network.edges)
    spectrum, basis = np.linalg.eigh(laplacian(edges + edges.T, normed=True))
    filters = [basis * chebval(spectrum - 1, degree) @ basis.T for degree in np.eye(4)]
    expected = np.hstack([matrix @ values(nodes[0]) for matrix in filters])
    np.testing.assert_allclose(values(network.filtered(nodes)[0]), expected, atol=1e-4)


def test_the_graph_is_learned():
    network = DGCNN(5, 10, 2)
    network(torch.randn(4, 10))[:, 0].sum().backward()
    assert network.edges.grad.any()


def test_hemispheres_are_paired_by_name():
    channels = ["O2", "Cz", "EEG T3", "FT10", "F3", "T8", "O1", "FT9", "A1", "A2"]
    pairs = [(channels[left], channels[right]) for left, right in hemisphere_pairs(channels)]
    assert pairs == [("EEG T3", "T8"), ("O1", "O2"), ("FT9", "FT10")]
    assert [len(hemisphere_pairs(cap)) for cap in (GENEVA_32, EMOTIV_14)] == [14, 7]


@pytest.mark.parametrize("sfreq", [100, 128, 200, 500])
def test_tsception_reads_only_paired_channels_at_any_rate(sfreq):
    network = TSception(["F4", "Cz", "F3"], sfreq, 2, sfreq).eval()
    signals = torch.randn(1, 3, sfreq, requires_grad=True)
    network(signals).sum().backward()
    assert signals.grad[0].any(dim=1).tolist() == [True, False, True]


@pytest.mark.parametrize(
    ("network", "sizes", "settings", "blamed"),
    [
        (AttentionLSTM, (2, 20, 2), {"first_units": 0}, "first_units"),
        (AttentionLSTM, (2, 20, 2), {"attention": "no"}, "attention"),
        (AttentionLSTM, (2, 20, 2), {"samples_per_step": 20}, "samples_per_step"),
        (AttentionLSTM, (2, 20, 2), {"crop_share": 0.01}, "crop_share"),
        (AttentionLSTM, (2, 20, 2), {"gain_jitter": -1}, "gain_jitter"),
        (SimplifiedCNN, (15, 2), {}, "feature.size"),
        (SimplifiedCNN, (32, 2), {"filters": [8, 8]}, "filters"),
        (SimplifiedCNN, (32, 2), {"dropout": 0.5}, "dropout"),
        (SimplifiedCNN, (32, 2), {"dropout": [0, 0, 1]}, "dropout"),
        (RNN, (3, 2), {"units": 1.5}, "units"),
        (LSTM, (3, 2), {"dropout": -0.1}, "dropout"),
        (CnnLSTM, (3, 2), {"kernel_steps": 0}, "kernel_steps"),
        (DGCNN, (3, 6, 2), {"order": 0}, "order"),
        (TSception, (["Cz", "F3"], 256, 2, 128), {}, "mirror image"),
        (TSception, (["F3", "F4"], 64, 2, 128), {}, "window.seconds"),
    ],
)
def test_bad_settings_are_refused(network, sizes, settings, blamed):
    with pytest.raises(EmobenchError, match=blamed):
        network(*sizes, **settings)


@pytest.mark.parametrize("units", [(1, 7), (10, 21), (8, 16)])
@pytest.mark.parametrize("n_times", [48, 45])
def test_the_lstm_predicts_without_gradients_what_it_does_with_them(units, n_times):
    network = AttentionLSTM(3, n_times, 4, *units, samples_per_step=4).eval()
    signals = torch.randn(5, 3, n_times)
    with torch.no_grad():
        quick = network(signals)
    torch.testing.assert_close(quick, network(signals), atol=1e-6, rtol=0)
