"""A run's `result.json`."""

from collections.abc import Mapping
from dataclasses import field
from typing import Literal

from emobench.records.base import Interval, Scores, Settings, omitted, record
from emobench.records.findings import Access, Finding
from emobench.records.folds import FoldRecord
from emobench.records.labels import RunLabel, key_of
from emobench.records.metrics import CLASSIFICATION, TaskRecord
from emobench.records.notes import Noted
from emobench.records.outside import Design, Outside
from emobench.records.standing import RANKED, Standing
from emobench.records.statistics import Chance

# A result without classes, or from outside, has the second format, which older readers set aside.
CLASSES_FORMAT, RESULT_FORMAT = 1, 2
PUBLISHED = "_published"  # ends the name of a config that follows a paper's own evaluation

DECIDE_LEAKS = (".fit_on", "protocol.unit", ".validate_on", ".average_by_class")
# The groups in which another option makes another method or another evaluation.
MAKE_A_PAPER = (
    *("feature", "smoothing", "adapt", "scaler", "selector", "encoder", "model", "search"),
    *("protocol", "recipe", "test_dataset"),
)


def paper_of(config: str | None) -> str | None:
    """Return the paper that a config belongs to."""
    return config and config.removesuffix(PUBLISHED)


def dataset_name(name: str, synthetic: bool) -> str:
    """Name a dataset so that generated data is never taken for recordings."""
    return f"{name} (synthetic)" if synthetic and "synthetic" not in name else name


@record
class ProvidedFeatures:
    """The publisher's features."""

    name: str
    """Their name in the publisher's files."""
    kind: str
    """What they measure."""
    smoothing: str | None
    """How the publisher smoothed them."""
    seconds: float
    """The length of their windows."""


@record
class DataSummary:
    """The data of a run."""

    n_subjects: int
    """The number of subjects."""
    n_trials: int
    """The number of trials that have a label."""
    n_windows: int
    """The number of their windows."""
    channels: list[str]
    """The channels, in the order of the features."""
    sfreq: float
    """The sampling rate in Hz, after any resampling."""
    values_per_channel: int | None
    """How many values a channel has in a table or a sequence."""
    target: str
    """What is predicted."""
    classes: list[str]
    """The classes. Of two, the second is the positive one."""
    windows_per_class: list[int]
    """The number of windows of each."""
    one_trial_per_class: bool = False
    """Whether most subjects have a single trial of each class."""
    shuffled_between: str | None = None
    """What a control's labels were exchanged between."""
    recordings_digest: str
    """A hash of the trials' samples."""
    labels_digest: str
    """A hash of their labels."""
    folds_digest: str
    """A hash of which trials each fold trains and tests on."""
    synthetic: bool
    """Whether the signals were generated."""
    complete: bool
    """Whether this is all of a published dataset."""
    excluded: list[str] = field(default_factory=list)
    """The subjects that were left out by name."""
    calibration_trials: list[int] | None = omitted(default=None)
    """The fewest and the most trials of a class that a test subject gave for calibration."""
    provided: ProvidedFeatures | None = omitted(default=None)
    """The publisher's features, if the run used those."""
    pretraining: Literal["checked", "unknown"] | None = omitted(default=None)
    """Whether the data behind `model.weights` could be compared with the test data."""


@record
class RatedTrials:
    """The points of the plot of predicted against rated."""

    rated: list[float]
    """The rating of each trial."""
    predicted: list[float]
    """The mean prediction for its test windows."""
    n_trials: int
    """How many trials were tested. Of more than 2000, so many are drawn at random."""


@record
class Header(Noted):
    """What is known of a run, or of a kept model, before anything is fitted."""

    format: int
    """The version of the file's format."""
    name: str
    """The run's name."""
    label: RunLabel
    """The parts of that name."""
    command: str
    """The command that gives this result again."""
    fingerprint: str
    """A hash of all that fitting depends on. It names the folder of stored folds."""
    scoring_fingerprint: str = ""
    """A hash of the checks and of the code that scores."""
    code_digest: str
    """A hash of the code alone: emobench's, the libraries' versions and the user's."""
    task: TaskRecord = CLASSIFICATION
    """What is predicted, and how it is scored."""
    data: DataSummary
    """The data."""
    choices: dict[str, str | None]
    """The option that was chosen in each config group."""
    settings: Settings
    """Every setting that affects the predictions."""
    checks: Settings = field(default_factory=dict)
    """The settings of the checks."""
    paper: Settings | None
    """The config's `paper` block: its citation, claims and assumptions."""
    altered_by: list[str] | None = omitted(default=None)
    """For a paper's published config, the groups and keys in which the run left its evaluation
    or swapped a step of its method."""
    recipe: Settings | None = None
    """The config's `recipe` block, with the run's departures from it."""
    versions: dict[str, str]
    """The versions of Python, emobench and the libraries."""

    @property
    def dataset(self) -> str:
        """The dataset's name, which says so if it is synthetic."""
        return dataset_name(str(self.choices["dataset"]), self.data.synthetic)

    @property
    def adapt(self) -> Settings:
        """The settings under `adapt`."""
        return self.settings.get("adapt") or {}

    @property
    def is_control(self) -> bool:
        """Whether the labels were shuffled."""
        return self.settings["control"] != "none"

    @property
    def is_altered(self) -> bool:
        """Whether a paper's published config ran with another evaluation or another step."""
        if self.altered_by is not None:
            return bool(self.altered_by)
        if not (self.choices["paper"] or "").endswith(PUBLISHED):
            return False
        # An earlier release stored only what was typed.
        return any(
            key_of(own).endswith(DECIDE_LEAKS)
            or (
                may_alter(key_of(own), self.paper) and own not in _named(self.paper, "alternatives")
            )
            for own in self.label.overrides
        )


@record
class Judged:
    """What a score may rest on. All but `access` and `chance` follows from the findings."""

    run_id: str | None = None
    """The id of the MLflow run, if there is one."""
    headline: Literal["per_subject", "pooled"]
    """Whether the scores are averaged over subjects, or had to be pooled over windows."""
    chance: Chance
    """The tests against chance."""
    standing: Standing
    """The worst that the findings say. Runs that are `passed` or `limited` are ranked."""
    findings: list[Finding]
    """The outcome of each check."""
    leaks: list[str]
    """The codes of the failed checks for leaks."""
    leak_causes: dict[str, str] = field(default_factory=dict)
    """The cause and the remedy of each leak that no setting explains."""
    confounds: list[str] | None = omitted(default=None)
    """The codes of the failed checks for confounds. Without this key, none was run."""
    access: Access = "none"
    """What of the test subjects was used on purpose."""
    blind: Scores = field(default_factory=dict)
    """The primary score of each signal-blind baseline; null if it had nothing to go by."""
    blind_unknown: list[str] = field(default_factory=list)
    """The baselines for which the data lacks what they need."""
    outside: Outside | None = omitted(default=None)
    """Where the predictions or the split came from, if emobench did not make them."""

    @property
    def is_ranked(self) -> bool:
        """Whether the split is usable: it has no leak, and the run beats any confound."""
        return self.standing in RANKED

    @property
    def is_fully_checked(self) -> bool:
        """Whether every check could be run."""
        return not any(own.withholds_pass for own in self.findings)


@record
class RunRecord(Judged, Header):
    """A finished run."""

    metrics: Scores
    """The headline scores. Those named `pooled_` are over all windows, those named `trial_` let
    each trial's windows vote or be averaged, those named `image_` count each image that a
    network classified, and those that end in `_sd` are spreads over subjects."""
    intervals: dict[str, Interval | None]
    """The 95% interval of each headline score."""
    unit_names: list[str] | None = None
    """The units' names, if they are subjects."""
    unit_scores: list[float | None]
    """Each unit's primary score, by which two runs are paired."""
    unit_accuracies: list[float | None] | None = omitted(default=None)
    """Each unit's accuracy."""
    stimulus_effects: dict[str, float] | None = omitted(default=None)
    """Where the split holds out stimuli, a value for each. The variance of their mean is what the
    choice of stimuli adds to that of the scores."""
    shared: list[str]
    """Which of subject, session and stimulus are on both sides of a split."""
    devices: list[str] = field(default_factory=list)
    """What the networks were trained on."""
    subjects: dict[str, Scores]
    """Each subject's scores."""
    confusion: list[list[int]]
    """The test windows by true class (down) and predicted class (across)."""
    roc: dict[str, list[list[float]]]
    """The false-positive and true-positive rates of each class against the rest."""
    rated_trials: RatedTrials | None = omitted(default=None)
    """For regression, each tested trial's rating and prediction."""
    windows_digest: str
    """A hash of which windows each fold tests."""
    design: Design | None = omitted(default=None)
    """The trials, labels and folds by their names."""
    folds: list[FoldRecord]
    """How each fold was fitted."""

    @property
    def score(self) -> float | None:
        """The primary score."""
        return self.metrics[self.task.primary.name]

    @property
    def has_predictions(self) -> bool:
        """Whether there is a method to score, and not a split alone."""
        return self.outside is None or self.outside.has_predictions

    @property
    def interval(self) -> Interval | None:
        """Its interval."""
        return self.intervals[self.task.primary.name]

    @property
    def calibration_trials(self) -> int:
        """`adapt.k`, or the most trials of a class that any subject could spare."""
        return max(self.data.calibration_trials or [self.adapt.get("k", 0)])


def marks_of(paper: object) -> Settings:
    """Return, for each leak of a published config, where the paper states it, or our reading."""
    return _named(paper, "leaks")


def may_alter(key: str, paper: object) -> bool:
    """Tell whether another value of this group or key leaves what a paper published."""
    if key in MAKE_A_PAPER or key.endswith(DECIDE_LEAKS):
        return True
    if key.endswith("._target_") and key.partition(".")[0] in MAKE_A_PAPER:
        return True
    return key.startswith("protocol.") and key not in _named(paper, "assumptions")


def _named(paper: object, part: str) -> Settings:
    named = paper.get(part) if isinstance(paper, Mapping) else None
    return named if isinstance(named, Mapping) else {}
