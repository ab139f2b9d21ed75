"""Shuffling labels so that they mean nothing, while the design stays as it is."""

import numpy as np
import pandas as pd

from emobench.protocols.blocks import design_blocks


def shuffled(
    trials: pd.DataFrame, y: np.ndarray, seed: int, number: int = 0
) -> tuple[np.ndarray, str]:
    """Return whose label each trial gets, and in words what the labels were exchanged between.

    What got its class as a whole is shuffled as a whole: a trial, a block of them, or a subject.
    """
    subjects = pd.factorize(trials["subject"])[0]
    one_class = pd.Series(y).groupby(subjects).transform("nunique").to_numpy() == 1
    units, what = np.arange(len(y)), "the trials of each subject"
    if (blocks := design_blocks(trials, y)) is not None:
        units, what = blocks, "the blocks of each subject"
    pools = subjects
    if len(set(subjects[one_class])) > (subjects.max() + 1) / 2:
        units, what = np.where(one_class, -1 - subjects, units), "subjects"
        pools = np.where(one_class, -1, subjects)

    units = pd.factorize(units)[0]
    firsts = np.unique(units, return_index=True)[1]
    donors, rng = firsts.copy(), np.random.default_rng([seed, 1 + number])
    for pool in pd.unique(pools):
        own = pools[firsts] == pool
        donors[own] = rng.permutation(firsts[own])
    return donors[units], what
