"""Smoothing a feature over the windows of one trial."""

from dataclasses import dataclass

import numpy as np

from emobench.errors import EmobenchError, require_number


@dataclass
class MovingAverage:
    """The mean of `windows` neighbours centred on each, and of fewer at a trial's ends."""

    windows: int = 5

    def smooth(self, trial: np.ndarray) -> np.ndarray:
        """Smooth along the first axis."""
        require_number("smoothing.windows", self.windows, least=1, whole=True)
        if not self.windows % 2:
            raise EmobenchError(f"smoothing.windows={self.windows} has no centre. Make it odd.")
        sums = np.cumsum(np.insert(trial, 0, 0, axis=0), axis=0, dtype=float)
        places = np.arange(len(trial))
        first = (places - self.windows // 2).clip(min=0)
        past = (places + self.windows // 2 + 1).clip(max=len(trial))
        return ((sums[past] - sums[first]).T / (past - first)).T


@dataclass
class Kalman:
    """A forward Kalman filter of a random walk, started at the trial's mean, as in LibEER."""

    walk_variance: float = 1e-4
    observation_variance: float = 1.0
    first_variance: float = 0.01

    def smooth(self, trial: np.ndarray) -> np.ndarray:
        """Smooth along the first axis."""
        for name, value in vars(self).items():
            require_number(f"smoothing.{name}", value, above=0)
        state, variance = trial.mean(axis=0, dtype=float), self.first_variance
        smoothed = np.empty(trial.shape)
        for step, observed in enumerate(trial):
            gain = variance / (variance + self.observation_variance)
            smoothed[step] = state = state + gain * (observed - state)
            variance = (1 - gain) * variance + self.walk_variance
        return smoothed
