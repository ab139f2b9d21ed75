"""What is kept of a result that was made elsewhere, and what pairs it with our runs."""

from typing import Literal

from emobench.records.base import record

Split = Literal["listed", "splitter", "assumed", "unknown"]

UNSEEN_TRAINING = (
    "The training code was not seen, so neither was any scaling, selection, tuning, pretraining "
    "or adaptation that used test data."
)
# Why a check cannot run on a table, by what it needs. The first that is lacking is given.
NOT_IN_A_TABLE = {
    "ledger": UNSEEN_TRAINING,
    "folds": "The split was not checked, as the table does not tell what each model trained on.",
    "signal": "Repeated signal and artefacts cannot be seen in a table.",
    "predictions": "What depends on the predictions was not checked, as the table has none.",
    "refit": "A method from outside cannot be fitted again on shuffled labels.",
}


@record
class Outside:
    """A table of predictions or splits that `emobench check` was given."""

    split: Split
    """Whether the table `listed` each fold's training rows, a `splitter` gave them, they were
    `assumed` to be the rows of the other folds, or they are `unknown`."""
    scope: str
    """`pooled`, or `per_subject` or `per_session` if each had models of its own."""
    has_predictions: bool
    """Without them, only the split was checked, and the method's scores are null."""
    columns: dict[str, str]
    """The table's column that was read as each of ours."""
    lacks_windows: bool = False
    """Whether windows are missing within the tested trials, which may have been trained on."""


@record
class Design:
    """Hashes of names alone, by which a result from outside is paired with a run."""

    trials: str
    """Of the trials' names, and of which trials share a label."""
    folds: str
    """Of which trials each fold trains and tests on, and which windows if it divides a trial."""
    order: str
    """Of the order in which the trials are tested."""
