"""What a fold records of its fit, and what it answers."""

from dataclasses import field
from typing import Literal

from emobench.records.base import Scores, Settings, omitted, record
from emobench.records.findings import Access, Finding
from emobench.records.notes import Noted

Use = Literal["built", "fitted", "tuned", "tied", "adapted"]
Curves = dict[str, list[float]]
Boxes = dict[str, dict[str, list[float]]]


@record
class LedgerEntry:
    """One step's use of rows."""

    step: str
    """The step that was given the rows."""
    use: Use
    """What it did with them."""
    n_rows: int
    """How many windows it was given."""
    n_test_rows: int
    """How many of those are tested in this fold."""


@record
class TrialRecord:
    """One trial of a search."""

    number: int
    """Its place in the search, from 0."""
    state: str
    """`complete`, `pruned` or `fail`."""
    params: Settings
    """The settings that it tried."""
    value: float | None = None
    """Its inner score, if it was completed."""
    error: str | None = None
    """Why it failed."""


@record
class SearchRecord:
    """The search within one fold."""

    metric: str
    """The inner score."""
    direction: str
    """`maximize` or `minimize`."""
    best_params: Settings
    """The settings that were chosen."""
    best_so_far: list[float | None]
    """The best inner score after each trial."""
    trials: list[TrialRecord]
    """Every trial."""


@record
class NetworkSize:
    """How large a fold's network is."""

    parameters: int
    """The number of its weights and biases."""
    layers: int
    """The number of its innermost modules, without the activation functions."""


@record
class FoldRecord(Noted):
    """How one fold was fitted."""

    name: str
    """The tested subject, or the fold's number."""
    metrics: Scores | None = omitted(default=None)
    """The scores on the fold's test windows."""
    n_train: int
    """The number of training windows."""
    n_test: int
    """The number of test windows."""
    selected_channels: list[str]
    """The channels of which the selector kept anything."""
    selected_columns: list[str] | None
    """The columns that it kept, or null if it keeps channels whole."""
    params: Settings
    """The settings that the search chose."""
    leaks: list[str]
    """The leaks that this fold's ledger shows."""
    access: Access = "none"
    """What of the test subjects this fold used on purpose."""
    shared: list[str]
    """Which of subject, session and stimulus are on both sides of its split."""
    ledger: list[LedgerEntry]
    """Every use of rows."""
    findings: list[Finding] = field(default_factory=list)
    """Of the checks that need the fitted model."""
    curves: dict[str, Curves]
    """The curves of the selector, the encoder and the model, such as the loss by epoch."""
    boxes: Boxes
    """The box plots that a selector chose from, by column and class."""
    search: SearchRecord | None
    """The search, if there was one."""
    converged: bool
    """Whether the solver converged."""
    devices: list[str] = field(default_factory=list)
    """What its networks were trained on."""
    network: NetworkSize | None = omitted(default=None)
    """The size of the model, if it is a network."""
    seconds: float
    """How long it took."""
    fit_seconds: float | None = omitted(default=None)
    """How long it took to tune and fit every step, from the features on."""
    predict_seconds: float | None = omitted(default=None)
    """How long it took to predict all of its test windows, from their features."""


@record
class FoldAnswers:
    """What a fold says of its test rows."""

    majority: int | float
    """The guess of the task's baseline, which for classes is the training majority."""
    predicted: list[int | float]
    """The model's answer for each row."""
    scores: list[list[float]]
    """Its score of each class for each row."""
    image_votes: list[list[int]] | None = omitted(default=None)
    """How many of each row's images a network gave to each class, each image on its own."""


@record
class StoredFold:
    """A finished fold."""

    fit: FoldRecord
    answers: FoldAnswers
