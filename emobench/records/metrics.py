"""The names under which a task's scores are stored and shown."""

from math import inf

from emobench.records.base import record


@record
class Metric:
    """A score that is shown with its interval."""

    name: str
    """Its key in `metrics`."""
    title: str
    """Its name within a sentence."""
    higher_is_better: bool = True
    """Whether a higher value ranks first."""
    least: float | None = None
    """The lowest possible value, if there is one."""
    most: float | None = None
    """The highest possible value, if there is one."""

    @property
    def bounds(self) -> tuple[float, float]:
        """The lowest and the highest possible value, which may be infinite."""
        return -inf if self.least is None else self.least, inf if self.most is None else self.most

    @property
    def heading(self) -> str:
        """The title with a capital, and an abbreviation as it is."""
        return self.title[0].upper() + self.title[1:]


@record
class TaskRecord:
    """What a run predicts, and how it is scored."""

    name: str
    """The task's name."""
    metrics: tuple[Metric, ...]
    """The scores that are shown first. The first of them is tested and ranked."""
    baseline: str
    """The guess that needs no signal. Its scores are in `metrics`, with its name in front."""

    @property
    def primary(self) -> Metric:
        """The score that is tested and ranked."""
        return self.metrics[0]


CLASSIFICATION = TaskRecord(
    name="classification",
    metrics=(
        Metric(name="balanced_accuracy", title="balanced accuracy", least=0.0, most=1.0),
        Metric(name="accuracy", title="accuracy", least=0.0, most=1.0),
    ),
    baseline="majority",
)

REGRESSION = TaskRecord(
    name="regression",
    metrics=(
        Metric(name="mae", title="mean absolute error", higher_is_better=False, least=0.0),
        Metric(name="rmse", title="RMSE", higher_is_better=False, least=0.0),
        Metric(name="r2", title="R²", most=1.0),
        Metric(name="pearson", title="Pearson's r", least=-1.0, most=1.0),
        Metric(name="ccc", title="CCC", least=-1.0, most=1.0),
    ),
    baseline="mean",
)
