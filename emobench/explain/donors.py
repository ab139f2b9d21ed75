"""Which test window gives its channel or band to which."""

from collections.abc import Sequence
from itertools import product

import numpy as np
import pandas as pd

from emobench.explain.records import Scope
from emobench.protocols.folds import Fold
from emobench.protocols.units import unit_numbers
from emobench.records.notes import Note


def where_to_permute(
    index: pd.DataFrame, y: np.ndarray, folds: Sequence[Fold]
) -> tuple[Scope, list[Note]]:
    """Choose the narrowest scope in which most rows can meet another label, or nothing drops."""
    for within_subject, within_fold in product((True, False), repeat=2):
        scope = Scope(within_subject=within_subject, within_fold=within_fold)
        n_labels = [
            pd.Series(y[rows]).groupby(_groups(index.iloc[rows], scope)).transform("nunique")
            for rows in pools(folds, scope)
        ]
        if (stuck := np.mean(np.concatenate(n_labels) == 1)) <= 0.5:
            break
    texts = []
    if not scope.within_subject:
        texts.append(
            "Most subjects are tested on a single label, so rows are permuted between subjects. "
            "A drop may then come from what tells people apart."
        )
    if not scope.within_fold:
        texts.append(
            "Most folds test a subject on a single label, so rows are permuted between the folds' "
            "test rows. A model then gets parts of rows that it was trained on."
        )
    if stuck:
        texts.append(
            f"{stuck:.1%} of the test rows can be exchanged only with rows of their own label, "
            "which makes every drop smaller."
        )
    return scope, [Note("on_the_permutation", "method", text) for text in texts]


def pools(folds: Sequence[Fold], scope: Scope) -> list[np.ndarray]:
    """Return each fold's test rows, or those of all folds in one."""
    tests = [fold.test for fold in folds]
    return tests if scope.within_fold else [np.concatenate(tests)]


def draw_donors(
    index: pd.DataFrame, test: np.ndarray, scope: Scope, repeats: int, rng: np.random.Generator
) -> np.ndarray:
    """Return (repeats, rows of the index): permutations of the test rows, blind to their labels.

    Trials are lined up in a random order, and the line is rotated. A trial's windows so get a
    stretch of another's, which keeps their correlation. The rotations are spread evenly over the
    circle, so that every row, its own included, is as likely a donor, even among two trials.
    """
    donors = np.tile(np.arange(len(index)), (repeats, 1))
    tested = index.iloc[test]
    groups = _groups(tested, scope)
    trials, windows = unit_numbers(tested, "trial"), tested["window"].to_numpy()
    for group in np.unique(groups):
        own = np.flatnonzero(groups == group)
        turns = (np.arange(repeats) + rng.random()) / repeats
        for repeat, turn in enumerate(turns):
            place = rng.permutation(trials.max() + 1)[trials[own]]
            line = test[own[np.lexsort((windows[own], place))]]
            donors[repeat, line] = np.roll(line, int(turn * len(line)))
    return donors


def _groups(rows: pd.DataFrame, scope: Scope) -> np.ndarray:
    return unit_numbers(rows, "subject") if scope.within_subject else np.zeros(len(rows), int)
