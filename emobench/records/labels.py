"""The parts from which a run's name is made."""

from collections.abc import Collection

from emobench.records.base import record


def key_of(override: str) -> str:
    """Return the key of `+key=value`."""
    return override.partition("=")[0].lstrip("+~")


@record
class RunLabel:
    """The parts of a run's name."""

    method: str
    """The paper, or else the model, the feature and the protocol."""
    dataset: str
    """The dataset's option."""
    cell: list[str]
    """The row and the column of an experiment."""
    details: list[str]
    """The overrides that the other parts do not tell."""
    overrides: list[str]
    """The overrides in the command, as they were typed."""

    @property
    def title(self) -> str:
        """The method and the dataset."""
        return f"{self.method} on {self.dataset}"

    def rest(self, omit: Collection[str] = ()) -> str:
        """Join the cell and the details, without the overrides of the groups in `omit`."""
        details = [own for own in self.details if key_of(own).partition(".")[0] not in omit]
        return " | ".join(filter(None, [", ".join(self.cell), " ".join(details)]))

    def text(self, omit: Collection[str] = (), remark: str = "") -> str:
        """Name the run, without what the groups in `omit` say."""
        main = self.method if "dataset" in omit else self.title
        return " | ".join(filter(None, [f"{main} ({remark})" if remark else main, self.rest(omit)]))
