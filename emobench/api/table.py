"""Tracked runs as the rows of a table."""

import json
from pathlib import Path

import pandas as pd

from emobench.records.runs import RunRecord
from emobench.report.text.verdict import UNCHECKED, Verdict
from emobench.storage.results import differing_settings
from emobench.tasks.predictions import sd_over_subjects
from emobench.tracking.reading import read_store


def results_table(home: Path) -> pd.DataFrame:
    """Return a row per tracked run, with a column for each setting that differs between them."""
    store = read_store(home)
    table = pd.DataFrame(_row(run.run_id, run.content) for run in store.runs)
    settings = differing_settings([run.content for run in store.runs])
    columns = {
        key: [json.dumps(value) if isinstance(value, list) else value for value in values]
        for key, values in settings.items()
        if key not in table
    }
    table = pd.concat([table, pd.DataFrame(columns, table.index)], axis=1)
    table.attrs["left_out"] = {run.run_id: run.reason for run in store.left_out}
    return table


def _row(run_id: str, result: RunRecord) -> dict[str, object]:
    low, high = result.interval or (None, None)
    data, primary = result.data, result.task.primary.name
    spread = [name for name in (primary, "accuracy", "f1_macro") if name in result.metrics]
    return {
        "run_id": run_id,
        "name": result.name,
        **result.choices,
        **{key: result.settings[key] for key in ("control", "seed")},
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
    }
