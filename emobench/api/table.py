"""Tracked runs as the rows of a table."""

from pathlib import Path

import pandas as pd

from emobench.report.results.rows import as_frame
from emobench.tracking.reading import read_store


def results_table(home: Path) -> pd.DataFrame:
    """Return a row per tracked run, with a column for each setting that differs between them."""
    store = read_store(home)
    table = as_frame(store.runs)
    table.attrs["left_out"] = {run.run_id: run.reason for run in store.left_out}
    return table
