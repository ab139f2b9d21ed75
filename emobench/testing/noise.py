"""The synthetic windows on which a component is tried."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from numpy.lib.stride_tricks import sliding_window_view

from emobench.errors import EmobenchError, require_number
from emobench.evaluation.samples import Samples
from emobench.features.base import Feature, Layout
from emobench.features.covariance import Covariance, FilterBank
from emobench.features.function import Function
from emobench.features.images import Spectrogram
from emobench.features.raw import Raw
from emobench.protocols.folds import Fold
from emobench.storage.in_memory import InMemory
from emobench.tasks.classification import Classification

CHANNELS = ("AF3", "F7", "F3", "FC5", "T7", "P7", "O1", "O2", "P8", "T8", "FC6", "F4", "F8", "AF4")

_MOST_SIGNALS, _MOST_SAMPLES = 210, 175_000  # in a long batch, over all its channels
_SUBJECTS, _TRIALS, _WINDOWS = 4, 12, 3  # trials of a subject, and windows of a trial
_ROWS = np.arange(_SUBJECTS * _TRIALS * _WINDOWS)
FOLD = Fold("the check", train=_ROWS[: -_TRIALS * _WINDOWS], test=_ROWS[-_TRIALS * _WINDOWS :])


@dataclass(frozen=True)
class Noise:
    """Windows of some 10 µV."""

    sfreq: float
    seconds: float
    channels: tuple[str, ...]

    def __post_init__(self) -> None:
        require_number("sfreq", self.sfreq, above=0)
        require_number("seconds", self.seconds, least=1 / self.sfreq)
        if not self.channels or len(set(self.channels)) < len(self.channels):
            raise EmobenchError("channels must name one channel or more, and each only once.")

    def __str__(self) -> str:
        return f"noise of {self.seconds:g} s at {self.sfreq:g} Hz in {len(self.channels)} channels"

    def windows(self, count: int, seed: int) -> np.ndarray:
        """Return windows that differ in amplitude and offset, so that a batch's statistics show."""
        rng, shape = np.random.default_rng(seed), (count, len(self.channels))
        white = rng.normal(0, 10, (*shape, round(self.seconds * self.sfreq)))
        gains, offsets = rng.lognormal(0, 0.3, (*shape, 1)), rng.normal(0, 1, (*shape, 1))
        return (white * gains + offsets).astype(np.float32)

    def overlapping_windows(self) -> np.ndarray:
        """Return a read-only view of one trial, long enough that a feature may work in chunks."""
        n_channels, n_samples = len(self.channels), round(self.seconds * self.sfreq)
        n_signals = min(_MOST_SIGNALS, _MOST_SAMPLES // n_samples)
        count, step = max(2, n_signals // n_channels), max(1, n_samples // 4)
        trial = np.random.default_rng(0).normal(0, 10, (n_channels, n_samples + step * (count - 1)))
        view = sliding_window_view(trial.astype(np.float32), n_samples, axis=1)
        return view[:, ::step].swapaxes(0, 1)

    def samples(self, feature: Feature, n_classes: int, seed: int) -> Samples:
        """Return the rows of `FOLD`. The seed decides which channels tell the class, and how.

        The test subject's rows lie between the classes, where a small change tips an answer.
        """
        trial, window = np.divmod(_ROWS, _WINDOWS)
        y = (trial + seed) % n_classes
        windows = self.windows(len(_ROWS), seed)
        telling = np.random.default_rng(seed).permutation(len(self.channels))[::3]
        gains = 2.5 ** (y - y.mean())
        windows[np.ix_(FOLD.train, telling)] *= gains[FOLD.train, None, None]
        subject, order = np.divmod(trial, _TRIALS)
        names = {"subject": subject + 1, "session": 1, "trial": order + 1, "stimulus": trial + 1}
        index = (
            pd.DataFrame(names)
            .astype(str)
            .assign(tag="", window=window, start=window * self.seconds, seconds=self.seconds)
            .assign(recording=trial, time=window * self.seconds, order=order, block=trial)
        )
        features = InMemory.of(feature, [windows], self.channels, self.sfreq)
        task = Classification(tuple(map(str, range(n_classes))))
        return Samples(index, y, task, features, features, y, np.zeros(len(y), bool))

    def feature_for(self, layout: Layout) -> Any:
        """Return a cheap feature that has this layout at any sampling rate."""
        eighth = self.sfreq / 8
        return {
            "table": Function(_powers),
            "sequence": Function(_powers_in_steps, layout="sequence"),
            "signal": Raw(),
            "covariance": Covariance(band=None),
            "filter_bank": FilterBank(
                {"low": [eighth, 2 * eighth], "high": [2 * eighth, 3 * eighth]}
            ),
            "image": Spectrogram(size=32),
        }[layout]


def _powers(windows: np.ndarray) -> np.ndarray:
    """Five bands of equal width. They are positive, as some of scikit-learn's steps require."""
    spectrum = np.abs(np.fft.rfft(windows, max(windows.shape[-1], 8), norm="ortho")) ** 2
    return np.log1p(np.stack([own.mean(-1) for own in np.array_split(spectrum, 5, -1)], -1))


def _powers_in_steps(windows: np.ndarray) -> np.ndarray:
    return np.stack([_powers(step) for step in np.array_split(windows, 8, -1)], axis=2)
