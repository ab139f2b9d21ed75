"""What a check has found, and the leaks and baselines that every run is checked for."""

from typing import Literal

from emobench.records.base import record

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
UNTIMED = "The data does not say how close in time the trials lie, so that was not checked."
UNDECLARED_ACCESS, EARLIER_PROCESSING = "undeclared_access", "earlier_processing"
STANDARD_CHECKS = (*LEAKS, EARLIER_PROCESSING, UNDECLARED_ACCESS, *BASELINES)


@record
class Finding:
    """The outcome of one check.

    Parameters
    ----------
    check, kind, status, message, score, remedy
        As the page on `result.json` describes them. `Check.finding` fills in the first two.
    remark, withholds_pass
        Words to stand beside the score in tables, and whether the check could not be run at all.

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
