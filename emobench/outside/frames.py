"""Columns as Python code has them, brought to one plain value a row."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from emobench.errors import EmobenchError, library_says

ONE_VALUE = (
    "Give one value a row: for classes the argmax, with each class's probability as a column "
    "score_CLASS."
)


def frame_of(given: Any) -> pd.DataFrame:
    """Return a table as a DataFrame."""
    if not isinstance(given, pd.DataFrame | Mapping | list | np.ndarray):
        raise EmobenchError(
            f"table is a {type(given).__name__}. Give a pandas DataFrame, a mapping of "
            "columns, or the path of a file."
        )
    if isinstance(given, Mapping):
        _require_one_index(given)
        given = {name: _column(name, values) for name, values in given.items()}
    try:
        return pd.DataFrame(given)
    except ValueError as error:
        raise EmobenchError(f"table: {library_says(error)}. Give one value a row.") from None


def unwrapped(cell: Any) -> Any:
    """Return the one value of a list, an array or a tensor, and bytes as text."""
    if hasattr(cell, "tolist"):
        cell = cell.tolist()
    while isinstance(cell, list) and len(cell) == 1:
        cell = cell[0]
    return cell.decode(errors="backslashreplace") if isinstance(cell, bytes) else cell


def _require_one_index(columns: Mapping[Any, Any]) -> None:
    """Refuse to guess whether rows belong together by their index, as in pandas, or by place."""
    indexes = {name: own.index for name, own in columns.items() if isinstance(own, pd.Series)}
    for name, index in indexes.items():
        if not index.equals(indexes[first := next(iter(indexes))]):
            raise EmobenchError(
                f"table: the Series {first} and {name} have different indexes, so it is not clear "
                "which values belong together. Give them one index, or pass each as .to_numpy()."
            )


def _column(name: Any, values: Any) -> Any:
    """Flatten the shape (rows, 1), in which Keras and MATLAB give one value a row."""
    if len(shape := tuple(getattr(values, "shape", ()))) < 2:
        return values
    if shape[1:] != (1,):
        raise EmobenchError(f"table: {name} has the shape {shape}. {ONE_VALUE}")
    return np.asarray(values)[:, 0]
