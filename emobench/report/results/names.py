"""Which runs are one method, and a short name for it."""

from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from itertools import product

from emobench._utils.files import digest
from emobench.config.catalog import GROUPS
from emobench.records.labels import key_of
from emobench.records.runs import RunRecord
from emobench.report.results.settings import (
    CODE,
    is_of_method,
    lies_under,
    settings_of,
    telling_keys,
    value_text,
)


def facets_of(run: RunRecord) -> dict[str, str]:
    """Return all that makes a run's method: its options, then its settings, then its code."""
    found = {key: value for key, value in settings_of(run).items() if is_of_method(key)}
    facets = {key: value_text(value) for key, value in found.items() if value is not None}
    return facets if run.outside else facets | {CODE: run.code_digest[:6]}


def shared_overrides(runs: Sequence[RunRecord], along: str | None = None) -> list[str]:
    """Return what was typed for every method alike, and so is in no name."""
    runs = [run for run in runs if not run.outside]
    typed = [[w for w in _typed(run) if not lies_under(key_of(w), along)] for run in runs]
    mains = ("" if along in ("model", "paper") else _main(run) for run in runs)
    if len({(main, *own) for main, own in zip(mains, typed, strict=True)}) < 2:
        return []
    return [word for word in typed[0] if all(word in own for own in typed)]


def method_names(runs: Sequence[RunRecord], places: Sequence[Hashable]) -> list[str]:
    """Name each run's method. In one place, such as a column, equal names mean equal methods."""
    facets = list(map(facets_of, runs))
    shared, spellings = {*shared_overrides(runs), *_of_datasets(runs)}, defaultdict(set)
    methods = [digest(sorted(own.items())) for own in facets]
    for run, method, cell in zip(runs, methods, _cell_names(runs, places), strict=True):
        main = [run.choices.get("paper"), cell] if cell else [_main(run)]
        words = [*main, *(word for word in _typed(run) if word not in shared)]
        spellings[method].add(" ".join(filter(None, words)) + _remark(run))
    # One method can be typed in several ways, of which the shortest names it.
    names = [min(spellings[method], key=lambda name: (len(name), name)) for method in methods]
    while (longer := _told_apart(names, facets, places)) != names:
        names = longer
    return names


def _of_datasets(runs: Sequence[RunRecord]) -> list[str]:
    """Return the preprocessing that goes with a dataset, such as its mains frequency."""
    typed: dict[str, list[set[str]]] = defaultdict(list)
    for run in (own for own in runs if not own.outside):
        words = {w for w in _typed(run) if key_of(w).startswith(("preprocess.", "window."))}
        typed[run.data.recordings_digest].append(words)
    groups = list(typed.values())
    some = [{word for words in own for word in words} for own in groups]
    every = [own[0].intersection(*own) for own in groups]
    varied = {key_of(word) for a, b in zip(some, every, strict=True) for word in a - b}
    found = (word for own in every for word in own if key_of(word) not in varied)
    return [word for word in found if not all(word in own for own in every)]


def _cell_names(runs: Sequence[RunRecord], places: Sequence[Hashable]) -> list[str]:
    """Return an experiment's names of rows and columns, where they stand for methods."""
    rivals = defaultdict(set)
    for run, place in zip(runs, places, strict=True):
        for side, name in enumerate(run.label.cell):
            rivals[run.choices.get("experiment"), side, place].add(name)
    of_methods = {key[:2] for key, names in rivals.items() if len(names) > 1}
    return [
        ", ".join(
            name
            for side, name in enumerate(run.label.cell)
            if (run.choices.get("experiment"), side) in of_methods
        )
        for run in runs
    ]


def _told_apart(
    names: Sequence[str], facets: Sequence[Mapping[str, str]], places: Sequence[Hashable]
) -> list[str]:
    """Add to the names that several methods share what those differ in."""
    longer, namesakes = list(names), defaultdict(list)
    for number, name in enumerate(names):
        namesakes[name].append(number)
    for numbers in namesakes.values():
        telling = telling_keys(
            [[{k: v for k, v in facets[n].items() if k in GROUPS} for n in numbers]]
        )
        # A paper may set other filters on another dataset, and is still one method.
        rivals = defaultdict(list)
        for n in numbers:
            rivals[places[n], *map(facets[n].get, telling)].append(facets[n])
        telling += telling_keys([own for own in rivals.values() if len(own) > 1])
        for n, key in product(numbers, telling):
            if (value := facets[n].get(key, "null")) != "none":
                longer[n] += f" {key}={value}"
    return longer


def _main(run: RunRecord) -> str:
    if paper := run.choices.get("paper"):
        return paper
    if "model._target_" in map(key_of, run.label.overrides):
        return str(run.settings["model"]["_target_"]).rpartition(".")[2]
    return run.choices.get("model") or run.label.method


def _typed(run: RunRecord) -> list[str]:
    if run.outside:
        return []
    said = ("paper",) if run.choices.get("paper") else ("model", "model._target_")
    by_key = {key_of(own): own.lstrip("+") for own in run.label.overrides}
    keys = [key for key in sorted(by_key) if is_of_method(key) and key not in (*said, "control")]
    return [by_key[key] for key in keys]


def _remark(run: RunRecord) -> str:
    if run.is_control:
        return " (shuffled labels)"
    if run.outside:
        return " (from outside)"
    return " (altered)" if run.is_altered else ""
