"""Writing a job's data for NumPy or MATLAB, with the table in which its predictions come back."""

from pathlib import Path

import numpy as np
import pandas as pd

from emobench._utils.files import atomic_write
from emobench.errors import EmobenchError, require_choice
from emobench.formats.long_tables import MOST_ROWS
from emobench.outside.data import Data
from emobench.storage.csv_files import write_csv

DATA_FORMAT = 1

_MOST_MATLAB_BYTES = 2**31 - 2**10  # of one variable, in the format that SciPy writes


def table_path(out: Path) -> Path:
    """Return where the table lies."""
    return out.with_suffix(".csv")


def require_free(out: Path) -> None:
    """Refuse a name of another kind, or one whose table may hold predictions by now."""
    require_choice("--out's ending", out.suffix.lower(), (".npz", ".mat"))
    for path in filter(Path.exists, (out, table_path(out))):
        raise EmobenchError(f"--out: {path} exists already. Remove it, or choose another name.")


def write_data(data: Data, out: Path) -> pd.DataFrame:
    """Write the arrays and the table, and return the table."""
    is_matlab = out.suffix.lower() == ".mat"
    if is_matlab and data.X.nbytes > _MOST_MATLAB_BYTES:
        raise EmobenchError(
            f"--out {out}: X has {data.X.nbytes / 1e9:.1f} GB, and a .mat file holds 2 GB. Write "
            ".npz, or choose fewer dataset.subjects."
        )
    table = _table(data, first_row=int(is_matlab))
    masks = np.zeros((len(data.folds), 2, len(data.y)), bool)  # the same in any language
    for mask, (train, test) in zip(masks, data.folds, strict=True):
        mask[0, train] = mask[1, test] = True
    columns = {name: _plain(own.to_numpy(), is_matlab) for name, own in data.index.items()}
    about = {name: _plain(np.array(own), is_matlab) for name, own in data.index.attrs.items()}
    arrays = {"format": DATA_FORMAT, "X": data.X, "y": data.y, "folds": masks, **about}
    with atomic_write(out) as file:
        if is_matlab:
            from scipy.io import savemat

            savemat(file, arrays | {"index": columns}, oned_as="column")
        else:
            index = np.rec.fromarrays(list(columns.values()), names=list(columns))  # type: ignore[call-overload]
            np.savez(file, **arrays, index=index)  # type: ignore[arg-type]
        write_csv(table_path(out), table)  # if this fails, neither file is there
    return table


def _plain(values: np.ndarray, is_matlab: bool) -> np.ndarray:
    """Return text as a cell array, or in a form that NumPy loads without pickle."""
    if values.dtype.kind not in "OU":
        return values
    return values.astype(object if is_matlab else str)


def _table(data: Data, first_row: int) -> pd.DataFrame:
    """Give each window one row if each fold trains on all others; else list every fold in full."""
    n_windows = len(data.y)
    index = data.index.assign(row=np.arange(n_windows) + first_row)
    index = index[["row", *data.index]]
    n_tests = np.bincount(np.concatenate([test for _, test in data.folds]), minlength=n_windows)
    sizes = [len(train) + len(test) for train, test in data.folds]
    if (n_tests == 1).all() and set(sizes) == {n_windows}:
        numbers = np.empty(n_windows, int)
        for number, (_, test) in enumerate(data.folds, first_row):
            numbers[test] = number
        return index.assign(fold=numbers, predicted="")
    if sum(sizes) > MOST_ROWS:
        raise EmobenchError(
            f"Listing these folds takes {sum(sizes):,} rows, and a table may have {MOST_ROWS:,}. "
            "Use fewer folds or subjects, or emobench.load_data and emobench.check with cv."
        )
    parts = [
        pd.concat([index.iloc[train].assign(part="train"), index.iloc[test].assign(part="test")])
        .sort_index(kind="stable")
        .assign(fold=number)
        for number, (train, test) in enumerate(data.folds, first_row)
    ]
    return pd.concat(parts, ignore_index=True).assign(predicted="")
