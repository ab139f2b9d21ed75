"""A kept model's `model.json`."""

from dataclasses import field

from emobench.records.base import Interval, Settings, omitted, record
from emobench.records.metrics import Metric
from emobench.records.runs import Header

MODEL_FORMAT = 2  # the newest: a model without classes, which earlier releases must set aside
CLASSIFIER_FORMAT = 1


@record
class SignalNeeds:
    """What a new recording must give."""

    shape: list[int]  # of one window's feature
    names: list[str] = field(default_factory=list)  # of each channel's values
    mixed: list[str]  # the channels that preprocessing combines
    recorded_as: list[str] = field(default_factory=list)


@record
class CrossValidation:
    """What a model keeps of the run with the same settings and data."""

    run_id: str | None
    protocol: str
    balanced_accuracy: float | None
    interval: Interval | None
    against_chance: str
    verdict: str
    explanation: str
    # Without classes, the primary score is another.
    metric: Metric | None = omitted(default=None)
    score: float | None = omitted(default=None)


@record
class FitSummary:
    """What fitting chose, and what predicting needs of it."""

    params: Settings
    selected_channels: list[str]
    selected_columns: list[str] | None
    layout: str
    known_classes: list[int]
    adapt_seed: int | None
    adapted_to: list[str]
    needs_trust: bool | None = omitted(default=None)


@record
class TrainedOn:
    """Hashes of all that a model has learned from, with its starting weights."""

    known: bool
    trials: list[str] = field(default_factory=list)
    people: list[str] = field(default_factory=list)
    names: list[str] = field(default_factory=list)
    stimuli: list[str] = field(default_factory=list)
    adapted_to: list[str] = field(default_factory=list)
    landmark_format: int = 1  # the oldest among those in landmarks.npy


@record
class ModelRecord(Header):
    """A fitted method."""

    signal: SignalNeeds
    cross_validation: CrossValidation | None
    fit: FitSummary
    trained_on: TrainedOn
    files: dict[str, str] = field(default_factory=dict)  # the hash of each

    @property
    def channels_needed(self) -> list[str]:
        """The channels that a recording must have, in the order that an array must keep."""
        return self.signal.mixed or self.data.channels
