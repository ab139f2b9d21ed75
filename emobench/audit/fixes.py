"""Finding the overrides that remove a result's leaks, from its ledger and its settings."""

from collections.abc import Iterable, Sequence

from emobench.config.overrides import key_of
from emobench.records.runs import RunRecord

# What each cure tests on, which is another question than the one that was asked.
QUESTIONS = {"loso": "new subjects", "cross_session": "new sessions", "time_blocks": "new blocks"}


def fixes_of(result: RunRecord) -> dict[str, list[str]]:
    """Return the overrides that should remove each leak; none where no setting explains it."""
    settings = result.settings
    offenders = {
        (entry.step, entry.use)
        for fold in result.folds
        for entry in fold.ledger
        if entry.n_test_rows
    }

    def change(group: str, key: str, leaky: object, sound: str) -> list[str]:
        return [f"{group}.{key}={sound}"] if (settings.get(group) or {}).get(key) == leaky else []

    def fit_on_train(use: str) -> list[str]:
        steps = sorted(step for step, own in offenders if own == use)
        return [fix for step in steps for fix in change(step, "fit_on", "all", "train")]

    fixes = {
        "trial_shared": change("protocol", "unit", "window", "trial"),
        "fitted_on_test": fit_on_train("fitted"),
        "tuned_on_test": fit_on_train("tuned") + change("protocol", "validate_on", "test", "train"),
        "label_averaging": change("preprocess", "average_by_class", True, "false"),
    }
    return {leak: fixes.get(leak, []) for leak in result.leaks}


def cures_of(result: RunRecord) -> list[str]:
    """Return the protocols to try where a split gives the label away, or works against a model."""
    if result.confounds and result.standing == "confounded":
        first = {"session": ["cross_session"], "time": ["time_blocks"]}
        return [*first.get(result.confounds[0], []), "loso"]
    protocol = result.settings["protocol"]
    named = any(protocol.get(key) is not None for key in ("test_sessions", "test_trials"))
    within_subjects = named or protocol.get("unit", "subject") != "subject"
    return ["loso"] if result.data.one_trial_per_class and within_subjects else []


def with_protocol(overrides: Sequence[str], protocol: str) -> list[str]:
    """Swap the protocol, and drop what was typed for the one before."""
    kept = [own for own in overrides if key_of(own).partition(".")[0] != "protocol"]
    return [*kept, f"protocol={protocol}"]


def overridden(overrides: Sequence[str], changes: Iterable[str]) -> list[str]:
    """Apply `changes`. One takes the place of a typed override of its key, and keeps its `+`."""
    waiting = {key_of(change): change for change in changes}
    typed = set(map(key_of, overrides))
    kept = [
        "+" * (len(own) - len(own.lstrip("+"))) + waiting[key_of(own)]
        if key_of(own) in waiting
        else own
        for own in overrides
    ]
    return kept + [change for key, change in waiting.items() if key not in typed]
