"""A table's labels, predictions and scores, as the task's."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from emobench.datasets.base import natural_key
from emobench.errors import EmobenchError, listing, require_choice
from emobench.outside.columns import scored_class
from emobench.outside.ratings import holds_ratings, is_our_regression
from emobench.outside.request import Request
from emobench.outside.table import Table, renamed
from emobench.tasks.base import Task
from emobench.tasks.classification import Classification
from emobench.tasks.predictions import Answers
from emobench.tasks.regression import Regression

MOST_CLASSES = 100

_IN_ORDER = ("low", "neutral", "medium", "high")  # by the alphabet, low would be the positive class
_TRUTHS = {"false": "0", "true": "1"}


@dataclass(frozen=True, kw_only=True)
class Stated:
    """What a table says, with a value for each of its rows."""

    task: Task
    y: np.ndarray
    answers: Answers | None  # they mean something only in the tested rows
    guesses: np.ndarray | None  # the task's baseline, which our own predictions.csv holds


def stated_in(table: Table, tested: np.ndarray, request: Request) -> Stated:
    """Read the labels, and the answers for the `tested` rows."""
    if request.task is not None:
        require_choice("target.task", request.task, [Classification.name, Regression.name])
    if request.task == Regression.name and request.classes:
        raise EmobenchError(
            "target.classes has no meaning with target.task=regression. Remove one."
        )
    is_open = request.task is None and not request.classes
    if request.task == Regression.name or (is_open and holds_ratings(table, tested)):
        return _as_ratings(table, tested)
    return _as_classes(table, tested, request.classes)


def _as_ratings(table: Table, tested: np.ndarray) -> Stated:
    task, y = Regression(), table.numbers(table.roles["label"])
    if not np.ptp(y):
        raise EmobenchError(
            f"{table.source}: the column {table.roles['label']} is {y[0]:g} throughout. Name the "
            "column of ratings with columns.label."
        )
    if "predicted" not in table.roles:
        return Stated(task=task, y=y, answers=None, guesses=None)
    answers = task.as_answers(table.numbers(table.roles["predicted"], needed=tested))
    guesses = table.numbers(task.baseline_name, tested) if is_our_regression(table) else None
    return Stated(task=task, y=y, answers=answers, guesses=guesses)


def _as_classes(table: Table, tested: np.ndarray, listed: Sequence[str] | None) -> Stated:
    labels = table.names("label")
    spellings = _Spellings(table, labels)
    labels = spellings.of(labels)
    predicted = None
    if "predicted" in table.roles:
        predicted = spellings.of(table.names("predicted", needed=tested))
    is_ours = Classification.baseline_name in table.cells and "predicted" in table.roles
    scored = {
        spellings.name(name): column for column in table.cells if (name := scored_class(column))
    }
    classes = _classes(table, list(labels.categories), listed, scored, is_ours, spellings)
    y = _positions(table, "label", labels, classes, np.ones(len(table), bool))
    task = Classification(classes)
    if predicted is None:
        return Stated(task=task, y=y, answers=None, guesses=None)
    answers = Answers(
        _positions(table, "predicted", predicted, classes, tested),
        _scores(table, scored, classes, tested),
    )
    guesses = None
    if is_ours:
        guesses = _codes(spellings.of(table.text(task.baseline_name)), classes)
    is_usable = guesses is not None and (guesses[tested] >= 0).all()
    return Stated(task=task, y=y, answers=answers, guesses=guesses if is_usable else None)


class _Spellings:
    """Gives a class one name, however a column spells it: by case, as a truth, or by its code."""

    def __init__(self, table: Table, labels: pd.Categorical) -> None:
        self.known = {_key(name): name for name in labels.categories}
        if "label_name" not in table.roles:
            return
        names = table.names("label_name")
        pairs = list(zip(labels.categories, names.categories, strict=False))
        by_name = {_key(name): name for _, name in pairs}
        by_code = {_key(code): name for code, name in pairs}
        # With classes called 1 and 2 under the codes 0 and 1, a prediction of 1 could be either.
        is_clear = all(by_name.get(code, name) == name for code, name in by_code.items())
        if is_clear and np.array_equal(names.codes, labels.codes):
            self.known = by_name | by_code
        else:
            column = table.roles.pop("label_name")
            table.note("names_differ", f"{column} does not match the labels, so it was not used.")

    def name(self, spelled: str) -> str:
        return self.known.get(_key(spelled), spelled)

    def of(self, cells: pd.Categorical) -> pd.Categorical:
        return renamed(cells.codes, list(map(self.name, cells.categories)))


def _key(name: str) -> str | float:
    folded = name.casefold().replace("\N{MINUS SIGN}", "-")
    try:
        return float(_TRUTHS.get(folded, folded).replace(",", "."))
    except ValueError:
        return folded


def _classes(
    table: Table,
    present: list[str],
    listed: Sequence[str] | None,
    scored: dict[str, str],
    is_ours: bool,
    spellings: _Spellings,
) -> tuple[str, ...]:
    """Return the classes in order. Of two, the second is the positive one."""
    where = f"{table.source}: the column {table.roles['label']}"
    if len(present) > MOST_CLASSES:
        raise EmobenchError(
            f"{where} has {len(present)} different values, and the limit is {MOST_CLASSES} "
            "classes. Name the right column with columns.label, or for ratings add "
            "target.task=regression."
        )
    codes = {name: key for key, name in spellings.known.items() if isinstance(key, float)}
    if listed:
        classes = list(map(spellings.name, listed))
    elif is_ours and set(present) <= set(scored):  # also one that no fold tested
        classes = list(scored)
    elif set(present) <= set(codes):
        classes = sorted(present, key=codes.__getitem__)
    elif all(name.casefold() in _IN_ORDER for name in present):
        classes = sorted(present, key=lambda name: _IN_ORDER.index(name.casefold()))
    else:
        classes = sorted(present, key=lambda name: natural_key(name.casefold()))
    if len(classes) < 2:
        raise EmobenchError(f"{where} has the one class {classes[0]}. It needs two or more.")
    return tuple(classes)


def _codes(names: pd.Categorical, classes: Sequence[str]) -> np.ndarray:
    return pd.Index(classes).get_indexer(names.categories)[names.codes]


def _positions(
    table: Table, role: str, names: pd.Categorical, classes: Sequence[str], needed: np.ndarray
) -> np.ndarray:
    codes = _codes(names, classes)
    if not (unknown := (codes < 0) & needed).any():
        return codes
    name = names[unknown.argmax()]
    advice = (
        "Write labels and predictions in the same way. If it is a class that no row has as its "
        "label, list all classes as in target.classes=[a,b,c]."
    )
    if role == "label":
        advice = "Add it to target.classes, or remove its rows."
    elif isinstance(number := _key(name), float) and not number.is_integer():
        advice = (
            "Give the predicted class there, and a probability as score_CLASS. If it predicts a "
            "rating, add target.task=regression."
        )
    raise EmobenchError(
        f"{table.where(unknown.argmax())}: {table.roles[role]} is '{name}', which is none of the "
        f"classes {listing(classes)}. {advice}"
    )


def _scores(
    table: Table, scored: dict[str, str], classes: Sequence[str], tested: np.ndarray
) -> np.ndarray:
    """Return each class's score, or NaN if the table has none."""
    columns = {name: scored[name] for name in classes if name in scored}
    if not columns:
        return np.broadcast_to(np.nan, (len(table), len(classes)))
    if (lacking := [name for name in classes if name not in columns]) and len(classes) > 2:
        raise EmobenchError(
            f"{table.source} has {listing(columns.values())}, but no score of {listing(lacking)}. "
            "Give the score of every class, or of none."
        )
    table.used.update(columns.values())
    scores = np.empty((len(table), len(classes)))
    for name, column in columns.items():
        scores[:, classes.index(name)] = table.numbers(column, needed=tested)
    for missing in map(classes.index, lacking):
        other = scores[:, 1 - missing]
        is_probability = 0 <= other[tested].min() <= other[tested].max() <= 1
        scores[:, missing] = 1 - other if is_probability else -other
    return scores
