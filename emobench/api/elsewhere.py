"""The public functions for code that runs outside emobench."""

import os
import warnings
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from emobench._utils.process import process_kept
from emobench.api.result import Result, result_of
from emobench.config.overrides import quoted, require_list
from emobench.outside.checking import check_table, splitter_text
from emobench.outside.data import Data, data_of
from emobench.outside.request import Request


@process_kept()
def check(
    table: Any,
    *,
    cv: Any = None,
    groups: Any = None,
    name: str | None = None,
    scope: str | None = None,
    columns: Mapping[str, str | None] | None = None,
    overrides: Sequence[str] = (),
) -> Result:
    """Score predictions that were made elsewhere, and check their split.

    Parameters
    ----------
    table : pandas.DataFrame, mapping of columns, or path
        A row for each tested window, with `subject`, `trial`, `label` and `predicted`, and
        optionally `fold`, `part`, `session`, `stimulus`, `time` and `score_CLASS`. Without
        `predicted`, only the split is checked.
    cv : scikit-learn splitter, or list of (train, test) row numbers, optional
        It gives the folds, in place of a column `fold`.
    groups : str or array, optional
        The column, or the values, that the splitter gets as its groups.
    name : str, optional
        The result's name in MLflow and in reports.
    scope : {"pooled", "per_subject", "per_session"}, optional
        Whether each subject or session had models of its own. The default is "pooled".
    columns : mapping, optional
        The table's own names where they are not recognised, as in `{"label": "valence"}`.
    overrides : sequence of str, default ()
        The keys of `emobench check`, such as `"track=false"`.

    Returns
    -------
    Result
        The scores, and what the checks found. As the training was not seen, its standing is at
        best "limited".

    Raises
    ------
    EmobenchError
        If the table cannot be read, or could be read in more than one way.

    Examples
    --------
    >>> import numpy as np
    >>> from sklearn.model_selection import KFold
    >>> trials = np.arange(240) // 5
    >>> table = {"subject": trials // 12, "trial": trials, "label": trials % 2}
    >>> emobench.check(table, cv=KFold(5, shuffle=True, random_state=0)).leaks
    ['trial_shared']
    """
    require_list(overrides)
    keys = {key: own for key, own in {"name": name, "scope": scope}.items() if own is not None}
    named = {**keys, **{f"columns.{role}": own for role, own in (columns or {}).items()}}
    typed = [f"{key}={'null' if own is None else quoted(str(own))}" for key, own in named.items()]
    request = Request.of([*overrides, *typed])
    if isinstance(table, str | os.PathLike) and cv is None:
        request = request.for_file(Path(table))
    else:
        arguments = [] if cv is None else [f"cv={splitter_text(cv).removeprefix('cv=')}"]
        if groups is not None:
            arguments.append(f"groups={groups!r}" if isinstance(groups, str) else "groups=groups")
        request = request.for_call(arguments)
    return result_of(check_table(table, request, cv, groups))


@process_kept()
def load_data(*overrides: str) -> Data:
    """Return the windows or features, labels and folds that a run would work on.

    Nothing is scaled or selected: do that in your own code, on each fold's training rows.

    Parameters
    ----------
    *overrides : str
        As on the command line. They choose the dataset, target, preprocessing, window, feature
        and protocol.

    Returns
    -------
    X : numpy.ndarray
        (windows, features) for a table such as band power, and (windows, channels, samples) in
        microvolts for `feature=raw`.
    y : numpy.ndarray
        Each window's class as a number from 0, or its rating under `target.task=regression`.
    index : pandas.DataFrame
        Each window's subject, trial, label and so on. With a column `predicted`, `check` takes it.
        Its `attrs` hold the `classes`, `channels`, `sfreq` and `notes`.
    folds : list of (train, test)
        Row numbers, which scikit-learn and `check` accept as `cv`.

    Examples
    --------
    >>> X, y, index, folds = emobench.load_data("dataset.subjects=3", "dataset.seconds=10")
    >>> len(folds)
    3
    """
    data = data_of(overrides)
    for leak in (own for own in data.index.attrs["notes"] if own.code == "leak"):
        warnings.warn(leak, stacklevel=3)
    return data
