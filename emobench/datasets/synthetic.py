"""Generated EEG that is hard in the ways real EEG is, with an emotion effect in known places."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import fft

from emobench.datasets.background import gains, mixing_matrix, noise, resting_spectrum
from emobench.datasets.base import RATINGS, Dataset, Listing, Source, Trial
from emobench.errors import EmobenchError, require_number
from emobench.montage.names import GENEVA_32

SFREQ = 128.0
BASELINE_SAMPLES = 384

# Each rating scales the amplitude of one source, which shows in these channels and this band.
PLANTED = {
    "valence": (("F3", "F4", "FC1", "FC2"), (8.0, 13.0)),
    "arousal": (("FC5", "FC6", "C3", "C4"), (16.0, 26.0)),
}
_SOURCE_MICROVOLTS = {"valence": 6.0, "arousal": 4.5}

# A video's quadrant, and the valence and arousal that viewers give it on average.
_QUADRANTS = (("LALV", 3, 3), ("HAHV", 7, 7), ("LAHV", 7, 3), ("HALV", 3, 7))

_SESSION_SPREAD, _TRIAL_SPREAD = 0.08, 0.15  # of log amplitude


@dataclass
class Synthetic(Dataset):
    """DEAP-like trials: 32 channels at 128 Hz, a 3 s baseline, and ratings from 1 to 9.

    A 1/f background carries theta, alpha and beta rhythms. Every subject has a fingerprint, and
    every trial a drift, which is what lets a leaky split score on noise. With `effect=0` the
    signal is independent of the ratings.
    """

    n_trials: int = 40
    n_sessions: int = 1
    seconds: float = 30
    effect: float = 1.0
    seed: int = 0

    name = "synthetic"
    usual_target = "valence"
    rating_scale = (1, 9)

    def find(self) -> Listing:
        if self.path is not None:
            raise EmobenchError(
                "dataset.path is set, but the synthetic dataset reads no files. "
                "Name the dataset too, as in dataset=deap."
            )
        require_number("dataset.n_trials", self.n_trials, least=1, whole=True)
        require_number("dataset.n_sessions", self.n_sessions, least=1, whole=True)
        require_number("dataset.seconds", self.seconds, least=1)
        require_number("dataset.effect", self.effect, least=0, most=10)
        require_number("dataset.seed", self.seed, least=0, whole=True)
        count = self.subjects if isinstance(self.subjects, int) else 32
        return Listing([Source(str(number)) for number in range(1, max(count, 32) + 1)])

    def read(self, source: Source) -> Iterator[Trial]:
        rng = np.random.default_rng([self.seed, int(source.subject)])
        n_samples = BASELINE_SAMPLES + round(self.seconds * SFREQ)
        frequencies = fft.rfftfreq(n_samples, 1 / SFREQ)
        subject_spectrum = resting_spectrum(rng, frequencies, GENEVA_32)
        n_channels = len(GENEVA_32)
        mixing = mixing_matrix(rng, n_channels)
        for session in range(1, self.n_sessions + 1):
            spectrum = subject_spectrum * gains(rng, frequencies, n_channels, _SESSION_SPREAD)
            for video in range(1, self.n_trials + 1):
                rng_of_trial = np.random.default_rng(
                    [self.seed, int(source.subject), session, video]
                )
                ratings = _ratings(rng_of_trial, video)
                drifted = spectrum * gains(rng_of_trial, frequencies, n_channels, _TRIAL_SPREAD)
                eeg = mixing @ noise(rng_of_trial, drifted, n_samples, SFREQ)
                self._plant(rng_of_trial, eeg, frequencies, ratings)
                yield Trial(
                    subject=source.subject,
                    session=str(session),
                    trial=str(video),
                    stimulus=str(video),
                    signal=eeg[:, BASELINE_SAMPLES:],
                    baseline=eeg[:, :BASELINE_SAMPLES],
                    channels=GENEVA_32,
                    sfreq=SFREQ,
                    ratings=ratings,
                    labels=_labels(video),
                )

    def _plant(
        self,
        rng: np.random.Generator,
        eeg: np.ndarray,
        frequencies: np.ndarray,
        ratings: dict[str, float],
    ) -> None:
        for rating, (channels, (low, high)) in PLANTED.items():
            in_band = (frequencies >= low) & (frequencies < high)
            amplitude = _SOURCE_MICROVOLTS[rating] * np.exp(rng.normal(0, _TRIAL_SPREAD))
            source = noise(rng, in_band * amplitude / np.sqrt(high - low), eeg.shape[1], SFREQ)
            source[BASELINE_SAMPLES:] *= np.exp(
                0.6 * self.effect * np.tanh(2 * (ratings[rating] - 5))
            )
            eeg[[GENEVA_32.index(channel) for channel in channels]] += source


def _ratings(rng: np.random.Generator, video: int) -> dict[str, float]:
    _, valence, arousal = _QUADRANTS[(video - 1) % 4]
    felt = rng.normal([valence, arousal, 5, valence], 1.5).clip(1, 9).round(2)
    return dict(zip(RATINGS, felt.tolist(), strict=True))


def _labels(video: int) -> dict[str, str]:
    """As in DEAP, of 40 videos 18 have a tag, and one quadrant lists 8 where the others list 10."""
    quadrant = _QUADRANTS[(video - 1) % 4][0]
    labels = {} if video % 20 == 18 else {"stimulus_quadrant": quadrant}
    return labels | ({"tag": quadrant.lower()} if 1 <= video % 20 <= 9 else {})
