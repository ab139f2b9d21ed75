"""Intervals and tests from one value per unit: a subject, or a single subject's trial."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.special import stdtr, stdtrit  # scipy.stats would be much of a report's time

from emobench.records.base import Interval
from emobench.records.statistics import Side, TestResult

ALPHA = 0.05
# Fewer units all fall on one side of chance by luck more often than once in 20.
FEWEST_UNITS = 6


@dataclass(frozen=True)
class Estimate:
    """A score, and the units' values whose spread says how sure it is."""

    value: float
    units: np.ndarray
    variance_factor: float = 1.0  # above 1 where units are scored by models trained on each other
    n_trials: int = 1  # that were tested; they bound a score on which all units agree
    bounds: tuple[float, float] = (0, 1)  # of the score
    crossed: np.ndarray | None = None  # values of a second sample, such as of stimuli

    @property
    def spread(self) -> float:
        """The standard deviation of the units, without rounding noise."""
        return float(np.std(self.units, ddof=1).round(12))

    @property
    def error(self) -> float:
        """The standard error."""
        variance = self.spread**2 * self.variance_factor / len(self.units)
        if self.crossed is not None:
            variance += np.var(self.crossed, ddof=1) / len(self.crossed)
        return float(np.sqrt(variance))

    @property
    def degrees_of_freedom(self) -> int:
        """Those of the smaller sample."""
        return min(len(own) for own in (self.units, self.crossed) if own is not None) - 1

    def interval(self) -> Interval:
        """Return Student's 95% interval, cut to the values that are possible."""
        reach = stdtrit(self.degrees_of_freedom, 1 - ALPHA / 2) * self.error
        return np.clip([self.value - reach, self.value + reach], *self.bounds).tolist()

    def score_interval(self) -> Interval:
        """Return the interval of a score, also where the units leave t undefined."""
        if self._is_unanimous_share:
            return unanimous_interval(self.value, self.n_trials)
        return self.interval()

    def against(self, bar: float) -> TestResult:
        """Test a score against `bar`. It is `unclear` just when its interval holds `bar`."""
        test = replace(self, value=self.value - bar).against_zero()
        if self._is_unanimous_share and test.p < 1:
            kept = bar / self.value if bar < self.value else (1 - bar) / (1 - self.value)
            p = min(max(test.p, 2 * kept**self.n_trials), 1.0)
            test = replace(test, p=p, verdict=verdict(test.difference, p, len(self.units)))
        return replace(test, interval=[end - bar for end in self.score_interval()])

    def against_zero(self) -> TestResult:
        """Test, on both sides, whether a difference of two scores is zero."""
        n_units, widest = len(self.units), self.bounds[1] - self.bounds[0]
        if self.error:
            p = 2 * stdtr(self.degrees_of_freedom, -abs(self.value) / self.error)
        else:  # t is undefined, but the sign test is not
            p = 2 * 0.5**n_units if round(self.value, 12) else 1.0
        return TestResult(
            difference=self.value,
            interval=replace(self, bounds=(-widest, widest)).interval(),
            effect_size=self.value / self.spread if self.spread else None,
            p=float(p),
            verdict=verdict(self.value, p, n_units),
        )

    @property
    def _is_unanimous_share(self) -> bool:
        return not self.error and self.bounds == (0, 1)


def verdict(difference: float, p: float, n_units: int) -> Side:
    """Return `above`, `below`, `unclear` or `too_few`."""
    if n_units < FEWEST_UNITS:
        return "too_few"
    if p >= ALPHA:
        return "unclear"
    return "above" if difference > 0 else "below"


def unanimous_interval(value: float, n_trials: int) -> list[float]:
    """Bound a score on which all units agree, by the exact share of trials that might yet not."""
    unseen = 1 - (ALPHA / 2) ** (1 / n_trials)  # Clopper and Pearson's bound for none seen
    return [float(value * (1 - unseen)), float(value + (1 - value) * unseen)]


def holm(p_values: Sequence[float], n_tests: int | None = None) -> list[float]:
    """Adjust p-values by Holm's method. `n_tests` may count tests that are not listed too."""
    order = np.argsort(p_values)
    left = (n_tests or len(order)) - np.arange(len(order))
    adjusted = np.empty(len(order))
    adjusted[order] = np.maximum.accumulate(np.asarray(p_values)[order] * left)
    return adjusted.clip(max=1).tolist()
