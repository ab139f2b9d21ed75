"""Time within a subject: the order of trials, and the blocks in which one class goes on."""

import numpy as np
import pandas as pd

_BLOCKED = -2.5  # standard deviations by which class changes are fewer than in a random order


def in_time(index: pd.DataFrame) -> np.ndarray:
    """Return the positions of windows or trials, subject by subject in the order of recording."""
    subjects, recordings = (pd.factorize(index[name])[0] for name in ("subject", "recording"))
    keys = (
        index["time" if "time" in index else "onset"].fillna(0),
        recordings,
        index["order"],
        subjects,
    )
    return np.lexsort(keys)


def block_numbers(index: pd.DataFrame, y: np.ndarray, within: str = "session") -> np.ndarray:
    """Number the unbroken runs of one class. A run ends with its subject, and with `within`."""
    order = in_time(index)
    codes = [y, *(pd.factorize(index[name])[0] for name in ("subject", within))]
    begins = np.diff(np.stack(codes)[:, order], prepend=-1).any(axis=0)
    numbers = np.empty(len(y), int)
    numbers[order] = begins.cumsum() - 1
    return numbers


def design_blocks(trials: pd.DataFrame, y: np.ndarray) -> np.ndarray | None:
    """Number each trial's block if classes come in blocks, as opposed to an order like chance.

    Only what is certain makes a block: neighbours in one recording, or a session of one class.
    """
    sessions = trials.groupby(["subject", "session"], sort=False).ngroup().to_numpy()
    one_class = pd.Series(y).groupby(sessions).transform("nunique").to_numpy() == 1
    stretches = np.where(one_class, -1 - sessions, pd.factorize(trials["recording"])[0])
    blocks = block_numbers(trials.assign(recording=stretches), y, within="recording")

    # Wald and Wolfowitz's test of the number of runs, added up over subjects.
    counts = pd.crosstab(trials["subject"].to_numpy(), y).to_numpy(float)
    counts = counts[counts.sum(axis=1) > 1]
    n, squares, cubes = ((counts**power).sum(axis=1) for power in (1, 2, 3))
    expected = (n + 1 - squares / n).sum() + trials["subject"].nunique() - len(n)
    variance = ((squares * (squares + n * (n + 1)) - 2 * n * cubes - n**3) / (n**3 - n**2)).sum()
    return blocks if blocks.max() + 1 - expected < _BLOCKED * np.sqrt(variance) - 1e-9 else None
