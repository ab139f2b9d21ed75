"""Generated people, whose trials differ from each other in ways that nothing else predicts."""

from collections.abc import Iterator, Sequence

import numpy as np
from scipy import fft

from emobench.datasets.background import gains, mixing_matrix, noise, resting_spectrum

_SESSION_SPREAD, _TRIAL_SPREAD = 0.1, 0.2  # of log amplitude


class Person:
    """One subject's EEG. It is told nothing of a trial: no label, clip, length or position.

    Each trial's drift is drawn afresh. A slow drift would make neighbours alike, and where labels
    follow a fixed order that would be information about them.
    """

    def __init__(
        self,
        rng: np.random.Generator,
        channels: Sequence[str],
        sfreq: float,
        n_samples: int,
        passband: tuple[float, float],
    ) -> None:
        self.rng, self.sfreq, self.n_samples = rng, sfreq, n_samples
        self.frequencies = fft.rfftfreq(n_samples, 1 / sfreq)
        passed = (self.frequencies >= passband[0]) & (self.frequencies <= passband[1])
        self.spectrum = resting_spectrum(rng, self.frequencies, channels) * passed
        self.mixing = mixing_matrix(rng, len(channels))

    def session(self, n_trials: int) -> Iterator[np.ndarray]:
        """Yield the trials of a new session, each (channels, samples) in microvolts."""
        spectrum = self.spectrum * self._gains(_SESSION_SPREAD)
        for _ in range(n_trials):
            drifted = spectrum * self._gains(_TRIAL_SPREAD)
            yield self.mixing @ noise(self.rng, drifted, self.n_samples, self.sfreq)

    def _gains(self, spread: float) -> np.ndarray:
        return gains(self.rng, self.frequencies, len(self.spectrum), spread)
