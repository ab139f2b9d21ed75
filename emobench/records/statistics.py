"""Tests of a score against a bar, and of one run against another."""

from typing import Literal

from emobench.records.base import Interval, omitted, record

Side = Literal["above", "below", "unclear", "too_few"]


@record
class TestResult:
    """A two-sided test of a difference."""

    __test__ = False  # or pytest would collect it

    difference: float
    """The score minus what it was tested against."""
    interval: Interval
    """The difference's 95% interval."""
    effect_size: float | None
    """The difference in standard deviations of the units."""
    p: float
    """The p-value."""
    verdict: Side
    """On which side of the bar the score lies, if the test can tell."""


@record
class Chance:
    """How sure a run's scores are."""

    unit: str
    """What the intervals count: `subject`, `block` or `trial`."""
    n_units: int
    """How many of those have a score."""
    too_few: bool
    """Whether they are too few for a test."""
    method: str
    """How the intervals were computed, in words."""
    variance_factor: float
    """The correction for training data that folds share."""
    level: float
    """The primary score of a guess. For regression it is the error of the best constant, which
    is each subject's or session's own where those are trained on."""
    one_constant: float | None = omitted(default=None)
    """For regression, the error of the best single number for everyone."""
    lower_is_better: bool | None = omitted(default=None)
    """True where the primary score is an error, so that a test's `below` is the good side."""
    rival: str = "chance"
    """The best of chance, the task's baseline and the confounds' baselines."""
    bar: float
    """That rival's score."""
    against_chance: TestResult | None
    """The primary score against `bar`. For regression, each unit is paired with its own bar."""
    against_level: TestResult | None
    """The primary score against `level`."""
    unit_leads: list[float] | None = omitted(default=None)
    """For regression, each unit's error minus the rival's, on which `against_chance` rests."""
    stimulus_leads: dict[str, float] | None = omitted(default=None)
    """Likewise for each stimulus that the split holds out, as in `stimulus_effects`."""
    baseline: str | None = omitted(default=None)
    """What accuracy was tested against."""
    accuracy_bar: float | None = omitted(default=None)
    """That baseline's accuracy."""
    against_majority: TestResult | None = None
    """Accuracy against `accuracy_bar`."""

    def is_better(self, test: TestResult | None) -> bool:
        """Tell whether a test of the primary score puts it clearly on the good side."""
        return test is not None and test.verdict == ("below" if self.lower_is_better else "above")


@record
class Comparison:
    """One run's lead over another, with their units paired."""

    test: TestResult
    unit: str
    n_units: int


@record
class Declined:
    """Why two runs were not compared."""

    reason: str
