"""Whether predictions follow what viewers of one stimulus rated differently."""

import numpy as np
import pandas as pd

from emobench.scoring.crossed import crossed_effects
from emobench.scoring.statistics import Estimate

_MOST_ROUNDS = 200
_ROUNDING = 1e-6  # of the standard deviation


def correlation_within(
    predicted: np.ndarray, y: np.ndarray, groups: np.ndarray, subjects: np.ndarray, factor: float
) -> tuple[Estimate, float] | None:
    """Average the correlation within each group whose ratings vary; a guess has 0 there.

    Each subject's own level is taken out too, as knowing the subject would tell it.
    """
    if not len(y):
        return None
    cells = pd.DataFrame({"predicted": predicted, "rated": y}).groupby([groups, subjects]).mean()
    groups, subjects = (cells.index.codes[level].astype(int) for level in (0, 1))
    rests = [_rest(cells[name].to_numpy(), groups, subjects) for name in cells]
    sizes = np.bincount(groups)
    spreads = [np.sqrt(np.bincount(groups, own**2) / sizes) for own in rests]
    if (varies := (spreads[1] > 0) & (sizes > 2)).sum() < 2:
        return None
    scales = spreads[0] * spreads[1]
    products = rests[0] * rests[1] / np.where(scales > 0, scales, 1)[groups]
    scores, kept = (np.bincount(groups, products) / sizes)[varies], varies[groups]
    effects = crossed_effects(products[kept], np.zeros(kept.sum()), groups[kept], subjects[kept])
    crossed = None if effects is None else effects.to_numpy()
    return Estimate(float(scores.mean()), scores, factor, len(scores), (-1, 1), crossed), 0.0


def _rest(values: np.ndarray, *factors: np.ndarray) -> np.ndarray:
    """Return what no sum of the factors' effects explains. Uneven designs take several rounds."""
    negligible = _ROUNDING * values.std()
    for _ in range(_MOST_ROUNDS):
        before = values
        for codes in factors:
            values = values - (np.bincount(codes, values) / np.bincount(codes))[codes]
        if np.abs(values - before).max() <= 1e-3 * negligible:
            break
    return np.where(np.abs(values) > negligible, values, 0)
