"""A run's `predictions.csv`, read back."""

import io
import re
from collections.abc import Iterator

import numpy as np
import pandas as pd

from emobench.errors import counted
from emobench.tasks.base import Task
from emobench.tasks.predictions import Answers

PLACE = ["fold", "subject", "session", "trial", "window"]


def read_predictions(content: bytes, task: Task) -> tuple[pd.DataFrame, Answers]:
    """Return the rows as `Predictions` holds them, with classes as positions, and the answers."""
    answers = ["label", "predicted", task.baseline_name]
    names = [*PLACE[:-1], *(answers if task.classes else ())]
    table = pd.read_csv(
        io.BytesIO(content),
        dtype=dict.fromkeys(names, str),
        keep_default_na=False,
        float_precision="round_trip",
    )
    scored = [f"score_{name}" for name in task.classes]
    if list(table) not in ([*PLACE, *answers], [*PLACE, *answers, *scored]):
        raise ValueError("its columns are not those of this run's predictions")
    rows = table[[*PLACE, *answers]].copy()
    positions = {_as_written(name): place for place, name in enumerate(task.classes)}
    for column in names:
        codes, cells = pd.factorize(table[column])
        written = [_as_written(own) for own in cells]
        if column in PLACE:
            rows[column] = pd.Series(written, dtype=str).array.take(codes)
        elif unknown := [own for own in written if own not in positions]:
            raise ValueError(f"its column {column} holds {unknown[0]!r}, which is no class")
        else:
            rows[column] = np.array([positions[own] for own in written])[codes]
    if not task.classes:
        rows[answers] = rows[answers].astype(float)
    scores = table.reindex(columns=scored).to_numpy(float)
    return rows, Answers(rows["predicted"].to_numpy(), scores)


def unequal_rows(
    rows: pd.DataFrame, others: pd.DataFrame, tolerance: float = 1e-9
) -> Iterator[tuple[str, str]]:
    """Yield each column of `others` in which `rows` differ, and say in which lines."""
    for column in others:
        old, new = rows[column].to_numpy(), others[column].to_numpy()
        if pd.api.types.is_numeric_dtype(old) and pd.api.types.is_numeric_dtype(new):
            unequal = ~np.isclose(old, new, rtol=tolerance, atol=tolerance, equal_nan=True)
        else:
            unequal = old != new
            unequal[unequal] = [
                str(a) != _as_written(str(b))
                for a, b in zip(old[unequal], new[unequal], strict=True)
            ]
        if unequal.any():
            lines = f"{counted(int(unequal.sum()), 'row')} of {len(rows)}"
            yield column, f"{lines}, first in line {unequal.argmax() + 2}"


def _as_written(cell: str) -> str:
    """Take off the quote by which `write_csv` keeps a spreadsheet from running a text."""
    return re.sub(r"^'(?=[=+\-@\t\r])", "", cell)
