"""Telling whether a table predicts ratings or classes, where the user has not said."""

import numpy as np
import pandas as pd

from emobench.errors import EmobenchError, listing
from emobench.outside.columns import scored_class
from emobench.outside.table import Table
from emobench.tasks.continuous import are_continuous, numbers_in

_OUR_COLUMNS = ["fold", "subject", "session", "trial", "window", "label", "predicted", "mean"]
_FEW_CLASSES = 10


def is_our_regression(table: Table) -> bool:
    """Tell whether it is a regression's `predictions.csv`. Another's `mean` may be anything."""
    return set(_OUR_COLUMNS) <= set(table.cells) and table.roles.get("predicted") == "predicted"


def holds_ratings(table: Table, tested: np.ndarray) -> bool:
    """Go by the labels and the predictions, and refuse classes that predict continuous labels."""
    labels = table.text(table.roles["label"])
    values = numbers_in(labels.categories)
    if not np.isfinite(values).any():
        return False
    if is_our_regression(table):
        return True
    is_continuous = are_continuous(labels[_first_rows_of_trials(table)])
    if "predicted" not in table.roles:
        return is_continuous
    given = table.text(table.roles["predicted"])[tested].remove_unused_categories()
    names = given.categories[given.categories != ""]
    predicted = numbers_in(names)
    if not is_continuous:
        # Fractions beside two labels are probabilities.
        is_between = (predicted % 1 > 0) & ~np.isin(predicted, values)
        has_scores = any(map(scored_class, table.cells))
        return bool(np.isfinite(values).sum() > 2 and is_between.any() and not has_scores)
    if 0 < len(names) <= _FEW_CLASSES and not (predicted % 1 > 0).any():
        raise EmobenchError(
            f"{table.source}: the column {table.roles['label']} holds {len(values)} different "
            f"numbers, as ratings do, but {table.roles['predicted']} holds classes "
            f"({listing(names, 4)}). Give the true class as the label, cut as for training. If "
            "the predictions are ratings, add target.task=regression."
        )
    return True


def _first_rows_of_trials(table: Table) -> np.ndarray:
    roles = [role for role in ("subject", "session", "trial", "label") if role in table.roles]
    codes = pd.DataFrame({role: table.text(table.roles[role]).codes for role in roles})
    return ~codes.duplicated().to_numpy()
