"""A finished run, as Python callers get it."""

import warnings
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd

from emobench.errors import EmobenchError
from emobench.jobs.outcome import Outcome
from emobench.records.base import as_json
from emobench.records.findings import Finding
from emobench.records.reading import read_run
from emobench.report.text.verdict import Verdict


@dataclass(frozen=True)
class Result:
    """A finished run, as `run`, `evaluate` and `check` return it.

    Parameters
    ----------
    name : str
        The run's name, as in reports.
    balanced_accuracy : float or None
        The mean recall of the classes, from 0 to 1, or None where it is undefined. The scores of
        a regression, such as `mae`, are in `metrics`.
    leaks : list of str
        The code of each leak that was found, such as `trial_shared`.
    notes : list of str
        The notes that the command would print.
    metrics : mapping of str to float or None
        Every score by its name. An undefined score is None.
    intervals : mapping of str to [low, high] or None
        The confidence intervals of scores, by their names.
    record : mapping
        All of the run's `result.json`.
    folder : Path
        Holds the run's files.

    Examples
    --------
    >>> result = emobench.run("dataset.subjects=3", "dataset.seconds=10")
    >>> low, high = result.intervals["balanced_accuracy"]
    >>> result.leaks
    []
    """

    name: str
    balanced_accuracy: float | None
    leaks: list[str]
    notes: list[str]
    metrics: Mapping[str, float | None]
    intervals: Mapping[str, list[float] | None]
    record: Mapping[str, Any]
    folder: Path

    @property
    def standing(self) -> str:
        """What the score may rest on.

        Returns
        -------
        {"passed", "limited", "confounded", "leaky"}
            The worst that the findings say. `verdict` gives the reasons.

        Examples
        --------
        >>> is_usable = result.standing in ("passed", "limited")
        """
        return self.record["standing"]

    @property
    def confounds(self) -> list[str] | None:
        """Which of subject, session and time give the label away.

        Returns
        -------
        list of str or None
            None if that was not checked.

        Examples
        --------
        >>> result.confounds
        []
        """
        return self.record.get("confounds")

    @property
    def findings(self) -> list[Finding]:
        """The outcome of each check.

        Returns
        -------
        list of Finding
            Also of the checks that passed, did not apply or could not be run.

        Examples
        --------
        >>> failed = [own.message for own in result.findings if own.status == "failed"]
        """
        return read_run(dict(self.record)).findings

    @property
    def access(self) -> str:
        """What of the test subjects was used on purpose.

        Returns
        -------
        {"none", "unlabelled", "labelled"}
            Nothing, their signal alone, or some of their trials with labels.

        Examples
        --------
        >>> result.access
        'none'
        """
        return self.record["access"]

    @property
    def blind(self) -> Mapping[str, float | None]:
        """The balanced accuracy of each signal-blind baseline, or for regression its `mae`.

        Returns
        -------
        mapping of str to float or None
            By what the baseline knows in place of the EEG, such as `subject` or `stimulus`.

        Examples
        --------
        >>> from_the_stimulus_alone = result.blind["stimulus"]
        """
        return self.record["blind"]

    @property
    def verdict(self) -> str:
        """The standing in words.

        Returns
        -------
        str
            Its short label, then what was found, what was checked and clear, and what was not
            checked.

        Examples
        --------
        >>> caption = f"{result.name}: {result.verdict}"
        """
        return Verdict(read_run(dict(self.record))).text()

    def __repr__(self) -> str:
        score = "mae" if "mae" in self.metrics else "balanced_accuracy"
        shown = {"name": self.name, score: self.metrics.get(score)}
        for name in ("standing", "leaks", "confounds", "access", "notes"):
            shown[name] = getattr(self, name)
        return f"Result({', '.join(f'{name}={value!r}' for name, value in shown.items())})"

    def predictions(self) -> pd.DataFrame:
        """Read `predictions.csv`, with names and classes as text.

        Returns
        -------
        pandas.DataFrame
            A row for each tested window, with its `subject`, `trial`, `label` and `predicted`.

        Examples
        --------
        >>> windows = result.predictions()
        >>> by_subject = (windows.label == windows.predicted).groupby(windows.subject).mean()
        """
        if not read_run(dict(self.record)).has_predictions:
            raise EmobenchError(f"{self.name} has no predictions, as only its split was checked.")
        classes = ("label", "predicted", "majority") if self.record["data"]["classes"] else ()
        text = dict.fromkeys(("subject", "session", "trial", *classes), str)
        return pd.read_csv(self.folder / "predictions.csv", dtype=text, keep_default_na=False)


def result_of(outcome: Outcome) -> Result:
    """Return the result of a job that has all its folds."""
    if (result := outcome.result) is None:
        raise EmobenchError(
            f"The fold is stored, but {outcome.folds_missing} more are missing. Leave out fold."
        )
    if outcome.error:
        warnings.warn(outcome.error, stacklevel=3)
    return Result(
        result.name,
        result.metrics.get("balanced_accuracy"),
        result.leaks,
        [*result.notes, *outcome.remarks],
        result.metrics,
        result.intervals,
        as_json(result),
        outcome.folder,
    )
