"""What a check has found, and the leaks and baselines that every run is checked for."""

from typing import Literal

from emobench.records.base import Interval, Scores, omitted, record
from emobench.records.statistics import TestResult

Kind = Literal["leak", "confound", "limit"]
Status = Literal["passed", "failed", "not_checked", "not_applicable"]
Access = Literal["none", "unlabelled", "labelled"]

ACCESSES: tuple[Access, ...] = ("none", "unlabelled", "labelled")
LEAKS = {
    "trial_shared": "windows of one trial are on both sides of the split",
    "fitted_on_test": "a scaler, selector, encoder or model was fitted on test rows",
    "tuned_on_test": "a search or early stopping looked at test rows",
    "label_averaging": "samples were built with the help of their labels",
    "duplicate_samples": "the same signal is on both sides of the split",
    "prefitted": "a step had learned something before the split was made",
}
BASELINES = {
    "subject": "the most common training class of the same subject",
    "session": "the most common training class of the same session",
    "time": "the class of the nearest training window in the same recording",
    "stimulus": "the most common training class of the same stimulus",
    "order": "the most common training class at the nearest place in the order of trials",
}
CONFOUNDS = ("subject", "session", "time")  # the others are limits that a split seldom cures
CLUES = {
    "subject": "the subject",
    "session": "the session",
    "time": "the time of recording",
    "stimulus": "the stimulus",
    "order": "the trial's place in the order",
}
REMEDIES = {
    "subject": "Leave subjects out, with protocol=loso.",
    "session": "Hold out whole sessions, with protocol=cross_session, or else use protocol=loso.",
    "time": "Keep neighbours together, with protocol=time_blocks, or else use protocol=loso.",
    "stimulus": "protocol=subject_and_stimulus tests on new stimuli.",
}
ARTEFACTS = ("eyes", "muscle", "mains", "offset", "gain", "flat")
UNTIMED = "The data does not say how close in time the trials lie."
UNSEEN = {
    "publisher": "The publisher's processing of the features could not be checked.",
    "user": "What made the table or the windows was not checked, such as scaling or selection on "
    "all rows.",
}
RELIES_ON_BALANCE = (
    "The method adapts to the windows that it is scored on, so it relies on each person bringing "
    "every class. An audit tries it on people with one class each."
)
BALANCE_REMARK = "relies on each person bringing every class"
RELIES_ON_RANGE = (
    "The method adapts to the windows that it is scored on, so it relies on each person bringing "
    "the usual range of ratings, and it cannot see that a person's are all high or all low."
)
RANGE_REMARK = "relies on each person bringing the usual range"
CLASS_BALANCE = "class_balance"
UNDECLARED_ACCESS, EARLIER_PROCESSING = "undeclared_access", "earlier_processing"
STANDARD_CHECKS = (*LEAKS, EARLIER_PROCESSING, UNDECLARED_ACCESS, CLASS_BALANCE, *BASELINES)


@record
class ScoreWithin:
    """Balanced accuracy within each stimulus, or place in the order, that has several classes.

    For regression it is the correlation with the ratings there, without each subject's own level.
    """

    score: float
    """The mean over them."""
    interval: Interval
    """Its 95% interval, which covers them and the subjects."""
    level: float
    """What a guess scores there."""
    n_groups: int
    """How many of them have several classes."""
    test: TestResult
    """The score against `level`."""


@record
class Finding:
    """The outcome of one check.

    Parameters
    ----------
    check, kind, status, message, score, remedy
        As the page on `result.json` describes them. `Check.finding` fills in the first two.
    remark, withholds_pass
        Words to stand beside the score in tables, and whether the check could not be run at all.
    beaten, within, rivals, p
        For a check with a rival: whether the run beats it, and the figures behind that.

    Examples
    --------
    >>> Finding(check="few_trials", kind="limit", status="failed", message="Only 8 trials.").status
    'failed'
    """

    check: str
    """The check's code."""
    kind: Kind
    """What a failure means. A leak or a confound sets the run apart; a limit is only named."""
    status: Status
    """Only `passed` says that the check ran and found nothing."""
    message: str
    """What was found, or why nothing could be."""
    score: float | None = None
    """What a rival without the EEG scores, if the check has one."""
    remedy: str | None = None
    """What the user can do about a failure."""
    remark: str | None = None
    """A few words that stand beside the run's score in tables."""
    withholds_pass: bool = False
    """Whether the check could not be run at all, so that the run does not count as passed."""
    beaten: bool = False
    """Whether the run has shown more than this rival, which then does not set it apart."""
    within: ScoreWithin | None = omitted(default=None)
    """The run's score where this rival cannot help."""
    rivals: Scores | None = omitted(default=None)
    """The score of each artefact; null for one that the data cannot show."""
    p: float | None = omitted(default=None)
    """The p-value of a permutation test."""
