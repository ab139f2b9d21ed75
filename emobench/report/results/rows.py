"""The tidy table: a row for each run, with its method and its column."""

import json
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from emobench.records.base import Settings
from emobench.records.labels import key_of
from emobench.records.runs import RunRecord
from emobench.records.tracked import TrackedRun
from emobench.report.results.columns import Column, columns_of
from emobench.report.results.names import method_names
from emobench.report.results.settings import DATA_GROUPS, lies_under, settings_of, value_text
from emobench.report.text.verdict import UNCHECKED, Verdict
from emobench.scoring.design import placed
from emobench.storage.results import differing_settings
from emobench.tasks.predictions import sd_over_subjects


@dataclass(frozen=True)
class Costs:
    """Means over a run's folds. What was not recorded is None."""

    parameters: float | None
    fit_seconds: float | None
    predict_seconds: float | None  # for one window

    @classmethod
    def of(cls, runs: Iterable[RunRecord]) -> "Costs":
        """Average over all folds of these runs."""
        folds = [fold for run in runs for fold in run.folds]
        seconds = _mean(fold.predict_seconds for fold in folds)
        return cls(
            _mean(fold.network.parameters if fold.network else None for fold in folds),
            _mean(fold.fit_seconds for fold in folds),
            seconds and seconds / float(np.mean([fold.n_test for fold in folds])),
        )


@dataclass(frozen=True)
class ResultRow:
    """One run. Rows of one method, column and value differ only in their seed."""

    run: TrackedRun
    method: str
    column: Column
    value: str | None  # of the setting along which a curve runs
    superseded: bool  # whether the same predictions were also put through further checks


def result_rows(runs: Sequence[TrackedRun], along: str | None = None) -> list[ResultRow]:
    """Return the rows. The setting `along` makes no other method, and no other column."""
    runs = placed(runs)
    contents = [run.content for run in runs]
    values = [_value(own, along) if along else None for own in contents]
    superseded = _superseded(contents)
    if along:
        contents = [_without(own, along) for own in contents]
    columns = columns_of(contents, by_settings=(along or "").partition(".")[0] in DATA_GROUPS)
    names = method_names(contents, list(zip(columns, values, strict=True)))
    rows = []
    seen: Counter[tuple[object, ...]] = Counter()
    for row in map(ResultRow, runs, names, columns, values, superseded):
        # An equal seed is no further evidence, so it is never averaged in.
        place = row.method, row.column, row.value, row.run.content.settings.get("seed")
        seen[place] += not row.superseded
        is_repeat = seen[place] > 1 and not row.superseded
        rows.append(
            replace(row, method=f"{row.method} (repeat {seen[place]})") if is_repeat else row
        )
    return rows


def as_frame(runs: Sequence[TrackedRun]) -> pd.DataFrame:
    """Return the runs' rows, with a column for each setting that differs between them."""
    # A result from outside may stand in several columns, but is listed once, as it was stored.
    by_id = {row.run.run_id: row for row in reversed(result_rows(runs))}
    rows = [replace(by_id[run.run_id], run=run) for run in runs]
    table = pd.DataFrame(map(_flat, rows))
    settings = differing_settings([row.run.content for row in rows])
    columns = {
        key: [json.dumps(value) if isinstance(value, list) else value for value in values]
        for key, values in settings.items()
        if key not in table
    }
    return pd.concat([table, pd.DataFrame(columns, table.index)], axis=1)


def _flat(row: ResultRow) -> dict[str, object]:
    result = row.run.content
    low, high = result.interval or (None, None)
    data, primary = result.data, result.task.primary.name
    spread = [name for name in (primary, "accuracy", "f1_macro") if name in result.metrics]
    return {
        "run_id": row.run.run_id,
        "name": result.name,
        **result.choices,
        **{key: result.settings.get(key) for key in ("control", "seed")},
        **{key: vars(data)[key] for key in ("target", "n_subjects", "n_trials", "n_windows")},
        "leaks": ",".join(result.leaks),
        "confounds": UNCHECKED if result.confounds is None else ",".join(result.confounds),
        "access": result.access,
        "standing": result.standing,
        "verdict": Verdict(result).label,
        "headline": result.headline,
        f"{primary}_low": low,
        f"{primary}_high": high,
        **{f"{name}_sd": sd_over_subjects(result.subjects, name) for name in spread},
        **result.metrics,
        **{f"blind_{name}": score for name, score in result.blind.items()},
        "command": result.command,
        "method": row.method,
        "scored_on": row.column.title,
        "superseded": row.superseded,
        **vars(Costs.of([result])),
    }


def _value(run: RunRecord, key: str) -> str:
    """Subjects may have fewer trials to spare than `adapt.k` asks for."""
    return value_text(run.calibration_trials if key == "adapt.k" else settings_of(run)[key])


def _superseded(runs: Sequence[RunRecord]) -> list[bool]:
    def fit_of(run: RunRecord) -> tuple[str | None, ...]:
        return run.fingerprint, *(run.choices.get(group) for group in ("paper", "recipe", "budget"))

    checked = defaultdict(list)
    for run in runs:
        checked[fit_of(run)].append(run.checks.keys())
    return [any(own > run.checks.keys() for own in checked[fit_of(run)]) for run in runs]


def _without(run: RunRecord, key: str) -> RunRecord:
    """Put N in the place of a setting, or a group's name in the place of its option."""
    typed = [own for own in run.label.overrides if not lies_under(key_of(own), key)]
    run = replace(run, label=replace(run.label, overrides=typed))
    if key not in run.choices:
        return replace(run, settings=_with(run.settings, key.split("."), "N"))
    return replace(
        run,
        choices=run.choices | {key: f"each {key}"},
        settings={**run.settings, key: {"_target_": "of each point"}},
        data=replace(run.data, target="each target") if key == "target" else run.data,
    )


def _with(settings: Settings, path: Sequence[str], value: Any) -> Settings:
    name, *rest = path
    inner = settings.get(name)
    return {**settings, name: _with(inner, rest, value) if isinstance(inner, Mapping) else value}


def _mean(values: Iterable[float | None]) -> float | None:
    listed = list(values)
    return None if not listed or None in listed else float(np.mean(np.array(listed, float)))
