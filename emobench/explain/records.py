"""What `explanation.json` holds."""

from typing import Literal

from emobench.records.base import record
from emobench.records.notes import Noted
from emobench.records.standing import Standing

EXPLANATION_FORMAT = 1

Kind = Literal["channel", "band"]


@record
class Scope:
    """Which test rows are exchanged with each other."""

    within_subject: bool
    within_fold: bool


@record
class Drop:
    """What the primary score loses when one channel or band is permuted. A gain is negative."""

    kind: Kind
    name: str
    drop: float
    low: float | None = None
    """The low end of its own 95% interval, if two units or more have a score."""
    high: float | None = None
    p: float | None = None
    """One-sided, and corrected by Holm's method for all of its kind. Too few units give none."""
    stands_out: bool = False
    """Whether `p` is under 0.05."""


@record
class Stability:
    """How far the folds' selections agree."""

    of: Literal["channels", "columns"]
    index: float
    """Nogueira's: 1 where all folds choose alike, and 0 on average for independent, random ones."""
    shuffled: list[float]
    """The index under each shuffle of the labels, which is what chance gives with these folds."""
    p: float | None


@record
class Explanation(Noted):
    """The drops of one run."""

    format: int
    name: str
    synthetic: bool
    standing: Standing
    leaks: list[str]
    metric: str
    repeats: int
    scope: Scope
    drops: list[Drop]
    stability: Stability | None
