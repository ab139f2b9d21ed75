"""Training on some of a fold's training subjects, for a learning curve."""

import numpy as np
import pandas as pd

from emobench.errors import EmobenchError, counted
from emobench.protocols.units import unit_numbers


def of_some_subjects(
    index: pd.DataFrame, y: np.ndarray, train: np.ndarray, count: int, rng: np.random.Generator
) -> np.ndarray:
    """Keep the rows of `count` subjects. From an equal `rng`, a larger draw holds a smaller one."""
    subjects = unit_numbers(index.iloc[train], "subject")
    if count > (available := subjects.max() + 1):
        raise EmobenchError(
            f"protocol.train_subjects={count}, but a fold has only "
            f"{counted(available, 'training subject')}. Lower it, or set it to null for all."
        )
    order = rng.permutation(available)
    classes = pd.Series(y[train]).groupby(subjects)
    if classes.nunique().max() == 1:  # each subject has one class, so draw from all in proportion
        own = classes.first().iloc[order]
        order = order[
            np.argsort(own.groupby(own).cumcount() / own.map(own.value_counts()), kind="stable")
        ]
    return train[np.isin(subjects, order[:count])]
