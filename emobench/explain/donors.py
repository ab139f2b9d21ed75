"""Which test window gives its channel or band to which."""

from collections.abc import Sequence
from typing import Literal

import numpy as np
import pandas as pd

from emobench.errors import EmobenchError
from emobench.protocols.folds import Fold
from emobench.protocols.units import unit_numbers
from emobench.records.notes import Note

Within = Literal["subject", "fold"]


def where_to_permute(
    index: pd.DataFrame, y: np.ndarray, folds: Sequence[Fold]
) -> tuple[Within, list[Note]]:
    """Keep to a subject's own rows if they differ in label, as otherwise nothing could drop."""
    stuck = _share_stuck(unit_numbers(index, "subject"), y, folds)
    within: Within = "subject"
    texts = []
    if stuck > 0.5:
        within, stuck = "fold", _share_stuck(np.zeros(len(y)), y, folds)
        texts.append(
            "Within a fold, most subjects' test rows have a single label, so rows are permuted "
            "between subjects. A drop may then come from what tells people apart."
        )
    if stuck > 0.5:
        raise EmobenchError(
            "protocol: most folds test on a single label, so permuting their test rows would show "
            "nothing. Use fewer and larger folds, as with protocol=kfold protocol.n_folds=3."
        )
    if stuck:
        texts.append(
            f"{stuck:.1%} of the test rows can be exchanged only with rows of their own label, "
            "which makes every drop smaller."
        )
    return within, [Note("on_the_permutation", "method", text) for text in texts]


def draw_donors(
    index: pd.DataFrame, test: np.ndarray, within: Within, repeats: int, rng: np.random.Generator
) -> np.ndarray:
    """Return (repeats, rows of the index): permutations of the test rows, blind to their labels.

    Trials are lined up in a random order, and the line is rotated. A trial's windows so get a
    stretch of another's, which keeps their correlation. The rotations are spread evenly over the
    circle, so that every row, its own included, is as likely a donor, even among two trials.
    """
    donors = np.tile(np.arange(len(index)), (repeats, 1))
    tested = index.iloc[test]
    groups = unit_numbers(tested, "subject") if within == "subject" else np.zeros(len(test), int)
    trials, windows = unit_numbers(tested, "trial"), tested["window"].to_numpy()
    for group in np.unique(groups):
        own = np.flatnonzero(groups == group)
        turns = (np.arange(repeats) + rng.random()) / repeats
        for repeat, turn in enumerate(turns):
            place = rng.permutation(trials.max() + 1)[trials[own]]
            line = test[own[np.lexsort((windows[own], place))]]
            donors[repeat, line] = np.roll(line, int(turn * len(line)))
    return donors


def _share_stuck(groups: np.ndarray, y: np.ndarray, folds: Sequence[Fold]) -> float:
    n_labels = [pd.Series(y[f.test]).groupby(groups[f.test]).transform("nunique") for f in folds]
    return float(np.mean(np.concatenate(n_labels) == 1))
