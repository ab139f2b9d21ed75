"""What the tests of networks and papers share."""

import math

from emobench.config.catalog import options
from emobench.config.job import Job

PAPERS = [name for name in options("paper") if f"{name}_published" in options("paper")]


def chance_margin(n_trials, n_classes=2):
    """Three standard deviations of a guesser's score, were all windows of a trial to agree."""
    chance = 1 / n_classes
    return 3 * math.sqrt(chance * (1 - chance) / n_trials)


def over_chance(result, n_trials):
    """How far a run is above chance, in margins: over 1 is learning, -1 to 1 is guessing."""
    n_classes = len(result["data"]["classes"])
    score = result["metrics"]["pooled_balanced_accuracy"]
    return (score - 1 / n_classes) / chance_margin(n_trials, n_classes)


def settings_of(*overrides):
    return Job.compose(overrides).settings
