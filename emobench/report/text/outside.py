"""A result from outside in words: where it came from, and what is known of its split."""

from collections.abc import Iterator

from emobench.errors import counted
from emobench.records.outside import Outside
from emobench.records.runs import RunRecord
from emobench.report.text.wording import size_text

_OTHERS = {
    "pooled": "the rows of all other folds",
    "per_subject": "that subject's rows in the other folds",
    "per_session": "that session's rows in the other folds",
}
_REMEDIES = {
    "subject": "Test on subjects that were not trained on.",
    "session": "Hold out whole sessions, or whole subjects.",
    "time": "Keep neighbouring trials together, or hold out whole subjects.",
}


def split_text(result: RunRecord) -> str:
    """Describe the folds, and say what was assumed of them."""
    assert result.outside is not None
    folds, scope = counted(len(result.folds), "fold"), result.outside.scope
    within = "" if scope == "pooled" else f", within each {scope.removeprefix('per_')}"
    return {
        "listed": f"{folds} whose rows the table lists{within}",
        "splitter": f"{folds} from {result.settings['protocol'].get('splitter')}{within}",
        "assumed": f"{folds}, each taken to have trained on {_OTHERS[scope]}",
        "unknown": "a split that is not known",
    }[result.outside.split]


def origin_sentences(result: RunRecord) -> Iterator[str]:
    """Say what emobench was given."""
    assert result.outside is not None
    given = "predictions were" if result.has_predictions else "split was"
    yield (
        f"The {given} made outside emobench, whose version {result.versions['emobench']} checked a "
        f"table of {size_text(result.data)}."
    )
    if result.data.synthetic:
        yield "The signals are synthetic, and say nothing of real EEG."


def outside_remedy(confound: str, outside: Outside) -> str:
    """Say which split would cure a confound, to someone who has no `protocol` to set."""
    remedy = _REMEDIES[confound]
    if outside.split != "assumed":
        return remedy
    if (confound, outside.scope) == ("subject", "pooled"):
        remedy += " If each subject had a model of their own, add scope=per_subject."
    return f"{remedy} If the folds trained on other rows, list those with a column part."
