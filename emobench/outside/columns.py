"""Which of a table's columns is which, by the names that people usually give them."""

import re
from collections.abc import Callable, Mapping, Sequence

from emobench.config.overrides import quoted
from emobench.errors import EmobenchError, listing, suggestion

# In lower case, without spaces or punctuation.
_NAMES = {
    "subject": "subject subj sub participant person user pid",
    "session": "session sess ses",
    "trial": "trial",
    "stimulus": "stimulus stim video vid clip film movie",
    "window": "window win segment",
    "recording": "recording",
    "time": "time timestamp onset start starttime",
    "order": "order",
    "fold": "fold cvfold kfold testfold outerfold",
    "part": "part",
    "label": "label ytrue ytest true truelabel trueclass truey labeltrue truth groundtruth gt "
    "actual actuallabel actualclass",
    "label_name": "labelname",
    "predicted": "predicted prediction pred ypred ypredicted ypredict yhat predictedlabel "
    "predlabel labelpred predictedclass predclass predy",
}
# These may well mean something else, so they count only where no column has a name from above.
_VAGUE = {"label": "y class target emotion rating", "time": "t seconds"}
_FOLD_OR_PART = ("fold", "split", "set", "subset", "partition")
_ENDING = re.compile("(s|id|ids|idx|index|no|nr|num|number)$")
_SCORE = re.compile(r"(?i)(?:score|prob|proba|probability)[_ ](.+)", re.DOTALL)

ROLES = tuple(_NAMES)
REQUIRED = ("subject", "trial", "label")
PARTS = {
    **dict.fromkeys(("train", "training"), "train"),
    **dict.fromkeys(("validation", "valid", "val", "dev"), "validation"),
    **dict.fromkeys(("test", "testing"), "test"),
}
PART_FLAGS = {start + part for start in ("", "is", "in") for part in PARTS}  # such as is_train


def plain(name: str) -> str:
    """Return a column's name without its case, its punctuation and a unit in brackets."""
    return re.sub(r"\(.*\)|\[.*\]|[\W_]", "", name.casefold())


def scored_class(name: str) -> str | None:
    """Return the class whose score a column holds."""
    return found[1] if (found := _SCORE.fullmatch(name)) else None


def n_known(names: Sequence[str]) -> int:
    """Count the roles that these names could fill."""
    return len({role for name in names for role in ROLES if _is_called(name, _NAMES[role])})


def roles_of(
    names: Sequence[str],
    chosen: Mapping[str, str | None],
    source: str,
    holds_parts: Callable[[str], bool],
    are_alike: Callable[[str, str, str], bool],
) -> dict[str, str]:
    """Return the column of each role that has one. The user's `chosen` ones come first."""
    found = {role: _named(own, role, names, source) for role, own in chosen.items() if own}
    free = [name for name in names if name not in found.values()]
    for role in (own for own in ROLES if own not in chosen):
        fitting = [name for name in free if _is_called(name, _NAMES[role])]
        if role in ("fold", "part"):
            either = [name for name in free if plain(name) in _FOLD_OR_PART]
            fitting = [name for name in fitting if name not in either]
            fitting += [name for name in either if holds_parts(name) == (role == "part")]
        fitting = fitting or [name for name in free if _is_called(name, _VAGUE.get(role, ""))]
        if not all(are_alike(role, fitting[0], other) for other in fitting[1:]):
            raise EmobenchError(
                f"{source}: the columns {listing(fitting)} could each be the {role}, and they "
                f"differ. Choose one, as with columns.{role}={quoted(fitting[0])}."
            )
        if fitting:
            found[role] = fitting[0]
    if "trial" not in found and "trial" not in chosen and "stimulus" in found:
        found["trial"] = found["stimulus"]
    _require_all(found, names, source)
    return {role: found[role] for role in ROLES if role in found}


def _is_called(name: str, usual: str) -> bool:
    return not {plain(name), _ENDING.sub("", plain(name))}.isdisjoint(usual.split())


def _named(name: str, role: str, names: Sequence[str], source: str) -> str:
    alike = [own for own in names if own.casefold() == name.casefold()]
    if name not in names and len(alike) != 1:
        raise EmobenchError(
            f"columns.{role}={name}: {source} has no such column. {suggestion(name, names)}"
        )
    return name if name in names else alike[0]


def _require_all(found: Mapping[str, str], names: Sequence[str], source: str) -> None:
    if found.get("label", 0) == found.get("predicted", 1):
        raise EmobenchError(
            f"{source}: the column {found['label']} cannot be both the label and the prediction. "
            "Correct columns.label or columns.predicted."
        )
    if not (missing := [role for role in REQUIRED if role not in found]):
        return
    advice = f"Add it, or name it as with columns.{missing[0]}=NAME."
    if missing == ["trial"]:
        advice += " Windows cut from one stretch of recording, such as one video, share a trial."
    raise EmobenchError(
        f"{source} has no column for the {' or the '.join(missing)}. Its columns are: "
        f"{listing(names, most=12)[:200]}. {advice}"
    )
