"""An audit's `audit.json`."""

from dataclasses import field, fields

from emobench.records.base import Interval, Settings, record
from emobench.records.labels import RunLabel
from emobench.records.metrics import CLASSIFICATION, Metric
from emobench.records.runs import Judged, RunRecord, dataset_name, marks_of

AUDIT_FORMAT = 2  # the newest: an audit without classes, which earlier releases must set aside
CLASSES_AUDIT_FORMAT = 1


@record
class AuditedRun(Judged):
    """What an audit keeps of one of its runs."""

    score: float | None
    interval: Interval | None
    command: str
    paper: Settings | None = None  # only its `leaks`
    data: dict[str, object] = field(default_factory=dict)  # only `pretraining` and `provided`

    @classmethod
    def of(cls, run: RunRecord) -> "AuditedRun":
        """Take it from the run's record."""
        return cls(
            **{own.name: getattr(run, own.name) for own in fields(Judged)},
            score=run.score,
            interval=run.interval,
            command=run.command,
            paper={"leaks": marks_of(run.paper)},
            data={"pretraining": run.data.pretraining, "provided": run.data.provided},
        )


@record
class Fix:
    """One of several leaks, removed alone."""

    leak: str
    overrides: list[str]
    possible: bool = True  # on this data
    removed: bool
    arm: AuditedRun | None


@record
class AuditRecord:
    """A config with its leaks and without, each on true and on shuffled labels."""

    format: int = CLASSES_AUDIT_FORMAT
    name: str
    label: RunLabel
    published: bool
    command: str = ""
    dataset: str
    synthetic: bool
    budget: str | None = None
    arms: dict[str, AuditedRun | None]  # by role; None for a run that failed
    mends: list[Fix] = field(default_factory=list)
    question: str | None = None  # what the leak-free runs test on, if the protocol had to change
    notes: list[str] = field(default_factory=list)
    failures: list[str] = field(default_factory=list)
    finding: str = ""
    metric: Metric = CLASSIFICATION.primary  # of every score

    @property
    def dataset_name(self) -> str:
        """The dataset's name, which says so if it is synthetic."""
        return dataset_name(self.dataset, self.synthetic)
