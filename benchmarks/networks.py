"""Training each paper's network, at the paper's size, beside a bare PyTorch loop or Trainer."""

import copy
from collections.abc import Callable, Iterator
from functools import partial

import numpy as np
import pytorch_lightning as pl
import torch
from torch import Tensor, nn
from torch.nn import functional
from torch.utils.data import DataLoader, TensorDataset

from benchmarks.measuring import Ratio, race
from emobench.encoders.autoencoder import TiedAutoencoder
from emobench.models.examples import Examples
from emobench.models.image_stack import ImageStack
from emobench.models.learning.feed import Feed
from emobench.models.learning.trainers import contained
from emobench.models.network_classifier import NetworkClassifier
from emobench.models.networks.attention_lstm import AttentionLSTM
from emobench.models.networks.eegnet import EEGNet
from emobench.models.networks.recurrent import SelfAttentionGRU
from emobench.models.networks.simplified_cnn import SimplifiedCNN
from emobench.models.schedule import Schedule
from emobench.models.training import Loss, Regimen, train


def attention_lstm() -> Iterator[Ratio]:
    X, y = _rows(64, 32, 384)
    yield _epoch("the attention LSTM", AttentionLSTM(32, 384, 4), Examples.of(X, y), 2)


def simplified_cnn() -> Iterator[Ratio]:
    """emobench colours each batch's one-byte images as it goes; the bare loop has them ready."""
    rng = np.random.default_rng(0)
    pixels, palette = (
        rng.integers(256, size=s, dtype=np.uint8) for s in [(16, 224, 224), (256, 3)]
    )
    rows, channels = np.arange(len(pixels)), np.arange(1)
    stack = ImageStack(lambda _: lambda own, _: pixels[own], rows, channels, (224, 224), palette)
    examples = Examples.of(stack, rows % 2)
    yield _epoch("the 224-pixel CNN", SimplifiedCNN(224, 2), examples, 1, batch_size=16)


def sa_gru() -> Iterator[Ratio]:
    X, y = _rows(3200, 4, 320)  # the swarm keeps about half of the 640 columns
    yield _epoch("the self-attention GRU", SelfAttentionGRU(320, 2, 128), Examples.of(X, y), 2)


def autoencoder() -> Iterator[Ratio]:
    X = np.random.default_rng(0).random((448, 320), np.float32)  # a subject's training windows
    network, examples = TiedAutoencoder(320, 128), Examples.of(X, X)
    yield _epoch("the autoencoder", network, examples, 100, loss=functional.mse_loss)


def own_module() -> Iterator[Ratio]:
    """A tiny network shows the cost of each step's upkeep, and a larger one that of any pass."""

    def perceptron() -> nn.Module:
        return nn.Sequential(nn.Linear(160, 64), nn.ReLU(), nn.Linear(64, 2))

    yield _module_fit("a perceptron", perceptron, _rows(2000, 160), epochs=5)
    yield _module_fit(
        "EEGNet", lambda: EEGNet(32, 256, 2, sfreq=128), _rows(640, 32, 256), epochs=3
    )


class _Module(pl.LightningModule):
    def __init__(self, build: Callable[[], nn.Module]) -> None:
        super().__init__()
        self.network = build()

    def forward(self, inputs: Tensor) -> Tensor:
        return self.network(inputs)

    def on_train_epoch_start(self) -> None:
        torch.default_generator.manual_seed(self.current_epoch)

    def training_step(self, batch: list[Tensor], _: int) -> Tensor:
        loss = functional.cross_entropy(self(batch[0]), batch[1])
        self.log("train_loss", loss)
        return loss

    def validation_step(self, batch: list[Tensor], _: int) -> None:
        self.log("val_loss", functional.cross_entropy(self(batch[0]), batch[1]))

    def configure_optimizers(self) -> torch.optim.Optimizer:
        return torch.optim.Adam(self.parameters())


class _Shuffled:
    """Draws the rows in emobench's order."""

    def __init__(self, n_rows: int) -> None:
        self.n_rows, self.epoch = n_rows, 0

    def __len__(self) -> int:
        return self.n_rows

    def set_epoch(self, epoch: int) -> None:
        self.epoch = epoch

    def __iter__(self) -> Iterator[int]:
        yield from np.random.default_rng([0, self.epoch]).permutation(self.n_rows).tolist()


def _module_fit(
    name: str, build: Callable[[], nn.Module], rows: tuple[np.ndarray, np.ndarray], epochs: int
) -> Ratio:
    """The bare Trainer has no logger, checkpoints or progress bar, and must reach our weights."""
    X, y = rows
    cut = len(X) * 4 // 5

    def ours() -> np.ndarray:
        keys = {"epochs": epochs, "accelerator": "cpu", "test_epoch": "last"}
        model = NetworkClassifier(network=partial(_Module, build), **keys)
        model.fit(X[:cut], y[:cut], validation=(X[cut:], y[cut:]), layout="table")
        return _weights(model.network_)

    def bare() -> np.ndarray:
        torch.manual_seed(0)
        module, tensors = _Module(build), (torch.from_numpy(X), torch.from_numpy(y))
        training = TensorDataset(*(own[:cut] for own in tensors))
        validation = TensorDataset(*(own[cut:] for own in tensors))
        off = ("logger", "enable_checkpointing", "enable_progress_bar", "enable_model_summary")
        with contained("pytorch_lightning"):  # which only keeps it quiet
            pl.Trainer(
                accelerator="cpu",
                max_epochs=epochs,
                num_sanity_val_steps=0,
                **dict.fromkeys(off, False),
            ).fit(
                module,
                DataLoader(training, 32, sampler=_Shuffled(cut), generator=torch.Generator()),
                DataLoader(validation, 32),
            )
        return _weights(module)

    work = f"{epochs} epochs of {name} as a LightningModule, {len(X)} rows in batches of 32"
    return Ratio(work, "a bare Trainer", race(ours, bare, tolerance=1e-6), overhead=True)


def _rows(*shape: int) -> tuple[np.ndarray, np.ndarray]:
    return np.random.default_rng(0).standard_normal(shape, np.float32), np.arange(shape[0]) % 2


def _epoch(
    name: str,
    untrained: nn.Module,
    examples: Examples,
    epochs: int,
    batch_size: int = 32,
    loss: Loss = functional.cross_entropy,
) -> Ratio:
    """Both draw the same batches and dropout, so they must end with the same weights."""
    schedule = Schedule(epochs, batch_size=batch_size, accelerator="cpu")
    inputs, targets = examples.batch(np.arange(len(examples)))

    n_outputs = copy.deepcopy(untrained).eval()(inputs[:2]).shape[1]

    def ours() -> np.ndarray:
        network = copy.deepcopy(untrained)
        n_classes = None if targets.is_floating_point() else n_outputs
        train(network, loss, Feed(examples, batch_size), schedule, Regimen(n_classes=n_classes))
        return _weights(network)

    def bare() -> np.ndarray:
        network = copy.deepcopy(untrained)
        _bare_loop(network, loss, inputs, targets, schedule)
        return _weights(network)

    both = race(ours, bare, tolerance=1e-6, rounds=3)
    work = f"an epoch of {name}, {len(examples)} rows in batches of {batch_size}"
    seconds = both[0] / epochs, both[1] / epochs
    return Ratio(work, "a bare PyTorch loop", seconds, overhead=True)


def _bare_loop(
    network: nn.Module, loss: Loss, inputs: Tensor, targets: Tensor, schedule: Schedule
) -> None:
    adam = torch.optim.Adam(network.parameters(), schedule.learning_rate, fused=True)
    for epoch in range(schedule.epochs):
        torch.default_generator.manual_seed(epoch + 1)
        order = torch.from_numpy(np.random.default_rng([0, epoch]).permutation(len(inputs)))
        for numbers in order.split(schedule.batch_size):
            adam.zero_grad()
            loss(network(inputs[numbers]), targets[numbers]).backward()
            adam.step()


def _weights(network: nn.Module) -> np.ndarray:
    return torch.cat([weights.detach().flatten() for weights in network.parameters()]).numpy()
