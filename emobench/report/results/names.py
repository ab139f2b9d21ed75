"""Which runs are one method, and a short name for it."""

from collections import defaultdict
from collections.abc import Hashable, Sequence

from emobench._utils.files import digest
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
    names = _as_typed(runs, [digest(sorted(own.items())) for own in facets])
    namesakes = defaultdict(list)
    for number, name in enumerate(names):
        namesakes[name].append(number)
    for numbers in namesakes.values():
        options = [{k: v for k, v in facets[n].items() if k in runs[n].choices} for n in numbers]
        telling = telling_keys([options])
        # A paper may set other filters on another dataset, and is still one method.
        rivals = defaultdict(list)
        for n in numbers:
            rivals[places[n], *map(facets[n].get, telling)].append(facets[n])
        telling += telling_keys([own for own in rivals.values() if len(own) > 1])
        for n in numbers:
            names[n] += "".join(f" {key}={facets[n].get(key, 'null')}" for key in telling)
    return names


def _as_typed(runs: Sequence[RunRecord], methods: Sequence[str]) -> list[str]:
    """One method can be typed in several ways, of which the shortest names it."""
    shared, spellings = shared_overrides(runs), defaultdict(set)
    for run, method in zip(runs, methods, strict=True):
        words = [word for word in _typed(run) if word not in shared]
        spellings[method].add(" ".join([_main(run), *words]) + _remark(run))
    return [min(spellings[method], key=lambda name: (len(name), name)) for method in methods]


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
